"""Find English meanings of verbs that a translation has and the lexicon lacks."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from tokeniser.analyser.senses.composing import Senses, Verb
from tokeniser.analyser.senses.english import english
from tokeniser.mining.alignment import align
from tokeniser.mining.sequences import verb_readings
from tokeniser.mining.vocabulary import Word, words_of
from tokeniser.scanner import clean_form

_WEAKEST_LINK = 0.3
_LEAST_WEIGHT = 0.02  # that of one good link in forty uses
_MOST_MEANINGS = 3  # for one extended root
_PARTICLE_REACH = 4  # words after the verb
_VERBAL_SHARE = 0.15  # of an English word's uses must look like a verb's


class SentencePair(NamedTuple):
    line: int
    text: str
    english: str
    words: list[Word]


class NewMeaning(NamedTuple):
    root: str
    forms: tuple[str, ...]
    meaning: str
    evidence: list[SentencePair]  # surest first
    pairs: int  # that have the verb
    weight: float


class _Sighting(NamedTuple):
    strength: float
    pair: SentencePair
    particle: str


def mine_meanings(senses: Senses, pairs: Sequence[SentencePair]) -> list[NewMeaning]:
    """Best evidence first. The words of the pairs must have been analysed."""
    units, verbs = _units(senses, {word: None for pair in pairs for word in pair.words})
    sentences = [list(map(_plain, words_of(pair.english))) for pair in pairs]
    bases, english_verbs = _english_bases(sentences, senses.lexicon.verbs())
    places = [[at for at, word in enumerate(words) if word in bases] for words in sentences]
    sides = [
        ([units[word] for word in pair.words], [bases[words[at]] for at in content])
        for pair, words, content in zip(pairs, sentences, places, strict=True)
    ]
    sightings: dict[str, dict[str, dict[int, _Sighting]]] = defaultdict(lambda: defaultdict(dict))
    for number, links in enumerate(align(sides)):
        left, right = sides[number]
        for i, j, strength in sorted(links, key=lambda link: link.strength):
            if strength >= _WEAKEST_LINK and left[i] in verbs and right[j] in english_verbs:
                particle = _particle(sentences[number], places[number][j])
                sightings[left[i]][right[j]][number] = _Sighting(strength, pairs[number], particle)
    uses = Counter(unit for left, _ in sides for unit in set(left))
    found = [
        meaning
        for unit, seen in sightings.items()
        for meaning in _new_meanings(senses, verbs[unit], seen, uses[unit])
    ]
    return sorted(found, key=lambda each: (-each.weight, each.root, each.forms, each.meaning))


def _units(senses: Senses, words: Iterable[Word]) -> tuple[dict[Word, str], dict[str, list[Verb]]]:
    """What each word is aligned as, and the cuts of each unit that is a verb, likeliest first."""
    units = {}
    votes: dict[str, Counter[Verb]] = defaultdict(Counter)
    for word in words:
        units[word] = word.analyses[0].lemma if word.analyses else word.spelling.lower()
        cuts = dict.fromkeys(v._replace(before="", after="") for v in verb_readings(senses, word))
        for place, cut in enumerate(_active(senses, cut) for cut in cuts):
            if place == 0:
                units[word] = f"-{cut.root}{''.join(cut.forms)}-"
            votes[units[word]][cut] += word.uses if place == 0 else 0
    return units, {unit: [cut for cut, _ in cuts.most_common()] for unit, cuts in votes.items()}


def _active(senses: Senses, verb: Verb) -> Verb:
    """A passive is evidence for its active, unless it has a meaning of its own."""
    if senses.lexicon.meanings(verb.root, verb.forms):
        return verb
    kept = [at for at, tag in enumerate(verb.tags) if tag not in senses.extensions.voice_tags]
    forms, tags = (tuple(parts[at] for at in kept) for parts in (verb.forms, verb.tags))
    return verb._replace(forms=forms, tags=tags)


def _plain(word: str) -> str:
    return "-".join(map(clean_form, word.split("-")))


def _english_bases(sentences: list[list[str]], verbs: set[str]) -> tuple[dict[str, str], set[str]]:
    """The base form of each word that has content, and which of those are verbs."""
    language = english()
    counts = Counter(word for words in sentences for word in words)
    known = verbs | counts.keys()
    bases = {
        word: word if word in verbs else language.base(word, known)
        for word in counts
        if word.isalpha() and word not in language.stop and word not in language.particles
    }
    uses: Counter[str] = Counter()
    verbal: Counter[str] = Counter()
    for words in sentences:
        for before, word in pairwise(["", *words]):
            if word in bases:
                uses[bases[word]] += 1
                inflected = language.verb_form.search(word) and bases[word] != word
                cued = before in language.before_verb and not language.not_verb.search(word)
                verbal[bases[word]] += bool(inflected or cued)
    verbs = verbs | {base for base in uses if verbal[base] >= _VERBAL_SHARE * uses[base]}
    return {word: language.verb_behind(base, verbs) for word, base in bases.items()}, verbs


def _particle(words: list[str], verb: int) -> str:
    following = words[verb + 1 : verb + 1 + _PARTICLE_REACH]
    if following and following[0] in english().prepositions:
        return following[0]
    for word in following:
        if word in english().particles:
            return word
        if word in english().before_verb:
            break
    return ""


def _new_meanings(
    senses: Senses, cuts: list[Verb], seen: dict[str, dict[int, _Sighting]], uses: int
) -> list[NewMeaning]:
    known = {word for cut in cuts for meaning in senses.meanings(cut) for word in meaning.split()}
    root, forms = cuts[0].root, cuts[0].forms
    found = []
    for verb in seen.keys() - known:
        sightings = sorted(seen[verb].values(), key=lambda each: (-each.strength, each.pair.line))
        particle, count = Counter(each.particle for each in sightings).most_common(1)[0]
        meaning = f"{verb} {particle}".strip() if count > max(1, len(sightings) / 2) else verb
        strength = sum(each.strength for each in sightings)
        evidence = [each.pair for each in sightings]
        if (weight := strength**2 / uses) >= _LEAST_WEIGHT:
            found.append(NewMeaning(root, forms, meaning, evidence, uses, weight))
    return sorted(found, key=lambda each: (-each.weight, each.meaning))[:_MOST_MEANINGS]
