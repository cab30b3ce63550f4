import tracemalloc
from argparse import Namespace

from tokeniser.cli.lookup import answer_lines


def answers(tmp_path, text):
    (tmp_path / "in").write_bytes(text.encode())
    files = {"files": [str(tmp_path / "in")], "output": str(tmp_path / "out")}
    answer_lines(Namespace(**files, encoding=None), lambda _: [])
    return tmp_path / "out"


def test_any_line_end_divides_the_items(tmp_path):
    assert answers(tmp_path, "a\rb\r\nc\n").read_text() == "a\t+?\n\nb\t+?\n\nc\t+?\n\n"
    assert answers(tmp_path, "a\rb\r").read_text() == "a\t+?\n\nb\t+?\n\n"


def test_long_lines_are_not_remembered(tmp_path):
    text = "".join(f"{number:020000}\n" for number in range(500))
    tracemalloc.start()
    answers(tmp_path, text)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < 1.5 * len(text)  # writing the file takes one copy; a cache would take two
