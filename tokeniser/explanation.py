"""Say why each verb came out as it did, from the decisions that `join` itself acts on."""

from typing import NamedTuple

from tokeniser.language.classes import KNOWN
from tokeniser.masking import without_markup
from tokeniser.pipeline import Pipeline, parts_of
from tokeniser.scanner import Token


class Explanation(NamedTuple):
    """A join that was made. It stands unless `split_by` names a rule."""

    parts: tuple[Token, ...]
    stem: Token
    roots: tuple[str, ...]  # none if the stem is only guessed
    joined_by: str
    split_by: str | None

    @property
    def start(self) -> int:
        return self.parts[0].start

    @property
    def end(self) -> int:
        return self.parts[-1].end


def explain(pipeline: Pipeline, text: str, wrapped: bool = False) -> list[Explanation]:
    tokens, joins = pipeline.decide(text, wrapped)
    explanations = []
    for join in joins:
        if join.is_kept or join.split_by:
            parts = parts_of(text, tokens, join)
            stem = parts[pipeline.concatenator.stem_of(tokens, join) - join.first]
            roots = known_roots(pipeline, without_markup(stem.text))
            rules = pipeline.concatenator.rule_of(join), pipeline.postprocessor.rule_of(join)
            explanations.append(Explanation(parts, stem, roots, *rules))
    return explanations


def known_roots(pipeline: Pipeline, word: str) -> tuple[str, ...]:
    """Those of the word as it was meant, or else of the last of the words glued together in it."""
    for *_, form in pipeline.classifier.readings(word):
        candidates = pipeline.marker.candidates(form)
        if roots := [root for root, classes in candidates if classes & KNOWN]:
            return tuple(dict.fromkeys(roots))
    return ()
