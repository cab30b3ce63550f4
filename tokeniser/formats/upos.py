"""The Universal Dependencies part of speech of a token that is no word."""

_OF_KIND = {"number": "NUM", "address": "SYM", "symbol": "SYM", "punctuation": "PUNCT"}
# Unicode calls these punctuation, but they stand for words.
_SYMBOLS = frozenset("%‰‱§¶#&@†‡")


def plain_upos(kind: str, text: str) -> str | None:
    if kind in ("word", "verb"):
        return None
    return "SYM" if text in _SYMBOLS else _OF_KIND.get(kind, "SYM")
