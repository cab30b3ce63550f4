"""The conversation of `bootstrap train`."""

import io
import sys
from contextlib import suppress
from importlib import import_module

from tokeniser.bootstrap.differences import Edit
from tokeniser.bootstrap.examples import Example, make_example
from tokeniser.bootstrap.training import Training
from tokeniser.bootstrap.tree import Analysis
from tokeniser.errors import TokeniserError

_HELP = """\
Enter  accept the analysis        morph+morph  correct it        2, 3...  choose another
s      skip the word              u            undo              q        quit"""
_MOST_SHOWN = 5


def report_edits(edits: list[Edit]) -> None:
    for edit in edits:
        print(f"  {edit.description}")


def converse(training: Training) -> None:
    if sys.stdin is None:
        raise TokeniserError("standard input is closed")
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(errors="replace")  # a stray byte is one more mistyped answer
    if sys.stdin.isatty():
        with suppress(ImportError):  # Windows edits lines without it
            import_module("readline")
    if training.answers:
        print(f"Resuming after answer {len(training.answers)}.")
    print(_HELP)
    with suppress(EOFError):
        word = training.next_word()
        while (reply := _ask(training, word)).lower() not in ("q", "quit"):
            if reply.lower() in ("u", "undo"):
                word = _undo(training) or word
            elif word is None:
                break
            elif _record(training, word, reply):
                word = training.next_word()
    print(f"\nEvery answer is saved in {training.answers_file}.")


def _ask(training: Training, word: str | None) -> str:
    if word is None:
        # Still a question, so that the last answer too can be undone.
        print("\nNo words are left. Press Enter to finish, or u to undo.")
    else:
        shown = [_typed(each) + " (guess)" * each.guessed for each in _shown(training, word)]
        best, *others = shown or ["(no analysis)"]
        print(f"\n[{training.words_left()} left] {word} = {best}")
        for number, other in enumerate(others, 2):
            print(f"  {number}: {other}")
    return input("> ").strip()


def _shown(training: Training, word: str) -> list[Analysis]:
    return training.analyses(word)[:_MOST_SHOWN]


def _typed(analysis: Analysis) -> str:
    return "+".join(analysis.morphs)


def _record(training: Training, word: str, reply: str) -> bool:
    """False if the reply was no answer, and the word must be asked again."""
    if reply.lower() in ("s", "skip"):
        training.skip(word)
        return True
    example = _example(word, reply, list(map(_typed, _shown(training, word))))
    if example is None:
        return False
    outcome = training.answer(example)
    report_edits(outcome.edits)
    if outcome.failure:
        print(f"  could not fit: {outcome.failure}. If it was mistyped, undo it with u.")
    return True


def _example(word: str, reply: str, shown: list[str]) -> Example | None:
    choices = {str(number): analysis for number, analysis in enumerate(shown, 1)}
    choice = "1" if reply.lower() in ("", "y", "yes") else reply
    if choice in choices:
        return make_example(word, choices[choice])
    if choice == "1":
        print("  There is nothing to accept: type the morphs with + between them, or s to skip.")
    elif "+" not in reply and reply.lower() != word.lower():
        print(_HELP)
    else:
        try:
            return make_example(word, reply)
        except TokeniserError as error:
            print(f"  {error}")
    return None


def _undo(training: Training) -> str | None:
    """The word to ask again."""
    undone = training.undo()
    if undone is None:
        print("  There is nothing to undo.")
        return None
    answer, restored = undone
    print(f"  undone: {answer.example or f'skipping {answer.word}'}")
    if not restored:
        print(f"  {training.file} has been edited since, so what that answer taught is left in it.")
    return answer.word
