import subprocess
import sys
from pathlib import Path

import pytest

from benchmarks.speed.command import made_up_lines


def test_no_made_up_word_comes_twice():
    words = " ".join(made_up_lines(10_001)).split()
    assert len(set(words)) == len(words) == 10_001


@pytest.mark.slow
def test_the_benchmark_prints_its_tables_for_the_sample_text():
    pytest.importorskip("sacremoses")
    command = [sys.executable, "-m", "benchmarks.speed", "--rounds", "1", "--words", "50"]
    output = subprocess.check_output(command, cwd=Path(__file__).parents[2], encoding="utf-8")
    for row in ("`Tokeniser.join`, loop not compiled", "50 distinct made-up words"):
        assert f"| {row} | " in output
