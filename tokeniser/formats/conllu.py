"""CoNLL-U, with a row for each token or for each written word."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import count, groupby, pairwise
from operator import ne
from string import digits
from typing import TYPE_CHECKING, NamedTuple

import regex

from tokeniser.files.reading import count_line_ends
from tokeniser.formats.sentence import PlacedSentence, form_of, printable
from tokeniser.formats.upos import plain_upos
from tokeniser.memo import Memo
from tokeniser.possessive import compile_possessive
from tokeniser.scanner import Token

if TYPE_CHECKING:
    from tokeniser.analyser import Analysis
    from tokeniser.annotation.reading import Reading

_SPACE = re.compile(r"\s")
_BLANK_LINE = re.compile(r"\S(?:[^\S\r\n]*+(?>\r\n?|\n)){2}\s*+\S")
_RESERVED_IN_MISC = re.compile(r"[%|=;\s]")
# Text of Latin letters and common punctuation alone is in NFC already.
_BEYOND_LATIN = re.compile("[^\0-\u02ff\u1e00-\u1eff\u2010-\u2027]")
_PILE_OF_MARKS = regex.compile(r"\p{M}{30,}")
_TAGS = compile_possessive(r"\[((?:[^\]]++|\]\[)++)\]")
_NO_GLOSS = "?"
_REPLACEMENT = "\N{REPLACEMENT CHARACTER}"
_SUBSTITUTE = "\N{SYMBOL FOR SUBSTITUTE FORM TWO}"
_NO_SPACE = "SpaceAfter=No"
_NUMBERS = tuple(map(str, range(1, 200)))
_BLANK = "_\t_\t_\t_"
# A row after its FORM, and how it ends with no space after the token and with one.
_Tail = tuple[str, tuple[str, str]]
_AFTER_MISC, _AS_MISC = (f"|{_NO_SPACE}\n", "\n"), (f"{_NO_SPACE}\n", "_\n")


class Place(NamedTuple):
    """What decides whether a sentence opens a document or a paragraph."""

    file: str
    first_line: int
    last_line: int
    opens_paragraph: bool  # whatever its line


def place_of(sentence: PlacedSentence, opens_passage: bool) -> Place:
    """A file that is one paragraph has no `# newpar`."""
    passage, line, tokens, _ = sentence
    opens = opens_passage and (
        passage.is_unit or (passage.offset == 0 and bool(_BLANK_LINE.search(passage.text)))
    )
    breaks = count_line_ends(passage.text[tokens[0].start : tokens[-1].end], passage.line_end)
    return Place(passage.file, line, line + breaks, opens)


class Headers:
    """Writes the comments before each sentence, which only the last writer can count."""

    def __init__(self, names_files: bool) -> None:
        self._names_files = names_files
        self._last: Place | None = None
        self._count = 0

    def before(self, place: Place) -> str:
        last, self._last = self._last, place
        self._count += 1
        number = f"# sent_id = {self._count}\n"
        if self._names_files and not (last and last.file == place.file):
            name = _composed(" ".join(_writable(place.file).split()))
            return f"# newdoc id = {name}\n# newpar\n{number}"
        if place.opens_paragraph or (last and place.first_line > last.last_line + 1):
            return f"# newpar\n{number}"
        return number


def as_conllu(sentence: PlacedSentence, joined: bool = True) -> str:
    passage, _, tokens, readings = sentence
    text = passage.text[tokens[0].start : tokens[-1].end]
    if text.isprintable() and "  " not in text and _REPLACEMENT not in text:  # most are
        forms, starts, ends, _, _ = zip(*tokens, strict=True)
        spaces = list(map(ne, ends, starts[1:]))
    else:
        forms = tuple([_writable(form_of(token)) for token in tokens])
        spaces = [bool(_SPACE.search(passage.text, a.end, b.start)) for a, b in pairwise(tokens)]
        text = "".join(form + " " * space for form, space in zip(forms, [*spaces, 0], strict=True))
    # An invisible character, or the end of the text, does not bind the next sentence to this one.
    after = passage.text[tokens[-1].end : tokens[-1].end + 1]
    spaces.append(after in ("", " ") or not after.isprintable())
    tails = [each.row or _read_tail(each) for each in readings] or list(map(_plain_tail, tokens))
    numbers = _NUMBERS if len(tokens) <= len(_NUMBERS) else map(str, count(1))
    rows = [
        f"{number}\t{form}{tail}{last[space]}"
        for number, form, (tail, last), space in zip(numbers, forms, tails, spaces, strict=False)
    ]
    if not joined:
        rows = _unjoined(sentence, rows, spaces)
    written = f"# text = {text}\n{''.join(rows)}\n"
    return written if _is_composed(text) else _composed(written)


def _unjoined(sentence: PlacedSentence, joined_rows: list[str], spaces: list[bool]) -> list[str]:
    rows: list[str] = []
    for index, (token, row) in enumerate(zip(sentence.tokens, joined_rows, strict=True)):
        if token.parts:
            reading = sentence.readings[index] if sentence.readings else None
            rows += _word_rows(len(rows) + 1, token, reading, "" if spaces[index] else _NO_SPACE)
        else:
            rows.append(f"{len(rows) + 1}{row.lstrip(digits)}")
    return rows


def _word_rows(first: int, verb: Token, reading: "Reading | None", on_last: str) -> Iterator[str]:
    """The stem has the verb's reading, and the first word has its analyses."""
    last = first + len(verb.parts) - 1
    for number, part in enumerate(verb.parts, first):
        form = _writable(form_of(part))
        middle, misc = _BLANK, [f"VerbToken={first}-{last}", on_last * (number == last)]
        if reading:
            middle = f"{form.lower()}\tPART\t_\t_"
            if number - first == reading.stem:
                middle = _middle(reading, _listed(reading))
                misc += _about_the_root(reading)
            if number == first and (analyses := _listed(reading)):
                misc += [*_lists(analyses), f"VerbLemma={_escaped(analyses[0].lemma)}"]
        yield f"{number}\t{form}\t{middle}\t_\t_\t_\t{'|'.join(sorted(filter(None, misc)))}\n"


