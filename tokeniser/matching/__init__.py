"""Match patterns over words with lazily built automata. Nothing here knows a language."""
