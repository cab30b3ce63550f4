"""What `analyse` and `generate` share: an item a line in, and flookup's format out."""

from argparse import Namespace
from collections.abc import Callable, Sequence
from functools import lru_cache

from tokeniser.cli.streams import input_lines, open_output

_NO_RESULT = "+?"
_REMEMBERED_LINES = 1 << 16
_LONGEST_REMEMBERED = 200


def answer_lines(arguments: Namespace, results_of: Callable[[str], Sequence[object]]) -> None:
    def answer(line: str) -> str:
        item = line.rstrip("\r\n").replace("\t", " ")  # a tab would pass for the end of the input
        results = results_of(item) or [_NO_RESULT]
        return "".join([f"{item}\t{result}\n" for result in results]) + "\n"

    remembered = lru_cache(_REMEMBERED_LINES)(answer)
    with open_output(arguments) as output:
        for line in input_lines(arguments, output):
            output.write(remembered(line) if len(line) <= _LONGEST_REMEMBERED else answer(line))
