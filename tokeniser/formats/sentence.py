"""A sentence as the writers get it, and what they all do to its text."""

import re
from collections.abc import Sequence
from operator import attrgetter
from typing import TYPE_CHECKING, NamedTuple

from tokeniser.files.passages import Passage
from tokeniser.scanner import Token, on_one_line

if TYPE_CHECKING:
    from tokeniser.analyser import Analysis, Sense
    from tokeniser.annotation.reading import Reading

_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
_CONTROL_PICTURES = 0x2400
# The key under which a writer keeps an analysis. It is hashed much faster than the object.
AnalysisFields = tuple[str, str, "Sense | None"]
fields_of = attrgetter("text", "lemma", "sense")


class PlacedSentence(NamedTuple):
    """The tokens' offsets count from the start of the passage."""

    passage: Passage
    line: int
    tokens: list[Token]
    readings: Sequence["Reading"] = ()  # one for each token, if they were asked for

    def analyses(self) -> list["Sequence[Analysis] | None"]:
        """Those of each token, or None for one that is not for the analyser."""
        return [reading.analyses for reading in self.readings] or [None] * len(self.tokens)


def form_of(token: Token, joiner: str = " ") -> str:
    """The token's text on one line, with `joiner` for each gap."""
    if token.parts:
        return joiner.join([on_one_line(part.text) for part in token.parts])
    text = on_one_line(token.text)
    return joiner.join(text.split()) if token.kind == "number" else text


def printable(text: str) -> str:
    """With a visible sign for each control character: to some tools, NUL ends the input."""
    return text if text.isprintable() else _UNPRINTABLE.sub(_sign, text)


def _sign(control: re.Match[str]) -> str:
    code = ord(control[0])
    return chr(_CONTROL_PICTURES + code) if code < ord(" ") else "\N{REPLACEMENT CHARACTER}"
