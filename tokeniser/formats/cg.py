"""The stream format of Constraint Grammar (CG-3)."""

from typing import TYPE_CHECKING

from tokeniser.formats.sentence import PlacedSentence, form_of, printable
from tokeniser.memo import Memo

if TYPE_CHECKING:
    from tokeniser.analyser import Analysis

_UNKNOWN = "?"
_END_OF_SENTENCE = "EOS"


def as_cg(sentence: PlacedSentence) -> str:
    """The user's text stands only inside quotes, so none of it can be a stream command."""
    lines = []
    for token, analyses in zip(sentence.tokens, sentence.analyses(), strict=True):
        form = _quotable(form_of(token))
        end = f" {_END_OF_SENTENCE}" if token is sentence.tokens[-1] else ""
        lines.append(f'"<{form}>"\n')
        if analyses:
            lines += [f"\t{_READINGS[analysis]}{end}\n" for analysis in analyses]
        else:
            unknown = "" if analyses is None else f" {_UNKNOWN}"
            lemma = form.lower() if token.kind in ("verb", "word") else form
            lines.append(f'\t"{lemma}" {token.kind}{unknown}{end}\n')
    return "".join(lines) + "\n"


def _reading(analysis: "Analysis") -> str:
    """A reading is a set of tags, so SC.2 keeps a class with the morph that has it."""
    tags = []
    for _, (first, *others) in analysis.morphs:
        tags += [first, *(f"{first}.{tag}" if tag[0].isdigit() else tag for tag in others)]
    tags += ["Guess"] * analysis.guessed
    tags.append(_secondary(str(analysis)))
    if analysis.sense:
        tags.append(
            _secondary(f"sense:{analysis.sense.lemma}:{analysis.sense.meaning or _UNKNOWN}")
        )
    return f'"{_quotable(analysis.lemma)}" {" ".join(tags)}'


_READINGS = Memo(_reading, 30_000)


def _secondary(text: str) -> str:
    return f"<{'_'.join(_quotable(text).split())}>"


def _quotable(text: str) -> str:
    """CG-3 reads a bare quote as it is, but a backslash would hide the closing one."""
    return printable(text).replace("\\", "\\\\")
