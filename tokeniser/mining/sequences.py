"""Find sequences of extensions that a text has and the lexicon does not attest."""

from collections import defaultdict
from math import sqrt
from typing import NamedTuple

from tokeniser.analyser.senses import Senses, Verb
from tokeniser.mining.vocabulary import Word


class NewSequence(NamedTuple):
    root: str
    forms: tuple[str, ...]
    words: list[Word]  # commonest first
    weight: float


def verb_readings(senses: Senses, word: Word) -> list[Verb]:
    """If the word is likeliest a verb: that reading, and other cuts of the same extended root."""
    if not word.analyses or not senses.verb_in(word.analyses[0].text):
        return []
    alike = (each for each in word.analyses if each.lemma == word.analyses[0].lemma)
    return list(filter(None, (senses.verb_in(each.text) for each in alike)))


def mine_sequences(senses: Senses, words: list[Word]) -> list[NewSequence]:
    families = defaultdict(list)
    for word in sorted(words, key=lambda word: (-word.uses, word.spelling)):
        verbs = verb_readings(senses, word)
        if verbs and all(_is_new(senses, verb) for verb in verbs):
            verb = min(verbs, key=lambda verb: len(verb.root))
            families[verb.root, senses.extensions.spelt(verb.forms)].append(word)
    found = [
        NewSequence(root, forms, family, sum(sqrt(word.uses) for word in family))
        for (root, forms), family in families.items()
    ]
    return sorted(found, key=lambda each: (-each.weight, each.root, each.forms))


def _is_new(senses: Senses, verb: Verb) -> bool:
    """A guessed root is a find of its own, and its extensions wait until it is accepted."""
    attested = senses.lexicon.is_attested(verb.root, verb.forms)
    return bool(verb.forms) and not attested and not verb.guessed
