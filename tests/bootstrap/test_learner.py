from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tokeniser.bootstrap.examples import Example, make_example
from tokeniser.bootstrap.learner import Learner
from tokeniser.bootstrap.notation import parse_grammar
from tokeniser.bootstrap.rewriting import rewrite
from tokeniser.bootstrap.tree import Tree

CASES = (Path(__file__).parent / "cases" / "generalisations.tsv").read_text("utf-8").splitlines()
UMU = """list prefixes = umu
list stems = ntu, fana, ona
rule r = (um)u, $1, [aeiou].*, $0, (um)u, $1, .*[aeiou].*[aeiou].*, $0
table t = prefixes, r, stems"""


def examples(text):
    return [make_example(*each.split("=")) for each in text.split()]


def taught(text, grammar="", **options):
    learner = Learner(parse_grammar(grammar), **options)
    return learner, [learner.learn(example) for example in examples(text)]


def best(learner, word):
    return "+".join(learner.tree.parse(word)[0].morphs)


@pytest.mark.parametrize("case", [line for line in CASES if not line.startswith("#")])
def test_rules_hold_for_the_next_word(case):
    lesson, test = case.split("\t")
    learner, outcomes = taught(lesson)
    assert not any(outcome.failure for outcome in outcomes)
    for example in examples(test):
        outcome = learner.learn(example)
        assert not outcome.failure
        assert [e for e in outcome.edits if not e.description.startswith("list ")] == [], example


@pytest.mark.parametrize(
    ("example", "size", "start"),
    [
        ("umfana=umu+fana", 0, ""),
        ("umfula=umu+fula", 1, "list stems: add fula"),
        ("abantu=aba+ntu", 1, "list prefixes: add aba"),
        ("abakhi=aba+akhi", 3, "rule r: change"),
        ("impana=in+fana", 5, "rule r: add"),
        ("ngomuntu=nga+umu+ntu", 8, "new table table1 = prefixes1, rule1, t"),
    ],
)
def test_the_smallest_change_is_kept(example, size, start):
    _, (outcome,) = taught(example, UMU)
    assert sum(edit.size for edit in outcome.edits) == size
    assert "".join(edit.description for edit in outcome.edits[-1:]).startswith(start)


def test_a_smaller_change_is_passed_over_if_it_misspells_an_earlier_example():
    learner, _ = taught("umuntu=umu+ntu umfana=umu+fana")
    alone, _ = taught("umfana=umu+fana", "list stems = ntu")
    assert ("umu", "ntu") in alone.tree.made_by_tables("umntu")
    assert ("umu", "ntu") in learner.tree.made_by_tables("umuntu")


def test_an_example_stays_first_when_the_tables_come_to_make_a_rival():
    learner, _ = taught("izinto=izi+nto izija=i+zija izintombi=i+zintombi ito=i+to")
    assert (best(learner, "izinto"), best(learner, "izija")) == ("izi+nto", "i+zija")


def test_a_word_may_have_two_analyses():
    learner, _ = taught("umona=umu+ona umona=u+mona")
    assert {each.morphs for each in learner.tree.parse("umona")} == {("umu", "ona"), ("u", "mona")}


@pytest.mark.parametrize("example", ["umuntu=aba+fazikazi", "umfana=umu+sebenzi", "inja=kati"])
def test_an_example_that_no_junction_explains_changes_nothing(example):
    learner, (outcome,) = taught(example, UMU)
    assert "differs from its morphs" in outcome.failure
    assert learner.grammar == parse_grammar(UMU)


def test_a_failure_names_the_morph_that_the_word_lacks():
    _, (outcome,) = taught("esetshenziswa=e+sebenz+is+w+a")
    assert "it has 'setshenz' for 'sebenz'" in outcome.failure


