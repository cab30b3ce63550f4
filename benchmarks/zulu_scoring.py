"""Compare an analysis with the annotators'."""

from collections import Counter
from collections.abc import Iterable
from functools import cache
from itertools import accumulate, dropwhile
from pathlib import Path

from benchmarks.zulu_corpus import Token
from tokeniser.analyser.notation import Morph, parse_morphs
from tokeniser.files.datafiles import read_toml

_CORPUS_NAMES = read_toml(Path(__file__).with_name("zulu_tags.toml"))
ROOT_TAGS = ("VRoot", "NStem")
# The corpus tags some verb roots as Intrans.
_ANNOTATED_ROOT_TAGS = (*ROOT_TAGS, "Intrans")

Labels = Counter[tuple[str, str]]
Tags = tuple[str, ...]


def annotated_root(token: Token) -> str | None:
    """The verb root or noun stem that the annotators found, if they found one."""
    roots = (morph.form for morph in token.morphs if morph.tags[0] in _ANNOTATED_ROOT_TAGS)
    return next(map(str.lower, roots), None)


def root_of(analysis: str) -> str | None:
    roots = (morph.form for morph in parse_morphs(analysis) if morph.tags[0] in ROOT_TAGS)
    return next(map(str.lower, roots), None)


def has_same_stem(analysis: str, token: Token) -> bool:
    """Whether one side's root or stem is the other's with none or more of its suffixes.

    The annotators cut one word in several ways: fanel-e and fan-el-e, lingan-a and lingana.
    """
    ours = _growing_stems(parse_morphs(analysis), ROOT_TAGS)
    theirs = _growing_stems(token.morphs, _ANNOTATED_ROOT_TAGS)
    return bool(ours and theirs) and (ours[0] in theirs or theirs[0] in ours)


def _growing_stems(morphs: Iterable[Morph], tags: tuple[str, ...]) -> list[str]:
    from_root = dropwhile(lambda morph: morph.tags[0] not in tags, morphs)
    return list(accumulate(form.lower() for form, _ in from_root))


def annotated_labels(token: Token) -> Labels:
    return Counter((morph.form.lower(), morph.tags[0]) for morph in token.morphs)


def labels_of(analysis: str) -> Labels:
    """Each morph with its tag and class, under the corpus's names: ('ya', 'PossConc9')."""
    return Counter((morph.form.lower(), _corpus_name(morph)) for morph in parse_morphs(analysis))


def annotated_tags(token: Token) -> Tags:
    return tuple(morph.tags[0] for morph in token.morphs)


def tags_of(analysis: str) -> Tags:
    """Each morph's tag with its class, under the corpus's names."""
    return tuple(map(_corpus_name, parse_morphs(analysis)))


@cache
def _corpus_name(morph: Morph) -> str:
    form, (tag, *more) = morph
    name: str = _CORPUS_NAMES.get(f"{form}[{tag}]") or _CORPUS_NAMES.get(tag, tag)
    return name + "".join(_CORPUS_NAMES.get(each, each) for each in more if each[0].isdigit())


@cache
def aligned_matches(ours: Tags, theirs: Tags) -> int:
    """The most tags that match when the lists are aligned: their longest common subsequence."""
    if not ours or not theirs:
        return 0
    if ours[0] == theirs[0]:
        return 1 + aligned_matches(ours[1:], theirs[1:])
    return max(aligned_matches(ours[1:], theirs), aligned_matches(ours, theirs[1:]))


def tag_f1(pairs: Iterable[tuple[Tags, Tags]]) -> float:
    """Over all words at once, each given as our tags and the annotators'."""
    shared = found = wanted = 0
    for ours, theirs in pairs:
        shared += aligned_matches(ours, theirs)
        found += len(ours)
        wanted += len(theirs)
    return f1(shared, found, wanted)


def f1(shared: int, found: int, wanted: int) -> float:
    return 2 * shared / (found + wanted) if shared else 0.0
