"""A language's rule files and root lists, read and checked. docs/rules.md gives the format."""