@pytest.mark.parametrize("verb", ["si+zo+fund+is+a", "ngi+zo+si+hamb+is+a", "ba+bon+is+ile"])
def test_affixes_are_tried_in_new_combinations_slot_by_slot(verb):
    lesson = ["ngi+ya+bon+a", "ba+zo+hamb+a", "si+fund+ile", "ba+ya+si+bon+is+a"]
    learner, _ = taught(" ".join(f"{each.replace('+', '')}={each}" for each in lesson))
    assert learner.tree.parse(verb.replace("+", ""))[0] == (tuple(verb.split("+")), "table1")
    assert len(learner.grammar.tables) == 1


def test_a_word_that_no_rule_can_spell_beside_an_earlier_one_is_kept_as_irregular():
    learner, (_, outcome) = taught("umuntu=umu+ntu umntu=umu+ntu")
    assert "irregular: the rules give umuntu" in outcome.edits[-1].description
    assert best(learner, "umuntu") == best(learner, "umntu") == "umu+ntu"


def test_a_new_answer_replaces_the_one_that_the_grammar_holds():
    learner, _ = taught("umona=umu+ona", UMU + "\nexamples taught = u+mona")
    assert learner.grammar.taught() == examples("umona=umu+ona")


def test_a_users_table_is_given_no_new_slots():
    learner, _ = taught("ngamuntu=nga+mu+ntu", UMU)
    assert learner.grammar.tables["t"] == ("prefixes", "r", "stems")


def test_an_odd_first_word_does_not_set_the_rule_for_all():
    stems = "list stems = fana, fula, lilo, thetho, sebenzi"
    learner, _ = taught("umfana=umu+fana umfula=um+fula umlilo=um+lilo", stems)
    assert [best(learner, word) for word in ("umfana", "umthetho")] == ["umu+fana", "um+thetho"]


def test_a_known_stem_is_not_learned_as_a_prefix():
    start = "list stems = ntu, fana, khaya"
    learner, _ = taught("ngamuntu=nga+mu+ntu ekhayani=e+khaya+ni", start)
    assert "ni" not in learner.grammar.lists["stems"]


def test_a_grammar_may_name_its_vowels():
    learner, _ = taught("mwana=mu+ana", "list vowels = a, ɛ, ɔ\nlist stems = ana, ɔkɔ")
    assert best(learner, "mwɔkɔ") == "mu+ɔkɔ"


def test_the_baseline_learns_lists_and_tables_but_no_rules():
    _, outcomes = taught("abantu=aba+ntu abakhi=aba+akhi", with_rules=False)
    assert [bool(outcome.failure) for outcome in outcomes] == [False, True]


@st.composite
def noisy_examples(draw):
    morphs = draw(st.lists(st.sampled_from(["u", "mu", "m", "i", "zin", "n'"]), max_size=2))
    morphs.append(draw(st.sampled_from(["ntu", "tu", "akhi", "fana", "ona", "mona", "a-ba"])))
    morphs += draw(st.lists(st.sampled_from(["ini", "a"]), max_size=1))
    spellings = [[morph, morph, morph[:-1], morph[1:], morph[:-1] + "w"] for morph in morphs]
    return Example("".join(draw(st.sampled_from(each)) for each in spellings), tuple(morphs))


@settings(max_examples=60)
@given(st.lists(noisy_examples(), min_size=4, max_size=12), st.sampled_from(["", UMU]))
def test_what_was_fitted_stays_right_in_the_file(lesson, start):
    text = f"# mine\n{start}"
    learner, fitted = Learner(parse_grammar(text)), {}
    for example in lesson:
        if not learner.learn(example).failure:
            fitted.setdefault(example.word, set()).add(example.morphs)
        text = rewrite(text, learner.grammar)
        assert parse_grammar(text) == learner.grammar
    tree = Tree(parse_grammar(text))
    for word, wanted in fitted.items():
        assert {each.morphs for each in tree.analyses(word)[: len(wanted)]} == wanted
    assert "# mine\n" in text
