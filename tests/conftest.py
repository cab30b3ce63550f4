import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

CHECKOUT = Path(__file__).parent.parent

# A background job ignores these, and the commands that the tests interrupt would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)
if hasattr(signal, "SIGHUP"):
    signal.signal(signal.SIGHUP, signal.SIG_DFL)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """The core's tests need no outside program and no corpus."""
    for item in items:
        if {"program", "corpora"} & set(item.fixturenames):
            item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="session")
def run():
    """Runs the command as a user would. Text in gives text out; bytes in gives bytes out."""

    def run(*arguments, stdin="", **options):
        command = [sys.executable, "-m", "tokeniser", *map(str, arguments)]
        encoding = "utf-8" if isinstance(stdin, str) else None
        return subprocess.run(
            command, input=stdin, capture_output=True, encoding=encoding, timeout=300, **options
        )

    return run


@pytest.fixture(scope="session")
def program():
    """The path of an outside program. Its absence skips the test, except in CI."""

    def program(name):
        path = shutil.which(name) or shutil.which(name, path=Path(sys.executable).parent)
        if path is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
        return path

    return program


@pytest.fixture(scope="session")
def corpora():
    """The folder of real text, which the project does not ship."""
    folder = CHECKOUT.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the corpora are not beside the checkout")
    return folder
