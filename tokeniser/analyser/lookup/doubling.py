"""Reduplication at look-up. The transducer writes a doubled stem once, as <stem>."""

import re

_DOUBLED = re.compile(r"([^ ]{2,})-?\1")
_BRACKETED = re.compile(r"<([^<>]+)>")


def bracketings(word: str) -> list[str]:
    """The word as it is, and with each stretch that is said twice put once in brackets."""
    forms = [word]
    start = 0
    while found := _DOUBLED.search(word, start):
        start = found.start()
        for length in range(2, len(found[1]) + 1):
            stem = word[start : start + length]
            rest = word[start + length :].removeprefix("-")
            if rest.startswith(stem):
                forms.append(f"{word[:start]}<{stem}>{rest[length:]}")
        start += 1
    return forms


def spelt_out(forms: list[str]) -> list[str]:
    """Words with their bracketed stems doubled. A form with half a pair of brackets is no word."""
    words = (_BRACKETED.sub(r"\1\1", form) for form in forms)
    return [word for word in words if "<" not in word and ">" not in word]
