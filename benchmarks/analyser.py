"""Cover and overgeneration of the analysers: python -m benchmarks.analyser DATA [-l LANG]"""

import re
import sys
from argparse import ArgumentParser
from collections import Counter
from pathlib import Path
from typing import Any, NamedTuple

from benchmarks.needs import data_folder, has
from benchmarks.tables import table
from tokeniser.analyser import Analyser
from tokeniser.analyser.lookup.misspellings import MISSPELT
from tokeniser.evaluation.gold import read_labels
from tokeniser.files.datafiles import read_toml
from tokeniser.files.reading import read_lines

SETS = Path(__file__).with_name("analyser_sets")


class Cover(NamedTuple):
    words: int
    share: float
    without_mending: float  # the share when no misspelling is allowed for
    analyses_a_word: float  # of the words that have any


def languages() -> list[str]:
    return sorted(file.stem for file in SETS.glob("*.toml"))


def read_sets(language: str) -> dict[str, Any]:
    return read_toml(SETS / f"{language}.toml")


def joined_verbs(line: str) -> list[str]:
    text, verbs = read_labels(line)
    return [text[start:end] for start, end in verbs]


def read_words(data: Path, word_set: dict[str, Any]) -> list[str]:
    words = []
    for line in read_lines(data / word_set["file"]):
        if not line.strip() or ("skip" in word_set and re.search(word_set["skip"], line)):
            continue
        if "column" in word_set:
            words += line.rstrip("\r\n").split("\t")[word_set["column"] - 1 : word_set["column"]]
        elif "find" in word_set:
            words += [found[0] for found in re.finditer(word_set["find"], line)]
        else:
            words += joined_verbs(line)
    return words


def cover(analyser: Analyser, words: list[str]) -> Cover:
    found = list(filter(None, map(analyser.analyse, words)))
    unmended = sum(MISSPELT not in analyses[0].text for analyses in found)
    ambiguity = sum(map(len, found)) / max(len(found), 1)
    return Cover(len(words), len(found) / len(words), unmended / len(words), ambiguity)


def broken_words(words: list[str], breakage: dict[str, str]) -> list[str]:
    find = re.compile(breakage["find"])
    return sorted({find.sub(breakage["replace"], w, count=1) for w in words if find.search(w)})


def report(language: str, data: Path) -> tuple[list[list[str]], list[list[str]]]:
    """A row for each set of words, and one for each way of breaking them and for all ways."""
    analyser, sets = Analyser(language), read_sets(language)
    analysed: set[str] = set()
    covers = []
    present = [
        word_set
        for word_set in sets.get("words", [])
        if has(data / word_set["file"], f"the cover of {language}, {word_set['name']},")
    ]
    for word_set in present:
        words = read_words(data, word_set)
        analysed.update(word.lower() for word in words if analyser.analyse(word))
        total, share, unmended, ambiguity = cover(analyser, words)
        cells = f"{total:,}", f"{share:.1%}", f"{unmended:.1%}", f"{ambiguity:.2f}"
        covers.append([language, word_set["name"], *cells])
    broken = {way["name"]: broken_words(sorted(analysed), way) for way in sets.get("broken", [])}
    broken = {name: words for name, words in broken.items() if words}
    if broken:
        broken[f"in all {len(broken)} ways"] = [word for words in broken.values() for word in words]
    return covers, [
        [language, name, f"{len(words):,}", f"{cover(analyser, words).share:.1%}"]
        for name, words in broken.items()
    ]


def print_misses(language: str, data: Path, name: str) -> None:
    analyser = Analyser(language)
    for word_set in read_sets(language).get("words", []):
        if word_set["name"] == name:
            if ".check." in word_set["file"]:
                sys.exit("a check file gives totals only")
            if has(data / word_set["file"], f"the set {name}"):
                for word, count in Counter(read_words(data, word_set)).most_common():
                    if not analyser.analyse(word):
                        print(f"{count}\t{word}")


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=data_folder, metavar="DATA")
    parser.add_argument("-l", "--language", choices=languages(), help="show each breakage too")
    parser.add_argument("--misses", metavar="NAME", help="list the unanalysed words of this set")
    arguments = parser.parse_args()
    chosen = [arguments.language] if arguments.language else languages()
    if arguments.misses:
        for language in chosen:
            print_misses(language, arguments.data, arguments.misses)
        return
    covers, broken = [], []
    for language in chosen:
        sets, ways = report(language, arguments.data)
        covers += sets
        broken += ways if arguments.language else ways[-1:]
    heads = ["language", "set", "words", "analysed", "without mending", "analyses a word"]
    print(table(heads, covers, names=2))
    print(table(["language", "broken", "words", "accepted"], broken, names=2))


if __name__ == "__main__":
    main()
