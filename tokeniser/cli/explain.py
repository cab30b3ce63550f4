"""`tokeniser explain`: the root and the rules behind each verb."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from tokeniser.cli.converting import converted
from tokeniser.cli.options import add_files
from tokeniser.cli.streams import open_output
from tokeniser.cli.tokenising import add_tokeniser, add_wrapped, tokeniser_from
from tokeniser.explanation import Explanation, explain
from tokeniser.files.passages import Cutter, LineCounter, Passage
from tokeniser.files.reading import hard_breaks
from tokeniser.formats.html import PAGE_END, explained, explanation_start
from tokeniser.pipeline import Pipeline


def configure(parser: ArgumentParser) -> None:
    add_tokeniser(parser)
    add_files(parser)
    add_wrapped(parser)
    parser.add_argument("--format", choices=["text", "html"], default="text")


def run(arguments: Namespace) -> None:
    tokeniser = tokeniser_from(arguments)
    as_page = arguments.format == "html"
    convert = partial(_sections if as_page else _rows, tokeniser._pipeline, arguments)
    with (
        open_output(arguments) as output,
        converted(arguments, output, Cutter(tokeniser, arguments.wrapped), convert) as results,
    ):
        output.write(explanation_start() if as_page else "")
        for pieces in results:
            output.writelines(pieces)
        output.write(PAGE_END if as_page else "")


def _rows(pipeline: Pipeline, arguments: Namespace, passage: Passage) -> Iterator[str]:
    file = f"{passage.file}:" if len(arguments.files) > 1 else ""
    lines = LineCounter(passage)
    for join in explain(pipeline, passage.text, arguments.wrapped):
        yield f"{file}{lines.at(join.start)}\t{_row(join)}\n"


def _row(join: Explanation) -> str:
    words = (" " if join.split_by else "_").join(part.text for part in join.parts)
    root = f"root: {', '.join(join.roots)}" if join.roots else "root: (guessed)"
    split = f"\tsplit by: {join.split_by}" if join.split_by else ""
    return f"{words}\t{root}\tjoined by: {join.joined_by}{split}"


def _sections(pipeline: Pipeline, arguments: Namespace, passage: Passage) -> Iterator[str]:
    breaks = hard_breaks(arguments.wrapped).finditer(passage.text)
    lines = LineCounter(passage)
    for start, end in pairwise([0, *(match.end() for match in breaks), len(passage.text)]):
        if text := passage.text[start:end].lstrip():
            line = lines.at(end - len(text))
            joins = explain(pipeline, text, arguments.wrapped)
            yield explained(passage._replace(text=text, line=line), joins)
