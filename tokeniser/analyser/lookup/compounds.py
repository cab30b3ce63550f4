"""Compound tenses: an auxiliary, and then a verb with the same subject, as in ke be ke bona.

Each half is a verb that the transducer knows. Pairing them here spares the grammar a second copy
of its prefixes, and a flag for every subject.
"""

import re
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache

from tokeniser.analyser.manifest import Manifest
from tokeniser.language.roots import Root, read_roots

AUXILIARY = "[Aux]"
_ROOT = "[VRoot]"
_MOST_AUXILIARIES = 3
_REMEMBERED_AUXILIARIES = 1 << 10
_SUBJECT = re.compile(r"[^\[\]]+\[SC\](\[\w+\])")
_ROOT_MORPH = re.compile(r"([^\[\]]+)\[VRoot\]")
_ONLY_IN_A_FULL_VERB = re.compile(r"\[(?:OC|Refl|Redup)\]|Ext\]")

LookUp = Callable[[str], set[str]]


class Compounds:
    """`simple` gives the analyses of a verb of one stem, with known roots."""

    def __init__(self, manifest: Manifest, added_roots: Iterable[Root], simple: LookUp) -> None:
        self._manifest = manifest
        self._added_roots = added_roots
        self._simple = simple
        self._as_auxiliary = lru_cache(_REMEMBERED_AUXILIARIES)(self._find_as_auxiliary)

    def analyses(self, word: str, last_verb: LookUp, most: int = _MOST_AUXILIARIES) -> set[str]:
        """`word` has single spaces, and `last_verb` analyses what follows the auxiliaries."""
        analyses = set()
        for gap in re.finditer(" (?=.* )", word) if most else ():
            if auxiliaries := self._as_auxiliary(word[: gap.start()]):
                rest = word[gap.end() :]
                verbs = self.analyses(rest, last_verb, most - 1) or last_verb(rest)
                analyses |= {a + verb for a in auxiliaries for verb in verbs if _agree(a, verb)}
        return analyses

    def words(self, analysis: str, generate: LookUp) -> set[str]:
        before, _, after = analysis.partition(AUXILIARY)
        subject = _SUBJECT.search(after)
        if not subject or analysis.count(AUXILIARY) > _MOST_AUXILIARIES:
            return set()
        first, verb = before + _ROOT + after[: subject.start()], after[subject.start() :]
        if not self._is_auxiliary(first) or not _agree(first, verb):
            return set()
        verbs = generate(verb)
        return {f"{auxiliary} {each}" for auxiliary in generate(first) for each in verbs}

    def _find_as_auxiliary(self, word: str) -> list[str]:
        analyses = filter(self._is_auxiliary, self._simple(word))
        return [analysis.replace(_ROOT, AUXILIARY) for analysis in analyses]

    def _is_auxiliary(self, analysis: str) -> bool:
        root = _ROOT_MORPH.search(analysis)
        if not root or not root.start():  # without prefixes it is an imperative
            return False
        return root[1] in self._roots and not _ONLY_IN_A_FULL_VERB.search(analysis)

    @cached_property
    def _roots(self) -> set[str]:
        roots = (*read_roots(self._manifest.language.root_list), *self._added_roots)
        return {root.form for root in roots if self._manifest.auxiliaries in root.features}


def _agree(auxiliary: str, verb: str) -> bool:
    """An auxiliary that has no subject, such as an infinitive, leaves the verb's open."""
    subject = _SUBJECT.match(verb)
    return subject is not None and _SUBJECT.findall(auxiliary)[-1:] in ([], [subject[1]])
