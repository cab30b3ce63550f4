"""Self-contained pages that show verbs, their parts and errors in colour."""

from collections.abc import Callable, Iterable, Iterator
from html import escape

from tokeniser.evaluation.scores import Judged, Score
from tokeniser.explanation import Explanation
from tokeniser.files.passages import Passage
from tokeniser.formats.sentence import printable
from tokeniser.scanner import Token, scan

# A stretch of text, and the markup to put in its place.
_Marked = tuple[int, int, str]

# Each colour has a line style too, for readers who cannot tell them apart.
_STYLE = """
body { font: 16px/1.7 system-ui, sans-serif; color: #1c1c1c; background: #fff;
  max-width: 62rem; margin: 2rem auto; padding: 0 1rem }
h1 { font-size: 1.4rem } h2, summary { font-size: 1.1rem; font-weight: 600; margin-top: 1.5rem }
section { border-top: 1px solid #ddd; padding: .6rem 0 }
.place, th, .label { color: #595959; font-size: .85rem; font-weight: 400 }
.text { margin: .1rem 0; white-space: pre-wrap; overflow-wrap: anywhere }
.pair { display: grid; grid-template-columns: 3.5rem 1fr; align-items: baseline }
table { border-collapse: collapse; font-size: .9rem; margin-top: .3rem }
th, td { text-align: left; vertical-align: top; padding: .1rem 1.5rem .1rem 0 }
.verb, .right, .wrong, .missed, .undone { padding: .05em .2em; border-radius: .25em;
  white-space: pre }
.verb { background: #e6effc; border-bottom: 2px solid #3069c0 }
.right { background: #e0f4e3; border-bottom: 2px solid #2a7d3b }
.wrong { background: #fde0e0; border-bottom: 4px double #c02626 }
.missed { background: #fff0c2; border-bottom: 2px dashed #946200 }
.undone { background: #eee; border-bottom: 2px dotted #666 }
.prefix { color: #1748a0 } .stem { font-weight: 700 } .suffix { color: #8a1f8f; font-style: italic }
"""
_PARTS_KEY = (
    '<span class="prefix">prefix</span> <span class="stem">stem</span> '
    '<span class="suffix">suffix</span>'
)
PAGE_END = "</body>\n</html>\n"


def explanation_start() -> str:
    key = f'<span class="verb">{_PARTS_KEY}</span> <span class="undone">a join undone</span>'
    return f"{_page_start('Verbs and their rules')}<p>{key}</p>\n"


def explained(passage: Passage, joins: list[Explanation]) -> str:
    """A line or paragraph with its verbs marked, over a table of the decisions."""
    text = passage.text.rstrip()
    verbs = [
        (j.start, j.end, _verb(text, j.parts, j.stem, "verb")) for j in joins if not j.split_by
    ]
    rows = [
        (
            _verb(text, join.parts, join.stem, "undone" if join.split_by else "verb"),
            _text(", ".join(join.roots) or "(guessed)"),
            _text(join.joined_by),
            _text(join.split_by or ""),
        )
        for join in joins
    ]
    table = _table(("words", "root", "joined by", "split by"), rows) if rows else ""
    return _section(passage.file, passage.line, _paragraph(text, verbs) + table)


def evaluation_page(
    score: Score, lines: list[Judged], explain: Callable[[str], list[Explanation]] | None
) -> Iterator[str]:
    """`explain` finds the stems. Another tool's output has none to show."""
    yield _page_start("Evaluation")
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
    rows = [(error.kind, markup, _text(error.cause)) for error, (_, _, markup) in errors]
    table = _table(("error", "words", "cause"), rows)
    return _section(line.file, line.line, f'<div class="pair">{pair}</div>{table}')


def _page_start(title: str) -> str:
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{title}</title>\n<style>{_STYLE}</style>\n</head>\n<body>\n<h1>{title}</h1>\n"
    )


def _section(file: str, line: int, body: str) -> str:
    return f'<section><div class="place">{_text(file)}:{line}</div>{body}</section>\n'


def _paragraph(text: str, marks: list[_Marked]) -> str:
    return f'<p class="text">{_spliced(text, sorted(marks), 0, len(text))}</p>'


def _verb(text: str, parts: Iterable[Token], stem: Token | None, kind: str) -> str:
    marks = [
        (part.start, part.end, f'<span class="{_role(part, stem)}">{_text(part.text)}</span>')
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
        pieces += [_text(text[position:start]), markup]
        position = end
    return "".join([*pieces, _text(text[position:stop])])


def _table(headings: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    head = "".join(f"<th>{heading}</th>" for heading in headings)
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    return f"<table><tr>{head}</tr>{body}</table>\n"


def _text(text: str) -> str:
    return escape(printable(text))
