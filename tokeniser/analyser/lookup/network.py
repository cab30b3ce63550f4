"""A compiled network as a table of arcs, in the AT&T text format."""

import re
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

EPSILON = "@0@"
FLAG = re.compile(r"@[PNRDCU]\.[^@\s]+@")


class Arc(NamedTuple):
    lower: str  # the word's side
    upper: str  # the analysis's side
    target: int


class Network(NamedTuple):
    arcs: dict[int, list[Arc]]
    finals: set[int]

    @classmethod
    def from_att(cls, text: str) -> "Network":
        """From a table with the word's side first."""
        network = cls(defaultdict(list), set())
        for line in text.splitlines():
            source, *rest = line.split("\t")
            if rest:
                network.arcs[int(source)].append(Arc(rest[1], rest[2], int(rest[0])))
            else:
                network.finals.add(int(source))
        return network

    def to_att(self) -> str:
        """States are numbered as they are reached, so equal networks give equal text."""
        numbers = {0: 0}
        waiting = [0]
        lines = []
        while waiting:
            state = waiting.pop()
            for lower, upper, target in sorted(self.arcs[state]):
                if target not in numbers:
                    numbers[target] = len(numbers)
                    waiting.append(target)
                lines.append(f"{numbers[state]}\t{numbers[target]}\t{lower}\t{upper}\n")
        finals = sorted(numbers[state] for state in self.finals)
        return "".join(lines) + "".join(f"{state}\n" for state in finals)

    def lower_symbols(self) -> set[str]:
        return {arc.lower for arcs in self.arcs.values() for arc in arcs if not silent(arc.lower)}

    def loop(self, side: str | None = None) -> list[Arc]:
        """The arcs of a loop, if there is one; with `side`, of one that reads nothing there."""
        graph = {
            state: {arc.target: arc for arc in arcs if not side or silent(getattr(arc, side))}
            for state, arcs in self.arcs.items()
        }
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            states = error.args[1][::-1]
            return [graph[states[i]][states[i + 1]] for i in range(len(states) - 1)]
        return []

    def count_paths(self) -> int:
        """Of a network with no loop, and heedless of flags, as foma and xfst count."""
        graph = {state: [arc.target for arc in arcs] for state, arcs in self.arcs.items()}
        paths: dict[int, int] = {}
        for state in TopologicalSorter(graph).static_order():
            paths[state] = (state in self.finals) + sum(paths[t] for t in graph.get(state, ()))
        return paths[0]


def silent(symbol: str) -> bool:
    return symbol == EPSILON or FLAG.fullmatch(symbol) is not None
