"""The stream format of Constraint Grammar (CG-3)."""

from tokeniser.analyser.notation import GUESS, parse_morphs, qualified, written_morphs
from tokeniser.formats.sentence import AnalysisFields, PlacedSentence, fields_of, form_of, printable
from tokeniser.memo import Memo

_UNKNOWN = "?"
_END_OF_SENTENCE = "EOS"


def as_cg(sentence: PlacedSentence) -> str:
    """The user's text stands only inside quotes, so none of it can be a stream command."""
    cohorts: list[str] = []
    for token, analyses in zip(sentence.tokens, sentence.analyses(), strict=True):
        form = token.text if token.text.isalpha() else _quotable(form_of(token))
        if analyses:
            readings = "".join([_READINGS[fields_of(analysis)] for analysis in analyses])
        else:
            unknown = "" if analyses is None else f" {_UNKNOWN}"
            lemma = form.lower() if token.kind in ("verb", "word") else form
            readings = f'\t"{lemma}" {token.kind}{unknown}\n'
        cohorts += (f'"<{form}>"\n', readings)
    cohorts[-1] = cohorts[-1].replace("\n", f" {_END_OF_SENTENCE}\n")
    return "".join(cohorts) + "\n"


def _reading(fields: AnalysisFields) -> str:
    text, lemma, sense = fields
    tags = [_TAGS[morph] for morph in written_morphs(text)]
    tags += ["Guess"] * (GUESS in text)
    tags.append(_secondary(text))
    if sense:
        tags.append(_secondary(f"sense:{sense.lemma}:{sense.meaning or _UNKNOWN}"))
    return f'\t"{_quotable(lemma)}" {" ".join(tags)}\n'


def _tags(morph: str) -> str:
    """A reading is a set of tags, so SC.2 keeps a class with the morph that has it."""
    return " ".join(qualified(parse_morphs(morph)[0].tags))


_READINGS = Memo(_reading, 30_000)
_TAGS = Memo(_tags, 10_000)


def _secondary(text: str) -> str:
    return f"<{'_'.join(_quotable(text).split())}>"


def _quotable(text: str) -> str:
    """CG-3 reads a bare quote as it is, but a backslash would hide the closing one."""
    return printable(text).replace("\\", "\\\\")
