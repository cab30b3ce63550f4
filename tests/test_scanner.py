import unicodedata

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from tokeniser.scanner import clean_form, lookup_form, scan, unbroken

NUMBERS = (
    "R2.5m, 3,5km, 08:00-16:30, 2:1-7, 2:1–3:4, N$50, US$2.5bn, $5m, R2,5-bilione, 1.5GB, 10:30am, "
    "40°C, 36,5°, 5%-10%, R1 500-R2 000, 2014-2015, 2020-02-29, 2,5m², 1.5kg-2.5kg"
)
ADDRESSES = (
    "@sabc_news #Sepedi #2024Dikgetho @a@example.org gov.za sabc.co.za/news?a=1 EXAMPLE.ORG "
    "moe.gov.na health.go.ke pego_2020.pdf"
)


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
        *((text, "number") for text in NUMBERS.split(", ")),
        *((text, "address") for text in ADDRESSES.split()),
        *((text, "symbol") for text in ["¹²", "¹,³", "[1]", "[2-4]", "[^7]"]),
        *((text, "word") for text in ["ezingu-3,5", "u-R2.5m", "v1.2.3", "km²", "CO₂", "3rd"]),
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


@pytest.mark.parametrize(
    "case",
    [
        "bolela|¹| gape",
        "¹|Ba| a",
        "bolela|.|[1]|[2]",
        "2014|³",
        "leboga| :-)",
        "leboga|:)| ;-)| :D| :'(| :)))| <3| ^_^",
        "tše|:|(|a|)| Leina|:|D| Molefe",
        "(|a|&|amp|;|)",
        "t|&|#|353|;",
        "tlile|.|ba| tlile|.|ke| tlile|.|Africa| bona|.|www.gov.za",
        "re|‘|Ee|’",
        "1|.|Matseno| #|1",
        "‘|bona|’| `|bona|`",
    ],
)
def test_is_cut_at_the_bars(case):
    tokens = scan(case.replace("|", ""))
    assert [token.text for token in tokens] == [each.strip() for each in case.split("|")]


@pytest.mark.parametrize("apostrophe", "'’‘ʼ`´ʻ′")
def test_every_apostrophe_inside_a_word_is_the_same(apostrophe):
    (token,) = scan(f"N{apostrophe}wana")
    assert clean_form(token.text) == "n'wana"


@pytest.mark.parametrize("gap", ["-\n", "-\r\n", "\u00ad\n", "‐ \n  ", "-\n\f"])
def test_a_word_broken_over_two_lines_of_wrapped_text_is_one_token(gap):
    text = f"a bo{gap}lela."
    assert [token.text for token in scan(text, wrapped=True)] == ["a", f"bo{gap}lela", "."]
    assert clean_form(f"bo{gap}lela") == "bolela"
    assert "lela" in [token.text for token in scan(text)]


@pytest.mark.parametrize("text", ["bo-\n\nlela", "bo -\nlela", "bo-\n- lela", "bo- lela"])
def test_other_hyphens_join_nothing(text):
    assert unbroken(text) == text


PIECES = [*" .:-)(@#/;&[]¹'<_", "ba", "R", "1", "za", "www.", "D", "°", "m", "\n", "\u00ad"]


@given(st.lists(st.sampled_from(PIECES)).map("".join))
def test_a_space_parts_tokens_as_the_end_of_the_text_does(text):
    assume("1 1" not in text)
    alone = [(token.text, token.kind) for chunk in text.split(" ") for token in scan(chunk)]
    assert [(token.text, token.kind) for token in scan(text)] == alone
