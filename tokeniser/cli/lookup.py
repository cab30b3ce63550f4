"""What `analyse` and `generate` share: an item a line in, and flookup's format out."""

from argparse import Namespace
from collections.abc import Callable

from tokeniser.cli.streams import open_output, progress_bar
from tokeniser.files.reading import read_blocks
from tokeniser.memo import Memo

_NO_RESULT = "+?"
_REMEMBERED_LINES = 1 << 17
_LONGEST_REMEMBERED = 100  # characters; a longer line is no word, and would only fill memory


def answer_lines(arguments: Namespace, results_of: Callable[[str], list[str]]) -> None:
    def answer(line: str) -> bytes:
        item = line.replace("\t", " ")  # a tab would pass for the end of the input
        results = results_of(item) or [_NO_RESULT]
        return (f"{item}\t" + f"\n{item}\t".join(results) + "\n\n").encode(errors="replace")

    answers = Memo(answer, _REMEMBERED_LINES)
    with open_output(arguments) as output, progress_bar(arguments.files) as progress:
        for name in arguments.files:
            for block in read_blocks(name, arguments.encoding, progress):
                # Each answer repeats its item, so a stray CR puts nothing out of step here.
                block = block.replace("\r\n", "\n").replace("\r", "\n")
                lines = block.removesuffix("\n").split("\n")
                output.buffer.write(b"".join(map(answers.__getitem__, lines)))
                output.flush()
                if max(map(len, lines)) > _LONGEST_REMEMBERED:
                    for line in {line for line in lines if len(line) > _LONGEST_REMEMBERED}:
                        answers.pop(line, None)
