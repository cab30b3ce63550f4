"""List the files of a folder, and tell which of them to read."""

import os
import stat
import warnings
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from tokeniser.errors import InputWarning, TokeniserError
from tokeniser.files.inputs import Selection, is_word, suffix_of
from tokeniser.files.reading import STANDARD_INPUT, is_text

Identity = tuple[int, int]

# Such as .git; Word's lock on an open document; what macOS adds to a zip archive.
_HIDDEN = (".", "~$", "__MACOSX")
_MOST_NAMED = 3


class Input(NamedTuple):
    file: str
    name: str  # its path in a mirror of the inputs
    is_read: bool = True


def identity(file: str | int | Path) -> Identity | None:
    """The same for every name of a file. None if there is no such file."""
    try:
        status = os.stat(file)  # noqa: PTH116 (it may be a descriptor)
    except OSError:
        return None
    return status.st_dev, status.st_ino


def is_regular(file: str | int) -> bool:
    """Not so a pipe, a device or a folder."""
    try:
        return stat.S_ISREG(os.stat(file).st_mode)  # noqa: PTH116
    except OSError:
        return False


def is_folder(file: str) -> bool:
    return file != STANDARD_INPUT and os.path.isdir(file)  # noqa: PTH112 (Path("") is a folder)


def list_inputs(files: Sequence[str], selection: Selection, output: Identity | None) -> list[Input]:
    """The files, each folder replaced by all that is in it but `output`."""
    inputs = []
    for file in files:
        if is_folder(file):
            # As with cp, several folders keep their names.
            within = Path(os.path.abspath(file)).name if len(files) > 1 else ""  # noqa: PTH100
            inputs += _folder_inputs(Path(file), Path(within), selection, output)
        else:
            inputs.append(Input(file, Path(file).name))
    return inputs


def _folder_inputs(
    folder: Path, within: Path, selection: Selection, output: Identity | None
) -> list[Input]:
    try:
        paths = list(_walk(folder, {output}))
    except OSError as error:
        raise TokeniserError(f"cannot read {error.filename}: {error.strerror}") from None
    chosen = {path for path in paths if suffix_of(path.name) in selection.suffixes}
    wanted = f"named as {' or '.join(selection.suffixes)}" if chosen else "text or .docx"
    chosen = chosen or {
        path for path in paths if (not selection.suffixes if is_word(path.name) else is_text(path))
    }
    if others := [str(path.relative_to(folder)) for path in paths if path not in chosen]:
        names = ", ".join(others[:_MOST_NAMED])
        more = f" and {len(others) - _MOST_NAMED:,} more" if len(others) > _MOST_NAMED else ""
        _warn(f"{folder}: not {wanted}, so not read: {names}{more}")
    elif not paths:
        _warn(f"{folder}: the folder has no files to read")
    return [Input(str(p), str(within / p.relative_to(folder)), p in chosen) for p in paths]


def _walk(folder: Path, shunned: set[Identity | None]) -> Iterator[Path]:
    """In the order of their names. Links are followed, but never back up to a parent."""
    shunned = shunned | {identity(folder)}
    for path in sorted(folder.iterdir()):
        if path.name.startswith(_HIDDEN):
            continue
        if not path.is_dir() and not path.is_file():
            _warn(f"{path}: not read, as it is a broken link, a pipe or a device")
        elif identity(path) not in shunned:
            yield from _walk(path, shunned) if path.is_dir() else [path]


def _warn(doubt: str) -> None:
    warnings.warn(doubt, InputWarning, stacklevel=2)
