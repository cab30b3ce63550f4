"""JSON Lines and JSON: the strings of the chosen fields are the passages."""

import json
import re
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from tokeniser.errors import TokeniserError, mistake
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
from tokeniser.files.reading import MAX_LINE, split_lines

# Numbers stay text: they are only skipped, and int() refuses very long ones.
_DECODE = json.JSONDecoder(parse_int=len, strict=False).raw_decode
# Concatenated files leave byte-order marks at the starts of lines.
_MARK = re.compile(r"[\s\ufeff]*([][{}:,]?)\s*")
_ESCAPE = re.compile(r"\\u[dD][89abAB]..\\u[dD][c-fC-F]..|\\u....|\\.")
# A list of records, or an object that is spread over lines.
_DOCUMENT = re.compile(r"\s*(?:\[\s*(?:[{\]]|\Z)|\{[ \t]*[\r\n])")
_MOST_NAMES = 20


class _Value(NamedTuple):
    name: str
    start: int
    end: int


class _NoSuchField(Exception):
    """Carries the names that there are where the path was lost."""


def record_excerpts(
    blocks: Iterator[str], placer: Placer, fields: Sequence[str]
) -> Iterator[Excerpt]:
    head = next(blocks, "")
    if not _DOCUMENT.match(head):
        yield from (_Lines(placer.placed(block), fields) for block in chain([head], blocks))
        return
    for block in blocks:
        head += block
        if len(head) > MAX_LINE:
            raise TokeniserError(
                f"{placer.file}: the JSON is over the limit of {MAX_LINE:,} characters; "
                "give it as JSON Lines, a record a line"
            )
    yield _Document(placer.placed(head), fields)


class _Lines(Excerpt):
    _EXPECTED = "a JSON object on one line"

    def __init__(self, source: Passage, fields: Sequence[str]) -> None:
        super().__init__(source)
        self._fields = fields

    def passages(self) -> Iterator[Passage]:
        text, lines = self.source.text, LineCounter(self.source)
        for start, end in self._strings():
            written = text[start + 1 : end - 1] if text[start] == '"' else ""
            value, shifts = unescaped(written, _ESCAPE, _meaning)
            place = lines.at(start), self.source.offset + start + 1
            yield Passage(value, self.source.file, *place, NO_LINE_END, True, shifts)

    def rewritten(self, change: Change) -> str:
        text = self.source.text
        plain, escaped = (
            json.dumps(change.replacement, ensure_ascii=a)[1:-1] for a in (False, True)
        )
        edits = []
        for passage in self.passages():
            # A string keeps to ASCII if that is how it was written.
            first, last = (
                passage.in_file(at) - self.source.offset for at in (0, len(passage.text))
            )
            new = escaped if text[first:last].isascii() else plain
            edits += [(start, end, new) for start, end in spans_in(self.source, passage, change)]
        return spliced(text, edits)

    def _strings(self) -> Iterator[tuple[int, int]]:
        """The span of each chosen string or null, in the order of the text."""
        offset = 0
        for line in split_lines(self.source.text, self.source.line_end):
            if line.strip("\ufeff \t\r\n"):
                for start, end in self._within(line, offset):
                    yield offset + start, offset + end
            offset += len(line)

    def _within(self, text: str, offset: int) -> list[tuple[int, int]]:
        """Of `text`, which starts at `offset` in the excerpt."""
        position = 0
        try:
            found: set[tuple[int, int]] = set()
            for position, members in self._records(text):  # noqa: B007
                for field in self._fields:
                    found.update(_chosen(text, members, field))
            return sorted(found)
        except json.JSONDecodeError as error:
            position = min(error.pos, len(text.rstrip()))
            column = position - text.rfind("\n", 0, position)
            cause = f"not {self._EXPECTED}: {error.msg} (column {column})"
        except RecursionError:
            cause = "the JSON is nested too deeply"
        except TokeniserError as error:
            cause = str(error)
        raise mistake(self.source.file, LineCounter(self.source).at(offset + position), cause)

    def _records(self, text: str) -> Iterator[tuple[int, list[_Value]]]:
        """The start and the members of each record in `text`."""
        members, end = _members(text, 0)
        _expect_end(text, end)
        yield 0, members


