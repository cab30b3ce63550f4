"""`tokeniser analyse`: the morphs and tags of each word."""

from argparse import ArgumentParser, Namespace

from tokeniser.analyser import Analyser
from tokeniser.cli.lookup import answer_lines
from tokeniser.cli.options import add_files, add_language


def configure(parser: ArgumentParser) -> None:
    parser.epilog = "Give a word a line. The parts of a verb are divided by spaces or underscores."
    add_language(parser)
    add_files(parser)
    parser.add_argument("--guess", action="store_true", help="admit unknown roots, marked +Guess")


def run(arguments: Namespace) -> None:
    analyser = Analyser(arguments.language, roots=arguments.roots, guess=arguments.guess)
    answer_lines(arguments, analyser.analyse)
