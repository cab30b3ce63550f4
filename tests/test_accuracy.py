"""Floors on the tune sets. A floor on a check set would turn it into a set to tune on."""

import pytest

from benchmarks import accuracy
from tokeniser.language.loader import load_rulebook
from tokeniser.language.sources import read_settings
from tokeniser.pipeline import Pipeline

# Precision, recall, and the share of gold verbs with a known root, each a few verbs below today's.
FLOORS = {
    "kua": (99.0, 99.0, 98.5),
    "ndo": (98.7, 98.7, 98.0),
    "her": (98.7, 98.7, 95.5),
    "nso": (98.0, 97.7, 97.5),
    "tsn": (98.4, 97.7, 97.5),
    "sot": (98.5, 97.7, 96.7),
    "ven": (98.5, 98.0, 97.5),
    "tso": (98.8, 98.5, 98.5),
}


@pytest.mark.parametrize("language", FLOORS)
def test_accuracy_on_real_text_does_not_fall(corpora, language):
    pipeline = Pipeline(load_rulebook(read_settings(language)))
    gold = corpora / "gold" / f"{language}.tune.txt"
    score = accuracy.score(pipeline, gold)
    _, verbs, known = accuracy.marking(pipeline, gold)
    precision, recall, cover = FLOORS[language]
    assert score.precision.value >= precision
    assert score.recall.value >= recall
    assert 100 * known / verbs >= cover


@pytest.mark.slow
def test_the_benchmark_runs_in_a_bare_clone_and_each_stage_earns_its_place(capsys, monkeypatch):
    monkeypatch.setattr("sys.argv", ["accuracy"])
    accuracy.main()
    table = capsys.readouterr().out
    assert table.startswith("Model-written")
    rows = [line.split(" | ") for line in table.splitlines() if line.startswith("| nso | ")]
    whole, unsplit, unmarked = (float(row[-4].split()[0]) for row in rows[:3])
    assert whole > unsplit > unmarked
