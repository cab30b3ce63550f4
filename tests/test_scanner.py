import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tokeniser.scanner import lookup_form, scan


@given(st.text())
def test_tokens_are_slices_with_nothing_visible_between(text):
    position = 0
    between = ""
    for token in scan(text):
        assert position <= token.start < token.end
        assert text[token.start : token.end] == token.text
        between += text[position : token.start]
        position = token.end
    assert all(c.isspace() or unicodedata.category(c) == "Cf" for c in between + text[position:])


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("n’wana", "word"),
        ("Afrika-Borwa", "word"),
        ("COVID-19", "word"),
        ("ts\u030chaba", "word"),
        ("be\u00adreka", "word"),
        ("R1 500,50", "number"),
        ("60%", "number"),
        ("2014/15", "number"),
        ("https://example.org/a_(b)", "address"),
        ("a_b@example.org", "address"),
        ("...", "punctuation"),
        ("👩🏾‍🏫", "symbol"),
        ("🇳🇦", "symbol"),
    ],
)
def test_stays_whole_with_punctuation_outside(text, kind):
    tokens = scan(f"({text}).")
    assert [token.text for token in tokens] == ["(", text, ")", "."]
    assert tokens[1].kind == kind


def test_two_numbers_are_not_run_together():
    assert [token.text for token in scan("2019 500 12 1000")] == ["2019", "500", "12", "1000"]


@pytest.mark.parametrize("word", ["TŠEA", "ts\u030cea", "tše\u00ada", "tše-a", "tsea"])
def test_spellings_of_a_word_share_a_lookup_form(word):
    assert lookup_form(word, {"š": "s"}) == "tsea"
