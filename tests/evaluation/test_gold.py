import pytest

from tokeniser.evaluation.gold import read_labels


@pytest.mark.parametrize(
    ("line", "joiner", "text", "verbs"),
    [
        ("(go_dira/go_bona)\n", "_", "(go dira/go bona)", ["go dira", "go bona"]),
        ("1_000 x_1 ____ a_b@example.org", "_", "1_000 x_1 ____ a_b@example.org", []),
        ("c++ ba+bolela x_y", "+", "c++ ba bolela x_y", ["ba bolela"]),
        ("ba@@ka@@tla ya", "@@", "ba ka tla ya", ["ba ka tla"]),
        ("Ba_'mitsa", "_", "Ba 'mitsa", ["Ba 'mitsa"]),
    ],
)
def test_a_joiner_counts_only_between_letters(line, joiner, text, verbs):
    labelled = read_labels(line, joiner)
    assert labelled.text == text
    assert [text[start:end] for start, end in labelled.verbs] == verbs
