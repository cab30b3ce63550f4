"""A morphology of lists, rules and tables, learned from corrections.

The interface is the `bootstrap` command and its files; these modules may change.
"""
