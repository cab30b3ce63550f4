"""Stream the input, passage by passage, through a conversion on one core or several."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from functools import partial
from typing import TextIO, TypeVar

from tokeniser.cli.streams import inputs_from, progress_bar, selection_from
from tokeniser.files.cutting import Cutter
from tokeniser.files.inputs import read_excerpts
from tokeniser.files.passages import Excerpt, Passage

Task = TypeVar("Task")
Result = TypeVar("Result")

_MOST_JOBS = 256


def add_jobs(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-j", "--jobs", type=_jobs, default=1, metavar="N", help="processes to use (default: 1)"
    )


@contextmanager
def converted(
    arguments: Namespace,
    output: TextIO | None,
    cutter: Cutter | None,
    convert: Callable[[Passage], Result],
    jobs: int = 1,
) -> Iterator[Iterator[Result]]:
    """The result for each passage of the inputs that `add_inputs` names, in order.

    `output` is flushed before each wait for more. With several jobs, `convert` and its results
    must pickle.
    """
    files = [each.file for each in inputs_from(arguments) if each.is_read]
    selection = selection_from(arguments)
    work = partial(_listed if jobs > 1 else _each, cutter, convert)
    with progress_bar(files, output) as progress:
        excerpts = (e for file in files for e in read_excerpts(file, selection, cutter, progress))
        with mapped(work, excerpts, jobs) as results:
            yield _flushing(results, output)


def mapped(
    work: Callable[[Task], Result], tasks: Iterable[Task], jobs: int
) -> AbstractContextManager[Iterator[Result]]:
    if jobs == 1:
        return nullcontext(map(work, tasks))
    from tokeniser.cli.workers import parallel_map  # multiprocessing is slow to import

    return parallel_map(work, tasks, jobs)


def _each(
    cutter: Cutter | None, convert: Callable[[Passage], Result], excerpt: Excerpt
) -> Iterable[Result]:
    for passage in excerpt.passages():
        yield from map(convert, cutter.divided(passage) if cutter else [passage])


def _listed(
    cutter: Cutter | None, convert: Callable[[Passage], Result], excerpt: Excerpt
) -> Iterable[Result]:
    return list(_each(cutter, convert, excerpt))


def _flushing(batches: Iterator[Iterable[Result]], output: TextIO | None) -> Iterator[Result]:
    for results in batches:
        yield from results
        if output:
            output.flush()


def _jobs(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= _MOST_JOBS:
        raise ArgumentTypeError(f"give a number from 1 to {_MOST_JOBS}")
    return int(text)
