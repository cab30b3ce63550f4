"""Stage 2: mark verb candidates, by taking affixes off a word until the root trie knows it."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from marisa_trie import Trie

from tokeniser.grammar.model import DOUBLED, GUESSED, KNOWN, VERB, Affix, Grammar
from tokeniser.memo import Memo
from tokeniser.roots import Root
from tokeniser.scanner import lookup_form

LONGEST_STEM = 48  # letters
_MOST_EXTENSIONS = 5
_NOTHING: frozenset[str] = frozenset()
_KNOWN, _GUESSED = frozenset({VERB, KNOWN}), frozenset({VERB, GUESSED})
_DOUBLED = frozenset({DOUBLED})


class Candidate(NamedTuple):
    """One way to read a word as a verb stem. A guess has its whole base for a root."""

    root: str
    classes: frozenset[str]


class Affixes:
    """The affixes of one slot, ready to be taken off the start or the end of a word."""

    def __init__(self, affixes: Iterable[Affix], at_start: bool = False) -> None:
        self._at_start = at_start
        self._affixes = list(affixes)
        self._by_edge = Memo(self._could_be_at, 5_000)

    def strip(self, word: str) -> list[tuple[str, frozenset[str]]]:
        """Each base that an affix could have made this word from, with the affix's classes."""
        bases = []
        at_start = self._at_start
        for written, replaced, classes, where in self._by_edge[word[:2] if at_start else word[-3:]]:
            if at_start:
                base = word.startswith(written) and replaced + word[len(written) :]
            else:
                base = word.endswith(written) and word[: -len(written)] + replaced
            if base and (where is None or where.search(base)):
                bases.append((base, classes))
        return bases

    def _could_be_at(self, edge: str) -> list[Affix]:
        if self._at_start:
            return [each for each in self._affixes if edge.startswith(each.written[:2])]
        return [each for each in self._affixes if edge.endswith(each.written[-3:])]


class Marker:
    def __init__(self, grammar: Grammar) -> None:
        stems = grammar.stems
        self.prefixes = Affixes(stems.prefixes, at_start=True)
        self.extensions = Affixes(stems.extensions)
        self._endings = Affixes(stems.endings)
        self._enclitics = Affixes(stems.enclitics)
        self._guess = stems.guess
        self._spelling = grammar.spelling
        self._features = stems.features
        self._ending_names = _NOTHING.union(*(each.classes for each in stems.endings))
        self._extension_names = _NOTHING.union(*(each.classes for each in stems.extensions))
        self._whole_stems: dict[str, list[Candidate]] = defaultdict(list)
        self._unextended: set[str] = set()
        bases: dict[str, list[Candidate]] = defaultdict(list)
        for root in grammar.roots:
            self._add(root, bases)
        self._trie = Trie(bases)
        self._roots = {self._trie[base]: candidates for base, candidates in bases.items()}

    def candidates(self, form: str) -> list[Candidate]:
        """The readings of a look-up form: those with known roots, or else the guesses."""
        if len(form) > LONGEST_STEM:
            return []
        guesses: list[Candidate] = []
        found = self._bare(form, guesses)
        for stem, prefix in self.prefixes.strip(form):
            found += _adding(prefix, self._bare(stem, []))
        if found or (guesses and self._guess and self._guess.fullmatch(form)):
            return found or guesses
        return []

    def _bare(self, form: str, guesses: list[Candidate]) -> list[Candidate]:
        """The known readings of a form with no prefix. Adds to `guesses` what its end allows."""
        found: list[Candidate] = []
        for stem, enclitic in [(form, _NOTHING), *self._enclitics.strip(form)]:
            if stem in self._whole_stems:
                found += _adding(enclitic, self._whole_stems[stem])
            for base, ending in self._endings.strip(stem):
                if roots := self._roots_of(base, 0):
                    found += _adding(ending | enclitic, roots)
                else:
                    guesses.append(Candidate(base, _GUESSED | ending | enclitic))
        # The first copy may stop short of the extensions: fapa-fapana.
        if not found and (second := form.find(form[:2], 3)) > 0:
            copy = form[second:]
            if copy.startswith(form[: max(3, second - 2)]):
                return _adding(_DOUBLED, self._bare(copy, []))
        return found

    def _roots_of(self, base: str, depth: int) -> list[Candidate]:
        """The longest listed root hides those inside it, which would only add false readings."""
        index = self._trie.get(base)
        if index is not None and not (depth and base in self._unextended):
            return self._roots[index]
        found = []
        if depth < _MOST_EXTENSIONS:
            for shorter, extension in self.extensions.strip(base):
                for root, classes in self._roots_of(shorter, depth + 1):
                    found.append(Candidate(root, (classes - self._features) | extension))
        return found

    def _add(self, root: Root, bases: dict[str, list[Candidate]]) -> None:
        form = lookup_form(root.form, self._spelling)
        classes = _KNOWN
        if root.features:
            classes |= self._features & {name.upper() for name in root.features}
        for name, stems in root.features.items():
            irregular = Candidate(root.form, classes | {name.upper()})
            for stem in (lookup_form(stem, self._spelling) for stem in stems):
                if name.upper() in self._ending_names:
                    self._whole_stems[stem].append(irregular)
                elif name.upper() in self._extension_names:
                    for base, _ in self._endings.strip(stem):
                        bases[base].append(irregular)
        if "unextended" in root.features:
            self._unextended.add(form)
        entries = self._whole_stems if "fixed" in root.features else bases
        entries[form].append(Candidate(root.form, classes))


def _adding(more: frozenset[str], candidates: list[Candidate]) -> list[Candidate]:
    return [Candidate(root, classes | more) for root, classes in candidates]
