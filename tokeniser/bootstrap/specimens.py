"""Words made from the tables, to stand in for examples of what the user wrote by hand."""

from tokeniser.bootstrap.derivation import derive
from tokeniser.bootstrap.examples import Example
from tokeniser.bootstrap.grammar import Grammar, is_exception, is_learned
from tokeniser.bootstrap.roles import stem_slot

_PER_AFFIX = 12
_MOST_AFFIXES = 200  # of a list; a longer one is a second list of stems


def specimens(grammar: Grammar) -> list[list[Example]]:
    """For each affix that the examples may not account for, the same word on several stems."""
    shown = {morph for example in grammar.taught() for morph in example.morphs}
    groups = {}
    for table in grammar.tables:
        names = list(grammar.slots(table))
        lists = [grammar.lists[name] for name in names]
        if is_exception(table) or not all(lists):
            continue
        stem = stem_slot(grammar, names)
        stems = _varied(lists[stem])
        for place, affixes in enumerate(lists):
            for turn, affix in enumerate(affixes[:_MOST_AFFIXES] if place != stem else ()):
                if affix not in shown or not is_learned(table):
                    morphs = [each[turn % len(each)] for each in lists]
                    rows = [(*morphs[:stem], each, *morphs[stem + 1 :]) for each in stems]
                    groups[rows[0]] = [
                        Example(derive(grammar, table, row).surface, row) for row in rows
                    ]
    return list(groups.values())


def _varied(stems: tuple[str, ...]) -> list[str]:
    """Stems that differ where rules look: in their first letter, their last, and their length."""
    picked: dict[str, None] = {}
    for trait in (lambda stem: stem[0], lambda stem: stem[-1], len):
        picked |= dict.fromkeys(list({trait(stem): stem for stem in stems}.values())[:_PER_AFFIX])
    return list(picked)
