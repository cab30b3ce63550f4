"""Label verbs without seeing the annotator's answers.

    python -m benchmarks.labelling DATA LANG work|report SHEET            draws verbs, shows them
    python -m benchmarks.labelling DATA LANG work|report SHEET ANSWERS    saves their labels

An answer is a line: the verb's number, its headword, + or - for its polarity, and its tags.
`12 bona - NegPre s2 o1pp VTNeg` has s2 for SC.2 and o1pp for OC.1pp. Write s8/10 where the
sentence leaves both open. Leave out the line of a token that is no verb.
"""

import json
import random
import re
from argparse import ArgumentParser
from collections.abc import Iterator
from pathlib import Path

from benchmarks.upstream import File, rows_of, text_of, upstream_files
from benchmarks.verb_labels import (
    SETS,
    Label,
    Verb,
    has_tags,
    labels_file,
    read_labels,
    write_labels,
)
from tokeniser import Analyser, Tokeniser
from tokeniser.analyser.building.tags import read_glossary

WANTED = {"work": 150, "report": 100}
_SPARE = 1.1  # as some of the tokens that are drawn will be no verbs
_SENTENCE = re.compile(r"(?<=[.!?] )[A-Z][^.!?]{15,250}[.!?]")
_TAGGED_SENTENCE = re.compile(r"(?<=\. PUNCT )(?:[^. ]\S* \S+ ){4,40}\. PUNCT")
_WORD = re.compile(r"[^\W\d]+(?:['’][^\W\d]+)*")
_POLARITY = {"+": "Pos", "-": "Neg"}


def gold_sentences(data: Path, language: str, name: str) -> Iterator[tuple[Verb, list[int]]]:
    """Each sentence of a gold set, with its joined gaps."""
    for file, (start, length, *gaps) in rows_of(data / "labels" / f"{language}.{name}.tsv"):
        yield Verb(file, int(start), int(length), 0, 0), [*map(int, "".join(gaps).split())]


def tune_verbs(data: Path, language: str) -> Iterator[Verb]:
    for sentence, gaps in gold_sentences(data, language, "tune"):
        letters = list(sentence.in_sentence(data)[0])
        for gap in gaps:
            letters[gap] = "_"
        for word in _WORD.finditer("".join(letters)):
            if "_" in word[0]:
                yield sentence._replace(start=word.start(), length=len(word[0]))


def sentences_in(data: Path, file: File) -> Iterator[tuple[Verb, str]]:
    pattern = _TAGGED_SENTENCE if has_tags(file) else _SENTENCE
    for found in pattern.finditer(text_of(data, file)):
        yield Verb(file, found.start(), len(found[0]), 0, 0), found[0]


def verbs_outside_gold(data: Path, language: str) -> Iterator[Verb]:
    """The joined verbs of the other sentences in the files that the gold was drawn from."""
    gold = [each for name in ("tune", "check") for each, _ in gold_sentences(data, language, name)]
    taken = "\n".join(sentence.in_sentence(data)[0] for sentence in gold)
    texts = (data / "text" / language).glob("*.txt")
    # The pages of a storybook hold its translations too.
    own = " ".join(text_of(data, (str(file.relative_to(data)),)) for file in texts)
    tokeniser = Tokeniser(language)
    seen = set()
    for file in dict.fromkeys(sentence.file for sentence in gold):
        for sentence, text in list(sentences_in(data, file))[:60]:
            if text not in seen and text[:40] not in taken and text[-40:] not in taken:
                seen.add(text)
                if file[-1].endswith(".html") and text not in own:
                    continue
                for token in tokeniser.tokenise(text):
                    if token.parts:
                        yield sentence._replace(start=token.start, length=len(token.text))


def tagged_verbs(data: Path, language: str) -> Iterator[Verb]:
    for file in upstream_files(data):
        if has_tags(file) and file[-1].endswith(f"{language}/train.txt"):
            for sentence, text in sentences_in(data, file):
                for found in re.finditer(r"\S+(?= VERB )", text):
                    yield sentence._replace(start=found.start(), length=len(found[0]))


def story_verbs(data: Path, language: str) -> Iterator[Verb]:
    """The words of the stories that the analyser can read as verbs with a subject."""
    analyse = Analyser(language).analyse
    for sentence, text in sentences_in(data, (f"text/{language}/stories.txt",)):
        for word in _WORD.finditer(text):
            if any(re.search(r"\[SC\].*\[VRoot\]", each.text) for each in analyse(word[0])):
                yield sentence._replace(start=word.start(), length=len(word[0]))


def drawn(data: Path, language: str, name: str, count: int) -> list[Verb]:
    """Verbs that have no label yet."""
    if (data / "labels" / f"{language}.tune.tsv").exists():
        verbs = tune_verbs if name == "work" else verbs_outside_gold
    else:
        verbs = story_verbs if name == "work" else tagged_verbs
    labelled = {label.verb for label in existing(language, name)}
    pool = [verb for verb in verbs(data, language) if verb not in labelled]
    return sorted(random.Random(0).sample(pool, min(count, len(pool))))


def existing(language: str, name: str) -> list[Label]:
    file = labels_file(language, name)
    return read_labels(file) if file.exists() else []


def answered(verbs: list[Verb], answers: Path) -> Iterator[Label]:
    glossary = read_glossary()
    for line in filter(str.strip, answers.read_text(encoding="utf-8").splitlines()):
        number, headword, polarity, *typed = [*line.split(), "", ""]
        tags = " ".join(typed).strip()
        tags = re.sub(r"\bs(?=\d)", "SC.", re.sub(r"\bo(?=\d)", "OC.", tags))
        known = all(tag in glossary for tag in re.findall(r"[^ ./?]+", tags))
        if not (known and polarity in _POLARITY and number.isdigit() and int(number) < len(verbs)):
            raise SystemExit(f"{answers}: a wrong number, polarity or tag in: {line}")
        yield Label(verbs[int(number)], headword, _POLARITY[polarity], tags)


def main() -> None:
    parser = ArgumentParser(usage=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("language")
    parser.add_argument("set", choices=SETS)
    parser.add_argument("sheet", type=Path, help="holds the positions of the verbs that are drawn")
    parser.add_argument("answers", type=Path, nargs="?")
    parser.add_argument("--count", type=int, help="how many verbs to draw")
    given = parser.parse_args()
    if given.answers:
        rows = json.loads(given.sheet.read_text(encoding="utf-8"))
        verbs = [Verb(tuple(file), *place) for file, *place in rows]
        labels = [*existing(given.language, given.set), *answered(verbs, given.answers)]
        latest = {label.verb: label for label in labels}
        write_labels(labels_file(given.language, given.set), latest.values())
        print(f"{len(latest)} labels in {labels_file(given.language, given.set)}")
        return
    count = given.count or round(WANTED[given.set] * _SPARE)
    verbs = drawn(given.data, given.language, given.set, count)
    given.sheet.write_text(json.dumps(verbs), encoding="utf-8")
    for number, verb in enumerate(verbs):
        print(number, verb.shown(given.data))


if __name__ == "__main__":
    main()
