"""Ways to give a sequence of morphs a table, with no thought yet of how they are spelt."""

from collections.abc import Iterator
from math import prod

import regex

from tokeniser.bootstrap.grammar import VOWEL_LIST, Grammar, Morphs, is_exception

Placement = tuple[Grammar, str]  # a grammar, and its table that holds the morphs

_MAX_INNER_FORMS = 5_000  # each is spelt out again whenever the inner table changes
_LONG_AFFIX = 4  # letters
_PLAIN_NAME = regex.compile(r"\p{L}+")


def stem_place(grammar: Grammar, morphs: Morphs) -> int:
    """Where a table of this length has its stems, if that is likely; else the longest morph."""
    for table in general_tables(grammar):
        slots = list(grammar.slots(table))
        if len(slots) == len(morphs) and not _takes_stem_for_affix(grammar, slots, morphs):
            return _stem_slot(grammar, slots)
    return max(range(len(morphs)), key=lambda place: (len(morphs[place]), place))


def stem_list(grammar: Grammar, stem: str) -> str | None:
    """The list of stems that has this one, or else the main one."""
    names = set(grammar.lists) - _of_exceptions_alone(grammar) - {VOWEL_LIST}
    affixes = _affix_lists(grammar)
    return max(
        (name for name in reversed(list(grammar.lists)) if name in names - affixes),
        key=lambda name: (stem in grammar.lists[name], _stem_likeness(grammar, name)),
        default=None,
    )


def general_tables(grammar: Grammar) -> list[str]:
    return [table for table in grammar.tables if not is_exception(table)]


def in_old_tables(grammar: Grammar, morphs: Morphs) -> Iterator[Placement]:
    stem = stem_place(grammar, morphs)
    for table in sorted(grammar.tables, key=is_exception):
        slots = list(grammar.slots(table))
        if len(slots) != len(morphs):
            continue
        lacking = [at for at, name in enumerate(slots) if morphs[at] not in grammar.lists[name]]
        if is_exception(table) and lacking not in ([], [stem]):
            continue
        if not is_exception(table) and _takes_stem_for_affix(grammar, slots, morphs):
            continue
        filled = grammar
        for place in lacking:
            filled = filled.with_morph(slots[place], morphs[place])
        yield filled, table


def around_old_tables(grammar: Grammar, morphs: Morphs) -> Iterator[Placement]:
    """A new table that puts one more affix on words that the grammar can already make."""
    lists_of = {
        table: [grammar.lists[name] for name in grammar.slots(table)]
        for table in general_tables(grammar)
    }
    if len(morphs) < 3 or any(len(slots) == len(morphs) for slots in lists_of.values()):
        return
    for inner, slots in lists_of.items():
        if len(slots) != len(morphs) - 1 or prod(map(len, slots)) > _MAX_INNER_FORMS:
            continue
        for kind, affix, rest in ("prefixes", 0, morphs[1:]), ("suffixes", -1, morphs[:-1]):
            if all(map(tuple.__contains__, slots, rest)):
                affixes, rule = grammar.unused_name(kind), grammar.unused_name("rule")
                items = (inner, rule, affixes) if affix else (affixes, rule, inner)
                base = grammar.with_morph(affixes, morphs[affix]).with_rule(rule, ())
                yield _added(base, items)


def in_new_table(grammar: Grammar, morphs: Morphs) -> Placement:
    """A new table over all the stems, with new lists for its affixes."""
    stem = stem_place(grammar, morphs)
    stems = stem_list(grammar, morphs[stem]) or grammar.unused_name("stems")
    items = []
    for place, morph in enumerate(morphs):
        kind = "prefixes" if place < stem else "suffixes"
        items.append(stems if place == stem else grammar.unused_name(kind))
        grammar = grammar.with_morph(items[-1], morph)
        if place < len(morphs) - 1:
            items.append(grammar.unused_name("rule"))
            grammar = grammar.with_rule(items[-1], ())
    return _added(grammar, tuple(items))


def in_new_exception(grammar: Grammar, morphs: Morphs) -> Placement:
    stem = stem_place(grammar, morphs)
    table = grammar.unused_name("exception")
    narrow = _of_exceptions_alone(grammar)
    items = []
    for place, morph in enumerate(morphs):
        if place == stem:
            name = f"{table}_stems"
        else:
            name = morph if _PLAIN_NAME.fullmatch(morph) else "affix"
        shared = place != stem and name in narrow and grammar.lists.get(name) == (morph,)
        items.append(name if shared or not grammar.defines(name) else grammar.unused_name(name))
        grammar = grammar.with_morph(items[-1], morph)
        if place < len(morphs) - 1:
            items.append(grammar.unused_name("rule"))
            grammar = grammar.with_rule(items[-1], ())
    return grammar.with_table(table, tuple(items)), table


def as_general_table(grammar: Grammar, exception: str, stem: int) -> Grammar:
    """The grammar with an exception opened to all stems."""
    old_items = grammar.tables[exception]
    items = list(old_items)
    listed = grammar.lists[items[2 * stem]]
    stems = stem_list(grammar, listed[0]) or grammar.unused_name("stems")
    for place, name in enumerate(old_items[::2]):
        kind = "prefixes" if place < stem else "suffixes"
        items[2 * place] = stems if place == stem else grammar.unused_name(kind)
        for morph in grammar.lists[name]:
            grammar = grammar.with_morph(items[2 * place], morph)
    grammar, _ = _added(grammar.without(exception), tuple(items))
    in_use = {name for each in grammar.tables.values() for name in each}
    return grammar.without(*(set(old_items) - in_use))


def _stem_likeness(grammar: Grammar, name: str) -> tuple[bool, int]:
    return name.startswith(("stem", "root")), len(grammar.lists[name])


def _stem_slot(grammar: Grammar, slots: list[str]) -> int:
    return max(range(len(slots)), key=lambda at: (_stem_likeness(grammar, slots[at]), at))


def _affix_lists(grammar: Grammar) -> set[str]:
    tables = [list(grammar.slots(table)) for table in general_tables(grammar)]
    stems = {slots[_stem_slot(grammar, slots)] for slots in tables}
    return {name for slots in tables for name in slots} - stems


def _takes_stem_for_affix(grammar: Grammar, slots: list[str], morphs: Morphs) -> bool:
    """As prefix+prefix+stem would with e+khaya+ni, by learning ni as a stem."""
    place = _stem_slot(grammar, slots)
    stem, stems = morphs[place], grammar.lists[slots[place]]
    longer = [
        morph
        for name, morph in zip(slots, morphs, strict=True)
        if morph not in grammar.lists[name] and len(morph) > len(stem)
    ]
    if not longer:
        return False
    if len(stem) == 1:
        return True
    if stem in stems:
        return False
    is_affix = any(stem in grammar.lists[name] for name in _affix_lists(grammar))
    return is_affix or any(len(morph) > _LONG_AFFIX or morph in stems for morph in longer)


def _added(grammar: Grammar, items: tuple[str, ...]) -> Placement:
    table = grammar.unused_name("table")
    return grammar.with_table(table, items), table


def _of_exceptions_alone(grammar: Grammar) -> set[str]:
    general = {name for table in general_tables(grammar) for name in grammar.tables[table]}
    return {name for items in grammar.tables.values() for name in items} - general
