"""Build a morphology's transducers from its sources."""
