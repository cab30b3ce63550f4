"""Find the classes of a word: from the word lists, from its shape, and from the marker."""

from tokeniser.language.affixes import slot_of
from tokeniser.language.classes import GUESSED, KNOWN, RESPELT, WORD, Classes
from tokeniser.language.rulebook import Affix, Rulebook
from tokeniser.language.variants import standard_forms
from tokeniser.marker import LONGEST_STEM, Marker


class WordClasses:
    def __init__(self, rulebook: Rulebook, marker: Marker) -> None:
        self._marked = marker.classes
        self._listed = rulebook.words
        self._foreign = rulebook.foreign
        self._shapes = rulebook.shapes
        self._variants = rulebook.variants
        partial = [(word, classes) for word, classes in rulebook.words.items() if len(word) > 1]
        starts = (Affix(word[:-1], "", each, None) for word, each in partial if word[-1] == "-")
        ends = (Affix(word[1:], "", each, None) for word, each in partial if word[0] == "-")
        self._by_start = slot_of(starts, at_start=True).classes_of
        self._by_end = slot_of(ends).classes_of

    def as_written(self, form: str) -> Classes:
        classes = self._by_start(form) | self._by_end(form) | self._marked(form) | WORD
        if form in self._listed or form in self._foreign:
            classes |= self._listed.get(form, 0) | self._foreign.get(form, 0)
        for shape, more in self._shapes:
            if len(form) <= LONGEST_STEM and shape.search(form):
                classes |= more
        return classes

    def as_meant(self, form: str) -> tuple[str, Classes]:
        """The standard form of a word, and its classes. A known word is taken as it stands."""
        classes = self.as_written(form)
        if classes & KNOWN or form in self._listed or form in self._foreign:
            return form, classes
        meant = form
        for standard in standard_forms(form, self._variants):
            marked = self._marked(standard)
            if marked & KNOWN or standard in self._listed:
                return standard, self.as_written(standard) | RESPELT
            if marked & GUESSED and not classes & GUESSED:
                meant, classes = standard, self.as_written(standard) | RESPELT
        return meant, classes
