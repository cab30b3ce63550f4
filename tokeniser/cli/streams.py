"""A command's input and output, as the options of `add_files` set them."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import TextIO

from tokeniser.files.reading import STANDARD_INPUT, Progress, read_blocks, split_lines
from tokeniser.files.writing import replacing


def open_output(arguments: Namespace) -> AbstractContextManager[TextIO]:
    if arguments.output in (None, "-"):
        return nullcontext(sys.stdout)
    return replacing(arguments.output)


def input_lines(arguments: Namespace) -> Iterator[str]:
    """The lines of every file, with their ends."""
    with progress_bar(arguments) as progress:
        for file in arguments.files:
            for block in read_blocks(file, arguments.encoding, progress):
                yield from split_lines(block)


@contextmanager
def progress_bar(arguments: Namespace, output: TextIO | None = None) -> Iterator[Progress | None]:
    """A bar of the bytes read, shown on a terminal once the work has taken a second.

    There is none if it would be drawn over the user's typing, or over `output` as it streams.
    """
    typing = STANDARD_INPUT in arguments.files and sys.stdin and sys.stdin.isatty()
    if typing or (output and output.isatty()) or not sys.stderr.isatty():
        yield None
        return
    from tqdm import tqdm  # slow to import, and pipes never need it

    paths = [Path(file) for file in arguments.files]
    total = sum(path.stat().st_size for path in paths) if all(map(Path.is_file, paths)) else None
    with tqdm(total=total, unit="B", unit_scale=True, delay=1, leave=False) as bar:
        yield bar.update