class _Document(_Lines):
    """One JSON text over many lines: a record, a list of records, or a run of either."""

    _EXPECTED = "valid JSON"

    def _strings(self) -> Iterator[tuple[int, int]]:
        return iter(self._within(self.source.text, 0))

    def _records(self, text: str) -> Iterator[tuple[int, list[_Value]]]:
        position = len(text) - len(text.lstrip())
        while position < len(text):
            if text[position] == "[":
                items, position = _items(text, position)
                yield from ((item.start, _members(text, item.start)[0]) for item in items)
            else:
                members, end = _members(text, position)
                yield position, members
                position = end


def _chosen(text: str, members: list[_Value], field: str) -> list[tuple[int, int]]:
    try:
        return _among(text, members, field, field)
    except _NoSuchField as lost:
        names = ", ".join(map(_quoted, lost.args[:_MOST_NAMES])) or "no field"
        raise TokeniserError(f"no field {_quoted(field)}; the record has {names}") from None


def _among(text: str, values: list[_Value], path: str, field: str) -> list[tuple[int, int]]:
    """The strings at `path`, which is what remains of `field`. A name with a dot comes first."""
    if named := [value for value in values if value.name == path]:
        return [span for value in named for span in _at(text, value, None, field)]
    names = [value.name for value in values]
    for value in values:
        if path.startswith(f"{value.name}."):
            try:
                return _at(text, value, path[len(value.name) + 1 :], field)
            except _NoSuchField as lost:
                names = [f"{value.name}.{name}" for name in lost.args] or names
    raise _NoSuchField(*names)


def _at(text: str, value: _Value, path: str | None, field: str) -> list[tuple[int, int]]:
    """The strings at `path` within a value; with no path, those that the value itself is."""
    opener = text[value.start]
    if opener == "n" or (opener == '"' and path is None):
        return [(value.start, value.end)]
    if opener == "[":
        return _in_list(text, _items(text, value.start)[0], path, field)
    if path is None:
        cause = f"the field {_quoted(field)} is not a string or a list of strings"
        if opener == "{" and (members := _members(text, value.start)[0]):
            cause += f"; name a field in it, such as {_quoted(f'{field}.{members[0].name}')}"
        raise TokeniserError(cause)
    return _among(text, _members(text, value.start)[0] if opener == "{" else [], path, field)


def _in_list(text: str, items: list[_Value], path: str | None, field: str) -> list[tuple[int, int]]:
    """A number chooses one item. Otherwise each is searched, and some may lack the field."""
    if path is not None and path.partition(".")[0].isdecimal():
        return _among(text, items, path, field)
    found, losses = [], []
    for item in items:
        try:
            found += _at(text, item, path, field)
        except _NoSuchField as lost:
            losses.append(lost)
    if items and len(losses) == len(items):
        raise losses[0]
    return found


def _members(text: str, position: int) -> tuple[list[_Value], int]:
    """The members of an object, and where it ends. json.loads keeps no spans."""
    members = []
    mark, position = _expect("{", text, position)
    if text.startswith("}", position):
        mark, position = _expect("}", text, position)
    while mark != "}":
        if not text.startswith('"', position):
            raise json.JSONDecodeError("Expecting a name in double quotes", text, position)
        name, position = _DECODE(text, position)
        _, start = _expect(":", text, position)
        _, end = _DECODE(text, start)
        members.append(_Value(name, start, end))
        mark, position = _expect(",}", text, end)
    return members, position


def _items(text: str, position: int) -> tuple[list[_Value], int]:
    """The items of a list, named by their numbers, and where it ends."""
    items: list[_Value] = []
    mark, position = _expect("[", text, position)
    if text.startswith("]", position):
        mark, position = _expect("]", text, position)
    while mark != "]":
        _, end = _DECODE(text, position)
        items.append(_Value(str(len(items)), position, end))
        mark, position = _expect(",]", text, end)
    return items, position


def _expect(marks: str, text: str, position: int) -> tuple[str, int]:
    match = _MARK.match(text, position)
    if not match or not match[1] or match[1] not in marks:
        raise json.JSONDecodeError(f"Expecting {' or '.join(marks)}", text, position)
    return match[1], match.end()


def _expect_end(text: str, position: int) -> None:
    if position < len(text):
        raise json.JSONDecodeError("Extra data", text, position)


def _meaning(escape: str) -> str:
    return str(_DECODE(f'"{escape}"')[0])


def _quoted(name: str) -> str:
    return json.dumps(name, ensure_ascii=False)
