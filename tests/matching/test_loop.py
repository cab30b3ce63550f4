"""The compiled loop, if there is one, against the plain loop; and threads that share either."""

import os
import random
import runpy
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tokeniser import Tokeniser, compiled
from tokeniser.matching import automaton, loop

plain = SimpleNamespace(**runpy.run_path(str(compiled.PACKAGE / "matching" / "loop.py")))
WORDS = (Path(__file__).parents[2] / "examples" / "nso.txt").read_text("utf-8").split()
CHUNKS = st.text("ab\0š\u01fe\u01ff\u0200ḓ🙏", max_size=16) | st.sampled_from(["\n", "a" * 14])


def shuffled_lines(count):
    choose = random.Random(0).choices
    return [" ".join(choose(WORDS, k=12)) for _ in range(count)]


def chunks_read(module, text):
    def classify(chunk):
        return reader.piece(module.Symbol(0, 0, True, False), chunk, 0, len(chunk), None)

    reader = module.Reader(classify, module.Symbol(0, 0, False, True))
    tokens = reader.read(text)
    return [(piece.kind, tokens.start(n)) for n, piece in enumerate(tokens.pieces)]


@pytest.mark.skipif(not loop.IS_COMPILED, reason="the loop is not compiled")
@given(st.lists(CHUNKS, max_size=12).map(" ".join))
def test_both_loops_read_the_same_chunks(text):
    assert chunks_read(loop, f"{text} {text}") == chunks_read(plain, f"{text} {text}")


def test_the_plain_loop_can_be_asked_for_and_gives_the_same_output(run):
    text = "\n".join(shuffled_lines(200))
    environment = {**os.environ, "TOKENISER_PLAIN_LOOP": "1"}
    assert "plain Python loop" in run("--version", env=environment).stdout
    assert run("join", "-l", "nso", stdin=text, env=environment).stdout == Tokeniser("nso").join(
        text
    )


def test_threads_may_share_a_tokeniser_while_it_learns_and_forgets(monkeypatch):
    lines = shuffled_lines(600)
    expected = list(map(Tokeniser("nso").join, lines))
    monkeypatch.setattr(automaton, "_MOST_BYTES", 20_000)
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as threads:
            assert list(threads.map(Tokeniser("nso").join, lines)) == expected
    finally:
        sys.setswitchinterval(interval)
