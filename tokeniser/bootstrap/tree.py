"""Compile a grammar to a tree of surface letters, and search it depth first.

Each element of a table hangs under everything that may precede it as a shared subtree, so the
tree grows with the sum of the lists, not with their product.
"""

from collections.abc import Callable, Hashable, Iterator
from functools import cached_property
from itertools import product
from math import inf
from typing import Generic, NamedTuple, TypeVar, cast

from tokeniser.bootstrap.evidence import Evidence
from tokeniser.bootstrap.grammar import (
    MAX_WORD,
    MORPH,
    Grammar,
    Modifier,
    Morphs,
    Rule,
    is_exception,
    plain,
)
from tokeniser.bootstrap.modifiers import ModifierError, modify_all

MAX_FORMS = 500_000  # of a table inside another, whose rules must see each form spelt out
_MAX_STEPS = 100_000  # in the search for one word
_MOST_GUESSES = 3
_Built = TypeVar("_Built")
_Leaf = TypeVar("_Leaf")


class Analysis(NamedTuple):
    morphs: Morphs
    table: str  # or the name of the examples that have it; empty for a guess

    @property
    def guessed(self) -> bool:
        return not self.table


class _Form(NamedTuple):
    surface: str
    morphs: Morphs
    alternations: int  # rule entries that applied to it


class _Node(Generic[_Leaf]):
    """It grows its edges when first visited: a trial grammar is searched for only a few words."""

    __slots__ = ("_below", "_depth", "_edges", "leaves")

    def __init__(self, spelt: list[tuple[str, _Leaf]], depth: int = 0) -> None:
        self.leaves = [leaf for surface, leaf in spelt if len(surface) == depth]
        self._below = spelt
        self._depth = depth
        self._edges: dict[str, _Node[_Leaf]] = {}

    def child(self, letter: str) -> "_Node[_Leaf] | None":
        if self._below:
            branches: dict[str, list[tuple[str, _Leaf]]] = {}
            for each in self._below:
                if len(each[0]) > self._depth:
                    branches.setdefault(each[0][self._depth], []).append(each)
            self._edges = {edge: _Node(below, self._depth + 1) for edge, below in branches.items()}
            self._below = []
        return self._edges.get(letter)

    def path(self, word: str, start: int) -> Iterator[tuple[int, list[_Leaf]]]:
        """The leaves on the way down, each with how far into the word it stands."""
        node: _Node[_Leaf] | None = self
        while node:
            if node.leaves:
                yield start, node.leaves
            node = node.child(word[start]) if start < len(word) else None
            start += 1


class _Forms:
    """Hashed by identity, which makes it a cheap key for what is built from it."""

    def __init__(self, forms: list[_Form]) -> None:
        self.forms = forms

    @cached_property
    def tree(self) -> _Node[_Form]:
        return _Node([(form.surface, form) for form in self.forms])


class _Step(NamedTuple):
    rule: Rule
    forms: _Forms
    is_optional: bool


class _Block(NamedTuple):
    """Any of `left` followed by any of `right`: forms that a rule treats alike."""

    left: _Forms
    right: _Forms
    alternations: int


class _Branch:
    """The forms of one element, and what may follow them. If nothing may, they end a word."""

    def __init__(self, forms: _Forms, alternations: int, sequels: "list[_Branch]") -> None:
        self.forms = forms
        self.alternations = alternations
        self.sequels = sequels
        self.size: int = len(forms.forms) * (sum(each.size for each in sequels) or 1)

    def spelt_out(self) -> Iterator[_Form]:
        endings = [form for each in self.sequels for form in each.spelt_out()] or [_Form("", (), 0)]
        for start, end in product(self.forms.forms, endings):
            alternations = start.alternations + self.alternations + end.alternations
            yield _Form(start.surface + end.surface, start.morphs + end.morphs, alternations)


