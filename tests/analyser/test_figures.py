import pytest

from benchmarks.analyser import cover, languages, read_sets, read_words
from tokeniser.analyser import Analyser

FLOORS = [
    pytest.param(language, word_set, id=f"{language}-{word_set['name']}")
    for language in languages()
    for word_set in read_sets(language).get("words", [])
    if "floor" in word_set
]


@pytest.mark.parametrize(("language", "word_set"), FLOORS)
def test_cover_has_not_fallen(language, word_set, corpora):
    share = cover(Analyser(language), read_words(corpora, word_set)).share
    assert share >= word_set["floor"]


def test_no_floor_stands_on_a_check_set():
    files = [floor.values[1]["file"] for floor in FLOORS]
    assert files
    assert not [file for file in files if ".check." in file]
