"""English verbs, the pivot of all meanings: their participles and their base forms."""

import re
from collections.abc import Container, Iterator
from functools import cache

from tokeniser.files.datafiles import read_toml
from tokeniser.language.finding import RULES

_Rules = list[tuple[re.Pattern[str], str]]


class English:
    def __init__(self) -> None:
        table = read_toml(RULES / "english" / "words.toml")
        self.stop = frozenset(table["stop"].split())
        self.before_verb = frozenset(table["before_verb"].split())
        self.particles = frozenset(table["particles"].split())
        self.prepositions = frozenset(table["prepositions"].split())
        self.verb_form = re.compile(table["verb_form"])
        self.not_verb = re.compile(table["not_verb"])
        self._inflections, self._derivations, self._participle = (
            [(re.compile(old), new) for old, new in table[name]]
            for name in ("inflections", "derivations", "participle")
        )
        irregular = [forms.split() for forms in table["irregular"].split(",")]
        self._participles = {base: participle for base, _, participle in irregular}
        self._bases: dict[str, str] = {form: forms[0] for forms in irregular for form in forms}
        self._bases.update({base: base for base in self._participles})  # lay is not only of lie

    def participle(self, phrase: str) -> str:
        """The phrase with its first word as a past participle: `tie for` gives `tied for`."""
        verb, gap, rest = phrase.partition(" ")
        regular = _rewritings(verb, self._participle)
        return (self._participles.get(verb) or next(regular, verb)) + gap + rest

    def base(self, word: str, known: Container[str]) -> str:
        """The word without its inflection. `known` words settle the doubtful cases."""
        if word in self._bases:
            return self._bases[word]
        bases = list(_rewritings(word, self._inflections)) or [word]
        return next((base for base in bases if base in known), bases[0])

    def verb_behind(self, noun: str, verbs: Container[str]) -> str:
        """The verb that a noun of action is made from, or else the noun."""
        return next((verb for verb in _rewritings(noun, self._derivations) if verb in verbs), noun)


def _rewritings(word: str, rules: _Rules) -> Iterator[str]:
    return (old.sub(new, word, 1) for old, new in rules if old.search(word))


@cache
def english() -> English:
    return English()
