"""Read text in `join`'s output form."""

from bisect import bisect_right
from typing import NamedTuple

import regex

from tokeniser.scanner import scan

Span = tuple[int, int]

_NOT_GAP = regex.compile(r"[^\s\p{Cf}]+")


class Labelled(NamedTuple):
    """A line with its joiners turned back to spaces, and the span of each joined verb."""

    text: str
    verbs: list[Span]


def read_labels(line: str, joiner: str = "_") -> Labelled:
    """A joiner counts only inside a word: one in an address, or in a row of them, is text."""
    line = line.rstrip("\r\n")
    if joiner != "_":
        line = line.replace("_", "\N{FULLWIDTH LOW LINE}").replace(joiner, "_")
    pieces, verbs = [], []
    position = 0
    for token in scan(line):
        if token.kind == "word" and "_" in token.text:
            pieces += [line[position : token.start], token.text.replace("_", " ")]
            position = token.end
            verbs.append((token.start, token.end))
    text = "".join([*pieces, line[position:]])
    return Labelled(text if joiner == "_" else text.replace("\N{FULLWIDTH LOW LINE}", "_"), verbs)


def carry_over(labelled: Labelled, text: str) -> list[Span] | None:
    """The verbs' places in `text`, which may differ in its gaps; None if it differs in more."""
    if labelled.text == text:
        return labelled.verbs
    theirs, ours = (
        [offset for word in _NOT_GAP.finditer(each) for offset in range(*word.span())]
        for each in (labelled.text, text)
    )
    if [labelled.text[offset] for offset in theirs] != [text[offset] for offset in ours]:
        return None
    return [
        (ours[bisect_right(theirs, start) - 1], ours[bisect_right(theirs, end - 1) - 1] + 1)
        for start, end in labelled.verbs
    ]
