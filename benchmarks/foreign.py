"""False joins in 1,000 words of English and Afrikaans, where nothing should be joined."""

import warnings
from argparse import ArgumentParser

from benchmarks.needs import data_folder, has
from benchmarks.tables import table
from benchmarks.texts import english, gold_languages
from tokeniser import Tokeniser
from tokeniser.errors import InputWarning
from tokeniser.files.reading import read_lines

_OTHER_TEXTS = {"more English": "text/eng/stories.txt", "Afrikaans": "text/afr/speeches.txt"}


def false_joins(tokeniser: Tokeniser, lines: list[str]) -> float:
    joins = sum(token.kind == "verb" for line in tokeniser.tokenise_all(lines) for token in line)
    return 1000 * joins / _words(lines)


def _words(lines: list[str]) -> int:
    return sum(len(line.split()) for line in lines)


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", type=data_folder, metavar="DATA")
    data = parser.parse_args().data
    warnings.simplefilter("ignore", InputWarning)  # the language is wrong on purpose
    texts = {"English": english(data)}
    for name, file in _OTHER_TEXTS.items():
        if has(data / file, f"the row for {name}"):
            texts[name] = list(read_lines(data / file))
    tokenisers = [Tokeniser(language) for language in gold_languages(data)]
    rows = (
        [name, f"{_words(lines):,}", *(f"{false_joins(each, lines):.2f}" for each in tokenisers)]
        for name, lines in texts.items()
    )
    print(table(["text", "words", *(each.language for each in tokenisers)], rows))


if __name__ == "__main__":
    main()
