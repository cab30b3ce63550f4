"""A compiled grammar at work, on words and analyses as strings."""

import re
import unicodedata
import warnings
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import chain

from tokeniser.analyser.entries import FILLED_SLOT, Slot, added_entries
from tokeniser.analyser.lookup.ambiguity import RootLoops
from tokeniser.analyser.lookup.compounds import AUXILIARY, Compounds, LookUp
from tokeniser.analyser.lookup.doubling import bracketings, spelt_out
from tokeniser.analyser.lookup.misspellings import MISSPELT, Misspellings
from tokeniser.analyser.lookup.network import Network
from tokeniser.analyser.lookup.transducer import LISTED, OPEN, Transducer, read_att
from tokeniser.analyser.manifest import Manifest
from tokeniser.analyser.notation import GUESS
from tokeniser.errors import InputWarning
from tokeniser.language.roots import Root
from tokeniser.scanner import plain_apostrophes

MAX_WORD = 100  # characters; the longest real verbs have under half of this
MAX_ANALYSIS = 1000
# Limits on the open transducer. No word of the corpora has over 8 forms or 220 readings.
_MOST_FORMS, _MOST_READINGS, _SAFELY_SHORT = 24, 1000, 18
_CLEAN_WORD = re.compile(r"[A-Za-zÀ-ıŊ-ž]++(?: [A-Za-zÀ-ıŊ-ž]++)*")  # most are, which saves time
_LONGEST_PREFIX, _SHORTEST_NAME = 12, 3
_HAS_A_NAME = re.compile(r"(?<![^\]])[A-Z]").search
_GAP = re.compile(r"[\s_]+")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_NEVER_IN_A_WORD = re.compile("[<>@$\0\ud800-\udfff]")
_NEVER_IN_AN_ANALYSIS = re.compile("[{}@\0\ud800-\udfff]")
_MORPH = re.compile(r"(?<![^\]])[^\[\].+]+")


