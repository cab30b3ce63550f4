"""Find the classes of a word: from the word lists, from its shape, and from the marker."""

from tokeniser.language.affixes import slot_of
from tokeniser.language.classes import GUESSED, KNOWN, RESPELT, WORD, Classes
from tokeniser.language.rulebook import Affix, Rulebook
from tokeniser.marker import LONGEST_STEM, Marker

_MOST_VARIANTS = 32  # of one word
_LONGEST_RESPELT = 60  # letters


class WordClasses:
    def __init__(self, rulebook: Rulebook, marker: Marker) -> None:
        self._marker = marker
        self._listed = dict(rulebook.words)
        self._in_any_list = {
            form: self._listed.get(form, 0) | rulebook.foreign.get(form, 0)
            for form in (*rulebook.words, *rulebook.foreign)
        }
        self._shapes = [(shape.search, classes) for shape, classes in rulebook.shapes]
        self._variants = [(each.search, each.sub, standard) for each, standard in rulebook.variants]
        partial = [(word, classes) for word, classes in rulebook.words.items() if len(word) > 1]
        starts = (Affix(word[:-1], "", each, None) for word, each in partial if word[-1] == "-")
        ends = (Affix(word[1:], "", each, None) for word, each in partial if word[0] == "-")
        self._starts, self._ends = slot_of(starts, at_start=True), slot_of(ends)

    def as_written(self, form: str) -> Classes:
        return self._with_listed(form, self._marker.classes(form))

    def as_meant(self, form: str) -> tuple[str, Classes]:
        """The standard form of a word, and its classes. A known word is taken as it stands."""
        classes = self.as_written(form)
        if classes & KNOWN or form in self._in_any_list:
            return form, classes
        meant = form
        for standard in self.standard_forms(form):
            marked = self._marker.classes(standard)
            if marked & KNOWN or standard in self._listed:
                return standard, self._with_listed(standard, marked | RESPELT)
            if marked & GUESSED and not classes & GUESSED:
                meant, classes = standard, self._with_listed(standard, marked | RESPELT)
        return meant, classes

    def _with_listed(self, form: str, classes: Classes) -> Classes:
        """Adds the classes that word lists and shapes give."""
        classes |= self._starts.classes_of(form) | self._ends.classes_of(form) | WORD
        if form in self._in_any_list:
            classes |= self._in_any_list[form]
        if len(form) <= LONGEST_STEM:
            for has_shape, more in self._shapes:
                if has_shape(form):
                    classes |= more
        return classes

    def standard_forms(self, form: str) -> list[str]:
        """What a form may stand for. Each variant applies or not, to what those before it gave."""
        if len(form) > _LONGEST_RESPELT:
            return []
        forms = [form]
        for is_in, respell, replacements in self._variants:
            if len(forms) == 1 and not is_in(form):
                continue
            matching = [*filter(is_in, forms)]
            for replacement in replacements:
                for each in matching:
                    if (respelt := respell(replacement, each)) and respelt not in forms:
                        forms.append(respelt)
            if len(forms) > _MOST_VARIANTS:
                break
        return forms[1 : _MOST_VARIANTS + 1]
