"""Stream the input, passage by passage, through a conversion on one core or several."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import TextIO, TypeVar

from tokeniser.cli.streams import progress_bar
from tokeniser.files.passages import Cutter, Passage, placed
from tokeniser.files.reading import Progress, name_of, read_blocks

Result = TypeVar("Result")

_MOST_JOBS = 256


def add_jobs(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-j", "--jobs", type=_jobs, default=1, metavar="N", help="processes to use (default: 1)"
    )


@contextmanager
def converted(
    arguments: Namespace,
    output: TextIO,
    cutter: Cutter | None,
    convert: Callable[[Passage], Result],
    jobs: int = 1,
) -> Iterator[Iterator[Result]]:
    """The result for each passage, in order. `output` is flushed before each wait for more."""
    with ExitStack() as stack:
        progress = stack.enter_context(progress_bar(arguments, output))
        passages = _passages(arguments, cutter, progress)
        results: Iterator[Result] = map(convert, passages)
        if jobs > 1:
            from tokeniser.cli.workers import parallel_map  # multiprocessing is slow to import

            results = stack.enter_context(parallel_map(convert, passages, jobs))
        yield _flushing(results, output)


def _passages(
    arguments: Namespace, cutter: Cutter | None, progress: Progress | None
) -> Iterator[Passage]:
    for file in arguments.files:
        blocks = read_blocks(file, arguments.encoding, progress)
        yield from placed(cutter.cut(blocks) if cutter else blocks, name_of(file))


def _flushing(results: Iterator[Result], output: TextIO) -> Iterator[Result]:
    for result in results:
        yield result
        output.flush()


def _jobs(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= _MOST_JOBS:
        raise ArgumentTypeError(f"give a number from 1 to {_MOST_JOBS}")
    return int(text)
