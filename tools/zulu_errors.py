"""List the Zulu analyser's errors: python -m tools.zulu_errors DATA

It builds the nouns and the ranking afresh from eight tenths of the corpus, in a temporary folder,
and tests on the ninth, so that the held-out tenth stays unread. It needs foma.
"""

import argparse
import shutil
import tempfile
from collections import Counter
from pathlib import Path

from benchmarks.zulu import print_figures, with_root
from benchmarks.zulu_corpus import CORPUS, Token, read_paragraphs, set_aside, tokens_of
from benchmarks.zulu_scoring import annotated_root, root_of
from tokeniser.analyser import Analyser
from tokeniser.files.reading import FilePath
from tokeniser.language.finding import Language, find_language
from tools.zulu_lexicon import DICTIONARY, write_nouns
from tools.zulu_ranking import write_weights


def _rebuilt(folder: Path, tokens: list[Token], dictionary: Path) -> Language:
    shipped = find_language("zul")
    shutil.copytree(shipped.folder, folder)
    shutil.copy(shipped.root_list, folder / "roots.tsv")
    language = find_language(folder)
    write_nouns(language, tokens, dictionary)
    write_weights(language, tokens)
    return language


def _print_errors(tokens: list[Token], language: FilePath) -> None:
    analyser = Analyser(language, guess=True)
    for token, count in Counter(with_root(tokens)).most_common():
        first = "".join(map(str, analyser.analyse(token.word)[:1]))
        if root_of(first) != annotated_root(token):
            print(count, token.word, annotated_root(token), first or "+?", sep="\t")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds upstream/ and zul/")
    data = parser.parse_args().data
    split = set_aside(set_aside(read_paragraphs(data / CORPUS)).training)
    training, development = map(tokens_of, split)
    with tempfile.TemporaryDirectory() as temporary:
        folder = _rebuilt(Path(temporary, "zul"), training, data / DICTIONARY).folder
        _print_errors(development, folder)
        print_figures(development, folder)


if __name__ == "__main__":
    main()
