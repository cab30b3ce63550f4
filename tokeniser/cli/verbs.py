"""`tokeniser verbs`: a table of verbs in context, a concordance, or a frequency list."""

import shutil
import unicodedata
import warnings
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain
from typing import TextIO

from tokeniser.annotation.facts import folded
from tokeniser.annotation.sentence_reader import SentenceReader
from tokeniser.cli.converting import add_jobs, converted
from tokeniser.cli.options import add_inputs
from tokeniser.cli.streams import names_files, open_output
from tokeniser.cli.tokenising import add_tokeniser, add_wrapped, tokeniser_from
from tokeniser.errors import InputWarning
from tokeniser.files.cutting import Cutter
from tokeniser.files.passages import LineCounter, Passage
from tokeniser.formats.sentence import PlacedSentence
from tokeniser.formats.verb_page import count_page, verb_page
from tokeniser.formats.verb_table import count_table, verb_table
from tokeniser.formats.verbs import VerbRow, count_csv, verb_csv, verb_rows

_FORMATS = ("table", "csv", "html")


def configure(parser: ArgumentParser) -> None:
    add_tokeniser(parser)
    add_inputs(parser)
    add_wrapped(parser)
    parser.add_argument(
        "--format", choices=_FORMATS, help="default: table, or what the name after -o ends in"
    )
    parser.add_argument(
        "--headword",
        action="append",
        default=[],
        metavar="WORD",
        help="only the verbs that have this headword; may repeat",
    )
    parser.add_argument(
        "--count", action="store_true", help="list each headword once, the commonest first"
    )
    add_jobs(parser)


def run(arguments: Namespace) -> None:
    tokeniser = tokeniser_from(arguments)
    convert = partial(_rows, SentenceReader(tokeniser))
    cutter = Cutter(tokeniser.tokenise, arguments.wrapped, tokeniser._sentence_finder.find)
    suffix = (arguments.output or "").lower().removesuffix(".gz").rpartition(".")[2]
    form = arguments.format or (suffix if suffix in _FORMATS else "table")
    with (
        open_output(arguments) as output,
        converted(arguments, output, cutter, convert, arguments.jobs) as results,
    ):
        rows: Iterable[VerbRow] = chain.from_iterable(results)
        if arguments.headword:
            rows = _with_headwords(rows, arguments.headword)
        if arguments.count:
            write = {"table": count_table, "csv": count_csv, "html": count_page}[form]
            output.writelines(write(_counted(rows)))
        elif form == "table":
            output.writelines(verb_table(rows, names_files(arguments), _columns(output)))
        else:
            output.writelines(verb_csv(rows) if form == "csv" else verb_page(rows))


def _rows(reader: SentenceReader, passage: Passage) -> list[VerbRow]:
    lines = LineCounter(passage)
    rows: list[VerbRow] = []
    for found, readings in reader.read_text(passage.text):
        sentence = PlacedSentence(passage, lines.at(found.start), found.tokens, readings)
        rows += verb_rows(sentence, lines.at)
    return rows


def _with_headwords(rows: Iterable[VerbRow], typed: list[str]) -> Iterator[VerbRow]:
    wanted = [unicodedata.normalize("NFC", word).strip().lower() for word in typed]
    # By their letters alone, so that a headword typed without its accents can be pointed out.
    alike: dict[str, set[str]] = {folded(word): set() for word in wanted}
    for row in rows:
        alike.get(folded(row.headword), set()).add(row.headword)
        if row.headword in wanted:
            yield row
    for word in wanted:
        if word not in (found := alike[folded(word)]):
            hint = f"try {' or '.join(sorted(found))}" if found else "--count lists the headwords"
            warnings.warn(f"no verb has the headword '{word}': {hint}", InputWarning, stacklevel=1)


def _counted(rows: Iterable[VerbRow]) -> list[tuple[str, int]]:
    counts = Counter(row.headword for row in rows)
    return sorted(counts.items(), key=lambda item: (-item[1], item[0]))


def _columns(output: TextIO) -> int | None:
    return shutil.get_terminal_size().columns if output.isatty() else None
