"""The notation of the reading data, on a made-up language that has no analyser."""

import pytest

from tokeniser import Annotator, TokeniserError

WORDS = """
[words]
"NOUN 1" = "mun"
"NOUN 3" = "mil>milo"
"VERB 1/3/2ps Tense=Past" = "ve"
ADJ = "big"
ADV = "ve2"
"PRON 2ps" = "ve2"
"""


@pytest.fixture
def language(tmp_path):
    def language(data, family=""):
        for name, text in (("own", data), ("family", WORDS + family)):
            (tmp_path / name / "reading").mkdir(parents=True, exist_ok=True)
            (tmp_path / name / "reading" / "data.toml").write_text(text, "utf-8")
        (tmp_path / "family" / "words.toml").write_text("[words]\n")
        header = 'format = 1\nnames = ["Own"]\nextends = "family"\n'
        (tmp_path / "own" / "language.toml").write_text(header)
        return Annotator(tmp_path / "own")

    return language


def rule(name="r", **fields):
    return f'[[context]]\nname = "{name}"\n' + "".join(f"{k} = {v}\n" for k, v in fields.items())


def read(annotator, text, word="ve"):
    return next(token for token in annotator.annotate(text)[0] if token.text == word)


def test_only_what_all_readings_share_is_given(language):
    assert read(language(""), "ve").features == {
        "Number": "Sing",
        "Polarity": "Pos",
        "Tense": "Past",
    }


@pytest.mark.parametrize(
    ("before", "text", "noun_class"),
    [
        ("@NOUN", "mil ve", "Bantu3"),
        ("@NOUN", "mil big ve", None),
        ("@NOUN ADJ?", "mil big ve", "Bantu3"),
        ("@NOUN ADJ?", "mil big big ve", None),
        ("@NOUN ANY*", "mil mun big , ve", "Bantu1"),
        ("EDGE @NOUN ANY*", "mil mun big ve", "Bantu3"),
        ("@NOUN ADJ | @NOUN", "mun ve", "Bantu1"),
        ("@NOUN ANY*", "mil " + "big " * 20 + "ve", None),
        ("@NOUN&!mi- ANY* ANY* ANY* ANY* ANY* ANY* ANY* ANY*", "mil " * 30 + "ve", None),
    ],
)
def test_a_pattern_finds_the_nearest_word_that_agrees(language, before, text, noun_class):
    verb = read(language(rule(before=f'"{before}"')), text)
    assert verb.features.get("NounClass") == noun_class


def test_a_likely_rule_chooses_and_decides_no_feature(language):
    annotator = language(rule(prefer='"PRON Person=2"', likely="true"))
    assert "Person" not in read(annotator, "ve").features
    assert (read(annotator, "ve2", "ve2").upos, read(annotator, "ve").chosen_by) == ("PRON", ("r",))


def test_rules_look_ahead_and_can_give_features(language):
    annotator = language(rule(word='"VERB"', after='"WORD"', unless_after='"ADJ"', give='"AUX"'))
    parts_of_speech = [read(annotator, text).upos for text in ("ve mun", "ve big", "ve")]
    assert parts_of_speech == ["AUX", "VERB", "VERB"]


def test_a_language_replaces_its_familys_rule_and_adds_to_its_test(language):
    family = '[tests]\nMINE = ""\n' + rule(prefer='"Person=2"') + rule("s", prefer='"MINE&!ADV"')
    annotator = language('[tests]\nMINE = "ve2"\n' + rule(prefer='"NounClass=Bantu3"'), family)
    assert read(annotator, "ve").features["NounClass"] == "Bantu3"
    assert read(annotator, "ve2", "ve2").chosen_by == ("s",)


def test_a_named_test_can_be_negated(language):
    data = '[tests]\nKNOWN = "Person=2&VERB NounClass=Bantu1&!NOUN"\n' + rule(prefer='"!KNOWN"')
    assert read(language(data), "ve").features["NounClass"] == "Bantu3"


def test_lists_and_shapes_give_headwords(language):
    annotator = language('[shapes]\nPROPN = "CAPITALISED"\n"NOUN 2" = "ba-"\n')
    found = [(t.headword, t.upos, t.guessed) for t in annotator.annotate("MIL Bo bana ba")[0]]
    assert found == [
        ("milo", "NOUN", False),
        ("Bo", "PROPN", True),
        ("bana", "NOUN", True),
        ("ba", "X", True),
    ]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("\n[wrods]", r"data.toml:2: unknown key 'wrods'"),
        ("[context]", r"data.toml:1: write this as \[\[context\]\]"),
        (rule(prefer='"Subjunctive"'), r"data.toml:2: 'Subjunctive' is no tag"),
        (rule(prefer='"SC&"'), "nothing after it"),
        (rule(prefer='"lemma=bona"'), "is no test"),
        (rule(before='"NOUN"'), "must either choose"),
        (rule(prefer="3"), "must be text"),
        (rule(name="", prefer='"SC"'), "needs a name"),
        ('[tests]\nA = "!B"\nB = "A"\n' + rule(prefer='"A"'), "defined by itself"),
        ('[features]\nSC = "tense=past"', r"data.toml:2: 'tense=past' is no part of speech"),
        ('[words]\n"1" = "x"', "names no part of speech"),
        ('[[headword]]\nwhen = "SC"\notherwise = "{}"\nstrip = "("', "not a valid regular"),
    ],
)
def test_a_mistake_names_its_file_and_line(language, data, message):
    with pytest.raises(TokeniserError, match=message):
        language(data)
