"""The automata, against a plain translation of the same patterns into regexes."""

import gc
import random
import tracemalloc
from functools import cache

import pytest
import regex
from hypothesis import given, settings
from hypothesis import strategies as st

from tokeniser.explanation import explain
from tokeniser.language.loader import load_rulebook
from tokeniser.language.sources import Settings, Source
from tokeniser.matching import alphabet, automaton
from tokeniser.matching.patterns import Choice, Repeat
from tokeniser.matching.patterns import Test as WordTest
from tokeniser.pipeline import Pipeline

# Each token is one letter, so a line less its spaces is what the regexes read.
CLASSES = {
    "a": "WORD A",
    "b": "WORD B",
    "c": "WORD A B",
    "d": "WORD",
    "v": "WORD VERB KNOWN",
    "w": "WORD VERB KNOWN A",
    ",": "EDGE",
    "$": "EDGE LINE_END",
}
BASE = '[words]\nA = "a c w"\nB = "b c"\n[patterns]\nMIXED = "A&!B|VERB"\n'
FACTORS = st.sampled_from(["A", "B", "!A", "!B", "d", "MIXED", "!MIXED", "ANY", "EDGE", "LINE_END"])
TESTS = st.lists(st.lists(FACTORS, min_size=1, max_size=2).map("&".join), min_size=1, max_size=2)


def patterns(leaves, *extra):
    return st.recursive(
        st.one_of(TESTS.map("|".join), *extra),
        lambda inner: st.one_of(
            st.tuples(inner, inner).map(" ".join),
            st.tuples(inner, inner).map("( {0[0]} | {0[1]} )".format),
            inner.map("( {} )?".format),
        ),
        max_leaves=leaves,
    )


SHORT = patterns(3, st.sampled_from(["A{1,2}", "( A B? ){0,2}"]))
WHOLE = patterns(4, st.sampled_from(["...", "A{2,16}", "( B? ){1,16}", "B{0,0}"]))
JOINS = st.tuples(SHORT, st.sampled_from(["", "B?", "d"])).map("{0[0]} VERB {0[1]}".format)
SPLITS = st.fixed_dictionaries(
    {"pattern": WHOLE | st.just("...")},
    optional={"unless": WHOLE} | dict.fromkeys(["left", "right", "not_left", "not_right"], SHORT),
)


def load(joins, splits=()):
    text = BASE
    for kind, rules in (("join", [{"pattern": each} for each in joins]), ("split", splits)):
        for number, rule in enumerate(rules):
            text += f'[[{kind}]]\nname = "{kind} {number}"\n'
            text += "".join(f'{key} = "{value}"\n' for key, value in rule.items())
    roots = (Source("roots", "v\tfixed\nw\tfixed\n"),)
    return load_rulebook(Settings("toy", False, (Source("rules", text),), roots))


def passes(test, classes):
    results = [bool(classes & 1 << n) for n in range(99) if test.classes & 1 << n]
    results += [passes(inner, classes) for inner in test.tests]
    return {"any": any(results), "all": all(results), "none": not any(results)}[test.quantifier]


def as_regex(pattern, names):
    if isinstance(pattern, WordTest):
        letters = "".join(
            letter
            for letter, classes in CLASSES.items()
            if passes(pattern, sum(names.get(name, 0) for name in [letter, *classes.split()]))
        )
        return f"[{letters}]" if letters else "(?!)"
    if isinstance(pattern, Repeat):
        return f"(?:{as_regex(pattern.item, names)}){{{pattern.least},{pattern.most}}}"
    parts = [as_regex(item, names) for item in pattern.items]
    return f"(?:{'|'.join(parts)})" if isinstance(pattern, Choice) else "".join(parts)


