"""The library's annotator."""

from collections.abc import Sequence
from typing import Any

from tokeniser.annotation.assembling import load_chooser
from tokeniser.annotation.reading import AnnotatedToken, Reading, annotated
from tokeniser.api import Tokeniser
from tokeniser.explanation import explain
from tokeniser.files.reading import FilePath
from tokeniser.language.finding import find_language, shipped_languages
from tokeniser.language.sources import Files, Source, read_sources
from tokeniser.scanner import Token


class Annotator:
    """Gives each token its headword, part of speech and features, as its sentence decides them.

    The arguments are those of a `Tokeniser`.
    """

    def __init__(
        self, language: FilePath, *, roots: Files = (), rules: Files = (), wrapped: bool = False
    ) -> None:
        tokeniser = Tokeniser(language, roots=roots, rules=rules, wrapped=wrapped)
        self._load(language, tokeniser, read_sources(roots))

    @property
    def language(self) -> str:
        """The language's code."""
        return self._tokeniser.language

    def annotate(self, text: str) -> list[list[AnnotatedToken]]:
        """The sentences of `text`, each a list of its tokens."""
        sentences = self._finder.find(text, self._tokeniser.tokenise(text))
        return [list(map(annotated, tokens, self._read(tokens))) for tokens in sentences]

    def _read(self, tokens: Sequence[Token]) -> list[Reading]:
        return self._chooser.read(tokens)

    def _load(self, language: FilePath, tokeniser: Tokeniser, roots: tuple[Source, ...]) -> None:
        found = find_language(language)
        self._language = found.code if found in shipped_languages() else str(found.folder)
        self._tokeniser = tokeniser
        self._roots = roots
        self._finder = tokeniser._sentence_finder
        self._chooser = load_chooser(found, roots, self._join_rule)

    def _join_rule(self, verb: str) -> str:
        joins = explain(self._tokeniser._pipeline, verb)
        return next((each.joined_by for each in joins if each.end - each.start == len(verb)), "")

    def __repr__(self) -> str:
        return f"Annotator({self.language!r})"

    def __getstate__(self) -> dict[str, Any]:
        return {"language": self._language, "tokeniser": self._tokeniser, "roots": self._roots}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._load(state["language"], state["tokeniser"], state["roots"])