class Morphology:
    """Listed roots are in one transducer. Added and guessed roots fill the slots of the other."""

    def __init__(self, manifest: Manifest, added_roots: Iterable[Root] = ()) -> None:
        self.manifest = manifest
        self._listed = Transducer(manifest, LISTED)
        self._open = Transducer(manifest, OPEN)
        self._misspellings = Misspellings(manifest)
        self._mends = bool(manifest.misspellings) or manifest.run_together
        self._roots_of: dict[str, set[str]] = defaultdict(set)  # by stem and slot mark
        self._stems_of: dict[str, set[str]] = defaultdict(set)
        added = list(added_roots)
        self._compounds = Compounds(manifest, added, self._simple)
        for slot, root, stem in added_entries(added, manifest):
            if unknown := {*stem, slot.mark} - self._open.symbols:
                what = slot.value if slot.mark in unknown else min(unknown)
                cause = f"the grammar has no '{what}', so '{root.form}' cannot be analysed"
                warnings.warn(f"{root.file}:{root.line}: {cause}", InputWarning, stacklevel=3)
            self._roots_of[stem + slot.mark].add(root.form)
            self._stems_of[root.form].add(stem + slot.mark)

    def known(self, word: str) -> set[str]:
        """The analyses with a listed or an added root."""
        return self._simple(word) or self._compound(word, self._simple)

    def _compound(self, word: str, last_verb: LookUp) -> set[str]:
        if not self.manifest.auxiliaries or not _GAP.search(word):
            return set()
        return self._compounds.analyses(_cleaned(word), last_verb)

    def as_written(self, word: str) -> set[str]:
        """What the listed transducer says of the word itself, which `flookup` would say too."""
        return self._listed_analyses(self.lookup_forms(word))

    def _listed_analyses(self, forms: list[str]) -> set[str]:
        return set(chain.from_iterable(map(self._listed.up, forms)))

    def _simple(self, word: str) -> set[str]:
        forms = self.lookup_forms(word)
        analyses = self._listed_analyses(forms)
        if self.manifest.capitals and forms and (word.isupper() or not analyses):
            for spelling in _name_spellings(_cleaned(word)):
                found = self._listed.up(self.manifest.respelt(spelling))
                analyses.update(filter(_HAS_A_NAME, found))
        if self._roots_of:
            for before, filled, after in self._open_analyses(forms):
                analyses.update(before + r + after for r in self._roots_of.get(filled[0], ()))
        return analyses

    def misspelt(self, word: str) -> set[str]:
        """The known analyses of what may have been meant, marked as such."""
        if not self._mends or not _GAP.search(word):
            return set()
        mended = self._misspellings.mended(_cleaned(word).lower())
        return {analysis + MISSPELT for form in mended for analysis in self.known(form)}

    def guessed(self, word: str) -> set[str]:
        """The analyses with any root or stem of a shape that the manifest allows."""
        return self._guessed_simple(word) or self._compound(word, self._guessed_simple)

    def _guessed_simple(self, word: str) -> set[str]:
        return {analysis for analysis, _, _ in self.guessed_stems(word)}

    def guessed_stems(self, word: str) -> set[tuple[str, str, Slot]]:
        """Each guessed analysis, with its stem and the slot that the stem fills."""
        # A capital that opens the word, or fills it, says nothing about the stem.
        forms = self.lookup_forms(word.lower() if word.isupper() else word[:1].lower() + word[1:])
        # But the whole word may be a name, or an abbreviation.
        if self.manifest.capitals and forms and (word.isupper() or word.istitle()):
            forms += [word] if word.isalpha() else []
        analyses = set()
        for before, filled, after in self._open_analyses(forms):
            if self._may_guess(filled[1], int(filled[2])):
                slot = Slot(int(filled[2]), filled[3])
                analyses.add((before + filled[1] + GUESS + after, filled[1], slot))
        return analyses

    def generate(self, analysis: str) -> set[str]:
        if len(analysis) > MAX_ANALYSIS or _NEVER_IN_AN_ANALYSIS.search(analysis):
            return set()
        if analysis.endswith(MISSPELT) and analysis.count(MISSPELT) == 1:
            words = self.generate(analysis.removesuffix(MISSPELT))
            mistyped = {form for word in words for form in self._misspellings.mistyped(word)}
            return {form for form in mistyped if not self.known(form)}
        if self.manifest.auxiliaries and AUXILIARY in analysis:
            return self._compounds.words(analysis, self.generate)
        forms = self._listed.down(analysis)
        for morph in _MORPH.finditer(analysis):
            before, after = analysis[: morph.start()], analysis[morph.end() :]
            guessed = after.startswith(GUESS)
            fillings = self._guesses(morph[0]) if guessed else self._stems_of.get(morph[0], ())
            for filled in fillings:
                forms += self._open.down(before + filled + after.removeprefix(GUESS))
        return set(spelt_out(forms))

    def lookup_forms(self, word: str) -> list[str]:
        """What the transducers are asked about a written word."""
        if not (word := _cleaned(word)):
            return []
        forms = bracketings(word.lower())
        if self.manifest.capitals and not word.islower():
            for spelling in {word, word[0].lower() + word[1:]} - {word.lower()}:
                forms += bracketings(spelling)
        return list(map(self.manifest.respelt, forms)) if self.manifest.respell else forms

    def _open_analyses(self, forms: list[str]) -> Iterator[tuple[str, re.Match[str], str]]:
        if forms and self._too_ambiguous(forms):
            cause = f"'{forms[0]}' is too ambiguous to try with guessed or added roots"
            warnings.warn(cause, InputWarning, stacklevel=2)
            return
        for analysis in chain.from_iterable(map(self._open.up, forms)):
            start = analysis.rfind("]", 0, analysis.index("{")) + 1
            if filled := FILLED_SLOT.match(analysis, start):
                yield analysis[:start], filled, analysis[filled.end() :]

    def _too_ambiguous(self, forms: list[str]) -> bool:
        if len(forms) > _MOST_FORMS:
            return True
        long = (piece for piece in forms[0].split() if len(piece) > _SAFELY_SHORT)
        return any(self._root_loops.most_readings(piece) > _MOST_READINGS for piece in long)

    @cached_property
    def _root_loops(self) -> RootLoops:
        return RootLoops(Network.from_att(read_att(self.manifest, OPEN)))

    def _may_guess(self, stem: str, rule: int) -> bool:
        shape = self.manifest.entries[rule].guess
        return bool(shape and shape.fullmatch(stem))

    def _guesses(self, stem: str) -> list[str]:
        marks = filter(None, map(FILLED_SLOT.fullmatch, self._open.symbols))
        return [stem + mark[0] for mark in marks if self._may_guess(stem, int(mark[2]))]


def _name_spellings(word: str) -> list[str]:
    """Where capitals are missing or everywhere, a name may start after any prefix."""
    cuts = range(min(len(word) - _SHORTEST_NAME + 1, _LONGEST_PREFIX))
    names = [word[:cut].lower() + word[cut:].capitalize() for cut in cuts]
    prefix, hyphen, abbreviation = word.partition("-")
    return [*names, prefix.lower() + hyphen + abbreviation.upper()]


def _cleaned(word: str) -> str:
    """With plain letters and single spaces; empty if it cannot be a word."""
    if not _CLEAN_WORD.fullmatch(word):
        word = unicodedata.normalize("NFKC", plain_apostrophes(_INVISIBLE.sub("", word)))
        word = "" if _NEVER_IN_A_WORD.search(word) else _GAP.sub(" ", word).strip()
    return word if len(word) <= MAX_WORD else ""
