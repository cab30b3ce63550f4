"""Line a word up with its morphs, to find what happens at each junction."""

from functools import cache, lru_cache
from typing import NamedTuple

from tokeniser.bootstrap.grammar import Morphs

REACH = 3  # letters on each side of a junction that a learned rule may change


class Seam(NamedTuple):
    """At a junction, `inserted` takes the place of the letters dropped on both sides."""

    dropped_left: int
    inserted: str
    dropped_right: int


_Alignment = tuple[tuple[int, int], tuple[Seam, ...]]  # its cost, and its seams


@lru_cache(1 << 10)
def align(morphs: Morphs, word: str) -> tuple[Seam, ...] | None:
    """The fewest letters changed, if changes at junctions are enough to make the word.

    In a tie the left morph gives way: aba+akhi loses the prefix's vowel, as aba+enzi must.
    """
    longest = max(map(len, morphs))

    @cache
    def rest(index: int, start: int, read: int) -> _Alignment | None:
        """Align from letter `start` of morph `index` and from letter `read` of the word."""
        morph = morphs[index]
        # Most of the longest morph must show, or any two short strings would align.
        least = (len(morph) + 1) // 2 if len(morph) == longest and len(morph) > REACH else 0
        if index == len(morphs) - 1:
            fits = morph[start:] == word[read:] and len(morph) - start >= max(least, 1)
            return ((0, 0), ()) if fits else None
        found = []
        for dropped in range(min(REACH, len(morph) - start - least) + 1):
            core = morph[start : len(morph) - dropped]
            if not word.startswith(core, read):
                continue
            end = read + len(core)
            for added in range(min(REACH, len(word) - end) + 1):
                for skipped in range(min(REACH, len(morphs[index + 1])) + 1):
                    if after := rest(index + 1, skipped, end + added):
                        (letters, on_the_right), seams = after
                        cost = letters + dropped + added + skipped, on_the_right + skipped
                        seam = Seam(dropped, word[end : end + added], skipped)
                        found.append((cost, (seam, *seams)))
        return min(found, default=None)

    best = rest(0, 0, 0)
    return best[1] if best else None


def joined(morphs: Morphs, seams: tuple[Seam, ...], start: int, end: int) -> str:
    """The surface of `morphs[start:end]` before anything outside them has touched it."""
    surface = morphs[start]
    for seam, morph in zip(seams[start : end - 1], morphs[start + 1 : end], strict=True):
        kept = surface[: len(surface) - seam.dropped_left]
        surface = kept + seam.inserted + morph[seam.dropped_right :]
    return surface


def halves(left: str, right: str, surface: str) -> tuple[str, str] | None:
    """What each of two elements must become for the pair to spell `surface`."""
    seams = align((left, right), surface)
    if seams is None:
        return None
    dropped_left, inserted, dropped_right = seams[0]
    kept_left, kept_right = left[: len(left) - dropped_left], right[dropped_right:]
    if dropped_right and not dropped_left:
        return kept_left, inserted + kept_right
    if dropped_right > 1 and inserted.endswith(right[0]):  # in+philo: n > m, and ph > p
        return kept_left + inserted[:-1], right[0] + kept_right
    return kept_left + inserted, kept_right
