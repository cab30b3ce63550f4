"""The one reader of users' files: streamed, perhaps gzipped, in any common encoding."""

import io
import os
import re
import select
import sys
import zlib
from collections.abc import Callable, Iterator
from itertools import chain
from typing import cast

from tokeniser.errors import TokeniserError, mistake
from tokeniser.files.decoding import Decoder, count_line_ends

FilePath = str | os.PathLike[str]
Progress = Callable[[int], object]

STANDARD_INPUT = "-"
MAX_LINE = 10_000_000  # characters; a whole novel is a tenth of this
LINE_END = re.compile(r"\r\n?|\n")
_BLANK_LINE = re.compile(r"(?:\n|\r(?!\n))[^\S\r\n]*+(?:\r\n?|\n)")
_PIECE = 1 << 16
_GZIP_SIGNATURE = b"\x1f\x8b"
# Not str.splitlines: U+2028 and form feed must not put a parallel corpus out of step.
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")


def name_of(source: FilePath) -> str:
    return "standard input" if source == STANDARD_INPUT else os.fspath(source)


def hard_breaks(wrapped: bool) -> re.Pattern[str]:
    """What no verb or sentence reaches over: a line end or, in wrapped text, a blank line."""
    return _BLANK_LINE if wrapped else LINE_END


def split_lines(text: str) -> list[str]:
    """The lines of `text`, each with its own line end."""
    return _LINE.findall(text)


def read_blocks(
    source: FilePath, encoding: str | None = None, progress: Progress | None = None
) -> Iterator[str]:
    """Runs of whole lines, each given as soon as it has arrived. `progress` is told of bytes."""
    name = name_of(source)
    pieces = _unzipped(_pieces(source, progress), name)
    head = next(pieces, b"")
    decoder = Decoder(name, head[:4096], encoding)
    line = 1
    unfinished: list[str] = []
    length = 0
    for piece in chain([head] if head else [], pieces, [b""]):
        text = decoder.decode(piece, line)
        # A final CR waits for the next piece, which may bring its LF.
        cut = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1
        if cut:
            block = "".join([*unfinished, text[:cut]])
            unfinished, length = [], 0
            line += count_line_ends(block)
            yield block
        unfinished.append(text[cut:])
        length += len(text) - cut
        if length > MAX_LINE:
            raise mistake(name, line, f"the line is over the limit of {MAX_LINE:,} characters")
    if length:
        yield "".join(unfinished)


def read_lines(
    source: FilePath, encoding: str | None = None, progress: Progress | None = None
) -> Iterator[str]:
    """Lines, each with its own line end."""
    for block in read_blocks(source, encoding, progress):
        yield from split_lines(block)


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
