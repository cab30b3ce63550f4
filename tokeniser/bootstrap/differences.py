"""What differs between two grammars: in words, and by the count of symbols."""

from collections.abc import Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from tokeniser.bootstrap.grammar import Entry, Grammar, Rule


class Edit(NamedTuple):
    size: int  # morphs, regexes, replacements and table items that are added, changed or deleted
    description: str


def size_of_change(old: Grammar, new: Grammar) -> int:
    return sum(edit.size for edit in edits(old, new))


def edits(old: Grammar, new: Grammar) -> Iterator[Edit]:
    yield from _removed("list", old.lists, new.lists)
    yield from _removed("table", old.tables, new.tables)
    for name, morphs in new.lists.items():
        if name not in old.lists:
            yield Edit(len(morphs), f"new list {name} = {', '.join(morphs)}")
        elif morphs is not old.lists[name]:
            before, after = set(old.lists[name]), set(morphs)
            yield from (Edit(1, f"list {name}: add {each}") for each in sorted(after - before))
            yield from (Edit(1, f"list {name}: drop {each}") for each in sorted(before - after))
    for name in {**old.rules, **new.rules}:
        yield from _rule_edits(name, old.rules.get(name, ()), new.rules.get(name, ()))
    for name, items in new.tables.items():
        if items != old.tables.get(name):
            yield Edit(len(items), f"new table {name} = {', '.join(items)}")


def _removed(
    kind: str, old: Mapping[str, Sequence[str]], new: Mapping[str, Sequence[str]]
) -> list[Edit]:
    return [Edit(len(old[name]), f"drop {kind} {name}") for name in old if name not in new]


def _rule_edits(name: str, old: Rule, new: Rule) -> Iterator[Edit]:
    if old == new:
        return
    for action, start, end, new_start, new_end in SequenceMatcher(None, old, new).get_opcodes():
        if action == "equal":
            continue
        before, after = old[start:end], new[new_start:new_end]
        for was, now in zip(before, after, strict=False):
            yield Edit(was.distance(now), f"rule {name}: change {_shown(was)} to {_shown(now)}")
        yield from (Edit(4, f"rule {name}: add {_shown(each)}") for each in after[len(before) :])
        yield from (Edit(4, f"rule {name}: drop {_shown(each)}") for each in before[len(after) :])


def _shown(entry: Entry) -> str:
    return f"`{', '.join(entry.fields())}`"
