"""Run the examples that stand beside the headword recipes and the context rules."""

import re
from functools import cache

import pytest

from tokeniser import Annotator
from tokeniser.annotation.data import ReadingData
from tokeniser.language.finding import RULES, shipped_languages

EXAMPLE = re.compile(
    r"(?:(?P<only>[a-z]{3}): )?(?P<left>[^*]*)\*(?P<word>.+)\*(?P<right>.*) = (.+)"
)
annotator = cache(Annotator)


def examples():
    for language in shipped_languages():
        data = ReadingData(language)
        for kind in ("headword", "context"):
            names = set()
            for entry in data.entries(kind):
                name = entry.text("name")
                if name and name in names:  # the language has replaced this rule
                    continue
                names.add(name)
                for text in entry.texts("examples"):
                    found = EXAMPLE.fullmatch(text)
                    if not found or found["only"] in (None, language.code):
                        yield pytest.param(language.code, name, text, id=f"{language.code}: {text}")


def facts_of(token):
    facts = {token.headword, token.upos, *(f"{n}={v}" for n, v in token.features.items())}
    for _, (first, *others) in token.analysis.morphs if token.analysis else ():
        facts |= {first, *(f"{first}.{tag}" if tag[0].isdigit() else tag for tag in others)}
    return facts | set(token.features) | ({"GUESSED"} if token.guessed else set())


@pytest.mark.parametrize(("language", "rule", "example"), list(examples()))
def test_example(language, rule, example):
    found = EXAMPLE.fullmatch(example)
    assert found, "write: a sentence with the *word* in stars = what must hold"
    text = found["left"] + found["word"] + found["right"]
    tokens = [token for sentence in annotator(language).annotate(text) for token in sentence]
    token = next(token for token in tokens if token.end > len(found["left"]))
    assert token.text == found["word"]
    facts = facts_of(token)
    wrong = [f for f in found[5].split() if (f.removeprefix("!") in facts) == f.startswith("!")]
    assert not wrong, f"{token.analysis} {token.headword} {token.features} by {token.chosen_by}"
    assert not rule or rule in token.chosen_by, "the rule has no say in its own example"


@pytest.mark.parametrize("language", shipped_languages(), ids=lambda language: language.code)
def test_every_context_rule_has_an_example(language):
    entries = ReadingData(language).entries("context")
    own = [entry for entry in entries if entry.place.file.parent.parent != RULES]
    assert [entry.text("name") for entry in own if not entry.texts("examples")] == []
