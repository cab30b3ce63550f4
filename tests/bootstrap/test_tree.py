from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tokeniser.bootstrap.derivation import derivations
from tokeniser.bootstrap.grammar import Entry, Grammar, Modifier
from tokeniser.bootstrap.notation import parse_grammar
from tokeniser.bootstrap.tree import Tree
from tokeniser.errors import TokeniserError


def parsed(text, word):
    return ["+".join(each.morphs) for each in Tree(parse_grammar(text)).parse(word)]


def test_entries_apply_in_sequence_and_both_sides_may_change():
    text = """list a = in
        list b = philo
        rule r = .*n, $0, ph(.*), p$1,
            (.*)n, $1m, pi.*, $0
        table t = a, r, b"""
    assert parsed(text, "impilo") == ["in+philo"]
    assert parsed(text, "inpilo") == parsed(text, "inphilo") == []


def test_tables_nest_on_either_side_and_each_one_makes_words():
    text = """table with = na, merge, noun
        table small = noun, merge, ana
        table noun = prefix, plain, stem
        list na = na
        list ana = ana
        list prefix = umu
        list stem = ntu
        rule plain =
        rule merge = (.*)a, $1o, u(.*), $1, (.*)u, $1w, a.*, $0"""
    assert parsed(text, "nomuntu") == ["na+umu+ntu"]
    assert parsed(text, "umuntwana") == ["umu+ntu+ana"]
    assert parsed(text, "umuntu") == ["umu+ntu"]
    assert parsed(text, "ntu") == parsed(text, "umu") == []


def test_a_rule_sees_the_two_elements_beside_it_as_the_rule_before_left_them():
    text = """list na = na
        list umu = umu
        list stem = fana
        rule merge = na, n, u(.*), o$1
        rule shorten = (om)u, $1, .*, $0
        table t = na, merge, umu, shorten, stem"""
    assert parsed(text, "nomfana") == ["na+umu+fana"]


def test_the_neighbours_of_an_unused_list_are_joined_by_the_rule_after_it():
    text = """list subject = ba
        list tense = ya
        list stem = enza
        rule plain =
        rule elide = (.*)a, $1, [aeiou].*, $0
        table t = subject, plain, tense?, elide, stem"""
    assert parsed(text, "bayenza") + parsed(text, "benza") == ["ba+ya+enza", "ba+enza"]
    assert parsed(text, "baenza") == parsed(text, "yenza") == []


def test_a_search_that_would_never_end_is_stopped():
    with pytest.raises(TokeniserError, match=r":3: table t divides a+ in too many ways"):
        parsed("list a = a, aa\nrule r =\ntable t = a" + ", r, a" * 45, "a" * 70)


def test_exceptions_rank_first_then_fewest_alternations_then_the_longest_stem():
    text = """list prefixes = izin, izi, ili, i
        list stems = to, nto, zinto
        list li = li
        rule r = ili, i, .*, $0
        rule delete = li, "", .*, $0
        table t = prefixes, r, stems
        list odd = izinto
        table exception1 = li, delete, odd"""
    assert parsed(text, "izinto") == ["li+izinto", "i+zinto", "izi+nto", "izin+to", "ili+zinto"]


@pytest.mark.parametrize("word", ["uTšiu", "UTšiu", " uTs\u030ci\u00adu "])
def test_capitals_and_unicode_forms_do_not_hide_a_word(word):
    assert parsed("list a = u\nlist b = Tšiu\nrule r =\ntable t = a, r, b", word) == ["u+Tšiu"]


def test_a_table_may_be_vast_unless_it_is_inside_another():
    morphs = ", ".join(map("".join, product("abcdefghij", repeat=3)))
    text = f"list a = {morphs}\nrule r =\ntable pair = a, r, a\n"
    assert parsed(text + "table four = a, r, a, r, a, r, a", "abcjjj" * 2) == ["abc+jjj+abc+jjj"]
    with pytest.raises(TokeniserError, match=r":3: table pair has 1,000,000 forms"):
        parsed(text + "table three = pair, r, a", "abc")


MODIFIERS = st.sampled_from(
    [(".*", "$0"), ("(.*)a", "$1"), ("b(.*)", "a$1"), ("a.*", "$0b"), (".", '""'), (".*b", "$0")]
).map(Modifier._make)
RULES = st.lists(st.builds(Entry, MODIFIERS, MODIFIERS), max_size=4).map(tuple)
LISTS = st.lists(st.text("ab", min_size=1, max_size=2), min_size=1, max_size=3).map(tuple)


@settings(max_examples=40)
@given(LISTS, LISTS, RULES, RULES, st.lists(st.sampled_from(["", "?"]), min_size=3, max_size=3))
def test_the_tree_holds_just_the_words_that_the_tables_spell(x, y, r, s, marks):
    tables = {"t": ("x", "r", f"y{marks[0]}"), "u": (f"y{marks[1]}", "s", "t", "r", f"x{marks[2]}")}
    tables["v"] = (f"x{marks[0]}", "s", f"y{marks[1]}", "r", "x")
    grammar = Grammar({"x": x, "y": y}, {"r": r, "s": s}, tables)
    spelt = {"".join(letters): set() for letters in product(["a", "b", ""], repeat=4)}
    for table in tables:
        slots = [grammar.lists[name] + ("",) * skips for _, name, skips in grammar.leaves(table)]
        for morphs in {tuple(filter(None, row)) for row in product(*slots)}:
            for surface, _ in derivations(grammar, table, morphs):
                spelt.setdefault(surface, set()).add(morphs)
    tree = Tree(grammar, Tree(grammar.with_rule("r", s)))
    assert {word: {each.morphs for each in tree.analyses(word)} for word in spelt} == spelt
