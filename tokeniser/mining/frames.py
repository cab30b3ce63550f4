"""Find unlisted roots in a disjunctively written language, by the prefixes before them."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from math import sqrt
from typing import NamedTuple

from tokeniser.errors import TokeniserError
from tokeniser.language.classes import GUESSED, KNOWN
from tokeniser.matching import loop
from tokeniser.matching.automaton import Automaton, Condition
from tokeniser.memo import Memo
from tokeniser.mining.doubts import Doubts
from tokeniser.mining.examples import EXAMPLE_WORDS
from tokeniser.pipeline import Pipeline
from tokeniser.scanner import clean_form, lookup_form

_MOST_EXTENSIONS = 3
_SHORTEST_ROOT = 2
_SHORTEST_EXTENDED_ROOT = 3  # a shorter one would swallow the longer roots that start like it


class Proposal(NamedTuple):
    root: str
    in_frames: int  # uses after prefixes that only a verb can follow
    uses: int
    forms: list[str]  # those seen in frames, commonest first
    example: str
    perhaps: str  # the listed root, or the two words, that may have been meant

    @property
    def weight(self) -> float:
        """Several forms count for more than many uses of one, which may be a noun or a slip."""
        return len(self.forms) * sqrt(self.in_frames) * self.in_frames / self.uses


@dataclass
class _Evidence:
    spellings: Counter[str] = field(default_factory=Counter)
    # The look-up form of the next word, for each use in a frame.
    followers: Counter[str] = field(default_factory=Counter)
    example: str = ""

    @property
    def in_frames(self) -> int:
        return self.followers.total()


Gathered = dict[str, _Evidence]


def mine_roots(pipeline: Pipeline, parts: Iterable[Gathered]) -> list[Proposal]:
    """The roots that would explain the corpus's guessed verbs, best evidence first.

    `parts` has what a `gatherer` found in each part of the corpus, in order.
    """
    verbs = _merged(parts)
    evidence = {form: found for form, found in verbs.items() if _is_unlisted(pipeline, form)}
    for form, found in evidence.items():
        _drop_broken_uses(form, found, verbs)
    possible = {form: dict(_possible_roots(pipeline, form)) for form in evidence}
    support: Counter[str] = Counter()
    unextended: Counter[str] = Counter()
    for form, roots in possible.items():
        for root, extended in roots.items():
            support[root] += 2 if evidence[form].in_frames else 1
            unextended[root] += not extended and evidence[form].in_frames > 0
    families = defaultdict(list)
    for form, roots in possible.items():
        # A root must be seen in a frame without extensions, or stems would be cut to the bone.
        if seen := [root for root in roots if unextended[root]]:
            best = max(seen, key=lambda root: (support[root], form.startswith(root), -len(root)))
            families[best].append(evidence[form])
    doubts = Doubts(pipeline)
    proposals = [
        _propose(pipeline, root, family, doubts)
        for root, family in families.items()
        if any(form.in_frames for form in family)
    ]
    return sorted(proposals, key=lambda each: (bool(each.perhaps), -each.weight, each.root))


def _merged(parts: Iterable[Gathered]) -> Gathered:
    verbs: Gathered = defaultdict(_Evidence)
    for form, found in (item for part in parts for item in part.items()):
        verbs[form].spellings.update(found.spellings)
        verbs[form].followers.update(found.followers)
        verbs[form].example = verbs[form].example or found.example
    return dict(verbs)


def _drop_broken_uses(form: str, found: _Evidence, verbs: Gathered) -> None:
    """`bade la` is badela with a stray space, if the corpus has that as often in one piece."""
    for follower, uses in list(found.followers.items()):
        whole = verbs.get(form + follower) if follower else None
        if whole and whole.spellings.total() >= uses:
            del found.followers[follower]


def gatherer(pipeline: Pipeline) -> Callable[[Iterable[str]], Gathered]:
    """Gives the evidence in some lines."""
    rulebook = pipeline.rulebook
    if rulebook.frames is None:
        raise TokeniserError("mining needs a VERB_FRAME among the language's [patterns]")
    if rulebook.stems.guess is None:
        raise TokeniserError("mining needs a guess in [stems], to say what a verb may look like")
    frames = Automaton([Condition(rulebook.frames)], pipeline.alphabet, context="left")
    verb_form = Memo[str, str](lambda word: _verb_form(pipeline, word), 100_000)
    return partial(_gather, pipeline, frames, verb_form)


def _gather(
    pipeline: Pipeline, frames: Automaton, verb_form: Memo[str, str], lines: Iterable[str]
) -> Gathered:
    evidence: Gathered = defaultdict(_Evidence)
    for line in lines:
        tokens = pipeline.classifier.read(line)
        words = [line[tokens.start(at) : tokens.end(at)] for at in range(len(tokens.pieces))]
        for index, word in enumerate(words):
            if not (form := verb_form[word]):
                continue
            found = evidence[form]
            found.spellings[clean_form(word)] += 1
            if not word.istitle() and loop.in_context(1, frames.start, tokens.pieces, index, -1):
                follower = "".join(words[index + 1 : index + 2])
                found.followers[lookup_form(follower, pipeline.rulebook.spelling)] += 1
                found.example = found.example or _as_typed(line, tokens, index)
    return evidence


def _as_typed(line: str, tokens: loop.Tokens, index: int) -> str:
    """The text around a token, with its punctuation where the writer put it."""
    first = max(0, index - EXAMPLE_WORDS)
    last = min(len(tokens.pieces) - 1, index + EXAMPLE_WORDS)
    return " ".join(line[tokens.start(first) : tokens.end(last)].split())


def _verb_form(pipeline: Pipeline, word: str) -> str:
    """The look-up form of a word that may be a verb stem."""
    if not (word[1:].islower() or word.isupper()):  # two words with no space: lavaKambe
        return ""
    form = lookup_form(word, pipeline.rulebook.spelling)
    is_verb = any(classes & (KNOWN | GUESSED) for _, classes in pipeline.marker.candidates(form))
    return form if is_verb and form.replace("'", "").isalpha() else ""


def _is_unlisted(pipeline: Pipeline, form: str) -> bool:
    listed = form in pipeline.rulebook.words  # a particle, or a noun known to look like a verb
    return not listed and bool(_guessed_bases(pipeline, form)) and not _is_respelt(pipeline, form)


def _is_respelt(pipeline: Pipeline, form: str) -> bool:
    """Another spelling of a listed verb, as Lesotho's lula is of dula."""
    standard = pipeline.classifier.words.standard_forms(form)
    return any(pipeline.marker.classes(each) & KNOWN for each in standard)


