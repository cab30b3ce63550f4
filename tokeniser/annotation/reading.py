"""What the annotator says of a token."""

from dataclasses import dataclass

from tokeniser.analyser.notation import Analysis
from tokeniser.scanner import Kind, Token


@dataclass(frozen=True, slots=True)
class Reading:
    """The reading that a sentence gives to a word. Words that are read alike share one."""

    headword: str
    upos: str
    feats: str  # as CoNLL-U writes them; empty if there are none
    guessed: bool
    analyses: tuple[Analysis, ...]  # the chosen one first; none if the choice was no analysis
    chosen_by: tuple[str, ...]  # the names of the context rules that had a say

    @property
    def features(self) -> dict[str, str]:
        pairs = (feature.partition("=") for feature in self.feats.split("|") if feature)
        return {name: value for name, _, value in pairs}


@dataclass(frozen=True, slots=True)
class AnnotatedToken:
    """The fields of a `Token`, and its reading in the sentence."""

    text: str
    start: int
    end: int
    kind: Kind
    parts: tuple[Token, ...]
    headword: str
    upos: str
    features: dict[str, str]
    guessed: bool
    analyses: tuple[Analysis, ...]
    chosen_by: tuple[str, ...]

    @property
    def analysis(self) -> Analysis | None:
        """The analysis that fits the sentence, if the analyser has one."""
        return self.analyses[0] if self.analyses else None


def annotated(token: Token, reading: Reading) -> AnnotatedToken:
    return AnnotatedToken(
        *token,
        reading.headword,
        reading.upos,
        reading.features,
        reading.guessed,
        reading.analyses,
        reading.chosen_by,
    )
