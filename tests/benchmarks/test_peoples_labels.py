"""The benchmarks on UD Tswana and MasakhaPOS, tried on sentences of our own."""

import pytest

from benchmarks.joined_stems import tags_by_place
from benchmarks.masakhapos import Tagged
from benchmarks.treebank import read_trees, verb_spans
from tokeniser import Annotator, Tokeniser


def spans_of(tree):
    """Each word is form/part of speech/head/relation, and perhaps /features."""
    lines = ["# text = ...\n"]
    for number, word in enumerate(tree.split(), 1):
        form, upos, head, relation, features = [*word.split("/"), "_"][:5]
        lines.append(f"{number}\t{form}\t_\t{upos}\t_\t{features}\t{head}\t{relation}\t_\t_\n")
    (words,) = read_trees([*lines, "\n"])
    return [" ".join(word.form for word in words[start:end]) for start, end in verb_spans(words)]


@pytest.mark.parametrize(
    ("tree", "verbs"),
    [
        ("Re/PRON/4/expl ne/AUX/4/aux re/PRON/4/nsubj bua/VERB/0/root", ["Re ne", "re bua"]),
        ("Ga/ADV/3/advmod/Polarity=Neg re/PRON/3/nsubj:pass bonwe/VERB/0/root", ["Ga re bonwe"]),
        ("Jaanong/ADV/4/advmod re/PRON/4/nsubj a/VERB/4/compound ja/VERB/0/root", ["re a ja"]),
        ("Bana/NOUN/4/nsubj ba/PRON/1/nmod ba/PRON/4/expl tsile/VERB/0/root", ["ba tsile"]),
        ("Leka/VERB/0/root go/PART/3/mark bala/VERB/1/xcomp", ["go bala"]),
        ("Ena/PRON/3/nsubj ke/AUX/3/cop kgosi/NOUN/0/root", []),
        ("le/PART/0/root fa/CCONJ/1/fixed e/PRON/1/fixed le/VERB/1/fixed", ["e le"]),
    ],
)
def test_verbs_follow_from_the_tree(tree, verbs):
    assert spans_of(tree) == verbs


def tagged(text):
    return Tagged(*zip(*(word.split("/") for word in text.split()), strict=True))


def test_tags_are_counted_by_the_place_of_their_word():
    sentence = tagged("Bana/NOUN ba/PRON ne/AUX ba/DET bala/VERB ./PUNCT")
    assert tags_by_place(Tokeniser("tsn"), [sentence]) == {
        "long stem": {"VERB": 1},
        "short stem": {"AUX": 1},
        "prefix": {"PRON": 1, "DET": 1},
        "outside": {"NOUN": 1},
    }


@pytest.fixture
def tagger():
    pytest.importorskip("pycrfsuite")
    from benchmarks import tagger

    return tagger


def test_each_system_adds_to_the_last_and_none_sees_the_tags(tagger):
    texts = [f"Bana/{tag} ga/{tag} ba/{tag} bale/{tag}" for tag in ("NOUN", "VERB")]
    systems = tagger.examples(Annotator("tsn"), [*map(tagged, texts)])
    assert all(first.features == second.features for first, second in systems)
    spelling, joins, readings = (set(system[0].features[3]) for system in systems)
    assert spelling < joins < readings
    assert {"place0=stem", "place-1=inner"} <= joins - spelling
    assert {"headword=bala", "stem Polarity=Neg"} <= readings - joins


def test_the_tagger_is_scored_on_what_it_learnt(tagger):
    training = [tagger.Example([["x"], ["y"]], ["X", "Y"])] * 5
    test = [training[0], tagger.Example([["x"], ["y"]], ["X", "Z"])]
    assert tagger.right_tags(training, test) == [2, 1]


def test_an_interval_widens_with_the_spread_of_sentences_and_of_draws(tagger):
    baseline, lengths = [[5] * 4] * 2, [10] * 4
    assert tagger.gain([[6] * 4] * 2, baseline, lengths) == pytest.approx((10, 10, 10))
    for ours in [[9, 5, 5, 5]] * 2, [[7] * 4, [5] * 4]:
        value, low, high = tagger.gain(ours, baseline, lengths)
        assert low == 0 < value == 10 < high
