"""List the words that pass for verbs in the Sotho languages, but that text uses as nouns."""

import argparse
import sys
import textwrap
import tomllib
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import regex

from tokeniser.errors import TokeniserError
from tokeniser.explanation import explain
from tokeniser.files.reading import read_lines
from tokeniser.language.loader import load_rulebook
from tokeniser.language.sources import read_settings
from tokeniser.pipeline import Pipeline
from tokeniser.scanner import lookup_form

EVIDENCE = Path(__file__).with_suffix(".toml")
RULES = Path(__file__).parent.parent / "rules"
_TOKEN = regex.compile(r"[\p{L}\p{M}]+(?:['’-][\p{L}\p{M}]+)*|[^\s_]")
_SENTENCE_END = regex.compile(r"(?<=[.?!])\s+")
_SHARED_WORDS = 6  # in a row, which show that a sentence is one of the gold
_HEADER = """\
# Words that pass for verbs, but that unlabelled text uses as nouns. `python -m tools.sotho_nouns`
# writes this file: put corrections in morphemes.toml. The texts are credited in docs/sources.md.
"""


def _runs(tokens: list[str]) -> set[tuple[str, ...]]:
    words = tuple(token for token in tokens if token[0].isalpha())
    return {words[at : at + _SHARED_WORDS] for at in range(max(1, len(words) - _SHARED_WORDS + 1))}


def sentences(text: Iterable[str], gold: Iterable[str]) -> Iterator[list[str]]:
    """The tokens of each distinct sentence that shares no run of words with the gold."""
    held_out = {run for line in gold for run in _runs(_TOKEN.findall(line.lower()))}
    distinct = dict.fromkeys(part for line in text for part in _SENTENCE_END.split(line.lower()))
    for sentence in distinct:
        tokens = _TOKEN.findall(sentence)
        if held_out.isdisjoint(_runs(tokens)):
            yield tokens


def nouns(language: str, text: Iterable[list[str]], evidence: dict[str, Any]) -> list[str]:
    """The words with a noun's contexts and few of a verb's, that some join rule would take."""
    pipeline = Pipeline(load_rulebook(read_settings(language))._replace(splits=[]))
    as_verb, as_noun = (_context(evidence[key]) for key in ("verb_contexts", "noun_contexts"))
    verb_uses: Counter[str] = Counter()
    noun_uses: Counter[str] = Counter()
    spelt: dict[str, str] = {}
    for tokens in text:
        for index, word in enumerate(tokens):
            left = " ".join(tokens[max(0, index - 2) : index])
            if uses := as_verb.search(left) or as_noun.search(left):
                form = lookup_form(word, pipeline.rulebook.spelling)
                (verb_uses if uses.re is as_verb else noun_uses)[form] += 1
                spelt.setdefault(form, word)
    return sorted(
        word
        for form, word in spelt.items()
        if noun_uses[form] >= max(evidence["fewest_uses"], evidence["ratio"] * verb_uses[form])
        and regex.fullmatch(evidence["shape"], word)
        and any(explain(pipeline, f"{prefix} {word}") for prefix in evidence["prefixes"])
    )


def _context(contexts: list[str]) -> regex.Pattern[str]:
    return regex.compile(rf"(?:^| )(?:{'|'.join(contexts)})$")


def _lines(folder: Path, names: str) -> list[str]:
    files = sorted(folder.glob(names))
    if not files:
        raise TokeniserError(f"{folder} has no files named {names}")
    return [line for file in files for line in read_lines(file)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds text/ and gold/")
    data = parser.parse_args().data
    evidence = tomllib.loads(EVIDENCE.read_text(encoding="utf-8"))
    try:
        for language in evidence["languages"]:
            text = _lines(data / "text" / language, "*.txt")
            gold = _lines(data / "gold", f"{language}.*.txt")
            found = nouns(language, sentences(text, gold), evidence)
            words = textwrap.fill(" ".join(found), 100)
            file = RULES / language / "nouns.toml"
            content = f'{_HEADER}\n[words]\nUSUALLY_A_NOUN = """\n{words}\n"""\n'
            file.write_text(content, encoding="utf-8")
            print(f"{file}: {len(found):,} words")
    except TokeniserError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
