"""Run each page's examples from its own text, in order, and compare what they print.

In a `console` block, the lines after a `$` command are its output, and `...` stands for any lines.
In a `python` block, the comments after a statement that prints or has a value are what it shows.
An `sh` block is run only if it starts by making a file or a folder, which later blocks may need.
"""

import ast
import io
import os
import re
import shutil
import subprocess
import sys
import tokenize
from contextlib import redirect_stdout
from pathlib import Path

import pytest

from tests.manual.pages import CHECKOUT, PAGES, blocks, name_of

MODULES_OF_EXTRAS = {"docx": "docx", "huggingface": "tokenizers", "spacy": "spacy"}
INSTALLING = "python3 -m venv .venv && .venv/bin/pip install -q . && "  # .ci/check-install does it
COMMAND = re.compile(
    r"^\$ ((?:[^\n]*<<'END'\n.*?^END|(?:[^\n]*\\\n)*[^\n]*))\n(.*?)(?=^\$ |\Z)",
    re.MULTILINE | re.DOTALL,
)


def assert_shown(source, shown, printed):
    lines = (line.rstrip() for line in shown.strip("\n").splitlines())
    pattern = "".join("(?:.*\n)*" if line == "..." else re.escape(line) + "\n" for line in lines)
    tidied = "".join(line.rstrip() + "\n" for line in printed.strip("\n").splitlines())
    assert re.fullmatch(pattern, tidied), f"{source}\nshows:\n{shown}\nbut prints:\n{printed}"


def run_console(block, _):
    commands = COMMAND.findall(block)
    assert commands, f"no command in:\n{block}"
    for command, shown in commands:
        done = subprocess.run(
            ["sh", "-c", command.removeprefix(INSTALLING)],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            timeout=300,
        )
        assert_shown(command, shown, done.stdout)
        assert done.returncode == 0 or "error" in shown, command


def run_python(block, names):
    tokens = tokenize.generate_tokens(io.StringIO(block).readline)
    comments = {each.start[0]: each.string[2:] for each in tokens if each.type == tokenize.COMMENT}
    statements = ast.parse(block).body
    ends = [each.lineno for each in statements[1:]] + [block.count("\n") + 1]
    for statement, end in zip(statements, ends, strict=True):
        has_value = isinstance(statement, ast.Expr)
        with redirect_stdout(io.StringIO()) as printed:
            exec(compile(ast.Interactive([statement]), "<page>", "single"), names)
        shown = [comments[line] for line in range(statement.end_lineno, end) if line in comments]
        is_print = "print(" in ast.unparse(statement)
        if is_print or (has_value and shown):
            assert_shown(ast.unparse(statement), "\n".join(shown), printed.getvalue())


def run_sh(block, _):
    if block.startswith(("cat >", "mkdir ", "printf ")):
        subprocess.run(["sh", "-ec", block], check=True, timeout=300)


RUNNERS = {"console": run_console, "python": run_python, "sh": run_sh}


@pytest.fixture
def clone(tmp_path, monkeypatch):
    """What the examples need of a clone, in a folder that they may write to."""
    for folder in ("examples", "rules", "verbroots"):
        shutil.copytree(CHECKOUT / folder, tmp_path / folder)
    (tmp_path / ".venv").symlink_to(sys.prefix)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    monkeypatch.setenv("PYTHONPATH", str(CHECKOUT))


@pytest.mark.slow
@pytest.mark.usefixtures("clone")
@pytest.mark.parametrize(
    "page", [page for page in PAGES if {"console", "python"} & set(dict(blocks(page)))], ids=name_of
)
def test_a_page_prints_what_it_shows(page):
    for extra, module in MODULES_OF_EXTRAS.items():
        if re.search(rf"pip install '\.\[[\w,]*{extra}", page.read_text("utf-8")):
            pytest.importorskip(module)
    names = {}
    for kind, block in blocks(page):
        if kind in RUNNERS:
            RUNNERS[kind](block, names)


@pytest.mark.parametrize(
    ("kind", "block"),
    [
        ("console", "$ echo a\nb\n"),
        ("console", "$ echo a\n"),
        ("console", "$ echo a\na\n$ false\n"),
        ("console", "$ printf 'a\\nb\\n'\n...\nc\n"),
        ("python", "1 + 1  # 3\n"),
        ("python", "None  # 3\n"),
        ("python", "for n in 1, 2:\n    print(n)\n# 1\n"),
    ],
)
def test_a_wrong_example_is_noticed(kind, block):
    with pytest.raises(AssertionError):
        RUNNERS[kind](block, {})
