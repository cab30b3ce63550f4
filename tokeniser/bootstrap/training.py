"""A speaker's work on one grammar, saved at every step.

An answer is always on disk before the grammar changes, and stays there until the change has been
undone. So a stop between two writes leaves an answer to learn again, and never a lost one.
"""

from collections.abc import Iterable

from tokeniser.bootstrap import storage
from tokeniser.bootstrap.examples import Example
from tokeniser.bootstrap.learner import Learner, Outcome
from tokeniser.bootstrap.notation import parse_grammar
from tokeniser.bootstrap.questions import Questions
from tokeniser.bootstrap.rewriting import rewrite
from tokeniser.bootstrap.storage import Answer, Change, change_between, digest
from tokeniser.bootstrap.tree import Analysis


class Training:
    answers: list[Answer]
    _closing_comments: str

    def __init__(
        self,
        file: str,
        words: Iterable[str],
        examples: Iterable[Example] = (),
        with_rules: bool = True,
    ) -> None:
        self._with_rules = with_rules
        self.file = file
        self.answers_file = storage.answers_file(file)
        self._questions = Questions(words)
        self._examples = list(examples)
        self._load()
        self._save_answers()  # if it cannot be written, say so before the speaker starts

    def next_word(self) -> str | None:
        self._load_if_edited()
        return self._questions.next_word(self._learner.tree, self._asked())

    def words_left(self) -> int:
        asked = self._asked()
        return sum(word.lower() not in asked for word in self._questions.words)

    def analyses(self, word: str) -> list[Analysis]:
        return self._learner.tree.choices(word)

    def skip(self, word: str) -> None:
        self._load_if_edited()
        self.answers.append(Answer(word, None))
        self._save_answers()

    def answer(self, example: Example) -> Outcome:
        self._load_if_edited()
        self.answers.append(Answer(example.word, example, Change(digest(self._text), "", [])))
        self._save_answers()
        return self._learn_last(example)

    def undo(self) -> tuple[Answer, bool] | None:
        """The answer that was withdrawn, and whether the grammar is free of its effect."""
        self._load_if_edited()
        if not self.answers:
            return None
        last = self.answers.pop()
        earlier = last.change.undone(self._text) if last.change else self._text
        if earlier is not None and earlier != self._text:
            storage.write(self.file, earlier)
        self._closing_comments = last.comments + self._closing_comments
        self._save_answers()
        self._load()
        return last, earlier is not None

    def _asked(self) -> set[str]:
        return {each.word.lower() for group in (self.answers, self._examples) for each in group}

    def _load(self) -> None:
        self._text = storage.read_if_present(self.file)
        self._answers_text = storage.read_if_present(self.answers_file)
        self.answers, self._closing_comments = storage.parse_answers(
            self._answers_text, self.answers_file
        )
        answered = [answer.example for answer in self.answers if answer.example]
        self._saved = parse_grammar(self._text, self.file)
        self._learner = Learner(self._saved, self._examples + answered, self._with_rules)
        for _, example, change, _ in self.answers[-1:]:
            if example and change and (not change.after or change.before == digest(self._text)):
                self._learn_last(example)

    def _load_if_edited(self) -> None:
        """An editor or a second trainer may have written while this one waited."""
        on_disk = map(storage.read_if_present, (self.file, self.answers_file))
        if tuple(on_disk) != (self._text, self._answers_text):
            self._load()

    def _learn_last(self, example: Example) -> Outcome:
        outcome = self._learner.learn(example)
        text, change = self._text, None
        if not outcome.failure and self._learner.grammar != self._saved:
            text = rewrite(self._text, self._learner.grammar)
            change = change_between(self._text, text)
            # Read back, so that a mistake is reported on the line where it now stands.
            self._saved = self._learner.grammar = parse_grammar(text, self.file)
        self.answers[-1] = self.answers[-1]._replace(change=change)
        self._save_answers()
        if change:
            storage.write(self.file, text)
            self._text = text
        return outcome

    def _save_answers(self) -> None:
        self._answers_text = storage.format_answers(self.answers, self._closing_comments)
        storage.write(self.answers_file, self._answers_text)
