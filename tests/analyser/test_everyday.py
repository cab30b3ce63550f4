"""The analysers take the spellings that the tokeniser joins."""

from functools import cache

import pytest

from tokeniser import Analyser
from tokeniser.analyser.analyser import written_analyses

analyser_of = cache(Analyser)
SPELLINGS = [
    ("nso", "Ke a leboooga", "ke a leboga"),
    ("nso", "Okase_kgone", "o ka se kgone"),
    ("nso", "go shoma", "go šoma"),
    ("tsn", "Rekase kgone", "re ka se kgone"),
    ("tsn", "ho reka", "go reka"),
    ("sot", "Nkase bueee", "nka se bue"),
    ("sot", "ba ’mitsa", "ba mmitsa"),
    ("sot", "Ba a tsēba", "ba a tseba"),
    ("sot", "lia lula", "di a dula"),
    ("sot", "ba tšoara", "ba tshwara"),
    ("ven", "Ndidoi wanaaa", "ndi ḓo i wana"),
    ("tso", "ndzitava vonna", "ndzi ta va vona"),
    ("kua", "okwemu lombweeela", "okwe mu lombwela"),
    ("ndo", "onda pandulla", "onda pandula"),
    ("her", "me vangaaa", "me vanga"),
]


def unmarked(analyses):
    return {analysis.text.removesuffix("[Misspelt]") for analysis in analyses}


@pytest.mark.slow
@pytest.mark.parametrize(("language", "written", "standard"), SPELLINGS)
def test_a_verb_has_the_analyses_of_its_standard_spelling(language, written, standard):
    analyser = analyser_of(language)
    assert unmarked(analyser.analyse(written)) >= unmarked(analyser.analyse(standard)) != set()


def test_a_respelt_verb_is_marked_once_and_comes_before_any_guess():
    analyser = analyser_of("nso", guess=True)
    expected = ["re[SC][1pp]tla[Fut]thuš[VRoot]a[VT][Misspelt]"]
    assert [analysis.text for analysis in analyser.analyse("re tla thusssa")] == expected
    assert written_analyses(analyser, "re tla thusssa") == expected


def test_a_word_without_a_gap_is_not_respelt():
    assert analyser_of("nso").analyse("leboooga") == []


def test_added_roots_are_respelt_too(tmp_path):
    (tmp_path / "roots.tsv").write_text("gugul\n")
    analyses = Analyser("nso", roots=[tmp_path / "roots.tsv"]).analyse("re tla guguuula")
    assert {analysis.lemma for analysis in analyses} == {"gugul"}
