"""Give a joined verb's words as the rules understood them, for an analyser of standard spelling."""

from collections.abc import Sequence
from itertools import chain, islice, product

from tokeniser.masking import without_markup
from tokeniser.pipeline import Pipeline
from tokeniser.scanner import FILLER, lookup_form

_MOST_TRIES = 64


def standard_words(pipeline: Pipeline, words: Sequence[str]) -> list[str]:
    """`Nkase bueee` gives `nka se bue`. A changed word comes in its look-up form."""
    rulebook, classifier = pipeline.rulebook, pipeline.classifier
    words = [without_markup(word).replace(FILLER, "") for word in words]
    written = {lookup_form(word, rulebook.spelling): word for word in words}
    choices = product(*map(classifier.readings, words))
    readings = [[*chain(*choice)] for choice in islice(choices, _MOST_TRIES)]
    verbs = (
        forms
        for forms in readings
        if pipeline.concatenator.verbs.accepts(map(classifier.symbol_as_written, forms))
    )
    aliases = {alias: meant[0] for alias, meant in rulebook.aliases.items() if len(meant) == 1}
    return [aliases.get(form) or written.get(form, form) for form in next(verbs, readings[0])]
