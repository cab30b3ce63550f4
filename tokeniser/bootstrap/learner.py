"""Fit a grammar to one example at a time, without breaking an earlier one."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import takewhile
from typing import NamedTuple

from tokeniser.bootstrap import tables
from tokeniser.bootstrap.alignment import REACH, align
from tokeniser.bootstrap.changes import Changes
from tokeniser.bootstrap.differences import Edit, edits
from tokeniser.bootstrap.examples import Example
from tokeniser.bootstrap.grammar import Grammar, Morphs, is_exception
from tokeniser.bootstrap.modifiers import ModifierError
from tokeniser.bootstrap.tree import Tree
from tokeniser.errors import TokeniserError

# An exception that would rank first unaided is the likelier rule, so it need not be the majority.
_RIVALS_PER_STEM = 3
_Answers = dict[str, frozenset[Morphs]]


class Outcome(NamedTuple):
    edits: list[Edit]  # none if the grammar was right already, or could not be made right
    failure: str = ""


class Learner:
    """A word is right when its best analysis is the example's; given two, its best two."""

    def __init__(
        self, grammar: Grammar, earlier: Iterable[Example] = (), with_rules: bool = True
    ) -> None:
        """Those of the `earlier` examples that the grammar gets right will stay right."""
        self.tree = Tree(grammar)
        self._with_rules = with_rules
        self._answers: _Answers = {}
        given: dict[str, set[Morphs]] = {}
        for word, morphs in earlier:
            given.setdefault(word, set()).add(morphs)
        for word, wanted in given.items():
            found = (analysis.morphs for analysis in self.tree.analyses(word))
            if right := frozenset(takewhile(wanted.__contains__, found)):
                self._answers[word] = right

    @property
    def grammar(self) -> Grammar:
        return self.tree.grammar

    def learn(self, example: Example) -> Outcome:
        before, answers = self.grammar, _with(self._answers, example)
        if _is_right(self.tree, example.word, answers):
            self._answers = answers
            return Outcome([])
        try:
            tree = self._fitted(self.tree, example, self._answers)
            if tree is None:
                return Outcome([], _failure(example))
            tree = self._with_exception_opened(tree, example, answers) or tree
        except ModifierError as error:
            raise before.mistake(error.modifier, str(error)) from None
        self.tree, self._answers = tree, answers
        return Outcome(list(edits(before, self.grammar)))

    def _fitted(self, tree: Tree, example: Example, answers: _Answers) -> Tree | None:
        settled = {
            Example(word, analysis.morphs): analysis.table
            for word, wanted in answers.items()
            for analysis in tree.analyses(word)[: len(wanted)]
        }
        answers = _with(answers, example)
        # Words that begin alike are the likeliest to break, and one broken word ends a trial.
        words = sorted(
            answers, key=lambda each: (each != example.word, each[:2] != example.word[:2])
        )
        changes = Changes(tree.grammar, example, settled, self._with_rules)
        rivals = [e for e in tree.analyses(example.word) if e.morphs not in answers[example.word]]
        for grammar in changes.smallest_first(rivals):
            with suppress(TokeniserError):  # the change makes a table too big
                trial = Tree(grammar, tree)
                if (broken := next(_broken(trial, words, answers), None)) is None:
                    return trial
                words.insert(0, words.pop(words.index(broken)))
        return None

    def _with_exception_opened(
        self, tree: Tree, example: Example, answers: _Answers
    ) -> Tree | None:
        """Once an exception rivals the words that it is an exception to, swap the two.

        Otherwise one odd word that happened to come first would set the rule for all.
        """
        grammar = tree.grammar
        table = next(each.table for each in tree.analyses(example.word) if each[0] == example[1])
        elements = grammar.tables[table][::2]
        nested = any(table in items for items in grammar.tables.values())
        if not is_exception(table) or nested or not set(elements) <= set(grammar.lists):
            return None
        stems, place = max((len(grammar.lists[name]), at) for at, name in enumerate(elements))
        if stems < 2:
            return None
        swapped = Tree(tables.as_general_table(grammar, table, place), tree)
        broken = list(_broken(swapped, answers, answers))
        if example.word in broken or len(broken) >= stems * _RIVALS_PER_STEM:
            return None
        kept = {word: wanted for word, wanted in answers.items() if word not in broken}
        for minority in [Example(word, each) for word in broken for each in sorted(answers[word])]:
            if not _is_right(swapped, minority.word, _with(kept, minority)):
                if not (fitted := self._fitted(swapped, minority, kept)):
                    return None
                swapped = fitted
            kept = _with(kept, minority)
        return swapped


def _with(answers: _Answers, example: Example) -> _Answers:
    return {**answers, example.word: answers.get(example.word, frozenset()) | {example.morphs}}


def _is_right(tree: Tree, word: str, answers: _Answers) -> bool:
    wanted = answers[word]
    return {analysis.morphs for analysis in tree.analyses(word)[: len(wanted)]} == wanted


def _broken(tree: Tree, words: Iterable[str], answers: _Answers) -> Iterator[str]:
    return (word for word in words if not _is_right(tree, word, answers))


def _failure(example: Example) -> str:
    if align(example.morphs, example.word) is None:
        return f"the word differs from its morphs by more than {REACH} letters beside a junction"
    return "every change that was tried breaks an earlier example"
