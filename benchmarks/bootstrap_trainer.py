"""A simulated speaker, who answers the trainer's questions as the annotators did."""

import time
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from benchmarks.bootstrap_nouns import Noun
from tokeniser.bootstrap.examples import Example
from tokeniser.bootstrap.grammar import Grammar
from tokeniser.bootstrap.rewriting import rewrite
from tokeniser.bootstrap.training import Training

CORRECTIONS = 300


@dataclass
class Run:
    training: Training
    curve: list[float]  # the share of unseen nouns that is right after each correction, from none
    seconds: list[float] = field(default_factory=list)  # to learn, save and choose the next word
    unfitted: int = 0


def share_right(training: Training, nouns: list[Noun], commonest_only: bool = False) -> float:
    """The best analysis must be, morph for morph, one that the annotators gave that word."""
    right = 0
    for noun in nouns:
        accepted = noun.analyses[:1] if commonest_only else noun.analyses
        right += any(best.morphs in accepted for best in training.analyses(noun.word)[:1])
    return right / len(nouns)


def simulate(
    grammar: Path, stems: Iterable[str], pool: list[Noun], unseen: list[Noun], with_rules: bool
) -> Run:
    """Train a new `grammar` until `CORRECTIONS` have been made or the pool is used up."""
    start = Grammar({"stems": tuple(sorted(set(stems)))}, {}, {})
    grammar.write_text(rewrite("", start), encoding="utf-8")
    annotated = {noun.word: noun.analyses for noun in pool}
    training = Training(str(grammar), annotated, with_rules=with_rules)
    run = Run(training, [share_right(training, unseen)])
    word = training.next_word()
    while word and len(run.seconds) < CORRECTIONS:
        accepted = [best for best, _ in training.analyses(word)[:1] if best in annotated[word]]
        began = time.process_time()
        outcome = training.answer(Example(word, (accepted or annotated[word])[0]))
        word = training.next_word()
        if not accepted:
            run.seconds.append(time.process_time() - began)
            run.curve.append(share_right(training, unseen))
            run.unfitted += bool(outcome.failure)
    return run
