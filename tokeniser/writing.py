"""Replace a file in one step, so that a failure never leaves half of it."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from tokeniser.errors import TokeniserError
from tokeniser.reading import FilePath


@contextmanager
def replacing(file: FilePath) -> Iterator[TextIO]:
    """A UTF-8 stream whose text becomes `file` if the block ends without an error."""
    try:
        if Path(file).exists() and not Path(file).is_file():  # a device or a named pipe
            with Path(file).open("w", encoding="utf-8", newline="") as stream:
                yield stream
            return
        target = Path(file).resolve()  # write through a link, and keep the link
        draft = target.with_name(f".{os.urandom(6).hex()}.part")
        try:
            with draft.open("x", encoding="utf-8", newline="") as stream:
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
