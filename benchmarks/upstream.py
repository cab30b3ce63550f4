"""The public files that labels point into, read as the labels count their offsets."""

import html
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

# A repository, a commit and a path; or only a path, for a file of the data folder itself.
File = tuple[str, ...]


@cache
def text_of(data: Path, file: File) -> str:
    """Without a byte-order mark or HTML tags, and with each run of white space made one space."""
    path = data.joinpath("upstream", *file) if len(file) > 1 else data / file[0]
    text = path.read_text(encoding="utf-8-sig")
    if path.suffix == ".html":
        text = html.unescape(re.sub(r"<[^>]*>", " ", text))
    return " ".join(text.split())


def upstream_files(data: Path) -> list[File]:
    lines = (data / "upstream" / "files.tsv").read_text(encoding="utf-8").splitlines()
    return [tuple(line.split("\t")[:3]) for line in lines if line.count("\t") >= 3]


def rows_of(labels: Path) -> Iterator[tuple[File, list[str]]]:
    """The cells of each row, with the file that the `#` line above it names."""
    file: File = ()
    for line in labels.read_text(encoding="utf-8").splitlines():
        if line.startswith("# "):
            file = tuple(line[2:].split("\t"))
        elif line:
            yield file, line.split("\t")
