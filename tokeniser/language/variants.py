"""Other spellings of a word, such as those of another orthography or of hurried typing."""

from collections.abc import Iterable
from typing import NamedTuple

from tokeniser.language.regexes import Regex

_MOST_VARIANTS = 32  # of one word
_LONGEST_WORD = 60  # letters


class Variant(NamedTuple):
    written: Regex
    standard: tuple[str, ...]


def standard_forms(form: str, variants: Iterable[Variant]) -> list[str]:
    """What `form` may stand for. Each variant applies or does not, to what those before it gave."""
    if len(form) > _LONGEST_WORD:
        return []
    forms = [form]
    for written, replacements in variants:
        if len(forms) == 1 and not written.search(form):
            continue
        matching = [*filter(written.search, forms)]
        for replacement in replacements:
            for each in matching:
                if (respelt := written.sub(replacement, each)) and respelt not in forms:
                    forms.append(respelt)
        if len(forms) > _MOST_VARIANTS:
            break
    return forms[1 : _MOST_VARIANTS + 1]
