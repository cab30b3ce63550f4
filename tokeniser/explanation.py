"""Say why each verb came out as it did, from the decisions that `join` itself acts on."""

from bisect import bisect_left
from typing import NamedTuple

from tokeniser.language.classes import KNOWN
from tokeniser.pipeline import Pipeline
from tokeniser.scanner import Token, lookup_form, scan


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
    tokens = scan(text)
    ends = [token.end for token in tokens]
    explanations = []
    for offset, (_, decisions) in pipeline.decide(text, wrapped):
        for gaps, joined_by, split_by in decisions:
            first = bisect_left(ends, offset + gaps[0][0])
            parts = tuple(tokens[first : first + len(gaps) + 1])
            stem = parts[pipeline.stem_position([part.text for part in parts], joined_by)]
            roots = known_roots(pipeline, stem.text)
            explanations.append(Explanation(parts, stem, roots, joined_by, split_by))
    return explanations


def known_roots(pipeline: Pipeline, word: str) -> tuple[str, ...]:
    candidates = pipeline.marker.candidates(lookup_form(word, pipeline.rulebook.spelling))
    return tuple(dict.fromkeys(root for root, classes in candidates if classes & KNOWN))
