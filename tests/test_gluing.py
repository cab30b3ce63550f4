"""Variant spellings, aliases and prefixes run together, on a language small enough to see whole."""

import pytest

from tokeniser import Tokeniser, TokeniserError
from tokeniser.explanation import explain
from tokeniser.respelling import standard_words

RULES = r"""
include = "foreign"
[variants]
'(.)\1+' = '\1'
'l(?=u)' = 'd'
"^'m" = 'mm'
[aliases]
u = "o"
ake = "ga ke"
[words]
SUBJECT = "ke o ba"
NOUN = "bake"
[endings]
PLAIN = "a"
[patterns]
MAY_BE_GLUED = "!KNOWN&!NOUN"
GLUED_TO_STEM = "tla KNOWN"
[[join]]
name = "verb"
pattern = "ga? SUBJECT tla|ke? KNOWN"
[[join]]
name = "loan"
pattern = "SUBJECT tla ENGLISH_VERB"
[[split]]
name = "after a subject"
pattern = "o KNOWN"
left = "ke"
[[split]]
name = "no glued negative of o"
pattern = "ga&GLUED o ..."
"""


@pytest.fixture(scope="module")
def toy(tmp_path_factory):
    folder = tmp_path_factory.mktemp("toy")
    (folder / "language.toml").write_text(RULES, encoding="utf-8")
    (folder / "roots.tsv").write_text("bon\ndul\nmmits\nbatl\n", encoding="utf-8")
    return Tokeniser(folder)


@pytest.mark.parametrize(
    "joined",
    [
        "ke_booona",
        "ke_luuula",
        "U_bona",
        "ake_bona",
        "Gaketla_bona",
        "ga_utla_bona",
        "ke_tlabona",
        "ke kebona",
        "bake bona",
        "batla bona",
        "gao bona",
        "ga_o_bona",
        "gake o bona",
        "ba_'mitsa",
        "ba_‘mitsa",
        "ba 'mitsa'",
        "ba 'bona",
        "ba_tla_vote",
    ],
)
def test_reading(toy, joined):
    assert toy.join(joined.replace("_", " ")) == joined


def test_an_apostrophe_for_a_letter_is_part_of_its_word(toy):
    assert [token.text for token in toy.tokenise("'Mitsa 'bona")] == ["'Mitsa", "'", "bona"]


def test_explain_finds_the_root_of_a_respelt_or_glued_stem(toy):
    joins = explain(toy._pipeline, "ke lula, ke tlabona")
    assert [(join.stem.text, join.roots) for join in joins] == [
        ("lula", ("dul",)),
        ("tlabona", ("bon",)),
    ]


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ('include = "../nso"', "no shipped folder"),
        ('[aliases]\nu = "zzz"', "in no class"),
        ("[variants]\n'(a' = 'b'", "not a valid regular expression"),
        ("[variants]\na = '\\2'", "not a valid regular expression"),
    ],
)
def test_a_mistake_is_named_with_its_line(tmp_path, rules, cause):
    (tmp_path / "r.toml").write_text(rules, encoding="utf-8")
    with pytest.raises(TokeniserError, match=rf"r.toml:{rules.count(chr(10)) + 1}: .*{cause}"):
        Tokeniser("nso", rules=tmp_path / "r.toml")


@pytest.mark.parametrize(
    ("written", "standard"),
    [("Ke bona", "Ke bona"), ("Gautla luuula", "ga o tla dula"), ("ake 'mitsa", "ga ke mmitsa")],
)
def test_a_verb_is_handed_on_in_standard_spelling(toy, written, standard):
    assert standard_words(toy._pipeline, written.split()) == standard.split()


def test_a_word_that_spelling_reduces_to_nothing_is_left_alone():
    assert Tokeniser("tso").join("Va ta famba ʼ sweswi") == "Va_ta_famba ʼ sweswi"
