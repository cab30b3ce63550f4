"""`tokeniser explain`: the root and the rules behind each verb, and its reading."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from tokeniser.api import Tokeniser
from tokeniser.cli.converting import add_jobs, converted
from tokeniser.cli.options import add_inputs
from tokeniser.cli.streams import names_files, open_output
from tokeniser.cli.tokenising import add_tokeniser, add_wrapped, tokeniser_from
from tokeniser.explanation import Explanation, explain
from tokeniser.files.cutting import Cutter
from tokeniser.files.passages import LineCounter, Passage
from tokeniser.files.reading import hard_breaks
from tokeniser.formats.explanations import Read, explanation_rows
from tokeniser.formats.html import explained, explanation_start
from tokeniser.formats.page import PAGE_END

if TYPE_CHECKING:
    from tokeniser.annotation.sentence_reader import SentenceReader


def configure(parser: ArgumentParser) -> None:
    add_tokeniser(parser)
    add_inputs(parser)
    add_wrapped(parser)
    parser.add_argument("--format", choices=["text", "html"], default="text")
    parser.add_argument(
        "--analyse",
        action="store_true",
        help="add each reading and the context rules that chose it (a page or terminal has them)",
    )
    add_jobs(parser)


def run(arguments: Namespace) -> None:
    tokeniser = tokeniser_from(arguments)
    as_page = arguments.format == "html"
    with open_output(arguments) as output:
        reader = None
        # Programs read the rows, so there the readings must be asked for.
        if arguments.analyse or as_page or output.isatty():
            from tokeniser.annotation.sentence_reader import SentenceReader  # slow to import

            reader = SentenceReader(tokeniser)
        explainer = _Explainer(tokeniser, reader, arguments.wrapped, names_files(arguments))
        convert = explainer.sections if as_page else explainer.rows
        find = tokeniser._sentence_finder.find if reader else None
        cutter = Cutter(tokeniser.tokenise, arguments.wrapped, find)
        with converted(arguments, output, cutter, convert, arguments.jobs) as results:
            output.write(explanation_start() if as_page else "")
            output.writelines(results)
            output.write(PAGE_END if as_page else "")


class _Explainer(NamedTuple):
    tokeniser: Tokeniser
    reader: "SentenceReader | None"
    wrapped: bool
    names_files: bool

    def rows(self, passage: Passage) -> str:
        file = f"{passage.file}:" if self.names_files else ""
        lines = LineCounter(passage)
        rows = explanation_rows(self._joins(passage.text), list(self._readings(passage.text)))
        return "".join(f"{file}{lines.at(start)}\t{row}\n" for start, row in rows)

    def sections(self, passage: Passage) -> str:
        breaks = hard_breaks(self.wrapped).finditer(passage.text)
        lines = LineCounter(passage)
        sections = []
        for start, end in pairwise([0, *(match.end() for match in breaks), len(passage.text)]):
            if text := passage.text[start:end].lstrip():
                part = passage._replace(text=text, line=lines.at(end - len(text)))
                sections.append(explained(part, self._joins(text), list(self._readings(text))))
        return "".join(sections)

    def _joins(self, text: str) -> list[Explanation]:
        return explain(self.tokeniser._pipeline, text, self.wrapped)

    def _readings(self, text: str) -> Iterator[Read]:
        """Of the verbs, and of the other words that have an analysis."""
        if self.reader:
            for sentence, readings in self.reader.read_text(text):
                for token, reading in zip(sentence, readings, strict=True):
                    if token.parts or reading.analysis or reading.analyses:
                        yield token, reading
