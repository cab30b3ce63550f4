"""Put a language's analyser and its reading data together."""

from collections.abc import Callable, Iterable

from tokeniser.analyser.building.tags import read_glossary
from tokeniser.analyser.manifest import has_morphology
from tokeniser.analyser.notation import Analysis
from tokeniser.analyser.parts import Parts
from tokeniser.annotation.candidates import Candidates, Grammar
from tokeniser.annotation.choosing import Chooser
from tokeniser.annotation.context import ContextRules
from tokeniser.annotation.data import ReadingData
from tokeniser.annotation.facts import Vocabulary
from tokeniser.annotation.features import FeatureTable
from tokeniser.language.finding import Language
from tokeniser.language.sources import Source


def load_chooser(
    language: Language,
    roots: Iterable[Source],
    join_rule: Callable[[str], str],
    guess_every_word: bool = False,
    senses: bool = False,
) -> Chooser:
    """A language that has no analyser still gets what its `reading/` files can say."""
    parts = Parts(language, roots) if has_morphology(language) else None

    def analyse(word: str, guess: bool) -> list[Analysis]:
        return parts.analyses(word, guess, senses) if parts else []

    def generate(analysis: str) -> list[str]:
        if not parts:
            return []
        plain = parts.senses.unmarked(analysis) if parts.senses else analysis
        return sorted(parts.morphology.generate(plain))

    data = ReadingData(language)
    tags = read_glossary(*(parts.manifest.folders if parts else ()))
    vocabulary = Vocabulary(data.lines("tests"), tags)
    features = FeatureTable(data, vocabulary)
    grammar = Grammar(analyse, generate, join_rule)
    candidates = Candidates(data, vocabulary, features, grammar, guess_every_word)
    rules = ContextRules(data, vocabulary)
    return Chooser(candidates, features, rules, edge=vocabulary.facts(["EDGE"]))
