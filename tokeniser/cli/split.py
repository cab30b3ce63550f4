"""`tokeniser split`: sentences and tokens, perhaps with analyses, in the field's formats."""

import gc
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from tokeniser.api import Tokeniser
from tokeniser.cli.converting import add_jobs, converted
from tokeniser.cli.options import add_inputs
from tokeniser.cli.streams import names_files, open_output
from tokeniser.cli.tokenising import add_tokeniser, add_wrapped, tokeniser_from
from tokeniser.errors import TokeniserError
from tokeniser.files.cutting import Cutter
from tokeniser.files.passages import LineCounter, Passage
from tokeniser.formats.conllu import Headers, Place, as_conllu, place_of
from tokeniser.formats.plain import as_lines, as_text
from tokeniser.formats.sentence import PlacedSentence
from tokeniser.scanner import Token
from tokeniser.sentences import SentenceFinder, divided_at

if TYPE_CHECKING:
    from tokeniser.annotation.sentence_reader import SentenceReader

_Written = tuple[Place | None, str]  # a sentence, with its place if the format has headers
_PLAIN_FORMATS = {"lines": as_lines, "text": as_text}
_RICH_FORMATS = ("jsonl", "conllu", "cg")
_OBJECTS_BETWEEN_COLLECTIONS = 1_000_000  # a reader's caches hold about so many, and no garbage


def configure(parser: ArgumentParser) -> None:
    add_tokeniser(parser)
    add_inputs(parser)
    formats = [*_PLAIN_FORMATS, *_RICH_FORMATS]
    parser.add_argument("--format", choices=formats, default="lines", help="default: lines")
    parser.add_argument(
        "--joiner", help="stands for a gap in a verb (default: a space in lines, _ in text)"
    )
    parser.add_argument(
        "--unjoined", action="store_true", help="in conllu, a row for each written word"
    )
    layout = parser.add_mutually_exclusive_group()
    add_wrapped(layout)
    layout.add_argument(
        "--sentence-per-line", action="store_true", help="each input line is one sentence"
    )
    parser.add_argument(
        "--abbreviations",
        action="append",
        default=[],
        metavar="FILE",
        help="more abbreviations, one a line; may repeat",
    )
    parser.add_argument(
        "--analyse",
        action="store_true",
        help="add analyses (jsonl, conllu, cg), and in conllu headwords and features",
    )
    parser.add_argument("--guess", action="store_true", help="with --analyse, admit unknown roots")
    parser.add_argument(
        "--senses", action="store_true", help="with --analyse, add English meanings (Zulu verbs)"
    )
    add_jobs(parser)


def run(arguments: Namespace) -> None:
    _check(arguments)
    tokeniser = tokeniser_from(arguments)
    finder = tokeniser._sentence_finder
    split = _Split(
        tokeniser,
        None if arguments.sentence_per_line else finder,
        _reader(tokeniser, arguments) if arguments.analyse else None,
        _writer(arguments),
        arguments.format,
    )
    cutter = Cutter(tokeniser.tokenise, arguments.wrapped, finder.find)
    # Analyses are bulky, so they are gathered only where they must cross to another process.
    convert: Callable[[Passage], Iterable[_Written]]
    convert = split.listed if arguments.jobs > 1 else split.each
    headers = Headers(names_files(arguments))
    with (
        open_output(arguments) as output,
        converted(arguments, output, cutter, convert, arguments.jobs) as results,
    ):
        for sentences in results:
            output.writelines(headers.before(at) + text if at else text for at, text in sentences)


class _Split(NamedTuple):
    tokeniser: Tokeniser
    finder: SentenceFinder | None  # with none, each line, cell or field is one sentence
    reader: "SentenceReader | None"
    write: Callable[[PlacedSentence], str]
    format: str

    def each(self, passage: Passage) -> Iterator[_Written]:
        lines = LineCounter(passage)
        is_first = True
        sentences = list(self._sentences(passage))
        read = self.reader.read(sentences) if self.reader else [[]] * len(sentences)
        for tokens, readings in zip(sentences, read, strict=True):
            if tokens:
                sentence = PlacedSentence(passage, lines.at(tokens[0].start), tokens, readings)
                place = place_of(sentence, is_first) if self.format == "conllu" else None
                yield place, self.write(sentence)
                is_first = False
            elif self.format == "text":
                yield None, "\n"

    def _sentences(self, passage: Passage) -> Iterable[list[Token]]:
        tokens = self.tokeniser.tokenise(passage.text)
        if self.finder:
            return self.finder.find(passage.text, tokens)
        return divided_at(tokens, passage.segment_ends())

    def listed(self, passage: Passage) -> list[_Written]:
        return list(self.each(passage))


def _check(arguments: Namespace) -> None:
    plain = arguments.format in _PLAIN_FORMATS
    for mistaken, cause in (
        (arguments.analyse and plain, "--analyse needs --format jsonl, conllu or cg"),
        (arguments.guess and not arguments.analyse, "--guess needs --analyse"),
        (arguments.senses and not arguments.analyse, "--senses needs --analyse"),
        (arguments.unjoined and arguments.format != "conllu", "--unjoined needs --format conllu"),
        (arguments.joiner is not None and not plain, "--joiner needs --format lines or text"),
    ):
        if mistaken:
            raise TokeniserError(cause)


def _writer(arguments: Namespace) -> Callable[[PlacedSentence], str]:
    if arguments.format in _PLAIN_FORMATS:
        write = _PLAIN_FORMATS[arguments.format]
        return write if arguments.joiner is None else partial(write, joiner=arguments.joiner)
    if arguments.format == "conllu":
        return partial(as_conllu, joined=not arguments.unjoined)
    from tokeniser.formats import cg, jsonl  # they need the analyser, which is slow to import

    return cg.as_cg if arguments.format == "cg" else jsonl.as_jsonl


def _reader(tokeniser: Tokeniser, arguments: Namespace) -> "SentenceReader":
    from tokeniser.annotation.sentence_reader import SentenceReader  # slow to import

    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    headwords = arguments.format == "conllu"
    return SentenceReader(tokeniser, arguments.guess, arguments.senses, headwords)
