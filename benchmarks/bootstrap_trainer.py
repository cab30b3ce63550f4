"""Teach a grammar as the annotators would: from a file of examples, or by answering questions."""

import gc
import time
from collections.abc import Callable, Collection
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from benchmarks.bootstrap_words import Word
from tokeniser.bootstrap.examples import Example
from tokeniser.bootstrap.grammar import Grammar, Morphs
from tokeniser.bootstrap.learner import Learner
from tokeniser.bootstrap.notation import parse_grammar
from tokeniser.bootstrap.rewriting import rewrite
from tokeniser.bootstrap.training import Training
from tokeniser.bootstrap.tree import Tree

Segmenter = Callable[[str], Morphs]  # gives the best analysis, or no morphs


class Run(NamedTuple):
    best: Segmenter
    seconds: list[float]  # of CPU for each correction, up to the next question
    unfitted: int


def share_right(best: Segmenter, words: list[Word]) -> float:
    """A percentage. The analysis must be, morph for morph, one that the annotators gave."""
    return 100 * sum(best(word.text) in word.analyses for word in words) / len(words)


def learn(examples: list[Example], stems: Collection[str]) -> Segmenter:
    """What `learn` and then `parse` do."""
    learner = Learner(_only_stems(stems), examples)
    for example in examples:
        learner.learn(example)
    return _parser(rewrite("", learner.grammar))


def train(words: list[Word], stems: Collection[str], with_rules: bool = True) -> Run:
    """The speaker accepts an analysis that is right, and otherwise types the commonest."""
    annotated = {word.text: word.analyses for word in words}
    seconds, unfitted = [], 0
    gc.collect()  # or a correction would pay to free the systems that were measured before
    with TemporaryDirectory() as folder:
        grammar = Path(folder, "grammar")
        grammar.write_text(rewrite("", _only_stems(stems)), encoding="utf-8")
        training = Training(str(grammar), annotated, with_rules=with_rules)
        word, shown = _question(training)
        while word:
            is_right = shown in annotated[word]
            began = time.process_time()
            outcome = training.answer(Example(word, shown if is_right else annotated[word][0]))
            word, shown = _question(training)
            if not is_right:
                seconds.append(time.process_time() - began)
                unfitted += bool(outcome.failure)
        return Run(_parser(grammar.read_text(encoding="utf-8")), seconds, unfitted)


def _question(training: Training) -> tuple[str | None, Morphs]:
    word = training.next_word()
    shown = training.analyses(word) if word else []
    return word, shown[0].morphs if shown else ()


def _only_stems(stems: Collection[str]) -> Grammar:
    return Grammar({"stems": tuple(sorted(stems))} if stems else {}, {}, {})


def _parser(grammar: str) -> Segmenter:
    tree = Tree(parse_grammar(grammar))
    return lambda word: next((analysis.morphs for analysis in tree.parse(word)), ())
