"""The public files that labels point into, read as the labels count their offsets."""

import html
import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

from tokeniser.errors import TokeniserError

# A repository, a commit and a path; or only a path, for a file of the data folder itself.
File = tuple[str, ...]


def path_of(data: Path, file: File) -> Path:
    return data.joinpath("upstream", *file) if len(file) > 1 else data / file[0]


@cache
def text_of(data: Path, file: File) -> str:
    """Without a byte-order mark or HTML tags, and with each run of white space made one space."""
    path = path_of(data, file)
    text = path.read_text(encoding="utf-8-sig")
    return plain_text(text) if path.suffix == ".html" else " ".join(text.split())


def plain_text(markup: str) -> str:
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


def upstream_files(data: Path) -> list[File]:
    lines = (data / "upstream" / "files.tsv").read_text(encoding="utf-8").splitlines()
    return [tuple(line.split("\t")[:3]) for line in lines if line.count("\t") >= 3]


def public_files(data: Path, repository: str, pattern: str) -> list[Path]:
    """Those that files.tsv lists. All must be there, as some of them would give another figure."""
    files = [
        path_of(data, file)
        for file in upstream_files(data)
        if file[0] == repository and fnmatchcase(file[2], pattern)
    ]
    if not files or not all(file.is_file() for file in files):
        cause = f"{data} lacks {pattern} of {repository}"
        raise TokeniserError(f"{cause}: run python -m benchmarks.data {data}")
    return files


def public_file(data: Path, repository: str, pattern: str) -> Path:
    (file,) = public_files(data, repository, pattern)
    return file


def rows_of(labels: Path) -> Iterator[tuple[File, list[str]]]:
    """The cells of each row, with the file that the `#` line above it names."""
    file: File = ()
    for line in labels.read_text(encoding="utf-8").splitlines():
        if line.startswith("# "):
            file = tuple(line[2:].split("\t"))
        elif line:
            yield file, line.split("\t")