class Tree:
    def __init__(self, grammar: Grammar, earlier: "Tree | None" = None) -> None:
        """What `earlier` built is used again where the grammar has not changed."""
        self.grammar = grammar
        self.taught: dict[str, list[Analysis]] = {}
        for name, examples in grammar.examples.items():
            for word, morphs in examples:
                self.taught.setdefault(word, []).append(Analysis(morphs, name))
        self._tables = list(grammar.tables)
        self._is_general = [not is_exception(table) for table in self._tables]
        self._earlier = earlier._built if earlier else {}
        self._built: dict[Hashable, object] = {}
        self._results: dict[Modifier, dict[str, str | None]] = earlier._results if earlier else {}
        try:
            self._root = _Node(
                [
                    (form.surface, (form, branch, rank))
                    for rank, table in enumerate(self._tables)
                    for branch in self._branches(self._steps(table))
                    for form in branch.forms.forms
                ]
            )
        except ModifierError as error:
            raise grammar.mistake(error.modifier, str(error)) from None
        self._earlier = {}

    def parse(self, word: str, guess: bool | None = None) -> list[Analysis]:
        """The analyses of a word as it was typed: failing that, of its lower-case forms.

        Guesses come first, and only if they are likelier than any other analysis. Unless `guess`
        says otherwise, a grammar guesses if it has examples.
        """
        word, known = self._spelling(word)
        if word in self.taught or not (bool(self.taught) if guess is None else guess):
            return known
        if known and (not self.taught or is_exception(known[0].table)):
            return known
        least = max((self._evidence.score(word, each.morphs) for each in known), default=-inf)
        return self._guesses(word, known, least)[:_MOST_GUESSES] + known

    def choices(self, word: str) -> list[Analysis]:
        """What `parse` gives, and then the guesses that are less likely."""
        best = self.parse(word, guess=True)
        return best + self._guesses(self._spelling(word)[0], best, -inf)

    def analyses(self, word: str) -> list[Analysis]:
        """No guesses. Examples come first, then exceptions, then the likeliest.

        With no examples, that is by fewest alternations, longest last morph, and table.
        """
        made = self.made_by_tables(word)
        taught = [made.pop(each.morphs, each) for each in dict.fromkeys(self.taught.get(word, []))]
        others = list(made.values())
        if self.taught and len(others) > 1:
            score = self._evidence.score
            others.sort(key=lambda each: (not is_exception(each.table), -score(word, each.morphs)))
        return taught + others

    def made_by_tables(self, word: str) -> dict[Morphs, Analysis]:
        made: dict[Morphs, Analysis] = {}
        for *_, rank, morphs in sorted(self._search(word)):
            made.setdefault(morphs, Analysis(morphs, self._tables[rank]))
        return made

    @cached_property
    def _evidence(self) -> Evidence:
        try:
            return Evidence(self.grammar)
        except ModifierError as error:
            raise self.grammar.mistake(error.modifier, str(error)) from None

    def _spelling(self, word: str) -> tuple[str, list[Analysis]]:
        """The first spelling that has analyses, or else the one to guess at."""
        word = plain(word)
        uncapitalised = word[:1].lower() + word[1:]
        for spelling in dict.fromkeys([word, uncapitalised, word.lower()] if word else []):
            if known := self.analyses(spelling):
                return spelling, known
        return word.lower() if word.isupper() else uncapitalised, []

    def _guesses(self, word: str, known: list[Analysis], least: float) -> list[Analysis]:
        if len(word) > MAX_WORD or not MORPH.fullmatch(word) or not any(map(str.isalpha, word)):
            return []
        scores = self._evidence.guesses(word)
        for analysis in known:
            scores.pop(analysis.morphs, None)
        ranked = sorted(scores, key=scores.__getitem__, reverse=True)
        return [Analysis(morphs, "") for morphs in ranked if scores[morphs] > least]

    def _search(self, word: str) -> Iterator[tuple[bool, int, int, int, Morphs]]:
        stack = [
            (read, form.morphs, form.alternations, branch, rank)
            for read, leaves in self._root.path(word, 0)
            for form, branch, rank in leaves
        ]
        visited = set()  # optional lists that share a morph lead to one place in several ways
        while stack:
            if (state := stack.pop()) in visited:
                continue
            visited.add(state)
            read, morphs, applied, branch, rank = state
            applied += branch.alternations
            if read == len(word) and not branch.sequels:
                yield self._is_general[rank], applied, -len(morphs[-1]), rank, morphs
            for sequel in branch.sequels:
                for end, forms in sequel.forms.tree.path(word, read):
                    stack += [
                        (end, morphs + form.morphs, applied + form.alternations, sequel, rank)
                        for form in forms
                    ]
            if len(visited) > _MAX_STEPS:
                table = self._tables[rank]
                raise self.grammar.mistake(table, f"table {table} divides {word} in too many ways")

    def _once(self, key: Hashable, build: Callable[[], _Built]) -> _Built:
        if key not in self._built:
            self._built[key] = self._earlier[key] if key in self._earlier else build()
        return cast(_Built, self._built[key])

    def _element(self, name: str) -> _Forms:
        if name in self.grammar.tables:
            return self._spelt_out(name)
        morphs = self.grammar.lists[name]
        return self._once(
            morphs, lambda: _Forms([_Form(morph, (morph,), 0) for morph in dict.fromkeys(morphs)])
        )

    def _steps(self, table: str) -> tuple[_Step, ...]:
        return tuple(
            _Step(self.grammar.rules.get(rule, ()), self._element(element), is_optional)
            for rule, element, is_optional in self.grammar.steps(table)
        )

    def _branches(self, steps: tuple[_Step, ...]) -> list[_Branch]:
        made: dict[tuple[_Forms, int], list[_Branch]] = {}

        def onwards(left: _Forms, step: int) -> list[_Branch]:
            if step == len(steps):
                return [_Branch(left, 0, [])] if left.forms else []
            if (left, step) not in made:
                rule, right, is_optional = steps[step]
                made[left, step] = [
                    _Branch(block.left, block.alternations, sequels)
                    for block in self._join(left, rule, right)
                    if (sequels := onwards(block.right, step + 1))
                ] + (onwards(left, step + 1) if is_optional else [])
            return made[left, step]

        required = next(at for at, step in enumerate(steps) if not step.is_optional)
        return [each for at in range(required + 1) for each in onwards(steps[at].forms, at + 1)]

    def _join(self, left: _Forms, rule: Rule, right: _Forms) -> list[_Block]:
        blocks = [_Block(left, right, 0)]
        for pre, post in rule:
            before, blocks = blocks, []
            for block in before:
                left_met, left_modified, left_unmet = self._split(block.left, pre)
                if not left_met.forms:
                    blocks.append(block)
                    continue
                _, right_modified, right_unmet = self._split(block.right, post)
                blocks += [
                    _Block(left_modified, right_modified, block.alternations + 1),
                    _Block(left_met, right_unmet, block.alternations),
                    _Block(left_unmet, block.right, block.alternations),
                ]
            blocks = [block for block in blocks if block.left.forms and block.right.forms]
        return blocks

    def _split(self, forms: _Forms, modifier: Modifier) -> tuple[_Forms, _Forms, _Forms]:
        """The forms that meet the context, the same forms modified, and the others."""

        def build() -> tuple[_Forms, _Forms, _Forms]:
            results = self._results.setdefault(modifier, {})
            untried = {form.surface: None for form in forms.forms if form.surface not in results}
            results |= untried | modify_all(modifier, untried)
            modified = {
                form.surface: new
                for form in forms.forms
                if (new := results[form.surface]) is not None
            }
            met = [form for form in forms.forms if form.surface in modified]
            return (
                _Forms(met),
                _Forms([_Form(modified[form.surface], *form[1:]) for form in met]),
                _Forms([form for form in forms.forms if form.surface not in modified]),
            )

        return self._once((forms, modifier), build)

    def _spelt_out(self, table: str) -> _Forms:
        steps = self._steps(table)
        branches = self._branches(steps)
        if (size := sum(branch.size for branch in branches)) > MAX_FORMS:
            cause = f"table {table} has {size:,} forms, and the limit inside another table is "
            raise self.grammar.mistake(table, f"{cause}{MAX_FORMS:,}; name its lists there instead")
        return self._once(
            steps, lambda: _Forms([form for branch in branches for form in branch.spelt_out()])
        )
