"""The one reader of users' files: streamed, perhaps gzipped, in any common encoding."""

import io
import os
import re
import select
import sys
import zlib
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import cast

from tokeniser.errors import TokeniserError, mistake
from tokeniser.files.decoding import HEAD, Decoder, foreign_format

FilePath = str | os.PathLike[str]
Progress = Callable[[int], object]

STANDARD_INPUT = "-"
MAX_LINE = 10_000_000  # characters; a whole novel is a tenth of this
LINE_END = re.compile(r"\r\n?|\n")
LF = re.compile("\n")  # the line end of most files, where a lone CR is a stray
_CR_EVIDENCE = 1 << 16  # characters
_LONG_LINE = 10_000
_BLANK_LINE = re.compile(r"(?:\n|\r(?!\n))[^\S\r\n]*+(?:\r\n?|\n)")
_PIECE = 1 << 16
_GZIP_SIGNATURE = b"\x1f\x8b"
# Not str.splitlines: U+2028 and form feed must not put a parallel corpus out of step.
_LINE = re.compile(r"[^\r\n]*+(?:\r\n?|\n)|[^\r\n]+")
_LF_LINE = re.compile(r"[^\n]*+\n|[^\n]+")


def name_of(source: FilePath) -> str:
    return "standard input" if source == STANDARD_INPUT else os.fspath(source)


def hard_breaks(wrapped: bool) -> re.Pattern[str]:
    """What no verb or sentence reaches over: a line end or, in wrapped text, a blank line."""
    return _BLANK_LINE if wrapped else LINE_END


def split_lines(text: str, line_end: re.Pattern[str] = LINE_END) -> list[str]:
    """The lines of `text`, each with its own line end."""
    return (_LF_LINE if line_end == LF else _LINE).findall(text)


class TextFile:
    """One reading of a file. What the file is like is known once its first block has come."""

    def __init__(self, name: str, pieces: Iterable[bytes], encoding: str | None = None) -> None:
        self.name = name
        self.is_marked = False  # whether it had a byte-order mark
        self.line_end = LF
        self._pieces = _unzipped(iter(pieces), name)
        self._encoding = encoding

    def blocks(self) -> Iterator[str]:
        """Runs of whole lines, each given as soon as it has arrived."""
        head = next(self._pieces, b"")
        decoder = Decoder(self.name, head[:HEAD], self._encoding)
        self.is_marked = decoder.is_marked
        line = 1
        unfinished = ""
        for piece in chain([head] if head else [], self._pieces, [b""]):
            text = decoder.decode(piece, line)
            if line == 1 and "\r" in (start := unfinished + text):
                self.line_end = _line_end_of(start, is_all=not piece)
                unfinished, text = "", start
            cut = text.rfind("\n") + 1
            if self.line_end == LINE_END:  # a final CR waits: the next piece may bring its LF
                cut = max(cut, text.rfind("\r", 0, -1) + 1)
            if cut:
                block, unfinished = unfinished + text[:cut], ""
                line += count_line_ends(block, self.line_end)
                yield block
            unfinished += text[cut:]
            if len(unfinished) > MAX_LINE:
                cause = f"the line is over the limit of {MAX_LINE:,} characters"
                raise mistake(self.name, line, cause)
        if unfinished:
            yield unfinished

    def lines(self) -> Iterator[str]:
        """Each with its own line end."""
        for block in self.blocks():
            yield from split_lines(block, self.line_end)


def open_text(
    source: FilePath, encoding: str | None = None, progress: Progress | None = None
) -> TextFile:
    """`progress` is told of bytes."""
    return TextFile(name_of(source), _pieces(source, progress), encoding)


def _line_end_of(start: str, is_all: bool) -> re.Pattern[str]:
    """A CR ends lines only in a file whose start has no LF. Elsewhere it is a stray."""
    if "\n" in start[:_CR_EVIDENCE]:
        return LF
    is_sure = len(start) >= _CR_EVIDENCE and start.count("\r") * _LONG_LINE > len(start)
    return LINE_END if is_sure or (is_all and "\n" not in start) else LF


def count_line_ends(text: str, line_end: re.Pattern[str]) -> int:
    return text.count("\n") if line_end == LF else len(line_end.findall(text))


def read_blocks(
    source: FilePath, encoding: str | None = None, progress: Progress | None = None
) -> Iterator[str]:
    return open_text(source, encoding, progress).blocks()


def read_lines(
    source: FilePath, encoding: str | None = None, progress: Progress | None = None
) -> Iterator[str]:
    return open_text(source, encoding, progress).lines()


def is_text(source: FilePath) -> bool:
    try:
        head = next(_unzipped(_pieces(source, None), name_of(source)), b"")
    except TokeniserError:
        return True  # reading it will say what is wrong
    return foreign_format(head[:HEAD]) is None


def read_text(source: FilePath, encoding: str | None = None) -> str:
    return "".join(read_blocks(source, encoding))


def _open(source: FilePath) -> io.FileIO:
    """Unbuffered: a read gives what has arrived, and a waiting thread holds no lock at exit."""
    if source != STANDARD_INPUT:
        return io.FileIO(source)
    if sys.stdin is None:
        raise TokeniserError("standard input is closed")
    return io.FileIO(sys.stdin.fileno(), closefd=False)


def _pieces(source: FilePath, progress: Progress | None) -> Iterator[bytes]:
    try:
        with _open(source) as stream:
            piece = _read(stream)
            # A slow pipe may give too few bytes to tell the format by.
            while 0 < len(piece) < 8 and b"\n" not in piece and (more := _read(stream)):
                piece += more
            while piece:
                if progress:
                    progress(len(piece))
                yield piece
                piece = _read(stream)
    except OSError as error:
        raise TokeniserError(f"cannot read {name_of(source)}: {error.strerror}") from None


def _read(stream: io.FileIO) -> bytes:
    """A parent may hand us a pipe that does not block. Its silence is not its end."""
    while (piece := cast(bytes | None, stream.read(_PIECE))) is None:
        select.select([stream], [], [])
    return piece


def _unzipped(pieces: Iterator[bytes], name: str) -> Iterator[bytes]:
    """Not gzip.open, which waits on a pipe until its own buffer is full."""
    head = next(pieces, b"")
    if not head.startswith(_GZIP_SIGNATURE):
        yield from filter(None, chain([head], pieces))
        return
    member = zlib.decompressobj(wbits=31)
    try:
        for piece in chain([head], pieces):
            while piece:
                if member.eof:
                    if not (piece := piece.lstrip(b"\0")):  # tapes and some servers pad with zeros
                        break
                    member = zlib.decompressobj(wbits=31)
                if inflated := member.decompress(piece, _PIECE):
                    yield inflated
                piece = member.unused_data if member.eof else member.unconsumed_tail
        if rest := member.flush():
            yield rest
    except zlib.error as error:
        raise TokeniserError(f"{name}: the gzip data is damaged ({error})") from None
    if not member.eof:
        raise TokeniserError(f"{name}: the gzip data is cut short")
