"""The shipped rules, against their own examples and the cases in tests/cases."""

from functools import cache
from pathlib import Path

import pytest

from tokeniser import Tokeniser
from tokeniser.evaluation.scores import example_failure
from tokeniser.language.finding import shipped_languages
from tokeniser.language.loader import load_rulebook
from tokeniser.language.sources import read_settings
from tokeniser.pipeline import Pipeline

PIPELINES = {
    language.code: Pipeline(load_rulebook(read_settings(language.code)))
    for language in shipped_languages()
}
EXAMPLES = [
    pytest.param(code, example, id=f"{code}: {example.rule}: {example.text}")
    for code, pipeline in PIPELINES.items()
    for example in pipeline.rulebook.examples
]
tokeniser_for = cache(Tokeniser)


def cases():
    for file in sorted((Path(__file__).parent / "cases").glob("*.txt")):
        guideline = ""
        for line in file.read_text(encoding="utf-8").splitlines():
            if line.startswith("#"):
                guideline = line.lstrip("# ")
            elif line:
                yield pytest.param(file.stem, line, id=f"{file.stem}: {guideline}: {line}")


@pytest.mark.parametrize(("code", "example"), EXAMPLES)
def test_an_example_comes_out_by_its_own_rule(code, example):
    assert example_failure(PIPELINES[code], example) is None


@pytest.mark.parametrize(("code", "joined"), list(cases()))
def test_guideline(code, joined):
    assert tokeniser_for(code).join(joined.replace("_", " ")) == joined


def test_every_rule_has_an_example():
    rulebooks = [pipeline.rulebook for pipeline in PIPELINES.values()]
    rules = {rule.name for rulebook in rulebooks for rule in [*rulebook.joins, *rulebook.splits]}
    assert rules == {example.rule for rulebook in rulebooks for example in rulebook.examples}


@pytest.mark.parametrize("code", ["zul", "swa"])
def test_a_conjunctive_language_is_left_as_it_is(code):
    assert tokeniser_for(code).join("ba ka se sa bonana") == "ba ka se sa bonana"
