import pytest

from benchmarks.bootstrap_trainer import share_right, train
from benchmarks.bootstrap_words import Word, draw
from tokeniser.bootstrap.examples import make_example

crf = pytest.importorskip("benchmarks.bootstrap_crf")
benchmark = pytest.importorskip("benchmarks.bootstrap")


def noun(text, analysis):
    return Word(text, "nouns", [tuple(analysis.split("+"))])


@pytest.mark.parametrize(
    "example", ["abantu=aba+ntu", "sabelo=si+abelo", "yentiwe=i+ent+iw+e", "enta=a+ent+a"]
)
def test_the_baselines_labels_can_say_what_the_learner_can(example):
    word, morphs = example = make_example(*example.split("="))
    assert crf.morphs_from(word, crf.labels_of(example)) == morphs


def test_no_word_of_a_lesson_is_tested():
    words = [Word(f"{kind}{n}", kind, []) for kind in ("nouns", "verbs") for n in range(300)]
    lesson, test = draw(words, seed=0)
    assert [word.kind for word in lesson] == ["nouns", "verbs"] * 50
    assert len({word.text for word in lesson + test}) == len(lesson + test) == 600


def test_only_a_wrong_analysis_counts_as_a_correction():
    words = [noun("abantu", "aba+ntu"), noun("abafana", "aba+fana"), noun("inja", "kati")]
    best, seconds, unfitted = train(words, ["ntu", "fana"])
    assert (len(seconds), unfitted, share_right(best, words[1:])) == (2, 1, 50)


def test_a_missing_corpus_is_skipped_in_one_line(tmp_path, capsys):
    for folder in "gold", "upstream":
        (tmp_path / folder).mkdir()
    benchmark.main([str(tmp_path), "--picture", str(tmp_path / "curve.png")])
    lines = capsys.readouterr().out.splitlines()
    assert [line.split(" needs ")[0] for line in lines] == ["skipped: Swati", "skipped: Zulu"]
