"""`tokeniser unjoin`: the same text, with a space for each joiner between two words."""

from argparse import ArgumentParser, Namespace
from functools import partial

from tokeniser.cli.converting import add_jobs
from tokeniser.cli.options import add_inputs, add_joiner
from tokeniser.cli.rewriting import rewrite
from tokeniser.errors import TokeniserError
from tokeniser.files.cutting import Cutter
from tokeniser.files.passages import Change
from tokeniser.joiners import joined_tokens, joints, unjoin


def configure(parser: ArgumentParser) -> None:
    add_inputs(parser, mirrors=True)
    add_joiner(parser)
    add_jobs(parser)


def run(arguments: Namespace) -> None:
    joiner = arguments.joiner
    if joiner in ("", " "):
        raise TokeniserError("an empty joiner or a space leaves no trace, and cannot be undone")
    change = Change(partial(joints, joiner=joiner), " ", partial(unjoin, joiner=joiner))
    rewrite(arguments, change, Cutter(partial(joined_tokens, joiner), wrapped=False))
