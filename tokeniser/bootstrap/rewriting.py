"""Write a changed grammar into the user's text, leaving alone each line that need not change.

The grammar must have every definition that the text has, as a learner's does.
"""

from collections.abc import Sequence
from difflib import SequenceMatcher
from string import digits

from tokeniser.bootstrap.examples import read_written, written
from tokeniser.bootstrap.grammar import KINDS, Grammar
from tokeniser.bootstrap.notation import Line, Statement, parse_statements
from tokeniser.files.reading import split_lines

_WIDTH = 100
_INDENT = "    "

# What a line never splits: a morph, a rule entry, a table's item or an example.
_Unit = tuple[str, ...]


def rewrite(text: str, grammar: Grammar) -> str:
    wanted = _definitions(grammar)
    opening, *statements = parse_statements(text, grammar.file)
    layout = _Layout([line.text for line in opening.lines])
    for statement in statements:
        # Comments after a definition's last line are about the next one.
        last = max(at for at, line in enumerate(statement.lines) if line.fields or not at)
        own, after = statement.lines[: last + 1], statement.lines[last + 1 :]
        key = statement.kind, statement.name
        layout.add(*key, _revised(Statement(*key, own), wanted.pop(key)))
        layout.add_comments([line.text for line in after])
    for (kind, name), units in wanted.items():
        layout.insert(kind, name, _revised(Statement(kind, name, [Line(0, "", [], "")]), units))
    line_end = "\r\n" if "".join(split_lines(text)[:1]).endswith("\r\n") else "\n"
    return "".join(line + line_end for line in layout.lines())


def _definitions(grammar: Grammar) -> dict[tuple[str, str], list[_Unit]]:
    return {
        **{("list", name): [(each,) for each in morphs] for name, morphs in grammar.lists.items()},
        **{("rule", name): [e.fields() for e in rule] for name, rule in grammar.rules.items()},
        **{("table", name): [(each,) for each in items] for name, items in grammar.tables.items()},
        **{
            ("examples", name): [(written(each),) for each in examples]
            for name, examples in grammar.examples.items()
        },
    }


class _Layout:
    """The file as passages, each a definition under its comments, or just comments and blanks."""

    def __init__(self, opening: list[str]) -> None:
        self._passages: list[tuple[str, str, list[str]]] = [("", "", opening)]

    def add_comments(self, lines: list[str]) -> None:
        if self._passages[-1][0]:
            self._passages.append(("", "", []))
        self._passages[-1][2].extend(lines)

    def add(self, kind: str, name: str, lines: list[str]) -> None:
        self.add_comments([])
        above = self._passages[-1][2]
        while above and above[-1].strip():
            lines = [above.pop(), *lines]
        self._passages.append((kind, name, lines))

    def insert(self, kind: str, name: str, lines: list[str]) -> None:
        """After the last of its series or of its kind, or else in a paragraph of its own."""
        kinds = [each for each, *_ in self._passages]
        if alike := [at for at, each in enumerate(kinds) if each == kind]:
            series = [
                at for at in alike if self._passages[at][1].rstrip(digits) == name.rstrip(digits)
            ]
            self._passages.insert((series or alike)[-1] + 1, (kind, name, lines))
            return
        later = KINDS[KINDS.index(kind) + 1 :]
        place = next((at for at, each in enumerate(kinds) if each in later), len(kinds))
        above = [line for *_, each in self._passages[:place] for line in each]
        gap_above = [("", "", [""])] if above and above[-1].strip() else []
        gap_below = [("", "", [""])] if place < len(kinds) else []
        self._passages[place:place] = [*gap_above, (kind, name, lines), *gap_below]

    def lines(self) -> list[str]:
        return [line for *_, lines in self._passages for line in lines]


def _revised(statement: Statement, units: list[_Unit]) -> list[str]:
    lines, fields = statement.lines, statement.fields()
    size = 4 if statement.kind == "rule" else 1
    old = [tuple(each for each, _ in fields[at : at + size]) for at in range(0, len(fields), size)]
    if statement.kind == "examples":  # the user may have spaced one differently
        as_typed = {written(read_written(unit[0])): unit for unit in old}
        units = [as_typed.get(unit[0], unit) for unit in units]
    if old == units and lines[0].text:
        return [line.text for line in lines]
    if statement.kind == "table" and not any(line.comment for line in lines):
        # Slots are added in the middle, and would leave a trail of short lines.
        return _wrapped(f"table {statement.name} = ", units, lines[0], more=False)
    homes = [number - lines[0].number for _, number in fields[::size]] or [0]
    placed: list[list[_Unit]] = [[] for _ in lines]
    for start, end, new_units in _matched(old, units):
        for offset, unit in enumerate(new_units):
            placed[homes[min(start + offset, max(start, end - 1), len(homes) - 1)]].append(unit)
    last = max((at for at, each in enumerate(placed) if each), default=0)
    texts = []
    for at, (line, its_units) in enumerate(zip(lines, placed, strict=True)):
        if line.text and line.fields == [field for unit in its_units for field in unit]:
            texts.append(line.text)
        elif not at or its_units:
            head = _INDENT if at else f"{statement.kind} {statement.name} = "
            texts += _wrapped(head, its_units, line, more=at < last)
        else:
            texts.append(_INDENT + line.comment.strip() if line.comment else "")
    return texts


def _matched(old: list[_Unit], new: list[_Unit]) -> list[tuple[int, int, list[_Unit]]]:
    """Stretches of the old units, each with the new units that take its place."""
    if new[: len(old)] == old:  # the common case, and a long list is slow to compare
        return [(0, len(old), old), (len(old), len(old), new[len(old) :])]
    steps = SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
    return [(start, end, new[new_start:new_end]) for _, start, end, new_start, new_end in steps]


def _wrapped(head: str, units: Sequence[_Unit], was: Line, more: bool) -> list[str]:
    """Rule entries stand one to a line. The comment stays with what it was written beside."""
    rows: list[list[_Unit]] = [[]]
    length = len(head)
    for unit in units:
        if rows[-1] and (len(unit) > 1 or length + len(unit[0]) >= _WIDTH):
            rows.append([])
            length = len(_INDENT)
        rows[-1].append(unit)
        length += len(unit[0]) + 2
    old = tuple(was.fields[:4])
    commented = next((at for at, row in enumerate(rows) if old in row), 0)
    return [
        ((_INDENT if at else head) + ", ".join(field for unit in row for field in unit)).rstrip()
        + ("," if row and (more or at + 1 < len(rows)) else "")
        + (was.comment if at == commented else "")
        for at, row in enumerate(rows)
    ]
