"""Stage 2: mark verb candidates, by taking affixes off a word until the root trie knows it."""

from collections import defaultdict

from marisa_trie import Trie

from tokeniser.language.affixes import slot_of
from tokeniser.language.classes import CUT_SHORT, DOUBLED, GUESSED, KNOWN, VERB, Classes
from tokeniser.language.roots import Root
from tokeniser.language.rulebook import Affix, Rulebook
from tokeniser.scanner import lookup_form

LONGEST_STEM = 48  # letters
_MOST_EXTENSIONS = 5
_GUESSED_VERB = VERB | GUESSED
_LONGEST_PIECE = 6  # of a root that a stray space has broken

# One way to read a word as a verb stem: its root, or a guess's whole base, and its classes.
Candidate = tuple[str, Classes]


class Marker:
    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        stems = rulebook.stems
        self.prefixes = slot_of(stems.prefixes, at_start=True)
        self.extensions = slot_of(stems.extensions)
        self._endings = slot_of(stems.endings)
        self._enclitics = slot_of(stems.enclitics)
        self._guess = stems.guess
        self._not_inherited = ~stems.features
        self._whole_stems: dict[str, list[Candidate]] = {}
        self._unextended: set[str] = set()
        bases: dict[str, list[Candidate]] = defaultdict(list)
        for root in rulebook.roots:
            self._add(root, bases)
        self._trie = Trie(bases)
        self._find = self._trie.get
        self._roots = {self._trie[base]: candidates for base, candidates in bases.items()}

    def candidates(self, form: str) -> list[Candidate]:
        """The readings of a look-up form: those with known roots, or else the guesses."""
        found: list[Candidate] = []
        guesses: list[Candidate] = []
        if len(form) <= LONGEST_STEM:
            self._read(form, 0, found, guesses)
            for stem, prefix in self.prefixes.strip(form):
                self._read(stem, prefix, found, [])
        if found:
            return found
        if guesses and not (self._guess and self._guess.fullmatch(form)):
            guesses = []
        if len(form) <= _LONGEST_PIECE and next(self._trie.iterkeys(form), None):
            guesses.append((form, CUT_SHORT))
        return guesses

    def classes(self, form: str) -> Classes:
        """Those of all its readings."""
        classes = 0
        for _, more in self.candidates(form):
            classes |= more
        return classes

    def _read(
        self, form: str, outer: Classes, found: list[Candidate], guesses: list[Candidate]
    ) -> None:
        """Adds the readings of a form that has no prefix."""
        self._read_ending(form, outer, found, guesses)
        for stem, enclitic in self._enclitics.strip(form):
            self._read_ending(stem, outer | enclitic, found, guesses)
        # The first copy of a doubled stem may stop short of the extensions: fapa-fapana.
        second = -1 if found else form.find(form[:2], 3)
        if second > 0 and form.startswith(form[: max(3, second - 2)], second):
            self._read(form[second:], outer | DOUBLED, found, [])

    def _read_ending(
        self, stem: str, outer: Classes, found: list[Candidate], guesses: list[Candidate]
    ) -> None:
        if stem in self._whole_stems:
            found += [(root, classes | outer) for root, classes in self._whole_stems[stem]]
        for base, ending in self._endings.strip(stem):
            ending |= outer
            guesses.append((base, ending | _GUESSED_VERB))
            self._read_base(base, ending, 0, found)

    def _read_base(self, base: str, outer: Classes, depth: int, found: list[Candidate]) -> None:
        """The longest listed root hides those inside it, which would only add false readings."""
        index = self._find(base)
        if index is not None and not (depth and base in self._unextended):
            for root, classes in self._roots[index]:
                found.append((root, (classes & self._not_inherited if depth else classes) | outer))
        elif depth < _MOST_EXTENSIONS:
            for shorter, extension in self.extensions.strip(base):
                self._read_base(shorter, outer | extension, depth + 1, found)

    def _add(self, root: Root, bases: dict[str, list[Candidate]]) -> None:
        names, stems, spelling = self._rulebook.names, self._rulebook.stems, self._rulebook.spelling
        form = lookup_form(root.form, spelling)
        classes = VERB | KNOWN | stems.root_classes.get(form, 0)
        for feature in root.features:
            classes |= names.get(feature.upper(), 0) & stems.features
        for feature, irregular_stems in root.features.items():
            affix = names.get(feature.upper(), 0)
            for stem in (lookup_form(stem, spelling) for stem in irregular_stems):
                if _is_among(affix, stems.extensions):
                    for base, _ in self._endings.strip(stem):
                        bases[base].append((root.form, classes | affix))
                elif _is_among(affix, stems.endings):
                    self._whole_stems.setdefault(stem, []).append((root.form, classes | affix))
        if "unextended" in root.features:
            self._unextended.add(form)
        entries = self._whole_stems if "fixed" in root.features else bases
        entries.setdefault(form, []).append((root.form, classes))


def _is_among(classes: Classes, affixes: list[Affix]) -> bool:
    return any(classes & affix.classes for affix in affixes)
