"""Word documents: each paragraph is a passage. Needs the extra `docx`."""

import io
import zipfile
import zlib
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path
from typing import Any

from tokeniser.errors import TokeniserError
from tokeniser.files.passages import NO_LINE_END, Change, Excerpt, Passage, spliced

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_PARAGRAPH, _RUN, _TEXT = f"{_W}p", f"{_W}r", f"{_W}t"
_MOVED_AWAY = (f"{_W}del", f"{_W}moveFrom")  # by a tracked change
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_CHARACTERS = {
    f"{_W}tab": "\t",
    f"{_W}ptab": "\t",
    f"{_W}br": "\n",
    f"{_W}cr": "\n",
    f"{_W}noBreakHyphen": "\u2011",
    f"{_W}softHyphen": "\u00ad",
    f"{_W}sym": "\ufffc",
}
_OTHER_STORIES = ("footnotes", "endnotes", "header", "footer")
_BATCH = 200  # paragraphs in an excerpt
_LARGEST = 1 << 30  # bytes, unpacked

_Element = Any  # of lxml, which has no types


class WordDocument:
    """The body with its tables and text boxes, then the notes, headers and footers."""

    def __init__(self, file: str) -> None:
        self._file = file
        try:
            self._data = Path(file).read_bytes()
        except OSError as error:
            raise TokeniserError(f"cannot read {file}: {error.strerror}") from None
        self.size = len(self._data)
        try:
            self._stories = self._read_stories()
        except ImportError:
            advice = "pip install 'bantu-tokeniser[docx]'"
            raise TokeniserError(f"{file}: a .docx needs python-docx: {advice}") from None
        # lxml raises a SyntaxError, and python-docx an AttributeError if a part is amiss.
        except (
            *(zipfile.BadZipFile, zlib.error, EOFError, RuntimeError),
            *(KeyError, ValueError, SyntaxError, AttributeError),
        ) as error:
            cause = error.args[0] if isinstance(error, TokeniserError) else "is damaged or locked"
            raise TokeniserError(f"{file}: not read as a Word document: it {cause}") from None

    def _read_stories(self) -> dict[str, _Element]:
        """The XML of each part that has text, by its name in the archive."""
        from docx import Document
        from docx.oxml.parser import parse_xml

        with zipfile.ZipFile(io.BytesIO(self._data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > _LARGEST:
                raise TokeniserError(f"unpacks to over {_LARGEST:,} bytes")
            body = Document(io.BytesIO(self._data)).part
            others = [
                relation.target_part
                for story in _OTHER_STORIES
                for relation in body.rels.values()
                if relation.reltype.endswith(f"/{story}") and not relation.is_external
            ]
        return {body.partname[1:]: body.element} | {
            part.partname[1:]: parse_xml(part.blob) for part in others
        }

    def excerpts(self) -> Iterator[Excerpt]:
        """The document as plain text. A paragraph's number stands for its line."""
        passages: list[Passage] = []
        offset = 0
        for number, text in enumerate(self._texts(), 1):
            passages.append(Passage(text, self._file, number, offset, NO_LINE_END, True))
            offset += len(text) + 1
        for start in range(0, len(passages), _BATCH):
            yield _Paragraphs(passages[start : start + _BATCH])

    def _texts(self) -> Iterator[str]:
        for index, story in enumerate(self._stories.values()):
            for paragraph in story.iter(_PARAGRAPH):
                text = "".join(map(_text_of, _pieces(paragraph)))
                # A text box is stored twice, the second time for older programs.
                if (text or not index) and next(paragraph.iterancestors(_FALLBACK), None) is None:
                    yield text

    def rewritten(self, change: Change) -> bytes:
        """The document with the change made. A part with no change keeps its very bytes."""
        from docx.opc.oxml import serialize_part_xml

        try:
            changed = {
                name: serialize_part_xml(story)
                for name, story in self._stories.items()
                if sum(_rewrite(paragraph, change) for paragraph in list(story.iter(_PARAGRAPH)))
            }
        except ValueError as error:
            if isinstance(error, TokeniserError):
                raise
            raise TokeniserError(f"{self._file}: a Word document cannot hold this joiner") from None
        if not changed:
            return self._data
        result = io.BytesIO()
        with zipfile.ZipFile(io.BytesIO(self._data)) as old, zipfile.ZipFile(result, "w") as new:
            for member in old.infolist():
                new.writestr(member, changed.get(member.filename) or old.read(member))
        return result.getvalue()


class _Paragraphs(Excerpt):
    def __init__(self, passages: list[Passage]) -> None:
        super().__init__(passages[0]._replace(text="".join(f"{p.text}\n" for p in passages)))
        self._passages = passages

    def passages(self) -> list[Passage]:
        return self._passages

    def rewritten(self, change: Change) -> str:
        return "".join(f"{change.applied(passage.text)}\n" for passage in self._passages)


def _pieces(paragraph: _Element) -> list[_Element]:
    """The elements that hold its characters, but not those of a text box within it."""
    return [
        piece
        for run in paragraph.iter(_RUN)
        if next(run.iterancestors(_PARAGRAPH, *_MOVED_AWAY)) is paragraph
        for piece in run
        if piece.tag == _TEXT or piece.tag in _CHARACTERS
    ]


def _text_of(piece: _Element) -> str:
    return _CHARACTERS.get(piece.tag) or piece.text or ""


def _rewrite(paragraph: _Element, change: Change) -> bool:
    """Word cuts a paragraph into runs at will, so a verb or even a gap may lie in several."""
    pieces = _pieces(paragraph)
    texts = list(map(_text_of, pieces))
    starts = list(accumulate(map(len, texts), initial=0))
    edits: dict[int, list[tuple[int, int, str]]] = {}
    for start, end in change.spans("".join(texts)):
        first, last = (bisect_right(starts, at) - 1 for at in (start, end - 1))
        if all(piece.tag == _TEXT for piece in pieces[first : last + 1]):  # a break must stay
            for index in range(first, last + 1):
                new = change.replacement if index == first else ""
                edit = max(start - starts[index], 0), end - starts[index], new
                edits.setdefault(index, []).append(edit)
    for index, within in edits.items():
        pieces[index].text = spliced(texts[index], within)
        pieces[index].set(_SPACE, "preserve")
    return bool(edits)
