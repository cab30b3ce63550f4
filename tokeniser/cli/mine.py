"""`tokeniser mine`: the roots, stems and meanings that a corpus has and the lists lack."""

import warnings
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from itertools import pairwise

from tokeniser.analyser.manifest import has_morphology
from tokeniser.analyser.senses.composing import require_senses
from tokeniser.api import Tokeniser
from tokeniser.cli.converting import add_jobs, converted
from tokeniser.cli.options import add_inputs
from tokeniser.cli.streams import STANDARD_OUTPUT, open_output
from tokeniser.cli.tokenising import add_tokeniser
from tokeniser.errors import InputWarning, TokeniserError
from tokeniser.files.cutting import Cutter
from tokeniser.files.folders import identity
from tokeniser.files.passages import Passage
from tokeniser.files.reading import STANDARD_INPUT, read_lines
from tokeniser.language.finding import Language, find_language
from tokeniser.mining.conjunctive import mine_bitext, mine_text
from tokeniser.mining.frames import Gathered, gatherer, mine_roots
from tokeniser.mining.report import proposal_line, report
from tokeniser.mining.vocabulary import Reader
from tokeniser.scanner import scan

_CUTTER = Cutter(scan, wrapped=False)


def configure(parser: ArgumentParser) -> None:
    add_tokeniser(parser)
    add_inputs(parser)
    parser.add_argument(
        "--english", metavar="FILE", help="the text's translation, line for line, to find meanings"
    )
    add_jobs(parser)


def run(arguments: Namespace) -> None:
    tokeniser = Tokeniser(arguments.language, roots=arguments.roots, rules=arguments.rules)
    pipeline, language = tokeniser._pipeline, find_language(arguments.language)
    _protect_root_lists(arguments, language)
    if arguments.english is not None or (
        pipeline.rulebook.frames is None and has_morphology(language)
    ):
        lines = _guessers_finds(arguments, language)
    else:
        with converted(arguments, None, _CUTTER, _Gatherer(tokeniser), arguments.jobs) as parts:
            lines = list(map(proposal_line, mine_roots(pipeline, parts)))
        if not lines:
            cause = "no unlisted verb follows the prefixes of VERB_FRAME in this text"
            warnings.warn(f"found no new roots: {cause}", InputWarning, stacklevel=1)
    with open_output(arguments) as output:
        output.writelines(f"{line}\n" for line in lines)


def _protect_root_lists(arguments: Namespace, language: Language) -> None:
    """The output holds only what the lists lack, so it would wipe out a list that it replaced."""
    output = None if arguments.output in STANDARD_OUTPUT else identity(arguments.output)
    if output and output in map(identity, [language.root_list, *arguments.roots]):
        cause = "it is a root list in use, and mine writes only the new roots; choose another file"
        raise TokeniserError(f"will not replace {arguments.output}: {cause}")


class _Gatherer:
    """Pickles as its tokeniser, for the systems on which a worker starts afresh."""

    def __init__(self, tokeniser: Tokeniser) -> None:
        self._tokeniser = tokeniser
        self._gather = gatherer(tokeniser._pipeline)

    def __call__(self, passage: Passage) -> Gathered:
        return self._gather(_segments(passage))

    def __reduce__(self) -> tuple[type["_Gatherer"], tuple[Tokeniser]]:
        return _Gatherer, (self._tokeniser,)


def _guessers_finds(arguments: Namespace, language: Language) -> list[str]:
    from tqdm import tqdm  # slow to import

    if arguments.english is not None:
        require_senses(language)
        if arguments.english == STANDARD_INPUT and STANDARD_INPUT in arguments.files:
            raise TokeniserError("the text and its English cannot both come from standard input")
    # The work comes after the reading, so it has a count of its own, shown on a terminal.
    with tqdm(unit=" look-ups", delay=1, leave=False, disable=None) as bar:
        reader = Reader(language, arguments.roots, bar.update)
        if arguments.english is None:
            finds = mine_text(reader, _lines(arguments, _CUTTER))
        else:
            english = list(read_lines(arguments.english, arguments.encoding))
            finds = mine_bitext(reader, list(_lines(arguments, None)), english)
    return list(report(finds))


def _lines(arguments: Namespace, cutter: Cutter | None) -> Iterator[str]:
    """Each line, cell, field or paragraph; with a cutter, a very long one in pieces."""
    with converted(arguments, None, cutter, _segments, arguments.jobs) as passages:
        for segments in passages:
            yield from segments


def _segments(passage: Passage) -> list[str]:
    return [passage.text[start:end] for start, end in pairwise([0, *passage.segment_ends()])]
