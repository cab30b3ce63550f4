"""A command's input and output, as the options of `add_files` and `add_inputs` set them."""

import sys
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from functools import partial
from pathlib import Path
from typing import TextIO

from tokeniser.errors import TokeniserError
from tokeniser.files.folders import Input, identity, is_folder, is_regular, list_inputs
from tokeniser.files.inputs import Selection, is_word
from tokeniser.files.reading import STANDARD_INPUT, Progress, name_of
from tokeniser.files.writing import descriptor_named, replacing
from tokeniser.language.finding import find_language

STANDARD_OUTPUT = (None, "-")


def selection_from(arguments: Namespace) -> Selection:
    if arguments.separator and not arguments.column:
        raise TokeniserError("--separator needs --column")
    given = vars(arguments)  # not every command has every option
    return Selection(
        arguments.encoding,
        arguments.column,
        arguments.separator,
        arguments.field,
        is_wanted=partial(_is_code_of, arguments.language) if "language" in given else None,
        keeps_lines=bool(given.get("sentence_per_line") or given.get("english")),
    )


def _is_code_of(language: str, code: str) -> bool:
    try:
        return find_language(code).code == find_language(language).code
    except TokeniserError:
        return False


def inputs_from(arguments: Namespace) -> list[Input]:
    """With the files of each folder. The output is not among those, even if it lies there."""
    output = _output_descriptor(arguments)
    place = identity(arguments.output if output is None else output)
    return list_inputs(arguments.files, selection_from(arguments), place)


def names_files(arguments: Namespace) -> bool:
    """Whether the output must say which file each piece comes from."""
    return len(arguments.files) > 1 or is_folder(arguments.files[0])


def open_output(arguments: Namespace) -> AbstractContextManager[TextIO]:
    if (output := _output_descriptor(arguments)) is not None and is_regular(output):
        for file in arguments.files:
            if identity(0 if file == STANDARD_INPUT else file) == identity(output):
                cause = "the input is also the output; use -o, which can replace a file safely"
                raise TokeniserError(f"{name_of(file)}: {cause}")
    if arguments.output in STANDARD_OUTPUT:
        return nullcontext(sys.stdout)
    if is_word(arguments.output):
        cause = "only join and unjoin write a .docx, and only from one .docx"
        raise TokeniserError(f"cannot write {arguments.output}: {cause}")
    return replacing(arguments.output)


def _output_descriptor(arguments: Namespace) -> int | None:
    """The file that the shell opened for the output, if it goes to one."""
    if arguments.output not in STANDARD_OUTPUT:
        return descriptor_named(arguments.output)
    with suppress(OSError):  # a program that calls us may have put a buffer in its place
        return sys.stdout.fileno()
    return -1


@contextmanager
def progress_bar(files: Sequence[str], output: TextIO | None = None) -> Iterator[Progress | None]:
    """A bar of the bytes read, shown on a terminal once the work has taken a second.

    There is none if it would be drawn over the user's typing, or over `output` as it streams.
    """
    typing = STANDARD_INPUT in files and sys.stdin and sys.stdin.isatty()
    if typing or (output and output.isatty()) or not sys.stderr.isatty():
        yield None
        return
    from tqdm import tqdm  # slow to import, and pipes never need it

    total = (
        sum(Path(file).stat().st_size for file in files) if all(map(is_regular, files)) else None
    )
    with tqdm(total=total, unit="B", unit_scale=True, delay=1, leave=False) as bar:
        yield bar.update
