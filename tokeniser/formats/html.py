"""Self-contained pages that show verbs, their parts and errors in colour."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from tokeniser.evaluation.scores import Judged, Score
from tokeniser.explanation import Explanation
from tokeniser.files.passages import Passage
from tokeniser.formats.explanations import Read, chosen_by, headword_of
from tokeniser.formats.page import PAGE_END, page_start, shown
from tokeniser.formats.sentence import form_of
from tokeniser.formats.verbs import summary
from tokeniser.scanner import Token, scan

# A stretch of text, and the markup to put in its place.
_Marked = tuple[int, int, str]

# Each colour has a line style too, for readers who cannot tell them apart.
_STYLE = """
h2, summary { font-size: 1.1rem; font-weight: 600; margin-top: 1.5rem }
section { border-top: 1px solid #ddd; padding: .6rem 0 }
.text { margin: .1rem 0; white-space: pre-wrap }
.pair { display: grid; grid-template-columns: 3.5rem minmax(0, 1fr); align-items: baseline }
th, td { padding: .1rem 1.5rem .1rem 0; overflow-wrap: break-word }
code { display: block; font-size: .8rem; overflow-wrap: anywhere }
.verb, .right, .wrong, .missed, .undone { padding: .05em .2em; border-radius: .25em;
  white-space: pre-wrap; overflow-wrap: anywhere }
.verb { background: #e6effc; border-bottom: 2px solid #3069c0 }
.right { background: #e0f4e3; border-bottom: 2px solid #2a7d3b }
.wrong { background: #fde0e0; border-bottom: 4px double #c02626 }
.missed { background: #fff0c2; border-bottom: 2px dashed #946200 }
.undone { background: #eee; border-bottom: 2px dotted #666 }
.prefix { color: #1748a0 } .stem { font-weight: 700 } .suffix { color: #8a1f8f; font-style: italic }
/* On a phone the cells of a row stand one under another, each after its heading. */
@media (max-width: 45rem) {
  table, tbody, tr, td { display: block; padding: 0; line-height: 1.5; overflow-wrap: anywhere }
  tr:first-child, td:empty { display: none }
  tr { margin-top: .5rem }
  td + td { padding-left: 1rem }
  td + td::before { content: attr(data-heading) ": "; color: #595959 }
}
"""
_PARTS_KEY = (
    '<span class="prefix">prefix</span> <span class="stem">stem</span> '
    '<span class="suffix">suffix</span>'
)


def explanation_start() -> str:
    key = f'<span class="verb">{_PARTS_KEY}</span> <span class="undone">a join undone</span>'
    return f"{page_start('Verbs and their rules', _STYLE)}<p>{key}</p>\n"


def explained(passage: Passage, joins: list[Explanation], readings: list[Read]) -> str:
    """A line or paragraph with its verbs marked, over tables of the joins and the readings."""
    text = passage.text.rstrip()
    verbs = [
        (j.start, j.end, _verb(text, j.parts, j.stem, "verb")) for j in joins if not j.split_by
    ]
    rows = [
        (
            _verb(text, join.parts, join.stem, "undone" if join.split_by else "verb"),
            shown(", ".join(join.roots) or "(guessed)"),
            shown(join.joined_by),
            shown(join.split_by or ""),
        )
        for join in joins
    ]
    table = _table(("words", "root", "joined by", "split by"), rows) if rows else ""
    if readings:
        table += _table(("word", "headword", "reading", "chosen by"), map(_reading, readings))
    return _section(passage.file, passage.line, _paragraph(text, verbs) + table)


def _reading(read: Read) -> tuple[str, ...]:
    token, reading = read
    described = (
        f'<span title="{shown(reading.feats)}">{reading.upos} {summary(reading.feats)}</span>'
    )
    analysis = f"<code>{shown(reading.analysis.text)}</code>" if reading.analysis else ""
    word, headword = f"<strong>{shown(form_of(token))}</strong>", shown(headword_of(reading))
    return word, headword, described + analysis, shown(chosen_by(reading))


def evaluation_page(
    score: Score, lines: list[Judged], explain: Callable[[str], list[Explanation]] | None
) -> Iterator[str]:
    """`explain` finds the stems. Another tool's output has none to show."""
    yield page_start("Evaluation", _STYLE)
    measures = {"precision": score.precision, "recall": score.recall, "F1": score.f1}
    rows = [
        (name, f"{v:.2f}", f"{low:.2f} to {high:.2f}") for name, (v, low, high) in measures.items()
    ]
    yield _table(("measure", "%", "95% interval"), rows)
    counts = {"right": score.right, "wrong": score.wrong, "missed": score.missed}
    key = " ".join(f'<span class="{kind}">{count} {kind}</span>' for kind, count in counts.items())
    yield f"<p>{key} {_PARTS_KEY if explain else ''}</p>\n"
    faulty, sound = (
        [line for line in lines if line.errors],
        [line for line in lines if not line.errors],
    )
    yield f"<h2>Lines with errors: {len(faulty)}</h2>\n"
    yield from (_judged(line, explain) for line in faulty)
    yield "<details>" if faulty else "<details open>"
    yield f"<summary>Lines with every verb right: {len(sound)}</summary>\n"
    yield from (_judged(line, explain) for line in sound)
    yield f"</details>\n{PAGE_END}"


def _judged(line: Judged, explain: Callable[[str], list[Explanation]] | None) -> str:
    text = line.text
    joins = {(join.start, join.end): join for join in (explain(text) if explain else [])}

    def marked(kind: str, start: int, end: int) -> _Marked:
        if join := joins.get((start, end)):
            return start, end, _verb(text, join.parts, join.stem, kind)
        return start, end, _verb(text[start:end], scan(text[start:end]), None, kind)

    right = [marked("right", *span) for span in line.right]
    if not line.errors:
        return _section(line.file, line.line, _paragraph(text, right))
    errors = [(error, marked(error.kind, error.start, error.end)) for error in line.errors]
    # Two rows, because a wrong verb and a missed one usually overlap.
    pair = "".join(
        f'<span class="label">{label}</span>'
        + _paragraph(text, right + [mark for error, mark in errors if error.kind == kind])
        for label, kind in (("gold", "missed"), ("found", "wrong"))
    )
    rows = [(error.kind, markup, shown(error.cause)) for error, (_, _, markup) in errors]
    table = _table(("error", "words", "cause"), rows)
    return _section(line.file, line.line, f'<div class="pair">{pair}</div>{table}')


def _section(file: str, line: int, body: str) -> str:
    return f'<section><div class="place">{shown(file)}:{line}</div>{body}</section>\n'


def _paragraph(text: str, marks: list[_Marked]) -> str:
    return f'<p class="text">{_spliced(text, sorted(marks), 0, len(text))}</p>'


def _verb(text: str, parts: Iterable[Token], stem: Token | None, kind: str) -> str:
    marks = [
        (part.start, part.end, f'<span class="{_role(part, stem)}">{shown(part.text)}</span>')
        for part in parts
    ]
    return f'<span class="{kind}">{_spliced(text, marks, marks[0][0], marks[-1][1])}</span>'


def _role(part: Token, stem: Token | None) -> str:
    if stem is None:
        return "part"
    return "stem" if part == stem else "prefix" if part.start < stem.start else "suffix"


def _spliced(text: str, marks: list[_Marked], position: int, stop: int) -> str:
    pieces = []
    for start, end, markup in marks:
        pieces += [shown(text[position:start]), markup]
        position = end
    return "".join([*pieces, shown(text[position:stop])])


def _table(headings: Sequence[str], rows: Iterable[Iterable[str]]) -> str:
    def cells(row: Iterable[str]) -> str:
        pairs = zip(headings, row, strict=True)
        return "".join(f'<td data-heading="{heading}">{cell}</td>' for heading, cell in pairs)

    head = "".join(f"<th>{heading}</th>" for heading in headings)
    body = "".join(f"<tr>{cells(row)}</tr>" for row in rows)
    return f"<table><tr>{head}</tr>{body}</table>\n"
