"""Ways to give a sequence of morphs a table, with no thought yet of how they are spelt."""

from collections.abc import Collection, Iterator
from functools import cache
from math import prod
from typing import NamedTuple

from tokeniser.bootstrap.grammar import (
    MAX_MORPHS,
    OPTIONAL,
    Grammar,
    Morphs,
    Step,
    is_exception,
    is_learned,
)
from tokeniser.bootstrap.roles import stem_list, stem_slot

Placement = tuple[Grammar, str]  # a grammar, and its table that holds the morphs

_MAX_INNER_FORMS = 5_000  # each is spelt out again whenever the inner table changes
_ADD_MORPH, _MAKE_OPTIONAL, _ADD_SLOT = 1, 2, 3  # what each costs


class _Seat(NamedTuple):
    slot: Step | None  # none for a slot that is yet to be made
    affix: str  # empty where the word passes the slot by


def placements(
    grammar: Grammar, morphs: Morphs, stem: int, unlike: Collection[str]
) -> Iterator[Placement]:
    """The tables in `unlike` are the learner's for another kind of word, and are left alone."""
    has_a_home = False
    for table in grammar.tables:
        if table not in unlike and not is_exception(table):
            reshapes = _may_reshape(grammar, table, morphs, stem)
            if filled := _in_old_table(grammar, table, morphs, stem, reshapes):
                has_a_home |= reshapes
                yield filled, table
    if not has_a_home:
        yield from _around_users_tables(grammar, morphs)
        yield _in_new_table(grammar, morphs, stem)


def _is_flat_and_learned(grammar: Grammar, table: str) -> bool:
    return is_learned(table) and grammar.steps(table) == grammar.leaves(table)


def _may_reshape(grammar: Grammar, table: str, morphs: Morphs, stem: int) -> bool:
    """Words with suffixes and words without are kept apart, as they are seldom of one class."""
    slots = list(grammar.slots(table))
    return (
        _is_flat_and_learned(grammar, table)
        and not any(table in items for items in grammar.tables.values())
        and (stem_slot(grammar, slots) == len(slots) - 1) == (stem == len(morphs) - 1)
        and (len(slots) == 1) == (len(morphs) == 1)
        and len(slots) + len(morphs) <= MAX_MORPHS
    )


def _in_old_table(
    grammar: Grammar, table: str, morphs: Morphs, stem: int, reshapes: bool
) -> Grammar | None:
    slots = grammar.leaves(table)
    middle = stem_slot(grammar, [slot.element for slot in slots])
    stems, own_list = slots[middle].element, stem_list(grammar, morphs[stem])
    is_listed_elsewhere = own_list and morphs[stem] in grammar.lists[own_list]
    if is_listed_elsewhere and morphs[stem] not in grammar.lists[stems]:
        return None
    prefixes = _seats(grammar, slots[:middle], morphs[:stem], reshapes)
    suffixes = _seats(grammar, slots[:middle:-1], morphs[:stem:-1], reshapes)
    if prefixes is None or suffixes is None:
        return None
    seats = [*prefixes, _Seat(slots[middle], morphs[stem]), *reversed(suffixes)]
    if reshapes:
        return _reshaped(grammar, table, seats, len(prefixes))
    for slot, morph in seats:
        if slot and morph:
            grammar = grammar.with_morph(slot.element, morph)
    return grammar


def _seats(
    grammar: Grammar, slots: list[Step], affixes: Morphs, reshapes: bool
) -> tuple[_Seat, ...] | None:
    """The cheapest slots for the affixes, from the word's edge inwards. Ties fill the outer."""

    @cache
    def cheapest(passed: int, seated: int) -> tuple[int, tuple[_Seat, ...]] | None:
        slot = slots[passed] if passed < len(slots) else None
        affix = "".join(affixes[seated : seated + 1])
        if not slot and not affix:
            return 0, ()
        moves = []
        if slot and affix:
            cost = _ADD_MORPH * (affix not in grammar.lists[slot.element])
            moves.append((cost, _Seat(slot, affix)))
        if slot and (slot.is_optional or reshapes):
            moves.append((_MAKE_OPTIONAL * (not slot.is_optional), _Seat(slot, "")))
        if affix and reshapes:
            moves.append((_ADD_SLOT, _Seat(None, affix)))
        ways = [
            (cost + rest[0], (seat, *rest[1]))
            for cost, seat in moves
            if (rest := cheapest(passed + bool(seat.slot), seated + bool(seat.affix)))
        ]
        return min(ways, key=lambda way: way[0], default=None)

    best = cheapest(0, 0)
    return best[1] if best else None


def _reshaped(grammar: Grammar, table: str, seats: list[_Seat], stem: int) -> Grammar:
    """A slot is optional if this word passes it by, or if the table's older words lack it."""
    items: list[str] = []
    is_old = table in grammar.tables
    for place, (slot, morph) in enumerate(seats):
        name = grammar.unused_name("prefixes" if place < stem else "suffixes")
        rule, name, is_optional = slot or Step("", name, is_old)
        if place and not rule:
            rule = _shared_rule(grammar, after_stem=place > stem) or next(
                iter(items[1::2] if place <= stem else items[2 * stem + 1 :: 2]),
                grammar.unused_name("rule"),
            )
            grammar = grammar.with_rule(rule, grammar.rules.get(rule, ()))
        items += [rule] * bool(place) + [name + OPTIONAL * (is_optional or not morph)]
        grammar = grammar.with_morph(name, morph) if morph else grammar
    return grammar.with_table(table, tuple(items))


def _shared_rule(grammar: Grammar, after_stem: bool) -> str | None:
    """Sounds change alike in all words, so learned tables share a rule on each side of the stem."""
    for table in grammar.tables:
        if _is_flat_and_learned(grammar, table):
            place = stem_slot(grammar, list(grammar.slots(table))) + after_stem
            if 0 < place < len(steps := grammar.steps(table)):
                return steps[place].rule
    return None


def _in_new_table(grammar: Grammar, morphs: Morphs, stem: int) -> Placement:
    stems = stem_list(grammar, morphs[stem]) or grammar.unused_name("stems")
    seats = [_Seat(None, morph) for morph in morphs]
    seats[stem] = _Seat(Step("", stems, False), morphs[stem])
    table = grammar.unused_name("table")
    return _reshaped(grammar, table, seats, stem), table


def _around_users_tables(grammar: Grammar, morphs: Morphs) -> Iterator[Placement]:
    """A new table that puts one more affix on words that a table of the user's makes."""
    for inner in grammar.tables:
        slots = [grammar.lists[name] for name in grammar.slots(inner)]
        if is_learned(inner) or is_exception(inner) or not 1 < len(slots) == len(morphs) - 1:
            continue
        if prod(map(len, slots)) > _MAX_INNER_FORMS:
            continue
        for kind, affix, rest in ("prefixes", 0, morphs[1:]), ("suffixes", -1, morphs[:-1]):
            if all(map(tuple.__contains__, slots, rest)):
                affixes, rule = grammar.unused_name(kind), grammar.unused_name("rule")
                items = (inner, rule, affixes) if affix else (affixes, rule, inner)
                table = grammar.unused_name("table")
                base = grammar.with_morph(affixes, morphs[affix]).with_rule(rule, ())
                yield base.with_table(table, items), table
