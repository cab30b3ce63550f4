from argparse import ArgumentParser, Namespace

from tokeniser.cli.options import add_files
from tokeniser.cli.streams import input_lines, open_output
from tokeniser.cli.tokenising import add_tokeniser, pipeline_from
from tokeniser.mining.frames import Proposal, mine_roots

_FORMS_SHOWN = 6


def configure(parser: ArgumentParser) -> None:
    add_tokeniser(parser)
    add_files(parser)


def run(arguments: Namespace) -> None:
    proposals = mine_roots(pipeline_from(arguments), input_lines(arguments))
    with open_output(arguments) as output:
        output.writelines(map(_root_line, proposals))


def _root_line(proposal: Proposal) -> str:
    """A line of a root list, with the evidence as its comment."""
    root, in_frames, uses, forms, example = proposal
    shown = " ".join(forms[:_FORMS_SHOWN])
    counts = f"{in_frames} of {uses} uses in verb frames; {len(forms)} forms"
    return f"{root}\t# {counts}: {shown}; as in: {example}\n"
