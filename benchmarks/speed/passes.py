"""Time two passes over some lines. As a command, it times `join` with the loop that is chosen."""

import gc
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from tokeniser import Tokeniser
from tokeniser.files.reading import read_lines

Work = Callable[[str], object]


class Passes(NamedTuple):
    """CPU seconds with empty caches, and then with full ones."""

    first: float
    second: float


def lines_of(text: Path) -> list[str]:
    return [line.rstrip("\r\n") for line in read_lines(text)]


def two_passes(work: Work, lines: list[str]) -> Passes:
    gc.collect()
    gc.freeze()  # or the libraries that are loaded would slow each other's garbage collection
    seconds = []
    for _ in Passes._fields:
        start = time.process_time()
        for line in lines:
            work(line)
        seconds.append(time.process_time() - start)
    return Passes(*seconds)


if __name__ == "__main__":
    print(*two_passes(Tokeniser(sys.argv[1]).join, lines_of(Path(sys.argv[2]))))
