"""What differs between two grammars: in words, and by the count of symbols."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from tokeniser.bootstrap.grammar import Entry, Grammar, Rule


class Edit(NamedTuple):
    size: int  # morphs, regexes, replacements and table items that are added, changed or deleted
    description: str


def size_of_change(old: Grammar, new: Grammar) -> int:
    return sum(edit.size for edit in edits(old, new))


def edits(old: Grammar, new: Grammar) -> Iterator[Edit]:
    for name, morphs in new.lists.items():
        if name not in old.lists:
            yield Edit(len(morphs), f"new list {name} = {', '.join(morphs)}")
        elif morphs is not old.lists[name]:
            added = morphs[len(old.lists[name]) :]  # lists only grow
            yield from (Edit(1, f"list {name}: add {each}") for each in added)
    for name in {**old.rules, **new.rules}:
        yield from _rule_edits(name, old.rules.get(name, ()), new.rules.get(name, ()))
    for name, items in new.tables.items():
        if items != old.tables.get(name):
            yield _table_edit(name, old.tables.get(name, ()), items)


def _table_edit(name: str, old: tuple[str, ...], new: tuple[str, ...]) -> Edit:
    if not old:
        return Edit(len(new), f"new table {name} = {', '.join(new)}")
    added = len(new) - len(old)
    size = added + len(set(new[::2]) - set(old[::2])) - added // 2
    return Edit(size, f"table {name} is now {', '.join(new)}")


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
