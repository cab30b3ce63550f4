"""`bootstrap`: parse with a grammar of lists, rules and tables, or teach it."""

from argparse import ArgumentParser, BooleanOptionalAction, Namespace
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from tokeniser.bootstrap import storage
from tokeniser.bootstrap.examples import Example, parse_examples
from tokeniser.bootstrap.learner import Learner
from tokeniser.bootstrap.notation import parse_grammar
from tokeniser.bootstrap.questions import words_in
from tokeniser.bootstrap.rewriting import rewrite
from tokeniser.bootstrap.training import Training
from tokeniser.bootstrap.tree import Analysis, Tree
from tokeniser.cli.bootstrap_terminal import converse, report_edits
from tokeniser.cli.lookup import answer_lines
from tokeniser.cli.options import add_files
from tokeniser.errors import TokeniserError
from tokeniser.files.reading import STANDARD_INPUT, name_of, read_lines, read_text

_Step = Callable[[Namespace], None]
_WRITTEN = "the grammar file, which is rewritten; it may be empty or new"
_ENCODING = "of the words and examples (default: detected)"


def configure(parser: ArgumentParser) -> None:
    steps = parser.add_subparsers(title="steps", metavar="STEP", required=True)

    def add(name: str, step: _Step, summary: str, grammar: str) -> ArgumentParser:
        command = steps.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        command.add_argument("grammar", metavar="GRAMMAR", help=grammar)
        command.set_defaults(step=step)
        return command

    parse = add("parse", _parse, "give the morphs of each word", "the grammar file")
    add_files(parse)
    parse.add_argument(
        "--guess",
        action=BooleanOptionalAction,
        help="also propose unlisted stems and new combinations, with `guess` in a third column "
        "(default: if the grammar has been taught examples)",
    )
    learn = add("learn", _learn, "change a grammar until it fits the examples", _WRITTEN)
    learn.add_argument(
        "--examples", required=True, metavar="FILE", help="lines of: word, tab, morph+morph"
    )
    learn.add_argument("--encoding", help=_ENCODING)
    train = add("train", _train, "ask a speaker about words, and learn from the answers", _WRITTEN)
    train.add_argument("--words", required=True, metavar="FILE", help="a word list, or any text")
    train.add_argument("--examples", metavar="FILE", help="learned before, and not to be broken")
    train.add_argument("--encoding", help=_ENCODING)


def run(arguments: Namespace) -> None:
    arguments.step(arguments)


def _parse(arguments: Namespace) -> None:
    if arguments.grammar == STANDARD_INPUT and STANDARD_INPUT in arguments.files:
        raise TokeniserError("the grammar and the words cannot both come from standard input")
    tree = Tree(parse_grammar(read_text(arguments.grammar), name_of(arguments.grammar)))
    answer_lines(arguments, lambda word: list(map(_columns, tree.parse(word, arguments.guess))))


def _columns(analysis: Analysis) -> str:
    return "+".join(analysis.morphs) + "\tguess" * analysis.guessed


def _learn(arguments: Namespace) -> None:
    file, examples = arguments.grammar, _examples(arguments)
    text, saved = storage.read_if_present(file), storage.answers_file(file)
    answers = parse_examples(storage.read_if_present(saved), saved)
    grammar = parse_grammar(text, file)
    learner = Learner(grammar, [each for _, each in answers + examples])
    tally: Counter[str] = Counter()
    for number, example in examples:
        outcome = learner.learn(example)
        place = f"{name_of(arguments.examples)}:{number}: {example}"
        if outcome.failure:
            print(f"{place}: could not fit: {outcome.failure}")
        elif outcome.edits:
            print(place)
            report_edits(outcome.edits)
        tally["unfitted" if outcome.failure else "learned" if outcome.edits else "right"] += 1
    is_changed = learner.grammar != grammar
    if is_changed or not Path(file).exists():
        if storage.read_if_present(file) != text:
            raise TokeniserError(f"{file} was edited meanwhile, and is left as it is; run again")
        storage.write(file, rewrite(text, learner.grammar))
    print(
        f"{tally['learned']} learned, {tally['right']} right already, {tally['unfitted']} not "
        f"fitted; {file} is {'saved' if is_changed else 'unchanged'}"
    )


def _train(arguments: Namespace) -> None:
    if STANDARD_INPUT in (arguments.words, arguments.examples):
        raise TokeniserError("standard input is for the speaker's answers; name a file instead")
    words = words_in(read_lines(arguments.words, arguments.encoding))
    if not words:
        raise TokeniserError(f"{arguments.words} has no words")
    examples = [each for _, each in _examples(arguments)] if arguments.examples else []
    converse(Training(arguments.grammar, words, examples))


def _examples(arguments: Namespace) -> list[tuple[int, Example]]:
    text = read_text(arguments.examples, arguments.encoding)
    return parse_examples(text, name_of(arguments.examples))
