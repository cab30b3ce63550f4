"""Tokenise and analyse Bantu languages. The names in `__all__` are the public interface."""

from importlib import import_module
from typing import TYPE_CHECKING

from tokeniser.api import Tokeniser
from tokeniser.errors import InputWarning, TokeniserError
from tokeniser.scanner import Token

if TYPE_CHECKING:
    from tokeniser.analyser import Analyser, Analysis, Morph, Sense

__version__ = "0.1.0"
__all__ = [
    "Analyser",
    "Analysis",
    "InputWarning",
    "Morph",
    "Sense",
    "Token",
    "Tokeniser",
    "TokeniserError",
]


def __getattr__(name: str) -> object:
    """The analyser is imported on first use, so that tokenising starts quickly."""
    if name in __all__:
        return getattr(import_module("tokeniser.analyser"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
