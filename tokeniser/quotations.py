"""Tell whether the words after a quotation say who spoke it, and so go on with its sentence."""

from collections.abc import Iterable
from itertools import takewhile

from tokeniser.language.speech import COMPLEMENTISER, SAYS, SAYS_SO, Speech, bare_form
from tokeniser.scanner import Token

REACH = 16  # tokens; a speaker's title can be long
_MOST_BEFORE, _MOST_AFTER = 5, 4  # tokens beside a verb of saying that could also start afresh
_OPENING_QUOTES = frozenset("\"'“‘«")


def names_speaker(speech: Speech, following: list[Token], after_statement: bool) -> bool:
    """`following` are the tokens after the quotation, which ended in a full stop or did not."""
    clause = list(takewhile(lambda token: token.kind not in ("punctuation", "symbol"), following))
    for place, token in enumerate(clause):
        mark = _mark(speech, token)
        rest = clause[place + 1 :]
        if mark == SAYS_SO:
            return True
        if mark == SAYS:
            beyond = following[len(clause) :]
            if after_statement and (place == 0 or (beyond and beyond[0].text == ",")):
                return False  # "they speak", or "having said this, ...", starts afresh
            is_short = place <= _MOST_BEFORE and len(rest) <= _MOST_AFTER
            return is_short and not _reports_more(speech, rest, beyond)
    return False


def _mark(speech: Speech, token: Token) -> str | None:
    form = bare_form((token.parts or [token])[-1].text)
    if token.parts and form in speech.words:  # alone, such a stem may be a concord: re 'we'
        return speech.words[form]
    return next((mark for end, mark in speech.ends.items() if form.endswith(end)), None)


def _reports_more(speech: Speech, rest: Iterable[Token], beyond: list[Token]) -> bool:
    """Whether the verb has its own speech after it: a clause, or a new quotation."""
    if any(speech.words.get(bare_form(token.text)) == COMPLEMENTISER for token in rest):
        return True
    texts = [token.text for token in beyond[:3]]
    if texts[:1] == [","]:
        del texts[0]
    opens = len(texts) > 1 and texts[0] in _OPENING_QUOTES and texts[1][0].isupper()
    return opens or texts[:1] == [":"]
