"""Runs every language's case files. docs/grammars.md gives their format."""

import re
from functools import cache
from pathlib import Path

import pytest

from tokeniser.analyser import Analyser

FILES = sorted(Path(__file__).with_name("cases").glob("*/*.tsv"))
NOTHING = "+?"
MARK = re.compile(r"\[(ATT|NEW|LEX)\]")  # a case may leave these out


@cache
def analyser_of(language, guess):
    return Analyser(language, guess=guess)


def fault_in(language, word, expected="", direction="both"):
    assert direction in ("both", "analyse")
    analyser = analyser_of(language, "+Guess" in expected)
    analyses = [str(analysis) for analysis in analyser.analyse(word)]
    analyses += [MARK.sub("", text) for text in analyses if MARK.search(text)]

    def generates(analysis):
        return word.replace("_", " ").lower() in map(str.lower, analyser.generate(analysis))

    if word == NOTHING:
        return (words := analyser.generate(expected)) and f"generates {words}"
    if expected == NOTHING:
        return analyses and f"is accepted as {analyses}"
    if expected.startswith("!"):
        return (expected[1:] in analyses or generates(expected[1:])) and "is accepted"
    if not analyses or (expected and expected not in analyses):
        return f"is analysed as {analyses}"
    for analysis in [expected] if expected else analyses:
        if direction == "both" and not generates(analysis):
            return f"{analysis} generates {analyser.generate(analysis)}"
    return None


@pytest.mark.parametrize("file", FILES, ids=lambda file: f"{file.parent.name}-{file.stem}")
def test_cases_hold_in_both_directions(file):
    lines = enumerate(file.read_text("utf-8").splitlines(), 1)
    cases = [(number, line) for number, line in lines if line.strip() and line[0] != "#"]
    faults = [
        f"{file.name}:{number}: {line}: {fault}"
        for number, line in cases
        if (fault := fault_in(file.parent.name, *line.split("\t")))
    ]
    assert cases
    assert not faults, "\n".join(faults)
