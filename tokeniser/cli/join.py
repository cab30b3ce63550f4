from argparse import ArgumentParser, Namespace

from tokeniser.cli.options import add_files
from tokeniser.cli.streams import input_lines, open_output
from tokeniser.cli.tokenising import add_joiner, add_tokeniser, add_wrapped, tokeniser_from


def configure(parser: ArgumentParser) -> None:
    add_tokeniser(parser)
    add_files(parser)
    add_joiner(parser)
    add_wrapped(parser)


def run(arguments: Namespace) -> None:
    tokeniser = tokeniser_from(arguments)
    with open_output(arguments) as output:
        for line in input_lines(arguments, output):
            output.write(tokeniser.join(line, arguments.joiner))
