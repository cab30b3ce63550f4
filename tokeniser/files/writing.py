"""Replace a file in one step, so that a failure never leaves half of it."""

import io
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, TextIO, cast

from tokeniser.errors import TokeniserError
from tokeniser.files.reading import FilePath


@contextmanager
def replacing(file: FilePath) -> Iterator[TextIO]:
    """A UTF-8 stream whose text becomes `file` if the block ends without an error.

    A name that ends in .gz is written gzipped.
    """
    try:
        if Path(file).exists() and not Path(file).is_file():  # a device or a named pipe
            with Path(file).open("wb") as raw, _as_text(raw, file) as stream:
                yield stream
            return
        target = Path(file).resolve()  # write through a link, and keep the link
        draft = target.with_name(f".{os.urandom(6).hex()}.part")
        try:
            with draft.open("xb") as raw, _as_text(raw, file) as stream:
                if target.exists():
                    draft.chmod(target.stat().st_mode)
                yield stream
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise TokeniserError(f"cannot write {os.fspath(file)}: {error.strerror}") from None


def _as_text(raw: BinaryIO, file: FilePath) -> TextIO:
    if Path(file).suffix == ".gz":
        from gzip import GzipFile  # most runs need not wait for this import

        # With no name or time in its header, the same text gives the same bytes.
        raw = cast(BinaryIO, GzipFile("", "wb", compresslevel=6, fileobj=raw, mtime=0))
    return io.TextIOWrapper(raw, encoding="utf-8", errors="backslashreplace", newline="")
