"""The scripts in examples/, run as the docs give them."""

import gzip
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tokeniser import Tokeniser

pytestmark = pytest.mark.slow
EXAMPLES = Path(__file__).parents[2] / "examples"


def run_example(name, *arguments):
    subprocess.run([sys.executable, EXAMPLES / name, *arguments], check=True, timeout=300)


@pytest.fixture(scope="module")
def subwords(tmp_path_factory):
    tokenizers = pytest.importorskip("tokenizers")
    folder = tmp_path_factory.mktemp("subwords")
    (folder / "corpus.txt").write_text("Batho ba ka se sa bonana.\nKe a bona ntlo.\n" * 20)
    run_example("train_subwords.py", "nso", folder / "corpus.txt", folder / "tokenizer.json")
    return tokenizers.Tokenizer.from_file(str(folder / "tokenizer.json"))


@pytest.fixture(scope="module")
def encode(subwords):
    from examples.train_subwords import pieces

    tokeniser = Tokeniser("nso")
    return lambda text: subwords.encode(pieces(tokeniser, text), is_pretokenized=True).ids


def test_subwords_span_the_gaps_of_a_verb_but_not_its_edges(subwords, encode):
    tokens = [subwords.decode([each]) for each in encode("Batho ba ka se sa bonana.")]
    assert tokens == ["Batho", " ba ka se sa bonana", "."]
    entries = [subwords.decode([each]) for each in subwords.get_vocab().values()]
    assert not [entry for entry in entries if "o b" in entry or "a n" in entry]


@given(st.lists(st.sampled_from(["Ke a bona", "  ", "\t", "\r\n", "s\u030c", "Ġ"]) | st.text()))
def test_subwords_decode_to_the_text(subwords, encode, parts):
    text = "".join(parts)
    assert subwords.decode(encode(text)) == text
    assert subwords.decode(subwords.encode(text).ids) == text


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
