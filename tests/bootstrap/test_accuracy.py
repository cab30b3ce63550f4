from benchmarks.bootstrap_nouns import plain_nouns, split, stems_of
from benchmarks.bootstrap_trainer import simulate


def test_the_documented_accuracy_on_unseen_nouns_holds(corpora, tmp_path):
    nouns = plain_nouns(corpora / "zul" / "annotated.tsv")
    pool, unseen = split(nouns)
    run = simulate(tmp_path / "grammar", stems_of(nouns), pool, unseen, with_rules=True)
    assert (len(pool), len(unseen), run.curve[0]) == (839, 276, 0)
    assert round(run.curve[-1], 3) >= 0.920
