"""The figures in docs/accuracy.md may rise, but not fall."""

import pytest

from benchmarks import accuracy
from tokeniser.language.loader import load_rulebook
from tokeniser.language.sources import read_settings
from tokeniser.pipeline import Pipeline

# Precision, recall, and the share of gold verbs with a known root.
FLOORS = {
    "kua": (99.64, 98.76, 94.3),
    "nso": (97.73, 96.70, 97.4),
    "tsn": (97.03, 97.03, 97.7),
    "sot": (97.01, 95.23, 96.3),
}


@pytest.mark.parametrize("language", FLOORS)
def test_accuracy_on_real_text_does_not_fall(corpora, language):
    pipeline = Pipeline(load_rulebook(read_settings(language)))
    gold = corpora / "gold" / f"{language}.check.txt"
    score = accuracy.score(pipeline, gold)
    _, verbs, known = accuracy.marking(pipeline, gold)
    precision, recall, cover = FLOORS[language]
    assert score.precision.value >= precision
    assert score.recall.value >= recall
    assert 100 * known / verbs >= cover


def test_the_benchmark_runs_in_a_bare_clone_and_each_stage_earns_its_place(capsys, monkeypatch):
    monkeypatch.setattr("sys.argv", ["accuracy"])
    accuracy.main()
    table = capsys.readouterr().out
    assert table.startswith("Model-written")
    rows = [line.split(" | ") for line in table.splitlines() if line.startswith("| nso | ")]
    whole, unsplit, unmarked = (float(row[4].split()[0]) for row in rows[:3])
    assert whole > unsplit > unmarked
