"""Measure the Zulu lexicon on fiction: python -m benchmarks.zulu_stories DATA

The lexicon draws on the stories, so it is compiled again without the entries that they alone
supplied. That needs foma.
"""

import argparse
import re
import shutil
import tempfile
from pathlib import Path

from benchmarks.needs import data_folder, has
from tokeniser.analyser import Analyser
from tokeniser.analyser.building.compiling import compile_grammar, store
from tokeniser.analyser.manifest import read_manifest
from tokeniser.files.reading import FilePath, read_lines, read_text
from tokeniser.language.finding import find_language

STORIES = "text/zul/stories.txt"
STORY_ENTRIES = Path(__file__).with_name("zulu_story_entries.tsv")
_WORD = re.compile(r"[^\W\d_]+(?:[-'\u2019][^\W\d_]+)*")


def copy_without_story_entries(folder: Path) -> None:
    shipped = find_language("zul")
    shutil.copytree(shipped.folder, folder)
    shutil.copy(shipped.root_list, folder / "roots.tsv")
    for line in read_text(STORY_ENTRIES).splitlines():
        if not line.startswith("#"):
            name, _, row = line.partition("\t")
            file = next(folder.rglob(name))
            before, found, after = read_text(file).partition(f"\n{row}\n")
            if not found:
                raise ValueError(f"{STORY_ENTRIES.name} lists {row!r}, which {name} lacks")
            file.write_text(f"{before}\n{after}", encoding="utf-8")


def type_cover(file: Path, language: FilePath) -> float:
    """The share of a text's distinct words, capitals aside, that are analysed without guessing."""
    analyser = Analyser(language)
    words = {word for line in read_lines(file) for word in _WORD.findall(line)}
    analysed = {word.lower() for word in words if analyser.analyse(word)}
    return len(analysed) / len(set(map(str.lower, words)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=data_folder, help="the folder that holds text/")
    stories = parser.parse_args().data / STORIES
    if has(stories, "the cover of the stories"):
        with tempfile.TemporaryDirectory() as temporary:
            copy_without_story_entries(folder := Path(temporary, "zul"))
            manifest = read_manifest(find_language(folder))
            store(manifest, compile_grammar(manifest))
            print(f"cover of the word types in the stories: {type_cover(stories, folder):.2%}")


if __name__ == "__main__":
    main()
