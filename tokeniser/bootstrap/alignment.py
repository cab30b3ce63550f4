"""Line a word up with its morphs, to find what happens at each junction."""

from collections import Counter
from difflib import SequenceMatcher
from functools import cache, lru_cache
from operator import add
from typing import NamedTuple

from tokeniser.bootstrap.contexts import LATIN_VOWELS
from tokeniser.bootstrap.grammar import Morphs

REACH = 3  # letters on each side of a junction that a learned rule may change


class Seam(NamedTuple):
    """At a junction, `inserted` takes the place of the letters dropped on both sides."""

    dropped_left: int
    inserted: str
    dropped_right: int


_Alignment = tuple[tuple[int, ...], tuple[Seam, ...]]  # its cost, and its seams


@lru_cache(1 << 14)
def align(morphs: Morphs, word: str, last_shows: bool = True) -> tuple[Seam, ...] | None:
    """The fewest letters changed, if changes at junctions are enough to make the word."""
    if "".join(morphs) == word and all(morphs):
        return (Seam(0, "", 0),) * (len(morphs) - 1)
    longest = max(reversed(range(len(morphs))), key=lambda place: len(morphs[place]))

    @cache
    def rest(index: int, start: int, read: int) -> _Alignment | None:
        """Align from letter `start` of morph `index` and from letter `read` of the word."""
        morph = morphs[index]
        # Most of the longest morph must show, or any two short strings would align.
        least = (len(morph) + 1) // 2 if index == longest and len(morph) > REACH else 0
        if index == len(morphs) - 1:
            fits = morph[start:] == word[read:] and len(morph) - start >= max(least, last_shows)
            return ((0, 0, 0), ()) if fits else None
        found = []
        for dropped in range(min(REACH, len(morph) - start - least) + 1):
            core = morph[start : len(morph) - dropped]
            if not word.startswith(core, read):
                continue
            end = read + len(core)
            for added in range(min(REACH, len(word) - end) + 1):
                for skipped in range(min(REACH, len(morphs[index + 1])) + 1):
                    if after := rest(index + 1, skipped, end + added):
                        seam = Seam(dropped, word[end : end + added], skipped)
                        cost = map(add, after[0], _cost(morph, seam, morphs[index + 1]))
                        found.append((tuple(cost), (seam, *after[1])))
        return min(found, default=None)

    best = rest(0, 0, 0)
    return best[1] if best else None


def _cost(left: str, seam: Seam, right: str) -> tuple[int, int, int]:
    """Letters changed, then junctions changed, then letters that the right morph loses.

    So in a tie the left morph gives way: aba+akhi loses the prefix's vowel, as aba+enzi must. But
    an affix that goes altogether (i+li+qembu, e+i+mi+zi) goes for the sake of the one before it.
    """
    letters = seam.dropped_left + len(seam.inserted) + seam.dropped_right
    is_absorbed = letters == seam.dropped_right == len(right) and (
        letters > 1 or {left[-1:], right} <= set(LATIN_VOWELS)
    )
    return letters, letters > 0, -1 if is_absorbed else seam.dropped_right


def mismatch(morphs: Morphs, word: str) -> str:
    """Why the two cannot be aligned, by the morph that is least like its part of the word."""
    owners = [place for place, morph in enumerate(morphs) for _ in morph]
    shown = [""] * len(morphs)
    faults: Counter[int] = Counter()
    steps = SequenceMatcher(None, "".join(morphs), word, autojunk=False).get_opcodes()
    for action, start, end, word_start, word_end in steps:
        for offset in range(max(end - start, word_end - word_start)):
            owner = owners[max(0, min(start + offset, end - 1))]
            shown[owner] += word[word_start:word_end][offset : offset + 1]
            faults[owner] += action != "equal"
    place = max(faults, key=faults.__getitem__)
    found = repr(shown[place]) if shown[place] else "nothing"
    return (
        f"the word differs from its morphs: it has {found} for {morphs[place]!r}, "
        f"and a rule can change only {REACH} letters on each side of a junction"
    )


def joined(morphs: Morphs, seams: tuple[Seam, ...], start: int, end: int) -> str:
    """The surface of `morphs[start:end]` before anything outside them has touched it."""
    surface = morphs[start]
    for seam, morph in zip(seams[start : end - 1], morphs[start + 1 : end], strict=True):
        kept = surface[: len(surface) - seam.dropped_left]
        surface = kept + seam.inserted + morph[seam.dropped_right :]
    return surface


def halves(left: str, right: str, surface: str) -> tuple[str, str] | None:
    """What each of two elements must become for the pair to spell `surface`."""
    seams = align((left, right), surface, last_shows=False)
    if seams is None:
        return None
    dropped_left, inserted, dropped_right = seams[0]
    kept_left, kept_right = left[: len(left) - dropped_left], right[dropped_right:]
    if dropped_right and not dropped_left:
        return kept_left, inserted + kept_right
    if dropped_right > 1 and inserted.endswith(right[0]):  # in+philo: n > m, and ph > p
        return kept_left + inserted[:-1], right[0] + kept_right
    return kept_left + inserted, kept_right
