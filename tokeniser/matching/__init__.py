"""Match patterns over words with lazily built automata. Nothing here knows a language."""

from tokeniser.compiled import prefer_compiled

prefer_compiled(__path__)
