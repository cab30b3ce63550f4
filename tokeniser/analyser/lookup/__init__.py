"""Apply a morphology's transducers to words and analyses."""
