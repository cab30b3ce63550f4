"""What `join` and `unjoin` share: give the inputs back with a change made in their passages."""

from argparse import Namespace
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from typing import TextIO

from tokeniser.cli.converting import mapped
from tokeniser.cli.streams import (
    STANDARD_OUTPUT,
    inputs_from,
    open_output,
    progress_bar,
    selection_from,
)
from tokeniser.files.cutting import Cutter
from tokeniser.files.folders import Input, is_folder
from tokeniser.files.inputs import Selection, is_word, read_excerpts
from tokeniser.files.passages import Change, Excerpt
from tokeniser.files.reading import Progress
from tokeniser.files.writing import names_folder, replacing, replacing_bytes

# The number of an input, with a stretch of it; or the name of a Word document to rewrite whole.
_Task = tuple[int, Excerpt | str | None]


def rewrite(arguments: Namespace, change: Change, cutter: Cutter) -> None:
    inputs = inputs_from(arguments)
    change = cutter.bounding(change)
    if _is_mirrored(arguments):
        from tokeniser.files.mirrors import copy, prepare_mirror

        targets = prepare_mirror(inputs, Path(arguments.output))
        for each in inputs:
            if not each.is_read:
                copy(each.file, targets[each])
        read = {each: target for each, target in targets.items() if each.is_read}
        _to_files(arguments, change, cutter, read)
    elif len(inputs) == 1 and is_word(inputs[0].file) and is_word(arguments.output or ""):
        _to_files(arguments, change, cutter, {inputs[0]: Path(arguments.output)})
    else:
        with open_output(arguments) as output:
            _to_stream(arguments, change, cutter, [e.file for e in inputs if e.is_read], output)


def _is_mirrored(arguments: Namespace) -> bool:
    """As with cp, a folder given a new name such as `joined` is still a folder."""
    if arguments.output in STANDARD_OUTPUT:
        return False
    path = Path(arguments.output)
    is_new_folder = any(map(is_folder, arguments.files)) and not (path.suffix or path.exists())
    return is_new_folder or names_folder(arguments.output)


def _to_stream(
    arguments: Namespace, change: Change, cutter: Cutter, files: list[str], output: TextIO
) -> None:
    with progress_bar(files, output) as progress:
        tasks = _tasks(files, selection_from(arguments), cutter, progress, keeps_word=False)
        with mapped(partial(_done, change), tasks, arguments.jobs) as results:
            last = ""
            for _, group in groupby(results, key=itemgetter(0)):
                last = _write(output, (str(text) for _, text in group), last)


def _to_files(
    arguments: Namespace, change: Change, cutter: Cutter, targets: dict[Input, Path]
) -> None:
    files, paths = [each.file for each in targets], list(targets.values())
    with progress_bar(files) as progress:
        tasks = _tasks(files, selection_from(arguments), cutter, progress, keeps_word=True)
        with mapped(partial(_done, change), tasks, arguments.jobs) as results:
            for number, group in groupby(results, key=itemgetter(0)):
                pieces = (piece for _, piece in group)
                if is_word(files[number]):
                    with replacing_bytes(paths[number]) as raw:
                        raw.writelines(piece for piece in pieces if isinstance(piece, bytes))
                else:
                    with replacing(paths[number]) as output:
                        _write(output, map(str, pieces))


def _tasks(
    files: list[str],
    selection: Selection,
    cutter: Cutter,
    progress: Progress | None,
    keeps_word: bool,
) -> Iterator[_Task]:
    selection = selection._replace(is_rewritten=True)
    for number, file in enumerate(files):
        yield number, None  # so that an empty file has a result too
        if keeps_word and is_word(file) and not selection.suffixes:
            yield number, file
            if progress:
                progress(Path(file).stat().st_size)
        else:
            yield from ((number, e) for e in read_excerpts(file, selection, cutter, progress))


def _done(change: Change, task: _Task) -> tuple[int, str | bytes]:
    number, what = task
    if isinstance(what, str):
        from tokeniser.files.word import WordDocument

        return number, WordDocument(what).rewritten(change)
    return number, what.rewritten(change) if what else ""


def _write(output: TextIO, texts: Iterable[str], last: str = "") -> str:
    """Writes one file's text after the character `last`, and gives the new last character."""
    for index, text in enumerate(filter(None, texts)):
        if not index and last:
            output.write("" if last in "\r\n" else "\n")
            text = text.removeprefix("\ufeff")
        output.write(text)
        output.flush()
        last = text[-1:] or "\n"
    return last
