"""The lemma of an analysis: its root or stem, with any extensions that make a new word."""

import re
from functools import lru_cache

from tokeniser.analyser.manifest import Manifest, rewritten
from tokeniser.analyser.notation import parse_morphs

_REMEMBERED_LEMMAS = 1 << 14


class Lemmatiser:
    def __init__(self, manifest: Manifest) -> None:
        tags = "|".join(map(re.escape, manifest.lemma))
        self._parts = re.compile(rf"\]([^\[+.(]++)[^\[]*+\[(?:{tags})(?=\])").findall
        self._changes = manifest.lemma_changes
        self._joined = lru_cache(_REMEMBERED_LEMMAS)(self._join)

    def lemma(self, analysis: str) -> str:
        """Where no morph has one of the manifest's lemma tags, it is all the morphs."""
        if parts := self._parts("]" + analysis):
            return self._joined(*parts)
        return "".join(morph.form for morph in parse_morphs(analysis))

    def _join(self, *parts: str) -> str:
        return rewritten("-".join(parts), self._changes).replace("-", "")
