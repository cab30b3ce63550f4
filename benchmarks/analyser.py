"""Cover and overgeneration of the analysers: python -m benchmarks.analyser DATA [-l LANG]"""

import re
from argparse import ArgumentParser
from collections import Counter
from pathlib import Path
from typing import Any, NamedTuple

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


def report(language: str, data: Path) -> None:
    analyser = Analyser(language)
    sets = read_sets(language)
    analysed: set[str] = set()
    print(f"{language:48} {'words':>8} {'analysed':>9} {'unmended':>9} {'analyses a word':>16}")
    for word_set in sets.get("words", []):
        words = read_words(data, word_set)
        analysed.update(word.lower() for word in words if analyser.analyse(word))
        total, share, unmended, ambiguity = cover(analyser, words)
        print(f"  {word_set['name']:46} {total:8,} {share:9.1%} {unmended:9.1%} {ambiguity:16.2f}")
    everything = []
    for breakage in sets.get("broken", []):
        if broken := broken_words(sorted(analysed), breakage):
            everything += broken
            _report_broken(breakage["name"], cover(analyser, broken))
    if everything:
        _report_broken("all", cover(analyser, everything))


def _report_broken(name: str, accepted: Cover) -> None:
    print(f"  broken: {name:38} {accepted.words:8,} {accepted.share:9.1%}")


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("-l", "--language", choices=languages())
    parser.add_argument("--misses", metavar="NAME", help="list the unanalysed words of this set")
    arguments = parser.parse_args()
    for language in [arguments.language] if arguments.language else languages():
        if not arguments.misses:
            report(language, arguments.data)
            continue
        analyser = Analyser(language)
        for word_set in read_sets(language).get("words", []):
            if word_set["name"] == arguments.misses:
                if ".check." in word_set["file"]:
                    parser.error("a check file gives totals only")
                words = Counter(read_words(arguments.data, word_set))
                for word, count in words.most_common():
                    if not analyser.analyse(word):
                        print(f"{count}\t{word}")


if __name__ == "__main__":
    main()
