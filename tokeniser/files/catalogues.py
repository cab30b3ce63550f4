"""Gettext's PO files: the translations are the passages. A changed msgid would never be found."""

import re
from collections.abc import Iterable, Iterator

from tokeniser.files.passages import (
    NO_LINE_END,
    Change,
    Excerpt,
    LineCounter,
    Passage,
    Placer,
    spans_in,
    spliced,
    unescaped,
)
from tokeniser.files.reading import MAX_LINE
from tokeniser.possessive import compile_possessive

_STRING = r'(?:[^"\\\r\n]++|\\.)*+'
_SEAM = r'"[ \t]*+(?:\r\n?|\n)[ \t]*+"'  # a long string goes on in the next line
_TRANSLATION = compile_possessive(
    rf'(?<![^\r\n])[ \t]*+msgstr(?:\[\d++\])?[ \t]*+"({_STRING}(?:{_SEAM}{_STRING})*+)"'
)
_SEAMS = re.compile(_SEAM)
_ESCAPE = re.compile(rf"{_SEAM}|\\.")
_MEANINGS = {"n": "\n", "t": "\t", "r": "\r", '"': '"', "\\": "\\"}
_WRITTEN = str.maketrans({meaning: f"\\{letter}" for letter, meaning in _MEANINGS.items()})
_TO_LAST_ENTRY = re.compile(r"(?s).*[\r\n](?=msgid\s)")
_HEADER_FIELD = re.compile(r"^Content-Type: ", re.MULTILINE)


def catalogue_excerpts(blocks: Iterable[str], placer: Placer) -> Iterator[Excerpt]:
    text = ""
    for block in blocks:
        text += block
        found = _TO_LAST_ENTRY.match(text)
        if end := found.end() if found else len(text) * (len(text) > MAX_LINE):
            yield _Entries(placer.placed(text[:end]))
            text = text[end:]
    yield _Entries(placer.placed(text))


class _Entries(Excerpt):
    def passages(self) -> Iterator[Passage]:
        source, lines = self.source, LineCounter(self.source)
        for string in _TRANSLATION.finditer(source.text):
            text, shifts = unescaped(string[1], _ESCAPE, _meaning)
            if not _HEADER_FIELD.search(text):
                place = lines.at(string.start(1)), source.offset + string.start(1)
                yield Passage(text, source.file, *place, NO_LINE_END, True, shifts)

    def rewritten(self, change: Change) -> str:
        text, new = self.source.text, change.replacement.translate(_WRITTEN)
        spans = (span for each in self.passages() for span in spans_in(self.source, each, change))
        return spliced(
            text,
            ((start, end, new + "".join(_SEAMS.findall(text, start, end))) for start, end in spans),
        )


def _meaning(escape: str) -> str:
    return "" if escape[0] == '"' else _MEANINGS.get(escape[1], escape)
