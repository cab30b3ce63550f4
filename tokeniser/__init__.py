"""Tokenise and analyse Bantu languages. The names in `__all__` are the public interface."""

from tokeniser.api import Tokeniser
from tokeniser.errors import InputWarning, TokeniserError
from tokeniser.scanner import Token

__version__ = "0.1.0"
__all__ = ["InputWarning", "Token", "Tokeniser", "TokeniserError"]
