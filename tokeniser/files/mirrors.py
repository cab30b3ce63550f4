"""Lay out a folder that mirrors the inputs."""

import shutil
from pathlib import Path

from tokeniser.errors import TokeniserError
from tokeniser.files.folders import Input, identity
from tokeniser.files.reading import STANDARD_INPUT
from tokeniser.files.writing import replacing_bytes


def prepare_mirror(inputs: list[Input], folder: Path) -> dict[Input, Path]:
    """Makes the folders, and gives each input its place. No input may take another's."""
    if any(each.file == STANDARD_INPUT for each in inputs):
        cause = "it is a folder, and standard input has no name to take there"
        raise TokeniserError(f"cannot write {folder}: {cause}")
    targets = {each: folder / each.name for each in inputs}
    sources = {identity(each.file): each.file for each in inputs}
    taken: dict[Path, str] = {}
    for each, target in targets.items():
        if (source := identity(each.file)) is None:
            raise TokeniserError(f"cannot read {each.file}: No such file or directory")
        if (other := taken.setdefault(target, each.file)) != each.file:
            raise TokeniserError(f"{other} and {each.file} would both be written to {target}")
        if (place := identity(target)) in sources and place != source:
            raise TokeniserError(f"{each.file} would be written over the input {sources[place]}")
    try:
        for parent in sorted({folder, *(target.parent for target in taken)}):
            parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise TokeniserError(f"cannot make the folder {error.filename}: {error.strerror}") from None
    return targets


def copy(file: str, target: Path) -> None:
    """For a file that is not read, such as a picture that a page shows."""
    if identity(file) != identity(target):
        with Path(file).open("rb") as source, replacing_bytes(target) as stream:
            shutil.copyfileobj(source, stream)
