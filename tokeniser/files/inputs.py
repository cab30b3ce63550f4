"""Tell what kind of file an input is, and read it as excerpts."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, groupby
from operator import itemgetter
from pathlib import PurePath
from typing import NamedTuple

from tokeniser.errors import TokeniserError
from tokeniser.files.asides import scripture_stretches, subtitle_stretches
from tokeniser.files.cutting import Cutter
from tokeniser.files.decoding import declaring_utf_8
from tokeniser.files.passages import Excerpt, Passage, Placer, Untouched
from tokeniser.files.reading import Progress, open_text

_TABLE_SUFFIXES = (".csv", ".tsv", ".tab")
_RECORD_SUFFIXES = (".json", ".jsonl", ".ndjson")
_MARKUP_SUFFIXES = (".htm", ".html", ".xhtml", ".xml", ".tmx", ".xlf", ".xliff")
_MARKUP_START = re.compile(r"\s*+<[!?]?[a-zA-Z-]")
_DIVIDERS = (("WEBVTT", subtitle_stretches), ("\\id ", scripture_stretches))  # by how a file starts


class Selection(NamedTuple):
    """How to read the inputs, and which of their text to take."""

    encoding: str | None = None
    columns: Sequence[str] = ()
    separator: str | None = None
    fields: Sequence[str] = ()
    is_wanted: Callable[[str], bool] | None = None  # of a language code that marks some text
    keeps_lines: bool = False  # they are segments of a parallel corpus, even if they hold tags
    is_rewritten: bool = False  # as UTF-8, which a file that names its encoding must then name

    @property
    def suffixes(self) -> tuple[str, ...]:
        """Those of the files that have columns or fields, if any are chosen."""
        return _TABLE_SUFFIXES if self.columns else _RECORD_SUFFIXES if self.fields else ()


def suffix_of(file: str) -> str:
    return PurePath(file.lower().removesuffix(".gz")).suffix


def is_word(file: str) -> bool:
    return file.lower().endswith(".docx")


def read_excerpts(
    file: str, selection: Selection, cutter: Cutter | None, progress: Progress | None = None
) -> Iterator[Excerpt]:
    """The whole of a file, in order. Most readers are imported late: plain text needs none."""
    if is_word(file):
        yield from _word_excerpts(file, selection, progress)
        return
    text = open_text(file, selection.encoding, progress)
    blocks = text.blocks()
    if not (head := next(blocks, "")):
        return
    blocks = chain([declaring_utf_8(head) if selection.is_rewritten else head], blocks)
    placer = Placer(text.name, text.line_end)
    if text.is_marked and (selection.columns or suffix_of(file) in _TABLE_SUFFIXES):
        yield Untouched(Passage("\ufeff", text.name, 1, 0))  # without it, Excel would misread it
    if selection.columns:
        from tokeniser.files.tables import table_excerpts

        yield from table_excerpts(blocks, placer, selection.columns, selection.separator)
    elif selection.fields:
        from tokeniser.files.records import record_excerpts

        yield from record_excerpts(blocks, placer, selection.fields)
    elif suffix_of(file) in (".po", ".pot"):
        from tokeniser.files.catalogues import catalogue_excerpts

        yield from catalogue_excerpts(blocks, placer)
    elif selection.keeps_lines:
        yield from _text_excerpts(Excerpt, blocks, placer, cutter)
    elif suffix_of(file) in _MARKUP_SUFFIXES or _MARKUP_START.match(head):
        from tokeniser.files.markup import MarkedUp, MarkupReader

        stretches = MarkupReader(text.name, selection.is_wanted).stretches(blocks)
        yield from _mixed_excerpts(MarkedUp, stretches, placer, cutter)
    elif divide := next((each for start, each in _DIVIDERS if head.startswith(start)), None):
        yield from _mixed_excerpts(Excerpt, divide(blocks), placer, cutter)
    else:
        yield from _text_excerpts(Excerpt, blocks, placer, cutter)


def _text_excerpts(
    kind: type[Excerpt], blocks: Iterator[str], placer: Placer, cutter: Cutter | None
) -> Iterator[Excerpt]:
    texts = cutter.cut(blocks, placer.line_end) if cutter else blocks
    return map(kind, map(placer.placed, texts))


def _mixed_excerpts(
    kind: type[Excerpt],
    stretches: Iterator[tuple[bool, str]],
    placer: Placer,
    cutter: Cutter | None,
) -> Iterator[Excerpt]:
    for is_text, group in groupby(stretches, key=itemgetter(0)):
        texts = (text for _, text in group)
        if is_text:
            yield from _text_excerpts(kind, texts, placer, cutter)
        else:
            yield from _text_excerpts(Untouched, texts, placer, None)


def _word_excerpts(file: str, selection: Selection, progress: Progress | None) -> Iterator[Excerpt]:
    from tokeniser.files.word import WordDocument

    if selection.suffixes:
        raise TokeniserError(f"{file}: a Word document has no columns or fields to choose")
    document = WordDocument(file)
    yield from document.excerpts()
    if progress:
        progress(document.size)
