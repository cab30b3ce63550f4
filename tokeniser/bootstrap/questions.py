"""Choose the word whose answer should teach the grammar most."""

from collections import Counter
from collections.abc import Collection, Iterable

import regex

from tokeniser.bootstrap.grammar import MAX_WORD, plain
from tokeniser.bootstrap.tree import Tree

_WORD = regex.compile(r"\p{L}[\p{L}\p{M}]*+(?:['-]\p{L}[\p{L}\p{M}]*+)*+")
_SAMPLE = 12  # words of a frame that stand for it
_LONGEST_ENDING = 4
_NO_STEM = "?"  # in place of the ending
_CLEAR_LENGTH = 8
# The chance that the best analysis is wrong, roughly, for a word with none, one, and several.
_DOUBT = 1.0, 0.1, 0.3

_Frame = tuple[str, str]


def words_in(lines: Iterable[str]) -> list[str]:
    """The distinct words of a list or a text, commonest first, in their commonest spelling."""
    spellings: Counter[str] = Counter()
    for line in lines:
        if not line.lstrip().startswith("#"):
            first_column = plain(line.lstrip().partition("\t")[0])
            spellings.update(_WORD.findall(first_column))
    counts: Counter[str] = Counter()
    shown: dict[str, str] = {}
    for spelling, count in spellings.most_common():
        if len(spelling) <= MAX_WORD:
            # An opening capital is the sentence's; one further in may be the stem's own.
            own = spelling.lower() if spelling.isupper() else spelling[0].lower() + spelling[1:]
            counts[shown.setdefault(spelling.lower(), own)] += count
    return [word for word, _ in counts.most_common()]


class Questions:
    """Words with the same letters around their stems share a frame, and one answers for all."""

    def __init__(self, words: Iterable[str]) -> None:
        self.words = list(dict.fromkeys(words))
        self._frames: dict[str, _Frame] = {}
        self._morphs: set[str] = set()

    def next_word(self, tree: Tree, asked: Collection[str]) -> str | None:
        """The most doubtful word of the frame with most doubt. `asked` is in lower case."""
        self._update_frames({morph for each in tree.grammar.lists.values() for morph in each})
        waiting: dict[_Frame, list[str]] = {}
        answered: Counter[_Frame] = Counter()
        for word in self.words:
            if word.lower() in asked:
                answered[self._frames[word]] += 1
            else:
                waiting.setdefault(self._frames[word], []).append(word)
        # Each answer leaves less to learn from the frame's next word.
        reach = {frame: len(words) / (1 + answered[frame]) for frame, words in waiting.items()}
        best, most = None, 0.0
        for frame in sorted(reach, key=reach.__getitem__, reverse=True):
            if reach[frame] <= most:
                break
            doubts = {word: _doubt(tree, word) for word in waiting[frame][:_SAMPLE]}
            lesson = reach[frame] * sum(doubts.values()) / len(doubts)
            if lesson > most:
                clearest = sorted(doubts, key=lambda word: _is_obscure(word, frame))
                best, most = max(clearest, key=doubts.__getitem__), lesson
        return best

    def _update_frames(self, morphs: set[str]) -> None:
        changed, self._morphs = morphs ^ self._morphs, morphs
        for word in self.words:
            if word not in self._frames or any(morph in word for morph in changed):
                self._frames[word] = self._frame(word)

    def _frame(self, word: str) -> _Frame:
        """What stands around the longest known morph; failing one, how the word begins."""
        for length in range(len(word), max(2, len(word) // 3) - 1, -1):
            for end in range(len(word), max(length, len(word) - _LONGEST_ENDING) - 1, -1):
                if word[end - length : end] in self._morphs and (end > length or end == len(word)):
                    return word[: end - length], word[end:]
        return word[:3], _NO_STEM


def _is_obscure(word: str, frame: _Frame) -> bool:
    """In a short word, a new stem is hard to tell from the affixes."""
    return frame[1] == _NO_STEM and len(word) < _CLEAR_LENGTH


def _doubt(tree: Tree, word: str) -> float:
    if word in tree.taught:
        return _DOUBT[1]
    made = tree.made_by_tables(word)
    if not made and not word.islower():
        made = tree.made_by_tables(word.lower())
    return _DOUBT[min(len(made), 2)]
