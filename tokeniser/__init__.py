"""Tokenise and analyse Bantu languages. The names in `__all__` are the public interface."""

from tokeniser.errors import InputWarning, TokeniserError

__version__ = "0.1.0"
__all__ = ["InputWarning", "TokeniserError"]
