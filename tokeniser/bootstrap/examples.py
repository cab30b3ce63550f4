"""Examples: a word, a tab, and its underlying morphs with + between them."""

from tokeniser.bootstrap.grammar import MAX_MORPHS, MAX_WORD, MORPH, Morphs, plain
from tokeniser.bootstrap.grammar import Example as Example
from tokeniser.errors import TokeniserError, mistake
from tokeniser.files.reading import split_lines

NO_ANSWER = "?"
_SPELT = ">"


def make_example(word: str, analysis: str) -> Example:
    morphs = _morphs(analysis)
    word = _word(word, morphs)
    if len(morphs) > 1 and analysis.isupper():
        morphs = tuple(morph.lower() for morph in morphs)
    # A capital that the morphs lack is the sentence's, and no rule should learn it.
    if "".join(morphs).islower():
        word = word.lower()
    elif morphs[0][0].islower():
        word = word[0].lower() + word[1:]
    return Example(word, morphs)


def written(example: Example) -> str:
    """As a grammar holds it: the morphs, and the word too if they do not simply add up to it."""
    word, morphs = example
    return "+".join(morphs) + ("" if "".join(morphs) == word else f" {_SPELT} {word}")


def read_written(text: str) -> Example:
    analysis, has_word, word = text.partition(_SPELT)
    morphs = _morphs(analysis)
    return Example(_word(word if has_word else "".join(morphs), morphs), morphs)


def parse_examples(text: str, file: str) -> list[tuple[int, Example]]:
    """Each example with its line number. Columns after the second are the user's own."""
    examples = []
    for number, line in enumerate(split_lines(text), 1):
        if not plain(line) or line.lstrip().startswith(("#", '"#')):
            continue
        cells = (cell.strip().strip('"') for cell in line.split("\t"))  # as spreadsheets quote
        columns = list(filter(None, cells))
        if len(columns) < 2:
            raise mistake(file, number, "expected a word, a tab, and its morphs with + between")
        if columns[1] not in (NO_ANSWER, "+?"):
            try:
                examples.append((number, make_example(*columns[:2])))
            except TokeniserError as error:
                raise mistake(file, number, str(error)) from None
    return examples


def _morphs(analysis: str) -> Morphs:
    morphs = tuple(plain(morph) for morph in analysis.split("+"))
    if not all(map(MORPH.fullmatch, morphs)):
        raise TokeniserError(f"expected morphs with + between them, not {analysis.strip()[:40]!r}")
    return morphs


def _word(text: str, morphs: Morphs) -> str:
    word = plain(text)
    if not MORPH.fullmatch(word):
        raise TokeniserError(f"{word[:40]!r} is not one word")
    if max(map(len, [word, *morphs])) > MAX_WORD or len(morphs) > MAX_MORPHS:
        raise TokeniserError(f"a word may have at most {MAX_WORD} letters and {MAX_MORPHS} morphs")
    return word
