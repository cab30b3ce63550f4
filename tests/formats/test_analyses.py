import json

import pytest


def analyses(split, text, *options, language="nso"):
    output = split(text, "--format", "jsonl", "--analyse", *options, language=language)
    return {token["text"]: token.get("analyses") for token in json.loads(output)["tokens"]}


def test_joined_and_one_word_verbs_are_analysed_and_nothing_else(split):
    found = analyses(split, "Bolelang, bašemane, ba\u00a0ka se sa bonana", "--guess")
    assert (found["bašemane"], found[","]) == (None, None)
    assert found["Bolelang"][0]["lemma"] == "bolel"
    best = found["ba\u00a0ka se sa bonana"][0]
    assert best["analysis"] == "ba[SC][2]ka[Pot]se[Neg]sa[Prog]bon[VRoot]an[RecipExt]a[VT]"
    assert best["morphs"][0] == {"form": "ba", "tags": ["SC", "2"]}
    assert (best["lemma"], best["guessed"]) == ("bonan", False)


@pytest.mark.slow
def test_an_unknown_root_needs_a_guess_or_the_users_list(split, tmp_path):
    verb = "ba ka se tlwapoka"
    (tmp_path / "roots.tsv").write_text("tlwapok\n")
    assert analyses(split, verb) == {verb: []}
    assert analyses(split, verb, "--guess")[verb][0]["guessed"]
    best = analyses(split, verb, "--roots", tmp_path / "roots.tsv")[verb][0]
    assert (best["lemma"], best["guessed"]) == ("tlwapok", False)


@pytest.mark.slow
def test_every_zulu_word_is_analysed_and_verbs_have_senses(split):
    found = analyses(split, "Umuntu uyahambelisa xyz.", "--senses", language="zul")
    assert found["Umuntu"] and (found["xyz"], found["."]) == ([], None)
    senses = [analysis.get("sense") for analysis in found["uyahambelisa"]]
    assert {"lemma": "hambelis", "meaning": "cause to visit"} in senses


def test_every_swahili_word_is_analysed(split):
    found = analyses(split, "xyz anasoma", language="swa")
    assert (found["xyz"], found["anasoma"][0]["lemma"]) == ([], "som")
