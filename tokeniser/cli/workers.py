"""Do one piece of work on several cores, and give the results in order.

Not a pool from the standard library: those read their input to its end, or cannot be stopped
safely in mid-task. Here a full pipe holds the reader back, and a closed one ends a worker.
"""

import multiprocessing
import signal
import threading
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import cycle
from multiprocessing.connection import Connection
from queue import SimpleQueue
from typing import Any, TypeVar

from tokeniser.errors import InputWarning, TokeniserError

Task = TypeVar("Task")
Result = TypeVar("Result")
# The pipe that has the next result; what went wrong with the input; or None at its end.
_Turns = SimpleQueue[Connection | Exception | None]


@contextmanager
def parallel_map(
    work: Callable[[Task], Result], tasks: Iterable[Task], jobs: int
) -> Iterator[Iterator[Result]]:
    """Like `map`. `work` must pickle, for the systems that do not fork."""
    pipes: list[Connection] = []
    workers = []
    try:
        # Ctrl-C reaches every process. The workers inherit this deafness, and we stop them.
        on_interrupt = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            for _ in range(jobs):
                ours, theirs = multiprocessing.Pipe()
                pipes.append(ours)
                worker = multiprocessing.Process(target=_serve, args=(work, theirs, pipes))
                worker.start()
                workers.append(worker)
                theirs.close()
        finally:
            signal.signal(signal.SIGINT, on_interrupt)
        turns: _Turns = SimpleQueue()
        # A thread, so that results flow while the input keeps us waiting.
        threading.Thread(target=_deal, args=(tasks, pipes, turns), daemon=True).start()
        yield _collect(turns)
    finally:
        for worker in workers:
            worker.kill()
            worker.join()


def _serve(work: Callable[[Any], object], pipe: Connection, inherited: list[Connection]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for other in inherited:  # or this pipe would stay open after the parent's death
        other.close()
    # Warnings go to the parent, which shows each once however many workers raise it.
    with suppress(EOFError, ConnectionError), warnings.catch_warnings(record=True) as doubts:
        while True:
            try:
                result = work(pipe.recv())
            except TokeniserError as error:
                result = error
            pipe.send((result, [str(doubt.message) for doubt in doubts]))
            doubts.clear()


def _deal(tasks: Iterable[object], pipes: list[Connection], turns: _Turns) -> None:
    try:
        for task, pipe in zip(tasks, cycle(pipes)):
            turns.put(pipe)
            with suppress(ConnectionError):  # the collector reports a dead worker
                pipe.send(task)
    except Exception as error:
        turns.put(error)
    turns.put(None)


def _collect(turns: _Turns) -> Iterator[Any]:
    while (turn := turns.get()) is not None:
        try:
            result, doubts = (turn, []) if isinstance(turn, Exception) else turn.recv()
        except (EOFError, OSError):
            raise TokeniserError("a worker process died, perhaps for lack of memory") from None
        for doubt in doubts:
            warnings.warn(doubt, InputWarning, stacklevel=1)
        if isinstance(result, Exception):
            raise result
        yield result
