"""Other spellings of a word, such as those of another orthography or of hurried typing."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tokeniser.language.regexes import Regex

_MOST_VARIANTS = 32  # of one word
_LONGEST_WORD = 60  # letters


class Variant(NamedTuple):
    written: Regex
    standard: str


def standard_forms(form: str, variants: Iterable[Variant]) -> Iterator[str]:
    """What `form` may stand for. Each variant applies or does not, to what those before it gave."""
    forms = [form] if len(form) <= _LONGEST_WORD else []
    for written, standard in variants:
        for each in forms[:]:
            if written.search(each) and (respelt := written.sub(standard, each)) not in forms:
                if respelt:
                    yield respelt
                    forms.append(respelt)
                if len(forms) > _MOST_VARIANTS:
                    return
