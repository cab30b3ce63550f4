"""Tokenise and analyse Bantu languages. The names in `__all__` are the public interface."""

from importlib import import_module
from typing import TYPE_CHECKING

from tokeniser import compiled

compiled.prefer_compiled(__path__)

# ruff: noqa: E402
from tokeniser.api import Tokeniser
from tokeniser.errors import InputWarning, TokeniserError
from tokeniser.scanner import Token

if TYPE_CHECKING:
    from tokeniser.analyser import Analyser, Analysis, Morph, Sense
    from tokeniser.annotation import AnnotatedToken, Annotator
    from tokeniser.sentences import Sentence

__version__ = "0.2.0"
__all__ = [
    "Analyser",
    "Analysis",
    "AnnotatedToken",
    "Annotator",
    "InputWarning",
    "Morph",
    "Sense",
    "Sentence",
    "Token",
    "Tokeniser",
    "TokeniserError",
]


def __getattr__(name: str) -> object:
    """What joining does not need is imported on first use, so that it starts quickly."""
    if name == "Sentence":
        return import_module("tokeniser.sentences").Sentence
    if name in __all__:
        package = "annotation" if name.startswith("Annotat") else "analyser"
        return getattr(import_module(f"tokeniser.{package}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
