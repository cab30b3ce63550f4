"""`tokeniser compile`: rebuild the analysers' transducers from their grammars."""

import time
from argparse import ArgumentParser, Namespace

from tokeniser.analyser.building.compiling import compile_grammar, is_stored, store
from tokeniser.analyser.lookup.transducer import LISTED, how_to_compile
from tokeniser.analyser.manifest import languages_with_morphologies, read_manifest
from tokeniser.errors import TokeniserError
from tokeniser.language.finding import find_language


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-l",
        "--language",
        metavar="LANG",
        help="a code, a name, or the folder of your own language (default: all)",
    )
    parser.add_argument(
        "--check", action="store_true", help="write nothing, and fail if a transducer is stale"
    )


def run(arguments: Namespace) -> None:
    chosen = arguments.language
    stale = []
    for language in [find_language(chosen)] if chosen else languages_with_morphologies():
        manifest = read_manifest(language)
        start = time.perf_counter()
        networks = compile_grammar(manifest)
        if not arguments.check:
            store(manifest, networks)
        elif not is_stored(manifest, networks):
            stale.append(f"{language.code} is stale: {how_to_compile(manifest)}")
        listed = networks[LISTED]
        arcs = sum(map(len, listed.arcs.values()))
        seconds = time.perf_counter() - start
        print(f"{language.code}: {arcs:,} arcs, {listed.count_paths():,} paths, {seconds:.1f} s")
    if stale:
        raise TokeniserError("; ".join(stale))
