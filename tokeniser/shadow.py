"""Turn text into its shadow: a string of the same length that the later stages work on.

Each token becomes its symbol and then padding, and each gap stays spaces, so an offset in the
shadow is an offset in the text. Each distinct word is classified only once.
"""

import re
from sys import intern

from tokeniser.alphabet import LINE_EDGE, Alphabet
from tokeniser.language.affixes import EDGE_SIZE, Affixes
from tokeniser.language.classes import CAPITALISED, EDGE, HYPHENATED, NUMBER, UPPER_CASE, WORD
from tokeniser.language.rulebook import Affix, Rulebook
from tokeniser.marker import Marker
from tokeniser.scanner import CLOSING, OPENING, lookup_form, scan

PADDING = "-"
_MOST_CHUNKS, _LONGEST_CHUNK = 100_000, 64  # that are remembered
_BREAKS = "\n\r\v\f\x85\u2028\u2029"
_NOT_BREAK = re.compile(f"[^{_BREAKS}]")
_BREAK_TO_EDGE = dict.fromkeys(map(ord, _BREAKS), LINE_EDGE)
_FROM_A_BREAK = re.compile(f"{LINE_EDGE}[ {LINE_EDGE}]*")
_HYPHENATED = re.compile("[A-Za-z]++(?:-[A-Za-z0-9]++)++")
_CLASSES_OF_KIND = {"number": NUMBER, "address": 0, "punctuation": EDGE, "symbol": EDGE}


class Shadows(dict[str, str]):
    """Remembers the shadow of each chunk: what lies between two plain spaces."""

    def __init__(self, rulebook: Rulebook, marker: Marker, alphabet: Alphabet) -> None:
        self._candidates = marker.candidates
        self._symbol = alphabet.symbol
        self._used = alphabet.classes_used
        self._spelling = rulebook.spelling
        self._listed = rulebook.words
        partial = [(word, classes) for word, classes in rulebook.words.items() if len(word) > 1]
        starts = (Affix(word[:-1], "", each, None) for word, each in partial if word[-1] == "-")
        ends = (Affix(word[1:], "", each, None) for word, each in partial if word[0] == "-")
        self._starts = Affixes(starts, at_start=True).at_edge
        self._ends = Affixes(ends).at_edge

    def of(self, text: str, wrapped: bool) -> str:
        if "\n" in text:
            shadow = LINE_EDGE.join([self.of(line, False) for line in text.split("\n")])
        else:
            shadow = "".join(map(self.__getitem__, text.split(" ")))[:-1]
        if wrapped and LINE_EDGE in shadow:
            return _FROM_A_BREAK.sub(lambda gap: _unwrapped(gap, text), shadow)
        return shadow

    def __missing__(self, chunk: str) -> str:
        if chunk.isalpha() or _HYPHENATED.fullmatch(chunk):
            shadow = self._of_word(chunk)
        elif chunk[-1:] in CLOSING and chunk[:-1].isalnum():
            shadow = self[chunk[:-1]][:-1] + self[chunk[-1]]
        elif chunk[:1] in OPENING and chunk[1:2].isalnum():
            shadow = self[chunk[0]][:-1] + self[chunk[1:]]
        else:
            shadow = self._of_tokens(chunk)
        if len(chunk) <= _LONGEST_CHUNK:
            if len(self) >= _MOST_CHUNKS:
                self.clear()
            shadow = self[chunk] = intern(shadow)
        return shadow

    def _of_tokens(self, chunk: str) -> str:
        pieces = []
        position = 0
        for text, start, end, kind, _ in scan(chunk):
            if start > position:
                pieces.append(_shadow_of_gap(chunk[position:start]))
            if text != chunk:
                pieces.append(self[text][:-1])
            elif kind == "word":
                return self._of_word(text)
            else:
                classes = _CLASSES_OF_KIND[kind] | self._listed.get(text, 0)
                pieces.append(self._symbol[classes].ljust(len(text), PADDING))
            position = end
        if position < len(chunk):
            pieces.append(_shadow_of_gap(chunk[position:]))
        return "".join(pieces) + " "

    def _of_word(self, word: str) -> str:
        form = lookup_form(word, self._spelling)
        classes = self._listed.get(form, 0) | WORD
        for start, _, more, _ in self._starts[form[:EDGE_SIZE]]:
            if form.startswith(start):
                classes |= more
        for end, _, more, _ in self._ends[form[-EDGE_SIZE:]]:
            if form.endswith(end):
                classes |= more
        for _, more in self._candidates(form):
            classes |= more
        if word[0].isupper():
            classes |= UPPER_CASE if word.isupper() and len(word) > 1 else CAPITALISED
        if "-" in word:
            classes |= HYPHENATED
        return self._symbol[classes & self._used].ljust(len(word), PADDING) + " "


def symbols_of(shadow: str) -> str:
    """One symbol for each token and line break."""
    return shadow.replace(PADDING, "").replace(" ", "")


def _shadow_of_gap(gap: str) -> str:
    return _NOT_BREAK.sub(" ", gap).translate(_BREAK_TO_EDGE)


def _unwrapped(gap: re.Match[str], text: str) -> str:
    """One line break is a gap like any other; a blank line is not."""
    breaks = gap[0].count(LINE_EDGE) - text.count("\r\n", *gap.span())
    return " " * len(gap[0]) if breaks == 1 else gap[0]
