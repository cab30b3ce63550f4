"""Apply a rule's modifiers, within limits that stop a runaway regex."""

import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache

import regex

from tokeniser.bootstrap.grammar import MAX_WORD, Grammar, Modifier, Rule
from tokeniser.language.regexes import MAX_REPEATS, SECONDS

NOTHING = '""'  # the replacement that deletes an element
_SECONDS_PER_ELEMENT = 0.0001  # on top of the limit for one modifier on one list
_REFERENCE = regex.compile(r"\$([0-9])")
_COUNTED_REPEAT = regex.compile(r"\{([0-9]+)")
_REPLACEMENT = regex.compile(r"(?:[\p{L}\p{M}\p{N}'-]|\$[0-9])+")


class ModifierError(Exception):
    def __init__(self, modifier: Modifier, cause: str) -> None:
        super().__init__(cause)
        self.modifier = modifier


@lru_cache(1 << 12)
def compile_modifier(modifier: Modifier) -> tuple[regex.Pattern[str], list[str]]:
    """The context, and the replacement as letters and group numbers in turn."""
    context, replacement = modifier
    repeats = 1
    for times in _COUNTED_REPEAT.findall(context):
        repeats *= max(1, int(times[:9]))
    if repeats > MAX_REPEATS:
        raise ModifierError(modifier, f"runaway regex: {context} repeats too often for any word")
    try:
        # Text copied from a PDF has a spacing circumflex for the caret.
        pattern = regex.compile(context.replace("ˆ", "^"))
    except (regex.error, RecursionError, ValueError, KeyError) as error:
        raise ModifierError(modifier, f"{context} is not a valid regex: {error}") from None
    if replacement == NOTHING:
        return pattern, []
    if not _REPLACEMENT.fullmatch(replacement):
        cause = f"the replacement {replacement} must be letters and $0 to $9, or {NOTHING}"
        raise ModifierError(modifier, cause)
    pieces = _REFERENCE.split(replacement)
    for group in pieces[1::2]:
        if int(group) > pattern.groups:
            raise ModifierError(modifier, f"${group} refers to a group that {context} lacks")
    return pattern, pieces


def modify_all(modifier: Modifier, elements: Iterable[str]) -> dict[str, str]:
    """What becomes of each element that the context matches."""
    pattern, pieces = compile_modifier(modifier)
    modified = {}
    # CPU time, so that a busy or suspended machine does not make a sound regex a runaway.
    deadline = time.process_time() + SECONDS
    for number, element in enumerate(elements, 1):
        deadline += _SECONDS_PER_ELEMENT
        try:
            match = pattern.fullmatch(element, timeout=SECONDS)
            if number % 8 == 0 and time.process_time() > deadline:
                raise TimeoutError
        except (TimeoutError, MemoryError):
            cause = f"runaway regex: {modifier.context} takes too long on {element}"
            raise ModifierError(modifier, cause) from None
        if match:
            result = "".join(
                [match[int(each)] or "" if at % 2 else each for at, each in enumerate(pieces)]
            )
            if len(result) > MAX_WORD:
                cause = f"runaway rule: {modifier.replacement} makes over {MAX_WORD} letters"
                raise ModifierError(modifier, cause)
            modified[element] = result
    return modified


@lru_cache(1 << 17)
def modify(modifier: Modifier, element: str) -> str | None:
    return modify_all(modifier, [element]).get(element)


def apply_rule(rule: Rule, left: str, right: str) -> tuple[str, str]:
    return apply_and_count(rule, left, right)[:2]


def apply_and_count(rule: Rule, left: str, right: str) -> tuple[str, str, int]:
    """Each entry in turn, on what the entries before it left. Counts those that applied."""
    applied = 0
    for pre, post in rule:
        new_left = modify(pre, left)
        if new_left is not None and (new_right := modify(post, right)) is not None:
            left, right, applied = new_left, new_right, applied + 1
    return left, right, applied


@contextmanager
def reported_in(grammar: Grammar) -> Iterator[None]:
    """Gives a modifier's mistake its line."""
    try:
        yield
    except ModifierError as error:
        raise grammar.mistake(error.modifier, str(error)) from None
