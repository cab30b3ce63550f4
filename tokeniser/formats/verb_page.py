"""Verbs and their counts, as one page that can be searched and sorted."""

from collections.abc import Iterable, Iterator
from importlib.resources import files

from tokeniser.formats.page import PAGE_END, page_start, shown
from tokeniser.formats.verbs import VerbRow, summary


def verb_page(rows: Iterable[VerbRow]) -> Iterator[str]:
    headings = ("place", "left", "verb", "right", "headword", "features")
    return _page("Verbs in context", "verbs", headings, map(_verb_row, rows))


def count_page(counts: list[tuple[str, int]]) -> Iterator[str]:
    rows = (f"<tr><td>{shown(word)}</td><td>{count}</td></tr>\n" for word, count in counts)
    return _page("Verbs by frequency", "counts", ("headword", "count"), rows)


def _verb_row(row: VerbRow) -> str:
    guessed = ' <abbr title="The root is in no list">guessed</abbr>' * row.guessed
    cells = map(shown, (f"{row.file}:{row.line}", row.left, row.verb, row.right, row.headword))
    features = f'<td title="{shown(row.features)}">{shown(summary(row.features))}</td>'
    return f"<tr><td>{'</td> <td>'.join(cells)}{guessed}</td> {features}</tr>\n"


def _page(title: str, kind: str, headings: Iterable[str], rows: Iterable[str]) -> Iterator[str]:
    style, script = (
        files(__package__).joinpath(f"verb_page.{suffix}").read_text("utf-8")
        for suffix in ("css", "js")
    )
    yield page_start(title, style)
    yield (
        '<p class="search"><input type="search" aria-label="Search" placeholder="Search"> '
        '<output class="label"></output></p>\n'
        f"<script>{script}</script>\n"
        f'<table class="{kind}">\n<thead><tr>'
        + "".join(f'<th scope="col"><button>{heading}</button></th>' for heading in headings)
        + "</tr></thead>\n<tbody>\n"
    )
    yield from rows
    yield f'</tbody></table>\n<p><button id="more" hidden>Show more</button></p>\n{PAGE_END}'
