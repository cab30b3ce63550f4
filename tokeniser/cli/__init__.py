"""The `tokeniser` command: the only code that prints, exits or draws progress bars."""
