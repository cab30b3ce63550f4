"""`tokeniser join`: the same text, with a joiner in each gap inside a verb."""

from argparse import ArgumentParser, Namespace
from typing import NamedTuple

from tokeniser.api import Tokeniser
from tokeniser.cli.converting import add_jobs, converted
from tokeniser.cli.options import add_files
from tokeniser.cli.streams import open_output
from tokeniser.cli.tokenising import add_joiner, add_tokeniser, add_wrapped, tokeniser_from
from tokeniser.files.passages import LONGEST_PASSAGE, Cutter, Passage


def configure(parser: ArgumentParser) -> None:
    add_tokeniser(parser)
    add_files(parser)
    add_joiner(parser)
    add_wrapped(parser)
    parser.add_argument(
        "--field", metavar="NAME", help="the input is JSON Lines: join this field of each record"
    )
    add_jobs(parser)


def run(arguments: Namespace) -> None:
    tokeniser = tokeniser_from(arguments)
    cutter = Cutter(tokeniser, arguments.wrapped)
    join = _Join(tokeniser, cutter, arguments.joiner, arguments.field)
    line_cutter = cutter if arguments.field is None else None  # a record must stay whole
    with (
        open_output(arguments) as output,
        converted(arguments, output, line_cutter, join.passage, arguments.jobs) as results,
    ):
        line_is_open = False
        for starts_file, text in results:
            if starts_file and line_is_open:
                output.write("\n")
            output.write(text)
            line_is_open = not text.endswith(("\n", "\r"))


class _Join(NamedTuple):
    tokeniser: Tokeniser
    cutter: Cutter
    joiner: str
    field: str | None

    def passage(self, passage: Passage) -> tuple[bool, str]:
        """Whether the passage starts a file, and its joined text."""
        if self.field is None:
            return passage.offset == 0, self.tokeniser.join(passage.text, self.joiner)
        from tokeniser.formats.jsonl import rewrite_field  # plain text need not wait for json

        return passage.offset == 0, rewrite_field(passage, self.field, self._join_value)

    def _join_value(self, text: str) -> str:
        pieces = [text] if len(text) <= LONGEST_PASSAGE else self.cutter.cut([text])
        return "".join([self.tokeniser.join(piece, self.joiner) for piece in pieces])
