"""The tool that counts which verb-like words are nouns."""

import tomllib

from tools import sotho_nouns

EVIDENCE = tomllib.loads(sotho_nouns.EVIDENCE.read_text(encoding="utf-8"))


def nouns(text, gold=()):
    return sotho_nouns.nouns("nso", sotho_nouns.sentences(text, gold), EVIDENCE)


def test_a_word_with_only_a_nouns_contexts_is_listed_if_it_could_be_joined():
    text = ["Ba rekile kerese le mollo.", "Lesedi la kerese le botse.", "Ba gotša mollo."]
    assert nouns(text) == ["kerese"]


def test_a_use_as_a_verb_outweighs_a_few_as_a_noun():
    text = ["Bjale ngwala leina.", "Gomme ngwala karabo."]
    assert nouns(text) == ["ngwala"]
    assert nouns([*text, "Re tla ngwala."]) == []


def test_gold_sentences_are_not_counted():
    text = ["Maabane ba rekile kerese ye kgolo kudu.", "Lesedi la kerese le botse."]
    assert nouns(text) == ["kerese"]
    assert nouns(text, gold=["Maabane ba_rekile kerese ye kgolo kudu."]) == []
