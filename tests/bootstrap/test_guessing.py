"""What a grammar's examples add to its tables: guesses, and an order among analyses."""

import pytest

from tokeniser.bootstrap.notation import parse_grammar
from tokeniser.bootstrap.tree import Tree

NOUNS = """list prefixes = umu, aba
list stems = ntu, fana, akhi
rule r = (.*)[aeiou], $1, [aeiou].*, $0, (um)u, $1, .*[aeiou].*[aeiou].*, $0
table t = prefixes, r, stems
"""
TAUGHT = NOUNS + "examples taught = umu+ntu, aba+ntu, umu+fana > umfana, aba+akhi > abakhi"
RIVALS = """list a = i, izi
list stems = nto, zinto, ja, tsha, bani, zulu, bhasi, khanda
rule r =
table t = a, r, stems
"""


def parsed(text, word, guess=None):
    analyses = Tree(parse_grammar(text)).parse(word, guess)
    return ["+".join(each.morphs) + "?" * each.guessed for each in analyses]


@pytest.mark.parametrize(
    ("word", "best"),
    [("abafundi", "aba+fundi?"), ("Umfula", "umu+fula?"), ("abenzi", "aba+enzi?")],
)
def test_an_unlisted_stem_is_guessed_through_a_sound_change(word, best):
    assert parsed(TAUGHT, word)[0] == best


def test_what_the_tables_make_is_no_guess():
    assert parsed(TAUGHT, "abafana") == ["aba+fana"]


def test_a_far_less_likely_guess_is_offered_only_in_the_trainer():
    assert parsed(TAUGHT, "abafundi") == ["aba+fundi?"]
    assert len(Tree(parse_grammar(TAUGHT)).choices("abafundi")) > 1


def test_a_grammar_without_examples_guesses_only_if_asked():
    assert parsed(NOUNS, "umfula") == parsed(TAUGHT, "umfula", guess=False) == []
    assert parsed(NOUNS, "umfula", guess=True)[0] == "umu+fula?"


@pytest.mark.parametrize("word", ["", "the", "123", "aba fana", "aba+fana", "aba" + "na" * 200])
def test_nothing_is_guessed_without_a_known_morph_or_for_what_is_no_word(word):
    assert parsed(TAUGHT, word) == []


def test_there_is_nothing_to_guess_from_in_an_empty_grammar():
    assert parsed("", "abantu", guess=True) == []


@pytest.mark.parametrize(
    ("shown", "order"),
    [
        ("izi+ja, izi+tsha, izi+bani", ["izi+nto", "i+zinto"]),
        ("i+zulu, i+bhasi, i+khanda", ["i+zinto", "izi+nto"]),
    ],
)
def test_analyses_are_ranked_by_what_the_examples_have_shown(shown, order):
    assert parsed(f"{RIVALS}examples taught = {shown}", "izinto", guess=False) == order


def test_an_exception_table_outranks_the_evidence_and_an_example_outranks_both():
    text = RIVALS + "list i = i\nlist odd = zinto\ntable exception1 = i, r, odd\n"
    text += "examples taught = izi+ja, izi+tsha, izi+bani"
    assert parsed(text, "izinto") == ["i+zinto", "izi+nto"]
    assert parsed(text + ", izin+to", "izinto") == ["izin+to", "i+zinto", "izi+nto"]
