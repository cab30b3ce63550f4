from tokeniser.bootstrap.notation import parse_grammar
from tokeniser.bootstrap.questions import Questions, words_in
from tokeniser.bootstrap.tree import Tree

STEMS = "list stems = ntu, fana, fazi, fundi, thi, fula, tsha\n"
TREE = Tree(parse_grammar(STEMS + "list aba = aba\nrule r =\ntable t = aba, r, stems"))
WORDS = ["abantu", "abafana", "abafazi", "abafundi", "isitsha", "imithi", "imifula"]


def test_the_commonest_unexplained_prefix_comes_first_and_known_ones_last():
    questions, asked = Questions(WORDS), []
    while word := questions.next_word(TREE, asked):
        asked.append(word)
    assert asked[:2] == ["imithi", "isitsha"]
    assert sorted(asked) == sorted(WORDS)


def test_a_new_stem_is_first_asked_about_in_a_long_word():
    assert Questions(["ukuba", "ukuhamba"]).next_word(TREE, []) == "ukuhamba"


def test_words_come_from_text_or_from_a_first_column_commonest_first():
    lines = ["# note\n", "UThemba nabantu, 12 ABANTU.\n", "abantu\taba+ntu\n", "ng’ombe"]
    assert words_in(lines) == ["abantu", "uThemba", "nabantu", "ng'ombe"]
