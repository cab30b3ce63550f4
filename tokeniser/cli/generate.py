"""`tokeniser generate`: the words for each analysis."""

from argparse import ArgumentParser, Namespace

from tokeniser.analyser import Analyser
from tokeniser.cli.lookup import answer_lines
from tokeniser.cli.options import add_files, add_language


def configure(parser: ArgumentParser) -> None:
    parser.epilog = "Give an analysis a line, written as `analyse` writes it."
    add_language(parser)
    add_files(parser)


def run(arguments: Namespace) -> None:
    answer_lines(arguments, Analyser(arguments.language, roots=arguments.roots).generate)
