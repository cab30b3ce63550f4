"""Read a grammar file, and report a mistake with its line."""

from dataclasses import dataclass
from difflib import get_close_matches
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

import regex

from tokeniser.bootstrap.examples import Example, read_written
from tokeniser.bootstrap.grammar import (
    KINDS,
    MAX_MORPHS,
    MORPH,
    OPTIONAL,
    Entry,
    Grammar,
    Modifier,
    Rule,
    plain,
)
from tokeniser.bootstrap.modifiers import NOTHING, ModifierError, compile_modifier
from tokeniser.errors import TokeniserError, mistake
from tokeniser.files.reading import split_lines

_HEAD = regex.compile(r"\s*+(\w++)\s++([^\s=,#(]++)\s*+=")
_NAME = regex.compile(r"\p{L}\w*")
# A comma or a hash inside an escape, a class or a count belongs to the regex.
_PIECE = regex.compile(r"\\.|\[\^?\]?(?:\\.|[^\]\\]){0,999}+\]|\{[0-9]*,[0-9]*\}|[^\\\[{,#]+|.")
_MAX_DEPTH = 50


class Line(NamedTuple):
    number: int
    text: str  # as typed, without its line end
    fields: list[str]
    comment: str  # with the space before it


@dataclass
class Statement:
    """A definition, from its first line up to the next one's. The file's opening has no kind."""

    kind: str
    name: str
    lines: list[Line]

    def fields(self) -> list[tuple[str, int]]:
        return [(field, line.number) for line in self.lines for field in line.fields]


def parse_grammar(text: str, file: str = "grammar") -> Grammar:
    lists, rules, tables, examples = {}, {}, {}, {}
    lines: dict[str | Modifier, int] = {}
    statements = parse_statements(text, file)[1:]
    for statement in statements:
        name, number = statement.name, statement.lines[0].number
        if name in lines:
            raise mistake(file, number, f"{name} is already defined, on line {lines[name]}")
        lines[name] = number
        if statement.kind == "list":
            lists[name] = _morphs(statement, file)
        elif statement.kind == "rule":
            rules[name] = _rule(statement, file, lines)
        elif statement.kind == "examples":
            examples[name] = _examples(statement, file)
        else:
            tables[name] = tuple(field for field, _ in statement.fields())
    grammar = Grammar(lists, rules, tables, file, lines, examples)
    for statement in statements:
        if statement.kind == "table":
            _check_items(statement, grammar)
    _check_nesting(grammar)
    return grammar


def parse_statements(text: str, file: str) -> list[Statement]:
    statements = [Statement("", "", [])]
    for number, line in enumerate(split_lines(text), 1):
        line = body = line.rstrip("\r\n")
        if head := _HEAD.match(line):
            kind, name, body = head[1], plain(head[2]), line[head.end() :]
            if kind not in KINDS:
                raise mistake(file, number, f"expected list, rule, table or examples, not {kind}")
            if not _NAME.fullmatch(name):
                cause = f"the name {name} must be a letter, then letters, digits or underscores"
                raise mistake(file, number, cause)
            statements.append(Statement(kind, name, []))
        fields, comment = _split(body)
        if fields and not head and (len(statements) == 1 or _lacks_head(fields[0])):
            raise mistake(file, number, "expected `list NAME =`, `rule NAME =` or `table NAME =`")
        if "" in fields:
            hint = f"; write {NOTHING} to delete" if statements[-1].kind == "rule" else ""
            raise mistake(file, number, f"there is nothing before a comma{hint}")
        statements[-1].lines.append(Line(number, line, fields, comment))
    return statements


def _lacks_head(field: str) -> bool:
    words = field.split()
    return len(words) > 1 and words[0] in KINDS and words[1][0] not in "+>"


def _split(body: str) -> tuple[list[str], str]:
    fields, comment = [""], ""
    for piece in _PIECE.finditer(body):
        if piece[0] == "#":
            comment = body[len(body[: piece.start()].rstrip()) :]
            break
        if piece[0] == ",":
            fields.append("")
        else:
            fields[-1] += piece[0]
    fields = [plain(field) for field in fields]
    return fields if fields[-1] else fields[:-1], comment


def _morphs(statement: Statement, file: str) -> tuple[str, ...]:
    for morph, number in statement.fields():
        if not MORPH.fullmatch(morph):
            cause = f"{morph!r} is not a morph: write letters, with commas between morphs"
            raise mistake(file, number, cause)
    return tuple(morph for morph, _ in statement.fields())


def _examples(statement: Statement, file: str) -> tuple[Example, ...]:
    examples = []
    for text, number in statement.fields():
        try:
            examples.append(read_written(text))
        except TokeniserError as error:
            raise mistake(file, number, str(error)) from None
    return tuple(examples)


def _rule(statement: Statement, file: str, lines: dict[str | Modifier, int]) -> Rule:
    fields = statement.fields()
    if len(fields) % 4:
        uneven = next(line for line in statement.lines if len(line.fields) % 4)
        cause = "each entry needs four: context, replacement, context, replacement"
        raise mistake(
            file, uneven.number, f"rule {statement.name} has {len(fields)} parts; {cause}"
        )
    modifiers = []
    for (context, number), (replacement, _) in zip(fields[::2], fields[1::2], strict=True):
        modifiers.append(Modifier(context, replacement))
        lines.setdefault(modifiers[-1], number)
        try:
            compile_modifier(modifiers[-1])
        except ModifierError as error:
            raise mistake(file, number, str(error)) from None
    return tuple(map(Entry, modifiers[::2], modifiers[1::2]))


def _check_items(table: Statement, grammar: Grammar) -> None:
    fields = table.fields()
    elements = {**grammar.lists, **grammar.tables}
    for place, (name, number) in enumerate(fields):
        wanted, known = ("rule", grammar.rules) if place % 2 else ("list or table", elements)
        is_optional, name = name.endswith(OPTIONAL), name.removesuffix(OPTIONAL)
        if name in known and (name in grammar.lists or not is_optional):
            continue
        if name in known:
            cause = f"only a list can be optional, and {name} is not one"
        elif grammar.defines(name):
            cause = f"expected a {wanted} where {name} stands: elements and rules take turns"
        else:
            close = get_close_matches(name, list(known), 1)
            cause = f"there is no {wanted} named {name}"
            cause += f"; did you mean {close[0]}?" if close else ""
        raise mistake(grammar.file, number, cause)
    if len(fields) % 2 == 0:
        raise grammar.mistake(table.name, f"table {table.name} must end with a list or a table")
    if all(step.is_optional for step in grammar.steps(table.name)):
        raise grammar.mistake(table.name, f"table {table.name} needs a part that is not optional")


def _check_nesting(grammar: Grammar) -> None:
    parts = {name: [step.element for step in grammar.steps(name)] for name in grammar.tables}
    try:
        order = list(TopologicalSorter(parts).static_order())
    except CycleError as error:
        cycle = error.args[1][::-1]
        raise grammar.mistake(cycle[0], f"tables form a cycle: {' -> '.join(cycle)}") from None
    depth, width = dict.fromkeys(grammar.lists, 0), dict.fromkeys(grammar.lists, 1)
    for name in filter(parts.__contains__, order):
        depth[name] = 1 + max(depth[part] for part in parts[name])
        width[name] = sum(width[part] for part in parts[name])
        if depth[name] > _MAX_DEPTH:
            raise grammar.mistake(name, f"table {name} is nested over {_MAX_DEPTH} deep")
        if width[name] > MAX_MORPHS:
            raise grammar.mistake(name, f"table {name} joins over {MAX_MORPHS} morphs")
