"""What `analyse` and `generate` share: an item a line in, and flookup's format out."""

import gc
from argparse import Namespace
from collections.abc import Callable, Sequence

from tokeniser.cli.streams import open_output, progress_bar
from tokeniser.memo import Memo
from tokeniser.reading import read_blocks

_NO_RESULT = "+?"
_REMEMBERED_LINES = 1 << 17


def answer_lines(arguments: Namespace, results_of: Callable[[str], Sequence[object]]) -> None:
    def answer(line: str) -> str:
        item = line.replace("\t", " ")  # a tab would pass for the end of the input
        results = results_of(item) or [_NO_RESULT]
        return f"{item}\t" + f"\n{item}\t".join(map(str, results)) + "\n\n"

    answers = Memo(answer, _REMEMBERED_LINES)
    gc.disable()  # nothing here makes a cycle, and sweeping the caches takes a tenth of the time
    with open_output(arguments) as output, progress_bar(arguments) as progress:
        for file in arguments.files:
            for block in read_blocks(file, arguments.encoding, progress):
                lines = block.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\n")
                output.write("".join(map(answers.__getitem__, lines.split("\n"))))
                output.flush()
