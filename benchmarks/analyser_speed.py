"""`analyse` against flookup, in results and CPU time: python -m benchmarks.analyser_speed DATA"""

import os
import resource
import subprocess
import sys
import tempfile
from argparse import ArgumentParser
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from benchmarks.analyser import languages, read_sets
from benchmarks.needs import data_folder, has
from benchmarks.texts import running_text
from tokeniser import Tokeniser
from tokeniser.analyser.lookup.morphology import Morphology
from tokeniser.analyser.lookup.transducer import LISTED, read_att
from tokeniser.analyser.manifest import Manifest, read_manifest
from tokeniser.files.reading import read_lines
from tokeniser.language.finding import find_language

_TOKENISER = [sys.executable, "-m", "tokeniser"]
_RUNS = 5  # taken in turn; the quickest counts


def export(manifest: Manifest, folder: Path, name: str = LISTED) -> Path:
    """The stored transducer in foma's own format."""
    (folder / "net.att").write_text(read_att(manifest, name), "utf-8")
    script = ["-e", "read att net.att", "-e", "invert net", "-e", "save stack net.bin", "-s"]
    subprocess.run(["foma", *script], cwd=folder, check=True, capture_output=True)
    return folder / "net.bin"


def flookup(network: Path, items: Iterable[str], *options: str) -> dict[str, set[str]]:
    lines = "".join(f"{item}\n" for item in items)
    command = ["flookup", *options, str(network)]
    done = subprocess.run(command, input=lines, capture_output=True, encoding="utf-8", check=True)
    results = defaultdict(set)
    for line in filter(None, done.stdout.split("\n")):
        item, _, result = line.partition("\t")
        if result != "+?":
            results[item].add(result)
    return results


def disagreements(grammar: Morphology, network: Path, words: Iterable[str]) -> list[str]:
    """flookup is asked what we ask: the word in lower case, with a doubled stem in brackets.

    Compound tenses, and names that lack their capital, take more look-ups and are not compared.
    """
    forms = {word: grammar.lookup_forms(word) for word in words}
    theirs = flookup(network, {form for each in forms.values() for form in each})
    return [
        word
        for word in forms
        if grammar.as_written(word) != set().union(*(theirs[form] for form in forms[word]))
    ]


def cpu_seconds(command: list[str], source: Path) -> float:
    """Of the whole process, its start included. Python keeps its bytecode, as once installed."""
    settings = {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(source.parent)}

    def spent() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    with source.open("rb") as stream:
        start = spent()
        subprocess.run(
            command, stdin=stream, stdout=subprocess.DEVNULL, env=os.environ | settings, check=True
        )
    return spent() - start


def report(language: str, text: list[str], folder: Path) -> bool:
    manifest = read_manifest(find_language(language))
    network = export(manifest, folder)
    lines = Tokeniser(language).tokenise_all(text)
    # flookup knows no capitals, and would save time by failing on them.
    running = [" ".join(token.text.lower().split()) for line in lines for token in line]
    distinct = list(dict.fromkeys(running))
    for name, items in ("running text", running), ("each word once", distinct):
        source = folder / "items.txt"
        source.write_text("".join(f"{item}\n" for item in items), "utf-8")
        commands = ["flookup", str(network)], [*_TOKENISER, "analyse", "-l", language]
        runs = [[cpu_seconds(command, source) for command in commands] for _ in range(_RUNS)]
        theirs, ours = map(min, zip(*runs, strict=True))
        print(
            f"{language} {name:15} {len(items):9,} tokens: flookup {theirs:5.2f} s, "
            f"analyse {ours:5.2f} s, {theirs / ours:.2f} times its speed"
        )
    different = disagreements(Morphology(manifest), network, distinct)
    print(f"{language} results differ on {len(different)} of {len(distinct):,}", *different[:5])
    return not different


def _text(data: Path, language: str) -> list[str]:
    if not (file := read_sets(language).get("running_text")):
        return running_text(data, language)
    return list(read_lines(data / file)) if has(data / file, f"the speed of {language}") else []


def report_all(data: Path, codes: Iterable[str]) -> bool:
    """Whether the two agreed in every language."""
    agreed = True
    for language in codes:
        if text := _text(data, language):
            with tempfile.TemporaryDirectory() as folder:
                agreed &= report(language, text, Path(folder))
    return agreed


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=data_folder, metavar="DATA")
    parser.add_argument("-l", "--language", choices=languages())
    arguments = parser.parse_args()
    codes = [arguments.language] if arguments.language else languages()
    sys.exit(0 if report_all(arguments.data, codes) else 1)


if __name__ == "__main__":
    main()
