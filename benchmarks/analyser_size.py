"""A grammar's paths and the time it takes to compile: python -m benchmarks.analyser_size LANG"""

import os
from argparse import ArgumentParser
from functools import cache

from tokeniser.analyser.building.compiling import compile_grammar
from tokeniser.analyser.building.lookahead import with_lookahead
from tokeniser.analyser.lookup.network import FLAG, Network
from tokeniser.analyser.lookup.transducer import LISTED
from tokeniser.analyser.manifest import read_manifest
from tokeniser.language.finding import find_language

Features = frozenset[tuple[str, str]]  # a value that @N...@ has set begins with -


def after_flag(flag: str, features: Features) -> Features | None:
    """The features once this flag is passed; None if it blocks the path."""
    operator, name, value = [*flag.strip("@").split("."), ""][:3]
    held = dict(features).get(name, "")
    others = features - {(name, held)}
    matches = held == value if value else bool(held)
    if operator in "RD":
        return features if matches == (operator == "R") else None
    if operator == "U" and held and not matches and (held[0] != "-" or held[1:] == value):
        return None
    return others if operator == "C" else others | {(name, "-" * (operator == "N") + value)}


def paths_that_flags_allow(network: Network) -> int:
    """Half a pair of brackets is no word, so paths with `<` or `>` count only if they have both."""

    @cache
    def paths(state: int, features: Features, opened: bool) -> int:
        total = int(state in network.finals and not opened)
        for lower, _, target in network.arcs[state]:
            onward = after_flag(lower, features) if FLAG.fullmatch(lower) else features
            if onward is not None and (opened or lower != ">"):
                total += paths(target, onward, opened != (lower in "<>"))
        return total

    return paths(0, frozenset(), False)


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("language", metavar="LANG")
    manifest = read_manifest(find_language(parser.parse_args().language))
    start = sum(os.times()[:4])
    networks = compile_grammar(manifest)
    for network in networks.values():
        with_lookahead(network)
    network = networks[LISTED]
    print(f"compiled in {sum(os.times()[:4]) - start:.1f} s of CPU time")
    print(f"{network.count_paths():,} paths, as xfst counts them")
    print(f"{paths_that_flags_allow(network):,} of them are allowed by the flags")


if __name__ == "__main__":
    main()
