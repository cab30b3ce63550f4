import re
import shutil

import pytest

from tokeniser import Analyser, Tokeniser, TokeniserError
from tokeniser.language import regexes
from tokeniser.language.finding import RULES, VERBROOTS
from tokeniser.language.regexes import compile_regex

RUNAWAY = r"(.|..|.)*(.*)*\1\2\s\s"


@pytest.fixture(autouse=True)
def short_limit(monkeypatch):
    monkeypatch.setattr(regexes, "SECONDS", 0.05)


@pytest.mark.parametrize(
    "source",
    ["^(li|na)$", "o[^aeiouw]*$", "[a-z]*[aeiou][a-z]*[^aeiouw]", "^(ba|ka|[st]e|go|di|mo){0,9}$"],
)
def test_a_regex_that_cannot_run_away_costs_nothing_more(source):
    assert isinstance(compile_regex(source, ValueError), re.Pattern)


@pytest.mark.parametrize(
    "source",
    [
        "(a+)+b",
        "(a|aa)*b",
        "a?" * 30 + "a" * 30,
        ".*" * 9 + "b",
        "(?=(a*)*b)",
        "(a?){30}b",
        "(?i)(ax|Ax|b)*c",
        "([ab]x|[bc]x)*d",
        "(ax|.x)*d",
        "([^a]x|bx)*d",
    ],
)
def test_a_regex_that_could_run_away_is_timed(source):
    assert not isinstance(compile_regex(source, ValueError), re.Pattern)


def test_a_timed_regex_works_as_re_does():
    timed = compile_regex("((?:[bl]+[aeo])+)", ValueError)
    assert timed.fullmatch("bolela") and timed.search("xba") and not timed.fullmatch("xba")
    assert timed.findall("ba x le") == ["ba", "le"]
    assert timed.sub(r"<\1>", "xba") == "x<ba>"


def test_a_regex_that_would_fill_memory_is_refused():
    with pytest.raises(ValueError, match="repeats too often"):
        compile_regex("((a{999}b*){999}){999}", ValueError)


@pytest.mark.parametrize(
    "rules",
    [f"[stems]\nguess = '{RUNAWAY}'", f"[endings]\nODD = {{ forms = 'a', where = '{RUNAWAY}' }}"],
)
def test_a_runaway_in_a_rule_file_is_stopped_and_named(tmp_path, rules):
    (tmp_path / "own.toml").write_text(rules)
    with pytest.raises(TokeniserError, match=r"own.toml:2: runaway regex"):
        Tokeniser("nso", rules=tmp_path / "own.toml").join("ba a " + "zobozi" * 7 + "ma")


@pytest.mark.filterwarnings("ignore:the grammar or its roots have changed")
@pytest.mark.parametrize(("source", "cause"), [("[a-", "not a valid"), (RUNAWAY, "runaway")])
@pytest.mark.parametrize("file", ["grammar.toml", "unlikely.txt"])
def test_a_morphology_gets_the_same_check(tmp_path, file, source, cause):
    folder = shutil.copytree(RULES / "kua", tmp_path / "own") / "morphology"
    shutil.copy(VERBROOTS / "kua.tsv", folder.parent / "roots.tsv")
    if file == "grammar.toml":
        before, header, after = (folder / file).read_text("utf-8").partition("[respell]\n")
        (folder / file).write_text(f"{before}{header}'{source}' = ''\n{after}", "utf-8")
        line = before.count("\n") + 2
    else:
        (folder / file).write_text(f"# one\n{source}\n")
        line = 2
    with pytest.raises(TokeniserError, match=rf"{file}:{line}: .*{cause}"):
        Analyser(folder.parent, guess=True).analyse("ohava zobozizobozizobozilifa")
