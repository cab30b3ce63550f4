"""Find unlisted roots in a disjunctively written language, by the prefixes before them."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from math import sqrt
from typing import NamedTuple

from tokeniser.errors import TokeniserError
from tokeniser.language.classes import GUESSED
from tokeniser.matching.automaton import Automaton, Condition
from tokeniser.matching.running import loop
from tokeniser.memo import Memo
from tokeniser.mining.examples import example_at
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

    @property
    def weight(self) -> float:
        """Several forms count for more than many uses of one, which may be a noun or a slip."""
        return len(self.forms) * sqrt(self.in_frames) * self.in_frames / self.uses


@dataclass
class _Evidence:
    spellings: Counter[str] = field(default_factory=Counter)
    in_frames: int = 0
    example: str = ""


Gathered = dict[str, _Evidence]


def mine_roots(pipeline: Pipeline, parts: Iterable[Gathered]) -> list[Proposal]:
    """The roots that would explain the corpus's guessed verbs, best evidence first.

    `parts` has what a `gatherer` found in each part of the corpus, in order.
    """
    evidence: Gathered = defaultdict(_Evidence)
    for form, found in (item for part in parts for item in part.items()):
        evidence[form].spellings.update(found.spellings)
        evidence[form].in_frames += found.in_frames
        evidence[form].example = evidence[form].example or found.example
    possible = {form: dict(_possible_roots(pipeline, form)) for form in evidence}
    support: Counter[str] = Counter()
    unextended: Counter[str] = Counter()
    for form, roots in possible.items():
        for root, extended in roots.items():
            support[root] += 2 if evidence[form].in_frames else 1
            unextended[root] += not extended
    families = defaultdict(list)
    for form, roots in possible.items():
        # A root must be seen without extensions, or every stem would be cut to the bone.
        if seen := [root for root in roots if unextended[root]]:
            best = max(seen, key=lambda root: (support[root], form.startswith(root), -len(root)))
            families[best].append(evidence[form])
    proposals = [
        _propose(pipeline, root, family)
        for root, family in families.items()
        if any(form.in_frames for form in family)
    ]
    return sorted(proposals, key=lambda proposal: (-proposal.weight, proposal.root))


def gatherer(pipeline: Pipeline) -> Callable[[Iterable[str]], Gathered]:
    """Gives the evidence in some lines."""
    rulebook = pipeline.rulebook
    if rulebook.frames is None:
        raise TokeniserError("mining needs a VERB_FRAME among the language's [patterns]")
    frames = Automaton([Condition(rulebook.frames)], pipeline.alphabet, backwards=True)
    guessed_form = Memo[str, str](lambda word: _guessed_form(pipeline, word), 100_000)
    return partial(_gather, pipeline, frames, guessed_form)


def _gather(
    pipeline: Pipeline, frames: Automaton, guessed_form: Memo[str, str], lines: Iterable[str]
) -> Gathered:
    evidence: Gathered = defaultdict(_Evidence)
    for line in lines:
        tokens = pipeline.classifier.read(line)
        words = [line[tokens.start(at) : tokens.end(at)] for at in range(len(tokens.pieces))]
        for index, word in enumerate(words):
            if not (form := guessed_form[word]):
                continue
            found = evidence[form]
            found.spellings[clean_form(word)] += 1
            if not word.istitle() and loop.in_context(1, frames.start, tokens.pieces, index, -1):
                found.in_frames += 1
                found.example = found.example or example_at(words, index).strip()
    return evidence


def _guessed_form(pipeline: Pipeline, word: str) -> str:
    form = lookup_form(word, pipeline.rulebook.spelling)
    guessed = any(classes & GUESSED for _, classes in pipeline.marker.candidates(form))
    listed = form in pipeline.rulebook.words  # a particle, or a noun known to look like a verb
    return form if guessed and not listed and form.replace("'", "").isalpha() else ""


def _possible_roots(pipeline: Pipeline, form: str) -> Iterator[tuple[str, bool]]:
    """Each root that could underlie a form, and whether that needs an extension; plainest last."""
    marker, never_in_root = pipeline.marker, pipeline.rulebook.stems.never_in_root
    bases = []
    for guess in (base for base, classes in marker.candidates(form) if classes & GUESSED):
        inner = marker.extensions.strip(guess)
        bases += [base for base, classes in inner if classes & never_in_root] or [guess]
    levels = [bases, [base for each in bases for base, _ in marker.prefixes.strip(each)]]
    for _ in range(_MOST_EXTENSIONS):
        outer = levels[-1] + (bases if len(levels) == 2 else [])
        levels.append([base for each in outer for base, _ in marker.extensions.strip(each)])
    for level in reversed(levels):
        shortest = _SHORTEST_ROOT if level is bases else _SHORTEST_EXTENDED_ROOT
        yield from ((root, level is not bases) for root in level if len(root) >= shortest)


def _propose(pipeline: Pipeline, root: str, family: list[_Evidence]) -> Proposal:
    family.sort(key=lambda form: (-form.in_frames, -form.spellings.total()))
    forms = [form.spellings.most_common(1)[0][0] for form in family if form.in_frames]
    in_frames = sum(form.in_frames for form in family)
    uses = sum(form.spellings.total() for form in family)
    return Proposal(_as_written(pipeline, root, forms), in_frames, uses, forms, family[0].example)


def _as_written(pipeline: Pipeline, root: str, forms: list[str]) -> str:
    """Give a root back the accents that look-up drops, from the form that shares most with it."""
    spelling = pipeline.rulebook.spelling
    starts = (form[:size] for form in forms for size in range(len(form) + 1))
    start = max((each for each in starts if root.startswith(lookup_form(each, spelling))), key=len)
    return start + root[len(lookup_form(start, spelling)) :]
