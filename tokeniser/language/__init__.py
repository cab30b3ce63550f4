"""A language's rule files and root lists, read and checked. docs/rules.md gives the format."""

from tokeniser.compiled import prefer_compiled

prefer_compiled(__path__)
