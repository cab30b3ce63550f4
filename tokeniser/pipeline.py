"""Run the stages over a text. Joining, tokenising and explaining all start from `decide`."""

from bisect import bisect_left, bisect_right
from operator import itemgetter

from tokeniser.classifier import Classifier
from tokeniser.concatenator import Concatenator
from tokeniser.language.classes import LINE_END, WORD
from tokeniser.language.identifying import LanguageWatch
from tokeniser.language.rulebook import Rulebook
from tokeniser.marker import Marker
from tokeniser.masking import unwrapped, without_markup
from tokeniser.matching import loop
from tokeniser.matching.alphabet import Alphabet
from tokeniser.postprocessor import PostProcessor
from tokeniser.scanner import Token, new_token, scan

_START, _END = itemgetter(1), itemgetter(2)


class Pipeline:
    def __init__(self, rulebook: Rulebook, marker: Marker | None = None) -> None:
        self.rulebook = rulebook
        self.marker = marker or Marker(rulebook)
        self.alphabet = Alphabet(rulebook.patterns(), WORD, LINE_END)
        self.concatenator = Concatenator(rulebook.joins, self.alphabet)
        self.classifier = Classifier(rulebook, self.marker, self.alphabet, self.concatenator.verbs)
        self.postprocessor = PostProcessor(rulebook.splits, self.alphabet)
        self._watch = LanguageWatch(rulebook.folders[-1] if rulebook.folders else None)

    def decide(self, text: str, wrapped: bool = False) -> tuple[loop.Tokens, list[loop.Join]]:
        """The tokens of a text, and every join that the rules proposed, with what became of it."""
        text = without_markup(text)
        if self._watch.is_watching:
            self._watch.see(text)
        tokens = self.classifier.read(unwrapped(text) if wrapped else text)
        joins = self.concatenator.propose(tokens)
        if joins:
            self.postprocessor.settle(tokens, joins)
        return tokens, joins

    def scanned(
        self, text: str, wrapped: bool, read: loop.Tokens, joins: list[loop.Join]
    ) -> list[Token]:
        """The tokens of a text that the rules saw otherwise than it is written, as with tags."""
        words = self.classifier.with_elisions(scan(text, wrapped))
        tokens: list[Token] = []
        taken = 0
        for join in joins:
            if join.is_kept:
                start, end = read.start(join.first), read.end(join.last)
                first = bisect_right(words, start, taken, key=_END)
                tokens += words[taken:first]
                taken = bisect_left(words, end, first, key=_START)
                parts = tuple(words[first:taken])
                if len(parts) != join.last - join.first + 1:  # an escape has cut a word in pieces
                    parts = parts_of(text, read, join)
                tokens.append(new_token((text[start:end], start, end, "verb", parts)))
        return tokens + words[taken:]


def parts_of(text: str, tokens: loop.Tokens, join: loop.Join) -> tuple[Token, ...]:
    """The written words of a join."""
    places = ((tokens.start(at), tokens.end(at)) for at in range(join.first, join.last + 1))
    return tuple([new_token((text[start:end], start, end, "word", ())) for start, end in places])
