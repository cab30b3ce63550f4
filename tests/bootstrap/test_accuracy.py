"""Accuracy on words that were set aside for development, and that the docs do not report."""

import pytest

from benchmarks.bootstrap_nouns import plain_nouns, split, stems_of
from benchmarks.bootstrap_trainer import learn, share_right
from benchmarks.bootstrap_words import CORPORA, draw, examples_of, read_words


@pytest.mark.parametrize(("has_list", "least"), [(True, 69), (False, 53)])
def test_a_hundred_swati_examples_teach_it_more_than_they_teach_a_crf(corpora, has_list, least):
    crf = pytest.importorskip("benchmarks.bootstrap_crf")
    words, stems = read_words(corpora, "Swati")
    lesson, test = draw(words, seed=100)
    ours, theirs = (
        share_right(system(examples_of(lesson), stems if has_list else ()), test)
        for system in (learn, crf.train_crf)
    )
    assert ours >= max(least, theirs + 5)


def test_plain_zulu_nouns_are_learned_from_a_list_of_stems(corpora):
    nouns = plain_nouns(corpora / CORPORA["Zulu"])
    taught, unseen = split(split(nouns)[0], part=1)
    assert share_right(learn(examples_of(taught), stems_of(nouns)), unseen) >= 92


def test_a_list_that_lacked_the_stems_of_the_examples_is_trusted_less(corpora):
    words, stems = read_words(corpora, "Swati")
    lesson, test = draw(words, seed=100)
    assert share_right(learn(examples_of(lesson), stems[::2]), test) >= 57
