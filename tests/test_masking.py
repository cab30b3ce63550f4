"""Markup, placeholders and escapes among the text."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tokeniser import Tokeniser
from tokeniser.joiners import unjoin
from tokeniser.masking import without_markup

NSO, KUA = Tokeniser("nso"), Tokeniser("kua")


@pytest.mark.parametrize(
    "text",
    [
        '<a title="ba a bona">',
        "<a title='a > b' alt=\"re a tla\"/>",
        '<a hidden\n   title="re a tla">',
        '<a title="re a tla"',
        "<v ba a bona>",
        "<!-- re a tla -->",
        "&lt;a title=&quot;re a tla&quot;&gt;",
        "{{ re a tla }} {% re a tla %}",
        "%e bula faele",
        "%1$a bula, %(x)a bula, %-5e bula",
        "$a bolela",
        r"\ge bolela, \ba* bolela, \+re bolela",
        "12\tre\tbona",
        "re \t bona",
        "re\x1fbona",
    ],
)
def test_structure_is_never_joined(text):
    assert NSO.join(f"Ke a bona\t{text}") == f"Ke_a_bona\t{text}"


def test_a_tag_of_tmx_is_no_kwanyama_verb():
    assert KUA.join('<tu creationdate="1">ohatu longo') == '<tu creationdate="1">ohatu_longo'


@pytest.mark.parametrize(
    "joined",
    ["1 < 2 ba_a_bona 3 > 2", "60% ba_a_bona", "<b>Ke_a_bona</b>", r"\v 1 Ke_a_bona\nO_a_tla"],
)
def test_text_beside_such_marks_is_still_joined(joined):
    assert NSO.join(joined.replace("_", " ")) == joined


def test_a_tab_is_no_gap_in_wrapped_text_either():
    assert Tokeniser("nso", wrapped=True).join("re\n\tbona, re\n bona") == "re\n\tbona, re_bona"


@pytest.mark.parametrize("stem", ["t&#353;haba", "t&#x161;haba", "t&scaron;haba", r"t\u0161haba"])
def test_an_escaped_letter_is_read_through(stem):
    assert NSO.join(f"O a {stem}.") == f"O_a_{stem}."
    verb, stop = NSO.tokenise(f"O a {stem}.")
    assert ([part.text for part in verb.parts], stop.text) == (["O", "a", stem], ".")


def test_an_escaped_space_is_a_gap_and_an_escaped_mark_is_not():
    assert NSO.join("Ke a&nbsp;bona, ba&amp;bona, &lsquo;re tla&rsquo;") == (
        "Ke_a_bona, ba&amp;bona, &lsquo;re_tla&rsquo;"
    )


def test_unjoin_leaves_the_underscores_of_markup_alone():
    markup = '<a class="top_bar"> $user_name {{ user_name }}'
    assert unjoin(f"{markup} Ke_a_bona", "_") == f"{markup} Ke a bona"


def test_a_word_broken_over_two_lines_is_one_stem():
    wrapped = Tokeniser("nso", wrapped=True)
    assert wrapped.join("Ba a bo-\nlela.") == "Ba_a_bo-\nlela."
    assert wrapped.join("mo-\nre bona") == "mo-\nre bona"


PIECES = [
    "<",
    ">",
    "a",
    " ",
    "=",
    '"',
    "&",
    "#353",
    ";",
    "\\u00",
    "41",
    "{",
    "}",
    "\n",
    "!--",
    "lt",
]


@given(st.lists(st.sampled_from(PIECES), max_size=20).map("".join))
def test_the_view_keeps_every_offset(text):
    assert len(without_markup(text)) == len(text)
