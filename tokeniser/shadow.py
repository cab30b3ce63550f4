"""Turn text into its shadow: a string of the same length that the later stages work on.

Each token becomes its symbol and then padding, and each gap stays spaces, so an offset in the
shadow is an offset in the text. Each distinct word is classified only once.
"""

import re

from tokeniser.alphabet import LINE_EDGE, Alphabet
from tokeniser.grammar import model
from tokeniser.marker import Marker
from tokeniser.memo import Memo
from tokeniser.scanner import Kind, lookup_form, scan

PADDING = "-"
_BREAKS = "\n\r\v\f\x85\u2028\u2029"
_NOT_BREAK = re.compile(f"[^{_BREAKS}]")
_BREAK_TO_EDGE = dict.fromkeys(map(ord, _BREAKS), LINE_EDGE)
_WHITE_SPACE = re.compile(f"[ {LINE_EDGE}]+")
_NOTHING: frozenset[str] = frozenset()
_WORD = frozenset({model.WORD})
_CLASSES_OF_KIND = {
    "number": frozenset({model.NUMBER}),
    "address": _NOTHING,
    "punctuation": frozenset({model.EDGE}),
    "symbol": frozenset({model.EDGE}),
}


class Shadows:
    def __init__(self, grammar: model.Grammar, marker: Marker, alphabet: Alphabet) -> None:
        self._marker = marker
        self._alphabet = alphabet
        self._spelling = grammar.spelling
        self._listed = dict(grammar.words)
        for word in grammar.tested:
            if word == word.lower():
                self._listed[word] = self._listed.get(word, _NOTHING) | {word}
        partial = [word for word in grammar.words if len(word) > 1]
        self._start_size = max((len(word) for word in partial if word[-1] == "-"), default=1)
        self._end_size = max((len(word) for word in partial if word[0] == "-"), default=1)
        self._by_start = Memo(self._classes_of_start, 20_000)
        self._by_end = Memo(self._classes_of_end, 20_000)
        self._by_form = Memo(self._classes_of_form, 60_000)
        self._by_chunk = Memo(self._shadow_of_chunk, 100_000)

    def of(self, text: str, wrapped: bool) -> str:
        if "\n" in text:
            shadow = LINE_EDGE.join([self.of(line, False) for line in text.split("\n")])
        else:
            shadow = " ".join(map(self._by_chunk.__getitem__, text.split(" ")))
        if wrapped and LINE_EDGE in shadow:
            return _WHITE_SPACE.sub(lambda gap: _unwrapped(gap, text), shadow)
        return shadow

    def _shadow_of_chunk(self, chunk: str) -> str:
        """A chunk is what lies between two plain spaces."""
        if chunk.isalpha():
            return self._shadow_of_token(chunk, "word")
        if chunk[-1:] in ",." and chunk[:-1].isalpha():  # spares most of the scanning
            return self._by_chunk[chunk[:-1]] + self._by_chunk[chunk[-1]]
        pieces = []
        position = 0
        for text, start, end, kind, _ in scan(chunk):
            if start > position:
                pieces.append(_shadow_of_gap(chunk[position:start]))
            whole = text == chunk
            pieces.append(self._shadow_of_token(text, kind) if whole else self._by_chunk[text])
            position = end
        if position < len(chunk):
            pieces.append(_shadow_of_gap(chunk[position:]))
        return "".join(pieces)

    def _shadow_of_token(self, text: str, kind: Kind) -> str:
        form = lookup_form(text, self._spelling)
        if kind != "word":
            classes = _CLASSES_OF_KIND[kind] | self._listed.get(form, _NOTHING)
        else:
            classes = self._by_form[form]
            if text[0].isupper():
                shouted = text.isupper() and len(text) > 1
                classes |= {model.UPPER_CASE if shouted else model.CAPITALISED}
            if "-" in text:
                classes |= {model.HYPHENATED}
        return self._alphabet.symbol(classes).ljust(len(text), PADDING)

    def _classes_of_form(self, form: str) -> frozenset[str]:
        classes = self._by_start[form[: self._start_size]] | self._by_end[form[-self._end_size :]]
        if form in self._listed:
            classes |= self._listed[form]
        for candidate in self._marker.candidates(form):
            classes |= candidate.classes
        return classes

    def _classes_of_start(self, start: str) -> frozenset[str]:
        starts = (start[:size] + "-" for size in range(1, len(start)))
        return _WORD.union(*(self._listed.get(each, _NOTHING) for each in starts))

    def _classes_of_end(self, end: str) -> frozenset[str]:
        ends = ("-" + end[size:] for size in range(1, len(end)))
        return _NOTHING.union(*(self._listed.get(each, _NOTHING) for each in ends))


def symbols_of(shadow: str) -> str:
    """One symbol for each token and line break."""
    return shadow.replace(PADDING, "").replace(" ", "")


def _shadow_of_gap(gap: str) -> str:
    return _NOT_BREAK.sub(" ", gap).translate(_BREAK_TO_EDGE)


def _unwrapped(gap: re.Match[str], text: str) -> str:
    """One line break is a gap like any other; a blank line is not."""
    breaks = gap[0].count(LINE_EDGE) - text.count("\r\n", *gap.span())
    return " " * len(gap[0]) if breaks == 1 else gap[0]
