from functools import cache

import pytest

from tokeniser.language.loader import load_rulebook
from tokeniser.language.roots import parse_roots
from tokeniser.language.sources import read_settings
from tokeniser.marker import Marker
from tokeniser.scanner import lookup_form

ROOTS = {
    "nso": "bon\tperfect=bone\nthuš\ndul\nrom\nf\tunextended passive=fiwa\nle\tfixed copula",
    "kua": "tal\nlong\ndul",
}


@cache
def marker(language):
    rulebook = load_rulebook(read_settings(language))
    return Marker(rulebook._replace(roots=parse_roots(ROOTS[language], "test"))), rulebook


def readings(word, language="nso"):
    found, rulebook = marker(language)
    candidates = found.candidates(lookup_form(word, rulebook.spelling))
    return [(root, rulebook.names.of(classes)) for root, classes in candidates]


@pytest.mark.parametrize(
    ("word", "root", "marked"),
    [
        ("bonana", "bon", "RECIPROCAL"),
        ("bontšhitšwego", "bon", "CAUSATIVE PERFECT PASSIVE RELATIVE"),
        ("bone", "bon", "PERFECT"),
        ("dutše", "dul", "PERFECT"),
        ("rongwa", "rom", "PASSIVE"),
        ("fiwe", "f", "PASSIVE SUBJUNCTIVE"),
        ("nthuša", "thuš", "FIRST_PERSON"),
        ("mpona", "bon", "FIRST_PERSON"),
        ("mmona", "bon", "CLASS_1_OBJECT"),
        ("ipona", "bon", "REFLEXIVE"),
        ("bonabona", "bon", "DOUBLED"),
        ("lego", "le", "COPULA RELATIVE"),
    ],
)
def test_sees_through_affixes_and_sound_changes(word, root, marked):
    wanted = {"KNOWN", *marked.split()}
    assert any(found == root and wanted <= classes for found, classes in readings(word))


@pytest.mark.parametrize(
    ("word", "root"), [("litalela", "tal"), ("longo", "long"), ("dulu", "dul")]
)
def test_sees_through_the_kwanyama_reflexive_and_vowel_harmony(word, root):
    assert root in {found for found, classes in readings(word, "kua") if "KNOWN" in classes}


@pytest.mark.parametrize("word", ["bereka", "fela", "lela"])
def test_a_verb_shape_with_no_root_is_only_guessed(word):
    assert {"GUESSED" in classes for _, classes in readings(word)} == {True}


@pytest.mark.parametrize("word", ["motho", "thušo", "bona" * 20])
def test_other_words_are_no_candidates(word):
    assert readings(word) == []
