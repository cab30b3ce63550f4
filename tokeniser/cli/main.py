"""Choose the command, run it, and turn failures into short messages."""

import argparse
import atexit
import gc
import io
import os
import signal
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module

from tokeniser import __version__
from tokeniser.errors import InputWarning, TokeniserError
from tokeniser.matching import loop

# Each is a module of this package with `configure(parser)` and `run(arguments)`.
_COMMANDS = {
    "join": "write the text with a joiner in each gap inside a verb",
    "unjoin": "undo join: put a space for each joiner between words",
    "split": "cut the text into sentences and tokens",
    "explain": "show the root and the rules behind each verb",
    "verbs": "list the verbs in their contexts, or count their headwords",
    "evaluate": "measure precision and recall against gold files",
    "mine": "propose the roots and stems that a corpus has and the lists lack",
    "analyse": "give the morphs and tags of each word",
    "generate": "give the words for each analysis",
    "compile": "rebuild an analyser from its grammar",
    "bootstrap": "learn a morphology from a speaker's corrections",
}
_INTERRUPTED, _PIPE_CLOSED = 130, 141  # as a shell reports SIGINT and SIGPIPE


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="")
    # The caches hold many objects and no cycles, so searches are wasted, most of all on exit.
    gc.set_threshold(100_000, 50)
    atexit.register(gc.freeze)
    warnings.simplefilter("default", InputWarning)
    _show_each_warning_once()
    _exit_on_signals()
    try:
        arguments = _parse(list(sys.argv[1:] if argv is None else argv))
        arguments.run(arguments)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        _discard_output()
        return _PIPE_CLOSED
    except TokeniserError as error:
        print(f"tokeniser: error: {error}", file=sys.stderr)
        return 1
    except OSError as error:
        print(f"tokeniser: error: {error}", file=sys.stderr)
        _discard_output()
        return 1
    return 0


def _show_each_warning_once() -> None:
    shown: set[str] = set()

    def line(message: Warning | str, *_: object, **__: object) -> str:
        is_new = str(message) not in shown
        shown.add(str(message))
        return f"tokeniser: warning: {message}\n" if is_new else ""

    warnings.formatwarning = line


def _exit_on_signals() -> None:
    """So that `kill` or a closed terminal removes a half-written output file, as Ctrl-C does."""
    for name in ("SIGTERM", "SIGHUP"):  # Windows has no SIGHUP, and nohup has us ignore it
        if (stop := getattr(signal, name, None)) and signal.getsignal(stop) != signal.SIG_IGN:
            signal.signal(stop, lambda number, _: sys.exit(128 + number))


def _parse(argv: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="tokeniser", description="Tokenise and analyse Bantu languages, keeping verbs whole."
    )
    version = f"{__version__} ({'compiled' if loop.IS_COMPILED else 'plain Python'} loop)"
    parser.add_argument("--version", action="version", version=f"bantu-tokeniser {version}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in _COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        if argv[:1] == [name]:  # importing only one keeps the start quick
            module = import_module(f"tokeniser.cli.{name}")
            command.set_defaults(run=module.run)
            module.configure(command)
    return parser.parse_args(argv)


def _discard_output() -> None:
    """Python flushes standard output on exit, and would report the same failure again."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
