"""`tokeniser join`: the same text, with a joiner in each gap inside a verb."""

from argparse import ArgumentParser, Namespace
from functools import partial

from tokeniser.cli.converting import add_jobs
from tokeniser.cli.options import add_inputs, add_joiner
from tokeniser.cli.rewriting import rewrite
from tokeniser.cli.tokenising import add_tokeniser, add_wrapped, tokeniser_from
from tokeniser.files.cutting import Cutter
from tokeniser.files.passages import Change


def configure(parser: ArgumentParser) -> None:
    add_tokeniser(parser)
    add_inputs(parser, mirrors=True)
    add_joiner(parser)
    add_wrapped(parser)
    add_jobs(parser)


def run(arguments: Namespace) -> None:
    tokeniser, joiner = tokeniser_from(arguments), arguments.joiner
    gaps = partial(tokeniser._gaps_to_join, joiner=joiner)
    change = Change(gaps, joiner, partial(tokeniser.join, joiner=joiner))
    rewrite(arguments, change, Cutter(tokeniser.tokenise, arguments.wrapped))
