"""`tokeniser explain`: the root and the rules behind each verb."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise

from tokeniser.api import Tokeniser
from tokeniser.cli.converting import add_jobs, converted
from tokeniser.cli.options import add_inputs
from tokeniser.cli.streams import open_output
from tokeniser.cli.tokenising import add_tokeniser, add_wrapped, tokeniser_from
from tokeniser.explanation import Explanation, explain
from tokeniser.files.cutting import Cutter
from tokeniser.files.folders import is_folder
from tokeniser.files.passages import LineCounter, Passage
from tokeniser.files.reading import hard_breaks
from tokeniser.formats.html import PAGE_END, explained, explanation_start
from tokeniser.pipeline import Pipeline


def configure(parser: ArgumentParser) -> None:
    add_tokeniser(parser)
    add_inputs(parser)
    add_wrapped(parser)
    parser.add_argument("--format", choices=["text", "html"], default="text")
    add_jobs(parser)


def run(arguments: Namespace) -> None:
    tokeniser = tokeniser_from(arguments)
    as_page = arguments.format == "html"
    names_files = len(arguments.files) > 1 or is_folder(arguments.files[0])
    write = _sections if as_page else partial(_rows, names_files)
    convert = partial(_explained, write, tokeniser, arguments.wrapped)
    cutter = Cutter(tokeniser.tokenise, arguments.wrapped)
    with (
        open_output(arguments) as output,
        converted(arguments, output, cutter, convert, arguments.jobs) as results,
    ):
        output.write(explanation_start() if as_page else "")
        output.writelines(results)
        output.write(PAGE_END if as_page else "")


def _explained(
    write: Callable[[Pipeline, bool, Passage], Iterator[str]],
    tokeniser: Tokeniser,
    wrapped: bool,
    passage: Passage,
) -> str:
    return "".join(write(tokeniser._pipeline, wrapped, passage))


def _rows(names_files: bool, pipeline: Pipeline, wrapped: bool, passage: Passage) -> Iterator[str]:
    file = f"{passage.file}:" if names_files else ""
    lines = LineCounter(passage)
    for join in explain(pipeline, passage.text, wrapped):
        yield f"{file}{lines.at(join.start)}\t{_row(join)}\n"


def _row(join: Explanation) -> str:
    words = (" " if join.split_by else "_").join(part.text for part in join.parts)
    root = f"root: {', '.join(join.roots)}" if join.roots else "root: (guessed)"
    split = f"\tsplit by: {join.split_by}" if join.split_by else ""
    return f"{words}\t{root}\tjoined by: {join.joined_by}{split}"


def _sections(pipeline: Pipeline, wrapped: bool, passage: Passage) -> Iterator[str]:
    breaks = hard_breaks(wrapped).finditer(passage.text)
    lines = LineCounter(passage)
    for start, end in pairwise([0, *(match.end() for match in breaks), len(passage.text)]):
        if text := passage.text[start:end].lstrip():
            line = lines.at(end - len(text))
            joins = explain(pipeline, text, wrapped)
            yield explained(passage._replace(text=text, line=line), joins)
