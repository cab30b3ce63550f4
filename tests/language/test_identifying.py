import warnings
from pathlib import Path

import pytest

from tokeniser import InputWarning, Tokeniser

SEPEDI = (Path(__file__).parents[2] / "examples" / "nso.txt").read_text("utf-8")
ENGLISH = "We went to the river with the children, and they said that it was too cold for them.\n"


def doubts(language, texts):
    tokeniser = Tokeniser(language)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", InputWarning)
        for text in texts:
            tokeniser.join(text)
    return [str(each.message) for each in caught]


@pytest.mark.parametrize("texts", [[SEPEDI], SEPEDI.splitlines() * 30])
@pytest.mark.parametrize("language", ["sot", "kua", "zul"])
def test_one_warning_names_the_likelier_language(language, texts):
    (doubt,) = doubts(language, texts)
    assert "looks like Northern Sotho (nso), not" in doubt


@pytest.mark.parametrize(
    "texts",
    [
        [SEPEDI],
        [ENGLISH],
        [ENGLISH * 10 + SEPEDI * 20],
        [f"{line}\t{ENGLISH}" for line in SEPEDI.splitlines()],
        ["zzz qqq of " + "xxx " * 99],
        ["Ke a bona ba a ja"] * 500,
    ],
    ids=["right", "too short to tell", "preface", "bilingual", "unknown", "shared words repeated"],
)
def test_no_warning(texts):
    assert doubts("nso", texts) == []


@pytest.mark.parametrize("jobs", [1, 2])
def test_the_command_warns_in_one_line(run, jobs):
    result = run("join", "-l", "nso", "--jobs", jobs, stdin=ENGLISH * 5_000)
    (line,) = result.stderr.splitlines()
    assert (result.returncode, "warning: the text looks like English" in line) == (0, True)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("right", "wrong"), [("tsn", "nso"), ("nso", "tsn"), ("ndo", "kua"), ("kua", "ndo")]
)
def test_close_sisters_are_told_apart(corpora, right, wrong):
    lines = (
        (corpora / "gold" / f"{right}.tune.txt").read_text("utf-8").replace("_", " ").split("\n")
    )
    (doubt,) = doubts(wrong, lines)
    assert (f"({right}), not" in doubt, doubts(right, lines)) == (True, [])
