"""Write a file as `cp` would, but only once it is complete, so that a failure loses nothing."""

import errno
import io
import os
import re
import signal
import stat
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, TextIO, cast

from tokeniser.errors import TokeniserError
from tokeniser.files.reading import FilePath

_MOST_LINKS = 40
_PIECE = 1 << 20
_BINARY = getattr(os, "O_BINARY", 0)  # Windows would change line ends


@contextmanager
def replacing(file: FilePath) -> Iterator[TextIO]:
    """A UTF-8 stream whose text becomes `file` if the block ends without an error.

    A name that ends in .gz is written gzipped.
    """
    with replacing_bytes(file) as raw, _as_text(raw, file) as stream:
        yield stream


@contextmanager
def replacing_bytes(file: FilePath) -> Iterator[BinaryIO]:
    try:
        with ExitStack() as stack:
            yield _opened(os.fspath(file), stack)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise TokeniserError(f"cannot write {os.fspath(file)}: {error.strerror}") from None


def names_folder(file: str) -> bool:
    return file.endswith(("/", os.sep)) or os.path.isdir(file)  # noqa: PTH112 (Path("") is one)


def descriptor_named(file: FilePath) -> int | None:
    """The open file of ours that a name such as /dev/stdout stands for."""
    path = Path(file)
    for _ in range(_MOST_LINKS):
        path = Path(os.path.realpath(path.parent), path.name)
        if found := re.fullmatch(rf"/(?:dev|proc/{os.getpid()})/fd/([0-9]{{1,9}})", str(path)):
            return int(found[1])
        if not os.path.islink(path):  # noqa: PTH114 (Path.is_symlink may raise)
            break
        path = path.parent / path.readlink()
    return None


def _opened(file: str, stack: ExitStack) -> BinaryIO:
    if names_folder(file):
        raise OSError(errno.EISDIR, "it names a folder; give the name of a file")
    if (descriptor := descriptor_named(file)) is not None:  # opening it anew would undo a >>
        return stack.enter_context(os.fdopen(os.dup(descriptor), "wb"))
    old = None
    with suppress(FileNotFoundError):
        # Opened first, so that a file that we may not write is refused before the work.
        old = stack.enter_context(os.fdopen(os.open(file, os.O_WRONLY | _BINARY), "wb"))
    if old and not stat.S_ISREG(os.fstat(old.fileno()).st_mode):  # a device or a named pipe
        return old
    return stack.enter_context(_drafting(Path(os.path.realpath(file)), old))


@contextmanager
def _drafting(target: Path, old: BinaryIO | None) -> Iterator[BinaryIO]:
    draft = target.with_name(f".{os.urandom(6).hex()}.part")
    try:
        try:
            draft.touch(0o600 if old else 0o666, exist_ok=False)
        except OSError:
            if not old:
                raise
            from tempfile import gettempdir  # we may write the file, but not its folder

            draft = Path(gettempdir(), draft.name)
            draft.touch(0o600, exist_ok=False)
        with draft.open("wb") as stream:
            yield stream
        if not old:
            draft.replace(target)
        elif not _took_place(draft, target):
            _copy_into(old, draft)
    finally:
        draft.unlink(missing_ok=True)


def _took_place(draft: Path, target: Path) -> bool:
    """Rename the draft, which is one safe step, if that loses no link, owner or access list."""
    try:
        old, new = target.stat(), draft.stat()
        if old.st_nlink > 1 or (old.st_uid, old.st_gid) != (new.st_uid, new.st_gid):
            return False
        if draft.parent != target.parent or _attributes(draft) != _attributes(target):
            return False
        draft.chmod(old.st_mode)
        draft.replace(target)
    except OSError:  # as for a file that is mounted into a container
        return False
    return True


def _attributes(file: Path) -> dict[str, bytes]:
    with suppress(AttributeError, OSError):  # not every system has them
        return {name: os.getxattr(file, name) for name in os.listxattr(file)}
    return {}


def _copy_into(old: BinaryIO, draft: Path) -> None:
    """The new end is written first, so that a full disk leaves the old text whole."""
    size = os.fstat(old.fileno()).st_size
    with _uninterrupted(), draft.open("rb") as new:
        try:
            _copy(new, old, size, draft.stat().st_size)
        except OSError:
            os.ftruncate(old.fileno(), size)
            raise
        _copy(new, old, 0, size)
        os.ftruncate(old.fileno(), draft.stat().st_size)


def _copy(source: BinaryIO, target: BinaryIO, start: int, end: int) -> None:
    """Unbuffered, so that nothing is left to write after a failure."""
    while start < end:
        source.seek(start)
        os.lseek(target.fileno(), start, os.SEEK_SET)
        if not (piece := source.read(min(_PIECE, end - start))):
            break
        start += os.write(target.fileno(), piece)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    held = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT, signal.SIGTERM, signal.SIGHUP})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, held)


def _as_text(raw: BinaryIO, file: FilePath) -> TextIO:
    if Path(file).suffix.lower() == ".gz":
        from gzip import GzipFile  # most runs need not wait for this import

        # With no name or time in its header, the same text gives the same bytes.
        raw = cast(BinaryIO, GzipFile("", "wb", compresslevel=6, fileobj=raw, mtime=0))
    return io.TextIOWrapper(raw, encoding="utf-8", errors="backslashreplace", newline="")
