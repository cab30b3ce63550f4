"""Read the lists of abbreviations, whose full stops do not end sentences."""

from collections.abc import Iterable, Iterator

from tokeniser.errors import mistake
from tokeniser.files.reading import split_lines
from tokeniser.language.sources import Source
from tokeniser.scanner import clean_form

# What may follow an abbreviation in a list.
PLAIN = ""  # never ends a sentence: Prof.
NUMBER = "number"  # is an abbreviation only before a number: No.
FINAL = "final"  # ends a sentence before a capital: etc.


def parse_abbreviations(lists: Iterable[Source]) -> dict[str, str]:
    """The mark of each abbreviation, by its clean form less the last stop. Later lists win."""
    return dict(entry for source in lists for entry in _entries(source))


def _entries(source: Source) -> Iterator[tuple[str, str]]:
    for number, line in enumerate(split_lines(source.text), 1):
        if words := line.partition("#")[0].split():
            mark = " ".join(words[1:])
            if mark not in (PLAIN, NUMBER, FINAL):
                cause = f"write one abbreviation a line, then at most '{NUMBER}' or '{FINAL}'"
                raise mistake(source.name, number, cause)
            yield clean_form(words[0]).removesuffix("."), mark