def _guessed_bases(pipeline: Pipeline, form: str) -> list[str]:
    """What is left of a form without its ending, and without a passive or the like."""
    marker, never_in_root = pipeline.marker, pipeline.rulebook.stems.never_in_root
    bases = []
    for guess in (base for base, classes in marker.candidates(form) if classes & GUESSED):
        inner = marker.extensions.strip(guess)
        bases += [base for base, classes in inner if classes & never_in_root] or [guess]
    return bases


def _possible_roots(pipeline: Pipeline, form: str) -> Iterator[tuple[str, bool]]:
    """Each root that could underlie a form, and whether that needs an extension; plainest last."""
    marker = pipeline.marker
    bases = _guessed_bases(pipeline, form)
    stems = [stem for stem, _ in marker.prefixes.strip(form)]
    levels = [bases, [base for stem in stems for base in _guessed_bases(pipeline, stem)]]
    for _ in range(_MOST_EXTENSIONS):
        outer = levels[-1] + (bases if len(levels) == 2 else [])
        levels.append([base for each in outer for base, _ in marker.extensions.strip(each)])
    for level in reversed(levels):
        shortest = _SHORTEST_ROOT if level is bases else _SHORTEST_EXTENDED_ROOT
        yield from ((root, level is not bases) for root in level if len(root) >= shortest)


def _propose(pipeline: Pipeline, root: str, family: list[_Evidence], doubts: Doubts) -> Proposal:
    family.sort(key=lambda form: (-form.in_frames, -form.spellings.total()))
    forms = [form.spellings.most_common(1)[0][0] for form in family if form.in_frames]
    in_frames = sum(form.in_frames for form in family)
    spellings = sum((form.spellings for form in family), Counter[str]())
    written = _as_written(pipeline, root, spellings)
    perhaps = doubts.about(written, forms[0]) if len(forms) == 1 else ""
    return Proposal(written, in_frames, spellings.total(), forms, family[0].example, perhaps)


def _as_written(pipeline: Pipeline, root: str, spellings: Counter[str]) -> str:
    """Give a root back the accents that look-up drops, as most of its uses have them."""
    spelling = pipeline.rulebook.spelling
    votes: Counter[str] = Counter()
    for word, uses in spellings.items():
        starts = (word[:size] for size in range(len(word) + 1))
        start = max((s for s in starts if root.startswith(lookup_form(s, spelling))), key=len)
        if start:  # a word with a prefix says nothing of the root's first letters
            votes[start + root[len(lookup_form(start, spelling)) :]] += uses
    return max(votes, key=votes.__getitem__, default=root)
