"""Concatenation and post-processing, on a language small enough to see whole."""

from itertools import permutations

import pytest

from tokeniser.concatenator import Concatenator
from tokeniser.explanation import explain
from tokeniser.language.loader import load_rulebook
from tokeniser.language.sources import Settings, Source
from tokeniser.pipeline import Pipeline
from tokeniser.postprocessor import PostProcessor

BASE = '[words]\nSUBJECT = "ba se"\nNOUN = "mo-"\nPLACE = "-ng"\n[endings]\nPLAIN = "a"\n'


def join(name, pattern):
    return f'[[join]]\nname = "{name}"\npattern = "{pattern}"\n'


def split(pattern, **keys):
    lines = "".join(f'{key} = "{value}"\n' for key, value in keys.items())
    return f'[[split]]\nname = "undo"\npattern = "{pattern}"\n{lines}'


def pipeline(*rules):
    sources = (Source("rules", BASE + "".join(rules)),)
    roots = (Source("roots", "bon\ntl\n"),)
    return Pipeline(load_rulebook(Settings("toy", False, sources, roots)))


def verbs(pipeline, text):
    return [text[each.start : each.end] for each in explain(pipeline, text) if not each.split_by]


SHORT, OBJECT = join("short", "SUBJECT VERB"), join("object", "SUBJECT SUBJECT VERB")


@pytest.mark.parametrize(
    "rules", list(permutations([SHORT, join("long", "SUBJECT tla se? VERB"), OBJECT]))
)
def test_the_longest_rule_wins_whatever_the_order(rules):
    (found,) = explain(pipeline(*rules), "ba tla se bona")
    assert (found.joined_by, len(found.parts), found.roots) == ("long", 4, ("bon",))


def test_a_long_join_beats_a_short_one_that_starts_earlier():
    assert verbs(pipeline(SHORT, join("long", "tla se VERB")), "ba tla se bona") == ["tla se bona"]


def test_the_concatenator_alone_offers_every_join():
    toy = pipeline(SHORT, OBJECT)
    concatenator = Concatenator(toy.rulebook.joins, toy.alphabet)
    joins = concatenator.propose(toy.classifier.read("ba ba bona"))
    found = [(join.first, join.last, concatenator.rule_of(join)) for join in joins]
    assert found == [(1, 3, "object"), (2, 3, "short")]


def test_the_post_processor_alone_judges_a_join_by_its_neighbours():
    toy = pipeline(SHORT, split("ba VERB", left="NOUN"))
    tokens = toy.classifier.read("motho ba bona ba bona")
    joins = toy.concatenator.propose(tokens)
    postprocessor = PostProcessor(toy.rulebook.splits, toy.alphabet)
    postprocessor.settle(tokens, joins)
    assert list(map(postprocessor.rule_of, joins)) == ["undo", None]


def test_the_words_of_a_split_join_go_to_shorter_rules():
    explained = explain(pipeline(SHORT, OBJECT, split("ba ba ...")), "ba ba bona")
    assert [(each.joined_by, each.split_by) for each in explained] == [
        ("object", "undo"),
        ("short", None),
    ]


@pytest.mark.parametrize(
    ("keys", "undone", "kept"),
    [
        ({"left": "NOUN"}, "motho ba bona", "motho, ba bona"),
        ({"left": "NOUN ANY?"}, "motho, ba bona", "motho\nba bona"),
        ({"not_left": "EDGE"}, "motho ba bona", "(ba bona)"),
        ({"left": "LINE_END"}, "ba bona", "(ba bona)"),
        ({"right": "PLACE&!NOUN"}, "ba bona nokeng", "ba bona motseng"),
        ({"right": "( NUMBER | CAPITALISED{2,2} )"}, "ba bona Thabo Mbeki", "ba bona Thabo"),
        ({"not_right": "EDGE"}, "ba bona motho", "ba bona\nmotho"),
        ({"unless": "se ..."}, "ba bona", "se bona"),
    ],
)
def test_a_split_rule_holds_only_in_its_context(keys, undone, kept):
    toy = pipeline(SHORT, split("SUBJECT VERB", **keys))
    assert (len(verbs(toy, undone)), len(verbs(toy, kept))) == (0, 1)


def test_agreement_ties_the_context_to_the_join():
    table = '[agreement]\n2 = { noun = "batho", own = "ba" }\n7 = { noun = "selo", own = "se" }\n'
    toy = pipeline(table, SHORT, split("$own VERB", left="$noun"))
    assert verbs(toy, "batho ba bona, selo se bona, selo ba bona") == ["ba bona"]


def test_words_may_follow_the_stem():
    (found,) = explain(pipeline(join("enclitic", "SUBJECT? VERB po")), "ba bona po po")
    assert ([part.text for part in found.parts], found.stem.text) == (["ba", "bona", "po"], "bona")


def test_no_rule_can_make_punctuation_or_a_number_part_of_a_verb():
    toy = pipeline(join("anything", "ANY VERB ANY?"))
    assert verbs(toy, "( bona 1 500 bona , motho bona .") == ["motho bona"]
