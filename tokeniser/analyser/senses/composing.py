"""Mark a verb's extensions as attested, new or lexicalised, and compose its meaning."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from tokeniser.analyser.notation import GUESS, Analysis, Sense
from tokeniser.analyser.senses.extensions import Extensions
from tokeniser.analyser.senses.lexicon import Lexicon
from tokeniser.errors import TokeniserError
from tokeniser.language.finding import Language, shipped_languages
from tokeniser.language.roots import Root, read_roots
from tokeniser.possessive import compile_possessive

_FOLDER, _EXTENSIONS = "senses", "extensions.toml"
ATT, NEW, LEX = "[ATT]", "[NEW]", "[LEX]"
_MORPH = re.compile(r"([^\[\]]+)\[([^\[\]]+)\]")
_NOT_IN_A_GLOSS = re.compile(r"[\s()\[\]{}+@]+")  # the notation has its own use for these


class Verb(NamedTuple):
    """An analysis, cut around its extended root."""

    before: str
    root: str
    guessed: bool
    forms: tuple[str, ...]  # of the extensions
    tags: tuple[str, ...]
    after: str


class Senses:
    """The marks and meanings of one language's verbs, with what the user's `rows` add."""

    def __init__(self, language: Language, rows: Iterable[Root] = ()) -> None:
        folder = language.folder / _FOLDER
        self.extensions = Extensions(folder / _EXTENSIONS)
        shipped = [row for file in sorted(folder.glob("*.tsv")) for row in read_roots(file)]
        self.rows = [*rows, *shipped, *(row for row in read_roots(language.root_list) if row.gloss)]
        self.lexicon = Lexicon(self.extensions, self.rows)
        root, tags, nominal = (
            "|".join(re.escape(f"[{tag}]") for tag in names) or "(?!)"
            for names in (
                [self.extensions.root_tag],
                self.extensions.tags,
                self.extensions.nominal_tags,
            )
        )
        self._verb = compile_possessive(
            rf"(?<![^\]])([^\[\]+]+)({re.escape(GUESS)})?{root}((?:[^\[\]]+(?:{tags}))*+)"
            rf"(?![^\[\]]*(?:{nominal}))"
        )
        marks = "|".join(map(re.escape, (ATT, NEW, LEX)))
        self._added = re.compile(rf"\([^()\[\]]*\)(?={root}|{tags})|({tags})(?:{marks})")

    def verb_in(self, analysis: str) -> Verb | None:
        """The verb in an analysis that has no marks yet."""
        found = self._verb.search(analysis)
        if not found:
            return None
        morphs = _MORPH.findall(found[3])
        forms, tags = tuple(form for form, _ in morphs), tuple(tag for _, tag in morphs)
        before, after = analysis[: found.start()], analysis[found.end() :]
        return Verb(before, found[1], bool(found[2]), forms, tags, after)

    def marked(self, analysis: Analysis, glossed: bool) -> list[Analysis]:
        """One analysis for each reading of the extensions, and if `glossed`, for each meaning."""
        verb = self.verb_in(analysis.text)
        if verb is None:
            return [analysis]
        readings = []
        for size in self._lexicalised_sizes(verb):
            meanings: list[tuple[str | None, tuple[str, ...]]] = []
            meanings += self._meanings(verb, size) if glossed else ()
            for meaning, glosses in meanings or [(None, ())]:
                sense = Sense(analysis.lemma, meaning) if glossed else None
                text = self._written(verb, size, glosses)
                readings.append(replace(analysis, text=text, sense=sense))
        return readings

    def unmarked(self, analysis: str) -> str:
        """Marks are not checked: a stored analysis must outlive the lexicon's growth."""
        return self._added.sub(r"\1", analysis)

    def meanings(self, verb: Verb) -> list[str]:
        sizes = self._lexicalised_sizes(verb)
        return [meaning for size in sizes for meaning, _ in self._meanings(verb, size)]

    def _lexicalised_sizes(self, verb: Verb) -> list[int]:
        """How many extensions may belong to a lexicalised meaning: most first, and last none."""
        sizes = () if verb.guessed else range(len(verb.forms), 0, -1)
        return [size for size in sizes if self.lexicon.meanings(verb.root, verb.forms[:size])] + [0]

    def _meanings(self, verb: Verb, size: int) -> Iterator[tuple[str, tuple[str, ...]]]:
        """Each meaning, with the glosses of the root and of the extensions that make it up."""
        for gloss in () if verb.guessed else self.lexicon.meanings(verb.root, verb.forms[:size]):
            for meaning, glosses in self.extensions.compose(gloss, verb.tags[size:], verb.after):
                yield meaning, (gloss, *[""] * size, *glosses)

    def _written(self, verb: Verb, size: int, glosses: tuple[str, ...]) -> str:
        forms = (verb.root + GUESS * verb.guessed, *verb.forms)
        tags = (self.extensions.root_tag, *verb.tags)
        morphs = [
            f"{form}{_bracketed(gloss)}[{tag}]"
            for form, gloss, tag in zip(forms, glosses or [""] * len(forms), tags, strict=True)
        ]
        if size:
            morphs[size] += LEX
        if size < len(verb.forms):
            morphs[-1] += ATT if self.lexicon.is_attested(verb.root, verb.forms) else NEW
        return verb.before + "".join(morphs) + verb.after


def _bracketed(gloss: str) -> str:
    return f"({_NOT_IN_A_GLOSS.sub('_', gloss).strip('_')})" if gloss else ""


def has_senses(language: Language) -> bool:
    return (language.folder / _FOLDER / _EXTENSIONS).is_file()


def require_senses(language: Language) -> None:
    if not has_senses(language):
        codes = ", ".join(each.code for each in shipped_languages() if has_senses(each))
        raise TokeniserError(
            f"there are no meanings for '{language.code}': use {codes}, "
            f"or a folder that holds {_FOLDER}/{_EXTENSIONS}"
        )
