"""Choose the tokens of running text that go to the analyser."""

from tokeniser.analyser import Analyser, Analysis
from tokeniser.files.reading import FilePath
from tokeniser.formats.sentence import form_of
from tokeniser.language.loader import load_rulebook
from tokeniser.language.sources import read_settings
from tokeniser.scanner import Token


class TokenAnalyser:
    """Where verbs are written as one word, every word is analysed; elsewhere, only verbs are."""

    def __init__(
        self, language: FilePath, roots: list[FilePath], guess: bool, senses: bool
    ) -> None:
        self._analyser = Analyser(language, roots=roots, guess=guess, senses=senses)
        self._every_word = not load_rulebook(read_settings(language)).joins

    def __call__(self, token: Token) -> list[Analysis] | None:
        if token.kind not in ("verb", "word"):
            return None
        analyses = self._analyser.analyse(form_of(token))
        if token.parts or self._every_word:
            return analyses
        # With no prefixes to vouch for it, a guess would make a verb of most nouns.
        return [analysis for analysis in analyses if not analysis.guessed] or None
