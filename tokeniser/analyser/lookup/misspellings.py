"""Common slips in typing a verb of several words: a letter for another, or a gap left out.

A word without a gap is never mended, as it need not be a verb at all.
"""

import re
from itertools import product

from tokeniser.analyser.manifest import Manifest

MISSPELT = "[Misspelt]"
_LONGEST = 50
_MOST_SLIPS = 6  # each place that may hold one doubles the forms to try


class Misspellings:
    def __init__(self, manifest: Manifest) -> None:
        self._typed_for = manifest.misspellings
        self._meant_by = {typed: meant for meant, typed in manifest.misspellings.items()}
        self._run_together = manifest.run_together

    def mended(self, word: str) -> set[str]:
        """What may have been meant by this word."""
        if " " not in word or len(word) > _LONGEST:
            return set()
        forms = _swapped(word, self._meant_by)
        if self._run_together:
            forms |= {
                f"{form[:place]} {form[place:]}"
                for form in forms
                for place in range(1, form.rindex(" "))
                if " " not in form[place - 1 : place + 1]
            }
        return forms - {word}

    def mistyped(self, word: str) -> set[str]:
        """The words that `mended` takes back to this one."""
        if " " not in word:
            return set()
        forms = _swapped(word, self._typed_for)
        if self._run_together:
            forms |= {
                form[:place] + form[place + 1 :]
                for form in forms
                for place in range(form.rindex(" "))
                if form[place] == " "
            }
        return forms - {word}


def _swapped(word: str, swaps: dict[str, str]) -> set[str]:
    """The word with every choice of swaps made."""
    pieces = re.split(f"({'|'.join(map(re.escape, swaps))})", word) if swaps else [word]
    if len(pieces) // 2 > _MOST_SLIPS:
        return {word}
    choices = [(piece, swaps[piece]) if i % 2 else (piece,) for i, piece in enumerate(pieces)]
    return set(map("".join, product(*choices)))
