"""Read the lists of abbreviations, whose full stops do not end sentences."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from tokeniser.errors import mistake
from tokeniser.files.reading import FilePath, name_of, read_lines
from tokeniser.language.finding import RULES
from tokeniser.language.sources import all_sources, read_settings
from tokeniser.scanner import clean_form

_LIST = "abbreviations.txt"
# What may follow an abbreviation in a list.
PLAIN = ""  # never ends a sentence: Prof.
NUMBER = "number"  # is an abbreviation only before a number: No.
FINAL = "final"  # ends a sentence before a capital: etc.


def read_abbreviations(language: FilePath, files: Iterable[FilePath] = ()) -> dict[str, str]:
    """The mark of each abbreviation, by its clean form less the last stop. Later lists win."""
    rule_files, _ = all_sources(read_settings(language))
    folders = dict.fromkeys([RULES, *(Path(source.name).parent for source in rule_files)])
    lists = [folder / _LIST for folder in folders if (folder / _LIST).is_file()]
    return dict(entry for file in [*lists, *files] for entry in _entries(file))


def _entries(file: FilePath) -> Iterator[tuple[str, str]]:
    for number, line in enumerate(read_lines(file), 1):
        if words := line.partition("#")[0].split():
            mark = " ".join(words[1:])
            if mark not in (PLAIN, NUMBER, FINAL):
                cause = f"write one abbreviation a line, then at most '{NUMBER}' or '{FINAL}'"
                raise mistake(name_of(file), number, cause)
            yield clean_form(words[0]).removesuffix("."), mark
