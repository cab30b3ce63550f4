"""Root lists: `root<TAB>features<TAB>gloss`, of which only the root is needed."""

import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import regex

from tokeniser.errors import mistake
from tokeniser.files.reading import FilePath, name_of, read_text, split_lines
from tokeniser.scanner import plain_apostrophes

_COLUMNS = ["root", "features", "gloss"]
LETTERS = regex.compile(r"'?\p{L}[\p{L}\p{M}']*")
_FINAL_VOWEL = "a"  # of a verb as dictionaries cite it
_WHOLE = {"fixed", "class"}  # features of a word that is listed whole, and of a noun stem


class Root(NamedTuple):
    form: str  # without the final vowel: bon
    features: Mapping[str, tuple[str, ...]]  # `perfect=bone,bonwe`; a bare flag has no values
    gloss: str
    file: str
    line: int


def read_roots(file: FilePath) -> list[Root]:
    return parse_roots(read_text(file), name_of(file))


def parse_roots(text: str, file: str) -> list[Root]:
    roots = []
    for number, line in enumerate(split_lines(unicodedata.normalize("NFC", text)), 1):
        entry = line.partition("#")[0].rstrip()
        if not entry:
            continue
        cells = [_unquoted(cell.strip()) for cell in entry.split("\t")]
        if len(cells) > len(_COLUMNS):
            raise mistake(file, number, "more than three columns: root, features and gloss")
        if number == 1 and len(cells) > 1 and [*map(str.lower, cells)] == _COLUMNS[: len(cells)]:
            continue  # a spreadsheet's header
        form, features, gloss = cells + [""] * (len(_COLUMNS) - len(cells))
        form = plain_apostrophes(form.lower())
        if not form.isalpha() and not LETTERS.fullmatch(form):
            cause = f"{form!r} is no root: write letters only, and a tab before any features"
            raise mistake(file, number, cause)
        roots.append(Root(form, _features(features), gloss, file, number))
    return roots


def as_meant(added: Iterable[Root], listed: Iterable[Root]) -> Iterator[Root]:
    """A user's roots. One typed with its final vowel, as bolela, also stands for the bare root.

    It stays as typed too, since a root may end in that vowel, as Swahili's zaga in zagaa does.
    """
    known = {root.form for root in listed if not root.features.keys() & _WHOLE}
    for root in added:
        yield root
        if root.form not in known and (bare := without_final_vowel(root)):
            yield bare


def without_final_vowel(root: Root) -> Root | None:
    """None if the row cannot be a verb as a dictionary cites it."""
    cited = root.form[1:].lower().endswith(_FINAL_VOWEL) and not root.features.keys() & _WHOLE
    return root._replace(form=root.form[:-1]) if cited else None


def _unquoted(cell: str) -> str:
    """Spreadsheets may put each cell in quotes."""
    return cell[1:-1] if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell


def _features(column: str) -> dict[str, tuple[str, ...]]:
    features = {}
    for feature in column.split():
        name, _, values = feature.partition("=")
        features[name] = tuple(filter(None, values.split(",")))
    return features
