"""How much a morph that nobody has listed looks like those that are known."""

from collections.abc import Hashable, Iterable
from functools import lru_cache
from math import log

from tokeniser.bootstrap.tally import Tally

VOWEL, CONSONANT = "V", "C"
_START, _END = "<<", ">"
_MOST_SYLLABLES = 3  # longer morphs count as alike
_LETTER_CHANCE = {VOWEL: 0.2, CONSONANT: 0.05}


def sound(letter: str, vowels: str) -> str:
    return VOWEL if letter.lower() in vowels else CONSONANT


class Shapes:
    """Each step chooses a vowel, a consonant or the end, and then the letter."""

    def __init__(self, morphs: Iterable[str], vowels: str) -> None:
        self._vowels = vowels
        self._sounds = Tally(discount=0.5, caution=1)
        self._letters = Tally(discount=0.8, caution=2)
        self._step = lru_cache(1 << 16)(self._log_chance_of_step)
        for morph in morphs:
            for before, syllables, letter in self._steps(morph):
                self._sounds.add(self._sound_contexts(before, syllables), self._sound(letter))
                self._letters.add(self._letter_contexts(before, letter), letter)

    def log_chance(self, morph: str) -> float:
        return sum(self._step(*step) for step in self._steps(morph))

    def _steps(self, morph: str) -> Iterable[tuple[str, int, str]]:
        before, syllables = _START, 0
        for letter in morph.lower() + _END:
            yield before, syllables, letter
            before = before[-1] + letter
            syllables += letter in self._vowels and syllables < _MOST_SYLLABLES

    def _log_chance_of_step(self, before: str, syllables: int, letter: str) -> float:
        kind = self._sound(letter)
        chance = self._sounds.chance(self._sound_contexts(before, syllables), kind, 1 / 3)
        if letter != _END:
            contexts = self._letter_contexts(before, letter)
            chance *= self._letters.chance(contexts, letter, _LETTER_CHANCE[kind])
        return log(chance)

    def _sound(self, letter: str) -> str:
        return letter if letter in _START + _END else sound(letter, self._vowels)

    def _sound_contexts(self, before: str, syllables: int) -> list[Hashable]:
        far, near = map(self._sound, before)
        narrower = near, (far, near), (far, before[-1]), before
        return [near, *((each, syllables) for each in narrower)]

    def _letter_contexts(self, before: str, letter: str) -> list[Hashable]:
        kind = self._sound(letter)
        return [(kind, each) for each in ("", self._sound(before[-1]), before[-1], before)]
