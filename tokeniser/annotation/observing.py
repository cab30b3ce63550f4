"""The facts that can be read off a written word, or off an analysis."""

import re
from itertools import pairwise

from tokeniser.analyser.notation import GUESS, qualified, written_morphs
from tokeniser.annotation.facts import Facts, Vocabulary, folded
from tokeniser.memo import Memo

_LETTERS = re.compile(r"[^\[+.(]*")
_ROOT = "[VRoot]"
_REMEMBERED = 20_000


class Observer:
    """Words are new far more often than their pieces, so the facts of pieces are kept."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._starts = Memo(self._of_start, _REMEMBERED)
        self._ends = Memo(self._of_end, _REMEMBERED)
        self._prefixes = Memo(self._of_prefixes, _REMEMBERED)
        self._morphs = Memo(self._of_morph, _REMEMBERED)
        self._runs = Memo(self._of_run, _REMEMBERED)

    def of_token(self, parts: list[str]) -> tuple[str, Facts]:
        """The form under which the data lists a token of these written words, and its facts."""
        vocabulary = self._vocabulary
        fact = vocabulary.fact
        form = last = folded(parts[-1])
        if len(parts) > 1:
            prefixes, facts = self._prefixes[tuple(parts[:-1])]
            form = prefixes + last
        else:
            facts = fact("first=" + form)
        facts |= fact("form=" + form) | fact("last=" + last)
        facts |= self._starts[form[:-1][: vocabulary.longest_prefix]]
        facts |= self._ends[form[:0:-1][: vocabulary.longest_suffix]]
        if parts[0][0].isupper():
            facts |= fact("CAPITALISED")
            facts |= fact("UPPER_CASE") if "".join(parts)[1:].isupper() else 0
        return form, facts

    def of_analysis(self, text: str) -> Facts:
        stem = text.rfind("]", 0, max(text.find(_ROOT), 0)) + 1
        return self._runs[text[:stem]] | self._runs[text[stem:]]

    def _of_prefixes(self, parts: tuple[str, ...]) -> tuple[str, Facts]:
        forms = list(map(folded, parts))
        names = ["JOINED", f"first={forms[0]}", *(f"has={form}" for form in forms)]
        return "_".join([*forms, ""]), self._vocabulary.facts(names)

    def _of_start(self, start: str) -> Facts:
        starts = (f"starts={start[: n + 1]}" for n in range(len(start)))
        return self._vocabulary.facts(["ANY", "WORD", *starts])

    def _of_end(self, backwards: str) -> Facts:
        return self._vocabulary.facts(f"ends={backwards[n::-1]}" for n in range(len(backwards)))

    def _of_run(self, morphs: str) -> Facts:
        facts = 0
        for morph in written_morphs(morphs):
            facts |= self._morphs[morph]
        return facts

    def _of_morph(self, morph: str) -> Facts:
        letters = _LETTERS.findall(morph)[0]
        written = morph[morph.index("[") + 1 : -1].split("][")
        tags = qualified(written)
        # In a fused morph, such as ha[NegPre][SC][1], the class is that of the tag before it too.
        tags += [f"{tag}.{after}" for tag, after in pairwise(written[1:]) if after[0].isdigit()]
        names = ["ANALYSED", *tags, *(f"{letters}[{tag}]" for tag in tags)]
        return self._vocabulary.facts([*names, "GUESSED"] if GUESS in morph else names)
