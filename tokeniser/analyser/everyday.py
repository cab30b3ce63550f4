"""Undo everyday spelling by the tokeniser's rules, so that no grammar need state them again."""

from dataclasses import replace
from functools import cached_property

from tokeniser.analyser.lookup.misspellings import MISSPELT
from tokeniser.analyser.lookup.morphology import MAX_WORD
from tokeniser.analyser.notation import Analysis
from tokeniser.language.loader import load_rulebook
from tokeniser.language.sources import Source, read_settings
from tokeniser.pipeline import Pipeline
from tokeniser.respelling import standard_words


class EverydaySpelling:
    """The rules are loaded for the first verb that needs them."""

    def __init__(self, language: str, roots: tuple[Source, ...]) -> None:
        self._language, self._roots = language, roots

    def standard(self, verb: str) -> str | None:
        """`Nkase bueee` gives `nka se bue`. A word without a gap is left, as it may be no verb."""
        written = verb.replace("_", " ").split()
        if len(written) < 2 or len(verb) > MAX_WORD or not "".join(written).isprintable():
            return None
        words = standard_words(self._pipeline, written)
        return " ".join(words) if words != written else None

    @cached_property
    def _pipeline(self) -> Pipeline:
        settings = read_settings(self._language)
        return Pipeline(load_rulebook(settings._replace(roots=settings.roots + self._roots)))


def as_misspelt(analysis: Analysis) -> Analysis:
    return replace(analysis, text=analysis.text.removesuffix(MISSPELT) + MISSPELT)