def by_regexes(rulebook, line):
    """The decisions on a line, as docs/rules.md defines them."""
    source = cache(lambda pattern: as_regex(pattern, rulebook.names))

    def holds(wanted, unwanted, template, text):
        def found(pattern):
            return regex.search(template.format(source(pattern)), text)

        return (not wanted or found(wanted)) and not (unwanted and found(unwanted))

    def splits(rule, start, end):
        return (
            holds(rule.pattern, rule.unless, r"^(?:{})\Z", line[start:end])
            and holds(rule.left, rule.not_left, r"(?:{})\Z", "$" + line[:start])
            and holds(rule.right, rule.not_right, "^(?:{})", line[end:] + "$")
        )

    decisions, taken = [], set()
    for size in range(len(line), 1, -1):
        for start in range(len(line) - size + 1):
            end, words = start + size, line[start : start + size]
            joins = [r.name for r in rulebook.joins if regex.fullmatch(source(r.pattern), words)]
            if joins and words.isalpha() and taken.isdisjoint(range(start, end)):
                rules = sorted(rulebook.splits, key=lambda rule: rule.has_context)
                split = next((rule.name for rule in rules if splits(rule, start, end)), None)
                taken.update(() if split else range(start, end))
                decisions.append((start, end, joins[0], split))
    return sorted(decisions)


def by_automata(pipeline, line):
    joins = explain(pipeline, " ".join(line))
    return [(j.start // 2, j.end // 2 + 1, j.joined_by, j.split_by) for j in joins]


def random_lines(count, size, seed=0, letters="aabbccdvvww,"):
    choose = random.Random(seed).choices
    return ["".join(choose(letters, k=size)) for _ in range(count)]


@settings(max_examples=120)
@given(st.lists(JOINS, min_size=1, max_size=3), st.lists(SPLITS, max_size=3), st.integers(0, 999))
def test_the_automata_decide_as_the_regexes_do(joins, splits, seed):
    rulebook = load(joins, splits)
    pipeline = Pipeline(rulebook)
    for line in random_lines(6, 9, seed):
        assert by_automata(pipeline, line) == by_regexes(rulebook, line)


@given(TESTS, st.sampled_from("abcdvw"))
def test_a_word_passes_a_test_as_boolean_logic_has_it(options, word):
    classes = {word, "ANY", *CLASSES[word].split()}
    if ("A" in classes and "B" not in classes) or "VERB" in classes:
        classes.add("MIXED")
    expected = any(
        all((factor.lstrip("!") in classes) != ("!" in factor) for factor in option.split("&"))
        for option in options
    )
    assert bool(by_automata(Pipeline(load([f"{'|'.join(options)} VERB"])), word + "v")) == expected


# Telling where each A and B stood among the last words takes thousands of states.
EXPLOSIVE = ["ANY{0,7} A ANY{7,7} VERB", "ANY{0,8} B ANY{6,6} VERB"]


def test_forgetting_states_and_symbols_changes_no_decision(monkeypatch):
    rulebook = load(EXPLOSIVE, [{"pattern": "... c ANY ANY", "left": "A"}])
    lines = random_lines(15, 20, letters="abcdv")
    expected = [by_regexes(rulebook, line) for line in lines]
    monkeypatch.setattr(automaton, "_MOST_BYTES", 3_000)
    for module in (automaton, alphabet):
        monkeypatch.setattr(module, "MOST_SYMBOLS", 2)
    pipeline = Pipeline(rulebook)
    assert any(expected)
    assert [by_automata(pipeline, line) for line in lines] == expected


@pytest.mark.slow
def test_an_explosive_rule_keeps_few_states(monkeypatch):
    def kept_bytes():
        pipeline = Pipeline(load(EXPLOSIVE))
        tracemalloc.start()
        pipeline.decide(" ".join(random_lines(1, 1_500, letters="abcd")[0]))
        gc.collect()
        size, _ = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        return size

    unbounded = kept_bytes()
    monkeypatch.setattr(automaton, "_MOST_BYTES", 50_000)
    assert kept_bytes() < unbounded / 4
