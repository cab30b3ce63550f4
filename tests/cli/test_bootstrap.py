import shutil
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples" / "bootstrap"
# The published sample grammar, with the circumflex that copying it from the PDF gives.
FIGURE_2 = """\
list umu = umu
list class1 = ntu, fana, ona

rule rule1 = (um)u, $1, [aeiou].*, $0,
(um)u, $1, .*[aeiou].*[ˆaeiou].*[aeiou].*, $0

table table1 = umu, rule1, class1
"""


@pytest.fixture
def grammar(tmp_path):
    return Path(shutil.copy(EXAMPLES / "zulu.grammar", tmp_path))


@pytest.fixture
def learn(run, grammar):
    def learn(lines, encoding="utf-8"):
        grammar.with_name("examples").write_text(lines, encoding)
        return run("bootstrap", "learn", grammar, "--examples", "examples", cwd=grammar.parent)

    return learn


@pytest.mark.parametrize(("caret", "encoding"), [("ˆ", "utf-8-sig"), ("^", "utf-16")])
def test_parse_writes_flookups_format(run, grammar, caret, encoding):
    grammar.write_text(FIGURE_2.replace("ˆ", caret), encoding)
    result = run("bootstrap", "parse", grammar, stdin="umuntu\numfana\r\nUmona\numufana\numntu")
    assert result.stdout == (
        "umuntu\tumu+ntu\n\numfana\tumu+fana\n\nUmona\tumu+ona\n\numufana\t+?\n\numntu\t+?\n\n"
    )


def test_the_shipped_examples_teach_a_rule_that_holds_for_a_new_word(run, grammar, learn):
    result = learn((EXAMPLES / "zulu-examples.tsv").read_text("utf-8"))
    assert "examples:4: abakhi = aba+akhi\n  rule shorten: change" in result.stdout
    assert "5 learned, 1 right already, 0 not fitted" in result.stdout
    assert "\n# umu is um before a vowel" in grammar.read_text()
    assert run("bootstrap", "parse", grammar, stdin="abondli").stdout == "abondli\taba+ondli\n\n"


def test_a_guess_is_marked_in_a_third_column(run, grammar, learn):
    guessed, unknown = "umfula\tumu+fula\tguess\n", "umfula\t+?\n"
    assert run("bootstrap", "parse", grammar, stdin="umfula").stdout.startswith(unknown)
    assert run("bootstrap", "parse", grammar, "--guess", stdin="umfula").stdout.startswith(guessed)
    learn("umfana\tumu+fana")
    assert run("bootstrap", "parse", grammar, stdin="umfula").stdout.startswith(guessed)
    result = run("bootstrap", "parse", grammar, "--no-guess", stdin="umfula")
    assert result.stdout.startswith(unknown)


def test_learn_starts_from_nothing_and_a_second_run_changes_nothing(grammar, learn):
    grammar.unlink()
    lines = '"Abakhi"\t"aba + akhi"\tbuilders\r\n\r\numuntu\taba+fazikazi\r\nUMUNTU\tUMU+NTU'
    first = learn(lines, "utf-16")
    assert "examples:3: umuntu = aba+fazikazi: could not fit" in first.stdout
    learned = grammar.read_bytes()
    assert b"= aba, umu\n" in learned
    assert "0 learned, 2 right already, 1 not fitted" in learn(lines).stdout
    assert (first.returncode, grammar.read_bytes()) == (0, learned)


def test_learn_does_not_break_the_trainers_answers(run, grammar, learn):
    grammar.write_text("list a = izi\nlist b = nto, zinto\nrule r =\ntable t = a, r, b")
    Path(f"{grammar}.answers").write_text("izinto\tizi+nto\nabantu\t?\n")
    assert "1 learned" in learn("ibhasi\ti+bhasi").stdout
    assert run("bootstrap", "parse", grammar, stdin="izinto").stdout.startswith("izinto\tizi+nto")


@pytest.mark.parametrize("line", ["abakhi aba+akhi", "abakhi\taba++akhi", "aba khi\taba+akhi"])
def test_a_bad_example_is_named_and_the_grammar_is_untouched(grammar, learn, line):
    before = grammar.read_bytes()
    result = learn(f"abantu\taba+ntu\n{line}\n")
    assert result.stderr.startswith("tokeniser: error: examples:2: ")
    assert (result.returncode, grammar.read_bytes()) == (1, before)


@pytest.mark.parametrize("step", [["parse"], ["learn", "--examples"], ["train", "--words"]])
def test_a_mistake_in_the_grammar_is_named(run, grammar, step):
    grammar.write_text("list a = x\ntable t = t")
    result = run("bootstrap", step[0], grammar, *step[1:], EXAMPLES / "zulu-examples.tsv")
    assert result.returncode == 1
    assert result.stderr == f"tokeniser: error: {grammar}:2: tables form a cycle: t -> t\n"
