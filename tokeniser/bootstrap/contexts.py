"""Write modifiers that make given changes, from the most general context to the narrowest."""

import unicodedata
from collections.abc import Iterable, Iterator, Sequence

from tokeniser.bootstrap.grammar import VOWEL_LIST, Grammar, Modifier
from tokeniser.bootstrap.modifiers import NOTHING

Pairs = Sequence[tuple[str, str]]  # an element, and what it must become

LATIN_VOWELS = "aeiou"
_MAX_ALTERNATIVES = 3  # a context that names more morphs is a word list in disguise


def vowels_of(grammar: Grammar, morphs: Iterable[str]) -> str:
    """The grammar's own list, or else the Latin vowel letters with any accents that are in use."""
    if listed := grammar.lists.get(VOWEL_LIST):
        return "".join(listed)
    letters = set("".join([*morphs, *("".join(each) for each in grammar.lists.values())]))
    accented = [
        letter
        for letter in sorted(letters - set(LATIN_VOWELS))
        if unicodedata.normalize("NFD", letter)[0] in LATIN_VOWELS
    ]
    return LATIN_VOWELS + "".join(accented)


def pre_modifiers(pairs: Pairs, vowels: str) -> list[Modifier]:
    kept, dropped, (added, *other_additions) = _endings(pairs)
    if other_additions:
        return []
    modifiers = []
    for ending in _dropped(dropped, vowels):
        # A morph that goes altogether is no evidence about the end of a longer one.
        for context in _before(kept, bool(ending)) if any(kept) or not ending else [""]:
            if not ending:
                modifiers.append(Modifier(context, f"$0{added}"))
            elif context:
                modifiers.append(Modifier(f"({context}){ending}", f"$1{added}"))
            else:
                modifiers.append(Modifier(ending, added or NOTHING))
    return modifiers


def post_modifiers(pairs: Pairs, lefts: Pairs, vowels: str) -> list[Modifier]:
    # Which consonant follows can matter to a consonant, as in n+p > mp. If it seems to matter to
    # a vowel, that is an accident of a few words, and they are better listed as exceptions.
    by_letter = any({*old[-1:], *(set(new) - set(old))} - set(vowels) for old, new in lefts)
    backwards = _endings([(old[::-1], new[::-1]) for old, new in pairs])
    kept, dropped, (added, *other_additions) = ({text[::-1] for text in each} for each in backwards)
    if other_additions:
        return []
    modifiers = []
    for opening in _dropped(dropped, vowels):
        # As on the left, but what a lone vowel does, a morph's first vowel does too.
        if any(kept) or set(opening) <= set(f"[{vowels}]"):
            for context in _after(kept, bool(opening), vowels, by_letter):
                if opening:
                    modifiers.append(Modifier(f"{opening}({context})", f"{added}$1"))
                else:
                    modifiers.append(Modifier(context, f"{added}$0"))
        if opening and not any(kept):
            modifiers.append(Modifier(opening, added or NOTHING))
    return modifiers


def _endings(pairs: Pairs) -> tuple[set[str], set[str], set[str]]:
    """How the pairs begin alike, how the old elements go on, and how the new ones do."""
    kept, dropped, added = set(), set(), set()
    for old, new in pairs:
        alike = next(size for size in range(len(old), -1, -1) if new.startswith(old[:size]))
        kept.add(old[:alike])
        dropped.add(old[alike:])
        added.add(new[alike:])
    return kept, dropped, added


def _dropped(letters: set[str], vowels: str) -> Iterator[str]:
    """One vowel that drops says little of the others; two suggest that all do."""
    if len(letters) == 1:
        yield from letters
    elif all(len(letter) == 1 and letter in vowels for letter in letters):
        yield _any_of(vowels)
        yield _any_of(letters)


def _before(kept: set[str], edge_is_fixed: bool) -> Iterator[str]:
    """Contexts for what stays of the left elements."""
    last = {each[-1:] for each in kept}
    if edge_is_fixed or len(last) > _MAX_ALTERNATIVES:
        yield ".*"
    if all(kept):
        yield f".*{_any_of(last)}"
    if len(kept) == 1:
        yield from filter(None, kept)
    elif all(kept) and len(kept) <= _MAX_ALTERNATIVES:
        yield "|".join(sorted(kept))


def _after(kept: set[str], edge_is_fixed: bool, vowels: str, by_letter: bool) -> Iterator[str]:
    """Contexts for what stays of the right elements."""
    if edge_is_fixed:
        yield ".*"
    if not all(kept):
        return
    vowel, consonant = _any_of(vowels), f"[^{_any_of(vowels).strip('[]')}]"
    first = {each[0] for each in kept}
    syllables = {sum(map(each.count, vowels)) for each in kept}
    if first <= set(vowels):
        yield f"{vowel}.*"
    elif first.isdisjoint(vowels):
        yield f"{consonant}.*"
        if min(syllables) > 1:
            yield f"{consonant}+{vowel}.*{vowel}.*"
        elif syllables == {1}:
            yield f"{consonant}+{vowel}{consonant}*"
    elif not edge_is_fixed:
        return  # what happens before a vowel and before a consonant are two facts
    if by_letter or edge_is_fixed or first <= set(vowels):
        yield f"{_any_of(first)}.*"


def _any_of(letters: Iterable[str]) -> str:
    ordered = sorted(set(letters), key=lambda letter: (letter == "-", letter))  # never a range
    return ordered[0] if len(ordered) == 1 else f"[{''.join(ordered)}]"
