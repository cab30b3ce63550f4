"""MasakhaPOS: news that people tagged. Its licence bars shipping anything learnt from it."""

from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from benchmarks.upstream import public_file
from tokeniser.files.reading import read_lines


class Tagged(NamedTuple):
    words: tuple[str, ...]
    tags: tuple[str, ...]


def read_tagged(data: Path, language: str, part: str) -> list[Tagged]:
    """The sentences of `train` or `dev`."""
    file = public_file(data, "masakhane-io/masakhane-pos", f"data/{language}/{part}.txt")
    rows = (line.split() for line in read_lines(file))
    return [Tagged(*zip(*group, strict=True)) for filled, group in groupby(rows, bool) if filled]
