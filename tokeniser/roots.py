"""Root lists: `root<TAB>features<TAB>gloss`, of which only the root is needed."""

import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

from tokeniser.errors import mistake
from tokeniser.reading import FilePath, name_of, read_text, split_lines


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
        form, _, rest = entry.partition("\t")
        features, _, gloss = rest.partition("\t")
        form = form.strip().lower().replace("’", "'")
        if not form.replace("'", "").isalpha():
            cause = f"'{form}' is no root: write letters only, and a tab before any features"
            raise mistake(file, number, cause)
        if "\t" in gloss:
            raise mistake(file, number, "more than three columns: root, features and gloss")
        roots.append(Root(form, _features(features), gloss.strip(), file, number))
    return roots


def _features(column: str) -> dict[str, tuple[str, ...]]:
    features = {}
    for feature in column.split():
        name, _, values = feature.partition("=")
        features[name] = tuple(filter(None, values.split(",")))
    return features
