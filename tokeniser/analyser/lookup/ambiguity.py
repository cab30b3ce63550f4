"""Tell beforehand whether a word would swamp the open transducer.

If a sound rule can make one letter from either of two anywhere in a root, each such letter doubles
the roots that a word may have come from. Look-up cannot be interrupted, so the count comes first.
"""

from collections import Counter, defaultdict

from tokeniser.analyser.lookup.network import Network, silent


class RootLoops:
    """The part of the open transducer that reads any letters as a root."""

    def __init__(self, network: Network) -> None:
        self._network = network
        self._states = _looping_states(network)
        self._steps: dict[int, dict[str, list[int]]] = {}

    def most_readings(self, word: str) -> int:
        """The most ways in which any stretch of the word leads to one state."""
        ways: Counter[int] = Counter()
        most = 1
        for letter in word:
            before, ways = ways, Counter()
            for state in self._states:
                for target in self._steps_from(state).get(letter, ()):
                    # A state that no path has reached counts once, as a root may begin anywhere.
                    ways[target] = max(ways[target] + before[state], 1)
            most = max(most, *ways.values(), 1)
        return most

    def _steps_from(self, state: int) -> dict[str, list[int]]:
        if state not in self._steps:
            steps: dict[str, list[int]] = defaultdict(list)
            for lower, _, target in self._network.arcs[state]:
                if target in self._states:
                    onward = self._steps_from(target) if silent(lower) else {lower: [target]}
                    for letter, targets in onward.items():
                        steps[letter] += targets
            self._steps[state] = steps
        return self._steps[state]


def _looping_states(network: Network) -> set[int]:
    """The states that have a loop both before and after them."""
    links = {(state, arc.target) for state, arcs in network.arcs.items() for arc in arcs}
    while True:
        states = {source for source, _ in links} & {target for _, target in links}
        inner = {link for link in links if states.issuperset(link)}
        if inner == links:
            return states
        links = inner
