import pytest

from tokeniser.analyser.ranking.order import load_order
from tokeniser.analyser.ranking.weights import WEIGHTS
from tokeniser.errors import TokeniserError

NOUN, VERB = "i[NPrePre][5]bala[NStem]", "i[SC][9]bal[VRoot]a[VT]"


def ranked(folder, weights, analyses):
    (folder / WEIGHTS).write_text(weights, "utf-8")
    return sorted(analyses, key=load_order(folder))


@pytest.mark.parametrize(
    "feature",
    [
        "morph i[SC][9]",
        "form bal[VRoot]",
        "kinds [VRoot][VT]",
        "tags [SC][9] [VRoot]",
        "pair bal[VRoot] a[VT]",
        "length 3[VRoot]",
        "opening [SC] bal[VRoot]",
    ],
)
def test_each_kind_of_feature_moves_an_analysis(tmp_path, feature):
    assert ranked(tmp_path, f"{feature}\t0.5\n", [NOUN, VERB]) == [VERB, NOUN]
    assert ranked(tmp_path, f"{feature}\t-0.5\n", [VERB, NOUN]) == [NOUN, VERB]


def test_an_opening_weight_needs_the_first_tag_of_the_word(tmp_path):
    relative = "e[RC][9]i[SC][9]bal[VRoot]a[VT]"
    assert ranked(tmp_path, "opening [SC] bal[VRoot]\t1\n", [relative, VERB]) == [VERB, relative]


def test_a_guess_is_judged_by_its_letters_and_follows_any_known_analysis(tmp_path):
    likely, unlikely = "zo+Guess[NStem]", "ba+Guess[NStem]"
    order = ranked(tmp_path, "letters ^z[NStem]\t9\n", [unlikely, likely, NOUN])
    assert order == [NOUN, likely, unlikely]


@pytest.mark.parametrize("line", ["morph", "morph\tmuch", "morph\tnan"])
def test_a_bad_weight_is_reported_with_its_line(tmp_path, line):
    with pytest.raises(TokeniserError, match=r"weights\.tsv:2: write a feature"):
        ranked(tmp_path, f"# a comment\n{line}\n", [])
