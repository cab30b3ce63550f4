"""Options of the commands that run the tokeniser, and what they build."""

from argparse import ArgumentParser, Namespace, _ActionsContainer

from tokeniser.api import Tokeniser
from tokeniser.cli.options import add_language
from tokeniser.language.loader import load_rulebook
from tokeniser.language.sources import read_settings
from tokeniser.pipeline import Pipeline


def add_tokeniser(parser: ArgumentParser, language_required: bool = True) -> None:
    add_language(parser, language_required)
    parser.add_argument(
        "--rules", action="append", default=[], metavar="FILE", help="more rules; may repeat"
    )


def add_wrapped(parser: _ActionsContainer) -> None:
    parser.add_argument(
        "--wrapped", action="store_true", help="a single line break is a gap; a blank line is not"
    )


def tokeniser_from(arguments: Namespace) -> Tokeniser:
    return Tokeniser(
        arguments.language,
        roots=arguments.roots,
        rules=arguments.rules,
        abbreviations=getattr(arguments, "abbreviations", ()),
        wrapped=arguments.wrapped,
    )


def pipeline_from(arguments: Namespace) -> Pipeline:
    settings = read_settings(arguments.language, arguments.roots, arguments.rules)
    return Pipeline(load_rulebook(settings))
