"""Run stages 1 and 2 on a chunk of text, which is what lies between two spaces.

Each token gets its classes, from the word lists, the marker and its shape, and so its symbol.
"""

import re

from tokeniser.language.affixes import EDGE_SIZE, Affixes
from tokeniser.language.classes import (
    CAPITALISED,
    EDGE,
    HYPHENATED,
    LINE_END,
    NUMBER,
    UPPER_CASE,
    WORD,
)
from tokeniser.language.rulebook import Affix, Rulebook
from tokeniser.marker import Marker
from tokeniser.matching.alphabet import Alphabet
from tokeniser.matching.running import loop
from tokeniser.scanner import CLOSING, lookup_form, scan

BREAKS = "\n\r\v\f\x85\u2028\u2029"
_BREAK = re.compile(f"[{BREAKS}]")
_CLASSES_OF_KIND = {"number": NUMBER, "address": 0, "punctuation": EDGE, "symbol": EDGE}


class Classifier:
    def __init__(self, rulebook: Rulebook, marker: Marker, alphabet: Alphabet) -> None:
        self._candidates = marker.candidates
        self._symbols = alphabet
        self._used = alphabet.classes_used
        self._spelling = rulebook.spelling
        self._listed = rulebook.words
        partial = [(word, classes) for word, classes in rulebook.words.items() if len(word) > 1]
        starts = (Affix(word[:-1], "", each, None) for word, each in partial if word[-1] == "-")
        ends = (Affix(word[1:], "", each, None) for word, each in partial if word[0] == "-")
        self._starts = Affixes(starts, at_start=True).at_edge
        self._ends = Affixes(ends).at_edge
        self._line_end = alphabet[EDGE | LINE_END]
        reader = loop.Reader(self._classify, self._line_end)
        self._remembered = reader.pieces_of
        self._piece = reader.piece
        self.read = reader.read

    def _classify(self, chunk: str) -> loop.Piece | None:
        if chunk.isalpha():
            return self._piece(self._of_word(chunk), 0, len(chunk), None)
        if chunk[-1] in CLOSING and (word := chunk[:-1]).isalpha():
            mark = self._piece(self._of_token(chunk[-1]), len(word), len(chunk), None)
            return self._piece(self._of_token(word), 0, len(word), mark)
        piece = None
        gap_end = len(chunk)
        for text, start, end, kind, _ in reversed(scan(chunk)):
            if _BREAK.search(chunk, end, gap_end):
                piece = self._piece(self._line_end, end, gap_end, piece)
            if kind != "word":
                symbol = self._symbols[_CLASSES_OF_KIND[kind] | self._listed.get(text, 0)]
            else:
                symbol = self._of_word(text) if text == chunk else self._of_token(text)
            piece = self._piece(symbol, start, end, piece)
            gap_end = start
        if _BREAK.search(chunk, 0, gap_end):
            piece = self._piece(self._line_end, 0, gap_end, piece)
        return piece

    def _of_token(self, text: str) -> loop.Symbol:
        """A word is classified once, whatever punctuation touches it."""
        piece = self._remembered(text)
        assert piece is not None
        return piece.symbol

    def _of_word(self, word: str) -> loop.Symbol:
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
        return self._symbols[classes & self._used]
