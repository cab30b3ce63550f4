"""Run stages 1 and 2 on a chunk of text, which is what lies between two spaces."""

import re

from tokeniser.gluing import Gluing, Words
from tokeniser.language.classes import (
    CAPITALISED,
    EDGE,
    GLUED,
    HYPHENATED,
    KNOWN,
    LINE_END,
    NUMBER,
    UPPER_CASE,
    Classes,
)
from tokeniser.language.rulebook import Rulebook
from tokeniser.marker import Marker
from tokeniser.masking import BREAKS
from tokeniser.matching import loop
from tokeniser.matching.alphabet import Alphabet
from tokeniser.matching.automaton import Automaton
from tokeniser.scanner import (
    APOSTROPHES,
    CLOSING,
    OPENING,
    PLAIN_ENDS,
    Token,
    lookup_form,
    new_token,
    scan,
)
from tokeniser.wordclasses import WordClasses

# A tab or a separator character divides columns, and no rule sees from one into the next.
_END_OF_LINE = re.compile(f"[{BREAKS}\t\x1c-\x1f]")
_OPENING, _CLOSING = "".join(OPENING - APOSTROPHES), "".join(CLOSING)
_CLASSES_OF_KIND = {"number": NUMBER, "address": 0, "punctuation": EDGE, "symbol": EDGE}


class Classifier:
    """Gives each token its symbol. `read` does so for a text, and remembers the chunks."""

    def __init__(
        self, rulebook: Rulebook, marker: Marker, alphabet: Alphabet, verbs: Automaton
    ) -> None:
        self._alphabet = alphabet
        self._classes_used = alphabet.classes_used
        self._spelling = rulebook.spelling
        self._respells_ascii = any(map(str.isascii, rulebook.spelling))
        self._listed = rulebook.words
        self.words = WordClasses(rulebook, marker)
        self._gluing = Gluing(rulebook, self.words, alphabet, verbs)
        self._line_end = alphabet[EDGE | LINE_END]
        self._reader = reader = loop.Reader(self._classify, self._line_end)
        self.read = reader.read  # from an untyped name, or Cython takes it for the C method

    def readings(self, word: str) -> list[Words]:
        """The look-up forms that the rules take a written word for: as one word, then glued."""
        form, _ = self.words.as_meant(lookup_form(word, self._spelling))
        return [(form,), *self._gluing.readings(form, self._of_word(word))]

    def symbol_as_written(self, form: str) -> loop.Symbol:
        return self._alphabet[self.words.as_written(form) & self._classes_used]

    def with_elisions(self, tokens: list[Token]) -> list[Token]:
        """An apostrophe that stands for a word's first letter goes into that word's token."""
        mended: list[Token] = []
        for index, token in enumerate(tokens):
            if mended and mended[-1].text in APOSTROPHES and self._is_elided(tokens, index):
                mark = mended.pop()
                token = new_token((mark.text + token.text, mark.start, token.end, "word", ()))
            mended.append(token)
        return mended

    def _is_elided(self, tokens: list[Token], index: int) -> bool:
        """Only if that makes a known word, and no second mark closes a quotation at once."""
        mark, word = tokens[index - 1], tokens[index]
        if word.kind != "word" or word.start != mark.end:
            return False
        following = tokens[index + 1 : index + 2]
        if any(each.text in APOSTROPHES and each.start == word.end for each in following):
            return False
        form, classes = self.words.as_meant(lookup_form(mark.text + word.text, self._spelling))
        return bool(classes & KNOWN) or form in self._listed

    def _classify(self, chunk: str) -> loop.Piece | None:
        if chunk.isalpha():
            return self._reader.piece(self._of_word(chunk), "word", 0, len(chunk), None)
        opened = chunk.lstrip(_OPENING)
        word = opened.rstrip(_CLOSING)
        if word.isalpha() and opened[len(word) :] in PLAIN_ENDS:
            return self._word_among_marks(chunk, len(chunk) - len(opened), word)
        piece = None
        for symbol, kind, start, end in reversed(self._scanned(chunk)):
            piece = self._reader.piece(symbol, kind, start, end, piece)
        return piece

    def _word_among_marks(self, chunk: str, start: int, word: str) -> loop.Piece | None:
        """Most chunks that are not a bare word are one like (this), and need no scanning."""
        piece = None
        end = start + len(word)
        for at in range(len(chunk) - 1, -1, -1):
            if at == start:
                piece = self._reader.piece(self._of_token(word), "word", start, end, piece)
            elif not start < at < end:
                mark = self._of_token(chunk[at])
                piece = self._reader.piece(mark, "punctuation", at, at + 1, piece)
        return piece

    def _scanned(self, chunk: str) -> list[tuple[loop.Symbol, str, int, int]]:
        found = []
        position = 0
        for text, start, end, kind, _ in self.with_elisions(scan(chunk)):
            if start > position and _END_OF_LINE.search(chunk, position, start):
                found.append((self._line_end, "", position, start))
            if kind != "word":
                symbol = self._alphabet[_CLASSES_OF_KIND[kind] | self._listed.get(text, 0)]
            else:
                symbol = self._of_word(text) if text == chunk else self._of_token(text)
            found.append((symbol, kind, start, end))
            position = end
        if _END_OF_LINE.search(chunk, position):
            found.append((self._line_end, "", position, len(chunk)))
        return found

    def _of_token(self, text: str) -> loop.Symbol:
        """A word is classified once, whatever punctuation touches it."""
        piece = self._reader.pieces_of(text)
        assert piece is not None
        return piece.symbol

    def _of_word(self, word: str) -> loop.Symbol:
        is_plain = word.isascii() and word.isalpha() and not self._respells_ascii
        form, classes = self.words.as_meant(
            word.lower() if is_plain else lookup_form(word, self._spelling)
        )
        capitals = 0 if word.islower() else _capitals(word)
        classes |= capitals | HYPHENATED if "-" in word else capitals
        symbol = self._alphabet[classes & self._classes_used]
        if glued := self._gluing.readings(form, symbol):
            readings = tuple([self._gluing.symbols(words, capitals) for words in glued])
            alone = self._alphabet[(classes | GLUED) & self._classes_used]
            return self._alphabet.with_readings(alone, readings)
        return symbol


def _capitals(word: str) -> Classes:
    if not word[word[0] in APOSTROPHES and len(word) > 1].isupper():
        return 0
    return UPPER_CASE if word.isupper() and len(word) > 1 else CAPITALISED
