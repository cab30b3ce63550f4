from argparse import ArgumentParser, Namespace

from tokeniser.cli.options import add_files
from tokeniser.cli.streams import input_lines, open_output
from tokeniser.cli.tokenising import add_tokeniser, pipeline_from
from tokeniser.explanation import Explanation, explain


def configure(parser: ArgumentParser) -> None:
    add_tokeniser(parser)
    add_files(parser)


def run(arguments: Namespace) -> None:
    pipeline = pipeline_from(arguments)
    with open_output(arguments) as output:
        for number, line in enumerate(input_lines(arguments, output), 1):
            output.writelines(_row(number, join) for join in explain(pipeline, line))


def _row(line: int, join: Explanation) -> str:
    words = (" " if join.split_by else "_").join(part.text for part in join.parts)
    root = f"root: {', '.join(join.roots)}" if join.roots else "root: (guessed)"
    split = f"\tsplit by: {join.split_by}" if join.split_by else ""
    return f"{line}\t{words}\t{root}\tjoined by: {join.joined_by}{split}\n"
