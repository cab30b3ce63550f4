"""Say when a proposed root is more likely a slip of typing than a new verb."""

from collections.abc import Iterator

from tokeniser.language.classes import KNOWN
from tokeniser.pipeline import Pipeline
from tokeniser.scanner import lookup_form

_SHORTEST_VERB = 4  # a shorter one turns up inside many words by chance
_SHORTEST_MISSPELT_ROOT = 6  # shorter roots often differ by one letter and are both real


class Doubts:
    def __init__(self, pipeline: Pipeline) -> None:
        self._marker = pipeline.marker
        self._words = pipeline.rulebook.words
        self._spelling = spelling = pipeline.rulebook.spelling
        # Two roots are a slip apart if dropping a letter from one or both makes them the same.
        self._listed_near = {
            shortened: root.form
            for root in pipeline.rulebook.roots
            if len(root.form) >= _SHORTEST_MISSPELT_ROOT
            for shortened in _shortenings(lookup_form(root.form, spelling))
        }

    def about(self, root: str, word: str) -> str:
        """What may have been meant by a root that was seen as this word alone; often nothing."""
        return self._two_words(lookup_form(word, self._spelling)) or self._near_root(root)

    def _two_words(self, form: str) -> str:
        for cut in range(2, len(form) - 1):
            first, second = form[:cut], form[cut:]
            if (first in self._words and self._is_verb(second)) or (
                second in self._words and self._is_verb(first)
            ):
                return f"{first} {second}"
        return ""

    def _is_verb(self, form: str) -> bool:
        return len(form) >= _SHORTEST_VERB and any(
            classes & KNOWN for _, classes in self._marker.candidates(form)
        )

    def _near_root(self, root: str) -> str:
        near = map(self._listed_near.get, _shortenings(lookup_form(root, self._spelling)))
        return next(filter(None, near), "") if len(root) >= _SHORTEST_MISSPELT_ROOT else ""


def _shortenings(root: str) -> Iterator[str]:
    yield root
    yield from (root[:place] + root[place + 1 :] for place in range(len(root)))
