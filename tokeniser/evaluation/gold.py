"""Read text in `join`'s output form."""

from bisect import bisect_right
from itertools import accumulate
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
    """A joiner counts only between two letters, outside an address; elsewhere it is text."""
    line = line.rstrip("\r\n")
    pieces = regex.split(rf"(?<=[\p{{L}}\p{{M}}]){regex.escape(joiner)}(?=\p{{L}})", line)
    joints = {end - 1 for end in accumulate(len(piece) + 1 for piece in pieces[:-1])}
    characters = list("_".join(pieces))  # the scanner keeps an underscore inside its word
    verbs = []
    for token in scan("".join(characters)):
        if token.kind == "word" and (inside := joints.intersection(range(token.start, token.end))):
            verbs.append((token.start, token.end))
            for joint in inside:
                characters[joint] = " "
    return Labelled("".join(characters), verbs)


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
