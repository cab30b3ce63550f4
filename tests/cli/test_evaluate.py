import json

import pytest

from tokeniser.evaluation.scores import Score

GOLD = "ba_a_bolela le a_b@example.org\nbatho ba_ba_dulago\nka_pela ____\n"


@pytest.fixture
def gold(tmp_path):
    (tmp_path / "gold.txt").write_text(GOLD)
    return tmp_path / "gold.txt"


def test_a_verb_is_right_only_when_both_its_ends_are(run, gold):
    report = json.loads(run("evaluate", "-l", "nso", "--format", "json", gold).stdout)
    assert (report["right"], report["wrong"], report["missed"]) == (1, 1, 2)
    assert (report["precision"], report["f1"]) == (50, pytest.approx(40))


def test_errors_are_listed_only_on_request_with_their_rule(run, gold):
    assert "dulago" not in run("evaluate", "-l", "nso", gold).stdout
    listed = run("evaluate", "-l", "nso", "--errors", gold).stdout
    assert ":2\tmissed\tbatho [ba ba dulago]\tsplit by: demonstrative before a relative" in listed
    assert ":2\twrong\tbatho ba [ba dulago]\tjoined by: " in listed


@pytest.mark.parametrize("joiner", ["_", "+", "@@"])
def test_another_tools_output_is_scored_whatever_its_spacing(run, tmp_path, joiner):
    (tmp_path / "gold").write_text("a_b  ba+a+bolela, go+dira.\n".replace("+", joiner))
    (tmp_path / "theirs").write_text("a_b ba+a+bolela , go dira .\n".replace("+", joiner))
    options = ["--joiner", joiner, "--format", "json", "--system", tmp_path / "theirs"]
    report = json.loads(run("evaluate", *options, tmp_path / "gold").stdout)
    assert (report["right"], report["wrong"], report["missed"]) == (1 + (joiner == "_"), 0, 1)


def test_output_for_another_text_is_refused(run, gold, tmp_path):
    (tmp_path / "theirs").write_text(GOLD.replace("batho", "bana"))
    result = run("evaluate", "--system", tmp_path / "theirs", gold)
    assert result.returncode == 1
    assert "theirs:2: differs from line 2" in result.stderr


def test_text_with_no_labels_is_not_scored(run):
    result = run("evaluate", "-l", "nso", stdin="ba bolela\n")
    assert (result.returncode, result.stdout) == (1, "")
    assert "no verb joined" in result.stderr


def test_a_failing_example_is_named(run, tmp_path):
    rule = '[[join]]\nname = "mine"\npattern = "qa VERB"\nexamples = ["qa_bona", "qe_bona"]'
    (tmp_path / "mine.toml").write_text(rule)
    result = run("evaluate", "-l", "nso", "--rules", tmp_path / "mine.toml", "--examples")
    assert result.returncode == 1
    assert "error: 1 of " in result.stderr
    assert "mine: qe_bona: missed" in result.stderr


def test_the_interval_is_wilsons():
    # Newcombe (1998) gives 0.2553 to 0.3662 for 81 of 263.
    _, low, high = Score(right=81, wrong=182).precision
    assert (round(low, 2), round(high, 2)) == (25.53, 36.62)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["-l", "zul"], "no join rules"),
        (["--system", "-"], "cannot both come from standard input"),
        (["-l", "nso", "--examples", "--format", "json"], "--examples takes no"),
    ],
)
def test_options_that_cannot_work_are_refused(run, options, cause):
    result = run("evaluate", *options, stdin=GOLD)
    assert result.returncode == 1
    assert cause in result.stderr


def test_output_that_stops_short_is_said_to(run, gold):
    result = run("evaluate", "--system", "-", gold, stdin=GOLD.splitlines(keepends=True)[0])
    assert "has fewer lines than" in result.stderr
