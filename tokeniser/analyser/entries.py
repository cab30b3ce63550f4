"""Turn the rows of root and stem lists into lexicon entries, as the manifest directs."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from tokeniser.analyser.manifest import EntryRule, Manifest
from tokeniser.analyser.senses.lexicon import ATTESTED, LEXICALISED
from tokeniser.files.reading import FilePath, name_of, read_text, split_lines
from tokeniser.language.finding import shipped_languages
from tokeniser.language.roots import Root, as_meant, parse_roots, read_roots, without_final_vowel
from tokeniser.language.sources import Source
from tokeniser.scanner import plain_apostrophes

# In the open transducer any letters may fill a slot, and the slot's mark follows them.
FILLED_SLOT = re.compile(r"([^\[\]{}]*)\{(\d+)=([^{}]*)\}")


class Slot(NamedTuple):
    """A place in the grammar for roots that all inflect alike."""

    rule: int  # its index in the manifest
    value: str  # of the feature that the rule names in `each`

    @property
    def mark(self) -> str:
        return f"{{{self.rule}={self.value}}}"


class Entry(NamedTuple):
    slot: Slot
    root: Root
    stem: str  # what the sound rules see: the root, or an irregular stem of it


def listed_entries(manifest: Manifest) -> Iterator[Entry]:
    for file in dict.fromkeys(rule.file for rule in manifest.entries):
        rows = read_stems(file) if file else _listed_roots(manifest)
        yield from entries_of(rows, manifest, file)


def _listed_roots(manifest: Manifest) -> list[Root]:
    """In a user's own language, the shapes of roots show which were typed with a final vowel."""
    roots = read_roots(manifest.language.root_list)
    if manifest.language in shipped_languages():
        return roots
    shapes = [rule.guess for rule in manifest.entries if rule.guess and not rule.file]

    def fits(root: Root) -> bool:
        return any(shape.fullmatch(root.form) for shape in shapes)

    bare = filter(None, (without_final_vowel(root) for root in roots if not fits(root)))
    return [*roots, *filter(fits, bare)]


def added_rows(lists: Iterable[Source], manifest: Manifest) -> list[Root]:
    """The rows of a user's lists."""
    rows = [row for source in lists for row in _parse_stems(source.text, source.name)]
    stems = [row for row in rows if _stem_list(row, manifest)]
    verbs = verb_rows_of(rows, manifest)
    listed = read_roots(manifest.language.root_list) if verbs else []
    if any(map(without_final_vowel, listed)):
        return [*stems, *as_meant(verbs, listed)]
    # No root of this language ends in the vowel, and one that did would add false readings.
    return [*stems, *(without_final_vowel(row) or row for row in verbs)]


def entries_of(rows: Iterable[Root], manifest: Manifest, file: Path | None) -> Iterator[Entry]:
    """The entries for rows of the stem list `file`, or for verb roots if it is None."""
    rules = [(number, rule) for number, rule in enumerate(manifest.entries) if rule.file == file]
    for row in rows:
        for number, rule in rules:
            if _takes(rule, row):
                stems = row.features.get(rule.stems, ()) if rule.stems else (row.form,)
                for value in row.features.get(rule.each, ()) if rule.each else ("",):
                    for stem in stems:
                        yield Entry(Slot(number, value), row, manifest.respelt(stem))


def added_entries(rows: list[Root], manifest: Manifest) -> Iterator[Entry]:
    """The entries for a user's rows, which may be verb roots or stems of an open class."""
    if not rows:
        return
    for row in rows:
        if file := _stem_list(row, manifest):
            entries = entries_of([row], manifest, file)
            yield from (each for each in entries if manifest.entries[each.slot.rule].guess)
    # A row that only tells of a listed root's meanings must not make that root a regular one.
    listed = {root.form for root in read_roots(manifest.language.root_list)}
    verbs = [
        row
        for row in verb_rows_of(rows, manifest)
        if row.form not in listed or row.features.keys() - {ATTESTED, LEXICALISED}
    ]
    yield from entries_of(verbs, manifest, None)


def verb_rows_of(rows: Iterable[Root], manifest: Manifest) -> list[Root]:
    return [row._replace(form=row.form.lower()) for row in rows if not _stem_list(row, manifest)]


def _stem_list(row: Root, manifest: Manifest) -> Path | None:
    """The list that a user's row belongs to: a noun stem is told by its `class`."""
    rules = (rule for rule in manifest.entries if rule.file and rule.guess)
    return next((rule.file for rule in rules if rule.each in row.features), None)


def _takes(rule: EntryRule, row: Root) -> bool:
    def holds(condition: str) -> bool:
        name, _, value = condition.partition("=")
        return name in row.features and (not value or value in row.features[name])

    return all(map(holds, rule.when)) and not any(map(holds, rule.unless))


def read_stems(file: FilePath) -> list[Root]:
    """A list in the format of the verb roots, but names keep their capitals."""
    return _parse_stems(read_text(file), name_of(file))


def _parse_stems(text: str, file: str) -> list[Root]:
    text = unicodedata.normalize("NFC", text)
    lines = [plain_apostrophes(line.lstrip().removeprefix('"')) for line in split_lines(text)]
    return [
        row._replace(form=lines[row.line - 1][: len(row.form)]) for row in parse_roots(text, file)
    ]
