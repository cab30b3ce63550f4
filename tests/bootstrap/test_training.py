from pathlib import Path

import pytest

from tokeniser.bootstrap import storage
from tokeniser.bootstrap.examples import make_example
from tokeniser.bootstrap.training import Training
from tokeniser.errors import TokeniserError

START = "# mine\r\nlist stems = ntu, akhi, enzi"
WORDS = ["abantu", "abakhi", "abenzi"]
ABANTU, ABAKHI = make_example("abantu", "aba+ntu"), make_example("abakhi", "aba+akhi")


@pytest.fixture
def grammar(tmp_path):
    (tmp_path / "g").write_bytes(START.encode())
    return tmp_path / "g"


def opened(grammar):
    return Training(str(grammar), WORDS)


def stop_at_write(monkeypatch, number):
    write, made = storage.write, []

    def stopping(file, text):
        made.append(file)
        if len(made) == number:
            raise KeyboardInterrupt
        write(file, text)

    monkeypatch.setattr(storage, "write", stopping)


def test_undo_restores_every_byte_even_in_a_later_run(grammar):
    opened(grammar).answer(ABANTU)
    between = grammar.read_bytes()
    opened(grammar).answer(ABAKHI)
    opened(grammar).skip("abenzi")
    assert opened(grammar).next_word() is None
    assert [opened(grammar).undo()[0].word for _ in range(2)] == ["abenzi", "abakhi"]
    assert grammar.read_bytes() == between
    opened(grammar).undo()
    assert (grammar.read_bytes(), opened(grammar).undo()) == (START.encode(), None)


@pytest.mark.parametrize("write", [2, 3])
def test_an_answer_survives_a_stop_before_each_later_write(grammar, monkeypatch, write):
    training = opened(grammar)
    stop_at_write(monkeypatch, write)
    with pytest.raises(KeyboardInterrupt):
        training.answer(ABAKHI)
    assert opened(grammar).analyses("abenzi")[0].morphs == ("aba", "enzi")
    opened(grammar).undo()
    assert grammar.read_bytes() == START.encode()


@pytest.mark.parametrize("write", [1, 2])
def test_a_stopped_undo_leaves_the_answer_in_force(grammar, monkeypatch, write):
    training = opened(grammar)
    training.answer(ABAKHI)
    learned = grammar.read_bytes()
    stop_at_write(monkeypatch, write)
    with pytest.raises(KeyboardInterrupt):
        training.undo()
    assert (len(opened(grammar).answers), grammar.read_bytes()) == (1, learned)


def test_an_edit_made_meanwhile_is_neither_overwritten_nor_undone(grammar):
    training = opened(grammar)
    training.answer(ABANTU)
    grammar.write_bytes(grammar.read_bytes() + b"# later\r\n")
    training.answer(ABAKHI)
    assert [training.undo()[1] for _ in range(2)] == [True, False]
    assert b"# later" in grammar.read_bytes()


def test_two_trainers_keep_each_others_answers(grammar):
    first, second = opened(grammar), opened(grammar)
    first.answer(ABANTU)
    second.answer(ABAKHI)
    assert first.next_word() == "abenzi"


def test_answers_in_format_1_open_and_keep_their_comments(grammar):
    old = "list stems = ntu\n"
    grammar.write_text(old + "table table1 = stems\n")
    answers = Path(f"{grammar}.answers")
    answers.write_text(
        "# tokeniser bootstrap answers, format 1\n# ask again\nabenzi\t?\n"
        'ntu\tntu\t{"before": "0accccbb455f4296", "after": "182a6be6d1283b6e", '
        '"restore": [[1, 2, ""]]}\n'
    )
    assert opened(grammar).undo()[0].word == "ntu"
    assert grammar.read_text() == old
    assert answers.read_text().endswith("\n# ask again\nabenzi\t?\n")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("# tokeniser bootstrap answers, format 2\n", ":1: format 2 needs a later release"),
        ("abantu\taba+ntu\nabakhi\n", ":2: expected a word, a tab"),
        ('abantu\taba+ntu\t{"before"\n', ":1: the third column is damaged"),
    ],
)
def test_unreadable_answers_are_left_as_they_are(grammar, text, message):
    answers = Path(f"{grammar}.answers")
    answers.write_text(text)
    with pytest.raises(TokeniserError, match=message):
        opened(grammar)
    assert answers.read_text() == text
