"""`tokeniser analyse`: the morphs and tags of each word."""

from argparse import ArgumentParser, Namespace
from functools import partial

from tokeniser.analyser import Analyser, Analysis
from tokeniser.analyser.analyser import written_analyses
from tokeniser.cli.lookup import answer_lines
from tokeniser.cli.options import add_files, add_language


def configure(parser: ArgumentParser) -> None:
    parser.epilog = "Give a word a line. The parts of a verb are divided by spaces or underscores."
    add_language(parser)
    add_files(parser)
    parser.add_argument("--guess", action="store_true", help="admit unknown roots, marked +Guess")
    parser.add_argument(
        "--senses", action="store_true", help="add each verb's lemma and English meaning (Zulu)"
    )


def run(arguments: Namespace) -> None:
    analyser = Analyser(
        arguments.language, roots=arguments.roots, guess=arguments.guess, senses=arguments.senses
    )
    if arguments.senses:
        answer_lines(arguments, lambda word: list(map(_with_sense, analyser.analyse(word))))
    else:
        answer_lines(arguments, partial(written_analyses, analyser))


def _with_sense(analysis: Analysis) -> str:
    if analysis.sense is None:
        return analysis.text
    return f"{analysis}\t{analysis.sense.lemma}\t{analysis.sense.meaning or '(no gloss)'}"
