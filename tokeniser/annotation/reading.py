"""What the annotator says of a token."""

from dataclasses import dataclass

from tokeniser.analyser.notation import Analysis
from tokeniser.scanner import Kind, Token


@dataclass(slots=True, eq=False)  # not frozen, which would make it several times slower to create
class Reading:
    """The reading that a sentence gives to a word. Words that are read alike share one."""

    headword: str
    upos: str
    feats: str  # as CoNLL-U writes them; empty if there are none
    guessed: bool
    analysis: Analysis | None  # None if a list or the word's shape gave the reading
    analyses: tuple[Analysis, ...] | None  # best first; None if it is not for the analyser
    chosen_by: tuple[str, ...]  # the names of the context rules that had a say
    stem: int  # which of the token's written words it is
    row: tuple[str, tuple[str, str]] | None = None  # the CoNLL-U writer keeps its work here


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
    analysis: Analysis | None
    analyses: tuple[Analysis, ...]
    chosen_by: tuple[str, ...]


def annotated(token: Token, reading: Reading) -> AnnotatedToken:
    pairs = (feature.partition("=") for feature in reading.feats.split("|") if feature)
    return AnnotatedToken(
        *token,
        reading.headword,
        reading.upos,
        {name: value for name, _, value in pairs},
        reading.guessed,
        reading.analysis,
        reading.analyses or (),
        reading.chosen_by,
    )