def _tail(middle: str, misc: list[str]) -> _Tail:
    """`middle` is the cells from LEMMA to FEATS. The items of `misc` sort before `SpaceAfter`."""
    cells = _composed(f"\t{middle}\t_\t_\t_\t{'|'.join(sorted(misc))}")
    return cells, _AFTER_MISC if misc else _AS_MISC


def _plain_tail(token: Token) -> _Tail:
    return _TAILS_OF_UPOS["VERB" if token.parts else plain_upos(token.kind, token.text) or "_"]


def _middle(reading: "Reading", analyses: "tuple[Analysis, ...]") -> str:
    xpos = "+".join(_TAGS.findall(analyses[0].text)).replace("][", ".") if analyses else "_"
    lemma = reading.headword
    if not lemma.isalpha():
        lemma = " ".join(_writable(lemma).split()) or "_"
    return f"{lemma}\t{reading.upos}\t{xpos}\t{reading.feats or '_'}"


def _read_tail(reading: "Reading") -> _Tail:
    analyses = _listed(reading)
    reading.row = _tail(_middle(reading, analyses), _lists(analyses) + _about_the_root(reading))
    return reading.row


_TAILS_OF_UPOS = Memo[str, _Tail](lambda upos: _tail(f"_\t{upos}\t_\t_", []), 100)


def _listed(reading: "Reading") -> "tuple[Analysis, ...]":
    """None if the sentence has chosen a reading that is not among them, such as a pronoun."""
    return reading.analyses if reading.analyses and reading.analyses[0] is reading.analysis else ()


def _about_the_root(reading: "Reading") -> list[str]:
    root = [f"Root={_escaped(reading.analysis.lemma)}"] if reading.analysis else []
    return root + ["Guessed=Yes"] * reading.guessed


def _lists(analyses: "tuple[Analysis, ...]") -> list[str]:
    if not analyses:
        return []
    senses = [f"{s.lemma}:{s.meaning or _NO_GLOSS}" for each in analyses if (s := each.sense)]
    lists = [_list("Analyses", [each.text for each in analyses])]
    return [*lists, _list("Senses", senses)] if senses else lists


def _list(name: str, values: list[str]) -> str:
    if _RESERVED_IN_MISC.search("".join(values)):
        values = list(map(_escaped, values))
    return f"{name}={';'.join(dict.fromkeys(values))}"


def _escaped(value: str) -> str:
    if value.isalpha():
        return value
    return _RESERVED_IN_MISC.sub(lambda match: f"%{ord(match[0]):02X}", "_".join(value.split()))


def _writable(text: str) -> str:
    """udvalidate takes a replacement character for a fault in the file's encoding."""
    return printable(text).replace(_REPLACEMENT, _SUBSTITUTE)


def _is_composed(text: str) -> bool:
    return text.isascii() or not _BEYOND_LATIN.search(text)


def _composed(text: str) -> str:
    """NFC. Python sorts marks in quadratic time, so long piles of them are sorted beforehand."""
    if _is_composed(text):
        return text
    return unicodedata.normalize("NFC", _PILE_OF_MARKS.sub(_in_order, text))


def _in_order(pile: "regex.Match[str]") -> str:
    marks = "".join([unicodedata.normalize("NFD", mark) for mark in pile[0]])
    runs = groupby(marks, key=lambda mark: unicodedata.combining(mark) > 0)
    return "".join("".join(sorted(run, key=unicodedata.combining)) for _, run in runs)
