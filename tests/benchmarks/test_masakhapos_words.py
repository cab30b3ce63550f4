import pytest

from benchmarks.masakhapos import Tagged
from benchmarks.masakhapos_words import figures, tagged_words


@pytest.mark.slow
def test_each_figure_counts_its_own_words():
    tagged = {
        "“Watoto": "NOUN",
        "hao": "ADJ",
        "wanapenda": "VERB",
        "kusoma": "NOUN",  # an infinitive is not held against the annotator
        "wakicheka": "ADV",
        "tumeblogua": "VERB",  # only a guess would analyse it
        ".": "PUNCT",
    }
    found = figures(tagged_words("swa", [Tagged(tuple(tagged), tuple(tagged.values()))]))
    assert found == {
        "verbs analysed": [True, False],
        "other words read as verbs": [False, False, False, True],
        "the same, out of context": [False, False, False, True],
        "UPOS agrees": [True, False, True, False, False, True],
        "the same, with punctuation": [True, False, True, False, False, True, True],
        "concord words tagged ADJ": [False, True, False, False, False, False],
        "infinitives tagged NOUN": [False, False, False, True, False, False],
    }
