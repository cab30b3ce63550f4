"""The scripts in examples/, run as the docs give them."""

import gzip
import subprocess
import sys
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"


def run_example(name, *arguments):
    subprocess.run([sys.executable, EXAMPLES / name, *arguments], check=True, timeout=300)


def test_a_trained_vocabulary_keeps_verbs_whole_after_saving(tmp_path):
    tokenizers = pytest.importorskip("tokenizers")
    corpus, saved = tmp_path / "corpus.txt", tmp_path / "tokenizer.json"
    corpus.write_text("Batho ba ka se  sa bonana.\nKe a bona ntlo.\n" * 20)
    run_example("train_subwords.py", "nso", corpus, saved)
    subwords = tokenizers.Tokenizer.from_file(str(saved))
    encoded = subwords.encode("Ke a bona\tBatho\tba ka se sa bonana")
    assert encoded.tokens == ["Ke a bona", "Batho", "ba ka se sa bonana"]
    assert not [piece for piece in subwords.get_vocab() if "o b" in piece or "a nt" in piece]


def test_dask_workers_join_with_the_users_own_rules(tmp_path):
    distributed = pytest.importorskip("distributed")
    joined = "".join(f"{number} ke_a_bona, zo_šwaqa\n\n" for number in range(500))
    plain = joined.replace("_", " ")
    (tmp_path / "corpus-1.txt").write_text(plain, "utf-8-sig")
    (tmp_path / "corpus-2.txt.gz").write_bytes(gzip.compress(plain.encode()))
    (tmp_path / "corpus-3.txt").write_text(plain, "utf-16")
    (tmp_path / "corpus-4.txt").touch()
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "77.txt").write_text("from an earlier run")
    (tmp_path / "roots.tsv").write_text("šwaq\n", "utf-8")
    (tmp_path / "rules.toml").write_text('[[join]]\nname = "mine"\npattern = "zo KNOWN"\n')
    with distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",  # the scheduler's health pages, on loopback too
        scheduler_kwargs={"dashboard": False},
        local_directory=tmp_path,
    ) as cluster:
        run_example(
            "join_on_dask.py",
            *("nso", tmp_path / "corpus-*", tmp_path / "out", "--block", "4kB"),
            *("--roots", tmp_path / "roots.tsv", "--rules", tmp_path / "rules.toml"),
            *("--scheduler", cluster.scheduler_address),
        )
    parts = sorted((tmp_path / "out").iterdir())
    assert len(parts) > 3
    assert "".join(part.read_text("utf-8") for part in parts) == joined * 3
