"""Find sequences of extensions that a text has and the lexicon does not attest."""

from collections import defaultdict
from math import sqrt
from typing import NamedTuple

from tokeniser.analyser.senses.composing import Senses, Verb
from tokeniser.mining.vocabulary import Word


class NewSequence(NamedTuple):
    root: str
    forms: tuple[str, ...]
    words: list[Word]  # commonest first
    weight: float


def verb_readings(senses: Senses, word: Word) -> list[Verb]:
    """If the word is likeliest a verb: the cuts of its extended root, the one to list first."""
    if not word.analyses or not senses.verb_in(word.analyses[0].text):
        return []
    alike = (each for each in word.analyses if each.lemma == word.analyses[0].lemma)
    verbs = list(filter(None, (senses.verb_in(each.text) for each in alike)))
    # What is listed under nciph holds of nciphis too. But bek is not known to be from b.
    bases = (verb for verb in verbs if _gives(senses, verb, verbs[0].root))
    return [min(bases, key=lambda verb: len(verb.root), default=verbs[0]), *verbs]


def _gives(senses: Senses, verb: Verb, extended: str) -> bool:
    """Whether attested extensions make this verb's root into `extended`."""
    return any(
        verb.root + "".join(forms) == extended and senses.lexicon.is_attested(verb.root, forms)
        for forms in (verb.forms[: size + 1] for size in range(len(verb.forms)))
    )


def mine_sequences(senses: Senses, words: list[Word]) -> list[NewSequence]:
    families = defaultdict(list)
    for word in sorted(words, key=lambda word: (-word.uses, word.spelling)):
        verbs = verb_readings(senses, word)
        if verbs and all(_is_new(senses, verb) for verb in verbs):
            families[verbs[0].root, senses.extensions.spelt(verbs[0].forms)].append(word)
    found = [
        NewSequence(root, forms, family, sum(sqrt(word.uses) for word in family))
        for (root, forms), family in families.items()
    ]
    return sorted(found, key=lambda each: (-each.weight, each.root, each.forms))


def _is_new(senses: Senses, verb: Verb) -> bool:
    """A guessed root is a find of its own, and its extensions wait until it is accepted."""
    attested = senses.lexicon.is_attested(verb.root, verb.forms)
    return bool(verb.forms) and not attested and not verb.guessed
